//! The diamond test for the long edges from one point, the apex, in any surroundings.
//!
//! 1. Start with the cone of all directions.
//! 2. Find the cone's nearest point, and test the edge to it.
//! 3. Divide the cone at that point, and do the same in each half.
//!
//! Once a cone is narrower than the base angle, the points on its two rays spoil both triangles of
//! every edge in it that is longer than its *reach*. That ends the search. Cones are open and
//! tested exactly, so no edge through a point is ever found.

use super::cone::Cone;
use super::near::Known;
use super::nearest::{Candidates, NearestSearch};
use super::{TAN_BASE_ANGLE, sectors};
use crate::geometry::{Edge, Point, Sites, TINY, orient};
use crate::support::control::{Poller, Stoppable};

/// How many nearer points are tried on each side of an edge. Giving up keeps the edge.
const MAX_BLOCKERS: usize = 128;

/// The dividers on a cone's right and left ray. The cone of all directions has none.
type Rays = Option<[usize; 2]>;

/// The nearest point of a cone.
#[derive(Clone, Copy)]
struct Divider {
    point: Point,
    sector: u32,
    /// Those of the cone that it divided.
    rays: Rays,
}

pub struct FarScan<'a> {
    points: &'a [Point],
    search: NearestSearch<'a>,
    dividers: Vec<Divider>,
    /// The cones that are yet to be searched.
    pending: Vec<(Cone, Rays, Candidates)>,
}

impl<'a> FarScan<'a> {
    pub fn new(sites: &'a Sites) -> Self {
        let search = NearestSearch::new(sites);
        Self { points: &sites.points, search, dividers: Vec::new(), pending: Vec::new() }
    }

    /// Adds the edges beyond the known radius from `origin`, which lies in `leaf`, to points that
    /// it precedes. It may stop once `edges` are `enough`.
    #[inline(never)]
    pub fn edges_from(
        &mut self,
        origin: u32,
        leaf: usize,
        known: &Known,
        edges: &mut Vec<Edge>,
        enough: usize,
        poller: &mut Poller,
    ) -> Stoppable<()> {
        if known.open_sectors == 0 {
            return Ok(());
        }
        let apex = self.points[origin as usize];
        self.dividers.clear();
        self.pending.clear();
        self.pending.push((
            Cone::new(apex, apex, apex),
            None,
            self.search.start(apex, leaf, known),
        ));
        while edges.len() < enough
            && let Some((cone, rays, mut candidates)) = self.pending.pop()
        {
            let Some(end) = self.search.take_nearest(&cone, &mut candidates, known, poller)? else {
                continue;
            };
            let point = self.points[end as usize];
            let divider = Divider { point, sector: sectors::sector_of(point - apex), rays };
            // In a closed sector the edge might run through a near point that is not known.
            if point.distance_squared(apex) >= known.radius_squared
                && apex.precedes(point)
                && known.open_sectors >> divider.sector & 1 == 1
                && self.has_empty_triangle(apex, divider)
            {
                edges.push([origin, end]);
            }
            self.divide(&cone, divider, candidates, known);
        }
        Ok(())
    }

    /// Queues the cone's two halves.
    #[inline(always)]
    fn divide(&mut self, cone: &Cone, divider: Divider, candidates: Candidates, known: &Known) {
        let new = self.dividers.len();
        self.dividers.push(divider);
        // The first divider leaves one cone, which runs from it all the way round to it again.
        let [right, left] = divider.rays.unwrap_or([new, new]);
        let right_half = self.half(cone, [right, new], known);
        let left_half = if right == new { None } else { self.half(cone, [new, left], known) };
        let [on_right, on_left] =
            self.search.share_out(candidates, cone, divider.point, [&right_half, &left_half]);
        if let Some(half) = right_half {
            self.pending.push((half, Some([right, new]), on_right));
        }
        if let Some(half) = left_half {
            self.pending.push((half, Some([new, left]), on_left));
        }
    }

    /// The part of the cone between two dividers, if it may hold an edge that is not known yet.
    #[inline(always)]
    fn half(&self, cone: &Cone, [from, to]: [usize; 2], known: &Known) -> Option<Cone> {
        let (from, to) = (&self.dividers[from], &self.dividers[to]);
        let half = cone.part(from.point, to.point);
        let is_open = half.reach_squared >= known.radius_squared
            && half.may_meet_sectors([from.sector, to.sector], known.open_sectors);
        is_open.then_some(half)
    }

    /// Whether one of the two triangles on the edge to `end` may be empty.
    ///
    /// To the right of the edge, only a chain of dividers needs a look: the one on the right ray of
    /// the cone that `end` divided, the one on the right ray of the cone that this one divided, and so
    /// on. Any other point there is farther than one of these, and at a wider angle. The left is alike.
    /// Along a rim one of the two chains is long, so they are followed in turns.
    fn has_empty_triangle(&self, apex: Point, end: Divider) -> bool {
        let edge = end.point - apex;
        let length_squared = edge.dot(edge) * (1.0 - 1e-12);
        let (mut chains, mut is_spoilt) = ([end; 2], [false; 2]);
        for side in (0..2 * MAX_BLOCKERS).map(|turn| turn % 2) {
            if is_spoilt[side] {
                continue;
            }
            let Some(rays) = chains[side].rays else { return true };
            chains[side] = self.dividers[rays[side]];
            let (point, sign) = (chains[side].point, [-1.0, 1.0][side]);
            let (along, across) = (edge.dot(point - apex), edge.cross(point - apex).abs() + TINY);
            // Once a chain has left the base angle at the apex, it never comes back.
            if across >= TAN_BASE_ANGLE * along || sign * orient(apex, end.point, point) <= 0.0 {
                return true;
            }
            // It is in the triangle if it is within the base angle at the other end too.
            is_spoilt[side] = across < TAN_BASE_ANGLE * (length_squared - along);
            if is_spoilt == [true; 2] {
                return false;
            }
        }
        true
    }
}
