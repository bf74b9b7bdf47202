//! The diamond test for a point in any surroundings.
//!
//! The nearest point in a cone splits it in two. Once a cone is narrower than the base angle, the
//! points on its two sides spoil both triangles of every longer edge in it, so it has a finite
//! reach. Cones are open and tested exactly, so no edge through a point is ever found.
//!
//! Each cone hands the points and tree nodes that it has not ruled out to its halves, so no search
//! starts from scratch.

use std::ops::Range;

use super::cone::Cone;
use super::near::Known;
use super::{TAN_BASE_ANGLE, sectors};
use crate::geometry::{Edge, Point, Sites, TINY, orient};
use crate::support::control::{Pulse, Stoppable};

/// How many nearer points are tried on each side of an edge. Giving up keeps the edge.
const MAX_BLOCKERS: usize = 128;
/// How many nodes a cone opens on the word of their boxes, before it pays for their hulls.
const OPENED_WITHOUT_HULLS: usize = 6;

/// A point that split a cone, and the two earlier pivots that bounded that cone.
#[derive(Clone, Copy)]
struct Pivot {
    point: Point,
    bounds: Option<[usize; 2]>,
}

/// A point or a node of the tree, with its squared distance from the apex.
#[derive(Clone, Copy)]
struct Lead {
    gap: f64,
    index: u32,
    is_node: bool,
}

/// A cone that is yet to be searched.
struct Task {
    bounds: Option<[usize; 2]>,
    /// The reach and the leads of the cone that it was split from.
    reach_squared: f64,
    leads: Range<usize>,
}

pub struct Search<'a> {
    sites: &'a Sites,
    pivots: Vec<Pivot>,
    tasks: Vec<Task>,
    /// A stack of lists, with that of the cone in hand on top.
    leads: Vec<Lead>,
}

impl<'a> Search<'a> {
    pub fn new(sites: &'a Sites) -> Self {
        Self { sites, pivots: Vec::new(), tasks: Vec::new(), leads: Vec::new() }
    }

    /// Adds the edges beyond the known radius from `origin`, which lies in `leaf`, to points that
    /// it precedes.
    pub fn edges_from(
        &mut self,
        origin: u32,
        leaf: usize,
        known: &Known,
        edges: &mut Vec<Edge>,
        pulse: &mut Pulse,
    ) -> Stoppable<()> {
        if known.open_sectors == 0 {
            return Ok(());
        }
        let apex = self.sites.points[origin as usize];
        self.start(apex, leaf, known);
        while let Some(Task { bounds, reach_squared, leads }) = self.tasks.pop() {
            let [from, to] =
                bounds.map_or([apex; 2], |ends| ends.map(|end| self.pivots[end].point));
            let mut cone = Cone::new(apex, from, to);
            cone.reach_squared = cone.reach_squared.min(reach_squared);
            if cone.reach_squared < known.radius_squared
                || !cone.may_meet_sectors(known.open_sectors)
            {
                continue;
            }
            pulse.beat(8 * leads.len())?;
            self.leads.truncate(leads.end);
            for index in leads.clone() {
                self.follow(self.leads[index], &cone);
            }
            let Some(nearest) = self.take_nearest(leads.end, &cone, known, pulse)? else {
                continue;
            };
            let pivot = Pivot { point: self.sites.points[nearest.index as usize], bounds };
            // In a closed sector the edge might run through a near point that is not known.
            if nearest.gap >= known.radius_squared
                && apex.precedes(pivot.point)
                && known.open_sectors >> sectors::sector_of(pivot.point - apex) & 1 == 1
                && !(0..2).all(|side| self.is_blocked(apex, pivot, side))
            {
                edges.push([origin, nearest.index]);
            }
            let (new, leads) = (self.pivots.len(), leads.end..self.leads.len());
            self.pivots.push(pivot);
            let reach_squared = cone.reach_squared;
            let task = |ends| Task { bounds: Some(ends), reach_squared, leads: leads.clone() };
            match bounds {
                Some([from, to]) => self.tasks.extend([task([from, new]), task([new, to])]),
                None => self.tasks.push(task([new, new])),
            }
        }
        Ok(())
    }

