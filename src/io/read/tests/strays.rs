//! Rows and marks that are no part of the points, and those that only resemble them.

use super::forms::{POINTS, assert_read, written};
use super::{columns, reading};
use crate::io::read::{Choices, read};

fn offers(text: &str) -> Vec<Vec<[f64; 2]>> {
    let error = read(text.as_bytes(), "", &Choices::default()).expect_err(text);
    let question = error.question.clone().unwrap_or_else(|| panic!("{text:?}: {error}"));
    question.offers.into_iter().map(|offer| offer.sketch).collect()
}

#[test]
fn a_doubtful_row_is_asked_about() {
    for form in [
        "id,x,y\n«$n,$x,$y»\nMean,0.17,19.84\nSD,17.4,35.2",
        "id,x,y\n«$n,$x,$y»\nMin,-33.125,-51.25\nMax,27.75,50.5",
        "id;x;y\n«P$n;$x;$y»\nMittelwert;0.172;19.844",
        "id,x,y\n«$L,$x,$y»\n合計,1.375,158.75",
        "id,x,y\n«$n,$x,$y»\n,1.375,158.75",
        "id,x,y\n«$n,$x,$y»\nMediana,0.375,28.81",
        "id,x,y\n«P$n,$x,$y»\nSpannweite,60.875,101.75\nVarianz,302.9,1238",
        "id,x,y\n«$n,$x,$y»\n,6.2,12.4",
        "id,x,y\nMittelwert,0.17,19.84\n«P$n,$x,$y»",
        "«$L($x, $y)»\nMean(0.17, 19.84)\nSD(17.4, 35.2)",
        "Mean = (0.17, 19.84), «$L = ($x, $y)¦, »",
        "«$L: x=$x, y=$y»\nMedian: x=0.375, y=28.81",
        "«y=$y x=$x»\n\ny=50.5 x=27.75",
        "«($x, $y)»\nMittelwert: (0.17, 19.84)",
        "«Town$L($x, $y)»\nMedian(0.375, 28.81)",
        "id,x,y\n«$n,$x,$y»\nMedian,0.375,28.81",
        "x,y,name\n«$x,$y,$L site»\n1.375,158.75,Somme",
        "x,y\n«$x,$y»\n,\n1.375,158.75\n0.17,19.84",
        "«$x $y»\n\n27.75 50.5",
        "«$x $y»\n1.375 158.75",
        "id,x,y\nMean,0.17,19.84\n«P$n,$x,$y»",
        "id,x,y\n«P$n,$x,$y»\nSubtotal,1.375,158.75\nP9,1,1\nP10,2,5\n",
        "# points\n«$x $y»\n\n# edges\n0 1\n1 2",
        "«$x,$y»\n\n% velocities\n«$z,$z»",
        "«$x $y»\n\n# triangles\n0 1 2\n1 2 3",
        "Plot 7 2024\n«$L $x $y»",
        "Plot 7 12\n«P$n $x $y»",
        "Run,3,2024\n«$n,$x,$y»",
        "«v $n $x $y»",
        "P = [«$x¦ »\n     «$y¦ » ];",
        "# name lat lon\n«Site $n $y $x»",
        "Towns (lat, lon):\n«Town$L ($y, $x)»",
        "# (lat, lon)\ntowns = [«($y, $x)¦, »]",
        "% y, x\nP = [«$y $x¦; »];",
        "name lat lon\n«Site $n $y $x»",
        "name lat(deg) lon(deg)\n«Site $n $y $x»",
        "#\n#\n#\n#\n#\nname lat lon\n«Site $n $y $x»",
        "name Y X\n«Great $L town $y $x»",
        "Start(0, 0)\n«$L ($x, $y)»",
    ] {
        let offers = offers(&written(form));
        let is_right =
            |offer: &Vec<[f64; 2]>| *offer == POINTS || form.contains("P10") && offer.len() == 10;
        assert!(offers.iter().any(is_right), "{form:?}: {offers:?}");
    }
    for text in ["- 3.5 51\n- 2.5 52\n- 1.5 54\n", "51 − 3.5\n52 − 2.5\n54 − 1.5\n"] {
        assert!(offers(text)[1].as_flattened().contains(&-2.5), "{text}");
    }
    for text in ["P2 1 2\n# 3 5 6\nP4 7 1\n", "n,x,y\nP2,1,2\n# 3,5,6\nP4,7,1\n"] {
        assert_eq!(offers(text)[1], [[1.0, 2.0], [5.0, 6.0], [7.0, 1.0]]);
    }
}

