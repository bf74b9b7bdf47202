//! The order of a run's steps.

use std::collections::VecDeque;

use super::event::{Event, Reduction, Step};
use super::forest::{Advance, Forest};
use super::polygons::Settled;
use super::problem::Problem;
use super::{bounds, reductions};
use crate::clock::Stopwatch;
use crate::control::{Control, Phase, Stoppable};
use crate::geometry::{Edge, Graph, Sites, weight};
use crate::reduce::Faces;
use crate::workers::Workers;
use crate::{Error, Method, Options, Solution, StopReason};

/// Threads cost more than they save on fewer points.
const MIN_POINTS_FOR_THREADS: usize = 1000;
/// Checking and writing a result takes at least this many times as long as arranging the points.
const CONCLUSION_PER_SETUP: f64 = 1.5;

#[derive(Clone, Copy)]
enum Stage {
    Start,
    Reduce(Reduction),
    Split,
    Polygons,
    Plant,
    Search,
}

/// A run. Fields fill in as its stages pass, and weights are in the units of the scaled points.
pub struct Solver {
    pub(super) problem: Problem,
    pub(super) options: Options,
    pub(super) control: Control,
    pub(super) graph: Option<Graph>,
    pub(super) faces: Option<Faces>,
    pub(super) settled: Settled,
    pub(super) forest: Option<Forest>,
    /// The weight of the fixed and settled edges, once the forest is planted.
    pub(super) constant: f64,
    /// The bound and the best weight that the steps so far have reported.
    pub(super) bound: f64,
    pub(super) best: f64,
    /// Whether the last step was a round, so that a caller may take over.
    pub(super) is_after_round: bool,
    pub(super) stop_reason: Option<StopReason>,
    stages: VecDeque<Stage>,
    first_gap: f64,
    solution: Option<Solution>,
}

impl Solver {
    pub fn new(points: &[[f64; 2]], options: &Options, control: Control) -> Result<Self, Error> {
        Self::within(points, None, options, control)
    }

    /// With `face`, triangulates only the region to the left of those directed edges.
    pub fn within(
        points: &[[f64; 2]],
        face: Option<&[Edge]>,
        options: &Options,
        mut control: Control,
    ) -> Result<Self, Error> {
        options.check()?;
        control.start_clock(options.time_limit);
        if points.len() >= MIN_POINTS_FOR_THREADS {
            control.workers = Workers::new(options.threads);
        }
        control.report(Phase::Start, 0.0);
        let watch = Stopwatch::start();
        let sites = Sites::new(points, &control.workers)?;
        control.reserve(CONCLUSION_PER_SETUP * watch.seconds());
        let problem = Problem::new(sites, face, options, &control)?;
        let mut stages = VecDeque::from([Stage::Start]);
        stages.extend(reductions::plan(&problem, options).into_iter().map(Stage::Reduce));
        stages.push_back(Stage::Split);
        stages.extend((options.method == Method::Fast).then_some(Stage::Polygons));
        stages.extend([Stage::Plant, Stage::Search]);
        Ok(Self {
            bound: weight(problem.points(), problem.walls.iter().copied()),
            best: f64::INFINITY,
            problem,
            options: options.clone(),
            control,
            graph: None,
            faces: None,
            settled: Settled::default(),
            forest: None,
            constant: 0.0,
            is_after_round: false,
            stop_reason: None,
            stages,
            first_gap: 0.0,
            solution: None,
        })
    }

    /// Does one visible thing. Returns `None` after the `done` step.
    pub fn step(&mut self) -> Result<Option<Step>, Error> {
        if self.solution.is_some() {
            return Ok(None);
        }
        self.best = self.best.min(self.problem.first().weight);
        while !self.stages.is_empty() {
            if let Some(event) = self.advance(true) {
                return Ok(Some(self.stamp(event)));
            }
        }
        self.done().map(Some)
    }

    /// Takes the same steps to the end, and builds no events.
    pub fn finish(&mut self) -> Result<Solution, Error> {
        self.run_out();
        self.solution.clone().map_or_else(|| self.conclude(), Ok)
    }

    /// Like [`Self::finish`], as a `done` step.
    pub fn done(&mut self) -> Result<Step, Error> {
        let solution = self.finish()?;
        self.solution = Some(solution.clone());
        Ok(Step {
            bound: solution.lower_bound,
            best: solution.weight,
            event: Event::Done { solution },
        })
    }

