//! Blocks, and what they declare.

use std::collections::HashMap;

use stackspec_spec::pascal::syntax::{ProcedureId, Type, VariableKind};

use super::names::{Meaning, Scope};
use super::{Parsed, Parser, unsupported};
use crate::Diagnostic;
use crate::tokens::Descent;

/// How many arrays one declaration with run-time bounds may name. Each gets a copy of the bounds' expressions.
const MAX_SHARING_BOUNDS: usize = 100;

/// The scopes of the headings that were declared `forward` in one block.
type Headings = HashMap<ProcedureId, Scope>;

impl Parser<'_> {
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
}
