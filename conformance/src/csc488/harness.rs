//! Harnesses for the CSC488 machine.
//!
//! The stack starts where the code ends, so in a harness both code and stack move up. Words have no tags. One counts as
//! an address if it is in the display, or if the trial uses it as one.

use std::collections::BTreeSet;

use stackspec_spec::csc488::Instruction::{self, *};
use stackspec_spec::csc488::{Csc488, DISPLAY, MEMORY, MLP, Program, Registers, Word};
use stackspec_spec::{Site, State, Trap};

use crate::harness::{Course, Harness, Probe, Reason, Staging, Venue, alike, shown};

pub(super) const STAGING: Staging<Csc488> = Staging::by(write);

/// Addresses from here on stay where they are, near the memory's end.
const HIGH: i64 = MLP / 2;

/// How many words longer a branch to the epilogue is than the one word that it replaces.
const LEAD: i64 = 2;

fn write(course: &Course<Csc488>, venue: &Venue<Csc488>) -> Result<Harness<Csc488>, Reason> {
    if let Some(harness) = course.as_it_is() {
        return Ok(harness);
    }
    let pointers = course.given_cells(MEMORY, |instruction, state| match instruction {
        Load | Setd(_) | Br | Bf => Some(state.registers.msp - 1),
        Store => Some(state.registers.msp - 2),
        _ => None,
    });
    let landing = course.landing()?.map(|site| site.address);
    let mut plan = Plan { course, pointers, landing, offset: 0, growth: 0 };
    // The length of the code that builds the stack depends on where the stack lies, though hardly ever twice over.
    for _ in 0..2 {
        plan.offset = plan.prologue().length;
        plan.growth = plan.code().length - course.trial.program.length();
    }
    let Writer { instructions, probes, .. } = plan.code();
    let program = Program::new(instructions).ok_or("its harness does not fit the memory")?;
    let entry = Site::at(plan.address(course.trial.state.registers.pc));
    let harness = Harness { probes, ..Harness::new(program, course.input(), entry) };
    harness.tried_out(course, venue, |reached| plan.reaches(reached))
}

#[derive(Default)]
struct Writer {
    instructions: Vec<Instruction>,
    /// In words.
    length: i64,
    probes: Vec<Probe>,
}

impl Writer {
    fn emit(&mut self, instructions: impl IntoIterator<Item = Instruction>) {
        for instruction in instructions {
            self.length += instruction.length();
            self.instructions.push(instruction);
        }
    }

    /// Prints what `load` pushes, as a line.
    fn show(&mut self, field: String, load: impl IntoIterator<Item = Instruction>) {
        self.probes.push(Probe::new(Site::at(self.length), field));
        self.emit(load.into_iter().chain([Printi, push(b'\n'.into()), Printc]));
    }

    fn push_undefined(&mut self, count: i64) {
        self.emit((count > 0).then_some(Push(Word::UNDEFINED)));
        self.emit([push(count), Dupn].into_iter().filter(|_| count > 1));
    }
}

fn push(number: i64) -> Instruction {
    Push(Word(number as i16))
}

/// How a trial is laid out.
struct Plan<'a> {
    course: &'a Course<'a, Csc488>,
    /// The given words that hold an address.
    pointers: BTreeSet<i64>,
    landing: Option<i64>,
    /// How far the code moves.
    offset: i64,
    /// How far the stack moves.
    growth: i64,
}

