//! The heaviest edges that fit without crossing, among a few: an exact branch-and-bound.

/// Some of a cluster's edges, a bit for each.
pub type Subset = u128;

/// Gives up past this many branchings, which no cluster of the solver's own comes near.
const MAX_STEPS: usize = 2_000_000;

pub fn members(subset: Subset) -> impl Iterator<Item = usize> {
    let rests = std::iter::successors(Some(subset), |rest| Some(rest & rest.wrapping_sub(1)));
    rests.take_while(|&rest| rest != 0).map(|rest| rest.trailing_zeros() as usize)
}

/// At most 127 edges, and how they cross.
pub struct Cluster {
    pub edges: Vec<u32>,
    pub rivals: Vec<Subset>,
}

impl Cluster {
    pub fn new(edges: Vec<u32>, cross: impl Fn(u32, u32) -> bool) -> Self {
        let rivals_of = |&edge: &u32| {
            let crossed = (0..edges.len()).filter(|&other| cross(edge, edges[other]));
            crossed.fold(0, |rivals, other| rivals | 1 << other)
        };
        Self { rivals: edges.iter().map(rivals_of).collect(), edges }
    }

    pub fn all(&self) -> Subset {
        (1 << self.edges.len()) - 1
    }

    pub fn edges_of(&self, subset: Subset) -> Vec<u32> {
        members(subset).map(|member| self.edges[member]).collect()
    }

    /// A largest packing within `subset`, unless that is too hard to find.
    pub fn largest(&self, subset: Subset) -> Option<Subset> {
        self.heaviest(subset, &vec![1.0; self.edges.len()])
    }

    /// The weights within `subset` must be above 0.
    pub fn heaviest(&self, subset: Subset, weights: &[f64]) -> Option<Subset> {
        let mut search =
            PackingFinder { rivals: &self.rivals, weights, best: (0.0, 0), steps: MAX_STEPS };
        search.extend(0, 0.0, subset)?;
        Some(search.best.1)
    }
}

struct PackingFinder<'a> {
    rivals: &'a [Subset],
    weights: &'a [f64],
    best: (f64, Subset),
    steps: usize,
}

impl PackingFinder<'_> {
    /// Tries every way to add `free` edges to `chosen` that could beat the best.
    fn extend(&mut self, chosen: Subset, weight: f64, mut free: Subset) -> Option<()> {
        self.steps = self.steps.checked_sub(1)?;
        if weight > self.best.0 {
            self.best = (weight, chosen);
        }
        for (edge, room) in self.clique_cover(free).into_iter().rev() {
            if weight + room <= self.best.0 + 1e-9 {
                break;
            }
            free &= !(1 << edge);
            self.extend(
                chosen | 1 << edge,
                weight + self.weights[edge],
                free & !self.rivals[edge],
            )?;
        }
        Some(())
    }

    /// The edges, clique after clique, each with the most that it and those before it can give:
    /// a packing has only one edge of each clique.
    fn clique_cover(&self, mut free: Subset) -> Vec<(usize, f64)> {
        let (mut order, mut room) = (Vec::with_capacity(free.count_ones() as usize), 0.0);
        while free != 0 {
            let (mut joiners, mut heaviest) = (free, 0.0_f64);
            while let Some(edge) = members(joiners).next() {
                heaviest = heaviest.max(self.weights[edge]);
                order.push((edge, room + heaviest));
                free &= !(1 << edge);
                joiners &= self.rivals[edge];
            }
            room += heaviest;
        }
        order
    }
}
