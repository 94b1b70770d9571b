//! Harnesses for the P-machine.
//!
//! A harness has the code that builds the state, then the trial's code, then the code that shows the result. So code
//! addresses move up. The heap moves to the end of the other machine's store, and if the trial is about the store's
//! end, the stack does too.

mod audit;
mod uses;
mod writer;

use std::collections::BTreeSet;

use audit::{Doubts, audit};
use stackspec_reference::{Limit, Notes};
use stackspec_spec::pmachine::Instruction::{self, *};
use stackspec_spec::pmachine::{PMachine, Registers, STORE, Value};
use stackspec_spec::{Machine, Site, State, Trap};
use uses::Uses;
use writer::Writer;

use crate::harness::{Course, Harness, Reason, Rehearsal, Staging, UNFAITHFUL, Venue, alike, first, shown};

pub(super) const STAGING: Staging<PMachine> = Staging { write, audit: |trial, home| audit(trial, home).map(drop) };

/// In a program of up to so many instructions, each place that control must not come to says where it is.
const SHORT: usize = 16;

/// How far past the store an address is just a number, which does not move.
const FAR: i64 = 1 << 16;

/// Takes the place of a given value whose type the dialect lacks. That will do if the trial leaves the cell alone.
const STAND_IN: Value = Value::Integer(31_415);

fn write(course: &Course<PMachine>, venue: &Venue<PMachine>) -> Result<Harness<PMachine>, Reason> {
    // Said first, this is a better reason than any that a layout would give.
    for (address, &instruction) in (0..).zip(&course.trial.program) {
        let jumps = matches!(instruction, Cupi(..)) || { instruction }.target_mut().is_some();
        if course.runs(Site::at(address)) && !jumps {
            spelled(instruction, venue)?;
        }
    }
    let (start, end) = (course.trial.state.registers, course.end.registers);
    let size = course.trial.choices.store_size;
    let between = (start.sp.max(end.sp) + end.np) / 2 + 1;
    let pivots = match venue.choices.store_size == size {
        true => vec![i64::MAX],
        false if start.np == size => vec![i64::MAX, between, 0],
        false => vec![between, 0],
    };
    let announcements: &[bool] =
        if course.trap().is_some() && !venue.dialect.home.dumps() { &[true, false] } else { &[false] };
    let code = CodeAddresses::of(course);
    let plans = pivots.into_iter().flat_map(|pivot| announcements.iter().map(move |&announce| (pivot, announce)));
    first(plans.map(|(pivot, announce)| Plan { course, venue, code: &code, pivot, announce, offset: 0 }.write()))
}

/// The instruction in the other machine's dialect, or why that has no such instruction.
fn spelled(instruction: Instruction, venue: &Venue<PMachine>) -> Result<String, Reason> {
    venue.dialect.print(&vec![instruction], &Notes::default())
}

/// The addresses that a trial turns out to use as places in the code.
struct CodeAddresses {
    /// The given cells that hold one.
    cells: BTreeSet<i64>,
    /// The targets of `cupi`, which may be constants.
    targets: BTreeSet<i32>,
}

impl CodeAddresses {
    fn of(course: &Course<PMachine>) -> Self {
        let holder = |instruction, state: &State<PMachine>| match instruction {
            Retf | Retp | Cupi(..) => Uses::of(instruction, state, false).ok()?.framed.pop(),
            _ => None,
        };
        let mut targets = BTreeSet::new();
        course.replay(|instruction, state| {
            if let Cupi(..) = instruction
                && let Some(Value::Address(target)) =
                    holder(instruction, state).and_then(|at| state.bank(STORE).get(at))
            {
                targets.insert(target);
            }
        });
        CodeAddresses { cells: course.given_cells(STORE, holder), targets }
    }
}

/// One way of laying a trial out.
struct Plan<'a> {
    course: &'a Course<'a, PMachine>,
    venue: &'a Venue<PMachine>,
    code: &'a CodeAddresses,
    /// The lowest address that moves with the store's end.
    pivot: i64,
    /// Whether it prints a line before the step that is to trap.
    announce: bool,
    /// Where the trial's code starts.
    offset: i32,
}

