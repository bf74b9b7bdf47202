//! The shapes that other programs and people give to one set of points, all of which must be read.

use super::forms::{POINTS, assert_read, written};
use super::{check_all, columns, reading};
use crate::io::read::{Choices, read};

#[test]
fn lines_that_are_no_points_are_skipped_and_named() {
    assert_read(&[
        ("8\n«$x $y»", "the count"),
        ("2 rbox 8 D2\n8\n«$x $y»", ""),
        ("0,1\n«$x,$y»", ""),
        ("     0    1\n«$i  $x  $y»", ""),
        ("|    | 0 | 1 |\n|---:|---:|---:|\n«| $i | $x | $y |»", ""),
        ("NACA 2412\n«$x $y»", "a title"),
        ("Sample 3 of 10\n«$x $y»", "a title"),
        ("id,x,y\n«$n,$x,$y»\n#9,5,5", "a comment on line 10"),
        ("name,x,y\n#P9,5,5\n«P$n,$x,$y»", "a comment on line 2"),
        ("«$x,$y # corner, left»", ""),
        ("«$x\t$y\t# 3 4»", ""),
        ("«$x;$y // c»", ""),
        ("«$x $y»\nEOF\n", "the closing word on line 9"),
        ("8 2 0 0\n«$n $x $y»\nend", ""),
        ("o P\n«v $x $y $z»\nvt 0.5 0.5\nf 1/1 2/1 3/1", "a face on line 11"),
        ("OFF\n8 1 0\n«$x $y $z»\n3 0 1 2", ""),
        ("COFF 8 0 0\n«$x $y 0 1 1 1 1»", ""),
    ]);
}

#[test]
fn headers_and_descriptions_of_any_width() {
    assert_read(&[
        ("\"y\"\t\"x\"\n«\"$n\"\t$y\t$x»", ""),
        ("\"V1\" \"V2\"\n«\"r$n\" $x $y»", "\"V1\" is taken as x"),
        ("Unnamed: 0,y,x,2024\n«$i,$y,$x,$z»", ""),
        ("y,x\n«$n,$y,$x»", ""),
        ("Text.\n\n| Site name | **Y** | **X** |\n|:-|-:|-:|\n«| Site $n | $y | $x |»", "title"),
        ("y | x\n- | -\n«$y | $x»", ""),
        (
            "C1\nNUMBER  CAPACITY\n25  200\nCUST NO.  XCOORD.  YCOORD.  DUE DATE  SERVICE  TIME\n«$i $x $y 99 90»",
            "on line 1, and 2 more",
        ),
        ("P N E Z D\n«$n $y $x $z $d»", "\"E\" is taken as x"),
        ("«$n,$x,$y,$d»", ""),
        ("x,y,name\n«$x,$y,Smith, J»", ""),
        ("date,x,y\n«########,$x,$y»", ""),
        ("a,b,c,x,y\n«1,2,12 #3 Main St,$x,$y»", ""),
        ("«Point ($n),$x,$y»", ""),
        ("«N$n,$x,$y»", ""),
        ("x,y,n,e\n«$x,$y,$n,$z»", ""),
        ("x1,x2\n«$x,$y»", ""),
    ]);
    for form in
        ["«$n $y $x $z $d»", "«$n,$y,$x,$z,$d»", "8 2 1 0\n«$n $y $x $z»", "«v $y $x 0»\nf 1 2 3"]
    {
        let text = written(form).replace(",\n", "\n");
        assert_eq!(read(&text, "", &columns("3", "2")).unwrap().points, POINTS, "{form}");
    }
}

#[test]
fn latitude_is_y_in_any_language() {
    for header in [
        "Breite,Länge",
        "LATITUD,LONGITUD",
        "Широта,Долгота",
        "纬度,经度",
        "Szerokość geograficzna,Długość geograficzna",
        "Hochwert,Rechtswert",
        "N (m),E (m)",
        "UTM_N,UTM_E",
    ] {
        assert_read(&[(&format!("id,{header}\n«$n,$y,$x»"), "is taken as x")]);
    }
}

#[test]
fn sides_of_the_compass_give_the_axis_and_the_sign() {
    assert_read(&[
        ("«$Y° $N, $X° $E»", ""),
        ("«$Y $N $X $E»", ""),
        ("«$N$Y $E$X»", ""),
        ("«$n,$X,$E,$Y,$N»", ""),
        ("lat,lon,ns,ew\n«$Y,$X,$N,$E»", ""),
        ("lat,lon\n«$y,$X$E»", ""),
        ("«$n,\"$Y° $N, $X° $E\",$z»", ""),
        ("x,y,facing\n«$x,$y,W»", ""),
    ]);
    assert_eq!(reading("Lat (S),Lon (W)\n33.5,70.5\n").points, [[-70.5, -33.5]]);
    for text in ["49°30'36\"S 1°15'0\"W", "49° 30′ 36″ S, 1° 15′ W", "49 30 36 S;1:15 W"]
    {
        let [x, y] = reading(text).points[0];
        assert!(x == -1.25 && (y + 49.51).abs() < 1e-12, "{text}");
    }
}

