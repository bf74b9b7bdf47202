//! Looks for an edge's witness: an empty triangle on each side, between which no flip shortens it.
//!
//! A flip fails in one of two ways. Either the quadrilateral is not convex, and the triangles with
//! the widest corners show that if any do. Or its other diagonal is no shorter than the edge.

use super::survivors::Survivors;
use crate::geometry::{Edge, Point, TINY, flip_shortens, orient};

/// Far more than the rounding of a product of two coordinates of an [`Apex`].
const ROUNDING: f64 = 1e-13;
/// Products of coordinates beyond this could overflow.
const MAX_COORDINATE: f64 = 1e50;
/// Where an edge's two ends are, for an [`Apex`].
const START: f64 = 0.0;
const END: f64 = 1.0;

/// A triangle's third corner, with the plane scaled and turned so that the edge runs from (0, 0) to
/// (1, 0). The height is positive on both sides.
#[derive(Clone, Copy)]
struct Apex {
    along: f64,
    height: f64,
    index: u32,
}

impl Apex {
    /// Whether its triangle surely has a smaller angle than `other`'s, at [`START`] or [`END`].
    #[inline(always)]
    fn is_narrower_at(self, end: f64, other: Self) -> bool {
        let turn = (self.along - end) * other.height - self.height * (other.along - end);
        let size = |apex: Self| 1.0 + apex.along.abs() + apex.height;
        (if end == START { turn } else { -turn }) > ROUNDING * size(self) * size(other)
    }

    /// Whether the diagonal to this place on the other side may be as long as the edge.
    #[inline(always)]
    fn is_far_from(self, along: f64, height: f64) -> bool {
        (self.along - along).powi(2) + (self.height + height).powi(2) >= 1.0 - 1e-9
    }
}

/// Lists that are reused from edge to edge. Each pair, here and below, is left and right.
#[derive(Default)]
pub struct WitnessFinder {
    apexes: [Vec<Apex>; 2],
    /// Those that may end a long diagonal.
    far_apexes: [Vec<Apex>; 2],
}

impl WitnessFinder {
    /// The witness's two apexes, if there is one. `slots` are the edge's, at its two ends.
    #[inline(never)]
    pub fn find(
        &mut self,
        survivors: &mut Survivors,
        [a, b]: Edge,
        slots: [u32; 2],
    ) -> Option<[u32; 2]> {
        let points = survivors.points;
        let at = |pair: [u32; 2]| [points[pair[0] as usize], points[pair[1] as usize]];
        let is_witness = |apexes: [u32; 2]| !flip_shortens(at([a, b]), at(apexes));
        // The first apex round one end makes the widest corner at the other.
        let widest_at_b = [
            survivors.first_apex::<true>([a, b], slots[0])?,
            survivors.first_apex::<false>([a, b], slots[0])?,
        ];
        if is_witness(widest_at_b) {
            return Some(widest_at_b);
        }
        let widest_at_a = [
            survivors.first_apex::<false>([b, a], slots[1])?,
            survivors.first_apex::<true>([b, a], slots[1])?,
        ];
        let pairs =
            [widest_at_a, [widest_at_b[0], widest_at_a[1]], [widest_at_a[0], widest_at_b[1]]];
        if let Some(pair) = pairs.into_iter().find(|&pair| is_witness(pair)) {
            return Some(pair);
        }
        // Then each side has just that one empty triangle.
        if widest_at_a == widest_at_b {
            return None;
        }
        // Every quadrilateral is convex, so only a long diagonal is left. In doubt, the edge stays.
        let is_in_range = self.list_apexes(survivors, [a, b], [widest_at_a, widest_at_b]);
        if is_in_range { self.long_diagonal() } else { Some(widest_at_b) }
    }

    /// Lists the apexes, but for those with a corner wider than the `widest`, whose triangles cannot
    /// be empty. Returns whether their coordinates are in the range that is safe to compute with.
    fn list_apexes(
        &mut self,
        survivors: &mut Survivors,
        edge: Edge,
        widest: [[u32; 2]; 2],
    ) -> bool {
        let points = survivors.points;
        let [start, end] = edge.map(|end| points[end as usize]);
        let square = start.distance_squared(end);
        let axis = Point { x: (end.x - start.x) / square, y: (end.y - start.y) / square };
        let apex_and_turn = |index: u32| {
            let offset = points[index as usize] - start;
            let turn = axis.cross(offset);
            (Apex { along: axis.dot(offset), height: turn.abs(), index }, turn)
        };
        let [at_start, at_end] = widest.map(|pair| pair.map(|index| apex_and_turn(index).0));
        let mut is_in_range = square > TINY;
        self.apexes.iter_mut().for_each(Vec::clear);
        survivors.neighbours.for_each_common(edge, |index| {
            let (apex, mut turn) = apex_and_turn(index);
            if apex.height <= ROUNDING * (1.0 + apex.along.abs()) {
                turn = orient(start, end, points[index as usize]);
            }
            let side = usize::from(turn < 0.0);
            is_in_range &= apex.along.abs() + apex.height < MAX_COORDINATE;
            if !at_end[side].is_narrower_at(END, apex)
                && !at_start[side].is_narrower_at(START, apex)
            {
                self.apexes[side].push(apex);
            }
        });
        is_in_range
    }

    /// Two listed apexes with empty triangles, whose diagonal may be as long as the edge.
    fn long_diagonal(&mut self) -> Option<[u32; 2]> {
        let [lefts, rights] = &mut self.far_apexes;
        list_far_apexes(&self.apexes[0], &self.apexes[1], lefts);
        list_far_apexes(&self.apexes[1], lefts, rights);
        // A triangle holds each apex that is narrower at both ends.
        let is_empty = |side: usize, apex: Apex| {
            let holds = |it: &Apex| it.is_narrower_at(START, apex) && it.is_narrower_at(END, apex);
            !self.apexes[side].iter().any(holds)
        };
        for &left in lefts.iter() {
            let is_partner = |right: &Apex| left.is_far_from(right.along, right.height);
            // Emptiness costs most, so it is tested last.
            if !rights.iter().any(is_partner) || !is_empty(0, left) {
                continue;
            }
            while let Some(at) = rights.iter().position(is_partner) {
                if is_empty(1, rights[at]) {
                    return Some([left.index, rights[at].index]);
                }
                rights.swap_remove(at);
            }
        }
        None
    }
}

/// An apex that is far from one of `opposite` is far from a top corner of the box round them too.
fn list_far_apexes(apexes: &[Apex], opposite: &[Apex], far: &mut Vec<Apex>) {
    let (mut first, mut last, mut top) = (f64::INFINITY, f64::NEG_INFINITY, f64::NEG_INFINITY);
    // Unlike `min` and `max`, these comparisons spend no time on NaN.
    for &Apex { along, height, .. } in opposite {
        first = if first < along { first } else { along };
        last = if last > along { last } else { along };
        top = if top > height { top } else { height };
    }
    far.clear();
    far.extend(apexes.iter().filter(|it| it.is_far_from(first, top) || it.is_far_from(last, top)));
}
