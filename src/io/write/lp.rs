//! A linear program in CPLEX LP format.

use std::io::{Result, Write};

use crate::lp::{Program, Relation};

/// Not every reader allows a constant in the objective, so it is the cost of a variable held at 1.
const CONSTANT: &str = "settled";
/// Some readers allow only 255 characters in a line.
const TERMS_PER_LINE: usize = 4;

fn write_sum<'a>(out: &mut dyn Write, terms: impl Iterator<Item = (&'a str, f64)>) -> Result<()> {
    for (index, (name, factor)) in terms.enumerate() {
        if index > 0 && index % TERMS_PER_LINE == 0 {
            write!(out, "\n   ")?;
        }
        let sign = if factor < 0.0 { '-' } else { '+' };
        match factor.abs() {
            1.0 => write!(out, " {sign} {name}")?,
            size => write!(out, " {sign} {size:?} {name}")?,
        }
    }
    Ok(())
}

pub fn cplex_lp(out: &mut dyn Write, program: &Program) -> Result<()> {
    writeln!(out, "\\ A relaxation of a minimum weight triangulation, by MWT Lab.")?;
    writeln!(out, "\\ Its optimum is {:?}.", program.value)?;
    writeln!(out, "\\ The cost of \"{CONSTANT}\" is the weight that no variable can change.")?;
    write!(out, "Minimize\n weight:")?;
    let costs = program.columns.iter().map(|column| (column.name.as_str(), column.cost));
    write_sum(out, [(CONSTANT, program.constant)].into_iter().chain(costs))?;
    writeln!(out, "\nSubject To")?;
    for row in &program.rows {
        write!(out, " {}:", row.name)?;
        let terms = row
            .terms
            .iter()
            .map(|&(column, factor)| (program.columns[column].name.as_str(), factor));
        write_sum(out, terms.chain(row.terms.is_empty().then_some((CONSTANT, 0.0))))?;
        let relation = match row.relation {
            Relation::AtMost => "<=",
            Relation::AtLeast => ">=",
            Relation::Equal => "=",
        };
        writeln!(out, " {relation} {}", row.rhs)?;
    }
    writeln!(out, "Bounds\n {CONSTANT} = 1")?;
    for column in &program.columns {
        writeln!(out, " {} <= {} <= {}", column.lower, column.name, column.upper)?;
    }
    writeln!(out, "End")
}
