//! What a caller can choose about a run.

use serde::{Deserialize, Serialize};
use tsify::Tsify;

use crate::Error;

/// The algorithm that solves what the reductions leave open.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize, Tsify)]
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
}

/// The geometric tests that settle edges before any LP is solved.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, Tsify)]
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

/// A family of cutting planes that can be switched on and off.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, Tsify)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum CutFamily {
    /// An edge, or one that crosses it, is used.
    Dominance,
    /// At most one of a set of pairwise crossing edges is used.
    Clique,
    /// At most k edges of a cycle of 2k + 1 crossings are used.
    OddCycle,
    /// A convex polygon holds no more edges than a triangulation of it has.
    Polygon,
}

impl CutFamily {
    /// Every family.
    pub const ALL: &[Self] = &[Self::Dominance, Self::Clique, Self::OddCycle, Self::Polygon];
}

/// Which open node of a search tree is explored next.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize, Tsify)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum NodeOrder {
    /// The one with the lowest bound.
    #[default]
    BestBound,
    /// The newest one.
    DepthFirst,
}

/// The settings of a run. Start from [`Options::default`] and change what you need.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize, Tsify)]
#[serde(default)]
#[non_exhaustive]
pub struct Options {
    /// The algorithm; `fast` unless given.
    pub method: Method,
    /// The reductions; `beta` for the paper's method and `lmt` for the others unless given.
    pub skeleton: Option<Skeleton>,
    /// The cut families; all for the paper's method and none for the others unless given.
    pub cuts: Option<Vec<CutFamily>>,
    /// The most cuts that one face gains in a round: few for watching, many for speed.
    pub cuts_per_round: Option<u32>,
    /// The order in which nodes are explored.
    pub node_order: NodeOrder,
    /// Whether to fix the edges that the vertex packing relaxation settles (Nemhauser and Trotter).
    pub packing: bool,
    /// The paper's reduced U: allow only edges shorter than this. No skeleton applies then.
    pub length_limit: Option<f64>,
    /// Stop after this many seconds, with the best triangulation so far.
    pub time_limit: Option<f64>,
    /// How many threads to use natively; all cores unless given. The result does not depend on it.
    pub threads: Option<u32>,
}

const DEFAULT_CUTS_PER_ROUND: u32 = 100;
const MAX_THREADS: u32 = 1024;

impl Options {
    pub(crate) fn skeleton(&self) -> Skeleton {
        match (self.length_limit, self.skeleton, self.method) {
            // The skeletons are theorems about the unrestricted optimum only.
            (Some(_), ..) => Skeleton::None,
            (None, Some(skeleton), _) => skeleton,
            (None, None, Method::Paper) => Skeleton::Beta,
            (None, None, _) => Skeleton::Lmt,
        }
    }

    pub(crate) fn families(&self) -> &[CutFamily] {
        match (&self.cuts, self.method) {
            (Some(families), _) => families,
            (None, Method::Paper) => CutFamily::ALL,
            (None, _) => &[],
        }
    }

    pub(crate) fn cuts_per_round(&self) -> usize {
        self.cuts_per_round.unwrap_or(DEFAULT_CUTS_PER_ROUND) as usize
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
