//! One set of points, written in any form.

use super::check_all;
use crate::io::read::{Choices, read};

pub const POINTS: [[f64; 2]; 8] = [
    [-2.25, 49.5],
    [1.5, 48.125],
    [-0.75, -51.25],
    [12.5, 50.5],
    [-33.125, 7.75],
    [4.25, -3.5],
    [27.75, 21.25],
    [-8.5, 36.375],
];

/// The text with the part between « and » once for each point, and what follows ¦ between them.
pub fn written(form: &str) -> String {
    let (head, rest) = form.split_once('«').unwrap();
    let (row, tail) = rest.split_once('»').unwrap();
    let (row, joint) = row.split_once('¦').unwrap_or((row, "\n"));
    let rows = POINTS.iter().enumerate().map(|(index, &[x, y])| {
        let fields = [
            ("$x", x.to_string()),
            ("$y", y.to_string()),
            ("$X", x.abs().to_string()),
            ("$Y", y.abs().to_string()),
            ("$E", if x < 0.0 { "W" } else { "E" }.to_owned()),
            ("$N", if y < 0.0 { "S" } else { "N" }.to_owned()),
            ("$i", index.to_string()),
            ("$n", (index + 1).to_string()),
            ("$L", char::from(b'A' + index as u8).to_string()),
            ("$z", format!("10{}.5", index % 3)),
            ("$d", ["TREE", "TOP OF KERB", "", "12 INCH OAK"][index % 4].to_owned()),
        ];
        fields.iter().fold(row.to_owned(), |row, (mark, value)| row.replace(mark, value))
    });
    let tail = if tail.contains('«') { written(tail) } else { tail.to_owned() };
    format!("{head}{}{tail}", rows.collect::<Vec<_>>().join(joint))
}

/// Each form gives the points, with a note that holds the text beside it.
pub fn assert_read(forms: &[(&str, &str)]) {
    check_all(forms, |(form, notice)| {
        let found = read(&written(form), "", &Choices::default());
        let found = found.map(|found| (found.points, found.notices.join(" ")));
        let is_right =
            matches!(&found, Ok((points, said)) if points == &POINTS && said.contains(notice));
        (!is_right).then(|| format!("{form:?}: {found:?}"))
    });
}
