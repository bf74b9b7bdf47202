use super::columns;
use crate::io::read::{Choices, MAX_BYTES, Question, ReadError, check_size, read};

fn refusal(bytes: impl AsRef<[u8]>) -> ReadError {
    let shown = String::from_utf8_lossy(bytes.as_ref());
    read(bytes.as_ref(), &Choices::default()).expect_err(&shown)
}

#[test]
fn a_fault_names_its_line_and_cause() {
    for (text, line, cause) in [
        ("1 2\r\n\r\n3 abc\r\n5 6\r\n", 3, "y is \"abc\", which is not a number"),
        ("1 abc\n3 4\n5 6\n", 1, "\"abc\""),
        ("1 2 3\n3 4\n5 6\n", 1, "found 3 values"),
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
        ("{\"type\":\"Polygon\",\"coordinates\":[]}", 1, "no Point"),
        ("NAME: a\nDIMENSION: 3\nNODE_COORD_SECTION\n1 1 2\n2 3 4\n", 2, "has 2 points"),
        ("NODE_COORD_SECTION\n1 1 2\noops\n2 3 4\n", 3, "\"oops\""),
        ("NODE_COORD_SECTION\n1 1 2 3\n", 2, "in a plane"),
        ("NODE_COORD_SECTION\n1 1 2\nEOF\n2 3 4\n", 4, "outside"),
        ("3 2 0 0\n1 1 2\n2 3 4\n", 1, "3 points are announced, but 2"),
        ("1 2 0 0\n1 1 2\n2 3 4\n", 3, "more follow"),
        ("1 3 0 0\n1 1 2 3\n", 1, "3 dimensions"),
    ] {
        let error = refusal(text);
        assert_eq!(error.line, Some(line), "{text:?}: {error}");
        assert!(error.cause.contains(cause), "{text:?}: {error}");
    }
}

#[test]
fn an_ambiguous_file_asks() {
    for text in [
        "0.5 1 2\n1.5 3 4\n",
        "5 5 1\n10 0 2\n0 10 3\n",
        "1,5,2,5\n3,5,4,5\n",
        "x,y,lon,lat\n1,2,3,4\n",
        "x,x,y\n1,2,3\n",
        "id,x,name\n1,2,a\n",
        "0,5,\n1,7,\n2,9,\n",
        "[[1,2,3]]",
        "[{\"a\":1,\"b\":2}]",
    ] {
        let question = refusal(text).question;
        assert!(matches!(question.as_deref(), Some(Question::Columns { .. })), "{text:?}");
    }
    let error = refusal("1\t2\n1,250\t3\n");
    assert_eq!(error.line, Some(2));
    assert_eq!(error.question.as_deref(), Some(&Question::Decimal { example: "1,250".into() }));
}

#[test]
fn a_question_suggests_longitude_for_x() {
    let question = refusal("from_lat,from_lon,to_lat,to_lon\n1,2,3,4\n").question.unwrap();
    assert!(matches!(*question, Question::Columns { preview } if preview.chosen == Some([1, 0])));
}

#[test]
fn a_wrong_choice_is_explained() {
    let cause = |x, y| read(b"a,b\n1,2\n", &columns(x, y)).unwrap_err().cause;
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
        (b"PK\x03\x04\x14", "workbook"),
        (b"\x7FELF\x02\x01\x01\0\0\0\0\0\x03", "binary"),
        (b"<gpx></gpx>", "XML"),
        (b"\xFF\xFE1\0 \x002", "cut off"),
        (b"EDGE_WEIGHT_TYPE: EXPLICIT\nEDGE_WEIGHT_SECTION\n1 2 3\n", "no coordinates"),
    ] {
        assert!(refusal(bytes).cause.contains(cause), "{}", refusal(bytes));
    }
}

#[test]
fn limits_are_stated() {
    assert!(refusal("[".repeat(100_000)).cause.contains("limit of 128"));
    assert!(refusal("1,".repeat(100_000)).cause.contains("limit of 16384"));
    assert!(refusal("DIMENSION: 50000001\nNODE_COORD_SECTION\n").cause.contains("50 million"));
    assert!(check_size(MAX_BYTES).is_ok());
    assert!(check_size(MAX_BYTES + 1).unwrap_err().cause.contains("4096 MiB"));
}

#[test]
fn messages_carry_no_terminal_codes() {
    assert!(!refusal("1 2\n3 \x1B[2J\n5 6\n").cause.contains('\x1B'));
}
