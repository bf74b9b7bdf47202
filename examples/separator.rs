//! Solves with a separator and a branching rule of its own: `cargo run --example separator`.

use mwt::trace::Event;
use mwt::{Answer, Error, Method, Options, OwnCut, Round, Skeleton};

/// Of three edges that cross each other, a triangulation has at most one.
fn cliques_of_three(round: &Round) -> Answer<Vec<OwnCut>> {
    let mut cuts = Vec::new();
    for (i, &(e, xe)) in round.x.iter().enumerate() {
        for (j, &(f, xf)) in round.x[..i].iter().enumerate() {
            for &(g, xg) in &round.x[..j] {
                let is_clique = round.crosses(e, f) && round.crosses(e, g) && round.crosses(f, g);
                if is_clique && xe + xf + xg > 1.001 {
                    cuts.push(OwnCut::at_most([e, f, g], 1));
                }
            }
        }
    }
    // With no cut, the node branches.
    Ok(Some(cuts))
}

fn nearest_to_a_half(round: &Round) -> Answer<[u32; 2]> {
    let nearest = round.x.iter().min_by(|a, b| (a.1 - 0.5).abs().total_cmp(&(b.1 - 0.5).abs()));
    Ok(nearest.map(|&(edge, _)| edge))
}

fn main() -> Result<(), Error> {
    let points = [[77, 80], [125, 3], [51, -2], [24, 9], [12, 38], [18, 66], [41, 81]];
    let points = points.map(|point| point.map(f64::from));
    let mut options = Options::default();
    options.method = Method::Guided;
    options.skeleton = Some(Skeleton::None);

    let run =
        mwt::steps(&points, &options)?.separate(cliques_of_three)?.branch(nearest_to_a_half)?;
    for step in run {
        match step?.event {
            Event::Chosen { cuts, .. } => {
                cuts.iter().for_each(|cut| println!("cut {:?}", cut.edges))
            }
            Event::Branch { edge, .. } => println!("branch on {edge:?}"),
            Event::Done { solution, .. } => {
                println!("{:?}: {:.3}", solution.status, solution.weight)
            }
            _ => {}
        }
    }
    Ok(())
}
