//! The P-machine's frames and heap.

use std::ops::Range;

use stackspec_spec::State;
use stackspec_spec::pmachine::{Instruction, PMachine, Registers, STORE, Value};

use super::mark::{DYNAMIC_LINK, RETURN_ADDRESS, SAVED_EP, STATIC_LINK, link};
use crate::Assembled;
use crate::frames::{Frames, Layout, Link, Pointer, Region, Role, Shown, label_at, shown_frames};

const MARK: [&str; 5] = ["result", "static link", "dynamic link", "saved EP", "return address"];
const MARK_SIZE: i64 = MARK.len() as i64;

/// How far below the end of a frame a mark that still waits for its `cup` is looked for.
const ARGUMENTS: i64 = 64;

impl Frames for PMachine {
    fn layout(assembled: &Assembled<Self>, state: &State<Self>) -> Layout {
        let Registers { sp, mp, ep, np, .. } = state.registers;
        let stack = Stack { assembled, state };
        let older = |offset| move |frame| stack.link(frame + offset).filter(|older| (0..frame).contains(older));
        let mut regions = Vec::new();
        for Shown { frame, callee } in shown_frames(mp.max(0), 0, older(DYNAMIC_LINK), older(STATIC_LINK)) {
            let mut end = callee.map_or(sp + 1, |callee| callee.min(sp + 1));
            let ep = callee.map_or(Some(ep), |callee| stack.link(callee + SAVED_EP));
            for mark in ((frame + 1).max(end - ARGUMENTS)..=end - MARK_SIZE).rev() {
                if mark + MARK_SIZE <= end && ep.is_some_and(|ep| stack.is_mark(mark, frame, ep)) {
                    regions.push(stack.marked(Role::Unfinished, "new frame".into(), mark..end).otherwise("argument"));
                    end = mark;
                }
            }
            regions.push(if frame == 0 { stack.main(end) } else { stack.frame(frame..end) });
        }
        regions.push(Region::new(Role::Plain, "heap", STORE, np.max(0)..state.bank(STORE).addresses().end));

        let mut pointers =
            vec![Pointer::new("sp", STORE, sp), Pointer::new("mp", STORE, mp), Pointer::new("np", STORE, np)];
        pointers.extend((ep > 0).then_some(Pointer::new("ep", STORE, ep)));
        Layout { regions, pointers }
    }
}

#[derive(Clone, Copy)]
struct Stack<'a> {
    assembled: &'a Assembled<PMachine>,
    state: &'a State<PMachine>,
}

impl Stack<'_> {
    fn link(self, address: i64) -> Option<i64> {
        link(self.state, address)
    }

    /// Whether the cells from `mark` on are what `mst` leaves when it runs with this MP and EP.
    fn is_mark(self, mark: i64, mp: i64, ep: i64) -> bool {
        let [surrounding, caller, saved] = [STATIC_LINK, DYNAMIC_LINK, SAVED_EP].map(|offset| self.link(mark + offset));
        surrounding.is_some() && (caller, saved) == (Some(mp), Some(ep))
    }

    fn instruction(self, address: i64) -> Option<Instruction> {
        self.assembled.program.get(usize::try_from(address).ok()?).copied()
    }

    /// The cells that the procedure at `entry` reserves.
    fn size(self, entry: i64) -> Option<i64> {
        match self.instruction(entry)? {
            Instruction::Ssp(size) | Instruction::Ent(_, size) => Some(size.into()),
            _ => None,
        }
    }

    fn unset_mark(self, frame: i64) -> impl Iterator<Item = i64> {
        (frame + 1..frame + MARK_SIZE).filter(move |&cell| self.state.bank(STORE).get(cell) == Some(Value::Undefined))
    }

    fn marked(self, role: Role, title: String, addresses: Range<i64>) -> Region {
        let frame = addresses.start;
        Region::new(role, title, STORE, addresses)
            .based_at(frame)
            .labels(0, &MARK)
            .link(frame + STATIC_LINK, Link::Static, self.link(frame + STATIC_LINK))
            .link(frame + DYNAMIC_LINK, Link::Dynamic, self.link(frame + DYNAMIC_LINK))
    }

    fn frame(self, addresses: Range<i64>) -> Region {
        let call = self.link(addresses.start + RETURN_ADDRESS).and_then(|back| self.instruction(back - 1));
        let (parameters, entry) = match call {
            Some(Instruction::Cup(parameters, entry)) => (parameters.into(), Some(entry.into())),
            _ => (0, None),
        };
        let unset = self.unset_mark(addresses.start);
        let frame = self.marked(Role::Frame, label_at(self.assembled, entry), addresses).omitting(unset);
        let frame = frame.label(MARK_SIZE..MARK_SIZE + parameters, "parameter");
        match entry.and_then(|entry| self.size(entry)) {
            Some(size) => frame.label(0..size, "variable").otherwise("operand"),
            None => frame,
        }
    }

    /// Nothing calls the main program, so the cells of its mark are unused or hold whatever the code puts there.
    fn main(self, end: i64) -> Region {
        let main = Region::new(Role::Frame, "main", STORE, 0..end).omitting(self.unset_mark(0));
        match self.size(0) {
            Some(size) => main.label(0..size.min(MARK_SIZE), "").label(0..size, "variable").otherwise("operand"),
            None => main,
        }
    }
}
