//! Section 6 of the paper: choose edges that do not cross so as to maximise the sum of U − length.
//! The relaxation has an optimum in halves, and some optimal choice agrees with all its whole
//! values (Nemhauser and Trotter).

use super::flow::half_integral_packing;
use crate::geometry::{Edge, Point, crosses, length};
use crate::support::control::{Control, Poller, StopReason, Stoppable};

/// The network holds 24 bytes for each crossing pair.
const MAX_CROSSINGS: usize = 8_000_000;
pub const MAX_EDGES: usize = 20_000;
/// Flows are integers, so that they are exact. This is the weight of an edge of length 0.
const WEIGHT_SCALE: f64 = (1_u64 << 52) as f64;

/// A U just above the distance between any two of the points on `hull`.
pub fn full_limit(points: &[Point], hull: &[Edge]) -> f64 {
    diameter(points, hull) * (1.0 + 1e-6)
}

/// The longest distance between two points, by rotating calipers.
pub fn diameter(points: &[Point], hull: &[Edge]) -> f64 {
    let at = |index: usize| points[hull[index % hull.len()][0] as usize];
    let (mut far, mut longest) = (1, 0.0_f64);
    for near in 0..hull.len() {
        let side = at(near + 1) - at(near);
        // Sides in line with this one run the same way, and the opposite side runs against it.
        let leads_away = |step: Point| {
            let rise = side.cross(step);
            let doubt = 1e-12 * side.dot(step).abs();
            rise > doubt || (rise >= -doubt && side.dot(step) > 0.0)
        };
        far = far.max(near + 1);
        loop {
            longest = longest.max(at(near).distance(at(far))).max(at(near + 1).distance(at(far)));
            if far >= near + hull.len() || !leads_away(at(far + 1) - at(far)) {
                break;
            }
            far += 1;
        }
    }
    longest
}

/// Twice the value of each edge in an optimum of the relaxation. All are shorter than `limit`.
pub fn relax(
    points: &[Point],
    edges: &[Edge],
    limit: f64,
    control: &Control,
) -> Stoppable<Vec<u8>> {
    if edges.len() > MAX_EDGES {
        return Err(StopReason::MemoryBudget);
    }
    let mut poller = Poller::new(control);
    let ends: Vec<[Point; 2]> = edges.iter().map(|edge| edge.map(|p| points[p as usize])).collect();
    let mut neighbours = vec![Vec::new(); edges.len()];
    let mut crossings = 0;
    for later in 0..edges.len() {
        poller.poll(later)?;
        for earlier in (0..later).filter(|&earlier| crosses(ends[earlier], ends[later])) {
            neighbours[earlier].push(later as u32);
            neighbours[later].push(earlier as u32);
            crossings += 1;
        }
        if crossings > MAX_CROSSINGS {
            return Err(StopReason::MemoryBudget);
        }
    }
    let gain = |&edge: &Edge| (((1.0 - length(points, edge) / limit) * WEIGHT_SCALE) as u64).max(1);
    half_integral_packing(&edges.iter().map(gain).collect::<Vec<_>>(), &neighbours, &mut poller)
}
