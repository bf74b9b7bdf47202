use super::columns;
use crate::io::read::limits::{MAX_BYTES, check_size};
use crate::io::read::{Choices, ReadError, read};

fn refusal(bytes: impl AsRef<[u8]>) -> ReadError {
    let shown = String::from_utf8_lossy(bytes.as_ref());
    read(bytes.as_ref(), "", &Choices::default()).expect_err(&shown)
}

#[test]
fn a_fault_names_its_line_and_cause() {
    for (text, line, cause) in [
        ("1 2\r\n\r\n3 abc\r\n5 6\r\n", 3, "y is \"abc\", which is not a number"),
        ("1 abc\n3 4\n5 6\n", 1, "\"abc\""),
        ("1 2 3\n3 4\n5 6\n", 1, "found 3 values"),
        ("1 2\n3 4.5%7\n5 6\n", 2, "\"4.5%7\""),
        ("1 2\r3\r5 6\r", 2, "found 1 value "),
        ("0 1 2\n1 3\n2 5 6\n", 2, "found 2 values"),
        ("NaN NaN\n3 4\n5 6\n", 1, "NaN"),
        ("1 2\n3 1e999\n", 2, "infinite"),
        ("7\n1 2\n3 4\n", 1, "lone number 7"),
        ("x,y\nn/a,n/a\n3,4\n", 2, "\"n/a\""),
        ("x,y\n1,2\n#N/A,4\n", 3, "#N/A"),
        ("x,y,name\n1,2,\"a\nb\"\n,4,c\n", 4, "x is missing"),
        ("name,x,y\na,1,2\nb,7,3,4\nc,5,6\n", 3, "the header has 3"),
        ("x,y\n1,5,2,5\n3,5,4,5\n", 2, "the header has 2"),
        ("x,y\n1,5,2\n3,5,4\n", 2, "the header has 2"),
        ("x;y\n1,5;2\n3,5;4\n5.5;6\n", 4, "\"5.5\""),
        ("x,y\n1,2\nTotal,2\n", 3, "\"Total\""),
        ("1 2\n3 4 1/2\n5 9\n", 2, "mixed number"),
        ("3 1/2 4\n5 1/2 6\n1 1/4 9\n", 1, "mixed number"),
        ("A 1 2\nB 3 -4 ½\nC 5 9\n", 2, "mixed number"),
        ("x,y\n", 1, "no points follow"),
        ("hello\nworld\n", 1, "expected two numbers"),
        ("[[1,2],\n[3,null]]", 2, "\"null\""),
        ("[[1,2],\n[3,4,5]]", 2, "expected 2 values"),
        ("[[1,2],\n[3,4]", 2, "cut off"),
        ("[[1,2]\n[3,4]]", 2, "expected a comma"),
        ("[[1,2]]\nrubbish", 2, "expected a point"),
        ("[{\"x\":1,\"y\":2},\n{\"x\":1}]", 2, "no \"y\""),
        ("[{\"x\":1,\"y\":2},\n{\"x\":1,\"y\":2,\"x\":3}]", 2, "twice"),
        ("[[\"1,250\",2]]", 1, "no comma"),
        ("{\"x\":[1,2],\n\"y\":[1]}", 2, "2 values of x, but 1"),
        ("NAME: a\nDIMENSION: 3\nNODE_COORD_SECTION\n1 1 2\n2 3 4\n", 2, "has 2 points"),
        ("NODE_COORD_SECTION\n1 1 2\noops\n2 3 4\n", 3, "\"oops\""),
        ("NODE_COORD_SECTION\n1 1 2 3\n", 2, "in a plane"),
        ("NODE_COORD_SECTION\n1 1 2\nEOF\n2 3 4\n", 4, "outside"),
        ("3 2 0 0\n1 1 2\n2 3 4\n", 1, "3 points are announced, but 2"),
        ("1 2 0 0\n1 1 2\n2 3 4\n", 3, "more follow"),
        ("1 3 0 0\n1 1 2 3\n", 1, "3 dimensions"),
        ("3 rbox D3\n1\n1 2 3\n", 2, "3 dimensions"),
        ("2\n3\n1 2\n3 4\n", 2, "3 points are announced, but 2"),
        ("OFF\n3 1 0\n0 0 0\n1 0 0\n0 1 0\n", 2, "fewer vertices or faces"),
        ("OFF\n3 1 0\n0 0 0\n1 0 0\n3 0 1 2\n", 5, "found 4 values"),
        ("OFF\n3 0 0\n0 0 0\n1 0 0 1 1 1 1 1 1\n0 1 0\n", 4, "found 9 values"),
        ("1 2\nEOF\n3 4\n", 2, "EOF"),
        ("1\t2\n####\t4\n5\t6\n", 2, "####"),
        ("#### ####\n3 4\n5 6\n", 1, "####"),
        ("\"A\" ##### #####\n\"B\" 3 4\n\"C\" 5 6\n", 1, "x is \"#####\""),
        ("1;2\n#WERT!;4\n5;6\n", 2, "#WERT!"),
        ("name,a,b\nA,,\nB,1,2\nC,3,4\n", 2, "x is missing"),
        ("\"x\"\t\"y\"\n\"1\"\t5\t\n\"2\"\t7\t\n", 2, "y is missing"),
        ("lat,NS,lon,EW\n,N,2,E\n3,N,4,E\n5,N,6,W\n", 2, "y is missing"),
        (r#"[{"id": 1, "at": "POINT (1 2)", "h": 5}]"#, 1, "as CSV or GeoJSON"),
        ("NA,NA\n1,2\n3,4\n", 1, "\"NA\""),
        ("abc 2.5\n1.5 2.5\n3.5 4.5\n", 1, "\"abc\""),
        ("| x | y |\n|-|-|\n| 1 | 2 |\n| - | - |\n", 4, "\"-\""),
        ("n e z d\n1.5 2.5 9.5 A\n3.5 9.5 TOP OF\n5.5 6.5 9.5 B\n", 3, "fewer numbers"),
        ("lat,lon\n1N,2E\n3N,4N\n5N,6E\n", 3, "found N or S where other rows have E or W"),
        ("lat,lon\n1N,2O\n3N,4O\n", 2, "east or west"),
        ("lat,NS,lon,EW\n1,N,2,E\n3,N,4,\n5,N,6,W\n", 3, "expected N, S, E or W"),
        ("POINT (1 2)\nPOINT (3)\n", 2, "expected x and y"),
        ("MULTIPOINT (1 2,\n3 4", 2, "expected x and y"),
        ("POLYGON ((0 0, 1 0,\n0 oops, 0 0))", 2, "\"oops\""),
        ("POLYGON (0 0, 1 0, 0 1)", 1, "expected ("),
        ("CURVEPOLYGON (CIRCULARSTRING (0 0, 4 0, 0 0))", 1, "curved"),
        ("[[[0,0],[1,0],\n[0]]]", 2, "expected 2 values"),
        (r#"{"type": "Polygon", "coordinates": [[0,0],[1,0],[0,1]]}"#, 1, "expected [x, y]"),
        (r#"{"paths": [[[0,0],[1,0],[0,1]]]}"#, 1, "rings or lines"),
        (
            r#"{"points": [[0,0],[1,0],[0,1]], "region_boundary": [1,2,3]}"#,
            1,
            "\"3\" is not the index",
        ),
        ("3 2 0 0\n1 0 0\n2 1 0\n3 0 1\n1 0\n1 1 2\n0\n", 5, "enclose no area"),
        ("3 2 0 0\n1 0 0\n2 1 0\n3 0 1\n2 0\n1 1 2\n0\n", 5, "2 segments are announced, but 1"),
        ("3 2 0 0\n1 0 0\n2 1 0\n3 0 1\n1 0\n1 0 2\n0\n", 6, "\"0\" is no vertex"),
        ("3 2 0 0\n1 0 0\n3 1 0\n2 0 1\n1 0\n1 1 2\n0\n", 3, "expected vertex 2"),
        ("[[1. 2.]\n ...\n [3. 4.]]", 2, "left out"),
        ("[1, 2, 3, 4, 5, 6, 7]", 1, "no pairs"),
        (r#"{"edges": [[0, 1], [1, 2], [2, 0]]}"#, 1, "\"edges\""),
        (r#"{"x": {"0": 1, "1": 2, "2": 3}, "y": {"0": 1, "2": 2, "1": 3}}"#, 1, "the row"),
        (r#"[{"lat": 1, "ns": "S", "lon": 2, "ew": "W"}]"#, 1, "negative"),
        ("id,x,name\n1,2,a\n2,b,3\n3,c,d\n", 1, "no column for the other"),
        ("0.5 1 2\n1.5 3 4\n- - -\n", 3, "\"-\""),
        ("1,2,3,4,5\n6,7,8,9,10\n", 1, "a row of its own"),
    ] {
        let error = refusal(text);
        assert_eq!(error.line, Some(line), "{text:?}: {error}");
        assert!(error.cause.contains(cause), "{text:?}: {error}");
        assert_eq!(error.question, None, "no answer would help {text:?}");
    }
}

#[test]
fn a_wrong_choice_is_explained() {
    let cause = |x, y| read(b"a,b\n1,2\n", "", &columns(x, y)).unwrap_err().cause;
    assert_eq!(cause("a", "c"), "no column is named \"c\", only \"a\", \"b\"");
    assert_eq!(cause("0", "1"), "there is no column 0, only 1 to 2");
    assert_eq!(cause("a", "1"), "x and y must be different columns");
}

#[test]
fn other_kinds_of_file_are_named() {
    for (bytes, cause) in [
        (&b" \n"[..], "empty"),
        (b"# nothing\n", "no points"),
        (b"[]", "no points"),
        (br#"{"type":"Polygon","coordinates":[]}"#, "no points"),
        (b"PK\x03\x04\x14", "workbook"),
        (b"\x7FELF\x02\x01\x01\0\0\0\0\0\x03", "binary"),
        (b"<gpx></gpx>", "XML"),
        (b"\0\0\x27\x0A\0\0", "shapefile"),
        (b"\x93NUMPY\x01", "savetxt"),
        (b"  0\nSECTION\n  2\nENTITIES\n  0\nPOINT\n 10\n1.5\n 20\n2.5\n  0\nEOF\n", "DXF"),
        (b"ply\nformat ascii 1.0\nend_header\n1 2 3\n", "PLY"),
        (b"ncols 2\nnrows 2\n1 2\n3 4\n", "raster"),
        (b"\xFF\xFE1\0 \x002", "cut off"),
        (b"EDGE_WEIGHT_TYPE: EXPLICIT\nEDGE_WEIGHT_SECTION\n1 2 3\n", "no coordinates"),
    ] {
        assert!(refusal(bytes).cause.contains(cause), "{}", refusal(bytes));
    }
}

#[test]
fn an_extension_names_what_the_content_does_not() {
    let cause = |bytes: &[u8], name| read(bytes, name, &Choices::default()).unwrap_err().cause;
    assert!(cause(b"area\n1\n0 0\n1 0\n0 1\nEND\nEND\n", "a.POLY").contains("files of Triangle"));
    assert!(cause(b"PK\x03\x04", "a.xlsx").ends_with("a spreadsheet; save the sheet as CSV"));
    assert!(cause(b"\x03\x7C\x01\x01", "a.dbf").contains("shapefile"));
    assert!(cause(b"1 3 0\n1 1 2 3\n", "a.1.ele").contains(".node"));
}

#[test]
fn limits_are_stated() {
    assert!(refusal("[".repeat(100_000)).cause.contains("limit of 128"));
    assert!(refusal("1,".repeat(100_000)).cause.contains("limit of 16384"));
    assert!(refusal("DIMENSION: 50000001\nNODE_COORD_SECTION\n").cause.contains("50 million"));
    assert_eq!(refusal("{\"data\": []}\n".repeat(100_000)).line, Some(101));
    assert!(check_size(MAX_BYTES).is_ok());
    assert!(check_size(MAX_BYTES + 1).unwrap_err().cause.contains("4096 MiB"));
}

#[test]
fn messages_carry_no_terminal_codes() {
    assert!(!refusal("1 2\n3 \x1B[2J\n5 6\n").cause.contains('\x1B'));
}
