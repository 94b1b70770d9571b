//! Any instructions and operands, drawn so that a good share of the steps succeed.

use stackspec_spec::Choices;
use stackspec_spec::mpp::Instruction::{self, *};
use stackspec_spec::mpp::{Mpp, Operand, Term};

use super::HALT;
use super::state::FILLED;
use crate::raw::STORE_SIZES;
use crate::{Dice, Scope};

/// How often an instruction is drawn again because the implementation lacks it.
const REDRAWS: usize = 100;

pub(super) struct Raw<'d, 'b> {
    pub dice: &'d mut Dice<'b>,
    scope: &'d Scope,
    pub choices: Choices,
    code_length: i64,
    /// The percentage of values that are drawn with no regard to what would succeed.
    wildness: u8,
}

impl<'d, 'b> Raw<'d, 'b> {
    pub fn new(dice: &'d mut Dice<'b>, scope: &'d Scope, code_length: i64) -> Self {
        let choices = scope.choices::<Mpp>(dice, STORE_SIZES);
        let wildness = dice.pick(&[2, 10, 40]);
        Raw { dice, scope, choices, code_length, wildness }
    }

    pub fn instruction(&mut self) -> Instruction {
        let scope = self.scope;
        (0..REDRAWS).map(|_| self.any_instruction()).find(|drawn| scope.allows::<Mpp>(drawn)).unwrap_or(HALT)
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
    pub fn value(&mut self) -> i64 {
        match self.dice.below(4) {
            _ if self.wild() => self.dice.boundary(i64::MIN..=i64::MAX),
            0 => self.dice.within(0..=self.code_length),
            _ => self.address(),
        }
    }

    pub fn address(&mut self) -> i64 {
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
