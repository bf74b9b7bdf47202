//! A run of the solver, for a worker to step through.

use std::cell::RefCell;

use js_sys::Function;
use wasm_bindgen::prelude::*;

use super::{JsShapes, from_js, pairs, shapes_of, to_js};
use crate::learner::replay::{self, Move};
use crate::proof::certificate::MAX_POINTS;
use crate::run::{Solver, catalogue};
use crate::support::control::StopReason;
use crate::support::control::{Control, Progress};

thread_local! {
    /// The listener of the run that is working now. A `Control` cannot hold it: it is not `Send`.
    static LISTENER: RefCell<Option<Function>> = const { RefCell::new(None) };
}

fn notify(progress: Progress) {
    if let (Some(listener), Ok(progress)) = (LISTENER.with_borrow(Clone::clone), to_js(&progress)) {
        // A listener that throws must not end the run.
        let _ = listener.call1(&JsValue::UNDEFINED, &progress);
    }
}

/// The options' names and each method's defaults.
#[wasm_bindgen(unchecked_return_type = "Catalogue")]
pub fn catalogue() -> Result<JsValue, JsError> {
    to_js(&catalogue::catalogue(MAX_POINTS))
}

/// Where in the run on these points each of the moves is to be made.
#[wasm_bindgen(js_name = placeMoves, unchecked_return_type = "Placement")]
pub fn place_moves(
    points: &[f64],
    #[wasm_bindgen(unchecked_param_type = "Options")] options: JsValue,
    #[wasm_bindgen(unchecked_param_type = "readonly Move[]")] moves: JsValue,
    shapes: Option<JsShapes>,
) -> Result<JsValue, JsError> {
    let (points, shapes, options) =
        (pairs(points)?, shapes_of(shapes)?, from_js(options, "options")?);
    let start = || Solver::with_shapes(points, &shapes, &options, Control::default());
    to_js(&replay::place(start, &from_js::<Vec<Move>>(moves, "moves")?)?)
}

/// One run. It is deterministic: the same points, options and actions give the same steps.
#[wasm_bindgen]
pub struct Run {
    pub(super) solver: Solver,
    listener: Option<Function>,
}

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(typescript_type = "(progress: Progress) => void")]
    pub type Listener;
}

#[wasm_bindgen]
impl Run {
    /// `points` are `x, y, …`. `shapes` give the region.
    #[wasm_bindgen(constructor)]
    pub fn new(
        points: &[f64],
        #[wasm_bindgen(unchecked_param_type = "Options")] options: JsValue,
        on_progress: Option<Listener>,
        shapes: Option<JsShapes>,
    ) -> Result<Run, JsError> {
        let listener: Option<Function> = on_progress.map(JsCast::unchecked_into);
        LISTENER.set(listener.clone());
        let (points, options) = (pairs(points)?, from_js(options, "options")?);
        let control = Control::new(Default::default(), notify);
        let solver = Solver::with_shapes(points, &shapes_of(shapes)?, &options, control)?;
        Ok(Self { solver, listener })
    }

    /// Makes rounds list their `stalls`, and branches their `candidates`.
    #[wasm_bindgen(js_name = giveReasons)]
    pub fn give_reasons(&mut self) {
        self.solver.give_reasons();
    }

    /// The next step, or `undefined` after the `done` step.
    #[wasm_bindgen(unchecked_return_type = "Step | undefined")]
    pub fn step(&mut self) -> Result<JsValue, JsError> {
        to_js(&self.working().step()?)
    }

    /// Runs to the end and returns the `done` step alone.
    #[wasm_bindgen(unchecked_return_type = "Step")]
    pub fn finish(&mut self) -> Result<JsValue, JsError> {
        to_js(&self.working().done()?)
    }

    /// Ends the run now: the `done` step, with the best triangulation so far.
    #[wasm_bindgen(unchecked_return_type = "Step")]
    pub fn stop(&mut self) -> Result<JsValue, JsError> {
        self.solver.stop(StopReason::Interrupted);
        self.finish()
    }

    /// Right after a round: cuts of every family that its x violates, the most violated first.
    #[wasm_bindgen(js_name = violatedCuts, unchecked_return_type = "Cut[]")]
    pub fn violated_cuts(&self) -> Result<JsValue, JsError> {
        to_js(&self.solver.violated_cuts()?)
    }

    /// Right after a round: whether a selection gives a cut, and whether its x violates that.
    #[wasm_bindgen(unchecked_return_type = "Verdict")]
    pub fn judge(
        &self,
        #[wasm_bindgen(unchecked_param_type = "ProposedCut")] proposal: JsValue,
    ) -> Result<JsValue, JsError> {
        to_js(&self.solver.judge(&from_js(proposal, "proposal")?)?)
    }

    /// Right after a round: does this in place of what the solver had planned.
    #[wasm_bindgen(unchecked_return_type = "Step")]
    pub fn apply(
        &mut self,
        #[wasm_bindgen(unchecked_param_type = "Action")] action: JsValue,
    ) -> Result<JsValue, JsError> {
        to_js(&self.working().apply(&from_js(action, "action")?)?)
    }

    fn working(&mut self) -> &mut Solver {
        LISTENER.set(self.listener.clone());
        &mut self.solver
    }
}
