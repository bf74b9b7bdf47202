//! The order and form of a work's fields. The tables that it indexes may only grow at their ends.
//!
//! Version 2 differs from 1 in its moves alone: their type is a number, and a cut has its kind.
//! Version 3 adds the cut choice and the branching rule to the settings, and shapes at the end.
//! Version 4 gives a move its round's bound, a lift an edge, and the position its stop. It has
//! neither the page's defaults nor a face's boundary. It ends with any attributes, as JSON.

use super::bits::{BitReader, BitWriter};
use super::code::Version;
use super::{Landmark, Work, WorkPosition, WorkSettings, WorkState, coordinates};
use crate::cuts::{CutChoice, CutFamily};
use crate::cuts::{CutKind, Proposal, ProposedCut};
use crate::geometry::Shapes;
use crate::io::attributes::Attributes;
use crate::io::read::limits::MAX_POINTS;
use crate::learner::replay::Move;
use crate::learner::{Action, FaceName};
use crate::run::Method;
use crate::run::Skeleton;
use crate::search::{BranchingRule, NodeOrder};

const STEP_KINDS: &[&str] = &[
    "start",
    "reduction",
    "split",
    "polygons",
    "round",
    "chosen",
    "branch",
    "prune",
    "incumbent",
    "done",
    "lift",
    "recurrence",
];

pub fn write(Work { points, state }: &Work) -> Vec<u64> {
    let mut out = BitWriter::default();
    out.number(points.len() as u64);
    for axis in 0..2 {
        coordinates::write(&mut out, &points.iter().map(|point| point[axis]).collect::<Vec<_>>());
    }
    write_settings(&mut out, &state.settings);
    out.list(&state.moves, write_move);
    write_position(&mut out, &state.position);
    write_shapes(&mut out, &state.shapes);
    if !state.attributes.is_empty() {
        let json = serde_json::to_vec(&state.attributes).expect("its keys are all text");
        out.list(&json, |out, &byte| out.bits(byte.into(), 8));
    }
    out.words
}

pub fn read(version: Version, words: &[u64]) -> Option<Work> {
    let from = &mut BitReader::new(words);
    let count = from.number().filter(|&count| count <= MAX_POINTS)?;
    let (xs, ys) = (coordinates::read(from, count)?, coordinates::read(from, count)?);
    let is_early = version < Version::Four;
    let mut settings = read_settings(from, version)?;
    let defaults = if is_early { Some(read_settings(from, version)?) } else { None };
    let moves = from.list(|from| read_move(from, version))?;
    let face = if is_early { read_face(from, count)? } else { Vec::new() };
    let position = read_position(from, version)?;
    let mut shapes =
        if version >= Version::Three { read_shapes(from, count)? } else { Shapes::default() };
    if !face.is_empty() && shapes.is_empty() {
        // A face was solved with no skeleton, whatever the settings said.
        (shapes, settings.skeleton) = (Shapes::of_face(&face), Some(Skeleton::None));
    }
    let points = xs.into_iter().zip(ys).map(<[f64; 2]>::from).collect();
    let has_none = is_early || from.is_finished();
    let attributes = if has_none { Attributes::default() } else { read_attributes(from)? };
    let state = WorkState { settings, defaults, moves, position, shapes, attributes };
    from.is_finished().then_some(Work { points, state })
}

fn read_attributes(from: &mut BitReader) -> Option<Attributes> {
    serde_json::from_slice(&from.list(|from| Some(from.bits(8)? as u8))?).ok()
}

/// The directed boundary edges of work that was one face of a larger set.
fn read_face(from: &mut BitReader, point_count: usize) -> Option<Vec<[u32; 2]>> {
    let ends = from.list(|from| from.number().filter(|&end| (end as usize) < point_count))?;
    let (edges, odd) = ends.as_chunks();
    odd.is_empty().then(|| edges.to_vec())
}

fn write_settings(out: &mut BitWriter, settings: &WorkSettings) {
    out.option(settings.method, |out, method| out.choice(Method::ALL, &method));
    out.option(settings.skeleton, |out, skeleton| out.choice(Skeleton::ALL, &skeleton));
    out.option(settings.cuts.as_deref(), |out, cuts| {
        out.list(cuts, |out, family| out.choice(CutFamily::ALL, family))
    });
    out.option(settings.cuts_per_round, BitWriter::number);
    out.option(settings.node_order, |out, order| out.choice(NodeOrder::ALL, &order));
    out.option(settings.packing, BitWriter::flag);
    out.option(settings.length_limit, BitWriter::float);
    out.option(settings.cut_choice, |out, choice| out.choice(CutChoice::ALL, &choice));
    out.option(settings.branching, |out, rule| out.choice(BranchingRule::ALL, &rule));
}

fn read_settings(from: &mut BitReader, version: Version) -> Option<WorkSettings> {
    let mut settings = WorkSettings {
        method: from.option(|from| from.choice(Method::ALL))?,
        skeleton: from.option(|from| from.choice(Skeleton::ALL))?,
        cuts: from.option(|from| from.list(|from| from.choice(CutFamily::ALL)))?,
        cuts_per_round: from.option(BitReader::number)?,
        node_order: from.option(|from| from.choice(NodeOrder::ALL))?,
        packing: from.option(BitReader::flag)?,
        length_limit: from.option(BitReader::float)?,
        ..WorkSettings::default()
    };
    if version >= Version::Three {
        settings.cut_choice = from.option(|from| from.choice(CutChoice::ALL))?;
        settings.branching = from.option(|from| from.choice(BranchingRule::ALL))?;
    }
    Some(settings)
}

