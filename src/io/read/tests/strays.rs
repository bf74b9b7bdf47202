//! Rows that are no part of the points, those that only resemble them, and columns left open.

use super::forms::{POINTS, assert_read, written};
use super::{check_all, columns, reading, refusal};
use crate::io::read::number::Decimal;
use crate::io::read::{Choices, Remedy, read};

#[test]
fn a_doubtful_row_is_refused_and_can_be_struck_out_or_kept() {
    let forms = [
        "id,x,y\n«$n,$x,$y»\nMean,0.17,19.84\nSD,17.4,35.2",
        "n,x,y\n«$L,$x,$y»\nTotal,1.375,158.75\nAverage,0.172,19.844",
        "n,x,y\nNorth Total,7,9\n«$L town,$x,$y»\nTotal (m),3,4",
        "n,x,y\n«$L town,$x,$y»\nStd. dev.,17.4,35.2",
        "x,y,note\n«$x,$y,»\n7,9,Total",
        "x,y,note\n«$x,$y,»\n0.17,19.84,Average",
        "id,x,y\n«$L,$x,$y»\n合計,1.375,158.75",
        "id,x,y\n«$n,$x,$y»\n,6.2,12.4",
        "id,x,y\n«P$n,$x,$y»\nSpannweite,60.875,101.75\nVarianz,302.9,1238",
        "id,x,y\nMittelwert,0.17,19.84\n«P$n,$x,$y»",
        "id,name,x,y\n«$n,Farm,$x,$y»\nSD,,17.4,35.2",
        "x,y,name\n«$x,$y,$L site»\n1.375,158.75,Somme",
        "name,x,y\n«$L town,$x,$y»\nKeskiarvo,0.17,19.84",
        "x,y\n«$x,$y»\n,\n1.375,158.75\n0.17,19.84",
        "«$x $y»\n1.375 158.75",
        "«$L($x, $y)»\nMean(0.17, 19.84)\nSD(17.4, 35.2)",
        "Mean = (0.17, 19.84), «$L = ($x, $y)¦, »",
        "«$L: x=$x, y=$y»\nMedian: x=0.375, y=28.81",
        "«P$n = ($x, $y)»\nMove them by (3, 4).",
        "Seiten (3, 4). Zeichne «$L($x, $y)¦, »",
        "«$L($x, $y)»\nEdges: (0, 1), (1, 2)",
        "# points\n«$x $y»\n\n# edges\n0 1\n1 2",
        "Plot 7 2024\n«$L $x $y»",
        "Origin,10,20\nid,x,y\n«$L,$x,$y»",
        "8 0\n«$x $y»",
        "8 3\n«$x $y»\n0 1\n1 2\n2 0\n",
        "«P$n,$x,$y»\n#9,5,5",
    ];
    check_all(forms.map(written), |text| {
        let found = read(&text, "", &Choices::default()).map(|found| found.points);
        let Some(Remedy::SkipOrKeep(rows)) = found.clone().err().and_then(|error| error.remedy)
        else {
            return Some(format!("{text:?}: {found:?}"));
        };
        let struck = read(&text, "", &Choices { skip: rows.clone(), ..Choices::default() });
        let kept = read(&text, "", &Choices { keep: rows, ..Choices::default() });
        let is_right = struck.as_ref().is_ok_and(|struck| struck.points == POINTS)
            && kept.is_ok_and(|kept| kept.points.len() > POINTS.len());
        (!is_right).then(|| format!("{text:?}: {struck:?}"))
    });
}

#[test]
fn broken_rows_are_all_named_and_can_be_struck_out() {
    let text = written("x,y\n«$x,$y»\nn/a,3\n4,\n\nSource: a survey");
    let skip = vec![[10, 11], [13, 13]];
    assert_eq!(refusal(&text).remedy, Some(Remedy::Skip(skip.clone())));
    assert_eq!(read(&text, "", &Choices { skip, ..Choices::default() }).unwrap().points, POINTS);
}

