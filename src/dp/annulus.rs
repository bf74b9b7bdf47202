//! A face with one hole. Its triangulation is a ring of spokes between the two cycles, with a cap
//! under each chord that joins neighbouring spokes. One table per cycle holds every cap, and the
//! ring is a shortest path from a spoke round to itself.

use super::arcs::{Arc, Arcs};
use super::bridges::{chords_back, corners_of};
use crate::geometry::{Edge, Point, orient};
use crate::reduce::Face;
use crate::support::control::{Poller, Stoppable};

/// One of the two cycles, numbered counter-clockwise round the hole.
struct Rim {
    points: Vec<u32>,
    /// Over the cycle laid out twice, so that caps may pass its first corner.
    caps: Arcs,
}

impl Rim {
    /// The face lies right of the hole's rim, so that is solved in a mirror: `handedness` is −1.
    fn new(
        all: &[Point],
        points: Vec<u32>,
        chords: impl Iterator<Item = [u32; 2]>,
        handedness: f64,
        poller: &mut Poller,
    ) -> Stoppable<Self> {
        let count = points.len() as u32;
        let corners = points.iter().chain(&points).map(|&point| all[point as usize]);
        let corners = corners.map(|Point { x, y }| Point { x: handedness * x, y });
        let laid_out = chords.flat_map(|[a, b]| {
            let (low, high) = (a.min(b), a.max(b));
            [[low, high], [high, low + count], [low + count, high + count]]
        });
        let mut caps = Arcs::default();
        caps.solve(corners, laid_out, poller)?;
        Ok(Self { points, caps })
    }

    fn len(&self) -> u32 {
        self.points.len() as u32
    }

    fn point(&self, corner: u32) -> u32 {
        self.points[(corner % self.len()) as usize]
    }

    fn add_cap(&self, from: u32, arc: Arc, edges: &mut Vec<Edge>) {
        let mut add = |chord: [u32; 2]| edges.push(chord.map(|corner| self.point(corner)));
        if from + 1 < arc.to {
            add([from, arc.to]);
        }
        self.caps.chords_under(from, arc, add);
    }
}

/// A spoke on the way round, by how far it is from the first along each rim.
#[derive(Clone, Copy)]
struct Stop {
    progress: [u32; 2],
    ends: Edge,
    length: f64,
    cost: f64,
    arrival: Option<Arrival>,
}

/// How the shortest path reaches a stop: from an earlier one, by an arc along one rim.
#[derive(Clone, Copy)]
struct Arrival {
    before: usize,
    rim: usize,
    arc: Arc,
}

/// The inner edges of the lightest triangulation, if there is one. The hole's extreme point in any
/// direction has a spoke that way, so each of those is tried as the first.
pub fn solve(points: &[Point], face: Face, poller: &mut Poller) -> Stoppable<Option<Vec<Edge>>> {
    let annulus = Annulus::new(points, face, poller)?;
    // On the rim of a wide gap, the side that faces away from it has by far the fewest.
    let sides = (0..4).map(|turns| chords_back(points, face, corners_of(face, 0), turns).collect());
    let spokes: Vec<[u32; 2]> = sides.min_by_key(Vec::len).expect("there are four sides");
    let (mut best, mut to_beat) = (None, f64::INFINITY);
    for spoke in spokes {
        if let Some((edges, weight)) = annulus.through(spoke, to_beat, poller)? {
            (best, to_beat) = (Some(edges), weight);
        }
    }
    Ok(best)
}

struct Annulus<'a> {
    points: &'a [Point],
    /// The outer cycle and the hole's. Every pair below is in this order.
    rims: [Rim; 2],
    /// For each outer corner, the hole's corners that it has a spoke to.
    spokes: Vec<Vec<u32>>,
}

