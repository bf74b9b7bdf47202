//! Shows the solver's phase on a terminal, and nothing anywhere else.

use std::time::Duration;

use indicatif::{ProgressBar, ProgressStyle};

use crate::support::control::{Phase, Progress};

const TEMPLATE: &str = "{msg:<20} [{bar:24}] {percent:>3}%  {elapsed:>3}  Ctrl-C stops";
const TICKS: u64 = 1000;

pub struct Meter(ProgressBar);

fn label(phase: Phase) -> &'static str {
    match phase {
        Phase::Start => "first triangulation",
        Phase::Beta => "beta-skeleton",
        Phase::Diamond => "diamond test",
        Phase::Lmt => "LMT-skeleton",
        Phase::Packing => "vertex packing",
        Phase::Split => "finding faces",
        Phase::Polygons => "solving polygons",
        Phase::Search => "branch-and-cut",
        Phase::Check => "checking the result",
    }
}

impl Meter {
    pub fn new(is_quiet: bool) -> Self {
        let bar = if is_quiet { ProgressBar::hidden() } else { ProgressBar::new(TICKS) };
        if !bar.is_hidden() {
            let style = ProgressStyle::with_template(TEMPLATE).expect("the template is valid");
            bar.set_style(style.progress_chars("=> "));
            bar.set_message(label(Phase::Start));
            bar.enable_steady_tick(Duration::from_millis(250));
        }
        Self(bar)
    }

    /// For work that is no phase of a run.
    pub fn show(&self, label: &'static str, done: f64) {
        self.0.set_message(label);
        self.0.set_position((done * TICKS as f64) as u64);
    }

    pub fn listener(&self) -> impl Fn(Progress) + Send + Sync + 'static {
        let bar = Some(self.0.clone()).filter(|bar| !bar.is_hidden());
        move |progress| {
            if let Some(bar) = &bar {
                bar.set_message(label(progress.phase));
                bar.set_position((progress.done * TICKS as f64) as u64);
            }
        }
    }
}

impl Drop for Meter {
    fn drop(&mut self) {
        self.0.finish_and_clear();
    }
}
