//! Any instructions and operands, drawn so that a good share of the steps succeed.

use stackspec_conformance::Trial;
use stackspec_spec::aarhus::Instruction::{self, *};
use stackspec_spec::aarhus::{Aarhus, Format, Level, Parameter, Procedure, Values};

use super::draft::Argument::{self, At, Long, Number, To};
use super::draft::{Line, Op, SHORT, descriptor, level, ln, place, trial};
use super::state::{invent, word};
use crate::raw::input;
use crate::{Dice, Scope};

/// How many labels the code of each procedure has.
const LABELS: usize = 3;

/// The labels of the procedure at `index`.
pub(super) fn labels(index: usize) -> [usize; LABELS] {
    std::array::from_fn(|label| index * LABELS + label)
}

/// What an instruction uses an operand for.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Role {
    Integer,
    Address,
    Truth,
    Element,
    Displacement,
    ParameterNumber,
    Frame,
    Real,
    Bits,
}

impl Role {
    /// A number for one of the roles that only a few numbers suit, or one that just misses.
    pub fn small(self, dice: &mut Dice) -> i64 {
        match self {
            Role::Truth => dice.pick(&[0, 1, 0, 1, 0, 1, 2, -1]),
            Role::Element => dice.boundary(-1..=64),
            Role::ParameterNumber => dice.pick(&[1, 1, 1, 2, 2, 3, 0, 5]),
            _ => dice.pick(&[1, 1, 1, 2, 3, 0, -2]),
        }
    }
}

/// The operands, the lowest first, and the result.
pub(super) fn signature(op: Op) -> (&'static [Role], Option<Role>) {
    use Role::*;
    match op {
        Plus | Minus | Mult | Div | Rem | Switch => (&[Integer, Integer], Some(Integer)),
        Lt | Gt | Le | Ge | Eq | Ne => (&[Integer, Integer], Some(Truth)),
        Neg | Abs | Plusc(_) | Minusc(_) | Multc(_) | Divc(_) | Remc(_) | Double => (&[Integer], Some(Integer)),
        Odd | Ltc(_) | Gtc(_) | Lec(_) | Gec(_) | Eqc(_) | Nec(_) => (&[Integer], Some(Truth)),
        Sadi(..) | Mvadru | Delete | Outint => (&[Integer], None),
        Float | Sa => (&[Integer], Some(Real)),
        Ladi(..) | Ln(_) | Inch | Inint => (&[], Some(Integer)),
        Ladr(..) => (&[], Some(Address)),
        Lad => (&[Address], Some(Integer)),
        Lev => (&[Address], Some(Bits)),
        Sad => (&[Address, Integer], None),
        Sev => (&[Address, Bits], None),
        Sadv(_) => (&[Address, Address], None),
        Eqv(_) | Nev(_) => (&[Address, Address], Some(Truth)),
        Non => (&[Truth], Some(Truth)),
        Jmpf(_) | Jmpt(_) | Jmpfn(_) | Jmptn(_) => (&[Truth], None),
        Jmp => (&[Displacement], None),
        Outch => (&[Element], None),
        Plusev | Minusev | Multev | Divev | Switchev => (&[Real, Real], Some(Real)),
        Ltev | Gtev | Leev | Geev | Eqev | Neev => (&[Real, Real], Some(Truth)),
        Negev | Absev => (&[Real], Some(Real)),
        Fix => (&[Real], Some(Integer)),
        Floatc(_) | Levi(..) => (&[], Some(Real)),
        Andev | Orev | Incl | Excl | Mskin(..) => (&[Bits, Bits], Some(Bits)),
        Mskout(..) => (&[Bits], Some(Bits)),
        Setbit => (&[Bits, Element], Some(Bits)),
        Testbit => (&[Bits, Element], Some(Truth)),
        Testbitc(_) | La => (&[Bits], Some(Integer)),
        Sevi(..) | Mvevru => (&[Bits], None),
        Copala(_) | Copali(..) => (&[Address, ParameterNumber], None),
        Mark => (&[], Some(Frame)),
        Enter(_) | Enterp(..) => (&[Frame], None),
        _ => (&[], None),
    }
}

pub(super) struct Raw<'d, 'b> {
    pub dice: &'d mut Dice<'b>,
    scope: &'d Scope,
    /// The level of each procedure.
    pub levels: Vec<i64>,
}

