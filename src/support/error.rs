//! Why a point set could not be solved.

/// A run's failure. Its message names the cause, in words fit to show to a user.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// There are fewer than three distinct points. Holds their count.
    #[error("a triangulation needs at least three distinct points, but the input has {0}")]
    TooFewPoints(usize),
    /// The points span no area.
    #[error("all points lie on one line (they are collinear), so they form no triangle")]
    Collinear,
    /// A coordinate is NaN or infinite. Holds the point's index.
    #[error("point {0} (counting from 0) has a coordinate that is NaN or infinite")]
    NotFinite(usize),
    /// The input is beyond a stated limit.
    #[error("{0}")]
    OutOfRange(String),
    /// An option has a value that makes no sense.
    #[error("{0}")]
    BadOption(String),
    /// The length limit allows no triangulation. Holds the length that it must exceed.
    #[error("no triangulation has only edges that short: the length limit must exceed {0}")]
    LimitTooLow(f64),
    /// A request does not fit the points or the state of the run.
    #[error("{0}")]
    BadRequest(String),
    /// A certificate does not show that its triangulation is optimal. Holds the reason.
    #[error("not a proof: {0}")]
    NotProof(String),
    /// The caller stopped the making of a certificate.
    #[error("the proof was stopped before it was whole")]
    Stopped,
    /// The solver's own check of its result failed.
    #[error("internal error, please report it with the points: {0}")]
    Internal(String),
    /// Sides cross, polygons enclose no area, or a shape names a point that is not there.
    #[error("{0}")]
    BadShapes(String),
    /// A caller's separator or branching rule failed, or its answer was refused.
    #[error("round {round}: {why}")]
    #[non_exhaustive]
    Callback {
        /// Counts rounds from 1.
        round: usize,
        /// The cause.
        why: String,
        /// Of a false cut: more of its edges than its right side, no two of which cross.
        witness: Option<Vec<[u32; 2]>>,
    },
}
