//! Any state: one that some calls could have led to, and then some damage.

use stackspec_conformance::Trial;
use stackspec_spec::aarhus::{ADST, Aarhus, DISPLAY, EVST, Mark, PRESENT, ProcedureWord, Program, RUST, Word};
use stackspec_spec::{BankId, State};

use super::draft::SHORT;
use super::raw::Role;
use crate::Dice;

/// A word of any kind.
pub(super) fn word(dice: &mut Dice) -> Word {
    match dice.below(8) {
        0 | 1 => dice.within(0..=9),
        2 => dice.boundary(Word::MIN..=Word::MAX),
        3 => dice.pick(&[f64::INFINITY, f64::NEG_INFINITY, f64::NAN, -0.0]).to_bits().cast_signed(),
        4 => dice.within(Word::MIN..=Word::MAX),
        _ => dice.real().to_bits().cast_signed(),
    }
}

/// Replaces the start state by one with up to nine more activations, and operands on both stacks.
pub(super) fn invent(trial: &mut Trial<Aarhus>, dice: &mut Dice) {
    if trial.refusal.is_some() {
        return;
    }
    let mut history = History { program: &trial.program, state: &mut trial.state, dice, marks: Vec::new() };
    history.fill_segment();
    for _ in 0..history.dice.within(0..=9) {
        history.call();
    }
    for _ in 0..history.dice.pick(&[0, 0, 0, 1, 1, 3]) {
        history.damage();
    }
    history.fill_stacks();
}

/// Puts fitting operands on top of the stacks, where there is room.
pub(super) fn prepare(state: &mut State<Aarhus>, operands: &[Role], dice: &mut Dice) {
    let mut previous = None;
    for &role in operands {
        let fresh = operand(state, role, dice);
        // Equal operands are what tells ≤ from <.
        let cell = previous.filter(|&(other, _)| other == role && dice.chance(25)).map_or(fresh, |(_, cell)| cell);
        previous = Some((role, cell));
        let depth = state.bank(ADST).addresses().end;
        let (bank, pointer, cell) = match role {
            Role::Real | Role::Bits => (EVST, &mut state.registers.evsp, cell),
            _ => (ADST, &mut state.registers.adsp, (cell as i16).into()),
        };
        *pointer = depth.min(*pointer + 1);
        let top = *pointer - 1;
        state.bank_mut(bank).set(top, cell);
    }
}

fn operand(state: &State<Aarhus>, role: Role, dice: &mut Dice) -> Word {
    match role {
        Role::Integer => dice.boundary(SHORT),
        Role::Address if dice.chance(15) => state.bank(RUST).addresses().end - dice.within(1..=4),
        Role::Address => state.registers.mark + dice.within(-2..=4),
        Role::Frame => state.registers.rusp - dice.within(0..=2),
        Role::Real => dice.real().to_bits().cast_signed(),
        Role::Bits => word(dice),
        Role::Truth | Role::Element | Role::Displacement | Role::ParameterNumber => role.small(dice),
    }
}

struct History<'a, 'b> {
    program: &'a Program,
    state: &'a mut State<Aarhus>,
    dice: &'a mut Dice<'b>,
    /// The address of each activation's mark.
    marks: Vec<i64>,
}

impl History<'_, '_> {
    fn size(&self, bank: BankId) -> i64 {
        self.state.bank(bank).addresses().end
    }

    fn display(&self, level: i64) -> i64 {
        self.state.bank(DISPLAY).get(level).unwrap_or(0)
    }

    /// A procedure that is visible here, most often one of the next level, and its surroundings.
    fn callee(&mut self) -> (usize, ProcedureWord) {
        let (procedures, disp) = (self.program.procedures(), self.state.registers.disp);
        let deeper = self.dice.chance(70).then(|| procedures.iter().position(|p| p.level.get() == disp)).flatten();
        let visible: Vec<_> = (0..procedures.len()).filter(|&index| procedures[index].level.get() <= disp).collect();
        let index = deeper.unwrap_or_else(|| self.dice.pick(&visible));
        let stat = self.display(procedures[index].level.get() - 1);
        (index, ProcedureWord { padr: Program::descriptor(index), stat })
    }

    fn call(&mut self) {
        let (index, ProcedureWord { padr, stat }) = self.callee();
        let (callee, before) = (&self.program.procedures()[index], self.state.registers);
        let (mark, rusp) = (before.rusp, before.rusp + 1 + i64::from(callee.data));
        if rusp > self.size(RUST) {
            return;
        }
        let caller = self.program.procedure(before.acp).expect("the active procedure has a descriptor");
        let starts: Vec<_> = caller.code.instructions().map(|placed| placed.address).collect();
        let word = Mark { dynamic: before.mark, stat, resume: self.dice.pick(&starts), pdaddr: before.acp };
        self.state.bank_mut(RUST).set(mark, word.into());
        self.state.bank_mut(DISPLAY).set(callee.level.get(), mark);
        self.state.bank_mut(PRESENT).set(padr, self.dice.chance(80).into());
        let registers = &mut self.state.registers;
        (registers.acp, registers.mark, registers.disp, registers.rusp) = (padr, mark, callee.level.get() + 1, rusp);
        self.fill_segment();
    }

    /// Fills the active data segment and the dead words just above it. Now and then one is a procedure word.
    fn fill_segment(&mut self) {
        let (mark, end) = (self.state.registers.mark, self.size(RUST).min(self.state.registers.rusp + 3));
        self.marks.push(mark);
        for address in mark + 1..end {
            let word = if self.dice.chance(40) { self.callee().1.into() } else { word(self.dice) };
            self.state.bank_mut(RUST).set(address, word);
        }
    }

    fn damage(&mut self) {
        let (victim, other, size) = (self.dice.pick(&self.marks), self.dice.pick(&self.marks), self.size(RUST));
        let field = if self.dice.chance(60) { other } else { self.dice.boundary(0..=0xFFFF) };
        let mut mark = Mark::from(self.state.bank(RUST).get(victim).unwrap_or(0));
        let (level, registers) = (self.dice.within(0..=self.state.registers.disp - 1), &mut self.state.registers);
        match self.dice.below(9) {
            0 => mark.dynamic = field,
            1 => mark.stat = field,
            2 => mark.resume = field,
            3 => mark.pdaddr = field,
            4 => registers.disp = self.dice.within(3..=16),
            5 => registers.rusp = (size - self.dice.within(0..=3)).max(0),
            6 => registers.mark = field.min(size - 1),
            _ => self.state.bank_mut(DISPLAY).set(level, field.min(size - 1)),
        }
        self.state.bank_mut(RUST).set(victim, mark.into());
    }

    fn fill_stacks(&mut self) {
        let depth = self.size(ADST);
        let [adsp, evsp] = [ADST, EVST].map(|bank| {
            let pointer = if self.dice.chance(12) { depth - self.dice.within(0..=1) } else { self.dice.within(0..=5) };
            let pointer = pointer.clamp(0, depth);
            for address in (pointer - 5).max(0)..depth.min(pointer + 2) {
                let cell = if bank == ADST { self.dice.boundary(SHORT) } else { word(self.dice) };
                self.state.bank_mut(bank).set(address, cell);
            }
            pointer
        });
        (self.state.registers.adsp, self.state.registers.evsp) = (adsp, evsp);
    }
}
