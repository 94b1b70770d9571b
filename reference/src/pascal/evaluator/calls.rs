//! Calls and activations.

use std::borrow::Cow;

use stackspec_spec::pascal::syntax::{
    Argument, Call, Callee, Expression, ExpressionKind, Procedure, Type, TypeId, VariableId, VariableKind,
};
use stackspec_spec::{Position, Trap};

use super::shapes::Span;
use super::store::{Activation, Binding, Bounds, Closure, Value};
use super::{Evaluator, Run, trap, undefined};

/// The native stack that one activation can need, with statements and expressions nested to the parser's limits.
const NATIVE_RESERVE: usize = 64 << 20;

impl Evaluator<'_> {
    /// Makes a call, and gives a function's result.
    pub(super) fn call(&mut self, call: &Call) -> Run<Value> {
        let closure = self.closure(call.callee);
        let Procedure { name, parameters, result: result_type, .. } = &self.program[closure.procedure];
        let at = call.position;
        let arguments = self.arguments(call, parameters);
        let fits = |(argument, &parameter)| self.fits(argument, parameter);
        if arguments.len() != parameters.len() || !arguments.iter().zip(parameters).all(fits) {
            let message = format!("these arguments do not suit the parameters of `{name}`");
            return undefined(Trap::TypeMismatch, at, message);
        }
        let stack = self.stack.len();
        let arguments = arguments.iter().zip(parameters).map(|(argument, &parameter)| self.pass(argument, parameter));
        let arguments = arguments.collect::<Run<Vec<_>>>()?;
        let result = self.activate(closure, arguments, at)?;
        self.stack.truncate(stack);
        if result_type.is_some() && result == Value::Unset {
            return undefined(Trap::UndefinedValue, at, "the function has not set its result");
        }
        Ok(result)
    }

    pub(super) fn activate(&mut self, closure: Closure, arguments: Vec<Binding>, at: Position) -> Run<Value> {
        self.make_room(1, at)?;
        if stacker::remaining_stack().is_some_and(|bytes| bytes < NATIVE_RESERVE) {
            return trap(Trap::StoreOverflow, at, "calls are nested too deeply");
        }
        let (procedure, bindings) = (&self.program[closure.procedure], self.bindings.len());
        self.activations.push(Activation { closure, bindings, result: Value::Unset });
        self.bindings.extend(arguments);
        self.bindings.extend(procedure.locals.iter().map(|_| Binding::Pending));
        for &variable in procedure.parameters.iter().chain(&procedure.locals) {
            self.create(variable)?;
        }
        self.execute(&procedure.body)?;
        self.bindings.truncate(bindings);
        Ok(self.activations.pop().map_or(Value::Unset, |activation| activation.result))
    }

    /// Gives a variable its storage on entry to its procedure, if it needs any.
    fn create(&mut self, id: VariableId) -> Run<()> {
        let (variable, binding) = (&self.program[id], self.binding(id).clone());
        let at = variable.position;
        *self.binding(id) = match (&variable.kind, binding) {
            (VariableKind::Value, Binding::Pending) => {
                Binding::Variable(self.allocate(self.shapes.count(variable.ty), at)?)
            }
            (VariableKind::Value, Binding::Array(original, bounds)) => {
                let size = self.array_size(variable.ty, &bounds, at)?;
                Binding::Array(self.copy(original, size, at)?, bounds)
            }
            (VariableKind::Dynamic(bounds), _) => {
                let bounds =
                    bounds.iter().map(|(low, high)| Ok(Span { low: self.ordinal(low)?, high: self.ordinal(high)? }));
                let bounds = bounds.collect::<Run<Bounds>>()?;
                let size = self.array_size(variable.ty, &bounds, at)?;
                if let Some(Span { low, high }) = bounds.iter().find(|span| span.high < span.low.saturating_sub(1)) {
                    return trap(Trap::OutOfRange, at, format!("the bounds {low}..{high} give a negative length"));
                }
                Binding::Array(self.allocate(size, at)?, bounds)
            }
            (_, binding) => binding,
        };
        Ok(())
    }

    fn closure(&mut self, callee: Callee) -> Closure {
        match callee {
            Callee::Declared(procedure) => {
                Closure { procedure, outer: self.activation_at(self.program[procedure].depth - 1) }
            }
            Callee::Parameter(parameter) => match *self.binding(parameter) {
                Binding::Routine(closure) => closure,
                _ => unreachable!("`fits` lets only a procedure be passed for a procedure"),
            },
        }
    }

    /// The arguments of a call. In the form of 1972, only the actual procedure tells which variables go by reference.
    fn arguments<'c>(&self, call: &'c Call, parameters: &[VariableId]) -> Cow<'c, [Argument]> {
        let program = self.program;
        let mut arguments = Cow::from(&call.arguments);
        if let Callee::Parameter(formal) = call.callee
            && matches!(&program[program[formal].ty], Type::Routine(signature) if signature.parameters.is_none())
        {
            for (argument, &parameter) in arguments.to_mut().iter_mut().zip(parameters) {
                if let Argument::Value(Expression { kind: ExpressionKind::Variable(place), .. }) = argument
                    && program[parameter].kind == VariableKind::Reference
                {
                    *argument = Argument::Reference(place.clone());
                }
            }
        }
        arguments
    }

    /// Whether an argument suits a parameter. The checker cannot know that for a call in the form of 1972.
    fn fits(&self, argument: &Argument, parameter: VariableId) -> bool {
        let program = self.program;
        let (ty, by_reference) = (program[parameter].ty, program[parameter].kind == VariableKind::Reference);
        match (argument, &program[ty]) {
            (Argument::Routine(callee), Type::Routine(wanted)) => {
                let result = match *callee {
                    Callee::Declared(procedure) => program[procedure].result,
                    Callee::Parameter(passed) => match &program[program[passed].ty] {
                        Type::Routine(signature) => signature.result,
                        _ => None,
                    },
                };
                result.zip(wanted.result).map_or(result == wanted.result, |(a, b)| self.alike(a, b))
            }
            (Argument::Conformant { .. }, Type::DescriptorArray { .. }) => true,
            (Argument::Reference(place), _) => by_reference && self.alike(place.ty, ty),
            (Argument::Value(e), _) => !by_reference && self.alike(e.ty, ty),
            (Argument::Routine(_) | Argument::Conformant { .. }, _) => false,
        }
    }

    /// Whether two types have the same kind of value.
    fn alike(&self, a: TypeId, b: TypeId) -> bool {
        match (&self.program[a], &self.program[b]) {
            (Type::Pointer(_) | Type::Nil, Type::Pointer(_)) | (Type::Set(_), Type::Set(_)) => true,
            (Type::Array { element: TypeId::CHAR, .. }, Type::Array { element: TypeId::CHAR, .. }) => {
                self.shapes.count(a) == self.shapes.count(b)
            }
            _ => self.program.host(a) == self.program.host(b),
        }
    }

    fn pass(&mut self, argument: &Argument, parameter: VariableId) -> Run<Binding> {
        Ok(match argument {
            Argument::Reference(place) => Binding::Variable(self.locate(place)?),
            Argument::Value(e) if self.program.is_structured(e.ty) => {
                let original = self.structure(e)?;
                Binding::Variable(self.copy(original, self.shapes.count(e.ty), e.position)?)
            }
            Argument::Value(e) => {
                let value = self.value(e)?;
                Binding::Variable(self.push(&[self.admit(value, self.program[parameter].ty, e.position)?], e.position)?)
            }
            Argument::Conformant { array, dimensions } => self.describe(array, *dimensions, parameter)?,
            Argument::Routine(callee) => Binding::Routine(self.closure(*callee)),
        })
    }

    /// An array, and the bounds of its first dimensions.
    fn describe(&mut self, array: &Expression, dimensions: usize, parameter: VariableId) -> Run<Binding> {
        if let (ExpressionKind::Variable(place), Type::DescriptorArray { .. }) = (&array.kind, &self.program[array.ty])
        {
            return Ok(self.binding(place.variable).clone());
        }
        let bounds: Bounds = self.program.dimensions(array.ty).take(dimensions).map(Span::from).collect();
        self.array_size(self.program[parameter].ty, &bounds, array.position)?;
        Ok(Binding::Array(self.structure(array)?, bounds))
    }
}
