//! The faces that the fixed edges leave open.

mod splitter;

use splitter::Splitter;

use crate::geometry::{Edge, Graph, Point};
use crate::support::control::{Control, Poller, Stoppable};

/// One open face.
#[derive(Clone, Copy)]
pub struct Face<'a> {
    /// Directed edges with the face on their left, cycle after cycle, the outer one first. Corner
    /// i is at the start of edge i. A lone point p is the cycle `[p, p]`.
    pub boundary: &'a [Edge],
    /// The corner at which each hole's cycle starts.
    pub holes: &'a [u32],
    /// The open edges, as pairs of corners. A rare one may cross the boundary.
    pub chords: &'a [[u32; 2]],
}

impl Face<'_> {
    pub fn point_at(&self, corner: u32) -> u32 {
        self.boundary[corner as usize][0]
    }

    pub fn open_edges(&self) -> impl Iterator<Item = Edge> + '_ {
        self.chords.iter().map(|chord| chord.map(|corner| self.point_at(corner)))
    }

    /// How many open edges a triangulation of the face has, by Euler's formula.
    pub fn need(&self) -> usize {
        self.boundary.iter().filter(|[a, b]| a != b).count() + 3 * self.holes.len() - 3
    }
}

/// All open faces, in flat arrays.
#[derive(Default)]
pub struct Faces {
    boundary: Vec<Edge>,
    holes: Vec<u32>,
    chords: Vec<[u32; 2]>,
    ends: Vec<Ends>,
}

/// Where one face's part of each array ends.
#[derive(Clone, Copy, Default)]
struct Ends {
    boundary: u32,
    holes: u32,
    chords: u32,
}

impl Faces {
    /// The open edges of `graph` must include a triangulation of each face.
    pub fn split(points: &[Point], graph: &Graph, control: &Control) -> Stoppable<Self> {
        let mut splitter = Splitter::new(points, graph);
        let mut faces = Self::default();
        let mut poller = Poller::new(control);
        for point in 0..points.len() as u32 {
            for slot in graph.slots(point) {
                if !graph.link(slot).is_fixed() && !splitter.has_reached(slot) {
                    splitter.gather(point, slot, &mut poller)?;
                    splitter.emit(&mut faces, &mut poller)?;
                }
            }
        }
        Ok(faces)
    }

    pub fn len(&self) -> usize {
        self.ends.len()
    }

    pub fn get(&self, index: usize) -> Face<'_> {
        let start = if index == 0 { Ends::default() } else { self.ends[index - 1] };
        let end = self.ends[index];
        Face {
            boundary: &self.boundary[start.boundary as usize..end.boundary as usize],
            holes: &self.holes[start.holes as usize..end.holes as usize],
            chords: &self.chords[start.chords as usize..end.chords as usize],
        }
    }

    pub fn iter(&self) -> impl Iterator<Item = Face<'_>> {
        (0..self.len()).map(|index| self.get(index))
    }

    fn end_face(&mut self) {
        self.ends.push(Ends {
            boundary: self.boundary.len() as u32,
            holes: self.holes.len() as u32,
            chords: self.chords.len() as u32,
        });
    }
}