    /// The first leads are the known points, and nodes that together make up the tree.
    fn start(&mut self, apex: Point, leaf: usize, known: &Known) {
        self.pivots.clear();
        self.leads.clear();
        for &index in known.points {
            let lead = self.point_lead(apex, index as usize);
            self.leads.extend((lead.gap < known.radius_squared).then_some(lead));
        }
        let path = std::iter::successors(Some(leaf), |node| Some(node / 2)).take_while(|&n| n > 1);
        for node in path.map(|node| node ^ 1).chain([leaf]) {
            self.leads.push(self.node_lead(apex, node));
        }
        let leads = 0..self.leads.len();
        self.tasks.push(Task { bounds: None, reach_squared: f64::INFINITY, leads });
    }

    #[inline(always)]
    fn point_lead(&self, apex: Point, index: usize) -> Lead {
        let gap = self.sites.points[index].distance_squared(apex);
        Lead { gap, index: index as u32, is_node: false }
    }

    #[inline(always)]
    fn node_lead(&self, apex: Point, index: usize) -> Lead {
        let gap = self.sites.tree.nodes[index].gap_squared(apex, apex);
        Lead { gap, index: index as u32, is_node: true }
    }

    /// Adds a lead to the top list, if it may lie in the cone.
    #[inline(always)]
    fn follow(&mut self, lead: Lead, cone: &Cone) {
        let index = lead.index as usize;
        if lead.gap <= cone.reach_squared
            && if lead.is_node {
                cone.may_meet_box(&self.sites.tree.nodes[index])
            } else {
                cone.holds(self.sites.points[index])
            }
        {
            self.leads.push(lead);
        }
    }

    /// Opens nodes in the top list, which begins at `start`, until a point is the nearest lead.
    fn take_nearest(
        &mut self,
        start: usize,
        cone: &Cone,
        known: &Known,
        pulse: &mut Pulse,
    ) -> Stoppable<Option<Lead>> {
        let Sites { tree, points, .. } = self.sites;
        let mut opened = 0;
        while start < self.leads.len() {
            pulse.beat(64)?;
            let lead = self.leads.swap_remove(start + nearest(&self.leads[start..], points));
            let node = lead.index as usize;
            if !lead.is_node {
                return Ok(Some(lead));
            }
            opened += 1;
            if opened > OPENED_WITHOUT_HULLS
                && tree.corners(node, points).is_some_and(|corners| !cone.may_meet_hull(corners))
            {
                continue;
            }
            if tree.is_leaf(node) {
                for index in tree.nodes[node].range() {
                    let lead = self.point_lead(cone.apex, index);
                    if lead.gap >= known.radius_squared {
                        self.follow(lead, cone);
                    }
                }
            } else {
                self.follow(self.node_lead(cone.apex, 2 * node), cone);
                self.follow(self.node_lead(cone.apex, 2 * node + 1), cone);
            }
        }
        Ok(None)
    }

    /// Whether a point lies in the triangle on the right (0) or left (1) of the edge to `end`.
    /// Any that does is outdone by a bound of its cone, a bound of that one's cone, and so on.
    fn is_blocked(&self, apex: Point, end: Pivot, side: usize) -> bool {
        let edge = end.point - apex;
        let (length_squared, sign) = (edge.dot(edge), [-1.0, 1.0][side]);
        let outward = |pivot: &Pivot| pivot.bounds.map(|bounds| self.pivots[bounds[side]]);
        for Pivot { point, .. } in std::iter::successors(outward(&end), outward).take(MAX_BLOCKERS)
        {
            let (along, across) = (edge.dot(point - apex), edge.cross(point - apex).abs() + TINY);
            if across >= TAN_BASE_ANGLE * along || sign * orient(apex, end.point, point) <= 0.0 {
                return false;
            }
            if across < TAN_BASE_ANGLE * (length_squared * (1.0 - 1e-12) - along) {
                return true;
            }
        }
        false
    }
}

/// The position of the nearest lead. Rounded distances can tie along one ray, where the nearer
/// point must win, so a node goes before a point, and a point before those that it precedes.
#[inline(always)]
fn nearest(leads: &[Lead], points: &[Point]) -> usize {
    let (mut best, mut least) = (0, leads[0].gap);
    for (index, lead) in leads.iter().enumerate().skip(1) {
        let wins_tie = |rival: Lead| {
            let at = |lead: Lead| points[lead.index as usize];
            !rival.is_node && (lead.is_node || at(*lead).precedes(at(rival)))
        };
        let wins = (lead.gap < least) | (lead.gap == least && wins_tie(leads[best]));
        (best, least) = if wins { (index, lead.gap) } else { (best, least) };
    }
    best
}
