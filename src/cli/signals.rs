//! Ctrl-C and SIGTERM ask for the best result so far. A second Ctrl-C leaves at once.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::{Duration, Instant};

use super::output;

/// What shells report for a program that Ctrl-C ended.
const EXIT_INTERRUPTED: i32 = 130;
/// `timeout` signals the program and then its group. Signals this close are one request.
const ONE_REQUEST: Duration = Duration::from_millis(250);

/// From now on, a signal sets the flag in place of ending the program.
pub fn stop_flag() -> Arc<AtomicBool> {
    let stop = Arc::new(AtomicBool::new(false));
    // ctrlc could take SIGTERM too, but only with SIGHUP, and that would undo `nohup`.
    if let Err(error) = signal_hook::flag::register(signal_hook::consts::SIGTERM, Arc::clone(&stop))
    {
        output::tell(&format!("note: SIGTERM will end the run without a result ({error})."));
    }
    let (flag, mut first) = (Arc::clone(&stop), None);
    let on_ctrl_c = move || {
        flag.store(true, Ordering::Relaxed);
        if first.get_or_insert_with(Instant::now).elapsed() > ONE_REQUEST {
            output::discard_unfinished();
            std::process::exit(EXIT_INTERRUPTED);
        }
    };
    if let Err(error) = ctrlc::set_handler(on_ctrl_c) {
        output::tell(&format!("note: Ctrl-C will end the run without a result ({error})."));
    }
    stop
}
