//! Tests of the mathematics against independent answers, and what they share.

pub mod brute;
mod callbacks;
mod clearest;
pub mod drawings;
pub mod faults;
mod gaps;
mod guided;
mod large;
mod optimum;
mod rank;
mod regions;
mod replay;
pub mod shapes;
mod steps;
mod strategies;
mod takeover;
mod theory;

use proptest::test_runner::{Config, RngSeed};

use crate::run::Solver;
use crate::run::event::Step;
use crate::support::control::Control;
use crate::{Method, Options, Skeleton};

/// The same cases on every run. `MWT_TEST_FACTOR` multiplies their count, and may be a fraction.
pub fn seeded(cases: u32) -> Config {
    let factor: f64 =
        std::env::var("MWT_TEST_FACTOR").map_or(1.0, |factor| factor.parse().unwrap());
    let cases = (f64::from(cases) * factor).ceil() as u32;
    let rng_seed = RngSeed::Fixed(1997);
    Config { cases, rng_seed, failure_persistence: None, ..Config::default() }
}

pub fn options(method: Method, skeleton: Skeleton) -> Options {
    Options { method, skeleton: Some(skeleton), ..Options::default() }
}

pub fn start(points: &[[f64; 2]], options: &Options) -> Solver {
    Solver::new(points, options, Control::default()).unwrap()
}

fn all_steps(points: &[[f64; 2]], options: &Options) -> Vec<Step> {
    let mut solver = start(points, options);
    std::iter::from_fn(|| solver.step().unwrap()).collect()
}

pub fn is_close(found: f64, expected: f64) -> bool {
    (found - expected).abs() <= 1e-10 * expected.abs()
}

pub fn case(name: &str) -> Vec<[f64; 2]> {
    let path = format!("{}/tests/cases/{name}.txt", env!("CARGO_MANIFEST_DIR"));
    let text = std::fs::read_to_string(path).unwrap();
    let numbers: Vec<f64> = text.split_whitespace().map(|word| word.parse().unwrap()).collect();
    numbers.as_chunks().0.to_vec()
}
