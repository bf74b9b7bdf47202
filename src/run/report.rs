//! Builds the events of the stages before the search, in the input's indices.

use super::event::{Event, Reduction};
use super::layout::Layout;
use super::problem::Problem;
use crate::geometry::{Edge, Graph, SiteIndex, site_edges};
use crate::reduce::{Face, Faces};

pub fn start(problem: &Problem) -> Event {
    let sites = problem.sites();
    Event::Start {
        points: sites.points.len(),
        merged: sites.merged(),
        edge_count: problem.domain.edge_count(),
        left_out: problem.domain.left_out.iter().map(|index| index.0).collect(),
        hull: sites.input_edges(site_edges(problem.domain.required.iter().copied())),
        edges: sites.input_edges(site_edges(problem.first().edges.iter().copied())),
    }
}

/// The state of play before a reduction.
pub struct Tally {
    /// In sorted order.
    fixed: Vec<Edge>,
    open: f64,
}

impl Tally {
    pub fn at_start(problem: &Problem) -> Self {
        let (count, fixed) = (problem.points().len() as f64, problem.domain.required.clone());
        Self { open: count * (count - 1.0) / 2.0 - fixed.len() as f64, fixed }
    }

    pub fn of(graph: &Graph) -> Self {
        let mut fixed: Vec<Edge> = graph.fixed_edges().collect();
        fixed.sort_unstable();
        Self { fixed, open: graph.open_edges().count() as f64 }
    }

    /// The event of a reduction that went from this to `graph`.
    pub fn reduction(&self, kind: Reduction, problem: &Problem, graph: &Graph) -> Event {
        let fixed = graph.fixed_edges().filter(|edge| self.fixed.binary_search(edge).is_err());
        Event::Reduction {
            kind,
            fixed: problem.sites().input_edges(site_edges(fixed)),
            open: problem.sites().input_edges(site_edges(graph.open_edges())),
            open_before: self.open,
        }
    }
}

pub fn split(problem: &Problem, faces: &Faces) -> Event {
    let sites = problem.sites();
    let (mut boundary, mut open) = (Vec::new(), Vec::new());
    let (mut boundary_ends, mut open_ends) = (Vec::new(), Vec::new());
    for face in faces.iter() {
        boundary.extend(face.boundary.iter().map(|&edge| sites.input_indices(edge.map(SiteIndex))));
        open.extend(site_edges(face.open_edges()).map(|edge| sites.input_edge(edge)));
        boundary_ends.push(boundary.len() as u32);
        open_ends.push(open.len() as u32);
    }
    let needs = faces.iter().map(|face: Face| face.need() as u32).collect();
    Event::Split { boundary, boundary_ends, open, open_ends, needs }
}

/// The first `fixed` of the settled edges were settled before.
pub fn dynamic_programming(problem: &Problem, layout: &Layout, fixed: usize) -> Event {
    Event::Polygons {
        solved: layout.faces.len() - layout.left.len(),
        left: layout.left.clone(),
        edges: problem.sites().input_edges(site_edges(layout.settled[fixed..].iter().copied())),
    }
}
