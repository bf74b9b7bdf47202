//! The edges that an LP solution uses, and how they cross: the paper's "rounded-up intersection
//! graph". Cuts are looked for within its components.

use super::crossings::EdgeSet;
use super::{Crossings, Inequality, TOLERANCE};
use crate::reduce::Patch;
use crate::support::control::{Poller, Stoppable};
use crate::support::{Order, UnionFind};

/// A cut that is violated by less moves the bound too little to be worth its row.
const WEAK_VIOLATION: f64 = 0.02;

pub struct Support<'a> {
    pub patch: &'a Patch,
    pub x: &'a [f64],
    /// The edges above zero.
    pub edges: Vec<u32>,
    pub crossings: &'a Crossings,
    /// For each open edge of the support, the others there that cross it, heaviest first.
    rivals: Vec<Vec<u32>>,
}

impl<'a> Support<'a> {
    pub fn new(
        patch: &'a Patch,
        crossings: &'a Crossings,
        x: &'a [f64],
        poller: &mut Poller,
    ) -> Stoppable<Self> {
        let mut edges: Vec<u32> =
            (0..x.len() as u32).filter(|&e| x[e as usize] > TOLERANCE).collect();
        edges.order_by(|&a, &b| x[b as usize].total_cmp(&x[a as usize]));
        let mut rivals = vec![Vec::new(); x.len()];
        let used = EdgeSet::of(&edges, x.len());
        // Crossing is mutual, so each list is filled in the order of `edges`.
        for &edge in &edges {
            poller.poll(x.len())?;
            for rival in crossings.of(patch, edge).shared_with(&used) {
                rivals[rival as usize].push(edge);
            }
        }
        Ok(Self { patch, x, edges, crossings, rivals })
    }

    #[inline]
    pub fn value(&self, edge: u32) -> f64 {
        self.x[edge as usize]
    }

    pub fn strong(&self, mut cuts: Vec<Inequality>) -> Vec<Inequality> {
        cuts.retain(|cut| cut.violation(self.x) >= WEAK_VIOLATION);
        cuts
    }

    pub fn rivals(&self, edge: u32) -> &[u32] {
        &self.rivals[edge as usize]
    }

    /// Every open edge that crosses `edge`, used or not.
    pub fn crossing(&self, edge: u32) -> &EdgeSet {
        self.crossings.of(self.patch, edge)
    }

    /// The components of more than one edge, each with its heaviest edges first.
    pub fn components(&self) -> Vec<Vec<u32>> {
        let mut groups = UnionFind::new(self.x.len());
        for [a, b] in self.crossing_pairs(&self.edges) {
            groups.join(a, b);
        }
        let crossed = self.edges.iter().filter(|&&edge| !self.rivals(edge).is_empty());
        let mut members: Vec<[u32; 2]> = crossed.map(|&edge| [groups.leader(edge), edge]).collect();
        members.order_by_key(|member| member[0]);
        let runs = members.chunk_by(|a, b| a[0] == b[0]);
        runs.map(|run| run.iter().map(|member| member[1]).collect()).collect()
    }

    /// Each crossing within a component, once.
    pub fn crossing_pairs(&self, component: &'a [u32]) -> impl Iterator<Item = [u32; 2]> {
        component.iter().flat_map(|&edge| {
            self.rivals(edge).iter().filter(move |&&rival| edge < rival).map(move |&r| [edge, r])
        })
    }
}
