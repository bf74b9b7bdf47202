//! Which solver a node's LP is given to.

use crate::lp::{Failure, Lp, Row, Sifted};
use crate::model::Model;
use crate::support::control::Control;

/// From this many triangles on, microlp takes seconds.
const MANY_TRIANGLES: usize = 20_000;

/// A solved LP, ready for a warm start.
#[derive(Clone)]
pub enum Engine {
    Microlp(Lp),
    Sifted(Sifted),
}

impl Engine {
    /// A second attempt takes another path: microlp's, with its presolve.
    pub fn solve(
        model: &Model,
        rows: &[&Row],
        is_second: bool,
        control: &Control,
    ) -> Result<Self, Failure> {
        if model.triangles.len() >= MANY_TRIANGLES && !is_second {
            Sifted::solve(&model.costs, rows, control).map(Self::Sifted)
        } else {
            Lp::solve(&model.costs, rows.iter().copied(), is_second, control).map(Self::Microlp)
        }
    }

    pub fn with_row(self, row: &Row, control: &Control) -> Result<Self, Failure> {
        match self {
            Self::Microlp(lp) => lp.with_row(row, control).map(Self::Microlp),
            Self::Sifted(lp) => lp.with_row(row, control).map(Self::Sifted),
        }
    }

    pub fn values(&self) -> Vec<f64> {
        match self {
            Self::Microlp(lp) => lp.values(),
            Self::Sifted(lp) => lp.values(),
        }
    }

    /// Its rows' prices, if solving it gave them.
    pub fn prices(&self) -> Option<Vec<f64>> {
        if let Self::Sifted(lp) = self { Some(lp.prices()) } else { None }
    }

    /// Memory grows with this, by about 100 bytes each.
    pub fn size(&self) -> usize {
        match self {
            Self::Microlp(lp) => lp.size(),
            Self::Sifted(lp) => lp.size(),
        }
    }
}
