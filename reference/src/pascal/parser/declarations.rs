//! Blocks, and what they declare.

use std::collections::HashMap;

use stackspec_spec::pascal::syntax::{Formal, ProcedureId, Side, Signature, Type, TypeId, VariableKind};

use super::names::Meaning;
use super::types::within_store;
use super::{Parsed, Parser, unsupported};
use crate::Diagnostic;
use crate::lexer::Token;
use crate::pascal::Feature;
use crate::tokens::Descent;

/// How many arrays one declaration with run-time bounds may name. Each gets a copy of the bounds' expressions.
const MAX_SHARING_BOUNDS: usize = 100;

/// The scopes of the headings that were declared `forward` in one block.
type Headings = HashMap<ProcedureId, Vec<(String, Meaning)>>;

/// A parameter as written.
struct Parameter<'a> {
    name: Token<'a>,
    formal: Formal,
    /// The bound identifiers of a conformant array. Of several that share them, the first has them.
    bounds: Vec<(Token<'a>, Token<'a>)>,
}

impl<'a> Parser<'a> {
    /// The declarations and the body of the current procedure. Declarations may come in any order.
    pub(super) fn block(&mut self) -> Parsed<()> {
        let mut headings = Headings::new();
        loop {
            if self.tokens.eat("const") {
                self.each_declaration(Self::constant_declaration)?;
            } else if self.tokens.eat("type") {
                self.type_part()?;
            } else if self.tokens.eat("var") {
                self.each_declaration(|parser| parser.variable_declaration(&headings))?;
            } else if self.tokens.at("procedure") || self.tokens.at("function") {
                self.nested(|parser| parser.procedure_declaration(&mut headings))?;
            } else if self.tokens.at("label") {
                return Err(unsupported(self.tokens.peek(), "labels and `goto`"));
            } else if self.tokens.at("uses") {
                return Err(unsupported(self.tokens.peek(), "units"));
            } else {
                break;
            }
        }
        if let Some(&missing) = headings.keys().min() {
            let missing = &self.program[missing];
            return Err(Diagnostic::new(
                missing.position,
                format!("`{}` is declared forward, but has no body", missing.name),
            ));
        }
        self.tokens.expect("begin")?;
        let (body, end) = (self.sequence("end")?, self.tokens.take().position);
        let current = self.current();
        let procedure = &mut self.program.procedures[current.0];
        (procedure.body, procedure.end) = (body, end);
        Ok(())
    }

    fn each_declaration(&mut self, mut declaration: impl FnMut(&mut Self) -> Parsed<()>) -> Parsed<()> {
        loop {
            self.tokens.begin_statement();
            declaration(self)?;
            self.tokens.expect(";")?;
            if !self.at_identifier() {
                return Ok(());
            }
        }
    }

    fn constant_declaration(&mut self) -> Parsed<()> {
        let name = self.identifier()?;
        if self.tokens.at(":") {
            return Err(unsupported(self.tokens.peek(), "typed constants"));
        }
        self.tokens.expect("=")?;
        let value = self.constant()?;
        self.names.declare(&name, Meaning::Constant(value.kind, value.ty))
    }

    fn type_part(&mut self) -> Parsed<()> {
        self.pointers = Some(Vec::new());
        self.each_declaration(|parser| {
            let name = parser.identifier()?;
            parser.tokens.expect("=")?;
            let ty = parser.static_type()?;
            parser.facts[ty.0].name.get_or_insert_with(|| name.text.to_string());
            parser.names.declare(&name, Meaning::Type(ty))
        })?;
        for (pointer, target) in self.pointers.take().unwrap_or_default() {
            self.program.types[pointer.0] = Type::Pointer(self.named_type(&target)?);
        }
        Ok(())
    }