    /// Makes the next step the last.
    pub fn stop(&mut self, reason: StopReason) {
        self.is_after_round = false;
        if !self.stages.is_empty() {
            self.stages.clear();
            self.stop_reason = Some(reason);
        }
    }

    fn run_out(&mut self) {
        while !self.stages.is_empty() {
            self.advance(false);
        }
    }

    pub(super) fn stamp(&mut self, event: Event) -> Step {
        self.bound = self.bound.min(self.best);
        let [bound, best] = [self.bound, self.best].map(|w| self.problem.sites.input_length(w));
        Step { event, bound, best }
    }

    fn advance(&mut self, watched: bool) -> Option<Event> {
        self.is_after_round = false;
        let stage = *self.stages.front()?;
        let outcome = match stage {
            Stage::Start => Ok(watched.then(|| self.start_event())),
            Stage::Reduce(kind) => self.reduce(kind, watched),
            Stage::Split => self.split(watched),
            Stage::Polygons => self.solve_polygons(watched),
            Stage::Plant => self.plant().map(|()| None),
            Stage::Search => self.search(watched),
        };
        match outcome {
            Err(reason) => self.stop(reason),
            Ok(_) if matches!(stage, Stage::Search) => {}
            Ok(_) => _ = self.stages.pop_front(),
        }
        outcome.ok().flatten()
    }

    fn reduce(&mut self, kind: Reduction, watched: bool) -> Stoppable<Option<Event>> {
        self.control.check()?;
        let before = watched.then(|| self.tally());
        reductions::apply(kind, &mut self.graph, &self.problem, &self.control)?;
        let (Some(before), Some(graph)) = (before, &self.graph) else { return Ok(None) };
        self.bound = self.bound.max(bounds::of_candidates(&self.problem, graph));
        Ok(Some(self.reduction_event(kind, graph, &before)))
    }

    fn split(&mut self, watched: bool) -> Stoppable<Option<Event>> {
        self.control.check()?;
        self.control.report(Phase::Split, 0.0);
        let graph = reductions::graph_or_all(&mut self.graph, &self.problem, &self.control)?;
        let faces = Faces::split(self.problem.points(), graph, &self.control)?;
        self.settled.left = (0..faces.len() as u32).collect();
        let event = watched.then(|| self.split_event(&faces));
        self.faces = Some(faces);
        Ok(event)
    }

    fn solve_polygons(&mut self, watched: bool) -> Stoppable<Option<Event>> {
        let Some(faces) = &self.faces else { return Ok(None) };
        self.settled.solve_faces(self.problem.points(), faces, &self.control)?;
        if !watched {
            return Ok(None);
        }
        self.bound = self.bound.max(self.bound_by_faces(faces));
        Ok(Some(self.polygons_event(faces)))
    }

    fn plant(&mut self) -> Stoppable<()> {
        let Some(faces) = &self.faces else { return Ok(()) };
        let forest =
            Forest::plant(&self.problem, faces, &self.settled.left, &self.options, &self.control)?;
        self.constant = weight(self.problem.points(), self.constant_edges());
        self.first_gap = forest.total(|tree| tree.best.weight - tree.bound);
        self.forest = Some(forest);
        Ok(())
    }

    fn search(&mut self, watched: bool) -> Stoppable<Option<Event>> {
        let Some(forest) = &mut self.forest else { return Err(StopReason::Numerical) };
        let Some(advance) = forest.advance(&self.options, watched, &self.control)? else {
            self.stages.clear();
            return Ok(None);
        };
        let (bound, best) =
            (forest.total(|tree| tree.bound), forest.total(|tree| tree.best.weight));
        self.bound = self.bound.max(self.constant + bound);
        self.is_after_round = watched && matches!(advance, Advance::Round);
        if self.first_gap > 0.0 {
            self.control.report(Phase::Search, 1.0 - (best - bound) / self.first_gap);
        }
        if matches!(advance, Advance::Improved(_)) {
            if self.constant + best >= self.best * (1.0 - 1e-14) {
                return Ok(None);
            }
            self.best = self.constant + best;
        }
        Ok(self
            .forest
            .as_ref()
            .filter(|_| watched)
            .map(|forest| self.search_event(forest, advance)))
    }

    /// The edges that are fixed, or that dynamic programming chose.
    pub(super) fn constant_edges(&self) -> impl Iterator<Item = Edge> + '_ {
        self.graph.iter().flat_map(Graph::fixed_edges).chain(self.settled.edges.iter().copied())
    }
}
