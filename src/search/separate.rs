//! The cuts on offer in a round: small ones while they pay, if those are asked for, or the strongest.

use super::clearest::{self, CROSSING_ROUNDS};
use super::node::Round;
use super::settings::Settings;
use super::stall::{StallCause, TailingOffTest};
use super::tree::Tree;
use crate::cuts::{self, CutChoice, Inequality, Reason, Request};
use crate::support::control::{Control, Stoppable};

/// A small cut does little, and often nothing until a second one joins it.
const SMALL_CUTS: TailingOffTest = TailingOffTest { rounds: 7, cuts: 0, share: 0.15 };
/// This leaves the guided method rounds for large cuts and for branching.
const MAX_SMALL_ROUNDS: usize = 32;

/// Cuts that the round's x violates, in the order in which they should be tried.
#[derive(Default)]
pub struct Offers {
    pub cuts: Vec<Inequality>,
    /// How many of them the LP may gain.
    pub quota: usize,
    pub kind: OfferKind,
}

#[derive(Clone, Copy, Default, PartialEq)]
pub enum OfferKind {
    /// The crossing rows that a run for a newcomer opens with.
    Crossings,
    Small,
    /// The first of the strongest, as small ones have just stopped paying.
    AfterSmall(StallCause),
    #[default]
    Strongest,
}

impl Tree {
    pub fn separate(
        &self,
        round: &Round,
        settings: &Settings,
        control: &Control,
    ) -> Stoppable<Offers> {
        // Once lifted, the guided method adds no cuts: on triangles they are long rows.
        if self.best.beats(round.node.bound) || (settings.is_guided && !round.model.is_of_edges()) {
            return Ok(Offers::default());
        }
        let (patch, crossings, families) = (&self.patch, &self.crossings, &settings.families[..]);
        let is_clearest = settings.cut_choice == CutChoice::Clearest;
        if is_clearest && self.rounds <= CROSSING_ROUNDS {
            let cuts = clearest::crossing_rows(self, round, control)?;
            if !cuts.is_empty() {
                let quota = settings.cuts_per_round.unwrap_or(cuts.len());
                return Ok(Offers { cuts, quota, kind: OfferKind::Crossings });
            }
        }
        let mut kind = OfferKind::Strongest;
        if settings.cut_choice != CutChoice::Strongest && !self.has_spent_small_cuts {
            let mut cuts = cuts::separate_small(patch, crossings, &round.x, families, control)?;
            if is_clearest {
                clearest::put_fractions_first(&mut cuts, self, round);
            }
            let Some(cause) = self.stall_of_small_cuts(round, &cuts, settings) else {
                return Ok(Offers {
                    cuts,
                    quota: settings.quota(self, true),
                    kind: OfferKind::Small,
                });
            };
            kind = OfferKind::AfterSmall(cause);
        }
        let wanted = settings.quota(self, false);
        let request = Request { families, wanted, guide: &self.best.edges, is_thorough: false };
        let cuts = cuts::separate(patch, crossings, &round.x, &request, control)?;
        Ok(Offers { cuts, quota: wanted, kind })
    }

    fn stall_of_small_cuts(
        &self,
        round: &Round,
        cuts: &[Inequality],
        settings: &Settings,
    ) -> Option<StallCause> {
        if cuts.is_empty() {
            Some(StallCause::NoCuts)
        } else if cuts.iter().any(|cut| cut.reason == Reason::Crossing) {
            // Crossing rows are the model's own, so they are needed whatever they gain.
            None
        } else if settings.is_guided && self.rounds > MAX_SMALL_ROUNDS {
            Some(StallCause::ManyRounds { rounds: MAX_SMALL_ROUNDS })
        } else {
            SMALL_CUTS.tailing_off(round, self.best.weight)
        }
    }
}
