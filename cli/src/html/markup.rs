//! Text with inline markup: the prose of a comment, and highlighted Rust.

use askama::Template;
use askama::filters::HtmlSafe;
use stackspec_conformance::catalogue::topic;
use stackspec_spec::Trap;

use super::Links;

const RUST_KEYWORDS: &[&str] = &[
    "as", "break", "const", "continue", "else", "false", "fn", "for", "if", "impl", "in", "let", "loop", "match",
    "move", "mut", "pub", "return", "self", "static", "super", "true", "use", "where", "while",
];

/// A run of text in which nothing is nested.
#[derive(Clone, Debug, Default, Template)]
#[template(path = "markup.html")]
pub struct Markup {
    spans: Vec<Span>,
}

impl HtmlSafe for Markup {}

#[derive(Clone, Debug)]
enum Span {
    Plain(String),
    Element(&'static str, String),
    Class(&'static str, String),
    Link(String, String),
}

impl Markup {
    pub fn plain(&mut self, text: &str) {
        match self.spans.last_mut() {
            Some(Span::Plain(before)) => before.push_str(text),
            _ => self.spans.push(Span::Plain(text.into())),
        }
    }

    pub fn element(&mut self, name: &'static str, text: &str) {
        self.spans.push(Span::Element(name, text.into()));
    }

    pub fn class(&mut self, class: &'static str, text: &str) {
        self.spans.push(Span::Class(class, text.into()));
    }

    /// Prose with code in backticks and titles between stars. Code that is an id becomes a link.
    pub fn prose(text: &str, links: &Links) -> Markup {
        let mut markup = Markup::default();
        for (index, part) in text.split('`').enumerate() {
            if index % 2 == 0 {
                markup.emphasised(part);
            } else if topic(part).is_some() || Trap::from_code(part).is_some() {
                markup.spans.push(Span::Link(links.to(part), part.into()));
            } else {
                markup.element("code", part);
            }
        }
        markup
    }

    /// A star that stands before a space is a multiplication sign.
    fn emphasised(&mut self, mut text: &str) {
        while let Some((before, (title, after))) = (text.split_once('*'))
            .and_then(|(before, rest)| Some((before, rest.split_once('*')?)))
            .filter(|(_, (title, _))| title.starts_with(char::is_uppercase))
        {
            self.plain(before);
            self.element("cite", title);
            text = after;
        }
        self.plain(text);
    }

    pub fn rust(mut code: &str) -> Markup {
        let mut markup = Markup::default();
        while let Some(token) = next_token(code) {
            let (length, class) = match token {
                "/" if code.starts_with("//") => (code.find('\n').unwrap_or(code.len()), Some("comment")),
                "\"" => (string_length(code), Some("literal")),
                _ => (token.len(), rust_class(token, &code[token.len()..])),
            };
            let (text, rest) = code.split_at(length);
            match class {
                Some(class) => markup.class(class, text),
                None => markup.plain(text),
            }
            code = rest;
        }
        markup
    }
}

/// The word, or else the single character, at the start of `text`.
pub fn next_token(text: &str) -> Option<&str> {
    let first = text.chars().next()?;
    let word = text.find(|c: char| !c.is_alphanumeric() && c != '_' && c != '\u{302}').unwrap_or(text.len());
    Some(&text[..word.max(first.len_utf8())])
}

fn rust_class(token: &str, rest: &str) -> Option<&'static str> {
    match token.chars().next()? {
        _ if RUST_KEYWORDS.contains(&token) => Some("keyword"),
        '0'..='9' => Some("literal"),
        'A'..='Z' => Some("type"),
        'a'..='z' if matches!(token, "i64" | "u32" | "f64" | "bool" | "usize") => Some("type"),
        'a'..='z' if rest.starts_with('(') => Some("call"),
        _ => None,
    }
}

fn string_length(code: &str) -> usize {
    let mut characters = code.char_indices().skip(1);
    while let Some((offset, character)) = characters.next() {
        match character {
            '"' => return offset + 1,
            '\\' => _ = characters.next(),
            _ => {}
        }
    }
    code.len()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_string_in_rust_ends_at_its_first_unescaped_quote() {
        let html = Markup::rust(r#"f("a\"<", 1) // "x"#).to_string();
        let expected = r#"<span class="call">f</span>(<span class="literal">&#34;a\&#34;&#60;&#34;</span>, "#;
        assert!(html.starts_with(expected) && html.ends_with(r#"<span class="comment">// &#34;x</span>"#), "{html}");
    }

    #[test]
    fn prose_has_titles_code_and_links_but_keeps_its_products() {
        let html = Markup::prose("*Title*: `x` is 2 * 3 * 4, see `overflow`", &Links::from("a/b")).to_string();
        let link = r#"<a class="id" href="../overflow.html">overflow</a>"#;
        assert_eq!(html, format!("<cite>Title</cite>: <code>x</code> is 2 * 3 * 4, see {link}"));
    }
}
