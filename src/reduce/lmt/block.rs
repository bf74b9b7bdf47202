//! The edges and empty triangles of one block of points. An edge belongs to the block of its first
//! end, and a triangle is found from its first corner.
//!
//! No empty triangle is missed. A few that hold a point with no edge to their first corner get
//! through, which only makes the skeleton a little weaker.

use std::ops::Range;

use crate::geometry::{Edge, Graph, Point, Triangle, orient};
use crate::support::control::{Poller, Stoppable};

/// Points near a circle have cubically many triangles, at 50 bytes each. Past this many in a block,
/// a point with more than its allowance is left out, and so nothing is settled round it.
const TRIANGLE_BUDGET: usize = 10_000_000;
const ALLOWANCE: usize = 200;

/// Stands for the sides of all edges that belong to other blocks.
const FOREIGN: u32 = 0;

#[derive(Clone, Copy)]
pub struct OwnEdge {
    pub ends: Edge,
    pub slot: u32,
    /// Whether it is open and all its triangles are listed.
    pub may_drop: bool,
}

#[derive(Clone, Copy)]
pub struct ListedTriangle {
    pub corners: Triangle,
    /// Opposite each corner: 2e if the triangle is left of edge e, and 2e + 1 if it is right of it.
    pub sides: [u32; 3],
}

#[derive(Default)]
pub struct Block {
    pub range: Range<u32>,
    /// Edge 0 is a stand-in for the foreign ones.
    pub edges: Vec<OwnEdge>,
    pub triangles: Vec<ListedTriangle>,
    /// For each point, its first edge, and whether every triangle at it is listed.
    first_edges: Vec<u32>,
    complete: Vec<bool>,
    /// The neighbours that the point in hand precedes, counter-clockwise.
    ahead: Vec<(u32, Point)>,
}

impl Block {
    pub fn is_complete(&self, point: u32) -> bool {
        self.range.contains(&point) && self.complete[(point - self.range.start) as usize]
    }

    /// Whether it has far more triangles than one triangulation, and yet few enough to list.
    pub fn is_crowded(&self) -> bool {
        (2 * self.edges.len()..TRIANGLE_BUDGET).contains(&self.triangles.len())
    }

    pub fn list(
        &mut self,
        points: &[Point],
        graph: &Graph,
        range: Range<usize>,
        is_unlisted: &[bool],
        poller: &mut Poller,
    ) -> Stoppable<()> {
        self.range = range.start as u32..range.end as u32;
        self.edges.clear();
        self.edges.push(OwnEdge { ends: [0; 2], slot: 0, may_drop: false });
        self.first_edges.clear();
        // Points of other blocks that can be the first corner of a triangle at one of ours.
        let mut behind = Vec::new();
        for from in self.range.clone() {
            self.first_edges.push(self.edges.len() as u32);
            for (link, slot) in graph.fan(from).iter().zip(graph.slots(from).start as u32..) {
                let to = link.to();
                if points[from as usize].precedes(points[to as usize]) {
                    self.edges.push(OwnEdge { ends: [from, to], slot, may_drop: !link.is_fixed() });
                } else if !self.range.contains(&to) {
                    behind.push(to);
                }
            }
        }
        behind.sort_unstable();
        behind.dedup();

        self.triangles.clear();
        self.complete.clear();
        self.complete.resize(range.len(), true);
        for first in self.range.clone().chain(behind) {
            let listed = self.triangles.len();
            let is_whole =
                self.list_triangles(points, graph, first, is_unlisted[first as usize], poller)?;
            if !is_whole {
                self.triangles.truncate(listed);
                for point in self.ahead.iter().map(|ahead| ahead.0).chain([first]) {
                    if self.range.contains(&point) {
                        self.complete[(point - self.range.start) as usize] = false;
                    }
                }
            }
        }
        for edge in &mut self.edges[1..] {
            edge.may_drop &= self.complete[(edge.ends[0] - self.range.start) as usize];
        }
        Ok(())
    }

