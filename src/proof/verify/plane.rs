//! A certificate's points, with exact answers about them.

use std::collections::{BTreeMap, BTreeSet, HashSet};

use num_bigint::{BigInt, Sign};
use num_traits::ToPrimitive;
use num_traits::float::FloatCore;

use crate::proof::certificate::MAX_POINTS;

/// The unit of length lies this many bits below the last digit of any coordinate.
const SPARE_BITS: i32 = 64;

/// The distinct points, numbered from 0 by x and then by y. On a line, that is the order along it.
pub struct Plane {
    pub count: usize,
    pub places: Vec<[f64; 2]>,
    /// The input index of each, which is that of its first occurrence, and the way back.
    names: Vec<u32>,
    by_name: BTreeMap<u32, usize>,
    /// Lengths count units of 2 to this power.
    pub unit: i32,
    pub lengths: Vec<Vec<BigInt>>,
    /// `turns[a][b][c]` is `Plus` if c is left of the line from a to b.
    pub turns: Vec<Vec<Vec<Sign>>>,
}

impl Plane {
    pub fn new(input: &[[f64; 2]]) -> Result<Self, String> {
        let mut firsts = first_occurrences(input)?;
        firsts.sort_unstable_by(|&a, &b| input[a].partial_cmp(&input[b]).expect("JSON has no NaN"));
        let count = firsts.len();
        let places = table(count, |point| input[firsts[point]]);
        let names = table(count, |point| firsts[point] as u32);
        let by_name = names.iter().copied().zip(0..).collect();
        let nonzero = input.as_flattened().iter().filter(|value| **value != 0.0);
        let last_digit = nonzero.map(|value| value.integer_decode().1).min().unwrap_or(0);
        let unit = i32::from(last_digit) - SPARE_BITS;
        let points = table(count, |point| places[point].map(|value| in_units(value, unit)));
        let of_pairs = |of: fn(&[BigInt; 2], &[BigInt; 2]) -> BigInt| {
            table(count, |a| table(count, |b| of(&points[a], &points[b])))
        };
        let lengths = of_pairs(|[ax, ay], [bx, by]| ((ax - bx).pow(2) + (ay - by).pow(2)).sqrt());
        let areas = of_pairs(|[ax, ay], [bx, by]| ax * by - ay * bx);
        let turn =
            |a: usize, b: usize, c: usize| (&areas[a][b] + &areas[b][c] + &areas[c][a]).sign();
        let turns = table(count, |a| table(count, |b| table(count, |c| turn(a, b, c))));
        Ok(Self { count, places, names, by_name, unit, lengths, turns })
    }

    /// The edge between two input indices.
    pub fn edge(&self, [from, to]: [u32; 2]) -> Result<[usize; 2], String> {
        match [from, to].map(|name| self.by_name.get(&name)) {
            [Some(&a), Some(&b)] if a != b => Ok([a, b]),
            _ => Err(format!("edge {from}-{to} does not join two of its distinct points")),
        }
    }

    pub fn cross(&self, [a, b]: [usize; 2], [c, d]: [usize; 2]) -> bool {
        let turns = &self.turns;
        turns[a][b][c] * turns[a][b][d] == Sign::Minus
            && turns[c][d][a] * turns[c][d][b] == Sign::Minus
    }

    /// The points on a segment, its ends included, in their order.
    pub fn points_on(&self, [a, b]: [usize; 2]) -> impl Iterator<Item = usize> {
        (a.min(b)..=a.max(b)).filter(move |&c| self.turns[a][b][c] == Sign::NoSign)
    }

    /// Whether it joins two points, and passes through no other.
    pub fn is_edge(&self, ends: [usize; 2]) -> bool {
        self.points_on(ends).count() == 2
    }

    /// Every two points, the lower first.
    fn pairs(&self) -> impl Iterator<Item = [usize; 2]> {
        (0..self.count).flat_map(|a| (a + 1..self.count).map(move |b| [a, b]))
    }

    /// The directed edges that have no point on their right.
    pub fn hull(&self) -> Vec<[usize; 2]> {
        let directed = self.pairs().flat_map(|[a, b]| [[a, b], [b, a]]);
        let outer = directed.filter(|&[a, b]| !self.turns[a][b].contains(&Sign::Minus));
        outer.filter(|&edge| self.is_edge(edge)).collect()
    }

