//! Makes a certificate, a slice of work at a time, so that a caller can show progress and stop.

use super::certificate::{self, Case, Certificate, MAX_BYTES, MAX_DEPTH, MAX_SLACKS, Price};
use super::instance::Instance;
use super::subproblem::{Finding, Subproblem};
use super::verify;
use crate::geometry::{Edge, Projection, Shapes, SiteIndex, weight};
use crate::lp::Sinkhorn;
use crate::support::{Error, Order};

/// No price takes fewer bytes, unless it is a round number.
const BYTES_PER_PRICE: usize = 24;

/// A price below this share of the weight is left out.
const NEGLIGIBLE: f64 = 1e-17;

/// The progress that is shown once the first duals are found, at most while the root's bound rises,
/// and for each digit in which that bound agrees with the weight.
const SINKHORN_SHARE: f64 = 0.25;
const ROOT_SHARE: f64 = 0.6;
const SHARE_PER_DIGIT: f64 = 0.125;

pub enum Proving {
    /// A guess at the share of the work that is done. It never falls.
    Working(f64),
    /// The certificate's text, which has passed the exact check.
    Done(String),
}

/// A node of the tree. They are found parent first, and "with" before "without".
enum Found {
    Branch(Edge),
    Leaf(Vec<Price>),
}

pub struct Prover {
    /// The map that the points lie on, for the certificate to name.
    pub map: Option<Projection>,
    points: Vec<[f64; 2]>,
    shapes: Shapes,
    edges: Vec<Edge>,
    instance: Instance,
    /// The first duals, until they are ready.
    sinkhorn: Option<Sinkhorn>,
    /// The last is being worked on. Each has its share of the progress that is left.
    open: Vec<(Subproblem, f64)>,
    found: Vec<Found>,
    leaves: usize,
    prices: usize,
    done: f64,
}

impl Prover {
    pub fn new(points: &[[f64; 2]], shapes: &Shapes, edges: &[Edge]) -> Result<Self, Error> {
        certificate::check_shapes(shapes).map_err(Error::OutOfRange)?;
        let instance = Instance::new(points, shapes, edges)?;
        // Prices are stored in the input's units, and need digits and room to spare.
        if !(1e-307..1e306).contains(&instance.sites.input_length(instance.weight)) {
            let advice = "a certificate needs a weight from 1e-307 to 1e306: scale the points";
            return Err(Error::OutOfRange(advice.to_owned()));
        }
        Ok(Self {
            map: None,
            points: points.to_vec(),
            shapes: shapes.clone(),
            edges: edges.to_vec(),
            sinkhorn: Some(Sinkhorn::new(&instance.pool)),
            instance,
            open: Vec::new(),
            found: Vec::new(),
            leaves: 0,
            prices: 0,
            done: 0.0,
        })
    }

    /// Does one slice of the work. The last is the exact check.
    pub fn advance(&mut self) -> Result<Proving, Error> {
        let instance = &self.instance;
        if let Some(sinkhorn) = &mut self.sinkhorn {
            sinkhorn.cool(&instance.pool);
            self.done = SINKHORN_SHARE * sinkhorn.done();
            if sinkhorn.done() == 1.0 {
                self.open.push((Subproblem::root(instance, sinkhorn), 1.0 - SINKHORN_SHARE));
                self.sinkhorn = None;
            }
            return Ok(Proving::Working(self.done));
        }
        let Some((subproblem, share)) = self.open.last_mut() else { return self.conclude() };
        match subproblem.work(instance, instance.weight)? {
            Finding::Rising(bound) if subproblem.depth == 0 => {
                // Each further digit of the bound takes about as long as the one before.
                let digits = -(1.0 - bound / instance.weight).log10();
                self.done = self.done.max((SHARE_PER_DIGIT * digits).min(ROOT_SHARE));
                *share = 1.0 - self.done;
            }
            Finding::Rising(_) => {}
            Finding::Closed(duals) => {
                self.done += *share;
                self.open.pop();
                self.add_leaf(&duals)?;
            }
            Finding::Split(edge) => {
                if subproblem.depth == MAX_DEPTH {
                    return Err(too_large());
                }
                let [without, with] =
                    [false, true].map(|used| subproblem.child(instance, edge, used));
                // Using an edge settles far more than forbidding it does.
                let children = [(without, *share * 0.9), (with, *share * 0.1)];
                self.open.pop();
                self.open.extend(children);
                self.found.push(Found::Branch(instance.sites.input_edge(edge.map(SiteIndex))));
            }
            Finding::Lighter(edges) => {
                let sites = &instance.sites;
                let lighter = sites.input_length(weight(&sites.points, edges));
                return Err(Error::BadRequest(format!(
                    "that triangulation is not the lightest: another weighs {lighter:?}"
                )));
            }
        }
        Ok(Proving::Working(self.done.min(0.99)))
    }

    fn add_leaf(&mut self, duals: &[f64]) -> Result<(), Error> {
        let Instance { sites, weight, model, .. } = &self.instance;
        let named = |(edge, price): (Edge, f64)| {
            let [from, to] = sites.input_indices(edge.map(SiteIndex));
            let price = sites.input_length(price);
            if from < to { (from, to, price) } else { (to, from, -price) }
        };
        let matters = |(_, price): &(Edge, f64)| price.abs() > NEGLIGIBLE * weight;
        let mut prices: Vec<_> = self.instance.prices(duals).filter(matters).map(named).collect();
        prices.order_by_key(|&(from, to, _)| (from, to));
        self.leaves += 1;
        self.prices += prices.len();
        self.found.push(Found::Leaf(prices));
        let most_leaves = MAX_SLACKS / model.triangles.len();
        if self.prices > MAX_BYTES / BYTES_PER_PRICE || self.leaves > most_leaves {
            return Err(too_large());
        }
        Ok(())
    }

    fn conclude(&self) -> Result<Proving, Error> {
        let certificate = Certificate {
            points: self.points.clone(),
            shapes: self.shapes.clone(),
            map: self.map,
            edges: self.edges.clone(),
            tree: assemble(&mut self.found.iter()),
        };
        let json = certificate.to_json();
        if json.len() > MAX_BYTES {
            return Err(too_large());
        }
        // What is checked is the text, as anyone else will read it.
        match Certificate::from_json(json.as_bytes()).and_then(|read| verify::check(&read)) {
            Ok(_) => Ok(Proving::Done(json)),
            Err(fault) => {
                Err(Error::Internal(format!("a new certificate failed its check: {fault}")))
            }
        }
    }
}

fn assemble<'a>(found: &mut impl Iterator<Item = &'a Found>) -> Case {
    match found.next().expect("both sides of every branch were closed") {
        Found::Leaf(prices) => Case::Leaf { prices: prices.clone() },
        &Found::Branch(branch) => {
            let with = Box::new(assemble(found));
            Case::Branch { branch, with, without: Box::new(assemble(found)) }
        }
    }
}

fn too_large() -> Error {
    Error::OutOfRange(format!(
        "these points need so many branches that a certificate would pass its limits of {} MB and \
         {MAX_DEPTH} levels",
        MAX_BYTES >> 20
    ))
}
