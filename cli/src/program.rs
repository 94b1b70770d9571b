//! From a file named on the command line to a loaded program.

use std::path::PathBuf;

use clap::builder::PossibleValuesParser;
use stackspec_reference::{
    Assembled, Assembly, Compiled, Compiler, Diagnostic, Dialect, Language, Setting, Target, choices, text,
};
use stackspec_spec::{Choices, Machine, Position, Site, each_machine};

use crate::error::{Error, Result};

/// The values of `--machine`.
pub fn machines() -> PossibleValuesParser {
    PossibleValuesParser::new(each_machine!(M => M::ID))
}

/// The arguments of every command that takes a program.
#[derive(Debug, clap::Args)]
pub struct ProgramArguments {
    /// A code file, or a source file to compile first
    pub file: PathBuf,
    /// The machine [default: from the file's extension, or else its text]
    #[arg(long, value_name = "M", value_parser = machines())]
    pub machine: Option<String>,
    /// The dialect of the code [default: from its text]
    #[arg(long, value_name = "D")]
    pub dialect: Option<String>,
    /// Set a choice: overflow=trap|wrap, division=truncate|floor, int-bits=16|32|64, store-size=N, stack-depth=N,
    /// index-checks=on|off
    #[arg(long, value_name = "NAME=VALUE", value_parser = setting)]
    pub set: Vec<Setting>,
}

pub fn setting(text: &str) -> std::result::Result<Setting, &'static str> {
    text.split_once('=').map(|(name, value)| (name.into(), value.into())).ok_or("write it as NAME=VALUE")
}

/// A file that has been read, and whose machine is known.
pub struct File<'a> {
    pub arguments: &'a ProgramArguments,
    pub text: String,
    pub machine: &'static str,
    /// The language, if the file is a source file.
    pub language: Option<&'static Language>,
}

/// A program that is ready to start.
pub struct Program<M: Assembly> {
    pub dialect: &'static Dialect<M>,
    pub choices: Choices,
    pub assembled: Assembled<M>,
    /// The code of a source file.
    pub compiled: Option<Compiled>,
}

/// One way to read a file.
#[derive(Clone, Copy)]
struct Reading {
    machine: &'static str,
    language: Option<&'static Language>,
    extensions: &'static [&'static str],
    load: fn(&File) -> std::result::Result<(), Problem>,
}

enum Problem {
    Usage(String),
    Text(Diagnostic),
}

fn readings<M: Assembly>() -> Vec<Reading> {
    let code = Reading {
        machine: M::ID,
        language: None,
        extensions: M::EXTENSIONS,
        load: |file| file.try_load::<M>(None).map(drop),
    };
    let source = |language: &'static Language| Reading {
        language: Some(language),
        extensions: std::slice::from_ref(&language.extension),
        ..code
    };
    [code].into_iter().chain(M::LANGUAGE.map(source)).collect()
}

impl ProgramArguments {
    pub fn open(&self) -> Result<File<'_>> {
        let text = text::read(&self.file, text::MAX_FILE_SIZE).map_err(|error| Error::file(&self.file, error))?;
        let mut readings = each_machine!(M => readings::<M>()).concat();
        readings.retain(|reading| self.machine.as_ref().is_none_or(|machine| reading.machine == machine));
        let mut file = File { arguments: self, text, machine: "", language: None };

        let extension = self.file.extension().unwrap_or_default().to_string_lossy().to_lowercase();
        let reading = match readings.iter().find(|reading| reading.extensions.contains(&&*extension)) {
            Some(reading) => *reading,
            None => file.recognise(&readings)?,
        };
        (file.machine, file.language) = (reading.machine, reading.language);
        Ok(file)
    }
}

impl File<'_> {
    /// The reading under which the text loads. With `--machine` and none that does, the one that gets furthest.
    fn recognise(&mut self, readings: &[Reading]) -> Result<Reading> {
        let (mut loading, mut failing) = (Vec::new(), Vec::new());
        for reading in readings {
            self.language = reading.language;
            match (reading.load)(self) {
                Ok(()) => loading.push(*reading),
                Err(Problem::Text(error)) => failing.push((error.position, *reading)),
                Err(Problem::Usage(_)) => failing.push((Position::default(), *reading)),
            }
        }
        // A language that two machines share goes to the first, as its extension would.
        loading.dedup_by_key(|reading| reading.extensions);
        let furthest = failing.iter().rev().max_by_key(|(position, _)| *position).map(|(_, reading)| *reading);
        match (loading.first().copied(), furthest, &self.arguments.machine) {
            (Some(reading), _, machine) if loading.len() == 1 || machine.is_some() => Ok(reading),
            (None, Some(reading), Some(_)) => Ok(reading),
            _ => {
                let mut names: Vec<_> =
                    if loading.is_empty() { readings } else { &loading }.iter().map(|r| r.machine).collect();
                names.dedup();
                let cause = if loading.is_empty() { "loads on no machine" } else { "loads on several machines" };
                let message = format!("the extension names no machine, and the text {cause}; name one with --machine");
                Err(Error::file(&self.arguments.file, format_args!("{message} ({})", names.join(", "))))
            }
        }
    }

    pub fn error(&self, diagnostic: &Diagnostic) -> Error {
        Error::located(&self.arguments.file, &self.text, diagnostic)
    }

    pub fn dialect_and_choices<M: Assembly>(&self) -> std::result::Result<(&'static Dialect<M>, Choices), String> {
        let dialect = match (&self.arguments.dialect, self.language) {
            (Some(name), _) => Dialect::named(name)?,
            (None, Some(_)) => Dialect::usual(),
            (None, None) => Dialect::of_text(&self.text),
        };
        Ok((dialect, choices(dialect, &self.arguments.set)?))
    }

    /// Loads the file. A source file is compiled by `compiler` if there is one, and else by the schemes.
    pub fn load_with<M: Assembly>(&self, compiler: Option<Compiler>) -> Result<Program<M>> {
        self.try_load(compiler).map_err(|problem| match problem {
            Problem::Usage(message) => message.into(),
            Problem::Text(diagnostic) => self.error(&diagnostic),
        })
    }

    fn try_load<M: Assembly>(&self, compiler: Option<Compiler>) -> std::result::Result<Program<M>, Problem> {
        let (dialect, choices) = self.dialect_and_choices().map_err(Problem::Usage)?;
        let target = Target::new(choices, dialect.lacks);
        let compile = |language: &Language| match compiler {
            Some(compiler) => Language::compile_with(compiler, &self.text, &target),
            None => language.compile(&self.text, &target),
        };
        let compiled = self.language.map(compile).transpose().map_err(Problem::Text)?;
        let assembled = match &compiled {
            Some(compiled) => compiled.assemble(&choices),
            None => dialect.assemble(&self.text, &choices),
        };
        Ok(Program { dialect, choices, assembled: assembled.map_err(Problem::Text)?, compiled })
    }
}

impl<M: Assembly> Program<M> {
    /// The place in the user's file that the instruction at `site` came from.
    pub fn position(&self, site: Site) -> Option<Position> {
        match &self.compiled {
            Some(compiled) => compiled.origin(&self.assembled, site).map(|origin| origin.position),
            None => self.assembled.position(site),
        }
    }
}
