//! The last round's LPs as one program.

use super::Solver;
use crate::lp::{Column, NamedRow, Program};

impl Solver {
    /// The LP of every face in the last round, side by side, or `None` before the first round.
    pub fn program(&self) -> Option<Program> {
        let forest = self.forest.as_ref().filter(|forest| forest.rounds > 0)?;
        let in_input_units = |weight: f64| self.problem.sites.input_length(weight);
        let solved: f64 = forest.resting().map(|tree| tree.best.weight).sum();
        let constant = in_input_units(self.constant + solved);
        let mut program = Program { constant, value: constant, ..Program::default() };
        for (tree, round) in forest.last_round() {
            let offset = program.columns.len();
            program.value += in_input_units(round.report.bound);
            program.columns.extend(tree.model.costs.iter().enumerate().map(|(column, &cost)| {
                let name = match tree.model.triangles.get(column) {
                    Some(corners) => {
                        let [a, b, c] = corners.map(|corner| self.input_index(tree, corner));
                        format!("t_{a}_{b}_{c}")
                    }
                    None => {
                        let [a, b] = self.input_edge(tree, tree.patch.edges[column]);
                        format!("x_{a}_{b}")
                    }
                };
                Column { name, cost: in_input_units(cost), lower: 0.0, upper: 1.0 }
            }));
            let model_kind = if tree.model.triangles.is_empty() { "count" } else { "balance" };
            let of_model = tree.model.rows.iter().map(|row| (model_kind, row));
            let added = round.constraints.iter().map(|c| (c.family.unwrap_or("branch"), &c.row));
            for (kind, row) in of_model.chain(added) {
                program.rows.push(NamedRow {
                    name: format!("{kind}_{}", program.rows.len() + 1),
                    terms: row
                        .terms
                        .iter()
                        .map(|&(column, factor)| (offset + column, factor))
                        .collect(),
                    relation: row.relation,
                    rhs: row.rhs,
                });
            }
        }
        Some(program)
    }
}
