//! The names and defaults of the options, as data for the command line and the page.

use serde::Serialize;

use super::{Method, Skeleton};
use crate::cuts::{CutChoice, CutFamily};
use crate::geometry::Coordinates;
use crate::reduce::{beta, diamond};
use crate::search::{BranchingRule, NodeOrder, SMALL_FACE};

/// What a method does unless it is told otherwise.
#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct MethodDefaults {
    pub name: Method,
    pub skeleton: Skeleton,
    #[cfg_attr(feature = "wasm", tsify(type = "CutFamily[]"))]
    pub cuts: &'static [CutFamily],
    pub cuts_per_round: u32,
}

impl Method {
    /// Links store a method by its place here.
    pub(crate) const ALL: &[Self] = &[Self::Paper, Self::Triangles, Self::Fast, Self::Guided];

    pub(crate) fn defaults(self) -> MethodDefaults {
        use CutFamily::{Clique, Dominance, OddCycle, Polygon};
        let (skeleton, cuts, cuts_per_round) = match self {
            Self::Paper => (Skeleton::Beta, &[Dominance, Clique, OddCycle, Polygon][..], 100),
            Self::Guided => (Skeleton::Beta, CutFamily::ALL, 5),
            Self::Triangles | Self::Fast => (Skeleton::Lmt, &[][..], 100),
        };
        MethodDefaults { name: self, skeleton, cuts, cuts_per_round }
    }
}

impl Skeleton {
    /// Links store a skeleton by its place here.
    pub(crate) const ALL: &[Self] = &[Self::None, Self::Beta, Self::Lmt];
}

/// Every value that an option can have, and the constants that the page draws with.
#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Catalogue {
    methods: Vec<MethodDefaults>,
    skeletons: Vec<Skeleton>,
    families: Vec<CutFamily>,
    cut_choices: Vec<CutChoice>,
    branching_rules: Vec<BranchingRule>,
    node_orders: Vec<NodeOrder>,
    coordinates: Vec<Coordinates>,
    /// The most distinct points for a certificate.
    most_points_to_prove: usize,
    /// Up to this many points, a watcher can follow each cut.
    most_points_for_few_cuts: usize,
    /// The β of the β-skeleton.
    beta: f64,
    /// The tangent of the base angle of the diamond test's triangles.
    diamond_tangent: f64,
}

pub fn catalogue(most_points_to_prove: usize) -> Catalogue {
    Catalogue {
        methods: Method::ALL.iter().map(|method| method.defaults()).collect(),
        skeletons: Skeleton::ALL.to_vec(),
        families: CutFamily::ALL.to_vec(),
        cut_choices: CutChoice::ALL.to_vec(),
        branching_rules: BranchingRule::ALL.to_vec(),
        node_orders: NodeOrder::ALL.to_vec(),
        coordinates: Coordinates::ALL.to_vec(),
        most_points_to_prove,
        most_points_for_few_cuts: SMALL_FACE,
        beta: beta::BETA,
        diamond_tangent: diamond::TAN_BASE_ANGLE,
    }
}
