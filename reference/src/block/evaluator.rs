//! Runs a program from its tree. It knows no addresses, frames or display, and does its own arithmetic.

use stackspec_spec::block::syntax::{
    Action, Block, Bounds, Expression, Form, Operator, Output, Place, Program, Relation, RoutineId, ScopeId, Shape,
    Statement,
};
use stackspec_spec::{Console, Position, Status, Trap};

use crate::Evaluation;
use crate::language::input::{SPACE, read_integer, skip, take};

/// How many variables and arguments may be alive at once, with two more for each active call. The machine's memory
/// holds no more.
const MAX_VALUES: usize = 16_384;

/// How many statements and expressions may be unfinished at once, over all active calls.
const MAX_DEPTH: u32 = 200_000;

/// An integer within ±[`LARGEST`], or a truth value as 0 or 1.
type Value = i32;

const LARGEST: Value = 32767;

/// Why a statement or an expression does not finish in the ordinary way.
enum Escape {
    /// So many loops are still to be left.
    Exit(usize),
    Return(Option<Value>),
    Trap(Trap, Position, Box<str>),
    StepLimit,
}

type Run<T> = Result<T, Escape>;

fn trap<T>(trap: Trap, at: Position, cause: impl Into<Box<str>>) -> Run<T> {
    Err(Escape::Trap(trap, at, cause.into()))
}

/// One entry into a scope.
struct Activation {
    scope: ScopeId,
    /// The activation of the scope around it.
    outer: Option<usize>,
    /// The values of each variable.
    variables: Vec<Vec<Value>>,
}

struct Evaluator<'a> {
    program: &'a Program,
    console: &'a mut dyn Console,
    /// The scopes that have been entered and not left, the current one last.
    activations: Vec<Activation>,
    values: usize,
    depth: u32,
    steps: u64,
    max_steps: u64,
}

/// One step is one statement or expression.
pub(super) fn evaluate(program: &Program, console: &mut dyn Console, max_steps: Option<u64>) -> Evaluation {
    let max_steps = max_steps.unwrap_or(u64::MAX);
    let mut evaluator =
        Evaluator { program, console, activations: Vec::new(), values: 0, depth: 0, steps: 0, max_steps };
    let (status, cause) = match evaluator.block(&program.main, &[], 0) {
        Ok(()) => (Status::Halted, None),
        Err(Escape::Trap(trap, at, cause)) => (Status::Trapped(trap), Some((at, cause.into()))),
        Err(Escape::StepLimit) => (Status::StepLimit, None),
        Err(Escape::Exit(_) | Escape::Return(_)) => unreachable!("the checker keeps both inside the main program"),
    };
    Evaluation { status, steps: evaluator.steps, cause, undefined: status == Status::Trapped(Trap::OutOfRange) }
}

