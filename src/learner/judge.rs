//! Works out which cut, if any, a learner's selection stands for.

use crate::cuts::{
    Cut, CutFamily, CutKind, Inequality, Interpretation, Proposal, ProposedCut, Reason,
};
use crate::cuts::{LpSolution, Selection, Sense, TOLERANCE, Verdict, polygon};
use crate::geometry::{Edge, InputIndex, SiteEdge, SiteIndex, hull, plain_edge, sorted};
use crate::run::SearchView;
use crate::support::Error;

pub enum Judgement {
    /// A cut that the round of one of the forest's trees violates.
    Useful { tree: usize, row: Inequality, cut: Cut },
    /// A cut that the tree's x obeys, but its LP can hold.
    Obeyed { tree: usize, row: Inequality, cut: Cut },
    /// Nothing that an LP could hold.
    Useless(Verdict),
}

fn invalid(why: &str, edges: Vec<Edge>) -> Judgement {
    Judgement::Useless(Verdict::Invalid { why: why.to_owned(), edges })
}

pub fn judge(
    view: &SearchView,
    ProposedCut { proposal, kind }: &ProposedCut,
) -> Result<Judgement, Error> {
    Ok(match proposal {
        Proposal::Points(points) => {
            let members = view.sites.resolve(points.iter().copied().map(InputIndex))?;
            judge_points(view, &distinct(members), *kind)
        }
        Proposal::Edges(edges) => {
            let edges = view.sites.resolve_edges(edges)?.into_iter().map(sorted).collect();
            judge_edges(view, &distinct(edges), *kind)
        }
    })
}

/// Asks the named family, or else each in turn until one has a cut. The last objection stands.
fn ask_families(
    view: &SearchView,
    place: usize,
    selection: &Selection,
    kind: Option<CutKind>,
) -> Judgement {
    let (tree, round) = (&view.forest.trees[place], view.forest.round_of(place));
    let x = round.map_or_else(|| tree.best.values(&tree.patch), |round| round.x.clone());
    let lp = LpSolution { patch: &tree.patch, crossings: &tree.crossings, x: &x };
    let every_family = || {
        CutFamily::ALL
            .iter()
            .map(|family| family.rules())
            .filter(|rules| !rules.is_last_resort())
            .collect()
    };
    let mut answer = invalid("This selection makes no cut of that kind.", Vec::new());
    for rules in kind.map_or_else(every_family, |kind| vec![kind.rules()]) {
        match (rules.read)(&lp, selection) {
            Interpretation::Cut(row) => {
                let cut = view.describe(tree, &row, &x);
                return if round.is_some() && row.violation(&x) > TOLERANCE {
                    Judgement::Useful { tree: place, row, cut }
                } else {
                    Judgement::Obeyed { tree: place, row, cut }
                };
            }
            Interpretation::Objection(why, edges) => {
                answer =
                    invalid(why, edges.iter().map(|&edge| view.open_edge(tree, edge)).collect());
            }
            Interpretation::Foreign => {}
        }
    }
    answer
}

fn judge_edges(view: &SearchView, edges: &[SiteEdge], kind: Option<CutKind>) -> Judgement {
    let named = |edges: &[SiteEdge]| view.sites.input_edges(edges.iter().copied());
    let (mut trees, mut open) = (Vec::new(), Vec::new());
    for &edge in edges {
        let Some((tree, index)) = locate(view, edge) else {
            let why = if view.layout.settled_edges().any(|fixed| sorted(fixed) == edge) {
                "This edge is fixed at 1, so no edge in play crosses it and no cut needs it."
            } else {
                "This edge is not in play: it was ruled out, or it runs through a point."
            };
            return invalid(why, named(&[edge]));
        };
        trees.push(tree);
        open.push(index);
    }
    let Some(&tree) = trees.first() else {
        return invalid("Select an edge, or several that cross.", Vec::new());
    };
    if let Some(other) = trees.iter().position(|&other| other != tree) {
        let why = "These edges lie in different faces, so no chain of crossings links them.";
        return invalid(why, named(&[edges[0], edges[other]]));
    }
    ask_families(view, tree, &Selection::Edges(open), kind)
}

