//! The one rule: a reading must account for the whole file. Where exactly one does, it is taken.
//! Where several do, the user is asked. Where none does, the file is refused.
//!
//! A reader is written as if the file were plain. Where it meets something that can be taken in
//! several ways, it raises a doubt and goes on in the first. It is then run again for each other.

use std::collections::BTreeMap;

use super::attempt::{Attempt, Doubt, Topic};
use super::error::{ReadError, Result};
use super::names;
use super::question::{Offer, Preview, Question};
use super::reading::Reading;

const MOST_PAIRS: usize = 6;

type Reader<'a> = &'a dyn Fn(&mut Attempt) -> Result;

pub fn settle(read: Reader, start: &Attempt) -> Result<Reading> {
    // A fault stays open where a choice of columns mends it.
    let (mut found, open) = match explore(read, start) {
        Ok(found) => (found, None),
        Err(error) => (by_columns(read, start, &error)?, Some(error)),
    };
    // One point is no reading to choose.
    let is_several = |attempt: &Attempt| attempt.reading.points.len() > 1;
    if open.is_some() || found.iter().any(is_several) {
        found.retain(is_several);
    } else if found.len() > 1 {
        return Err(ReadError::new("the file holds only one point, however it is read"));
    }
    let count = found.len();
    let is_clear = count == 1 && open.is_none() && !found[0].reading.must_ask;
    match start.choices.reading.or(is_clear.then_some(1)) {
        Some(number) if (1..=count).contains(&number) => Ok(found.swap_remove(number - 1).reading),
        Some(number) => {
            Err(ReadError::new(format!("there is no reading {number}: the file has {count}")))
        }
        None => Err(ask(&found, open)),
    }
}

/// The different readings that have most in their favour, or else the fault that lies furthest on.
fn explore(read: Reader, start: &Attempt) -> Result<Vec<Attempt>> {
    let (mut found, mut faults) = (Vec::<Attempt>::new(), Vec::new());
    let (mut all_turns, mut next) = (vec![BTreeMap::new()], 0);
    while let Some(turns) = all_turns.get(next) {
        next += 1;
        let mut attempt = Attempt { turns: turns.clone(), ..start.clone() };
        let outcome = read(&mut attempt);
        for doubt in attempt.doubts.iter().filter(|doubt| attempt.way(doubt.topic) == 0) {
            for way in 1..doubt.ways {
                let mut turns = attempt.turns.clone();
                turns.insert(doubt.topic, way);
                if !all_turns.contains(&turns) {
                    all_turns.push(turns);
                }
            }
        }
        match outcome {
            Ok(()) if found.iter().any(|other| other.reading.points == attempt.reading.points) => {}
            Ok(()) => found.push(attempt),
            // A limit was passed, which no other way of reading mends.
            Err(fault) if fault.line.is_none() && next == 1 => return Err(fault),
            Err(fault) => faults.push(fault),
        }
    }
    let most = found.iter().map(|attempt| attempt.reading.support).max();
    found.retain(|attempt| Some(attempt.reading.support) == most);
    let furthest = |best: ReadError, next: ReadError| {
        if best.question.is_none() && next.line > best.line { next } else { best }
    };
    match faults.into_iter().reduce(furthest) {
        Some(fault) if found.is_empty() => Err(fault),
        _ => Ok(found),
    }
}

/// Tries the likely pairs of columns, so that nobody is asked to choose where no choice helps.
fn by_columns(read: Reader, start: &Attempt, open: &ReadError) -> Result<Vec<Attempt>> {
    let Some(preview) = open.preview() else { return Err(open.clone()) };
    let (pairs, mut found, mut first_fault) = (likely_pairs(preview), Vec::new(), None);
    for pair in &pairs {
        let mut trial = start.clone();
        trial.choices.columns = Some(pair.map(|column| (column + 1).to_string()));
        let [x, y] = pair.map(|column| names::title(&preview.names, column));
        trial.trial = Some(format!("x is {x}, y is {y}"));
        match explore(read, &trial) {
            Ok(attempts) => found.extend(attempts),
            Err(fault) => first_fault = first_fault.or(Some(fault)),
        }
    }
    let is_tried = |column: &usize| pairs.as_flattened().contains(column);
    let are_all = preview.numeric.len() < 2 || preview.numeric.iter().all(is_tried);
    if found.is_empty() && are_all {
        let fault = first_fault.filter(|_| start.choices.columns.is_none());
        return Err(ReadError { question: None, ..fault.unwrap_or_else(|| open.clone()) });
    }
    Ok(found)
}

/// The pairs of columns worth offering.
fn likely_pairs(Preview { names, numeric, .. }: &Preview) -> Vec<[usize; 2]> {
    let mut pairs = names::pairs(names);
    if pairs.is_empty() {
        pairs.extend(numeric.windows(2).map(|pair| [pair[0], pair[1]]));
        match numeric[..] {
            // Latitude often comes first, and a mesh may have y up.
            [first, second, third] => pairs.extend([[second, first], [first, third]]),
            // Surveyors write a point's number, its northing and then its easting.
            [_, second, third, _, ..] => pairs.insert(2, [third, second]),
            _ => {}
        }
    }
    pairs.into_iter().take(MOST_PAIRS).collect()
}

/// The question among these readings. Each is labelled by the answers that the others do not share.
fn ask(found: &[Attempt], open: Option<ReadError>) -> ReadError {
    let is_disputed = |doubt: &&Doubt| {
        let agrees = |other: &Attempt| other.doubts.iter().any(|d| d.answer == doubt.answer);
        found.len() == 1 || !found.iter().all(agrees)
    };
    let offer = |attempt: &Attempt| {
        let answers = attempt.doubts.iter().filter(is_disputed).map(|doubt| &*doubt.answer);
        let answers = attempt.trial.as_deref().into_iter().chain(answers);
        Offer::new(answers.collect::<Vec<_>>().join("; "), &attempt.reading.points)
    };
    let mut disputed = found.iter().flat_map(|attempt| &attempt.doubts).filter(is_disputed);
    let error = open.unwrap_or_else(|| match disputed.clone().next() {
        Some(doubt) => ReadError::at(doubt.line, &doubt.cause),
        None => ReadError::new("the file can be read in several ways"),
    });
    let decimal = disputed.any(|doubt| doubt.topic == Topic::Decimal);
    let columns = error.preview().cloned();
    error.asking(Question { offers: found.iter().map(offer).collect(), columns, decimal })
}
