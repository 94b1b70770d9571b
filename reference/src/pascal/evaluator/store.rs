//! Variables. Each is a run of unstructured components, on the stack or on the heap.

use std::rc::Rc;

use stackspec_spec::pascal::MAX_SUBTRAHEND;
use stackspec_spec::pascal::syntax::{
    Dimension, Expression, Place, ProcedureId, Program, Selector, Type, TypeId, VariableId,
};
use stackspec_spec::{Position, Trap};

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

/// The lower and upper bound of each dimension of an array.
pub(super) type Bounds = Rc<[(i64, i64)]>;

/// What a name stands for in one activation.
#[derive(Clone)]
pub(super) enum Binding {
    /// An array that is yet to be made, or the alias of a `with` that has not begun.
    Pending,
    Variable(Location),
    /// An array with run-time bounds.
    Array(Location, Bounds),
    /// A procedure, and the activation in which it was declared.
    Routine(ProcedureId, usize),
}

pub(super) struct Activation {
    pub procedure: ProcedureId,
    /// The activation of the procedure that declares this one.
    pub outer: usize,
    /// Where its bindings start.
    pub bindings: usize,
    pub result: Value,
}

/// What is worked out once about types and variables.
pub(super) struct Shapes {
    /// For each type, where each field starts, if any, and last how many components there are.
    offsets: Vec<Vec<usize>>,
    /// For each variable, its number among its procedure's parameters and locals.
    slots: Vec<usize>,
}

impl Shapes {
    pub fn of(program: &Program) -> Shapes {
        let mut shapes = Shapes { offsets: Vec::new(), slots: vec![0; program.variables.len()] };
        for id in (0..program.types.len()).map(TypeId) {
            let offsets = match (&program[id], program.dimension(id)) {
                (_, Some(Dimension { low, high, element })) => vec![extent(&(low, high)) * shapes.count(element)],
                (Type::Record(fields), _) => fields.iter().fold(vec![0], |mut offsets, field| {
                    offsets.push(offsets[offsets.len() - 1] + shapes.count(field.ty));
                    offsets
                }),
                _ => vec![1],
            };
            shapes.offsets.push(offsets);
        }
        for procedure in &program.procedures {
            for (slot, variable) in procedure.parameters.iter().chain(&procedure.locals).enumerate() {
                shapes.slots[variable.0] = slot;
            }
        }
        shapes
    }

    /// The number of components of a type of constant size.
    pub fn count(&self, ty: TypeId) -> usize {
        self.offsets[ty.0].last().copied().unwrap_or_default()
    }
}

fn extent(&(low, high): &(i64, i64)) -> usize {
    usize::try_from((i128::from(high) - i128::from(low) + 1).max(0)).unwrap_or(usize::MAX)
}

impl Evaluator<'_> {
    /// The innermost activation of a procedure that encloses the running one, or is that one.
    pub(super) fn activation_at(&self, depth: u16) -> usize {
        let mut activation = self.activations.len() - 1;
        while self.program[self.activations[activation].procedure].depth > depth {
            activation = self.activations[activation].outer;
        }
        activation
    }

    pub(super) fn binding(&mut self, variable: VariableId) -> &mut Binding {
        let owner = self.activation_at(self.program[self.program[variable].owner].depth);
        &mut self.bindings[self.activations[owner].bindings + self.shapes.slots[variable.0]]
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

    /// The number of components of an array with run-time bounds.
    pub(super) fn array_size(&self, bounds: &[(i64, i64)], element: TypeId, at: Position) -> Run<usize> {
        let (mut size, mut reach) = (self.shapes.count(element), 0u64);
        // A machine computes with bounds and sizes as integers, so where these are huge it may overflow.
        let limit = MAX_SUBTRAHEND.min(self.profile.maxint()) as u64;
        for dimension in bounds.iter().rev() {
            let farthest = dimension.0.unsigned_abs().max(dimension.1.unsigned_abs());
            reach = reach.saturating_add(farthest.saturating_add(1).saturating_mul(size.max(1) as u64));
            size = size.saturating_mul(extent(dimension));
        }
        if reach > limit || size as u64 > limit {
            return undefined(Trap::Overflow, at, "this array's bounds lie too far from 0");
        }
        Ok(size)
    }

    /// The variable that an access names.
    pub(super) fn locate(&mut self, place: &Place) -> Run<Location> {
        let (mut location, described) = match self.binding(place.variable).clone() {
            Binding::Variable(location) => (location, None),
            Binding::Array(location, bounds) => (location, Some(bounds)),
            Binding::Pending | Binding::Routine(..) => unreachable!("a variable is bound before it comes into scope"),
        };
        for selector in &place.selectors {
            location = match selector {
                Selector::Field { record, field } => location.plus(self.shapes.offsets[record.0][*field]),
                Selector::Index { array, subscripts } => {
                    location.plus(self.offset(*array, subscripts, described.as_ref())?)
                }
                Selector::Dereference => match self.load(location, place.position)? {
                    Value::Pointer(Some(target)) => Location::Heap(target),
                    _ => return undefined(Trap::BadAddress, place.position, "this pointer is nil"),
                },
            };
        }
        Ok(location)
    }

    /// How many components of an array precede the part that the subscripts select.
    fn offset(&mut self, mut ty: TypeId, subscripts: &[Expression], described: Option<&Bounds>) -> Run<usize> {
        let mut number = 0;
        for (dimension, subscript) in subscripts.iter().enumerate() {
            let (low, high) = match (self.program.dimension(ty), described) {
                (Some(Dimension { low, high, element }), _) => {
                    ty = element;
                    (low, high)
                }
                (None, bounds) => bounds.expect("an array has constant bounds or its own")[dimension],
            };
            let index = self.ordinal(subscript)?;
            if !(low..=high).contains(&index) {
                let stop = if self.choices.index_checks { trap } else { undefined };
                return stop(
                    Trap::OutOfRange,
                    subscript.position,
                    format!("the subscript {index} lies outside {low}..{high}"),
                );
            }
            number = number * extent(&(low, high)) + (index - low) as usize;
        }
        if let Type::DescriptorArray { element, .. } = self.program[ty] {
            ty = element;
        }
        Ok(number * self.shapes.count(ty))
    }
}
