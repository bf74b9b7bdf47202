//! The options that a search follows.

use super::branching_rules::BranchingRule;
use super::clearest::{CROSSING_BRANCHES, CROSSING_ROUNDS};
use super::tree::Tree;
use crate::cuts::{CutChoice, CutFamily};
use crate::reduce::Patch;

/// In a face of up to this many points, a watcher can follow each cut.
pub const SMALL_FACE: usize = 40;

pub struct Settings {
    pub families: Vec<CutFamily>,
    pub cut_choice: CutChoice,
    /// What the caller asked for, and what the method takes otherwise.
    pub cuts_per_round: Option<usize>,
    pub usual_cuts_per_round: usize,
    pub branching: BranchingRule,
    pub is_guided: bool,
}

impl Settings {
    /// Whether a face gets our own simplex method, and cuts in all its fractional components at once.
    pub fn is_large(&self, patch: &Patch) -> bool {
        self.is_guided && patch.points.len() > SMALL_FACE
    }

    /// Whether even the first crossings are settled by branching, so that few points give a tree.
    pub(super) fn branches_alone(&self) -> bool {
        self.cut_choice == CutChoice::Clearest && self.families.is_empty() && !self.is_guided
    }

    /// Whether the face's next LP gains, unseen, every crossing row that it needs.
    pub(super) fn hides_crossing_rows(&self, tree: &Tree) -> bool {
        match self.cut_choice {
            _ if self.branches_alone() => tree.branchings >= CROSSING_BRANCHES,
            CutChoice::Clearest => tree.rounds >= CROSSING_ROUNDS,
            CutChoice::Strongest | CutChoice::Smallest => self.is_guided,
        }
    }

    /// The most cuts that a face gains in a round.
    pub(super) fn quota(&self, tree: &Tree, are_small: bool) -> usize {
        let points = tree.patch.points.len();
        let is_followed = are_small || points <= SMALL_FACE;
        match self.cuts_per_round {
            Some(asked) => asked,
            None if self.cut_choice != CutChoice::Strongest && is_followed => 1,
            // A component has several points, so this is no limit.
            None if tree.model.is_large => points,
            None => self.usual_cuts_per_round,
        }
    }
}
