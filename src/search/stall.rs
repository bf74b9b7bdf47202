//! Tailing off: when rounds of cuts no longer close enough of the gap to be worth going on.

use serde::Serialize;

use super::node::Round;
use crate::cuts::CutChoice;

/// One face's cuts have stopped paying.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Stall {
    /// The face's number.
    pub face: u32,
    /// `smallest` if large cuts follow, from this round on. Else the face branches or is lifted.
    pub cuts: CutChoice,
    /// Why.
    #[serde(flatten)]
    pub cause: StallCause,
}

/// Why a face's cuts count as no longer paying.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(tag = "cause", rename_all = "kebab-case")]
#[non_exhaustive]
pub enum StallCause {
    /// None was found that x violates by enough.
    NoCuts,
    /// Violated cuts are left, but the last ones did too little.
    #[non_exhaustive]
    TailingOff {
        /// How many of the node's last rounds were weighed.
        rounds: usize,
        /// How far they raised its bound.
        rise: f64,
        /// How far its bound before them is below the best triangulation.
        gap: f64,
        /// The share of that gap which they had to close.
        needed: f64,
    },
    /// Small cuts have had all the rounds that they are given.
    #[non_exhaustive]
    ManyRounds {
        /// How many that is.
        rounds: usize,
    },
}

/// Rounds have stopped paying when the last `rounds` or more, with at least `cuts` cuts among them,
/// closed less than `share` of the gap.
pub struct TailingOffTest {
    pub rounds: usize,
    pub cuts: usize,
    pub share: f64,
}

impl TailingOffTest {
    pub fn tailing_off(&self, round: &Round, best: f64) -> Option<StallCause> {
        let mut cuts = 0;
        for (then, rounds) in round.node.past.rounds.iter().rev().zip(1..) {
            cuts += then.cuts_added;
            if rounds >= self.rounds && cuts >= self.cuts {
                let (rise, gap) = (round.node.bound - then.bound, best - then.bound);
                let cause = StallCause::TailingOff { rounds, rise, gap, needed: self.share };
                return (rise < self.share * gap).then_some(cause);
            }
        }
        None
    }
}
