//! Any instructions and any states, drawn so that a good share of the steps succeed.

use stackspec_conformance::Trial;
use stackspec_spec::pmachine::Instruction::{self, *};
use stackspec_spec::pmachine::{PMachine, STORE, Type, Value};
use stackspec_spec::{Choices, Machine, State};

use crate::{Dice, Scope};

const I: Type = Type::Integer;
const A: Type = Type::Address;
const B: Type = Type::Boolean;

/// How many cells at each end of the store are filled.
const FILLED: i64 = 24;

pub(super) fn single_step(dice: &mut Dice, scope: &Scope) -> Trial<PMachine> {
    let mut raw = Raw::new(dice, scope, 4);
    let (instruction, operands) = raw.instruction();
    let mut trial = raw.trial(vec![instruction, Stp, Stp, Stp], 1);
    if raw.dice.chance(85) {
        raw.prepare(&mut trial.state, instruction, &operands);
    }
    if raw.dice.chance(2) {
        trial.state.registers.pc = raw.dice.within(3..=5);
    }
    trial
}

pub(super) fn sequence(dice: &mut Dice, scope: &Scope) -> Trial<PMachine> {
    let length = dice.within(2..=48);
    let mut raw = Raw::new(dice, scope, length);
    let (mut program, mut stack) = (Vec::new(), Vec::new());
    while (program.len() as i64) < length {
        let (instruction, operands) = raw.instruction();
        // What earlier instructions left is used where it fits, so that values flow through fused code.
        let kept = (0..=operands.len()).rev().find(|&count| stack.ends_with(&operands[..count])).unwrap_or(0);
        if raw.dice.chance(92) {
            program.extend(operands[kept..].iter().map(|&t| raw.push(t)));
        }
        stack.truncate(stack.len() - kept);
        stack.extend(result(instruction, &operands));
        program.push(instruction);
    }
    program.push(raw.dice.pick(&[Stp, Ujp(0), Retp]));
    let max_steps = if raw.dice.chance(30) { raw.dice.within(0..=length) } else { 400 };
    raw.trial(program, max_steps as u64)
}

/// The type that an instruction leaves on top, where that is plain to see.
fn result(instruction: Instruction, operands: &[Type]) -> Option<Type> {
    match instruction {
        Add(_) | Sub(_) | Mul(_) | Div(_) | Mod(_) | Neg(_) | Inc(..) | Dec(..) | Chk(..) | Dpl(_) | Ixa(_) => {
            operands.first().copied()
        }
        And | Or | Not | Equ(_) | Geq(_) | Leq(_) | Les(_) | Grt(_) | Neq(_) => Some(B),
        Ldo(t, _) | Ind(t) | Lod(t, ..) | Sli(t) => t,
        Conv(_, t) | In(t) => Some(t),
        Ldc(value) => value.tag(),
        Lda(..) => Some(A),
        _ => None,
    }
}

struct Raw<'d, 'b> {
    dice: &'d mut Dice<'b>,
    scope: &'d Scope,
    choices: Choices,
    code_length: i64,
    /// The type of most cells and instructions, so that loads often find what they ask for.
    favourite: Type,
}

impl<'d, 'b> Raw<'d, 'b> {
    fn new(dice: &'d mut Dice<'b>, scope: &'d Scope, code_length: i64) -> Self {
        let choices = scope.choices::<PMachine>(dice, &[64, 64, 40, 24, 12, 5, 1, 3000]);
        let favourite = dice.pick(&[I, I, I, A, A, Type::Real, B, Type::Character]);
        Raw { dice, scope, choices, code_length, favourite }
    }

