//! Runs a checked program from its syntax tree. Names are looked up as they are met, and no code is made.
//!
//! What remains to be done is a list on the heap, so the program's recursion takes no native stack.

use std::slice;

use stackspec_spec::pspp::{Block, Command, Condition, Connective, Expression, Name, Operator, Program, Relation};
use stackspec_spec::{Choices, Console, Division, Overflow, Position, Status, Trap};

use super::checker::{Meaning, Scope, Scopes};
use crate::Evaluation;
use crate::language::input::read_integer;

/// How many commands may be waiting for each cell of `store-size`. This bounds the memory of an endless recursion.
const TASKS_PER_CELL: usize = 8;

/// A trap, its place, and what went wrong there.
struct Failure(Trap, Position, String);

type Evaluated<T = ()> = Result<T, Failure>;

#[derive(Clone, Copy)]
enum Slot {
    Unset,
    Value(i64),
    /// A var parameter: the index of the slot that it stands for, which is never another alias.
    Alias(usize),
}

struct Activation<'p> {
    scope: &'p Scope<'p>,
    /// The activation of the block around this one's text.
    outer: usize,
    first_slot: usize,
}

enum Task<'p> {
    Run(&'p [Command]),
    Return,
}

struct Evaluator<'p> {
    scopes: &'p Scopes<'p>,
    choices: &'p Choices,
    slots: Vec<Slot>,
    activations: Vec<Activation<'p>>,
    tasks: Vec<Task<'p>>,
    steps: u64,
}

pub(super) fn evaluate(
    program: &Program,
    scopes: &Scopes,
    choices: &Choices,
    console: &mut dyn Console,
    max_steps: Option<u64>,
) -> Evaluation {
    let activations = vec![Activation { scope: &scopes.in_out, outer: 0, first_slot: 0 }];
    let mut evaluator = Evaluator { scopes, choices, slots: Vec::new(), activations, tasks: Vec::new(), steps: 0 };
    let (status, cause) = match evaluator.program(program, console, max_steps.unwrap_or(u64::MAX)) {
        Ok(status) => (status, None),
        Err(Failure(trap, at, cause)) => (Status::Trapped(trap), Some((at, cause))),
    };
    let undefined = matches!(status.trap(), Some(Trap::UndefinedValue | Trap::StoreOverflow));
    Evaluation { status, steps: evaluator.steps, cause, undefined }
}

impl<'p> Evaluator<'p> {
    fn program(&mut self, program: &'p Program, console: &mut dyn Console, max_steps: u64) -> Evaluated<Status> {
        for name in &program.in_out {
            let unread =
                |trap| Failure(trap, name.at, format!("the input has no 64-bit integer for `{:.60}`", name.text));
            self.slots.push(Slot::Value(read_integer(console, i64::MIN..=i64::MAX).map_err(unread)?));
        }
        self.enter(&program.block, 0, self.slots.len(), program.at)?;
        while let Some(command) = self.next_command() {
            if self.steps == max_steps {
                return Ok(Status::StepLimit);
            }
            self.command(command)?;
            self.steps += 1;
        }
        for name in &program.in_out {
            console.write(format!("{}\n", self.value(name)?).as_bytes());
        }
        Ok(Status::Halted)
    }

