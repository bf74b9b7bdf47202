//! Convex polygon cuts (Theorem 1 of the paper): among a set V of points with h on the boundary of
//! their hull, at most 3|V| − 3 − 2h edges lie off that boundary.
//!
//! The paper gives no way to find one. This grows V from the ends of two crossing edges, each time
//! by the neighbour that leaves the cut most violated.

use std::collections::BTreeSet;

use super::rules::{FoundCuts, Interpretation, LpSolution, Rules, Selection, Separator};
use super::support::Support;
use super::{Inequality, Reason, TOLERANCE};
use crate::geometry::{Edge, Point, hull, on_segment, orient, sorted};
use crate::reduce::Patch;
use crate::support::Order;
use crate::support::control::Poller;

const MAX_POINTS: usize = 16;
/// Growth ends once the cut is this far from being violated.
const MAX_SLACK: f64 = 1.0;
const MAX_SEEDS: usize = 400;

pub const RULES: Rules = Rules {
    priority: 0,
    separate: Separator::ByComponent(separate),
    separate_small: Some(separate_small),
    read,
    select,
};

/// How many edges fit off the boundary of `count` points, `on_boundary` of which are on it.
pub fn room(count: usize, on_boundary: usize) -> usize {
    3 * count - 3 - 2 * on_boundary
}

/// Whether an edge joins two `members` and is no side of the cycle `boundary`.
pub fn counts(members: &[u32], boundary: &[u32], edge: Edge) -> bool {
    edge.iter().all(|end| members.contains(end))
        && !hull::sides(boundary).any(|side| sorted(side) == sorted(edge))
}

/// The cut on distinct points of a patch, unless they lie on one line.
fn cut(patch: &Patch, members: &[u32]) -> Option<Inequality> {
    let boundary = hull::boundary_of(&patch.points, members.to_vec())?;
    let pairs = members.iter().flat_map(|&a| members.iter().map(move |&b| [a, b]));
    let counted = pairs.filter(|&[a, b]| a < b && counts(members, &boundary, [a, b]));
    let mut edges: Vec<u32> = counted.filter_map(|edge| patch.index_of(edge)).collect();
    edges.sort_unstable();
    let mut fixed: Vec<Edge> = patch.boundary.iter().map(|&edge| sorted(edge)).collect();
    fixed.retain(|&edge| counts(members, &boundary, edge));
    fixed.sort_unstable();
    fixed.dedup();
    let inner = members.iter().copied().filter(|member| !boundary.contains(member)).collect();
    let rhs = room(members.len(), boundary.len());
    Some(Inequality {
        fixed,
        ..Inequality::at_most(Reason::Polygon { boundary, inner }, edges, rhs)
    })
}

fn read(lp: &LpSolution, selection: &Selection) -> Interpretation {
    let Selection::Points(members) = selection else { return Interpretation::Foreign };
    cut(lp.patch, members).map_or(Interpretation::Foreign, Interpretation::Cut)
}

fn select(cut: &Inequality) -> Selection {
    match &cut.reason {
        Reason::Polygon { boundary, inner } => Selection::Points([&boundary[..], inner].concat()),
        _ => Selection::all_edges(cut),
    }
}

fn separate(
    support: &Support,
    component: &[u32],
    _: &[Inequality],
    poller: &mut Poller,
) -> FoundCuts {
    grow_from_crossings(support, component, Aim::MostViolated, poller)
}

fn separate_small(support: &Support, poller: &mut Poller) -> FoundCuts {
    grow_from_crossings(support, &support.edges, Aim::FirstViolated, poller)
}

/// Which of the sets on a growth's way is wanted.
#[derive(Clone, Copy, PartialEq)]
enum Aim {
    FirstViolated,
    MostViolated,
}

fn grow_from_crossings(
    support: &Support,
    edges: &[u32],
    aim: Aim,
    poller: &mut Poller,
) -> FoundCuts {
    let patch = support.patch;
    let mut growth = Growth::new(support);
    let mut seeds: Vec<[u32; 2]> = support.crossing_pairs(edges).collect();
    let weight = |[a, b]: [u32; 2]| support.value(a) + support.value(b);
    seeds.order_by(|&a, &b| weight(b).total_cmp(&weight(a)));
    let mut found = BTreeSet::new();
    for &seed in seeds.iter().take(MAX_SEEDS) {
        poller.poll(4096)?;
        found.extend(growth.grow(seed.map(|edge| patch.edges[edge as usize]), aim));
    }
    Ok(found.iter().filter_map(|members| cut(patch, members)).collect())
}

/// How a point joins a hull: it takes the place of `hidden` sides from side `first` on. An inner
/// point hides none.
#[derive(Clone, Copy)]
struct Attachment {
    first: usize,
    hidden: usize,
}

