//! A minimum cut in the bipartite double of a graph, by Dinic's maximum flow.
//!
//! Each vertex has a left copy fed by the source and a right copy that feeds the sink, both through
//! arcs of the vertex's weight. Each edge gives two unbounded arcs from left to right.

use crate::support::control::{Poller, Stoppable};

const UNREACHED: u32 = u32::MAX;

/// Nodes `0..count` are the left copies, and `count..2 * count` the right ones.
struct Network<'a> {
    neighbours: &'a [Vec<u32>],
    /// For each right copy, the flow from the left copy of each of its neighbours.
    inflow: Vec<Vec<u64>>,
    /// What each node can still take from the source, or give to the sink.
    spare: Vec<u64>,
    /// Each node's distance from the source in the residual network.
    levels: Vec<u32>,
    /// For each node, its first arc that is not yet blocked in this phase.
    next_arcs: Vec<usize>,
}

/// For each vertex, twice its value in an optimal fractional vertex packing: 0, 1 or 2.
/// `neighbours` are sorted lists.
pub fn half_integral_packing(
    weights: &[u64],
    neighbours: &[Vec<u32>],
    poller: &mut Poller,
) -> Stoppable<Vec<u8>> {
    let count = weights.len();
    let mut network = Network {
        neighbours,
        inflow: neighbours.iter().map(|list| vec![0; list.len()]).collect(),
        spare: weights.repeat(2),
        levels: vec![UNREACHED; 2 * count],
        next_arcs: vec![0; 2 * count],
    };
    while network.build_levels(poller)? {
        network.next_arcs.fill(0);
        for left in 0..count {
            if network.levels[left] == 0 {
                poller.poll(count)?;
                let sent = network.push(left, network.spare[left]);
                network.spare[left] -= sent;
            }
        }
    }
    // The cut is what the source still reaches. A vertex gains a half for each copy not cut off.
    let reached = |node: usize| network.levels[node] != UNREACHED;
    Ok((0..count).map(|left| u8::from(reached(left)) + u8::from(!reached(count + left))).collect())
}

impl Network<'_> {
    /// The node that an arc leads to, and how much more it can carry.
    #[inline]
    fn arc(&self, node: usize, arc: usize) -> Option<(usize, u64)> {
        let count = self.neighbours.len();
        Some(match node.checked_sub(count) {
            None => (count + *self.neighbours[node].get(arc)? as usize, u64::MAX),
            Some(right) => (*self.neighbours[right].get(arc)? as usize, self.inflow[right][arc]),
        })
    }

    /// Numbers the nodes by their distance from the source. Returns whether the sink is in reach.
    fn build_levels(&mut self, poller: &mut Poller) -> Stoppable<bool> {
        let count = self.neighbours.len();
        self.levels.fill(UNREACHED);
        let mut queue: Vec<usize> = (0..count).filter(|&left| self.spare[left] > 0).collect();
        queue.iter().for_each(|&left| self.levels[left] = 0);
        let mut head = 0;
        while let Some(&node) = queue.get(head) {
            poller.poll(self.neighbours[node % count].len())?;
            for arc in 0.. {
                let Some((next, room)) = self.arc(node, arc) else { break };
                if room > 0 && self.levels[next] == UNREACHED {
                    self.levels[next] = self.levels[node] + 1;
                    queue.push(next);
                }
            }
            head += 1;
        }
        Ok(queue.iter().any(|&node| node >= count && self.spare[node] > 0))
    }

    /// Sends up to `offered` from `node` towards the sink, and returns how much arrived.
    fn push(&mut self, node: usize, offered: u64) -> u64 {
        let count = self.neighbours.len();
        let mut sent = 0;
        if node >= count {
            sent = offered.min(self.spare[node]);
            self.spare[node] -= sent;
        }
        while sent < offered
            && let Some((next, room)) = self.arc(node, self.next_arcs[node])
        {
            if room > 0 && self.levels[next] == self.levels[node] + 1 {
                let amount = self.push(next, room.min(offered - sent));
                if node >= count {
                    self.inflow[node - count][self.next_arcs[node]] -= amount;
                } else if amount > 0 {
                    let back = self.neighbours[next - count].partition_point(|&n| n < node as u32);
                    self.inflow[next - count][back] += amount;
                }
                sent += amount;
            }
            if sent < offered {
                self.next_arcs[node] += 1;
            }
        }
        sent
    }
}
