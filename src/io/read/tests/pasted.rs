//! Points as worksheets and programs give them.

use super::forms::{POINTS, assert_read, written};
use super::{check_all, reading};
use crate::io::read::{Choices, read};

const FORMS: &[&str] = &[
    // Worksheets and chats
    "«$L($x, $y)»",
    "«$L($x,$y)¦, »",
    "«$L($x|$y)¦ »",
    "«$L ( $x ; $y )¦; ».",
    "«$L[$x; $y]»",
    "«$n. $L($x, $y)»",
    "«$n) ($x, $y)¦   »",
    "«($n) $L($x, $y)»",
    "«- **$L**: ($x, $y)»",
    "«* Point #$n ($x, $y),»",
    "Exercise 3. Plot the points (x, y):\n«P$n($x, $y)¦ and ».\nJoin them up.",
    "«$L: $x, $y»",
    "«$L $x, $y»",
    "«$n. $x, $y»",
    "«Point($x, $y)»",
    "Worksheet 4 (10 points)\n«$L($x, $y)»",
    "«$L（$x，$y）¦，»",
    "«⟨$x, $y⟩»",
    "S = {«($x, $y)¦, »}",
    "$\\{«P_{$n}($x,\\,$y)¦,\\ »\\}$",
    // GeoGebra and Desmos
    "«$L=($x,$y)»",
    "«A_{$n} = ($x, $y)»",
    "«$L = Point({$x, $y})»",
    "l1 = {«($x, $y)¦, »}",
    "«\\left($x,$y\\right)¦,»",
    "L_{1}=\\left[«\\left($x,$y\\right)¦,»\\right]",
    // TikZ
    "\\draw plot coordinates {«($x,$y)¦ »};",
    "\\addplot[only marks, mark size=2] coordinates {\n«  ($x,$y)»\n};",
    "\\draw[thick] «($x,$y)¦ -- » -- cycle;",
    "«\\coordinate[label=left:$L] ($L) at ($x,$y); % was (1,2)»",
    "\\begin{tikzpicture}[scale=0.5]\n«\\fill ($x,$y) circle (2pt);»\n\\end{tikzpicture}",
    "«\\fill ($x,$y) circle (0.05) node[above] {$n};»",
    "«\\node (p$n) at ($x, $y) {};»\n\\draw (p1) -- (p2);",
    // MATLAB and Julia
    "P = [«$x $y¦; »];",
    "[«$x,$y¦;»]",
    "P = [\n«  $x, $y; % corner»\n];",
    "P = [«$x $y¦; ...\n»];",
    "x = [«$x¦ »];\ny = [«$y¦ »];\nplot(x, y)",
    // Mathematica, C and Java
    "{«{$x, $y}¦, »}",
    "Out[3]= {«{$x`, $y`}¦,\n »}",
    "ListPlot[{«{$x, $y}¦, »}, PlotStyle -> PointSize[0.02]]",
    "{«{x -> $x, y -> $y}¦, »}",
    "double p[8][2] = {«{$x, $y}¦, »};",
    "«points.add(new Point($x, $y));»",
    // Python and R
    "[«(np.float64($x), np.float64($y))¦, »]",
    "[«[np.float32($x), np.float32($y)]¦, »]",
    "[«array([$x, $y])¦, »]",
    "[«Point(y=$y, x=$x)¦, »]",
    "[«{'x': np.float64($x), 'y': np.float64($y)}¦, »]",
    "import numpy as np\npts = np.array([«[$x, $y]¦,\n»])",
    "ys = [«$y¦, »]\nxs = [«$x¦, »]",
    "x <- c(«$x¦, »)\ny <- c(«$y¦,\n »)",
    "data.frame(x = c(«$x¦, »), y = c(«$y¦, »))",
    "rbind(«c($x, $y)¦, »)",
    "      [,1]  [,2]\n«[$n,] $x $y»",
    // SVG, and pairs with no brackets
    "«$x,$y¦ »",
    "«$x $y¦, »",
    "«$x, $y¦; »",
    "points=\"«$x $y¦ »\"",
    "<polygon fill=\"rgb(1,2,3)\" points=\"«$x,$y¦\n »\"/>",
    "<svg viewBox=\"0 0 90 90\">\n<polyline points='«$x,$y¦ »' />\n</svg>",
    "```svg\n<polygon points=\"«$x,$y¦ »\"/>\n```",
    "Exercise 3\n<polygon points=\"«$x,$y¦ »\" stroke-width=\"0.5\"/>",
    // Named axes
    "«x=$x, y=$y»",
    "«x = $x; y = $y¦; »",
    "«y: $y x: $x»",
    "«y $y x $x»",
    "«y\t$y\tx\t$x»",
    "«Point $n: X=$x Y=$y Z=$z»",
    "«id: $n y: $y m x: $x m»",
    "«x$n = $x\ny$n = $y»",
    "«lat: $y, lng: $x»",
    "«P$n N: $y E: $x»",
    "x\t«$x¦\t»\ny\t«$y¦\t»",
    "x\t«$x¦\t»\tcm\ny\t«$y¦\t»\tcm",
    "| x | «$x¦ | » |\n| y | «$y¦ | » |",
];

