//! Looks for the least change that gives a run more to show: another setting, or else a few points.

use serde::Deserialize;

use crate::geometry::Point;
use crate::run::event::Event;
use crate::run::{Options, Solver};
use crate::support::control::Control;
use crate::support::{Error, Order};

/// How many changes of each size are tried. The larger a set, the fewer: see `EFFORT`.
const TRIES_PER_SIZE: usize = 40;
/// The squared point counts of all the runs that are tried add up to at most this.
const EFFORT: usize = 600_000;
/// A run that has not branched after this many rounds is too long to lead a learner to it.
const MAX_ROUNDS: usize = 30;
/// No change moves or adds more points than this.
const MOST_CHANGED: usize = 3;
/// A changed point keeps this share of the set's mean spacing from every other.
const CLEARANCE: f64 = 0.25;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
pub enum Goal {
    /// A round has a fractional edge.
    Fractions,
    Branch,
}

/// A problem whose run reaches the goal.
pub struct Harder {
    /// Any new points come last.
    pub points: Vec<[f64; 2]>,
    /// Which of the given settings it is run under.
    pub setting: usize,
    /// The index of the step that reaches the goal.
    pub step: usize,
}

#[derive(Clone, Copy)]
enum Change {
    /// Moves this many neighbours, each by about the distance between them.
    Nudge(usize),
    /// Makes a rough ring of this many neighbours, whose diagonals then compete.
    Ring(usize),
    /// Adds points to make such a ring with the nearest.
    Add,
}

/// The smallest first.
const CHANGES: [Change; 7] = {
    use Change::{Add, Nudge, Ring};
    [Nudge(1), Nudge(1), Nudge(2), Nudge(MOST_CHANGED), Ring(6), Ring(7), Add]
};

/// Tries each of the settings on the points as they are, and only then changes the points.
/// `None` if nothing that was tried will do.
pub fn harder(
    points: &[[f64; 2]],
    settings: &[Options],
    goal: Goal,
) -> Result<Option<Harder>, Error> {
    for options in settings {
        Solver::new(points, options, Control::default())?;
    }
    let places: Vec<Point> = points.iter().map(|&[x, y]| Point { x, y }).collect();
    let effort_per_try = CHANGES.len() * settings.len() * points.len() * points.len();
    let tries = (EFFORT / effort_per_try.max(1)).clamp(1, TRIES_PER_SIZE);
    let mut dice = Dice(points.len() as u64);
    let changed_sets = CHANGES
        .into_iter()
        .flat_map(|change| std::iter::repeat_n(change, tries))
        .filter_map(|change| (0..tries).find_map(|_| changed(&places, change, &mut dice)));
    Ok(std::iter::once(points.to_vec()).chain(changed_sets).find_map(|points| {
        settings.iter().enumerate().find_map(|(setting, options)| {
            let step = step_that_reaches(&points, options, goal)?;
            Some(Harder { points: points.clone(), setting, step })
        })
    }))
}

fn step_that_reaches(points: &[[f64; 2]], options: &Options, goal: Goal) -> Option<usize> {
    let mut solver = Solver::new(points, options, Control::default()).ok()?;
    for (index, step) in std::iter::from_fn(|| solver.step().ok()?).enumerate() {
        match (step.event, goal) {
            (Event::Round { nodes, .. }, Goal::Fractions)
                if nodes.iter().any(|node| node.fractional > 0) =>
            {
                return Some(index);
            }
            (Event::Branch { .. }, Goal::Branch) => return Some(index),
            (Event::Round { round: MAX_ROUNDS, .. } | Event::Lift { .. }, _) => return None,
            _ => {}
        }
    }
    None
}

