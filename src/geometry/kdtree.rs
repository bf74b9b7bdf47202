//! A balanced k-d tree. Node 1 is the root, and node i has the children 2i and 2i + 1.

use std::ops::Range;
use std::sync::OnceLock;

use super::{InputIndex, Point, hull};
use crate::support::Order;
use crate::support::workers::Workers;

const MAX_LEAF: usize = 16;
/// A hull with more corners costs more to test than it saves.
const MAX_CORNERS: usize = 32;
/// A smaller subtree is not worth handing to another thread.
const LEAVES_PER_JOB: usize = 256;

/// A run of points and their bounding box.
#[derive(Clone, Copy, Default)]
pub struct KdNode {
    pub low: Point,
    pub high: Point,
    start: u32,
    end: u32,
}

impl KdNode {
    pub fn range(&self) -> Range<usize> {
        self.start as usize..self.end as usize
    }

    /// The squared distance between this box and the box from `low` to `high`.
    #[inline(always)]
    pub fn gap_squared(&self, low: Point, high: Point) -> f64 {
        let gap = |below: f64, above: f64| {
            let wider = if below > above { below } else { above };
            if wider > 0.0 { wider } else { 0.0 }
        };
        let (below, above) = (self.low - high, low - self.high);
        let gaps = Point { x: gap(below.x, above.x), y: gap(below.y, above.y) };
        gaps.dot(gaps)
    }

    /// How far the box from `low` to `high` is inside this one. No other node's point is nearer.
    #[inline(always)]
    pub fn margin(&self, low: Point, high: Point) -> f64 {
        let (below, above) = (low - self.low, self.high - high);
        below.x.min(below.y).min(above.x.min(above.y))
    }
}

pub struct KdTree {
    pub nodes: Vec<KdNode>,
    hulls: Vec<OnceLock<Option<Box<[Point]>>>>,
}

impl KdTree {
    /// Reorders the items so that each node holds a run of them.
    pub fn build(items: &mut [(Point, InputIndex)], workers: &Workers) -> Self {
        let leaves = items.len().div_ceil(MAX_LEAF).next_power_of_two();
        halve(items, leaves, workers);
        let mut nodes = vec![KdNode::default(); 2 * leaves];
        nodes[1].end = items.len() as u32;
        for index in 1..leaves {
            let KdNode { start, end, .. } = nodes[index];
            let middle = start + (end - start) / 2;
            (nodes[2 * index].start, nodes[2 * index].end) = (start, middle);
            (nodes[2 * index + 1].start, nodes[2 * index + 1].end) = (middle, end);
        }
        for index in (1..2 * leaves).rev() {
            (nodes[index].low, nodes[index].high) = match nodes.get(2 * index..2 * index + 2) {
                Some(children) => bounds(children.iter().flat_map(|node| [node.low, node.high])),
                None => bounds(items[nodes[index].range()].iter().map(|item| item.0)),
            };
        }
        Self { hulls: vec![OnceLock::new(); nodes.len()], nodes }
    }

    pub fn leaves(&self) -> Range<usize> {
        self.nodes.len() / 2..self.nodes.len()
    }

    pub fn leaf_of(&self, point: usize) -> usize {
        let leaves = self.leaves();
        leaves.start + self.nodes[leaves].partition_point(|leaf| leaf.end as usize <= point)
    }

    /// The runs of the largest nodes that hold no more than `size` points.
    pub fn ranges_of_at_most(&self, size: usize) -> Vec<Range<usize>> {
        let count = self.nodes[1].range().len().div_ceil(size).next_power_of_two();
        self.nodes[count..2 * count].iter().map(KdNode::range).collect()
    }

    #[inline(always)]
    pub fn is_leaf(&self, node: usize) -> bool {
        2 * node >= self.nodes.len()
    }

    /// The corners of a node's convex hull, unless they are many. Unlike its box, the hull of
    /// points along a slanted line does not reach across that line.
    pub fn corners(&self, node: usize, points: &[Point]) -> Option<&[Point]> {
        let compute = || {
            let mut outer = if self.is_leaf(node) {
                points[self.nodes[node].range()].to_vec()
            } else {
                [self.corners(2 * node, points)?, self.corners(2 * node + 1, points)?].concat()
            };
            outer.order_by(|a, b| a.order(*b));
            let corners = hull::corners(&outer, |point| point);
            (corners.len() <= MAX_CORNERS).then(|| corners.into())
        };
        self.hulls[node].get_or_init(compute).as_deref()
    }
}

/// Splits at the median of the longer axis, and so on down to the leaves.
fn halve(items: &mut [(Point, InputIndex)], leaves: usize, workers: &Workers) {
    if leaves == 1 {
        return;
    }
    let (low, high) = bounds(items.iter().map(|item| item.0));
    let middle = items.len() / 2;
    // The order is total, so the halves do not depend on how the library selects.
    if high.x - low.x >= high.y - low.y {
        items.select_nth_unstable_by(middle, |a, b| a.0.order(b.0));
    } else {
        let swap = |Point { x, y }| Point { x: y, y: x };
        items.select_nth_unstable_by(middle, |a, b| swap(a.0).order(swap(b.0)));
    }
    let (first, second) = items.split_at_mut(middle);
    if leaves > LEAVES_PER_JOB {
        workers.join(|| halve(first, leaves / 2, workers), || halve(second, leaves / 2, workers));
    } else {
        for half in [first, second] {
            halve(half, leaves / 2, workers);
            if leaves == 2 {
                half.sort_unstable_by_key(|item| item.1);
            }
        }
    }
}

fn bounds(points: impl Iterator<Item = Point>) -> (Point, Point) {
    let far = |value: f64| Point { x: value, y: value };
    let least = |a: f64, b: f64| if a < b { a } else { b };
    let most = |a: f64, b: f64| if a > b { a } else { b };
    points.fold((far(f64::INFINITY), far(f64::NEG_INFINITY)), |(low, high), Point { x, y }| {
        (
            Point { x: least(low.x, x), y: least(low.y, y) },
            Point { x: most(high.x, x), y: most(high.y, y) },
        )
    })
}
