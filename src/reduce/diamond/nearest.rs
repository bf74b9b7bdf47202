//! The nearest point in a cone, by a best-first search of the k-d tree. A cone hands the points and
//! nodes that it has not ruled out to its halves, so no search starts from scratch.

use std::ops::Range;

use super::cone::Cone;
use super::near::Known;
use crate::geometry::{Point, Sites, orient};
use crate::support::control::{Poller, Stoppable};

/// How many nodes a cone opens on the word of their boxes, before it pays for their hulls.
const OPENED_WITHOUT_HULLS: usize = 6;

/// A point, or a node of the tree, with its squared distance from the apex.
#[derive(Clone, Copy)]
struct Entry {
    distance: f64,
    index: u32,
}

/// Where a cone's nearest point may be, as parts of the search's two stacks.
pub struct Candidates {
    /// These all lie in the cone.
    points: Range<usize>,
    /// These may be an ancestor's. They stay unread for as long as a point is nearer than them all.
    nodes: Range<usize>,
    nearest_node: f64,
}

/// Cones are searched depth first, so the candidates of the one in hand are on top of the stacks.
pub struct NearestSearch<'a> {
    sites: &'a Sites,
    points: Vec<Entry>,
    nodes: Vec<Entry>,
}

impl<'a> NearestSearch<'a> {
    pub fn new(sites: &'a Sites) -> Self {
        Self { sites, points: Vec::new(), nodes: Vec::new() }
    }

    /// The first candidates are the known points, and nodes that together make up the tree: the
    /// apex's leaf, and the sibling of each node on the way up from it.
    pub fn start(&mut self, apex: Point, leaf: usize, known: &Known) -> Candidates {
        let sites = self.sites;
        let near = known.points.iter().map(|&index| point_entry(sites, apex, index as usize));
        self.points.clear();
        self.points.extend(near.filter(|near| near.distance < known.radius_squared));
        let path = std::iter::successors(Some(leaf), |node| Some(node / 2)).take_while(|&n| n > 1);
        let nodes = path.map(|node| node ^ 1).chain([leaf]);
        self.nodes.clear();
        self.nodes.extend(nodes.map(|node| node_entry(sites, apex, node)));
        let nearest_node = known.radius_squared;
        Candidates { points: 0..self.points.len(), nodes: 0..self.nodes.len(), nearest_node }
    }

    /// Takes the nearest point within the cone's reach out of its candidates.
    #[inline(always)]
    pub fn take_nearest(
        &mut self,
        cone: &Cone,
        candidates: &mut Candidates,
        known: &Known,
        poller: &mut Poller,
    ) -> Stoppable<Option<u32>> {
        poller.poll(8 * candidates.points.len())?;
        self.points.truncate(candidates.points.end);
        let (points, first) = (&self.sites.points, candidates.points.start);
        // Where rounded distances tie along one ray, the nearer point is the one that precedes.
        let wins_tie = |a: u32, b: u32| points[a as usize].precedes(points[b as usize]);
        let (mut best, mut distance) = nearest(&self.points[first..], wins_tie);
        // For the same reason, a node that ties with the best point is opened too.
        if candidates.nearest_node <= distance.min(cone.reach_squared) {
            let first_node = candidates.nodes.end;
            self.nodes.truncate(first_node);
            candidates.nodes.clone().for_each(|at| self.offer_node(self.nodes[at], cone));
            for opened in 0.. {
                poller.poll(64)?;
                let (at, nearest_node) = nearest(&self.nodes[first_node..], |_, _| false);
                if first_node == self.nodes.len() || nearest_node > distance {
                    candidates.nodes = first_node..self.nodes.len();
                    candidates.nearest_node = nearest_node;
                    break;
                }
                let node = self.nodes.swap_remove(first_node + at).index as usize;
                if self.open(node, cone, known, opened >= OPENED_WITHOUT_HULLS) {
                    (best, distance) = nearest(&self.points[first..], wins_tie);
                }
            }
        }
        let found = (first < self.points.len()).then(|| self.points.swap_remove(first + best));
        candidates.points.end = self.points.len();
        Ok(found.map(|point| point.index))
    }

