//! Finds the prices of an LP's rows. microlp gives none, so they are an LP of their own.
//! Nothing here is trusted: `safe_bound` says what the prices prove.

use super::simplex::{LARGEST_COST, largest_size};
use super::{Failure, Lp, Relation, Row, safe_bound};
use crate::support::control::{Control, Stoppable};

/// A row this near to its right side is tight, and a value this near to 0 or 1 is at it.
const TIGHT: f64 = 1e-7;
/// Prices that prove this share of the LP's value or more need no second attempt.
const GOOD_SHARE: f64 = 1.0 - 1e-12;

/// A price for each row, given the LP's optimum `values`. Unless the LP solver fails, they prove
/// that optimum.
pub fn prices(
    costs: &[f64],
    rows: &[&Row],
    values: &[f64],
    control: &Control,
) -> Stoppable<Vec<f64>> {
    let unit = largest_size(costs) / LARGEST_COST;
    let scaled: Vec<f64> = costs.iter().map(|cost| cost / unit).collect();
    let finish = |found: Result<Vec<f64>, Failure>| match found {
        Ok(prices) => Ok(prices.iter().map(|price| price * unit).collect()),
        Err(Failure::Stopped(reason)) => Err(reason),
        Err(_) => Ok(vec![0.0; rows.len()]),
    };
    let optimum: f64 = costs.iter().zip(values).map(|(cost, value)| cost * value).sum();
    let quick: Vec<f64> = finish(complementary(&scaled, rows, values, control))?;
    let proven = safe_bound(costs, rows, &quick);
    if proven >= optimum - (1.0 - GOOD_SHARE) * optimum.abs() {
        return Ok(quick);
    }
    let thorough = finish(whole_dual(&scaled, rows, f64::INFINITY, control))?;
    Ok(if safe_bound(costs, rows, &thorough) > proven { thorough } else { quick })
}

/// Whether prices show that the rows have no solution: with no costs, they prove a bound above 0.
pub fn is_proven_infeasible(columns: usize, rows: &[&Row], control: &Control) -> Stoppable<bool> {
    let costs = vec![0.0; columns];
    match whole_dual(&costs, rows, 1.0, control) {
        Ok(prices) => Ok(safe_bound(&costs, rows, &prices) > 0.0),
        Err(Failure::Stopped(reason)) => Err(reason),
        Err(_) => Ok(false),
    }
}

/// The prices that a row may have, up to `size`.
fn range(row: &Row, size: f64) -> (f64, f64) {
    match row.relation {
        Relation::AtLeast => (0.0, size),
        Relation::AtMost => (-size, 0.0),
        Relation::Equal => (-size, size),
    }
}

/// For each column, the row that says: the prices of its rows add up to at most its cost.
fn transpose<'a>(costs: &[f64], rows: impl Iterator<Item = &'a Row>) -> Vec<Row> {
    let limit = |&rhs: &f64| Row { terms: Vec::new(), relation: Relation::AtMost, rhs };
    let mut limits: Vec<Row> = costs.iter().map(limit).collect();
    for (index, row) in rows.enumerate() {
        row.terms.iter().for_each(|&(column, factor)| limits[column].terms.push((index, factor)));
    }
    limits
}

/// The smallest prices that fit `values`: on tight rows alone, with a reduced cost that is 0 for a
/// fractional column and has the right sign for a whole one.
fn complementary(
    costs: &[f64],
    rows: &[&Row],
    values: &[f64],
    control: &Control,
) -> Result<Vec<f64>, Failure> {
    let tight: Vec<usize> =
        (0..rows.len()).filter(|&row| rows[row].slack(values).abs() <= TIGHT).collect();
    let mut limits = transpose(costs, tight.iter().map(|&row| rows[row]));
    for (limit, &value) in limits.iter_mut().zip(values).filter(|(_, value)| **value > TIGHT) {
        limit.relation = if value < 1.0 - TIGHT { Relation::Equal } else { Relation::AtLeast };
    }
    let columns = tight.iter().map(|&row| {
        let (least, most) = range(rows[row], 1.0);
        (least + most, range(rows[row], f64::INFINITY))
    });
    let found = Lp::solve_in_ranges(columns, limits.iter(), false, control)?.raw_values();
    let mut prices = vec![0.0; rows.len()];
    tight.into_iter().zip(found).for_each(|(row, price)| prices[row] = price);
    Ok(prices)
}

/// The prices, up to `size` each, that prove the most. A column may overspend, at that cost.
fn whole_dual(
    costs: &[f64],
    rows: &[&Row],
    size: f64,
    control: &Control,
) -> Result<Vec<f64>, Failure> {
    let mut limits = transpose(costs, rows.iter().copied());
    limits
        .iter_mut()
        .zip(rows.len()..)
        .for_each(|(limit, excess)| limit.terms.push((excess, -1.0)));
    let priced = rows.iter().map(|row| (-row.rhs, range(row, size)));
    let columns = priced.chain(costs.iter().map(|_| (1.0, (0.0, f64::INFINITY))));
    let mut prices = Lp::solve_in_ranges(columns, limits.iter(), false, control)?.raw_values();
    prices.truncate(rows.len());
    Ok(prices)
}
