//! What a file says beside its coordinates.

use super::{columns, reading};
use crate::io::read::{Choices, grid, read};

fn cells(text: &str) -> Vec<(String, Vec<String>)> {
    let columns = reading(text).attributes.columns.into_iter();
    columns.map(|column| (column.heading, column.cells)).collect()
}

#[test]
fn heights_and_names_are_kept_in_every_format() {
    for text in [
        "Name,X,Y,Elevation\nA,0,0,7.5\nB,4,0,8\nC,0,3,9\n",
        "z;y;x;Point\n7,5;0;0;A\n8;0;4;B\n9;3;0;C\n",
        "label,h,wkt\nA,7.5,POINT (0 0)\nB,8,POINT (4 0)\nC,9,POINT (0 3)\n",
        "A: x=0, y=0, z=7.5\nB: x=4, y=0, z=8\nC: x=0, y=3, z=9",
        r#"{"x":[0,4,0],"y":[0,0,3],"z":[7.5,8,9],"name":["A","B","C"]}"#,
        r#"{"A":{"x":0,"y":0,"z":7.5},"B":{"x":4,"y":0,"z":8},"C":{"x":0,"y":3,"z":9}}"#,
        r#"{"type":"Feature","properties":{"county_name":"Kent","name":"A"},"geometry":{"type":"Point","coordinates":[0,0,7.5]}}
           {"type":"Feature","properties":{"name":"B"},"geometry":{"type":"Point","coordinates":[4,0,8]}}
           {"type":"Feature","properties":{"name":"C"},"geometry":{"type":"Point","coordinates":[0,3,9]}}"#,
    ] {
        let found = reading(text);
        assert_eq!(found.points, [[0.0, 0.0], [4.0, 0.0], [0.0, 3.0]], "{text}");
        assert_eq!(found.attributes.heights, [Some(7.5), Some(8.0), Some(9.0)], "{text}");
        assert_eq!(found.attributes.names, ["A", "B", "C"], "{text}");
        assert_eq!(found.attributes.columns, [], "{text}");
    }
    for text in [
        "POLYGON Z ((0 0 7.5, 4 0 8, 0 3 9, 0 0 7.5))",
        "POINT (0 0)\nPOLYGON Z ((0 0 7.5, 4 0 8, 0 3 9, 0 0 1))",
        "x;y;H\u{FFFD}he\n0;0;7,5\n4;0;8\n0;3;9",
        "v 0 0 7.5\nv 4 0 8\nv 0 3 9\nf 1 2 3",
        "3 3 0 0\n1 0 0 7.5\n2 4 0 8\n3 0 3 9",
        r#"{"vertices":[0,0,7.5,4,0,8,0,3,9],"dimensions":3}"#,
    ] {
        assert_eq!(reading(text).attributes.heights, [Some(7.5), Some(8.0), Some(9.0)], "{text}");
    }
    assert!(reading("(0, 0), (4, 0), (0, 3)").attributes.is_empty());
    assert_eq!(reading("POINT M (1 2 3)").attributes.heights, []);
    assert_eq!(reading("A(0, 0), B_{1}(4, 0) and C = (0, 3)").attributes.names, ["A", "B1", "C"]);
}

#[test]
fn other_cells_are_kept_under_distinct_headings() {
    let own = |heading: &str, cells: [&str; 3]| (heading.into(), cells.map(Into::into).into());
    assert_eq!(
        cells("x,y,z,soil,soil,\n0,0,1,\"a, b\",,B07\n4,0,dry,,c\n0,3,2\n"),
        [
            own("z", ["", "dry", ""]),
            own("soil", ["a, b", "", ""]),
            own("soil 5", ["", "c", ""]),
            own("column 6", ["B07", "", ""]),
        ]
    );
    let records = r#"[{"x":0,"y":0},{"x":4,"y":0,"use":"farm"},{"x":0,"y":3}]"#;
    assert_eq!(cells(records), [own("use", ["", "farm", ""])]);
}

