//! Checks a certificate in whole numbers. It uses nothing of this crate but the format, so reading
//! this file and its two parts is enough to trust its verdict.
//!
//! Each directed edge has a price, and its reverse the opposite one. A triangle's slack is half its
//! perimeter less the prices of its sides, taken counter-clockwise. Inner prices cancel, so
//!
//! ```text
//! weight = Σ over the region's border (length / 2 + price) + Σ over the triangles (slack)
//! ```
//!
//! for every triangulation. All have equally many triangles, so the first sum and that many of the
//! most negative slacks are a lower bound. Each leaf's bound must reach the claimed weight.

mod plane;
mod region;

use std::collections::{BTreeSet, BinaryHeap, HashSet};

use num_bigint::BigInt;
use num_traits::Signed;
use serde::Serialize;

use super::certificate::{Case, Certificate, MAX_SLACKS, Price};
use crate::geometry::{Projection, Shapes};
use plane::{Plane, first_occurrences, identity, in_units, table};
use region::Region;

/// The weight may exceed the bound by one part in this many.
const PRECISION: u64 = 10_000_000_000;

/// What a certificate proves. The numbers are rounded for show; the verdict is exact.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Verified {
    /// The weight of its triangulation.
    pub weight: f64,
    /// No triangulation is lighter than this, which is within a relative 1e-10 of the weight.
    pub lower_bound: f64,
    /// The map on which those are metres, if the points were longitudes and latitudes.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub map: Option<Projection>,
    /// Distinct points, but for those that are left out.
    pub points: usize,
    /// Distinct points outside the region.
    pub left_out: usize,
    /// The polygons whose union is the region. With none, that is the convex hull.
    pub polygons: usize,
    /// The edges in the region that shapes require, its border included. Free points have none.
    pub required_edges: usize,
    /// The empty triangles that were priced.
    pub triangles: usize,
    /// The bound that each leaf's prices give, "without" before "with".
    pub bounds: Vec<f64>,
}

/// What a certificate proves, and what the check has found on the way, by the input's indices.
pub(super) struct Proven {
    pub verified: Verified,
    /// The directed edges that have the region on their left alone.
    pub border: Vec<[u32; 2]>,
    /// The required edges that have it on both sides.
    pub walls: Vec<[u32; 2]>,
    /// Of its triangulation, counter-clockwise.
    pub triangles: Vec<[u32; 3]>,
}

/// What the certificate proves, or why it proves nothing.
pub(super) fn check(certificate: &Certificate) -> Result<Proven, String> {
    let Certificate { points, shapes, map, edges, tree } = certificate;
    let plane = Plane::new(points)?;
    let region = Region::new(&plane, points, shapes)?;
    let can_be_side = table(plane.count, |a| table(plane.count, |b| region.can_be_side([a, b])));
    let mut allowed = plane.empty_triangles(|[a, b]| can_be_side[a][b]);
    if allowed.is_empty() {
        let maker = if shapes.polygons.is_empty() { "points form" } else { "polygons hold" };
        return Err(format!("its {maker} no triangle"));
    }
    let edges = plane.triangulation(edges, |[a, b]| can_be_side[a][b] || can_be_side[b][a])?;
    let has_edge = |[a, b]: [usize; 2]| edges.contains(&[a.min(b), a.max(b)]);
    let triangles = plane.empty_triangles(|[a, b]| can_be_side[a][b] && has_edge([a, b]));
    let (mut walls, border): (Vec<_>, Vec<_>) =
        region.required_sides().into_iter().partition(|&[a, b]| can_be_side[b][a]);
    walls.retain(|[a, b]| a < b);

    let leaves = count_leaves(tree);
    if leaves > MAX_SLACKS / allowed.len() {
        return Err(format!("its {leaves} leaves are over the limit for these points"));
    }
    let mut claim = Claim {
        plane: &plane,
        border: &border,
        triangles_needed: triangles.len(),
        // Lengths are rounded down, which is safe in a bound. In the weight each gets a unit more.
        weight: edges.iter().map(|&[a, b]| &plane.lengths[a][b] + 1).sum(),
        shares: plane.lengths.clone(),
        bounds: Vec::new(),
    };
    claim.uphold(tree, &mut allowed)?;

    let weight = plane.to_float(&claim.weight);
    let corners = edges.iter().flatten().collect::<BTreeSet<_>>().len();
    let verified = Verified {
        weight,
        lower_bound: claim.bounds.iter().copied().fold(weight, f64::min),
        map: *map,
        points: corners,
        left_out: plane.count - corners,
        polygons: shapes.polygons.len(),
        required_edges: if shapes.is_empty() { 0 } else { border.len() + walls.len() },
        triangles: allowed.len(),
        bounds: claim.bounds,
    };
    let [border, walls] = [border, walls].map(|edges| plane.named(&edges));
    Ok(Proven { verified, border, walls, triangles: plane.named(&triangles) })
}

/// Fails with a difference unless the certificate is about this problem, however that is written.
pub(super) fn check_subject(
    certificate: &Certificate,
    points: &[[f64; 2]],
    shapes: &Shapes,
) -> Result<(), String> {
    // This spares working out the region, which takes as long as most checks.
    if certificate.points == points && certificate.shapes == *shapes {
        return Ok(());
    }
    match [certificate.shapes.is_empty(), shapes.is_empty()] {
        [true, false] => Err("it is about free points, and these have shapes".to_owned()),
        [false, true] => Err("it is about shapes, and these points are free".to_owned()),
        [true, true] => compare_points(certificate, points),
        [false, false] => {
            compare_points(certificate, points)?;
            compare_shapes(certificate, points, shapes)
        }
    }
}

