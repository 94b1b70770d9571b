//! Statements.

use std::collections::HashSet;

use stackspec_spec::pascal::syntax::{
    Arm, Direction, ExpressionKind, ProcedureId, Statement, StatementKind, Type, TypeId, VariableKind,
};

use super::expressions::value_of;
use super::names::Meaning;
use super::{Parsed, Parser, unsupported};
use crate::Diagnostic;
use crate::lexer::Kind;
use crate::tokens::Descent;

/// The most values that one range of `case` labels may stand for.
const MAX_LABEL_RANGE: u64 = 256;

impl Parser<'_> {
    /// Statements up to a closing word, which is not taken.
    pub(super) fn sequence(&mut self, close: &str) -> Parsed<Statement> {
        let (position, statements) = (self.here(), self.separated(";", Self::statement)?);
        if !self.tokens.at(close) {
            let error = self.tokens.expected(format_args!("`;` or `{close}`"));
            return Err(if self.tokens.at("else") { error.with_help("no `;` may stand before `else`") } else { error });
        }
        Ok(Statement { kind: StatementKind::Sequence(statements), position })
    }

    fn statement(&mut self) -> Parsed<Statement> {
        self.tokens.begin_statement();
        Ok(Statement { position: self.here(), kind: self.nested(Self::statement_kind)? })
    }

    /// A keyword, and the statement after it.
    fn part(&mut self, keyword: &str) -> Parsed<Box<Statement>> {
        self.tokens.expect(keyword)?;
        self.statement().map(Box::new)
    }

    fn statement_kind(&mut self) -> Parsed<StatementKind> {
        if self.at_identifier() {
            self.simple_statement()
        } else if self.tokens.eat("begin") {
            let body = self.sequence("end")?;
            self.tokens.expect("end").map(|_| body.kind)
        } else if self.tokens.eat("if") {
            let (condition, consequent) = (self.expression_of(TypeId::BOOLEAN)?, self.part("then")?);
            let alternative = self.tokens.at("else").then(|| self.part("else")).transpose()?;
            Ok(StatementKind::If { condition, consequent, alternative })
        } else if self.tokens.eat("while") {
            Ok(StatementKind::While { condition: self.expression_of(TypeId::BOOLEAN)?, body: self.part("do")? })
        } else if self.tokens.eat("repeat") {
            let body = Box::new(self.sequence("until")?);
            self.tokens.expect("until")?;
            self.tokens.begin_statement();
            Ok(StatementKind::Repeat { body, condition: self.expression_of(TypeId::BOOLEAN)? })
        } else if self.tokens.eat("for") {
            self.for_statement()
        } else if self.tokens.eat("case") {
            self.case_statement()
        } else if self.tokens.eat("with") {
            self.with_statement()
        } else if self.tokens.at("goto") || self.tokens.peek().kind == Kind::Integer && self.tokens.is_ahead(1, ":") {
            Err(unsupported(self.tokens.peek(), "labels and `goto`"))
        } else {
            Ok(StatementKind::Sequence(Vec::new()))
        }
    }

    /// An assignment or a call.
    fn simple_statement(&mut self) -> Parsed<StatementKind> {
        let name = self.tokens.peek().clone();
        match (self.resolve(&name)?, self.callee(&name)) {
            (Meaning::Procedure(function), _) if self.tokens.is_ahead(1, ":=") => self.result_assignment(function),
            (Meaning::StandardProcedure(procedure), _) => {
                self.tokens.take();
                self.standard_procedure(procedure, &name)
            }
            (_, Some(callee)) => {
                self.tokens.take();
                match self.call(callee, &name)? {
                    (call, None) => Ok(StatementKind::Call(call)),
                    (_, Some(_)) => {
                        Err(name.error(format!("`{}` is a function, and its value must be used", name.text)))
                    }
                }
            }
            (_, None) => {
                let target = self.target()?;
                self.tokens.expect(":=")?;
                if let Type::DescriptorArray { .. } = self.program[target.ty] {
                    return Err(unsupported(&name, "assignments to a whole array with run-time bounds"));
                }
                Ok(StatementKind::Assign { value: self.expression_of(target.ty)?, target })
            }
        }
    }

    fn result_assignment(&mut self, function: ProcedureId) -> Parsed<StatementKind> {
        let name = self.tokens.take();
        self.tokens.expect(":=")?;
        let is_open = self.open.get(usize::from(self.program[function].depth) - 1) == Some(&function);
        match self.program[function].result {
            Some(ty) if is_open => Ok(StatementKind::Result { function, value: self.expression_of(ty)? }),
            Some(_) => Err(name.error(format!("the result of `{}` can be set only inside it", name.text))),
            None => Err(name.error(format!("`{}` is a procedure, and has no result", name.text))),
        }
    }

    fn for_statement(&mut self) -> Parsed<StatementKind> {
        let control = self.target()?;
        if !control.selectors.is_empty() || !self.program.is_ordinal(control.ty) {
            return Err(Diagnostic::new(control.position, "a `for` needs a whole variable of an ordinal type"));
        }
        self.tokens.expect(":=")?;
        let first = self.expression_of(control.ty)?;
        let direction = if self.tokens.eat("to") {
            Direction::Up
        } else if self.tokens.eat("downto") {
            Direction::Down
        } else {
            return Err(self.tokens.expected("`to` or `downto`"));
        };
        let last = self.expression_of(control.ty)?;
        self.controls.insert(control.variable);
        let body = self.part("do")?;
        self.controls.remove(&control.variable);
        Ok(StatementKind::For { control, first, direction, last, body })
    }

    fn case_statement(&mut self) -> Parsed<StatementKind> {
        let selector = self.expression()?;
        self.require_ordinal(&selector)?;
        self.tokens.expect("of")?;
        let (mut arms, mut seen) = (Vec::new(), HashSet::new());
        while arms.is_empty() || !["end", "else", "otherwise"].iter().any(|word| self.tokens.at(word)) {
            let labels = self.list(|parser| parser.case_labels(selector.ty, &mut seen))?.concat();
            arms.push(Arm { labels, body: *self.part(":")? });
            if !self.tokens.eat(";") {
                break;
            }
        }
        let has_rest = self.tokens.eat("else") || self.tokens.eat("otherwise");
        let otherwise = has_rest.then(|| self.sequence("end").map(Box::new)).transpose()?;
        if !self.tokens.eat("end") {
            return Err(self.tokens.expected("`;` or `end`"));
        }
        Ok(StatementKind::Case { selector, arms, otherwise })
    }

    /// One label, or a range of them.
    fn case_labels(&mut self, ty: TypeId, seen: &mut HashSet<i64>) -> Parsed<Vec<i64>> {
        let at = self.here();
        let label = |parser: &mut Self| {
            let constant = parser.constant()?;
            match parser.coerce(constant, parser.program.host(ty))?.kind {
                ExpressionKind::Ordinal(number) => Ok(number),
                _ => unreachable!("a constant of an ordinal type is a number"),
            }
        };
        let low: i64 = label(self)?;
        let high = if self.tokens.eat("..") { label(self)? } else { low };
        if high < low || high.abs_diff(low) >= MAX_LABEL_RANGE {
            return Err(Diagnostic::new(at, format!("a range of labels must hold from 1 to {MAX_LABEL_RANGE} values")));
        }
        if !(low..=high).all(|value| seen.insert(value)) {
            return Err(Diagnostic::new(at, "this label occurs twice in the `case`"));
        }
        Ok((low..=high).collect())
    }

    /// `with a, b do s` is `with a do with b do s`.
    fn with_statement(&mut self) -> Parsed<StatementKind> {
        let record = self.place()?;
        if !matches!(self.program[record.ty], Type::Record(_)) {
            return Err(self.mismatch("a record", &value_of(record)));
        }
        let alias = self.new_local("with", record.position, record.ty, VariableKind::Reference)?;
        self.withs.push(alias);
        let body = match self.tokens.eat(",") {
            true => Box::new(Statement { position: self.here(), kind: self.nested(Self::with_statement)? }),
            false => self.part("do")?,
        };
        self.withs.pop();
        Ok(StatementKind::With { alias, record, body })
    }
}
