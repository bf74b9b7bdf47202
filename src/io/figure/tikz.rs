//! A figure as a `tikzpicture`, to `\input` into a paper or a slide.

use std::io::{Result, Write};

use super::{Figure, FigureForm, Short};

/// 12 cm, which fits the text of an article.
const LONGER_SIDE_IN_POINTS: f64 = 341.0;

fn escaped(text: &str) -> String {
    let letter = |letter: char| match letter {
        '#' | '$' | '%' | '&' | '_' | '{' | '}' => format!("\\{letter}"),
        '\\' => "\\textbackslash{}".to_owned(),
        '^' => "\\textasciicircum{}".to_owned(),
        '~' => "\\textasciitilde{}".to_owned(),
        '<' | '>' | '|' => format!("${letter}$"),
        '−' => "$-$".to_owned(),
        '½' => "1/2".to_owned(),
        _ if letter.is_control() => " ".to_owned(),
        _ => letter.to_string(),
    };
    text.chars().map(letter).collect()
}

/// Turns pixels into TeX's points, with y up.
struct Sheet {
    scale: f64,
    height: f64,
}

impl Sheet {
    fn length(&self, pixels: f64) -> String {
        format!("{}pt", Short(pixels * self.scale))
    }

    fn place(&self, &[x, y]: &[f64; 2]) -> String {
        format!("({},{})", Short(x * self.scale), Short((self.height - y) * self.scale))
    }

    fn style(&self, form: &FigureForm) -> String {
        match form {
            FigureForm::Lines { width, dash, .. } if !dash.is_empty() => {
                // As on a canvas, a pattern of odd length repeats to make an even one.
                let parts = dash.iter().cycle().zip(["on", "off"].repeat(dash.len()));
                let parts: Vec<String> = parts
                    .map(|(&length, state)| format!("{state} {}", self.length(length)))
                    .collect();
                format!(", line width={}, dash pattern={}", self.length(*width), parts.join(" "))
            }
            FigureForm::Lines { width, .. } | FigureForm::Discs { width: Some(width), .. } => {
                format!(", line width={}", self.length(*width))
            }
            _ => String::new(),
        }
    }

    fn write_form(&self, out: &mut dyn Write, form: &FigureForm) -> Result<()> {
        match form {
            FigureForm::Lines { segments, .. } => {
                let mut segments = segments.as_chunks::<2>().0.as_chunks().0.iter();
                segments.try_for_each(|[from, to]| {
                    writeln!(out, "    \\draw {} -- {};", self.place(from), self.place(to))
                })
            }
            FigureForm::Fill { rings } => {
                write!(out, "    \\fill")?;
                for ring in rings {
                    ring.as_chunks()
                        .0
                        .iter()
                        .try_for_each(|corner| write!(out, "\n      {} --", self.place(corner)))?;
                    write!(out, " cycle")?;
                }
                writeln!(out, ";")
            }
            FigureForm::Discs { centres, radius, width } => {
                let (verb, radius) =
                    (if width.is_some() { "draw" } else { "fill" }, self.length(*radius));
                let mut centres = centres.as_chunks().0.iter();
                centres.try_for_each(|centre| {
                    writeln!(out, "    \\{verb} {} circle[radius={radius}];", self.place(centre))
                })
            }
            FigureForm::Text { x, y, text, size } => {
                // Scaled from 10 pt, because TeX's own fonts come in few sizes.
                let (scale, place) = (Short(size * self.scale / 10.0), self.place(&[*x, *y]));
                writeln!(out, "    \\node[scale={scale}] at {place} {{{}}};", escaped(text))
            }
        }
    }
}

impl Figure {
    pub fn write_tikz(&self, out: &mut dyn Write) -> Result<()> {
        let sheet = Sheet {
            scale: LONGER_SIDE_IN_POINTS / self.width.max(self.height),
            height: self.height,
        };
        writeln!(out, "% {}", self.title.replace(char::is_control, " "))?;
        writeln!(out, "% Needs \\usepackage{{tikz}}. To resize it, put it in a \\resizebox.")?;
        writeln!(
            out,
            "\\begin{{tikzpicture}}[x=1pt, y=1pt, line cap=round,\n    \
             every node/.style={{inner sep=0pt, font=\\fontsize{{10}}{{10}}\\sffamily\\bfseries}}]"
        )?;
        let mut colours = Vec::new();
        writeln!(out, "  \\clip (0,0) rectangle {};", sheet.place(&[self.width, 0.0]))?;
        for mark in &self.marks {
            let Some(form) = self.visible(&mark.form) else { continue };
            let colour = mark.colour;
            if !colours.contains(&colour) {
                writeln!(out, "  \\definecolor{{mwt{colour:06X}}}{{HTML}}{{{colour:06X}}}")?;
                colours.push(colour);
            }
            let (opacity, style) = (Short(mark.opacity), sheet.style(&form));
            writeln!(out, "  \\begin{{scope}}[color=mwt{colour:06X}, opacity={opacity}{style}]")?;
            sheet.write_form(out, &form)?;
            writeln!(out, "  \\end{{scope}}")?;
        }
        writeln!(out, "\\end{{tikzpicture}}")
    }
}
