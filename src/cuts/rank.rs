//! Rank cuts: of any set of edges, no more are used than fit without crossing.
//! That count, the set's rank, is always worked out exactly, however the set was found.

mod overfull;
mod packing;

use overfull::overfull_set;
use packing::Cluster;

use super::rules::{FoundCuts, Interpretation, LpSolution, Rules, Selection, Separator};
use super::support::Support;
use super::{Inequality, Reason};
use crate::support::Order;
use crate::support::control::Control;

/// The most used edges that are searched together, and how many such clusters a face is given.
const CLUSTER_EDGES: usize = 54;
const MAX_CLUSTERS: usize = 3;
/// A cut takes in unused edges until it has this many: more are stronger, but hard to take in.
const FULL_SET: usize = 20;
const MAX_SELECTED: usize = 100;

pub const RULES: Rules = Rules {
    priority: 4,
    separate: Separator::LastResort(separate),
    separate_small: None,
    read,
    select: Selection::all_edges,
};

/// As many of the edges as fit without crossing, unless that is too hard to count.
pub fn largest_packing(edges: Vec<u32>, cross: impl Fn(u32, u32) -> bool) -> Option<Vec<u32>> {
    let cluster = (edges.len() <= MAX_SELECTED).then(|| Cluster::new(edges, cross))?;
    Some(cluster.edges_of(cluster.largest(cluster.all())?))
}

fn cut(lp: &LpSolution, edges: Vec<u32>) -> Option<Inequality> {
    let fitting = largest_packing(edges.clone(), |a, b| lp.cross(a, b))?;
    let packing = fitting.iter().map(|&edge| lp.patch.edges[edge as usize]).collect();
    Some(Inequality::at_most(Reason::Rank { packing }, edges, fitting.len()))
}

fn read(lp: &LpSolution, selection: &Selection) -> Interpretation {
    let Selection::Edges(edges) = selection else { return Interpretation::Foreign };
    let too_many = "These are too many edges to count how many fit. Select fewer.";
    cut(lp, edges.clone())
        .map_or(Interpretation::Objection(too_many, Vec::new()), Interpretation::Cut)
}

fn separate(support: &Support, control: &Control) -> FoundCuts {
    let lp = LpSolution { patch: support.patch, crossings: support.crossings, x: support.x };
    let mut cuts = Vec::new();
    for edges in clusters(support) {
        let cluster = Cluster::new(edges, |a, b| lp.cross(a, b));
        let x: Vec<f64> = cluster.edges.iter().map(|&edge| support.value(edge)).collect();
        if let Some(set) = overfull_set(&cluster, &x, control)? {
            cuts.extend(cut(&lp, filled(&lp, cluster.edges_of(set))));
        }
    }
    Ok(cuts)
}

/// The support's components. A large one is covered in parts, each grown by the edge that crosses
/// the most x in it so far.
fn clusters(support: &Support) -> Vec<Vec<u32>> {
    let mut clusters: Vec<Vec<u32>> = Vec::new();
    for component in support.components().into_iter().filter(|edges| edges.len() >= 5) {
        while clusters.len() < MAX_CLUSTERS
            && let Some(&seed) = component.iter().find(|edge| !clusters.concat().contains(edge))
        {
            let mut cluster = vec![seed];
            let mut pull = vec![0.0; support.x.len()];
            while cluster.len() < CLUSTER_EDGES.min(component.len()) {
                let last = cluster[cluster.len() - 1];
                support
                    .rivals(last)
                    .iter()
                    .for_each(|&edge| pull[edge as usize] += support.value(last));
                let outside = component.iter().filter(|edge| !cluster.contains(edge));
                let merit = |&edge: &u32| pull[edge as usize] * support.value(edge);
                cluster.extend(outside.max_by(|a, b| merit(a).total_cmp(&merit(b))));
            }
            clusters.push(cluster);
        }
    }
    clusters
}

/// Adds edges that leave the rank as it is. Short ones go first, as the next LP would turn to those.
fn filled(lp: &LpSolution, mut edges: Vec<u32>) -> Vec<u32> {
    let rank_of = |edges: Vec<u32>| cut(lp, edges).map(|cut| cut.rhs);
    let (rank, lengths) = (rank_of(edges.clone()), &lp.patch.lengths);
    let mut rivals = lp.crossings.of(lp.patch, edges[0]).clone();
    edges.iter().for_each(|&edge| rivals.unite(lp.crossings.of(lp.patch, edge)));
    let ends: Vec<u32> = edges.iter().flat_map(|&edge| lp.patch.edges[edge as usize]).collect();
    let is_among = |edge: &u32| lp.patch.edges[*edge as usize].iter().all(|end| ends.contains(end));
    let mut joiners: Vec<u32> =
        rivals.iter().filter(|edge| !edges.contains(edge) && is_among(edge)).collect();
    joiners.order_by(|&a, &b| lengths[a as usize].total_cmp(&lengths[b as usize]));
    for joiner in joiners {
        if edges.len() < FULL_SET && rank_of([&edges[..], &[joiner]].concat()) == rank {
            edges.push(joiner);
        }
    }
    edges
}
