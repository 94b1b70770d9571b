//! From a file named on the command line to a loaded program.

mod reading;

use std::path::PathBuf;

use reading::Reading;
use stackspec_reference::{
    Assembled, Assembly, Compiled, Compiler, Diagnostic, Dialect, Language, Setting, Target, choices, text,
};
use stackspec_spec::{Choices, Position, Site};

use crate::error::{Error, Result};
use crate::values::{machines, setting};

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

/// Why a text does not load.
enum Problem {
    Usage(String),
    Text(Diagnostic),
}

impl ProgramArguments {
    pub fn open(&self) -> Result<File<'_>> {
        let text = text::read(&self.file, text::MAX_FILE_SIZE).map_err(|error| Error::file(&self.file, error))?;
        let Reading { machine, language, .. } = Reading::choose(self, &text)?;
        Ok(File { arguments: self, text, machine, language })
    }

    fn dialect<M: Assembly>(&self, text: &str, language: Option<&Language>) -> Result<&'static Dialect<M>, String> {
        match (&self.dialect, language) {
            (Some(name), _) => Dialect::named(name),
            (None, Some(_)) => Ok(Dialect::usual()),
            (None, None) => Ok(Dialect::of_text(text)),
        }
    }

    /// Loads a text as a program in `language`, or else as code.
    fn load<M: Assembly>(
        &self,
        text: &str,
        language: Option<&Language>,
        compiler: Option<Compiler>,
    ) -> Result<Program<M>, Problem> {
        let dialect = self.dialect(text, language).map_err(Problem::Usage)?;
        let choices = choices(dialect, &self.set).map_err(Problem::Usage)?;
        let target = Target::new(choices, dialect.lacks);
        let compiled = language.map(|language| language.compile_with(compiler, text, &target));
        let compiled = compiled.transpose().map_err(Problem::Text)?;
        let assembled = match &compiled {
            Some(compiled) => compiled.assemble(&choices),
            None => dialect.assemble(text, &choices),
        };
        Ok(Program { dialect, choices, assembled: assembled.map_err(Problem::Text)?, compiled })
    }
}

impl File<'_> {
    pub fn error(&self, diagnostic: &Diagnostic) -> Error {
        Error::located(&self.arguments.file, &self.text, diagnostic)
    }

    /// The choices that the file runs under.
    pub fn choices<M: Assembly>(&self) -> Result<Choices> {
        Ok(choices(self.arguments.dialect::<M>(&self.text, self.language)?, &self.arguments.set)?)
    }

    /// Loads the file. A source file is compiled by `compiler` if there is one, and else by the schemes.
    pub fn load<M: Assembly>(&self, compiler: Option<Compiler>) -> Result<Program<M>> {
        self.arguments.load(&self.text, self.language, compiler).map_err(|problem| match problem {
            Problem::Usage(message) => message.into(),
            Problem::Text(diagnostic) => self.error(&diagnostic),
        })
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