#[test]
fn a_point_in_one_cell_wins_over_ids_and_heights() {
    assert_read(&[
        ("«POINT ($x $y)»\nPOINT EMPTY", "an empty point or shape on line 9"),
        ("«SRID=4326;Point Z($x $y 3)»", ""),
        ("MULTIPOINT (\n«($x $y)¦,\n»\n)", ""),
        ("«POINT ($x $y)»\nCURVEPOLYGON EMPTY", "on line 9"),
        ("«POINT ($x $y),$n,$z»", ""),
        ("id;h;geometry\n«$n;$z;POINT($x $y)»", ""),
        ("id,\"lat, lon\",h\n«$n,\"$y, $x\",$z»", ""),
        ("«P$n ($x, $y)»", ""),
    ]);
}

#[test]
fn json_and_printouts() {
    assert_read(&[
        ("[«$x, $y¦, »]", ""),
        (r#"{"coords": [«$x,$y¦,»], "triangles": [0,1,2]}"#, "Skipped what is under \"triangles\""),
        (r#"{"xs": [«$x¦,»], "ys": [«$y¦,»], "edges": [[0,1],[1,2],[2,0]]}"#, "\"edges\""),
        ("[[«$x¦,»], [«$y¦,»]]", ""),
        (r#"{"y": {«"$i": $y¦,»}, "x": {«"$i": $x¦,»}}"#, ""),
        (r#"{"0": {«"$i": $x¦,»}, "1": {«"$i": $y¦,»}}"#, ""),
        (r#"{«"$i": {"y": $y, "x": $x}¦,»}"#, ""),
        (r#"{«"P$i": [$x, $y]¦,»}"#, ""),
        (r#"{"columns": ["id","y","x"], "index": [«$i¦,»], "data": [«[$n,$y,$x]¦,»]}"#, ""),
        (r#"{"type": "MultiPoint", "coordinates": [[], «[$x,$y]¦,»]}"#, "an empty point"),
        (r#"{"cols": ["y","x"], "rows": [«[$y,$x]¦,»]}"#, ""),
        ("[«[ $x  $y]¦\n »]", ""),
        ("points = np.array([«[$x, $y]¦,\n»], dtype=float32)", ""),
    ]);
}

#[test]
fn separators_quotes_and_decimal_marks_change_no_point() {
    let texts = [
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
        r#"[{"y":-2,"x":1.5,"n":"]"},{"x":"3000","y":4.25},{x:5,'y':6}]"#,
        "{\"x\":1.5,\"y\":-2}\n{\"x\":3000,\"y\":4.25}\n{\"x\":5,\"y\":6}\n",
        r#"{"y":[-2,4.25,6],"x":[1.5,3000,5]}"#,
        "NAME: a\nTYPE : TSP (M.~H)\nDIMENSION:3\nNODE_COORD_SECTION :\n 0\t1.5  -2\n1 3.0e+03 4.25\n2 5 6",
        r#"{"points":{"x":[1.5,3000,5],"y":[-2,4.25,6]}}"#,
        "n,x,y\n\"a,1.5,-2\n\"b,3000,4.25\nc,5,6",
        "3 2 0\n0 1.5 -2\n1 3000 4.25\n2 5 6\n",
        "3 2 1 1\n0 1.5 -2 9.5 1\n1 3000 4.25 9.5 0\n2 5 6 9.5 1\n",
        "3 2 0 1\n1 1.5 -2 1\n2 3000 4.25 0\n3 5 6 1\n",
        "x;y\n1,5;-2\n3.000;4,25\n5;6\n",
        "1,5\t-2\n3\u{202F}000\t4,25\n5\t6\n",
        "1,5 -2\n3000 4,25\n5 6\n",
        "1,500;-2\n3000;4,250\n5;6\n",
        "x,y\n1.5,-2\n\"3,000\",4.25\n5,6\n",
        "sep=;\ny;x\n-2;1.5\n4.25;3000\n6;5\n",
        "Points with y and x\nx y\n1.5 -2\n3000 4.25\n5 6\n",
        "Name: a\nBy: b\nx,y\nm,m\n1.5,-2\n3000,4.25\n5,6\n",
        "  1.5 \t -2  # first\r\n\r\n3e3   +4.25\r% note\n5. 6.0\n\u{1A}",
        "# \"instance\n0\t1.5\t-2\n1\t3000\t4.25\n2\t5\t6\n",
        "3\n1.5 -2\n3000 4.25\n5 6\n",
        "```csv\n1.5, -2\n3000, 4.25\n5, 6\n```\n",
        "colour,x,y\n#f00,1.5,-2\n#0f0,3000,4.25\n#00f,5,6\n",
        ",0,1\n0,1.5,-2\n1,3000,4.25\n2,5,6\n",
        "// mine\n[(1.5, -2), (3000, 4.25), (5, 6),]",
        "n, x, y\n\"a, b\", \"1.5\", -2\nc, 3000, 4.25\n5\" pipe, 5, 6\n",
        "pos_y,posX,n\n-2,1.5,7\n4.25,3000,7\n6,5,7\n",
    ];
    check_all(texts, |text| {
        let found = read(text, "", &Choices::default()).map(|found| found.points);
        let is_right = found == Ok(vec![[1.5, -2.0], [3000.0, 4.25], [5.0, 6.0]]);
        (!is_right).then(|| format!("{text:?}: {found:?}"))
    });
}
