//! Calls of declared procedures and functions, and their arguments.

use stackspec_spec::pascal::syntax::{
    Argument, Call, Callee, Expression, ExpressionKind, Formal, ProcedureId, Signature, Type, TypeId, VariableKind,
};

use super::expressions::value_of;
use super::names::Meaning;
use super::{Parsed, Parser};
use crate::Diagnostic;
use crate::lexer::Token;
use crate::tokens::Descent;

impl Parser<'_> {
    /// The procedure or function that a name stands for, if it does and is not a standard one.
    pub(super) fn callee(&self, name: &Token) -> Option<Callee> {
        match self.find(name)? {
            Meaning::Procedure(procedure) => Some(Callee::Declared(procedure)),
            Meaning::Variable(variable) => matches!(self.program[self.program[variable].ty], Type::Routine(_))
                .then_some(Callee::Parameter(variable)),
            _ => None,
        }
    }

    pub(super) fn signature_of(&self, procedure: ProcedureId) -> Signature {
        let variables = self.program[procedure].parameters.iter().map(|&parameter| &self.program[parameter]);
        let formals = variables.map(|x| Formal { ty: x.ty, by_reference: x.kind == VariableKind::Reference });
        Signature { parameters: Some(formals.collect()), result: self.program[procedure].result }
    }

    fn signature(&self, callee: Callee) -> Signature {
        match callee {
            Callee::Declared(procedure) => self.signature_of(procedure),
            Callee::Parameter(parameter) => self.routine_type(self.program[parameter].ty).clone(),
        }
    }

    fn routine_type(&self, ty: TypeId) -> &Signature {
        let Type::Routine(signature) = &self.program[ty] else { unreachable!("it is a procedure parameter's type") };
        signature
    }

    /// Whether a procedure's heading suits a parameter of this type.
    fn can_pass(&mut self, callee: Callee, parameter: TypeId) -> bool {
        let pair = (callee, parameter);
        let suits =
            self.passable.contains(&pair) || self.congruent(&self.signature(callee), self.routine_type(parameter));
        self.passable.extend(suits.then_some(pair));
        suits
    }

    /// The call whose name has just been taken, and the type of its result.
    pub(super) fn call(&mut self, callee: Callee, name: &Token) -> Parsed<(Call, Option<TypeId>)> {
        let Signature { parameters, result } = self.signature(callee);
        let wrong_count = |count: usize| {
            name.error(format!("`{}` takes {count} argument{}", name.text, if count == 1 { "" } else { "s" }))
        };
        let mut formals = parameters.iter().flatten();
        let arguments = self.arguments(|parser| match (&parameters, formals.next()) {
            (None, _) => parser.unlisted_argument(),
            (Some(_), Some(formal)) => parser.argument(*formal),
            (Some(all), None) => Err(wrong_count(all.len())),
        })?;
        match parameters.filter(|all| all.len() != arguments.len()) {
            Some(all) => Err(wrong_count(all.len())),
            None => Ok((Call { callee, arguments, position: name.position }, result)),
        }
    }

    /// A list in parentheses, which may be empty or left out.
    pub(super) fn arguments<T>(&mut self, argument: impl FnMut(&mut Self) -> Parsed<T>) -> Parsed<Vec<T>> {
        if !self.tokens.eat("(") || self.tokens.eat(")") {
            return Ok(Vec::new());
        }
        let arguments = self.nested(|parser| parser.list(argument))?;
        if self.tokens.eat(")") { Ok(arguments) } else { Err(self.tokens.expected("`,` or `)`")) }
    }

    fn argument(&mut self, Formal { ty, by_reference }: Formal) -> Parsed<Argument> {
        match &self.program[ty] {
            Type::Routine(_) => self.routine_argument(ty),
            Type::DescriptorArray { indices, element } => {
                let (indices, element) = (indices.clone(), *element);
                let array = if by_reference { value_of(self.target()?) } else { self.expression()? };
                if !self.conforms(&array, &indices, element) {
                    return Err(Diagnostic::new(
                        array.position,
                        "this argument does not conform to the array parameter",
                    ));
                }
                Ok(Argument::Conformant { array, dimensions: indices.len() })
            }
            _ if by_reference => {
                let place = self.target()?;
                if !self.same(place.ty, ty) {
                    let wanted = format!("a variable whose type is {}", self.describe(ty));
                    return Err(self.mismatch(&wanted, &value_of(place)));
                }
                Ok(Argument::Reference(place))
            }
            _ => self.expression_of(ty).map(Argument::Value),
        }
    }

    fn routine_argument(&mut self, parameter: TypeId) -> Parsed<Argument> {
        let name = self.identifier()?;
        match (self.callee(&name), self.resolve(&name)?) {
            (Some(callee), _) if self.can_pass(callee, parameter) => Ok(Argument::Routine(callee)),
            (Some(_), _) => Err(name.error(format!("the heading of `{}` differs from the parameter's", name.text))),
            (None, Meaning::StandardFunction(_) | Meaning::StandardProcedure(_)) => {
                Err(name.error("a standard procedure or function cannot be passed"))
            }
            (None, _) => Err(name.error(format!("`{}` is not a procedure or a function", name.text))),
        }
    }

    fn unlisted_argument(&mut self) -> Parsed<Argument> {
        let is_bare = self.at_identifier() && (self.tokens.is_ahead(1, ",") || self.tokens.is_ahead(1, ")"));
        match self.callee(self.tokens.peek()).filter(|_| is_bare) {
            Some(callee) => self.identifier().map(|_| Argument::Routine(callee)),
            None => self.expression().map(Argument::Value),
        }
    }

    fn conforms(&self, array: &Expression, indices: &[TypeId], element: TypeId) -> bool {
        if let Type::DescriptorArray { indices: own, element: component } = &self.program[array.ty] {
            return own == indices && self.same(*component, element);
        }
        let component = indices.iter().try_fold(array.ty, |ty, &wanted| match self.program[ty] {
            Type::Array { index, element } if self.program.host(index) == wanted => Some(element),
            _ => None,
        });
        component.is_some_and(|component| self.same(component, element)) && self.string_length(array.ty) != Some(0)
    }

    /// A call as an operand.
    pub(super) fn function_call(&mut self, callee: Callee, name: &Token) -> Parsed<(ExpressionKind, TypeId)> {
        let (call, result) = self.call(callee, name)?;
        let ty = result.ok_or_else(|| name.error(format!("`{}` is a procedure, and has no value", name.text)))?;
        Ok((ExpressionKind::Call(call), ty))
    }
}