impl<'d, 'b> Raw<'d, 'b> {
    pub fn new(dice: &'d mut Dice<'b>, scope: &'d Scope) -> Self {
        let mut levels = vec![2];
        for previous in 0..dice.within(0..=6) as usize {
            let deeper = Level::MAX.get().min(levels[previous] + 1);
            levels.push(if dice.chance(20) { dice.boundary(2..=Level::MAX.get()) } else { deeper });
        }
        Raw { dice, scope, levels }
    }

    /// A run from any state, in which `code` gives the code of the procedure at each index.
    pub fn trial(&mut self, mut code: impl FnMut(&mut Self, usize) -> Vec<Line>) -> Trial<Aarhus> {
        let drafts = (0..self.levels.len()).map(|index| (self.procedure(index), code(self, index))).collect();
        let constants = (0..self.dice.below(4)).map(|_| word(self.dice)).collect();
        let (program, input) = (place(drafts, self.levels.len() * LABELS, constants), input(self.dice, self.scope));
        let mut trial = trial(program, &[200, 200, 200, 16, 16, 3, 1, 32768, 65536], input, self.dice, self.scope);
        invent(&mut trial, self.dice);
        trial
    }

    fn procedure(&mut self, index: usize) -> Procedure {
        let data = self.dice.pick(&[4, 4, 4, 4, 6, 6, 1, 1, 0, 0, 20]);
        let mut procedure = Procedure::new(format!("P{index}"), level(self.levels[index]), data);
        procedure.parameters = (0..self.dice.within(0..=4)).map(|_| self.dice.pick(&Parameter::ALL)).collect();
        if data > 0 && self.dice.chance(30) {
            let start = self.dice.within(1..=data.into()) as u16;
            let count = self.dice.pick(&[2, usize::MAX]);
            procedure.values = Values { start, words: (start..=data).take(count).map(|_| word(self.dice)).collect() };
        }
        procedure
    }

    /// An instruction that pushes an operand.
    pub fn push(&mut self, role: Role) -> Op {
        let (bn, on) = self.couple();
        match role {
            Role::Integer if self.dice.chance(40) => Ladi(bn, on),
            Role::Integer => ln(self.dice.boundary(SHORT)),
            Role::Address => Ladr(bn, on),
            Role::Frame => Mark,
            Role::Real if self.dice.chance(75) => Floatc(self.byte()),
            Role::Real | Role::Bits => Levi(bn, on),
            _ => ln(role.small(self.dice)),
        }
    }

    fn byte(&mut self) -> i8 {
        self.dice.boundary(-128..=127) as i8
    }

    fn level(&mut self) -> Level {
        level(if self.dice.chance(8) { self.dice.within(0..=15) } else { self.dice.pick(&[2, 2, 2, 3, 3, 4]) })
    }

    fn couple(&mut self) -> (Level, i16) {
        let bn = self.level();
        let on = if self.dice.chance(4) { self.dice.boundary(SHORT) } else { self.dice.within(1..=4) };
        (bn, on as i16)
    }

    /// Mostly `usual`, and else any number in either form.
    fn mostly(&mut self, usual: Argument) -> Argument {
        if !self.dice.chance(8) {
            return usual;
        }
        let n = self.dice.boundary(SHORT) as i16;
        self.dice.pick(&[Number(n), Long(n)])
    }

    /// Any instruction that is in scope, for the procedure at `index`.
    pub fn instruction(&mut self, index: usize) -> Op {
        let formats = Instruction::FORMATS.into_iter().filter(|(name, _)| self.scope.has(name));
        let (label, other) = (self.dice.below(LABELS), self.dice.below(self.levels.len()));
        match self.dice.choose(formats).map_or(Format::Plain(Stop), |(_, format)| format) {
            Format::Plain(op) => op,
            Format::Constant(make) => make(self.byte()),
            Format::Field(make) if self.dice.chance(15) => make(self.byte(), self.byte()),
            Format::Field(make) => {
                let i = self.dice.boundary(0..=63);
                make(i as i8, (self.dice.boundary(1..=65 - i) * self.dice.pick(&[1, 1, -1])) as i8)
            }
            Format::Couple(make) => {
                let (bn, on) = self.couple();
                make(bn, on)
            }
            Format::Exit(make) => make(self.level(), self.mostly(At(labels(other)[label]))),
            Format::Number(make) => {
                let n = self.dice.length(4) as i16;
                make(self.mostly(Number(n)))
            }
            Format::Descriptor(make) => make(self.mostly(descriptor(other))),
            Format::Jump(make) => make(self.mostly(To(labels(index)[label]))),
        }
    }
}
