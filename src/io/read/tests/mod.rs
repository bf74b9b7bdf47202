mod attributes;
mod dialects;
mod forms;
mod kinds;
mod pasted;
mod properties;
mod refused;
mod shapes;
mod strays;

use super::{Choices, ReadError, Reading, read};

fn reading(text: &str) -> Reading {
    read(text, "", &Choices::default()).unwrap_or_else(|error| panic!("{text:?}: {error}"))
}

fn refusal(text: &str) -> ReadError {
    read(text, "", &Choices::default()).expect_err(text)
}

fn columns(x: &str, y: &str) -> Choices {
    Choices { columns: Some([x.to_owned(), y.to_owned()]), ..Choices::default() }
}

/// Runs the check on every case, and shows all that fail.
fn check_all<Case>(cases: impl IntoIterator<Item = Case>, check: impl Fn(Case) -> Option<String>) {
    let failures: Vec<String> = cases.into_iter().filter_map(check).collect();
    assert!(failures.is_empty(), "{} fail:\n{}", failures.len(), failures.join("\n"));
}
