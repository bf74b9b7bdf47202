use super::{check_all, columns, refusal};
use crate::io::read::limits::{MAX_BYTES, check_count, check_size};
use crate::io::read::{Choices, read};

#[test]
fn a_fault_names_its_line_and_cause() {
    let cases = [
        ("1 2\r\n\r\n3 abc\r\n5 6\r\n", 3, "y is \"abc\", which is not a number"),
        ("1 abc\n3 4\n5 6\n", 1, "\"abc\""),
        ("1 2 3\n3 4\n5 6\n", 1, "too many"),
        ("1 2\n3 4.5%7\n5 6\n", 2, "\"4.5%7\""),
        ("1 2\r3\r5 6\r", 2, "y is missing"),
        ("0 1 2\n1 3\n2 5 6\n", 2, "y is missing"),
        ("NaN NaN\n3 4\n5 6\n", 1, "NaN"),
        ("1 2\n3 1e999\n", 2, "infinite"),
        ("7\n1 2\n3 4\n", 1, "lone number 7"),
        ("x,y\nn/a,n/a\n3,4\n", 2, "\"n/a\""),
        ("x,y\n1,2\n#N/A,4\n", 3, "#N/A"),
        ("x,y,name\n1,2,\"a\nb\"\n,4,c\n", 4, "x is missing"),
        ("name,x,y\na,1,2\nb,7,3,4\nc,5,6\n", 3, "too many"),
        ("x,y\n1,5,2,5\n3,5,4,5\n", 2, "too many"),
        ("x,y\n1,5,2\n3,5,4\n", 2, "too many"),
        ("x;y\n1,5;2\n3,5;4\n5.5;6\n", 4, "\"5.5\""),
        ("x,y\n1,2\nTotal,2\n", 3, "\"Total\""),
        ("1 2\n3 4 1/2\n5 9\n", 2, "too many"),
        ("A 1 2\nB 3 -4 ½\nC 5 9\n", 2, "too many"),
        ("[[1,2],\n[3,null]]", 2, "y is missing"),
        ("[[1,2],\n[3,4,5]]", 2, "too many"),
        ("[[1,2],\n[3,4]", 2, "cut off"),
        ("[{\"x\":1,\"y\":2},\n{\"x\":1}]", 2, "y is missing"),
        ("{\"x\":[1,2],\n\"y\":[1]}", 2, "same rows"),
        ("NAME: a\nDIMENSION: 3\nNODE_COORD_SECTION\n1 1 2\n2 3 4\n", 2, "has 2 points"),
        ("NODE_COORD_SECTION\n1 1 2\noops\n2 3 4\n", 3, "\"oops\""),
        ("NODE_COORD_SECTION\n1 1 2 3\n", 2, "in a plane"),
        ("NODE_COORD_SECTION\n1 1 2\nEOF\n2 3 4\n", 4, "outside"),
        ("3 2 0 0\n1 1 2\n2 3 4\n", 1, "but 2 lines follow"),
        ("2\n3\n1 2\n3 4\n", 2, "but 2 lines follow"),
        ("OFF\n3 1 0\n0 0 0\n1 0 0\n0 1 0\n", 2, "but 3 lines"),
        ("OFF\n3 1 0\n0 0 0\n1 0 0\n3 0 1 2\n", 5, "with 3 values"),
        ("OFF\n3 0 0\n0 0 0\n1 0 0 1 1 1 1 1 1\n0 1 0\n", 4, "with 3 values"),
        ("1\t2\n####\t4\n5\t6\n", 2, "####"),
        ("#### ####\n3 4\n5 6\n", 1, "####"),
        ("\"A\" ##### #####\n\"B\" 3 4\n\"C\" 5 6\n", 1, "x is \"#####\""),
        ("1;2\n#WERT!;4\n5;6\n", 2, "#WERT!"),
        ("name,a,b\nA,,\nB,1,2\nC,3,4\n", 2, "x is missing"),
        ("lat,NS,lon,EW\n,N,2,E\n3,N,4,E\n5,N,6,W\n", 2, "y is missing"),
        ("NA,NA\n1,2\n3,4\n", 1, "\"NA\""),
        ("abc 2.5\n1.5 2.5\n3.5 4.5\n", 1, "\"abc\""),
        ("| x | y |\n|-|-|\n| 1 | 2 |\n| - | - |\n", 4, "\"-\""),
        ("n e z d\n1.5 2.5 9.5 A\n3.5 9.5 TOP OF\n5.5 6.5 9.5 B\n", 3, "fewer numbers"),
        ("lat,lon\n1N,2E\n3N,4N\n5N,6E\n", 3, "found N or S"),
        ("lat,lon\n1N,2O\n3N,4O\n", 2, "east or west"),
        ("lat,NS,lon,EW\n1,N,2,E\n3,N,4,\n5,N,6,W\n", 3, "expected N, S, E or W"),
        ("POINT (1 2)\nPOINT (3)\n", 2, "expected x and y"),
        ("MULTIPOINT (1 2,\n3 4", 2, "expected x and y"),
        ("POLYGON ((0 0, 1 0,\n0 oops, 0 0))", 2, "\"oops\""),
        ("POLYGON (0 0, 1 0, 0 1)", 1, "expected ("),
        ("CURVEPOLYGON (CIRCULARSTRING (0 0, 4 0, 0 0))", 1, "curved"),
        ("[[[0,0],[1,0],\n[0]]]", 2, "expected [x, y]"),
        (r#"{"type": "Polygon", "coordinates": [[0,0],[1,0],[0,1]]}"#, 1, "expected rings"),
        (r#"{"paths": [[[0,0],[1,0],[0,1]]]}"#, 1, "paths"),
        (r#"{"points": [[0,0],[1,0],[0,1]], "region_boundary": [1,2,3]}"#, 1, "\"3\" is no index"),
        ("3 2 0 0\n1 0 0\n2 1 0\n3 0 1\n2 0\n1 1 2\n0\n", 5, "2 segments are announced, but 1"),
        ("3 2 0 0\n1 0 0\n2 1 0\n3 0 1\n1 0\n1 0 2\n0\n", 6, "\"0\" is no vertex"),
        ("3 2 0 0\n1 0 0\n2 1 0\n4 0 1\n1 0\n1 1 2\n0\n", 4, "not vertex 3"),
        ("[[1. 2.]\n ...\n [3. 4.]]", 2, "x is missing"),
        ("[1, 2, 3, 4, 5, 6, 7]", 1, "pairs"),
        (r#"{"edges": [[0, 1], [1, 2], [2, 0]]}"#, 1, "\"edges\""),
        (r#"{"x": {"0": 1, "1": 2, "2": 3}, "y": {"0": 1, "2": 2, "1": 3}}"#, 1, "same rows"),
        ("WKT,n\nunknown,1\nPOINT (3 4),2\nPOINT (5 1),3", 2, "unknown"),
        ("WKT,use\nunknown,wood\nPOINT (3 4),farm\nPOINT (5 1),mill", 2, "unknown"),
        (r#"{"polygon": [[0,0],[9,0],[0,9]], "outline": [[9,9],[8,9],[9,8]]}"#, 1, "only list"),
        (r#"{"points": [[0,0],[9,0],[0,9]], "boundary": {"ring": [0,1,2]}}"#, 1, "\"boundary\""),
        ("CIRCULARSTRING (0 0, 1 1, 2 0)", 1, "CIRCULARSTRING may be curved"),
        ("<svg><polygon transform=\"scale(1,3)\" points=\"0,0 4,0 0,3\"/></svg>", 1, "transform"),
        (r#"{"points": [[0,0],[9,0],[0,9]], "holes": [[[1,1],[3,1],[1,3]]]}"#, 1, "holes"),
    ];
    check_all(cases, |(text, line, cause)| {
        let found = read(text, "", &Choices::default()).map(|found| found.points);
        let is_right =
            matches!(&found, Err(error) if error.line == Some(line) && error.cause.contains(cause));
        (!is_right).then(|| format!("{text:?}: {found:?}"))
    });
}

#[test]
fn a_wrong_choice_is_explained() {
    let cause = |x, y| read("a,b\n1,2\n", "", &columns(x, y)).unwrap_err().cause;
    assert_eq!(cause("a", "c"), r#"there is no column "c", only 1 to 2: "a", "b""#);
    assert!(cause("0", "1").starts_with("there is no column \"0\""));
    assert_eq!(cause("a", "1"), "x and y must be different columns");
}

#[test]
fn other_kinds_of_file_are_named() {
    for (bytes, cause) in [
        (&b" \n"[..], "empty"),
        (b"# nothing\n", "no points"),
        (b"[]", "no points"),
        (br#"{"type":"Polygon","coordinates":[]}"#, "no points"),
        (b"PK\x03\x04\x14", "spreadsheet"),
        (b"\x7FELF\x02\x01\x01\0\0\0\0\0\x03", "binary"),
        (b"<gpx></gpx>", "XML"),
        (b"\0\0\x27\x0A\0\0", "shapefile"),
        (b"\x93NUMPY\x01", "savetxt"),
        (b"  0\nSECTION\n  2\nENTITIES\n  0\nPOINT\n 10\n1.5\n 20\n2.5\n  0\nEOF\n", "DXF"),
        (b"ply\nformat ascii 1.0\nend_header\n1 2 3\n", "PLY"),
        (b"ncols 2\nnrows 2\n1 2\n3 4\n", "raster"),
        (b"EDGE_WEIGHT_TYPE: EXPLICIT\nEDGE_WEIGHT_SECTION\n1 2 3\n", "no coordinates"),
    ] {
        let error = refusal(&String::from_utf8_lossy(bytes));
        assert!(error.cause.contains(cause), "{error}");
    }
}

#[test]
fn an_extension_names_what_the_content_does_not() {
    let cause = |text: &str, name| read(text, name, &Choices::default()).unwrap_err().cause;
    assert!(cause("area\n1\n0 0\n1 0\n0 1\nEND\nEND\n", "a.POLY").contains("files of Triangle"));
    assert!(cause("PK\x03\x04", "a.xlsx").contains("save the sheet as CSV"));
    assert!(cause("\x03\x7C\x01\x01", "a.dbf").contains("shapefile"));
    assert!(cause("1 3 0\n1 1 2 3\n", "a.1.ele").contains(".node"));
}

#[test]
fn limits_are_stated() {
    assert!(refusal(&"[".repeat(100_000)).cause.contains("cut off"));
    assert!(refusal(&"GEOMETRYCOLLECTION (".repeat(9999)).line.is_some());
    assert!(check_count(50_000_001).unwrap_err().cause.contains("50 million"));
    assert!(check_size(MAX_BYTES).is_ok());
    assert!(check_size(MAX_BYTES + 1).unwrap_err().cause.contains("4096 MiB"));
}

#[test]
fn messages_carry_no_terminal_codes() {
    assert!(!refusal("1 2\n3 \x1B[2J\n5 6\n").cause.contains('\x1B'));
}
