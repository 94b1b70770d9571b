//! Any instructions, drawn so that a good share of the steps succeed.

use stackspec_conformance::Trial;
use stackspec_spec::State;
use stackspec_spec::aarhus::Instruction::{self, *};
use stackspec_spec::aarhus::{ADST, Aarhus, EVST, Format, Level, Parameter, Procedure, RUST, Values};

use super::draft::Argument::{self, At, Long, Number, To};
use super::draft::{Line, Op, descriptor, level, ln, place, trial};
use super::history::{invent, word};
use crate::{Dice, Scope};

/// How many labels the code of each procedure has.
const LABELS: usize = 3;

/// What an instruction hopes to find on a stack.
#[derive(Clone, Copy, PartialEq)]
enum Need {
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

/// The operands, the lowest first, and the result.
fn signature(op: Op) -> (&'static [Need], Option<Need>) {
    use Need::*;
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
        Jmpu(_) | Noop | Gppw(_) | Exit | Exitf | Exitfev | Exitl(..) | Stop => (&[], None),
    }
}

pub(super) fn single_step(dice: &mut Dice, scope: &Scope) -> Trial<Aarhus> {
    let mut raw = Raw::new(dice, scope);
    let op = raw.instruction(0);
    // Whichever procedure turns out to be active starts with the instruction, and has its labels at the same places.
    let stops = (0..LABELS).flat_map(|label| [Line::Label(label), Line::Op(Stop)]);
    let code: Vec<_> = [Line::Op(op)].into_iter().chain(stops).collect();
    let mut trial = raw.trial(|raw, index| {
        let own = |line: &Line| match *line {
            Line::Label(label) => Line::Label(label + index * LABELS),
            Line::Op(op) => Line::Op(op.map(|a| if let To(label) = a { To(label + index * LABELS) } else { a })),
        };
        code.iter().map(own).chain(raw.dice.chance(20).then_some(Line::Op(Noop))).collect()
    });
    if trial.refusal.is_none() && raw.dice.chance(85) {
        raw.prepare(&mut trial.state, signature(op).0);
    }
    if raw.dice.chance(2) {
        trial.state.registers.ic = raw.dice.within(1..=9);
    }
    trial
}

pub(super) fn sequence(dice: &mut Dice, scope: &Scope) -> Trial<Aarhus> {
    let mut raw = Raw::new(dice, scope);
    let longest = 96 / raw.levels.len() as i64;
    let mut trial = raw.trial(|raw, index| {
        let (mut code, mut stack) = (Vec::new(), Vec::new());
        for _ in 0..raw.dice.within(1..=longest) {
            let op = raw.instruction(index);
            let (needs, result) = signature(op);
            // What earlier instructions left is used where it fits, so that values flow through fused code.
            let kept = (0..=needs.len()).rev().find(|&count| stack.ends_with(&needs[..count])).unwrap_or(0);
            if raw.dice.chance(94) {
                let pushes = needs[kept..].iter().map(|&need| raw.push(need));
                code.extend(pushes.filter(|push| scope.has(push.mnemonic())).map(Line::Op));
            }
            stack.truncate(stack.len() - kept);
            stack.extend(result);
            code.push(Line::Op(op));
        }
        code.push(Line::Op(raw.dice.pick(&[Exit, Jmpu(To(index * LABELS)), Stop])));
        for label in 0..LABELS {
            code.insert(raw.dice.below(code.len()), Line::Label(index * LABELS + label));
        }
        code
    });
    trial.max_steps = if raw.dice.chance(30) { raw.dice.within(0..=48) as u64 } else { 400 };
    trial
}

struct Raw<'d, 'b> {
    dice: &'d mut Dice<'b>,
    scope: &'d Scope,
    /// The level of each procedure.
    levels: Vec<i64>,
}

impl<'d, 'b> Raw<'d, 'b> {
    fn new(dice: &'d mut Dice<'b>, scope: &'d Scope) -> Self {
        let mut levels = vec![2];
        for previous in 0..dice.within(0..=6) as usize {
            let deeper = levels[previous] + 1;
            levels.push(if dice.chance(20) {
                dice.boundary(2..=Level::MAX.get())
            } else {
                deeper.min(Level::MAX.get())
            });
        }
        Raw { dice, scope, levels }
    }

    fn trial(&mut self, mut code: impl FnMut(&mut Self, usize) -> Vec<Line>) -> Trial<Aarhus> {
        let drafts = (0..self.levels.len()).map(|index| (self.procedure(index), code(self, index))).collect();
        let constants = (0..self.dice.below(4)).map(|_| word(self.dice)).collect();
        let (program, input) = (place(drafts, self.levels.len() * LABELS, constants), self.dice.input());
        let mut trial = trial(program, &[200, 200, 200, 16, 16, 3, 1, 32768, 65536], input, self.dice, self.scope);
        invent(&mut trial, self.dice);
        trial
    }

