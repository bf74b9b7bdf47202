//! One problem in each format that has shapes.

use super::reading;
use crate::geometry::Shapes;
use crate::io::read::{Choices, ShapeChoice, read};

const POINTS: [[f64; 2]; 6] =
    [[0.0, 0.0], [9.0, 0.0], [0.0, 9.0], [1.0, 1.0], [3.0, 1.0], [1.0, 3.0]];

/// With `$O` for the outer ring, `$H` for the hole, and `$P` for the points of both.
fn written(form: &str) -> String {
    let (outer, hole) = ("[0,0],[9,0],[0,9]", "[1,1],[3,1],[1,3]");
    form.replace("$P", "$O,$H").replace("$O", outer).replace("$H", hole)
}

fn chosen(text: &str, shapes: ShapeChoice) -> (Vec<[f64; 2]>, Shapes) {
    let choices = Choices { shapes: Some(shapes), ..Choices::default() };
    let reading = read(text, "", &choices).expect(text);
    (reading.points, reading.shapes)
}

/// Each side with its lower end first, in order, and whether it is a polygon's.
fn sides(shapes: &Shapes) -> Vec<([u32; 2], bool)> {
    let side =
        |([a, b], polygon): ([u32; 2], Option<usize>)| ([a.min(b), a.max(b)], polygon.is_some());
    let mut sides: Vec<_> = shapes.sides().map(side).collect();
    sides.sort();
    sides
}

const RING_SIDES: [[u32; 2]; 6] = [[0, 1], [0, 2], [1, 2], [3, 4], [3, 5], [4, 5]];

#[test]
fn a_file_that_is_a_region_is_read_with_it() {
    for form in [
        r#"{"type":"Polygon","coordinates":[[$O,[0,0]],[$H]]}"#,
        r#"{'type': 'MultiPolygon', 'coordinates': [[], [[$O,[0,9]],[$H]]]}"#,
        "[[$O],[$H]]",
        r#"{"exterior":[$O],"interiors":[[$H]]}"#,
        r#"{"exterior":[$O],"holes":[],"interiors":[[$H]]}"#,
        r#"{"polygons":[[$O]],"holes":[[$H]]}"#,
        r#"{"points":[$P],"polygons":[[0,1,2]],"holes":[[3,4,5]]}"#,
        r#"{"vertices":[0,0,9,0,0,9,1,1,3,1,1,3],"holes":[3],"dimensions":2}"#,
        "[[[$O],[$H]]]",
        r#"{"rings":[[$O],[$H]]}"#,
        r#"{"polygon":[$O],"holes":[[$H]]}"#,
        r#"{"outer_boundary":[{"x":0,"y":0},{"x":9,"y":0},{"y":9,"x":0}],"holes":[[$H]]}"#,
        r#"{"points_x":[0,9,0,1,3,1],"points_y":[0,0,9,1,1,3],"region_boundary":[0,1,2],"holes":[[3,4,5]]}"#,
        "SRID=4326;POLYGON Z ((0 0 5, 9 0 5, 0 9 5, 0 0 5),\n(1 1 5, 3 1 5, 1 3 5))",
        "GEOMETRYCOLLECTION (MULTIPOLYGON (EMPTY, ((0 0, 9 0, 0 9), (1 1, 3 1, 1 3))), POINT EMPTY)",
        "id,area,wkt\n1,2.5,\"POLYGON ((0 0, 9 0, 0 9), (1 1, 3 1, 1 3))\"\n",
        "6 2 0 0\n0 0 0\n1 9 0\n2 0 9\n3 1 1\n4 3 1\n5 1 3\n6 0\n0 0 1\n1 1 2\n2 2 0\n3 3 4\n4 4 5\n5 5 3\n\
         1\n0 1.5 1.5\n1\n0 5 1 7 0.1\n",
    ] {
        let (text, found) = (written(form), reading(&written(form)));
        assert_eq!(found.points, POINTS, "{form}");
        assert_eq!(sides(&found.shapes), RING_SIDES.map(|side| (side, true)), "{form}");
        assert_eq!(
            chosen(&text, ShapeChoice::Ignore),
            (POINTS.to_vec(), Shapes::default()),
            "{form}"
        );
    }
}

