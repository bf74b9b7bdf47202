//! Writes and checks certificates.

use std::fs::File;
use std::io::{self, Read, Write};
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::Instant;

use super::arguments::{Solve, Verify};
use super::failure::Failure;
use super::input;
use super::memory::Activity;
use super::output::{Output, is_standard, tell};
use super::progress::Meter;
use crate::io::read::Reading;
use crate::proof::certificate::{self, Certificate, MAX_BYTES};
use crate::proof::verify::Verified;
use crate::proof::{self, instance};
use crate::run::{Solution, Status};
use crate::support::Error;

/// Refuses, before any solving, a certificate that cannot be had.
pub fn check_request(arguments: &Solve, reading: &Reading) -> Result<(), Failure> {
    if arguments.certificate.is_none() {
        return Ok(());
    }
    if arguments.options().length_limit.is_some() {
        proof::check_status(Status::Restricted)?;
    }
    instance::provable_sites(&reading.points)?;
    certificate::check_shapes(&reading.shapes).map_err(Error::OutOfRange)?;
    Ok(())
}

/// Writes the certificate, if one is wanted. If a limit or `stop` prevents that, the run is stopped.
pub fn write(
    arguments: &Solve,
    reading: &Reading,
    solution: &Solution,
    began: Instant,
    stop: &AtomicBool,
) -> Result<Status, Failure> {
    let Some(path) = &arguments.certificate else { return Ok(solution.status) };
    let (meter, seconds) = (Meter::new(arguments.quiet), arguments.options().time_limit);
    let go_on = move |done: f64| {
        meter.show("proving", done);
        let has_time = seconds.is_none_or(|seconds| began.elapsed().as_secs_f64() < seconds);
        has_time && !stop.load(Ordering::Relaxed)
    };
    Activity::Proving.begin();
    let outcome = proof::certify_as_solved(&reading.points, &reading.shapes, solution, go_on);
    if solution.status == Status::Stopped || outcome == Err(Error::Stopped) {
        tell(&format!(
            "note: stopped before the proof was whole, so {} was not written.",
            path.display()
        ));
        return Ok(Status::Stopped);
    }
    let (certificate, mut file) = (outcome?, Output::create(path)?);
    file.write(|out| out.write_all(certificate.as_bytes()))?;
    file.finish()?;
    Ok(solution.status)
}

/// What the proof must be about, if a file is named. It is read just as `solve` would read it.
fn subject(arguments: &Verify) -> Result<Option<Reading>, Failure> {
    let Some(path) = &arguments.points else { return Ok(None) };
    if is_standard(path) && is_standard(&arguments.file) {
        let why = "only one of the proof and the points can come from standard input";
        return Err(Failure::usage(why.to_owned()));
    }
    let reading = input::load(path, &arguments.input)?;
    reading.notices.iter().for_each(|notice| tell(&format!("note: {notice}")));
    Ok(Some(reading))
}

pub fn verify(arguments: &Verify) -> Result<Status, Failure> {
    let (path, subject) = (&arguments.file, subject(arguments)?);
    let name = if is_standard(path) { "standard input".into() } else { path.to_string_lossy() };
    let unreadable = |error: io::Error| Failure::usage(format!("cannot read {name}: {error}"));
    let source: Box<dyn Read> = if is_standard(path) {
        Box::new(io::stdin())
    } else {
        Box::new(File::open(path).map_err(unreadable)?)
    };
    Activity::Proving.begin();
    let mut json = Vec::new();
    source.take(MAX_BYTES as u64 + 1).read_to_end(&mut json).map_err(unreadable)?;
    let mut advice = "";
    let outcome = match &subject {
        Some(Reading { points, shapes, attributes, .. }) => {
            Certificate::from_json(&json).map_err(Error::NotProof).and_then(|certificate| {
                if certificate.map.is_some() != attributes.map.is_some() {
                    advice = "\nSay how to read them with --coordinates plane or lonlat.";
                }
                proof::verify_as_solved(&certificate, points, shapes, attributes.map)
            })
        }
        None => proof::verify(json),
    };
    let verified = outcome.map_err(|error| Failure::usage(format!("{name}: {error}{advice}")))?;

    let mut out = Output::standard();
    out.write(|out| {
        writeln!(out, "status       optimal to a relative 1e-10, in exact arithmetic")?;
        writeln!(out, "weight       {:?}", verified.weight)?;
        writeln!(out, "lower bound  {:?}", verified.lower_bound)?;
        verified.map.iter().try_for_each(|map| writeln!(out, "map          {map}, in metres"))?;
        writeln!(out, "points       {}", verified.points)?;
        if verified.left_out > 0 {
            writeln!(out, "left out     {}, outside the region", verified.left_out)?;
        }
        if verified.required_edges > 0 {
            writeln!(out, "region       {}", region(&verified))?;
            writeln!(out, "required     {} edges, with its border", verified.required_edges)?;
        }
        if let Some(path) = &arguments.points {
            writeln!(out, "the same as  {}", path.display())?;
        }
        writeln!(out, "priced       {} empty triangles", verified.triangles)?;
        writeln!(out, "leaves       {}", verified.bounds.len())
    })?;
    out.finish()?;
    Ok(Status::Optimal)
}

fn region(verified: &Verified) -> String {
    match verified.polygons {
        0 => "the convex hull".to_owned(),
        1 => "1 polygon".to_owned(),
        count => format!("the union of {count} polygons"),
    }
}
