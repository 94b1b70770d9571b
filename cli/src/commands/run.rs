//! `stackspec run`

use serde_json::json;
use stackspec_conformance::Checked;
use stackspec_fast::Vm;
use stackspec_reference::{Buffer, Interpreter, start, text};
use stackspec_spec::{Console, State, Status, Trap, with_machine};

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
        let (replacement, compiler) = self.plant.faults::<M>()?;
        let loaded = file.load_with::<M>(compiler)?;
        let (program, choices) = (&loaded.assembled.program, &loaded.choices);
        let mut state = match start::<M>(program, choices, console) {
            Ok(state) => state,
            Err(fault) => {
                let end = (Status::Trapped(fault.trap()), 0);
                match self.json {
                    true => print_json(end, console, M::cold(program, choices)),
                    false => terminal::complain(ending::explain_start::<M>(file, &fault)),
                }
                return Ok(end.0);
            }
        };
        let home = &loaded.dialect.home;
        home.begin(&mut state);
        let (end, state) = if self.engine == Engine::Fast && replacement.is_none() {
            let mut vm = Vm::new(program, choices, &state);
            let end = vm.run(&mut home.console(console), self.max_steps);
            (end, vm.state())
        } else {
            let mut interpreter = Interpreter::new(program, choices, state).replacing(replacement);
            (interpreter.run(&mut home.console(console), self.max_steps), interpreter.state)
        };
        if end.0 == Status::Halted {
            console.write(home.dump(program, &state).as_bytes());
        }
        if self.json {
            print_json(end, console, state);
        } else {
            console.finish();
            if end.0 != Status::Halted {
                terminal::complain(ending::explain(file, &loaded, end, state, console));
            }
        }
        Ok(end.0)
    }

    fn evaluate<M: Checked>(&self, file: &File, console: &mut Standard) -> Result<Status> {
        let language =
            file.language.ok_or_else(|| Error::file(&self.program.file, "--engine source takes a source file"))?;
        let (_, choices) = file.dialect_and_choices::<M>()?;
        let evaluation =
            language.evaluate(&file.text, &choices, console, self.max_steps).map_err(|error| file.error(&error))?;
        let (status, output) = (evaluation.status, console.finish());
        if self.json {
            let (trap, output) = (status.trap().map(Trap::code), text::from_bytes(&output));
            let steps = evaluation.steps;
            terminal::emit_json(
                &json!({"status": status.name(), "trap": trap, "steps": steps, "output": output, "state": null}),
            );
        } else if status != Status::Halted {
            terminal::complain(ending::explain_evaluation(file, &evaluation));
        }
        Ok(status)
    }
}

fn print_json<M: Checked>((status, steps): (Status, u64), console: &mut Standard, state: State<M>) {
    let mut kept = Buffer::default();
    kept.output = console.finish();
    terminal::emit_json(&stackspec_conformance::Run::new(status, steps, kept, state).to_json());
}