    fn next_command(&mut self) -> Option<&'p Command> {
        loop {
            match self.tasks.pop()? {
                Task::Run([]) => {}
                Task::Run([only]) => return Some(only),
                Task::Run([first, rest @ ..]) => {
                    self.tasks.push(Task::Run(rest));
                    return Some(first);
                }
                Task::Return => self.slots.truncate(self.activations.pop()?.first_slot),
            }
        }
    }

    fn schedule(&mut self, command: &'p Command) {
        self.tasks.push(Task::Run(slice::from_ref(command)));
    }

    fn command(&mut self, command: &'p Command) -> Evaluated {
        match command {
            Command::Assign(name, expression) => {
                let slot = self.slot(name);
                self.slots[slot] = Slot::Value(self.expression(expression)?);
            }
            Command::Call(name, values, variables) => self.call(name, values, variables)?,
            Command::Sequence(commands) => self.tasks.push(Task::Run(commands)),
            Command::If { condition, then, otherwise, .. } => {
                if let Some(branch) = if self.condition(condition)? { Some(then) } else { otherwise.as_ref() } {
                    self.schedule(branch);
                }
            }
            Command::While { condition, body, .. } => {
                if self.condition(condition)? {
                    self.schedule(command);
                    self.schedule(body);
                }
            }
        }
        Ok(())
    }

    fn call(&mut self, name: &Name, values: &[Expression], variables: &[Name]) -> Evaluated {
        let (outer, Meaning::Procedure(procedure)) = self.find(name) else { unreachable!("the call is checked") };
        let first_slot = self.slots.len();
        for value in values {
            self.slots.push(Slot::Value(self.expression(value)?));
        }
        for variable in variables {
            self.slots.push(Slot::Alias(self.slot(variable)));
        }
        self.enter(&procedure.block, outer, first_slot, name.at)
    }

    /// Starts a block whose parameters are in the slots from `first_slot` on.
    fn enter(&mut self, block: &'p Block, outer: usize, first_slot: usize, at: Position) -> Evaluated {
        let room = self.choices.store_size as usize;
        self.slots.extend(block.variables.iter().map(|_| Slot::Unset));
        if self.slots.len() + self.activations.len() > room || self.tasks.len() > room * TASKS_PER_CELL {
            return Err(Failure(Trap::StoreOverflow, at, "the active calls need more than `store-size` cells".into()));
        }
        self.activations.push(Activation { scope: &self.scopes.blocks[&block.number], outer, first_slot });
        self.tasks.push(Task::Return);
        self.schedule(&block.body);
        Ok(())
    }

    /// What a name means here, and the activation that it belongs to.
    fn find(&self, name: &Name) -> (usize, Meaning<'p>) {
        let around = |&inner: &usize| (inner > 0).then(|| self.activations[inner].outer);
        std::iter::successors(Some(self.activations.len() - 1), around)
            .find_map(|index| Some((index, *self.activations[index].scope.get(&*name.text)?)))
            .expect("the name is declared")
    }

    fn slot(&self, name: &Name) -> usize {
        let (activation, Meaning::Variable(place)) = self.find(name) else { unreachable!("the variable is checked") };
        self.behind_alias(self.activations[activation].first_slot + place)
    }

    fn behind_alias(&self, slot: usize) -> usize {
        if let Slot::Alias(original) = self.slots[slot] { original } else { slot }
    }

    fn value(&self, name: &Name) -> Evaluated<i64> {
        let slot = match self.find(name) {
            (_, Meaning::Constant(value)) => return Ok(value),
            (activation, Meaning::Variable(place)) => self.activations[activation].first_slot + place,
            (_, Meaning::Procedure(_)) => unreachable!("the expression is checked"),
        };
        match self.slots[self.behind_alias(slot)] {
            Slot::Value(value) => Ok(value),
            _ => Err(Failure(Trap::UndefinedValue, name.at, format!("`{:.60}` is read before it is set", name.text))),
        }
    }

    fn condition(&self, condition: &Condition) -> Evaluated<bool> {
        Ok(match condition {
            Condition::Comparison(_, relation, left, right) => match relation {
                Relation::Less => self.expression(left)? < self.expression(right)?,
                Relation::AtLeast => self.expression(left)? >= self.expression(right)?,
                Relation::Equal => self.expression(left)? == self.expression(right)?,
                Relation::Unequal => self.expression(left)? != self.expression(right)?,
                // The language evaluates the right operand of these two first.
                Relation::Greater => self.expression(right)? < self.expression(left)?,
                Relation::AtMost => self.expression(right)? >= self.expression(left)?,
            },
            Condition::Not(_, operand) => !self.condition(operand)?,
            Condition::Logic(_, Connective::And, left, right) => self.condition(left)? & self.condition(right)?,
            Condition::Logic(_, Connective::Or, left, right) => self.condition(left)? | self.condition(right)?,
        })
    }

    fn expression(&self, expression: &Expression) -> Evaluated<i64> {
        match expression {
            Expression::Numeral(_, value) => Ok(*value),
            Expression::Identifier(name) => self.value(name),
            Expression::Negation(at, operand) => self.fitted(*at, self.expression(operand)?.overflowing_neg()),
            Expression::Arithmetic(at, operator, left, right) => {
                let (left, right) = (self.expression(left)?, self.expression(right)?);
                let result = match operator {
                    Operator::Add => left.overflowing_add(right),
                    Operator::Subtract => left.overflowing_sub(right),
                    Operator::Multiply => left.overflowing_mul(right),
                    Operator::Divide => self.quotient(*at, left, right)?,
                };
                self.fitted(*at, result)
            }
        }
    }

    fn quotient(&self, at: Position, left: i64, right: i64) -> Evaluated<(i64, bool)> {
        if right == 0 {
            return Err(Failure(Trap::DivideByZero, at, "the divisor is 0".into()));
        }
        let (truncated, overflowed) = left.overflowing_div(right);
        let rounded_up = left.wrapping_rem(right).signum() == -right.signum();
        Ok((truncated - i64::from(rounded_up && self.choices.division == Division::Floor), overflowed))
    }

    fn fitted(&self, at: Position, (wrapped, overflowed): (i64, bool)) -> Evaluated<i64> {
        if overflowed && self.choices.overflow == Overflow::Trap {
            return Err(Failure(Trap::Overflow, at, "the result does not fit 64 bits".into()));
        }
        Ok(wrapped)
    }
}
