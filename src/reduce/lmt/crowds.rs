//! The LMT-skeleton round crowded points, such as those on the rim of a wide gap, whose triangles are
//! too many to list. Each edge keeps only one pair that vouches for it, and is looked at again when
//! that is lost (Beirouti and Snoeyink).

use super::survivors::Survivors;
use super::witness::Finder;
use crate::geometry::{Graph, Point};
use crate::support::control::{Pulse, Stoppable};

/// The sweeps end once one drops less than this share of the edges.
const LEAST_SHARE: f64 = 0.0005;
/// So many edges of near points are put in order together. Their fans fit in the cache.
const EDGES_PER_BATCH: usize = 300_000;

#[derive(Clone, Copy)]
struct Candidate {
    /// The edge's slots at its two ends, which also tell the ends.
    slots: [u32; 2],
    /// The apexes that vouch for it. Equal until it has been looked at.
    witness: [u32; 2],
}

/// The marked points and their neighbours.
pub fn widened(graph: &Graph, zone: &[bool]) -> Vec<bool> {
    let mut wider = zone.to_vec();
    for point in (0..zone.len() as u32).filter(|&point| zone[point as usize]) {
        graph.fan(point).iter().for_each(|link| wider[link.to() as usize] = true);
    }
    wider
}

/// Drops edges at the zone's points that cannot be locally minimal. If stopped, it drops those so far.
pub fn thin(
    points: &[Point],
    graph: &mut Graph,
    zone: &[bool],
    report: &dyn Fn(f64),
    pulse: &mut Pulse,
) -> Stoppable<()> {
    let candidates = longest_first(points, graph, zone, pulse)?;
    let mut survivors = Survivors::new(points, graph, &widened(graph, zone));
    let outcome = sweep(candidates, &mut survivors, report, pulse);
    graph.retain_slots(survivors.into_alive());
    outcome
}

/// An edge is mostly vouched for by longer ones, so in this order few are looked at twice.
fn longest_first(
    points: &[Point],
    graph: &Graph,
    zone: &[bool],
    pulse: &mut Pulse,
) -> Stoppable<Vec<Candidate>> {
    let (mut candidates, mut sorted) = (Vec::new(), 0);
    for a in 0..points.len() as u32 {
        pulse.beat(16 * graph.slots(a).len())?;
        for (slot, link) in graph.slots(a).zip(graph.fan(a)) {
            let b = link.to();
            if a < b && !link.is_fixed() && (zone[a as usize] || zone[b as usize]) {
                // The witness is not needed yet, so it holds the key.
                let key = !(points[a as usize].distance_squared(points[b as usize]).to_bits() >> 31)
                    as u32;
                let twin = graph.slot(points, [b, a]).unwrap_or_default();
                candidates.push(Candidate { slots: [slot as u32, twin as u32], witness: [key; 2] });
            }
        }
        if candidates.len() - sorted >= EDGES_PER_BATCH || a as usize == points.len() - 1 {
            candidates[sorted..].sort_unstable_by_key(|candidate| {
                u64::from(candidate.witness[0]) << 32 | u64::from(candidate.slots[0])
            });
            sorted = candidates.len();
        }
    }
    Ok(candidates)
}

fn sweep(
    mut candidates: Vec<Candidate>,
    survivors: &mut Survivors,
    report: &dyn Fn(f64),
    pulse: &mut Pulse,
) -> Stoppable<()> {
    let mut finder = Finder::default();
    // For each point, the last sweep in which it lost an edge.
    let mut losses = vec![0_u32; survivors.points.len()];
    for sweep in 1.. {
        let (before, mut kept) = (candidates.len(), 0);
        for index in 0..before {
            let Candidate { slots, mut witness } = candidates[index];
            let [b, a] = slots.map(|slot| survivors.graph.link(slot as usize).to());
            let is_untouched = losses[a as usize].max(losses[b as usize]) + 1 < sweep;
            let stands =
                |apex: &u32| [a, b].iter().all(|&end| survivors.neighbours.has([end, *apex]));
            pulse.beat(32)?;
            if sweep == 1 && index % EDGES_PER_BATCH == 0 {
                report(index as f64 / before as f64);
            }
            if !(is_untouched || (witness[0] != witness[1] && witness.iter().all(stands))) {
                let Some(found) = finder.witness(survivors, [a, b], slots) else {
                    survivors.drop_edge([a, b], slots);
                    (losses[a as usize], losses[b as usize]) = (sweep, sweep);
                    continue;
                };
                witness = found;
            }
            candidates[kept] = Candidate { slots, witness };
            kept += 1;
        }
        candidates.truncate(kept);
        if (before - kept) as f64 <= LEAST_SHARE * before as f64 {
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
    pulse: &mut Pulse,
) -> Stoppable<()> {
    let survivors = Survivors::new(points, graph, &widened(graph, zone));
    let mut certain = Vec::new();
    for point in (0..zone.len() as u32).filter(|&point| zone[point as usize]) {
        let fan = graph.fan(point);
        // Twice round, as a corner can reach past the fan's start.
        let (mut is_covered, mut covered_to) = (vec![false; 2 * fan.len()], 0);
        pulse.beat(64 * fan.len())?;
        for (position, link) in fan.iter().enumerate() {
            let back = [link.to(), point];
            let widest = graph
                .slot(points, back)
                .and_then(|slot| survivors.first_apex::<false>(back, slot as u32));
            let Some(far) = widest.and_then(|apex| graph.position(points, [point, apex])) else {
                continue;
            };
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
