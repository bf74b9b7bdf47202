//! Finds x and y among the names of columns or keys.

use super::error::{list, quote};

/// Names for x and names for y that belong together. Those after the bar are also ordinary words or
/// letters, so they count only as a pair, and only where no name before a bar settles the matter.
const FAMILIES: [[&str; 2]; 3] = [
    [
        "x xcoord xpos | xs xcoords xcoordinate xval xx",
        "y ycoord ypos | ys ycoords ycoordinate yval yy",
    ],
    [
        "lon lng long longitude | lons lngs longs longitudes longitud longitudine länge laenge \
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
const IDS: &str = "id fid gid objectid index idx no nr num number node point";
const HEIGHTS: &str = "z h height elevation elev altitude alt depth";

pub const PLANE_NOTICE: &str =
    "Longitude and latitude are taken as plane coordinates x and y, with no projection.";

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

/// Whether the word is one of those that blanks separate in `words`, in any letter case.
pub fn is_among(words: &str, word: &str) -> bool {
    words.split(' ').any(|known| known.eq_ignore_ascii_case(word))
}

/// The lower-case words of a name.
fn words(name: &str) -> Vec<String> {
    let mut words = vec![String::new()];
    let mut previous = ' ';
    for letter in name.chars().take(100) {
        let is_inner = letter.is_ascii_alphanumeric() || !letter.is_ascii() && letter > '¿';
        if !is_inner || previous.is_ascii_lowercase() && letter.is_ascii_uppercase() {
            words.push(String::new());
        }
        if let Some(word) = words.last_mut().filter(|_| is_inner) {
            word.extend(letter.to_lowercase());
        }
        previous = letter;
    }
    words.retain(|word| !word.is_empty());
    // macOS writes an umlaut as two characters.
    words.iter().map(|word| word.replace("a\u{308}", "ä")).collect()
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

/// Whether the name can only be one for x or y.
pub fn is_axis(name: &str) -> bool {
    meaning(name).is_some_and(|meaning| !meaning.is_weak)
}

/// 0 or 1 for a word such as x, y2 or lat, which can only name that axis.
pub fn axis_of(word: &str) -> Option<usize> {
    let stem = word.trim_end_matches(|letter: char| letter.is_ascii_digit() || letter == '_');
    let meaning = word_meaning(&Some(stem).filter(|stem| !stem.is_empty())?.to_lowercase(), true)?;
    (!meaning.is_weak || meaning.family == CARTESIAN).then_some(meaning.axis)
}

pub fn may_be_axis(name: &str) -> bool {
    meaning(name).is_some()
}

pub fn is_id(name: &str) -> bool {
    name == "#" || words(name).last().is_some_and(|word| is_among(IDS, word))
}

pub fn is_height(name: &str) -> bool {
    words(name).iter().any(|word| is_among(HEIGHTS, word))
}

/// 0 for a name of longitude, and 1 for one of latitude.
pub fn geographic_axis(name: &str) -> Option<usize> {
    meaning(name).filter(|meaning| meaning.family == GEOGRAPHIC).map(|meaning| meaning.axis)
}

/// Whether the name says that its values count west or south, as "Longitude (°W)" does.
pub fn counts_backwards(name: &str) -> bool {
    let Some(axis) = geographic_axis(name) else { return false };
    let has = |sides: &str| words(name).iter().any(|word| is_among(sides, word));
    has(["w west", "s south"][axis]) && !has(["e east", "n north"][axis])
}

/// Whether y comes first in a cell that holds both, if its name says, as "lat, lon" and "xy" do.
pub fn has_y_first(name: &str) -> Option<bool> {
    let halves = |word: &str| {
        let axis = |half: &str| word_meaning(half, true).filter(|m| !m.is_weak).map(|m| m.axis);
        let mut splits = (1..word.len()).filter_map(|at| word.split_at_checked(at));
        splits.find_map(|(left, right)| Some(vec![axis(left)?, axis(right)?]))
    };
    let axes = |word: &String| word_meaning(word, true).map(|m| vec![m.axis]).or(halves(word));
    match words(name).iter().filter_map(axes).flatten().collect::<Vec<_>>()[..] {
        [first, second] if first != second => Some(first == 1),
        _ => None,
    }
}

/// Whether a title ends as "Towns (lat, lon):" does, but for at most one word.
pub fn hints_y_first(title: &str) -> bool {
    let axes: Vec<Option<usize>> = words(title).iter().map(|word| axis_of(word)).collect();
    let is_formula = ["y=", "y =", "y(x"].iter().any(|start| title.to_lowercase().contains(start));
    !is_formula && matches!(axes[..], [.., Some(1), Some(0)] | [.., Some(1), Some(0), None])
}

/// The columns of x and those of y in each family, for the surest kind of name that has both.
fn candidates(names: &[impl AsRef<str>]) -> Vec<[Vec<usize>; 2]> {
    let meanings: Vec<Option<Meaning>> = names.iter().map(|name| meaning(name.as_ref())).collect();
    let tier = |(needs_exact, allows_weak): (bool, bool)| {
        let is_sure = |m: Meaning| m.is_exact >= needs_exact && m.is_weak <= allows_weak;
        let columns = |family: usize, axis: usize| -> Vec<usize> {
            let fits = |m: Meaning| (m.family, m.axis) == (family, axis) && is_sure(m);
            (0..names.len()).filter(|&column| meanings[column].is_some_and(fits)).collect()
        };
        let all = (0..FAMILIES.len()).map(|family| [columns(family, 0), columns(family, 1)]);
        all.filter(|[xs, ys]| !xs.is_empty() && !ys.is_empty()).collect::<Vec<_>>()
    };
    let tiers = [(true, false), (false, false), (true, true), (false, true)];
    tiers.into_iter().map(tier).find(|families| !families.is_empty()).unwrap_or_default()
}

/// The positions of x and y if the names give them, or why they are ambiguous.
pub fn find(names: &[&str]) -> Result<Option<[usize; 2]>, String> {
    match candidates(names).concat().concat()[..] {
        [] => Ok(None),
        [x, y] => Ok(Some([x, y])),
        ref columns => {
            let names: Vec<&str> = columns.iter().map(|&column| names[column]).collect();
            Err(format!("more than one pair could be x and y: {}", list(&names)))
        }
    }
}

/// The pairs that the names suggest, where the user has to choose.
pub fn pairs(names: &[String]) -> Vec<[usize; 2]> {
    let paired = |[xs, ys]: [Vec<usize>; 2]| {
        let at = |columns: &[usize], nth: usize| columns[nth.min(columns.len() - 1)];
        (0..xs.len().max(ys.len())).map(move |nth| [at(&xs, nth), at(&ys, nth)])
    };
    candidates(names).into_iter().flat_map(paired).collect()
}

/// The positions that the user chose, by name or by number, among `count` columns.
pub fn choose(choice: &[String; 2], names: &[&str], count: usize) -> Result<[usize; 2], String> {
    let position = |wanted: &str| {
        if let Ok(number) = wanted.parse::<usize>() {
            let position = number.checked_sub(1).filter(|&position| position < count);
            return position
                .ok_or_else(|| format!("there is no column {number}, only 1 to {count}"));
        }
        let exact = names.iter().position(|name| *name == wanted);
        let alike = names.iter().position(|name| name.eq_ignore_ascii_case(wanted));
        exact.or(alike).ok_or_else(|| match names.concat().is_empty() {
            true => format!("no column is named {}, as there is no header", quote(wanted)),
            false => format!("no column is named {}, only {}", quote(wanted), list(names)),
        })
    };
    match [position(choice[0].trim())?, position(choice[1].trim())?] {
        [x, y] if x == y => Err("x and y must be different columns".to_owned()),
        columns => Ok(columns),
    }
}

/// What to tell the user about taking these two as x and y.
pub fn notices(x: &str, y: &str, is_chosen: bool) -> impl Iterator<Item = String> {
    let are_both =
        |is: fn(Meaning) -> bool| [x, y].iter().all(|name| meaning(name).is_some_and(is));
    let is_guess = !is_chosen && !are_both(|meaning| meaning.is_exact && !meaning.is_weak);
    let guess = is_guess.then(|| format!("{} is taken as x, and {} as y.", quote(x), quote(y)));
    let is_geographic = are_both(|meaning| meaning.family == GEOGRAPHIC);
    guess.into_iter().chain(is_geographic.then(|| PLANE_NOTICE.to_owned()))
}

/// What a message calls that column.
pub fn title(names: &[impl AsRef<str>], column: usize) -> String {
    let name = names.get(column).map_or("", AsRef::as_ref);
    let is_unique = names.iter().filter(|other| other.as_ref() == name).count() == 1;
    if is_unique && !name.is_empty() { quote(name) } else { format!("column {}", column + 1) }
}
