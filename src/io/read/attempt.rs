//! One attempt at a file: the user's choices, what is read so far, and its way through each doubt.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use super::error::{ReadError, Result, quote};
use super::number::Decimal;
use super::reading::Reading;

pub const ORDERS: [&str; 2] = ["x (longitude)", "y (latitude)"];

/// Whether a file's lines and polygons are required edges.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
pub enum ShapeChoice {
    Keep,
    Ignore,
}

/// The user's answers to what a file leaves open.
#[derive(Clone, Debug, Default, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(default)]
pub struct Choices {
    /// The columns or keys of x and y, each by its name or its position counted from 1.
    pub columns: Option<[String; 2]>,
    pub decimal: Option<Decimal>,
    /// One of the readings that are offered under the other choices, counted from 1.
    pub reading: Option<usize>,
    pub shapes: Option<ShapeChoice>,
    /// The text of the .node file beside a .poly file that has no vertices of its own.
    pub node_file: Option<String>,
}

impl Choices {
    pub(super) fn keeps_shapes(&self) -> bool {
        self.shapes == Some(ShapeChoice::Keep)
    }

    /// Refuses a choice of columns for a format that has none.
    pub(super) fn check_no_columns(&self, format: &str) -> Result {
        let fault = || ReadError::new(format!("this is {format}, which has no columns to choose"));
        if self.columns.is_some() { Err(fault()) } else { Ok(()) }
    }
}

/// What can be in doubt. One answer holds for the whole file.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Topic {
    Separator,
    FirstRow,
    HashRows,
    Decimal,
    Columns,
    OneCell,
    Order,
    Letters,
    Triples,
    TwoRows,
    Pairs,
    Prose,
    Dashes,
    Summaries,
    SecondTable,
    List,
}

#[derive(Clone)]
pub struct Doubt {
    pub topic: Topic,
    pub line: usize,
    pub cause: String,
    /// How many ways there are to take it.
    pub ways: usize,
    /// The way of this attempt, in words.
    pub answer: String,
}

#[derive(Clone, Default)]
pub struct Attempt {
    pub choices: Choices,
    /// The file's extension, in lower case.
    pub extension: String,
    /// The line of a title or a comment that names y before x, and so may give their order.
    pub order_hint: Option<usize>,
    /// The chosen columns in words, if they are only being tried and are not the user's choice.
    pub trial: Option<String>,
    /// The doubts that it takes in another way than the first, each with that way.
    pub turns: BTreeMap<Topic, usize>,
    pub doubts: Vec<Doubt>,
    pub reading: Reading,
}

impl Attempt {
    /// The way that it takes in that doubt, counted from 0.
    pub fn way(&self, topic: Topic) -> usize {
        self.turns.get(&topic).copied().unwrap_or(0)
    }

    /// Raises the doubt that the subject may be any of `ways`. Returns the one to go on with.
    pub fn doubt(&mut self, topic: Topic, line: usize, subject: &str, ways: &[&str]) -> usize {
        // Another doubt's turn may have left fewer ways.
        let way = self.way(topic).min(ways.len() - 1);
        if ways.len() > 1 && self.doubts.iter().all(|doubt| doubt.topic != topic) {
            let cause = format!("{subject} may be {}", ways.join(" or "));
            let answer = format!("{subject} is {}", ways[way]);
            self.doubts.push(Doubt { topic, line, cause, ways: ways.len(), answer });
        }
        way
    }

    /// Whether this attempt takes a line that starts as "#3" does for a point.
    pub fn is_labelled(&mut self, line: usize, text: &str) -> bool {
        self.doubt(Topic::HashRows, line, &quote(text), &["a comment", "a labelled point"]) == 1
    }

    /// Whether this attempt puts y first, where only a title or a comment can say so.
    pub fn follows_order_hint(&mut self) -> bool {
        let Some(line) = self.order_hint else { return false };
        self.doubt(Topic::Order, line, "the first number of each point", &ORDERS) == 1
    }
}
