//! Harnesses for MPP.
//!
//! The machine prints only its in/out values, as it halts. So a harness declares one for each field that it shows, is
//! given zeros for them, and copies the fields there at the end. Code addresses move up. Cells stay where they are,
//! unless the trial is about an end of the store.

use std::collections::BTreeSet;

use stackspec_spec::mpp::Instruction::{self, *};
use stackspec_spec::mpp::Operand::{Cell, Value};
use stackspec_spec::mpp::Term::{Constant, Fp, R};
use stackspec_spec::mpp::{Mpp, Program, Registers, STACK};
use stackspec_spec::{Site, State, Status, Trap};

use crate::harness::{Course, Harness, Reason, Staging, UNFAITHFUL, Venue, alike, first, shown};

pub(super) const STAGING: Staging<Mpp> = Staging::by(write);

/// The registers that are shown, in the order of the output.
const REGISTERS: [&str; 4] = ["ic", "sp", "fp", "r"];

/// How many cells are left free between the trial's cells and those that the harness works in.
const MARGIN: i64 = 8;

fn write(course: &Course<Mpp>, venue: &Venue<Mpp>) -> Result<Harness<Mpp>, Reason> {
    if let Some(harness) = course.as_it_is() {
        return Ok(harness);
    }
    let growth = venue.choices.store_size - course.trial.choices.store_size;
    let returns =
        course.given_cells(STACK, |instruction, state| matches!(instruction, Ret(_)).then_some(state.registers.sp));
    let shifts = if growth == 0 { vec![0] } else { vec![0, -growth, growth] };
    first(shifts.into_iter().map(|shift| Plan { course, venue, returns: &returns, shift, offset: 0 }.write()))
}

/// One way of laying a trial out.
struct Plan<'a> {
    course: &'a Course<'a, Mpp>,
    venue: &'a Venue<Mpp>,
    /// The given cells that hold a return address.
    returns: &'a BTreeSet<i64>,
    /// How far all cells move.
    shift: i64,
    /// How far the code moves.
    offset: i64,
}

