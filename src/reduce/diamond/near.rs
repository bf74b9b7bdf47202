//! The diamond test for edges shorter than a vicinity's radius, which is 1 here.
//! The loops are written so that the compiler turns them into vector instructions.

use super::TAN_BASE_ANGLE;
use super::sectors::{self, FORWARD, PerSector};
use super::vicinity::Vicinity;
use crate::geometry::{Edge, Point, on_segment};

/// The direction to a nearer point is too blurred. To this one it is off by 0.002 sectors at most.
const MIN_DISTANCE: f32 = 2e-3;
/// A point nearer to its sector's edge could be on the wrong side of an edge in the next sector.
const SURE_OFFSET: f32 = 0.49;
/// More than the error of any product of two offsets.
const DOUBT: f32 = 4e-6;
const LANES: usize = 8;

/// What is left for the far search from one point.
pub struct Known<'a> {
    /// A bit for each sector in which a longer edge may pass.
    pub open_sectors: u64,
    /// Every shorter edge has been dealt with.
    pub radius_squared: f64,
    /// Nearby points, among them all within the radius in or next to an open sector.
    pub points: &'a [u32],
}

const NOTHING: Known = Known { open_sectors: u64::MAX, radius_squared: 0.0, points: &[] };

#[derive(Default)]
pub struct Search {
    // For each point of the vicinity.
    sectors: Vec<u32>,
    squares: Vec<f32>,
    sure_squares: Vec<f32>,
    // For each point within its sector's reach or a neighbouring sector's.
    kept: Vec<u32>,
    indices: Vec<u32>,
    xs: Vec<f32>,
    ys: Vec<f32>,
}

impl Search {
    /// Adds the short edges from `origin`, a point of the vicinity's leaf, to points it precedes.
    pub fn edges_from(
        &mut self,
        points: &[Point],
        vicinity: &mut Vicinity,
        origin: u32,
        edges: &mut Vec<Edge>,
    ) -> Known<'_> {
        let Some(own) = vicinity.indices.first().map(|first| (origin - first) as usize) else {
            return NOTHING;
        };
        let (x, y) = (vicinity.xs[own], vicinity.ys[own]);
        // Moving the origin out of the way spares every loop a test for it.
        vicinity.xs[own] = -100.0;
        let reaches = sectors::reaches(&self.survey(vicinity, x, y));
        vicinity.xs[own] = x;
        if !self.keep_within(&reaches, vicinity, x, y) {
            return NOTHING;
        }

        let from = points[origin as usize];
        let radius_squared = 0.999 * vicinity.radius * vicinity.radius;
        for (place, (&kept, &end)) in self.kept.iter().zip(&self.indices).enumerate() {
            let (sector, square) = (self.sectors[kept as usize], self.squares[kept as usize]);
            let to = points[end as usize];
            let is_in_reach = (square <= reaches[sector as usize & 127])
                & (to.distance_squared(from) < radius_squared);
            if !(is_in_reach & from.precedes(to)) {
                continue;
            }
            let [left, right, in_line] = self.count_in_triangles(self.xs[place], self.ys[place]);
            // The edge's own end is always in line with it.
            let runs_through_a_point = in_line > 1
                && self.indices.iter().any(|&other| on_segment([from, to], points[other as usize]));
            if (left == 0 || right == 0) && !runs_through_a_point {
                edges.push([origin, end]);
            }
        }
        let open_sectors = FORWARD.fold(0, |open, s| open | u64::from(reaches[s] > 0.99) << s);
        Known { open_sectors, radius_squared, points: &self.indices }
    }

    /// Finds each point's sector and squared distance, and returns the least for each sector.
    fn survey(&mut self, vicinity: &Vicinity, origin_x: f32, origin_y: f32) -> PerSector {
        let count = vicinity.xs.len();
        self.sectors.resize(count, 0);
        self.squares.resize(count, 0.0);
        self.sure_squares.resize(count, 0.0);
        let results = self.sectors.iter_mut().zip(&mut self.squares).zip(&mut self.sure_squares);
        for (((sector, square), sure_square), (x, y)) in
            results.zip(vicinity.xs.iter().zip(&vicinity.ys))
        {
            let (x, y) = (x - origin_x, y - origin_y);
            let offset;
            (*sector, offset) = sectors::nearest_sector(sectors::position(x, y));
            *square = x * x + y * y;
            *sure_square = if offset < SURE_OFFSET { *square } else { f32::INFINITY };
        }
        let mut nearest = [f32::INFINITY; 128];
        for (&sector, &square) in self.sectors.iter().zip(&self.sure_squares) {
            let least = &mut nearest[sector as usize & 127];
            *least = if square < *least { square } else { *least };
        }
        nearest
    }

    /// Keeps the points that may end an edge, and any that such an edge may run through, whose
    /// sector may have been rounded the other way. Returns whether all are clear of the origin.
    fn keep_within(&mut self, reaches: &PerSector, vicinity: &Vicinity, x: f32, y: f32) -> bool {
        let most = |a: f32, b: f32| if a > b { a } else { b };
        let mut limits = [MIN_DISTANCE * MIN_DISTANCE; 128];
        for sector in 8..56 {
            let widest = most(most(reaches[sector - 1], reaches[sector + 1]), reaches[sector]);
            limits[sector] = most(limits[sector], if widest < 0.99 { 1.001 * widest } else { 1.0 });
        }
        self.kept.resize(self.sectors.len(), 0);
        let mut count = 0;
        for (place, (&sector, &square)) in self.sectors.iter().zip(&self.squares).enumerate() {
            self.kept[count] = place as u32;
            count += usize::from(square <= limits[sector as usize & 127]);
        }
        self.kept.truncate(count);

        let places = self.kept.iter().map(|&place| place as usize);
        self.indices.clear();
        self.indices.extend(places.clone().map(|place| vicinity.indices[place]));
        for (offsets, all, origin) in
            [(&mut self.xs, &vicinity.xs, x), (&mut self.ys, &vicinity.ys, y)]
        {
            offsets.clear();
            offsets.extend(places.clone().map(|place| all[place] - origin));
            offsets.resize(count.next_multiple_of(LANES), -100.0);
        }
        places.into_iter().all(|place| self.squares[place] > MIN_DISTANCE * MIN_DISTANCE)
    }

    /// How many kept points are surely in the left triangle of an edge, surely in the right one,
    /// and perhaps on the edge.
    #[inline(always)]
    fn count_in_triangles(&self, edge_x: f32, edge_y: f32) -> [u32; 3] {
        let square = edge_x * edge_x + edge_y * edge_y;
        let mut counts = [0; 3];
        for (x, y) in self.xs.iter().zip(&self.ys) {
            let (along, across) = (edge_x * x + edge_y * y, edge_x * y - edge_y * x);
            let from_nearer_end = if along < square - along { along } else { square - along };
            let is_inside = across.abs() + DOUBT < TAN_BASE_ANGLE as f32 * from_nearer_end;
            counts[0] += u32::from(is_inside & (across > DOUBT));
            counts[1] += u32::from(is_inside & (across < -DOUBT));
            counts[2] += u32::from((across.abs() <= DOUBT) & (from_nearer_end > -DOUBT));
        }
        counts
    }
}
