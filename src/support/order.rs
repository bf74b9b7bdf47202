//! A stable sort for everything outside the hot loops. The standard one is compiled again for each
//! comparison, which adds about 2 kB to the wasm's download each time.

use std::cmp::Ordering;

pub trait Order<Item> {
    fn order_by(&mut self, compare: impl Fn(&Item, &Item) -> Ordering);

    fn order_by_key<Key: Ord>(&mut self, key: impl Fn(&Item) -> Key) {
        self.order_by(|a, b| key(a).cmp(&key(b)));
    }
}

impl<Item> Order<Item> for [Item] {
    fn order_by(&mut self, compare: impl Fn(&Item, &Item) -> Ordering) {
        let mut sources = sorted_places(self.len(), &|a, b| compare(&self[a], &self[b]));
        for place in 0..sources.len() {
            // An item that stood before this place has been swapped to where that place's source was.
            while sources[place] < place {
                sources[place] = sources[sources[place]];
            }
            self.swap(place, sources[place]);
        }
    }
}

#[inline(never)]
fn sorted_places(count: usize, compare: &dyn Fn(usize, usize) -> Ordering) -> Vec<usize> {
    let mut places: Vec<usize> = (0..count).collect();
    places.sort_by(|&a, &b| compare(a, b));
    places
}

#[cfg(test)]
mod tests;