impl Plan<'_> {
    fn growth(&self) -> i64 {
        self.venue.choices.store_size - self.course.trial.choices.store_size
    }

    /// Where a data address moves to.
    fn data(&self, address: i64) -> i64 {
        let moves = (self.pivot..self.course.trial.choices.store_size + FAR).contains(&address);
        if moves { address + self.growth() } else { address }
    }

    fn place(&self, address: i32) -> i32 {
        if address < 0 { address } else { address.saturating_add(self.offset) }
    }

    fn value(&self, value: Value) -> Value {
        if let Value::Address(address) = value { Value::Address(self.data(address.into()) as i32) } else { value }
    }

    fn instruction(&self, mut instruction: Instruction) -> Instruction {
        match &mut instruction {
            Ldc(Value::Address(target)) if self.code.targets.contains(target) => return LdcLabel(self.place(*target)),
            Ldc(value) => *value = self.value(*value),
            Ldo(_, q) | Sro(_, q) => *q = self.data((*q).into()) as i32,
            other => other.target_mut().into_iter().for_each(|target| *target = self.place(*target)),
        }
        instruction
    }

    /// The trial's first state, as it lies on the other machine.
    fn start(&self) -> Result<State<PMachine>, Reason> {
        let given = &self.course.trial.state;
        let Registers { pc, sp, mp, ep, np } = given.registers;
        let mut state = PMachine::cold(&Vec::new(), &self.venue.choices);
        state.registers =
            Registers { pc, sp: self.data(sp + 1) - 1, mp: self.data(mp), ep: self.data(ep), np: np + self.growth() };
        for (at, value) in given.bank(STORE).cells() {
            let value = match value {
                Value::Address(target) if self.code.cells.contains(&at) => Value::Address(self.place(target)),
                _ if spelled(Ldc(value), self.venue).is_err() => STAND_IN,
                _ => self.value(value),
            };
            if !state.bank(STORE).addresses().contains(&self.data(at)) {
                return Err("its cells do not fit this machine's store".into());
            }
            state.bank_mut(STORE).set(self.data(at), value);
        }
        Ok(state)
    }

    fn prologue(&self) -> Result<Writer<'_>, Reason> {
        let (start, mut writer) = (self.start()?, Writer::new(self.venue));
        writer.build(&start, &self.code.cells.iter().map(|&at| self.data(at)).collect::<Vec<_>>(), self.announce);
        writer.code.extend((start.registers.pc != 0).then(|| Ujp(self.place(start.registers.pc as i32))));
        Ok(writer)
    }

    fn write(mut self) -> Result<Harness<PMachine>, Reason> {
        self.offset = self.prologue()?.next();
        let (course, dialect) = (self.course, self.venue.dialect);
        let landing = course.landing()?.map(|site| site.address);
        let mut writer = self.prologue()?;
        let mut strays = Vec::new();
        for (address, &instruction) in (0..).zip(&course.trial.program) {
            // What follows a trap is kept, since it may hide the trap from a machine that evaluates lazily.
            let writable = || spelled(instruction, self.venue).is_ok();
            if course.runs(Site::at(address)) || (course.whole && landing.is_none() && writable()) {
                writer.code.push(self.instruction(instruction));
            } else {
                strays.push(address);
                writer.code.push(Stp);
            }
        }
        if course.trap() != Some(Trap::BadJump) {
            strays.push(course.trial.program.len() as i64);
            writer.code.push(Stp);
        }

        let entry = Site::at(self.place(course.trial.state.registers.pc as i32).into());
        let bare = Harness::new(writer.code.clone(), course.input(), entry);
        let rehearsal = Rehearsal::new(&bare, course, self.venue)?;
        let doubts = audit(&rehearsal.trial, &dialect.home)?;
        let Some(landing) = landing else { return Ok(bare) };
        let cells = self.compare(&rehearsal.end, &doubts).ok_or(UNFAITHFUL)?;
        if dialect.home.dumps() {
            return Ok(bare);
        }

        self.lead(&mut writer, landing);
        writer.show(landing, &rehearsal.end, &cells);
        writer.code.push(Stp);
        for stray in strays.into_iter().filter(|&stray| stray != landing && course.trial.program.len() <= SHORT) {
            self.lead(&mut writer, stray);
            writer.print_number(stray);
            writer.code.push(Stp);
        }
        let harness = Harness { program: writer.code, probes: writer.probes, ..bare };
        Rehearsal::new(&harness, course, self.venue).and(Ok(harness))
    }

    /// Makes control go from a place in the trial's code to what is written next.
    fn lead(&self, writer: &mut Writer, from: i64) {
        let slot = self.place(from as i32);
        if slot + 1 == writer.next() {
            writer.code.pop();
        } else {
            writer.code[slot as usize] = Ujp(writer.next());
        }
    }

    /// The cells of `end` that are worth showing, if it is the trial's final state but for what has moved.
    fn compare(&self, end: &State<PMachine>, doubts: &Doubts) -> Option<Vec<i64>> {
        let (given, wanted) = (self.course.trial.state.bank(STORE), &self.course.end);
        let (registers, actual) = (wanted.registers, end.registers);
        let alike = |wanted, actual| alike(wanted, actual, &[self.growth(), self.offset.into()]);
        let home = &self.venue.dialect.home;
        let same_registers = actual.pc == registers.pc + i64::from(self.offset)
            && actual.np == registers.np + self.growth()
            && alike(registers.sp, actual.sp)
            && alike(registers.mp, actual.mp)
            && (alike(registers.ep, actual.ep) || home.has(Limit::SealedCode));

        let mut cells = Vec::new();
        for (at, value) in wanted.bank(STORE).cells().filter(|&(at, _)| at <= registers.sp || at >= registers.np) {
            let moved = if at <= registers.sp { at + actual.sp - registers.sp } else { at + self.growth() };
            match (value, end.bank(STORE).get(moved)?) {
                _ if doubts.contains_key(&moved) => continue,
                (Value::Address(wanted), Value::Address(actual)) if alike(wanted.into(), actual.into()) => {}
                (wanted, actual) if wanted == actual || (actual == STAND_IN && given.get(at) == Some(wanted)) => {}
                _ => return None,
            }
            cells.push((moved, given.get(at) != Some(value)));
        }
        let changed = |at| cells.binary_search(&(at, true)).is_ok();
        same_registers.then(|| shown(cells.iter().map(|&(at, _)| at), changed))
    }
}
