//! The CSC488 machine's display, and the activation records that the templates build.

use stackspec_spec::State;
use stackspec_spec::csc488::Instruction::{Br, Push, Pushmt};
use stackspec_spec::csc488::{Csc488, DISPLAY, MEMORY, Program, Registers, Word};

use crate::Assembled;
use crate::frames::{Frames, Layout, Link, Region, Role, label_at, shown_frames};

const MARK: [&str; 2] = ["return address", "static link"];

/// The words of a routine's entrance code, up to the `STORE` that fills in the static link.
const ENTRANCE: i64 = 8;

/// How many words of code for its arguments a call is followed through.
const ARGUMENTS: i64 = 256;

impl Frames for Csc488 {
    fn layout(assembled: &Assembled<Self>, state: &State<Self>) -> Layout {
        let Registers { pc, msp, .. } = state.registers;
        let (program, bottom) = (&assembled.program, assembled.program.length());
        let word = |address| state.bank(MEMORY).get(address).and_then(Word::integer);
        let static_link = |mark| word(mark + 1).filter(|frame| (bottom..=mark).contains(frame));
        let routine = |mark| routine_before(program, word(mark)?);

        // There is no dynamic link, so the marks are recognised: a return address under a static link, or under the 0
        // that stands in for one while the call is being made.
        let is_mark = |mark: i64| {
            let (Some(back), Some((entry, _))) = (word(mark), routine(mark)) else { return false };
            let pushes_back = |address| program.at(address) == Some(Push(Word(back as i16)));
            let calling =
                || (entry..entry + ENTRANCE).contains(&pc) || (pc < back && (pc - ARGUMENTS..pc).any(pushes_back));
            static_link(mark).is_some() || (word(mark + 1) == Some(0) && calling())
        };
        let mark_below = |end: i64| (bottom..end - 1).rev().find(|&mark| is_mark(mark));
        let main = bottom - 1;
        let surrounding = |mark| static_link(mark).map(|frame| frame - 2).filter(|&mark| is_mark(mark));
        let frames = shown_frames((mark_below(msp).unwrap_or(main), main), mark_below, surrounding);

        let frame = |(mark, callee): (i64, Option<i64>)| {
            let end = callee.unwrap_or(msp);
            let Some((entry, parameters)) = routine(mark).filter(|_| mark != main) else {
                return Region::new(Role::Frame, "main", MEMORY, bottom..end).based_at(bottom);
            };
            let role = if static_link(mark).is_some() { Role::Frame } else { Role::Unfinished };
            Region::new(role, label_at(assembled, Some(entry)), MEMORY, mark..end)
                .based_at(mark + 2)
                .labels(-2, &MARK)
                .label(0..parameters, "parameter")
                .link(mark + 1, Link::Static, static_link(mark))
        };
        let mut regions: Vec<_> = frames.into_iter().map(frame).collect();
        regions.push(Region::new(Role::Plain, "code", MEMORY, 0..bottom).folded());

        let set: Vec<_> = state.bank(DISPLAY).cells().map(|(level, base)| (level, i64::from(base.0))).collect();
        let display = Region::new(Role::Plain, "", DISPLAY, 0..set.last().map_or(0, |(level, _)| level + 1));
        let live = set.into_iter().filter(|(_, base)| *base <= msp);
        regions.push(live.fold(display, |display, (level, base)| display.link(level, Link::Display, Some(base))));
        Layout { regions, pointers: vec![("msp", MEMORY, msp)] }
    }
}

/// The entry and the number of parameters of the routine that is called just before `back`.
fn routine_before(program: &Program, back: i64) -> Option<(i64, i64)> {
    let (Br, Push(entry)) = (program.at(back - 1)?, program.at(back - 3)?) else { return None };
    let entry = entry.integer()?;
    let (Pushmt, Push(below)) = (program.at(entry)?, program.at(entry + 1)?) else { return None };
    Some((entry, below.integer()? - 1))
}
