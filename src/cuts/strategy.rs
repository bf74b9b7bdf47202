//! Which cuts to look for and in what order to offer them (section 3.2 of the paper).

use super::rules::{Rules, Separator};
use super::support::Support;
use super::{Crossings, CutFamily, Inequality, TOLERANCE};
use crate::geometry::Edge;
use crate::reduce::Patch;
use crate::support::Order;
use crate::support::control::{Control, Poller, Stoppable};

pub struct Request<'a> {
    pub families: &'a [CutFamily],
    pub wanted: usize,
    /// The inner edges of a good triangulation.
    pub guide: &'a [Edge],
    /// Whether to try the last resorts even if other cuts are found.
    pub is_thorough: bool,
}

/// Cuts that `x` violates, about `wanted` of each family at most. The families take turns, each
/// with its strongest first. Crossing rows are part of the model, so they are always sought.
pub fn separate(
    patch: &Patch,
    crossings: &Crossings,
    x: &[f64],
    request: &Request,
    control: &Control,
) -> Stoppable<Vec<Inequality>> {
    let poller = &mut Poller::new(control);
    let support = Support::new(patch, crossings, x, poller)?;
    let families = rules_by_priority(request.families);

    let (mut found, mut pairs) = (Vec::new(), Vec::new());
    for component in &support.components() {
        let start = found.len();
        for rules in &families {
            if let Separator::ByComponent(separate) = rules.separate {
                found.extend(support.strong(separate(
                    &support,
                    component,
                    &found[start..],
                    poller,
                )?));
            }
        }
        pairs.extend(violated_pairs(&support, component));
    }
    for rules in &families {
        if let Separator::WholeFace(separate) = rules.separate {
            found.extend(support.strong(separate(&support, request, poller)?));
        }
    }

    let needs_more = request.is_thorough || (found.is_empty() && pairs.is_empty());
    for rules in families.iter().filter(|_| needs_more) {
        if let Separator::LastResort(separate) = rules.separate {
            found.extend(separate(&support, control)?);
        }
    }

    let mut offers = Vec::new();
    for rules in families {
        let is_own = |cut: &mut Inequality| cut.reason.kind().rules().priority == rules.priority;
        let own = found.extract_if(.., is_own).collect();
        offers.extend(strongest(own, x, request.wanted).into_iter().enumerate());
    }
    offers.order_by_key(|(place_in_family, _)| *place_in_family);
    // A larger cut often settles a crossing too, so those come last.
    Ok(offers.into_iter().map(|(_, cut)| cut).chain(strongest(pairs, x, request.wanted)).collect())
}

pub(super) fn rules_by_priority(families: &[CutFamily]) -> Vec<&'static Rules> {
    let switched_on = CutFamily::ALL.iter().filter(|family| families.contains(family));
    let mut rules: Vec<&Rules> = switched_on.map(|family| family.rules()).collect();
    rules.order_by_key(|rules| rules.priority);
    rules
}

/// Every crossing row that `x` violates.
pub fn crossing_rows(
    patch: &Patch,
    crossings: &Crossings,
    x: &[f64],
    control: &Control,
) -> Stoppable<Vec<Inequality>> {
    let support = Support::new(patch, crossings, x, &mut Poller::new(control))?;
    Ok(violated_pairs(&support, &support.edges))
}

pub(super) fn violated_pairs(support: &Support, edges: &[u32]) -> Vec<Inequality> {
    let is_violated = |&[a, b]: &[u32; 2]| support.value(a) + support.value(b) > 1.0 + TOLERANCE;
    let violated = support.crossing_pairs(edges).filter(is_violated);
    violated.map(|pair| Inequality::exclusive(pair.to_vec())).collect()
}

fn strongest(cuts: Vec<Inequality>, x: &[f64], wanted: usize) -> Vec<Inequality> {
    // Violations are compared coarsely, so that the shorter row wins a near tie.
    let key = |cut: &Inequality| (-(cut.violation(x) * 64.0).round() as i32, cut.edges.len());
    let mut keyed: Vec<_> = cuts.into_iter().map(|cut| (key(&cut), cut)).collect();
    keyed.order_by_key(|(key, _)| *key);
    let mut cuts: Vec<Inequality> = keyed.into_iter().map(|(_, cut)| cut).collect();
    cuts.dedup();
    cuts.truncate(wanted);
    cuts
}
