//! Statements.

use stackspec_spec::Trap;
use stackspec_spec::pascal::syntax::{Arm, Direction, Expression, Place, Statement, StatementKind, Type, TypeId};

use super::places::follow;
use super::store::{Binding, Value};
use super::{Evaluator, Run, trap_if, undefined};

impl Evaluator<'_> {
    pub(super) fn execute(&mut self, statement: &Statement) -> Run<()> {
        self.step()?;
        // A string constant that the statement needed as a variable goes with it.
        let stack = self.stack.len();
        self.perform(statement).map(|()| self.stack.truncate(stack))
    }

    fn perform(&mut self, statement: &Statement) -> Run<()> {
        let at = statement.position;
        match &statement.kind {
            StatementKind::Assign { target, value } => self.assign(target, value),
            StatementKind::Result { function, value } => {
                let (value, function) = (self.value(value)?, &self.program[*function]);
                let activation = self.activation_at(function.depth);
                self.activations[activation].result =
                    self.admit(value, function.result.expect("it is a function"), at)?;
                Ok(())
            }
            StatementKind::Call(call) => self.call(call).map(drop),
            StatementKind::Sequence(statements) => statements.iter().try_for_each(|statement| self.execute(statement)),
            StatementKind::If { condition, consequent, alternative } => {
                let chosen = if self.holds(condition)? { Some(consequent) } else { alternative.as_ref() };
                chosen.map_or(Ok(()), |statement| self.execute(statement))
            }
            StatementKind::While { condition, body } => {
                while self.holds(condition)? {
                    self.execute(body)?;
                }
                Ok(())
            }
            StatementKind::Repeat { body, condition } => loop {
                self.execute(body)?;
                if self.holds(condition)? {
                    return Ok(());
                }
            },
            StatementKind::For { control, first, direction, last, body } => {
                self.count(control, first, *direction, last, body)
            }
            StatementKind::Case { selector, arms, otherwise } => self.select(selector, arms, otherwise.as_deref()),
            StatementKind::With { alias, record, body } => {
                *self.binding(*alias) = Binding::Variable(self.locate(record)?);
                self.execute(body)
            }
            StatementKind::New(pointer) => self.new_variable(pointer),
            StatementKind::Dispose(pointer) => self.dispose(pointer),
            StatementKind::Read { targets, line } => self.read(targets, *line, at),
            StatementKind::Write { items, line } => self.write(items, *line),
        }
    }

    fn assign(&mut self, target: &Place, e: &Expression) -> Run<()> {
        let location = self.locate(target)?;
        if !self.program.is_structured(target.ty) {
            let value = self.value(e)?;
            return self.store(location, target.ty, value, target.position);
        }
        let (source, count) = (self.structure(e)?, self.shapes.count(target.ty));
        let values = self.components(source, count, e.position)?.to_vec();
        self.components(location, count, target.position).map(|components| components.copy_from_slice(&values))
    }

    fn count(
        &mut self,
        control: &Place,
        first: &Expression,
        direction: Direction,
        last: &Expression,
        body: &Statement,
    ) -> Run<()> {
        let (location, at) = (self.locate(control)?, control.position);
        let (first, last) = (self.ordinal(first)?, self.ordinal(last)?);
        let mut values = if direction == Direction::Up { first..=last } else { last..=first };
        while let Some(value) = if direction == Direction::Up { values.next() } else { values.next_back() } {
            self.store(location, control.ty, Value::Ordinal(value), at)?;
            self.execute(body)?;
            if self.components(location, 1, at)?[0] != Value::Ordinal(value) {
                return undefined(Trap::BadOperand, at, "the control variable was changed during the loop");
            }
        }
        self.store(location, control.ty, Value::Unset, at)
    }

    fn select(&mut self, selector: &Expression, arms: &[Arm], otherwise: Option<&Statement>) -> Run<()> {
        let value = self.ordinal(selector)?;
        let arm = arms.iter().find(|arm| arm.labels.contains(&value));
        let Some(body) = arm.map(|arm| &arm.body).or(otherwise) else {
            let message = format!("no arm of the `case` has the label {value}");
            return trap_if(self.profile.checks_ordinals, Trap::OutOfRange, selector.position, message);
        };
        self.execute(body)
    }

    /// The number of components of what a pointer of this type points to.
    fn target_size(&self, pointer: TypeId) -> usize {
        let Type::Pointer(target) = self.program[pointer] else { unreachable!("the checker wants a pointer") };
        self.shapes.count(target)
    }

    fn new_variable(&mut self, pointer: &Place) -> Run<()> {
        let (location, count) = (self.locate(pointer)?, self.target_size(pointer.ty));
        self.make_room(count, pointer.position)?;
        let start = self.heap.len();
        self.heap.resize(start + count, Value::Unset);
        self.store(location, pointer.ty, Value::Pointer(Some(start)), pointer.position)
    }

    fn dispose(&mut self, pointer: &Expression) -> Run<()> {
        let (location, at) = (follow(self.value(pointer)?, pointer.position)?, pointer.position);
        self.components(location, self.target_size(pointer.ty), at).map(|components| components.fill(Value::Disposed))
    }
}
