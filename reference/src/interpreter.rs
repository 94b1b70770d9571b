//! The reference engine: a loop around the spec's step function.

use stackspec_spec::{
    Choices, Console, End, Fault, Input, Machine, Next, Outcome, Rule, State, Status, Transition, boot, step, step_with,
};

/// The state in which a program's first instruction runs.
///
/// # Errors
/// Only on a machine that reads input as it starts. Its state is then [`Machine::cold`].
pub fn start<M: Machine>(
    program: &M::Program,
    choices: &Choices,
    console: &mut dyn Console,
) -> Result<State<M>, Fault> {
    let mut state = M::cold(program, choices);
    let transition = boot(program, choices, &state, console)?;
    commit(&transition, &mut state, console);
    Ok(state)
}

#[inline]
fn commit<M: Machine>(transition: &Transition<M>, state: &mut State<M>, console: &mut dyn Console) {
    state.apply(transition);
    if transition.consumed > 0 {
        console.consume(transition.consumed);
    }
    if !transition.output.is_empty() {
        console.write(&transition.output);
    }
}

/// A function that stands in for some of a machine's rules, such as the literal reading of an erratum.
#[derive(Clone, Copy, Debug)]
pub struct Replacement<M: Machine> {
    /// The names of the rules that it replaces, as [`Machine::rule`] gives them.
    pub rules: &'static [&'static str],
    /// What is applied in their place.
    pub function: Rule<M>,
}

/// A program running on the spec.
#[derive(Clone, Debug)]
pub struct Interpreter<'p, M: Machine> {
    program: &'p M::Program,
    choices: Choices,
    replacement: Option<Replacement<M>>,
    /// The current state.
    pub state: State<M>,
}

impl<'p, M: Machine> Interpreter<'p, M> {
    /// An interpreter in `state`, which comes from [`start`] or has passed [`Machine::validate`].
    pub fn new(program: &'p M::Program, choices: &Choices, state: State<M>) -> Self {
        Interpreter { program, choices: *choices, replacement: None, state }
    }

    /// The same interpreter with some rules replaced.
    #[must_use]
    pub fn replacing(self, replacement: Option<Replacement<M>>) -> Self {
        Interpreter { replacement, ..self }
    }

    /// The instruction that runs next, or `None` if fetching it traps.
    pub fn next_instruction(&self) -> Option<M::Instruction> {
        M::fetch(&mut Next::new(self.program, &self.choices, &self.state, &mut &[][..])).ok()
    }

    /// The name of the rule that the next step applies.
    pub fn next_rule(&self) -> &'static str {
        self.next_instruction().map_or("step", |instruction| M::rule(&instruction))
    }

    /// What the next step would do. After a trap, on either engine, this explains it.
    #[inline]
    pub fn preview(&self, input: &mut dyn Input) -> Outcome<M> {
        let Some(Replacement { rules, function }) = self.replacement else {
            return step(self.program, &self.choices, &self.state, input);
        };
        let execute = |m: Next<M>, instruction| {
            if rules.contains(&M::rule(&instruction)) { function(m, instruction) } else { M::execute(m, instruction) }
        };
        step_with(execute, self.program, &self.choices, &self.state, input)
    }

    /// Makes the changes of a transition that [`Interpreter::preview`] gave, and tells whether the run ends with it.
    #[inline]
    pub fn commit(&mut self, transition: &Transition<M>, console: &mut dyn Console) -> Option<Status> {
        commit(transition, &mut self.state, console);
        transition.end.map(|end| match end {
            End::Halted => Status::Halted,
            End::StepLimit => Status::StepLimit,
        })
    }

    /// Takes one step, and tells how the run has ended if it has.
    pub fn step(&mut self, console: &mut dyn Console) -> Option<Status> {
        match self.preview(console) {
            Ok(transition) => self.commit(&transition, console),
            Err(fault) => Some(Status::Trapped(fault.trap())),
        }
    }

    /// Runs to a halt, a trap or the limit. Gives the status and the number of steps completed in this call.
    pub fn run(&mut self, console: &mut dyn Console, max_steps: Option<u64>) -> (Status, u64) {
        let limit = max_steps.unwrap_or(u64::MAX);
        for steps in 0..limit {
            match &self.preview(console) {
                Ok(transition) => {
                    if let Some(status) = self.commit(transition, console) {
                        return (status, steps + 1);
                    }
                }
                Err(fault) => return (Status::Trapped(fault.trap()), steps),
            }
        }
        (Status::StepLimit, limit)
    }
}
