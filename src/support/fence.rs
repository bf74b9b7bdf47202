//! Runs a job that may panic, so that a run outlives it. The job must own all that it touches.

use super::control::{StopReason, Stoppable};

#[cfg(not(target_arch = "wasm32"))]
pub fn fenced<T>(job: impl FnOnce() -> T + 'static) -> Stoppable<T> {
    std::panic::catch_unwind(std::panic::AssertUnwindSafe(job)).map_err(|_| StopReason::Numerical)
}

/// In wasm a panic is a trap, which only JavaScript can catch, so the job is called from there.
/// What it held when it trapped is never freed.
#[cfg(target_arch = "wasm32")]
pub fn fenced<T: 'static>(job: impl FnOnce() -> T + 'static) -> Stoppable<T> {
    use std::cell::Cell;
    use std::rc::Rc;

    use wasm_bindgen::prelude::{Closure, JsCast, JsValue};

    let outcome = Rc::new(Cell::new(None));
    let slot = Rc::clone(&outcome);
    let boxed: Box<dyn FnOnce()> = Box::new(move || slot.set(Some(job())));
    let function: js_sys::Function = Closure::once_into_js(boxed).unchecked_into();
    let _trap = function.call0(&JsValue::UNDEFINED);
    outcome.take().ok_or(StopReason::Numerical)
}
