//! The picture of a triangulation.

use std::collections::HashSet;

use super::{Figure, FigureForm, FigureMark};
use crate::geometry::{Edge, hull};
use crate::io::write::MeshExport;

const LONGER_SIDE: f64 = 1000.0;
const MARGIN: f64 = 12.0;
/// With more names than this, they would hide the picture and each other.
const MOST_NAMES: usize = 200;
const NAME_SIZE: f64 = 14.0;
const INK: u32 = 0x1D2129;
const REGION: u32 = 0xE9EEF5;
const WHITE: u32 = 0xFFFFFF;

impl Figure {
    /// Frames the points with y up. They must span some area.
    pub fn of_triangulation(mesh: &MeshExport, edges: &[Edge]) -> Self {
        let MeshExport { points, shapes, .. } = mesh;
        // Halved, so that no difference overflows.
        let halves = |axis: usize| points.iter().map(move |point| point[axis] / 2.0);
        let least = [0, 1].map(|axis| halves(axis).fold(f64::INFINITY, f64::min));
        let most = [0, 1].map(|axis| halves(axis).fold(f64::NEG_INFINITY, f64::max));
        let span = (most[0] - least[0]).max(most[1] - least[1]);
        let mut names: Vec<_> = points.iter().zip(&mesh.attributes.names).collect();
        names.retain(|(_, name)| !name.is_empty());
        names.truncate(if names.len() > MOST_NAMES { 0 } else { MOST_NAMES });
        let longest = names.iter().map(|(_, name)| name.chars().count().clamp(5, 40)).max();
        let margin = MARGIN + longest.map_or(0.0, |letters| 0.3 * NAME_SIZE * letters as f64);
        let pixels = |length: f64| length / span * LONGER_SIDE + margin;
        let place = |[x, y]: [f64; 2]| [pixels(x / 2.0 - least[0]), pixels(most[1] - y / 2.0)];

        let width = (LONGER_SIDE / (points.len() as f64).sqrt() / 25.0).min(2.0);
        let places = |corners: &[u32]| -> Vec<f64> {
            corners.iter().flat_map(|&corner| place(points[corner as usize])).collect()
        };
        let ink = |form| FigureMark { colour: INK, opacity: 1.0, form };
        let lines = |edges: &[Edge], width| {
            ink(FigureForm::Lines {
                segments: places(edges.as_flattened()),
                width,
                dash: Vec::new(),
            })
        };
        let mut marks = Vec::new();
        if !shapes.polygons.is_empty() {
            let rings = outline(mesh.triangles).iter().map(|ring| places(ring)).collect();
            marks.push(FigureMark { colour: REGION, ..ink(FigureForm::Fill { rings }) });
        }
        marks.push(lines(edges, width));
        if !shapes.is_empty() {
            marks.push(lines(
                &shapes.sides().map(|(side, _)| side).collect::<Vec<_>>(),
                2.5 * width,
            ));
        }
        let centres = points.iter().copied().flat_map(place).collect();
        marks.push(ink(FigureForm::Discs { centres, radius: 2.0 * width, width: None }));
        for (&point, name) in names {
            let ([x, y], text) = (place(point), name.clone());
            marks.push(ink(FigureForm::Text { x, y: y - NAME_SIZE, text, size: NAME_SIZE }));
        }
        Self {
            title: mesh.title(),
            width: (pixels(most[0] - least[0]) + margin).ceil(),
            height: (pixels(most[1] - least[1]) + margin).ceil(),
            paper: WHITE,
            marks,
        }
    }
}

/// The rings round the triangles. Those round holes run the other way.
fn outline(triangles: &[[u32; 3]]) -> Vec<Vec<u32>> {
    let sides = || triangles.iter().flat_map(|triangle| hull::sides(triangle));
    let all: HashSet<Edge> = sides().collect();
    hull::rings(sides().filter(|&[from, to]| !all.contains(&[to, from])))
}
