//! Makes the sides of real boundaries meet only at corners, as the solver needs. This is noding with
//! a tolerance, as in JTS.
//!
//! Decimals are not doubles, so a corner typed on a slanted side lies just off it. A round joins
//! corners that all but coincide, and leads each side through the points that all but lie on it,
//! and through a new point wherever it crosses another. That moves sides slightly, which can make
//! new crossings, so rounds go on until one finds nothing.

use std::collections::{BTreeSet, HashMap};

use rstar::primitives::{GeomWithData, Line};
use rstar::{AABB, Envelope, RTree, RTreeObject};

use super::attributes::Attributes;
use crate::geometry::{Edge, Point, Shapes, crosses, hull, orient, sorted};
use crate::support::{Error, Order};

/// How near counts as touching, as a share of the largest coordinate. For a small drawing far from
/// the origin, the share of its own size is the limit.
const NEAR: f64 = 1e-12;
const NEAR_AT_MOST: f64 = 1e-6;
/// After this many rounds the tolerance doubles in each, so that a knot of crossings becomes a point.
const PATIENT_ROUNDS: usize = 6;
const MAX_ROUNDS: usize = 24;
const MAX_CROSSINGS: usize = 1_000_000;

/// What was changed, by the indices of the points where it was.
#[derive(Debug, Default, PartialEq)]
pub struct Repairs {
    /// Points that were joined to a side or a corner which they all but touched.
    pub joined: BTreeSet<u32>,
    /// New points, where sides crossed.
    pub crossings: std::ops::Range<u32>,
}

/// Adds the crossings after the points, which keep their indices, as polygons and features do.
pub fn tidy(
    points: &mut Vec<[f64; 2]>,
    shapes: &mut Shapes,
    attributes: &mut Attributes,
) -> Result<Repairs, Error> {
    let given = points.len();
    let ends = shapes.sides().map(|([from, to], _)| [from, to].map(|end| points.get(end as usize)));
    // The solver refuses an index that names no point, in its own words.
    let Some(corners) = ends.flatten().collect::<Option<Vec<_>>>().filter(|all| !all.is_empty())
    else {
        return Ok(Repairs::default());
    };
    let largest = corners.iter().copied().flatten().fold(0.0, |most, value| value.abs().max(most));
    let (_, power) = libm::frexp(largest);
    let scaled = |point: &[f64; 2]| point.map(|value| libm::scalbn(value, -power));
    let corners: Vec<[f64; 2]> = corners.into_iter().map(scaled).collect();
    let frame = AABB::from_points(&corners);
    let size = at(frame.lower()).distance(at(frame.upper()));
    let mut noding = Noding {
        places: points.iter().map(scaled).collect(),
        stands_for: (0..given as u32).collect(),
        tolerance: (NEAR * libm::scalbn(largest, -power)).min(NEAR_AT_MOST * size),
        joined: BTreeSet::new(),
        is_changed: false,
        frame,
        shapes,
        attributes,
    };
    noding.run()?;

    // Crossings that were joined to another point are left out.
    let Noding { places, stands_for, mut joined, is_changed, .. } = noding;
    let (mut index_of, heights) = (Vec::from_iter(0..given as u32), attributes.heights.clone());
    attributes.heights.truncate(given);
    for index in given..places.len() {
        index_of.push(points.len() as u32);
        if stands_for[index] == index as u32 {
            points.push(places[index].map(|value| libm::scalbn(value, power)));
            attributes.heights.extend(heights.get(index));
        }
    }
    joined.retain(|&point| (point as usize) < given);
    if is_changed {
        let new_index = |point: u32| index_of[leader(&stands_for, point) as usize];
        // A joined point becomes a repeat of the one that stands for it.
        (0..given).for_each(|point| points[point] = points[new_index(point as u32) as usize]);
        reroute(shapes, attributes, |side| side.map(new_index).to_vec());
    }
    Ok(Repairs { joined, crossings: given as u32..points.len() as u32 })
}

struct Noding<'a> {
    /// Scaled by a power of two to below 1, so that no product overflows.
    places: Vec<[f64; 2]>,
    /// For each point, itself or the one that it was joined to.
    stands_for: Vec<u32>,
    tolerance: f64,
    /// The box round the shapes.
    frame: AABB<[f64; 2]>,
    joined: BTreeSet<u32>,
    is_changed: bool,
    shapes: &'a mut Shapes,
    attributes: &'a mut Attributes,
}

