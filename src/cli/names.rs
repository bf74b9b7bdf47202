//! Option values on the command line have the names that they have in JSON.

use clap::builder::{PossibleValuesParser, TypedValueParser};
use serde::Serialize;

use crate::cuts::CutFamily;
use crate::run::Method;
use crate::run::catalogue::MethodDefaults;

pub fn name_of(value: &impl Serialize) -> String {
    serde_json::json!(value).as_str().unwrap_or_default().to_owned()
}

fn named<T: Serialize + Copy>(values: &[T], name: &str) -> Result<T, String> {
    let found = values.iter().copied().find(|value| name_of(value) == name.trim());
    found.ok_or_else(|| format!("'{name}' is not one of {}", list(values).replace(',', ", ")))
}

pub fn list(values: &[impl Serialize]) -> String {
    let names: Vec<String> = values.iter().map(name_of).collect();
    if names.is_empty() { "none".to_owned() } else { names.join(",") }
}

pub fn one_of<T: Serialize + Copy + Send + Sync>(
    values: &'static [T],
) -> impl TypedValueParser<Value = T> {
    PossibleValuesParser::new(values.iter().map(name_of)).try_map(move |name| named(values, &name))
}

pub fn families(text: &str) -> Result<Vec<CutFamily>, String> {
    text.split(',').filter(|_| text != "none").map(|name| named(CutFamily::ALL, name)).collect()
}

/// The help of a flag whose default depends on the method.
pub fn help(meaning: &str, default: impl Fn(MethodDefaults) -> String) -> String {
    let each = |method: &Method| format!("{} for {}", default(method.defaults()), name_of(method));
    format!("{meaning} [default: {}]", Method::ALL.iter().map(each).collect::<Vec<_>>().join("; "))
}
