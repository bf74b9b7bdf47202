//! The directions round a point, cut into 64 sectors. The nearest point of a sector spoils one
//! triangle of every long edge in the five sectors to each side.
//!
//! Sector 32 is centred on +x, and 0 and 64 are the two halves of the one on −x.

use std::ops::RangeInclusive;

use crate::geometry::Point;

/// The sectors that hold the points which the origin precedes.
pub const FORWARD: RangeInclusive<usize> = 16..=48;

/// A value for each sector. The size lets an index be masked, where a check would cost more.
pub type PerSector = [f32; 128];

/// A point k sectors away is at most φ = (k + 1) · 5.625° + 0.6° off, where 0.6° covers the errors
/// of [`position`]. It lies in the triangle of any edge longer than its distance times
/// cos φ + sin φ / tan(π/4.6). These are the squares of that, rounded up.
const REACH_FACTORS: [f32; 5] = [1.52, 1.76, 1.98, 2.17, 2.32];

/// The direction of a vector, in sectors. It grows with the angle and is within 0.22° of it.
#[inline(always)]
pub fn position(x: f32, y: f32) -> f32 {
    let tilt = (y.abs() - x.abs()) / (x.abs() + y.abs());
    let from_diagonal = tilt * (10.781 - 2.781 * tilt.abs());
    32.0 + (16.0 + (from_diagonal - 8.0) * 1.0_f32.copysign(x)).copysign(y)
}

/// The sector that a position is in, and how far it is from that sector's middle.
#[inline(always)]
pub fn nearest_sector(position: f32) -> (u32, f32) {
    // Adding this rounds to a whole number, which is then the low bits. A cast would not vectorise.
    const ROUNDER: f32 = 12_582_912.0;
    let rounded = position + ROUNDER;
    (rounded.to_bits() & 127, (position - (rounded - ROUNDER)).abs())
}

/// The sector of a vector of any size.
pub fn sector_of(Point { x, y }: Point) -> u32 {
    let size = x.abs() + y.abs();
    nearest_sector(position((x / size) as f32, (y / size) as f32)).0
}

/// From the squared distance of each sector's nearest point, the squared length past which every
/// edge in a sector fails the test.
pub fn reaches(nearest: &PerSector) -> PerSector {
    let least = |a: f32, b: f32| if a < b { a } else { b };
    let mut reaches = [0.0; 128];
    for sector in 8..56 {
        let (mut left, mut right) = (f32::INFINITY, f32::INFINITY);
        for (away, factor) in (1..).zip(REACH_FACTORS) {
            left = least(left, factor * nearest[sector + away]);
            right = least(right, factor * nearest[sector - away]);
        }
        reaches[sector] = if left > right { left } else { right };
    }
    reaches
}

#[cfg(test)]
mod tests;
