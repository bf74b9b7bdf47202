//! A face with several holes, as one polygon. Trying every choice of bridges would multiply their
//! counts over all holes, though a triangle touches three at most.
//!
//! So take a tour round the outer cycle that crosses every bridge, goes round the hole there in the
//! same way, and comes back. It meets a hole once for each route to it. A triangulation, cut open
//! along its own bridges, is a polygon whose corners are some of the tour's stops, in order. The
//! polygon recurrence finds the best of those, if a side may skip the bridges that are not used.
//! No hole can be taken twice, as the triangles cover the face once, and none can be missed, as no
//! triangle may hold one.

use std::cmp::Ordering;

use super::arcs::{Arcs, Chain};
use super::bridges::{Bridge, Bridges, corners_of, hole_of};
use crate::geometry::{Edge, Point, orient};
use crate::reduce::Face;
use crate::support::Order;
use crate::support::control::{Poller, Stoppable};

/// Each triangle is tested against each hole.
const MAX_HOLES: usize = 200;
/// At 32 bytes each: 8 in the tour, 8 in the recurrence's sorted copy, and 16 for an arc.
const MAX_CHORDS: usize = 25_000_000;
const MAX_STOPS: f64 = 1e6;

// A rough model of an LP's time, in steps of the recurrence's inner loop. These are rules of thumb,
// not theorems. They only choose the solver, and never a weight.

/// What any LP costs. Below this much work, dynamic programming is too quick to be worth avoiding.
const LP_SETUP_STEPS: f64 = 3e7;
/// A small LP is quadratic: its pivots grow with the triangles, and each pivot visits them all.
const LP_STEPS_PER_PAIR: f64 = 0.05;
/// A large LP is sifted, and takes about this long for each triangle.
const LP_STEPS_PER_TRIANGLE: f64 = 2e4;
/// The memory budget refuses a larger LP, so past this size dynamic programming may take longer.
const LP_MAX_TRIANGLES: f64 = 1e6;

/// One corner on one lap round a cycle. The tour stops there again after each bridge from it.
#[derive(Clone, Copy)]
struct Visit {
    corner: u32,
    /// The first visit of its lap.
    lap: u32,
    /// The visit at the other end of the side that leaves it. After a lap, that is over the bridge.
    next: Option<u32>,
    /// For the first visit of a hole's lap, the one at the other end of the bridge.
    bridged_from: Option<u32>,
}

pub struct Tour<'a> {
    points: &'a [Point],
    face: Face<'a>,
    visits: Vec<Visit>,
    /// The visit of each stop, in the tour's order.
    stops: Vec<u32>,
    /// The face's chords and sides, between all the stops that they can join.
    chords: Vec<[u32; 2]>,
}

impl<'a> Tour<'a> {
    /// `None` if the tour would be too long.
    pub fn plan(
        points: &'a [Point],
        face: Face<'a>,
        poller: &mut Poller,
    ) -> Stoppable<Option<Self>> {
        if face.holes.len() > MAX_HOLES || face.chords.len() > MAX_CHORDS {
            return Ok(None);
        }
        let bridges = Bridges::choose(points, face, MAX_STOPS, poller)?;
        Ok(bridges.and_then(|bridges| Self::over(bridges, points, face)))
    }

    fn over(bridges: Bridges, points: &'a [Point], face: Face<'a>) -> Option<Self> {
        let laps = bridges.routes.iter().enumerate();
        let stops = laps.map(|(hole, routes)| routes * (corners_of(face, hole).len() + 2) as f64);
        if stops.sum::<f64>() > MAX_STOPS {
            return None;
        }
        let mut arriving = vec![Vec::new(); face.boundary.len()];
        for bridge in bridges.of_hole.concat() {
            arriving[bridge.to as usize].push(bridge);
        }
        let mut tour =
            Self { points, face, visits: Vec::new(), stops: Vec::new(), chords: Vec::new() };
        tour.add_lap(&Vec::from_iter(0..face.holes[0]), None, &arriving);
        tour.chords = tour.chords_between_stops()?;
        Some(tour)
    }

    /// Whether this is likely to be quicker than the face's LP.
    pub fn beats_lp(&self) -> bool {
        let triangles = (self.face.chords.len() as f64).powi(2) / self.face.boundary.len() as f64;
        let mut per_triangle = LP_STEPS_PER_PAIR * triangles;
        if triangles < LP_MAX_TRIANGLES {
            per_triangle = per_triangle.min(LP_STEPS_PER_TRIANGLE);
        }
        self.steps() <= LP_SETUP_STEPS + per_triangle * triangles
    }

    /// The recurrence takes at most a step for each pair of a chord to a stop and one onward from it.
    fn steps(&self) -> f64 {
        let mut counts = vec![[0.0, 0.0]; self.stops.len()];
        for &[a, b] in &self.chords {
            counts[a.max(b) as usize][0] += 1.0;
            counts[a.min(b) as usize][1] += 1.0;
        }
        counts.iter().map(|[arriving, onward]| arriving * onward).sum()
    }

    /// Adds the inner edges of the face's lightest triangulation to `edges`, if it has one.
    pub fn solve(&self, edges: &mut Vec<Edge>, poller: &mut Poller) -> Stoppable<bool> {
        let (mut arcs, last) = (Arcs::default(), self.stops.len() as u32 - 1);
        let corners = self.stops.iter().map(|&visit| self.point_of(visit));
        arcs.solve_chain(self, corners, self.chords.iter().copied().chain([[0, last]]), poller)?;
        let Some(whole) = arcs.find(0, last) else { return Ok(false) };
        arcs.arcs_under(0, whole, |ends| {
            let [from, to] = ends.map(|stop| self.stops[stop as usize]);
            // That leaves the chords, and each bridge on the way in.
            if self.visits[from as usize].next != Some(to) {
                edges.push(
                    [from, to].map(|visit| self.face.point_at(self.visits[visit as usize].corner)),
                );
            }
        });
        Ok(true)
    }