    fn variable_declaration(&mut self, headings: &Headings) -> Parsed<()> {
        let names = self.list(Self::identifier)?;
        self.tokens.expect(":")?;
        let (ty, bounds) = self.any_type()?;
        // The bounds could call that procedure, and its body could use the array before it is made.
        if bounds.is_some() && !headings.is_empty() {
            return Err(names[0].error("an array with run-time bounds cannot stand between `forward` and the body"));
        }
        if let Some(extra) = names.get(MAX_SHARING_BOUNDS).filter(|_| bounds.is_some()) {
            return Err(extra.error(format!("at most {MAX_SHARING_BOUNDS} arrays can share run-time bounds")));
        }
        for name in names {
            let kind = bounds.clone().map_or(VariableKind::Value, VariableKind::Dynamic);
            let variable = self.new_local(&name.text, name.position, ty, kind)?;
            self.names.declare(&name, Meaning::Variable(variable))?;
        }
        Ok(())
    }

    fn procedure_declaration(&mut self, headings: &mut Headings) -> Parsed<()> {
        let is_function = self.tokens.take().text.eq_ignore_ascii_case("function");
        let name = self.identifier()?;
        let announced = match self.names.in_this_scope(&name) {
            Some(Meaning::Procedure(procedure)) => headings.remove_entry(procedure),
            _ => None,
        };
        let is_new = announced.is_none();
        match announced {
            Some((procedure, scope)) => self.resume_heading(procedure, scope, &name, is_function)?,
            None => self.heading(&name, is_function)?,
        }
        self.tokens.expect(";")?;
        if is_new && self.tokens.eat("forward") {
            headings.insert(self.current(), self.names.close());
        } else {
            self.block()?;
            self.names.close();
        }
        self.open.pop();
        self.tokens.expect(";").map(drop)
    }

    /// Declares a procedure, and opens its scope with the parameters in it.
    fn heading(&mut self, name: &Token, is_function: bool) -> Parsed<()> {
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
                self.names.declare(lower, Meaning::Bound(variable, dimension, Side::Lower))?;
                self.names.declare(upper, Meaning::Bound(variable, dimension, Side::Upper))?;
            }
        }
        Ok(())
    }

    /// Opens the scope of a `forward` heading again. The heading may be repeated, or be only the name.
    fn resume_heading(
        &mut self,
        procedure: ProcedureId,
        scope: Vec<(String, Meaning)>,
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
        self.names.open();
        scope.into_iter().for_each(|(name, meaning)| self.names.insert(name, meaning));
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
        let mut bounds = Vec::new();
        let ty = if is_routine {
            // Shared lists, nested in each other, would make a heading exponentially larger than its text.
            if names.len() > 1 && self.tokens.at("(") {
                return Err(names[1].error("each procedure parameter needs a parameter list of its own"));
            }
            let unlisted = (!self.profile.has(Feature::UnlistedParameters)).then(Vec::new);
            let parameters = self.parameters()?.map(|parameters| formals(&parameters)).or(unlisted);
            let result = self.result(is_function)?;
            self.new_type(Type::Routine(Signature { parameters, result }), at)?
        } else {
            self.tokens.expect(":")?;
            self.tokens.eat("packed");
            if self.tokens.at("array") { self.conformant_array(&mut bounds)? } else { self.type_name()? }
        };
        let parameter =
            |name| Parameter { name, formal: Formal { ty, by_reference }, bounds: std::mem::take(&mut bounds) };
        Ok(names.into_iter().map(parameter).collect())
    }

    fn conformant_array(&mut self, bounds: &mut Vec<(Token<'a>, Token<'a>)>) -> Parsed<TypeId> {
        let at = self.here();
        if self.tokens.is_ahead(1, "of") {
            return Err(
                unsupported(self.tokens.peek(), "open arrays").with_help("write `array [low..high: integer] of`")
            );
        }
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
        let indices;
        (*bounds, indices) = dimensions.into_iter().unzip();
        let element = self.type_name()?;
        self.new_type(Type::DescriptorArray { indices, element }, at)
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
