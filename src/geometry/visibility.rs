//! Which points see each other, by triangular expansion, as in CGAL's 2D visibility: a view is
//! carried from triangle to triangle, and each corner that it meets splits it in two.

use super::mesh::{next, previous};
use super::{Edge, Mesh, Point, orient};
use crate::support::control::{Control, Poller, StopReason, Stoppable};
use crate::support::sample;

/// What the eye sees through one side of a triangle, between the rays to two points that it sees.
struct View<Memory> {
    window: u32,
    right: Point,
    left: Point,
    /// What the filter has learnt on the way here.
    memory: Memory,
}

/// Says which sight lines are wanted, and where no more of them can be found. A window's ends and a
/// view's rays come right first.
pub trait SightFilter {
    type Memory: Copy + Default;

    /// Whether a line is listed from the first of its ends. It must be from just one.
    fn is_found_from(&self, line: Edge, ends: [Point; 2]) -> bool;
    /// Whether a wanted line may pass the window between the rays.
    fn may_pass(
        &self,
        eye: Point,
        window: [Point; 2],
        rays: [Point; 2],
        memory: &mut Self::Memory,
    ) -> bool;
    /// Whether a line is wanted, given the last window that it passed, if any.
    fn keeps(&self, ends: [Point; 2], passed: Option<([Point; 2], Self::Memory)>) -> bool;
}

struct ShorterThan(f64);

impl SightFilter for ShorterThan {
    type Memory = ();

    fn is_found_from(&self, [eye, seen]: Edge, _: [Point; 2]) -> bool {
        eye < seen
    }

    /// Not if all of the window is too far from the eye along one axis.
    fn may_pass(&self, eye: Point, [a, b]: [Point; 2], _: [Point; 2], _: &mut ()) -> bool {
        let (a, b, &Self(limit)) = (a - eye, b - eye, self);
        a.x.min(b.x).max(a.y.min(b.y)) <= limit && a.x.max(b.x).min(a.y.max(b.y)) >= -limit
    }

    fn keeps(&self, [eye, seen]: [Point; 2], _: Option<([Point; 2], ())>) -> bool {
        eye.distance(seen) < self.0
    }
}

/// Collects the sight lines that a filter keeps.
struct Lookout<'a, Filter: SightFilter> {
    mesh: &'a Mesh,
    points: &'a [Point],
    filter: &'a Filter,
    lines: Vec<Edge>,
    views: Vec<View<Filter::Memory>>,
    poller: Poller<'a>,
}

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
        self.filtered_sight_lines(points, boundary, &ShorterThan(limit), budget, control)
    }

    /// The same for any filter.
    pub fn filtered_sight_lines(
        &self,
        points: &[Point],
        boundary: &[Edge],
        filter: &impl SightFilter,
        budget: usize,
        control: &Control,
    ) -> Stoppable<Vec<Edge>> {
        let is_within = self.triangles_within(boundary);
        let is_within = |&corner: &u32| is_within[corner as usize / 3];
        let poller = Poller::new(control);
        let mut lookout =
            Lookout { mesh: self, points, filter, lines: Vec::new(), views: Vec::new(), poller };
        sample::check_budget(points.len(), budget, |eye, enough| {
            for corner in self.around(eye as u32).filter(is_within) {
                lookout.look(corner, enough)?;
            }
            Ok(std::mem::take(&mut lookout.lines).len())
        })?;
        for corner in self.sides().filter(is_within) {
            lookout.look(corner, usize::MAX)?;
            if lookout.lines.len() > budget {
                return Err(StopReason::MemoryBudget);
            }
        }
        Ok(lookout.lines)
    }
}

impl<Filter: SightFilter> Lookout<'_, Filter> {
    /// Adds the lines that leave through the triangle's corner where a side starts. It may stop once
    /// it holds `enough`.
    fn look(&mut self, corner: u32, enough: usize) -> Stoppable<()> {
        let Self { mesh, points, filter, .. } = *self;
        let at = |index: u32| points[index as usize];
        let [from, neighbour] = mesh.edge(corner);
        let eye = at(from);
        let is_wanted = |to: u32, passed| {
            filter.is_found_from([from, to], [eye, at(to)]) && filter.keeps([eye, at(to)], passed)
        };
        if !mesh.is_wall(corner) && is_wanted(neighbour, None) {
            self.lines.push([from, neighbour]);
        }
        let (right, left) = (at(neighbour), at(mesh.apex(corner)));
        let memory = Filter::Memory::default();
        self.views.clear();
        self.views.push(View { window: next(corner), right, left, memory });
        while self.lines.len() < enough
            && let Some(View { window, right, left, mut memory }) = self.views.pop()
        {
            self.poller.poll(4)?;
            let ends = mesh.edge(window).map(at);
            if mesh.is_wall(window) || !filter.may_pass(eye, ends, [right, left], &mut memory) {
                continue;
            }
            let beyond = mesh.twin(window);
            let apex = at(mesh.apex(beyond));
            let past_right = orient(eye, right, apex) > 0.0;
            let before_left = orient(eye, left, apex) < 0.0;
            if past_right && before_left && is_wanted(mesh.apex(beyond), Some((ends, memory))) {
                self.lines.push([from, mesh.apex(beyond)]);
            }
            if past_right {
                let left = if before_left { apex } else { left };
                self.views.push(View { window: next(beyond), right, left, memory });
            }
            if before_left {
                let right = if past_right { apex } else { right };
                self.views.push(View { window: previous(beyond), right, left, memory });
            }
        }
        Ok(())
    }
}
