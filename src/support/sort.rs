//! One stable sort for everything that is not sorted in a hot loop. The library's is compiled anew
//! for each type and comparison, which came to a sixth of the wasm.

use std::cmp::Ordering;

pub trait Arrange<T> {
    fn arrange_by(&mut self, order: impl Fn(&T, &T) -> Ordering);

    fn arrange_by_key<K: Ord>(&mut self, key: impl Fn(&T) -> K);
}

impl<T> Arrange<T> for [T] {
    fn arrange_by(&mut self, order: impl Fn(&T, &T) -> Ordering) {
        let mut sources = ranking(self.len(), &|a, b| order(&self[a], &self[b]));
        for start in 0..self.len() {
            let mut place = start;
            loop {
                let source = std::mem::replace(&mut sources[place], place);
                if source == start || source == place {
                    break;
                }
                self.swap(place, source);
                place = source;
            }
        }
    }

    fn arrange_by_key<K: Ord>(&mut self, key: impl Fn(&T) -> K) {
        self.arrange_by(|a, b| key(a).cmp(&key(b)));
    }
}

/// For each place, the index of the item that belongs there.
#[inline(never)]
fn ranking(count: usize, order: &dyn Fn(usize, usize) -> Ordering) -> Vec<usize> {
    let mut sources: Vec<usize> = (0..count).collect();
    sources.sort_by(|&a, &b| order(a, b));
    sources
}

#[cfg(test)]
mod tests;
