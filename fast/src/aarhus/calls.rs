//! The single-step handlers of calls and exits. A mark is four fields of 16 bits: DYN, STAT, RETURN and PDADDR.

use stackspec_spec::Trap;
use stackspec_spec::aarhus::{Parameter, Placed, Procedure, Registers};

use super::step::{room, short};
use super::{ADST, EVST, LEVELS, Processor, RUST};
use crate::vm::Done;

/// The entries of a display that is being rebuilt, by level. Those from 2 to the procedure's own are filled in.
type Chain = [i64; LEVELS];

// The lowest bit of each field. A procedure word has its descriptor where a mark has DYN.
pub(super) const DYN: u32 = 0;
pub(super) const STAT: u32 = 16;
pub(super) const RETURN: u32 = 32;
pub(super) const PDADDR: u32 = 48;

pub(super) fn field(word: i64, shift: u32) -> i64 {
    ((word >> shift) as u16).into()
}

impl<'p> Processor<'p> {
    fn callee(&self, descriptor: i64) -> Result<&'p Procedure, Trap> {
        self.program.procedure(descriptor).ok_or(Trap::BadJump)
    }

    pub(super) fn instruction_at(&self, descriptor: i64, address: i64) -> Result<Placed, Trap> {
        self.callee(descriptor)?.code.at(address).ok_or(Trap::BadJump)
    }

    pub(super) fn mark(&mut self) -> Done {
        let Registers { rusp, mark, .. } = self.registers;
        let stale = self.stacks[RUST].get(rusp).ok_or(Trap::StoreOverflow)?;
        self.push_adst(rusp)?;
        self.push_rust((stale & !0xffff) | mark)
    }

    pub(super) fn procedure_word(&mut self, descriptor: i64) -> Done {
        let level = self.program.procedure(descriptor).ok_or(Trap::BadOperand)?.level.get();
        self.push_rust(descriptor | (self.segment(level - 1) << STAT))
    }

    pub(super) fn pass_variable(&mut self, descriptor: i64) -> Done {
        let number = self.pop_adst()?;
        let parameter =
            self.program.procedure(descriptor).and_then(|callee| callee.parameters.get((number - 1) as usize));
        let by_value = *parameter.ok_or(Trap::BadOperand)? == Parameter::Const;
        let address = self.pop_adst()?;
        self.push_rust(if by_value { self.read(address)? } else { address })
    }

    pub(super) fn enter(&mut self, descriptor: i64) -> Done {
        let callee = self.callee(descriptor)?;
        let surroundings = self.segment(callee.level.get() - 1);
        let (frame, mark) = self.complete_mark(surroundings)?;
        self.open(descriptor, callee, frame, mark)?;
        self.display[callee.level.get() as usize] = frame;
        Ok(())
    }

    pub(super) fn enter_formal(&mut self, word: i64) -> Done {
        let descriptor = field(word, DYN);
        let callee = self.callee(descriptor)?;
        let (frame, mark) = self.complete_mark(field(word, STAT))?;
        // The chain may lead back to the new mark, which is not in the store yet.
        let chain = chain(frame, callee, |at| if at == frame { Ok(mark) } else { self.read(at) })?;
        self.open(descriptor, callee, frame, mark)?;
        self.install(&chain, callee);
        Ok(())
    }

    /// Pops the address of the callee's mark, and gives it with the word that belongs there.
    fn complete_mark(&mut self, surroundings: i64) -> Result<(i64, i64), Trap> {
        let frame = self.pop_adst()?;
        let Registers { ic, acp, .. } = self.registers;
        Ok((frame, field(self.read(frame)?, DYN) | (surroundings << STAT) | (ic << RETURN) | (acp << PDADDR)))
    }

    /// Makes the callee's data segment, and goes to its start.
    fn open(&mut self, descriptor: i64, callee: &Procedure, frame: i64, mark: i64) -> Done {
        let last = frame + i64::from(callee.data);
        room(&self.stacks[RUST], last)?;
        self.stacks[RUST].set(frame, mark);
        for (on, &word) in (i64::from(callee.values.start)..).zip(&callee.values.words) {
            self.stacks[RUST].set(frame + on, word);
        }
        self.resume(descriptor, 0, callee.level.get(), frame, last + 1);
        Ok(())
    }

    fn resume(&mut self, acp: i64, ic: i64, level: i64, mark: i64, rusp: i64) {
        self.present.set(acp, 1);
        self.registers = Registers { ic, acp, mark, disp: level + 1, rusp, ..self.registers };
    }

    fn install(&mut self, chain: &Chain, procedure: &Procedure) {
        let levels = 2..=procedure.level.get() as usize;
        self.display[levels.clone()].copy_from_slice(&chain[levels]);
    }

    pub(super) fn exit(&mut self) -> Done {
        let frame = self.registers.mark;
        let mark = self.read(frame)?;
        let [caller_frame, address, descriptor] = [DYN, RETURN, PDADDR].map(|shift| field(mark, shift));
        let caller = self.callee(descriptor)?;
        let chain = chain(caller_frame, caller, |at| self.read(at))?;
        self.instruction_at(descriptor, address)?;
        self.install(&chain, caller);
        self.resume(descriptor, address, caller.level.get(), caller_frame, frame);
        Ok(())
    }

    fn result(&self) -> Result<i64, Trap> {
        self.read(self.segment(self.registers.disp - 1) + 1)
    }

    pub(super) fn exit_to_adst(&mut self) -> Done {
        let result = self.result()?;
        room(&self.stacks[ADST], self.registers.adsp)?;
        self.exit()?;
        self.push_adst(short(result))
    }

    pub(super) fn exit_to_evst(&mut self) -> Done {
        let result = self.result()?;
        room(&self.stacks[EVST], self.registers.evsp)?;
        self.exit()?;
        self.push_evst(result)
    }

    pub(super) fn exit_to_level(&mut self, level: i64, address: i64) -> Done {
        if level <= 1 || level + 2 > self.registers.disp {
            return Err(Trap::BadOperand);
        }
        let (target, mut frame) = (self.segment(level), self.segment(level + 1));
        let descriptor = loop {
            let mark = self.read(frame)?;
            match field(mark, DYN) {
                caller if caller == target => break field(mark, PDADDR),
                caller if caller < frame => frame = caller,
                _ => return Err(Trap::BadAddress),
            }
        };
        self.instruction_at(descriptor, address)?;
        self.resume(descriptor, address, level, target, frame);
        Ok(())
    }
}

/// Follows the static links from the frame of `procedure`, down to level 2.
fn chain(mut frame: i64, procedure: &Procedure, read: impl Fn(i64) -> Result<i64, Trap>) -> Result<Chain, Trap> {
    let mut chain = Chain::default();
    for entry in chain[2..=procedure.level.get() as usize].iter_mut().rev() {
        *entry = frame;
        frame = field(read(frame)?, STAT);
    }
    Ok(chain)
}
