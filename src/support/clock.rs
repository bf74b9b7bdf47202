//! Elapsed time, natively and in wasm, where the standard library has no clock.

#[cfg(not(target_arch = "wasm32"))]
pub struct Stopwatch(std::time::Instant);

#[cfg(not(target_arch = "wasm32"))]
impl Stopwatch {
    pub fn start() -> Self {
        Self(std::time::Instant::now())
    }

    pub fn seconds(&self) -> f64 {
        self.0.elapsed().as_secs_f64()
    }
}

#[cfg(target_arch = "wasm32")]
pub struct Stopwatch(f64);

#[cfg(target_arch = "wasm32")]
impl Stopwatch {
    pub fn start() -> Self {
        Self(global::milliseconds())
    }

    pub fn seconds(&self) -> f64 {
        (global::milliseconds() - self.0) / 1000.0
    }
}

#[cfg(target_arch = "wasm32")]
mod global {
    use wasm_bindgen::prelude::wasm_bindgen;

    // Pages, workers and Node all have this global, but only pages have a `window`.
    #[wasm_bindgen]
    extern "C" {
        #[wasm_bindgen(thread_local_v2, js_name = performance)]
        static PERFORMANCE: web_sys::Performance;
    }

    pub fn milliseconds() -> f64 {
        PERFORMANCE.with(web_sys::Performance::now)
    }
}
