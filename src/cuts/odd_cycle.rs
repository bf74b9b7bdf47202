//! Odd-cycle cuts: of 2k + 1 edges that each cross the next, round a cycle, at most k are used.
//!
//! Give the crossing of i and j the cost 1 − xᵢ − xⱼ. A cycle is violated when it costs less than
//! 1, so shortest paths in the graph doubled by parity find the violated ones.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::rules::{FoundCuts, Interpretation, LpSolution, Rules, Selection, Separator};
use super::support::Support;
use super::{CutKind, Inequality, Reason, TOLERANCE};
use crate::support::control::{Poller, Stoppable};

/// Cycles of three are cliques.
const SHORTEST: usize = 5;
/// A component with this many edges has thousands of odd cycles, so polygons are tried first.
const DENSE: usize = 30;
/// How many partial paths are tried in search of a cycle through a learner's edges.
const MAX_CYCLE_STEPS: usize = 200_000;

pub const RULES: Rules = Rules {
    priority: 2,
    separate: Separator::ByComponent(separate),
    separate_small: Some(separate_small),
    read,
    select: Selection::all_edges,
};

fn cut(cycle: Vec<u32>) -> Inequality {
    let rhs = cycle.len() / 2;
    Inequality::at_most(Reason::OddCycle, cycle, rhs)
}

fn read(lp: &LpSolution, selection: &Selection) -> Interpretation {
    let edges = match selection {
        Selection::Edges(edges) if edges.len() >= SHORTEST => edges,
        _ => return Interpretation::Foreign,
    };
    let (mut cycle, mut steps) = (vec![edges[0]], MAX_CYCLE_STEPS);
    let why = if edges.len().is_multiple_of(2) {
        "These two edges do not cross, so this is no clique, \
         and an odd cycle needs an odd count of edges."
    } else if close_cycle(lp, edges, &mut cycle, &mut steps) {
        return Interpretation::Cut(cut(cycle));
    } else {
        "These two edges do not cross, so this is no clique, \
         and no order was found in which each edge crosses the next round a cycle."
    };
    lp.pair(edges, false)
        .map_or(Interpretation::Foreign, |apart| Interpretation::Objection(why, apart.to_vec()))
}

/// Extends `cycle` to all of `edges` so that each crosses the next, and the last the first.
fn close_cycle(lp: &LpSolution, edges: &[u32], cycle: &mut Vec<u32>, steps: &mut usize) -> bool {
    let last = cycle[cycle.len() - 1];
    if cycle.len() == edges.len() {
        return lp.cross(last, cycle[0]);
    }
    for &next in edges {
        if *steps > 0 && !cycle.contains(&next) && lp.cross(last, next) {
            *steps -= 1;
            cycle.push(next);
            if close_cycle(lp, edges, cycle, steps) {
                return true;
            }
            cycle.pop();
        }
    }
    false
}

fn separate(
    support: &Support,
    component: &[u32],
    earlier: &[Inequality],
    poller: &mut Poller,
) -> FoundCuts {
    if component.len() >= DENSE && earlier.iter().any(|cut| cut.reason.kind() == CutKind::Polygon) {
        return Ok(Vec::new());
    }
    let mut paths = Paths::new(support);
    let mut cuts: Vec<Inequality> = Vec::new();
    for &start in component.iter().filter(|&&edge| support.value(edge) < 1.0 - TOLERANCE) {
        if !cuts.iter().any(|cut| cut.edges.contains(&start)) {
            paths.explore(start, poller)?;
            cuts.extend(paths.cheapest_cycle().map(cut));
        }
    }
    Ok(cuts)
}

fn separate_small(support: &Support, poller: &mut Poller) -> FoundCuts {
    separate(support, &support.edges, &[], poller)
}

/// Shortest paths from one edge. State 2e is edge e after an even count of steps, 2e + 1 after odd.
struct Paths<'a> {
    support: &'a Support<'a>,
    costs: Vec<f64>,
    parents: Vec<usize>,
    reached: Vec<usize>,
}

impl<'a> Paths<'a> {
    fn new(support: &'a Support) -> Self {
        let states = 2 * support.x.len();
        Self {
            support,
            costs: vec![f64::INFINITY; states],
            parents: vec![0; states],
            reached: Vec::new(),
        }
    }

    /// The states one crossing on, with the cost of getting there through `state`.
    fn steps(&self, state: usize) -> impl Iterator<Item = (usize, f64)> + use<'a> {
        let (support, edge, cost) = (self.support, state as u32 / 2, self.costs[state]);
        support.rivals(edge).iter().map(move |&rival| {
            // The small penalty prefers the shorter of equal cycles.
            let step = (1.0 - support.value(edge) - support.value(rival)).max(0.0) + TOLERANCE;
            (2 * rival as usize + 1 - state % 2, cost + step)
        })
    }

    fn explore(&mut self, start: u32, poller: &mut Poller) -> Stoppable<()> {
        self.reached.drain(..).for_each(|state| self.costs[state] = f64::INFINITY);
        let root = 2 * start as usize;
        (self.costs[root], self.parents[root]) = (0.0, root);
        // The bits of a float that is not negative sort as the float does.
        let mut frontier = BinaryHeap::from([Reverse((0_u64, root))]);
        while let Some(Reverse((bits, state))) = frontier.pop() {
            if bits != self.costs[state].to_bits() {
                continue;
            }
            self.reached.push(state);
            poller.poll(8 * self.support.rivals(state as u32 / 2).len())?;
            for (next, cost) in self.steps(state) {
                // Two paths make a cycle, so neither needs to cost more than half.
                if cost < self.costs[next].min(0.5) {
                    (self.costs[next], self.parents[next]) = (cost, state);
                    frontier.push(Reverse((cost.to_bits(), next)));
                }
            }
        }
        Ok(())
    }

    /// Two paths of one parity and a crossing between their ends close an odd cycle.
    fn cheapest_cycle(&self) -> Option<Vec<u32>> {
        let mut best = (1.0, None);
        for &state in &self.reached {
            for (next, cost) in self.steps(state) {
                let total = cost + self.costs[next ^ 1];
                if total < best.0
                    && let Some(cycle) = self.cycle(state, next ^ 1)
                {
                    best = (total, Some(cycle));
                }
            }
        }
        best.1
    }

    /// The two paths from where they part, unless they repeat an edge or make a triangle.
    fn cycle(&self, first: usize, second: usize) -> Option<Vec<u32>> {
        let to_root = |end: usize| -> Vec<usize> {
            let parent = |&state: &usize| Some(self.parents[state]).filter(|&up| up != state);
            std::iter::successors(Some(end), parent).collect()
        };
        let (mut out, mut back) = (to_root(first), to_root(second));
        let shared = out.iter().rev().zip(back.iter().rev()).take_while(|(a, b)| a == b).count();
        out.truncate(out.len() + 1 - shared);
        back.truncate(back.len() - shared);
        let cycle: Vec<u32> =
            out.iter().rev().chain(&back).map(|&state| state as u32 / 2).collect();
        let is_simple = (1..cycle.len()).all(|index| !cycle[..index].contains(&cycle[index]));
        (cycle.len() >= SHORTEST && is_simple).then_some(cycle)
    }
}
