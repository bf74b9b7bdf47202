//! How a caller watches a run and stops it.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

use serde::Serialize;

use super::clock::Stopwatch;
use super::workers::Workers;

/// A part of a run that can take long.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
pub enum Phase {
    Start,
    Beta,
    Diamond,
    Lmt,
    Packing,
    Split,
    Polygons,
    Search,
    Check,
}

/// How far a phase has come.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Progress {
    pub phase: Phase,
    /// From 0 to 1. In the search it is the share of the first gap that has been closed.
    pub done: f64,
}

/// Why a run ended early.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum StopReason {
    /// The time limit was reached.
    TimeLimit,
    /// The caller asked for it.
    Interrupted,
    /// Going on would have passed the memory budget.
    MemoryBudget,
    /// An LP could not be solved reliably, so the proof has a hole.
    Numerical,
}

/// The outcome of work that a limit or the caller can cut short.
pub type Stoppable<T> = Result<T, StopReason>;

/// A run's link to the outside: its clock, its stop flag, its listener and its threads.
#[derive(Default)]
pub struct Control {
    interrupt: Arc<AtomicBool>,
    on_progress: Option<Box<dyn Fn(Progress) + Send + Sync>>,
    time_limit: Option<(Stopwatch, f64)>,
    pub workers: Workers,
}

impl Control {
    /// The run stops soon after `interrupt` is set. `on_progress` may be called from any thread.
    pub fn new(
        interrupt: Arc<AtomicBool>,
        on_progress: impl Fn(Progress) + Send + Sync + 'static,
    ) -> Self {
        Self { interrupt, on_progress: Some(Box::new(on_progress)), ..Self::default() }
    }

    pub fn start_clock(&mut self, time_limit: Option<f64>) {
        self.time_limit = time_limit.map(|seconds| (Stopwatch::start(), seconds));
    }

    /// Brings the time limit forward, to leave time for what must follow a stop.
    pub fn reserve(&mut self, seconds: f64) {
        if let Some((_, limit)) = &mut self.time_limit {
            *limit -= seconds;
        }
    }

    pub fn seconds_left(&self) -> Option<f64> {
        self.time_limit.as_ref().map(|(watch, limit)| (limit - watch.seconds()).max(0.0))
    }

    /// Fails once the run must stop.
    pub fn check(&self) -> Stoppable<()> {
        if self.interrupt.load(Ordering::Relaxed) {
            Err(StopReason::Interrupted)
        } else if self.seconds_left() == Some(0.0) {
            Err(StopReason::TimeLimit)
        } else {
            Ok(())
        }
    }

    pub fn report(&self, phase: Phase, done: f64) {
        if let Some(on_progress) = &self.on_progress {
            on_progress(Progress { phase, done });
        }
    }

    /// Runs a job that cannot look at the stop flag, and leaves it behind if the run must stop.
    /// If no thread can be started, the caller runs it to its end.
    #[cfg(not(target_arch = "wasm32"))]
    pub fn abandonable<T: Send + 'static>(
        &self,
        job: impl FnOnce() -> T + Send + 'static,
    ) -> Stoppable<T> {
        use std::sync::mpsc::{RecvTimeoutError, channel};
        let (sender, receiver) = channel();
        // The job is handed over only once the thread runs, as a failed start would drop it.
        let (hand_over, take_over) = channel::<Box<dyn FnOnce() -> T + Send>>();
        let work = move || take_over.recv().is_ok_and(|job| sender.send(job()).is_ok());
        if std::thread::Builder::new().spawn(work).is_err() {
            return super::fence::fenced(job);
        }
        hand_over.send(Box::new(job)).expect("the thread waits for its job");
        loop {
            match receiver.recv_timeout(std::time::Duration::from_millis(50)) {
                Ok(outcome) => return Ok(outcome),
                Err(RecvTimeoutError::Timeout) => self.check()?,
                Err(RecvTimeoutError::Disconnected) => return Err(StopReason::Numerical),
            }
        }
    }

    /// In wasm there is one thread, and the page stops a long job by ending its worker.
    #[cfg(target_arch = "wasm32")]
    pub fn abandonable<T: 'static>(&self, job: impl FnOnce() -> T + 'static) -> Stoppable<T> {
        super::fence::fenced(job)
    }
}

/// Looks at the stop flag and the clock only now and then, for use in inner loops.
pub struct Poller<'a> {
    control: &'a Control,
    work: usize,
}

impl<'a> Poller<'a> {
    const WORK_BETWEEN_CHECKS: usize = 1 << 16;

    pub fn new(control: &'a Control) -> Self {
        Self { control, work: 0 }
    }

    /// Counts `work` small operations.
    #[inline(always)]
    pub fn poll(&mut self, work: usize) -> Stoppable<()> {
        self.work += work;
        if self.work < Self::WORK_BETWEEN_CHECKS {
            return Ok(());
        }
        self.work = 0;
        self.control.check()
    }
}
