//! Random point sets. All have distinct points with whole coordinates, and span an area.

use std::f64::consts::TAU;
use std::ops::RangeInclusive;

use proptest::collection::vec;
use proptest::prelude::*;

use super::brute;

type Points = Vec<[f64; 2]>;

fn tidy(raw: impl Strategy<Value = Points>) -> impl Strategy<Value = Points> {
    let distinct = raw.prop_map(|raw| {
        let mut seen = std::collections::BTreeSet::new();
        let whole = raw.into_iter().map(|point| point.map(|value| value.round() + 0.0));
        whole.filter(|point| seen.insert(point.map(f64::to_bits))).collect::<Points>()
    });
    distinct.prop_filter("no area", |points| {
        (2..points.len() as u32).any(|third| brute::turn(points, [0, 1, third]) != 0)
    })
}

fn scattered(count: RangeInclusive<usize>, side: f64) -> impl Strategy<Value = Points> {
    vec(prop::array::uniform2(0.0..side), count)
}

/// Part of a full grid, slanted, so with many ties and collinear runs.
fn grid(count: RangeInclusive<usize>) -> impl Strategy<Value = Points> {
    let side = (*count.end() as f64).sqrt();
    (scattered(count, side), 1..4, -2..3).prop_map(|(points, stretch, slant)| {
        let place = |[x, y]: [f64; 2]| [2.0 * x + f64::from(slant) * y, f64::from(stretch) * y];
        points.into_iter().map(|point| place(point.map(f64::round))).collect()
    })
}

/// A grid whose ties are broken in the ninth digit.
fn near_ties(count: RangeInclusive<usize>) -> impl Strategy<Value = Points> {
    let nudges = scattered(*count.end()..=*count.end(), 3.0);
    (grid(count), nudges).prop_map(|(points, nudges)| {
        points.iter().zip(nudges).map(|(p, n)| [p[0] * 1e9 + n[0], p[1] * 1e9 + n[1]]).collect()
    })
}

/// A few points near the middle of an ellipse, which the skeletons leave as holes.
fn wheel(count: RangeInclusive<usize>) -> impl Strategy<Value = Points> {
    let jitter = vec(0.0..0.3_f64, count);
    (jitter, scattered(0..=4, 3e3), 0.8..1.0_f64).prop_map(|(jitter, hubs, aspect)| {
        let hubs = &hubs[..hubs.len().min(jitter.len() / 4)];
        let rim = jitter.len() - hubs.len();
        let spokes = (0..rim).map(|index| (index as f64 + jitter[index]) * TAU / rim as f64);
        let rim = spokes.map(|angle| [1e4 * angle.cos(), 1e4 * aspect * angle.sin()]);
        rim.chain(hubs.iter().map(|[x, y]| [x - 1.5e3, y - 1.5e3])).collect()
    })
}

/// Clusters of very different sizes.
fn clusters(count: RangeInclusive<usize>) -> impl Strategy<Value = Points> {
    (scattered(count, 30.0), scattered(4..=4, 1e7)).prop_map(|(points, centres)| {
        let place = |(index, point): (usize, &[f64; 2])| {
            [0, 1]
                .map(|axis| centres[index % 4][axis] + point[axis] * 40_f64.powi(index as i32 % 4))
        };
        points.iter().enumerate().map(place).collect()
    })
}

/// Points along a few straight lines.
fn lines(count: RangeInclusive<usize>) -> impl Strategy<Value = Points> {
    let reach = *count.end() as i32;
    (vec(0..reach, count), vec([0..reach, 0..reach, 1..3, -2..3], 3)).prop_map(|(steps, lines)| {
        let place = |(index, &step): (usize, &i32)| {
            let [x, y, run, rise] = lines[index % 3];
            [x + step * run, y + step * rise].map(f64::from)
        };
        steps.iter().enumerate().map(place).collect()
    })
}

pub fn scatters(count: RangeInclusive<usize>) -> impl Strategy<Value = Points> {
    tidy(scattered(count, 1e4))
}

/// Points as a steady hand would click them round a circle.
pub fn circles(count: RangeInclusive<usize>) -> impl Strategy<Value = Points> {
    tidy(vec((0.0..0.5_f64, 295.0..305.0_f64), count).prop_map(|wobbles| {
        let place = |(index, &(lag, radius)): (usize, &(f64, f64))| {
            let angle = (index as f64 + lag) * TAU / wobbles.len() as f64;
            [radius * angle.cos(), radius * angle.sin()]
        };
        wobbles.iter().enumerate().map(place).collect()
    }))
}

/// Small likenesses of a lake, of contour lines and of survey rows. Coarse ones have many ties.
pub fn gaps(count: RangeInclusive<usize>) -> impl Strategy<Value = Points> {
    let sizes = prop::sample::select(&[12.0, 40.0, 1e4, 1e7][..]);
    tidy((scattered(count, 1.0), sizes, 0..4).prop_map(|(points, size, kind)| {
        let round =
            |turn: f64, radius: f64| [radius * (TAU * turn).cos(), radius * (TAU * turn).sin()];
        let place = |[u, v]: [f64; 2]| match kind {
            0 => round(u, 0.8 + 0.2 * v),
            1 => round(u, (3.0 * v).ceil() / 3.0),
            2 => [u, (3.0 * v).floor() / 2.0 + 0.03 * (3.0 * v).fract()],
            _ => [u, (3.0 * v).floor() / 2.0],
        };
        points.into_iter().map(|point| place(point).map(|value| size * value)).collect()
    }))
}

pub fn wheels(count: RangeInclusive<usize>) -> impl Strategy<Value = Points> {
    tidy(wheel(count))
}

pub fn any_kind(count: RangeInclusive<usize>) -> impl Strategy<Value = Points> {
    tidy(prop_oneof![
        scattered(count.clone(), 1e4),
        grid(count.clone()),
        near_ties(count.clone()),
        wheel(count.clone()),
        clusters(count.clone()),
        lines(count),
    ])
}
