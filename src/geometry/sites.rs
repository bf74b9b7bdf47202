//! The input's points as the solver wants them: distinct, rescaled, and near ones close in memory.

use super::{Edge, InputIndex, KdTree, Point, SiteEdge, SiteIndex, hull, sorted};
use crate::support::Error;
use crate::support::workers::Workers;

/// Keeps every index, and the count of edge ends, within 32 bits.
pub const MAX_POINTS: usize = 50_000_000;

/// The largest coordinate is scaled to about 2^200. Fourth powers then cannot overflow, and small
/// differences are as far from underflow as they can be. A power of two changes no digit.
const TARGET_POWER: i32 = 200;
/// Fewer points are sorted by one thread.
const POINTS_PER_SORT: usize = 1 << 16;

/// The distinct points of an input.
pub struct Sites {
    pub points: Vec<Point>,
    /// The hull's sides, counter-clockwise, collinear points included.
    pub hull: Vec<Edge>,
    pub tree: KdTree,
    input_indices: Vec<InputIndex>,
    /// Each input point that repeats an earlier one, and that one.
    repeats: Vec<[InputIndex; 2]>,
    input_count: usize,
    power: i32,
}

impl Sites {
    pub fn new(input: &[[f64; 2]], workers: &Workers) -> Result<Self, Error> {
        let power = scaling_power(input)?;
        let mut items = Vec::with_capacity(input.len());
        for (index, &[x, y]) in input.iter().enumerate() {
            // Adding zero turns −0 into 0.
            let point = Point { x: scale(x, power) + 0.0, y: scale(y, power) + 0.0 };
            if power < 0 && [scale(point.x, -power), scale(point.y, -power)] != [x, y] {
                return Err(Error::OutOfRange(format!(
                    "point {index} (counting from 0) has a coordinate more than 1e360 times \
                     smaller than the largest, too wide a range to compute with"
                )));
            }
            items.push((point, InputIndex(index as u32)));
        }
        sort(&mut items, workers);
        let mut repeats = Vec::new();
        for same in items.chunk_by(|a, b| a.0 == b.0) {
            repeats.extend(same[1..].iter().map(|repeat| [repeat.1, same[0].1]));
        }
        items.dedup_by_key(|item| item.0);
        Self::of_sorted(items, repeats, input.len(), power, workers)
    }

    /// Some of the sites, under new numbers.
    pub fn subset(self, is_kept: &[bool], workers: &Workers) -> Result<Self, Error> {
        let all = self.points.into_iter().zip(self.input_indices).zip(is_kept);
        let mut items: Vec<_> =
            all.filter(|(_, is_kept)| **is_kept).map(|(item, _)| item).collect();
        sort(&mut items, workers);
        Self::of_sorted(items, self.repeats, self.input_count, self.power, workers)
    }

    fn of_sorted(
        mut items: Vec<(Point, InputIndex)>,
        repeats: Vec<[InputIndex; 2]>,
        input_count: usize,
        power: i32,
        workers: &Workers,
    ) -> Result<Self, Error> {
        if items.len() < 3 {
            return Err(Error::TooFewPoints(items.len()));
        }
        let boundary = hull::boundary(&items, |item| item.0).ok_or(Error::Collinear)?;
        let tree = KdTree::build(&mut items, workers);
        let (points, input_indices): (Vec<_>, Vec<_>) = items.into_iter().unzip();
        let mut sites =
            Self { points, hull: Vec::new(), tree, input_indices, repeats, input_count, power };
        let site_of = sites.by_input_index();
        let site = |&(_, index): &(Point, InputIndex)| {
            site_of[index.0 as usize].expect("it is no repeat").0
        };
        let cycle: Vec<u32> = boundary.iter().map(site).collect();
        sites.hull = hull::sides(&cycle).collect();
        Ok(sites)
    }

    /// How many input points repeat an earlier one.
    pub fn merged(&self) -> usize {
        self.repeats.len()
    }

    /// For each input point the site at its place, unless that was left out.
    pub fn of_every_input(&self) -> Vec<Option<SiteIndex>> {
        let mut sites = self.by_input_index();
        for [repeat, first] in &self.repeats {
            sites[repeat.0 as usize] = sites[first.0 as usize];
        }
        sites
    }

