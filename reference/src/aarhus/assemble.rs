//! Lays a program out as the paper's one-pass compiler did: a name that is not known yet gets the long form.

use stackspec_spec::aarhus::{Aarhus, Form, Level, Procedure, Program, Segment, Values, Word};
use stackspec_spec::{Choices, Position, Site};

use super::operands::{self, LEXICON, Name, Parsed, Written};
use crate::assembly::{Labels, Line, lines};
use crate::lexer::{Kind, Token};
use crate::tokens::{Descent, Tokens};
use crate::{Assembled, Diagnostic};

/// The name of the procedure that code before any `.proc` line belongs to.
pub(crate) const MAIN: &str = "MAIN";

const DIRECTIVES: [&str; 4] = [".proc", ".const", ".value", ".even"];

pub(super) fn assemble(text: &str, choices: &Choices) -> Parsed<Assembled<Aarhus>> {
    let mut lines = lines(text, &LEXICON).collect::<Parsed<Vec<_>>>()?;
    let mut assembler = Assembler::new(&lines)?;
    let mut rest = &mut lines[..];
    while let Some((line, after)) = rest.split_first_mut() {
        assembler.line(line, after)?;
        line.finish()?;
        rest = after;
    }
    assembler.finish(choices)
}

/// The error for an instruction that lies past the end of its segment.
pub(crate) fn too_long(position: Position) -> Diagnostic {
    Diagnostic::new(position, format!("the code does not fit a segment of {} bytes", Segment::MAX_BYTES))
}

/// A procedure, with what is known of its text.
struct Unit {
    procedure: Procedure,
    heading: Position,
    labels: Labels,
}

struct Assembler<'a> {
    /// The place of each procedure among the `units`. Every one is known from the start.
    names: Labels,
    units: Vec<Unit>,
    constants: Vec<Word>,
    positions: Vec<(Site, Position)>,
    /// The arguments to fill in, each with its unit and the address of its instruction.
    open: Vec<(usize, i64, Name<'a>)>,
}

