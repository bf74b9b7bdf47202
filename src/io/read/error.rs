//! Why a file could not be read, and the pieces of it that messages show.

use std::fmt;

use super::question::{Preview, Question};

pub type Result<T = (), Fault = ReadError> = std::result::Result<T, Fault>;

/// Leaves the function with a fault on that line. The cause is worded as for `format!`.
macro_rules! refuse {
    ($line:expr, $($cause:tt)+) => {
        return Err($crate::io::read::error::ReadError::at($line, format!($($cause)+)))
    };
}
pub(super) use refuse;

/// A fault in a file, in words fit to show.
#[derive(Clone, Debug, PartialEq)]
pub struct ReadError {
    /// Counts from 1.
    pub line: Option<usize>,
    pub cause: String,
    pub question: Option<Box<Question>>,
}

impl ReadError {
    pub fn new(cause: impl Into<String>) -> Self {
        Self { line: None, cause: cause.into(), question: None }
    }

    pub fn at(line: usize, cause: impl Into<String>) -> Self {
        Self { line: Some(line), ..Self::new(cause) }
    }

    pub fn asking(self, question: Question) -> Self {
        Self { question: Some(Box::new(question)), ..self }
    }

    pub fn asking_for_columns(self, preview: Preview) -> Self {
        self.asking(Question { columns: Some(preview), ..Question::default() })
    }

    /// The top of the table, if a choice of its columns may mend this.
    pub fn preview(&self) -> Option<&Preview> {
        self.question.as_ref()?.columns.as_ref()
    }
}

impl fmt::Display for ReadError {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.line {
            Some(line) => write!(out, "line {line}: {}", self.cause),
            None => out.write_str(&self.cause),
        }
    }
}

/// A piece of the file, short and free of control characters, so that it is safe to print.
pub fn excerpt(text: &str) -> String {
    const LONGEST: usize = 40;
    let mut letters = text.chars().map(|letter| if letter.is_control() { ' ' } else { letter });
    let mut shown: String = letters.by_ref().take(LONGEST).collect();
    shown.extend(letters.next().map(|_| '…'));
    shown
}

/// An [`excerpt`] in quotation marks.
pub fn quote(text: &str) -> String {
    format!("\"{}\"", excerpt(text.trim()))
}

pub fn expected(what: &str, found: &str) -> String {
    let found = if found.is_empty() { "nothing".to_owned() } else { quote(found) };
    format!("expected {what}, but found {found}")
}

/// The first few names, quoted.
pub fn list(names: &[&str]) -> String {
    const MOST: usize = 12;
    let shown: Vec<String> = names.iter().take(MOST).map(|name| quote(name)).collect();
    shown.join(", ") + if names.len() > MOST { ", …" } else { "" }
}
