//! Runs a checked program directly. It shares no code with the schemes, and knows nothing of the machines' frames.
//!
//! Where the language leaves the outcome open, the run ends with a trap that is marked as undefined.

mod calls;
mod expressions;
mod input;
mod output;
mod places;
mod shapes;
mod statements;
mod store;

use shapes::Shapes;
use stackspec_spec::pascal::syntax::{ProcedureId, Program};
use stackspec_spec::{Choices, Console, Position, Status, Trap};
use store::{Activation, Binding, Closure, Value};

use super::{Profile, parse};
use crate::{Diagnostic, Evaluation};

/// Why a run ends early.
enum Stop {
    Trap { trap: Trap, at: Position, message: String, undefined: bool },
    StepLimit,
}

type Run<T> = Result<T, Box<Stop>>;

/// An error at which compiled code stops too.
#[cold]
fn trap<T>(trap: Trap, at: Position, message: impl Into<String>) -> Run<T> {
    Err(Box::new(Stop::Trap { trap, at, message: message.into(), undefined: false }))
}

/// An error that compiled code need not notice.
#[cold]
fn undefined<T>(trap: Trap, at: Position, message: impl Into<String>) -> Run<T> {
    Err(Box::new(Stop::Trap { trap, at, message: message.into(), undefined: true }))
}

/// An error at which compiled code stops too if it has the check, and which is undefined otherwise.
fn trap_if<T>(checked: bool, cause: Trap, at: Position, message: String) -> Run<T> {
    if checked { trap(cause, at, message) } else { undefined(cause, at, message) }
}

struct Evaluator<'a> {
    program: &'a Program,
    profile: &'a Profile,
    choices: &'a Choices,
    console: &'a mut dyn Console,
    shapes: Shapes,
    /// The components of the variables of all activations.
    stack: Vec<Value>,
    /// The components of the variables that `new` has made.
    heap: Vec<Value>,
    /// What the parameters and variables of all activations stand for.
    bindings: Vec<Binding>,
    /// The procedures that are running, the innermost last.
    activations: Vec<Activation>,
    steps: u64,
    max_steps: u64,
}

/// Runs the program in `source` for at most so many steps. A step is a statement, or 64 blanks of padding.
pub(crate) fn evaluate(
    source: &str,
    profile: &Profile,
    choices: &Choices,
    console: &mut dyn Console,
    max_steps: Option<u64>,
) -> Result<Evaluation, Diagnostic> {
    let program = &parse(source, profile)?;
    let mut evaluator = Evaluator {
        program,
        profile,
        choices,
        console,
        shapes: Shapes::of(program),
        stack: Vec::new(),
        heap: Vec::new(),
        bindings: Vec::new(),
        activations: Vec::new(),
        steps: 0,
        max_steps: max_steps.unwrap_or(u64::MAX),
    };
    let main = Closure { procedure: ProcedureId::MAIN, outer: 0 };
    let ending = evaluator.activate(main, Vec::new(), program[main.procedure].position);
    let (status, cause, undefined) = match ending.map_err(|stop| *stop) {
        Ok(_) => (Status::Halted, None, false),
        Err(Stop::StepLimit) => (Status::StepLimit, None, false),
        Err(Stop::Trap { trap, at, message, undefined }) => (Status::Trapped(trap), Some((at, message)), undefined),
    };
    Ok(Evaluation { status, steps: evaluator.steps, cause, undefined })
}

impl Evaluator<'_> {
    fn step(&mut self) -> Run<()> {
        if self.steps == self.max_steps {
            return Err(Box::new(Stop::StepLimit));
        }
        self.steps += 1;
        Ok(())
    }
}
