//! Any instructions and operands, drawn so that a good share of the steps succeed.

use stackspec_spec::csc488::Instruction::{self, *};
use stackspec_spec::csc488::{Csc488, LEVELS, MLP, UNSET, Word};

use super::state::FILLED;
use crate::{Dice, Scope};

/// What an instruction uses an operand for.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Role {
    Integer,
    Truth,
    Count,
    Character,
    Address,
    Target,
}

/// The operands that an instruction takes from the stack, and what it leaves on top where that is plain to see.
pub(super) fn signature(instruction: Instruction) -> (&'static [Role], Option<Role>) {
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

/// Any instruction that is in scope, with operands of 0.
pub(super) fn form(dice: &mut Dice, scope: &Scope) -> Instruction {
    dice.choose(Instruction::all().filter(|form| scope.allows::<Csc488>(form))).unwrap_or(Halt)
}

pub(super) struct Raw<'d, 'b> {
    pub dice: &'d mut Dice<'b>,
    pub scope: &'d Scope,
    /// In words. The stack starts at this address.
    pub code_length: i64,
}

impl Raw<'_, '_> {
    pub fn instruction(&mut self) -> Instruction {
        let form = form(self.dice, self.scope);
        self.with_operands(form)
    }

    pub fn with_operands(&mut self, form: Instruction) -> Instruction {
        match form {
            Addr(..) => self.address(),
            Push(_) => Push(self.anything()),
            Setd(_) => Setd(self.level()),
            Ilimit(_) => Ilimit(self.dice.boundary(i16::MIN.into()..=i16::MAX.into()) as i16),
            plain => plain,
        }
    }

    fn level(&mut self) -> i16 {
        if self.dice.chance(20) {
            self.dice.below(LEVELS as usize) as i16
        } else {
            self.dice.pick(&[0, 1, 2, LEVELS - 1])
        }
    }

    fn address(&mut self) -> Instruction {
        let offset = if self.dice.chance(15) { self.word(Role::Integer).0 } else { self.dice.within(-2..=8) as i16 };
        Addr(self.level(), offset)
    }

    /// Code that pushes an operand, in the ways that compilers do.
    pub fn push(&mut self, role: Role) -> Vec<Instruction> {
        match role {
            Role::Address if self.dice.chance(60) => vec![self.address()],
            Role::Integer | Role::Truth if self.dice.chance(30) => vec![self.address(), Load],
            _ => vec![Push(self.word(role))],
        }
    }

    pub fn anything(&mut self) -> Word {
        use Role::*;
        let role = self.dice.pick(&[Integer, Integer, Integer, Truth, Count, Address, Target]);
        self.word(role)
    }

    /// A word that mostly suits its role, and otherwise just misses it.
    pub fn word(&mut self, role: Role) -> Word {
        if self.dice.chance(3) {
            return Word::UNDEFINED;
        }
        let base = self.code_length;
        let (usual, edges): (_, &[i64]) = match role {
            Role::Integer => return Word(self.dice.boundary(Word::INTEGERS) as i16),
            Role::Truth => (0..=1, &[-1, 2]),
            Role::Count => (0..=5, &[-1, FILLED, FILLED + 1, MLP - base - FILLED, 32767]),
            Role::Character => (0..=127, &[-1, 127, 128]),
            Role::Address => (base..=base + FILLED, &[-1, 0, base - 1, base, MLP, MLP + 1, UNSET.0.into()]),
            Role::Target => (0..=(base - 1).max(0), &[-1, base - 1, base]),
        };
        Word(if self.dice.chance(15) { self.dice.pick(edges) } else { self.dice.within(usual) } as i16)
    }
}
