//! The LMT-skeleton round crowded points, such as those on the rim of a wide gap, whose triangles are
//! too many to list. Each edge keeps only one witness, and is looked at again when
//! that is lost (Beirouti and Snoeyink).

use std::cmp::Reverse;

use super::survivors::Survivors;
use super::witness::WitnessFinder;
use crate::geometry::{Graph, Point};
use crate::support::control::{Poller, Stoppable};

/// So many edges of near points are put in order together. Their fans fit in the cache.
const EDGES_PER_BATCH: usize = 300_000;

#[derive(Clone, Copy)]
struct WatchedEdge {
    /// The edge's slots at its two ends, which also tell the ends.
    slots: [u32; 2],
    /// The apexes of its two triangles, once it has been looked at.
    witness: Option<[u32; 2]>,
}

/// The marked points.
pub fn members(zone: &[bool]) -> impl Iterator<Item = u32> {
    (0..zone.len() as u32).filter(|&point| zone[point as usize])
}

/// The marked points and their neighbours.
pub fn with_neighbours(graph: &Graph, zone: &[bool]) -> Vec<bool> {
    let mut wider = zone.to_vec();
    for point in members(zone) {
        graph.fan(point).iter().for_each(|link| wider[link.to() as usize] = true);
    }
    wider
}

/// Drops edges at the zone's points that cannot be locally minimal. If stopped, it drops those so far.
pub fn thin(
    points: &[Point],
    graph: &mut Graph,
    zone: &[bool],
    least_share: f64,
    report: &dyn Fn(f64),
    poller: &mut Poller,
) -> Stoppable<()> {
    let candidates = longest_first(points, graph, zone, poller)?;
    let mut survivors = Survivors::new(points, graph, &with_neighbours(graph, zone));
    let outcome = sweep(candidates, &mut survivors, least_share, report, poller);
    graph.retain_slots(survivors.into_alive());
    outcome
}

/// An edge's witness is mostly made of longer edges, so in this order few are looked at twice.
fn longest_first(
    points: &[Point],
    graph: &Graph,
    zone: &[bool],
    poller: &mut Poller,
) -> Stoppable<Vec<WatchedEdge>> {
    let (mut candidates, mut batch) = (Vec::new(), Vec::new());
    for a in 0..points.len() as u32 {
        poller.poll(16 * graph.slots(a).len())?;
        for (slot, link) in graph.slots(a).zip(graph.fan(a)) {
            let b = link.to();
            if a < b && !link.is_fixed() && (zone[a as usize] || zone[b as usize]) {
                let twin = graph.known_slot(points, [b, a]);
                let length = rough_length(points[a as usize], points[b as usize]);
                batch.push((Reverse(length), slot as u32, twin as u32));
            }
        }
        if batch.len() >= EDGES_PER_BATCH || a as usize == points.len() - 1 {
            batch.sort_unstable();
            let watched = |(_, slot, twin)| WatchedEdge { slots: [slot, twin], witness: None };
            candidates.extend(batch.drain(..).map(watched));
        }
    }
    Ok(candidates)
}

/// A number that grows with the distance: the 32 bits of its square that follow the sign.
fn rough_length(a: Point, b: Point) -> u32 {
    (a.distance_squared(b).to_bits() >> 31) as u32
}

fn sweep(
    mut candidates: Vec<WatchedEdge>,
    survivors: &mut Survivors,
    least_share: f64,
    report: &dyn Fn(f64),
    poller: &mut Poller,
) -> Stoppable<()> {
    let mut finder = WitnessFinder::default();
    // For each point, the last sweep in which it lost an edge.
    let mut losses = vec![0_u32; survivors.points.len()];
    for sweep in 1.. {
        let (before, mut kept) = (candidates.len(), 0);
        for index in 0..before {
            let WatchedEdge { slots, mut witness } = candidates[index];
            let [b, a] = slots.map(|slot| survivors.graph.link(slot as usize).to());
            let is_untouched = losses[a as usize].max(losses[b as usize]) + 1 < sweep;
            let stands =
                |apex: &u32| [a, b].iter().all(|&end| survivors.neighbours.has([end, *apex]));
            poller.poll(32)?;
            if sweep == 1 && index % EDGES_PER_BATCH == 0 {
                report(index as f64 / before as f64);
            }
            let is_witnessed =
                witness.is_some_and(|apexes| is_untouched || apexes.iter().all(stands));
            if !is_witnessed {
                witness = finder.find(survivors, [a, b], slots);
            }
            if witness.is_some() {
                candidates[kept] = WatchedEdge { slots, witness };
                kept += 1;
            } else {
                survivors.drop_edge([a, b], slots);
                (losses[a as usize], losses[b as usize]) = (sweep, sweep);
            }
        }
        candidates.truncate(kept);
        if (before - kept) as f64 <= least_share * before as f64 {
            break;
        }
    }
    Ok(())
}

/// Fixes the edges that leave a point of the zone through no corner of a triangle.
pub fn fix_uncrossed(
    points: &[Point],
    graph: &mut Graph,
    zone: &[bool],
    poller: &mut Poller,
) -> Stoppable<()> {
    let survivors = Survivors::new(points, graph, &with_neighbours(graph, zone));
    let mut certain = Vec::new();
    for point in members(zone) {
        let fan = graph.fan(point);
        // Twice round, as a corner can reach past the fan's start.
        let (mut is_covered, mut covered_to) = (vec![false; 2 * fan.len()], 0);
        poller.poll(64 * fan.len())?;
        for (position, link) in fan.iter().enumerate() {
            let back = [link.to(), point];
            let twin = graph.known_slot(points, back) as u32;
            let Some(widest) = survivors.first_apex::<false>(back, twin) else { continue };
            let far = graph.known_position(points, [point, widest]);
            let far = if far > position { far } else { far + fan.len() };
            (covered_to.max(position + 1)..far).for_each(|inside| is_covered[inside] = true);
            covered_to = covered_to.max(far);
        }
        let free = (0..fan.len()).filter(|&at| !is_covered[at] && !is_covered[at + fan.len()]);
        certain.extend(free.map(|at| [point, fan[at].to()]));
    }
    certain.into_iter().for_each(|edge| graph.fix(points, edge));
    Ok(())
}
