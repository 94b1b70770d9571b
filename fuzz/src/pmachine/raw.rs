//! Any instructions and operands, drawn so that a good share of the steps succeed.

use stackspec_spec::Choices;
use stackspec_spec::pmachine::Instruction::{self, *};
use stackspec_spec::pmachine::{PMachine, Type, Value};

use super::state::FILLED;
use crate::raw::STORE_SIZES;
use crate::{Dice, Scope};

pub(super) const I: Type = Type::Integer;
pub(super) const A: Type = Type::Address;
const B: Type = Type::Boolean;

/// The type that an instruction leaves on top, where that is plain to see.
pub(super) fn result(instruction: Instruction, operands: &[Type]) -> Option<Type> {
    match instruction {
        Add(_) | Sub(_) | Mul(_) | Div(_) | Mod(_) | Neg(_) | Inc(..) | Dec(..) | Chk(..) | Dpl(_) | Ixa(_) => {
            operands.first().copied()
        }
        And | Or | Not | Equ(_) | Geq(_) | Leq(_) | Les(_) | Grt(_) | Neq(_) => Some(B),
        Ldo(t, _) | Ind(t) | Lod(t, ..) | Sli(t) => t,
        Conv(_, t) | In(t) => Some(t),
        Ldc(value) => value.tag(),
        Lda(..) => Some(A),
        Ldd(_) | Get(_) => Some(I),
        _ => None,
    }
}

pub(super) struct Raw<'d, 'b> {
    pub dice: &'d mut Dice<'b>,
    pub scope: &'d Scope,
    pub choices: Choices,
    code_length: i64,
    /// The type of most cells and instructions, so that loads often find what they ask for.
    favourite: Type,
}

impl<'d, 'b> Raw<'d, 'b> {
    pub fn new(dice: &'d mut Dice<'b>, scope: &'d Scope, code_length: i64) -> Self {
        let choices = scope.choices::<PMachine>(dice, STORE_SIZES);
        let favourite = dice.pick(&[I, I, I, A, A, Type::Real, B, Type::Character]);
        Raw { dice, scope, choices, code_length, favourite }
    }

    pub fn any_type(&mut self) -> Type {
        if self.dice.chance(30) { self.dice.pick(&Type::ALL) } else { self.favourite }
    }

    fn among(&mut self, types: &[Type]) -> Type {
        Some(self.any_type()).filter(|t| types.contains(t)).unwrap_or_else(|| self.dice.pick(types))
    }

    pub fn address(&mut self) -> i32 {
        (match self.dice.below(12) {
            0..=3 => self.dice.within(0..=3),
            4..=8 => self.dice.within(0..=FILLED),
            9 | 10 => self.choices.store_size + self.dice.within(-8..=1),
            _ => self.dice.boundary(A.range(&self.choices)),
        }) as i32
    }

    pub fn value(&mut self, t: Type) -> Value {
        match t {
            Type::Integer if self.dice.chance(60) => Value::Integer(self.dice.boundary(t.range(&self.choices))),
            Type::Integer => Value::Integer(self.dice.within(0..=4)),
            Type::Real => Value::Real(self.dice.real()),
            Type::Boolean => Value::Boolean(self.dice.chance(50)),
            Type::Character => Value::Character(self.dice.boundary(0..=255) as u8),
            Type::Address => Value::Address(self.address()),
        }
    }

    /// An instruction that pushes a value of type `t`.
    pub fn push(&mut self, t: Type) -> Instruction {
        match self.dice.below(5) {
            3 if t == A => Lda(self.depth(), self.offset()),
            3 | 4 if t == self.favourite => Lod(Some(t), self.depth(), self.offset()),
            2 if t == self.favourite => Ldo(Some(t), self.address()),
            _ => Ldc(self.value(t)),
        }
    }

    fn offset(&mut self) -> i32 {
        (if self.dice.chance(8) { self.dice.boundary(A.range(&self.choices)) } else { self.dice.within(0..=14) }) as i32
    }

    fn size(&mut self) -> u32 {
        (if self.dice.chance(8) { self.dice.boundary(0..=u32::MAX.into()) } else { self.dice.length(9) }) as u32
    }

    fn depth(&mut self) -> u16 {
        match self.dice.below(16) {
            0..=9 => 0,
            10..=12 => 1,
            13 | 14 => 2 + self.dice.length(1) as u16,
            _ => 300,
        }
    }

