//! Finds x and y among the names of columns or keys.

use super::error::quote;

/// Names for x and names for y that belong together.
const FAMILIES: [[&[&str]; 2]; 3] = [
    [&["x", "xcoord", "xpos"], &["y", "ycoord", "ypos"]],
    [&["lon", "lng", "long", "longitude"], &["lat", "latitude"]],
    [&["easting", "east", "eastings"], &["northing", "north", "northings"]],
];
const GEOGRAPHIC: usize = 1;

pub const PLANE_NOTICE: &str =
    "Longitude and latitude are taken as plane coordinates x and y, with no projection.";

/// What a column's name says about it.
#[derive(Clone, Copy)]
struct Meaning {
    family: usize,
    axis: usize,
    /// False where the axis is only one word of the name, as in `pickup_lat`.
    is_exact: bool,
}

/// The lower-case words of a name, without a unit in brackets.
fn words(name: &str) -> Vec<String> {
    let name = name.split(['(', '[']).find(|part| !part.is_empty()).unwrap_or("");
    let mut words = vec![String::new()];
    let mut previous = ' ';
    for letter in name.chars().take(100) {
        let is_inner = letter.is_ascii_alphanumeric() || !letter.is_ascii() && letter > '¿';
        if !is_inner || previous.is_ascii_lowercase() && letter.is_ascii_uppercase() {
            words.push(String::new());
        }
        if let Some(word) = words.last_mut().filter(|_| is_inner) {
            word.push(letter.to_ascii_lowercase());
        }
        previous = letter;
    }
    words.retain(|word| !word.is_empty());
    words
}

fn meaning(name: &str) -> Option<Meaning> {
    let (whole, words) = (name.trim().to_ascii_lowercase(), words(name));
    let find = |word: &str, is_exact: bool| {
        let mut places = (0..FAMILIES.len()).flat_map(|family| [(family, 0), (family, 1)]);
        let (family, axis) =
            places.find(|&(family, axis)| FAMILIES[family][axis].contains(&word))?;
        Some(Meaning { family, axis, is_exact })
    };
    find(&whole, true).or_else(|| words.iter().find_map(|word| find(word, words.len() == 1)))
}

/// Whether the name is one for x or y.
pub fn is_axis(name: &str) -> bool {
    meaning(name).is_some()
}

/// The positions of x and y if the names give them, or why they are ambiguous.
pub fn find(names: &[&str]) -> Result<Option<[usize; 2]>, String> {
    let meanings: Vec<Option<Meaning>> = names.iter().map(|name| meaning(name)).collect();
    for needs_exact in [true, false] {
        let columns = |family: usize, axis: usize| -> Vec<usize> {
            let fits =
                |m: Meaning| (m.family, m.axis) == (family, axis) && m.is_exact >= needs_exact;
            (0..names.len()).filter(|&column| meanings[column].is_some_and(fits)).collect()
        };
        let candidates: Vec<usize> = (0..FAMILIES.len())
            .map(|family| [columns(family, 0), columns(family, 1)])
            .filter(|[xs, ys]| !xs.is_empty() && !ys.is_empty())
            .flat_map(|axes| axes.concat())
            .collect();
        match candidates[..] {
            [] => {}
            [x, y] => return Ok(Some([x, y])),
            _ => {
                let list = list(candidates.iter().map(|&column| names[column]));
                return Err(format!("more than one pair could be x and y: {list}"));
            }
        }
    }
    Ok(None)
}

/// The first name for x and the first for y, to start from where the user has to choose.
pub fn suggest(names: &[&str]) -> Option<[usize; 2]> {
    let first =
        |axis: usize| names.iter().position(|name| meaning(name).is_some_and(|m| m.axis == axis));
    Some([first(0)?, first(1)?])
}

/// The positions that the user chose, by name or by number, among `count` columns.
pub fn choose(choice: &[String; 2], names: &[&str], count: usize) -> Result<[usize; 2], String> {
    let position = |wanted: &str| {
        if let Ok(number) = wanted.parse::<usize>() {
            let position = number.checked_sub(1).filter(|&position| position < count);
            return position.ok_or(format!("there is no column {number}, only 1 to {count}"));
        }
        let exact = names.iter().position(|name| *name == wanted);
        let found =
            exact.or_else(|| names.iter().position(|name| name.eq_ignore_ascii_case(wanted)));
        found.ok_or_else(|| match names {
            [] => format!("no column is named {}, as there is no header", quote(wanted)),
            _ => format!(
                "no column is named {}, only {}",
                quote(wanted),
                list(names.iter().copied())
            ),
        })
    };
    match [position(choice[0].trim())?, position(choice[1].trim())?] {
        [x, y] if x == y => Err("x and y must be different columns".to_owned()),
        columns => Ok(columns),
    }
}

/// What to tell the user about taking these two as x and y.
pub fn notices(x: &str, y: &str, is_chosen: bool) -> Vec<String> {
    let meanings = [meaning(x), meaning(y)];
    let mut notices = Vec::new();
    if !is_chosen && !meanings.iter().all(|meaning| meaning.is_some_and(|m| m.is_exact)) {
        notices.push(format!("{} is taken as x, and {} as y.", quote(x), quote(y)));
    }
    if meanings.iter().all(|meaning| meaning.is_some_and(|m| m.family == GEOGRAPHIC)) {
        notices.push(PLANE_NOTICE.to_owned());
    }
    notices
}

/// The first few names, quoted.
pub fn list<'a>(mut names: impl Iterator<Item = &'a str>) -> String {
    let mut shown: Vec<String> = names.by_ref().take(12).map(quote).collect();
    shown.extend(names.next().map(|_| "…".to_owned()));
    shown.join(", ")
}
