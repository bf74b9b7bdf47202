//! The last round's LPs with their duals, which add up to its bound. The page calls them prices.
//!
//! A row's price is charged to each variable in it, and a variable's reduced cost is its cost less
//! its charges. So any x weighs Σ price · (left side) + Σ reduced cost · x. The prices' signs make
//! the first sum at least Σ price · rhs, and the second is at least that of the negative ones.

use serde::Serialize;

use super::{constant, unsolvable};
use crate::cuts::Cut;
use crate::geometry::{Edge, PatchIndex, Triangle};
use crate::lp::{Relation, Row};
use crate::run::{SearchView, Solver};
use crate::search::{Origin, Round, Tree};
use crate::support::{Error, rows};

/// Prices and reduced costs below this share of a face's weight are rounding noise.
const NOISE: f64 = 1e-12;

/// A round's LPs, one for each open face.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct PricedProgram {
    pub round: usize,
    /// The weight of the fixed edges and of the faces that are solved.
    pub constant: f64,
    /// `constant` and the bounds of all faces.
    pub bound: f64,
    pub faces: Vec<PricedFace>,
}

/// Its weights count the face's open edges alone.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct PricedFace {
    pub face: u32,
    pub node: u32,
    /// Σ price · rhs over the rows, and all negative reduced costs.
    pub bound: f64,
    /// The weight of the best triangulation so far.
    pub best: f64,
    /// The open edges. In the edge model they are the columns.
    pub edges: Vec<PricedEdge>,
    /// In the triangle model, the columns: each one's corners, counter-clockwise.
    #[serde(serialize_with = "rows::indices")]
    #[cfg_attr(feature = "wasm", tsify(type = "Uint32Array"))]
    pub triangles: Vec<[u32; 3]>,
    /// For each column, its cost, its value and its reduced cost.
    pub costs: Vec<f64>,
    pub values: Vec<f64>,
    pub reduced: Vec<f64>,
    pub rows: Vec<PricedRow>,
}

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct PricedEdge {
    pub edge: [u32; 2],
    pub length: f64,
    pub x: f64,
    /// The least by which a triangulation with this edge exceeds the bound. It is infinite if the
    /// model has no triangle for one of its sides.
    pub extra: f64,
    /// Whether that makes it heavier than the best triangulation, as in reduced-cost fixing.
    pub ruled_out: bool,
}

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct PricedRow {
    #[serde(flatten)]
    pub role: Role,
    /// Columns, with their factors.
    #[serde(serialize_with = "rows::valued")]
    #[cfg_attr(feature = "wasm", tsify(type = "Float64Array"))]
    pub terms: Vec<([u32; 1], f64)>,
    #[cfg_attr(feature = "wasm", tsify(type = "\"<=\" | \">=\" | \"=\""))]
    pub sense: &'static str,
    pub rhs: f64,
    /// How far the row is from holding with equality.
    pub slack: f64,
    /// At least 0 for ">=", and at most 0 for "<=".
    pub price: f64,
}

/// Why a row is there.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(tag = "role", rename_all = "kebab-case")]
pub enum Role {
    /// Every triangulation has equally many edges.
    Count,
    /// An open edge has as much of a triangle on its left as on its right.
    Balance {
        edge: [u32; 2],
    },
    /// A wall has one triangle on the face's side.
    Boundary {
        edge: [u32; 2],
    },
    Branch {
        edge: [u32; 2],
    },
    /// The row holds the cut's open edges, and its right side is less by the fixed ones.
    Cut {
        cut: Cut,
        open: Vec<[u32; 2]>,
    },
}

impl Solver {
    pub fn priced_program(&self) -> Result<PricedProgram, Error> {
        let view = self.view_with_round()?;
        let faces = view.forest.last_round.iter().map(|round| price_face(&view, round));
        let faces: Vec<PricedFace> = faces.collect::<Result<_, _>>()?;
        let constant = view.sites.input_length(constant(&view));
        let bound = faces.iter().fold(constant, |sum, face| sum + face.bound);
        Ok(PricedProgram { round: view.forest.rounds, constant, bound, faces })
    }
}

