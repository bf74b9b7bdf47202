//! The stored form of a proof, and its limits. docs/proof.md describes the format.

use std::fmt;

use serde::de::{SeqAccess, Visitor};
use serde::{Deserialize, Deserializer, Serialize};

use crate::geometry::{Projection, Shapes};

/// The most distinct points. So many can form 1.3 million empty triangles.
pub const MAX_POINTS: usize = 200;
pub const MAX_BYTES: usize = 64 << 20;
/// The most branches above a leaf. JSON readers refuse much deeper nesting.
pub const MAX_DEPTH: usize = 120;
/// The most leaves times empty triangles, which is what a check takes time for.
pub const MAX_SLACKS: usize = 1_000_000_000;
/// The most indices and lists in the shapes. A map of 200 points needs under a tenth of this.
pub const MAX_SHAPE_ENTRIES: usize = 30_000;

const FORMAT: &str = "mwt-proof";
const VERSION_OF_FREE_POINTS: u32 = 1;
const VERSION_WITH_SHAPES: u32 = 2;
const VERSION_ON_A_MAP: u32 = 3;

/// A triangulation, and the prices that show that no other is lighter.
#[derive(Clone, Debug, PartialEq, Deserialize)]
pub struct Certificate {
    pub points: Vec<[f64; 2]>,
    /// Read apart, as version 1 has none, whatever its other keys are called.
    #[serde(skip)]
    pub shapes: Shapes,
    /// Likewise. The points are metres on it, so that a check needs no cosine.
    #[serde(skip)]
    pub map: Option<Projection>,
    pub edges: Vec<[u32; 2]>,
    pub tree: Case,
}

/// A certificate as it is written.
#[derive(Serialize)]
struct Labelled<'a> {
    format: &'a str,
    version: u32,
    #[serde(skip_serializing_if = "Option::is_none")]
    map: Option<Projection>,
    points: &'a [[f64; 2]],
    #[serde(flatten)]
    shapes: Option<&'a Shapes>,
    edges: &'a [[u32; 2]],
    tree: &'a Case,
}

/// Two points, and the price of the way from the first to the second.
pub type Price = (u32, u32, f64);

/// The argument for the triangulations that obey the branches above it.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(untagged, try_from = "Fields")]
pub enum Case {
    Leaf { prices: Vec<Price> },
    Branch { branch: [u32; 2], without: Box<Case>, with: Box<Case> },
}

/// A case as it is read. An untagged enum could not say what is missing.
#[derive(Deserialize)]
#[serde(expecting = "an object with \"prices\" or a \"branch\"")]
struct Fields {
    prices: Option<Vec<Price>>,
    branch: Option<[u32; 2]>,
    without: Option<Box<Case>>,
    with: Option<Box<Case>>,
}

impl TryFrom<Fields> for Case {
    type Error = String;

    fn try_from(Fields { prices, branch, without, with }: Fields) -> Result<Self, String> {
        let Some(branch @ [a, b]) = branch else {
            let prices = prices.ok_or("a node of the tree has neither prices nor a branch")?;
            return Ok(Self::Leaf { prices });
        };
        let lacks = |side: &str| format!("the branch on edge {a}-{b} lacks its \"{side}\" case");
        let without = without.ok_or_else(|| lacks("without"))?;
        Ok(Self::Branch { branch, without, with: with.ok_or_else(|| lacks("with"))? })
    }
}

/// Read first, as another version may differ in all the rest.
#[derive(Deserialize)]
#[serde(expecting = "an object with \"format\": \"mwt-proof\"")]
struct Label {
    format: Option<String>,
    version: Option<u32>,
}

#[derive(Deserialize)]
struct OnMap {
    map: Projection,
}

impl Certificate {
    pub fn to_json(&self) -> String {
        let Self { points, shapes, map, edges, tree } = self;
        let (version, shapes) = match map {
            Some(_) => (VERSION_ON_A_MAP, Some(shapes)),
            None if shapes.is_empty() => (VERSION_OF_FREE_POINTS, None),
            None => (VERSION_WITH_SHAPES, Some(shapes)),
        };
        let labelled = Labelled { format: FORMAT, version, map: *map, points, shapes, edges, tree };
        to_json(&labelled) + "\n"
    }

