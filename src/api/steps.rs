//! A run that its caller steps through, and may cancel.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

use super::callbacks::{Answer, Callbacks, Round};
use crate::geometry::Shapes;
use crate::learner::OwnCut;
use crate::run::event::Step;
use crate::run::{Method, Options, Solution, Solver};
use crate::support::Error;
use crate::support::control::{Control, StopReason};

/// Solves one step at a time, and only as far as the caller reads. The last step holds the solution.
///
/// ```
/// use mwt::trace::Event;
///
/// let kite = [[0.0, 0.0], [4.0, -3.0], [8.0, 0.0], [4.0, 3.0]];
/// for step in mwt::steps(&kite, &mwt::Options::default())? {
///     let step = step?;
///     assert!(step.bound <= 26.0 && 26.0 <= step.best);
///     if let Event::Done { solution, .. } = step.event {
///         assert_eq!(solution.weight, 26.0);
///     }
/// }
/// # Ok::<(), mwt::Error>(())
/// ```
///
/// # Errors
///
/// As for [`solve`](crate::solve).
pub fn steps(points: &[[f64; 2]], options: &Options) -> Result<Steps, Error> {
    Steps::new(points, Shapes::NONE, options)
}

/// A run, as an iterator over its steps. See [`steps`].
pub struct Steps {
    solver: Solver,
    canceller: Canceller,
    method: Method,
    callbacks: Callbacks,
    failure: Option<Error>,
}

/// Ends a run from any thread. See [`Steps::canceller`].
#[derive(Clone, Debug)]
pub struct Canceller(Arc<AtomicBool>);

impl Steps {
    pub(super) fn new(
        points: &[[f64; 2]],
        shapes: &Shapes,
        options: &Options,
    ) -> Result<Self, Error> {
        let canceller = Canceller(Arc::default());
        let control = Control::new(Arc::clone(&canceller.0), |_| {});
        let solver = Solver::with_shapes(points, shapes, options, control)?;
        Ok(Self {
            solver,
            canceller,
            method: options.method,
            callbacks: Callbacks::default(),
            failure: None,
        })
    }

    /// Has `separator` find each round's cuts, in place of the solver. With an empty list the node
    /// branches. Crossing rows are the model's own, and are added whatever it returns.
    ///
    /// Each cut is judged first, so no separator can make the answer wrong. One that is false, not
    /// violated or too large to judge ends the run with [`Error::Callback`].
    ///
    /// ```
    /// let hexagon = [[0.0, 38.0], [33.0, 74.0], [71.0, 75.0], [99.0, 56.0], [105.0, 30.0], [88.0, 0.0]];
    /// let mut options = mwt::Options::default();
    /// options.method = mwt::Method::Guided;
    /// let ring = [[0, 2], [1, 3], [2, 4], [3, 5], [1, 4]];
    /// let run = mwt::steps(&hexagon, &options)?
    ///     .separate(move |_round| Ok(Some(vec![mwt::OwnCut::at_most(ring, 2)])))?;
    /// assert_eq!(run.finish()?.stats.nodes, 1);
    /// # Ok::<(), mwt::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// Unless the method is `paper` or `guided`.
    pub fn separate(
        mut self,
        separator: impl FnMut(&Round) -> Answer<Vec<OwnCut>> + 'static,
    ) -> Result<Self, Error> {
        self.callbacks.separate = Some(Box::new(separator));
        self.fit_for_callbacks()
    }

    /// Has `rule` choose the edge whenever a node branches. One that is not fractional ends the run
    /// with [`Error::Callback`]. `examples/separator.rs` has such a rule.
    ///
    /// # Errors
    ///
    /// As for [`Self::separate`].
    pub fn branch(
        mut self,
        rule: impl FnMut(&Round) -> Answer<[u32; 2]> + 'static,
    ) -> Result<Self, Error> {
        self.callbacks.branch = Some(Box::new(rule));
        self.fit_for_callbacks()
    }

    fn fit_for_callbacks(self) -> Result<Self, Error> {
        match self.method {
            Method::Paper | Method::Guided => Ok(self),
            _ => Err(Error::BadOption("a callback needs the method paper or guided".to_owned())),
        }
    }

    /// A handle by which another thread can end the run, even in the middle of a step.
    ///
    /// ```
    /// let kite = [[0.0, 0.0], [4.0, -3.0], [8.0, 0.0], [4.0, 3.0]];
    /// let run = mwt::steps(&kite, &mwt::Options::default())?;
    /// let canceller = run.canceller();
    /// std::thread::spawn(move || canceller.cancel()).join().unwrap();
    /// assert_eq!(run.finish()?.stop_reason, Some(mwt::StopReason::Interrupted));
    /// # Ok::<(), mwt::Error>(())
    /// ```
    pub fn canceller(&self) -> Canceller {
        self.canceller.clone()
    }

    /// Takes the steps that are left without building them, which is quicker.
    ///
    /// ```
    /// let kite = [[0.0, 0.0], [4.0, -3.0], [8.0, 0.0], [4.0, 3.0]];
    /// let mut run = mwt::steps(&kite, &mwt::Options::default())?;
    /// run.next();
    /// assert_eq!(run.finish()?.weight, 26.0);
    /// # Ok::<(), mwt::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If the weight is too large to state, or a callback fails.
    pub fn finish(mut self) -> Result<Solution, Error> {
        if let Some(error) = self.failure {
            return Err(error);
        }
        if !self.callbacks.is_empty() {
            self.try_for_each(|step| step.map(drop))?;
        }
        self.heed_canceller();
        self.solver.finish()
    }

    /// A short step may never look at the flag itself.
    fn heed_canceller(&mut self) {
        if self.canceller.0.load(Ordering::Relaxed) {
            self.solver.stop(StopReason::Interrupted);
        }
    }
}

impl Iterator for Steps {
    type Item = Result<Step, Error>;

    fn next(&mut self) -> Option<Self::Item> {
        if self.failure.is_some() {
            return None;
        }
        self.heed_canceller();
        let own_move = self.callbacks.make_move(&mut self.solver).transpose();
        let step = own_move.or_else(|| self.solver.step().transpose())?;
        self.failure = step.as_ref().err().cloned();
        Some(step)
    }
}

impl Canceller {
    /// Makes the run's next step its last. That holds a valid triangulation and a true lower bound.
    ///
    /// ```
    /// let kite = [[0.0, 0.0], [4.0, -3.0], [8.0, 0.0], [4.0, 3.0]];
    /// let run = mwt::steps(&kite, &mwt::Options::default())?;
    /// run.canceller().cancel();
    /// assert_eq!(run.count(), 1);
    /// # Ok::<(), mwt::Error>(())
    /// ```
    pub fn cancel(&self) {
        self.0.store(true, Ordering::Relaxed);
    }
}
