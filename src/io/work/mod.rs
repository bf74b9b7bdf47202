//! A piece of work as one word of text, which a link or a saved file carries.
//!
//! Codes that were ever written must open for ever: to change a layout, add a version.

mod bits;
mod code;
mod coordinates;
mod layout;
#[cfg(test)]
mod tests;

use serde::{Deserialize, Serialize};

use super::attributes::Attributes;
use crate::cuts::{CutChoice, CutFamily};
use crate::geometry::Shapes;
use crate::learner::replay::Move;
use crate::run::Method;
use crate::run::Skeleton;
use crate::search::{BranchingRule, NodeOrder};

/// The first line of a saved file. The second is the code.
const FILE_TITLE: &str = "MWT Lab saved work";

/// Everything needed to show the same step again.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Work {
    pub points: Vec<[f64; 2]>,
    pub state: WorkState,
}

/// A piece of work but for its points.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct WorkState {
    /// What the user set.
    pub settings: WorkSettings,
    /// What the page chose for the rest, in versions 1 to 3. It is read, and never written.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub defaults: Option<WorkSettings>,
    pub moves: Vec<Move>,
    pub position: WorkPosition,
    #[serde(default, skip_serializing_if = "Shapes::is_empty")]
    pub shapes: Shapes,
    /// If they name a map, the work's points are longitudes and latitudes.
    #[serde(default, skip_serializing_if = "Attributes::is_empty")]
    pub attributes: Attributes,
}

/// The options that decide a run's steps.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(default)]
pub struct WorkSettings {
    pub method: Option<Method>,
    pub skeleton: Option<Skeleton>,
    pub cuts: Option<Vec<CutFamily>>,
    pub cuts_per_round: Option<u32>,
    pub node_order: Option<NodeOrder>,
    pub packing: Option<bool>,
    pub length_limit: Option<f64>,
    pub cut_choice: Option<CutChoice>,
    pub branching: Option<BranchingRule>,
}

/// The step on show.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
pub enum WorkPosition {
    #[default]
    FirstRound,
    End,
    At(Landmark),
}

/// Enough of a step to notice that a later solver takes another, and to find the nearest.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Landmark {
    pub index: u32,
    /// The step's type.
    pub kind: String,
    pub bound: f64,
    /// A hash of what the step shows.
    pub digest: u16,
    /// Whether it is the stop before that round, which applies the cuts or the branch that led to it.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub is_applied: bool,
}

/// Why a code does not open. Each message follows "the link" or "the file".
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
pub enum CodeError {
    #[error("is cut off or was altered, so it cannot be opened")]
    Damaged,
    #[error("was altered, or made by a newer version of MWT Lab, so it cannot be opened")]
    UnknownVersion,
}

impl Work {
    /// The code: the part of a link after `#`. To stay short, it has only the names and the map of
    /// the attributes.
    pub fn to_code(&self) -> String {
        let (Attributes { names, map, .. }, mut short) = (&self.state.attributes, self.clone());
        short.state.attributes =
            Attributes { names: names.clone(), map: *map, ..Attributes::default() };
        code::seal(&layout::write(&short))
    }

    pub fn from_code(text: &str) -> Result<Self, CodeError> {
        let (version, words) = code::open(text)?;
        layout::read(version, &words).ok_or(CodeError::Damaged)
    }

    pub fn to_file(&self) -> String {
        format!("{FILE_TITLE}\n{}\n", code::seal(&layout::write(self)))
    }
}

/// If the text is a saved file or a link: which of the two, and its code.
pub fn find_code(text: &str) -> Option<(&'static str, &str)> {
    let text = text.trim();
    if let Some(code) = text.strip_prefix(FILE_TITLE) {
        return Some(("file", code));
    }
    let (address, code) = text.split_once('#').filter(|_| text.starts_with(['h', 'f']))?;
    let is_link = address.contains("://") && !address.contains(char::is_whitespace);
    (is_link && code.starts_with('v')).then_some(("link", code))
}
