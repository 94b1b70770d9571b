//! Any instructions and any states, drawn so that a good share of the steps succeed.

use stackspec_conformance::Trial;
use stackspec_spec::Machine;
use stackspec_spec::csc488::Instruction::{self, *};
use stackspec_spec::csc488::{Csc488, DISPLAY, LEVELS, MEMORY, MLP, Program, UNSET, Word};

use crate::{Dice, Scope};

/// How many words above the code, and below the top of the stack, are filled.
const FILLED: i64 = 16;

/// What an instruction uses an operand for.
#[derive(Clone, Copy, PartialEq)]
enum Role {
    Integer,
    Truth,
    Count,
    Character,
    Address,
    Target,
}

/// The operands that an instruction takes from the stack, and what it leaves on top where that is plain to see.
fn roles(instruction: Instruction) -> (&'static [Role], Option<Role>) {
    use Role::*;
    match instruction {
        Addr(..) | Pushmt => (&[], Some(Address)),
        Push(_) | Readi => (&[], Some(Integer)),
        Readc => (&[], Some(Character)),
        Load => (&[Address], Some(Integer)),
        Store => (&[Address, Integer], None),
        Setd(_) => (&[Address], None),
        Pop | Printi => (&[Integer], None),
        Popn => (&[Count], None),
        Dup | Neg => (&[Integer], Some(Integer)),
        Dupn => (&[Integer, Count], None),
        Br => (&[Target], None),
        Bf => (&[Truth, Target], None),
        Add | Sub | Mul | Div | Swap => (&[Integer, Integer], Some(Integer)),
        Eq | Lt => (&[Integer, Integer], Some(Truth)),
        Or => (&[Truth, Truth], Some(Truth)),
        Printc => (&[Character], None),
        _ => (&[], None),
    }
}

pub(super) fn single_step(dice: &mut Dice, scope: &Scope) -> Trial<Csc488> {
    let mut raw = Raw { dice, scope, b: 0 };
    let instruction = raw.instruction();
    // Whatever a jump into an operand decodes may be cut off by the end of the code.
    let padding = raw.dice.pick(&[3, 3, 3, 0]);
    raw.b = instruction.length() + padding as i64;
    let instruction = if let Push(_) = instruction { Push(raw.anything()) } else { instruction };
    let mut trial = raw.trial([instruction].into_iter().chain(vec![Halt; padding]), 1);
    let (operands, msp) = (roles(instruction).0, trial.state.registers.msp);
    if raw.dice.chance(85) {
        for (address, &role) in (raw.b..msp).rev().zip(operands.iter().rev()) {
            trial.state.bank_mut(MEMORY).set(address, raw.word(role));
        }
    }
    if raw.dice.chance(8) {
        trial.state.registers.pc = raw.dice.within(1..=4);
    }
    trial
}

pub(super) fn sequence(dice: &mut Dice, scope: &Scope) -> Trial<Csc488> {
    // The length is fixed first, so that addresses and targets can be drawn around it.
    let b = dice.within(4..=96);
    let mut raw = Raw { dice, scope, b };
    let ending = raw.dice.pick(&[&[Halt][..], &[Push(Word(0)), Br], &[Push(Word(4))]]);
    let (mut code, mut stack, mut room) = (Vec::new(), Vec::new(), b - length(ending));
    while room > 0 {
        let instruction = raw.instruction();
        let (operands, result) = roles(instruction);
        // What earlier instructions left is used where it fits, so that values flow through fused code.
        let kept = (0..=operands.len()).rev().find(|&count| stack.ends_with(&operands[..count])).unwrap_or(0);
        let pushed = if raw.dice.chance(8) { &[] } else { &operands[kept..] };
        let mut piece: Vec<_> = pushed.iter().flat_map(|&role| raw.push(role)).chain([instruction]).collect();
        if length(&piece) > room {
            piece = vec![Pushmt];
        }
        room -= length(&piece);
        stack.truncate(stack.len() - kept);
        stack.extend(result);
        code.extend(piece);
    }
    let max_steps = if raw.dice.chance(30) { raw.dice.within(0..=b / 2) } else { 400 };
    raw.trial(code.into_iter().chain(ending.iter().copied()), max_steps as u64)
}