fn price_face(view: &SearchView, round: &Round) -> Result<PricedFace, Error> {
    let (tree, model, solved) =
        (&view.forest.trees[round.tree], &round.model, &round.node.relaxation);
    let rows: Vec<&Row> = solved.rows(model);
    let clean = |value: f64| if value.abs() > NOISE * round.report.bound { value } else { 0.0 };
    let duals = round.duals(view.control).map_err(|_| unsolvable())?;
    let prices: Vec<f64> = duals.into_iter().map(clean).collect();
    let mut reduced = model.costs.clone();
    for (row, price) in rows.iter().zip(&prices) {
        row.terms.iter().for_each(|&(column, factor)| reduced[column] -= price * factor);
    }
    reduced.iter_mut().for_each(|value| *value = clean(*value));
    let charged: f64 = rows.iter().zip(&prices).map(|(row, price)| row.rhs * price).sum();
    let bound = reduced.iter().fold(charged, |sum, reduced| sum + reduced.min(0.0));

    let unit = |weight: f64| view.sites.input_length(weight);
    let best = round.report.best;
    let edge = |(index, extra): (usize, f64)| PricedEdge {
        edge: view.open_edge(tree, index as u32),
        length: unit(tree.patch.lengths[index]),
        x: round.x[index],
        extra: unit(extra),
        ruled_out: extra > 0.0 && bound + extra > best * (1.0 + 1e-10),
    };
    let row = |((row, price), role): ((&&Row, f64), Role)| PricedRow {
        role,
        terms: row.terms.iter().map(|&(column, factor)| ([column as u32], factor)).collect(),
        sense: match row.relation {
            Relation::AtMost => "<=",
            Relation::AtLeast => ">=",
            Relation::Equal => "=",
        },
        rhs: row.rhs,
        slack: row.slack(&solved.columns).abs(),
        price: unit(price),
    };
    let corners = |corners: &Triangle| view.input_indices(tree, corners.map(PatchIndex));
    Ok(PricedFace {
        face: tree.face,
        node: round.node.id,
        bound: unit(bound),
        best: unit(best),
        edges: extras(tree, round, &reduced).into_iter().enumerate().map(edge).collect(),
        triangles: model.triangles.iter().map(corners).collect(),
        costs: model.costs.iter().copied().map(unit).collect(),
        values: solved.columns.clone(),
        reduced: reduced.into_iter().map(unit).collect(),
        rows: rows.iter().zip(prices).zip(roles(view, tree, round)).map(row).collect(),
    })
}

/// For each open edge, the positive reduced costs that using it cannot avoid: its own, or those of
/// the cheapest triangle on either side.
fn extras(tree: &Tree, round: &Round, reduced: &[f64]) -> Vec<f64> {
    if round.model.triangles.is_empty() {
        return reduced.iter().map(|reduced| reduced.max(0.0)).collect();
    }
    let mut cheapest = vec![[f64::INFINITY; 2]; tree.patch.edges.len()];
    for (&[a, b, c], reduced) in round.model.triangles.iter().zip(reduced) {
        for side @ [from, to] in [[a, b], [b, c], [c, a]] {
            if let Some(edge) = tree.patch.index_of(side) {
                let least = &mut cheapest[edge as usize][usize::from(from > to)];
                *least = least.min(reduced.max(0.0));
            }
        }
    }
    cheapest.into_iter().map(|[left, right]| left + right).collect()
}

/// In the order of the rows.
fn roles(view: &SearchView, tree: &Tree, round: &Round) -> Vec<Role> {
    let of_model = |(row, &edge): (&Row, &Edge)| {
        let edge = view.input_indices(tree, edge.map(PatchIndex));
        if row.rhs == 0.0 { Role::Balance { edge } } else { Role::Boundary { edge } }
    };
    let mut roles: Vec<Role> =
        round.model.rows.iter().zip(&round.model.row_edges).map(of_model).collect();
    roles.resize(round.model.rows.len(), Role::Count);
    roles.extend(round.node.relaxation.constraints.iter().map(|added| match &added.origin {
        &Origin::Branch { edge, .. } => Role::Branch { edge: view.open_edge(tree, edge) },
        Origin::Cut(cut) => Role::Cut {
            cut: view.describe(tree, cut, &round.x),
            open: cut.edges.iter().map(|&edge| view.open_edge(tree, edge)).collect(),
        },
    }));
    roles
}
