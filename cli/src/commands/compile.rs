//! `stackspec compile`

use stackspec_reference::{Assembly, Compiler, Dialect};
use stackspec_spec::with_machine;

use crate::error::{Error, Result};
use crate::plant::Plant;
use crate::program::{File, Program, ProgramArguments};
use crate::{Exit, terminal};

/// Translate a source file by the schemes, and print the code
#[derive(Debug, clap::Args)]
#[command(
    after_help = "Example:\n  stackspec compile sieve.pas --dialect antwerp > sieve.p",
    mut_arg("file", |file| file.help("A source file")),
    mut_arg("dialect", |dialect| dialect.help("The dialect to write"))
)]
pub struct Compile {
    #[command(flatten)]
    program: ProgramArguments,
    #[command(flatten)]
    plant: Plant,
}

impl Compile {
    pub fn execute(self) -> Result<Exit> {
        let file = self.program.open()?;
        let code = with_machine!(file.machine, M => code::<M>(&file, self.plant.compiler::<M>()?))
            .expect("the file's machine exists")?;
        terminal::emit(code.as_bytes());
        Ok(Exit::Success)
    }
}

fn code<M: Assembly>(file: &File, compiler: Option<Compiler>) -> Result<String> {
    let path = &file.arguments.file;
    let Program { dialect, assembled, compiled: Some(compiled), .. } = file.load::<M>(compiler)? else {
        return Err(Error::file(path, "this is code already; `compile` takes a source file"));
    };
    if dialect.name == Dialect::<M>::usual().name {
        return Ok(compiled.text().to_owned());
    }
    let notes = compiled.notes(&assembled);
    dialect.print(&assembled.program, &notes).map_err(|reason| Error::file(path, reason))
}
