//! The `mwt` program. It is public only so that the binary can call it.

mod arguments;
mod blocking;
mod failure;
mod input;
mod memory;
mod names;
mod output;
mod progress;
mod proof;
mod report;
mod signals;

use std::process::ExitCode;
use std::time::Instant;

use clap::Parser;

use crate::io::merged_notice;
use crate::run::Solution;
use crate::run::Solver;
use crate::run::Status;
use crate::run::event::Event;
use crate::support::control::Control;
use arguments::{Command, Solve};
use failure::Failure;
use memory::Activity;
pub use memory::Allocator;
use output::Output;
use progress::Meter;
use report::Format;

const EXIT_STOPPED: u8 = 3;

/// Runs the program on the process's arguments.
pub fn main() -> ExitCode {
    let outcome = match Command::parse() {
        Command::Solve(arguments) => solve(&arguments),
        Command::Verify(arguments) => proof::verify(&arguments),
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
    // A terminal or a pipe may never end, so a signal while waiting for one must end the program.
    let early_stop = arguments.file.is_file().then(signals::stop_flag);
    // A path that cannot be written should fail now, and not after an hour of solving.
    arguments.written().try_for_each(|path| Output::check(path))?;
    let note = |notice: &str| {
        if !arguments.quiet {
            output::tell(&format!("note: {notice}"));
        }
    };

    let reading = input::load(&arguments.file, &arguments.input)?;
    reading.notices.iter().for_each(|notice| note(notice));
    let (points, shapes) = (&reading.points, &reading.shapes);
    proof::check_request(arguments, &reading)?;
    let stop = early_stop.unwrap_or_else(signals::stop_flag);
    if let Some(warning) = formats.iter().find_map(|format| format.warning(points.len())) {
        note(&warning);
    }
    Activity::Solving.begin();
    options.time_limit =
        options.time_limit.map(|limit| (limit - began.elapsed().as_secs_f64()).max(0.0));

    let meter = Meter::new(arguments.quiet);
    let control = Control::new(stop.clone(), meter.listener());
    let mut solver = Solver::with_shapes(points, shapes, &options, control)?;
    solver.map = reading.attributes.map;
    let solution = match &arguments.trace {
        Some(path) => trace(&mut solver, Output::create(path)?)?,
        None => solver.finish()?,
    };
    drop((solver, meter));
    if let Some(notice) = merged_notice(solution.stats.merged) {
        note(&notice);
    }
    match solution.stats.left_out {
        0 => {}
        1 => note("1 point lies outside the region, and was left out."),
        count => note(&format!("{count} points lie outside the region, and were left out.")),
    }

    Activity::Writing.begin();
    for (path, format) in arguments.output.iter().zip(formats) {
        let mut file = Output::create(path)?;
        file.write(|out| format.write(out, &reading, &solution))?;
        file.finish()?;
    }
    let mut out = Output::standard();
    if arguments.json {
        out.write(|out| report::json_line(out, &solution))?;
    } else if !arguments.written().any(|path| output::is_standard_output(path)) {
        out.write(|out| report::summary(out, &solution, began.elapsed()))?;
    }
    out.finish()?;
    proof::write(arguments, &reading, &solution, began, &stop)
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
