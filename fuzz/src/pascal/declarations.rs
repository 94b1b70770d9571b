//! The program's blocks.

use super::types::{Bounds, Parameter, Signature, Type};
use super::{Callee, NAMES, Variable, Writer};
use crate::writing::{Writes, unused};

/// How deeply procedures nest.
const MAX_DEPTH: usize = 5;

/// The control variables that each block declares, one of each type for each level of nested statements.
pub(super) const COUNTERS: &str = "i0, i1, i2: integer; h0, h1, h2: char; k0, k1, k2: colour; b0, b1, b2: boolean;";

/// A procedure's heading, and the parameters that it declares.
struct Heading {
    name: String,
    text: String,
    parameters: Vec<Variable>,
    result: Option<Type>,
}

/// The control variable of this type for a level from 0 to 2.
pub(super) fn counter(ty: Type, level: usize) -> String {
    let stem = match ty {
        Type::Char => 'h',
        Type::Colour => 'k',
        Type::Boolean => 'b',
        _ => 'i',
    };
    format!("{stem}{level}")
}

impl Writer<'_, '_> {
    pub(super) fn whole_program(&mut self) {
        self.line("program generated(input, output);");
        self.line("const seven = 7; minus = -seven; half = 0.5; letter = 'K'; title = 'ABE';");
        self.type_part();
        // With a variable of each type that nothing shadows, there is always one to pass.
        let types = self.scalar_types().into_iter().chain((0..self.structures.len()).map(Type::Structure));
        let mut globals: Vec<_> = types.map(|ty| Variable::new(self.fresh("g"), ty)).collect();
        self.line(if self.features.heap { "var fuel: integer; spare: link;" } else { "var fuel: integer;" });
        globals.iter().for_each(|global| self.line(format!("  {}: {};", global.name, global.ty.name())));
        self.variables.extend(globals.clone());
        self.line("function two: integer; begin two := 2 end;");
        (0..self.structures.len()).for_each(|structure| self.filler(structure));
        globals.extend(self.local_variables(NAMES.to_vec(), "two"));
        // With a procedure of each signature, likewise.
        for number in 0..2 + self.dice.below(4) {
            let signature = self.signature();
            self.signatures.push(signature);
            let heading = self.heading(number);
            self.procedure(heading, 1);
        }
        self.enclosed("begin", |writer| writer.main_body(&globals), "end.");
    }

    fn main_body(&mut self, globals: &[Variable]) {
        let fuel = self.dice.within(5..=40);
        self.line(format!("fuel := {fuel};"));
        globals.iter().for_each(|global| self.initialise(global, "two"));
        for procedure in self.procedures.clone().into_iter().rev() {
            self.call_statement(procedure);
            self.statement(0);
        }
        globals.iter().for_each(|global| self.show(global.ty));
    }

    /// Declares some variables. `span` is an expression from 0 to 2 that does not change before they are initialised.
    fn local_variables(&mut self, mut names: Vec<&str>, span: &str) -> Vec<Variable> {
        self.line(format!("var {COUNTERS}"));
        let mut locals = Vec::new();
        for _ in 0..1 + self.dice.below(3) {
            let mut local = Variable::new(names.remove(self.dice.below(names.len())), self.any_type());
            if self.features.heap && self.dice.chance(15) {
                self.dynamic_array(&mut local, span);
            } else {
                self.line(format!("  {}: {};", local.name, local.ty.name()));
            }
            locals.push(local);
        }
        self.variables.extend(locals.clone());
        locals
    }

    /// Declares an array with run-time bounds, and a variable that remembers the span.
    fn dynamic_array(&mut self, array: &mut Variable, span: &str) {
        let (model, kept) = (self.near(&self.models()), self.fresh("span"));
        let (dimensions, element) = self.model_shape(model);
        let mut indices = Vec::new();
        for dimension in 0..dimensions {
            let (base, grows_down) = (self.dice.within(-3..=5), self.dice.chance(50));
            let bounds = |span: &str| match (dimension, grows_down) {
                (1.., _) if base > 3 => Bounds::integers(1, 2),
                (_, true) => Bounds::integers(format!("{base} - {span}"), base),
                (_, false) => Bounds::integers(base, format!("{base} + {span}")),
            };
            indices.push(bounds(span).to_string());
            array.bounds.push(bounds(&kept));
        }
        array.ty = Type::Described(model);
        self.line(format!("  {}: array [{}] of {}; {kept}: integer;", array.name, indices.join(", "), element.name()));
        array.span = Some(kept);
    }