impl<'a> Annulus<'a> {
    fn new(points: &'a [Point], face: Face, poller: &mut Poller) -> Stoppable<Self> {
        let (split, last) = (face.holes[0], face.boundary.len() as u32 - 1);
        let on_outer = face.chords.iter().copied().filter(|chord| chord.iter().all(|&c| c < split));
        let on_hole = face.chords.iter().filter(|chord| chord.iter().all(|&c| c >= split));
        let on_hole = on_hole.map(|chord| chord.map(|corner| last - corner));
        let outer = (0..split).map(|corner| face.point_at(corner)).collect();
        let hole = (split..=last).rev().map(|corner| face.point_at(corner)).collect();
        let rims = [
            Rim::new(points, outer, on_outer, 1.0, poller)?,
            Rim::new(points, hole, on_hole, -1.0, poller)?,
        ];
        let mut spokes = vec![Vec::new(); split as usize];
        for &[a, b] in face.chords.iter().filter(|[a, b]| (*a < split) != (*b < split)) {
            spokes[a.min(b) as usize].push(last - a.max(b));
        }
        Ok(Self { points, rims, spokes })
    }

    /// The lightest triangulation with the spoke between two of the face's corners, and its
    /// weight, if that is below `to_beat`.
    #[inline(never)]
    fn through(
        &self,
        [outer, hole]: [u32; 2],
        to_beat: f64,
        poller: &mut Poller,
    ) -> Stoppable<Option<(Vec<Edge>, f64)>> {
        let first = [outer, self.rims[0].len() + self.rims[1].len() - 1 - hole];
        // A lone point has no sides to walk along.
        let hole_sides = if self.rims[1].len() > 1 { self.rims[1].len() } else { 0 };
        let lap = [self.rims[0].len(), hole_sides];
        let (mut stops, starts) = self.stops(first, lap);
        poller.poll(8 * stops.len())?;
        let corner =
            |stop: &Stop, rim: usize| (first[rim] + stop.progress[rim]) % self.rims[rim].len();
        let at = |point: u32| self.points[point as usize];
        stops[0].cost = 0.0;
        for index in 0..stops.len() {
            let stop = stops[index];
            if stop.cost >= to_beat {
                continue;
            }
            for rim in 0..2 {
                let from = corner(&stop, rim);
                poller.poll(self.rims[rim].caps.from(from).len())?;
                for &arc in self.rims[rim].caps.from(from) {
                    let mut progress = stop.progress;
                    progress[rim] += arc.to - from;
                    if progress[rim] > lap[rim] {
                        break;
                    }
                    let layer = starts[progress[0] as usize]..starts[progress[0] as usize + 1];
                    let layer = &mut stops[layer];
                    let Ok(found) = layer.binary_search_by_key(&progress[1], |s| s.progress[1])
                    else {
                        continue;
                    };
                    let next = &mut layer[found];
                    let cost = stop.cost + arc.cost + next.length;
                    if cost < next.cost
                        && orient(at(stop.ends[0]), at(next.ends[rim]), at(stop.ends[1])) > 0.0
                    {
                        (next.cost, next.arrival) =
                            (cost, Some(Arrival { before: index, rim, arc }));
                    }
                }
            }
        }
        let Some(mut stop) = stops.last().filter(|last| last.cost < to_beat) else {
            return Ok(None);
        };
        let (mut edges, weight) = (Vec::new(), stop.cost);
        while let Some(Arrival { before, rim, arc }) = stop.arrival {
            edges.push(stop.ends);
            stop = &stops[before];
            self.rims[rim].add_cap(corner(stop, rim), arc, &mut edges);
        }
        Ok(Some((edges, weight)))
    }

    /// Every spoke in order of progress, from `first` to itself a lap on, and where those at each
    /// step along the outer rim start.
    fn stops(&self, first: [u32; 2], lap: [u32; 2]) -> (Vec<Stop>, Vec<usize>) {
        let [outer, hole] = &self.rims;
        let (mut stops, mut starts) = (Vec::<Stop>::new(), vec![0]);
        for along in 0..=lap[0] {
            let (corner, start) = ((first[0] + along) % outer.len(), stops.len());
            for &inner in &self.spokes[corner as usize] {
                let ends = [outer.point(corner), hole.point(inner)];
                let length = crate::geometry::length(self.points, ends);
                let within = (inner + hole.len() - first[1]) % hole.len();
                for within in (within..=lap[1]).step_by(hole.len() as usize) {
                    let progress = [along, within];
                    stops.push(Stop { progress, ends, length, cost: f64::INFINITY, arrival: None });
                }
            }
            stops[start..].sort_unstable_by_key(|stop| stop.progress[1]);
            starts.push(stops.len());
        }
        (stops, starts)
    }
}
