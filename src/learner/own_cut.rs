//! Judges a cut that a caller's code made up: any edges, and any right side.

use serde::{Deserialize, Serialize};

use super::judge::{Judgement, judge, locate};
use crate::cuts::{Cut, CutKind, Proposal, ProposedCut, Sense, TOLERANCE, largest_packing};
use crate::geometry::{Edge, SiteEdge, crosses, on_segment, sorted};
use crate::run::SearchView;
use crate::support::{Error, Order};

/// A cut that a separator returns: one of its own, or one of those on offer.
#[derive(Clone, Debug, PartialEq, Deserialize)]
pub struct OwnCut {
    edges: Vec<Edge>,
    rhs: f64,
    /// A cut on offer has these too.
    sense: Option<Sense>,
    proposal: Option<Proposal>,
    kind: Option<CutKind>,
}

impl OwnCut {
    /// The x of these edges sum to at most `rhs`. An edge that is listed twice counts once.
    pub fn at_most(edges: impl IntoIterator<Item = [u32; 2]>, rhs: u32) -> Self {
        let edges = edges.into_iter().collect();
        Self { edges, rhs: rhs.into(), sense: None, proposal: None, kind: None }
    }

    fn is_same_as(&self, cut: &Cut) -> bool {
        let sense = self.sense.unwrap_or(Sense::AtMost);
        (&self.edges, sense, self.rhs) == (&cut.edges, cut.sense, cut.rhs.into())
    }
}

impl From<Cut> for OwnCut {
    fn from(Cut { reason, edges, sense, rhs, proposal, .. }: Cut) -> Self {
        let kind = Some(reason.kind());
        Self { edges, rhs: rhs.into(), sense: Some(sense), proposal: Some(proposal), kind }
    }
}

/// Why a callback's answer is not followed.
#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Refusal {
    pub why: String,
    /// Of a false cut: more of its edges than its right side, no two of which cross.
    pub witness: Option<Vec<[u32; 2]>>,
}

impl<Why: ToString> From<Why> for Refusal {
    fn from(why: Why) -> Self {
        Self { why: why.to_string(), witness: None }
    }
}

/// The rows that the cut comes to: one for each face whose part of it x violates. Each is the
/// judge's own reading of those edges, so nothing that the caller claims gets into an LP.
pub fn judge_own(view: &SearchView, own: &OwnCut) -> Result<Vec<Cut>, Refusal> {
    if let Some(proposal) = &own.proposal
        && let Ok(Some(offered)) = violated(view, proposal.clone(), own.kind)
        && own.is_same_as(&offered)
    {
        return Ok(vec![offered]);
    }
    if own.sense == Some(Sense::AtLeast) {
        return Err("a cut must say \"at most\", unless it is one of those on offer".into());
    }
    let edges = usable_edges(view, &own.edges)?;
    check_validity(view, &edges, own.rhs)?;
    let values = view.edge_values().into_iter();
    let terms = values.filter(|(edge, _)| edges.binary_search(&sorted(*edge)).is_ok());
    let lhs = terms.fold(0.0, |sum, (_, value)| sum + value);

    // No edge crosses one of another face, so if x breaks the sum, it breaks some face's part.
    let mut open: Vec<_> = edges.iter().filter_map(|&edge| locate(view, edge)).collect();
    open.order_by(Ord::cmp);
    let mut rows = Vec::new();
    for part in open.chunk_by(|a, b| a.0 == b.0) {
        let named = |&(tree, edge): &(usize, u32)| view.open_edge(&view.forest.trees[tree], edge);
        rows.extend(plainest_reading(view, &Proposal::Edges(part.iter().map(named).collect()))?);
    }
    if lhs <= own.rhs + TOLERANCE || rows.is_empty() {
        let (lhs, rhs) = ((lhs * 1e6).round() / 1e6, own.rhs);
        return Err(
            format!("a cut is valid but not violated: its x sum to {lhs}, against {rhs}").into()
        );
    }
    Ok(rows)
}

/// Each edge once, in order, and none that runs through a point: no triangulation has those.
fn usable_edges(view: &SearchView, edges: &[Edge]) -> Result<Vec<SiteEdge>, Refusal> {
    if let Some([point, _]) = edges.iter().find(|[a, b]| a == b) {
        return Err(format!("[{point}, {point}] is no edge").into());
    }
    let mut edges: Vec<_> = view.sites.resolve_edges(edges)?.into_iter().map(sorted).collect();
    edges.sort_unstable();
    edges.dedup();
    let points = &view.sites.points;
    edges.retain(|&edge| !points.iter().any(|&point| on_segment(view.sites.ends(edge), point)));
    Ok(edges)
}

/// Edges that do not cross are part of some triangulation. So the cut holds for all triangulations
/// if and only if no more than `rhs` of its edges fit without crossing.
fn check_validity(view: &SearchView, edges: &[SiteEdge], rhs: f64) -> Result<(), Refusal> {
    let ends = |at: u32| view.sites.ends(edges[at as usize]);
    let count = edges.len();
    let Some(packing) =
        largest_packing((0..count as u32).collect(), |a, b| crosses(ends(a), ends(b)))
    else {
        return Err(format!("a cut of {count} edges is too large to judge").into());
    };
    if packing.len() as f64 <= rhs {
        return Ok(());
    }
    let witness = view.sites.input_edges(packing.iter().map(|&at| edges[at as usize]));
    let why = format!(
        "a cut is false: it allows {rhs} of its edges, but {} fit without crossing: {witness:?}",
        witness.len()
    );
    Err(Refusal { why, witness: Some(witness) })
}

/// The rank cut on these edges, if x violates it, as a clique or an odd cycle where it is one.
fn plainest_reading(view: &SearchView, edges: &Proposal) -> Result<Option<Cut>, Error> {
    let read = |kind| violated(view, edges.clone(), Some(kind));
    let Some(rank) = read(CutKind::Rank)? else { return Ok(None) };
    let named = [read(CutKind::Clique)?, read(CutKind::OddCycle)?];
    Ok(named.into_iter().flatten().find(|cut| cut.rhs == rank.rhs).or(Some(rank)))
}

fn violated(
    view: &SearchView,
    proposal: Proposal,
    kind: Option<CutKind>,
) -> Result<Option<Cut>, Error> {
    let judgement = judge(view, &ProposedCut { proposal, kind })?;
    Ok(if let Judgement::Useful { cut, .. } = judgement { Some(cut) } else { None })
}
