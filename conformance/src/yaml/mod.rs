//! Reads YAML from users, within limits.

mod keys;
mod screening;

pub(crate) use keys::{Keys, is_comment, key_in, position_of_key};
use serde::Deserialize;
use serde::de::DeserializeOwned;
use stackspec_reference::Diagnostic;
use stackspec_spec::Position;

/// The documents of a user's text. Empty ones are left out.
pub(crate) fn documents<T: DeserializeOwned>(text: &str) -> Result<Vec<T>, Diagnostic> {
    screening::brackets(text)?;
    let parse = |text: &str| screening::nodes(text).map_err(located).and_then(|()| trusted_documents(text));
    let strict = parse(text);
    if strict.is_ok() || !text.lines().any(|line| indentation(line).contains('\t')) {
        return strict;
    }
    // YAML forbids tabs in indentation, but editors put them there. Our formats are strict enough that a wrong width
    // does not parse.
    let with_tab_width = |width| parse(&expand_tabs(text, width));
    with_tab_width(2).or_else(|error| with_tab_width(4).or_else(|_| with_tab_width(8)).or(Err(error)))
}

/// The documents of a text that is known to pass the screening, which takes as long again.
pub(crate) fn trusted_documents<T: DeserializeOwned>(text: &str) -> Result<Vec<T>, Diagnostic> {
    let documents = serde_yaml::Deserializer::from_str(text).map(Option::<T>::deserialize);
    documents.filter_map(Result::transpose).collect::<Result<_, _>>().map_err(located)
}

/// The blanks at the start of a line.
pub(crate) fn indentation(line: &str) -> &str {
    &line[..line.len() - line.trim_start_matches([' ', '\t']).len()]
}

fn expand_tabs(text: &str, width: usize) -> String {
    let tab = " ".repeat(width);
    let expand = |line: &str| indentation(line).replace('\t', &tab) + &line[indentation(line).len()..];
    text.split_inclusive('\n').map(expand).collect()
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
