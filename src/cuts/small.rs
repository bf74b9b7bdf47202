//! Cuts that are picked for clarity: few enough terms to check each one in the picture.

use serde::{Deserialize, Serialize};

use super::strategy::{rules_by_priority, violated_pairs};
use super::support::Support;
use super::{Crossings, CutFamily, Inequality};
use crate::reduce::Patch;
use crate::support::Order;
use crate::support::control::{Control, Poller, Stoppable};

/// A cut of up to this many terms is small.
pub(super) const MOST_TERMS: usize = 10;

/// What the search looks for in a cut.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum CutChoice {
    /// The most violated cuts, whatever their size.
    #[default]
    Strongest,
    /// One cut of up to ten terms for each face and round, for as long as those pay.
    Smallest,
    /// The same after up to three rounds of crossing rows, and with cuts on fractions first.
    Clearest,
}

impl CutChoice {
    /// Links store a choice by its place here.
    pub(crate) const ALL: &[Self] = &[Self::Strongest, Self::Smallest, Self::Clearest];
}

/// The small cuts that `x` violates, by falling efficacy: the distance from x to the cut's
/// hyperplane. Of two readings of one inequality, the family of lower `priority` goes first.
pub fn separate_small(
    patch: &Patch,
    crossings: &Crossings,
    x: &[f64],
    families: &[CutFamily],
    control: &Control,
) -> Stoppable<Vec<Inequality>> {
    let poller = &mut Poller::new(control);
    let support = Support::new(patch, crossings, x, poller)?;
    let mut cuts = violated_pairs(&support, &support.edges);
    for separate in rules_by_priority(families).iter().filter_map(|rules| rules.separate_small) {
        cuts.extend(support.strong(separate(&support, poller)?));
    }
    cuts.retain(|cut| cut.terms() <= MOST_TERMS);
    // Compared coarsely, so that rounding noise in x breaks no tie.
    let efficacy = |cut: &Inequality| cut.violation(x) / (cut.terms() as f64).sqrt();
    cuts.order_by_key(|cut| -(efficacy(cut) * 1e4).round() as i32);
    Ok(cuts)
}
