//! The LMT-skeleton (Dickerson and Montague; Cheng, Katoh and Sugai). Every edge of an MWT is
//! locally minimal: no flip shortens it. A witness for a candidate is a pair of empty triangles of
//! candidates between which it is so. Those with no witness are dropped, again and again, and then
//! whatever nothing crosses is fixed.
//!
//! The points are handled in blocks, which keeps the triangles in the cache and lets threads share
//! the work. A block learns what its neighbours dropped in the next sweep. Round a wide gap the
//! triangles are too many for that, and `crowds.rs` does without them.

mod block;
mod crowds;
mod elimination;
mod neighbours;
mod survivors;
mod witness;

use std::sync::atomic::{AtomicUsize, Ordering};

use block::Block;
use elimination::Elimination;

use crate::geometry::{Domain, Graph, Point, Sites};
use crate::support::control::{Control, Phase, Poller, Stoppable};
use crate::support::workers::Lender;

/// When the triangles round a point are too many to list.
#[derive(Clone, Copy)]
pub struct Crowding {
    /// A point with more edges is crowded, and the zone round it is thinned out first.
    pub crowded_degree: usize,
    /// A point deep in that zone that still has more edges gets no list of triangles...
    pub listed_degree: usize,
    /// ...unless the squared degrees of all such points sum to no more than this. A list knows
    /// better which triangles are empty.
    pub affordable_work: u64,
    /// Thinning ends once a sweep drops less than this share of the edges.
    pub least_share: f64,
}

impl Crowding {
    /// Listing takes about a second for this much work.
    const USUAL: Self = Self {
        crowded_degree: 100,
        listed_degree: 40,
        affordable_work: 60_000_000,
        least_share: 0.0005,
    };
    /// The last sweeps only serve to tie holes to each other, and dynamic programming copes with one.
    const FOR_ONE_HOLE: Self = Self { least_share: 0.01, ..Self::USUAL };
    /// Every triangle is listed.
    pub const NEVER: Self = Self { crowded_degree: usize::MAX, ..Self::USUAL };
}

/// Smaller sets have few enough triangles to list. Links rely on what that settles.
const LEAST_POINTS_FOR_CROWDS: usize = 400;
/// A zone with this share of the edges has too little outside it to be worth a second thinning.
const NEARLY_ALL: f64 = 0.99;
const POINTS_PER_BLOCK: usize = 8192;
/// Every block is swept again while a sweep drops this share of its edges.
const SHARE_FOR_ALL: f64 = 0.05;
/// Crowded blocks go on down to this share. Long edges between clusters fall a few at a time, block
/// after block, and those that stay would join the gaps into one face with many holes.
const SHARE_FOR_CROWDED: f64 = 0.002;

/// What a sweep found in one block.
struct Findings {
    /// Both ends of each dropped edge, as slots.
    dropped: Vec<u32>,
    /// The same for edges that every MWT holds. Not sought in a sweep that must have a successor.
    certain: Vec<u32>,
    edges: usize,
    is_crowded: bool,
}

/// Drops and fixes edges of `graph`, whose required edges are fixed. If stopped, it has settled only some.
pub fn reduce(domain: &Domain, graph: &mut Graph, control: &Control) -> Stoppable<()> {
    let crowding = if domain.points().len() < LEAST_POINTS_FOR_CROWDS {
        Crowding::NEVER
    } else if domain.is_drawn() && domain.hole_count() <= 1 {
        Crowding::FOR_ONE_HOLE
    } else {
        Crowding::USUAL
    };
    reduce_with(&domain.sites, graph, crowding, control)
}

pub fn reduce_with(
    sites: &Sites,
    graph: &mut Graph,
    crowding: Crowding,
    control: &Control,
) -> Stoppable<()> {
    let (points, poller) = (&sites.points, &mut Poller::new(control));
    let report =
        |from: f64, to: f64| move |done: f64| control.report(Phase::Lmt, from + (to - from) * done);
    let is_crowded = |point: u32| graph.fan(point).len() > crowding.crowded_degree;
    let is_crowded: Vec<bool> = (0..points.len() as u32).map(is_crowded).collect();
    if !is_crowded.contains(&true) {
        let is_unlisted = vec![false; points.len()];
        return sweep_blocks(sites, graph, &is_unlisted, &report(0.0, 1.0), control);
    }

    let zone = crowds::with_neighbours(graph, &is_crowded);
    let slots_in_zone: usize = crowds::members(&zone).map(|point| graph.fan(point).len()).sum();
    let share = slots_in_zone as f64 / graph.slot_count() as f64;
    let progress_after_thinning = 0.9 * share;
    crowds::thin(
        points,
        graph,
        &zone,
        crowding.least_share,
        &report(0.0, progress_after_thinning),
        poller,
    )?;

    let mut is_unlisted = still_crowded(graph, &zone, crowding.listed_degree);
    let zone = crowds::with_neighbours(graph, &is_unlisted);
    let work = crowds::members(&is_unlisted).map(|point| (graph.fan(point).len() as u64).pow(2));
    if work.sum::<u64>() <= crowding.affordable_work {
        is_unlisted.fill(false);
    }
    sweep_blocks(sites, graph, &is_unlisted, &report(progress_after_thinning, 1.0), control)?;
    if share < NEARLY_ALL {
        // What the blocks dropped outside the zone may have been in witnesses for edges in it.
        crowds::thin(points, graph, &zone, crowding.least_share, &|_| {}, poller)?;
    }
    crowds::fix_uncrossed(points, graph, &zone, poller)
}

