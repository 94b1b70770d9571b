//! Code whose places are still labels.

use std::ops::RangeInclusive;

use stackspec_conformance::Trial;
use stackspec_spec::aarhus::{Aarhus, Form, Instruction, Level, Procedure, Program, Word};

use crate::{Dice, Scope};

/// What a cell of ADST, or an argument of two bytes, holds.
pub(super) const SHORT: RangeInclusive<i64> = i16::MIN as i64..=i16::MAX as i64;

/// An argument. Labels are numbers, and are shared by all procedures.
#[derive(Clone, Copy)]
pub(super) enum Argument {
    Number(i16),
    /// A number in the long form.
    Long(i16),
    /// The displacement to a label.
    To(usize),
    /// A label's address.
    At(usize),
    /// The first label's address, less the second's.
    Distance(usize, usize),
}

pub(super) type Op = Instruction<Argument>;

#[derive(Clone, Copy)]
pub(super) enum Line {
    Label(usize),
    Op(Op),
}

pub(super) fn ln(n: i64) -> Op {
    Instruction::Ln(Argument::Number(n as i16))
}

pub(super) fn descriptor(index: usize) -> Argument {
    Argument::Number(Program::descriptor(index) as i16)
}

/// The level with this number, or the nearest that there is.
pub(super) fn level(number: i64) -> Level {
    Level::new(number.max(0)).unwrap_or(Level::MAX)
}

/// Gives each procedure its code. A label that is never placed is at address 0.
pub(super) fn place(drafts: Vec<(Procedure, Vec<Line>)>, labels: usize, constants: Vec<Word>) -> Program {
    let (mut addresses, mut open, mut procedures) = (vec![None; labels], Vec::new(), Vec::new());
    for (mut procedure, lines) in drafts {
        for line in lines {
            let here = procedure.code.end();
            let op = match line {
                Line::Label(label) => {
                    addresses[label] = Some(here);
                    continue;
                }
                Line::Op(op) => op,
            };
            let mut later = None;
            let instruction = op.map(|argument| {
                let known = match argument {
                    Argument::Number(n) => Some(n),
                    Argument::To(label) => addresses[label].map(|target| (target - here) as i16),
                    Argument::Long(_) | Argument::At(_) | Argument::Distance(..) => None,
                };
                later = known.is_none().then_some(argument);
                known.unwrap_or(0)
            });
            let address = procedure.code.push(instruction, if later.is_some() { Form::Long } else { Form::Short });
            open.extend(later.map(|argument| (procedures.len(), address, argument)));
        }
        procedures.push(procedure);
    }
    let at = |label: usize| addresses[label].unwrap_or(0);
    for (index, address, argument) in open {
        let number = match argument {
            Argument::Number(n) | Argument::Long(n) => n.into(),
            Argument::To(label) => at(label) - address,
            Argument::At(label) => at(label),
            Argument::Distance(to, from) => at(to) - at(from),
        };
        procedures[index].code.patch(address, number as i16);
    }
    Program::new(procedures, constants).expect("a generated program is small")
}

/// A run from the start, with any choices under which the program loads. Its step limit is left to the caller.
pub(super) fn trial(program: Program, sizes: &[i64], input: Vec<u8>, dice: &mut Dice, scope: &Scope) -> Trial<Aarhus> {
    let mut choices = scope.choices::<Aarhus>(dice, sizes);
    if scope.choices.is_none() && program.check_room(choices.store_size).is_err() {
        choices.store_size = program.first_mark() + 1 + i64::from(program.procedures()[0].data) + dice.within(0..=60);
    }
    Trial::new(program, choices, input, 0)
}
