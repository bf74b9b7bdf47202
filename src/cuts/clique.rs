//! Clique cuts: of edges that cross pairwise, at most one is used.

use super::Inequality;
use super::rules::{FoundCuts, Interpretation, LpSolution, Rules, Selection, Separator};
use super::support::Support;
use crate::support::Order;
use crate::support::control::{Poller, Stoppable};

/// The paper searches cliques of 3 and 4 edges. Larger ones come from growing those.
const SEARCHED_SIZE: usize = 4;

pub const RULES: Rules = Rules {
    priority: 1,
    separate: Separator::ByComponent(separate),
    separate_small: Some(separate_small),
    read,
    select: Selection::all_edges,
};

fn read(lp: &LpSolution, selection: &Selection) -> Interpretation {
    let Selection::Edges(edges) = selection else { return Interpretation::Foreign };
    match lp.pair(edges, false) {
        None if edges.len() < 2 => Interpretation::Foreign,
        None => Interpretation::Cut(Inequality::exclusive(edges.clone())),
        Some(apart) => Interpretation::Objection(
            "These two edges do not cross, so a triangulation may use both. In a clique every pair crosses.",
            apart.to_vec(),
        ),
    }
}

/// The violated cliques, each grown until no edge can join.
fn separate(
    support: &Support,
    component: &[u32],
    _: &[Inequality],
    poller: &mut Poller,
) -> FoundCuts {
    let mut cuts = Vec::new();
    for mut clique in violated_cliques(support, component, poller)? {
        poller.poll(support.x.len())?;
        grow_by_unused_edges(support, &mut clique);
        if clique.len() >= 3 {
            cuts.push(Inequality::exclusive(clique));
        }
    }
    Ok(cuts)
}

/// The same without the unused edges, which the picture does not show.
fn separate_small(support: &Support, poller: &mut Poller) -> FoundCuts {
    let cliques = violated_cliques(support, &support.edges, poller)?;
    Ok(cliques.into_iter().filter(|clique| clique.len() >= 3).map(Inequality::exclusive).collect())
}

/// For each edge, the heaviest small clique that holds it, with every used edge that can join.
fn violated_cliques(
    support: &Support,
    edges: &[u32],
    poller: &mut Poller,
) -> Stoppable<Vec<Vec<u32>>> {
    let mut cliques = Vec::new();
    for &edge in edges {
        let mut heaviest = (0.0, Vec::new());
        search(support, &mut vec![edge], support.rivals(edge), &mut heaviest, poller)?;
        let mut clique = heaviest.1;
        for &rival in support.rivals(edge) {
            if clique.iter().all(|&member| support.crossing(member).contains(rival)) {
                clique.push(rival);
            }
        }
        clique.sort_unstable();
        if total(support, &clique) > 1.0 + super::TOLERANCE {
            cliques.push(clique);
        }
    }
    cliques.order_by(Ord::cmp);
    cliques.dedup();
    Ok(cliques)
}

fn total(support: &Support, clique: &[u32]) -> f64 {
    clique.iter().map(|&edge| support.value(edge)).sum()
}

/// `joiners` cross all of `clique`, and come heaviest first.
fn search(
    support: &Support,
    clique: &mut Vec<u32>,
    joiners: &[u32],
    heaviest: &mut (f64, Vec<u32>),
    poller: &mut Poller,
) -> Stoppable<()> {
    let weight = total(support, clique);
    if weight > heaviest.0 {
        *heaviest = (weight, clique.clone());
    }
    let room = SEARCHED_SIZE - clique.len();
    for (index, &joiner) in joiners.iter().enumerate() {
        if weight + room as f64 * support.value(joiner) <= heaviest.0 {
            break;
        }
        poller.poll(joiners.len())?;
        let crossing = support.crossing(joiner);
        let rest: Vec<u32> =
            joiners[index + 1..].iter().copied().filter(|&edge| crossing.contains(edge)).collect();
        clique.push(joiner);
        search(support, clique, &rest, heaviest, poller)?;
        clique.pop();
    }
    Ok(())
}

/// Short edges go first, as the next LP would turn to those.
fn grow_by_unused_edges(support: &Support, clique: &mut Vec<u32>) {
    let lengths = &support.patch.lengths;
    let mut joiners = support.crossing(clique[0]).clone();
    clique.iter().for_each(|&member| joiners.intersect(support.crossing(member)));
    while let Some(shortest) =
        joiners.iter().min_by(|&a, &b| lengths[a as usize].total_cmp(&lengths[b as usize]))
    {
        clique.push(shortest);
        joiners.intersect(support.crossing(shortest));
    }
}
