//! Drops the edges of a block that cannot be locally minimal. Each edge holds on to one pair of
//! triangles that vouches for it, and looks further only when one of those is lost.

use super::block::Block;
use crate::geometry::{Point, flip_shortens};
use crate::support::control::{Pulse, Stoppable};

/// How many pairs of triangles an edge tries in one search. Giving up keeps the edge.
const MAX_PAIRS: usize = 2048;
const NO_TRIANGLE: u32 = u32::MAX;

/// A triangle on one side of an edge.
#[derive(Clone, Copy, Default)]
struct Wing {
    triangle: u32,
    apex: u32,
}

#[derive(Default)]
pub struct Elimination {
    /// The wings of side s are `starts[s]..starts[s + 1]`.
    wings: Vec<Wing>,
    starts: Vec<u32>,
    /// For each edge, its first left wing that may still have a partner.
    cursors: Vec<u32>,
    /// For each side, the triangle that vouches for its edge.
    vouchers: Vec<u32>,
    lost_triangles: Vec<bool>,
    dropped: Vec<bool>,
    unsure: Vec<usize>,
}

impl Elimination {
    pub fn is_dropped(&self, edge: usize) -> bool {
        self.dropped[edge]
    }

    pub fn survives(&self, triangle: usize) -> bool {
        !self.lost_triangles[triangle]
    }

    pub fn run(&mut self, points: &[Point], block: &Block, pulse: &mut Pulse) -> Stoppable<()> {
        self.index(block);
        for first in (0..block.edges.len()).filter(|&edge| block.edges[edge].may_drop) {
            self.settle(points, block, first, pulse)?;
        }
        Ok(())
    }

    /// Looks at an edge, and at all that lose their vouchers through it.
    #[inline(never)]
    fn settle(
        &mut self,
        points: &[Point],
        block: &Block,
        first: usize,
        pulse: &mut Pulse,
    ) -> Stoppable<()> {
        let mut next = Some(first);
        while let Some(edge) = next {
            let [a, b] = block.edges[edge].ends;
            if !self.find_vouchers(points, edge, [points[a as usize], points[b as usize]], pulse)? {
                self.drop_edge(block, edge);
            }
            next = self.unsure.pop();
        }
        Ok(())
    }

    #[inline(never)]
    fn index(&mut self, block: &Block) {
        let sides = 2 * block.edges.len();
        refill(&mut self.starts, sides + 2, 0);
        for triangle in &block.triangles {
            triangle.sides.iter().for_each(|&side| self.starts[side as usize + 2] += 1);
        }
        (2..sides + 2).for_each(|side| self.starts[side] += self.starts[side - 1]);
        self.wings.resize(3 * block.triangles.len(), Wing::default());
        for (cell, triangle) in block.triangles.iter().zip(0..) {
            for corner in 0..3 {
                let (side, apex) = (cell.sides[corner], cell.corners[corner]);
                let next = &mut self.starts[side as usize + 1];
                self.wings[*next as usize] = Wing { triangle, apex };
                *next += 1;
            }
        }
        self.cursors.clear();
        self.cursors.extend(self.starts.iter().step_by(2));
        refill(&mut self.vouchers, sides, NO_TRIANGLE);
        refill(&mut self.lost_triangles, block.triangles.len(), false);
        refill(&mut self.dropped, block.edges.len(), false);
        self.unsure.clear();
    }

    /// Returns whether the edge may stay.
    #[inline(always)]
    fn find_vouchers(
        &mut self,
        points: &[Point],
        edge: usize,
        ends: [Point; 2],
        pulse: &mut Pulse,
    ) -> Stoppable<bool> {
        let [middle, end] = [self.starts[2 * edge + 1], self.starts[2 * edge + 2]];
        let rights = &self.wings[middle as usize..end as usize];
        let is_lost = |wing: &Wing| self.lost_triangles[wing.triangle as usize];
        let mut pairs = 0;
        for cursor in self.cursors[edge]..middle {
            let left = self.wings[cursor as usize];
            if is_lost(&left) {
                continue;
            }
            pulse.beat(rights.len())?;
            for right in rights.iter().filter(|right| !is_lost(right)) {
                pairs += 1;
                let apexes = [points[left.apex as usize], points[right.apex as usize]];
                if pairs > MAX_PAIRS || !flip_shortens(ends, apexes) {
                    self.cursors[edge] = cursor;
                    self.vouchers[2 * edge] = left.triangle;
                    self.vouchers[2 * edge + 1] = right.triangle;
                    return Ok(true);
                }
            }
        }
        Ok(false)
    }

    fn drop_edge(&mut self, block: &Block, edge: usize) {
        self.dropped[edge] = true;
        for wing in &self.wings[self.starts[2 * edge] as usize..self.starts[2 * edge + 2] as usize]
        {
            if std::mem::replace(&mut self.lost_triangles[wing.triangle as usize], true) {
                continue;
            }
            for &side in &block.triangles[wing.triangle as usize].sides {
                let side = side as usize;
                if self.vouchers[side] == wing.triangle {
                    // It is queued once, whichever of its two triangles is lost first.
                    self.vouchers[side] = NO_TRIANGLE;
                    self.vouchers[side ^ 1] = NO_TRIANGLE;
                    self.unsure.push(side / 2);
                }
            }
        }
    }
}

fn refill<T: Clone>(items: &mut Vec<T>, count: usize, value: T) {
    items.clear();
    items.resize(count, value);
}
