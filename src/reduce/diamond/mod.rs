//! The diamond test: an MWT edge is the base of an empty isosceles triangle with base angles of
//! π/4.6, on at least one side (Drysdale, McElfresh and Snoeyink).
//!
//! Each edge is found from the end that precedes the other. Short edges are settled among the
//! points nearby, in single precision, which vector instructions handle four at a time. Usually that
//! also shows that no longer edge can pass. Where it does not, an exact search goes on outwards.

mod cone;
mod far;
mod near;
mod nearest;
mod sectors;
mod vicinity;
pub mod visible;

use std::sync::OnceLock;
use std::sync::atomic::{AtomicUsize, Ordering};

use far::FarScan;
use near::NearScan;
use vicinity::Vicinity;

use crate::geometry::{Edge, Sites};
use crate::support::control::{Control, Phase, Poller, StopReason, Stoppable};
use crate::support::sample;
use crate::support::workers::ranges;

/// tan(π/4.6) = 0.81356, rounded down by far more than any rounding error.
pub const TAN_BASE_ANGLE: f64 = 0.8135;
const LEAVES_PER_JOB: usize = 32;

/// Finds the edges from one point at a time.
struct DiamondScan<'a> {
    sites: &'a Sites,
    leaf: usize,
    vicinity: Vicinity,
    near: NearScan,
    far: FarScan<'a>,
    poller: Poller<'a>,
}

impl<'a> DiamondScan<'a> {
    fn new(sites: &'a Sites, control: &'a Control) -> Self {
        let (vicinity, near) = Default::default();
        Self {
            sites,
            leaf: 0,
            vicinity,
            near,
            far: FarScan::new(sites),
            poller: Poller::new(control),
        }
    }

    fn move_to(&mut self, leaf: usize) {
        self.leaf = leaf;
        self.vicinity.gather(self.sites, leaf);
    }

    /// Adds the edges from a point of the leaf, or stops at about `enough`. Returns how many.
    fn add_edges(
        &mut self,
        origin: usize,
        edges: &mut Vec<Edge>,
        enough: usize,
    ) -> Stoppable<usize> {
        let (origin, before) = (origin as u32, edges.len());
        let known = self.near.edges_from(&self.sites.points, &mut self.vicinity, origin, edges);
        self.far.edges_from(origin, self.leaf, &known, edges, enough, &mut self.poller)?;
        Ok(edges.len() - before)
    }
}

/// The edges that pass the test and run through no point, the hull's among them, in several lists.
pub fn candidates(sites: &Sites, control: &Control) -> Stoppable<Vec<Vec<Edge>>> {
    let budget = super::candidate_budget(sites.points.len());
    let leaves = sites.tree.leaves();
    let (found, leaves_done) = (AtomicUsize::new(0), AtomicUsize::new(0));
    // Only a set with a point over its share can pass the budget, so others are never sampled.
    let (fair_share, forecast) = (budget / sites.points.len(), OnceLock::new());
    let lists = control.workers.map(ranges(leaves.len(), LEAVES_PER_JOB), |range| {
        control.check()?;
        forecast.get().copied().transpose()?;
        let mut edges = Vec::new();
        let mut scan = DiamondScan::new(sites, control);
        for leaf in range.clone().map(|index| leaves.start + index) {
            let before = edges.len();
            scan.move_to(leaf);
            for origin in sites.tree.nodes[leaf].range() {
                let added = scan.add_edges(origin, &mut edges, usize::MAX)?;
                if added > fair_share {
                    (*forecast.get_or_init(|| check_by_sample(sites, budget, control)))?;
                }
            }
            if found.fetch_add(edges.len() - before, Ordering::Relaxed) > budget {
                return Err(StopReason::MemoryBudget);
            }
        }
        let done = leaves_done.fetch_add(range.len(), Ordering::Relaxed) + range.len();
        control.report(Phase::Diamond, done as f64 / leaves.len() as f64);
        edges.shrink_to_fit();
        Ok(edges)
    });
    // Whether the last leaf tips the count must not depend on which thread came last.
    if found.into_inner() > budget {
        return Err(StopReason::MemoryBudget);
    }
    lists.into_iter().collect()
}

fn check_by_sample(sites: &Sites, budget: usize, control: &Control) -> Stoppable<()> {
    let mut scan = DiamondScan::new(sites, control);
    sample::check_budget(sites.points.len(), budget, |origin, enough| {
        scan.move_to(sites.tree.leaf_of(origin));
        scan.add_edges(origin, &mut Vec::new(), enough)
    })
}
