//! Drops the edges of a block that cannot be locally minimal. Each edge holds on to one witness,
//! and looks further only when one of its two triangles is lost (Beirouti and Snoeyink).

use super::block::Block;
use crate::geometry::{Point, flip_shortens};
use crate::support::control::{Poller, Stoppable};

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
    /// For each side, its triangle in the edge's witness.
    witnesses: Vec<u32>,
    lost_triangles: Vec<bool>,
    dropped: Vec<bool>,
    /// The edges whose witness was lost, and that are yet to be looked at again.
    unwitnessed: Vec<usize>,
}

impl Elimination {
    pub fn is_dropped(&self, edge: usize) -> bool {
        self.dropped[edge]
    }

    pub fn survives(&self, triangle: usize) -> bool {
        !self.lost_triangles[triangle]
    }

    pub fn run(&mut self, points: &[Point], block: &Block, poller: &mut Poller) -> Stoppable<()> {
        self.reset(block);
        for first in (0..block.edges.len()).filter(|&edge| block.edges[edge].may_drop) {
            self.settle(points, block, first, poller)?;
        }
        Ok(())
    }

    /// Looks at an edge, and at all that lose their witnesses through it.
    #[inline(never)]
    fn settle(
        &mut self,
        points: &[Point],
        block: &Block,
        first: usize,
        poller: &mut Poller,
    ) -> Stoppable<()> {
        let mut next = Some(first);
        while let Some(edge) = next {
            let [a, b] = block.edges[edge].ends;
            let ends = [points[a as usize], points[b as usize]];
            let may_stay = self.find_witness(points, edge, ends, poller)?;
            if !may_stay {
                self.drop_edge(block, edge);
            }
            next = self.unwitnessed.pop();
        }
        Ok(())
    }

    /// Groups the triangles by side, with a counting sort as in `Graph::new`, and starts afresh.
    #[inline(never)]
    fn reset(&mut self, block: &Block) {
        let sides = 2 * block.edges.len();
        refill(&mut self.starts, sides + 2, 0);
        for triangle in &block.triangles {
            triangle.sides.iter().for_each(|&side| self.starts[side as usize + 2] += 1);
        }
        (2..sides + 2).for_each(|side| self.starts[side] += self.starts[side - 1]);
        self.wings.resize(3 * block.triangles.len(), Wing::default());
        for (listed, triangle) in block.triangles.iter().zip(0..) {
            for corner in 0..3 {
                let (side, apex) = (listed.sides[corner], listed.corners[corner]);
                let next = &mut self.starts[side as usize + 1];
                self.wings[*next as usize] = Wing { triangle, apex };
                *next += 1;
            }
        }
        self.cursors.clear();
        self.cursors.extend(self.starts.iter().step_by(2));
        refill(&mut self.witnesses, sides, NO_TRIANGLE);
        refill(&mut self.lost_triangles, block.triangles.len(), false);
        refill(&mut self.dropped, block.edges.len(), false);
        self.unwitnessed.clear();
    }

    /// Returns whether the edge may stay.
    #[inline(always)]
    fn find_witness(
        &mut self,
        points: &[Point],
        edge: usize,
        ends: [Point; 2],
        poller: &mut Poller,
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
            poller.poll(rights.len())?;
            for right in rights.iter().filter(|right| !is_lost(right)) {
                pairs += 1;
                let apexes = [points[left.apex as usize], points[right.apex as usize]];
                if pairs > MAX_PAIRS || !flip_shortens(ends, apexes) {
                    self.cursors[edge] = cursor;
                    self.witnesses[2 * edge] = left.triangle;
                    self.witnesses[2 * edge + 1] = right.triangle;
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
            if self.lost_triangles[wing.triangle as usize] {
                continue;
            }
            self.lost_triangles[wing.triangle as usize] = true;
            for &side in &block.triangles[wing.triangle as usize].sides {
                let side = side as usize;
                if self.witnesses[side] == wing.triangle {
                    // It is queued once, whichever of its two triangles is lost first.
                    self.witnesses[side] = NO_TRIANGLE;
                    self.witnesses[side ^ 1] = NO_TRIANGLE;
                    self.unwitnessed.push(side / 2);
                }
            }
        }
    }
}

fn refill<T: Clone>(items: &mut Vec<T>, count: usize, value: T) {
    items.clear();
    items.resize(count, value);
}
