use super::{columns, reading};
use crate::io::read::number::Decimal;
use crate::io::read::{Choices, read};

const POINTS: [[f64; 2]; 3] = [[1.5, -2.0], [3000.0, 4.25], [5.0, 6.0]];

#[test]
fn plain_forms_need_no_notice() {
    for text in [
        "1.5 -2\n3000 4.25\n5 6",
        "1.5\t\t-2\n3000\t4.25\n5\t\t6\n",
        "1.5\u{A0}\u{A0}−2\n3.0D+03 4.25\n５ 6\n",
        "1 1.5 -2\n2 3000 4.25\n3 5 6\n",
        "a 1.5 -2\nb 3000 4.25\nc 5 6\n",
        "1.5 -2 New York\n3000 4.25 Rome\n5 6\n",
        "# y x\n-2 1.5\n4.25 3000\n6 5\n",
        "y (m) x (m)\n-2 1.5\n4.25 3000\n6 5\n",
        "Y ,name,X\n-2,\"a, \"\"b\"\"\n7,8\",1.5\n,,\n\"4.25\",\"big\" c,3000\n6,\"d,5\n",
        "Northing (m);Easting (m);\n-2;1.5;\n4.25;3000;\n6;5;\n",
        "| x | y |\n|---|---|\n| 1.5 | -2 |\n| 3000 | 4.25 |\n| 5 | 6 |\n",
        "\"x\" \"y\"\n\"1\" 1.5 -2\n\"2\" 3000 4.25\n\"3\" 5 6\n",
        "[[1.5,-2],[3e3,4.25],[5,6]]",
        "(1.5, -2)\n(3000, 4.25)\n(5, 6)\n",
        r#"[{"y":-2,"x":1.5,"n":"\"]"},{"X":"3000","Y":4.25},{x:5,'y':6}]"#,
        "{\"x\":1.5,\"y\":-2}\n{\"x\":3000,\"y\":4.25}\n{\"x\":5,\"y\":6}\n",
        r#"{"y":[-2,4.25,6],"x":[1.5,3000,5]}"#,
        "NAME: a\nTYPE : TSP (M.~H)\nDIMENSION:3\nNODE_COORD_SECTION :\n 0\t1.5  -2\n1 3.0e+03 4.25\n2 5 6",
        r#"{"points":{"x":[1.5,3000,5],"y":[-2,4.25,6]}}"#,
        "3 2 0\n0 1.5 -2\n1 3000 4.25\n2 5 6\n",
        "3 2 1 1\n0 1.5 -2 9.5 1\n1 3000 4.25 9.5 0\n2 5 6 9.5 1\n",
        "3 2 0 1\n1 1.5 -2 1\n2 3000 4.25 0\n3 5 6 1\n",
    ] {
        let reading = reading(text);
        assert_eq!(reading.points, POINTS, "{text:?}");
        assert_eq!(reading.notices, [""; 0], "{text:?}");
    }
}

