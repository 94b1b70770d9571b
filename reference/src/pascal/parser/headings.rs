//! The headings of procedures and functions.

use stackspec_spec::pascal::syntax::{Formal, ProcedureId, Side, Signature, Type, TypeId, VariableKind};

use super::names::{Meaning, Scope};
use super::sizes::within_store;
use super::{Parsed, Parser, unsupported};
use crate::Diagnostic;
use crate::lexer::Token;
use crate::pascal::Feature;
use crate::tokens::Descent;

/// A parameter as written.
struct Parameter<'a> {
    name: Token<'a>,
    formal: Formal,
    /// The bound identifiers of a conformant array. Of several that share them, the first has them.
    bounds: BoundNames<'a>,
}

/// The lower and the upper bound identifier of each dimension of a conformant array.
type BoundNames<'a> = Vec<(Token<'a>, Token<'a>)>;

impl<'a> Parser<'a> {
    /// Declares a procedure, and opens its scope with the parameters in it.
    pub(super) fn heading(&mut self, name: &Token, is_function: bool) -> Parsed<()> {
        if self.open.len() >= self.profile.max_depth.into() {
            let (machine, limit) = (self.profile.machine, self.profile.max_depth - 1);
            return Err(name.error(format!("procedures nest at most {limit} deep on {machine}")));
        }
        let (outer, procedure) = (self.current(), self.new_procedure(name.text.to_string(), name.position));
        self.program.procedures[outer.0].procedures.push(procedure);
        self.names.declare(name, Meaning::Procedure(procedure))?;
        let parameters = self.parameters()?.unwrap_or_default();
        self.program.procedures[procedure.0].result = self.result(is_function)?;
        self.open.push(procedure);
        self.names.open();
        for Parameter { name, formal, bounds } in parameters {
            let kind = if formal.by_reference { VariableKind::Reference } else { VariableKind::Value };
            let variable = self.new_variable(&name.text, name.position, formal.ty, kind)?;
            self.program.procedures[procedure.0].parameters.push(variable);
            self.names.declare(&name, Meaning::Variable(variable))?;
            for (dimension, (lower, upper)) in bounds.iter().enumerate() {
                self.names.declare(lower, Meaning::Bound { array: variable, dimension, side: Side::Lower })?;
                self.names.declare(upper, Meaning::Bound { array: variable, dimension, side: Side::Upper })?;
            }
        }
        Ok(())
    }

    /// Opens the scope of a `forward` heading again. The heading may be repeated, or be only the name.
    pub(super) fn resume_heading(
        &mut self,
        procedure: ProcedureId,
        scope: Scope,
        name: &Token,
        is_function: bool,
    ) -> Parsed<()> {
        let first = &self.program[procedure];
        let mut agrees = is_function == first.result.is_some();
        if !self.tokens.at(";") {
            let parameters = self.parameters()?.unwrap_or_default();
            let repeated = Signature { parameters: Some(formals(&parameters)), result: self.result(is_function)? };
            let names = self.program[procedure].parameters.iter().map(|&first| self.program[first].name.to_lowercase());
            agrees &= self.congruent(&repeated, &self.signature_of(procedure))
                && names.eq(parameters.iter().map(|parameter| parameter.name.text.to_lowercase()));
        }
        if !agrees {
            return Err(name.error(format!("this heading differs from the forward declaration of `{}`", name.text)));
        }
        self.open.push(procedure);
        self.names.reopen(scope);
        Ok(())
    }

    /// A parameter list, if there is one.
    fn parameters(&mut self) -> Parsed<Option<Vec<Parameter<'a>>>> {
        let at = self.here();
        if !self.tokens.eat("(") {
            return Ok(None);
        }
        let sections =
            if self.tokens.at(")") { Vec::new() } else { self.nested(|parser| parser.separated(";", Self::section))? };
        self.tokens.expect(")")?;
        let parameters: Vec<_> = sections.into_iter().flatten().collect();
        let cells = parameters.iter().map(|Parameter { formal, .. }| self.cells(formal.ty, formal.by_reference)).sum();
        within_store(cells, "these parameters are", at)?;
        Ok(Some(parameters))
    }

    /// Parameters that share a type.
    fn section(&mut self) -> Parsed<Vec<Parameter<'a>>> {
        self.tokens.begin_statement();
        let (at, is_function) = (self.here(), self.tokens.eat("function"));
        let is_routine = is_function || self.tokens.eat("procedure");
        let by_reference = !is_routine && self.tokens.eat("var");
        let names = self.list(Self::identifier)?;
        let (ty, mut bounds) = if is_routine {
            // Shared lists, nested in each other, would make a heading exponentially larger than its text.
            if names.len() > 1 && self.tokens.at("(") {
                return Err(names[1].error("each procedure parameter needs a parameter list of its own"));
            }
            let unlisted = (!self.profile.has(Feature::UnlistedParameters)).then(Vec::new);
            let parameters = self.parameters()?.map(|parameters| formals(&parameters)).or(unlisted);
            let result = self.result(is_function)?;
            (self.new_type(Type::Routine(Signature { parameters, result }), at)?, Vec::new())
        } else {
            self.tokens.expect(":")?;
            self.tokens.eat("packed");
            if self.tokens.at("array") { self.conformant_array()? } else { (self.type_name()?, Vec::new()) }
        };
        let parameter =
            |name| Parameter { name, formal: Formal { ty, by_reference }, bounds: std::mem::take(&mut bounds) };
        Ok(names.into_iter().map(parameter).collect())
    }

    fn conformant_array(&mut self) -> Parsed<(TypeId, BoundNames<'a>)> {
        let at = self.here();
        if self.tokens.is_ahead(1, "of") {
            return Err(
                unsupported(self.tokens.peek(), "open arrays").with_help("write `array [low..high: integer] of`")
            );
        }
        // `array [ low .. high :`
        if !self.tokens.is_ahead(5, ":") {
            let help = "declare the array's type under `type`, or write `array [low..high: integer] of`";
            return Err(self.tokens.expected("the name of a type").with_help(help));
        }
        self.profile.require(Feature::ConformantArrays, at)?;
        let dimensions = self.dimensions(";", |parser| {
            let lower = parser.identifier()?;
            parser.tokens.expect("..")?;
            let upper = parser.identifier()?;
            parser.tokens.expect(":")?;
            let (at, ty) = (parser.here(), parser.type_name()?);
            if !parser.program.is_ordinal(ty) {
                return Err(Diagnostic::new(at, "the bounds of an array must have an ordinal type"));
            }
            Ok(((lower, upper), parser.program.host(ty)))
        })?;
        let (bounds, indices) = dimensions.into_iter().unzip();
        let element = self.type_name()?;
        Ok((self.new_type(Type::DescriptorArray { indices, element }, at)?, bounds))
    }

    fn result(&mut self, is_function: bool) -> Parsed<Option<TypeId>> {
        if !is_function {
            return Ok(None);
        }
        self.tokens.expect(":")?;
        let (at, ty) = (self.here(), self.type_name()?);
        if self.program.is_structured(ty) {
            return Err(Diagnostic::new(at, "functions that return an array or a record are not supported"));
        }
        Ok(Some(ty))
    }
}

fn formals(parameters: &[Parameter]) -> Vec<Formal> {
    parameters.iter().map(|parameter| parameter.formal).collect()
}
