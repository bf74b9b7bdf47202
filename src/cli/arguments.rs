//! The command line's flags.

use std::path::{Path, PathBuf};

use clap::{Args, Parser};

use super::failure::Failure;
use super::names::{families, help, list, name_of, one_of};
use super::output::{destination, is_standard};
use crate::cuts::{CutChoice, CutFamily};
use crate::geometry::Coordinates;
use crate::io::read::{Choices, Decimal, ShapeChoice};
use crate::run::Method;
use crate::run::Options;
use crate::run::Skeleton;
use crate::search::{BranchingRule, NodeOrder};

const EXIT_STATUS: &str = "Exit status: 0 solved, 3 stopped with a triangulation, 2 bad input or usage, 1 any other failure.";

/// Exact minimum weight triangulations of points in the plane.
#[derive(Parser)]
#[command(name = "mwt", version)]
pub enum Command {
    /// Find a minimum weight triangulation of the points in a file
    #[command(after_help = EXIT_STATUS, allow_negative_numbers = true)]
    Solve(Box<Solve>),
    /// Check in exact arithmetic that a certificate proves its triangulation optimal
    #[command(after_help = "Exit status: 0 if it does, and 2 with the reason if not.")]
    Verify(Verify),
}

#[derive(Args)]
pub struct Verify {
    /// A file that --certificate wrote; - for standard input
    pub file: PathBuf,
    /// Also check that the proof is about the points and shapes in this file, read as by solve
    #[arg(long, value_name = "FILE")]
    pub points: Option<PathBuf>,
    #[command(flatten)]
    pub input: InputFlags,
}

// How to read a file of points.
#[derive(Args)]
pub struct InputFlags {
    /// The columns or keys of x and y, by name or by number from 1
    #[arg(long, value_name = "X,Y", value_parser = two_columns, help_heading = "Input")]
    columns: Option<[String; 2]>,
    /// The column of the heights, or none [default: found by name]
    #[arg(long, value_name = "COLUMN", help_heading = "Input")]
    height: Option<String>,
    /// The column of the names, or none [default: found by name]
    #[arg(long, value_name = "COLUMN", help_heading = "Input")]
    name: Option<String>,
    /// Rows to leave out, such as 1,14-16: the lines of a table, or the points of a list from 1
    #[arg(long, value_name = "ROWS", value_delimiter = ',', value_parser = row_range, help_heading = "Input")]
    skip: Vec<[usize; 2]>,
    /// Rows that are points, though they resemble a total, a count or a comment
    #[arg(long, value_name = "ROWS", value_delimiter = ',', value_parser = row_range, help_heading = "Input")]
    keep: Vec<[usize; 2]>,
    /// The decimal mark, where a table's numbers leave it open
    #[arg(long, value_name = "MARK", value_parser = one_of(&[Decimal::Point, Decimal::Comma]), help_heading = "Input")]
    decimal: Option<Decimal>,
    /// Whether the file's lines and polygons are required edges [default: keep]
    #[arg(long, value_name = "CHOICE", value_parser = one_of(&[ShapeChoice::Keep, ShapeChoice::Ignore]), help_heading = "Input")]
    shapes: Option<ShapeChoice>,
    /// Whether x and y are lengths, or longitude and latitude [default: what the file says]
    #[arg(long, value_name = "KIND", value_parser = one_of(Coordinates::ALL), help_heading = "Input")]
    pub coordinates: Option<Coordinates>,
}

impl InputFlags {
    pub fn choices(&self) -> Choices {
        Choices {
            columns: self.columns.clone(),
            height: self.height.clone(),
            name: self.name.clone(),
            skip: self.skip.clone(),
            keep: self.keep.clone(),
            decimal: self.decimal,
            shapes: self.shapes,
            node_file: None,
        }
    }
}

#[derive(Args)]
pub struct Solve {
    /// "x y" lines, CSV, TSV, JSON, GeoJSON, WKT, TSPLIB, .node, .poly, OBJ, OFF or saved work; - for standard input
    pub file: PathBuf,

    #[command(flatten)]
    pub input: InputFlags,