#[test]
fn whatever_is_assumed_or_skipped_is_said() {
    for (text, notice) in [
        (
            "  1.5 \t -2  # first\r\n\r\n3e3   +4.25\r% note\n5. 6.0\n\u{1A}",
            "Skipped a comment on line 1, and 1 more",
        ),
        ("# \"instance\n0\t1.5\t-2\n1\t3000\t4.25\n2\t5\t6\n", "a comment on line 1"),
        ("3\n1.5 -2\n3000 4.25\n5 6\n", "as a count"),
        ("```csv\n1.5, -2\n3000, 4.25\n5, 6\n```\n", "a comment on line 1"),
        (
            "colour,x,y\n#f00,1.5,-2\n# old,7,8\n#0f0,3000,4.25\n#00f,5,6\n",
            "commented-out row on line 3",
        ),
        (",0,1\n0,1.5,-2\n1,3000,4.25\n2,5,6\n", "as a header"),
        ("// mine\n[(1.5, -2), (3000, 4.25), (5, 6),]", "a comment on line 1"),
        (
            r#"{"edges":[[0,1]],"points":[[1.5,-2],[3000,4.25],[5,6]],"type":"Point"}"#,
            "under \"edges\"",
        ),
        (
            "NODE_COORD_SECTION\n1 1.5 -2\n2 3000 4.25\n3 5 6\nDISPLAY_DATA_SECTION\n1 0 0\nDEPOT_SECTION\n1\n-1\nEOF",
            "a line outside the points on line 6",
        ),
        ("# mesh\n3 2 0 0\n1 1.5 -2\n2 3000 4.25 # far\n3 5 6\n", "a comment on line 1"),
        ("x;y\n1,5;-2\n3.000;4,25\n5;6\n", "decimal comma"),
        ("1,5\t-2\n3\u{202F}000\t4,25\n5\t6\n", "decimal comma"),
        ("1,5 -2\n3000 4,25\n5 6\n", "decimal comma"),
        ("1,500;-2\n3000;4,250\n5;6\n", "decimal comma"),
        ("x,y\n1.5,-2\n\"3,000\",4.25\n5,6\n", "grouping thousands"),
        ("Survey 2024\n\nx,y\n1.5,-2\n3000,4.25\n5,6\n", "Line 1 (\"Survey 2024\") is skipped"),
        ("sep=;\ny;x\n-2;1.5\n4.25;3000\n6;5\n", "Line 1 (\"sep=;\") is skipped"),
        ("Points with y and x\n1.5 -2\n3000 4.25\n5 6\n", "Line 1"),
        ("Name: a\nBy: b\nx,y\n1.5,-2\n3000,4.25\n5,6\n", "Lines 1 to 2"),
        ("x,y\nm,m\n1.5,-2\n3000,4.25\n5,6\n", "Line 2 (\"m,m\") is skipped as a row of units"),
        ("x,y,z\n1.5,-2,1\n3000,4.25\n5,6,1\n", "shorter than the header on line 3"),
        ("n,x,y\na,1.5,-2\nb,3000,4.25\nc,5,6\nTotal,3006.5,8.25\n", "a row of totals on line 5"),
        ("n,x,y\na,1.5,-2\nb,3000,4.25\nc,5,6\nMean,1002.2,2.75\n", "totals on line 5"),
        ("Origin,10,20\nid,x,y\na,1.5,-2\nb,3000,4.25\nc,5,6\n", "Line 1 (\"Origin,10,20\")"),
        ("LAT,Lon\n-2,1.5\n4.25,3000\n6,5\n", "plane coordinates"),
        ("pos_y,posX,n\n-2,1.5,7\n4.25,3000,7\n6,5,7\n", "\"posX\" is taken as x"),
        ("a,b\n1.5,-2\n3000,4.25\n5,6\n", "\"a\" is taken as x"),
        ("30 1.5 -2\n10 3000 4.25\n20 5 6\n", "Column 2 is taken as x"),
        (r#"{"sites":[[1.5,-2],[3000,4.25],[5,6]]}"#, "under \"sites\""),
        (r#"{"coordinates":[[1.5,-2,9],[3000,4.25],[5,6]],"type":"MultiPoint"}"#, "Heights"),
        (
            r#"{"features":[{"type":"Feature","geometry":null},
               {"type":"Feature","geometry":{"type":"Point","coordinates":[1.5,-2]}},
               {"type":"Feature","geometry":{"type":"GeometryCollection","geometries":[
                 {"type":"LineString","coordinates":[[0,0],[1,1]]},
                 {"type":"MultiPoint","coordinates":[[3000,4.25],[5,6]]}]}}],"type":"FeatureCollection"}"#,
            "an empty point on line 1. Skipped a line or polygon on line 4",
        ),
        (
            "DIMENSION: 3\nEDGE_WEIGHT_SECTION\n1 2 3\nDISPLAY_DATA_SECTION\n1 1.5 -2\n2 3000 4.25\n3 5 6\nEOF",
            "DISPLAY_DATA_SECTION",
        ),
    ] {
        let reading = reading(text);
        assert_eq!(reading.points, POINTS, "{text:?}");
        assert!(reading.notices.join(" ").contains(notice), "{text:?}: {:?}", reading.notices);
    }
}

#[test]
fn points_that_may_group_thousands_are_decimal_and_mentioned() {
    let doubtful = reading("450 16.108\n1.228 4.676\n");
    assert_eq!(doubtful.points, [[450.0, 16.108], [1.228, 4.676]]);
    assert!(doubtful.notices[0].contains("16.108"));
    assert!(reading("0 0\n2 0\n1 1.732\n").notices.is_empty());
}

#[test]
fn rows_that_only_resemble_totals_or_ids_are_points() {
    assert_eq!(reading("n,x,y\na,1,0\nb,0,1\nc,1,1\n").points.len(), 3);
    assert_eq!(reading("n,x,y\nShell,1,0\nEsso,0,1\nTotal,5,1\n").points.len(), 3);
    assert_eq!(reading("0 2 0\n1 5 5\n2 1 7\n").points[0], [2.0, 0.0]);
    assert_eq!(reading("0 0 A\n1 5 B\n2 1 C\n").points[1], [1.0, 5.0]);
}

#[test]
fn choices_settle_ambiguous_files() {
    let points = |text: &str, choices: Choices| read(text.as_bytes(), "", &choices).unwrap().points;
    assert_eq!(points("x,y,lon,lat\n1,2,3,4\n", columns("LON", "lat")), [[3.0, 4.0]]);
    assert_eq!(points("0.5 2 3\n", columns("3", "1")), [[3.0, 0.5]]);
    assert_eq!(points("[[1,2,3]]", columns("2", "3")), [[2.0, 3.0]]);
    assert_eq!(points(r#"[{"a":1,"b":2}]"#, columns("b", "a")), [[2.0, 1.0]]);
    let mark = |decimal| Choices { decimal: Some(decimal), ..Choices::default() };
    assert_eq!(points("1,250\t2\n", mark(Decimal::Point)), [[1250.0, 2.0]]);
    assert_eq!(points("1,250\t2\n", mark(Decimal::Comma)), [[1.25, 2.0]]);
}

#[test]
fn code_pages_change_no_point() {
    let bytes = b"name;x;y\nZ\xFCrich;1,5;-2\n\x95\x5C\x8E\xA6;3\xA0000;4,25\n\xCC\xEE\xF1;5;6\n";
    assert_eq!(read(bytes, "", &Choices::default()).unwrap().points, POINTS);
}
