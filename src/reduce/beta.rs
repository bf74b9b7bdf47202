//! The circle-based β-skeleton: the edges pq for which both closed discs of diameter β|pq| through
//! p and q hold no other point. Keil showed that it is part of every MWT if β is large enough.

use crate::geometry::{Edge, Mesh, Point, Sites, TINY};
use crate::support::control::{Control, Poller, Stoppable};

/// Every MWT holds the skeleton for β > 1.17682 (Cheng and Xu).
pub const BETA: f64 = 1.1769;

/// The skeleton's edges. They are all Delaunay edges, so no others are tried.
pub fn skeleton(sites: &Sites, delaunay: &Mesh, control: &Control) -> Stoppable<Vec<Edge>> {
    let (mut skeleton, mut poller) = (Vec::new(), Poller::new(control));
    for edge in delaunay.edges() {
        poller.poll(256)?;
        if has_empty_discs(sites, edge) {
            skeleton.push(edge);
        }
    }
    Ok(skeleton)
}

fn has_empty_discs(sites: &Sites, edge: Edge) -> bool {
    let [p, q] = edge.map(|end| sites.points[end as usize]);
    // The discs lie within β|pq| of p. One percent more covers any rounding.
    let reach_squared = p.distance_squared(q) * BETA * BETA * 1.01;
    let mut nodes = vec![1];
    while let Some(index) = nodes.pop() {
        let node = &sites.tree.nodes[index];
        if node.gap_squared(p, p) > reach_squared {
            continue;
        }
        if !sites.tree.is_leaf(index) {
            nodes.extend([2 * index, 2 * index + 1]);
        } else if sites.points[node.range()].iter().any(|&r| r != p && r != q && in_a_disc(p, q, r))
        {
            return false;
        }
    }
    reach_squared > TINY
}

/// A point is in a disc when it sees pq under an angle of at least asin(1/β). Rounding moves that
/// angle by far less than the margin in [`BETA`].
fn in_a_disc(p: Point, q: Point, r: Point) -> bool {
    let (to_p, to_q) = (p - r, q - r);
    to_p.dot(to_q) <= to_p.cross(to_q).abs() * (BETA * BETA - 1.0).sqrt() + TINY
}
