//! Walks JSON text in place, so that a large file needs no tree and every value knows its line.
//!
//! It also takes what people paste from JavaScript and Python: comments, trailing commas, single
//! quotes, bare keys, tuples and NumPy's arrays.

use crate::io::read::error::{ReadError, Result, expected, refuse};
use crate::io::read::number;
use crate::io::read::text::{first_line, line_ends, past_comments};

const MAX_DEPTH: usize = 128;
const MAX_MEMBERS: usize = 100_000;
const WRITE_ALL: &str = "write them all, as numpy.savetxt does";

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Kind {
    List,
    Object,
    Scalar,
}

/// A value whose syntax has been checked.
#[derive(Clone, Copy)]
pub struct Value<'a> {
    document: &'a str,
    start: usize,
    end: usize,
}

pub type Member<'a> = (&'a str, Value<'a>);

impl<'a> Value<'a> {
    pub fn kind(self) -> Kind {
        match self.document.as_bytes()[self.start] {
            b'[' | b'(' => Kind::List,
            b'{' => Kind::Object,
            _ => Kind::Scalar,
        }
    }

    pub fn written(self) -> &'a str {
        &self.document[self.start..self.end]
    }

    /// The value as written; for a string, what is between its quotes.
    pub fn text(self) -> &'a str {
        let text = self.written();
        if text.starts_with(['"', '\'']) { text[1..text.len() - 1].trim() } else { text }
    }

    /// Takes time in proportion to the text above the value.
    pub fn line(self) -> usize {
        1 + line_ends(&self.document[..self.start])
    }

    pub fn fault(self, cause: impl Into<String>) -> ReadError {
        ReadError::at(self.line(), cause)
    }

    /// A list's items, or an object's keys and values in turn. A scalar has none.
    pub fn items(self) -> impl Iterator<Item = Self> {
        let at = if self.kind() == Kind::Scalar { self.end } else { self.start + 1 };
        let mut scanner = Scanner { document: self.document, at, needs_commas: false };
        std::iter::from_fn(move || {
            while scanner.at < self.end && matches!(scanner.peek(), Some(b',' | b':')) {
                scanner.at += 1;
            }
            (scanner.at + 1 < self.end).then(|| scanner.value(0).ok())?
        })
    }

    pub fn expected(self, what: &str) -> ReadError {
        self.fault(expected(what, self.text()))
    }

    /// The items of what has to be a list.
    pub fn list(self) -> Result<impl Iterator<Item = Self>> {
        if self.kind() == Kind::List { Ok(self.items()) } else { Err(self.expected("a list")) }
    }

    pub fn is_number(self) -> bool {
        number::is_number(self.text())
    }

    /// Whether it is a list of lists or objects, or an empty one.
    pub fn holds_records(self) -> bool {
        self.kind() == Kind::List && self.first().is_none_or(|first| first.kind() != Kind::Scalar)
    }

    pub fn is_empty(self) -> bool {
        self.first().is_none()
    }

    /// A list's items, each with an empty key, or an object's members.
    pub fn entries(self) -> impl Iterator<Item = Member<'a>> {
        let (mut items, has_keys) = (self.items(), self.kind() == Kind::Object);
        std::iter::from_fn(move || {
            Some((if has_keys { items.next()?.text() } else { "" }, items.next()?))
        })
    }

    pub fn first(self) -> Option<Self> {
        self.entries().next().map(|(_, value)| value)
    }

    pub fn members(self) -> Result<Vec<Member<'a>>> {
        let members: Vec<Member> = self.entries().take(MAX_MEMBERS + 1).collect();
        if members.len() > MAX_MEMBERS {
            refuse!(self.line(), "the object has more keys than the limit of {MAX_MEMBERS}");
        }
        Ok(members)
    }
}

/// The value of a key, in any letter case.
pub fn member<'a>(members: &[Member<'a>], key: &str) -> Option<Value<'a>> {
    members.iter().find(|(name, _)| name.eq_ignore_ascii_case(key)).map(|(_, value)| *value)
}

pub fn keys<'a>(members: &[Member<'a>]) -> Vec<&'a str> {
    members.iter().map(|(key, _)| *key).collect()
}

/// The text from its first bracket on, where "points =" or "np.array(" stands before that.
pub fn past_call(text: &str) -> &str {
    let is_inner = |letter: char| letter.is_ascii_alphanumeric() || "_. ".contains(letter);
    let assigned =
        text.trim_start_matches(is_inner).strip_prefix('=').map_or(text, str::trim_start);
    let called = assigned.trim_start_matches(is_inner).strip_prefix('(');
    let called = called.filter(|rest| rest.starts_with('[') && !assigned.starts_with('('));
    called.unwrap_or(if assigned.starts_with(['[', '{']) { assigned } else { text })
}

