//! What a caller can choose about a run.

use serde::{Deserialize, Serialize};

use crate::cuts::{CutChoice, CutFamily};
use crate::geometry::Coordinates;
use crate::search::{BranchingRule, NodeOrder, Settings};
use crate::support::Error;

/// The algorithm that solves what the reductions leave open.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Method {
    /// Branch-and-cut with one variable per edge (Kyoda, Imai, Takeuchi and Tajima).
    Paper,
    /// Branch-and-cut with one variable per empty triangle (Dantzig, Hoffman and Hu).
    Triangles,
    /// Dynamic programming wherever it applies, and the triangle model for the rest.
    #[default]
    Fast,
    /// Branch-and-cut made to be watched: it starts from all the paper's crossing rows, adds few cuts
    /// a round, and moves to the triangle model or to dynamic programming before it grows long.
    Guided,
}

/// The geometric tests that settle edges before any LP is solved.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Skeleton {
    /// Only the hull is fixed.
    None,
    /// The β-skeleton is fixed, and the edges it crosses are removed.
    Beta,
    /// The diamond test, then the LMT-skeleton.
    Lmt,
}

/// The settings of a run. Start from [`Options::default`] and change what you need.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(default)]
#[non_exhaustive]
pub struct Options {
    /// The algorithm; `fast` unless given.
    pub method: Method,
    /// The reductions; unless given, `beta` for `paper` and `guided`, and `lmt` for the others.
    pub skeleton: Option<Skeleton>,
    /// The cut families; unless given, all for `guided`, all but rank for `paper`, and otherwise none.
    pub cuts: Option<Vec<CutFamily>>,
    /// Whether cuts are picked for strength, or to be read.
    pub cut_choice: CutChoice,
    /// The most cuts that one face gains in a round: few for watching, many for speed.
    pub cuts_per_round: Option<u32>,
    /// How the edge to branch on is chosen.
    pub branching: BranchingRule,
    /// The order in which nodes are explored.
    pub node_order: NodeOrder,
    /// Whether to fix the edges that the vertex packing relaxation settles (Nemhauser and Trotter).
    pub packing: bool,
    /// The paper's reduced U: allow only edges shorter than this. No skeleton applies then.
    pub length_limit: Option<f64>,
    /// What x and y are; `plane` unless given. With `lonlat`, all lengths are metres on a map.
    pub coordinates: Coordinates,
    /// Stop after this many seconds, with the best triangulation so far.
    pub time_limit: Option<f64>,
    /// How many threads to use natively; all cores unless given. The result does not depend on it.
    pub threads: Option<u32>,
}

const MAX_THREADS: u32 = 1024;

impl Options {
    pub(crate) fn skeleton(&self) -> Skeleton {
        // The skeletons are theorems about the unrestricted optimum only.
        let asked = self.skeleton.unwrap_or(self.method.defaults().skeleton);
        if self.length_limit.is_some() { Skeleton::None } else { asked }
    }

    pub(crate) fn search_settings(&self) -> Settings {
        let defaults = self.method.defaults();
        Settings {
            families: self.cuts.as_deref().unwrap_or(defaults.cuts).to_vec(),
            cut_choice: self.cut_choice,
            cuts_per_round: self.cuts_per_round.map(|count| count as usize),
            usual_cuts_per_round: defaults.cuts_per_round as usize,
            branching: self.branching,
            is_guided: self.method == Method::Guided,
        }
    }

    pub(crate) fn check(&self) -> Result<(), Error> {
        let fault = if self.time_limit.is_some_and(|seconds| seconds.is_nan() || seconds < 0.0) {
            "the time limit must be a number of seconds, 0 or more".to_owned()
        } else if self.length_limit.is_some_and(|limit| !limit.is_finite() || limit <= 0.0) {
            "the length limit must be a finite number above 0".to_owned()
        } else if self.cuts_per_round == Some(0) {
            "the cuts per round must be 1 or more".to_owned()
        } else if self.threads.is_some_and(|count| !(1..=MAX_THREADS).contains(&count)) {
            format!("the thread count must be from 1 to {MAX_THREADS}")
        } else {
            return Ok(());
        };
        Err(Error::BadOption(fault))
    }
}
