//! Dominance cuts: a triangulation uses an edge, or else one that crosses it.

use super::rules::{FoundCuts, Interpretation, LpSolution, Rules, Selection, Separator};
use super::small::MOST_TERMS;
use super::support::Support;
use super::{Crossings, Inequality, Reason, Request, Sense, TOLERANCE, dominance_groups};
use crate::reduce::Patch;
use crate::support::Order;
use crate::support::control::{Poller, Stoppable};

/// From this many points on, an LP that lacks an edge in one place can make up for it in so many
/// others that the paper's cuts chase it for hundreds of rounds. Dominance on groups ends that.
const LARGE_FACE: usize = 32;

pub const RULES: Rules = Rules {
    priority: 3,
    separate: Separator::WholeFace(separate),
    separate_small: Some(separate_small),
    read,
    select,
};

/// The cut on one edge, or on several that cross none of each other.
pub fn cut(patch: &Patch, crossings: &Crossings, mut edges: Vec<u32>) -> Inequality {
    let count = edges.len();
    let mut rivals = crossings.of(patch, edges[0]).clone();
    edges[1..].iter().for_each(|&edge| rivals.unite(crossings.of(patch, edge)));
    edges.extend(rivals.iter());
    Inequality { sense: Sense::AtLeast, ..Inequality::at_most(Reason::Dominance, edges, count) }
}

fn read(lp: &LpSolution, selection: &Selection) -> Interpretation {
    match selection {
        Selection::Edges(edges) if lp.pair(edges, true).is_none() => {
            let cut = cut(lp.patch, lp.crossings, edges.clone());
            // Several edges that x already serves were more likely meant as a clique.
            let is_meant = edges.len() == 1 || cut.violation(lp.x) > TOLERANCE;
            if is_meant { Interpretation::Cut(cut) } else { Interpretation::Foreign }
        }
        _ => Interpretation::Foreign,
    }
}

fn select(cut: &Inequality) -> Selection {
    Selection::Edges(cut.edges[..cut.rhs as usize].to_vec())
}

/// These cuts show where x has too little rather than too much, so they belong to no component.
fn separate(support: &Support, request: &Request, poller: &mut Poller) -> FoundCuts {
    if support.patch.points.len() >= LARGE_FACE {
        let guide: Vec<u32> =
            request.guide.iter().filter_map(|&edge| support.patch.index_of(edge)).collect();
        let groups = support.strong(dominance_groups::separate(support, &guide, poller)?);
        if !groups.is_empty() {
            return Ok(groups);
        }
    }
    let mut cuts = Vec::new();
    for edge in uncovered_edges(support, poller)?.into_iter().take(request.wanted) {
        poller.poll(support.x.len())?;
        cuts.push(cut(support.patch, support.crossings, vec![edge]));
    }
    Ok(cuts)
}

fn separate_small(support: &Support, poller: &mut Poller) -> FoundCuts {
    let mut cuts = Vec::new();
    for edge in uncovered_edges(support, poller)? {
        poller.poll(support.x.len())?;
        if support.crossing(edge).iter().take(MOST_TERMS).count() < MOST_TERMS {
            cuts.push(cut(support.patch, support.crossings, vec![edge]));
        }
    }
    Ok(cuts)
}

/// The edges whose own cut is violated, the most violated first.
fn uncovered_edges(support: &Support, poller: &mut Poller) -> Stoppable<Vec<u32>> {
    let mut cover = support.x.to_vec();
    for &edge in &support.edges {
        poller.poll(cover.len())?;
        support
            .crossing(edge)
            .iter()
            .for_each(|other| cover[other as usize] += support.value(edge));
    }
    let mut bare: Vec<usize> = (0..cover.len()).filter(|&e| cover[e] < 1.0 - TOLERANCE).collect();
    let lengths = &support.patch.lengths;
    bare.order_by(|&a, &b| cover[a].total_cmp(&cover[b]).then(lengths[a].total_cmp(&lengths[b])));
    Ok(bare.into_iter().map(|edge| edge as u32).collect())
}
