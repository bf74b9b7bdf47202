//! The picture of a triangulation.

use super::{Figure, FigureForm, FigureMark};

const LONGER_SIDE: f64 = 1000.0;
const MARGIN: f64 = 12.0;
const INK: u32 = 0x1D2129;
const WHITE: u32 = 0xFFFFFF;

impl Figure {
    /// Frames the points with y up. They must span some area.
    pub fn of_triangulation(title: String, points: &[[f64; 2]], edges: &[[u32; 2]]) -> Self {
        // Halved, so that no difference overflows.
        let halves = |axis: usize| points.iter().map(move |point| point[axis] / 2.0);
        let least = [0, 1].map(|axis| halves(axis).fold(f64::INFINITY, f64::min));
        let most = [0, 1].map(|axis| halves(axis).fold(f64::NEG_INFINITY, f64::max));
        let span = (most[0] - least[0]).max(most[1] - least[1]);
        let pixels = |length: f64| length / span * LONGER_SIDE + MARGIN;
        let place = |[x, y]: [f64; 2]| [pixels(x / 2.0 - least[0]), pixels(most[1] - y / 2.0)];

        let width = (LONGER_SIDE / (points.len() as f64).sqrt() / 25.0).min(2.0);
        let segments =
            edges.as_flattened().iter().flat_map(|&end| place(points[end as usize])).collect();
        let centres = points.iter().copied().flat_map(place).collect();
        let forms = [
            FigureForm::Lines { segments, width, dash: Vec::new() },
            FigureForm::Discs { centres, radius: 2.0 * width, width: None },
        ];
        Self {
            title,
            width: (pixels(most[0] - least[0]) + MARGIN).ceil(),
            height: (pixels(most[1] - least[1]) + MARGIN).ceil(),
            paper: WHITE,
            marks: forms
                .into_iter()
                .map(|form| FigureMark { colour: INK, opacity: 1.0, form })
                .collect(),
        }
    }
}
