//! Prices near the best ones, from which the simplex method needs a tenth of the pivots.
//!
//! Each triangle gets the value exp(−slack / heat). Edge after edge, the price is then set so that
//! the values on its two sides balance, as in Sinkhorn's scaling. As the heat falls, the values
//! near an optimum of the LP. Nothing rests on the outcome but speed.

use super::program::Program;

const HALVINGS: usize = 9;
const SWEEPS: usize = 30;
/// Going past the balance spreads a change across the points sooner.
const OVERSHOOT: f64 = 1.8;
/// Keeps the values clear of underflow.
const LEAST_EXPONENT: f64 = -300.0;

pub struct Guess {
    prices: Vec<f64>,
    /// For each row, the triangles that count +1 in it and those that count −1.
    beside: Vec<[Vec<u32>; 2]>,
    halvings: usize,
}

impl Guess {
    pub fn new(program: &Program) -> Self {
        let mut beside = vec![[Vec::new(), Vec::new()]; program.edges.len()];
        for (triangle, sides) in (0..).zip(&program.sides) {
            sides.iter().for_each(|side| beside[side.row()][side.way()].push(triangle));
        }
        Self { prices: vec![0.0; beside.len()], beside, halvings: 0 }
    }

    /// The share of the work that is done.
    pub fn done(&self) -> f64 {
        self.halvings as f64 / HALVINGS as f64
    }

    /// Halves the heat once. The last time it returns prices that leave no slack negative.
    pub fn refine(&mut self, program: &Program) -> Option<Vec<f64>> {
        let heat = 1.0 / (program.sites.points.len() << self.halvings) as f64;
        let value = |slack: f64| (-slack / heat).max(LEAST_EXPONENT).exp();
        let mut values: Vec<f64> = program.slacks(&self.prices).into_iter().map(value).collect();
        for _ in 0..SWEEPS {
            for ((price, beside), &rhs) in
                self.prices.iter_mut().zip(&self.beside).zip(&program.rhs)
            {
                *price += heat * balance(beside, rhs, &mut values).ln();
            }
        }
        self.halvings += 1;
        (self.halvings == HALVINGS).then(|| self.affordable(program))
    }

    /// The largest share of the prices that every triangle can pay.
    fn affordable(&self, program: &Program) -> Vec<f64> {
        let slacks = program.slacks(&self.prices).into_iter().zip(&program.costs);
        let short = slacks.filter(|&(slack, _)| slack < 0.0);
        let share = short.map(|(slack, cost)| cost / (cost - slack)).fold(1.0, f64::min);
        self.prices.iter().map(|price| price * share).collect()
    }
}

/// Scales the values on one side of an edge up and those on the other down. Returns the factor.
fn balance(beside: &[Vec<u32>; 2], rhs: f64, values: &mut [f64]) -> f64 {
    let sum = |triangles: &Vec<u32>| triangles.iter().map(|&at| values[at as usize]).sum::<f64>();
    let [left, right] = beside.each_ref().map(sum);
    let even = match rhs {
        1.0 => 1.0 / left,
        -1.0 => right,
        _ => (right / left).sqrt(),
    };
    // A pair with a point between has no triangles at all.
    if !even.is_normal() {
        return 1.0;
    }
    let factor = if (0.3..3.0).contains(&even) { even.powf(OVERSHOOT) } else { even };
    for (triangles, factor) in beside.iter().zip([factor, 1.0 / factor]) {
        triangles.iter().for_each(|&at| values[at as usize] *= factor);
    }
    factor
}
