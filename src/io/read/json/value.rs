//! A JSON value that is parsed one level at a time, so that a fault can name its line.

use std::borrow::Cow;

use indexmap::IndexMap;
use serde::de::DeserializeOwned;
use serde_json::value::RawValue;

use crate::io::read::error::{ReadError, Result, expected};
use crate::io::read::{number::whole, text::is_among, text::line_ends};

#[derive(Clone, Copy)]
pub struct Value<'a> {
    /// Sound JSON, and a slice of `document`.
    pub json: &'a str,
    pub document: &'a str,
}

pub type Member<'a> = (Cow<'a, str>, Value<'a>);

/// The first member under one of the keys that blanks separate, in any letter case.
pub fn member<'a>(members: &[Member<'a>], keys: &str) -> Option<Value<'a>> {
    let find = |key: &str| members.iter().find(|(own, _)| is_among(key, own));
    keys.split(' ').find_map(find).map(|&(_, value)| value)
}

impl<'a> Value<'a> {
    fn part(self, raw: &'a RawValue) -> Self {
        Self { json: raw.get(), ..self }
    }

    /// Its place in the document, in bytes.
    pub fn offset(self) -> usize {
        self.json.as_ptr().addr() - self.document.as_ptr().addr()
    }

    pub fn line(self) -> usize {
        1 + line_ends(&self.document[..self.offset()])
    }

    pub fn fault(self, cause: impl Into<String>) -> ReadError {
        ReadError::at(self.line(), cause)
    }

    pub fn expected(self, what: &str) -> ReadError {
        self.fault(expected(what, self.json))
    }

    pub fn is_list(self) -> bool {
        self.json.starts_with('[')
    }

    pub fn is_object(self) -> bool {
        self.json.starts_with('{')
    }

    pub fn is_container(self) -> bool {
        self.json.starts_with(['[', '{'])
    }

    /// Whether it is null, or holds nothing.
    pub fn is_empty(self) -> bool {
        self.json == "null" || self.is_container() && self.json[1..].trim_start().len() == 1
    }

    pub fn is_filled(self) -> bool {
        self.is_container() && !self.is_empty()
    }

    /// How many lists or objects lie round its first scalar or object: 2 for a list of points.
    pub fn depth(self) -> usize {
        let marks = self.json.bytes().filter(|byte| !byte.is_ascii_whitespace());
        let lists = marks.clone().take_while(|&byte| byte == b'[').count();
        lists + usize::from(marks.clone().nth(lists) == Some(b'{'))
    }

    /// A string's content, nothing for null, and else the JSON itself.
    pub fn text(self) -> Cow<'a, str> {
        match self.json.strip_prefix('"').and_then(|rest| rest.strip_suffix('"')) {
            Some(plain) if !plain.contains('\\') => plain.trim().into(),
            Some(escaped) => serde_json::from_str(self.json).map_or(escaped.into(), Cow::Owned),
            None if self.json == "null" => "".into(),
            None => self.json.into(),
        }
    }

    /// NumPy writes whole numbers as 3.0.
    pub fn whole(self) -> Option<usize> {
        whole(self.text().trim_end_matches(".0"))
    }

    /// What an export of our own wrote.
    pub fn parse<Part: DeserializeOwned>(self) -> Result<Part> {
        serde_json::from_str(self.json).map_err(|_| self.expected("what MWT Lab wrote here"))
    }

    pub fn list(self) -> Result<Vec<Self>> {
        let items: Vec<_> = serde_json::from_str(self.json).map_err(|_| self.expected("a list"))?;
        Ok(items.into_iter().map(|item| self.part(item)).collect())
    }

    /// In the file's order. There are none unless it is an object.
    pub fn members(self) -> Vec<Member<'a>> {
        let parsed = self.is_object().then(|| serde_json::from_str(self.json).ok()).flatten();
        let all: IndexMap<String, &RawValue> = parsed.unwrap_or_default();
        all.into_iter().map(|(key, raw)| (key.into(), self.part(raw))).collect()
    }

    pub fn keys(self) -> Vec<Cow<'a, str>> {
        self.members().into_iter().map(|(key, _)| key).collect()
    }

    pub fn texts(self) -> Vec<Cow<'a, str>> {
        self.items().into_iter().map(Self::text).collect()
    }

    /// The values in a list or an object.
    pub fn items(self) -> Vec<Self> {
        let values = || self.members().into_iter().map(|(_, value)| value).collect();
        if self.is_list() { self.list().unwrap_or_default() } else { values() }
    }
}
