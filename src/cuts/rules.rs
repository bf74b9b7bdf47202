//! What a cut family must provide, and the macro that turns the table of families into types.

use super::support::Support;
use super::{Crossings, Inequality, Request};
use crate::geometry::{Edge, sorted};
use crate::reduce::Patch;
use crate::support::control::{Control, Poller, Stoppable};

pub struct Rules {
    /// Families offer their cuts in this order, the lowest first.
    pub priority: u8,
    pub separate: Separator,
    /// Finds the family's violated cuts of few terms, if it has such.
    pub separate_small: Option<fn(&Support, &mut Poller) -> FoundCuts>,
    /// The cut that a learner's selection stands for in this family.
    pub read: fn(&LpSolution, &Selection) -> Interpretation,
    /// The selection that `read` turns into this cut.
    pub select: fn(&Inequality) -> Selection,
}

impl Rules {
    pub fn is_last_resort(&self) -> bool {
        matches!(self.separate, Separator::LastResort(_))
    }
}

pub type FoundCuts = Stoppable<Vec<Inequality>>;

/// Finds cuts that an x violates.
pub enum Separator {
    /// Given each component of the support, and the cuts that earlier families found in it.
    ByComponent(fn(&Support, &[u32], &[Inequality], &mut Poller) -> FoundCuts),
    WholeFace(fn(&Support, &Request, &mut Poller) -> FoundCuts),
    /// Slow, and of cuts so general that any selection is one. So it is tried only when the others
    /// find nothing, and reads only selections that name it.
    LastResort(fn(&Support, &Control) -> FoundCuts),
}

/// A face and its x, on which a learner selects.
pub struct LpSolution<'a> {
    pub patch: &'a Patch,
    pub crossings: &'a Crossings,
    pub x: &'a [f64],
}

impl LpSolution<'_> {
    pub fn cross(&self, a: u32, b: u32) -> bool {
        self.crossings.of(self.patch, a).contains(b)
    }

    /// Two of the edges that cross, or else two that do not.
    pub fn pair(&self, edges: &[u32], crossing: bool) -> Option<[u32; 2]> {
        let mut pairs = (0..edges.len()).flat_map(|b| (0..b).map(move |a| [edges[a], edges[b]]));
        pairs.find(|&[a, b]| self.cross(a, b) == crossing)
    }
}

/// Distinct points or open edges of one patch, at least one.
pub enum Selection {
    Points(Vec<u32>),
    Edges(Vec<u32>),
}

impl Selection {
    pub fn all_edges(cut: &Inequality) -> Self {
        Self::Edges(cut.edges.clone())
    }
}

pub enum Interpretation {
    Cut(Inequality),
    /// A sentence that says why not, and the edges at fault.
    Objection(&'static str, Vec<u32>),
    /// The selection is nothing like this family's.
    Foreign,
}

/// A part of a cut's reason: it names points, which each layer numbers in its own way.
pub trait Points {
    fn renamed(&self, name: &dyn Fn(u32) -> u32) -> Self;
}

impl Points for Vec<u32> {
    fn renamed(&self, name: &dyn Fn(u32) -> u32) -> Self {
        self.iter().map(|&point| name(point)).collect()
    }
}

impl Points for Vec<Edge> {
    fn renamed(&self, name: &dyn Fn(u32) -> u32) -> Self {
        self.iter().map(|edge| sorted(edge.map(name))).collect()
    }
}

/// Defines `CutFamily`, `CutKind` and `Reason`, which have a variant for each entry.
macro_rules! families {
    ($(
        $(#[$doc:meta])* $variant:ident = $name:literal in $file:ident
        $({ $($(#[$field_doc:meta])* $field:ident: $type:ty,)* })?,
    )*) => {
        /// A family of cutting planes that can be switched on and off.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
        #[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
        #[non_exhaustive]
        pub enum CutFamily {
            $($(#[$doc])* #[serde(rename = $name)] $variant,)*
        }

        impl CutFamily {
            /// Every family.
            pub const ALL: &[Self] = &[$(Self::$variant),*];

            pub(crate) fn rules(self) -> &'static Rules {
                match self { $(Self::$variant => &$file::RULES,)* }
            }
        }

        /// A cut's family, or else that it is one of the model's own crossing rows.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
        #[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
        #[serde(rename_all = "kebab-case")]
        pub enum CutKind {
            Crossing,
            $(#[serde(rename = $name)] $variant,)*
        }

        impl CutKind {
            pub const ALL: &[Self] = &[Self::Crossing, $(Self::$variant),*];

            pub fn name(self) -> &'static str {
                match self { Self::Crossing => "crossing", $(Self::$variant => $name,)* }
            }

            /// Two edges that cross are the smallest clique.
            pub fn rules(self) -> &'static Rules {
                match self { Self::Crossing => &clique::RULES, $(Self::$variant => &$file::RULES,)* }
            }
        }

        /// Why a cut holds for every triangulation.
        #[derive(Clone, Debug, PartialEq, Serialize)]
        #[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
        #[serde(tag = "kind", rename_all = "kebab-case")]
        #[non_exhaustive]
        pub enum Reason {
            /// The cut's two edges cross.
            Crossing,
            $($(#[$doc])* #[serde(rename = $name)] #[non_exhaustive]
            $variant $({ $($(#[$field_doc])* $field: $type,)* })?,)*
        }

        impl Reason {
            pub(crate) fn kind(&self) -> CutKind {
                match self {
                    Self::Crossing => CutKind::Crossing,
                    $(Self::$variant { .. } => CutKind::$variant,)*
                }
            }

            pub(crate) fn renamed(&self, name: &dyn Fn(u32) -> u32) -> Self {
                match self {
                    Self::Crossing => Self::Crossing,
                    $(Self::$variant $({ $($field,)* })? =>
                        Self::$variant $({ $($field: $field.renamed(name),)* })?,)*
                }
            }
        }
    };
}

pub(super) use families;
