//! The Aarhus machine's data segments, its display and its two operand stacks.

use std::ops::Range;

use stackspec_spec::State;
use stackspec_spec::aarhus::{ADST, Aarhus, DISPLAY, EVST, Mark, PRESENT, Program, RUST, Registers};

use crate::Assembled;
use crate::frames::{Frames, Layout, Link, Region, Role, shown_frames};

/// How far down ADST the address of a mark that still waits for its `ENTER` is looked for.
const WAITING: i64 = 32;

impl Frames for Aarhus {
    fn layout(assembled: &Assembled<Self>, state: &State<Self>) -> Layout {
        let Registers { acp, mark, disp, rusp, adsp, evsp, .. } = state.registers;
        let (program, main) = (&assembled.program, assembled.program.first_mark());
        let mark_at = |frame| Mark::from(state.bank(RUST).get(frame).unwrap_or(0));
        let older = |frame, link| Some(link).filter(|link| (main..frame).contains(link));
        let (caller, surrounding) = (|f| older(f, mark_at(f).dynamic), |f| older(f, mark_at(f).stat));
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
        for (frame, callee) in shown_frames((mark, main.min(mark)), caller, surrounding) {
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
        let entry = |level| state.bank(DISPLAY).get(level);
        let display = Region::new(Role::Plain, "", DISPLAY, 1..disp);
        regions.extend([
            Region::new(Role::Plain, "constants", RUST, constants..main).based_at(constants),
            Region::new(Role::Plain, "descriptors", RUST, 0..constants).folded(),
            Region::new(Role::Plain, "", PRESENT, 0..constants).folded(),
            Region::new(Role::Plain, "", ADST, 0..adsp),
            Region::new(Role::Plain, "", EVST, 0..evsp),
            (1..disp).fold(display, |display, level| display.link(level, Link::Display, entry(level))),
        ]);
        let pointers = vec![("mark", RUST, mark), ("rusp", RUST, rusp), ("adsp", ADST, adsp), ("evsp", EVST, evsp)];
        Layout { regions, pointers }
    }

    fn segment_name(program: &Program, segment: i64) -> Option<&str> {
        program.procedure(segment).map(|procedure| procedure.name.as_str())
    }
}
