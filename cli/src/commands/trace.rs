//! `stackspec trace`

use std::path::{Path, PathBuf};

use serde_json::json;
use stackspec_conformance::Checked;
use stackspec_reference::frames::Frames;
use stackspec_reference::{Interpreter, Step, Tracer, start};
use stackspec_spec::{Fault, Status, Trap, with_machine};

use crate::console::Standard;
use crate::error::{Error, Result};
use crate::html::stepper::{Extent, Stepper};
use crate::plant::Plant;
use crate::program::{File, ProgramArguments};
use crate::teaching::listing::Listing;
use crate::teaching::steps;
use crate::teaching::tape::Tape;
use crate::terminal::{BAD, FAINT, STRONG, say};
use crate::{Exit, ending, terminal};

/// The most steps that `--html` puts on a page.
const PAGE_STEPS: u64 = 10_000;

/// Run a program on the spec, and show what each step changes
#[derive(Debug, clap::Args)]
#[command(after_help = "Example:\n  echo 3 | stackspec trace factorial.pspp --last 20")]
pub struct Trace {
    #[command(flatten)]
    program: ProgramArguments,
    /// What runs the program; only the spec tells its steps
    #[arg(long, value_parser = ["reference"], hide = true)]
    engine: Option<String>,
    /// Stop after this many instructions, as a failure
    #[arg(long, value_name = "N")]
    max_steps: Option<u64>,
    /// The first step to show; steps count from 1
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u64).range(1..))]
    from: Option<u64>,
    /// The last step to show; the run stops there
    #[arg(long, value_name = "N")]
    to: Option<u64>,
    /// Show only the last N steps before the run traps or ends
    #[arg(long, value_name = "N", conflicts_with = "from")]
    last: Option<u64>,
    /// Print a JSON object for each step, and one for the ending
    #[arg(long)]
    json: bool,
    /// Write one self-contained page that steps through the run
    #[arg(long, value_name = "FILE", conflicts_with = "json")]
    html: Option<PathBuf>,
    #[command(flatten)]
    plant: Plant,
}

impl Trace {
    pub fn execute(self) -> Result<Exit> {
        if let Some((from, to)) = self.from.zip(self.to).filter(|(from, to)| from > to) {
            return Err(format!("--from {from} comes after --to {to}").into());
        }
        let file = self.program.open()?;
        let real = |path: &PathBuf| path.canonicalize().ok();
        if self.html.as_ref().and_then(real).is_some_and(|page| Some(page) == real(&self.program.file)) {
            return Err(Error::file(&self.program.file, "--html would write over the program"));
        }
        let status = with_machine!(file.machine, M => self.trace::<M>(&file)).expect("the file's machine exists")?;
        Ok(Exit::success_if(matches!(status, None | Some(Status::Halted))))
    }

    /// Gives the ending, unless the trace ends before the run does.
    fn trace<M: Checked + Frames>(&self, file: &File) -> Result<Option<Status>> {
        let replacement = self.plant.replacement::<M>()?;
        let loaded = file.load::<M>(self.plant.compiler::<M>()?)?;
        let (program, choices) = (&loaded.assembled.program, &loaded.choices);
        let listing = Listing::new(&loaded.assembled, loaded.compiled.as_ref(), &file.text);
        let mut tape = Tape::new(Standard::keeping());

        let run_to = |steps: u64, tape: &mut Tape<Standard>| {
            tape.rewind();
            let mut interpreter = Interpreter::new(program, choices, start::<M>(program, choices, tape)?);
            loaded.dialect.home.begin(&mut interpreter.state);
            let mut tracer = Tracer::new(interpreter.replacing(replacement), self.max_steps);
            tracer.skip_to(steps, tape);
            Ok::<_, Fault>(tracer)
        };
        // A run is determined by its input, so the first of two runs can find out where the last steps begin.
        let skipped = match self.last {
            Some(last) => run_to(self.last_step(), &mut tape).map(|tracer| tracer.steps().saturating_sub(last)),
            None => Ok(self.from.map_or(0, |from| from - 1)),
        };
        let mut tracer = match skipped.and_then(|steps| run_to(steps, &mut tape)) {
            Ok(tracer) => tracer,
            Err(fault) => {
                let status = Some(Status::Trapped(fault.trap()));
                self.print_ending(status, 0);
                terminal::complain(ending::explain_start::<M>(file, &fault));
                return Ok(status);
            }
        };

        match &self.html {
            Some(page) => self.write_page(page, &listing, &mut tracer, &mut tape)?,
            None => self.print_steps(&listing, &mut tracer, &mut tape),
        }
        self.print_ending(tracer.status(), tracer.steps());
        if let Some(status) = tracer.status().filter(|status| *status != Status::Halted && !self.json) {
            let end = (status, tracer.steps());
            terminal::complain(ending::explain(file, &loaded, end, tracer.state().clone(), &mut tape));
        }
        Ok(tracer.status())
    }

    fn last_step(&self) -> u64 {
        self.to.unwrap_or(u64::MAX)
    }

    fn print_steps<M: Checked>(&self, listing: &Listing<M>, tracer: &mut Tracer<M>, tape: &mut Tape<Standard>) {
        let mut source_line = None;
        while tracer.steps() < self.last_step() {
            let Some(step) = tracer.step(tape) else { break };
            if self.json {
                terminal::emit_json(&steps::to_json(&step, listing));
            } else {
                print_step(&step, listing, &mut source_line);
            }
        }
    }

    fn write_page<M: Frames>(
        &self,
        page: &Path,
        listing: &Listing<M>,
        tracer: &mut Tracer<M>,
        tape: &mut Tape<Standard>,
    ) -> Result<()> {
        let earlier_output = &tape.latest_output().to_vec();
        let extent = Extent { last_step: self.last_step(), capacity: PAGE_STEPS, pinned: &[], earlier_output };
        let stepper = Stepper::record(listing, tracer, tape, extent);
        stepper.save(page, &self.program.file.file_name().unwrap_or_default().to_string_lossy(), M::NAME)?;
        say!("wrote {}", page.display());
        if stepper.rest.is_some() {
            say!("a page takes {PAGE_STEPS} steps; choose others with --from and --to, or with --last");
        }
        Ok(())
    }

    fn print_ending(&self, status: Option<Status>, steps: u64) {
        if self.json {
            let (name, trap) = (status.map_or("running", Status::name), status.and_then(Status::trap).map(Trap::code));
            terminal::emit_json(&json!({"status": name, "trap": trap, "steps": steps}));
        } else {
            say!("{STRONG}{}{STRONG:#}", steps::ending(status, steps));
        }
    }
}

/// Prints a step, under its source line if that is not the one that was printed last.
fn print_step<M: Checked>(step: &Step<M>, listing: &Listing<M>, printed_line: &mut Option<u32>) {
    if let Some((number, text)) = listing.source_line(step.site).filter(|(number, _)| Some(*number) != *printed_line) {
        say!("{STRONG}line {number}: {}{STRONG:#}", format!("{text:.100}").replace(char::is_control, " "));
        *printed_line = Some(number);
    }
    let (site, changes) = (step.site.to_string(), steps::changes(step).join("; "));
    let style = if step.fault().is_some() { BAD } else { Default::default() };
    let line = format!("{site:>6}  {:20} {changes}", steps::instruction(step));
    say!("{FAINT}{:>6}{FAINT:#}  {style}{}{style:#}", step.number, line.trim_end());
}
