//! Runs a harness on the spec. That tells whether it reproduces its trial, and what another machine must print.

use std::collections::{BTreeMap, HashMap};

use stackspec_reference::{Buffer, Home, Interpreter};
use stackspec_spec::{Site, State, Status};

use super::{Course, Form, Forms, Harness, Probe, Reason, Venue};
use crate::{Checked, Trial};

/// The most steps that building a state, or showing one, may take.
const MAX_OWN_STEPS: u64 = 200_000;

const UNBUILT: &str = "no program that we can write builds its state on this machine";

/// The reason for a harness that does something else than its trial.
pub(crate) const UNFAITHFUL: &str = "it depends on where its code or cells lie, and these have to move";

/// A stretch of a harness's run.
#[derive(Debug, Default)]
pub(crate) struct Part {
    /// What it shows. There is no probe for the program's own output.
    pub probe: Option<Probe>,
    pub output: Vec<u8>,
    pub forms: Forms,
}

/// A harness's run on the spec.
#[derive(Debug)]
pub(crate) struct Rehearsal<M: Checked> {
    /// The harness as a run of its own.
    pub trial: Trial<M>,
    /// The state that stands for the trial's final one.
    pub end: State<M>,
    pub status: Status,
    /// The rule of the last step under test.
    pub last_rule: &'static str,
    /// The forms that build the state.
    pub setup: Forms,
    /// The forms of the trial's own steps.
    pub body: Forms,
    /// The output, in order: the program's own, then that of each probe.
    pub parts: Vec<Part>,
    /// The home machine's dump of the final state.
    pub dump: String,
}

struct Stepper<'a, M: Checked> {
    interpreter: Interpreter<'a, M>,
    home: &'a Home<M>,
    console: Buffer,
    /// The output without what the home machine adds.
    bare_output: Vec<u8>,
    /// The instructions run since the forms were last taken.
    instructions: BTreeMap<Site, M::Instruction>,
}

impl<M: Checked> Stepper<'_, M> {
    fn site(&self) -> Site {
        M::site(&self.interpreter.state.registers)
    }

    /// Takes a step, and tells how the run has ended if it has.
    fn step(&mut self) -> Option<Status> {
        let site = self.site();
        self.instructions.extend(self.interpreter.next_instruction().map(|instruction| (site, instruction)));
        let console = &mut self.home.console(&mut self.console);
        match self.interpreter.preview(console) {
            Ok(transition) => {
                self.bare_output.extend(&transition.output);
                self.interpreter.commit(&transition, console)
            }
            Err(fault) => Some(Status::Trapped(fault.trap())),
        }
    }

    fn take_forms(&mut self) -> Forms {
        std::mem::take(&mut self.instructions).values().map(Form::of::<M>).collect()
    }

    fn build(&mut self, entry: Site) -> Result<(), Reason> {
        for _ in 0..MAX_OWN_STEPS {
            if self.site() == entry {
                return Ok(());
            } else if self.step().is_some() {
                break;
            }
        }
        Err(UNBUILT.into())
    }

    /// Whether the next steps are those of the trial.
    fn follows(&mut self, course: &Course<M>) -> bool {
        self.bare_output.clear();
        course.rules.iter().all(|&rule| self.interpreter.next_rule() == rule && self.step().is_none())
            && self.bare_output == course.output
    }

    /// Runs to the halt, and gives the output in parts.
    fn show(&mut self, probes: &[Probe]) -> Result<Vec<Part>, Reason> {
        let probes: HashMap<_, _> = probes.iter().map(|probe| (probe.site, probe)).collect();
        let (mut parts, mut probe) = (Vec::new(), None);
        for _ in 0..MAX_OWN_STEPS {
            if let Some(&next) = probes.get(&self.site()) {
                parts.push(self.part(probe.replace(next.clone())));
            }
            match self.step() {
                None => {}
                Some(Status::Halted) => {
                    parts.push(self.part(probe));
                    return Ok(parts);
                }
                Some(_) => break,
            }
        }
        Err("the machine has no room left to show the result".into())
    }

    fn part(&mut self, probe: Option<Probe>) -> Part {
        Part { probe, output: std::mem::take(&mut self.console.output), forms: self.take_forms() }
    }
}

impl<M: Checked> Rehearsal<M> {
    /// Runs the harness, and fails unless it takes the trial's steps, prints its output and ends as it does.
    pub fn new(harness: &Harness<M>, course: &Course<M>, venue: &Venue<M>) -> Result<Self, Reason> {
        let home = &venue.dialect.home;
        let steps = course.rules.len() as u64 + 2 * MAX_OWN_STEPS;
        let mut trial = Trial::<M>::new(harness.program.clone(), venue.choices, harness.input.clone(), steps);
        home.begin(&mut trial.state);
        let (interpreter, console) = (trial.interpreter(), trial.console.clone());
        let mut stepper =
            Stepper { interpreter, home, console, bare_output: Vec::new(), instructions: BTreeMap::new() };

        if trial.refusal != course.trial.refusal {
            return Err(UNBUILT.into());
        }
        if trial.refusal.is_none() {
            stepper.build(harness.entry)?;
        }
        let setup = stepper.take_forms();
        let follows = stepper.follows(course);
        let end = stepper.interpreter.state.clone();
        let traps_alike = course.trap().is_none()
            || trial.refusal.is_some()
            || (stepper.interpreter.next_rule() == course.last_rule && stepper.step() == Some(course.status));
        if !follows || !traps_alike {
            return Err(UNFAITHFUL.into());
        }
        let mut body = stepper.take_forms();
        if course.status == Status::Halted && course.rules.is_empty() {
            body.extend(stepper.interpreter.next_instruction().as_ref().map(Form::of::<M>));
        }
        let (status, parts, dump) = match course.trap() {
            Some(_) => (course.status, vec![stepper.part(None)], String::new()),
            None => {
                let parts = stepper.show(&harness.probes)?;
                (Status::Halted, parts, home.dump(&trial.program, &stepper.interpreter.state))
            }
        };
        let parts = if harness.lines.is_empty() { parts } else { by_lines(parts, &harness.lines) };
        let completed = course.rules.last().filter(|_| course.trap().is_none());
        let last_rule = completed.copied().unwrap_or(course.last_rule);
        Ok(Rehearsal { trial, end, status, last_rule, setup, body, parts, dump })
    }
}

/// Gives each line of the output a part. All of the code that has run may have had a hand in each.
fn by_lines(parts: Vec<Part>, fields: &[String]) -> Vec<Part> {
    let forms: Forms = parts.iter().flat_map(|part| part.forms.iter().copied()).collect();
    let output: Vec<u8> = parts.into_iter().flat_map(|part| part.output).collect();
    let lines = output.split_inclusive(|&byte| byte == b'\n').zip(fields);
    let line = |(line, field): (&[u8], _)| Part {
        probe: Some(Probe::new(Site::default(), field)),
        output: line.into(),
        forms: forms.clone(),
    };
    lines.map(line).collect()
}
