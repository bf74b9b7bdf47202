//! A linear program as plain data.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Relation {
    AtMost,
    AtLeast,
    Equal,
}

/// A constraint. Its terms are column indices with coefficients, each column at most once.
#[derive(Clone, Debug, PartialEq)]
pub struct Row {
    pub terms: Vec<(usize, f64)>,
    pub relation: Relation,
    pub rhs: f64,
}

impl Row {
    /// How far the left side is below the right under these values of the columns.
    pub fn slack(&self, columns: &[f64]) -> f64 {
        self.rhs - self.terms.iter().map(|&(column, factor)| factor * columns[column]).sum::<f64>()
    }
}

/// A minimisation, named for export.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Program {
    /// The weight of the edges that are settled.
    pub constant: f64,
    /// The optimum, `constant` included.
    pub value: f64,
    pub columns: Vec<Column>,
    pub rows: Vec<NamedRow>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Column {
    pub name: String,
    pub cost: f64,
    pub lower: f64,
    pub upper: f64,
}

#[derive(Clone, Debug, PartialEq)]
pub struct NamedRow {
    pub name: String,
    pub terms: Vec<(usize, f64)>,
    pub relation: Relation,
    pub rhs: f64,
}
