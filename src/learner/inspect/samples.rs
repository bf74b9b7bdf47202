//! Light triangulations of a face, as the dots of a shadow. They are found by flips, from the best
//! one and from roundings of the shadow's corners.

use std::collections::BTreeSet;

use crate::lp::{Relation, Row};
use crate::search::{Origin, Round, Tree};
use crate::support::Order;

/// How many are kept above each whole number.
const DOTS: usize = 12;

/// Open edges, in rising order.
type Chosen = Vec<u32>;

/// The x of triangulations that obey the round's rows, and use a count of `counted` in `window`.
pub fn sample(
    tree: &Tree,
    round: &Round,
    counted: &[u32],
    window: [f64; 2],
    seeds: &[&[f64]],
) -> Vec<Vec<f64>> {
    let graph = FlipGraph::new(tree, round);
    let count =
        |chosen: &Chosen| counted.iter().filter(|e| chosen.binary_search(e).is_ok()).count();
    // For each count, those yet to be visited, by the bits of their weight, which sort as it does.
    let mut waiting: Vec<BTreeSet<(u64, Chosen)>> = vec![BTreeSet::new(); counted.len() + 1];
    let offer = |waiting: &mut Vec<BTreeSet<(u64, Chosen)>>, chosen: Chosen| {
        let weight: f64 = chosen.iter().map(|&edge| tree.patch.lengths[edge as usize]).sum();
        let queue = &mut waiting[count(&chosen)];
        queue.insert((weight.to_bits(), chosen));
        if queue.len() > 2 * DOTS {
            queue.pop_last();
        }
    };
    let best = graph.x_of(tree.best.edges.iter().filter_map(|&edge| tree.patch.index_of(edge)));
    for x in seeds.iter().copied().chain([&best[..]]) {
        graph.rounded(x).into_iter().for_each(|chosen| offer(&mut waiting, chosen));
    }
    let counts = window[0].max(0.0) as usize..=(window[1] as usize).min(counted.len());
    let (mut seen, mut found) = (BTreeSet::new(), Vec::new());
    for count in std::iter::repeat_n(counts, DOTS).flatten() {
        let Some((_, chosen)) = waiting[count].pop_first() else { continue };
        let unseen = graph.flips(&chosen).into_iter().filter(|flipped| !seen.contains(flipped));
        unseen.for_each(|flipped| offer(&mut waiting, flipped));
        found.extend(Some(graph.x_of(chosen.iter().copied())).filter(|x| graph.obeys_rows(x)));
        seen.insert(chosen);
    }
    found
}

/// The triangulations of a face that obey a round's branching decisions, and the flips between them.
struct FlipGraph<'a> {
    tree: &'a Tree,
    round: &'a Round,
    /// For each open edge, what a branch above has decided.
    decided: Vec<Option<bool>>,
}

impl<'a> FlipGraph<'a> {
    fn new(tree: &'a Tree, round: &'a Round) -> Self {
        let mut decided = vec![None; tree.patch.edges.len()];
        for constraint in &round.node.relaxation.constraints {
            if let Origin::Branch { edge, is_used } = constraint.origin {
                decided[edge as usize] = Some(is_used);
            }
        }
        Self { tree, round, decided }
    }

    fn x_of(&self, chosen: impl Iterator<Item = u32>) -> Vec<f64> {
        let mut x = vec![0.0; self.decided.len()];
        chosen.for_each(|edge| x[edge as usize] = 1.0);
        x
    }

    /// Takes each edge that still fits, the fullest and then the shortest first.
    fn rounded(&self, x: &[f64]) -> Option<Chosen> {
        let Tree { patch, crossings, .. } = self.tree;
        let mut order: Vec<usize> =
            (0..x.len()).filter(|&e| self.decided[e] != Some(false)).collect();
        order.order_by(|&a, &b| {
            let by_branch = self.decided[b].cmp(&self.decided[a]);
            by_branch
                .then(x[b].total_cmp(&x[a]))
                .then(patch.lengths[a].total_cmp(&patch.lengths[b]))
        });
        let mut chosen = Chosen::new();
        for edge in order.into_iter().map(|edge| edge as u32) {
            if !chosen.iter().any(|&other| crossings.of(patch, other).contains(edge)) {
                chosen.push(edge);
            }
        }
        chosen.sort_unstable();
        (chosen.len() == patch.need).then_some(chosen)
    }

    /// An edge that crosses only one of a triangulation's can take its place.
    fn flips(&self, chosen: &Chosen) -> Vec<Chosen> {
        let Tree { patch, crossings, .. } = self.tree;
        // For each open edge, how many chosen ones it crosses, and the place of the last.
        let mut crossed = vec![(0, 0); self.decided.len()];
        for (place, &edge) in chosen.iter().enumerate() {
            for other in crossings.of(patch, edge).iter() {
                crossed[other as usize] = (crossed[other as usize].0 + 1, place);
            }
        }
        let is_free = |edge: u32| self.decided[edge as usize].is_none();
        let flip = |(edge, (count, place)): (u32, (u32, usize))| {
            (count == 1 && is_free(edge) && is_free(chosen[place])).then(|| {
                let mut flipped = chosen.clone();
                flipped[place] = edge;
                flipped.sort_unstable();
                flipped
            })
        };
        (0..).zip(crossed).filter_map(flip).collect()
    }

    /// The triangle model may lack one of its triangles, and then it lies outside the region.
    fn obeys_rows(&self, x: &[f64]) -> bool {
        let Round { model, node, .. } = self.round;
        let has = |side| self.tree.patch.index_of(side).is_none_or(|edge| x[edge as usize] == 1.0);
        let value =
            |&[a, b, c]: &[u32; 3]| f64::from([[a, b], [b, c], [c, a]].into_iter().all(has));
        let triangles: Vec<f64> = model.triangles.iter().map(value).collect();
        let columns = if triangles.is_empty() { x } else { &triangles };
        let holds = |row: &Row| match row.relation {
            Relation::AtMost => row.slack(columns) >= 0.0,
            Relation::AtLeast => row.slack(columns) <= 0.0,
            Relation::Equal => row.slack(columns) == 0.0,
        };
        node.relaxation.rows(model).into_iter().all(holds)
    }
}
