//! An open cone of directions, tested exactly.

use super::TAN_BASE_ANGLE;
use crate::geometry::{KdNode, Point, TINY, orient};

/// The directions strictly between `from` and `to`, counter-clockwise.
#[derive(Clone, Copy)]
pub struct Cone {
    pub apex: Point,
    from: Point,
    to: Point,
    opening: Opening,
    /// The squared length past which every edge in the cone fails the test.
    pub reach_squared: f64,
}

#[derive(Clone, Copy, PartialEq)]
enum Opening {
    Convex,
    Reflex,
    /// Every direction but that of `from`, or every direction if `from` is the apex.
    Full,
}

impl Cone {
    #[inline(always)]
    pub fn new(apex: Point, from: Point, to: Point) -> Self {
        let opening = match orient(apex, from, to) {
            _ if from == to => Opening::Full,
            turn if turn > 0.0 => Opening::Convex,
            _ => Opening::Reflex,
        };
        let reach_squared = if opening == Opening::Convex {
            reach_squared(from - apex, to - apex)
        } else {
            f64::INFINITY
        };
        Self { apex, from, to, opening, reach_squared }
    }

    /// A cone within this one, which reaches no farther.
    #[inline(always)]
    pub fn part(&self, from: Point, to: Point) -> Self {
        let part = Self::new(self.apex, from, to);
        Self { reach_squared: part.reach_squared.min(self.reach_squared), ..part }
    }

    pub fn is_convex(&self) -> bool {
        self.opening == Opening::Convex
    }

    #[inline(always)]
    pub fn holds(&self, point: Point) -> bool {
        let Self { apex, from, to, opening, .. } = *self;
        match opening {
            Opening::Convex => orient(apex, from, point) > 0.0 && orient(apex, to, point) < 0.0,
            Opening::Reflex => orient(apex, from, point) > 0.0 || orient(apex, to, point) < 0.0,
            Opening::Full => {
                let is_opposite = from == apex || from.precedes(apex) != point.precedes(apex);
                point != apex && (is_opposite || orient(apex, from, point) != 0.0)
            }
        }
    }

    /// `past_from` and `before_to` tell whether a shape has a point on the inner side of each ray.
    #[inline(always)]
    fn may_meet(&self, past_from: impl Fn() -> bool, before_to: impl Fn() -> bool) -> bool {
        match self.opening {
            Opening::Convex => past_from() && before_to(),
            Opening::Reflex => past_from() || before_to(),
            Opening::Full => true,
        }
    }

    #[inline(always)]
    pub fn may_meet_box(&self, node: &KdNode) -> bool {
        // A box behind a narrow cone can reach past both its rays.
        let is_behind = |axis: fn(Point) -> f64| {
            let (apex, from, to) = (axis(self.apex), axis(self.from), axis(self.to));
            ((from >= apex) & (to >= apex) & (axis(node.high) <= apex))
                | ((from <= apex) & (to <= apex) & (axis(node.low) >= apex))
        };
        if self.opening == Opening::Convex
            && (is_behind(|point| point.x) | is_behind(|point| point.y))
        {
            return false;
        }
        // The corner that lies farthest to the left of the line from `a` to `b`.
        let leftmost = |a: Point, b: Point| Point {
            x: if b.y > a.y { node.low.x } else { node.high.x },
            y: if b.x > a.x { node.high.y } else { node.low.y },
        };
        self.may_meet(
            || orient(self.apex, self.from, leftmost(self.apex, self.from)) > 0.0,
            || orient(self.apex, self.to, leftmost(self.to, self.apex)) < 0.0,
        )
    }

    pub fn may_meet_hull(&self, corners: &[Point]) -> bool {
        self.may_meet(
            || corners.iter().any(|&corner| orient(self.apex, self.from, corner) > 0.0),
            || corners.iter().any(|&corner| orient(self.apex, self.to, corner) < 0.0),
        )
    }

    /// Whether it may hold a point that the apex precedes, in one of `sectors`. `rays` are the
    /// sectors of its own two.
    #[inline(always)]
    pub fn may_meet_sectors(&self, rays: [u32; 2], sectors: u64) -> bool {
        if self.opening != Opening::Convex {
            return true;
        }
        let (from, to) = (rays[0].clamp(1, 62), rays[1].clamp(1, 62));
        // One more on each side, for rounding.
        let (onwards, up_to) = (u64::MAX << (from - 1), u64::MAX >> (62 - to));
        let spanned = if from <= to + 1 { onwards & up_to } else { onwards | up_to };
        spanned & sectors != 0 && !(self.from.precedes(self.apex) && self.to.precedes(self.apex))
    }
}

/// The reach of a convex cone between two points, which are given as offsets from its apex.
fn reach_squared(from: Point, to: Point) -> f64 {
    let (along, across) = (from.dot(to), from.cross(to).abs());
    let nearer = from.dot(from).min(to.dot(to));
    if across >= TAN_BASE_ANGLE * along || nearer < TINY {
        return f64::INFINITY;
    }
    // A point at distance r and angle φ is in the triangle of any edge longer than
    // r (cos φ + sin φ / tan(π/4.6)). This is that, for the farther point and the whole angle.
    let extent = along + across / TAN_BASE_ANGLE;
    extent * extent / nearer * (1.0 + 1e-9)
}
