//! Any instructions and any states, drawn so that a good share of the steps succeed.

use stackspec_conformance::Trial;
use stackspec_spec::mpp::Instruction::{self, *};
use stackspec_spec::mpp::{Mpp, Operand, Program, STACK, Term};
use stackspec_spec::{Choices, Machine};

use crate::{Dice, Scope};

/// How many cells are filled on each side of cell 0, of SP, and of the stack's ends.
const FILLED: i64 = 8;

/// How often an instruction is drawn again because the implementation lacks it.
const REDRAWS: usize = 100;

pub(super) fn single_step(dice: &mut Dice, scope: &Scope) -> Trial<Mpp> {
    let mut raw = Raw::new(dice, scope, 4);
    let instruction = raw.instruction();
    let mut trial = raw.trial(vec![instruction, Jmp(0), Jmp(0), Jmp(0)], 1);
    if raw.dice.chance(2) {
        trial.state.registers.ic = raw.dice.pick(&[0, 4, 5, 6]);
    }
    trial
}

pub(super) fn sequence(dice: &mut Dice, scope: &Scope) -> Trial<Mpp> {
    let length = dice.within(2..=48);
    let mut raw = Raw::new(dice, scope, length);
    let mut code: Vec<_> = (1..length).map(|_| raw.instruction()).collect();
    code.push(raw.dice.pick(&[Jmp(0), Jmp(1), Ret(0), Lit(0)]));
    let max_steps = if raw.dice.chance(30) { raw.dice.within(0..=length) } else { 400 };
    raw.trial(code, max_steps as u64)
}

struct Raw<'d, 'b> {
    dice: &'d mut Dice<'b>,
    scope: &'d Scope,
    choices: Choices,
    code_length: i64,
    /// The percentage of values that are drawn with no regard to what would succeed.
    wildness: u8,
}

impl<'d, 'b> Raw<'d, 'b> {
    fn new(dice: &'d mut Dice<'b>, scope: &'d Scope, code_length: i64) -> Self {
        let choices = scope.choices::<Mpp>(dice, &[64, 64, 40, 24, 12, 5, 1, 3000]);
        let wildness = dice.pick(&[2, 10, 40]);
        Raw { dice, scope, choices, code_length, wildness }
    }

    fn trial(&mut self, code: Vec<Instruction>, max_steps: u64) -> Trial<Mpp> {
        let (size, count) = (self.choices.store_size, self.dice.below(4));
        let input = if self.dice.chance(8) { self.dice.input() } else { self.dice.numbers(count) };
        let in_out = self.dice.chance(50).then_some(count as u32);
        let mut trial = Trial::<Mpp>::new(Program { code, in_out }, self.choices, input, max_steps);
        if trial.refusal.is_some() {
            return trial;
        }
        let sp = self.address().clamp(-size, size);
        let registers = &mut trial.state.registers;
        registers.sp = sp;
        registers.fp = if self.dice.chance(50) { sp + self.dice.within(0..=3) } else { self.value() };
        registers.r = self.value();
        for centre in [0, sp, -size, size] {
            for address in (centre - FILLED).max(-size)..(centre + FILLED).min(size) {
                trial.state.bank_mut(STACK).set(address, self.value());
            }
        }
        trial
    }

    fn instruction(&mut self) -> Instruction {
        let scope = self.scope;
        (0..REDRAWS).map(|_| self.any_instruction()).find(|drawn| scope.has(Mpp::rule(drawn))).unwrap_or(Jmp(0))
    }

    fn any_instruction(&mut self) -> Instruction {
        match self.dice.below(24) {
            0 | 1 => Lit(self.value()),
            2..=7 => Push(self.operand()),
            8..=10 => Pop(self.term()),
            11..=13 => LoadR(self.operand()),
            14..=18 => self.dice.pick(&[Add, Sub, Mult, Div, Less, Eq, Not, And, Or]),
            19 | 20 => self.dice.pick(&[PopFp, LoadFpSp, LoadSpFp]),
            21 => self.dice.pick::<fn(u32) -> Instruction>(&[SubSp, Ret])(self.count()),
            _ => self.dice.pick::<fn(u32) -> Instruction>(&[JpFalse, Jmp, Call])(self.target()),
        }
    }

    fn operand(&mut self) -> Operand {
        if self.dice.chance(60) { Operand::Cell(self.term()) } else { Operand::Value(self.term()) }
    }

    fn term(&mut self) -> Term {
        // Offsets 0 and 2 have rows of their own.
        let offset = match self.wild() {
            false => self.dice.pick(&[0, 2, 0, 2, -1, 1, -2, 3, -3, 4]),
            true => self.dice.boundary(i32::MIN.into()..=i32::MAX.into()) as i32,
        };
        match self.dice.below(5) {
            0 | 1 => Term::Fp(offset),
            2 | 3 => Term::R(offset),
            _ => Term::Constant(self.value()),
        }
    }

    fn count(&mut self) -> u32 {
        let count = match self.wild() {
            false => self.dice.within(0..=3),
            true if self.dice.chance(50) => self.dice.within(0..=2 * self.choices.store_size + 1),
            true => self.dice.boundary(0..=u32::MAX.into()),
        };
        count as u32
    }

    fn target(&mut self) -> u32 {
        let beyond = if self.wild() { self.dice.pick(&[2, 2, i64::from(u32::MAX) - self.code_length]) } else { 0 };
        self.dice.within(0..=self.code_length + beyond) as u32
    }

    /// Cells have no tags, so a value may come to serve as a number, an address or a return address.
    fn value(&mut self) -> i64 {
        match self.dice.below(4) {
            _ if self.wild() => self.dice.boundary(i64::MIN..=i64::MAX),
            0 => self.dice.within(0..=self.code_length),
            _ => self.address(),
        }
    }

    fn address(&mut self) -> i64 {
        if self.wild() {
            self.dice.pick(&[-1, 1]) * self.choices.store_size + self.dice.within(-3..=3)
        } else {
            self.dice.within(-FILLED..=FILLED / 2)
        }
    }

    fn wild(&mut self) -> bool {
        self.dice.chance(self.wildness)
    }
}