/// `None` if the change does not fit, or would put two points nearly on top of each other.
fn changed(points: &[Point], change: Change, dice: &mut Dice) -> Option<Vec<[f64; 2]>> {
    let start = points[(dice.roll() * points.len() as f64) as usize];
    let mut near: Vec<usize> = (0..points.len()).collect();
    near.order_by(|&a, &b| points[a].distance(start).total_cmp(&points[b].distance(start)));
    let spacing = mean_spacing(points);
    let moves: Vec<(usize, Point)> = match change {
        Change::Nudge(count) => {
            let nudge = |&at: &usize| {
                (at, towards(points[at], dice.direction(), (0.2 + 0.6 * dice.roll()) * spacing))
            };
            near[..count].iter().map(nudge).collect()
        }
        Change::Ring(count) => {
            let mut members = near.get(..count)?.to_vec();
            let (centre, radius) = rough_circle(points, &members);
            let misfit = |at: usize| (points[at].distance(centre) - radius).abs();
            members.order_by(|&a, &b| misfit(b).total_cmp(&misfit(a)));
            let onto_ring = |&at: &usize| {
                let outward = towards(points[at] - centre, dice.direction(), 0.6 * radius);
                (at, towards(centre, outward, radius))
            };
            members[..MOST_CHANGED].iter().map(onto_ring).collect()
        }
        Change::Add => {
            let (centre, radius) = rough_circle(points, &near[..points.len().min(4)]);
            let fresh = points.len()..points.len() + MOST_CHANGED;
            fresh.map(|at| (at, towards(centre, dice.direction(), radius))).collect()
        }
    };
    let mut result = points.to_vec();
    for &(at, place) in &moves {
        let place = Point { x: tidy(place.x, spacing), y: tidy(place.y, spacing) };
        if at < result.len() { result[at] = place } else { result.push(place) }
    }
    let is_clear = |&(at, _): &(usize, Point)| {
        (0..result.len())
            .all(|other| other == at || result[other].distance(result[at]) > CLEARANCE * spacing)
    };
    moves.iter().all(is_clear).then(|| result.iter().map(|point| [point.x, point.y]).collect())
}

/// How far apart the points would be in a square grid as large as they are.
fn mean_spacing(points: &[Point]) -> f64 {
    let extent = |part: fn(&Point) -> f64| {
        let values = points.iter().map(part);
        values.clone().fold(f64::MIN, f64::max) - values.fold(f64::MAX, f64::min)
    };
    extent(|point| point.x).max(extent(|point| point.y)) / (points.len() as f64).sqrt()
}

/// The members' centroid, and their mean distance from it.
fn rough_circle(points: &[Point], members: &[usize]) -> (Point, f64) {
    let mean = |part: &dyn Fn(Point) -> f64| {
        members.iter().map(|&at| part(points[at])).sum::<f64>() / members.len() as f64
    };
    let centre = Point { x: mean(&|point| point.x), y: mean(&|point| point.y) };
    (centre, mean(&|point| point.distance(centre)))
}

fn towards(from: Point, direction: Point, distance: f64) -> Point {
    let scale = distance / direction.distance(Point::default());
    Point { x: from.x + scale * direction.x, y: from.y + scale * direction.y }
}

/// A direction, about `turn` of the way round. Sines would differ between platforms.
fn around(turn: f64) -> Point {
    let quarters = 4.0 * turn;
    let t = quarters.fract() * (0.7 + 0.3 * quarters.fract());
    let (x, y) = (1.0 - t * t, 2.0 * t);
    [Point { x, y }, Point { x: -y, y: x }, Point { x: -x, y: -y }, Point { x: y, y: -x }]
        [quarters as usize % 4]
}

/// Rounds to a few digits of `spacing`, which keeps links short and coordinates readable.
fn tidy(value: f64, spacing: f64) -> f64 {
    let mut scales = std::iter::successors(Some(1.0), |scale| Some(scale * 10.0)).take(22);
    scales
        .find(|scale| spacing * scale >= 30.0)
        .map_or(value, |scale| (value * scale).round() / scale)
}

/// The same rolls on every platform and in every release, which no library promises.
struct Dice(u64);

impl Dice {
    /// From 0 up to 1.
    fn roll(&mut self) -> f64 {
        self.0 =
            self.0.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1_442_695_040_888_963_407);
        (self.0 >> 11) as f64 / (1_u64 << 53) as f64
    }

    fn direction(&mut self) -> Point {
        around(self.roll())
    }
}
