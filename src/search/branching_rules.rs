//! Branching rules: each scores the fractional edges, and the search branches on the highest.

use serde::{Deserialize, Serialize};

use super::event::{BranchCause, Branching, Scored};
use super::node::Round;
use super::relaxation::Constraint;
use super::stall::StallCause;
use super::tree::Tree;
use crate::cuts::is_fractional;
use crate::support::Order;
use crate::support::control::{Control, Stoppable};

/// Strong branching tries this many edges, and every rule reports as many.
const CANDIDATES: usize = 8;
/// In a product, a gain counts as at least this share of the gap, so that a 0 does not hide the other.
const LEAST_GAIN: f64 = 1e-6;

/// How the edge to branch on is chosen.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum BranchingRule {
    /// A long edge near 1/2: the highest x · (1 − x) · length.
    #[default]
    LongEdge,
    /// The edge nearest to 1/2.
    MostFractional,
    /// The edge whose two gains, estimated from the face's earlier branchings, have the highest product.
    Pseudocost,
    /// The same with true gains: both children are solved for the eight best long edges.
    Strong,
}

impl BranchingRule {
    /// Links store a rule by its place here.
    pub(crate) const ALL: &[Self] =
        &[Self::LongEdge, Self::MostFractional, Self::Pseudocost, Self::Strong];

    /// The best edge of a fractional x whose cuts have stalled.
    pub(crate) fn choose(
        self,
        tree: &Tree,
        round: &Round,
        stall: StallCause,
        control: &Control,
    ) -> Stoppable<Branching> {
        let candidates = best_first(match self {
            Self::LongEdge => long_edge(tree, round),
            Self::MostFractional => most_fractional(round),
            Self::Pseudocost => pseudocost(tree, round),
            Self::Strong => strong(tree, round, control)?,
        });
        let edge = candidates.first().expect("only a fractional x stalls").edge;
        let cause =
            if stall == StallCause::NoCuts { BranchCause::NoCuts } else { BranchCause::Stalled };
        Ok(Branching { edge, cause, candidates })
    }
}

/// Of equal scores, the later one wins.
fn best_first(mut scored: Vec<Scored>) -> Vec<Scored> {
    scored.order_by(|a, b| a.score.total_cmp(&b.score));
    scored.into_iter().rev().take(CANDIDATES).collect()
}

fn fractional_edges(round: &Round) -> impl Iterator<Item = (u32, f64)> + '_ {
    (0..).zip(round.x.iter().copied()).filter(|&(_, x)| is_fractional(x))
}

fn long_edge(tree: &Tree, round: &Round) -> Vec<Scored> {
    let score = |(edge, x): (u32, f64)| {
        let score = x * (1.0 - x) * tree.patch.lengths[edge as usize];
        Scored { edge, value: x, score, bounds: None }
    };
    fractional_edges(round).map(score).collect()
}

fn most_fractional(round: &Round) -> Vec<Scored> {
    let score =
        |(edge, x): (u32, f64)| Scored { edge, value: x, score: x.min(1.0 - x), bounds: None };
    fractional_edges(round).map(score).collect()
}

fn pseudocost(tree: &Tree, round: &Round) -> Vec<Scored> {
    let gap = tree.best.weight - round.node.bound;
    // Until a branching has been seen, any one rate will do for all edges.
    let rate = |edge: u32, is_used: bool| tree.pseudocosts.rate(edge, is_used).unwrap_or(gap);
    let score = |(edge, x): (u32, f64)| {
        by_gains(tree, round, edge, [x * rate(edge, false), (1.0 - x) * rate(edge, true)])
    };
    fractional_edges(round).map(score).collect()
}

fn strong(tree: &Tree, round: &Round, control: &Control) -> Stoppable<Vec<Scored>> {
    let mut scored = Vec::new();
    for Scored { edge, .. } in best_first(long_edge(tree, round)).into_iter().rev() {
        let without = trial_gain(tree, round, edge, false, control)?;
        let with = trial_gain(tree, round, edge, true, control)?;
        scored.push(by_gains(tree, round, edge, [without, with]));
    }
    Ok(scored)
}

/// How far a child's LP, with its crossing rows, raises the bound. One with no solution closes the gap.
fn trial_gain(
    tree: &Tree,
    round: &Round,
    edge: u32,
    is_used: bool,
    control: &Control,
) -> Stoppable<f64> {
    let decision = Constraint::branch(&tree.model, edge, is_used);
    let child = round.node.relaxation.clone().warm().with([decision]);
    let solved = match child.solve(&tree.model, control)? {
        Some(solved) => tree.with_crossing_rows(solved, control)?,
        None => None,
    };
    let bound = solved.map_or(tree.best.weight, |solved| {
        tree.weight_of(&tree.model.edge_values(&solved.columns))
    });
    Ok((bound - round.node.bound).max(0.0))
}

/// The product of the two gains, each as a share of the gap. A gain past the gap prunes no better.
fn by_gains(tree: &Tree, round: &Round, edge: u32, gains: [f64; 2]) -> Scored {
    let gap = tree.best.weight - round.node.bound;
    let [without, with] = gains.map(|gain| (gain / gap).clamp(LEAST_GAIN, 1.0));
    let bounds = Some(gains.map(|gain| round.node.bound + gain));
    Scored { edge, value: round.x[edge as usize], score: without * with, bounds }
}
