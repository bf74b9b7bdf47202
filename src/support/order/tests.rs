use super::Order;

#[test]
fn it_orders_as_the_standard_sort_does_and_keeps_ties_in_place() {
    for count in 0..200 {
        let mut items: Vec<_> = (0..count).map(|at| ((at * at * 31 + count) % 17, at)).collect();
        let mut expected = items.clone();
        expected.sort_by_key(|item| item.0);
        items.order_by_key(|item| item.0);
        assert_eq!(items, expected);
    }
}
