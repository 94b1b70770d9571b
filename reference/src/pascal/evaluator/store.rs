//! Variables. Each is a run of unstructured components, on the stack or on the heap.

use std::rc::Rc;

use stackspec_spec::pascal::syntax::{ProcedureId, Type, TypeId, VariableId};
use stackspec_spec::{Position, Trap};

use super::shapes::Span;
use super::{Evaluator, Run, trap, undefined};

/// What one component holds.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub(super) enum Value {
    Unset,
    /// A component of a variable that has been disposed of.
    Disposed,
    Ordinal(i64),
    Real(f64),
    Set(u64),
    /// Where on the heap its target starts, unless it is `nil`.
    Pointer(Option<usize>),
}

#[derive(Clone, Copy)]
pub(super) enum Location {
    Stack(usize),
    Heap(usize),
}

impl Location {
    pub fn plus(self, components: usize) -> Location {
        match self {
            Location::Stack(start) => Location::Stack(start + components),
            Location::Heap(start) => Location::Heap(start + components),
        }
    }
}

/// The indices of each dimension of an array.
pub(super) type Bounds = Rc<[Span]>;

/// What a name stands for in one activation.
#[derive(Clone)]
pub(super) enum Binding {
    /// An array that is yet to be made, or the alias of a `with` that has not begun.
    Pending,
    Variable(Location),
    /// An array with run-time bounds.
    Array(Location, Bounds),
    Routine(Closure),
}

/// A procedure, with what its free names stand for.
#[derive(Clone, Copy)]
pub(super) struct Closure {
    pub procedure: ProcedureId,
    /// The activation of the procedure that declares it.
    pub outer: usize,
}

pub(super) struct Activation {
    pub closure: Closure,
    /// Where its bindings start.
    pub bindings: usize,
    pub result: Value,
}

impl Evaluator<'_> {
    /// The innermost activation of a procedure that encloses the running one, or is that one.
    pub(super) fn activation_at(&self, depth: u16) -> usize {
        let mut activation = self.activations.len() - 1;
        while self.program[self.activations[activation].closure.procedure].depth > depth {
            activation = self.activations[activation].closure.outer;
        }
        activation
    }

    pub(super) fn binding(&mut self, variable: VariableId) -> &mut Binding {
        let owner = self.activation_at(self.program[self.program[variable].owner].depth);
        &mut self.bindings[self.activations[owner].bindings + self.shapes.slot(variable)]
    }

    /// Checks that the store has room for so many more components. An activation counts as one.
    pub(super) fn make_room(&self, components: usize, at: Position) -> Run<()> {
        let used = self.stack.len() + self.heap.len() + self.activations.len();
        let used = used.max(self.bindings.len());
        if used.saturating_add(components) > self.choices.store_size as usize {
            return trap(Trap::StoreOverflow, at, "the variables do not fit the store");
        }
        Ok(())
    }

    /// A new variable on the stack, with no value yet.
    pub(super) fn allocate(&mut self, components: usize, at: Position) -> Run<Location> {
        self.make_room(components, at)?;
        let start = self.stack.len();
        self.stack.resize(start + components, Value::Unset);
        Ok(Location::Stack(start))
    }

    /// A new variable on the stack, with these components.
    pub(super) fn push(&mut self, values: &[Value], at: Position) -> Run<Location> {
        let location = self.allocate(values.len(), at)?;
        self.components(location, values.len(), at)?.copy_from_slice(values);
        Ok(location)
    }

    /// A new variable on the stack, with the components of another.
    pub(super) fn copy(&mut self, original: Location, components: usize, at: Position) -> Run<Location> {
        let values = self.components(original, components, at)?.to_vec();
        self.push(&values, at)
    }

    pub(super) fn components(&mut self, location: Location, count: usize, at: Position) -> Run<&mut [Value]> {
        let components = match location {
            Location::Stack(start) => &mut self.stack[start..start + count],
            Location::Heap(start) => &mut self.heap[start..start + count],
        };
        if components.first() == Some(&Value::Disposed) {
            return undefined(Trap::BadAddress, at, "this variable has been disposed of");
        }
        Ok(components)
    }

    pub(super) fn load(&mut self, location: Location, at: Position) -> Run<Value> {
        match self.components(location, 1, at)?[0] {
            Value::Unset => undefined(Trap::UndefinedValue, at, "this variable has no value"),
            value => Ok(value),
        }
    }

    pub(super) fn store(&mut self, location: Location, ty: TypeId, value: Value, at: Position) -> Run<()> {
        self.components(location, 1, at)?[0] = self.admit(value, ty, at)?;
        Ok(())
    }

    /// The value, if a variable of this type may hold it.
    pub(super) fn admit(&self, value: Value, ty: TypeId, at: Position) -> Run<Value> {
        let (least, greatest, ty) = match (value, &self.program[ty]) {
            (Value::Ordinal(number), _) => (number, number, ty),
            (Value::Set(set @ 1..), Type::Set(base)) => (set.trailing_zeros().into(), set.ilog2().into(), *base),
            _ => return Ok(value),
        };
        match self.program.range(ty) {
            Some((low, high)) if least < low || greatest > high => {
                undefined(Trap::OutOfRange, at, format!("this value lies outside its variable's range {low}..{high}"))
            }
            _ => Ok(value),
        }
    }
}
