//! Statements. `level` counts the statements around one in its block.

use super::declarations::counter;
use super::types::{Structure, Type, WORD};
use super::{Callee, Variable, Writer};
use crate::writing::{Writes, bracketed};

/// The level at which statements stop nesting.
const MAX_LEVEL: usize = 3;

/// How deeply expressions nest.
const DEPTH: usize = 3;

impl Writer<'_, '_> {
    pub(super) fn statements(&mut self, level: usize) {
        for _ in 0..1 + self.dice.below(3 - level.min(1)) {
            self.statement(level);
        }
    }

    pub(super) fn statement(&mut self, level: usize) {
        match self.dice.below(if level < MAX_LEVEL { 22 } else { 14 }) {
            0..=3 => {
                let ty = self.any_type();
                self.show(ty);
            }
            4..=8 => self.assignment(),
            9..=11 => {
                let callee = self.near(&self.callees(|_| true));
                self.call_statement(callee);
            }
            12 => self.rare_statement(),
            13 => self.read(),
            14 | 15 => self.conditional(level),
            16 | 17 => self.for_loop(level),
            18 => self.repetition(level),
            19 => self.case(level),
            _ => self.with(level),
        }
    }

    /// `head begin ... end`, and `tail`.
    fn compound(&mut self, head: &str, level: usize, tail: &str) {
        self.enclosed(format!("{head} begin"), |writer| writer.statements(level + 1), format!("end{tail}"));
    }

    fn assignment(&mut self) {
        let ty = self.any_type();
        let line = format!("{} := {};", self.target(ty, DEPTH), self.tame(ty, DEPTH));
        self.line(line);
    }

    pub(super) fn call_statement(&mut self, callee: Callee) {
        let result = self.signatures[callee.signature].result;
        let call = self.call(callee, DEPTH - 1);
        let line = result.map_or(format!("{call};"), |ty| format!("writeln({});", self.printable(&call, ty)));
        self.line(line);
    }

    /// Prints a value of this type, or of a part of it.
    pub(super) fn show(&mut self, ty: Type) {
        if let Type::Structure(number) | Type::Described(number) = ty
            && ty != Type::Structure(WORD)
        {
            let part = match &self.structures[number] {
                Structure::Array(_, element) => *element,
                Structure::Record(fields) => self.dice.pick(fields).1,
            };
            return self.show(part);
        }
        let value = self.expression(ty, DEPTH - 1);
        let line = format!("writeln({});", self.printable(&value, ty));
        self.line(line);
    }

    /// An argument of `write` that shows a value.
    fn printable(&mut self, value: &str, ty: Type) -> String {
        let item = match ty {
            Type::Colour => format!("ord({value})"),
            Type::Set => format!("{} in {value}", self.natural("64", 0)),
            Type::Link => format!("{value} = {}", self.place(ty, 0)),
            Type::Real if !self.features.real_transfer => format!("round({value} * 4)"),
            Type::Real if self.dice.chance(50) => {
                return format!("{value}:{}:{}", self.natural("12", 0), self.natural("5", 0));
            }
            _ => value.into(),
        };
        if self.dice.chance(30) { format!("{item}:{} - 2", self.natural("16", 1)) } else { item }
    }

    fn rare_statement(&mut self) {
        let line = match self.dice.below(4) {
            0 if !self.results.is_empty() => {
                let Variable { name, ty, .. } = self.dice.pick(&self.results);
                format!("{name} := {};", self.tame(ty, DEPTH))
            }
            1 if self.features.heap => {
                let link = self.target(Type::Link, 0);
                // `fill` evaluates the access several times, so it must not lead through what `new` replaces.
                if link.contains('^') || link == "next" {
                    format!("{link} := {link}^.next;")
                } else {
                    self.fill(&link, Type::Link, "fuel")
                }
            }
            2 if self.features.heap => {
                "new(spare); spare^.x := fuel; write(spare^.x); dispose(spare); spare := nil; writeln;".into()
            }
            2 => "writeln;".into(),
            _ => format!("write({}:5, eol, '':2);", self.expression(Type::Structure(WORD), 1)),
        };
        self.line(line);
    }

