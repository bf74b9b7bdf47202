//! The triangle model over all empty triangles, with no reduction: a column for each triangle and
//! a row for each pair of points. Weights are in units of a given triangulation's.

use crate::geometry::{Edge, Point, Sites, crosses, length, orient, sorted, weight};

/// Each cost is lowered by up to this share, so that ties cannot make the simplex method circle.
const JITTER: f64 = 1e-11;

/// A directed edge: twice its pair's row, plus 1 if it runs from the higher point to the lower.
#[derive(Clone, Copy)]
pub struct Side(u32);

impl Side {
    fn new([from, to]: Edge) -> Self {
        let [low, high] = sorted([from, to]);
        Self(high * (high - 1) + 2 * low + u32::from(from > to))
    }

    #[inline(always)]
    pub fn row(self) -> usize {
        self.0 as usize / 2
    }

    pub fn way(self) -> usize {
        self.0 as usize % 2
    }

    /// Its coefficient in its row.
    #[inline(always)]
    pub fn sign(self) -> f64 {
        [1.0, -1.0][self.way()]
    }

    /// For each triangle, the sum over its sides of a number that is given for each row.
    pub fn sums(triangles: &[[Self; 3]], by_row: &[f64]) -> Vec<f64> {
        let signed: Vec<[f64; 2]> = by_row.iter().map(|&value| [value, -value]).collect();
        let of = |side: Self| signed.as_flattened()[side.0 as usize];
        triangles.iter().map(|&[a, b, c]| of(a) + of(b) + of(c)).collect()
    }
}

pub struct Program {
    pub sites: Sites,
    /// The weight that counts as 1, in the units of `sites`.
    pub unit: f64,
    /// Each row's pair, the lower point first.
    pub edges: Vec<Edge>,
    /// What each row adds up to: ±1 on the hull, and 0 inside.
    pub rhs: Vec<f64>,
    /// Each triangle's sides, counter-clockwise.
    pub sides: Vec<[Side; 3]>,
    /// Half of each triangle's perimeter.
    pub costs: Vec<f64>,
    /// Half of the hull's length, which the triangles' costs leave out.
    pub constant: f64,
}

impl Program {
    pub fn new(sites: Sites, unit: f64) -> Self {
        let points = &sites.points;
        let edges: Vec<Edge> = (0..points.len() as u32)
            .flat_map(|high| (0..high).map(move |low| [low, high]))
            .collect();
        let mut rhs = vec![0.0; edges.len()];
        for side in sites.hull.iter().map(|&edge| Side::new(edge)) {
            rhs[side.row()] = side.sign();
        }
        let sides = empty_triangles(points);
        let mut costs = Vec::with_capacity(sides.len());
        for (triangle, sides) in (0_u32..).zip(&sides) {
            let perimeter: f64 = sides.iter().map(|side| length(points, edges[side.row()])).sum();
            costs.push(perimeter / unit / 2.0 * (1.0 - JITTER * scramble(triangle)));
        }
        let constant = weight(points, sites.hull.iter().copied()) / unit / 2.0;
        Self { sites, unit, edges, rhs, sides, costs, constant }
    }

    pub fn cross(&self, first: Edge, second: Edge) -> bool {
        let ends = |edge: Edge| edge.map(|point| self.sites.points[point as usize]);
        crosses(ends(first), ends(second))
    }

    /// The triangles that have a barred side.
    pub fn triangles_on(&self, is_barred: impl Fn(Edge) -> bool) -> impl Iterator<Item = usize> {
        let barred: Vec<bool> = self.edges.iter().copied().map(is_barred).collect();
        (0..self.sides.len())
            .filter(move |&at| self.sides[at].iter().any(|side| barred[side.row()]))
    }

    /// Each triangle's cost less the prices of its sides.
    pub fn slacks(&self, prices: &[f64]) -> Vec<f64> {
        let mut slacks = Side::sums(&self.sides, prices);
        slacks.iter_mut().zip(&self.costs).for_each(|(paid, cost)| *paid = cost - *paid);
        slacks
    }
}

/// A number from 0 to 1 that has no pattern in common with the points.
fn scramble(index: u32) -> f64 {
    let mixed = (index ^ 0x5bd1_e995).wrapping_mul(0x9e37_79b9);
    f64::from((mixed ^ (mixed >> 15)).wrapping_mul(0x85eb_ca6b)) / f64::from(u32::MAX)
}

fn empty_triangles(points: &[Point]) -> Vec<[Side; 3]> {
    let count = points.len();
    let words = count.div_ceil(64);
    // For each directed pair, a bit for each point that is not on its right.
    let mut not_right = vec![0_u64; count * count * words];
    for (pair, bits) in not_right.chunks_mut(words).enumerate() {
        let (a, b) = (points[pair / count], points[pair % count]);
        for (index, &point) in points.iter().enumerate() {
            bits[index / 64] |= u64::from(orient(a, b, point) >= 0.0) << (index % 64);
        }
    }
    let bits = |a: usize, b: usize| &not_right[(a * count + b) * words..][..words];
    let mut found = Vec::new();
    for a in 0..count {
        for b in a + 1..count {
            for c in (a + 1..count).filter(|c| bits(b, a)[c / 64] >> (c % 64) & 1 == 0) {
                let held = |word: usize| bits(a, b)[word] & bits(b, c)[word] & bits(c, a)[word];
                if (0..words).map(|word| held(word).count_ones()).sum::<u32>() == 3 {
                    let sides = [[a, b], [b, c], [c, a]];
                    found.push(sides.map(|side| Side::new(side.map(|point| point as u32))));
                }
            }
        }
    }
    found
}
