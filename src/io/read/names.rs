//! What the names of columns and keys mean.

use super::error::{ReadError, Result, list, quote};
use super::text::is_among;

/// Names for x and names for y that belong together. Those after the bar are also ordinary words or
/// letters, so they count only as a pair, and only where no name before a bar settles the matter.
const FAMILIES: [[&str; 2]; 3] = [
    [
        "x xcoord xpos | xs xcoords xcoordinate xval xx",
        "y ycoord ypos | ys ycoords ycoordinate yval yy",
    ],
    [
        "lon lng long longitude | lons lngs longs longitudes longitud longitudine länge l\u{FFFD}nge laenge \
         längengrad laengengrad lengte lengtegraad lengdegrad længdegrad längd długość dlugosc \
         délka hosszúság pituusaste pituus boylam kinh bujur μήκος долгота довгота 经度 経度 經度 경도",
        "lat latitude | lats latitudes latitud latitudine breite breitengrad breedte breedtegraad \
         breddegrad bredd szerokość szerokosc šířka szélesség leveysaste leveys enlem vĩ lintang πλάτος \
         широта 纬度 緯度 위도",
    ],
    [
        "easting east eastings | e rechtswert rechts ostwert ost este est leste oost öst øst",
        "northing north northings | n hochwert hoch nordwert nord norte noord norr",
    ],
];
const CARTESIAN: usize = 0;
const GEOGRAPHIC: usize = 1;
const IDS: &str = "id fid gid objectid index idx i p pt no nr num number node point unnamed";
const NAMES: &str =
    "name names label labels title nom nombre nome naam namn navn nazwa bezeichnung";
const HEIGHTS: &str =
    "z zs h height heights elevation elev ele altitude alt höhe h\u{FFFD}he hoehe altura";

/// What a column's name says about it.
#[derive(Clone, Copy)]
struct Meaning {
    family: usize,
    axis: usize,
    /// False where the axis is only one word of the name, as in `pickup_lat`.
    is_exact: bool,
    /// True where the name may well mean something else.
    is_weak: bool,
}

/// The lower-case words of a name.
fn words(name: &str) -> Vec<String> {
    let (mut spaced, mut previous) = (String::new(), ' ');
    for letter in name.chars().take(100) {
        spaced.extend((previous.is_lowercase() && letter.is_uppercase()).then_some(' '));
        spaced.push(if letter.is_ascii_alphanumeric() || letter > '¿' { letter } else { ' ' });
        previous = letter;
    }
    // macOS writes an umlaut as two characters.
    spaced.to_lowercase().replace("a\u{308}", "ä").split_whitespace().map(str::to_owned).collect()
}

fn word_meaning(word: &str, is_exact: bool) -> Option<Meaning> {
    let stem = word.trim_end_matches(|letter: char| letter.is_ascii_digit());
    let mut places = (0..FAMILIES.len()).flat_map(|family| [(family, 0), (family, 1)]);
    places.find_map(|(family, axis)| {
        let (strong, weak) = FAMILIES[family][axis].split_once(" | ")?;
        let is_weak = !is_among(strong, word);
        let is_known = is_among(strong, stem) || is_among(weak, stem);
        is_known.then_some(Meaning { family, axis, is_exact, is_weak })
    })
}

fn meaning(name: &str) -> Option<Meaning> {
    let without_unit = name.split(['(', '[']).find(|part| !part.is_empty()).unwrap_or("");
    let words = words(without_unit);
    let parts = words.iter().filter_map(|word| word_meaning(word, words.len() == 1));
    let all = word_meaning(&name.trim().to_lowercase(), true).into_iter().chain(parts);
    all.min_by_key(|meaning| (meaning.is_weak, meaning.family != GEOGRAPHIC && meaning.is_weak))
}

/// 0 or 1 for a word such as x, y2 or lat, which can only name that axis.
pub fn axis_of(word: &str) -> Option<usize> {
    let stem = word.trim_end_matches(|letter: char| letter.is_ascii_digit() || letter == '_');
    let meaning = word_meaning(&Some(stem).filter(|stem| !stem.is_empty())?.to_lowercase(), true)?;
    (!meaning.is_weak || meaning.family == CARTESIAN).then_some(meaning.axis)
}

