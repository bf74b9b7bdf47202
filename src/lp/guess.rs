//! Prices near the best ones, from which the simplex method needs a tenth of the pivots.
//!
//! Each triangle gets the value exp(−slack / heat). Edge after edge, the price is then set so that
//! the values on its two sides balance, as in Sinkhorn's scaling. As the heat falls, the values
//! near an optimum of the LP. Nothing rests on the outcome but speed. `libm` rounds alike on every
//! platform, so that ties fall alike too.

const HALVINGS: usize = 9;
const SWEEPS: usize = 30;
/// Going past the balance spreads a change across the points sooner.
const OVERSHOOT: f64 = 1.8;
/// Keeps the values clear of underflow.
const LEAST_EXPONENT: f64 = -300.0;

pub struct Guess {
    pub prices: Vec<f64>,
    rhs: Vec<f64>,
    /// For each row, the triangles that count +1 in it and those that count −1.
    beside: Vec<[Vec<u32>; 2]>,
    heat: f64,
    halvings: usize,
}

impl Guess {
    /// For equations with the right sides 0 and ±1. `heat` should be about a typical cost.
    pub fn new(
        rhs: Vec<f64>,
        columns: impl Iterator<Item = impl AsRef<[(usize, f64)]>>,
        heat: f64,
    ) -> Self {
        let mut beside = vec![[Vec::new(), Vec::new()]; rhs.len()];
        for (triangle, entries) in (0..).zip(columns) {
            entries
                .as_ref()
                .iter()
                .for_each(|&(row, sign)| beside[row][usize::from(sign < 0.0)].push(triangle));
        }
        Self { prices: vec![0.0; rhs.len()], rhs, beside, heat, halvings: 0 }
    }

    /// The share of the work that is done.
    pub fn done(&self) -> f64 {
        self.halvings as f64 / HALVINGS as f64
    }

    /// Halves the heat once, given the triangles' slacks under the prices so far.
    pub fn refine(&mut self, slacks: Vec<f64>) {
        let value = |slack: f64| libm::exp((-slack / self.heat).max(LEAST_EXPONENT));
        let mut values: Vec<f64> = slacks.into_iter().map(value).collect();
        for _ in 0..SWEEPS {
            for ((price, beside), &rhs) in self.prices.iter_mut().zip(&self.beside).zip(&self.rhs) {
                *price += self.heat * libm::log(balance(beside, rhs, &mut values));
            }
        }
        (self.heat, self.halvings) = (self.heat / 2.0, self.halvings + 1);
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
    // An edge may have no triangle on one side.
    if !even.is_normal() {
        return 1.0;
    }
    let factor = if (0.3..3.0).contains(&even) { libm::pow(even, OVERSHOOT) } else { even };
    for (triangles, factor) in beside.iter().zip([factor, 1.0 / factor]) {
        triangles.iter().for_each(|&at| values[at as usize] *= factor);
    }
    factor
}