    fn trial(&mut self, program: Vec<Instruction>, max_steps: u64) -> Trial<PMachine> {
        let mut trial = Trial::<PMachine>::new(program, self.choices, self.dice.input(), max_steps);
        let size = self.choices.store_size;
        let registers = &mut trial.state.registers;
        registers.sp = match self.dice.below(8) {
            0 => self.dice.within(-1..=2),
            1 => size - 1 - self.dice.within(0..=5),
            _ => self.dice.within(4..=FILLED - 4),
        }
        .clamp(-1, size - 1);
        registers.mp =
            if self.dice.chance(10) { self.address().into() } else { self.dice.within(0..=registers.sp.clamp(0, 9)) };
        registers.ep =
            if self.dice.chance(10) { self.address().into() } else { registers.sp + self.dice.within(0..=6) };
        registers.np =
            if self.dice.chance(10) { size.min(self.address().into()) } else { size - self.dice.within(0..=8) };
        let mp = registers.mp;

        for address in (0..size.min(FILLED)).chain((size - 8).max(FILLED)..size) {
            let link = (1..=4).contains(&(address - mp)) && self.dice.chance(80);
            let t = if link { A } else { self.any_type() };
            let value = if self.dice.chance(6) { Value::Undefined } else { self.value(t) };
            trial.state.bank_mut(STORE).set(address, value);
        }
        trial
    }

    /// Puts values of the right types where the instruction will look for them.
    fn prepare(&mut self, state: &mut State<PMachine>, instruction: Instruction, operands: &[Type]) {
        let registers = state.registers;
        let (start, types) = match instruction {
            Movd(q) => (registers.mp + i64::from(q), &[A, I, I][..]),
            _ => (registers.sp + 1 - operands.len() as i64, operands),
        };
        let addresses = state.bank(STORE).addresses();
        for (address, &t) in (start..).zip(types).filter(|(address, _)| addresses.contains(address)) {
            state.bank_mut(STORE).set(address, self.value(t));
        }
    }

    fn any_type(&mut self) -> Type {
        if self.dice.chance(30) { self.dice.pick(&Type::ALL) } else { self.favourite }
    }

    fn among(&mut self, types: &[Type]) -> Type {
        Some(self.any_type()).filter(|t| types.contains(t)).unwrap_or_else(|| self.dice.pick(types))
    }

    fn address(&mut self) -> i32 {
        (match self.dice.below(12) {
            0..=3 => self.dice.within(0..=3),
            4..=8 => self.dice.within(0..=FILLED),
            9 | 10 => self.choices.store_size + self.dice.within(-8..=1),
            _ => self.dice.boundary(A.range(&self.choices)),
        }) as i32
    }

    fn value(&mut self, t: Type) -> Value {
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
    fn push(&mut self, t: Type) -> Instruction {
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
        (if self.dice.chance(8) { self.dice.boundary(0..=u32::MAX.into()) } else { self.dice.within(0..=9) }) as u32
    }

    fn depth(&mut self) -> u16 {
        self.dice.pick(&[0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 1, 1, 2, 3, 300])
    }

    fn target(&mut self) -> i32 {
        if self.dice.chance(8) { self.offset() } else { self.dice.within(0..=self.code_length) as i32 }
    }

    fn constant(&mut self) -> i64 {
        self.dice.boundary(i64::MIN..=i64::MAX)
    }

    /// Any instruction that the assembler takes, and the types that it wants on the stack.
    fn instruction(&mut self) -> (Instruction, Vec<Type>) {
        let (mut instruction, mut operands) = self.typed_instruction();
        if let Some(letter) = instruction.type_mut().filter(|_| self.dice.chance(15)) {
            *letter = None;
            for operand in operands.iter_mut().filter(|t| [I, A].contains(t)) {
                *operand = self.dice.pick(&[*operand, I, A]);
            }
        }
        if self.scope.has(PMachine::rule(&instruction)) {
            (instruction, operands)
        } else {
            (Ldc(self.value(I)), vec![])
        }
    }

    fn typed_instruction(&mut self) -> (Instruction, Vec<Type>) {
        let (t, n) = (self.any_type(), self.among(&[I, Type::Real]));
        let countable = self.among(&[I, A, Type::Character]);
        match self.dice.below(53) {
            0 => (Ldc(self.value(t)), vec![]),
            1..=4 => (self.dice.pick(&[Add, Sub, Mul, Div].map(|f| f(Some(n)))), vec![n, n]),
            5..=10 => (self.dice.pick(&[Equ, Geq, Leq, Les, Grt, Neq].map(|f| f(Some(t)))), vec![t, t]),
            11 => (Neg(Some(n)), vec![n]),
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
            27 => (Ldd(self.offset()), vec![A, t, n]),
            28 => (Sli(Some(t)), vec![n, t]),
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