    /// Makes candidates of a node's children, or of a leaf's points. Returns whether it was a leaf.
    #[inline(always)]
    fn open(&mut self, node: usize, cone: &Cone, known: &Known, tests_hull: bool) -> bool {
        let Sites { tree, points, .. } = self.sites;
        if tests_hull && tree.corners(node, points).is_some_and(|hull| !cone.may_meet_hull(hull)) {
            return false;
        }
        if !tree.is_leaf(node) {
            self.offer_node(node_entry(self.sites, cone.apex, 2 * node), cone);
            self.offer_node(node_entry(self.sites, cone.apex, 2 * node + 1), cone);
            return false;
        }
        let unknown = known.radius_squared..=cone.reach_squared;
        for index in tree.nodes[node].range() {
            let entry = point_entry(self.sites, cone.apex, index);
            if unknown.contains(&entry.distance) && cone.holds(points[index]) {
                self.points.push(entry);
            }
        }
        true
    }

    #[inline(always)]
    fn offer_node(&mut self, node: Entry, cone: &Cone) {
        if node.distance <= cone.reach_squared
            && cone.may_meet_box(&self.sites.tree.nodes[node.index as usize])
        {
            self.nodes.push(node);
        }
    }

    /// Partitions a cone's points, as quicksort does, among the halves to the right and the left
    /// of `divider`. Those that no half reaches are dropped. The halves share the nodes.
    #[inline(always)]
    pub fn share_out(
        &mut self,
        Candidates { points, nodes, nearest_node }: Candidates,
        cone: &Cone,
        divider: Point,
        halves: [&Option<Cone>; 2],
    ) -> [Candidates; 2] {
        let [right, left] =
            halves.map(|half| half.as_ref().map_or(-1.0, |half| half.reach_squared));
        let (entries, mut middle, mut end) = (&mut self.points[points.clone()], 0, 0);
        for at in 0..entries.len() {
            let entry = entries[at];
            if entry.distance > right && entry.distance > left {
                continue;
            }
            let point = self.sites.points[entry.index as usize];
            let turn = orient(cone.apex, divider, point);
            // Only in a convex cone does the divider's line tell the halves apart.
            let is_in = |half: &Option<Cone>, is_on_its_side: bool| match cone.is_convex() {
                true => is_on_its_side,
                false => half.is_some_and(|half| half.holds(point)),
            };
            if entry.distance <= right && is_in(halves[0], turn < 0.0) {
                entries[end] = entries[middle];
                entries[middle] = entry;
                (middle, end) = (middle + 1, end + 1);
            } else if entry.distance <= left && is_in(halves[1], turn > 0.0) {
                entries[end] = entry;
                end += 1;
            }
        }
        let (middle, end) = (points.start + middle, points.start + end);
        let right = Candidates { points: points.start..middle, nodes: nodes.clone(), nearest_node };
        [right, Candidates { points: middle..end, nodes, nearest_node }]
    }
}

#[inline(always)]
fn point_entry(sites: &Sites, apex: Point, index: usize) -> Entry {
    Entry { distance: sites.points[index].distance_squared(apex), index: index as u32 }
}

#[inline(always)]
fn node_entry(sites: &Sites, apex: Point, index: usize) -> Entry {
    Entry { distance: sites.tree.nodes[index].gap_squared(apex, apex), index: index as u32 }
}

/// The position and the distance of the nearest entry.
#[inline(always)]
fn nearest(entries: &[Entry], wins_tie: impl Fn(u32, u32) -> bool) -> (usize, f64) {
    let (mut best, mut least) = (0, f64::INFINITY);
    for (at, &Entry { distance, index }) in entries.iter().enumerate() {
        let wins = (distance < least) | (distance == least && wins_tie(index, entries[best].index));
        (best, least) = if wins { (at, distance) } else { (best, least) };
    }
    (best, least)
}
