//! From a variable access to its components.

use stackspec_spec::pascal::MAX_SUBTRAHEND;
use stackspec_spec::pascal::syntax::{Expression, Place, Selector, Type, TypeId};
use stackspec_spec::{Position, Trap};

use super::shapes::Span;
use super::store::{Binding, Bounds, Location, Value};
use super::{Evaluator, Run, trap_if, undefined};

impl Evaluator<'_> {
    /// The variable that an access names.
    pub(super) fn locate(&mut self, place: &Place) -> Run<Location> {
        let (mut location, described) = match self.binding(place.variable).clone() {
            Binding::Variable(location) => (location, None),
            Binding::Array(location, bounds) => (location, Some(bounds)),
            Binding::Pending | Binding::Routine(_) => unreachable!("a variable is bound before it comes into scope"),
        };
        for selector in &place.selectors {
            location = match selector {
                Selector::Field { record, field } => location.plus(self.shapes.field(*record, *field)),
                Selector::Index { array, subscripts } => {
                    location.plus(self.offset(*array, subscripts, described.as_ref())?)
                }
                Selector::Dereference => follow(self.load(location, place.position)?, place.position)?,
            };
        }
        Ok(location)
    }

    /// How many components of an array precede the part that the subscripts select.
    fn offset(&mut self, mut ty: TypeId, subscripts: &[Expression], described: Option<&Bounds>) -> Run<usize> {
        let mut number = 0;
        for (place, subscript) in subscripts.iter().enumerate() {
            let span @ Span { low, high } = match self.program.dimension(ty) {
                Some(dimension) => {
                    ty = dimension.element;
                    dimension.into()
                }
                None => described.expect("an array has constant bounds or its own")[place],
            };
            let index = self.ordinal(subscript)?;
            if !(low..=high).contains(&index) {
                let message = format!("the subscript {index} lies outside {low}..{high}");
                return trap_if(self.choices.index_checks, Trap::OutOfRange, subscript.position, message);
            }
            number = number * span.extent() + (index - low) as usize;
        }
        if let Type::DescriptorArray { element, .. } = self.program[ty] {
            ty = element;
        }
        Ok(number * self.shapes.count(ty))
    }

    /// The number of components of an array with run-time bounds.
    pub(super) fn array_size(&self, array: TypeId, bounds: &[Span], at: Position) -> Run<usize> {
        let Type::DescriptorArray { element, .. } = self.program[array] else { unreachable!("it has run-time bounds") };
        let (mut size, mut reach) = (self.shapes.count(element), 0u64);
        // A machine computes with bounds and sizes as integers, so where these are huge it may overflow.
        let limit = MAX_SUBTRAHEND.min(self.profile.maxint()) as u64;
        for span in bounds.iter().rev() {
            let farthest = span.low.unsigned_abs().max(span.high.unsigned_abs());
            reach = reach.saturating_add(farthest.saturating_add(1).saturating_mul(size.max(1) as u64));
            size = size.saturating_mul(span.extent());
        }
        if reach > limit || size as u64 > limit {
            return undefined(Trap::Overflow, at, "this array's bounds lie too far from 0");
        }
        Ok(size)
    }
}

/// The variable that a pointer points to.
pub(super) fn follow(pointer: Value, at: Position) -> Run<Location> {
    let Value::Pointer(Some(start)) = pointer else { return undefined(Trap::BadAddress, at, "this pointer is nil") };
    Ok(Location::Heap(start))
}
