//! What a trial does on the spec, step by step.

use std::collections::BTreeSet;

use stackspec_reference::Buffer;
use stackspec_spec::{BankId, End, Input, Site, State, Status, Trap};

use super::{Harness, Reason};
use crate::{Checked, Trial};

/// The longest run that is given to another machine, which may be far slower than ours.
const MAX_STEPS: u64 = 1_000_000;

/// What a trial does on the spec, and so what a harness has to reproduce.
#[derive(Debug)]
pub(crate) struct Course<'t, M: Checked> {
    pub trial: &'t Trial<M>,
    pub status: Status,
    /// The rule of each step that completes, but for one that halts.
    pub rules: Vec<&'static str>,
    /// The places of those steps.
    pub visited: BTreeSet<Site>,
    /// What they print.
    pub output: Vec<u8>,
    /// The state after them. Its next instruction is the one that halts or traps, or is not run any more.
    pub end: State<M>,
    /// The rule of that instruction.
    pub last_rule: &'static str,
    /// As much of the input as the run looks at.
    pub seen: &'t [u8],
    /// Whether the trial is a whole program, which runs from the ordinary start to its end.
    pub whole: bool,
}

impl<'t, M: Checked> Course<'t, M> {
    pub fn of(trial: &'t Trial<M>) -> Result<Self, Reason> {
        let (mut interpreter, mut console) = (trial.interpreter(), trial.console.clone());
        // A machine that reads as it starts has looked one byte further than it has consumed.
        let mut reach = if trial.refusal.is_some() { usize::MAX } else { console.consumed + console.consumed.min(1) };
        let (mut rules, mut visited) = (Vec::new(), BTreeSet::new());
        let status = loop {
            if let Some(trap) = trial.refusal {
                break Status::Trapped(trap);
            } else if rules.len() as u64 == trial.max_steps {
                break Status::StepLimit;
            } else if rules.len() as u64 == MAX_STEPS {
                return Err(format!("it runs for more than {MAX_STEPS} steps"));
            }
            match interpreter.preview(&mut Watched { console: &mut console, reach: &mut reach }) {
                Err(fault) => break Status::Trapped(fault.trap()),
                Ok(transition) if transition.end == Some(End::Halted) => break Status::Halted,
                Ok(transition) => {
                    rules.push(interpreter.next_rule());
                    visited.insert(M::site(&interpreter.state.registers));
                    if interpreter.commit(&transition, &mut console).is_some() {
                        return Err("it ends at a step limit of its own, for which there is no exit status".into());
                    }
                }
            }
        };
        let last_rule = if trial.refusal.is_some() { "start" } else { interpreter.next_rule() };
        let whole = status != Status::StepLimit && trial.restarted(trial.choices).state == trial.state;
        let seen = &trial.console.input[..reach.min(trial.console.input.len())];
        let (output, end) = (console.output, interpreter.state);
        Ok(Course { trial, status, rules, visited, output, end, last_rule, seen, whole })
    }

    /// The place of the instruction that halts or traps, or is not run any more.
    pub fn last_site(&self) -> Site {
        M::site(&self.end.registers)
    }

    /// The place at which a harness takes over to show the result. After a trap there is none.
    pub fn landing(&self) -> Result<Option<Site>, Reason> {
        match self.status {
            Status::Trapped(_) => Ok(None),
            _ if self.visited.contains(&self.last_site()) => {
                Err("it stops at an instruction that it has run before, where a program cannot be stopped".into())
            }
            _ => Ok(Some(self.last_site())),
        }
    }

    /// Whether the instruction at `site` is run, if only to trap.
    pub fn runs(&self, site: Site) -> bool {
        self.visited.contains(&site) || (self.trap().is_some() && site == self.last_site())
    }

    pub fn trap(&self) -> Option<Trap> {
        self.status.trap()
    }

    /// Calls `visit` with each instruction that is run, if only to trap, and the state before it.
    pub fn replay(&self, mut visit: impl FnMut(M::Instruction, &State<M>)) {
        self.trial.walk(|interpreter, _| {
            if let Some(instruction) = interpreter.next_instruction() {
                visit(instruction, &interpreter.state);
            }
        });
    }

    /// The cells of a bank that `pick` names for some step, and that hold what they were given when it is taken.
    pub fn given_cells(&self, bank: BankId, pick: impl Fn(M::Instruction, &State<M>) -> Option<i64>) -> BTreeSet<i64> {
        let mut cells = BTreeSet::new();
        self.replay(|instruction, state| {
            let given = |&at: &i64| state.bank(bank).get(at) == self.trial.state.bank(bank).get(at);
            cells.extend(pick(instruction, state).filter(given));
        });
        cells
    }

    /// The input that the trial has yet to read.
    pub fn input(&self) -> &'t [u8] {
        &self.trial.console.input[self.trial.console.consumed..]
    }

    /// The program as it is, which shows no more than it prints.
    pub fn as_it_is(&self) -> Option<Harness<M>> {
        let (program, input) = (self.trial.program.clone(), self.trial.console.input.clone());
        self.whole.then(|| Harness::new(program, input, M::site(&self.trial.state.registers)))
    }
}

/// Input that notes how many of its bytes have been looked at.
struct Watched<'a> {
    console: &'a mut Buffer,
    reach: &'a mut usize,
}

impl Input for Watched<'_> {
    fn peek(&mut self, ahead: usize) -> Option<u8> {
        *self.reach = (*self.reach).max(self.console.consumed + ahead + 1);
        self.console.peek(ahead)
    }
}
