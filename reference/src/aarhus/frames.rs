//! The Aarhus machine's data segments, its display and its two operand stacks.

use std::ops::Range;

use stackspec_spec::State;
use stackspec_spec::aarhus::{ADST, Aarhus, DISPLAY, EVST, Mark, PRESENT, Program, RUST, Registers};

use crate::Assembled;
use crate::frames::{Frames, Layout, Link, Pointer, Region, Role, Shown, shown_frames};

/// How far down ADST the address of a mark that still waits for its `ENTER` is looked for.
const WAITING: i64 = 32;

impl Frames for Aarhus {
    fn layout(assembled: &Assembled<Self>, state: &State<Self>) -> Layout {
        let Registers { acp, mark, rusp, adsp, evsp, .. } = state.registers;
        let (program, main) = (&assembled.program, assembled.program.first_mark());
        let mark_at = |frame| Mark::from(state.bank(RUST).get(frame).unwrap_or(0));
        let older = |frame, link| Some(link).filter(|link| (main..frame).contains(link));
        let caller = |frame| older(frame, mark_at(frame).dynamic);
        let surrounding = |frame| older(frame, mark_at(frame).stat);
        let segment = |role, title: &str, addresses: Range<i64>| {
            let frame = addresses.start;
            let Mark { dynamic, stat, resume, pdaddr } = mark_at(frame);
            Region::new(role, title, RUST, addresses)
                .based_at(frame)
                .labels(0, &["DYN STAT RETURN PDADDR"])
                .spelling(frame, format!("mark {dynamic} {stat} {resume} {pdaddr}"))
                .link(frame, Link::Dynamic, caller(frame))
        };

        let mut regions = Vec::new();
        for Shown { frame, callee } in shown_frames(mark, main.min(mark), caller, surrounding) {
            let mut end = callee.map_or(rusp, |callee| callee.min(rusp));
            // Only the mark of its callee says which procedure a data segment belongs to.
            let procedure = program.procedure(callee.map_or(acp, |callee| mark_at(callee).pdaddr));
            let data = 1 + procedure.map_or(0, |procedure| i64::from(procedure.data));
            for waiting in (adsp - WAITING..adsp).rev().filter_map(|cell| state.bank(ADST).get(cell)) {
                if (frame + data..end).contains(&waiting) && mark_at(waiting).dynamic == frame {
                    regions.push(segment(Role::Unfinished, "new", waiting..end).otherwise("argument"));
                    end = waiting;
                }
            }
            let region = segment(Role::Frame, procedure.map_or("data segment", |p| &p.name), frame..end);
            regions.push(region.label(1..data, "data").link(frame, Link::Static, surrounding(frame)));
        }

        let constants = program.constant_segment();
        regions.extend([
            Region::new(Role::Plain, "constants", RUST, constants..main).based_at(constants),
            Region::new(Role::Plain, "descriptors", RUST, 0..constants).folded(),
            Region::new(Role::Plain, "", PRESENT, 0..constants).folded(),
            Region::new(Role::Plain, "", ADST, 0..adsp),
            Region::new(Role::Plain, "", EVST, 0..evsp),
            display(state),
        ]);
        let pointers = vec![
            Pointer::new("mark", RUST, mark),
            Pointer::new("rusp", RUST, rusp),
            Pointer::new("adsp", ADST, adsp),
            Pointer::new("evsp", EVST, evsp),
        ];
        Layout { regions, pointers }
    }

    fn segment_name(program: &Program, segment: i64) -> Option<&str> {
        program.procedure(segment).map(|procedure| procedure.name.as_str())
    }
}

fn display(state: &State<Aarhus>) -> Region {
    let levels = 1..state.registers.disp;
    let link = |display: Region, level| display.link(level, Link::Display, state.bank(DISPLAY).get(level));
    levels.clone().fold(Region::new(Role::Plain, "", DISPLAY, levels), link)
}
