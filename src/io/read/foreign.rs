//! Files that people mistake for lists of points, and what to do with each instead.

use super::error::{ReadError, Result};
use super::text::{is_among, lines, top};

const SHEET: &str = "a spreadsheet or ZIP; save the sheet as CSV";
const MARKUP: &str = "XML or HTML; convert it to CSV or GeoJSON";
const DRAWING: &str = "a DXF or DWG drawing; export its points as CSV";
const MESH: &str = "a PLY, STL, VTK or Gmsh mesh; save it as OBJ or OFF";
const RASTER: &str = "a raster of heights, with no coordinates; convert it to XYZ";
const INDICES: &str = "a list of indices, as Triangle writes; open the .node file beside it";
const OSMOSIS: &str = "a polygon for Osmosis, and none of the .poly files of Triangle";
const BINARY: &str = "binary data, or text that is not UTF-8; save its points as CSV in UTF-8";

/// Binary formats: their extensions, and a mark among their first letters.
const BINARIES: &[(&str, &str, &str)] = &[
    ("xlsx xlsm xls ods numbers zip", "PK\u{3}\u{4}", SHEET),
    ("gz xz zst bz2", "\u{1F}\u{FFFD}\u{8}", "compressed; unpack it first"),
    ("shp shx dbf", "\0\0'\n", "part of a shapefile; convert the .shp to GeoJSON or CSV"),
    ("gpkg sqlite", "SQLite", "a GeoPackage or SQLite database; export its points as CSV"),
    ("dwg dxf", "AutoCAD", DRAWING),
    ("npy npz", "NUMPY", "a binary NumPy array; write it with numpy.savetxt"),
    ("parquet", "PAR1", "a Parquet table; export it as CSV"),
    ("h5 hdf5", "HDF", "an HDF5 file; export its points as CSV"),
    ("mat", "MATLAB", "a MATLAB file; write its points with writematrix"),
    ("las laz", "LASF", "a LAS point cloud; export its points as CSV"),
    ("png jpg jpeg tif tiff gif webp", "PNG", "an image, not a list of points"),
    ("ply stl", "ply\n", MESH),
];

fn binary_kind(text: &str, extension: &str) -> Option<&'static str> {
    let start: String = text.chars().take(1024).collect();
    let controls = start.bytes().filter(|byte| matches!(byte, 0..=8 | 14..=26 | 28..=31)).count();
    let known = BINARIES.iter().find(|(extensions, mark, _)| {
        is_among(extensions, extension) || start.find(mark).is_some_and(|at| at < 4)
    });
    // Programs often give a spreadsheet's extension to plain text.
    let known = known.filter(|_| controls > 0).map(|&(_, _, what)| what);
    known.or((controls > 4 && controls * 16 > start.len()).then_some(BINARY))
}

fn text_kind(text: &str, extension: &str) -> Option<&'static str> {
    let top: Vec<String> = lines(top(text)).take(8).map(|(_, line)| line.to_lowercase()).collect();
    let starts = |at: usize, start: &str| top.get(at).is_some_and(|line| line.starts_with(start));
    let Some(first) = top.first() else { return Some("empty") };
    let is_tag = |tag: &str| tag.starts_with(|c: char| c.is_alphabetic() || "?!".contains(c));
    let is_svg = || ["<polygon", "<polyline"].iter().any(|tag| text.contains(tag));
    Some(match first.as_str() {
        _ if extension == "poly" && first.starts_with(char::is_alphabetic) => OSMOSIS,
        _ if is_among("ele edge neigh", extension) => INDICES,
        _ if first.strip_prefix('<').is_some_and(is_tag) && !is_svg() => MARKUP,
        "0" | "999" if top.windows(2).any(|pair| pair == ["0", "section"]) => DRAWING,
        "ply" | "$meshformat" => MESH,
        _ if starts(0, "# vtk datafile") || starts(0, "solid") && starts(1, "facet") => MESH,
        _ if first == "dsaa" || starts(0, "ncols") && starts(1, "nrows") => RASTER,
        _ if starts(0, "%pdf-") || starts(0, "{\\rtf") => "a document; save it as plain text",
        _ => return None,
    })
}

pub fn check(text: &str, extension: &str) -> Result {
    let kind = binary_kind(text, extension).or_else(|| text_kind(text, extension));
    kind.map_or(Ok(()), |what| Err(ReadError::new(format!("the file is {what}"))))
}