/// Marks the points of the zone that have more than `degree` edges, none of which leaves it.
fn still_crowded(graph: &Graph, zone: &[bool], degree: usize) -> Vec<bool> {
    let is_marked = |point: u32| {
        let fan = graph.fan(point);
        zone[point as usize]
            && fan.len() > degree
            && fan.iter().all(|link| zone[link.to() as usize])
    };
    (0..zone.len() as u32).map(is_marked).collect()
}

fn sweep_blocks(
    sites: &Sites,
    graph: &mut Graph,
    is_unlisted: &[bool],
    report: &(dyn Fn(f64) + Sync),
    control: &Control,
) -> Stoppable<()> {
    let mut blocks = sites.tree.ranges_of_at_most(POINTS_PER_BLOCK);
    let (points, count) = (&sites.points, blocks.len());
    let scratch = Lender::new();
    let blocks_done = AtomicUsize::new(0);
    let mut is_first_of_many = count > 1;
    while !blocks.is_empty() {
        let findings = control.workers.map(blocks.clone(), |range| {
            control.check()?;
            let sweeps = blocks_done.fetch_add(1, Ordering::Relaxed) as f64 / count as f64;
            report(progress_after(sweeps));
            scratch.lend(Default::default, |(block, elimination): &mut (Block, Elimination)| {
                let poller = &mut Poller::new(control);
                block.list(points, graph, range, is_unlisted, poller)?;
                elimination.run(points, block, poller)?;
                let certain = if is_first_of_many {
                    Vec::new()
                } else {
                    uncrossed(points, graph, block, elimination)
                };
                Ok(Findings {
                    dropped: dropped_slots(points, graph, block, elimination),
                    certain,
                    edges: block.edges.len(),
                    is_crowded: block.is_crowded(),
                })
            })
        });
        let findings = findings.into_iter().collect::<Stoppable<Vec<Findings>>>()?;
        graph.fix_slots(findings.iter().flat_map(|found| &found.certain).copied());
        graph.remove_slots(findings.iter().flat_map(|found| &found.dropped).copied());
        let dropped: usize = findings.iter().map(|found| found.dropped.len() / 2).sum();
        let share = dropped as f64 / findings.iter().map(|found| found.edges).sum::<usize>() as f64;
        let is_due = |found: &Findings| {
            let least = if found.is_crowded { SHARE_FOR_CROWDED } else { SHARE_FOR_ALL };
            is_first_of_many || (count > 1 && share >= least)
        };
        let swept = blocks.into_iter().zip(&findings);
        blocks = swept.filter(|(_, found)| is_due(found)).map(|(block, _)| block).collect();
        is_first_of_many = false;
    }
    Ok(())
}

/// The first sweep is three quarters of the work, and nobody knows how many will follow.
fn progress_after(sweeps: f64) -> f64 {
    if sweeps <= 1.0 { 0.75 * sweeps } else { 1.0 - 0.25 / sweeps.powi(2) }
}

/// Both ends of each edge that `elimination` dropped, as slots.
#[inline(never)]
fn dropped_slots(
    points: &[Point],
    graph: &Graph,
    block: &Block,
    elimination: &Elimination,
) -> Vec<u32> {
    let mut slots = Vec::new();
    for (index, edge) in block.edges.iter().enumerate() {
        if elimination.is_dropped(index) {
            let [from, to] = edge.ends;
            slots.push(edge.slot);
            slots.push(graph.known_slot(points, [to, from]) as u32);
        }
    }
    slots
}

/// An edge that an MWT lacks leaves each of its ends through the corner of one of that MWT's
/// triangles. So an edge that lies in no corner of a surviving triangle is in every MWT.
#[inline(never)]
fn uncrossed(
    points: &[Point],
    graph: &Graph,
    block: &Block,
    elimination: &Elimination,
) -> Vec<u32> {
    let first_slot = graph.slots(block.range.start).start;
    // How many more corners cover each slot than the one before it.
    let mut steps = vec![0_i32; graph.slots(block.range.end - 1).end - first_slot + 1];
    for triangle in (0..block.triangles.len()).filter(|&triangle| elimination.survives(triangle)) {
        let [a, b, c] = block.triangles[triangle].corners;
        for [point, right, left] in [[a, b, c], [b, c, a], [c, a, b]] {
            if block.range.contains(&point) {
                let from = graph.known_slot(points, [point, right]);
                let to = graph.known_slot(points, [point, left]);
                steps[from + 1 - first_slot] += 1;
                steps[to - first_slot] -= 1;
                if to < from {
                    // The corner reaches round the end of the fan.
                    steps[graph.slots(point).start - first_slot] += 1;
                    steps[graph.slots(point).end - first_slot] -= 1;
                }
            }
        }
    }
    let (mut slots, mut cover) = (Vec::new(), 0);
    for point in block.range.clone() {
        for slot in graph.slots(point) {
            cover += steps[slot - first_slot];
            let to = graph.link(slot).to();
            // The other end would find the same, unless it lacks some of its triangles.
            let is_left_to_other_end = to < point && block.is_complete(to);
            if cover == 0 && block.is_complete(point) && !is_left_to_other_end {
                slots.push(slot as u32);
                slots.push(graph.known_slot(points, [to, point]) as u32);
            }
        }
    }
    slots
}
