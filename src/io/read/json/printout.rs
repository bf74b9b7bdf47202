//! Rewrites as JSON the lists that Python, NumPy and JavaScript print. Each value keeps its line.

use crate::io::read::text::{first_line, is_comment};

/// None if the text has a mark that no such list has.
pub fn as_json(text: &str) -> Option<String> {
    let (mut json, mut rest, mut follows_value) = (String::new(), text, false);
    // What closes each open bracket. One that only wraps a value, as np.float64( does, leaves nothing.
    let mut closers: Vec<&str> = Vec::new();
    while let Some(first) = rest.chars().next() {
        let after = rest.trim_start_matches(|c: char| c.is_alphanumeric() || "_.+-".contains(c));
        let word = &rest[..rest.len() - after.len()];
        let is_name = first.is_alphabetic() && after.trim_start_matches(' ').starts_with('=');
        let is_call = word.starts_with("np.") || ["array", "tensor"].contains(&word);
        let is_number_next = || rest.trim_start().starts_with(char::is_numeric);
        let (written, length) = match first {
            _ if is_comment(rest) => (String::new(), first_line(rest).len()),
            _ if is_name && word == "dtype" => (String::new(), rest.find(')')?),
            _ if is_name && json.trim().is_empty() => (String::new(), rest.find('=')? + 1),
            _ if is_call && after.starts_with('(') => {
                closers.push("");
                (String::new(), word.len() + 1)
            }
            '[' | '(' | '{' => {
                closers.push(if first == '{' { "}" } else { "]" });
                (if first == '{' { "{" } else { "[" }.to_owned(), 1)
            }
            ']' | ')' | '}' => (closers.pop()?.to_owned(), 1),
            '"' | '\'' => {
                let inside = &rest[1..=rest[1..].find(first)?];
                (serde_json::Value::from(inside).to_string(), inside.len() + 2)
            }
            // Two commas in a row would hide a missing value.
            ',' if follows_value && !rest[1..].trim_start().starts_with(',') => (" ".to_owned(), 1),
            // In a matrix a line end parts the rows, which a flat list would lose.
            '\n' if json.ends_with('"') && is_number_next() => return None,
            ':' | '\n' | ' ' | '\t' | '\r' => (first.to_string(), 1),
            // Numbers such as "1." are no JSON, but are read from strings too.
            _ => (format!("\"{}\"", Some(word).filter(|word| !word.is_empty())?), word.len()),
        };
        let starts_value = written.starts_with(['[', '{', '"']);
        if starts_value && follows_value && closers.len() > usize::from(!written.starts_with('"')) {
            json.push(',');
        }
        if !written.trim().is_empty() {
            follows_value = written.ends_with([']', '}', '"']);
        }
        json += &written;
        rest = &rest[length..];
    }
    Some(json)
}
