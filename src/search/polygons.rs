//! Hands the open faces to dynamic programming.

use std::sync::atomic::{AtomicUsize, Ordering};

use crate::StopReason;
use crate::control::{Control, Phase, Pulse, Stoppable};
use crate::dp::{self, Tables};
use crate::geometry::{Edge, Point};
use crate::reduce::Faces;
use crate::workers::ranges;

const FACES_PER_JOB: usize = 1024;
/// Larger faces wait until the small ones are done, so that a stop leaves little unsolved.
const SMALL_CHORDS: usize = 2000;

/// What dynamic programming made of the faces.
#[derive(Default)]
pub struct Settled {
    /// The inner edges of the faces that it solved.
    pub edges: Vec<Edge>,
    /// The other faces.
    pub left: Vec<u32>,
}

impl Settled {
    /// If it is stopped, it keeps what it has solved.
    pub fn solve_faces(
        &mut self,
        points: &[Point],
        faces: &Faces,
        control: &Control,
    ) -> Stoppable<()> {
        let done = AtomicUsize::new(0);
        for (max_chords, per_job) in [(SMALL_CHORDS, FACES_PER_JOB), (usize::MAX, 1)] {
            let waiting = std::mem::take(&mut self.left);
            let parts = control.workers.map(ranges(waiting.len(), per_job), |range| {
                let mut part = Self::default();
                let (mut tables, mut pulse) = (Tables::default(), Pulse::new(control));
                let mut outcome = control.check();
                for &index in &waiting[range.clone()] {
                    let face = faces.get(index as usize);
                    if outcome.is_ok() && face.chords.len() <= max_chords && dp::suits(points, face)
                    {
                        outcome = tables.solve(points, face, &mut part.edges, &mut pulse).and_then(
                            |solved| if solved { Ok(()) } else { Err(StopReason::Numerical) },
                        );
                        if outcome.is_ok() {
                            continue;
                        }
                    }
                    part.left.push(index);
                }
                let solved = range.len() - part.left.len();
                let done = done.fetch_add(solved, Ordering::Relaxed) + solved;
                control.report(Phase::Polygons, done as f64 / faces.len() as f64);
                (part, outcome)
            });
            let mut outcome = Ok(());
            for (part, part_outcome) in parts {
                self.edges.extend(part.edges);
                self.left.extend(part.left);
                outcome = outcome.and(part_outcome);
            }
            outcome?;
        }
        Ok(())
    }
}
