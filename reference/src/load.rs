//! From a text and a user's settings to a program and its choices.

use stackspec_spec::Choices;

use crate::{Assembled, Assembly, Diagnostic, Dialect};

/// One `NAME=VALUE`, as a user wrote it.
pub type Setting = (String, String);

/// A program that is ready to start.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Loaded<M: Assembly> {
    /// The dialect that it was read in.
    pub dialect: &'static Dialect<M>,
    /// The choices that it runs under.
    pub choices: Choices,
    /// The program.
    pub assembled: Assembled<M>,
}

/// The machine's defaults, then the dialect's choices, then the user's settings.
///
/// # Errors
/// A sentence on the first setting that the machine does not take.
pub fn choices<M: Assembly>(dialect: &Dialect<M>, settings: &[Setting]) -> Result<Choices, String> {
    let mut choices = M::CHOICES;
    for (choice, value) in dialect.choices {
        choices.set(*choice, value)?;
    }
    for (name, value) in settings {
        let choice = M::OPEN.iter().find(|choice| choice.name() == name).ok_or_else(|| {
            let names: Vec<_> = M::OPEN.iter().map(|choice| choice.name()).collect();
            let open = if names.is_empty() { "none".into() } else { names.join(", ") };
            format!("{} has no choice `{name}`; it has {open}", M::ID)
        })?;
        choices.set(*choice, value)?;
    }
    Ok(choices)
}

/// Assembles a text in the named dialect, or else in the one that it is recognised as.
///
/// # Errors
/// An error in the text, at its place. A wrong dialect or setting is at line 0.
pub fn load<M: Assembly>(text: &str, dialect: Option<&str>, settings: &[Setting]) -> Result<Loaded<M>, Diagnostic> {
    let unlocated = |message| Diagnostic::new(Default::default(), message);
    let dialect = dialect.map_or_else(|| Ok(Dialect::of_text(text)), Dialect::named).map_err(unlocated)?;
    let choices = choices(dialect, settings).map_err(unlocated)?;
    Ok(Loaded { dialect, choices, assembled: dialect.assemble(text, &choices)? })
}
