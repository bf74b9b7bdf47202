//! The diamond test for a point in any surroundings.
//!
//! The nearest point in a cone splits it in two. Once a cone is narrower than the base angle, the
//! points on its two sides spoil both triangles of every longer edge in it, so it has a finite
//! reach. Cones are open and tested exactly, so no edge through a point is ever found.
//!
//! Each cone hands the points and tree nodes that it has not ruled out to its halves, so no search
//! starts from scratch. The nodes are passed on unread for as long as a point is nearer than all.

use std::ops::Range;

use super::cone::{Cone, Ray};
use super::near::Known;
use super::{TAN_BASE_ANGLE, sectors};
use crate::geometry::{Edge, Point, Sites, TINY, orient};
use crate::support::control::{Poller, Stoppable};

/// How many nearer points are tried on each side of an edge. Giving up keeps the edge.
const MAX_BLOCKERS: usize = 128;
/// How many nodes a cone opens on the word of their boxes, before it pays for their hulls.
const OPENED_WITHOUT_HULLS: usize = 6;

/// A point that split a cone, and the two earlier dividers that bounded that cone.
#[derive(Clone, Copy)]
struct Divider {
    point: Point,
    sector: u32,
    bounds: Option<[usize; 2]>,
}

/// A point or a node of the tree that may hold a cone's nearest point.
#[derive(Clone, Copy)]
struct Lead {
    /// Its squared distance from the apex.
    gap: f64,
    index: u32,
}

/// What a cone hands to its halves, as parts of the two stacks.
#[derive(Clone)]
struct Leads {
    points: Range<usize>,
    nodes: Range<usize>,
    /// No node is nearer than this.
    node_gap: f64,
}

/// A cone that is yet to be searched.
struct PendingCone {
    /// The dividers on its two rays. The first cone has none, and holds every direction.
    bounds: Option<[usize; 2]>,
    /// The reach and the leads of the cone that it was split from.
    reach_squared: f64,
    leads: Leads,
    /// If that cone was convex: the ray that this one does not share with it.
    new_ray: Option<Ray>,
}

pub struct FarScan<'a> {
    sites: &'a Sites,
    dividers: Vec<Divider>,
    pending: Vec<PendingCone>,
    /// Two stacks of lists, with those of the cone in hand on top.
    points: Vec<Lead>,
    nodes: Vec<Lead>,
}

impl<'a> FarScan<'a> {
    pub fn new(sites: &'a Sites) -> Self {
        Self {
            sites,
            dividers: Vec::new(),
            pending: Vec::new(),
            points: Vec::new(),
            nodes: Vec::new(),
        }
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
        let apex = self.sites.points[origin as usize];
        self.start(apex, leaf, known);
        while edges.len() < enough
            && let Some(PendingCone { bounds, reach_squared, mut leads, new_ray }) =
                self.pending.pop()
        {
            let rays = bounds.map(|[from, to]| [&self.dividers[from], &self.dividers[to]]);
            let [from, to] = rays.map_or([apex; 2], |[from, to]| [from.point, to.point]);
            let mut cone = Cone::new(apex, from, to);
            cone.reach_squared = cone.reach_squared.min(reach_squared);
            let may_be_open = |[from, to]: [&Divider; 2]| {
                cone.may_meet_sectors([from.sector, to.sector], known.open_sectors)
            };
            if cone.reach_squared < known.radius_squared || !rays.is_none_or(may_be_open) {
                continue;
            }
            poller.poll(8 * leads.points.len())?;
            self.points.truncate(leads.points.end);
            self.nodes.truncate(leads.nodes.end);
            leads.points = self.follow_points(leads.points, &cone, new_ray);
            let Some(nearest) = self.take_nearest(&mut leads, &cone, known, poller)? else {
                continue;
            };
            let point = self.sites.points[nearest.index as usize];
            let divider = Divider { point, sector: sectors::sector_of(point - apex), bounds };
            // In a closed sector the edge might run through a near point that is not known.
            if nearest.gap >= known.radius_squared
                && apex.precedes(point)
                && known.open_sectors >> divider.sector & 1 == 1
                && self.has_empty_side(apex, divider)
            {
                edges.push([origin, nearest.index]);
            }
            let (new, reach_squared) = (self.dividers.len(), cone.reach_squared);
            self.dividers.push(divider);
            let half = |ends, ray| PendingCone {
                bounds: Some(ends),
                reach_squared,
                leads: leads.clone(),
                new_ray: cone.is_convex().then_some(ray),
            };
            match bounds {
                Some([from, to]) => {
                    self.pending.push(half([from, new], Ray::To));
                    self.pending.push(half([new, to], Ray::From));
                }
                None => self.pending.push(half([new, new], Ray::From)),
            }
        }
        Ok(())
    }

    /// The first leads are the known points, and nodes that together make up the tree.
    fn start(&mut self, apex: Point, leaf: usize, known: &Known) {
        self.pending.clear();
        self.dividers.clear();
        self.points.clear();
        self.nodes.clear();
        for &index in known.points {
            let lead = self.point_lead(apex, index as usize);
            if lead.gap < known.radius_squared {
                self.points.push(lead);
            }
        }
        // The leaf, and the sibling of each node on the way up from it.
        let path = std::iter::successors(Some(leaf), |node| Some(node / 2)).take_while(|&n| n > 1);
        for node in path.map(|node| node ^ 1).chain([leaf]) {
            self.nodes.push(self.node_lead(apex, node));
        }
        // The nodes hold no point that is nearer than the radius and yet unknown.
        let leads = Leads {
            points: 0..self.points.len(),
            nodes: 0..self.nodes.len(),
            node_gap: known.radius_squared,
        };
        self.pending.push(PendingCone {
            bounds: None,
            reach_squared: f64::INFINITY,
            leads,
            new_ray: None,
        });
    }