/// A corner mostly follows the one before it, which takes one bit to say.
fn write_shapes(out: &mut BitWriter, shapes: &Shapes) {
    let mut expected = 0;
    let mut write_corner = |out: &mut BitWriter, &corner: &u32| {
        out.option((corner != expected).then_some(corner), BitWriter::number);
        expected = corner.wrapping_add(1);
    };
    out.list(&shapes.polygons, |out, rings| {
        out.list(rings, |out, ring| out.list(ring, &mut write_corner));
    });
    out.list(&shapes.segments, write_edge);
}

fn read_shapes(from: &mut BitReader, point_count: usize) -> Option<Shapes> {
    let mut expected = 0_u32;
    let mut read_corner = |from: &mut BitReader| {
        let corner = from.option(BitReader::number)?.unwrap_or(expected);
        expected = corner.checked_add(1)?;
        Some(corner)
    };
    let polygons = from.list(|from| from.list(|from| from.list(&mut read_corner)))?;
    let shapes = Shapes { polygons, segments: from.list(read_edge)? };
    let is_whole =
        shapes.sides().flat_map(|(side, _)| side).all(|end| (end as usize) < point_count);
    is_whole.then_some(shapes)
}

fn write_edge(out: &mut BitWriter, edge: &[u32; 2]) {
    edge.iter().for_each(|&point| out.number(point));
}

fn read_edge(from: &mut BitReader) -> Option<[u32; 2]> {
    Some([from.number()?, from.number()?])
}

fn write_move(out: &mut BitWriter, Move { step, bound, action }: &Move) {
    out.number(*step);
    out.option(*bound, BitWriter::float);
    match action {
        Action::Cuts(choices) => {
            out.number(0_u32);
            out.list(choices, write_cut);
        }
        Action::Branch(edge) => {
            out.number(1_u32);
            write_edge(out, edge);
        }
        Action::Lift(FaceName::Number(face)) => {
            out.number(2_u32);
            out.number(*face);
        }
        Action::Lift(FaceName::Edge(edge)) => {
            out.number(3_u32);
            write_edge(out, edge);
        }
    }
}

fn read_move(from: &mut BitReader, version: Version) -> Option<Move> {
    let step = from.number()?;
    let bound = if version >= Version::Four { from.option(BitReader::float)? } else { None };
    let action = match if version == Version::One { from.bits(1)? } else { from.number()? } {
        0 => Action::Cuts(from.list(|from| read_cut(from, version))?),
        1 => Action::Branch(read_edge(from)?),
        2 => Action::Lift(FaceName::Number(from.number()?)),
        3 => Action::Lift(FaceName::Edge(read_edge(from)?)),
        _ => return None,
    };
    Some(Move { step, bound, action })
}

fn write_cut(out: &mut BitWriter, ProposedCut { proposal, kind }: &ProposedCut) {
    out.flag(matches!(proposal, Proposal::Edges(_)));
    match proposal {
        Proposal::Edges(edges) => out.list(edges, write_edge),
        Proposal::Points(points) => out.list(points, |out, &point| out.number(point)),
    }
    out.option(*kind, |out, kind| out.choice(CutKind::ALL, &kind));
}

fn read_cut(from: &mut BitReader, version: Version) -> Option<ProposedCut> {
    let proposal = match from.flag()? {
        true => Proposal::Edges(from.list(read_edge)?),
        false => Proposal::Points(from.list(BitReader::number)?),
    };
    let kind = match version {
        Version::One => None,
        _ => from.option(|from| from.choice(CutKind::ALL))?,
    };
    Some(ProposedCut { proposal, kind })
}

fn write_position(out: &mut BitWriter, position: &WorkPosition) {
    match position {
        WorkPosition::FirstRound => out.bits(0, 2),
        WorkPosition::End => out.bits(1, 2),
        WorkPosition::At(landmark) => {
            out.bits(2, 2);
            out.number(landmark.index);
            out.choice(STEP_KINDS, &landmark.kind.as_str());
            out.float(landmark.bound);
            out.bits(u64::from(landmark.digest), 16);
            out.flag(landmark.is_applied);
        }
    }
}

fn read_position(from: &mut BitReader, version: Version) -> Option<WorkPosition> {
    match from.bits(2)? {
        0 => Some(WorkPosition::FirstRound),
        1 => Some(WorkPosition::End),
        2 => Some(WorkPosition::At(Landmark {
            index: from.number()?,
            // A kind of step that this version lacks only makes the landmark less sharp.
            kind: STEP_KINDS.get(from.number::<usize>()?).copied().unwrap_or("").to_owned(),
            bound: from.float()?,
            digest: from.bits(16)? as u16,
            is_applied: version >= Version::Four && from.flag()?,
        })),
        _ => None,
    }
}
