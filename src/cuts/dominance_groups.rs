//! Dominance cuts on several edges at once. If k edges cross none of each other, a triangulation
//! has at least k among them and their rivals: else a swap would give it one edge too many.
//!
//! That is Hall's condition for a flow that brings a whole unit to each edge of one triangulation,
//! out of its own x and that of its rivals. So a demand that no augmenting path can meet shows a
//! violated cut.

use super::support::Support;
use super::{Inequality, TOLERANCE, dominance};
use crate::support::control::{Poller, Stoppable};

/// Larger groups make long rows, and were not found to save rounds.
const MAX_GROUP: usize = 12;

/// Violated cuts on groups of the edges in `guide`, none of which cross.
pub(super) fn separate(
    support: &Support,
    guide: &[u32],
    poller: &mut Poller,
) -> Stoppable<Vec<Inequality>> {
    let mut transport = Transport {
        sources: Vec::new(),
        spare: support.x.to_vec(),
        flows: vec![Vec::new(); support.x.len()],
    };
    let mut cuts = Vec::new();
    for &edge in guide {
        poller.poll(support.x.len())?;
        let crossing = support.crossing(edge);
        let rivals = support.edges.iter().copied().filter(|&other| crossing.contains(other));
        transport.sources.push(std::iter::once(edge).chain(rivals).collect());
        if let Some(group) = transport.supply(transport.sources.len() - 1) {
            let mut edges: Vec<u32> = group.into_iter().map(|sink| guide[sink]).collect();
            edges.sort_unstable();
            cuts.push(dominance::cut(support.patch, support.crossings, edges));
        }
    }
    Ok(cuts)
}

/// Sinks are positions in the guide, and sources are open edges.
struct Transport {
    /// For each sink, the sources that may supply it.
    sources: Vec<Vec<u32>>,
    /// For each source, the x that it has left, and how much flows from it to which sinks.
    spare: Vec<f64>,
    flows: Vec<Vec<(usize, f64)>>,
}

/// A sink that could do without one of its flows, in favour of the one at position `from`.
#[derive(Clone, Copy, Default)]
struct PathStep {
    sink: usize,
    from: usize,
    source: usize,
    flow: usize,
}

impl Transport {
    /// Brings one unit to a sink. If that fails, returns the sinks that compete for too little x.
    fn supply(&mut self, sink: usize) -> Option<Vec<usize>> {
        let mut demand = 1.0;
        while demand > TOLERANCE {
            let mut links = vec![PathStep { sink, ..PathStep::default() }];
            let Some((last, source)) = self.find_spare(&mut links) else {
                let group = links.iter().map(|link| link.sink);
                return (links.len() <= MAX_GROUP).then(|| group.collect());
            };
            demand -= self.augment(&links, last, source, demand);
        }
        None
    }

    /// Searches breadth first for a link whose sink has a source with x to spare.
    fn find_spare(&self, links: &mut Vec<PathStep>) -> Option<(usize, usize)> {
        for from in 0..MAX_GROUP {
            for source in self.sources[links.get(from)?.sink].iter().map(|&edge| edge as usize) {
                if self.spare[source] > TOLERANCE {
                    return Some((from, source));
                }
                for (flow, &(sink, amount)) in self.flows[source].iter().enumerate() {
                    if amount > TOLERANCE && links.iter().all(|link| link.sink != sink) {
                        links.push(PathStep { sink, from, source, flow });
                    }
                }
            }
        }
        None
    }

    /// Passes as much as it can from `source` along the links to the first. Returns the amount.
    fn augment(&mut self, links: &[PathStep], last: usize, mut source: usize, demand: f64) -> f64 {
        let positions = std::iter::successors(Some(last), |&at| Some(links[at].from));
        let path = positions.take_while(|&at| at > 0).map(|at| links[at]);
        let held = path.clone().map(|link| self.flows[link.source][link.flow].1);
        let amount = held.fold(demand.min(self.spare[source]), f64::min);
        self.spare[source] -= amount;
        for link in path {
            self.flows[source].push((link.sink, amount));
            self.flows[link.source][link.flow].1 -= amount;
            source = link.source;
        }
        self.flows[source].push((links[0].sink, amount));
        amount
    }
}
