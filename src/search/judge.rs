//! Works out which cut, if any, a learner's selection stands for.

use super::Solver;
use super::forest::Forest;
use super::tree::Tree;
use crate::Error;
use crate::cuts::{Cut, Inequality, Proposal, Reason, Sense, TOLERANCE, Verdict};
use crate::cuts::{dominance, odd_cycle, polygon};
use crate::geometry::{Edge, hull, sorted};

/// How many partial paths are tried in search of a cycle through the selected edges.
const MAX_CYCLE_STEPS: usize = 200_000;

/// What a selection comes to.
pub enum Reading {
    /// A cut for one of the forest's trees.
    Row(usize, Inequality),
    /// Nothing that an LP could gain.
    Answer(Verdict),
}

fn invalid(why: &str, edges: Vec<Edge>) -> Reading {
    Reading::Answer(Verdict::Invalid { why: why.to_owned(), edges })
}

impl Solver {
    pub(super) fn read(&self, forest: &Forest, proposal: &Proposal) -> Result<Reading, Error> {
        let sites = &self.problem.sites;
        Ok(match proposal {
            Proposal::Points(points) => self.read_points(forest, distinct(sites.resolve(points)?)),
            Proposal::Edges(edges) => {
                let edges = sites.resolve_edges(edges)?.into_iter().map(sorted).collect();
                self.read_edges(forest, &distinct(edges))
            }
        })
    }

    fn read_points(&self, forest: &Forest, members: Vec<u32>) -> Reading {
        let sites = &self.problem.sites;
        if members.len() < 4 {
            return invalid(
                "A polygon cut needs at least four points: fewer have no diagonal.",
                Vec::new(),
            );
        }
        let Some(boundary) = hull::boundary_of(&sites.points, members.clone()) else {
            return invalid("These points lie on one line, so they span no polygon.", Vec::new());
        };
        for &index in &forest.playing {
            let tree = &forest.trees[index];
            let local: Option<Vec<u32>> =
                members.iter().map(|&site| tree.patch.local(site)).collect();
            if let Some(cut) = local.and_then(|local| polygon::cut(&tree.patch, &local))
                && cut.violation(&values(tree)) > TOLERANCE
            {
                return Reading::Row(index, cut);
            }
        }

        // No single face breaks it, so judge it over the whole picture.
        let counts = |edge: &Edge| polygon::counts(&members, &boundary, *edge);
        let x = self.edge_values(forest);
        let lhs =
            x.iter().filter(|(edge, _)| counts(edge)).fold(0.0, |sum, (_, value)| sum + value);
        let rhs = polygon::room(members.len(), boundary.len()) as u32;
        let in_play =
            self.graph.iter().flat_map(|graph| graph.fixed_edges().chain(graph.open_edges()));
        let edges = sites.input_edges(in_play.filter(counts));
        if lhs > f64::from(rhs) + TOLERANCE {
            let why = "This cut is valid and violated, but it reaches across fixed edges into \
                       another face, and each face has an LP of its own. Choose points of one face.";
            return invalid(why, edges);
        }
        let indices = |points: &[u32]| points.iter().map(|&site| sites.input_index(site)).collect();
        let inner: Vec<u32> = members.iter().copied().filter(|m| !boundary.contains(m)).collect();
        let reason = Reason::Polygon { boundary: indices(&boundary), inner: indices(&inner) };
        let proposal = Proposal::Points(indices(&members));
        let cut = Cut { reason, edges, sense: Sense::AtMost, rhs, lhs, face: 0, proposal };
        Reading::Answer(Verdict::Satisfied { cut })
    }