pub struct Scanner<'a> {
    document: &'a str,
    at: usize,
    /// False for NumPy's printout, which has none anywhere.
    needs_commas: bool,
}

impl<'a> Scanner<'a> {
    pub fn new(document: &'a str) -> Self {
        let mut scanner = Self { document, at: 0, needs_commas: document.contains(',') };
        scanner.peek();
        let (rest, inner) = (scanner.rest(), past_call(scanner.rest()));
        scanner.at += rest.len() - inner.len();
        if document[..scanner.at].ends_with('(') {
            // The call ends with such arguments as dtype=float32.
            let end = document.rfind(']').map_or(document.len(), |last| last + 1);
            let is_plain = !document[end..].contains(['(', '[']) && end > scanner.at;
            scanner.document = if is_plain { &document[..end] } else { document };
        }
        scanner
    }

    pub fn is_at_end(&mut self) -> bool {
        self.peek().is_none()
    }

    /// The next value at the top level, where JSON Lines has many.
    pub fn next_root(&mut self) -> Result<Option<Value<'a>>> {
        if self.is_at_end() {
            return Ok(None);
        }
        let value = self.value(0)?;
        self.at += usize::from(matches!(self.peek(), Some(b',' | b';')));
        Ok(Some(value))
    }

    fn rest(&self) -> &'a str {
        &self.document[self.at..]
    }

    /// The next byte that is neither white space nor a comment.
    fn peek(&mut self) -> Option<u8> {
        let next = self.document.as_bytes().get(self.at).copied();
        if matches!(next, Some(b'0'..=b'9' | b',' | b':' | b'"' | b'[' | b']' | b'{' | b'}')) {
            return next;
        }
        let rest = past_comments(self.rest());
        self.at = self.document.len() - rest.len();
        rest.bytes().next()
    }

    fn here(&self) -> Value<'a> {
        Value { document: self.document, start: self.at, end: self.at }
    }

    fn expected(&self, what: &str) -> ReadError {
        self.here().fault(match self.rest() {
            "" => format!("the text is cut off where {what} should follow"),
            rest => expected(what, first_line(rest)),
        })
    }

    fn value(&mut self, depth: usize) -> Result<Value<'a>> {
        let first = self.peek();
        let start = self.here();
        match first {
            Some(b'[' | b'(' | b'{') if depth == MAX_DEPTH => {
                refuse!(start.line(), "the lists are nested deeper than the limit of {MAX_DEPTH}");
            }
            Some(b'[') => self.container(b']', depth)?,
            Some(b'(') => self.container(b')', depth)?,
            Some(b'{') => self.container(b'}', depth)?,
            Some(mark @ (b'"' | b'\'')) => self.string(mark)?,
            Some(b'.') if self.rest().starts_with("...") => {
                refuse!(start.line(), "\"...\" stands for points that are left out; {WRITE_ALL}");
            }
            _ => {
                let is_inner = |byte: &u8| byte.is_ascii_alphanumeric() || b"+-._".contains(byte);
                match self.rest().bytes().take_while(is_inner).count() {
                    0 => return Err(self.expected("a value")),
                    length => self.at += length,
                }
            }
        }
        Ok(Value { end: self.at, ..start })
    }

    fn container(&mut self, close: u8, depth: usize) -> Result {
        self.at += 1;
        while self.peek() != Some(close) {
            self.value(depth + 1)?;
            if close == b'}' {
                if self.peek() != Some(b':') {
                    return Err(self.expected("a colon"));
                }
                self.at += 1;
                self.value(depth + 1)?;
            }
            match self.peek() {
                Some(b',') => self.at += 1,
                next if next == Some(close) => {}
                Some(_) if close != b'}' && !self.needs_commas => {}
                _ => return Err(self.expected(&format!("a comma or {}", char::from(close)))),
            }
        }
        self.at += 1;
        Ok(())
    }

    fn string(&mut self, mark: u8) -> Result {
        let bytes = self.document.as_bytes();
        let mut at = self.at + 1;
        loop {
            match bytes.get(at) {
                Some(b'\\') => at += 2,
                Some(&byte) if byte == mark => break,
                None | Some(b'\n' | b'\r') => refuse!(self.here().line(), "a string is not closed"),
                Some(_) => at += 1,
            }
        }
        self.at = at + 1;
        Ok(())
    }
}
