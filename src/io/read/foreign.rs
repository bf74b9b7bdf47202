//! Files that people mistake for lists of points, and what to do with each instead.

use super::error::{ReadError, Result};
use super::text::{lines, top};

const SHEET: &str = "a spreadsheet; save the sheet as CSV";
const SHAPEFILE: &str = "part of a shapefile; convert the .shp to GeoJSON or CSV";
const DXF: &str = "a DXF drawing; export its points as CSV";
const STL: &str = "an STL mesh; save it as OBJ or OFF";
const MESH: &str = "a VTK or Gmsh mesh; save it as OBJ or OFF";
const RASTER: &str = "a raster of heights, with no coordinates; convert it to XYZ";
const IMAGE: &str = "an image, not a list of points";

/// How each begins.
const SIGNATURES: &[(&[u8], &str)] = &[
    (b"PK\x03\x04", "a spreadsheet workbook or a ZIP archive; save the sheet as CSV, or unpack it"),
    (b"\xD0\xCF\x11\xE0", "an old Office document or spreadsheet; save the sheet as CSV"),
    (b"\x1F\x8B", "compressed with gzip; unpack it first"),
    (b"\xFD7zXZ", "compressed with xz; unpack it first"),
    (b"\x28\xB5\x2F\xFD", "compressed with zstd; unpack it first"),
    (b"\x00\x00\x27\x0A", "a shapefile; convert it to GeoJSON or CSV"),
    (b"SQLite format 3\0", "a GeoPackage or SQLite database; export its points as CSV"),
    (b"AutoCAD Binary DXF", DXF),
    (b"\x93NUMPY", "a binary NumPy array; write it with numpy.savetxt"),
    (b"PAR1\x15", "a Parquet table; export it as CSV"),
    (b"\x89HDF", "an HDF5 file; export its points as CSV"),
    (b"MATLAB 5.0 MAT", "a MATLAB file; write its points with writematrix"),
    (b"LASF", "a LAS point cloud; export its points as CSV"),
    (b"%PDF-", "a PDF document, not a list of points"),
    (b"\x89PNG", IMAGE),
    (b"\xFF\xD8\xFF", IMAGE),
    (b"II*\0", IMAGE),
    (b"{\\rtf", "rich text; save it as plain text"),
];

fn refuse(what: &str) -> Result {
    Err(ReadError::new(format!("the file is {what}")))
}

pub fn check_bytes(bytes: &[u8], extension: &str) -> Result {
    // Programs often give a spreadsheet's extension to plain text.
    let is_binary = bytes.iter().take(64).any(|byte| matches!(byte, 1..=8));
    match (extension, SIGNATURES.iter().find(|(start, _)| bytes.starts_with(start))) {
        ("xlsx" | "xlsm" | "xls" | "ods" | "numbers", Some(_)) => refuse(SHEET),
        (_, Some((_, what))) => refuse(what),
        ("dbf", _) if is_binary => refuse(SHAPEFILE),
        ("dwg", _) => refuse("a DWG drawing; export its points as CSV"),
        ("ele" | "edge" | "neigh", _) => {
            refuse("a list of indices, as Triangle writes; open the .node file beside it")
        }
        _ => Ok(()),
    }
}

pub fn check_text(text: &str) -> Result {
    let top: Vec<&str> = lines(top(text)).take(8).map(|(_, line)| line).collect();
    let starts = |line: &str, start: &str| line.to_lowercase().starts_with(start);
    let is_tag = |tag: &str| tag.starts_with(|c: char| c.is_alphabetic() || "?!".contains(c));
    match top[..] {
        [first, ..]
            if first.strip_prefix('<').is_some_and(is_tag) && text.trim_end().ends_with('>') =>
        {
            refuse("XML or HTML; convert it to CSV or GeoJSON")
        }
        ["0" | "999", ..] if top.windows(2).any(|pair| pair == ["0", "SECTION"]) => refuse(DXF),
        ["ply", ..] => refuse("a PLY mesh; save it as OBJ or OFF"),
        [first, second, ..] if starts(first, "solid") && starts(second, "facet") => refuse(STL),
        [first, ..] if starts(first, "# vtk datafile") || first == "$MeshFormat" => refuse(MESH),
        [first, second, ..] if starts(first, "ncols") && starts(second, "nrows") => refuse(RASTER),
        ["DSAA", _, ..] => refuse(RASTER),
        _ => Ok(()),
    }
}