    fn read(&mut self) {
        let number = if self.features.real_transfer { Type::Real } else { Type::Integer };
        let (procedure, count) = self.dice.pick(&[("read", 1), ("read", 1), ("read", 2), ("readln", 1), ("readln", 0)]);
        let target = |_| {
            let ty = self.dice.pick(&[Type::Integer, Type::Char, number]);
            self.target(ty, 1)
        };
        let targets = bracketed("(", (0..count).map(target), ")");
        self.line(format!("{procedure}{targets};"));
    }

    fn conditional(&mut self, level: usize) {
        let head = format!("if {} then", self.expression(Type::Boolean, DEPTH));
        if self.dice.chance(50) {
            self.compound(&head, level, "");
            self.compound("else", level, ";");
        } else {
            self.compound(&head, level, ";");
        }
    }

    fn for_loop(&mut self, level: usize) {
        let ty =
            self.dice.pick(&[Type::Integer, Type::Integer, Type::Integer, Type::Char, Type::Colour, Type::Boolean]);
        let at_maxint = ty == Type::Integer && self.dice.chance(8);
        let (low, high) = match ty {
            Type::Integer if at_maxint => {
                let high = self.dice.pick(&["maxint", "-maxint"]);
                (format!("{high} - 1"), high.into())
            }
            Type::Integer => (self.natural("3", 1), self.natural("4", 2)),
            Type::Char => ("'B'".into(), format!("chr(ord('A') + {})", self.natural("4", 1))),
            _ => (self.expression(ty, 1), self.expression(ty, 1)),
        };
        let range = if self.dice.chance(40) { format!("{high} downto {low}") } else { format!("{low} to {high}") };
        let control = counter(ty, level);
        self.scoped(|writer| {
            // Arithmetic on a control variable near `maxint` would overflow.
            writer.variables.extend((!at_maxint).then(|| Variable { writable: false, ..Variable::new(&control, ty) }));
            writer.compound(&format!("for {control} := {range} do"), level, ";");
        });
    }

    /// A `while` or a `repeat` of at most three rounds.
    fn repetition(&mut self, level: usize) {
        let (rounds, condition) = (counter(Type::Integer, level), self.expression(Type::Boolean, 2));
        let (open, close) = match self.dice.chance(50) {
            true => (format!("while ({rounds} < 1) or {condition} and ({rounds} < 3) do begin"), "end;".into()),
            false => ("repeat".into(), format!("until {condition} or ({rounds} >= 3);")),
        };
        self.enclosed(
            format!("{rounds} := 0; {open} {rounds} := {rounds} + 1;"),
            |writer| writer.statements(level + 1),
            close,
        );
    }

    fn case(&mut self, level: usize) {
        let (selector, arms): (_, &[&str]) = match self.dice.below(6) {
            0 => (self.expression(Type::Colour, 2), &["blue, red", "green"]),
            1 => (self.expression(Type::Boolean, 2), &["true", "false"]),
            2 => (format!("{} * 2 - 3", self.natural("4", 2)), &["1", "-3, 3", "-1"]),
            3 => (format!("{} * 900", self.natural("3", 2)), &["900", "0, 1800"]),
            4 if self.dice.chance(8) => (self.natural("5", 2), &["1", "3"]),
            4 => (format!("chr(ord('A') + {})", self.natural("5", 2)), &["'B'..'D'", "'E', 'A'"]),
            _ => (self.expression(Type::Digit, 2), &["0..3", "-1, 7", "else"]),
        };
        let arm = |writer: &mut Self, labels: &str| {
            writer.compound(&if labels == "else" { labels.into() } else { format!("{labels}:") }, level, ";");
        };
        self.enclosed(
            format!("case {selector} of"),
            |writer| arms.iter().for_each(|labels| arm(writer, labels)),
            "end;",
        );
    }

    fn with(&mut self, level: usize) {
        self.scoped(|writer| {
            let records: Vec<_> = (0..writer.dice.pick(&[1, 1, 2])).map(|_| writer.open_record()).collect();
            writer.compound(&format!("with {} do", records.join(", ")), level, ";");
        });
    }

    /// An access to some record, whose fields come into scope.
    fn open_record(&mut self) -> String {
        let records = self.structures.iter().enumerate().filter_map(|(number, structure)| match structure {
            Structure::Record(fields) => Some((number, fields.clone())),
            Structure::Array(..) => None,
        });
        let (record, fields) = self.dice.choose(records).expect("a node is a record");
        let access = self.target(Type::Structure(record), 2);
        self.variables.extend(fields.into_iter().map(|(name, ty)| Variable::new(name, ty)));
        access
    }
}