type Spot = GeomWithData<[f64; 2], u32>;
/// For each side, the points that it must be led through.
type Stops = HashMap<Edge, Vec<u32>>;

impl Noding<'_> {
    /// If the rounds do not suffice, the solver names a crossing that is left.
    fn run(&mut self) -> Result<(), Error> {
        for round in 1..=MAX_ROUNDS {
            let spots = self.spots();
            self.join_corners(&spots);
            let leaders = |side: Edge| side.map(|end| leader(&self.stands_for, end));
            let sides = self.shapes.sides().map(|(side, _)| sorted(leaders(side)));
            let sides: BTreeSet<Edge> = sides.filter(|[from, to]| from != to).collect();
            let mut stops = self.points_on_sides(&sides, &spots);
            self.add_crossings(&sides, &mut stops)?;
            // Points that lie exactly on a side are the solver's to find, unless sides are moved.
            self.is_changed |= !self.joined.is_empty();
            if !self.is_changed {
                break;
            }
            let Self { shapes, attributes, places, stands_for, .. } = self;
            reroute(shapes, attributes, |side| {
                route(places, side.map(|end| leader(stands_for, end)), &stops)
            });
            if stops.is_empty() {
                break;
            }
            self.tolerance *= if round < PATIENT_ROUNDS { 1.0 } else { 2.0 };
        }
        Ok(())
    }

    fn at(&self, point: u32) -> Point {
        at(self.places[point as usize])
    }

    fn is_standing(&self, point: u32) -> bool {
        self.stands_for[point as usize] == point
    }

    fn widened(&self, frame: AABB<[f64; 2]>) -> AABB<[f64; 2]> {
        let margin = 2.0 * self.tolerance;
        AABB::from_corners(
            frame.lower().map(|low| low - margin),
            frame.upper().map(|up| up + margin),
        )
    }

    fn spots(&self) -> RTree<Spot> {
        let (frame, all) = (self.widened(self.frame), self.places.iter().zip(0..));
        let near =
            all.filter(|&(place, point)| self.is_standing(point) && frame.contains_point(place));
        RTree::bulk_load(near.map(|(&place, point)| Spot::new(place, point)).collect())
    }

    /// Leaves no point within twice the tolerance of a corner. A point that is on a side then sees
    /// its ends at a wide angle, so a split always gives shorter sides, and cannot go on for ever.
    fn join_corners(&mut self, spots: &RTree<Spot>) {
        let corners: BTreeSet<u32> = self.shapes.sides().flat_map(|(side, _)| side).collect();
        for corner in corners {
            if !self.is_standing(corner) {
                continue;
            }
            let around = self.widened(AABB::from_point(self.places[corner as usize]));
            for &Spot { data: point, .. } in spots.locate_in_envelope(around) {
                if point != corner && self.is_standing(point) {
                    self.stands_for[point as usize] = corner;
                    self.joined.extend((self.at(point) != self.at(corner)).then_some(point));
                }
            }
        }
    }

    fn points_on_sides(&mut self, sides: &BTreeSet<Edge>, spots: &RTree<Spot>) -> Stops {
        let mut stops = Stops::new();
        for &side in sides {
            let [a, b] = side.map(|end| self.at(end));
            let around = self.widened(self.line(side).envelope());
            for &Spot { data: point, .. } in spots.locate_in_envelope(around) {
                let p = self.at(point);
                let is_near = (b - a).cross(p - a).abs() <= self.tolerance * a.distance(b);
                if is_near && (a - p).dot(b - p) < 0.0 && self.is_standing(point) {
                    stops.entry(side).or_default().push(point);
                    self.joined.extend((orient(a, b, p) != 0.0).then_some(point));
                }
            }
        }
        stops
    }

    fn line(&self, [from, to]: Edge) -> Line<[f64; 2]> {
        Line::new(self.places[from as usize], self.places[to as usize])
    }

    fn add_crossings(&mut self, sides: &BTreeSet<Edge>, stops: &mut Stops) -> Result<(), Error> {
        let lines = sides.iter().map(|&side| GeomWithData::new(self.line(side), side));
        let (tree, mut pairs) = (RTree::bulk_load(lines.collect()), Vec::new());
        let touches = |side: Edge, other: Edge| {
            stops.get(&side).is_some_and(|stops| other.iter().any(|end| stops.contains(end)))
        };
        for (first, second) in tree.intersection_candidates_with_other_tree(&tree) {
            let [first, second] = [first.data, second.data];
            let ends = |side: Edge| side.map(|end| self.at(end));
            if first < second
                && crosses(ends(first), ends(second))
                && !touches(first, second)
                && !touches(second, first)
            {
                pairs.push([first, second]);
            }
            if pairs.len() > MAX_CROSSINGS {
                return Err(Error::BadShapes(
                    "the sides cross in over a million places".to_owned(),
                ));
            }
        }
        pairs.order_by(Ord::cmp);
        for pair in pairs {
            let point = self.add_crossing(pair);
            pair.into_iter().for_each(|side| stops.entry(side).or_default().push(point));
        }
        Ok(())
    }

    /// The new point's height is that of the first side there, or else of the second.
    fn add_crossing(&mut self, [first, second]: [Edge; 2]) -> u32 {
        let share_of = |side: Edge, other: Edge| {
            let [[a, b], [c, d]] = [side, other].map(|side| side.map(|end| self.at(end)));
            let [before, after] = [a, b].map(|end| (d - c).cross(end - c).abs());
            before / (before + after).max(f64::MIN_POSITIVE)
        };
        let between = |from: f64, to: f64, share: f64| from + share * (to - from);
        let ([a, b], [c, d]) = (first.map(|end| self.at(end)), second.map(|end| self.at(end)));
        // Kept in the second side's box, it lies exactly on one that is level or upright.
        let share = share_of(first, second);
        let x = between(a.x, b.x, share).clamp(c.x.min(d.x), c.x.max(d.x));
        let y = between(a.y, b.y, share).clamp(c.y.min(d.y), c.y.max(d.y));
        let height_on = |side: Edge, other: Edge| {
            let [from, to] = side.map(|end| self.attributes.height(end as usize));
            Some(between(from?, to?, share_of(side, other)))
        };
        let point = self.places.len();
        if let Some(height) = height_on(first, second).or_else(|| height_on(second, first)) {
            self.attributes.heights.resize(point, None);
            self.attributes.heights.push(Some(height));
        }
        self.places.push([x, y]);
        self.stands_for.push(point as u32);
        self.is_changed = true;
        point as u32
    }
}

