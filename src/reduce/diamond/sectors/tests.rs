use std::f64::consts::PI;

use super::*;

#[test]
fn positions_follow_the_angle() {
    let mut before = 0.0;
    for degrees in (-1799..1800).map(|tenths| f64::from(tenths) / 10.0) {
        let (y, x) = degrees.to_radians().sin_cos();
        let position = f64::from(positions(all(x as f32), all(y as f32)).to_array()[0]);
        assert!(position > before && ((position - 32.0) * 5.625 - degrees).abs() < 0.22);
        before = position;
    }
}

#[test]
fn reach_factors_leave_room_for_rounding() {
    for (away, factor) in (1..).zip(REACH_FACTORS) {
        let angle = (f64::from(away + 1) * 5.625 + 0.6).to_radians();
        let needed = (angle.cos() + angle.sin() / (PI / 4.6).tan()).powi(2);
        assert!(angle < PI / 4.6 && f64::from(factor) > needed * 1.001, "{needed}");
    }
}
