//! Somebody else's text, made harmless.

/// The text with the characters spelled out that would act on a terminal or are no XML.
pub fn printable(text: &str) -> String {
    let spell = |character: char| match character {
        '\n' | '\t' => character.to_string(),
        '\u{fffe}' | '\u{ffff}' => character.escape_unicode().to_string(),
        _ if character.is_control() => character.escape_debug().to_string(),
        _ => character.to_string(),
    };
    text.chars().map(spell).collect()
}
