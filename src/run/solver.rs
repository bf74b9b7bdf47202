//! The order of a run's steps.

use std::collections::VecDeque;
use std::mem::take;

use super::event::{Event, Reduction, Step};
use super::layout::Layout;
use super::problem::Problem;
use super::report::{self, Tally};
use super::view::SearchView;
use super::{Method, Options, Solution, bounds, reductions};
use crate::cuts::{Cut, CutChoice};
use crate::geometry::{Domain, Graph, Projection, Shapes, Sites};
use crate::search::{BranchingRule, Forest, Plan, SearchEvent};
use crate::support::Error;
use crate::support::clock::Stopwatch;
use crate::support::control::{Control, Phase, StopReason, Stoppable};
use crate::support::workers::Workers;

/// Threads cost more than they save on fewer points.
const MIN_POINTS_FOR_THREADS: usize = 1000;
/// Checking and writing a result takes at least this many times as long as arranging the points.
const CONCLUSION_PER_SETUP: f64 = 1.5;

/// How far a run has come, with all that it knows by then.
pub(super) enum Milestone {
    New,
    Started,
    Reduced(Graph),
    Split(Layout),
    /// Dynamic programming has had its turn, if the method gives it one.
    Settled(Layout),
    Searching(Box<SearchState>),
}

pub(super) struct SearchState {
    pub layout: Layout,
    pub forest: Forest,
    /// The weight of the settled edges.
    pub constant: f64,
    first_gap: f64,
}

enum Course {
    Running,
    /// The last step was a round, so a learner may move.
    AfterRound,
    Ended(Option<StopReason>),
    /// The `done` step has been given.
    Told(Solution),
}

/// A run. Its weights are in the units of the scaled points.
pub struct Solver {
    /// The map that the points lie on, for the result to name.
    pub map: Option<Projection>,
    pub(super) problem: Problem,
    pub(super) options: Options,
    pub(super) control: Control,
    pub(super) milestone: Milestone,
    /// The bound and the best weight that the steps so far have reported.
    pub(super) bound: f64,
    best: f64,
    reductions: VecDeque<Reduction>,
    course: Course,
    gives_reasons: bool,
}

impl Solver {
    pub fn new(points: &[[f64; 2]], options: &Options, control: Control) -> Result<Self, Error> {
        Self::with_shapes(points, Shapes::NONE, options, control)
    }

    pub fn with_shapes(
        points: &[[f64; 2]],
        shapes: &Shapes,
        options: &Options,
        mut control: Control,
    ) -> Result<Self, Error> {
        let map = options.coordinates.map(points, shapes)?;
        let metres = map.map(|map| map.to_metres(points));
        let points = metres.as_deref().unwrap_or(points);
        options.check()?;
        control.start_clock(options.time_limit);
        if points.len() >= MIN_POINTS_FOR_THREADS {
            control.workers = Workers::new(options.threads);
        }
        control.report(Phase::Start, 0.0);
        let watch = Stopwatch::start();
        let sites = Sites::new(points, &control.workers)?;
        control.reserve(CONCLUSION_PER_SETUP * watch.seconds());
        let problem =
            Problem::new(Domain::new(sites, shapes, &control.workers)?, options, &control)?;
        Ok(Self {
            map,
            bound: problem.required_weight(),
            best: f64::INFINITY,
            reductions: reductions::plan(&problem, options).into(),
            problem,
            options: options.clone(),
            control,
            milestone: Milestone::New,
            course: Course::Running,
            gives_reasons: options.cut_choice != CutChoice::default()
                || options.branching != BranchingRule::default(),
        })
    }

    /// Makes rounds list their stalls, and branches their candidates. A run that is given a cut
    /// choice or a branching rule other than the default does so unasked.
    pub fn give_reasons(&mut self) {
        self.gives_reasons = true;
    }

    /// Does one visible thing. Returns `None` after the `done` step.
    pub fn step(&mut self) -> Result<Option<Step>, Error> {
        self.best = self.best.min(self.problem.first().weight);
        loop {
            match self.course {
                Course::Told(_) => return Ok(None),
                Course::Ended(_) => return self.done().map(Some),
                Course::Running | Course::AfterRound => match self.advance(true) {
                    Ok(Some(event)) => return Ok(Some(self.stamp(event))),
                    Ok(None) => {}
                    Err(reason) => self.stop(reason),
                },
            }
        }
    }

    /// Takes the same steps to the end, and builds no events.
    pub fn finish(&mut self) -> Result<Solution, Error> {
        loop {
            match &self.course {
                Course::Told(solution) => return Ok(solution.clone()),
                &Course::Ended(reason) => return self.conclude(reason),
                Course::Running | Course::AfterRound => {
                    if let Err(reason) = self.advance(false) {
                        self.stop(reason);
                    }
                }
            }
        }
    }

    /// Like [`Self::finish`], as a `done` step.
    pub fn done(&mut self) -> Result<Step, Error> {
        let solution = self.finish()?;
        self.course = Course::Told(solution.clone());
        let (bound, best) = (solution.lower_bound, solution.weight);
        Ok(Step { bound, best, event: Event::Done { solution } })
    }

    /// Makes the next step the last.
    pub fn stop(&mut self, reason: StopReason) {
        if matches!(self.course, Course::Running | Course::AfterRound) {
            self.course = Course::Ended(Some(reason));
        }
    }

