//! Whether a run depends on anything that a home machine's limits put in doubt.

use std::collections::HashMap;

use stackspec_reference::{Buffer, Home, Limit};
use stackspec_spec::pmachine::Instruction::{self, *};
use stackspec_spec::pmachine::{PMachine, Registers, STORE, Type, Value};
use stackspec_spec::{Choices, Input, Machine, Overflow, State, Transition, step};

use super::uses::Uses;
use crate::Trial;
use crate::harness::Reason;

/// How far into a negative heap an `ldo` or `sro` can reach.
const NAMED_HEAP: i64 = 1 << 16;

/// Why the home machine's cell need not hold what the spec's does.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Doubt {
    /// The stack or the heap has grown over it, which may have cleared it.
    Stale,
    // These three are of a kind that only calls and returns can read.
    SavedEp,
    ReturnAddress,
    CodeAddress,
}

pub(super) type Doubts = HashMap<i64, Doubt>;

/// Whether an address is one that points into the heap, or is computed from one that does.
pub(super) fn near_heap(address: i64, choices: &Choices) -> bool {
    (address - choices.store_size).abs() <= choices.store_size / 2
}

/// Follows a run, and gives the cells that are in doubt at its end.
pub(super) fn audit(trial: &Trial<PMachine>, home: &Home<PMachine>) -> Result<Doubts, Reason> {
    let mut doubts = Doubts::new();
    let (mut interpreter, mut console) = (trial.interpreter(), trial.console.clone());
    for _ in (0..trial.max_steps).take_while(|_| !home.limits.is_empty()) {
        let Some(instruction) = interpreter.next_instruction() else { break };
        let transition = interpreter.preview(&mut console).ok();
        let step = Step { trial, home, instruction, state: &interpreter.state, transition: transition.as_ref() };
        step.check(&mut doubts, &mut console).map_err(|what| format!("`{instruction}` depends on {what}"))?;
        if transition.is_none_or(|transition| interpreter.commit(&transition, &mut console).is_some()) {
            break;
        }
    }
    Ok(doubts)
}

/// Fails with what the step depends on.
type Check = Result<(), &'static str>;

fn require(holds: bool, what: &'static str) -> Check {
    if holds { Ok(()) } else { Err(what) }
}

struct Step<'a> {
    trial: &'a Trial<PMachine>,
    home: &'a Home<PMachine>,
    instruction: Instruction,
    state: &'a State<PMachine>,
    /// What it changes, unless it traps.
    transition: Option<&'a Transition<PMachine>>,
}

