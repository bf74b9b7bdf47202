//! What an export holds beside the result, so that it stands alone and opens again as its input.

use std::borrow::Cow;
use std::ops::Range;

use serde::{Deserialize, Serialize};
use serde_json::Result;
use serde_json::value::RawValue;

use super::MeshExport;
use crate::geometry::Shapes;
use crate::io::attributes::{Attributes, Feature};

/// The members of a .json file that follow the result's own.
#[derive(Serialize)]
pub struct Input<'a> {
    points: Cow<'a, [[f64; 2]]>,
    #[serde(flatten)]
    shapes: Option<&'a Shapes>,
    #[serde(skip_serializing_if = "Option::is_none")]
    attributes: Option<Exported>,
}

impl MeshExport<'_> {
    pub fn input(&self) -> Result<Input<'_>> {
        Ok(Input {
            points: self.attributes.own_coordinates(self.points),
            shapes: Some(self.shapes).filter(|shapes| !shapes.is_empty()),
            attributes: Exported::of(self.attributes.clone())?,
        })
    }
}

/// Attributes in which the input's JSON is JSON again, and not text.
#[derive(Serialize, Deserialize)]
pub struct Exported {
    #[serde(flatten)]
    of_points: Attributes,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    features: Vec<ExportedFeature>,
    #[serde(skip_serializing_if = "Option::is_none")]
    crs: Option<Box<RawValue>>,
}

#[derive(Serialize, Deserialize)]
struct ExportedFeature {
    #[serde(skip_serializing_if = "Option::is_none")]
    id: Option<Box<RawValue>>,
    properties: Box<RawValue>,
    #[serde(default, skip_serializing_if = "Range::is_empty")]
    points: Range<usize>,
    #[serde(default, skip_serializing_if = "Range::is_empty")]
    polygons: Range<usize>,
    #[serde(default, skip_serializing_if = "Range::is_empty")]
    segments: Range<usize>,
}

impl Exported {
    /// `None` if there is nothing to say. The map is the result's to name.
    pub fn of(attributes: Attributes) -> Result<Option<Self>> {
        let mut of_points = Attributes { map: None, degrees: Vec::new(), ..attributes };
        if of_points.is_empty() {
            return Ok(None);
        }
        let raw = |json: Option<String>| json.map(RawValue::from_string).transpose();
        let exported = |Feature { id, properties, points, polygons, segments }| {
            let properties = RawValue::from_string(properties)?;
            Ok(ExportedFeature { id: raw(id)?, properties, points, polygons, segments })
        };
        let features = of_points.features.drain(..).map(exported).collect::<Result<_>>()?;
        Ok(Some(Self { crs: raw(of_points.crs.take())?, features, of_points }))
    }

    /// Adds these to what the rest of the export gave.
    pub fn restore(self, attributes: &mut Attributes) {
        if !self.of_points.is_empty() {
            *attributes = self.of_points;
        }
        let text = |json: Box<RawValue>| json.get().to_owned();
        attributes.crs = self.crs.map(text).or(attributes.crs.take());
        for ExportedFeature { id, properties, points, polygons, segments } in self.features {
            let (id, properties) = (id.map(text), text(properties));
            attributes.features.push(Feature { id, properties, points, polygons, segments });
        }
    }
}
