//! The CSC488 machine's display, and the activation records that the templates build.

use stackspec_spec::State;
use stackspec_spec::csc488::Instruction::{Br, Push, Pushmt};
use stackspec_spec::csc488::{Csc488, DISPLAY, MEMORY, Word};

use crate::Assembled;
use crate::frames::{Frames, Layout, Link, Pointer, Region, Role, Shown, label_at, shown_frames};

const MARK: [&str; 2] = ["return address", "static link"];
const MARK_SIZE: i64 = MARK.len() as i64;

/// The words of a routine's entrance code, up to the `STORE` that fills in the static link.
const ENTRANCE: i64 = 8;

/// How many words of code for its arguments a call is followed through.
const ARGUMENTS: i64 = 256;

impl Frames for Csc488 {
    fn layout(assembled: &Assembled<Self>, state: &State<Self>) -> Layout {
        let (stack, msp) = (Stack { assembled, state }, state.registers.msp);
        let main = stack.main();
        let surrounding =
            |mark| stack.static_link(mark).map(|base| base - MARK_SIZE).filter(|&mark| stack.is_mark(mark));
        let frames =
            shown_frames(stack.mark_below(msp).unwrap_or(main), main, |mark| stack.mark_below(mark), surrounding);
        let record = |Shown { frame, callee }| stack.record(frame, callee.unwrap_or(msp));
        let mut regions: Vec<_> = frames.into_iter().map(record).collect();
        regions.extend([Region::new(Role::Plain, "code", MEMORY, 0..stack.bottom()).folded(), display(state)]);
        Layout { regions, pointers: vec![Pointer::new("msp", MEMORY, msp)] }
    }
}

#[derive(Clone, Copy)]
struct Stack<'a> {
    assembled: &'a Assembled<Csc488>,
    state: &'a State<Csc488>,
}

struct Routine {
    entry: i64,
    parameters: i64,
}

impl Stack<'_> {
    fn bottom(self) -> i64 {
        self.assembled.program.length()
    }

    /// What stands for the mark of the main program, which has none.
    fn main(self) -> i64 {
        self.bottom() - 1
    }

    fn word(self, address: i64) -> Option<i64> {
        self.state.bank(MEMORY).get(address)?.integer()
    }

    fn static_link(self, mark: i64) -> Option<i64> {
        self.word(mark + 1).filter(|base| (self.bottom()..=mark).contains(base))
    }

    /// The routine that is called just before the mark's return address.
    fn routine(self, mark: i64) -> Option<Routine> {
        let (program, back) = (&self.assembled.program, self.word(mark)?);
        let (Br, Push(entry)) = (program.at(back - 1)?, program.at(back - 3)?) else { return None };
        let entry = entry.integer()?;
        let (Pushmt, Push(below)) = (program.at(entry)?, program.at(entry + 1)?) else { return None };
        Some(Routine { entry, parameters: below.integer()? - 1 })
    }

    /// There is no dynamic link, so the marks are recognised: a return address under a static link, or under the 0 that
    /// stands in for one while the call is being made.
    fn is_mark(self, mark: i64) -> bool {
        let (Some(back), Some(Routine { entry, .. })) = (self.word(mark), self.routine(mark)) else { return false };
        let pc = self.state.registers.pc;
        let pushes_back = |address| self.assembled.program.at(address) == Some(Push(Word(back as i16)));
        let calling =
            || (entry..entry + ENTRANCE).contains(&pc) || (pc < back && (pc - ARGUMENTS..pc).any(pushes_back));
        self.static_link(mark).is_some() || (self.word(mark + 1) == Some(0) && calling())
    }

    fn mark_below(self, end: i64) -> Option<i64> {
        (self.bottom()..=end - MARK_SIZE).rev().find(|&mark| self.is_mark(mark))
    }

    fn record(self, mark: i64, end: i64) -> Region {
        let Some(Routine { entry, parameters }) = self.routine(mark).filter(|_| mark != self.main()) else {
            return Region::new(Role::Frame, "main", MEMORY, self.bottom()..end).based_at(self.bottom());
        };
        let role = if self.static_link(mark).is_some() { Role::Frame } else { Role::Unfinished };
        Region::new(role, label_at(self.assembled, Some(entry)), MEMORY, mark..end)
            .based_at(mark + MARK_SIZE)
            .labels(-MARK_SIZE, &MARK)
            .label(0..parameters, "parameter")
            .link(mark + 1, Link::Static, self.static_link(mark))
    }
}

/// The entries up to the last that is set. One that points above the stack is stale, and gets no link.
fn display(state: &State<Csc488>) -> Region {
    let set: Vec<_> = state.bank(DISPLAY).cells().map(|(level, base)| (level, i64::from(base.0))).collect();
    let display = Region::new(Role::Plain, "", DISPLAY, 0..set.last().map_or(0, |(level, _)| level + 1));
    let live = set.into_iter().filter(|(_, base)| *base <= state.registers.msp);
    live.fold(display, |display, (level, base)| display.link(level, Link::Display, Some(base)))
}