impl<'a> Assembler<'a> {
    fn new(lines: &[Line<'a>]) -> Parsed<Self> {
        let (mut names, mut units) = (Labels::of("procedure"), Vec::new());
        let first = lines.iter().find(|line| !line.tokens.at(".const"));
        if !first.is_some_and(|line| line.tokens.at(".proc")) {
            let position = first.map_or(Position { line: 1, column: 1 }, |line| line.tokens.peek().position);
            names.define(&Token { kind: Kind::Word, text: MAIN.into(), position, length: 0 }, 0)?;
            let procedure = Procedure::new(MAIN, Level::MAIN, 0);
            units.push(Unit { procedure, heading: position, labels: Labels::default() });
        }
        let headings = lines.iter().filter(|line| line.tokens.at(".proc")).map(|line| line.tokens.ahead(1));
        for (index, name) in (units.len() as i64..).zip(headings).filter(|(_, name)| name.kind == Kind::Word) {
            names.define(name, index)?;
        }
        Ok(Assembler { names, units, constants: Vec::new(), positions: Vec::new(), open: Vec::new() })
    }

    fn unit(&mut self) -> &mut Unit {
        self.units.last_mut().expect("only constants precede the first procedure")
    }

    fn line(&mut self, line: &mut Line<'a>, after: &[Line]) -> Parsed<()> {
        let start = line.tokens.peek().clone();
        if start.text.starts_with('.') && !line.tokens.at(".even") {
            return match line.labels.first().or(line.stated.as_ref().map(|(_, token)| token)) {
                Some(token) => Err(token.error("a label or an address belongs before an instruction")),
                None => self.directive(&mut line.tokens),
            };
        }
        let unit = self.unit();
        let end = unit.procedure.code.end();
        line.labels.iter().try_for_each(|label| unit.labels.define(label, end))?;
        let address = if line.tokens.at_end() {
            end
        } else if line.tokens.eat(".even") {
            unit.procedure.code.align();
            end
        } else {
            self.instruction(operands::instruction(line)?, next_stated(after))?
        };
        line.check_address(address)?;
        self.note_positions(end, &start)
    }

    fn directive(&mut self, tokens: &mut Tokens) -> Parsed<()> {
        let start = tokens.peek().clone();
        if tokens.eat(".proc") {
            let procedure = operands::heading(tokens)?;
            self.units.push(Unit { procedure, heading: start.position, labels: Labels::default() });
        } else if tokens.eat(".const") {
            self.constants.extend(tokens.list(operands::word)?);
        } else if tokens.eat(".value") {
            let procedure = &mut self.unit().procedure;
            if !procedure.values.words.is_empty() {
                return Err(start.error("a procedure has only one value segment"));
            }
            if !operands::key(tokens, "at")? {
                return Err(tokens.expected("`at=`"));
            }
            let start = tokens.integer("the ON of the first value", 0..=u16::MAX)?;
            procedure.values = Values { start, words: tokens.list(operands::word)? };
        } else {
            let error = start.error(format!("unknown directive `{:.60}`", start.text));
            return Err(error.suggesting(&start.text, DIRECTIVES));
        }
        Ok(())
    }

    /// Appends an instruction, and gives its address.
    fn instruction(&mut self, written: Written<'a>, next_stated: Option<i64>) -> Parsed<i64> {
        let Written { mut instruction, mut form, mut name } = written;
        let here = self.unit().procedure.code.end();
        let known = match &name {
            Some(Name::Procedure(name)) => Some((Program::descriptor(self.names.resolve(name)? as usize), name)),
            Some(Name::Label(name)) => self.unit().labels.get(&name.text).map(|target| (target - here, name)),
            Some(Name::Distance(..) | Name::Qualified(_)) | None => None,
        };
        if let Some((value, token)) = known {
            let value = i16::try_from(value).map_err(|_| token.error("this argument does not fit two bytes"))?;
            (instruction, name) = (instruction.map(|_| value), None);
        }
        if name.is_some() || next_stated == Some(here + 4 - here % 2) {
            form = Form::Long;
        }
        let address = self.unit().procedure.code.push(instruction, form);
        self.open.extend(name.map(|name| (self.units.len() - 1, address, name)));
        Ok(address)
    }

    /// Notes that the instructions from address `from` on, a `NOOP` of ours among them, come from the line at `start`.
    fn note_positions(&mut self, from: i64, start: &Token) -> Parsed<()> {
        let segment = Program::descriptor(self.units.len() - 1);
        let code = &self.units[self.units.len() - 1].procedure.code;
        if code.end() > Segment::MAX_BYTES {
            return Err(too_long(start.position));
        }
        let added = std::iter::successors(code.at(from), |placed| code.at(placed.next));
        self.positions.extend(added.map(|placed| (Site { segment, address: placed.address }, start.position)));
        Ok(())
    }

    fn resolve(&self, unit: usize, address: i64, name: &Name) -> Parsed<i64> {
        let labels = &self.units[unit].labels;
        match name {
            Name::Procedure(_) => unreachable!("every procedure is known from the start"),
            Name::Label(label) => Ok(labels.resolve(label)? - address),
            Name::Distance(to, from) => Ok(labels.resolve(to)? - labels.resolve(from)?),
            Name::Qualified(token) => {
                let parts = token.text.split_once('.').filter(|(name, label)| !name.is_empty() && !label.is_empty());
                let parts = parts.ok_or_else(|| token.error("name the label with its procedure: `MAIN.label`"))?;
                let part = |text: &str| Token { text: text.to_owned().into(), ..token.clone() };
                self.units[self.names.resolve(&part(parts.0))? as usize].labels.resolve(&part(parts.1))
            }
        }
    }

    fn finish(mut self, choices: &Choices) -> Parsed<Assembled<Aarhus>> {
        for (unit, address, name) in std::mem::take(&mut self.open) {
            let argument = i16::try_from(self.resolve(unit, address, &name)?).expect("a segment has 15-bit addresses");
            self.units[unit].procedure.code.patch(address, argument);
        }
        let (mut procedures, mut headings, mut labels) = (Vec::new(), Vec::new(), Vec::new());
        for (index, unit) in self.units.into_iter().enumerate() {
            labels.extend(unit.labels.into_sites(|address| Site { segment: Program::descriptor(index), address }));
            procedures.push(unit.procedure);
            headings.push(unit.heading);
        }
        let program = Program::new(procedures, self.constants)
            .map_err(|unfit| Diagnostic::new(headings[unfit.procedure], unfit.reason))?;
        program.check_room(choices.store_size).map_err(|unfit| Diagnostic::new(headings[0], unfit.reason))?;
        Ok(Assembled { program, positions: self.positions, labels })
    }
}

/// The address that the procedure's next instruction states.
fn next_stated(lines: &[Line]) -> Option<i64> {
    let next = lines.iter().find(|line| line.stated.is_some() || !line.tokens.at_end())?;
    next.stated.as_ref().map(|(address, _)| *address)
}
