use super::{Figure, FigureForm, FigureMark};
use crate::geometry::Shapes;
use crate::io::write::MeshExport;

fn figure(form: FigureForm) -> Figure {
    let marks = vec![FigureMark { colour: 0x0000FF, opacity: 0.5, form }];
    Figure { title: "a <b>\n\\c".into(), width: 341.0, height: 100.0, paper: 0xFFFFFF, marks }
}

fn svg_and_tikz(figure: &Figure) -> [String; 2] {
    let (mut svg, mut tikz) = (Vec::new(), Vec::new());
    figure.write_svg(&mut svg).unwrap();
    figure.write_tikz(&mut tikz).unwrap();
    [svg, tikz].map(|bytes| String::from_utf8(bytes).unwrap())
}

#[test]
fn text_stays_text() {
    let text = r"</text>&\input{x}%".to_owned();
    let [svg, tikz] = svg_and_tikz(&figure(FigureForm::Text { x: 1.0, y: 2.0, text, size: 10.0 }));
    assert!(svg.contains(r">&lt;/text&gt;&amp;\input{x}%</text>"));
    assert!(svg.contains(r"<title>a &lt;b&gt;\c</title>"));
    assert!(tikz.contains(r"at (1,98) {$<$/text$>$\&\textbackslash{}input\{x\}\%};"));
    assert!(tikz.starts_with("% a <b> \\c\n"));
}

#[test]
fn lines_keep_their_opacity_and_end_near_the_frame() {
    let segments = vec![10.0, 30.0, 1e12, 30.0, -500.0, -500.0, -900.0, 50.0];
    let [svg, tikz] =
        svg_and_tikz(&figure(FigureForm::Lines { segments, width: 2.0, dash: vec![3.0] }));
    assert!(svg.contains(r##"stroke="#0000ff" stroke-opacity="0.5" stroke-dasharray="3">"##));
    assert!(svg.contains(r#"<path d="M10 30L361 30"/>"#));
    assert!(tikz.contains("opacity=0.5, line width=2pt, dash pattern=on 3pt off 3pt]"));
    assert!(tikz.contains("]\n    \\draw (10,70) -- (361,70);\n  \\end"));
}

#[test]
fn a_disc_that_covers_the_frame_becomes_the_frame() {
    let disc = FigureForm::Discs { centres: vec![1e6, 0.0], radius: 2e6, width: None };
    let Some(FigureForm::Fill { rings }) = figure(disc.clone()).visible(&disc) else { panic!() };
    let corners = rings[0].as_chunks::<2>().0;
    let turns =
        corners.iter().zip(corners.iter().cycle().skip(1)).map(|(a, b)| a[0] * b[1] - a[1] * b[0]);
    assert!((turns.sum::<f64>().abs() / 2.0 - 381.0 * 140.0).abs() < 1e-6);
}

#[test]
fn a_triangulation_is_framed_with_y_up_at_any_scale() {
    for scale in [1e-300, 1.0, 8e307] {
        let points = [[-2.0, 0.0], [2.0, 0.0], [-2.0, 2.0]].map(|point| point.map(|v| v * scale));
        let mesh = MeshExport {
            points: &points,
            shapes: Shapes::NONE,
            attributes: &Default::default(),
            triangles: &[],
            status: "",
            weight: 0.0,
            lower_bound: 0.0,
        };
        let [svg, _] = svg_and_tikz(&Figure::of_triangulation(&mesh, &[[0, 1], [0, 2]]));
        assert!(svg.contains(r#"viewBox="0 0 1024 524""#));
        assert!(svg.contains("M12 512L1012 512M12 512L12 12"));
    }
}