#[test]
fn features_keep_their_ids_and_properties() {
    let found = reading(
        r#"{"type":"FeatureCollection","crs":{"name":"EPSG:27700"},"features":[
        {"type":"Feature","id":7,"geometry":{"type":"Point","coordinates":[1,1]}},
        {"type":"Feature","properties":{"n":
          18446744073709551615},"geometry":{"type":"Polygon","coordinates":[[[0,0],[9,0],[0,9]]]}}]}"#,
    );
    let [point, polygon] = &found.attributes.features[..] else { panic!("{found:?}") };
    assert_eq!((point.id.as_deref(), &point.points), (Some("7"), &(0..1)));
    assert_eq!(
        (&*polygon.properties, &polygon.polygons),
        (r#"{"n":18446744073709551615}"#, &(0..1))
    );
    assert_eq!(found.attributes.crs.as_deref(), Some(r#"{"name":"EPSG:27700"}"#));
    let parcels = reading("WKT,use\n\"POLYGON ((0 0,9 0,0 9))\",wood\n");
    assert_eq!(parcels.attributes.features[0].properties, r#"{"use":"wood"}"#);
}

#[test]
fn only_what_says_so_is_in_degrees() {
    let point =
        |rest: &str| format!(r#"{{"type":"MultiPoint","coordinates":[[10,60],[11,61]]{rest}}}"#);
    for (text, in_degrees) in [
        ("Breite;Länge\n60;10\n61;11", true),
        ("60 N, 10 E\n61 N, 11 E", true),
        ("lat: 60, lng: 10\nlat: 61, lng: 11", true),
        (r#"[{"lat":60,"lon":10}]"#, true),
        ("SRID=4326;POINT (10 60)", true),
        (r#"{"outline":[{"lat":60,"lng":10},{"lat":61,"lng":11}]}"#, true),
        (r#"{"outline":[{"Lat":60,"Lon":10},{"Lat":61,"Lon":11}]}"#, true),
        (r#"{"outline":[{"x":6,"y":1,"when":"later"},{"x":7,"y":2}]}"#, false),
        ("SRID=4258;POINT (10 60)", true),
        (&point(r#","crs":{"properties":{"name":"urn:ogc:def:crs:EPSG::4269"}}"#), true),
        (&point(""), true),
        (&point(r#","crs":{"properties":{"name":"urn:ogc:def:crs:OGC:1.3:CRS84"}}"#), true),
        (&point(r#","crs":{"properties":{"name":"EPSG:3857"}}"#), false),
        (&point(r#","status":"optimal","weight":1,"lower_bound":1"#), false),
        (&point("").replace("61", "91"), false),
        ("x,y\n10,60\n11,61", false),
        ("4100198 N, 500194 E\n4100056 N, 500246 E", false),
        ("POINT (10 60)", false),
        ("SRID=27700;POINT (10 60)", false),
        ("EDGE_WEIGHT_TYPE: GEO\nNODE_COORD_SECTION\n1 60 10\n", false),
    ] {
        assert_eq!(reading(text).in_degrees, in_degrees, "{text}");
    }
}

#[test]
fn choices_pick_the_height_and_the_name() {
    let text = "a,b,c,d\n1.5,2,3,P\n4.5,5,7,Q\n";
    let choices = Choices { height: Some("a".into()), name: Some("4".into()), ..columns("c", "b") };
    let found = read(text, "", &choices).unwrap();
    assert_eq!(found.points, [[3.0, 2.0], [7.0, 5.0]]);
    assert_eq!(found.attributes.heights, [Some(1.5), Some(4.5)]);
    assert_eq!((&*found.attributes.name_key, &*found.attributes.names[1]), ("d", "Q"));
}

#[test]
fn a_grid_suggests_x_and_z_for_a_mesh_that_is_flat_in_y() {
    let (shown, fault) = grid("v 0 1 0\nv 9 2 0\nv 0 1 9\n", "", &Choices::default());
    assert!(fault.is_some());
    assert_eq!(shown.unwrap().roles[..3], [Some(1), Some(3), Some(2)]);
}

#[test]
fn a_grid_shows_both_ends_and_the_broken_rows_of_a_long_table() {
    let rows =
        (1..=5000).map(|n| if n == 2500 { "oops,1\n".into() } else { format!("{},{n}\n", n % 10) });
    let (shown, fault) =
        grid(&format!("x,y\n{}", String::from_iter(rows)), "", &Choices::default());
    let shown = shown.unwrap();
    assert_eq!((shown.count, shown.rows.len(), fault.unwrap().line), (4999, 201, Some(2501)));
    assert!(shown.rows.iter().all(|row| row.is_used == (row.number != 2501)));
    assert!((0..10).all(|x| shown.sketch.iter().any(|point| point[0] == f64::from(x))));
}
