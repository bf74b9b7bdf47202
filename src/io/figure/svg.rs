//! A figure as SVG.

use std::io::{Result, Write};

use super::{Figure, FigureForm, FigureMark, Short};

/// Some XML parsers refuse very long attributes.
const SEGMENTS_PER_PATH: usize = 1000;

fn escaped(text: &str) -> String {
    let is_xml = |letter: &char| !letter.is_control() && !matches!(letter, '\u{FFFE}' | '\u{FFFF}');
    let text: String = text.chars().filter(is_xml).collect();
    text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;")
}

impl Figure {
    pub fn write_svg(&self, out: &mut dyn Write) -> Result<()> {
        let (width, height) = (Short(self.width), Short(self.height));
        write!(out, r#"<svg xmlns="http://www.w3.org/2000/svg" "#)?;
        write!(out, r#"width="{width}" height="{height}" viewBox="0 0 {width} {height}" "#)?;
        write!(out, r#"stroke-linecap="round" text-anchor="middle" "#)?;
        writeln!(out, r#"font-family="Inter, Helvetica, Arial, sans-serif" font-weight="600">"#)?;
        writeln!(out, "<title>{}</title>", escaped(&self.title))?;
        writeln!(out, r##"<rect width="{width}" height="{height}" fill="#{:06x}"/>"##, self.paper)?;
        for mark in &self.marks {
            if let Some(form) = self.visible(&mark.form) {
                open_group(out, mark, &form)?;
                write_form(out, &form)?;
                writeln!(out, "</g>")?;
            }
        }
        writeln!(out, "</svg>")
    }
}

fn open_group(out: &mut dyn Write, mark: &FigureMark, form: &FigureForm) -> Result<()> {
    let paint = match form {
        FigureForm::Lines { width, .. } | FigureForm::Discs { width: Some(width), .. } => {
            write!(out, r#"<g fill="none" stroke-width="{}""#, Short(*width))?;
            "stroke"
        }
        _ => {
            write!(out, "<g")?;
            "fill"
        }
    };
    write!(out, r##" {paint}="#{:06x}""##, mark.colour)?;
    if mark.opacity < 1.0 {
        write!(out, r#" {paint}-opacity="{}""#, Short(mark.opacity))?;
    }
    if let FigureForm::Lines { dash, .. } = form
        && !dash.is_empty()
    {
        let lengths: Vec<String> = dash.iter().map(|&length| Short(length).to_string()).collect();
        write!(out, r#" stroke-dasharray="{}""#, lengths.join(" "))?;
    }
    writeln!(out, ">")
}

fn write_path<'a>(
    out: &mut dyn Write,
    parts: impl Iterator<Item = &'a [f64]>,
    end: &str,
) -> Result<()> {
    write!(out, r#"<path d=""#)?;
    for part in parts {
        for (index, &[x, y]) in part.as_chunks().0.iter().enumerate() {
            write!(out, "{}{} {}", if index == 0 { 'M' } else { 'L' }, Short(x), Short(y))?;
        }
        write!(out, "{end}")?;
    }
    writeln!(out, r#""/>"#)
}

fn write_form(out: &mut dyn Write, form: &FigureForm) -> Result<()> {
    match form {
        FigureForm::Lines { segments, .. } => segments
            .chunks(4 * SEGMENTS_PER_PATH)
            .try_for_each(|part| write_path(out, part.chunks(4), "")),
        FigureForm::Fill { rings } => write_path(out, rings.iter().map(Vec::as_slice), "Z"),
        FigureForm::Discs { centres, radius, .. } => {
            centres.as_chunks().0.iter().try_for_each(|&[x, y]| {
                writeln!(
                    out,
                    r#"<circle cx="{}" cy="{}" r="{}"/>"#,
                    Short(x),
                    Short(y),
                    Short(*radius)
                )
            })
        }
        FigureForm::Text { x, y, text, size } => {
            // Drawing programs ignore dominant-baseline. Digits are about 0.72 em tall.
            let (x, y, size) = (Short(*x), Short(y + 0.36 * size), Short(*size));
            writeln!(out, r#"<text x="{x}" y="{y}" font-size="{size}">{}</text>"#, escaped(text))
        }
    }
}