fn at([x, y]: [f64; 2]) -> Point {
    Point { x, y }
}

fn leader(stands_for: &[u32], mut point: u32) -> u32 {
    while stands_for[point as usize] != point {
        point = stands_for[point as usize];
    }
    point
}

/// A side's ends with its stops between them, in the same order whichever way it is taken.
fn route(places: &[[f64; 2]], side: Edge, stops: &Stops) -> Vec<u32> {
    let [low, high] = sorted(side);
    let from_low = |point: u32| at(places[point as usize]) - at(places[low as usize]);
    let along = |&point: &u32| from_low(point).dot(from_low(high));
    let mut between = stops.get(&[low, high]).cloned().unwrap_or_default();
    between.order_by(|a, b| along(a).total_cmp(&along(b)).then(a.cmp(b)));
    if side[0] != low {
        between.reverse();
    }
    [&side[..1], &between, &side[1..]].concat()
}

/// Replaces each side and segment by its route. The features keep their segments.
fn reroute(shapes: &mut Shapes, attributes: &mut Attributes, route: impl Fn(Edge) -> Vec<u32>) {
    for ring in shapes.polygons.iter_mut().flatten() {
        *ring = hull::sides(ring).flat_map(&route).collect();
        ring.dedup();
        // The last route ends at the first corner again.
        ring.truncate(ring.len().max(2) - 1);
    }
    let (mut pieces, mut starts) = (Vec::new(), vec![0]);
    for &segment in &shapes.segments {
        let stops = route(segment);
        pieces.extend(stops.windows(2).map(|ends| [ends[0], ends[1]]).filter(|[a, b]| a != b));
        starts.push(pieces.len());
    }
    shapes.segments = pieces;
    let start = |segment: usize| starts[segment.min(starts.len() - 1)];
    for feature in &mut attributes.features {
        feature.segments = start(feature.segments.start)..start(feature.segments.end);
    }
}

#[cfg(test)]
mod tests;
