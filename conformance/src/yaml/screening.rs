//! What the YAML library would let through: texts that take it too much time or memory, and keys that stand twice, of
//! which it would keep the last without a word.

use std::cell::Cell;
use std::collections::HashSet;
use std::fmt;

use serde::Deserializer;
use serde::de::{self, DeserializeSeed, MapAccess, SeqAccess, Visitor};
use stackspec_reference::Diagnostic;
use stackspec_spec::Position;

/// How much a file may hold once its aliases are expanded. A text counts its bytes, and every node [`NODE`] more.
const MAX_EXPANDED: usize = 128 << 20;
const NODE: usize = 16;

/// The YAML scanner takes time quadratic in the depth of brackets.
const MAX_OPEN_BRACKETS: usize = 2_500;

/// Refuses brackets that are nested too deeply.
pub(super) fn brackets(text: &str) -> Result<(), Diagnostic> {
    let mut open = 0_usize;
    for (line, number) in text.lines().zip(1..) {
        for (character, column) in line.chars().zip(1..) {
            match character {
                '[' | '{' => open += 1,
                ']' | '}' => open = open.saturating_sub(1),
                _ => {}
            }
            if open > MAX_OPEN_BRACKETS {
                let message = format!("brackets are nested deeper than the limit of {MAX_OPEN_BRACKETS}");
                return Err(Diagnostic::new(Position { line: number, column }, message));
            }
        }
    }
    Ok(())
}

/// Refuses aliases that expand to too much, and a mapping that repeats a key.
pub(super) fn nodes(text: &str) -> Result<(), serde_yaml::Error> {
    let budget = &Cell::new(MAX_EXPANDED);
    serde_yaml::Deserializer::from_str(text).try_for_each(|document| Node { budget, keys: None }.deserialize(document))
}

/// Walks a node with its aliases expanded, keeping nothing.
struct Node<'a> {
    budget: &'a Cell<usize>,
    /// If the node is a key: the earlier ones of its mapping, in lower case, since `SP` and `sp` are one register.
    keys: Option<&'a mut HashSet<String>>,
}

impl Node<'_> {
    fn child(&self) -> Self {
        Node { budget: self.budget, keys: None }
    }

    fn spend<E: de::Error>(&self, bytes: usize) -> Result<(), E> {
        let refusal =
            || E::custom(format_args!("the aliases expand to more than the limit of {} MiB", MAX_EXPANDED >> 20));
        self.budget.set(self.budget.get().checked_sub(NODE + bytes).ok_or_else(refusal)?);
        Ok(())
    }
}

impl<'de> DeserializeSeed<'de> for Node<'_> {
    type Value = ();

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<(), D::Error> {
        deserializer.deserialize_any(self)
    }
}

macro_rules! visit_as_text {
    ($($method:ident($type:ty)),+) => {
        $(fn $method<E: de::Error>(self, value: $type) -> Result<(), E> { self.visit_str(&value.to_string()) })+
    };
}

impl<'de> Visitor<'de> for Node<'_> {
    type Value = ();

    fn expecting(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str("YAML without tags")
    }

    visit_as_text!(visit_bool(bool), visit_i64(i64), visit_u64(u64), visit_i128(i128), visit_u128(u128));

    fn visit_f64<E: de::Error>(self, _: f64) -> Result<(), E> {
        self.spend(0)
    }

    fn visit_unit<E: de::Error>(self) -> Result<(), E> {
        self.spend(0)
    }

    fn visit_none<E: de::Error>(self) -> Result<(), E> {
        self.spend(0)
    }

    fn visit_str<E: de::Error>(self, text: &str) -> Result<(), E> {
        self.spend(text.len())?;
        if self.keys.is_some_and(|keys| !keys.insert(text.to_lowercase())) {
            return Err(E::custom(format_args!("`{text}` stands twice")));
        }
        Ok(())
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut items: A) -> Result<(), A::Error> {
        while items.next_element_seed(self.child())?.is_some() {}
        self.spend(0)
    }

    fn visit_map<A: MapAccess<'de>>(self, mut entries: A) -> Result<(), A::Error> {
        let mut keys = HashSet::new();
        while entries.next_entry_seed(Node { budget: self.budget, keys: Some(&mut keys) }, self.child())?.is_some() {}
        self.spend(0)
    }
}