    pub fn from_json(json: &[u8]) -> Result<Self, String> {
        check_size(json.len() as u64)?;
        let json = json.strip_prefix("\u{feff}".as_bytes()).unwrap_or(json);
        if json.trim_ascii().is_empty() {
            return Err("it is empty".to_owned());
        }
        if matches!(json, [0xff, 0xfe, ..] | [0xfe, 0xff, ..]) {
            return Err("it is saved as UTF-16, and must be UTF-8".to_owned());
        }
        let describe = |error: serde_json::Error| describe(&error, json);
        let Label { format, version } = serde_json::from_slice(json).map_err(describe)?;
        match version {
            _ if format.as_deref() != Some(FORMAT) => {
                Err(format!("it lacks a certificate's \"format\": \"{FORMAT}\""))
            }
            Some(VERSION_OF_FREE_POINTS) => serde_json::from_slice(json).map_err(describe),
            Some(VERSION_WITH_SHAPES) => {
                let shapes = read_shapes(json)?;
                Ok(Self { shapes, ..serde_json::from_slice(json).map_err(describe)? })
            }
            Some(VERSION_ON_A_MAP) => {
                let OnMap { map } = serde_json::from_slice(json).map_err(describe)?;
                let (shapes, map) = (read_shapes(json)?, Some(map));
                Ok(Self { shapes, map, ..serde_json::from_slice(json).map_err(describe)? })
            }
            Some(other) => Err(format!("it has version {other}, and only 1 to 3 are known here")),
            None => Err("it states no version".to_owned()),
        }
    }
}

fn to_json(value: &impl Serialize) -> String {
    serde_json::to_string(value).expect("it holds only numbers, lists and named fields")
}

/// Fails if a certificate could not hold these shapes.
pub fn check_shapes(shapes: &Shapes) -> Result<(), String> {
    read_shapes(to_json(shapes).as_bytes()).map(drop)
}

/// Counts first, as millions of tiny rings would take thirty times the memory of their text.
fn read_shapes(json: &[u8]) -> Result<Shapes, String> {
    #[derive(Deserialize)]
    struct Counts {
        polygons: Entries,
        segments: Entries,
    }
    let describe = |error: serde_json::Error| describe(&error, json);
    let Counts { polygons, segments } = serde_json::from_slice(json).map_err(describe)?;
    if polygons.0 + segments.0 > MAX_SHAPE_ENTRIES {
        return Err(format!(
            "the shapes are over a certificate's limit of {MAX_SHAPE_ENTRIES} indices and lists"
        ));
    }
    serde_json::from_slice(json).map_err(describe)
}

/// How many indices and lists a list holds, at any depth. Reading it keeps none of them.
struct Entries(usize);

impl<'de> Deserialize<'de> for Entries {
    fn deserialize<D: Deserializer<'de>>(source: D) -> Result<Self, D::Error> {
        source.deserialize_any(Self(0))
    }
}

impl<'de> Visitor<'de> for Entries {
    type Value = Self;

    fn expecting(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.write_str("a list, or the index of a point")
    }

    fn visit_u64<E>(self, _index: u64) -> Result<Self, E> {
        Ok(self)
    }

    fn visit_seq<A: SeqAccess<'de>>(mut self, mut list: A) -> Result<Self, A::Error> {
        while let Some(Self(within)) = list.next_element()? {
            self.0 += 1 + within;
        }
        Ok(self)
    }
}

pub fn check_size(bytes: u64) -> Result<(), String> {
    if bytes > MAX_BYTES as u64 {
        return Err(format!("it is over the limit of {} MB", MAX_BYTES >> 20));
    }
    Ok(())
}

fn describe(error: &serde_json::Error, json: &[u8]) -> String {
    let count = |brace: u8| json.iter().filter(|&&byte| byte == brace).count();
    // An end within a number is reported as a bad number.
    if error.is_eof() || (error.is_syntax() && count(b'{') > count(b'}')) {
        "it is cut off before its end".to_owned()
    } else if error.to_string().starts_with("recursion limit") {
        format!("its tree is over the limit of {MAX_DEPTH} branches deep")
    } else if error.is_syntax() {
        format!("it is not valid JSON: {error}")
    } else {
        // The message may quote a string of any length.
        error.to_string().chars().take(200).collect()
    }
}