struct Growth<'a> {
    points: &'a [Point],
    /// For each point its neighbours along used and fixed edges, with their x.
    neighbours: Vec<Vec<(u32, f64)>>,
    /// Sets that an earlier seed went through, and so leads nowhere new.
    seen: BTreeSet<Vec<u32>>,
    members: Vec<u32>,
    boundary: Vec<u32>,
    /// For each point, the x of its edges to the members.
    pull: Vec<f64>,
    pulled: Vec<u32>,
}

impl<'a> Growth<'a> {
    fn new(support: &Support<'a>) -> Self {
        let patch = support.patch;
        let mut neighbours = vec![Vec::new(); patch.points.len()];
        let used = support.edges.iter().map(|&e| (patch.edges[e as usize], support.value(e)));
        for ([a, b], value) in used.chain(patch.boundary.iter().map(|&edge| (edge, 1.0))) {
            if !neighbours[a as usize].contains(&(b, value)) {
                neighbours[a as usize].push((b, value));
                neighbours[b as usize].push((a, value));
            }
        }
        Self {
            points: &patch.points,
            neighbours,
            seen: BTreeSet::new(),
            members: Vec::new(),
            boundary: Vec::new(),
            pull: vec![0.0; patch.points.len()],
            pulled: Vec::new(),
        }
    }

    fn value(&self, a: u32, b: u32) -> f64 {
        self.neighbours[a as usize].iter().find(|(to, _)| *to == b).map_or(0.0, |link| link.1)
    }

    /// A violated set on the way from the ends of two crossing edges. A quadrilateral is
    /// only a crossing row, so it has five points or more.
    fn grow(&mut self, [[a, c], [b, d]]: [Edge; 2], aim: Aim) -> Option<Vec<u32>> {
        let at = |point: u32| self.points[point as usize];
        self.boundary =
            if orient(at(a), at(b), at(c)) > 0.0 { vec![a, b, c, d] } else { vec![a, d, c, b] };
        self.members.clear();
        self.pulled.drain(..).for_each(|point| self.pull[point as usize] = 0.0);
        [a, b, c, d].into_iter().for_each(|point| self.admit(point));
        let mut violation = self.value(a, c) + self.value(b, d) - 1.0;
        let mut best = (TOLERANCE, None);
        while self.members.len() < MAX_POINTS && violation > -MAX_SLACK {
            let Some((point, attachment, gain)) = self.best_neighbour() else { break };
            if attachment.hidden > 0 {
                self.boundary.rotate_left(attachment.first);
                self.boundary.splice(1..attachment.hidden, [point]);
            }
            self.admit(point);
            violation += gain;
            if violation > best.0 {
                best = (violation + TOLERANCE, Some(self.members.clone()));
            }
            let is_reached = aim == Aim::FirstViolated && best.1.is_some();
            if is_reached || !self.seen.insert(self.members.clone()) {
                break;
            }
        }
        best.1
    }

    fn admit(&mut self, point: u32) {
        self.members.insert(self.members.partition_point(|&member| member < point), point);
        for &(neighbour, value) in &self.neighbours[point as usize] {
            if self.pull[neighbour as usize] == 0.0 {
                self.pulled.push(neighbour);
            }
            self.pull[neighbour as usize] += value;
        }
    }

    fn best_neighbour(&self) -> Option<(u32, Attachment, f64)> {
        let outsiders = self.pulled.iter().filter(|point| !self.members.contains(point));
        let options = outsiders.map(|&point| {
            let attachment = self.attachment(point);
            (point, attachment, self.gain(point, attachment))
        });
        // Among equal gains, the point that is tied most strongly to the set.
        let merit = |&(point, _, gain): &(u32, _, f64)| gain + 1e-3 * self.pull[point as usize];
        options.max_by(|a, b| merit(a).total_cmp(&merit(b)))
    }

    fn corner(&self, index: usize) -> u32 {
        self.boundary[if index < self.boundary.len() { index } else { index - self.boundary.len() }]
    }

    fn attachment(&self, point: u32) -> Attachment {
        let at = |point: u32| self.points[point as usize];
        let count = self.boundary.len();
        let mut hidden = 0_u32;
        for side in 0..count {
            let ends = [at(self.corner(side)), at(self.corner(side + 1))];
            let turn = orient(ends[0], ends[1], at(point));
            hidden |= u32::from(turn < 0.0 || (turn == 0.0 && on_segment(ends, at(point)))) << side;
        }
        let follows_hidden = hidden << 1 | hidden >> (count - 1);
        let first = (hidden & !follows_hidden).trailing_zeros() as usize;
        Attachment { first, hidden: hidden.count_ones() as usize }
    }

    /// How much more violated the cut is with `point`.
    fn gain(&self, point: u32, Attachment { first, hidden }: Attachment) -> f64 {
        let pull = self.pull[point as usize];
        if hidden == 0 {
            return pull - 3.0;
        }
        let sides = first..first + hidden;
        let inside: f64 =
            sides.map(|side| self.value(self.corner(side), self.corner(side + 1))).sum();
        let new_sides =
            self.value(point, self.corner(first)) + self.value(point, self.corner(first + hidden));
        pull + inside - new_sides - (2 * hidden - 1) as f64
    }
}
