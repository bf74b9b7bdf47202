//! Certificates of optimality: how they are made, and how they are checked.

pub mod certificate;
pub mod exhibit;
pub mod instance;
pub mod prover;
mod subproblem;
pub mod verify;
pub mod what_if;

use crate::geometry::{Coordinates, Projection, Shapes};
use crate::run::{Solution, Status};
use crate::support::Error;
use certificate::Certificate;
use prover::{Prover, Proving};
use verify::Verified;

/// Makes a certificate that an optimal solution of `points` is one, as JSON text.
///
/// `go_on` is told the share of the work that is done, many times a second, and stops it by
/// returning false.
///
/// ```
/// let kite = [[0.0, 0.0], [4.0, -3.0], [8.0, 0.0], [4.0, 3.0]];
/// let solution = mwt::solve(&kite, &mwt::Options::default())?;
/// let certificate = mwt::certify(&kite, &solution, |_done| true)?;
/// assert_eq!(mwt::verify(&certificate)?.weight, 26.0);
/// # Ok::<(), mwt::Error>(())
/// ```
///
/// # Errors
///
/// At once, if the solution is not an optimal one of these points, or more than 200 of them are
/// distinct. Later, if it is stopped or the certificate would pass 64 MB.
pub fn certify(
    points: &[[f64; 2]],
    solution: &Solution,
    go_on: impl FnMut(f64) -> bool,
) -> Result<String, Error> {
    certify_shapes(points, Shapes::NONE, solution, go_on)
}

pub fn certify_shapes(
    points: &[[f64; 2]],
    shapes: &Shapes,
    solution: &Solution,
    go_on: impl FnMut(f64) -> bool,
) -> Result<String, Error> {
    let metres = solution.map.map(|map| map.to_metres(points));
    certify_as_solved(metres.as_deref().unwrap_or(points), shapes, solution, go_on)
}

/// For points that lie on the solution's map already.
pub fn certify_as_solved(
    points: &[[f64; 2]],
    shapes: &Shapes,
    solution: &Solution,
    mut go_on: impl FnMut(f64) -> bool,
) -> Result<String, Error> {
    check_status(solution.status)?;
    let mut prover = Prover::new(points, shapes, &solution.edges)?;
    prover.map = solution.map;
    loop {
        match prover.advance()? {
            Proving::Done(json) => return Ok(json),
            Proving::Working(done) if go_on(done) => {}
            Proving::Working(_) => return Err(Error::Stopped),
        }
    }
}

/// Checks in exact arithmetic that a certificate's triangulation is a lightest one of its points
/// and shapes.
///
/// # Errors
///
/// [`Error::NotProof`], with the reason, if it does not show that.
pub fn verify(certificate: impl AsRef<[u8]>) -> Result<Verified, Error> {
    let certificate = Certificate::from_json(certificate.as_ref()).map_err(Error::NotProof)?;
    Ok(verify::check(&certificate).map_err(Error::NotProof)?.verified)
}

/// Like [`verify`], and checks that the certificate is about `points`, with no shapes. Their order
/// and repeats do not matter. If it names a map, they are longitudes and latitudes.
///
/// ```
/// let kite = [[0.0, 0.0], [4.0, -3.0], [8.0, 0.0], [4.0, 3.0]];
/// let solution = mwt::solve(&kite, &mwt::Options::default())?;
/// let certificate = mwt::certify(&kite, &solution, |_done| true)?;
/// assert!(mwt::verify_for(&certificate, &kite).is_ok());
/// assert!(mwt::verify_for(&certificate, &kite[..3]).is_err());
/// # Ok::<(), mwt::Error>(())
/// ```
///
/// # Errors
///
/// [`Error::NotProof`], with the reason, which may be a point that only one of them has.
pub fn verify_for(certificate: impl AsRef<[u8]>, points: &[[f64; 2]]) -> Result<Verified, Error> {
    verify_for_shapes(certificate.as_ref(), points, Shapes::NONE)
}

pub fn verify_for_shapes(
    json: &[u8],
    points: &[[f64; 2]],
    shapes: &Shapes,
) -> Result<Verified, Error> {
    let certificate = Certificate::from_json(json).map_err(Error::NotProof)?;
    let coordinates = certificate.map.map_or(Coordinates::Plane, |_| Coordinates::Lonlat);
    let map = coordinates.map(points, shapes).map_err(|why| Error::NotProof(why.to_string()))?;
    let metres = map.map(|map| map.to_metres(points));
    verify_as_solved(&certificate, metres.as_deref().unwrap_or(points), shapes, map)
}

/// For points that lie on their map already.
pub fn verify_as_solved(
    certificate: &Certificate,
    points: &[[f64; 2]],
    shapes: &Shapes,
    map: Option<Projection>,
) -> Result<Verified, Error> {
    if certificate.map != map {
        let name = |map: Projection| format!("on a map ({map})");
        let [own, given] =
            [certificate.map, map].map(|map| map.map_or("in the plane".into(), name));
        let why = format!("it is about other points: it lies {own}, and these lie {given}");
        return Err(Error::NotProof(why));
    }
    verify::check_subject(certificate, points, shapes).map_err(Error::NotProof)?;
    Ok(verify::check(certificate).map_err(Error::NotProof)?.verified)
}

pub fn check_status(status: Status) -> Result<(), Error> {
    let why = match status {
        Status::Optimal => return Ok(()),
        Status::Restricted => "there is no certificate under a length limit",
        Status::Stopped => "there is no certificate for a run that was stopped",
    };
    Err(Error::BadRequest(format!("{why}, as one proves that no triangulation at all is lighter")))
}

#[cfg(test)]
mod tests;
