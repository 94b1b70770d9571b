//! Reads YAML from users, within limits.

use std::cell::Cell;
use std::fmt;

use serde::de::{self, DeserializeOwned, DeserializeSeed, MapAccess, SeqAccess, Visitor};
use serde::{Deserialize, Deserializer};
use stackspec_reference::Diagnostic;
use stackspec_spec::Position;

/// The size of the largest YAML file, in bytes.
pub(crate) const MAX_FILE_SIZE: u64 = 16 << 20;

/// How much a file may hold once its aliases are expanded. A text counts its bytes, and every node [`NODE`] more.
const MAX_EXPANDED: usize = 128 << 20;
const NODE: usize = 16;

/// The YAML scanner takes time quadratic in the depth of brackets.
const MAX_OPEN_BRACKETS: usize = 2_500;

/// The documents of a YAML text. Empty ones are left out.
pub(crate) fn documents<T: DeserializeOwned>(text: &str) -> Result<Vec<T>, Diagnostic> {
    refuse_deep_brackets(text)?;
    let strict = parse(text);
    if strict.is_ok() || !text.lines().any(|line| indentation(line).contains('\t')) {
        return strict;
    }
    // YAML forbids tabs in indentation, but editors put them there. Our formats are strict enough that a wrong width
    // does not parse.
    let with_tab_width = |width| parse(&expand_tabs(text, width));
    with_tab_width(2).or_else(|error| with_tab_width(4).or_else(|_| with_tab_width(8)).or(Err(error)))
}

fn indentation(line: &str) -> &str {
    &line[..line.len() - line.trim_start_matches([' ', '\t']).len()]
}

fn expand_tabs(text: &str, width: usize) -> String {
    let tab = " ".repeat(width);
    let expand = |line: &str| indentation(line).replace('\t', &tab) + &line[indentation(line).len()..];
    text.split_inclusive('\n').map(expand).collect()
}

fn parse<T: DeserializeOwned>(text: &str) -> Result<Vec<T>, Diagnostic> {
    if text.contains('&') {
        let budget = Cell::new(MAX_EXPANDED);
        serde_yaml::Deserializer::from_str(text)
            .try_for_each(|yaml| Budget(&budget).deserialize(yaml))
            .map_err(located)?;
    }
    let documents = serde_yaml::Deserializer::from_str(text).map(Option::<T>::deserialize);
    documents.filter_map(Result::transpose).collect::<Result<_, _>>().map_err(located)
}

fn located(error: serde_yaml::Error) -> Diagnostic {
    let (line, column) = error.location().map_or((1, 1), |at| (at.line() as u32, at.column() as u32));
    let message = error.to_string().replacen(&format!(" at line {line} column {column}"), "", 1);
    let diagnostic = Diagnostic::new(Position { line, column }, &message);
    match message {
        _ if message.contains("cannot start any token") => {
            diagnostic.with_help("a text that starts with `%`, `@` or a backtick needs quotes")
        }
        _ if message.contains("mapping values are not allowed") => {
            diagnostic.with_help("a text that holds `: ` needs quotes, or a `|` block")
        }
        _ if message.contains("repetition limit") => diagnostic.with_help("the aliases expand to too much"),
        _ => diagnostic,
    }
}

fn refuse_deep_brackets(text: &str) -> Result<(), Diagnostic> {
    let mut open = 0_usize;
    for (line, number) in text.lines().zip(1..) {
        for (character, column) in line.chars().zip(1..) {
            open = (open + usize::from("[{".contains(character))).saturating_sub("]}".contains(character).into());
            if open > MAX_OPEN_BRACKETS {
                let message = format!("brackets are nested deeper than the limit of {MAX_OPEN_BRACKETS}");
                return Err(Diagnostic::new(Position { line: number, column }, message));
            }
        }
    }
    Ok(())
}

/// Walks a document with its aliases expanded, keeping nothing, until the budget is spent.
#[derive(Clone, Copy)]
struct Budget<'a>(&'a Cell<usize>);

impl Budget<'_> {
    fn spend<E: de::Error>(self, bytes: usize) -> Result<(), E> {
        let refusal =
            || E::custom(format_args!("the aliases expand to more than the limit of {} MiB", MAX_EXPANDED >> 20));
        self.0.set(self.0.get().checked_sub(NODE + bytes).ok_or_else(refusal)?);
        Ok(())
    }
}

impl<'de> DeserializeSeed<'de> for Budget<'_> {
    type Value = ();

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<(), D::Error> {
        deserializer.deserialize_any(self)
    }
}

macro_rules! visit_scalars {
    ($($method:ident($($type:ty)?)),+) => {
        $(fn $method<E: de::Error>(self $(, _: $type)?) -> Result<(), E> { self.spend(0) })+
    };
}

impl<'de> Visitor<'de> for Budget<'_> {
    type Value = ();

    fn expecting(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str("YAML without tags")
    }

    visit_scalars!(visit_unit(), visit_none(), visit_bool(bool), visit_f64(f64));
    visit_scalars!(visit_i64(i64), visit_u64(u64), visit_i128(i128), visit_u128(u128));

    fn visit_str<E: de::Error>(self, text: &str) -> Result<(), E> {
        self.spend(text.len())
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut items: A) -> Result<(), A::Error> {
        while items.next_element_seed(self)?.is_some() {}
        self.spend(0)
    }

    fn visit_map<A: MapAccess<'de>>(self, mut entries: A) -> Result<(), A::Error> {
        while entries.next_entry_seed(self, self)?.is_some() {}
        self.spend(0)
    }
}
