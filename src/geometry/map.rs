//! The map on which longitude and latitude are measured and drawn, in metres.
//!
//! It is the equirectangular map that is true at the middle latitude. That only scales the two axes,
//! so lines stay lines, and a triangulation on the map is one in degrees too.

use std::fmt;

use serde::{Deserialize, Serialize};

use super::Shapes;
use crate::support::Error;

/// WGS 84's equatorial radius in metres, and its squared eccentricity.
const RADIUS: f64 = 6_378_137.0;
const ECCENTRICITY_SQUARED: f64 = 0.006_694_379_990_14;
/// The scales leave this many bits unused, so that their products with whole or half degrees are
/// exact, and a grid's points stay in line. That changes a length by under 2e-12 of it.
const SPARE_BITS: u32 = 13;

/// What x and y are.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Coordinates {
    /// Lengths, in one unit.
    #[default]
    Plane,
    /// Longitude and latitude, in degrees. Lengths are then metres on a [`Projection`].
    Lonlat,
}

impl Coordinates {
    pub(crate) const ALL: &[Self] = &[Self::Plane, Self::Lonlat];

    /// The map for these points, if they need one.
    pub(crate) fn map(
        self,
        points: &[[f64; 2]],
        shapes: &Shapes,
    ) -> Result<Option<Projection>, Error> {
        (self == Self::Lonlat).then(|| Projection::fitted(points, shapes)).transpose()
    }
}

/// An equirectangular map of the WGS 84 ellipsoid, in metres.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(tag = "projection", rename = "equirectangular")]
#[non_exhaustive]
pub struct Projection {
    /// The latitude at which lengths are true, in degrees.
    pub true_latitude: f64,
    /// Longitudes west of this gain 360°, so that a set across the 180th meridian stays whole.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub seam: Option<f64>,
}

impl Projection {
    fn fitted(points: &[[f64; 2]], shapes: &Shapes) -> Result<Self, Error> {
        if let Some([x, y]) = points.iter().find(|point| !is_on_earth(point)) {
            return Err(Error::OutOfRange(format!(
                "({x}, {y}) is no longitude and latitude, which lie within ±360 and ±90"
            )));
        }
        let (south, north) = range(points.iter().map(|point| point[1]));
        Ok(Self { true_latitude: (south + north) / 2.0, seam: seam(points, shapes) })
    }

    /// Where longitudes and latitudes lie on the map, in metres.
    ///
    /// ```
    /// let oslo = [[10.6, 59.85], [10.8, 59.85], [10.7, 59.95]];
    /// let mut options = mwt::Options::default();
    /// options.coordinates = mwt::Coordinates::Lonlat;
    /// let metres = mwt::solve(&oslo, &options)?.map.unwrap().to_metres(&oslo);
    /// assert_eq!((metres[1][0] - metres[0][0]).round(), 11_194.0);
    /// # Ok::<(), mwt::Error>(())
    /// ```
    pub fn to_metres(&self, degrees: &[[f64; 2]]) -> Vec<[f64; 2]> {
        let scales = self.metres_per_degree();
        degrees.iter().map(|&point| self.place(point, scales)).collect()
    }

    /// The way back. Rounding makes it ambiguous, so each point takes its entry in `likely` if that
    /// lies at its place, or else twelve decimals if those do.
    pub(crate) fn to_degrees(self, metres: &[[f64; 2]], likely: &[[f64; 2]]) -> Vec<[f64; 2]> {
        let scales = self.metres_per_degree();
        let back = |(index, &[x, y]): (usize, &[f64; 2])| {
            let east = x / scales[0];
            let is_past_180 = self.seam.is_some_and(|seam| east > 180.0 && east - 360.0 < seam);
            let plain = [if is_past_180 { east - 360.0 } else { east }, y / scales[1]];
            let short = plain.map(|angle| (angle * 1e12).round() / 1e12);
            let mut guesses = likely.get(index).copied().into_iter().chain([short]);
            guesses.find(|&guess| self.place(guess, scales) == [x, y]).unwrap_or(plain)
        };
        metres.iter().enumerate().map(back).collect()
    }

    fn place(&self, [east, north]: [f64; 2], scales: [f64; 2]) -> [f64; 2] {
        [past_seam(east, self.seam) * scales[0], north * scales[1]]
    }

    /// Eastwards and northwards. The cosine is `libm`'s, which is the same on every platform.
    fn metres_per_degree(&self) -> [f64; 2] {
        let (sin, cos) = libm::sincos(self.true_latitude.to_radians());
        let w = 1.0 - ECCENTRICITY_SQUARED * sin * sin;
        let radii = [cos, (1.0 - ECCENTRICITY_SQUARED) / w].map(|share| share * RADIUS / w.sqrt());
        radii
            .map(|radius| f64::from_bits(radius.to_radians().to_bits() >> SPARE_BITS << SPARE_BITS))
    }
}

impl fmt::Display for Projection {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let side = if self.true_latitude < 0.0 { 'S' } else { 'N' };
        write!(out, "equirectangular, true at {:.2}° {side}", self.true_latitude.abs())
    }
}

pub fn is_on_earth([east, north]: &[f64; 2]) -> bool {
    east.abs() < 360.001 && north.abs() < 90.001
}

/// The least value and the greatest.
pub fn range(values: impl Iterator<Item = f64>) -> (f64, f64) {
    let widen = |(least, most): (f64, f64), value: f64| (least.min(value), most.max(value));
    values.fold((f64::INFINITY, f64::NEG_INFINITY), widen)
}

fn past_seam(longitude: f64, seam: Option<f64>) -> f64 {
    if seam.is_some_and(|seam| longitude < seam) { longitude + 360.0 } else { longitude }
}

/// A longitude in an empty arc of over 180°, unless the shapes are meant to run across that.
fn seam(points: &[[f64; 2]], shapes: &Shapes) -> Option<f64> {
    let longitudes = || points.iter().map(|point| point[0]);
    let (west, east) = range(longitudes());
    // So wide an arc holds the middle of the range.
    let middle = (west + east) / 2.0;
    let (_, arc_start) = range(longitudes().filter(|&longitude| longitude < middle));
    let (arc_end, _) = range(longitudes().filter(|&longitude| longitude >= middle));
    let seam = (west < east && arc_end - arc_start > 180.0).then_some(middle);
    let is_meant_long = |(side, _): ([u32; 2], _)| {
        let [Some([a, _]), Some([b, _])] = side.map(|end| points.get(end as usize)) else {
            return false;
        };
        let turned = (past_seam(*a, seam) - past_seam(*b, seam)).abs();
        (*a < middle) != (*b < middle) && (turned > 90.0 || (a - b).abs() >= 360.0)
    };
    seam.filter(|_| !shapes.sides().any(is_meant_long))
}

#[cfg(test)]
mod tests;