    fn point_at(&self, corner: u32) -> Point {
        self.points[self.face.point_at(corner) as usize]
    }

    fn point_of(&self, visit: u32) -> Point {
        self.point_at(self.visits[visit as usize].corner)
    }

    /// Goes round these corners, and over the bridges that arrive at each.
    fn add_lap(&mut self, corners: &[u32], bridged_from: Option<u32>, arriving: &[Vec<Bridge>]) {
        let lap = self.visits.len() as u32;
        let last = lap + corners.len() as u32 - 1;
        self.visits.extend((lap..).zip(corners).map(|(visit, &corner)| Visit {
            corner,
            lap,
            next: if visit < last { Some(visit + 1) } else { bridged_from },
            bridged_from: bridged_from.filter(|_| visit == lap),
        }));
        for (visit, &corner) in (lap..).zip(corners) {
            let before = if visit > lap { visit - 1 } else { bridged_from.unwrap_or(last) };
            let after = self.visits[visit as usize].next.unwrap_or(lap);
            let [before, here, after] = [before, visit, after].map(|visit| self.point_of(visit));
            let order = |a: Point, b: Point| clockwise_from(before, here, a, b);
            // A hole's own bridge splits its corner in two, and each part takes its share.
            let mut bridges = arriving[corner as usize].clone();
            bridges.retain(|bridge| order(self.point_at(bridge.from), after).is_lt());
            bridges.order_by(|a, b| order(self.point_at(a.from), self.point_at(b.from)));
            self.stops.push(visit);
            for Bridge { from, .. } in bridges {
                let hole = corners_of(
                    self.face,
                    hole_of(self.face, from).expect("a bridge leaves a hole"),
                );
                // A lone point has no sides to go round.
                let end = if hole.len() > 1 { from + 1 } else { from };
                self.add_lap(
                    &Vec::from_iter((from..hole.end).chain(hole.start..end)),
                    Some(visit),
                    arriving,
                );
                self.stops.push(visit);
            }
        }
    }

    /// `None` if there are too many.
    fn chords_between_stops(&self) -> Option<Vec<[u32; 2]>> {
        let mut stops_at = vec![Vec::new(); self.face.boundary.len()];
        let mut stops_of = vec![Vec::new(); self.visits.len()];
        for (stop, &visit) in (0..).zip(&self.stops) {
            stops_at[self.visits[visit as usize].corner as usize].push(stop);
            stops_of[visit as usize].push(stop);
        }
        let lap_of = |stop: u32| self.visits[self.stops[stop as usize] as usize].lap;
        let mut chords = Vec::new();
        for &[a, b] in self.face.chords {
            let is_on_one_cycle = hole_of(self.face, a) == hole_of(self.face, b);
            for &from in &stops_at[a as usize] {
                let mut others = &stops_at[b as usize][..];
                if is_on_one_cycle {
                    // A triangulation takes just one lap round a hole, so both ends are on that lap.
                    others = &others[others.partition_point(|&to| lap_of(to) < lap_of(from))..];
                    others = &others[..others.partition_point(|&to| lap_of(to) == lap_of(from))];
                }
                chords.extend(others.iter().map(|&to| [from, to]));
                if chords.len() > MAX_CHORDS {
                    return None;
                }
            }
        }
        // A side may skip bridges, so it joins any stop of one visit to any stop of the other.
        for (visit, stops) in self.visits.iter().zip(&stops_of) {
            for other in visit.next.into_iter().chain(visit.bridged_from) {
                let others = &stops_of[other as usize];
                chords.extend(
                    stops.iter().flat_map(|&from| others.iter().map(move |&to| [from, to])),
                );
            }
            if chords.len() > MAX_CHORDS {
                return None;
            }
        }
        Some(chords)
    }
}

impl Chain for Tour<'_> {
    /// A bridge is paid for on the way in.
    fn side_cost(&self, from: u32, to: u32) -> Option<f64> {
        let [from, to] = [from, to].map(|stop| self.stops[stop as usize]);
        if self.visits[to as usize].bridged_from == Some(from) {
            return Some(self.point_of(from).distance(self.point_of(to)));
        }
        (self.visits[from as usize].next == Some(to)).then_some(0.0)
    }

    fn allows(&self, [a, b, c]: [Point; 3]) -> bool {
        let holds = |p: Point| [[a, b], [b, c], [c, a]].iter().all(|&[u, v]| orient(u, v, p) > 0.0);
        !self.face.holes.iter().any(|&corner| holds(self.point_at(corner)))
    }
}

/// The order of two directions from `centre`, turning clockwise from `start`, which itself comes last.
fn clockwise_from(start: Point, centre: Point, a: Point, b: Point) -> Ordering {
    // Right of the line to `start`, straight away from it, left of it, and `start` itself.
    let part = |point: Point| match orient(centre, start, point) {
        _ if point == start => 3,
        turn if turn > 0.0 => 2,
        0.0 => 1,
        _ => 0,
    };
    let turn = || orient(centre, a, b).partial_cmp(&0.0).expect("a turn is never NaN");
    part(a).cmp(&part(b)).then_with(turn)
}
