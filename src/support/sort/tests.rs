use proptest::prelude::*;

use super::Arrange;
use crate::testing::seeded;

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn it_gives_the_librarys_stable_order(mut items in prop::collection::vec((0..9_u8, any::<u8>()), 0..60)) {
        let mut expected = items.clone();
        expected.sort_by_key(|item| item.0);
        items.arrange_by_key(|item| item.0);
        prop_assert_eq!(items, expected);
    }
}