impl Plan<'_> {
    fn base(&self) -> i64 {
        self.course.trial.program.length()
    }

    fn address(&self, address: i64) -> i64 {
        match address {
            ..0 | HIGH.. => address,
            _ if address >= self.base() => address + self.growth,
            _ if self.landing.is_some_and(|landing| address > landing) => address + self.offset + LEAD,
            _ => address + self.offset,
        }
    }

    /// The defined words above the code.
    fn words<'s>(&self, state: &'s State<Csc488>) -> impl Iterator<Item = (i64, Word)> + use<'s> {
        let base = self.base();
        state.bank(MEMORY).cells().filter(move |&(at, _)| at >= base)
    }

    fn prologue(&self) -> Writer {
        let (given, mut writer) = (&self.course.trial.state, Writer::default());
        let Registers { pc, msp, ilimit, trace } = given.registers;
        let value =
            |at, word: Word| if self.pointers.contains(&at) { push(self.address(word.0.into())) } else { Push(word) };
        if self.landing.is_none() {
            // An earlier error must not be taken for the trap that is expected.
            writer.emit([push(0), Printi, Push(Word::UNDEFINED), Pop]);
        }
        for (level, base) in given.bank(DISPLAY).cells() {
            writer.emit([push(self.address(base.0.into())), Setd(level as i16)]);
        }
        for (at, word) in self.words(given).filter(|&(at, _)| at >= msp) {
            writer.emit([push(self.address(at)), value(at, word), Store]);
        }
        let mut top = self.address(self.base());
        for (at, word) in self.words(given).filter(|&(at, _)| at < msp) {
            writer.push_undefined(self.address(at) - top);
            writer.emit([value(at, word)]);
            top = self.address(at) + 1;
        }
        writer.push_undefined(self.address(msp) - top);
        writer.emit((trace == 1).then_some(Tron));
        let branch = if pc == 0 { vec![] } else { vec![push(self.address(pc)), Br] };
        writer.emit((ilimit > 0).then(|| Ilimit((ilimit as i16).saturating_add(branch.len() as i16))));
        writer.emit(branch);
        writer
    }

    fn code(&self) -> Writer {
        let (course, mut writer) = (self.course, self.prologue());
        let program = &course.trial.program;
        let Some(landing) = self.landing else {
            writer.emit(program.instructions().map(|(_, instruction)| instruction));
            writer.emit((!matches!(course.trap(), Some(Trap::BadJump | Trap::BadInstruction))).then_some(Halt));
            return writer;
        };
        // A branch into an operand runs words that belong to other instructions.
        let words_of =
            |site: &Site| site.address..site.address + program.at(site.address).map_or(1, |run| run.length());
        let run: BTreeSet<_> = course.visited.iter().flat_map(words_of).collect();
        let epilogue = self.offset + self.base() + LEAD + 1;
        for (start, instruction) in program.instructions() {
            let words = start..start + instruction.length();
            if run.range(words.clone()).next().is_some() {
                writer.emit([instruction]);
            } else {
                writer.emit(words.flat_map(|at| if at == landing { vec![push(epilogue), Br] } else { vec![Halt] }));
            }
        }
        writer.emit((landing < self.base()).then_some(Halt));
        self.epilogue(&mut writer, landing);
        writer
    }

    fn epilogue(&self, writer: &mut Writer, landing: i64) {
        let (given, end) = (&self.course.trial.state, &self.course.end);
        writer.emit((end.registers.ilimit > 0).then_some(Ilimit(0)));
        writer.emit((end.registers.trace == 1).then_some(Troff));
        writer.show("pc".into(), [push(landing)]);
        writer.show("msp".into(), [Pushmt]);
        let changed = |at| given.bank(MEMORY).get(at) != end.bank(MEMORY).get(at);
        let msp = end.registers.msp;
        let worth_showing = |&at: &i64| at < msp || (at > msp && changed(at));
        for at in shown(self.words(end).map(|(at, _)| at).filter(worth_showing), changed) {
            writer.show(format!("memory[{}]", self.address(at)), [push(self.address(at)), Load]);
        }
        for (level, _) in end.bank(DISPLAY).cells() {
            writer.show(format!("display[{level}]"), [Addr(level as i16, 0)]);
        }
        writer.emit([Halt]);
    }

    /// Whether a state is the trial's final one but for what has moved.
    fn reaches(&self, reached: &State<Csc488>) -> bool {
        let end = &self.course.end;
        let Registers { pc, msp, .. } = end.registers;
        let same = |wanted: Word, actual: Option<Word>| {
            let shifts = [self.growth, self.offset, self.offset + LEAD];
            actual.is_some_and(|actual| alike(wanted.0.into(), actual.0.into(), &shifts))
        };
        (reached.registers.pc, reached.registers.msp) == (pc + self.offset, self.address(msp))
            && self.words(end).all(|(at, word)| at >= msp || same(word, reached.bank(MEMORY).get(self.address(at))))
            && end.bank(DISPLAY).cells().all(|(level, base)| same(base, reached.bank(DISPLAY).get(level)))
    }
}
