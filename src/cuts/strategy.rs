//! Which cuts to look for and in what order to offer them (section 3.2 of the paper).

use super::support::Support;
use super::{Crossings, Inequality, TOLERANCE, clique, dominance, hall, odd_cycle, polygon};
use crate::CutFamily;
use crate::control::{Control, Pulse, Stoppable};
use crate::geometry::Edge;
use crate::reduce::Patch;

/// A cut that is violated by less moves the bound too little to be worth its row.
const WEAK_VIOLATION: f64 = 0.02;
/// A component with this many edges has thousands of odd cycles, so polygons are tried first.
const DENSE: usize = 30;
/// From this many points on, an LP that lacks an edge in one place can make up for it in so many
/// others that the paper's cuts chase it for hundreds of rounds. Dominance on groups ends that.
const LARGE_FACE: usize = 32;

pub struct Request<'a> {
    pub families: &'a [CutFamily],
    pub wanted: usize,
    /// The inner edges of a good triangulation.
    pub guide: &'a [Edge],
}

/// Cuts that `x` violates, about `wanted` of each family at most. The families take turns, each
/// with its strongest first. Crossing rows are part of the model, so they are always sought.
pub fn separate(
    patch: &Patch,
    crossings: &Crossings,
    x: &[f64],
    Request { families, wanted, guide }: Request,
    control: &Control,
) -> Stoppable<Vec<Inequality>> {
    let pulse = &mut Pulse::new(control);
    let support = Support::new(patch, crossings, x, pulse)?;
    let is_on = |family: CutFamily| families.contains(&family);
    let strong =
        |cuts: Vec<Inequality>| cuts.into_iter().filter(|c| c.violation(x) >= WEAK_VIOLATION);
    let [mut polygons, mut cliques, mut cycles, mut dominances, mut pairs] = Default::default();
    for component in &support.components() {
        let polygons_before = Vec::len(&polygons);
        if is_on(CutFamily::Polygon) {
            polygons.extend(strong(polygon::separate(&support, component, pulse)?));
        }
        if is_on(CutFamily::Clique) {
            cliques.extend(strong(clique::separate(&support, component, pulse)?));
        }
        let waits = component.len() >= DENSE && polygons.len() > polygons_before;
        if is_on(CutFamily::OddCycle) && !waits {
            cycles.extend(strong(odd_cycle::separate(&support, component, pulse)?));
        }
        let is_violated =
            |&[a, b]: &[u32; 2]| support.value(a) + support.value(b) > 1.0 + TOLERANCE;
        let violated = support.crossing_pairs(component).filter(is_violated);
        pairs.extend(violated.map(|pair| Inequality::exclusive(pair.to_vec())));
    }
    if is_on(CutFamily::Dominance) && patch.points.len() >= LARGE_FACE {
        let guide: Vec<u32> = guide.iter().filter_map(|&edge| patch.index_of(edge)).collect();
        dominances.extend(strong(hall::separate(&support, &guide, pulse)?));
    }
    if is_on(CutFamily::Dominance) && Vec::is_empty(&dominances) {
        dominances.extend(strong(dominance::separate(&support, wanted, pulse)?));
    }

    let mut offers = Vec::new();
    for mut family in [polygons, cliques, cycles, dominances] {
        rank(&mut family, x, wanted);
        offers.extend(family.into_iter().enumerate());
    }
    offers.sort_by_key(|(turn, _)| *turn);
    // A larger cut often settles a crossing too, so those come last.
    rank(&mut pairs, x, wanted);
    Ok(offers.into_iter().map(|(_, cut)| cut).chain(pairs).collect())
}

fn rank(cuts: &mut Vec<Inequality>, x: &[f64], wanted: usize) {
    // Violations are compared coarsely, so that the shorter row wins a near tie.
    cuts.sort_by_cached_key(|cut| (-(cut.violation(x) * 64.0).round() as i32, cut.edges.len()));
    cuts.dedup();
    cuts.truncate(wanted);
}