impl Evaluator<'_> {
    /// Runs a block in a fresh activation, which counts for `overhead` values more than it has.
    fn block(&mut self, block: &Block, arguments: &[Value], overhead: usize) -> Run<()> {
        let scope = &self.program.scopes[block.scope.0];
        let mut variables: Vec<_> = scope.variables.iter().map(|&shape| vec![0; elements(shape)]).collect();
        variables.iter_mut().zip(arguments).for_each(|(parameter, &argument)| parameter[0] = argument);
        let values = overhead + variables.iter().map(Vec::len).sum::<usize>();
        if self.values + values > MAX_VALUES {
            return trap(Trap::StoreOverflow, block.at, "the variables and the active calls do not fit the memory");
        }
        let outer = scope.outer.map(|outer| self.visible(outer));
        self.activations.push(Activation { scope: block.scope, outer, variables });
        self.values += values;
        let ending = self.statements(&block.statements);
        self.values -= values;
        self.activations.pop();
        ending
    }

    /// The activation of `scope` that the current one lies in.
    fn visible(&self, scope: ScopeId) -> usize {
        let mut chain = std::iter::successors(self.activations.len().checked_sub(1), |&a| self.activations[a].outer);
        chain.find(|&a| self.activations[a].scope == scope).expect("the checker resolves names to open scopes")
    }

    /// Counts one step, and finds native stack for it.
    fn step<T>(&mut self, at: Position, work: impl FnOnce(&mut Self) -> Run<T>) -> Run<T> {
        if self.steps == self.max_steps {
            return Err(Escape::StepLimit);
        }
        if self.depth == MAX_DEPTH {
            return trap(Trap::StoreOverflow, at, "too many statements and expressions are unfinished");
        }
        self.steps += 1;
        self.depth += 1;
        let ending = stacker::maybe_grow(1 << 17, 1 << 24, || work(self));
        self.depth -= 1;
        ending
    }

    fn statements(&mut self, statements: &[Statement]) -> Run<()> {
        statements.iter().try_for_each(|statement| self.statement(statement))
    }

    fn statement(&mut self, statement: &Statement) -> Run<()> {
        self.step(statement.node.at, |this| match &statement.action {
            Action::Assign(place, value) => this.assign(place, |this| this.value(value)),
            Action::Call(routine, arguments) => this.call(*routine, arguments).map(drop),
            Action::Block(block) => this.block(block, &[], 0),
            Action::If(condition, yes, no) => match this.holds(condition)? {
                true => this.statement(yes),
                false => no.iter().try_for_each(|no| this.statement(no)),
            },
            Action::While(condition, body) => {
                this.repeat(|this| Ok(this.holds(condition)? && this.statement(body).and(Ok(true))?))
            }
            Action::Repeat(body, condition) => this.repeat(|this| {
                this.statements(body)?;
                Ok(!this.holds(condition)?)
            }),
            Action::Exit(_, Some(condition)) if !this.holds(condition)? => Ok(()),
            Action::Exit(loops, _) => Err(Escape::Exit(*loops)),
            Action::Return => Err(Escape::Return(None)),
            Action::ReturnWith(value) => Err(Escape::Return(Some(this.value(value)?))),
            Action::Write(outputs) => outputs.iter().try_for_each(|output| this.write(output)),
            Action::Read(places) => places.iter().try_for_each(|place| this.assign(place, |this| this.read(place.at))),
        })
    }

    /// Runs rounds for as long as each asks for another.
    fn repeat(&mut self, round: impl Fn(&mut Self) -> Run<bool>) -> Run<()> {
        loop {
            match round(self) {
                Ok(true) => {}
                Ok(false) | Err(Escape::Exit(1)) => return Ok(()),
                Err(Escape::Exit(loops)) => return Err(Escape::Exit(loops - 1)),
                Err(other) => return Err(other),
            }
        }
    }

    fn call(&mut self, routine: RoutineId, arguments: &[Expression]) -> Run<Option<Value>> {
        let mut values = Vec::new();
        for argument in arguments {
            // The earlier arguments wait meanwhile, perhaps through a recursion.
            self.values += values.len();
            let value = self.value(argument);
            self.values -= values.len();
            values.push(value?);
        }
        match self.block(&self.program.routines[routine.0].body, &values, 2) {
            Ok(()) => Ok(None),
            Err(Escape::Return(value)) => Ok(value),
            Err(other) => Err(other),
        }
    }

    fn assign(&mut self, place: &Place, value: impl FnOnce(&mut Self) -> Run<Value>) -> Run<()> {
        let element = self.element(place)?;
        let value = value(self)?;
        self.variable(place)[element] = value;
        Ok(())
    }

    fn variable(&mut self, place: &Place) -> &mut [Value] {
        let activation = self.visible(place.scope);
        &mut self.activations[activation].variables[place.variable]
    }

    /// Which of its variable's values a place means.
    fn element(&mut self, place: &Place) -> Run<usize> {
        match self.program.scopes[place.scope.0].variables[place.variable] {
            Shape::Scalar => Ok(0),
            Shape::Vector(bounds) => self.rank(&place.subscripts[0], bounds),
            Shape::Matrix(rows, columns) => {
                Ok(self.rank(&place.subscripts[0], rows)? + count(rows) * self.rank(&place.subscripts[1], columns)?)
            }
        }
    }

    fn rank(&mut self, subscript: &Expression, Bounds { lower, upper }: Bounds) -> Run<usize> {
        let index = self.value(subscript)?;
        if index < lower.into() || index > upper.into() {
            return trap(Trap::OutOfRange, subscript.node.at, format!("{index} is outside {lower}..{upper}"));
        }
        Ok(index.abs_diff(lower.into()) as usize)
    }

    fn holds(&mut self, condition: &Expression) -> Run<bool> {
        Ok(self.value(condition)? != 0)
    }

    fn value(&mut self, expression: &Expression) -> Run<Value> {
        let at = expression.node.at;
        self.step(at, |this| match &expression.form {
            Form::Integer(n) => Ok((*n).into()),
            Form::Boolean(truth) => Ok((*truth).into()),
            Form::Place(place) => this.element(place).map(|element| this.variable(place)[element]),
            Form::Call(function, arguments) => this.call(*function, arguments)?.map_or_else(
                || trap(Trap::UndefinedValue, this.program.routines[function.0].body.end, "the function gave no value"),
                Ok,
            ),
            Form::Negate(operand) => Ok(-this.value(operand)?),
            Form::Not(operand) => Ok((!this.holds(operand)?).into()),
            Form::Arithmetic(operator, pair) => calculate(at, this.value(&pair[0])?, *operator, this.value(&pair[1])?),
            Form::Compare(relation, pair) => {
                Ok(compare(this.value(&pair[0])?, *relation, this.value(&pair[1])?).into())
            }
            Form::And(pair) => Ok((this.holds(&pair[0])? && this.holds(&pair[1])?).into()),
            Form::Or(pair) => Ok((this.holds(&pair[0])? || this.holds(&pair[1])?).into()),
            Form::Conditional(parts) => {
                this.holds(&parts[0]).and_then(|yes| this.value(&parts[if yes { 1 } else { 2 }]))
            }
        })
    }

    fn write(&mut self, output: &Output) -> Run<()> {
        let text = match output {
            Output::Integer(value) => &self.value(value)?.to_string(),
            Output::Text(text) => text.as_str(),
            Output::Newline => "\n",
        };
        self.console.write(text.as_bytes());
        Ok(())
    }

    /// Reads a word, and the rest of its line as far as that is blank.
    fn read(&mut self, at: Position) -> Run<Value> {
        let number = read_integer(self.console, (-LARGEST).into()..=LARGEST.into());
        let goes_on = self.console.peek(0).is_some_and(|byte| !SPACE.contains(&byte));
        match if goes_on { Err(Trap::BadInput) } else { number } {
            Ok(number) => {
                skip(self.console, b" \t\r");
                take(self.console, b"\n");
                Ok(number as Value)
            }
            Err(kind) => {
                trap(kind, at, format!("the input does not go on with an integer from -{LARGEST} to {LARGEST}"))
            }
        }
    }
}

