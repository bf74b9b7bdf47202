//! Why a file could not be read, and the pieces of it that messages show.

pub type Result<T = (), Fault = ReadError> = std::result::Result<T, Fault>;

/// Leaves the function with a fault on that line. The cause is worded as for `format!`.
macro_rules! refuse {
    ($line:expr, $($cause:tt)+) => {
        return Err($crate::io::read::error::ReadError::at($line, format!($($cause)+)))
    };
}
pub(super) use refuse;

/// The choice that may mend a fault.
#[derive(Clone, Debug, PartialEq, serde::Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(tag = "by", content = "rows", rename_all = "kebab-case")]
pub enum Remedy {
    Columns,
    Decimal,
    /// Striking out these rows, which are no points.
    Skip(Vec<[usize; 2]>),
    /// Saying of these rows whether they are points.
    SkipOrKeep(Vec<[usize; 2]>),
    NodeFile,
}

/// A fault in a file, in words fit to show.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
#[error("{}{cause}", line.map_or(String::new(), |line| format!("line {line}: ")))]
pub struct ReadError {
    /// Counts from 1.
    pub line: Option<usize>,
    pub cause: String,
    pub remedy: Option<Remedy>,
}

impl ReadError {
    pub fn new(cause: impl Into<String>) -> Self {
        Self { line: None, cause: cause.into(), remedy: None }
    }

    pub fn at(line: usize, cause: impl Into<String>) -> Self {
        Self { line: Some(line), ..Self::new(cause) }
    }

    pub fn mended_by(self, remedy: Remedy) -> Self {
        Self { remedy: Some(remedy), ..self }
    }
}

/// A piece of the file in quotation marks, short and free of control characters, so safe to print.
pub fn quote(text: &str) -> String {
    const LONGEST: usize = 40;
    let safe = |letter: char| if letter.is_control() { ' ' } else { letter };
    let mut letters = text.trim().chars().map(safe);
    let shown: String = letters.by_ref().take(LONGEST).collect();
    format!("\"{shown}{}\"", letters.next().map_or("", |_| "…"))
}

pub fn expected(what: &str, found: &str) -> String {
    let found = if found.is_empty() { "nothing".to_owned() } else { quote(found) };
    format!("expected {what}, but found {found}")
}

/// The first few names, quoted, after `lead`. With no name it is empty.
pub fn list(lead: &str, names: &[impl AsRef<str>]) -> String {
    const MOST: usize = 12;
    let shown: Vec<String> = names.iter().take(MOST).map(|name| quote(name.as_ref())).collect();
    let more = if names.len() > MOST { ", …" } else { "" };
    if names.is_empty() { String::new() } else { format!("{lead}{}{more}", shown.join(", ")) }
}
