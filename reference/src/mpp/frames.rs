//! MPP's frames, and the in/out values under them.

use stackspec_spec::State;
use stackspec_spec::mpp::{Instruction, Mpp, Registers, STACK};

use crate::Assembled;
use crate::frames::{Frames, Layout, Link, Pointer, Region, Role, Shown, label_at, shown_frames};

const MARK: [&str; 3] = ["dynamic link", "return address", "static link"];
const DYNAMIC_LINK: i64 = 0;
const RETURN_ADDRESS: i64 = 1;
const STATIC_LINK: i64 = 2;

/// How far behind a procedure's entry its `RET` is looked for.
const BODY: usize = 4096;

impl Frames for Mpp {
    const GROWS_DOWN: bool = true;

    fn layout(assembled: &Assembled<Self>, state: &State<Self>) -> Layout {
        let Registers { ic, sp, fp, r, io } = state.registers;
        let stack = Stack { assembled, state };
        let older = |offset| move |frame| stack.cell(frame + offset).filter(|older| (frame + 1..0).contains(older));
        let current = if (state.bank(STACK).addresses().start..0).contains(&fp) { fp } else { 0 };

        // Until the entry code has set FP, and once the exit code has restored it, only SP shows the innermost frame.
        let unfinished = match (assembled.program.at(ic), assembled.program.at(ic + 1)) {
            (Some(Instruction::Ret(_)), _) | (_, Some(Instruction::LoadFpSp)) => Some(sp - 1),
            (Some(Instruction::LoadFpSp), _) => Some(sp),
            _ => None,
        };
        let unfinished = unfinished.filter(|&frame| stack.entry(frame).is_some());
        let mut regions = Vec::from_iter(unfinished.map(|frame| stack.frame(Role::Unfinished, frame, sp)));
        for Shown { frame, callee } in shown_frames(current, 0, older(DYNAMIC_LINK), older(STATIC_LINK)) {
            let top = callee.map_or(sp, |callee| sp.max(stack.end(callee)));
            regions.push(match frame {
                0 => Region::new(Role::Plain, "level 0", STACK, top..0).label(-io..0, "in/out variable"),
                _ => stack.frame(Role::Frame, frame, top),
            });
        }

        let mut pointers = vec![Pointer::new("sp", STACK, sp), Pointer::new("fp", STACK, fp)];
        pointers.extend((sp..0).contains(&r).then_some(Pointer::new("r", STACK, r)));
        Layout { regions, pointers }
    }
}

#[derive(Clone, Copy)]
struct Stack<'a> {
    assembled: &'a Assembled<Mpp>,
    state: &'a State<Mpp>,
}

impl Stack<'_> {
    fn cell(self, address: i64) -> Option<i64> {
        self.state.bank(STACK).get(address)
    }

    /// Where the frame's procedure starts, going by the call that it returns behind.
    fn entry(self, frame: i64) -> Option<i64> {
        let call = self.assembled.program.at(self.cell(frame + RETURN_ADDRESS)?.checked_sub(1)?)?;
        if let Instruction::Call(entry) = call { Some(entry.into()) } else { None }
    }

    /// The address past the frame's first parameter. Its `RET` drops the static link and the parameters.
    fn end(self, frame: i64) -> i64 {
        let body = self.entry(frame).into_iter().flat_map(|entry| entry..).take(BODY);
        let dropped = body.map_while(|address| self.assembled.program.at(address)).find_map(|instruction| {
            if let Instruction::Ret(dropped) = instruction { Some(i64::from(dropped)) } else { None }
        });
        frame + STATIC_LINK + dropped.unwrap_or(1)
    }

    fn frame(self, role: Role, frame: i64, top: i64) -> Region {
        let entry = self.entry(frame);
        let region = Region::new(role, label_at(self.assembled, entry), STACK, top..self.end(frame))
            .based_at(frame)
            .labels(0, &MARK)
            .label(0..i64::MAX, "parameter")
            .link(frame + DYNAMIC_LINK, Link::Dynamic, self.cell(frame + DYNAMIC_LINK))
            .link(frame + STATIC_LINK, Link::Static, self.cell(frame + STATIC_LINK));
        // The third instruction of the entry code makes room for the variables.
        match entry.and_then(|entry| self.assembled.program.at(entry + 2)) {
            Some(Instruction::SubSp(size)) => region.label(-i64::from(size)..0, "variable").otherwise("operand"),
            _ => region,
        }
    }
}