    #[inline(always)]
    fn point_lead(&self, apex: Point, index: usize) -> Lead {
        let gap = self.sites.points[index].distance_squared(apex);
        Lead { gap, index: index as u32 }
    }

    #[inline(always)]
    fn node_lead(&self, apex: Point, index: usize) -> Lead {
        let gap = self.sites.tree.nodes[index].gap_squared(apex, apex);
        Lead { gap, index: index as u32 }
    }

    /// Starts a top list with those of a list's points that lie in the cone.
    #[inline(always)]
    fn follow_points(
        &mut self,
        list: Range<usize>,
        cone: &Cone,
        new_ray: Option<Ray>,
    ) -> Range<usize> {
        for at in list.clone() {
            let lead = self.points[at];
            let point = || self.sites.points[lead.index as usize];
            if lead.gap <= cone.reach_squared
                && new_ray.map_or_else(|| cone.holds(point()), |ray| cone.is_past(ray, point()))
            {
                self.points.push(lead);
            }
        }
        list.end..self.points.len()
    }

    /// Adds a node to the top list, if it may meet the cone.
    #[inline(always)]
    fn follow_node(&mut self, lead: Lead, cone: &Cone) {
        if lead.gap <= cone.reach_squared
            && cone.may_meet_box(&self.sites.tree.nodes[lead.index as usize])
        {
            self.nodes.push(lead);
        }
    }

    /// Takes the cone's nearest point out of its leads, opening nodes until none can hold a nearer.
    /// Rounded distances can tie along one ray, so a node goes before a point.
    #[inline(always)]
    fn take_nearest(
        &mut self,
        leads: &mut Leads,
        cone: &Cone,
        known: &Known,
        poller: &mut Poller,
    ) -> Stoppable<Option<Lead>> {
        let Sites { tree, points, .. } = self.sites;
        let start = leads.points.start;
        // Where rounded distances tie along one ray, the nearer point is the one that precedes.
        let wins_tie =
            |a: Lead, b: Lead| points[a.index as usize].precedes(points[b.index as usize]);
        let (mut best, mut least) = nearest(&self.points[start..], wins_tie);
        if leads.node_gap <= least.min(cone.reach_squared) {
            leads.nodes.clone().for_each(|at| self.follow_node(self.nodes[at], cone));
            let first = leads.nodes.end;
            for opened in 1.. {
                poller.poll(64)?;
                let (at, gap) = nearest(&self.nodes[first..], |_, _| false);
                if first == self.nodes.len() || gap > least {
                    (leads.nodes, leads.node_gap) = (first..self.nodes.len(), gap);
                    break;
                }
                let node = self.nodes.swap_remove(first + at).index as usize;
                if opened > OPENED_WITHOUT_HULLS
                    && tree
                        .corners(node, points)
                        .is_some_and(|corners| !cone.may_meet_hull(corners))
                {
                    continue;
                }
                if !tree.is_leaf(node) {
                    self.follow_node(self.node_lead(cone.apex, 2 * node), cone);
                    self.follow_node(self.node_lead(cone.apex, 2 * node + 1), cone);
                    continue;
                }
                for index in tree.nodes[node].range() {
                    let lead = self.point_lead(cone.apex, index);
                    if (known.radius_squared..=cone.reach_squared).contains(&lead.gap)
                        && cone.holds(points[index])
                    {
                        self.points.push(lead);
                    }
                }
                (best, least) = nearest(&self.points[start..], wins_tie);
            }
        }
        let found = (start < self.points.len()).then(|| self.points.swap_remove(start + best));
        leads.points.end = self.points.len();
        Ok(found)
    }

    /// Whether the triangle on the right (0) or left (1) of the edge to `end` is empty. Any point in
    /// one is outdone by a bound of its cone, a bound of that one's cone, and so on. Along a rim one
    /// of the two chains is long, so they are followed in turns.
    fn has_empty_side(&self, apex: Point, end: Divider) -> bool {
        let edge = end.point - apex;
        let length_squared = edge.dot(edge);
        let (mut latest, mut is_blocked) = ([end; 2], [false; 2]);
        for side in (0..2 * MAX_BLOCKERS).map(|turn| turn % 2) {
            if is_blocked[side] {
                continue;
            }
            let Some(bounds) = latest[side].bounds else { return true };
            latest[side] = self.dividers[bounds[side]];
            let (point, sign) = (latest[side].point, [-1.0, 1.0][side]);
            let (along, across) = (edge.dot(point - apex), edge.cross(point - apex).abs() + TINY);
            if across >= TAN_BASE_ANGLE * along || sign * orient(apex, end.point, point) <= 0.0 {
                return true;
            }
            is_blocked[side] = across < TAN_BASE_ANGLE * (length_squared * (1.0 - 1e-12) - along);
            if is_blocked == [true; 2] {
                return false;
            }
        }
        true
    }
}

/// The position and the gap of the nearest lead.
#[inline(always)]
fn nearest(leads: &[Lead], wins_tie: impl Fn(Lead, Lead) -> bool) -> (usize, f64) {
    let (mut best, mut least) = (0, f64::INFINITY);
    for (index, &lead) in leads.iter().enumerate() {
        let wins = (lead.gap < least) | (lead.gap == least && wins_tie(lead, leads[best]));
        (best, least) = if wins { (index, lead.gap) } else { (best, least) };
    }
    (best, least)
}