    /// For each input point its site, or `None` if it repeats an earlier one or was left out.
    fn by_input_index(&self) -> Vec<Option<SiteIndex>> {
        let mut sites = vec![None; self.input_count];
        for (site, index) in (0..).zip(&self.input_indices) {
            sites[index.0 as usize] = Some(SiteIndex(site));
        }
        sites
    }

    /// The sites of points that a caller names.
    pub fn resolve(
        &self,
        indices: impl IntoIterator<Item = InputIndex>,
    ) -> Result<Vec<SiteIndex>, Error> {
        let sites = self.by_input_index();
        let resolve = |InputIndex(index)| match sites.get(index as usize) {
            Some(&Some(site)) => Ok(site),
            Some(None) if self.repeats.iter().any(|[repeat, _]| repeat.0 == index) => {
                Err(Error::BadRequest(format!("point {index} repeats an earlier one")))
            }
            Some(None) => Err(Error::BadRequest(format!("point {index} lies outside the region"))),
            None => Err(Error::BadRequest(format!("there is no point {index}"))),
        };
        indices.into_iter().map(resolve).collect()
    }

    /// The same for the edges of a request.
    pub fn resolve_edges(&self, edges: &[Edge]) -> Result<Vec<SiteEdge>, Error> {
        let ends = self.resolve(edges.as_flattened().iter().copied().map(InputIndex))?;
        Ok(ends.as_chunks().0.to_vec())
    }

    pub fn ends(&self, edge: SiteEdge) -> [Point; 2] {
        edge.map(|site| self.points[site.0 as usize])
    }

    pub fn input_index(&self, site: SiteIndex) -> InputIndex {
        self.input_indices[site.0 as usize]
    }

    /// A directed edge or a triangle, as events and results give it.
    pub fn input_indices<const N: usize>(&self, sites: [SiteIndex; N]) -> [u32; N] {
        sites.map(|site| self.input_index(site).0)
    }

    /// An edge as events and results give it, with its lower index first.
    pub fn input_edge(&self, edge: SiteEdge) -> Edge {
        sorted(self.input_indices(edge))
    }

    pub fn input_edges(&self, edges: impl IntoIterator<Item = SiteEdge>) -> Vec<Edge> {
        edges.into_iter().map(|edge| self.input_edge(edge)).collect()
    }

    /// A length in the input's units.
    pub fn input_length(&self, length: f64) -> f64 {
        scale(length, -self.power)
    }

    pub fn input_point(&self, Point { x, y }: Point) -> [f64; 2] {
        [x, y].map(|coordinate| self.input_length(coordinate))
    }

    /// A length in the units of `points`.
    pub fn scaled_length(&self, input_length: f64) -> f64 {
        scale(input_length, self.power)
    }
}

fn scaling_power(input: &[[f64; 2]]) -> Result<i32, Error> {
    if input.len() > MAX_POINTS {
        let count = input.len();
        return Err(Error::OutOfRange(format!(
            "{count} points are over the limit of {MAX_POINTS}"
        )));
    }
    if let Some(index) = input.iter().position(|[x, y]| !x.is_finite() || !y.is_finite()) {
        return Err(Error::NotFinite(index));
    }
    let largest = input.as_flattened().iter().fold(0.0, |largest, value| value.abs().max(largest));
    let exponent = (largest.to_bits() >> 52) as i32 - 1023;
    Ok(TARGET_POWER - exponent)
}

/// In two halves, as the whole power may be beyond what an `f64` holds.
fn scale(value: f64, power: i32) -> f64 {
    let two_to = |power: i32| f64::from_bits(((1023 + power) as u64) << 52);
    value * two_to(power / 2) * two_to(power - power / 2)
}

fn sort(items: &mut [(Point, InputIndex)], workers: &Workers) {
    let order =
        |a: &(Point, InputIndex), b: &(Point, InputIndex)| a.0.order(b.0).then(a.1.cmp(&b.1));
    if items.len() < POINTS_PER_SORT {
        return items.sort_unstable_by(order);
    }
    let (low, _, high) = items.select_nth_unstable_by(items.len() / 2, order);
    workers.join(|| sort(low, workers), || sort(high, workers));
}
