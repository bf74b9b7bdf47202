//! Which points see each other, found by widening a view from triangle to triangle.

use super::mesh::next;
use super::{Edge, Mesh, Point, orient};
use crate::support::control::StopReason;
use crate::support::control::{Control, Pulse, Stoppable};

impl Mesh {
    /// Every segment in the region left of `boundary` that is not locked, crosses no locked edge,
    /// passes through no point and is shorter than `limit`. Stops if there are more than `budget`.
    pub fn sight_lines(
        &self,
        points: &[Point],
        boundary: &[Edge],
        limit: f64,
        budget: usize,
        control: &Control,
    ) -> Stoppable<Vec<Edge>> {
        let at = |index: u32| points[index as usize];
        let mut lines = Vec::new();
        let mut pulse = Pulse::new(control);
        let mut views = Vec::new();
        for corner in self.sides_within(boundary) {
            let [eye, neighbour] = self.edge(corner);
            let mut see = |point: u32| {
                if eye < point && at(eye).distance(at(point)) < limit {
                    lines.push([eye, point]);
                }
            };
            if !self.is_wall(corner) {
                see(neighbour);
            }
            views.push((next(corner), at(neighbour), at(self.apex(corner))));
            while let Some((window, right, left)) = views.pop() {
                pulse.beat(4)?;
                if self.is_wall(window) || is_beyond(self.edge(window).map(at), at(eye), limit) {
                    continue;
                }
                let beyond = self.twin(window);
                let apex = at(self.apex(beyond));
                let past_right = orient(at(eye), right, apex) > 0.0;
                let before_left = orient(at(eye), left, apex) < 0.0;
                if past_right && before_left {
                    see(self.apex(beyond));
                }
                if past_right {
                    views.push((next(beyond), right, if before_left { apex } else { left }));
                }
                if before_left {
                    views.push((next(next(beyond)), if past_right { apex } else { right }, left));
                }
            }
            if lines.len() > budget {
                return Err(StopReason::MemoryBudget);
            }
        }
        Ok(lines)
    }
}

/// Whether all of a window is further than `limit` from the eye along one axis.
fn is_beyond([a, b]: [Point; 2], eye: Point, limit: f64) -> bool {
    let (a, b) = (a - eye, b - eye);
    a.x.min(b.x).max(a.y.min(b.y)) > limit || a.x.max(b.x).min(a.y.max(b.y)) < -limit
}