/// The axis that the name may stand for.
pub fn possible_axis(name: &str) -> Option<usize> {
    meaning(name).map(|meaning| meaning.axis)
}

pub fn is_name(name: &str) -> bool {
    words(name).iter().any(|word| is_among(NAMES, word))
}

pub fn is_id(name: &str) -> bool {
    let last = words(name).into_iter().rfind(|word| word.parse::<u32>().is_err());
    name == "#" || last.is_some_and(|word| is_among(IDS, &word))
}

pub fn is_height(name: &str) -> bool {
    words(name).iter().any(|word| is_among(HEIGHTS, word))
}

/// Whether the name is one for longitude, on axis 0, or for latitude, on axis 1.
pub fn is_geographic(name: &str, axis: usize) -> bool {
    meaning(name).is_some_and(|meaning| (meaning.family, meaning.axis) == (GEOGRAPHIC, axis))
}

pub fn are_geographic(x: &str, y: &str) -> bool {
    is_geographic(x, 0) && is_geographic(y, 1)
}

/// Whether the name says that its values count west or south, as "Longitude (°W)" does.
pub fn counts_backwards(name: &str, axis: usize) -> bool {
    let has = |sides: &str| words(name).iter().any(|word| is_among(sides, word));
    let (back, forth) = [("w west", "e east"), ("s south", "n north")][axis];
    is_geographic(name, axis) && has(back) && !has(forth)
}

/// The two axes in a name such as "lat, lon" or "xy", in its order.
pub fn both_axes(name: &str) -> Option<[String; 2]> {
    let joined = words(name).concat();
    let mut halves = (1..joined.len()).filter_map(|at| joined.split_at_checked(at));
    let are_axes = |(a, b): &(&str, &str)| axis_of(a).zip(axis_of(b)).is_some_and(|(a, b)| a != b);
    halves.find(are_axes).map(|(first, second)| [first.to_owned(), second.to_owned()])
}

/// Whether the text names y and then x, as "Towns (lat, lon):" does and a formula does not.
pub fn puts_y_first(text: &str) -> bool {
    let number = |word: &str| word.starts_with(char::is_numeric).then_some(2);
    let axis = |word: &String| word_meaning(word, true).map(|known| known.axis).or(number(word));
    let axes: Vec<usize> = words(text).iter().filter_map(axis).skip_while(|&at| at == 2).collect();
    axes.starts_with(&[1, 0]) && !text.contains('=') && !text.contains("y(x")
}

/// Each pair of columns that the surest kind of name makes x and y. More than one is a doubt.
pub fn pairs(names: &[impl AsRef<str>]) -> Vec<[usize; 2]> {
    let meanings: Vec<Option<Meaning>> = names.iter().map(|name| meaning(name.as_ref())).collect();
    let tier = |(needs_exact, allows_weak): (bool, bool)| {
        let is_sure = |m: Meaning| m.is_exact >= needs_exact && m.is_weak <= allows_weak;
        let columns = |family: usize, axis: usize| {
            let fits = move |m: Meaning| (m.family, m.axis) == (family, axis) && is_sure(m);
            let meanings = &meanings;
            (0..names.len()).filter(move |&column| meanings[column].is_some_and(fits)).take(2)
        };
        let paired =
            |family| columns(family, 0).flat_map(move |x| columns(family, 1).map(move |y| [x, y]));
        (0..FAMILIES.len()).flat_map(paired).collect::<Vec<_>>()
    };
    let tiers = [(true, false), (false, false), (true, true), (false, true)];
    tiers.into_iter().map(tier).find(|pairs| !pairs.is_empty()).unwrap_or_default()
}

/// The position of the column that the user chose, by name or by number, among `count`.
pub fn position(wanted: &str, names: &[String], count: usize) -> Result<usize> {
    let wanted = wanted.trim();
    let numbered = wanted.parse().ok().filter(|number| (1..=count).contains(number));
    let exact = names.iter().position(|name| name == wanted);
    let alike = names.iter().position(|name| name.eq_ignore_ascii_case(wanted));
    let fault =
        format!("there is no column {}, only 1 to {count}{}", quote(wanted), list(": ", names));
    numbered.map(|number: usize| number - 1).or(exact).or(alike).ok_or(ReadError::new(fault))
}
