//! Harnesses for the Aarhus machine.
//!
//! The code that builds the state goes in front of main's, which moves up. No procedure or constant is added, so RUST
//! stays as it is. A frame other than main's is entered by an `EXIT` through a forged mark.

mod writer;

use std::collections::BTreeSet;

use stackspec_spec::aarhus::Instruction::{self, *};
use stackspec_spec::aarhus::{
    ADST, Aarhus, DISPLAY, EVST, Form, Level, Mark, Placed, Program, RUST, Registers, Segment,
};
use stackspec_spec::{Site, State, Trap};
use writer::{Writer, level, operands};

use crate::Trial;
use crate::harness::{Course, Harness, Reason, Staging, Venue, alike, shown};
use crate::snapshot::Place;

pub(super) const STAGING: Staging<Aarhus> = Staging::by(write);

/// The address of main's descriptor.
const MAIN: i64 = 1;

const NO_ROOM: &str = "its code leaves no room for a jump to the code that shows the result";

fn write(course: &Course<Aarhus>, venue: &Venue<Aarhus>) -> Result<Harness<Aarhus>, Reason> {
    if let Some(harness) = course.as_it_is() {
        return Ok(harness);
    }
    let program = &course.trial.program;
    let exits = |instruction, state: &State<Aarhus>| {
        matches!(instruction, Exit | Exitf | Exitfev).then_some(state.registers.mark)
    };
    let mut plan = Plan { course, marks: course.given_cells(RUST, exits), landing: course.landing()?, offset: 0 };
    plan.offset = plan.prologue().end();

    let (mut procedures, mut probes) = (program.procedures().to_vec(), Vec::new());
    for (descriptor, procedure) in (0..).map(Program::descriptor).zip(&mut procedures) {
        let writer = plan.code(descriptor, &procedure.code)?;
        procedure.code = writer.code;
        probes.extend(writer.probes);
    }
    let program =
        Program::new(procedures, program.constants().to_vec()).map_err(|unfit| format!("in its harness, {unfit}"))?;
    let Registers { ic, acp, .. } = course.trial.state.registers;
    let entry = Site { segment: acp, address: plan.place(acp, ic) };
    let harness = Harness { probes, ..Harness::new(program, course.input(), entry) };
    harness.tried_out(course, venue, |reached| plan.reaches(reached))
}

/// How a trial is laid out.
struct Plan<'a> {
    course: &'a Course<'a, Aarhus>,
    /// The given words that are marks to return through.
    marks: BTreeSet<i64>,
    landing: Option<Site>,
    /// How far main's code moves. It is even, which keeps every instruction's length.
    offset: i64,
}

/// What `ENTER` and the exits set.
fn frame(state: &State<Aarhus>) -> ([i64; 4], Vec<Option<i64>>) {
    let Registers { acp, mark, disp, rusp, .. } = state.registers;
    ([acp, mark, disp, rusp], (0..disp).map(|entry| state.bank(DISPLAY).get(entry)).collect())
}

