//! A result in each form that the program prints or writes.

use std::io::{Result, Write};
use std::path::Path;
use std::time::Duration;

use serde::Serialize;

use super::failure::Failure;
use super::output::Sink;
use crate::io::figure::Figure;
use crate::io::read::Reading;
use crate::io::write::MeshExport;
use crate::run::Solution;
use crate::run::Status;
use crate::support::control::StopReason;

/// Safely below what pdfTeX's main memory holds as TeX Live sets it.
const MOST_POINTS_FOR_TEX: usize = 5000;

#[derive(Clone, Copy)]
pub enum Format {
    Json,
    GeoJson,
    Obj,
    Svg,
    Tikz,
}

#[derive(Serialize)]
struct Joined<First, Second> {
    #[serde(flatten)]
    first: First,
    #[serde(flatten)]
    second: Second,
}

impl Format {
    pub fn of(path: &Path) -> std::result::Result<Self, Failure> {
        match path.extension().unwrap_or_default().to_string_lossy().to_lowercase().as_str() {
            "json" => Ok(Self::Json),
            "geojson" => Ok(Self::GeoJson),
            "obj" => Ok(Self::Obj),
            "svg" => Ok(Self::Svg),
            "tex" | "tikz" => Ok(Self::Tikz),
            _ => Err(Failure::usage(format!(
                "cannot tell the format of {}: its extension must be .json, .geojson, .obj, .svg or .tex",
                path.display()
            ))),
        }
    }

    /// What to know before waiting for a file of this many points.
    pub fn warning(self, points: usize) -> Option<String> {
        (matches!(self, Self::Tikz) && points > MOST_POINTS_FOR_TEX).then(|| {
            format!(
                "pdflatex may run out of memory on TikZ of more than {MOST_POINTS_FOR_TEX} points, \
                 and this has {points}. Use lualatex, or write an .svg file."
            )
        })
    }

    pub fn write(self, out: &mut Sink, input: &Reading, solution: &Solution) -> Result<()> {
        let Reading { points, shapes, attributes, .. } = input;
        let &Solution { weight, lower_bound, ref triangles, .. } = solution;
        let mesh = MeshExport {
            points,
            shapes,
            attributes,
            triangles,
            status: status_name(solution.status),
            weight,
            lower_bound,
        };
        let figure = || Figure::of_triangulation(&mesh, &solution.edges);
        match self {
            Self::Json => json_line(out, &Joined { first: solution, second: mesh.input()? }),
            Self::GeoJson => mesh.write_geojson(out),
            Self::Obj => mesh.write_obj(out),
            Self::Svg => figure().write_svg(out),
            Self::Tikz => figure().write_tikz(out),
        }
    }
}

pub fn json_line(out: &mut Sink, value: &impl Serialize) -> Result<()> {
    serde_json::to_writer(&mut *out, value)?;
    writeln!(out)
}

fn status_name(status: Status) -> &'static str {
    match status {
        Status::Optimal => "optimal",
        Status::Restricted => "restricted",
        Status::Stopped => "stopped",
    }
}

pub fn summary(out: &mut Sink, solution: &Solution, elapsed: Duration) -> Result<()> {
    let Solution { status, weight, lower_bound, stats, .. } = solution;
    let qualification = match solution.stop_reason {
        Some(StopReason::TimeLimit) => " at the time limit",
        Some(StopReason::Interrupted) => " on request",
        Some(StopReason::MemoryBudget) => " at the memory budget",
        Some(StopReason::Numerical) => " at an LP that could not be solved reliably",
        None if *status == Status::Restricted => {
            ": the lightest whose edges are all below the length limit"
        }
        None => "",
    };
    writeln!(out, "status       {}{qualification}", status_name(*status))?;
    writeln!(out, "weight       {weight:?}")?;
    if *status == Status::Stopped {
        writeln!(out, "lower bound  {lower_bound:?}")?;
        writeln!(out, "gap          {:.4}%", 100.0 * (1.0 - lower_bound / weight))?;
    }
    solution.map.iter().try_for_each(|map| writeln!(out, "map          {map}, in metres"))?;
    writeln!(out, "points       {}", stats.points)?;
    writeln!(out, "edges        {}", solution.edges.len())?;
    writeln!(out, "triangles    {}", solution.triangles.len())?;
    writeln!(out, "LP rounds    {}", stats.rounds)?;
    writeln!(out, "nodes        {}", stats.nodes)?;
    writeln!(out, "time         {:.3} s", elapsed.as_secs_f64())
}