fn compare_points(certificate: &Certificate, given: &[[f64; 2]]) -> Result<(), String> {
    let names = first_occurrences(&certificate.points)?;
    let own: Vec<[f64; 2]> = names.into_iter().map(|name| certificate.points[name]).collect();
    let known: HashSet<[u64; 2]> = own.iter().map(identity).collect();
    let difference = if let Some([x, y]) = given.iter().find(|at| !known.contains(&identity(at))) {
        format!("it lacks ({x:?}, {y:?})")
    } else if let Some([x, y]) = own.iter().find(|point| !given.contains(point)) {
        format!("it also has ({x:?}, {y:?})")
    } else {
        return Ok(());
    };
    Err(format!("it is about other points: {difference}"))
}

/// The required edges' sides in the region settle both the region and what is required in it.
fn compare_shapes(
    certificate: &Certificate,
    points: &[[f64; 2]],
    shapes: &Shapes,
) -> Result<(), String> {
    let plane = Plane::new(&certificate.points)?;
    let own = Region::new(&plane, &certificate.points, &certificate.shapes)?.required_sides();
    let given = Region::new(&plane, points, shapes)
        .map_err(|fault| format!("the shapes to compare it with have no triangulation: {fault}"))?
        .required_sides();
    let Some(&[a, b]) = own.symmetric_difference(&given).next() else { return Ok(()) };
    let has_edge = |sides: &BTreeSet<_>| sides.contains(&[a, b]) || sides.contains(&[b, a]);
    let difference = match [has_edge(&own), has_edge(&given)] {
        [true, true] => "its region differs beside",
        [true, false] => "it also requires",
        [false, _] => "it does not require",
    };
    Err(format!("it is about other shapes: {difference} the edge {}", plane.describe([a, b])))
}

fn count_leaves(case: &Case) -> usize {
    match case {
        Case::Leaf { .. } => 1,
        Case::Branch { without, with, .. } => count_leaves(without) + count_leaves(with),
    }
}

/// That no triangulation is lighter than `weight`. Checking it copies nothing, so a case takes time
/// only for its own prices and triangles.
struct Claim<'a> {
    plane: &'a Plane,
    border: &'a [[usize; 2]],
    triangles_needed: usize,
    weight: BigInt,
    /// Twice what each directed edge adds to the slack of a triangle on its left. Between leaves,
    /// that is its length.
    shares: Vec<Vec<BigInt>>,
    /// Of the leaves so far.
    bounds: Vec<f64>,
}

impl Claim<'_> {
    /// Shows it for all triangulations made of `allowed` triangles, whose order it changes.
    fn uphold(&mut self, case: &Case, allowed: &mut [[usize; 3]]) -> Result<(), String> {
        let plane = self.plane;
        match case {
            Case::Leaf { prices } => self.uphold_leaf(prices, allowed),
            Case::Branch { branch, without, with } => {
                let [u, v] = plane.edge(*branch)?;
                self.uphold(without, sparing(allowed, |side| side == [u, v] || side == [v, u]))?;
                self.uphold(with, sparing(allowed, |side| plane.cross(side, [u, v])))
            }
        }
    }

    fn uphold_leaf(&mut self, prices: &[Price], allowed: &[[usize; 3]]) -> Result<(), String> {
        prices.iter().try_for_each(|&price| self.set_price(price))?;
        let of_border: BigInt = self.border.iter().map(|&[a, b]| &self.shares[b][a]).sum();
        let bound = (of_border + self.most_negative_slacks(allowed)) >> 1;
        prices.iter().try_for_each(|&(from, to, _)| self.set_price((from, to, 0.0)))?;

        if &self.weight * PRECISION > &bound * (PRECISION + 1) {
            let [bound, weight] = [&bound, &self.weight].map(|units| self.plane.to_float(units));
            return Err(format!(
                "its prices give a bound of only {bound:?}, and its triangulation weighs {weight:?}"
            ));
        }
        self.bounds.push(self.plane.to_float(&bound));
        Ok(())
    }

    fn set_price(&mut self, (from, to, price): Price) -> Result<(), String> {
        let [a, b] = self.plane.edge([from, to])?;
        // Any prices give a true bound, so cutting one to whole units does no harm.
        let (length, twice) = (&self.plane.lengths[a][b], in_units(price, self.plane.unit) * 2);
        self.shares[a][b] = length - &twice;
        self.shares[b][a] = length + &twice;
        Ok(())
    }

    /// Twice the sum of the negative slacks, or of as many of the lowest as a triangulation can have.
    fn most_negative_slacks(&self, allowed: &[[usize; 3]]) -> BigInt {
        let mut lowest = BinaryHeap::new();
        let mut slack = BigInt::ZERO;
        for &[a, b, c] in allowed {
            slack.clone_from(&self.shares[a][b]);
            slack += &self.shares[b][c];
            slack += &self.shares[c][a];
            if !slack.is_negative() {
                continue;
            }
            if lowest.len() < self.triangles_needed {
                lowest.push(slack.clone());
            } else if let Some(mut highest) = lowest.peek_mut().filter(|highest| slack < **highest)
            {
                highest.clone_from(&slack);
            }
        }
        lowest.iter().sum()
    }
}

/// Moves the triangles that have no dropped side to the front, and returns those.
fn sparing(
    triangles: &mut [[usize; 3]],
    is_dropped: impl Fn([usize; 2]) -> bool,
) -> &mut [[usize; 3]] {
    let mut spared = 0;
    for index in 0..triangles.len() {
        let [a, b, c] = triangles[index];
        if ![[a, b], [b, c], [c, a]].into_iter().any(&is_dropped) {
            triangles.swap(spared, index);
            spared += 1;
        }
    }
    &mut triangles[..spared]
}