    /// The algorithm
    #[arg(long, default_value = "fast", value_parser = one_of(Method::ALL), help_heading = "Solver")]
    method: Method,
    #[arg(long, help = help("The reductions", |method| name_of(&method.skeleton)), value_parser = one_of(Skeleton::ALL), help_heading = "Solver")]
    skeleton: Option<Skeleton>,
    #[arg(long, value_name = "LIST", value_parser = families, help_heading = "Solver")]
    #[arg(help = help(
        &format!("none, or a list from {}", list(CutFamily::ALL)),
        |method| list(method.cuts),
    ))]
    // The full path keeps clap from taking the list for a flag that repeats.
    cuts: Option<::std::vec::Vec<CutFamily>>,
    /// The most violated cuts, or one of up to ten terms for each face and round while those pay;
    /// clearest opens on the crossings, and then prefers cuts on fractions
    #[arg(long, value_name = "CHOICE", default_value = "strongest", value_parser = one_of(CutChoice::ALL), help_heading = "Solver")]
    cut_choice: CutChoice,
    #[arg(long, value_name = "N", help_heading = "Solver")]
    #[arg(help = help(
        "The most cuts that a face gains in a round",
        |method| method.cuts_per_round.to_string(),
    ))]
    cuts_per_round: Option<u32>,
    /// How the edge to branch on is chosen
    #[arg(long, value_name = "RULE", default_value = "long-edge", value_parser = one_of(BranchingRule::ALL), help_heading = "Solver")]
    branching: BranchingRule,
    /// Which open node is explored next
    #[arg(long, value_name = "ORDER", default_value = "best-bound", value_parser = one_of(NodeOrder::ALL), help_heading = "Solver")]
    node_order: NodeOrder,
    /// Fix the edges that the vertex packing relaxation settles
    #[arg(long, help_heading = "Solver")]
    packing: bool,
    /// Allow only edges shorter than U; the result is then "restricted", not "optimal"
    #[arg(long, value_name = "U", help_heading = "Solver")]
    length_limit: Option<f64>,
    /// Stop after this long, with the best triangulation so far
    #[arg(long, value_name = "SECONDS", help_heading = "Solver")]
    time_limit: Option<f64>,
    /// How many threads to use [default: all cores]
    #[arg(long, value_name = "N", help_heading = "Solver")]
    threads: Option<u32>,

    /// Print the result as JSON
    #[arg(long, help_heading = "Output")]
    pub json: bool,
    /// Write the result to a .json, .geojson, .obj, .svg or .tex file; may be repeated
    #[arg(long, short, value_name = "FILE", help_heading = "Output")]
    pub output: Vec<PathBuf>,
    /// Write every step as a line of JSON; - for standard output
    #[arg(long, value_name = "FILE", help_heading = "Output")]
    pub trace: Option<PathBuf>,
    /// Write a proof that the result is optimal, for `mwt verify`; up to 200 distinct points
    #[arg(long, value_name = "FILE", help_heading = "Output")]
    pub certificate: Option<PathBuf>,
    /// Show no progress and no notes
    #[arg(long, short, help_heading = "Output")]
    pub quiet: bool,
}

fn row_range(text: &str) -> Result<[usize; 2], String> {
    let (first, last) = text.split_once('-').unwrap_or((text, text));
    match [first, last].map(|end| end.trim().parse::<usize>()) {
        [Ok(first), Ok(last)] if (1..=last).contains(&first) => Ok([first, last]),
        _ => Err("give rows from 1, as in 1,14-16".to_owned()),
    }
}

fn two_columns(list: &str) -> Result<[String; 2], &'static str> {
    let columns: Vec<String> = list.split(',').map(str::to_owned).collect();
    columns.try_into().map_err(|_| "give two columns, as in lon,lat or 2,3")
}

impl Solve {
    pub fn options(&self) -> Options {
        Options {
            method: self.method,
            skeleton: self.skeleton,
            cuts: self.cuts.clone(),
            cut_choice: self.cut_choice,
            cuts_per_round: self.cuts_per_round,
            branching: self.branching,
            node_order: self.node_order,
            packing: self.packing,
            length_limit: self.length_limit,
            // The points are laid on their map as they are loaded.
            coordinates: Coordinates::Plane,
            time_limit: self.time_limit,
            threads: self.threads,
        }
    }

    /// Every path that is written to.
    pub fn written(&self) -> impl Iterator<Item = &PathBuf> {
        self.output.iter().chain(&self.trace).chain(&self.certificate)
    }

    /// Refuses to write over the input, or twice to one file.
    pub fn check_paths(&self) -> Result<(), Failure> {
        let real = |path: &Path| destination(path).ok();
        let paths = [&self.file].into_iter().chain(self.written());
        let mut seen = Vec::new();
        for path in paths.filter(|path| !is_standard(path) && (path.is_file() || !path.exists())) {
            if seen.contains(&real(path)) {
                let name = path.display();
                return Err(Failure::usage(format!(
                    "{name} is named twice, and would be overwritten"
                )));
            }
            seen.push(real(path));
        }
        Ok(())
    }
}
