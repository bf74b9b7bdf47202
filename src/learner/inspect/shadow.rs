//! The shadow of a face's feasible region on a plane: a sum of some edges' x across, and the weight
//! up. It is a convex polygon, and each corner of its underside is the optimum of the same LP under
//! a tilted objective.

use serde::Serialize;

use super::samples::sample;
use super::{constant, unsolvable};
use crate::geometry::{Edge, SiteEdge};
use crate::run::{SearchView, Solver};
use crate::search::Round;
use crate::support::{Error, rows};

/// Each corner costs two LPs. Should these not do, corners far from the cut are rounded off.
const MOST_LPS: usize = 60;
/// A tilt of this many times the largest cost leads to the region's very edge.
const STEEPEST: f64 = 1e6;
/// Sums that differ by less are the same.
const NEAR: f64 = 1e-7;
/// A spot that is less than this share of its weight below a chord lies on it.
const LEAST_DEPTH: f64 = 1e-11;

/// Weights here are whole ones, with every other face at its LP's value.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Shadow {
    /// The whole numbers between which it is exact.
    pub window: [f64; 2],
    /// The underside's corners, from left to right. Above the outer two, the sides are upright.
    pub corners: Vec<Spot>,
    /// Which of them is the round's x.
    pub lowest: usize,
    /// Some light triangulations that obey the LP's rows, for each whole number in the window.
    pub dots: Vec<Spot>,
}

/// A solution of the LP's rows, and where its shadow falls.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Spot {
    pub across: f64,
    pub weight: f64,
    /// The face's open edges that are above zero.
    #[serde(serialize_with = "rows::valued")]
    #[cfg_attr(feature = "wasm", tsify(type = "Float64Array"))]
    pub x: Vec<([u32; 2], f64)>,
}

/// A spot in the face's own terms: `x` has a value for each open edge.
struct Corner {
    across: f64,
    weight: f64,
    x: Vec<f64>,
}

impl Solver {
    /// Across is the sum of x over `edges`, of which those that are not open count as fixed at 1.
    /// The window holds the round's x, `rhs` and the best triangulation.
    pub fn shadow(&self, face: u32, edges: &[Edge], rhs: f64) -> Result<Shadow, Error> {
        let view = self.view_with_round()?;
        let rounds = &view.forest.last_round;
        let round = rounds.iter().find(|round| round.report.face == face);
        let round = round.ok_or_else(|| Error::BadRequest(format!("face {face} has no LP now")))?;
        let tree = &view.forest.trees[round.tree];
        let own = |edge: SiteEdge| tree.patch.index_of(tree.patch.local_edge(edge)?);
        let open: Vec<u32> = view.sites.resolve_edges(edges)?.into_iter().filter_map(own).collect();
        let fixed = (edges.len() - open.len()) as f64;
        let caster = Caster { view: &view, round, open };

        let now = caster.corner(round.x.clone());
        let (at, rhs) = (now.across, rhs - fixed);
        let best = tree.best.edges.iter().filter_map(|&edge| tree.patch.index_of(edge));
        let best = best.filter(|edge| caster.open.contains(edge)).count() as f64;
        let low = (at + NEAR).floor().min(rhs) - 1.0;
        let high = (at - NEAR).ceil().max(rhs) + 1.0;
        let window = [low.min(best), high.max(best)];
        let corners = caster.underside(now, window, rhs)?;
        let seeds: Vec<&[f64]> = corners.iter().map(|corner| &corner.x[..]).collect();
        let dots = sample(tree, round, &caster.open, window, &seeds);

        let others = rounds.iter().filter(|other| other.tree != round.tree);
        let base = others.fold(constant(&view), |sum, other| sum + other.report.bound);
        let spot = |Corner { across, weight, x }: Corner| {
            let used = (0..).zip(x).filter(|&(_, value)| value > 0.0);
            Spot {
                across: across + fixed,
                weight: view.sites.input_length(base + weight),
                x: used.map(|(edge, value)| (view.open_edge(tree, edge), value)).collect(),
            }
        };
        Ok(Shadow {
            window: window.map(|end| end + fixed),
            lowest: corners.partition_point(|corner| corner.across < at),
            corners: corners.into_iter().map(spot).collect(),
            dots: dots.into_iter().map(|x| spot(caster.corner(x))).collect(),
        })
    }
}

struct Caster<'a> {
    view: &'a SearchView<'a>,
    round: &'a Round,
    /// The edges whose x are summed.
    open: Vec<u32>,
}

impl Caster<'_> {
    fn corner(&self, x: Vec<f64>) -> Corner {
        let lengths = &self.view.forest.trees[self.round.tree].patch.lengths;
        let across = self.open.iter().fold(0.0, |sum, &edge| sum + x[edge as usize]);
        Corner { across, weight: x.iter().zip(lengths).map(|(x, length)| x * length).sum(), x }
    }

    /// Where a line of this slope touches the shadow from below, or its part around the window.
    fn touch(&self, slope: f64, [low, high]: [f64; 2]) -> Result<Corner, Error> {
        let Round { model, node, .. } = self.round;
        let range = [low - 1.0, high + 1.0];
        let columns = node.relaxation.tilted(model, &self.open, range, slope, self.view.control);
        Ok(self.corner(model.edge_values(&columns.map_err(|_| unsolvable())?)))
    }

    /// Between two corners, a line parallel to their chord finds another or shows that there is
    /// none (Eisner and Severance, 1976). Chords near `focus` go first.
    fn underside(&self, now: Corner, window: [f64; 2], focus: f64) -> Result<Vec<Corner>, Error> {
        let largest = self.round.model.costs.iter().copied().fold(0.0, f64::max);
        let left = self.touch(-STEEPEST * largest, window)?;
        let right = self.touch(STEEPEST * largest, window)?;
        let is_apart = |corner: &Corner| (corner.across - now.across).abs() > NEAR;
        let (left, right) = (Some(left).filter(is_apart), Some(right).filter(is_apart));
        let mut corners: Vec<Corner> = left.into_iter().chain([now]).chain(right).collect();
        // For each chord, whether it is known to be a side.
        let mut is_side = vec![false; corners.len() - 1];
        for _ in 0..MOST_LPS {
            let ends = |chord: usize| [corners[chord].across, corners[chord + 1].across];
            let is_open = |&chord: &usize| {
                !is_side[chord] && ends(chord)[0] < window[1] && window[0] < ends(chord)[1]
            };
            let distance = |chord: usize| (ends(chord)[0] - focus).max(focus - ends(chord)[1]);
            let open = (0..is_side.len()).filter(is_open);
            let Some(chord) = open.min_by(|&a, &b| distance(a).total_cmp(&distance(b))) else {
                break;
            };
            let (from, to) = (&corners[chord], &corners[chord + 1]);
            let slope = (to.weight - from.weight) / (to.across - from.across);
            let found = self.touch(slope, window)?;
            let depth = from.weight + slope * (found.across - from.across) - found.weight;
            let is_between = from.across + NEAR < found.across && found.across < to.across - NEAR;
            if is_between && depth > LEAST_DEPTH * found.weight {
                corners.insert(chord + 1, found);
                is_side.insert(chord, false);
            } else {
                is_side[chord] = true;
            }
        }
        Ok(corners)
    }
}
