//! The last round's LPs as one program.

use super::Solver;
use crate::geometry::PatchIndex;
use crate::lp::{Column, NamedRow, Program};
use crate::search::Origin;

impl Solver {
    /// The LP of every face in the last round, side by side, or `None` before the first round.
    pub fn program(&self) -> Option<Program> {
        let view = self.view().filter(|view| view.forest.rounds > 0)?;
        let forest = view.forest;
        let in_input_units = |weight: f64| self.problem.sites().input_length(weight);
        let solved: f64 = forest.resting().map(|tree| tree.best.weight).sum();
        let constant = in_input_units(view.constant + solved);
        let mut program = Program { constant, value: constant, ..Program::default() };
        for round in &forest.last_round {
            let tree = &forest.trees[round.tree];
            let offset = program.columns.len();
            program.value += in_input_units(round.report.bound);
            program.columns.extend(round.model.costs.iter().enumerate().map(|(column, &cost)| {
                let name = match round.model.triangles.get(column) {
                    Some(corners) => {
                        let [a, b, c] = view.input_indices(tree, corners.map(PatchIndex));
                        format!("t_{a}_{b}_{c}")
                    }
                    None => {
                        let [a, b] = view.open_edge(tree, column as u32);
                        format!("x_{a}_{b}")
                    }
                };
                Column { name, cost: in_input_units(cost), lower: 0.0, upper: 1.0 }
            }));
            let model_kind = if round.model.triangles.is_empty() { "count" } else { "balance" };
            let of_model = round.model.rows.iter().map(|row| (model_kind.to_owned(), row));
            let added = round.node.relaxation.constraints.iter().map(|added| match &added.origin {
                Origin::Cut(cut) => (cut.reason.kind().name().replace('-', "_"), &added.row),
                Origin::Branch { .. } => ("branch".to_owned(), &added.row),
            });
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