    fn target(&mut self) -> i32 {
        if self.dice.chance(8) { self.offset() } else { self.dice.within(0..=self.code_length) as i32 }
    }

    fn constant(&mut self) -> i64 {
        self.dice.boundary(i64::MIN..=i64::MAX)
    }

    /// Any instruction that the assembler takes, and the types that it wants on the stack.
    pub fn instruction(&mut self) -> (Instruction, Vec<Type>) {
        let (mut instruction, mut operands) = self.typed_instruction();
        if let Some(letter) = instruction.type_mut().filter(|_| self.dice.chance(15)) {
            *letter = None;
            for operand in operands.iter_mut().filter(|t| [I, A].contains(t)) {
                *operand = self.dice.pick(&[*operand, I, A]);
            }
        }
        if self.scope.allows::<PMachine>(&instruction) { (instruction, operands) } else { (Ldc(self.value(I)), vec![]) }
    }

    fn typed_instruction(&mut self) -> (Instruction, Vec<Type>) {
        let (t, numeric) = (self.any_type(), self.among(&[I, Type::Real]));
        let countable = self.among(&[I, A, Type::Character]);
        match self.dice.below(53) {
            0 => (Ldc(self.value(t)), vec![]),
            1..=4 => (self.dice.pick(&[Add, Sub, Mul, Div].map(|f| f(Some(numeric)))), vec![numeric; 2]),
            5..=10 => (self.dice.pick(&[Equ, Geq, Leq, Les, Grt, Neq].map(|f| f(Some(t)))), vec![t, t]),
            11 => (Neg(Some(numeric)), vec![numeric]),
            12 => (And, vec![B, B]),
            13 => (Or, vec![B, B]),
            14 => (Not, vec![B]),
            15 => (Ldo(Some(t), self.address()), vec![]),
            16 => (Ind(Some(t)), vec![A]),
            17 => (Sro(Some(t), self.address()), vec![t]),
            18 => (Sto(Some(t)), vec![A, t]),
            19 => (Ujp(self.target()), vec![]),
            20 => (Fjp(self.target()), vec![B]),
            21 => (Ixj(self.target()), vec![I]),
            22 => (Ixa(self.offset()), vec![A, I]),
            23 => (Inc(Some(countable), self.constant()), vec![countable]),
            24 => (Dec(Some(countable), self.constant()), vec![countable]),
            25 => (Chk(self.constant().min(self.constant()), self.constant().max(self.constant())), vec![I]),
            26 => (Dpl(Some(t)), vec![t]),
            27 => (Ldd(self.offset()), vec![A, t, numeric]),
            28 => (Sli(Some(t)), vec![numeric, t]),
            29 => (New, vec![A, I]),
            30 => (Lod(Some(t), self.depth(), self.offset()), vec![]),
            31 => (Lda(self.depth(), self.offset()), vec![]),
            32 => (Str(Some(t), self.depth(), self.offset()), vec![t]),
            33 => (Mst(self.depth()), vec![]),
            34 => (Cup(self.size(), self.target()), vec![]),
            35 => (Ssp(self.size()), vec![]),
            36 => (Sep(self.size()), vec![]),
            37 => (self.dice.pick(&[Retf, Retp]), vec![]),
            38 => (Movs(self.size()), vec![A]),
            39 => (Movd(self.offset()), vec![]),
            40 => (Smp(self.size()), vec![]),
            41 => (Mstf(self.depth(), self.offset()), vec![]),
            42 => (Cupi(self.depth(), self.offset()), vec![]),
            43 => (Ent(self.size(), self.size()), vec![]),
            44 | 45 => (Conv(t, self.dice.pick(&Type::ALL)), vec![t]),
            46 => (In(self.dice.pick(&[I, Type::Real, B, Type::Character])), vec![]),
            47 => (Out(Some(t)), vec![t]),
            48 => (OutFixed, vec![Type::Real, I]),
            49 => (Mod(Some(I)), vec![I, I]),
            50 => (Ldc(Value::Integer(self.constant())), vec![]),
            51 => (Get(self.dice.chance(50)), vec![]),
            _ => self.dice.pick(&[(Pop, vec![t]), (Stp, vec![])]),
        }
    }
}
