//! Faces with holes. The first point of any hole must have an edge back to the outer cycle.
//! Cutting along that edge leaves one hole fewer, so each such edge is tried in turn.

use std::ops::Range;

use super::annulus::Annulus;
use crate::geometry::{Edge, Point, hull, sorted, weight};
use crate::reduce::Face;
use crate::support::control::{Poller, Stoppable};

/// From this many chords on, it pays to choose the side from which to reach the holes.
const WIDE_FACE: usize = 20_000;

// A rough model of an LP's time, in steps of the recurrence's inner loop. These are rules of thumb,
// not theorems. They only choose the solver, so a change moves stored steps but never a weight.

/// What any LP costs. Below this much work, dynamic programming is too quick to be worth avoiding.
const LP_SETUP_STEPS: f64 = 3e7;
/// A small LP is quadratic: its pivots grow with the triangles, and each pivot visits them all.
const LP_STEPS_PER_PAIR: f64 = 0.05;
/// A large LP is sifted, and takes about this long for each triangle.
const LP_STEPS_PER_TRIANGLE: f64 = 2e4;
/// The memory budget refuses a larger LP, so past this size dynamic programming may take longer.
const LP_MAX_TRIANGLES: f64 = 1e6;
/// Cutting a face open copies and sorts its chords.
const STEPS_PER_CHORD: f64 = 8.0;

/// The inner edges of the lightest triangulation, if there is one.
pub fn solve(points: &[Point], face: Face, poller: &mut Poller) -> Stoppable<Option<Vec<Edge>>> {
    let annulus =
        if face.holes.len() == 1 { Some(Annulus::new(points, face, poller)?) } else { None };
    let all_holes = face.holes[0]..face.boundary.len() as u32;
    let bridges = |turns| {
        chords_back(points, face, all_holes.clone(), turns).filter(|chord| chord[0] < face.holes[0])
    };
    // On the rim of a wide gap, the side that faces away from it has by far the fewest.
    let turns = if face.chords.len() > WIDE_FACE {
        (0..4).min_by_key(|&turns| bridges(turns).count()).expect("there are four sides")
    } else {
        0
    };
    let (mut best, mut to_beat) = (None, f64::INFINITY);
    for bridge in bridges(turns) {
        let found = match &annulus {
            Some(annulus) => annulus.through(bridge, to_beat, poller)?,
            None => solve_cut_open(points, face, bridge, poller)?,
        };
        if let Some((edges, weight)) = found
            && weight < to_beat
        {
            (best, to_beat) = (Some(edges), weight);
        }
    }
    Ok(best)
}

/// Whether trying every bridge of every hole takes fewer steps than an LP is likely to.
pub fn are_few_enough(points: &[Point], face: Face) -> bool {
    let chords = face.chords.len() as f64;
    let triangles = chords * chords / face.boundary.len() as f64;
    let mut steps = STEPS_PER_CHORD * chords + triangles;
    for hole in 0..face.holes.len() {
        let bridges = chords_back(points, face, corners_of(face, hole), 0).count();
        steps *= bridges.max(2) as f64;
        if steps > lp_steps(triangles) {
            return false;
        }
    }
    true
}

/// Whether this many steps are fewer than the face's LP is likely to take.
pub fn beat_lp(steps: f64, face: Face) -> bool {
    steps <= lp_steps((face.chords.len() as f64).powi(2) / face.boundary.len() as f64)
}

fn lp_steps(triangles: f64) -> f64 {
    let mut per_triangle = LP_STEPS_PER_PAIR * triangles;
    if triangles < LP_MAX_TRIANGLES {
        per_triangle = per_triangle.min(LP_STEPS_PER_TRIANGLE);
    }
    LP_SETUP_STEPS + per_triangle * triangles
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

fn solve_cut_open(
    points: &[Point],
    face: Face,
    [outer, inner]: [u32; 2],
    poller: &mut Poller,
) -> Stoppable<Option<(Vec<Edge>, f64)>> {
    poller.poll(8 * face.chords.len())?;
    let joined = face.holes.partition_point(|&start| start <= inner) - 1;
    let hole = corners_of(face, joined);
    let round_hole = (inner..hole.end).chain(hole.start..inner + u32::from(hole.len() > 1));
    let merged: Vec<u32> = (0..=outer).chain(round_hole).chain(outer..face.holes[0]).collect();
    let others = (0..face.holes.len()).filter(|&other| other != joined);
    let cycles =
        std::iter::once(merged).chain(others.map(|other| corners_of(face, other).collect()));

    let (mut boundary, mut holes) = (Vec::new(), Vec::new());
    let mut copies = vec![Vec::new(); face.boundary.len()];
    for cycle in cycles {
        if !boundary.is_empty() {
            holes.push(boundary.len() as u32);
        }
        for side in hull::sides(&cycle) {
            copies[side[0] as usize].push(boundary.len() as u32);
            boundary.push(side.map(|corner| face.point_at(corner)));
        }
    }
    // The bridge splits two corners. Their chords go to both halves, and fit only one.
    let mut chords = Vec::with_capacity(face.chords.len());
    for &[a, b] in face.chords.iter().filter(|&&chord| sorted(chord) != [outer, inner]) {
        for &new_a in &copies[a as usize] {
            chords.extend(copies[b as usize].iter().map(|&new_b| [new_a, new_b]));
        }
    }
    let found =
        solve(points, Face { boundary: &boundary, holes: &holes, chords: &chords }, poller)?;
    Ok(found.map(|mut edges| {
        edges.push([face.point_at(outer), face.point_at(inner)]);
        let total = weight(points, edges.iter().copied());
        (edges, total)
    }))
}
