//! The context conditions: every name is declared once in its scope, and is used as what it is.

use std::cell::Cell;
use std::collections::HashMap;

use stackspec_spec::pspp::{Block, Command, Condition, Expression, Name, Procedure, Program};

use super::Arity;
use crate::Diagnostic;

/// How many scopes may lie between the uses of names and their declarations, in all. Each costs an instruction, so a
/// small, deeply nested program could otherwise compile to gigabytes.
const MAX_LINKS: usize = 1_000_000;

/// What a declaration makes of a name.
#[derive(Clone, Copy)]
pub(super) enum Meaning<'p> {
    Constant(i64),
    /// A parameter or variable, by its place among those of its scope: parameters first, in the order of the text.
    Variable(usize),
    Procedure(&'p Procedure),
}

/// The names that one block and its parameter list declare.
pub(super) type Scope<'p> = HashMap<&'p str, Meaning<'p>>;

/// The scopes of a correct program.
pub(super) struct Scopes<'p> {
    pub in_out: Scope<'p>,
    /// By the number of the block.
    pub blocks: HashMap<u32, Scope<'p>>,
}

type Checked<T = ()> = Result<T, Diagnostic>;

pub(super) fn check(program: &Program, arity: Arity) -> Checked<Scopes<'_>> {
    let in_out = scope(program.in_out.iter().zip((0..).map(Meaning::Variable)))?;
    let mut checker = Checker { open: vec![in_out.clone()], closed: HashMap::new(), links: Cell::new(0), arity };
    checker.block(&program.block, Vec::new())?;
    Ok(Scopes { in_out, blocks: checker.closed })
}

fn scope<'p>(declarations: impl Iterator<Item = (&'p Name, Meaning<'p>)>) -> Checked<Scope<'p>> {
    let mut declarations: Vec<_> = declarations.collect();
    // The later of two declarations is the one to blame.
    declarations.sort_by_key(|(name, _)| name.at);
    let mut scope = Scope::new();
    for (name, meaning) in declarations {
        if scope.insert(&name.text, meaning).is_some() {
            return Err(error(name, "is declared twice in one scope"));
        }
    }
    Ok(scope)
}

fn error(name: &Name, complaint: &str) -> Diagnostic {
    let message = format!("`{:.60}` {complaint}", name.text);
    Diagnostic { length: name.text.chars().count(), ..Diagnostic::new(name.at, message) }
}

fn misused(name: &Name, meaning: Meaning, wanted: &str) -> Diagnostic {
    let kind = match meaning {
        Meaning::Constant(_) => "a constant",
        Meaning::Variable(_) => "a variable",
        Meaning::Procedure(_) => "a procedure",
    };
    error(name, &format!("is {kind}, but {wanted} is needed here"))
}

struct Checker<'p> {
    /// The scopes around the place that is being checked, the innermost last.
    open: Vec<Scope<'p>>,
    closed: HashMap<u32, Scope<'p>>,
    links: Cell<usize>,
    arity: Arity,
}

impl<'p> Checker<'p> {
    fn block(&mut self, block: &'p Block, parameters: Vec<&'p Name>) -> Checked {
        let variables = parameters.into_iter().chain(&block.variables).zip((0..).map(Meaning::Variable));
        let constants = block.constants.iter().map(|(name, value)| (name, Meaning::Constant(*value)));
        let procedures = block.procedures.iter().map(|procedure| (&procedure.name, Meaning::Procedure(procedure)));
        self.open.push(scope(variables.chain(constants).chain(procedures))?);
        for procedure in &block.procedures {
            self.block(&procedure.block, procedure.values.iter().chain(&procedure.variables).collect())?;
        }
        self.command(&block.body)?;
        self.closed.extend(self.open.pop().map(|scope| (block.number, scope)));
        Ok(())
    }

    fn command(&self, command: &Command) -> Checked {
        match command {
            Command::Assign(name, value) => self.variable(name).and_then(|()| self.expression(value)),
            Command::Call(name, values, variables) => self.call(name, values, variables),
            Command::Sequence(commands) => commands.iter().try_for_each(|command| self.command(command)),
            Command::If { condition, then, otherwise, .. } => {
                self.condition(condition)?;
                self.command(then)?;
                otherwise.iter().try_for_each(|command| self.command(command))
            }
            Command::While { condition, body, .. } => self.condition(condition).and_then(|()| self.command(body)),
        }
    }

    fn call(&self, name: &Name, values: &[Expression], variables: &[Name]) -> Checked {
        let (p, q) = match self.meaning(name)? {
            Meaning::Procedure(procedure) => (procedure.values.len(), procedure.variables.len()),
            other => return Err(misused(name, other, "a procedure")),
        };
        let given = (values.len(), variables.len());
        if self.arity == Arity::Checked && given != (p, q) {
            let complaint = format!("takes {p} value and {q} var arguments, but is given {} and {}", given.0, given.1);
            return Err(error(name, &complaint).with_help("a semicolon parts the two kinds: `P(1, 2; V, W)`"));
        }
        values.iter().try_for_each(|value| self.expression(value))?;
        variables.iter().try_for_each(|name| self.variable(name))
    }

    fn condition(&self, condition: &Condition) -> Checked {
        match condition {
            Condition::Comparison(_, _, left, right) => self.expression(left).and_then(|()| self.expression(right)),
            Condition::Not(_, operand) => self.condition(operand),
            Condition::Logic(_, _, left, right) => self.condition(left).and_then(|()| self.condition(right)),
        }
    }

    fn expression(&self, expression: &Expression) -> Checked {
        match expression {
            Expression::Numeral(..) => Ok(()),
            Expression::Identifier(name) => match self.meaning(name)? {
                Meaning::Constant(_) | Meaning::Variable(_) => Ok(()),
                procedure => Err(misused(name, procedure, "a value")),
            },
            Expression::Negation(_, operand) => self.expression(operand),
            Expression::Arithmetic(_, _, left, right) => self.expression(left).and_then(|()| self.expression(right)),
        }
    }

    fn variable(&self, name: &Name) -> Checked {
        match self.meaning(name)? {
            Meaning::Variable(_) => Ok(()),
            other => Err(misused(name, other, "a variable")),
        }
    }

    fn meaning(&self, name: &Name) -> Checked<Meaning<'p>> {
        let found =
            self.open.iter().rev().enumerate().find_map(|(links, scope)| Some((links, *scope.get(&*name.text)?)));
        let (links, meaning) = found.ok_or_else(|| {
            error(name, "is not declared").suggesting(&name.text, self.open.iter().flat_map(Scope::keys).copied())
        })?;
        self.links.set(self.links.get() + links);
        if self.links.get() > MAX_LINKS {
            return Err(error(name, &format!("takes the program past the limit of {MAX_LINKS} static links in all")));
        }
        Ok(meaning)
    }
}
