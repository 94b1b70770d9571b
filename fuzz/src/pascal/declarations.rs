//! The program's blocks, and the statements that give each variable its first value.

use super::types::{NODE, Signature, Structure, Type};
use super::{Variable, Writer};

/// How deeply procedures nest.
const MAX_DEPTH: usize = 5;

/// The control variables that each block declares, one of each type for each level of nested statements.
const COUNTERS: &str = "i0, i1, i2: integer; h0, h1, h2: char; k0, k1, k2: colour; b0, b1, b2: boolean;";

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
        self.type_part();
        // With a variable of each type that nothing shadows, there is always one to pass.
        let types = self.scalar_types().into_iter().chain((0..self.structures.len()).map(Type::Structure));
        let mut globals: Vec<_> = types.map(|ty| Variable::new(self.fresh("g"), ty)).collect();
        self.line("var fuel: integer;");
        globals.iter().for_each(|global| self.line(format!("  {}: {};", global.name, global.ty.name())));
        self.variables.extend(globals.clone());
        self.line("function two: integer; begin two := 2 end;");
        (0..self.structures.len()).for_each(|structure| self.filler(structure));
        globals.extend(self.local_variables(self.names_besides(&[]), "two"));
        // With a procedure of each signature, likewise.
        for number in 0..2 + self.dice.below(4) {
            let signature = self.signature();
            self.signatures.push(signature);
            let heading = self.heading(number);
            self.procedure(heading, 1);
        }
        let body = |writer: &mut Self| {
            let fuel = writer.dice.within(5..=40);
            writer.line(format!("fuel := {fuel};"));
            globals.iter().for_each(|global| writer.initialise(global, "two"));
            for procedure in writer.procedures.clone().into_iter().rev() {
                writer.call_statement(procedure);
                writer.statement(0);
            }
            globals.iter().for_each(|global| writer.show(global.ty));
        };
        self.block("begin", body, "end.");
    }

    fn names_besides(&self, parameters: &[Variable]) -> Vec<&'static str> {
        super::NAMES.into_iter().filter(|name| parameters.iter().all(|parameter| parameter.name != *name)).collect()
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
        let (dimensions, element) = self.shape(model).expect("a model has a shape");
        let mut indices = Vec::new();
        for dimension in 0..dimensions {
            let (base, grows_down) = (self.dice.within(-3..=5), self.dice.chance(50));
            let bounds = |span: &str| match (dimension, grows_down) {
                (1.., _) if base > 3 => ("1".into(), "2".into()),
                (_, true) => (format!("{base} - {span}"), format!("{base}")),
                (_, false) => (format!("{base}"), format!("{base} + {span}")),
            };
            let (low, high) = bounds(span);
            indices.push(format!("{low}..{high}"));
            array.bounds.push(bounds(&kept));
        }
        array.ty = Type::Described(model);
        self.line(format!("  {}: array [{}] of {}; {kept}: integer;", array.name, indices.join(", "), element.name()));
    }

    fn initialise(&mut self, variable: &Variable, span: &str) {
        let seed = self.dice.within(0..=9).to_string();
        let Type::Described(model) = variable.ty else {
            return self.line(self.fill(&variable.name, variable.ty, &seed));
        };
        let (low, high) = &variable.bounds[0];
        let kept = [low, high].into_iter().find_map(|bound| bound.find("span").map(|start| &bound[start..]));
        self.line(format!("{} := {span};", kept.expect("the first dimension depends on the span")));
        let ranges = variable.bounds.iter().map(|(low, high)| (Type::Integer, low.clone(), high.clone()));
        let (_, element) = self.shape(model).expect("a model has a shape");
        self.line(self.fill_array(&variable.name, ranges, element, &seed));
    }

    /// A statement that gives `place` a value which depends on the integer `seed`.
    pub(super) fn fill(&self, place: &str, ty: Type, seed: &str) -> String {
        let value = match ty {
            Type::Integer => seed.into(),
            Type::Boolean => format!("odd({seed})"),
            Type::Char => format!("chr(ord('A') + abs({seed}) mod 26)"),
            Type::Real => format!("({seed}) / 4"),
            Type::Colour => "green".into(),
            Type::Digit => format!("abs({seed}) mod 10"),
            Type::Set => format!("[1, abs({seed}) mod 64]"),
            Type::Link => return format!("begin new({place}); {place}^.x := {seed}; {place}^.next := {place} end;"),
            _ => return format!("fill{}({place}, {seed});", ty.name()),
        };
        format!("{place} := {value};")
    }

    fn fill_array(
        &self,
        array: &str,
        ranges: impl Iterator<Item = (Type, String, String)>,
        element: Type,
        seed: &str,
    ) -> String {
        let (mut loops, mut subscripts, mut seed) = (String::new(), Vec::new(), seed.to_owned());
        for (level, (ty, low, high)) in ranges.enumerate() {
            let control = counter(ty, level);
            loops += &format!("for {control} := {low} to {high} do ");
            seed = format!("({seed}) mod 20 * 3 + ord({control})");
            subscripts.push(control);
        }
        loops + &self.fill(&format!("{array}[{}]", subscripts.join(", ")), element, &seed)
    }

    /// The procedure that fills a structure.
    fn filler(&mut self, number: usize) {
        let statements = match &self.structures[number] {
            Structure::Array(indices, element) => {
                self.fill_array("v", indices.iter().map(|index| index.range()), *element, "n")
            }
            Structure::Record(fields) => {
                let fill = |(at, (name, ty)): (usize, &(&str, Type))| {
                    self.fill(&format!("v.{name}"), *ty, &format!("n + {at}"))
                };
                fields.iter().enumerate().map(fill).collect::<Vec<_>>().join(" ")
            }
        };
        let counters = if number == NODE { String::new() } else { format!("var {COUNTERS} ") };
        self.line(format!("procedure fillt{number}(var v: t{number}; n: integer); {counters}begin {statements} end;"));
    }

    /// The heading of a new procedure, which comes into scope.
    fn heading(&mut self, signature: usize) -> Heading {
        let name = self.fresh("p");
        self.procedures.push((name.clone(), signature));
        let (text, parameters) = self.spell_heading(&name, signature, true);
        Heading { name, text, parameters, result: self.signatures[signature].result }
    }

    fn spell_heading(&mut self, name: &str, signature: usize, listed: bool) -> (String, Vec<Variable>) {
        let Signature { parameters, result, .. } = self.signatures[signature].clone();
        let (mut sections, mut variables) = (Vec::new(), Vec::new());
        for ((ty, by_reference), name) in parameters.into_iter().zip(self.names()).filter(|_| listed) {
            let (mut variable, mode) = (Variable::new(name, ty), if by_reference { "var " } else { "" });
            sections.push(match ty {
                Type::Routine(inner) => self.spell_heading(name, inner, !self.signatures[inner].unlisted).0,
                Type::Described(model) => {
                    let (dimensions, element) = self.shape(model).expect("a model has a shape");
                    variable.bounds = (0..dimensions).map(|_| (self.fresh("low"), self.fresh("high"))).collect();
                    let indices: Vec<_> =
                        variable.bounds.iter().map(|(low, high)| format!("{low}..{high}: integer")).collect();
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

    fn procedure(&mut self, Heading { name, text, parameters, result }: Heading, depth: usize) {
        const SPAN: &str = "fuel mod 3";
        let outside = (self.variables.len(), self.procedures.len(), self.functions.len());
        self.line(format!("{text};"));
        let names = self.names_besides(&parameters);
        self.variables.extend(parameters);
        self.functions.extend(result.map(|ty| (name.clone(), ty)));
        let locals = self.local_variables(names, SPAN);
        self.indented(|writer| writer.inner_procedures(depth));
        let body = |writer: &mut Self| {
            locals.iter().for_each(|local| writer.initialise(local, SPAN));
            if let Some(ty) = result {
                let value = writer.expression(ty, 0);
                writer.line(format!("{name} := {value};"));
            }
            writer.block("if fuel > 0 then begin fuel := fuel - 1;", |writer| writer.procedure_body(outside.1), "end;");
        };
        self.block("begin", body, "end;");
        self.variables.truncate(outside.0);
        self.procedures.truncate(outside.1);
        self.functions.truncate(outside.2);
    }

    /// Some statements, with a call of each procedure from number `first_inner` on.
    fn procedure_body(&mut self, first_inner: usize) {
        self.statement(0);
        for procedure in self.procedures.split_at(first_inner).1.to_vec() {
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
