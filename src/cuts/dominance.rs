//! Dominance cuts: a triangulation uses an edge, or else one that crosses it.

use super::support::Support;
use super::{Crossings, Inequality, Reason, Sense, TOLERANCE};
use crate::control::{Pulse, Stoppable};
use crate::reduce::Patch;

/// The cut on one edge or, as in `hall.rs`, on several that cross none of each other.
pub fn cut(patch: &Patch, crossings: &Crossings, mut edges: Vec<u32>) -> Inequality {
    let count = edges.len();
    let mut rivals = crossings.of(patch, edges[0]).clone();
    edges[1..].iter().for_each(|&edge| rivals.unite(crossings.of(patch, edge)));
    edges.extend(rivals.iter());
    Inequality { sense: Sense::AtLeast, ..Inequality::at_most(Reason::Dominance, edges, count) }
}

/// The `wanted` most violated ones. They show where x has too little rather than too much, so they
/// belong to no component of the support.
pub(super) fn separate(
    support: &Support,
    wanted: usize,
    pulse: &mut Pulse,
) -> Stoppable<Vec<Inequality>> {
    let mut cover = support.x.to_vec();
    for &edge in &support.edges {
        pulse.beat(cover.len())?;
        support
            .crossing(edge)
            .iter()
            .for_each(|other| cover[other as usize] += support.value(edge));
    }
    let mut bare: Vec<usize> = (0..cover.len()).filter(|&e| cover[e] < 1.0 - TOLERANCE).collect();
    let lengths = &support.patch.lengths;
    bare.sort_by(|&a, &b| cover[a].total_cmp(&cover[b]).then(lengths[a].total_cmp(&lengths[b])));
    let to_cut = |&edge: &usize| {
        pulse.beat(cover.len())?;
        Ok(cut(support.patch, support.crossings, vec![edge as u32]))
    };
    bare.iter().take(wanted).map(to_cut).collect()
}