    fn procedure(&mut self, index: usize) -> Procedure {
        let data = self.dice.pick(&[4, 4, 6, 1, 0]);
        let mut procedure = Procedure::new(format!("P{index}"), level(self.levels[index]), data);
        procedure.parameters = (0..self.dice.within(0..=4)).map(|_| self.dice.pick(&Parameter::ALL)).collect();
        if data > 0 && self.dice.chance(30) {
            let start = self.dice.within(1..=data.into()) as u16;
            procedure.values = Values { start, words: (start..=data).take(2).map(|_| word(self.dice)).collect() };
        }
        procedure
    }

    /// Puts fitting operands on top of the stacks, where there is room.
    fn prepare(&mut self, state: &mut State<Aarhus>, needs: &[Need]) {
        let (mut previous, size) = (None, state.bank(RUST).addresses().end);
        for &need in needs {
            let registers = state.registers;
            let fresh = match need {
                Need::Integer => self.dice.boundary(-0x8000..=0x7FFF),
                Need::Address if self.dice.chance(15) => size - self.dice.within(1..=4),
                Need::Address => registers.mark + self.dice.within(-2..=4),
                Need::Frame => registers.rusp - self.dice.within(0..=2),
                Need::Real => self.dice.real().to_bits().cast_signed(),
                Need::Bits => word(self.dice),
                _ => self.small(need),
            };
            // Equal operands are what tells ≤ from <.
            let cell = previous.filter(|&(kind, _)| kind == need && self.dice.chance(25)).map_or(fresh, |(_, c)| c);
            previous = Some((need, cell));
            let (bank, cell) =
                if matches!(need, Need::Real | Need::Bits) { (EVST, cell) } else { (ADST, (cell as i16).into()) };
            let depth = state.bank(bank).addresses().end;
            let pointer = if bank == ADST { &mut state.registers.adsp } else { &mut state.registers.evsp };
            *pointer = depth.min(*pointer + 1);
            let top = *pointer - 1;
            state.bank_mut(bank).set(top, cell);
        }
    }

    fn small(&mut self, need: Need) -> i64 {
        match need {
            Need::Truth => self.dice.pick(&[0, 1, 0, 1, 0, 1, 2, -1]),
            Need::Element => self.dice.boundary(-1..=64),
            Need::ParameterNumber => self.dice.pick(&[1, 1, 1, 2, 2, 3, 0, 5]),
            _ => self.dice.pick(&[1, 1, 1, 2, 3, 0, -2]),
        }
    }

    /// An instruction that pushes what is needed.
    fn push(&mut self, need: Need) -> Op {
        let (bn, on) = self.couple();
        match need {
            Need::Integer if self.dice.chance(40) => Ladi(bn, on),
            Need::Integer => ln(self.dice.boundary(-0x8000..=0x7FFF)),
            Need::Address => Ladr(bn, on),
            Need::Frame => Mark,
            Need::Real if self.dice.chance(75) => Floatc(self.byte()),
            Need::Real | Need::Bits => Levi(bn, on),
            _ => ln(self.small(need)),
        }
    }

    fn byte(&mut self) -> i8 {
        self.dice.boundary(-128..=127) as i8
    }

    fn level(&mut self) -> Level {
        level(if self.dice.chance(8) { self.dice.within(0..=15) } else { self.dice.pick(&[2, 2, 2, 3, 3, 4]) })
    }

    fn couple(&mut self) -> (Level, i16) {
        (
            self.level(),
            if self.dice.chance(4) { self.dice.boundary(-0x8000..=0x7FFF) } else { self.dice.within(1..=4) } as i16,
        )
    }

    /// Mostly `usual`, and else any number in either form.
    fn mostly(&mut self, usual: Argument) -> Argument {
        if !self.dice.chance(8) {
            return usual;
        }
        let n = self.dice.boundary(-0x8000..=0x7FFF) as i16;
        self.dice.pick(&[Number(n), Long(n)])
    }

    /// Any instruction that is in scope, for the procedure at `index`.
    fn instruction(&mut self, index: usize) -> Op {
        let formats: Vec<_> = Instruction::FORMATS.into_iter().filter(|(name, _)| self.scope.has(name)).collect();
        let (label, other) = (self.dice.below(LABELS), self.dice.below(self.levels.len()));
        match formats.get(self.dice.below(formats.len())).map_or(Format::Plain(Stop), |(_, format)| *format) {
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
            Format::Exit(make) => make(self.level(), self.mostly(At(other * LABELS + label))),
            Format::Number(make) => {
                let n = self.dice.within(0..=4) as i16;
                make(self.mostly(Number(n)))
            }
            Format::Descriptor(make) => make(self.mostly(descriptor(other))),
            Format::Jump(make) => make(self.mostly(To(index * LABELS + label))),
        }
    }
}
