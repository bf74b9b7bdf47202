//! The model of Dantzig, Hoffman and Hu (1985): a variable for each empty triangle. Those left of an open
//! edge sum to the same as those right of it, and those on a boundary edge sum to 1.

use super::region::EmptyTriangle;
use super::{Model, Region};
use crate::geometry::{flip_shortens, length};
use crate::lp::{Relation, Row};
use crate::reduce::Patch;
use crate::support::control::{Control, Poller, Stoppable};

impl Model {
    /// With `locally_minimal`, the LMT-skeleton's argument also drops triangles.
    pub fn of_triangles(
        patch: &Patch,
        locally_minimal: bool,
        control: &Control,
    ) -> Stoppable<Self> {
        let (region, mut poller) = (Region::of(patch), Poller::new(control));
        let mut cells = region.empty_triangles(&|_| true, Self::MAX_TRIANGLES, &mut poller)?;
        while locally_minimal && drop_flippable(patch, &mut cells, &mut poller)? {}
        Ok(Self::of_listed_triangles(region, &cells))
    }

    /// With every empty triangle, however many they are.
    pub fn of_all_triangles(region: Region) -> Self {
        let control = Control::default();
        let cells = region.empty_triangles(&|_| true, usize::MAX, &mut Poller::new(&control));
        Self::of_listed_triangles(region, &cells.expect("nothing stops this listing"))
    }

    /// A triangle costs half of each of its open sides.
    fn of_listed_triangles(region: Region, cells: &[EmptyTriangle]) -> Self {
        let open = region.edges.len();
        let lengths: Vec<f64> =
            region.edges.iter().map(|&edge| length(region.points, edge)).collect();
        let row = |rhs: f64| Row { terms: Vec::new(), relation: Relation::Equal, rhs };
        let mut rows = vec![row(0.0); open];
        rows.resize(open + region.boundary.len(), row(1.0));
        let mut costs = vec![0.0; cells.len()];
        let mut columns_of = vec![Vec::new(); open];
        for (column, cell) in cells.iter().enumerate() {
            for side in cell.sides {
                if side >= 2 * open {
                    rows[side - open].terms.push((column, 1.0));
                    continue;
                }
                costs[column] += lengths[side / 2] / 2.0;
                let is_left = side % 2 == 0;
                rows[side / 2].terms.push((column, if is_left { 1.0 } else { -1.0 }));
                if is_left {
                    columns_of[side / 2].push(column);
                }
            }
        }
        let named = rows.into_iter().zip(region.edges.iter().chain(region.boundary).copied());
        let (rows, row_edges) =
            named.filter(|(row, _)| !row.terms.is_empty() || row.rhs != 0.0).unzip();
        let triangles = cells.iter().map(|cell| cell.corners).collect();
        Self { costs, rows, triangles, row_edges, is_large: false, columns_of }
    }
}

/// Drops each triangle with an open side that a flip would shorten, whatever lies beyond it.
/// Returns whether there was any.
fn drop_flippable(
    patch: &Patch,
    cells: &mut Vec<EmptyTriangle>,
    poller: &mut Poller,
) -> Stoppable<bool> {
    let at = |point: u32| patch.points[point as usize];
    let mut apexes = vec![Vec::new(); 2 * patch.edges.len() + patch.boundary.len()];
    for cell in cells.iter() {
        (0..3).for_each(|corner| apexes[cell.sides[corner]].push(at(cell.corners[corner])));
    }
    let mut kept = Vec::with_capacity(cells.len());
    for &cell in cells.iter() {
        poller.poll(patch.points.len())?;
        let can_stay = |(corner, side): (u32, usize)| {
            side >= 2 * patch.edges.len() || {
                let edge = patch.ends(side as u32 / 2);
                apexes[side ^ 1].iter().any(|&beyond| !flip_shortens(edge, [at(corner), beyond]))
            }
        };
        if cell.corners.into_iter().zip(cell.sides).all(can_stay) {
            kept.push(cell);
        }
    }
    let has_dropped = kept.len() < cells.len();
    *cells = kept;
    Ok(has_dropped)
}
