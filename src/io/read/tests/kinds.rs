//! The shapes that other programs and people give to one set of points, all of which must be read.

use super::forms::{POINTS, assert_read, written};
use super::{columns, reading};
use crate::io::read::read;

#[test]
fn lines_that_are_no_points_are_skipped_and_named() {
    assert_read(&[
        (
            "8 3\n«$x $y»\n0 1\n1 2\n2 0\n",
            "Skipped an edge, which the triangulation need not keep, on line 10, and 2 more",
        ),
        ("8 2\n«$x $y»\n0 1 2\n1 2 3\n", "as a count"),
        ("8 points\n«$x $y»", "as a count"),
        ("2 rbox 8 D2\n8\n«$x $y»", ""),
        ("0,1\n«$x,$y»", "as a header"),
        ("     0    1\n«$i  $x  $y»", "as a header"),
        ("|    | 0 | 1 |\n|---:|---:|---:|\n«| $i | $x | $y |»", "as a header"),
        ("NACA 2412\n«$x $y»", "as a title"),
        ("Sample 3 of 10\n«$x $y»", "as a title"),
        ("2024 survey\n«$x $y»", "as a title"),
        ("id,x,y\n«$n,$x,$y»\n#9,5,5", "a commented-out row on line 10"),
        ("name,x,y\n#P9,5,5\n«P$n,$x,$y»", "a commented-out row on line 2"),
        ("«$x,$y # corner, left»", "a comment on line 1, and 7 more"),
        ("«$x\t$y\t# 3 4»", "a comment"),
        ("«$x;$y // c»", "a comment"),
        ("«$x $y»\nEOF\n", "the closing word on line 9"),
        ("8 2 0 0\n«$n $x $y»\nend", "the closing word"),
        ("o P\n«v $x $y $z»\nvt 0.5 0.5\nf 1/1 2/1 3/1", "a face on line 11"),
        ("OFF\n8 1 0\n«$x $y $z»\n3 0 1 2", "Heights"),
        ("COFF 8 0 0\n«$x $y 0 1 1 1 1»", ""),
    ]);
}

#[test]
fn headers_and_descriptions_of_any_width() {
    assert_read(&[
        ("\"y\"\t\"x\"\n«\"$n\"\t$y\t$x»", ""),
        ("\"V1\" \"V2\"\n«\"r$n\" $x $y»", "\"V1\" is taken as x"),
        ("y,x\n«$n,$y,$x»", ""),
        ("Text.\n\n| Site name | **Y** | **X** |\n|:-|-:|-:|\n«| Site $n | $y | $x |»", "title"),
        ("y | x\n- | -\n«$y | $x»", ""),
        (
            "C1\nNUMBER  CAPACITY\n25  200\nCUST NO.  XCOORD.  YCOORD.  DUE DATE  SERVICE  TIME\n«$i $x $y 99 90»",
            "Lines 1 to 3",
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
        assert_eq!(read(text.as_bytes(), "", &columns("3", "2")).unwrap().points, POINTS, "{form}");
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
    let negative = "West and south are taken as negative";
    assert_read(&[
        ("«$Y° $N, $X° $E»", negative),
        ("«$Y $N $X $E»", negative),
        ("«$N$Y $E$X»", negative),
        ("«$n,$X,$E,$Y,$N»", negative),
        ("lat,lon,ns,ew\n«$Y,$X,$N,$E»", negative),
        ("lat,lon\n«$y,$X$E»", negative),
        ("«$n,\"$Y° $N, $X° $E\",$z»", "in column 2"),
        ("x,y,facing\n«$x,$y,W»", ""),
    ]);
    assert_eq!(reading("Lat (S),Lon (W)\n33.5,70.5\n").points, [[-70.5, -33.5]]);
    for text in ["49°30'36\"S 1°15'0\"W", "49° 30′ 36″ S 1° 15′ W", "49 30 36 S,1:15 W"] {
        let [x, y] = reading(text).points[0];
        assert!(x == -1.25 && (y + 49.51).abs() < 1e-12, "{text}");
    }
}

#[test]
fn a_point_in_one_cell_wins_over_ids_and_heights() {
    assert_read(&[
        ("«POINT ($x $y)»\nPOINT EMPTY", "an empty point on line 9"),
        ("«SRID=4326;Point Z($x $y 3)»", "Heights"),
        ("MULTIPOINT (\n«($x $y)¦,\n»\n)", ""),
        ("GEOMETRYCOLLECTION(MULTIPOINT(«$x $y¦, »),LINESTRING(0 0,1 1))", "a line or polygon"),
        ("«POINT ($x $y)»\nCURVEPOLYGON EMPTY", "an empty shape on line 9"),
        ("«POINT ($x $y),$n,$z»", "in column 1"),
        ("id;h;geometry\n«$n;$z;POINT($x $y)»", "in \"geometry\""),
        ("id,\"lat, lon\",h\n«$n,\"$y, $x\",$z»", "second number is taken as x"),
        ("«$n,($x, $y),$z»", "in column 2"),
        ("«P$n ($x, $y)»", "in column 2"),
    ]);
}

#[test]
fn json_and_printouts() {
    assert_read(&[
        ("[«$x, $y¦, »]", "x and y in turn"),
        (r#"{"coords": [«$x,$y¦,»], "triangles": [0,1,2]}"#, "Skipped what is under \"triangles\""),
        (r#"{"holes": [[0.5,1]], "vertices": [«[$x,$y]¦,»], "segments": [[0,1]]}"#, "\"segments\""),
        (r#"{"conn": [[0,1],[1,7]], "things": [«[$x,$y]¦,»]}"#, "those under \"things\""),
        (r#"{"xs": [«$x¦,»], "ys": [«$y¦,»], "edges": [[0,1],[1,2],[2,0]]}"#, "\"edges\""),
        ("[[«$x¦,»], [«$y¦,»]]", "The first list is taken as x"),
        (r#"{"y": {«"$i": $y¦,»}, "x": {«"$i": $x¦,»}}"#, ""),
        (r#"{"0": {«"$i": $x¦,»}, "1": {«"$i": $y¦,»}}"#, ""),
        (r#"{«"$i": {"y": $y, "x": $x}¦,»}"#, ""),
        (r#"{«"P$i": [$x, $y]¦,»}"#, ""),
        (r#"{"columns": ["id","y","x"], "index": [«$i¦,»], "data": [«[$n,$y,$x]¦,»]}"#, "\"data\""),
        (r#"{"type": "MultiPoint", "coordinates": [[], «[$x,$y]¦,»]}"#, "an empty point"),
        (r#"{"cols": ["y","x"], "rows": [«[$y,$x]¦,»]}"#, "under \"rows\""),
        ("[«[ $x  $y]¦\n »]", ""),
        ("points = np.array([«[$x, $y]¦,\n»], dtype=float32)", ""),
    ]);
}

#[test]
fn first_points_that_only_resemble_a_count_or_a_header_stay() {
    for first in ["0 1", "100 50", "5 2", "x y\n8 0", "x,y\n0,1"] {
        let row = if first.contains(',') { "$x,$y" } else { "$x $y" };
        assert_eq!(reading(&written(&format!("{first}\n«{row}»"))).points[1..], POINTS, "{first}");
    }
    let pentagon = "0,1\n0.951,0.309\n0.588,-0.809\n-0.588,-0.809\n-0.951,0.309\n";
    for (text, count) in [(pentagon, 5), ("0,1\n1,0\n0,0\n", 3), ("3 57\n1 2\n30 4\n5 60\n", 4)] {
        assert_eq!(reading(text).points.len(), count, "{text}");
    }
}
