//! Solves with a basis of the simplex method: sparse Gaussian elimination, and then one more
//! factor for each column that is exchanged.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

/// The entries of a vector that are not zero, by index.
pub type Sparse = Vec<(usize, f64)>;

/// Entries are small fractions, so anything below this is rounding noise.
pub const NOISE: f64 = 1e-11;
/// A pivot is at least this share of the largest entry in its row.
const STABLE_SHARE: f64 = 0.2;

/// One step of the elimination: `column` clears `row` in all the columns that are left.
struct Pivot {
    row: usize,
    column: usize,
    value: f64,
    /// The column's other entries.
    rest: Sparse,
    /// The other columns, with the multiple of this one that was taken from each.
    multiples: Sparse,
}

/// A column that was replaced, and the new one in terms of the basis before.
struct Exchange {
    column: usize,
    value: f64,
    rest: Sparse,
}

pub struct Factors {
    pivots: Vec<Pivot>,
    exchanges: Vec<Exchange>,
}

impl Factors {
    /// `None` if the square matrix is singular.
    pub fn new(mut columns: Vec<Sparse>) -> Option<Self> {
        let mut rows: Vec<Vec<usize>> = vec![Vec::new(); columns.len()];
        for (column, entries) in columns.iter().enumerate() {
            entries.iter().for_each(|&(row, _)| rows[row].push(column));
        }
        let mut pivots = Vec::with_capacity(columns.len());
        // Columns with one entry go first, and then the emptiest rows. That leaves little fill.
        for column in 0..columns.len() {
            if let [(row, _)] = columns[column][..] {
                pivots.push(eliminate(row, column, &mut columns, &mut rows));
            }
        }
        let left = rows.iter().map(Vec::len).zip(0..).filter(|&(count, _)| count > 0);
        let mut queue: BinaryHeap<_> = left.map(Reverse).collect();
        while let Some(Reverse((count, row))) = queue.pop() {
            if count != rows[row].len() || count == 0 {
                continue;
            }
            let size = |column: usize| entry(&columns[column], row).abs();
            let largest = rows[row].iter().map(|&column| size(column)).fold(0.0, f64::max);
            let stable = rows[row].iter().filter(|&&column| size(column) >= STABLE_SHARE * largest);
            let column = *stable.min_by_key(|&&column| columns[column].len())?;
            let pivot = eliminate(row, column, &mut columns, &mut rows);
            queue.extend(pivot.rest.iter().map(|&(row, _)| Reverse((rows[row].len(), row))));
            pivots.push(pivot);
        }
        (pivots.len() == columns.len()).then_some(Self { pivots, exchanges: Vec::new() })
    }

    /// The multiples of the columns that add up to `sum`.
    pub fn solve(&self, mut sum: Vec<f64>) -> Vec<f64> {
        let mut multiples = vec![0.0; sum.len()];
        for pivot in &self.pivots {
            if sum[pivot.row] != 0.0 {
                multiples[pivot.column] = sum[pivot.row] / pivot.value;
                subtract(&mut sum, multiples[pivot.column], &pivot.rest);
            }
        }
        for pivot in self.pivots.iter().rev() {
            multiples[pivot.column] -= dot(&pivot.multiples, &multiples);
        }
        for Exchange { column, value, rest } in &self.exchanges {
            let multiple = multiples[*column] / value;
            multiples[*column] = multiple;
            subtract(&mut multiples, multiple, rest);
        }
        multiples
    }

    /// The multiples of the rows that add up to `sum`.
    pub fn solve_transposed(&self, mut sum: Vec<f64>) -> Vec<f64> {
        for Exchange { column, value, rest } in self.exchanges.iter().rev() {
            sum[*column] = (sum[*column] - dot(rest, &sum)) / value;
        }
        for pivot in &self.pivots {
            let multiple = sum[pivot.column];
            subtract(&mut sum, multiple, &pivot.multiples);
        }
        let mut multiples = vec![0.0; sum.len()];
        for Pivot { row, column, value, rest, .. } in self.pivots.iter().rev() {
            multiples[*row] = (sum[*column] - dot(rest, &multiples)) / value;
        }
        multiples
    }

    /// Replaces a column by the one for which [`Self::solve`] gave `solved`.
    pub fn exchange(&mut self, column: usize, solved: &[f64]) {
        let rest = nonzeros(solved).filter(|&(other, _)| other != column).collect();
        self.exchanges.push(Exchange { column, value: solved[column], rest });
    }
}

pub fn nonzeros(dense: &[f64]) -> impl Iterator<Item = (usize, f64)> {
    dense.iter().copied().enumerate().filter(|(_, value)| value.abs() > NOISE)
}

fn eliminate(row: usize, column: usize, columns: &mut [Sparse], rows: &mut [Vec<usize>]) -> Pivot {
    let mut rest = std::mem::take(&mut columns[column]);
    let value = take_entry(&mut rest, row);
    rest.iter().for_each(|&(row, _)| rows[row].retain(|&other| other != column));
    let mut multiples = Vec::new();
    for other in std::mem::take(&mut rows[row]).into_iter().filter(|&other| other != column) {
        let multiple = take_entry(&mut columns[other], row) / value;
        multiples.push((other, multiple));
        for &(row, value) in &rest {
            let before = take_entry(&mut columns[other], row);
            let after = before - multiple * value;
            if after.abs() > NOISE {
                columns[other].push((row, after));
            }
            match (before != 0.0, after.abs() > NOISE) {
                (false, true) => rows[row].push(other),
                (true, false) => rows[row].retain(|&column| column != other),
                _ => {}
            }
        }
    }
    Pivot { row, column, value, rest, multiples }
}

fn entry(sparse: &Sparse, index: usize) -> f64 {
    sparse.iter().find(|entry| entry.0 == index).map_or(0.0, |entry| entry.1)
}

fn take_entry(sparse: &mut Sparse, index: usize) -> f64 {
    let position = sparse.iter().position(|entry| entry.0 == index);
    position.map_or(0.0, |position| sparse.swap_remove(position).1)
}

#[inline(always)]
fn dot(sparse: &Sparse, dense: &[f64]) -> f64 {
    sparse.iter().fold(0.0, |sum, &(index, value)| sum + value * dense[index])
}

#[inline(always)]
fn subtract(dense: &mut [f64], multiple: f64, sparse: &Sparse) {
    if multiple != 0.0 {
        sparse.iter().for_each(|&(index, value)| dense[index] -= multiple * value);
    }
}