impl Step<'_> {
    fn check(&self, doubts: &mut Doubts, console: &mut Buffer) -> Check {
        let uses = Uses::of(self.instruction, self.state, self.transition.is_some())?;
        self.reads_no_doubt(&uses, doubts)?;
        for limit in self.home.limits {
            match (limit, self.transition) {
                (Limit::LiveCellsOnly, _) => self.live_cells(&uses)?,
                (Limit::NegativeHeap, _) => self.heap_addresses(&uses)?,
                (Limit::SignedCharacters, Some(_)) => self.characters()?,
                (Limit::StreamInput | Limit::LineInput, Some(transition)) => {
                    self.input(transition.consumed, console)?
                }
                (Limit::UntaggedAddresses, Some(transition)) => self.address_width(transition)?,
                _ => {}
            }
        }
        if let Some(transition) = self.transition {
            self.record(transition, &uses, doubts);
        }
        Ok(())
    }

    fn cell(&self, address: i64) -> Value {
        self.state.bank(STORE).get(address).unwrap_or(Value::Undefined)
    }

    fn operand(&self, depth: i64) -> Value {
        self.cell(self.state.registers.sp - depth)
    }

    fn reads_no_doubt(&self, uses: &Uses, doubts: &Doubts) -> Check {
        let mp = self.state.registers.mp;
        let sealed = match self.instruction {
            _ if !self.home.has(Limit::SealedCode) => vec![],
            Retf | Retp => vec![(mp + 3, Doubt::SavedEp), (mp + 4, Doubt::ReturnAddress)],
            Cupi(..) => uses.framed.last().map(|&target| (target, Doubt::CodeAddress)).into_iter().collect(),
            _ => vec![],
        };
        let made = sealed.iter().all(|(address, doubt)| doubts.get(address) == Some(doubt));
        require(made, "a mark or a code address that was made as a number")?;
        let moved = uses.moves.first().map(|&(from, _)| from);
        for address in uses.operands.iter().chain(&uses.framed).chain(&uses.addressed) {
            match doubts.get(address) {
                _ if sealed.iter().any(|(expected, _)| expected == address) => {}
                Some(Doubt::CodeAddress) if moved == Some(*address) => {}
                Some(Doubt::Stale) => return Err("what a cell held before the stack or the heap grew over it"),
                Some(_) => return Err("a mark or a code address as a value"),
                None => {}
            }
        }
        Ok(())
    }

    fn live_cells(&self, uses: &Uses) -> Check {
        const DEAD: &str = "a cell between the stack and the heap";
        let Registers { sp, np, .. } = self.state.registers;
        let exists = |address: &&i64| self.state.bank(STORE).addresses().contains(address);
        require(uses.framed.iter().filter(exists).all(|&address| address <= sp), "a frame that is not on the stack")?;
        let top = sp - i64::from(matches!(self.instruction, Ind(_) | Movs(_)));
        let mut read = uses.addressed.iter().chain(uses.moves.iter().map(|(from, _)| from)).filter(exists);
        require(read.all(|&address| address <= top || address >= np), DEAD)?;

        let Some(transition) = self.transition else { return Ok(()) };
        let after = transition.registers;
        require(sp.max(after.sp) < after.np, "a stack that reaches into the heap")?;
        let top = if matches!(self.instruction, Sro(..)) && !self.home.has(Limit::PopsFirst) { sp } else { after.sp };
        let heap = if matches!(self.instruction, Str(..) | Cupi(..) | Movd(_)) { i64::MAX } else { np };
        require(transition.writes().iter().all(|write| write.address <= top || write.address >= heap), DEAD)?;
        // The tables make the target a condition of `fjp`, whether it jumps or not.
        let target = if let Fjp(target) = self.instruction { target } else { 0 };
        require((0..self.trial.program.len() as i32).contains(&target), "a jump target outside the code")
    }

    /// Heap addresses are other numbers there. Moving them, adding to them and comparing them does not show it.
    fn heap_addresses(&self, uses: &Uses) -> Check {
        let choices = &self.trial.choices;
        let size = choices.store_size;
        let near = |value: Value| matches!(value, Value::Address(address) if near_heap(address.into(), choices));
        let written = |transition: &Transition<PMachine>| transition.writes().iter().any(|write| near(write.cell));
        let result = self.transition.map(written);
        let (left, right) = (self.operand(1), self.operand(0));
        let apart = |heap: Value, other: Value| heap.ordinal() < Some(size) && other.ordinal() >= Some(0) && near(heap);
        let same_side = |base: Value, cells: &[i64]| cells.iter().all(|&cell| near_heap(cell, choices) == near(base));
        let sources = || uses.moves.iter().map(|&(from, _)| from).collect::<Vec<_>>();
        let holds = match self.instruction {
            Ldo(_, q) | Sro(_, q) if near_heap(q.into(), choices) => {
                size == PMachine::CHOICES.store_size && i64::from(q) >= size - NAMED_HEAP
            }
            Ldo(..) | Sro(..) | Lod(..) | Str(..) | Ind(_) | Sto(_) | Dpl(_) | Sli(_) | New => true,
            Inc(..) | Dec(..) => result.is_none_or(|result| result == near(right)),
            Ixa(_) => result.is_none_or(|result| result == near(left)),
            Equ(_) | Neq(_) => near(left) == near(right) || apart(left, right) || apart(right, left),
            Les(_) | Leq(_) | Grt(_) | Geq(_) => near(left) == near(right),
            Conv(..) | Out(_) => !near(right) && result != Some(true),
            Ldd(_) => same_side(self.operand(2), &uses.addressed),
            Movs(_) => same_side(right, &sources()),
            Movd(q) => {
                let descriptor = self.transition.and_then(|transition| transition.writes().last());
                same_side(self.cell(self.state.registers.mp + i64::from(q)), &sources())
                    && descriptor.is_none_or(|write| !near(write.cell))
            }
            Cupi(..) | Retf | Retp => uses.framed.iter().all(|&address| !near(self.cell(address))),
            _ => result != Some(true),
        };
        let sp = self.transition.map_or(0, |transition| transition.registers.sp);
        require(holds && sp < size / 2, "a heap address as a number")
    }

    fn characters(&self) -> Check {
        let high = |depth| matches!(self.operand(depth), Value::Character(128..));
        let holds = match (self.instruction, self.operand(0)) {
            (Les(_) | Leq(_) | Grt(_) | Geq(_), _) => high(0) == high(1),
            (Conv(_, Type::Character), Value::Real(real)) => (-128.0..128.0).contains(&real),
            (Conv(_, Type::Integer | Type::Real | Type::Address), _) => !high(0),
            _ => true,
        };
        require(holds, "the sign of a character above 127")
    }

    fn input(&self, consumed: usize, console: &mut Buffer) -> Check {
        let In(t) = self.instruction else { return Ok(()) };
        let next = console.peek(consumed);
        let taken = &console.input[console.consumed..][..consumed];
        let ends_word = next.is_none_or(|byte| byte.is_ascii_whitespace());
        if self.home.has(Limit::LineInput) {
            let value = if console.consumed == 0 { Some(taken) } else { taken.strip_prefix(b"\n") };
            let alone = value.is_some_and(|value| value.trim_ascii() == value) && matches!(next, None | Some(b'\n'));
            return require(alone, "input that has other than one value a line");
        }
        match t {
            Type::Boolean => {
                require(ends_word && taken.last().is_some_and(u8::is_ascii_digit), "how a boolean is spelled")
            }
            Type::Real => require(ends_word, "where a real in the input ends"),
            _ => Ok(()),
        }
    }

    fn address_width(&self, transition: &Transition<PMachine>) -> Check {
        let mut strict = self.trial.choices;
        strict.overflow = Overflow::Trap;
        let gives_address = transition.writes().iter().any(|write| matches!(write.cell, Value::Address(_)));
        let fits = !gives_address || step(&self.trial.program, &strict, self.state, &mut &[][..]).is_ok();
        require(fits, "the width of an address")
    }

    fn record(&self, transition: &Transition<PMachine>, uses: &Uses, doubts: &mut Doubts) {
        let (before, after) = (self.state.registers, transition.registers);
        let moved: Vec<_> = uses.moves.iter().filter_map(|(from, to)| Some((*to, *doubts.get(from)?))).collect();
        if self.home.has(Limit::FreshCells) {
            let grown = (before.sp + 1..=after.sp).chain(after.np..before.np);
            doubts.extend(grown.filter(|&address| self.cell(address) != Value::Undefined).map(|at| (at, Doubt::Stale)));
        }
        for write in transition.writes() {
            doubts.remove(&write.address);
        }
        doubts.extend(moved);
        doubts.extend(match self.instruction {
            _ if !self.home.has(Limit::SealedCode) => None,
            Mst(_) | Mstf(..) => Some((before.sp + 4, Doubt::SavedEp)),
            Cup(..) | Cupi(..) => Some((after.mp + 4, Doubt::ReturnAddress)),
            LdcLabel(_) => Some((after.sp, Doubt::CodeAddress)),
            _ => None,
        });
    }
}