    /// The counter-clockwise triangles with no other point inside them or on their sides.
    pub fn empty_triangles(&self, can_be_side: impl Fn([usize; 2]) -> bool) -> Vec<[usize; 3]> {
        let mut found = Vec::new();
        for [a, b] in self.pairs().filter(|&side| can_be_side(side)) {
            for c in (a + 1..self.count).filter(|&c| self.turns[a][b][c] == Sign::Plus) {
                let sides = [&self.turns[a][b], &self.turns[b][c], &self.turns[c][a]];
                let holds = |point: &usize| sides.iter().all(|side| side[*point] != Sign::Minus);
                let is_empty = || (0..self.count).filter(holds).nth(3).is_none();
                if can_be_side([b, c]) && can_be_side([c, a]) && is_empty() {
                    found.push([a, b, c]);
                }
            }
        }
        found
    }

    /// Allowed edges that do not cross are a triangulation if there are as many as can be. It then
    /// has the required edges, as no allowed edge crosses those.
    pub fn triangulation(
        &self,
        named: &[[u32; 2]],
        is_allowed: impl Fn([usize; 2]) -> bool,
    ) -> Result<BTreeSet<[usize; 2]>, String> {
        // All triangulations have equally many edges, so any one tells the count.
        let mut any = Vec::new();
        for edge in self.pairs().filter(|&edge| is_allowed(edge)) {
            if !any.iter().any(|&other| self.cross(edge, other)) {
                any.push(edge);
            }
        }
        let (found, needed) = (named.len(), any.len());
        if found != needed {
            return Err(format!("it has {found} edges, and a triangulation has {needed}"));
        }
        let mut edges = BTreeSet::new();
        for &[from, to] in named {
            let mut edge = self.edge([from, to])?;
            edge.sort_unstable();
            let fault = if edges.contains(&edge) {
                "is listed twice"
            } else if !self.is_edge(edge) {
                "passes through a point"
            } else if !is_allowed(edge) {
                "crosses a required edge, or lies outside the region"
            } else if edges.iter().any(|&other| self.cross(edge, other)) {
                "crosses another"
            } else {
                edges.insert(edge);
                continue;
            };
            return Err(format!("its edges are no triangulation: {from}-{to} {fault}"));
        }
        Ok(edges)
    }

    /// Edges or triangles by the input's indices.
    pub fn named<const N: usize>(&self, rows: &[[usize; N]]) -> Vec<[u32; N]> {
        rows.iter().map(|row| row.map(|point| self.names[point])).collect()
    }

    pub fn describe(&self, edge: [usize; 2]) -> String {
        let [from, to] = edge.map(|end| self.places[end]).map(|[x, y]| format!("({x:?}, {y:?})"));
        format!("from {from} to {to}")
    }

    /// For show alone.
    pub fn to_float(&self, units: &BigInt) -> f64 {
        let dropped = units.bits().saturating_sub(64) as i32;
        let (digits, power) =
            ((units >> dropped).to_f64().unwrap_or(f64::NAN), self.unit + dropped);
        digits * 2_f64.powi(power / 2) * 2_f64.powi(power - power / 2)
    }
}

/// How many whole units of 2 to the power `unit` a number holds.
pub fn in_units(value: f64, unit: i32) -> BigInt {
    let (digits, power, sign) = value.integer_decode();
    let (digits, shift) = (BigInt::from(digits), i32::from(power) - unit);
    sign * if shift >= 0 { digits << shift } else { digits >> -shift }
}

pub fn table<T>(count: usize, entry: impl Fn(usize) -> T) -> Vec<T> {
    (0..count).map(entry).collect()
}

pub fn identity(point: &[f64; 2]) -> [u64; 2] {
    // Adding zero turns −0 into 0.
    point.map(|value| (value + 0.0).to_bits())
}

/// The input index of each distinct point.
pub fn first_occurrences(input: &[[f64; 2]]) -> Result<Vec<usize>, String> {
    let mut seen = HashSet::new();
    let distinct = (0..input.len()).filter(|&index| seen.insert(identity(&input[index])));
    let names: Vec<usize> = distinct.take(MAX_POINTS + 1).collect();
    match names.len() {
        ..=MAX_POINTS => Ok(names),
        count => {
            Err(format!("it has at least {count} distinct points, and the limit is {MAX_POINTS}"))
        }
    }
}
