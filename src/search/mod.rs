//! Branch-and-cut, and nothing else. Start with the loop, in `branch_and_cut.rs`.

mod batch;
mod branch_and_cut;
mod branching_rules;
mod clearest;
mod decide;
mod decision;
mod engine;
mod event;
mod forest;
mod guided;
mod incumbent;
pub mod lift;
mod node;
mod pseudocosts;
mod queue;
mod relaxation;
mod separate;
mod settings;
mod stall;
mod tree;

pub use batch::Batch;
pub use branching_rules::BranchingRule;
pub use decision::{Decision, Plan};
pub use event::{
    BranchCause, Branching, ClosedNode, DpCause, Lift, LiftCause, PruneReason, Scored, SearchEvent,
    Source,
};
pub use forest::Forest;
pub use incumbent::Incumbent;
pub use node::{NodeReport, Round};
pub use queue::NodeOrder;
pub use relaxation::Origin;
pub use settings::{SMALL_FACE, Settings};
pub use stall::{Stall, StallCause};
pub use tree::Tree;