#[test]
fn shapes_beside_points_are_kept_unless_they_are_to_be_ignored() {
    for (form, are_polygons) in [
        (r#"{"points":[$P],"polygons":[[[0,1,2],[3,4,5]]]}"#, true),
        (r#"{"points":[$P],"segments":[[0,1],[1,2],[2,0],[3,4],[4,5],[5,3]]}"#, false),
        (
            r#"{"vertices":[$P],"segments":[[0,1],[1,2],[2,0],[3,4],[4,5],[5,3]],"holes":[[1.5,1.5]]}"#,
            true,
        ),
        (
            "MULTIPOINT (0 0, 9 0, 0 9, 1 1, 3 1, 1 3)\nMULTILINESTRING ((0 0, 9 0, 0 9, 0 0), (1 1, 3 1, 1 3, 1 1))",
            false,
        ),
        ("v 0 0\nv 9 0\nv 0 9\nv 1 1\nv 3 1\nv 1 3\nl 1 2 3 1\nl -3 -2 -1 -3", false),
    ] {
        let (text, found) = (written(form), reading(&written(form)));
        assert_eq!(chosen(&text, ShapeChoice::Ignore), (POINTS.to_vec(), Shapes::default()));
        assert_eq!(found.points, POINTS, "{form}");
        assert_eq!(sides(&found.shapes), RING_SIDES.map(|side| (side, are_polygons)), "{form}");
    }
}

#[test]
fn too_few_loose_points_lie_in_the_shapes() {
    let found = reading("POLYGON ((0 0, 9 0, 0 9))\nPOINT (1 1)");
    assert_eq!((&found.points[..], found.shapes.polygons.len()), (&POINTS[..4], 1));
}

#[test]
fn a_polygon_in_a_cell_may_be_longer_than_a_row() {
    let corners: Vec<String> = (0..9000).map(|x| format!("{x} {}", x * x)).collect();
    let text = format!("id,wkt\n1,\"POLYGON (({}))\"\n", corners.join(", "));
    assert_eq!(reading(&text).shapes.polygons[0][0].len(), 9000);
}

#[test]
fn sides_by_index_are_never_taken_for_corners() {
    let keeping = Choices { shapes: Some(ShapeChoice::Keep), ..Choices::default() };
    for (key, sides) in [
        ("region_boundary", "[0,1],[1,2],[2,0]"),
        ("boundary", "[0,1],[0,2],[1,2],[3,4],[3,5],[4,5]"),
    ] {
        let text = written(&format!(r#"{{"points":[$P],"{key}":[{sides}]}}"#));
        let cause = read(&text, "", &keeping).expect_err(&text).cause;
        assert!(cause.contains("may be corners, or sides by index"), "{cause}");
    }
    let corners = written(r#"{"points":[$P],"outer_boundary":[[0,0],[5,0],[0,5]]}"#);
    assert_eq!(reading(&corners).shapes.polygons, [[[0, 6, 7]]]);
}

#[test]
fn other_lists_beside_an_outline_are_named_and_are_no_points() {
    for others in [r#""origin":[1,2],"size":[3,4]"#, r#""size":[3,4]"#] {
        let found = reading(&format!(r#"{{"polygon":[[0,0],[9,0],[0,9]],{others}}}"#));
        assert_eq!(found.points, POINTS[..3]);
        assert!(found.notices[0].contains("\"size\""), "{:?}", found.notices);
    }
}

#[test]
fn a_surface_is_its_triangles() {
    let found = reading("TIN Z (((0 0 1, 9 0 2, 0 9 3, 0 0 1)), ((9 0 2, 9 9 4, 0 9 3, 9 0 2)))");
    assert_eq!(found.shapes.polygons, [[[0, 1, 2]], [[1, 3, 2]]]);
}

#[test]
fn segments_that_enclose_nothing_lie_in_the_hull() {
    let found = reading("3 2 0 0\n1 0 0\n2 1 0\n3 0 1\n1 0\n1 1 2\n0\n");
    assert_eq!(found.shapes, Shapes { polygons: Vec::new(), segments: vec![[0, 1]] });
}
