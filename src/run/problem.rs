//! What a run is asked to triangulate, and the triangulation it can always fall back on.

use std::sync::OnceLock;

use crate::dp::minmax::SpanningFaces;
use crate::geometry::{Domain, Edge, Point, Sites, length, weight};
use crate::run::Options;
use crate::support::Error;
use crate::support::control::Control;
use crate::support::control::StopReason;

/// A whole triangulation.
pub struct Weighed {
    pub edges: Vec<Edge>,
    pub weight: f64,
}

pub struct Problem {
    pub domain: Domain,
    /// Every edge must be shorter than this.
    pub limit: f64,
    first: OnceLock<Weighed>,
}

impl Problem {
    pub fn new(domain: Domain, options: &Options, control: &Control) -> Result<Self, Error> {
        let scaled = |limit: f64| domain.sites.scaled_length(limit);
        let limit = options.length_limit.map_or(f64::INFINITY, scaled);
        let mut problem = Self { domain, limit, first: OnceLock::new() };
        problem.input_weight(problem.required_weight())?;
        if options.length_limit.is_some() {
            problem.shorten_first(control)?;
        }
        Ok(problem)
    }

    pub fn sites(&self) -> &Sites {
        &self.domain.sites
    }

    pub fn points(&self) -> &[Point] {
        self.domain.points()
    }

    pub fn required_weight(&self) -> f64 {
        weight(self.points(), self.domain.required.iter().copied())
    }

    /// Worked out when first needed, which a quick run that nobody watches never does.
    pub fn first(&self) -> &Weighed {
        self.first.get_or_init(|| self.weighed(self.domain.edges_of(&self.domain.mesh())))
    }

    /// A weight in the input's units, unless it is too large to state.
    pub fn input_weight(&self, weight: f64) -> Result<f64, Error> {
        let too_large = "the points are so far apart that the weight overflows: scale them down";
        let weight = self.sites().input_length(weight);
        if weight.is_finite() { Ok(weight) } else { Err(Error::OutOfRange(too_large.to_owned())) }
    }

    fn weighed(&self, edges: Vec<Edge>) -> Weighed {
        Weighed { weight: weight(self.points(), edges.iter().copied()), edges }
    }

    /// Makes the first triangulation obey the length limit.
    fn shorten_first(&mut self, control: &Control) -> Result<(), Error> {
        if !self.domain.is_hull() {
            let why = "a length limit is for free points, not for shapes";
            return Err(Error::BadOption(why.to_owned()));
        }
        if self.first().edges.iter().all(|&edge| length(self.points(), edge) < self.limit) {
            return Ok(());
        }
        let gave_up = |reason: StopReason| {
            let cause = match reason {
                StopReason::MemoryBudget => "the memory budget was reached",
                _ => "the run was stopped",
            };
            Error::OutOfRange(format!("{cause} before any triangulation met the length limit"))
        };
        let faces = SpanningFaces::new(self.sites(), control).map_err(gave_up)?;
        let Some(edges) = faces.triangulate(self.limit, control).map_err(gave_up)? else {
            let least = faces.least_longest(control).map_err(gave_up)?;
            return Err(Error::LimitTooLow(self.sites().input_length(least)));
        };
        self.first = self.weighed(edges).into();
        Ok(())
    }
}