fn count(bounds: Bounds) -> usize {
    (bounds.lower..=bounds.upper).len()
}

fn elements(shape: Shape) -> usize {
    match shape {
        Shape::Scalar => 1,
        Shape::Vector(bounds) => count(bounds),
        Shape::Matrix(rows, columns) => count(rows) * count(columns),
    }
}

fn fit(at: Position, exact: Value) -> Run<Value> {
    if exact.abs() > LARGEST {
        trap(Trap::Overflow, at, format!("{exact} is outside -{LARGEST} to {LARGEST}"))
    } else {
        Ok(exact)
    }
}

fn calculate(at: Position, left: Value, operator: Operator, right: Value) -> Run<Value> {
    match operator {
        Operator::Add => fit(at, left + right),
        Operator::Subtract => fit(at, left - right),
        Operator::Multiply => fit(at, left * right),
        Operator::Divide if right == 0 => trap(Trap::DivideByZero, at, format!("{left} is divided by 0")),
        Operator::Divide => Ok(left / right),
    }
}

fn compare(left: Value, relation: Relation, right: Value) -> bool {
    match relation {
        Relation::Equal => left == right,
        Relation::NotEqual => left != right,
        Relation::Less => left < right,
        Relation::AtMost => left <= right,
        Relation::Greater => left > right,
        Relation::AtLeast => left >= right,
    }
}
