use proptest::prelude::*;

use super::*;

proptest! {
    #![proptest_config(crate::testing::seeded(2000))]

    #[test]
    fn orientation_is_exact_at_every_scale(
        grid in prop::array::uniform6(-4_i32..=4),
        scale in prop::sample::select(vec![5e-324, 2_f64.powi(-600), 1.0, 2_f64.powi(190)]),
    ) {
        let [ax, ay, bx, by, cx, cy] = grid;
        let expected = ((bx - ax) * (cy - ay) - (by - ay) * (cx - ax)).cmp(&0);
        let at = |x, y| Point { x: f64::from(x) * scale, y: f64::from(y) * scale };
        let found = orient(at(ax, ay), at(bx, by), at(cx, cy));
        prop_assert_eq!(found.partial_cmp(&0.0), Some(expected));
    }
}

#[test]
fn the_smallest_number_moves_a_point_off_a_long_line() {
    let (a, b) = (Point { x: -1e60, y: -1e60 }, Point { x: 1e60, y: 1e60 });
    assert!(orient(a, b, Point { x: 0.0, y: 5e-324 }) > 0.0);
    assert!(orient(a, b, Point { x: 5e-324, y: 0.0 }) < 0.0);
    assert!(orient(a, b, Point { x: 5e-324, y: 5e-324 }) == 0.0);
}
