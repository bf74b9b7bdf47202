//! Files that several readings account for.

use crate::io::read::{Choices, Question, read};

fn question(text: &str) -> Question {
    let error = read(text.as_bytes(), "", &Choices::default()).expect_err(text);
    *error.question.clone().unwrap_or_else(|| panic!("{text:?}: {error}"))
}

/// A part of its label, its count of points, and its first.
type Offered = (&'static str, usize, [f64; 2]);

#[test]
fn each_reading_is_offered_and_can_be_chosen() {
    let table: &[(&str, &[Offered])] = &[
        ("3 0\n0 0\n0 4\n3 4\n", &[("is a point", 4, [3., 0.]), ("is a count", 3, [0., 0.])]),
        ("3 1\n5 0\n0 4\n9 9\n0 2\n", &[("point", 5, [3., 1.]), ("count", 3, [5., 0.])]),
        ("0,1\n50,7\n12,90\n33,41\n", &[("point", 4, [0., 1.]), ("header", 3, [50., 7.])]),
        (
            "A,1,2\n#7,3,4\nB,5,9\n",
            &[("is a comment", 2, [1., 2.]), ("labelled point", 3, [1., 2.])],
        ),
        (
            "n,x,y\n#Rome,1,2\nOslo,3,4\nBern,5,9\n",
            &[("comment", 2, [3., 4.]), ("point", 3, [1., 2.])],
        ),
        ("1,250\t2\n3\t4\n", &[("is 1250", 2, [1250., 2.]), ("is 1.250", 2, [1.25, 2.])]),
        ("1 200\t345\n2 300\t456\n", &[("a tab", 2, [1200., 345.]), ("a space", 2, [200., 345.])]),
        (
            "id,at,h\n1,\"4.5, 1.5\",9\n2,\"5.5, 2.5\",8\n",
            &[("is x", 2, [4.5, 1.5]), ("is y", 2, [1.5, 4.5])],
        ),
        ("4.5 1.5 W\n5.5 2.5 W\n", &[("a label", 2, [4.5, 1.5]), ("compass", 2, [-1.5, 4.5])]),
        (
            "x,y,lat,lon\n1,2,3,4\n5,6,7,8\n",
            &[("x is \"x\"", 2, [1., 2.]), ("x is \"lon\"", 2, [4., 3.])],
        ),
        (r#"[{"a":1,"b":2},{"a":3,"b":4}]"#, &[("x is \"a\", y is \"b\"", 2, [1., 2.])]),
        (
            "x,x,y\n1,2,3\n4,5,6\n",
            &[("x is column 1", 2, [1., 3.]), ("x is column 2", 2, [2., 3.])],
        ),
        (
            "1 2.5 3.5 4.5\n2 5.5 6.5 7.5\n",
            &[
                ("1, y", 2, [1., 2.5]),
                ("2, y", 2, [2.5, 3.5]),
                ("3, y is column 2", 2, [3.5, 2.5]),
                ("3, y is column 4", 2, [3.5, 4.5]),
            ],
        ),
        ("[1,2,0,3,4,0,5,7,0,8,1,0]", &[("x and y", 6, [1., 2.]), ("and z", 4, [1., 2.])]),
        (
            r#"{"a":[[1.5,2],[0,0]],"b":[[3.5,4],[0,0]]}"#,
            &[("\"a\"", 2, [1.5, 2.]), ("\"b\"", 2, [3.5, 4.])],
        ),
        (r#"{"a":[[1.5,2],[7]],"b":[[3.5,4],[0,0]]}"#, &[("\"b\"", 2, [3.5, 4.])]),
    ];
    for &(text, expected) in table {
        let offers = question(text).offers;
        assert_eq!(offers.len(), expected.len(), "{text:?}: {offers:?}");
        for ((number, offer), &(label, count, first)) in (1..).zip(offers).zip(expected) {
            let choices = Choices { reading: Some(number), ..Choices::default() };
            let points = read(text.as_bytes(), "", &choices).unwrap().points;
            assert!(offer.label.contains(label), "{text:?}: {}", offer.label);
            assert_eq!((points.len(), points[0]), (count, first), "{text:?}");
            assert_eq!((offer.count, offer.sketch), (count, points), "{text:?}");
        }
    }
}

#[test]
fn open_columns_can_be_chosen_freely() {
    for text in [
        "0.5 1 2\n1.5 3 4\n",
        "5 5 1\n10 0 2\n0 10 3\n",
        "1,5,2,5\n3,5,4,5\n",
        "x,x,y\n1,2,3\n4,5,6\n",
        "id,x,name\n1,2,a\n2,5,b\n",
        "0,5,\n1,7,\n2,9,\n",
        "id,height\n1,5.5\n2,7.5\n3,6.5\n",
        "1,4.5/1.5,100\n2,5.5/2.5,101\n",
        "P,N\n1,5.5\n2,7.5\n3,6.5\n",
        "[[1,2,3],[4,5,6],[7,8,9]]",
        r#"{"px":[1.5,2,3,4,5],"py":[5,3,1,2,2],"conn":[[0,1],[1,2],[2,0]]}"#,
    ] {
        let Question { offers, columns, decimal } = question(text);
        assert!(columns.is_some() && !offers.is_empty() && !decimal, "{text:?}");
    }
    assert!(question("1,250\t2\n3\t4\n").decimal);
}

#[test]
fn the_whole_file_and_its_extension_tell_heights_from_ids() {
    let grid: String = (0..750).map(|n| format!("{} {} 0.{n}\n", n % 250, n / 250)).collect();
    let offer = &question(&grid).offers[0];
    assert_eq!((offer.count, offer.sketch[251]), (750, [1., 1.]));
    let points = |text: &str| read(text.as_bytes(), "a.xyz", &Choices::default()).unwrap().points;
    assert_eq!(points(&grid), offer.sketch);
    assert_eq!(points("70 1.5 9.5\n20 8.5 2.5\n")[0], [70., 1.5]);
    assert_eq!(points("1 1.5 9.5\n2 8.5 2.5\n")[0], [1.5, 9.5]);
}

#[test]
fn a_sketch_of_a_large_grid_shows_all_its_columns() {
    let grid: String = (0..15_000).map(|n| format!("{} {} 0.5\n", n % 10, n / 10)).collect();
    let sketch = &question(&grid).offers[0].sketch;
    assert_eq!(sketch.len(), 1500);
    assert!((0..10).all(|column| sketch.iter().any(|point| point[0] == f64::from(column))));
}

#[test]
fn a_reading_that_is_not_offered_is_refused() {
    let choices = Choices { reading: Some(3), ..Choices::default() };
    let error = read(b"1,250\t2\n3\t4\n", "", &choices).unwrap_err();
    assert_eq!(error.cause, "there is no reading 3: the file has 2");
}
