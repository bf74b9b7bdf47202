//! Ctrl-C and SIGTERM ask for the best result so far, and a later one leaves at once. So does the
//! first SIGTERM if nobody takes that result.

use std::ffi::c_int;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::thread;
use std::time::Duration;

use signal_hook::consts::{SIGINT, SIGTERM};

use super::{blocking, output};

/// Time is counted in looks at the flags, so that a busy machine only makes the watch more patient.
const LOOK_INTERVAL: Duration = Duration::from_millis(25);
/// `timeout` signals the program and then its group. Signals this many looks apart are one request.
const ONE_REQUEST: u32 = 8;
/// After SIGTERM, an output may take nothing for this many looks, which is three seconds.
const MOST_BLOCKED_LOOKS: u32 = 120;

/// A signal, and whether it has come since the last look.
type Bell = (c_int, Arc<AtomicBool>);

/// From now on, a signal sets the flag in place of ending the program.
pub fn stop_flag() -> Arc<AtomicBool> {
    let stop = Arc::new(AtomicBool::new(false));
    if let Err(error) = listen(&stop) {
        output::tell(&format!("note: a signal will end the run without a result ({error})."));
    }
    stop
}

fn listen(stop: &Arc<AtomicBool>) -> std::io::Result<()> {
    let heeded = [SIGINT, SIGTERM].into_iter().filter(|&signal| !is_ignored(signal));
    let bells: Vec<Bell> = heeded.map(|signal| (signal, Arc::default())).collect();
    // With no thread to watch, a handler would leave no way to end a blocked program.
    let watched = bells.clone();
    thread::Builder::new().spawn(move || watch(&watched))?;
    for (signal, has_come) in bells {
        signal_hook::flag::register(signal, Arc::clone(stop))?;
        signal_hook::flag::register(signal, has_come)?;
    }
    Ok(())
}

fn watch(bells: &[Bell]) -> ! {
    let (mut looks_since_first, mut must_end) = (None, false);
    let mut output = blocking::Watch::default();
    loop {
        thread::sleep(LOOK_INTERVAL);
        looks_since_first = looks_since_first.map(|looks: u32| looks.saturating_add(1));
        for &(signal, ref has_come) in bells {
            if has_come.swap(false, Ordering::Relaxed) {
                if *looks_since_first.get_or_insert(0) >= ONE_REQUEST {
                    leave(signal);
                }
                must_end |= signal == SIGTERM;
            }
        }
        if must_end && output.looks_while_blocked() >= MOST_BLOCKED_LOOKS {
            leave(SIGTERM);
        }
    }
}

/// Ends with the status that shells report for the signal. It flushes nothing, as that could block.
fn leave(signal: c_int) -> ! {
    output::discard_unfinished();
    signal_hook::low_level::exit(128 + signal)
}

/// Whether the parent asked that this signal be ignored, as a shell does for a job in the background.
#[cfg(unix)]
#[allow(unsafe_code)]
fn is_ignored(signal: c_int) -> bool {
    // SAFETY: all zeros is a valid `sigaction`, and with no new action the call only fills it in.
    unsafe {
        let mut action: libc::sigaction = std::mem::zeroed();
        libc::sigaction(signal, std::ptr::null(), &mut action) == 0
            && action.sa_sigaction == libc::SIG_IGN
    }
}

#[cfg(not(unix))]
fn is_ignored(_: c_int) -> bool {
    false
}
