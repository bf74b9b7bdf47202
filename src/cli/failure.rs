//! Why the program ends without a result.

use crate::support::Error;

pub struct Failure {
    pub message: String,
    /// The exit status.
    pub status: u8,
}

impl Failure {
    /// Bad input or usage.
    pub fn usage(message: String) -> Self {
        Self { message, status: 2 }
    }

    /// A fault that is not the user's, such as a full disk.
    pub fn other(message: String) -> Self {
        Self { message, status: 1 }
    }
}

impl From<Error> for Failure {
    fn from(error: Error) -> Self {
        match error {
            Error::Internal(_) => Self::other(error.to_string()),
            _ => Self::usage(error.to_string()),
        }
    }
}