fn length(code: &[Instruction]) -> i64 {
    code.iter().map(Instruction::length).sum()
}

struct Raw<'d, 'b> {
    dice: &'d mut Dice<'b>,
    scope: &'d Scope,
    /// The length of the code.
    b: i64,
}

impl Raw<'_, '_> {
    fn trial(&mut self, code: impl IntoIterator<Item = Instruction>, max_steps: u64) -> Trial<Csc488> {
        let program = Program::new(code).expect("the code is short");
        let mut trial = Trial::<Csc488>::new(program, Csc488::CHOICES, self.dice.input(), max_steps);
        let (b, registers) = (self.b, &mut trial.state.registers);
        registers.msp = match self.dice.below(8) {
            6 => b + self.dice.within(0..=2),
            7 => MLP - self.dice.within(1..=6),
            _ => b + self.dice.within(3..=FILLED),
        };
        if self.scope.has("ilimit") && self.dice.chance(15) {
            registers.ilimit = self.dice.within(1..=max_steps.clamp(2, 40) as i64);
        }
        registers.trace = (self.scope.has("tron") && self.dice.chance(20)).into();
        let msp = registers.msp;
        for address in (b..b + FILLED).chain((msp - FILLED).max(b + FILLED)..(msp + 2).min(MLP + 1)) {
            trial.state.bank_mut(MEMORY).set(address, self.anything());
        }
        for level in 0..LEVELS.into() {
            let base = if self.dice.chance(10) { MLP - self.dice.within(0..=2) } else { b + self.dice.within(0..=6) };
            trial.state.bank_mut(DISPLAY).set(level, if self.dice.chance(8) { UNSET } else { Word(base as i16) });
        }
        trial
    }

    fn instruction(&mut self) -> Instruction {
        let available: Vec<_> = Instruction::all().filter(|instruction| self.scope.has(instruction.name())).collect();
        match available.get(self.dice.below(available.len())).copied().unwrap_or(Halt) {
            Addr(..) => self.address(),
            Push(_) => Push(self.anything()),
            Setd(_) => Setd(self.level()),
            Ilimit(_) => Ilimit(self.dice.boundary(i16::MIN.into()..=i16::MAX.into()) as i16),
            plain => plain,
        }
    }

    fn level(&mut self) -> i16 {
        self.dice.pick(&[0, 1, 2, 7, LEVELS - 1])
    }

    fn address(&mut self) -> Instruction {
        let offset = if self.dice.chance(15) { self.word(Role::Integer).0 } else { self.dice.within(-2..=8) as i16 };
        Addr(self.level(), offset)
    }

    /// Code that pushes an operand, in the ways that compilers do.
    fn push(&mut self, role: Role) -> Vec<Instruction> {
        match role {
            Role::Address if self.dice.chance(60) => vec![self.address()],
            Role::Integer | Role::Truth if self.dice.chance(30) => vec![self.address(), Load],
            _ => vec![Push(self.word(role))],
        }
    }

    fn anything(&mut self) -> Word {
        use Role::*;
        let role = self.dice.pick(&[Integer, Integer, Integer, Truth, Count, Address, Target]);
        self.word(role)
    }

    /// A word that mostly suits its role, and otherwise just misses it.
    fn word(&mut self, role: Role) -> Word {
        if self.dice.chance(3) {
            return Word::UNDEFINED;
        }
        let b = self.b;
        let (usual, edges): (_, &[i64]) = match role {
            Role::Integer => return Word(self.dice.boundary(Word::INTEGERS) as i16),
            Role::Truth => (0..=1, &[-1, 2]),
            Role::Count => (0..=5, &[-1, FILLED, MLP - b - FILLED, 32767]),
            Role::Character => (0..=127, &[-1, 127, 128]),
            Role::Address => (b..=b + FILLED, &[-1, 0, b - 1, b, MLP, MLP + 1, UNSET.0.into()]),
            Role::Target => (0..=(b - 1).max(0), &[-1, b - 1, b]),
        };
        Word(if self.dice.chance(15) { self.dice.pick(edges) } else { self.dice.within(usual) } as i16)
    }
}
