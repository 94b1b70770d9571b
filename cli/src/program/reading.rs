//! Which machine a file is for, and whether it is code or source.

use stackspec_reference::{Assembly, Language};
use stackspec_spec::{Position, each_machine};

use super::{Problem, ProgramArguments};
use crate::error::{Error, Result};

/// One way to read a file.
#[derive(Clone, Copy)]
pub(super) struct Reading {
    pub machine: &'static str,
    pub language: Option<&'static Language>,
    extensions: &'static [&'static str],
    load: fn(&ProgramArguments, &str, Option<&Language>) -> Result<(), Problem>,
}

impl Reading {
    /// The reading that `--machine` and the extension name, or else the one that suits the text.
    pub fn choose(arguments: &ProgramArguments, text: &str) -> Result<Reading> {
        let mut readings = each_machine!(M => Reading::all_of::<M>()).concat();
        readings.retain(|reading| arguments.machine.as_ref().is_none_or(|machine| reading.machine == machine));
        let extension = arguments.file.extension().unwrap_or_default().to_string_lossy().to_lowercase();
        match readings.iter().find(|reading| reading.extensions.contains(&&*extension)) {
            Some(reading) => Ok(*reading),
            None => recognise(arguments, text, &readings),
        }
    }

    fn all_of<M: Assembly>() -> Vec<Reading> {
        let code = Reading {
            machine: M::ID,
            language: None,
            extensions: M::EXTENSIONS,
            load: |arguments, text, language| arguments.load::<M>(text, language, None).map(drop),
        };
        let source = |language: &'static Language| Reading {
            language: Some(language),
            extensions: std::slice::from_ref(&language.extension),
            ..code
        };
        [code].into_iter().chain(M::LANGUAGE.map(source)).collect()
    }
}

/// The reading under which the text loads. With `--machine` and none that does, the one that gets furthest.
fn recognise(arguments: &ProgramArguments, text: &str, readings: &[Reading]) -> Result<Reading> {
    let (mut loading, mut failing) = (Vec::new(), Vec::new());
    for &reading in readings {
        match (reading.load)(arguments, text, reading.language) {
            Ok(()) => loading.push(reading),
            Err(Problem::Text(error)) => failing.push((error.position, reading)),
            Err(Problem::Usage(_)) => failing.push((Position::default(), reading)),
        }
    }
    // A language that two machines share goes to the first, as its extension would.
    loading.dedup_by_key(|reading| reading.extensions);
    let furthest = failing.into_iter().rev().max_by_key(|(position, _)| *position).map(|(_, reading)| reading);
    let (candidates, cause) = match (&loading[..], furthest, &arguments.machine) {
        (&[only], ..) | (&[only, ..], _, Some(_)) | (&[], Some(only), Some(_)) => return Ok(only),
        ([], ..) => (readings, "loads on no machine"),
        (several, ..) => (several, "loads on several machines"),
    };
    let mut names: Vec<_> = candidates.iter().map(|reading| reading.machine).collect();
    names.dedup();
    let message = format!("the extension names no machine, and the text {cause}; name one with --machine");
    Err(Error::file(&arguments.file, format_args!("{message} ({})", names.join(", "))))
}