fn judge_points(view: &SearchView, members: &[SiteIndex], kind: Option<CutKind>) -> Judgement {
    if members.len() < 4 {
        let why = "A polygon cut needs at least four points: fewer have no diagonal.";
        return invalid(why, Vec::new());
    }
    let plain: Vec<u32> = members.iter().map(|site| site.0).collect();
    let Some(boundary) = hull::boundary_of(&view.sites.points, plain.clone()) else {
        return invalid("These points lie on one line, so they span no polygon.", Vec::new());
    };
    let by_face = view.forest.last_round.iter().filter_map(|round| {
        let patch = &view.forest.trees[round.tree].patch;
        let local =
            members.iter().map(|&site| Some(patch.local(site)?.0)).collect::<Option<_>>()?;
        Some(ask_families(view, round.tree, &Selection::Points(local), kind))
    });
    let mut obeyed = None;
    for judgement in by_face {
        match judgement {
            Judgement::Useful { .. } => return judgement,
            Judgement::Obeyed { tree, row, .. } => obeyed = Some((tree, row)),
            Judgement::Useless(_) => {}
        }
    }
    match (polygon_across_faces(view, &plain, &boundary), obeyed) {
        (Judgement::Useless(Verdict::Satisfied { cut }), Some((tree, row))) => {
            Judgement::Obeyed { tree, row, cut }
        }
        (across, _) => across,
    }
}

/// No single face breaks the polygon's cut, so it is judged among all the sites.
fn polygon_across_faces(view: &SearchView, members: &[u32], boundary: &[u32]) -> Judgement {
    let counts = |edge: &SiteEdge| polygon::counts(members, boundary, plain_edge(*edge));
    let x = view.edge_values();
    let lhs = x.iter().filter(|(edge, _)| counts(edge)).fold(0.0, |sum, (_, value)| sum + value);
    let rhs = polygon::room(members.len(), boundary.len()) as u32;
    let patches = view.forest.trees.iter().map(|tree| &tree.patch);
    let open = patches.flat_map(|patch| patch.site_edges(patch.edges.iter().copied()));
    let edges = view.sites.input_edges(view.layout.settled_edges().chain(open).filter(counts));
    if lhs > f64::from(rhs) + TOLERANCE {
        let why = "This cut is valid and violated, but it reaches across fixed edges into \
                   another face, and each face has an LP of its own. Choose points of one face.";
        return invalid(why, edges);
    }
    let name = |site: u32| view.sites.input_index(SiteIndex(site)).0;
    let inner = members.iter().copied().filter(|member| !boundary.contains(member)).collect();
    let reason = Reason::Polygon { boundary: boundary.to_vec(), inner }.renamed(&name);
    let proposal = Proposal::Points(members.iter().copied().map(name).collect());
    let cut = Cut { reason, edges, sense: Sense::AtMost, rhs, lhs, face: 0, proposal };
    Judgement::Useless(Verdict::Satisfied { cut })
}

/// The tree in which an edge is open, and its index there.
pub fn locate(view: &SearchView, edge: SiteEdge) -> Option<(usize, u32)> {
    let mut patches = view.forest.trees.iter().map(|tree| &tree.patch).enumerate();
    patches.find_map(|(tree, patch)| Some((tree, patch.index_of(patch.local_edge(edge)?)?)))
}

/// Drops repeats and keeps the order.
fn distinct<T: PartialEq + Copy>(items: Vec<T>) -> Vec<T> {
    let firsts = items.iter().enumerate().filter(|&(index, item)| !items[..index].contains(item));
    firsts.map(|(_, &item)| item).collect()
}