    /// A side of the edge at a position in a point's fan, where edges to later points come first.
    #[inline(always)]
    fn side(&self, from: u32, position: usize, is_right: bool) -> u32 {
        if !self.range.contains(&from) {
            return FOREIGN;
        }
        let edge = self.first_edges[(from - self.range.start) as usize] + position as u32;
        2 * edge + u32::from(is_right)
    }

    /// Lists the triangles whose first corner is `first`. Returns whether it listed them all.
    #[inline(never)]
    fn list_triangles(
        &mut self,
        points: &[Point],
        graph: &Graph,
        first: u32,
        is_unlisted: bool,
        poller: &mut Poller,
    ) -> Stoppable<bool> {
        let origin = points[first as usize];
        let neighbours =
            graph.fan(first).iter().map(|link| (link.to(), points[link.to() as usize]));
        self.ahead.clear();
        self.ahead.extend(neighbours.take_while(|(_, point)| origin.precedes(*point)));
        if is_unlisted {
            return Ok(false);
        }
        let room = TRIANGLE_BUDGET.max(self.triangles.len() + ALLOWANCE);
        for right in 0..self.ahead.len() {
            let (later, fan) = (self.ahead.len() - right, graph.fan(self.ahead[right].0));
            poller.poll(4 * later.min(fan.len()))?;
            if self.triangles.len() > room {
                return Ok(false);
            }
            // Scanning the smaller fan keeps a point with very many edges from costing their square.
            if later <= 4 * fan.len() {
                self.scan_round_first(points, graph, first, right);
            } else {
                self.scan_round_second(points, graph, first, right);
            }
        }
        Ok(true)
    }

    /// Lists the triangles to the left of the edge at position `right` in the fan of `first`.
    #[inline(always)]
    fn scan_round_first(&mut self, points: &[Point], graph: &Graph, first: u32, right: usize) {
        let second = self.ahead[right].1;
        // The point so far that is nearest to the edge in angle, seen from its far end. It would be
        // inside the triangle of any later point beyond it.
        let mut blocker = None;
        for left in right + 1..self.ahead.len() {
            let third = self.ahead[left].1;
            if blocker.is_none_or(|blocker| orient(second, blocker, third) > 0.0) {
                blocker = Some(third);
                self.add_if_closed(points, graph, first, [right, left]);
            }
        }
    }

    /// The same, with the roles of the edge's ends swapped.
    fn scan_round_second(&mut self, points: &[Point], graph: &Graph, first: u32, right: usize) {
        let (origin, (second, second_point)) = (points[first as usize], self.ahead[right]);
        let back = graph.known_position(points, [second, first]);
        let (before, after) = graph.fan(second).split_at(back);
        let mut blocker = None;
        for link in after[1..].iter().chain(before).rev() {
            let third = points[link.to() as usize];
            if orient(origin, second_point, third) <= 0.0 {
                break;
            }
            if blocker.is_none_or(|blocker| orient(origin, blocker, third) < 0.0) {
                blocker = Some(third);
                let left = graph.position(points, [first, link.to()]);
                if let Some(left) = left.filter(|&left| left < self.ahead.len()) {
                    self.add_if_closed(points, graph, first, [right, left]);
                }
            }
        }
    }

    /// Adds the triangle between two edges of `first`, if its third side is an edge too.
    #[inline(always)]
    fn add_if_closed(
        &mut self,
        points: &[Point],
        graph: &Graph,
        first: u32,
        [right, left]: [usize; 2],
    ) {
        let ((a, a_point), (b, b_point)) = (self.ahead[right], self.ahead[left]);
        let runs_back = b_point.precedes(a_point);
        let far_edge = if runs_back { [b, a] } else { [a, b] };
        if let Some(position) = graph.position(points, far_edge) {
            let far_side = self.side(far_edge[0], position, runs_back);
            let sides = [far_side, self.side(first, left, true), self.side(first, right, false)];
            self.triangles.push(ListedTriangle { corners: [first, a, b], sides });
        }
    }
}
