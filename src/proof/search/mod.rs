//! Branch-and-bound on the triangle model over all empty triangles. It assumes nothing about the
//! optimum, so its prices are a proof, and it can be held to any edge.

mod guess;
mod program;
mod sifting;

pub use guess::Guess;
pub use program::Program;

use crate::geometry::{Edge, length};
use crate::support::Error;
use sifting::{Outcome, Sifting};

/// A bound this near to a weight settles it. That leaves room for rounding below 1e-10.
const TOLERANCE: f64 = 8e-11;
/// An edge's x this near to 0 or 1 is whole.
const WHOLE: f64 = 1e-6;

/// What became of a slice of work on a node.
pub enum Finding {
    /// Its bound has come this far.
    Rising(f64),
    /// These prices, one for each row, show that it holds nothing lighter than the weight to beat.
    Closed(Vec<f64>),
    /// Its LP's optimum is this lighter triangulation.
    Lighter(Vec<Edge>),
    /// Its LP's optimum is lighter and fractional, and this edge should be decided.
    Split(Edge),
}

/// The triangulations that obey some decisions.
#[derive(Clone)]
pub struct Node {
    lp: Sifting,
    pub depth: usize,
}

impl Node {
    /// All triangulations, with a first guess at their prices.
    pub fn root(program: &Program, prices: &[f64]) -> Self {
        Self { lp: Sifting::new(program, prices), depth: 0 }
    }

    pub fn forbid(&mut self, program: &Program, is_barred: impl Fn(Edge) -> bool) {
        self.lp.forbid(program.triangles_on(is_barred));
    }

    /// The part of this node that uses an edge, or that does not. It starts from the same prices.
    pub fn child(&self, program: &Program, edge: Edge, is_used: bool) -> Self {
        let mut child = Self { lp: self.lp.clone(), depth: self.depth + 1 };
        child.forbid(
            program,
            |other| if is_used { program.cross(edge, other) } else { other == edge },
        );
        child
    }

    /// Works for some milliseconds. `to_beat` is in the program's units.
    pub fn work(&mut self, program: &Program, to_beat: f64) -> Result<Finding, Error> {
        let triangles = match self.lp.improve(program, to_beat * (1.0 - TOLERANCE)) {
            None => {
                return Err(Error::Internal(
                    "the LP of all empty triangles could not be solved".to_owned(),
                ));
            }
            Some(Outcome::Rising(bound)) => return Ok(Finding::Rising(bound)),
            Some(Outcome::Reached(prices)) => return Ok(Finding::Closed(prices)),
            Some(Outcome::Optimal(triangles)) => triangles,
        };
        // An inner edge has a triangle on either side, and an edge of the hull has one.
        let mut x: Vec<f64> = program.rhs.iter().map(|rhs| rhs.abs() / 2.0).collect();
        for (triangle, value) in triangles {
            program.sides[triangle].iter().for_each(|side| x[side.row()] += value / 2.0);
        }
        let used = || program.edges.iter().copied().zip(&x).filter(|&(_, &x)| x > WHOLE);
        let fractional = used().filter(|&(_, &x)| x < 1.0 - WHOLE).map(|(edge, _)| edge);
        // A long edge crosses many, so deciding it settles the most.
        let length = |edge: Edge| length(&program.sites.points, edge);
        Ok(match fractional.max_by(|&a, &b| length(a).total_cmp(&length(b))) {
            Some(edge) => Finding::Split(edge),
            None => Finding::Lighter(used().map(|(edge, _)| edge).collect()),
        })
    }
}