#[test]
fn points_that_only_resemble_strays_stay() {
    let forms = [
        "name,x,y\nDepot,40,50\n«C$n,$x,$y»",
        "a,b\n8,0\n«$x,$y»",
        "# x y\n8 0\n«$x $y»",
        "x,y\n0,1\n«$x,$y»",
        "0 1\n«$x $y»",
        "5 2\n«$x $y»",
        "«P$n $x $y»\nQ1 40 50",
        "Find the minimum for «($x, $y)¦, » and (5, 5).",
        "«$x $y»\n\n5 5",
        "«$x $y»\n# one more\n5 5",
        "«$x $y»\n\n# 7 7\n5 5",
        "name,x,y\n«$L town,$x,$y»\nMean Street,3,4",
        "name,x,y\n«$L town,$x,$y»\nSummer Hill,3,4",
        "x,y,note\n«$x,$y,»\n3,4,last",
    ];
    forms.map(written).iter().for_each(|text| assert_eq!(reading(text).points.len(), 9, "{text}"));
    assert_eq!(reading("0 0\n500 0\n500 500\n0 500\n250 250\n").points.len(), 5);
    assert_eq!(reading("1 0\n0 1\n-1 0\n0 -1\n0 0\n").points.len(), 5);
    assert_eq!(reading("0 0\n4 -3\n4 3\n8 0\n").points.len(), 4);
    assert_eq!(reading("Points\n1 5\n2 7\n3 1\n").points[0], [1.0, 5.0]);
    assert_read(&[("# y = x^2\n«$x $y»", "a comment"), ("# y(x)\n«$x $y»", "a comment")]);
}

#[test]
fn open_columns_are_asked_for() {
    let forms = [
        "«$x $y $z»",
        "«$n $y $x $z $d»",
        "x,y,lat,lon\n«$x,$y,$y,$x»",
        "x,x,y\n«$x,$x,$y»",
        ",depth\n«$i,$y»",
        "Unnamed: 0,h\n«$i,$y»",
        "id,height\n«$n,$z»",
        "lat,value\n«$y,$x»",
        "«10$n,$x m,$y m,$z»",
        "«- $X $y»",
        "id,at\n«$n,\"$y, $x\"»",
        "Towns (lat, lon):\n«Town$L ($y, $x)»",
        "Towns by lat, lon\n«$y $x»",
        "[«[$x,$y,$z]¦,»]",
        "«v $x $z $y»",
    ];
    check_all(forms.map(written), |text| {
        let found = read(&text, "", &Choices::default()).map(|found| found.points);
        let remedy = found.clone().err().and_then(|error| error.remedy);
        (remedy != Some(Remedy::Columns)).then(|| format!("{text:?}: {found:?}"))
    });
    let upright = read(&written("«v $x $z $y»"), "", &columns("x", "z")).unwrap();
    assert_eq!((&upright.points[..], upright.attributes.heights[1]), (&POINTS[..], Some(101.5)));
    assert_eq!(
        read(&written("id,at\n«$n,\"$y, $x\"»"), "", &columns("3", "2")).unwrap().points,
        POINTS
    );
}

#[test]
fn an_extension_and_the_first_rows_tell_heights_from_ids() {
    let lattice: String = (0..750).map(|n| format!("{} {} 0.{n}\n", n % 250, n / 250)).collect();
    assert_eq!(refusal(&lattice).remedy, Some(Remedy::Columns));
    let points = |text: &str| read(text, "a.xyz", &Choices::default()).unwrap().points;
    assert_eq!(points(&lattice)[251], [1.0, 1.0]);
    assert_eq!(points("70 1.5 9.5\n20 8.5 2.5\n")[0], [70., 1.5]);
    assert_eq!(points("1 1.5 9.5\n2 8.5 2.5\n")[0], [1.5, 9.5]);
}

#[test]
fn a_comma_before_three_digits_is_asked_about() {
    let text = "1,250\t2\n3\t4\n";
    assert_eq!(refusal(text).remedy, Some(Remedy::Decimal));
    for (decimal, x) in [(Decimal::Point, 1250.0), (Decimal::Comma, 1.25)] {
        let choices = Choices { decimal: Some(decimal), ..Choices::default() };
        assert_eq!(read(text, "", &choices).unwrap().points[0], [x, 2.0]);
    }
    assert_eq!(refusal(&("1\t2\n".repeat(300) + text)).line, Some(301));
}
