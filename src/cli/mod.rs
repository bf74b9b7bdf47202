//! The `mwt` program. It is public only so that the binary can call it.

mod arguments;
mod failure;
mod input;
mod names;
mod output;
mod progress;
mod proof;
mod report;

use std::process::ExitCode;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::Instant;

use clap::Parser;

use crate::io::read::merged_notice;
use crate::run::Solution;
use crate::run::Solver;
use crate::run::Status;
use crate::run::event::Event;
use crate::support::control::Control;
use arguments::{Command, Solve};
use failure::Failure;
use output::Output;
use progress::Meter;
use report::Format;

const EXIT_STOPPED: u8 = 3;
/// What shells report for a program that Ctrl-C ended.
const EXIT_INTERRUPTED: i32 = 130;

/// Runs the program on the process's arguments.
pub fn main() -> ExitCode {
    let outcome = match Command::parse() {
        Command::Solve(arguments) => solve(&arguments),
        Command::Verify { file } => proof::verify(&file),
    };
    match outcome {
        Ok(Status::Stopped) => ExitCode::from(EXIT_STOPPED),
        Ok(_) => ExitCode::SUCCESS,
        Err(failure) => {
            output::tell(&format!("error: {}", failure.message));
            ExitCode::from(failure.status)
        }
    }
}

fn solve(arguments: &Solve) -> Result<Status, Failure> {
    let began = Instant::now();
    let mut options = arguments.options();
    options.check()?;
    arguments.check_paths()?;
    let formats: Vec<Format> =
        arguments.output.iter().map(|path| Format::of(path)).collect::<Result<_, _>>()?;
    // A path that cannot be written should fail now, and not after an hour of solving.
    arguments.written().try_for_each(|path| Output::check(path))?;
    let note = |notice: &str| {
        if !arguments.quiet {
            output::tell(&format!("note: {notice}"));
        }
    };

    let reading = input::load(&arguments.file, &arguments.choices())?;
    reading.notices.iter().for_each(|notice| note(notice));
    let points = reading.points;
    proof::check_request(arguments, &points)?;
    options.time_limit =
        options.time_limit.map(|limit| (limit - began.elapsed().as_secs_f64()).max(0.0));

    let meter = Meter::new(arguments.quiet);
    let stop = interrupt_on_ctrl_c();
    let control = Control::new(stop.clone(), meter.listener());
    let mut solver = Solver::new(&points, &options, control)?;
    let solution = match &arguments.trace {
        Some(path) => trace(&mut solver, Output::create(path)?)?,
        None => solver.finish()?,
    };
    drop((solver, meter));
    if let Some(notice) = merged_notice(solution.stats.merged) {
        note(&notice);
    }

    for (path, format) in arguments.output.iter().zip(formats) {
        let mut file = Output::create(path)?;
        file.write(|out| format.write(out, &points, &solution))?;
        file.finish()?;
    }
    let mut out = Output::standard();
    if arguments.json {
        out.write(|out| report::json_line(out, &solution))?;
    } else if !arguments.written().any(|path| output::is_standard(path)) {
        out.write(|out| report::summary(out, &solution, began.elapsed()))?;
    }
    out.finish()?;
    proof::write(arguments, &points, &solution, began, &stop)
}

fn trace(solver: &mut Solver, mut file: Output) -> Result<Solution, Failure> {
    while let Some(step) = solver.step()? {
        file.write(|out| report::json_line(out, &step))?;
        if let Event::Done { solution } = step.event {
            file.finish()?;
            return Ok(solution);
        }
    }
    Err(crate::support::Error::Internal("the run ended without a result".to_owned()).into())
}

/// The first Ctrl-C asks for the best result so far, and the second leaves at once.
fn interrupt_on_ctrl_c() -> Arc<AtomicBool> {
    let interrupt = Arc::new(AtomicBool::new(false));
    let flag = Arc::clone(&interrupt);
    let handler = move || {
        if flag.swap(true, Ordering::Relaxed) {
            output::discard_unfinished();
            std::process::exit(EXIT_INTERRUPTED);
        }
    };
    if let Err(error) = ctrlc::set_handler(handler) {
        output::tell(&format!("note: Ctrl-C will end the run without a result ({error})."));
    }
    interrupt
}