#[test]
fn what_the_text_groups_is_read() {
    assert_read(&Vec::from_iter(FORMS.iter().map(|&form| (form, ""))));
}

fn assert_refused(texts: impl IntoIterator<Item = String>) {
    check_all(texts, |text| {
        read(&text, "", &Choices::default())
            .ok()
            .map(|found| format!("{text:?} as {:?}", found.points))
    });
}

#[test]
fn no_form_passes_over_a_broken_point() {
    let junk = ["", "?", "NaN", "1.2.3", "sqrt(2)", "2π", "2*3", "\\frac{1}{2}", "7 8"];
    let spoilt = |form| {
        ["-2.25", "50.5", "36.375"].map(|value| junk.map(|junk| written(form).replace(value, junk)))
    };
    assert_refused(FORMS.iter().copied().flat_map(spoilt).flatten());
}

#[test]
fn numbers_may_be_written_as_at_school() {
    for text in [
        "A(1,5|−2) B(0,25|4) C(5|6)",
        "(1,5 ; -2) (0,25 ; 4) (5 ; 6)",
        "{{3/2, -2}, {0.25, 4}, {5, 6}}",
    ] {
        assert_eq!(reading(text).points, [[1.5, -2.0], [0.25, 4.0], [5.0, 6.0]], "{text}");
    }
    assert_eq!(reading("1. 4, 2\n2. 7, 1\n3. 9, 6").points, [[4.0, 2.0], [7.0, 1.0], [9.0, 6.0]]);
    assert_eq!(reading("1,2 3,4 5,6").points, [[1.0, 2.0], [3.0, 4.0], [5.0, 6.0]]);
    assert_eq!(reading("1,2 3,4\n5,6 7,8").points, [[1.2, 3.4], [5.6, 7.8]]);
}

#[test]
fn what_only_resembles_a_list_of_points_is_refused() {
    let forms = [
        "{{«{$x, $y}¦, »}}",
        "Polygon[{«{$x, $y}¦, »} -> {{0, 0}, {1, 0}, {0, 1}}]",
        "shape = POLYGON ((«$x $y¦, »))",
        "P = [«$x $y¦; »];\nE = [1 2; 2 3];",
        "«$L($x, $y)»\nEdges: (0, 1), (1, 2)",
        "P = [«$x $y $z¦; »];",
        "«$L($x, $y, $z)»",
        "«$L($x, $y)»\nZ 3, 4",
        "«$L($x, $y)»\nZ(3, 4\u{1}5)",
        "«$L($x, $y)»\nZ(3, 4",
        "«$L($x, $y)¦, », ..., Z(3, 4)",
        "«$L($x, $y)»\nY unknown\nZ(3, 4)",
        "«$L($x, $y)¦, » for t in [0, 1]",
        "As (lat, lon): «$L($y, $x)¦, »",
        "«$L($X; $n°)¦, »",
        "\\draw «($x,$y)¦ -- ++»;",
        "\\draw «($x,$y)¦ -- » -- (30:2) -- (1,1);",
        "«\\fill ($x,$y);»\n\\fill (\\a:2);",
        "«\\fill ($x,$y);»\n\\fill (30: \\rad);",
        "«$L = ($x, $y)»\nZ = (4; 30°)",
        "«Plot $n0, $y»",
        "«$L: $E $X, $y»",
        "«$L lat/lon: $y, $x»",
        "«A - $X, $y»",
        "«POINT($n,5 $i,5)»",
        "«POINT($x $y, 3 4)»",
        "\\draw (0,0) grid (9,9);\n«\\fill ($x,$y);»",
        "x = [«$x¦, », 5]\ny = [«$y¦, »]",
        "x = [«$x¦, »] * 2\ny = [«$y¦, »]",
        "<svg><polygon points=\"«$x,$y¦ »\"/><polygon points=\"0,0 1,0 0,1\"/></svg>",
    ];
    assert_refused(forms.map(written));
}

#[test]
fn labels_named_x_and_y_are_no_axes() {
    assert_eq!(reading(&written("«$L $x $y»\nX 1 2\nY 3 4")).points[..8], POINTS);
}

#[test]
fn a_long_run_of_marks_is_searched_once() {
    for mark in ["-", " ", "'"] {
        let text = written(&format!("«x=$x y=$y»\nThe{}last", mark.repeat(500_000)));
        assert_eq!(reading(&text).points, POINTS, "{mark}");
    }
}

#[test]
fn a_named_number_is_not_cut_from_its_formula() {
    let text = |rest: &str| written(&format!("«x = $x, y = $y»\nx = 2 {rest}, y = 1"));
    assert_refused(["× 10^3", "· 3", "½", "√3", "± 0.1", "π", "pi", "\\pi", "sqrt(3)"].map(text));
    assert_eq!(reading(&text("cm")).points[8], [2.0, 1.0]);
}

#[test]
fn a_word_may_join_the_lists_of_x_and_y() {
    assert_read(&[("x = «$x¦, » and y = «$y¦, »", "")]);
}
