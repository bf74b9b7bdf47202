//! Finds the prices of an LP's rows. Nothing here is trusted: `safe_bound` says what they prove.

use super::dual_simplex::{DualSimplex, Progress};
use super::factors::Sparse;
use super::simplex::{LARGEST_COST, largest_size};
use super::{Failure, Lp, Relation, Row, safe_bound};
use crate::support::control::{Control, Stoppable};

/// A row this near to its right side is tight. Only tight rows need a price.
const TIGHT: f64 = 1e-6;
/// Each cost is lowered by up to this share, so that ties cannot make the simplex method circle.
const JITTER: f64 = 2e-13;
/// Prices that come this near to the optimum, in units of it and the largest cost, are good enough.
const NEAR: f64 = 1e-12;

/// A price for each row, given the LP's optimum `values`. Unless both ways to find them fail, they
/// prove that optimum.
pub fn prices(
    costs: &[f64],
    rows: &[&Row],
    values: &[f64],
    control: &Control,
) -> Stoppable<Vec<f64>> {
    let largest = largest_size(costs);
    let optimum: f64 = costs.iter().zip(values).map(|(cost, value)| cost * value).sum();
    let goal = optimum - NEAR * (optimum.abs() + largest);
    let is_tight = |row: &Row| row.slack(values).abs() <= TIGHT;
    let unit_costs: Vec<f64> = costs.iter().map(|cost| cost / largest).collect();
    let (mut quick, _) = climb(&unit_costs, rows, &is_tight, control)?;
    quick.iter_mut().for_each(|price| *price *= largest);
    let proven = safe_bound(costs, rows, &quick);
    if proven >= goal {
        return Ok(quick);
    }
    let scaled: Vec<f64> = unit_costs.iter().map(|cost| cost * LARGEST_COST).collect();
    let mut second = by_microlp(&scaled, rows, f64::INFINITY, control)?;
    second.iter_mut().for_each(|price| *price *= largest / LARGEST_COST);
    Ok(if safe_bound(costs, rows, &second) > proven { second } else { quick })
}

/// Whether prices show that the rows have no solution: with no costs, they prove a bound above 0.
/// The costs only guide the search for them.
pub fn is_proven_infeasible(costs: &[f64], rows: &[&Row], control: &Control) -> Stoppable<bool> {
    let (free, largest) = (vec![0.0; costs.len()], largest_size(costs));
    let unit_costs: Vec<f64> = costs.iter().map(|cost| cost / largest).collect();
    let refutes = |prices: &[f64]| safe_bound(&free, rows, prices) > 0.0;
    Ok(match climb(&unit_costs, rows, &|_| true, control)? {
        (_, Progress::Optimal) => false,
        (_, Progress::Infeasible(direction)) if refutes(&direction) => true,
        _ => refutes(&by_microlp(&free, rows, 1.0, control)?),
    })
}

pub(super) fn jittered(costs: impl Iterator<Item = f64>) -> impl Iterator<Item = f64> {
    costs.zip(0_u32..).map(|(cost, index)| {
        let scrambled = index.wrapping_mul(0x9e37_79b9).reverse_bits().wrapping_mul(0x85eb_ca6b);
        cost - cost.abs() * JITTER * f64::from(scrambled) / f64::from(u32::MAX)
    })
}

pub(super) fn by_column(
    count: usize,
    rows: impl Iterator<Item = impl AsRef<[(usize, f64)]>>,
) -> Vec<Sparse> {
    let mut columns = vec![Vec::new(); count];
    for (row, terms) in rows.enumerate() {
        terms.as_ref().iter().for_each(|&(column, factor)| columns[column].push((row, factor)));
    }
    columns
}

/// Runs the dual simplex method on the rows that are wanted. The others get the price 0.
fn climb(
    costs: &[f64],
    rows: &[&Row],
    is_wanted: &dyn Fn(&Row) -> bool,
    control: &Control,
) -> Stoppable<(Vec<f64>, Progress)> {
    let wanted: Vec<usize> = (0..rows.len()).filter(|&row| is_wanted(rows[row])).collect();
    let mut simplex =
        DualSimplex::new(wanted.iter().map(|&row| (rows[row].relation, rows[row].rhs, 0.0)));
    let columns = by_column(costs.len(), wanted.iter().map(|&row| &rows[row].terms));
    jittered(costs.iter().copied())
        .zip(columns)
        .for_each(|(cost, entries)| simplex.add_column(cost, entries));
    let mut progress = Progress::Rising;
    for _ in 0..20 + wanted.len() {
        control.check()?;
        progress = simplex.improve();
        if !matches!(progress, Progress::Rising) {
            break;
        }
    }
    let mut prices = vec![0.0; rows.len()];
    wanted.iter().zip(simplex.prices()).for_each(|(&row, &price)| prices[row] = price);
    Ok((prices, progress))
}

/// The dual as an LP of its own, which is many times slower: the prices, up to `size` each, that
/// prove the most. A column may be charged more than its cost, at that loss. All 0 if it fails.
fn by_microlp(costs: &[f64], rows: &[&Row], size: f64, control: &Control) -> Stoppable<Vec<f64>> {
    let columns = by_column(costs.len(), rows.iter().map(|row| &row.terms));
    let limit = |((mut terms, &rhs), excess): ((Sparse, &f64), usize)| {
        terms.push((excess, -1.0));
        Row { terms, relation: Relation::AtMost, rhs }
    };
    let limits: Vec<Row> = columns.into_iter().zip(costs).zip(rows.len()..).map(limit).collect();
    let priced = rows.iter().map(|row| match row.relation {
        Relation::AtLeast => (-row.rhs, (0.0, size)),
        Relation::AtMost => (-row.rhs, (-size, 0.0)),
        Relation::Equal => (-row.rhs, (-size, size)),
    });
    let variables = priced.chain(costs.iter().map(|_| (1.0, (0.0, f64::INFINITY))));
    match Lp::solve_in_ranges(variables, limits.iter(), false, control) {
        Ok(lp) => Ok(lp.raw_values()[..rows.len()].to_vec()),
        Err(Failure::Stopped(reason)) => Err(reason),
        Err(_) => Ok(vec![0.0; rows.len()]),
    }
}