#[test]
fn what_is_clear_is_read() {
    assert_read(&[
        (
            "n,x,y\n«$L,$x,$y»\nTotal,1.375,158.75\nAverage,0.172,19.844",
            "totals on line 10, and 1 more",
        ),
        (r#"{"vertices": [«$x,$y,$z¦,»], "dimensions": 3}"#, "x, y and z in turn"),
        ("«$x $y#corner $n»", "a comment"),
        ("«$n\t$x\t$y#$n»", "a comment"),
        ("«$x,$y#corner»", "a comment"),
        ("«\"$x\",\"$y\"#corner»", "a comment"),
        ("NODE_COORD_SECTION\n«$n $x $y#corner»", ""),
        ("«- $x $y»", ""),
        ("# y = x^2\n«$x $y»", "a comment"),
        ("# y(x)\n«$x $y»", "a comment"),
        ("# lat, lon\n«lat=$y lon=$x»", "a comment"),
        ("# lat/lon were turned into metres\n«$x $y»", "a comment"),
        ("«$L = ($x, $y)»\nMean = (0.17, 19.84)", "totals"),
        ("«$L ($x, $y)»\nMean (0.17, 19.84)", "totals"),
        ("«$L($x, $y)»\nMean(0.17, 19.84)", "totals"),
        ("«$L: x=$x, y=$y»\nMean: x=0.17, y=19.84", "totals"),
        ("Sample 3 of 10\n\n«y $y x $x»", "a line with no point"),
        ("lat lon\n«10$n $y $x»", ""),
        ("«$n [$x, $y] $z»", "a number that is in no pair"),
        ("«Point(x=$x, y=$y)¦, »", ""),
        ("OFF\n8 1 0\n«$x $y 0 89 71 57»\n3 0 1 2 255 0 0", "a face"),
        ("OFF8 1 0\n«$x $y 0 0.5 0.5 0.5 1»\n3 0 1 2", "a face"),
        ("OFF 8 1 0\n«$x $y 0»\n3 0 1 2", "a face"),
    ]);
    let uneven = written("«$x $y $z»").replace(" 101.5", "").replace("102.5", "1 2 3");
    assert_eq!(read(uneven.as_bytes(), "", &columns("1", "2")).unwrap().points, POINTS);
    assert!(read(uneven.as_bytes(), "", &columns("1", "3")).is_err());
}

#[test]
fn points_that_only_resemble_strays_stay() {
    for form in [
        "a,b\n8,0\n«$x,$y»",
        "u v\n8 0\n«$x $y»",
        "# x y\n8 0\n«$x $y»",
        "Depot 40 50\n«C$n $x $y»",
        "«C$n $x $y»\nDepot 40 50",
        "«P$n $x $y»\nQ1 40 50",
        "Tower 40 50.5\n«P$n $x $y»",
        "«$L ($x, $y)»\nOrigin (0, 0)",
        "Origin (0, 0)\n«$L ($x, $y)»",
        "Find the minimum for «($x, $y)¦, » and (5, 5).",
        "«$x $y»\n\n5 5",
        "«$x $y»\n# one more\n5 5",
        "«$x $y»\n\n# 7 7\n5 5",
        "«$x $y¦\n\n»\n\n27.75 50.5",
        "name,x,y\n«$L town,$x,$y»\nMax,3,4",
    ] {
        assert_eq!(reading(&written(form)).points.len(), 9, "{form:?}");
    }
    assert_eq!(reading("0 0\n500 0\n500 500\n0 500\n250 250\n").points.len(), 5);
    assert_eq!(reading("0 0\n10 0\n0 10\n5 5\n15 15\n").points.len(), 5);
    assert_eq!(reading("- 3 4\n- 5 1\n- 7 9\n").points[0], [3.0, 4.0]);
    assert_eq!(reading("Points\n1 5\n2 7\n3 1\n").points[0], [1.0, 5.0]);
}

#[test]
fn an_unnamed_index_is_no_coordinate() {
    for form in
        [",depth\n«$i,$y»", "Unnamed: 0,h\n«$i,$y»", "\"\",\"v\"\n«\"$n\",$y»", "   v\n«$i  $y»"]
    {
        let error = read(written(form).as_bytes(), "", &Choices::default()).expect_err(form);
        assert!(error.cause.contains("numbers the rows"), "{form:?}: {error}");
        assert_eq!(error.question, None, "{form:?}");
    }
    for form in ["\tf(x)\n«$i\t$y»", "\tSales\n«201$n\t$y»", ",Sales\n«201$n,$y»"] {
        assert_eq!(offers(&written(form))[0][0][1], POINTS[0][1], "{form:?}");
    }
}

#[test]
fn a_cell_after_a_named_number_is_not_its_fraction() {
    let points = reading("x: 4,y: 1,TREE\nx: 5,y: 2,12 INCH OAK\nx: 7,y: 0,POST").points;
    assert_eq!(points, [[4.0, 1.0], [5.0, 2.0], [7.0, 0.0]]);
}

#[test]
fn an_id_and_a_height_are_not_taken_for_the_point() {
    let text = written("«10$n,$x m,$y m,$z»");
    let error = read(text.as_bytes(), "", &Choices::default()).expect_err(&text);
    assert!(error.cause.contains("numbers the rows"), "{error}");
}

#[test]
fn three_named_rows_may_have_a_statistic() {
    let pupils = "name,x,y\nAnna,1,2\nBen,7,1\nCarla,10,7\n";
    for last in ["Streuung,4.58,3.21", "Mittel,6,3.33"] {
        let counts: Vec<usize> = offers(&[pupils, last].concat()).iter().map(Vec::len).collect();
        assert_eq!(counts, [4, 3], "{last}");
    }
    assert_eq!(offers("Anna(1,2), Ben(7,1), Carla(10,7), Mittel(6,3.33)")[1].len(), 3);
    assert_eq!(reading(&[pupils, "Dev,6,3.5"].concat()).points.len(), 4);
    let parallelogram = "name,x,y\nAnna,0,0\nBen,12.5,1.5\nCarla,3.5,11\nDev,16,12.5";
    assert_eq!(reading(parallelogram).points.len(), 4);
}

#[test]
fn a_pair_in_a_sentence_is_a_doubt_among_labelled_points() {
    for form in [
        "Do exercises (3, 4)\n«$L($x, $y)»",
        "Seiten (3, 4). Zeichne «$L($x, $y)¦, »",
        "«P$n = ($x, $y)»\nMove them by (3, 4).",
        "Plot «$L($x, $y)¦, » and reflect them in (3, 4).",
        "«$L'($x, $y)¦, ». Move them by\n(3, 4).",
        "«$L’($x, $y)¦, ». Move them by\u{a0}(3, 4).",
        "«$L($x, $y)¦, ». Translate by v = (3, 4).",
        "«$n. ($x, $y)»\nMove them by (3, 4).",
    ] {
        let offers = offers(&written(form));
        assert!(offers[0].len() == 9 && offers[1] == POINTS, "{form}: {offers:?}");
    }
    for text in [
        "X(1,2), Y(5,3), Z(4,8). Move by (3, 4), (1, 1), then by (2, 9).",
        "a) (1,2)\nb) (5,3)\nc) (4,8)\nMove them by (3,4)",
    ] {
        assert_eq!(offers(text)[1], [[1.0, 2.0], [5.0, 3.0], [4.0, 8.0]], "{text}");
    }
    let beside_a_table = offers(&written("Plot Y(7,1), Z(0,6) and move by (3, 4)\n«$L ($x,$y)»"));
    assert!(beside_a_table.contains(&[&[[7.0, 1.0], [0.0, 6.0]], &POINTS[..]].concat()));
    for form in [
        "Disegna (3,4) «e ($x,$y)¦ »",
        "\\path (3,4) «coordinate ($L) ($x,$y)¦ »;",
        "已知点Z(3,4), «$L($x, $y)¦, »",
        "Start(3, 4), «$L($x, $y)¦, »",
        "\\draw (3,4) «node {$L} -- ($x,$y)¦ »;",
    ] {
        assert_eq!(reading(&written(form)).points.len(), 9, "{form}");
    }
}

#[test]
fn an_offer_says_truly_what_became_of_a_pair_in_a_sentence() {
    for form in [
        "Move them all by (3,4)\n«$L ($x,$y)»",
        "Plot X(1,2), Y(5,3), Z(4,8) and move by (3,4)\n«$L ($x,$y)»",
        "X(1,2), Y(5,3), Z(4,8). Move them by (3, 4).\n«($x,$y)»",
    ] {
        let error = read(written(form).as_bytes(), "", &Choices::default()).expect_err(form);
        for offer in error.question.unwrap().offers {
            let has_pair = offer.sketch.contains(&[3.0, 4.0]);
            assert_eq!(offer.label.contains("\"by\" is a point"), has_pair, "{form}: {offer:?}");
            assert!(offer.sketch.ends_with(&POINTS), "{form}: {offer:?}");
        }
    }
}

#[test]
fn a_statistic_needs_no_known_word_and_few_digits() {
    let pupils = "name,x,y\nAnna,1,2\nBen,7,1\nCarla,9,6\nDev,4,8\nEli,5,4\n";
    for last in ["Overall,26,21", "Centroid,5.2,4.2", "Streuung,3.03,2.86", ",26,21"] {
        let counts: Vec<usize> = offers(&[pupils, last].concat()).iter().map(Vec::len).collect();
        assert_eq!(counts, [6, 5], "{last}");
    }
    assert_eq!(offers("1 2\n7 1\n9 6\n4 8\n5 4\n26 21")[1].len(), 5);
    for last in ["Median,5,4\nMean,5.2,4.2", "Min,1,1\nMax,9,8\nMean,5,4", "Max,9,8\nMean,6,5"] {
        assert_eq!(offers(&[pupils, last].concat())[1].len(), 5, "{last}");
    }
    // The mean bears out that Max is one of the pupils.
    assert_eq!(reading(&(pupils.replace("Eli", "Max") + "Mean,5.2,4.2")).points[4..], [[5.0, 4.0]]);
}

#[test]
fn one_point_is_never_offered() {
    for text in ["1,250\t2\n", "1 2.5 3.5 4.5\n", "[[1,2,3]]"] {
        let error = read(text.as_bytes(), "", &Choices::default()).expect_err(text);
        assert!(error.question.is_none_or(|question| question.offers.is_empty()), "{text}");
    }
}

#[test]
fn the_last_zeros_of_a_number_tell_how_it_is_rounded() {
    let sum = "1.25 2.10\n3.25 4.40\n5.25 1.30\n10.25 12.20\n20.00 20.00";
    assert_eq!(offers(sum).iter().map(Vec::len).collect::<Vec<_>>(), [5, 4]);
    let near_mean = written("name,x,y\n«$L Road,$x,$y»\nMean Street,0.00,20.00");
    assert_eq!(reading(&near_mean).points[8..], [[0.0, 20.0]]);
}

#[test]
fn words_after_a_pasted_point_do_not_make_it_a_total() {
    let offers = offers("A(0, 0)\nB(3, 0)\nC(0, 4)\nD(1, 1)\n\nE(4, 5). Find the total length.");
    assert_eq!(offers[0][4], [4.0, 5.0]);
    let points = reading("A(0, 0)\nB(3, 0)\nC(0, 4)\nD(3, 4). Find the total length.").points;
    assert_eq!(points, [[0.0, 0.0], [3.0, 0.0], [0.0, 4.0], [3.0, 4.0]]);
}

#[test]
fn a_doubtful_pasted_point_is_named_by_its_coordinates() {
    for (label, title) in [("Z", "the pair"), ("Somme", "Somme")] {
        let text = written(&format!("«$L($x, $y)¦ » {label}(1.375, 158.75)"));
        let cause = read(text.as_bytes(), "", &Choices::default()).expect_err(&text).cause;
        assert_eq!(
            cause,
            format!("{title} (1.375, 158.75) may be a point or a summary of the others")
        );
    }
}

#[test]
fn an_offer_shows_the_number_that_a_decimal_comma_gives() {
    let error = read(b"1.234,5\t2\t3\t4\n2,5\t3\t5\t1\n", "", &Choices::default()).unwrap_err();
    let label = &error.question.unwrap().offers[0].label;
    assert!(label.ends_with("\"1.234,5\" is 1234.5 (a decimal comma)"), "{label}");
}