    /// The heading of a new procedure, which comes into scope.
    fn heading(&mut self, signature: usize) -> Heading {
        let name = self.fresh("p");
        self.procedures.push(Callee { name: name.clone(), signature });
        let (text, parameters) = self.spell_heading(&name, signature, true);
        Heading { name, text, parameters, result: self.signatures[signature].result }
    }

    /// The text of a heading, and its parameters. It has none unless they are `listed`.
    fn spell_heading(&mut self, name: &str, signature: usize, listed: bool) -> (String, Vec<Variable>) {
        let Signature { parameters, result, .. } = self.signatures[signature].clone();
        let (mut sections, mut variables) = (Vec::new(), Vec::new());
        for (Parameter { ty, by_reference }, name) in parameters.into_iter().zip(self.names()).filter(|_| listed) {
            let (mut variable, mode) = (Variable::new(name, ty), if by_reference { "var " } else { "" });
            sections.push(match ty {
                Type::Routine(inner) => self.spell_heading(name, inner, !self.signatures[inner].unlisted).0,
                Type::Described(model) => {
                    let (dimensions, element) = self.model_shape(model);
                    variable.bounds =
                        (0..dimensions).map(|_| Bounds::integers(self.fresh("low"), self.fresh("high"))).collect();
                    let indices: Vec<_> = variable.bounds.iter().map(|bounds| format!("{bounds}: integer")).collect();
                    format!("{mode}{name}: array [{}] of {}", indices.join("; "), element.name())
                }
                _ => format!("{mode}{name}: {}", ty.name()),
            });
            variables.push(variable);
        }
        let list = if sections.is_empty() { String::new() } else { format!("({})", sections.join("; ")) };
        let text = match result {
            Some(ty) => format!("function {name}{list}: {}", ty.name()),
            None => format!("procedure {name}{list}"),
        };
        (text, variables)
    }

    fn procedure(&mut self, heading: Heading, depth: usize) {
        self.line(format!("{};", heading.text));
        self.scoped(|writer| writer.procedure_block(heading, depth));
    }

    fn procedure_block(&mut self, Heading { name, parameters, result, .. }: Heading, depth: usize) {
        const SPAN: &str = "fuel mod 3";
        let (names, first_inner) = (unused(NAMES, &parameters), self.procedures.len());
        self.variables.extend(parameters);
        self.results.extend(result.map(|ty| Variable::new(&name, ty)));
        let locals = self.local_variables(names, SPAN);
        self.indented(|writer| writer.inner_procedures(depth));
        let body = |writer: &mut Self| {
            locals.iter().for_each(|local| writer.initialise(local, SPAN));
            if let Some(ty) = result {
                let value = writer.expression(ty, 0);
                writer.line(format!("{name} := {value};"));
            }
            let guarded = |writer: &mut Self| writer.procedure_body(first_inner);
            writer.enclosed("if fuel > 0 then begin fuel := fuel - 1;", guarded, "end;");
        };
        self.enclosed("begin", body, "end;");
    }

    /// Some statements, with a call of each procedure from number `first_inner` on.
    fn procedure_body(&mut self, first_inner: usize) {
        self.statement(0);
        for procedure in self.procedures.clone().into_iter().skip(first_inner) {
            self.call_statement(procedure);
        }
        self.statements(0);
    }

    fn inner_procedures(&mut self, depth: usize) {
        if depth == MAX_DEPTH || !self.dice.chance(50) {
            return;
        }
        let heading = |writer: &mut Self| {
            let signature = writer.dice.below(writer.signatures.len());
            writer.heading(signature)
        };
        let first = heading(self);
        if self.dice.chance(20) {
            self.line(format!("{}; forward;", first.text));
            let second = heading(self);
            self.procedure(second, MAX_DEPTH);
        }
        self.procedure(first, depth + 1);
    }
}