impl Plan<'_> {
    fn place(&self, descriptor: i64, address: i64) -> i64 {
        if descriptor == MAIN && address >= 0 { address + self.offset } else { address }
    }

    fn prologue(&self) -> Segment {
        let (trial, mut writer) = (self.course.trial, Writer::new(Segment::default(), MAIN));
        let (given, cold) = (&trial.state, Trial::<Aarhus>::new(trial.program.clone(), trial.choices, [], 0).state);
        let Registers { ic, acp, mark, rusp, .. } = given.registers;
        // An earlier error must not be taken for the trap that is expected.
        writer.emit([Ln(0), Outint].into_iter().filter(|_| self.landing.is_none()));

        let forged = frame(given) != frame(&cold);
        let mut words: BTreeSet<_> = words_changed(&cold, given).chain(self.marks.iter().copied()).collect();
        if forged {
            writer.move_frame(cold.registers.mark, rusp);
            words.insert(cold.registers.mark);
        }
        for (at, word) in words.into_iter().filter_map(|at| Some((at, given.bank(RUST).get(at)?))) {
            let old = Mark::from(word);
            let moved = Mark { resume: self.place(old.pdaddr, old.resume), ..old };
            writer.store(at, if self.marks.contains(&at) { moved.into() } else { word });
        }
        if forged {
            writer.store(rusp, Mark { dynamic: mark, stat: 0, resume: self.place(acp, ic), pdaddr: acp }.into());
        }
        writer.fill_stacks(given, self.landing.is_some());
        let to_entry = Jmpu((self.offset + ic - writer.code.end()) as i16);
        writer.emit(if forged { Some(Exit) } else { (ic != 0).then_some(to_entry) });
        writer.code.align();
        writer.code
    }

    fn keep(&self, writer: &mut Writer, Placed { address, next, instruction }: Placed) {
        let instruction = match instruction {
            Exitl(Level::MAIN, target) => Exitl(Level::MAIN, self.place(MAIN, target.into()) as i16),
            other => other,
        };
        writer.code.push(instruction, if next - address > 2 { Form::Long } else { Form::Short });
    }

    /// The code of one procedure. Unless the trial traps, each byte that it does not run becomes a `STOP`.
    fn code(&self, descriptor: i64, code: &Segment) -> Result<Writer, Reason> {
        let mut writer = Writer::new(if descriptor == MAIN { self.prologue() } else { Segment::default() }, descriptor);
        let Some(landing) = self.landing else {
            code.instructions().for_each(|placed| self.keep(&mut writer, placed));
            writer.emit((self.course.trap() != Some(Trap::BadJump)).then_some(Stop));
            return Ok(writer);
        };
        let start = writer.code.end();
        let stop_up_to = |writer: &mut Writer, address: i64| {
            let missing = start + address - writer.code.end();
            writer.emit((0..missing).map(|_| Stop));
            if missing < 0 { Err(NO_ROOM) } else { Ok(()) }
        };
        let mut landing = (landing.segment == descriptor).then_some(landing.address);
        let lands_here = landing.is_some();
        let runs = |placed: &Placed| self.course.runs(Site { segment: descriptor, address: placed.address });
        for placed in code.instructions().filter(runs) {
            if let Some(address) = landing.take_if(|address| *address < placed.address) {
                stop_up_to(&mut writer, address)?;
                writer.code.push(Jmpu((code.end() + 1 - address) as i16), Form::Short);
            }
            stop_up_to(&mut writer, placed.address)?;
            self.keep(&mut writer, placed);
        }
        stop_up_to(&mut writer, landing.unwrap_or(code.end() + 1))?;
        if lands_here {
            self.epilogue(&mut writer)?;
        }
        Ok(writer)
    }

    fn epilogue(&self, writer: &mut Writer) -> Result<(), Reason> {
        let (given, end) = (&self.course.trial.state, &self.course.end);
        let Registers { ic, disp, rusp, .. } = end.registers;
        // The words of main's descriptor, and the one before, serve no purpose.
        let scratch = (0..Program::descriptor(1)).find(|&at| end.bank(RUST).get(at) == Some(0));
        writer.show("ic".into(), None, [Ln(ic as i16)]);
        writer.show_stacks(end, scratch.ok_or("it leaves no word free to show the result")?);
        let changed: BTreeSet<_> = words_changed(given, end).collect();
        let words: BTreeSet<_> = end.bank(RUST).cells().map(|(at, _)| at).chain(changed.iter().copied()).collect();
        for at in shown(words, |at| changed.contains(&at)) {
            writer.show_word(&format!("rust[{at}]"), None, at);
        }
        for entry in Level::MAIN.get()..disp {
            writer.show(format!("display[{entry}]"), None, [Ladr(level(entry), 0)]);
        }
        if end.bank(RUST).addresses().contains(&rusp) {
            writer.show("rusp".into(), None, [Instruction::Mark, Double]);
            writer.show("mark".into(), None, [Lad]);
        }
        writer.emit([Stop]);
        Ok(())
    }

    /// Whether a state is the trial's final one but for what has moved.
    fn reaches(&self, reached: &State<Aarhus>) -> bool {
        let (given, end) = (&self.course.trial.state, &self.course.end);
        let moved_return = Mark { dynamic: 0, stat: 0, resume: self.offset, pdaddr: 0 }.into();
        let same = |at| {
            end.bank(RUST)
                .get(at)
                .zip(reached.bank(RUST).get(at))
                .is_some_and(|(wanted, actual)| alike(wanted, actual, &[moved_return]))
        };
        let mut live = words_changed(given, end)
            .chain(end.bank(RUST).cells().map(|(at, _)| at).filter(|&at| at < end.registers.rusp));
        reached.registers.ic == self.place(end.registers.acp, end.registers.ic)
            && frame(reached) == frame(end)
            && [ADST, EVST].into_iter().all(|stack| operands(reached, stack).skip(1).eq(operands(end, stack)))
            && live.all(same)
    }
}

fn words_changed(one: &State<Aarhus>, other: &State<Aarhus>) -> impl Iterator<Item = i64> + use<> {
    Place::changed(one, other)
        .into_iter()
        .filter_map(|place| if let Place::Cell(RUST, at) = place { Some(at) } else { None })
}
