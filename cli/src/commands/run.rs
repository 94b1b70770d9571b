//! `stackspec run`

use serde::Serialize;
use stackspec_conformance::Checked;
use stackspec_conformance::internal::Snapshot;
use stackspec_fast::Vm;
use stackspec_reference::{Interpreter, start, text};
use stackspec_spec::{Console, Status, Trap, with_machine};

use crate::console::Standard;
use crate::error::{Error, Result};
use crate::plant::Plant;
use crate::program::{File, ProgramArguments};
use crate::{Exit, ending, terminal};

/// Run a program on standard input and standard output
#[derive(Debug, clap::Args)]
#[command(after_help = "Example:\n  echo 20 | stackspec run fib.pcode --set int-bits=64")]
pub struct Run {
    #[command(flatten)]
    program: ProgramArguments,
    /// What runs the program
    #[arg(long, value_enum, default_value_t)]
    engine: Engine,
    /// Stop after this many instructions
    #[arg(long, value_name = "N")]
    max_steps: Option<u64>,
    /// Print one object with the status, trap, steps, output and final state, in place of the output
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    plant: Plant,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, clap::ValueEnum)]
enum Engine {
    /// The threaded-code VM
    #[default]
    Fast,
    /// The spec's rules, one step at a time
    Reference,
    /// The direct evaluator of a source file
    Source,
}

/// What `--json` prints. An evaluator's state is null.
#[derive(Serialize)]
struct Json<S> {
    status: &'static str,
    trap: Option<&'static str>,
    steps: u64,
    output: String,
    state: S,
}

impl Run {
    pub fn execute(self) -> Result<Exit> {
        let file = self.program.open()?;
        let mut console = if self.json { Standard::keeping() } else { Standard::printing() };
        let status = with_machine!(file.machine, M => match self.engine {
            Engine::Source => self.evaluate::<M>(&file, &mut console),
            Engine::Fast | Engine::Reference => self.run::<M>(&file, &mut console),
        });
        Ok(Exit::success_if(status.expect("the file's machine exists")? == Status::Halted))
    }

    fn run<M: Checked>(&self, file: &File, console: &mut Standard) -> Result<Status> {
        let replacement = self.plant.replacement::<M>()?;
        let loaded = file.load::<M>(self.plant.compiler::<M>()?)?;
        let (program, choices) = (&loaded.assembled.program, &loaded.choices);
        let mut state = match start::<M>(program, choices, console) {
            Ok(state) => state,
            Err(fault) => {
                let status = Status::Trapped(fault.trap());
                if self.finish(status, 0, console, Snapshot(&M::cold(program, choices))) {
                    terminal::complain(ending::explain_start::<M>(file, &fault));
                }
                return Ok(status);
            }
        };
        let home = &loaded.dialect.home;
        home.begin(&mut state);
        let ((status, steps), state) = if self.engine == Engine::Fast && replacement.is_none() {
            let mut vm = Vm::new(program, choices, &state);
            (vm.run(&mut home.console(console), self.max_steps), vm.state())
        } else {
            let mut interpreter = Interpreter::new(program, choices, state).replacing(replacement);
            (interpreter.run(&mut home.console(console), self.max_steps), interpreter.state)
        };
        if status == Status::Halted {
            console.write(home.dump(program, &state).as_bytes());
        }
        if self.finish(status, steps, console, Snapshot(&state)) {
            terminal::complain(ending::explain(file, &loaded, (status, steps), state, console));
        }
        Ok(status)
    }

    fn evaluate<M: Checked>(&self, file: &File, console: &mut Standard) -> Result<Status> {
        let language =
            file.language.ok_or_else(|| Error::file(&self.program.file, "--engine source takes a source file"))?;
        let evaluation = language.evaluate(&file.text, &file.choices::<M>()?, console, self.max_steps);
        let evaluation = evaluation.map_err(|error| file.error(&error))?;
        if self.finish(evaluation.status, evaluation.steps, console, ()) {
            terminal::complain(ending::explain_evaluation(file, &evaluation));
        }
        Ok(evaluation.status)
    }

    /// Prints the rest of the output, or else the JSON object. Tells whether the ending is still to be explained.
    fn finish(&self, status: Status, steps: u64, console: &mut Standard, state: impl Serialize) -> bool {
        terminal::settle(Exit::success_if(status == Status::Halted));
        let output = console.finish();
        if self.json {
            let (trap, output) = (status.trap().map(Trap::code), text::from_bytes(&output));
            terminal::emit_json(&Json { status: status.name(), trap, steps, output, state });
        }
        !self.json && status != Status::Halted
    }
}
