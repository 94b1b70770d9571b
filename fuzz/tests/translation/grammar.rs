//! Random assembly text from a small grammar.
//!
//! A line is `name = alternative`. In an alternative, `<name>` stands for one of that name's alternatives, `[1 5]` for a
//! number from 1 to 5, `{a b}` for one of the words, `$` for a number that makes labels unique, and `|` for a new line.
//! `@` is a place where statements may be put later. A name's first alternative is taken once the text nests deeply.

use std::collections::HashMap;

use fastrand::Rng;

const DEPTH: u32 = 5;

pub struct Grammar<'a> {
    rules: HashMap<&'a str, Vec<&'a str>>,
    labels: u32,
}

impl<'a> Grammar<'a> {
    pub fn new(text: &'a str) -> Self {
        let mut rules = HashMap::<_, Vec<_>>::new();
        for (name, alternative) in text.lines().filter_map(|line| line.split_once(" =")) {
            rules.entry(name).or_default().push(alternative.trim());
        }
        Grammar { rules, labels: 0 }
    }

    pub fn text(&mut self, name: &str, rng: &mut Rng) -> String {
        self.expand(name, rng, 0)
    }

    fn expand(&mut self, name: &str, rng: &mut Rng, depth: u32) -> String {
        let alternatives = &self.rules[name];
        let mut rest = alternatives[if rng.u32(..DEPTH) + 1 < depth { 0 } else { rng.usize(..alternatives.len()) }];
        self.labels += 1;
        let (label, mut text) = (self.labels, String::new());
        while let Some(first) = rest.chars().next() {
            let inside = |close| rest[1..].split_once(close);
            let (piece, after) = match (first, inside('>'), inside(']'), inside('}')) {
                ('<', Some((name, after)), ..) if self.rules.contains_key(name) => {
                    (self.expand(name, rng, depth + 1), after)
                }
                ('[', _, Some((bounds, after)), _) => {
                    let bounds: Vec<i64> = bounds.split(' ').map(|bound| bound.parse().unwrap()).collect();
                    (rng.i64(bounds[0]..=bounds[1]).to_string(), after)
                }
                ('{', .., Some((words, after))) => {
                    (rng.choice(words.split(' ').collect::<Vec<_>>()).unwrap().into(), after)
                }
                ('$', ..) => (label.to_string(), &rest[1..]),
                ('|', ..) => ("\n".into(), &rest[1..]),
                _ => (first.into(), &rest[1..]),
            };
            text += &piece;
            rest = after;
        }
        text
    }
}
