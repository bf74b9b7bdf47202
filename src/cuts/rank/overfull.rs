//! Finds edges whose x add up to more than their rank.
//!
//! An LP gives the edges weights from 0 to 1 under which x most outweighs every packing. Its last
//! variable is the heaviest packing's weight, and packings become its rows as they are needed. The
//! weights are nearly always whole, or round to a set that will do. If not, it branches on one.

use super::packing::{Cluster, Subset, members};
use crate::cuts::{TOLERANCE, is_fractional};
use crate::lp::{Lp, LpFailure, Relation, Row};
use crate::support::Order;
use crate::support::control::{Control, Stoppable};

const LEAST_VIOLATION: f64 = 1e-4;
/// What an edge must add to a violation to be worth its place. High penalties find small sets.
const PENALTIES: [f64; 3] = [0.09, 0.03, 0.0];
/// The most rows that are added in one hunt, over all its branches.
const MAX_ROWS: usize = 3000;

pub fn overfull_set(cluster: &Cluster, x: &[f64], control: &Control) -> Stoppable<Option<Subset>> {
    for penalty in PENALTIES {
        let costs: Vec<f64> = x.iter().map(|x| penalty - x).chain([x.len() as f64]).collect();
        let mut hunt =
            Hunt { cluster, x, control, may_branch: penalty == 0.0, rows_left: MAX_ROWS };
        match Lp::solve(&costs, std::iter::empty(), false, control).and_then(|lp| hunt.explore(lp))
        {
            Ok(Some(set)) => return Ok(Some(set)),
            Err(LpFailure::Stopped(reason)) => return Err(reason),
            Ok(None) | Err(_) => {}
        }
    }
    Ok(None)
}

struct Hunt<'a> {
    cluster: &'a Cluster,
    x: &'a [f64],
    control: &'a Control,
    may_branch: bool,
    rows_left: usize,
}

impl Hunt<'_> {
    fn explore(&mut self, lp: Lp) -> Result<Option<Subset>, LpFailure> {
        let Some((lp, weights)) = self.complete(lp)? else { return Ok(None) };
        if let Some(set) = self.rounded(&weights) {
            return Ok(Some(set));
        }
        let undecided =
            (0..weights.len()).filter(|&edge| self.may_branch && is_fractional(weights[edge]));
        let Some(edge) = undecided.max_by(|&a, &b| self.x[a].total_cmp(&self.x[b])) else {
            return Ok(None);
        };
        for rhs in [weights[edge].round(), 1.0 - weights[edge].round()] {
            let row = Row { terms: vec![(edge, 1.0)], relation: Relation::Equal, rhs };
            if let Some(set) = self.explore(lp.clone().with_row(&row, self.control)?)? {
                return Ok(Some(set));
            }
        }
        Ok(None)
    }

    /// Adds packings until none is too heavy. `None` once x no longer outweighs them.
    fn complete(&mut self, mut lp: Lp) -> Result<Option<(Lp, Vec<f64>)>, LpFailure> {
        let count = self.x.len();
        while self.rows_left > 0 {
            self.rows_left -= 1;
            let mut weights = lp.values();
            let allowed = weights.remove(count) * count as f64;
            if self.x.iter().zip(&weights).map(|(x, weight)| x * weight).sum::<f64>()
                < allowed + LEAST_VIOLATION
            {
                break;
            }
            let Some(mut packing) =
                self.cluster.heaviest(from_weight(&weights, 2.0 * TOLERANCE), &weights)
            else {
                break;
            };
            if members(packing).map(|edge| weights[edge]).sum::<f64>() <= allowed + TOLERANCE {
                return Ok(Some((lp, weights)));
            }
            // A packing that no edge can join makes a stronger row.
            for edge in 0..count {
                packing |= Subset::from(self.cluster.rivals[edge] & packing == 0) << edge;
            }
            let terms = members(packing).map(|edge| (edge, 1.0)).chain([(count, -(count as f64))]);
            lp = lp.with_row(
                &Row { terms: terms.collect(), relation: Relation::AtMost, rhs: 0.0 },
                self.control,
            )?;
        }
        Ok(None)
    }

    /// Of the sets that are the edges from some weight up, each improved, the best for its size.
    fn rounded(&self, weights: &[f64]) -> Option<Subset> {
        let levels = weights.iter().filter(|&&weight| weight > 2.0 * TOLERANCE);
        let mut sets: Vec<Subset> = levels.map(|&least| from_weight(weights, least)).collect();
        sets.order_by(Ord::cmp);
        sets.dedup();
        let improved = sets.into_iter().filter_map(|set| self.improved(set));
        let merit = |&(set, violation): &(Subset, f64)| violation / f64::from(set.count_ones());
        let violated = improved.filter(|&(_, violation)| violation >= LEAST_VIOLATION);
        violated.max_by(|a, b| merit(a).total_cmp(&merit(b))).map(|(set, _)| set)
    }

    /// Adds or drops single edges while that makes the set more violated. With its violation.
    fn improved(&self, mut set: Subset) -> Option<(Subset, f64)> {
        let violation_of = |set: Subset| {
            let rank = self.cluster.largest(set)?.count_ones();
            Some(members(set).map(|edge| self.x[edge]).sum::<f64>() - f64::from(rank))
        };
        let mut violation = violation_of(set)?;
        loop {
            let before = set;
            for edge in 0..self.x.len() {
                let changed = violation_of(set ^ 1 << edge)?;
                if changed > violation + TOLERANCE {
                    (set, violation) = (set ^ 1 << edge, changed);
                }
            }
            if set == before {
                return Some((set, violation));
            }
        }
    }
}

fn from_weight(weights: &[f64], least: f64) -> Subset {
    let heavy = (0..weights.len()).filter(|&edge| weights[edge] >= least - TOLERANCE);
    heavy.fold(0, |subset, edge| subset | 1 << edge)
}