impl Plan<'_> {
    fn data(&self, address: i64) -> i64 {
        address.saturating_add(self.shift)
    }

    /// Address 0 is no place, but the halt.
    fn place(&self, address: i64) -> i64 {
        if address > 0 { address.saturating_add(self.offset) } else { address }
    }

    fn instruction(&self, mut instruction: Instruction) -> Instruction {
        match &mut instruction {
            Push(Cell(Constant(at))) | LoadR(Cell(Constant(at))) | Pop(Constant(at)) => *at = self.data(*at),
            other => {
                if let Some(target) = other.target_mut() {
                    *target = self.place((*target).into()).try_into().unwrap_or(u32::MAX);
                }
            }
        }
        instruction
    }

    /// The addresses of the cells that the trial has something in, before or after.
    fn used(&self) -> BTreeSet<i64> {
        [&self.course.trial.state, &self.course.end]
            .into_iter()
            .flat_map(|state| state.bank(STACK).cells())
            .map(|(at, _)| at)
            .collect()
    }

    /// The first cell of the harness's own stack, which lies below the in/out values and the cells near them.
    fn scratch(&self, values: i64) -> i64 {
        let tops = [self.course.trial.state.registers.sp, self.course.end.registers.sp];
        let near = self
            .used()
            .into_iter()
            .chain(tops)
            .map(|at| self.data(at))
            .filter(|&at| at > -self.venue.choices.store_size / 2);
        near.fold(-values, i64::min) - MARGIN
    }

    fn prologue(&self, values: i64) -> Vec<Instruction> {
        let (given, scratch) = (&self.course.trial.state, self.scratch(values));
        let Registers { ic, sp, fp, r, .. } = given.registers;
        let (sp, fp, size) = (self.data(sp), self.data(fp), self.venue.choices.store_size);
        let lower = |cells: i64| SubSp(cells.try_into().unwrap_or(u32::MAX));
        let mut code = vec![lower(-values - scratch)];
        for (at, word) in given.bank(STACK).cells() {
            let word = if self.returns.contains(&at) { self.place(word) } else { word };
            code.extend([constant(word), Pop(Constant(self.data(at)))]);
        }
        code.push(LoadR(Value(Constant(self.data(r)))));
        // Setting FP takes a push, which had better not land just beyond the trial's stack.
        if sp <= scratch {
            code.extend([constant(fp), PopFp, lower(scratch - sp)]);
        } else if (sp..=size).contains(&fp) {
            code.extend([constant(fp), PopFp, LoadSpFp, lower(fp - sp)]);
        } else {
            code.extend([constant(sp), PopFp, LoadSpFp, constant(fp), PopFp]);
        }
        code.extend((ic != 1).then(|| Jmp(self.place(ic) as u32)));
        code
    }

    fn epilogue(&self, cells: &[i64]) -> Vec<Instruction> {
        let values = (REGISTERS.len() + cells.len()) as i64;
        let (fp, sp) = (self.scratch(values), self.scratch(values) - 1);
        let mut code = vec![Push(Value(Fp(0))), Pop(Constant(fp)), LoadFpSp, Push(Value(Fp(0))), Pop(Constant(sp))];
        code.extend([constant(sp), PopFp, LoadSpFp]);
        code.extend([
            constant(self.course.end.registers.ic),
            Push(Cell(Constant(sp))),
            Push(Cell(Constant(fp))),
            Push(Value(R(0))),
        ]);
        code.extend(cells.iter().map(|&at| Push(Cell(Constant(self.data(at))))));
        code.extend((-values..0).map(|at| Pop(Constant(at))));
        code.push(Jmp(0));
        code
    }

    fn write(mut self) -> Result<Harness<Mpp>, Reason> {
        let (course, end) = (self.course, self.course.end.registers);
        // A trial that halts shows its own in/out values, and the jump that halts is under test.
        let halts = course.status == Status::Halted;
        let landing = if halts { None } else { course.landing()? };
        let changed = |at| course.trial.state.bank(STACK).get(at) != course.end.bank(STACK).get(at);
        let cells =
            shown(self.used().into_iter().filter(|&at| at >= end.sp || (at < end.sp - 1 && changed(at))), changed);
        let values = if landing.is_some() { (REGISTERS.len() + cells.len()) as i64 } else { end.io };

        self.offset = self.prologue(values).len() as i64;
        let mut code = self.prologue(values);
        // Control that goes astray must end the run in the other way than is expected.
        let stray = if halts { Jmp(u32::MAX) } else { Jmp(0) };
        for (site, &instruction) in (1..).map(Site::at).zip(&course.trial.program.code) {
            let runs = course.runs(site) || (halts && site == course.last_site());
            code.push(if runs { self.instruction(instruction) } else { stray });
        }
        code.extend((course.trap() != Some(Trap::BadJump)).then_some(stray));
        let mut lines = Vec::new();
        if let Some(landing) = landing {
            let epilogue = Jmp(code.len() as u32 + 1);
            let slot = usize::try_from(self.place(landing.address) - 1).ok().and_then(|index| code.get_mut(index));
            *slot.ok_or(UNFAITHFUL)? = epilogue;
            code.extend(self.epilogue(&cells));
            lines = REGISTERS
                .map(String::from)
                .into_iter()
                .chain(cells.iter().map(|&at| format!("stack[{}]", self.data(at))))
                .collect();
        }

        let program = Program { code, in_out: Some(values as u32) };
        let entry = Site::at(self.place(course.trial.state.registers.ic));
        let harness = Harness { lines, ..Harness::new(program, "0\n".repeat(values as usize), entry) };
        harness.tried_out(course, self.venue, |reached| self.reaches(reached, &cells))
    }

    /// Whether a state is the trial's final one but for what has moved.
    fn reaches(&self, reached: &State<Mpp>, cells: &[i64]) -> bool {
        let (wanted, actual) = (self.course.end.registers, reached.registers);
        let words =
            cells.iter().map(|&at| self.course.end.bank(STACK).get(at).zip(reached.bank(STACK).get(self.data(at))));
        let mut pairs = words.chain([(wanted.sp, actual.sp), (wanted.fp, actual.fp), (wanted.r, actual.r)].map(Some));
        actual.ic == self.place(wanted.ic)
            && pairs.all(|pair| pair.is_some_and(|(wanted, actual)| alike(wanted, actual, &[self.shift, self.offset])))
    }
}

fn constant(z: i64) -> Instruction {
    Push(Value(Constant(z)))
}
