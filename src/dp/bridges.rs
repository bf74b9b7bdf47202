//! Bridges from holes. No point's edges leave a gap of 180°, so where a face holds a half-plane round
//! a corner of a hole, every triangulation has one of the chords into that half-plane.

use std::ops::Range;

use crate::geometry::{Point, orient, sorted};
use crate::reduce::Face;
use crate::support::control::{Poller, Stoppable};

/// A chord from a corner of a hole to a corner of another cycle.
#[derive(Clone, Copy)]
pub struct Bridge {
    pub from: u32,
    pub to: u32,
}

pub struct Bridges {
    /// For each hole, chords of which every triangulation has one. Following them never leads in a circle.
    pub of_hole: Vec<Vec<Bridge>>,
    /// For each hole, how many routes along them lead to the outer cycle.
    pub routes: Vec<f64>,
}

impl Bridges {
    /// Takes the holes one by one, each time the one with the fewest routes through those before it.
    /// `None` as soon as a hole needs more than `most_routes`.
    pub fn choose(
        points: &[Point],
        face: Face,
        most_routes: f64,
        poller: &mut Poller,
    ) -> Stoppable<Option<Self>> {
        let count = face.holes.len();
        let mut chords_at = vec![Vec::new(); face.boundary.len()];
        for &[a, b] in face.chords {
            chords_at[a as usize].push(b);
            chords_at[b as usize].push(a);
        }
        let choices: Vec<_> =
            (0..count).map(|hole| choices(points, face, hole, &chords_at)).collect();
        let mut chosen =
            Self { of_hole: vec![Vec::new(); count], routes: vec![f64::INFINITY; count] };
        let mut waiting: Vec<usize> = (0..count).collect();
        while !waiting.is_empty() {
            poller.poll(4 * face.chords.len())?;
            let routes_from =
                |bridge: &Bridge| hole_of(face, bridge.to).map_or(1.0, |hole| chosen.routes[hole]);
            let offers = waiting.iter().flat_map(|&hole| {
                choices[hole].iter().map(move |bridges| {
                    (bridges.iter().map(routes_from).sum::<f64>(), hole, bridges)
                })
            });
            // The leftmost hole that waits always has a finite count, by its bridges to the left.
            let (routes, hole, bridges) =
                offers.min_by(|a, b| a.0.total_cmp(&b.0)).expect("each hole has four sides");
            if routes > most_routes {
                return Ok(None);
            }
            (chosen.routes[hole], chosen.of_hole[hole]) = (routes, bridges.clone());
            waiting.retain(|&other| other != hole);
        }
        Ok(Some(chosen))
    }
}

/// The hole that a corner is on, unless it is on the outer cycle.
pub fn hole_of(face: Face, corner: u32) -> Option<usize> {
    face.holes.partition_point(|&start| start <= corner).checked_sub(1)
}

pub fn corners_of(face: Face, hole: usize) -> Range<u32> {
    face.holes[hole]..face.holes.get(hole + 1).copied().unwrap_or(face.boundary.len() as u32)
}

/// The chords from the first point among `corners` to points before it, lower corner first,
/// with the plane turned by so many right angles.
pub fn chords_back(
    points: &[Point],
    face: Face,
    corners: Range<u32>,
    turns: usize,
) -> impl Iterator<Item = [u32; 2]> {
    // Unlike −y, 0 − y is never −0.
    let turn = |Point { x, y }, _| Point { x: 0.0 - y, y: x };
    let at = move |corner: u32| (0..turns).fold(points[face.point_at(corner) as usize], turn);
    let first = corners.map(at).min_by(|a, b| a.order(*b)).expect("a hole has a corner");
    let leads_back = move |from: u32, to: u32| at(from) == first && at(to).precedes(first);
    face.chords
        .iter()
        .filter(move |&&[a, b]| leads_back(a, b) || leads_back(b, a))
        .map(|&c| sorted(c))
}

/// The half-planes beyond the hole's four extreme points, and those along the sides at each corner
/// that juts into the face. A half-plane with a chord back to the hole is of no use.
fn choices(points: &[Point], face: Face, hole: usize, chords_at: &[Vec<u32>]) -> Vec<Vec<Bridge>> {
    let corners = corners_of(face, hole);
    let chords_from = |from: u32| chords_at[from as usize].iter().map(move |&to| [from, to]);
    let own_chords: Vec<[u32; 2]> = corners.clone().flat_map(chords_from).collect();
    let face = Face { chords: &own_chords, ..face };
    let outwards = |[a, b]: [u32; 2]| {
        if corners.contains(&a) { Bridge { from: a, to: b } } else { Bridge { from: b, to: a } }
    };
    let mut choices: Vec<Vec<Bridge>> = (0..4)
        .map(|turns| chords_back(points, face, corners.clone(), turns).map(outwards).collect())
        .collect();
    let at = |corner: u32| points[face.point_at(corner) as usize];
    for from in corners.clone().filter(|_| corners.len() > 1) {
        let before = at(if from == corners.start { corners.end - 1 } else { from - 1 });
        let after = at(if from + 1 == corners.end { corners.start } else { from + 1 });
        if orient(before, at(from), after) > 0.0 {
            continue;
        }
        for [a, b] in [[before, at(from)], [at(from), after]] {
            let beyond = chords_at[from as usize].iter().filter(|&&to| orient(a, b, at(to)) > 0.0);
            if !beyond.clone().any(|to| corners.contains(to)) {
                choices.push(beyond.map(|&to| Bridge { from, to }).collect());
            }
        }
    }
    choices
}