    fn read_edges(&self, forest: &Forest, edges: &[Edge]) -> Reading {
        let named = |edges: &[Edge]| self.problem.sites.input_edges(edges.iter().copied());
        let mut found = Vec::new();
        for &edge in edges {
            let Some(place) = locate(forest, edge) else {
                let why = if self.constant_edges().any(|fixed| sorted(fixed) == edge) {
                    "This edge is fixed at 1, so no edge in play crosses it and no cut needs it."
                } else {
                    "This edge is not in play: it was ruled out, or it runs through a point."
                };
                return invalid(why, named(&[edge]));
            };
            found.push(place);
        }
        let Some(&(index, _)) = found.first() else {
            return invalid("Select an edge, or several that cross.", Vec::new());
        };
        if let Some(other) = found.iter().position(|place| place.0 != index) {
            let why = "These edges lie in different faces, so no chain of crossings links them.";
            return invalid(why, named(&[edges[0], edges[other]]));
        }
        let tree = &forest.trees[index];
        let chosen: Vec<u32> = found.iter().map(|place| place.1).collect();
        let cross =
            |a: usize, b: usize| tree.crossings.of(&tree.patch, chosen[a]).contains(chosen[b]);
        let mut pairs = (0..edges.len()).flat_map(|b| (0..b).map(move |a| [a, b]));
        if !pairs.clone().any(|[a, b]| cross(a, b)) {
            // Several edges that x already serves were more likely meant as a clique.
            let cut = dominance::cut(&tree.patch, &tree.crossings, chosen.clone());
            if edges.len() == 1 || cut.violation(&values(tree)) > TOLERANCE {
                return Reading::Row(index, cut);
            }
        }
        let Some([a, b]) = pairs.find(|&[a, b]| !cross(a, b)) else {
            return Reading::Row(index, Inequality::exclusive(chosen));
        };
        let (mut order, mut steps) = (vec![0], MAX_CYCLE_STEPS);
        let why = if edges.len() < odd_cycle::SHORTEST {
            "These two edges do not cross, so a triangulation may use both. In a clique every pair crosses."
        } else if edges.len().is_multiple_of(2) {
            "These two edges do not cross, so this is no clique, and an odd cycle needs an odd count of edges."
        } else if close_cycle(&mut order, edges.len(), &cross, &mut steps) {
            return Reading::Row(
                index,
                odd_cycle::cut(order.iter().map(|&at| chosen[at]).collect()),
            );
        } else {
            "These two edges do not cross, so this is no clique, and no order was found in which each edge crosses the next round a cycle."
        };
        invalid(why, named(&[edges[a], edges[b]]))
    }
}

/// The tree in which an edge between two sites is open, and its index there.
pub fn locate(forest: &Forest, edge: Edge) -> Option<(usize, u32)> {
    forest
        .trees
        .iter()
        .enumerate()
        .find_map(|(index, tree)| Some((index, tree.patch.index_of(tree.patch.local_edge(edge)?)?)))
}

/// A tree's x in the last round. A solved face shows its best triangulation.
pub fn values(tree: &Tree) -> Vec<f64> {
    if let Some(round) = tree.round.as_ref().filter(|_| !tree.is_solved()) {
        return round.x.clone();
    }
    let mut x = vec![0.0; tree.patch.edges.len()];
    tree.best
        .edges
        .iter()
        .filter_map(|&edge| tree.patch.index_of(edge))
        .for_each(|e| x[e as usize] = 1.0);
    x
}

/// Drops repeats and keeps the order.
fn distinct<T: PartialEq + Copy>(items: Vec<T>) -> Vec<T> {
    let firsts = items.iter().enumerate().filter(|&(index, item)| !items[..index].contains(item));
    firsts.map(|(_, &item)| item).collect()
}

/// Extends `order` to all of `0..count` so that each crosses the next, and the last the first.
fn close_cycle(
    order: &mut Vec<usize>,
    count: usize,
    cross: &impl Fn(usize, usize) -> bool,
    steps: &mut usize,
) -> bool {
    let last = order[order.len() - 1];
    if order.len() == count {
        return cross(last, order[0]);
    }
    for next in 0..count {
        if *steps > 0 && !order.contains(&next) && cross(last, next) {
            *steps -= 1;
            order.push(next);
            if close_cycle(order, count, cross, steps) {
                return true;
            }
            order.pop();
        }
    }
    false
}