    /// The state of the search, once it has begun.
    pub fn view(&self) -> Option<SearchView<'_>> {
        let Milestone::Searching(search) = &self.milestone else { return None };
        Some(SearchView::new(&self.problem, search, &self.control))
    }

    /// Right after a round: `choose` gives the plans that replace the solver's, and the cuts that
    /// they add. If it fails, nothing changes.
    pub fn overrule(
        &mut self,
        choose: impl FnOnce(&SearchView) -> Result<(Vec<Plan>, Vec<Cut>), Error>,
    ) -> Result<Step, Error> {
        let (Course::AfterRound, Milestone::Searching(search)) =
            (&self.course, &mut self.milestone)
        else {
            return Err(not_after_round());
        };
        let (plans, cuts) = choose(&SearchView::new(&self.problem, search, &self.control))?;
        let outcome = search.forest.overrule(plans, &self.control).and_then(|event| match event {
            Some(event) => SearchView::new(&self.problem, search, &self.control).event(event),
            None => Ok(Event::Chosen { cuts }),
        });
        self.course = Course::Running;
        match outcome {
            Ok(event) => Ok(self.stamp(event)),
            Err(reason) => {
                self.stop(reason);
                self.done()
            }
        }
    }

    /// The state of the search, if a learner may move now.
    pub fn view_after_round(&self) -> Result<SearchView<'_>, Error> {
        self.view()
            .filter(|_| matches!(self.course, Course::AfterRound))
            .ok_or_else(not_after_round)
    }

    fn stamp(&mut self, event: Event) -> Step {
        self.bound = self.bound.min(self.best);
        let [bound, best] = [self.bound, self.best].map(|w| self.problem.sites().input_length(w));
        let event = if self.gives_reasons { event } else { event.without_reasons() };
        Step { event, bound, best }
    }

    /// Goes one stage on. There is an event only if the run is `watched`.
    fn advance(&mut self, watched: bool) -> Stoppable<Option<Event>> {
        self.course = Course::Running;
        let (problem, control, points) = (&self.problem, &self.control, self.problem.points());
        let mut event = None;
        match &mut self.milestone {
            Milestone::New => {
                event = watched.then(|| report::start(problem));
                self.milestone = Milestone::Started;
            }
            Milestone::Started => match self.reductions.pop_front() {
                Some(kind) => {
                    let graph = reductions::begin(kind, problem, control)?;
                    if watched {
                        self.bound = self.bound.max(bounds::of_candidates(problem, &graph));
                        event = Some(Tally::at_start(problem).reduction(kind, problem, &graph));
                    }
                    self.milestone = Milestone::Reduced(graph);
                }
                None => {
                    self.milestone = Milestone::Reduced(reductions::unreduced(problem, control)?)
                }
            },
            Milestone::Reduced(graph) => match self.reductions.pop_front() {
                Some(kind) => {
                    let before = watched.then(|| Tally::of(graph));
                    reductions::refine(kind, graph, problem, control)?;
                    if let Some(before) = before {
                        self.bound = self.bound.max(bounds::of_candidates(problem, graph));
                        event = Some(before.reduction(kind, problem, graph));
                    }
                }
                None => {
                    let layout = Layout::new(points, graph, control)?;
                    event = watched.then(|| report::split(problem, &layout.faces));
                    self.milestone = Milestone::Split(layout);
                }
            },
            Milestone::Split(layout) => {
                if self.options.method == Method::Fast {
                    let fixed = layout.settled.len();
                    layout.settle(problem.points(), control)?;
                    if watched {
                        self.bound = self.bound.max(layout.bound(points));
                        event = Some(report::dynamic_programming(problem, layout, fixed));
                    }
                }
                self.milestone = Milestone::Settled(take(layout));
            }
            Milestone::Settled(layout) => {
                let forest = layout.plant(problem, &self.options, control)?;
                self.milestone = Milestone::Searching(Box::new(SearchState {
                    constant: layout.settled_weight(points),
                    first_gap: forest.total(|tree| tree.best.weight - tree.bound),
                    layout: take(layout),
                    forest,
                }));
            }
            Milestone::Searching(search) => {
                let Some(found) = search.forest.advance(control)? else {
                    self.course = Course::Ended(None);
                    return Ok(None);
                };
                let bound = search.forest.total(|tree| tree.bound);
                let best = search.forest.total(|tree| tree.best.weight);
                self.bound = self.bound.max(search.constant + bound);
                if search.first_gap > 0.0 {
                    control.report(Phase::Search, 1.0 - (best - bound) / search.first_gap);
                }
                match found {
                    // The faces' best together may still lose to the first triangulation.
                    SearchEvent::Improved(_)
                        if search.constant + best >= self.best * (1.0 - 1e-14) =>
                    {
                        return Ok(None);
                    }
                    SearchEvent::Improved(_) => self.best = search.constant + best,
                    SearchEvent::Round => self.course = Course::AfterRound,
                    _ => {}
                }
                event = watched
                    .then(|| SearchView::new(problem, search, control).event(found))
                    .transpose()?;
            }
        }
        Ok(event)
    }
}

fn not_after_round() -> Error {
    Error::BadRequest("you can take over only right after an LP round".to_owned())
}
