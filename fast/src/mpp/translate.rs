//! MPP's instructions, described to the translator. Whatever is declined is left to the single steps.

use std::slice;

use stackspec_spec::mpp::{Instruction, Operand, Registers, Term};

use super::Processor;
use crate::range::Range;
use crate::store::Store;
use crate::translator::{Attempt, Declined, Flow, Operator, Shape, Trace, Translate};
use crate::value::Value;

const SP: u8 = 0;
const FP: u8 = 1;
const R: u8 = 2;

impl Translate for Processor<'_> {
    fn shape(&self) -> Shape {
        Shape { pointers: &[SP], live: Range::between(0, i64::MAX), writable: self.stack.range(), classes: Vec::new() }
    }

    fn site(&self) -> i64 {
        self.registers.ic
    }

    fn export(&self, registers: &mut [i64]) {
        registers[..3].copy_from_slice(&[self.registers.sp, self.registers.fp, self.registers.r]);
    }

    fn import(&mut self, ic: i64, registers: &[i64], _: u64) {
        let [sp, fp, r] = [SP, FP, R].map(|number| registers[usize::from(number)]);
        self.registers = Registers { ic, sp, fp, r, ..self.registers };
    }

    fn stores(&self) -> &[Store] {
        slice::from_ref(&self.stack)
    }

    fn stores_mut(&mut self) -> &mut [Store] {
        slice::from_mut(&mut self.stack)
    }

    fn translate(&self, ic: i64, trace: &mut Trace) -> Attempt<Flow> {
        let instruction = *self.code.get((ic - 1) as usize).ok_or(Declined)?;
        Translator { machine: self, sp: trace.register(SP), trace }.describe(instruction, ic + 1)
    }
}

struct Translator<'a, 't> {
    machine: &'a Processor<'a>,
    trace: &'a mut Trace<'t>,
    /// SP before the instruction.
    sp: Value,
}

impl Translator<'_, '_> {
    fn describe(&mut self, instruction: Instruction, next: i64) -> Attempt<Flow> {
        use Instruction::*;
        let sp = self.sp;
        match instruction {
            Push(operand) => self.operand(operand).and_then(|word| self.replace(0, word)),
            Lit(z) => self.replace(0, z.into()),
            Pop(term) => {
                let (word, address) = (self.trace.read(sp)?, self.address(term)?);
                self.set_sp(sp.plus(1)).and_then(|()| self.trace.assign(address, word))
            }
            PopFp => {
                let fp = self.trace.read(sp)?;
                let fp = self.trace.pin_near(fp);
                self.trace.set_register(FP, fp);
                self.set_sp(sp.plus(1))
            }
            SubSp(n) => self.set_sp(sp.minus(n.into())),
            LoadFpSp => {
                self.trace.set_register(FP, sp);
                Ok(())
            }
            LoadSpFp => {
                let fp = self.fp();
                self.set_sp(fp)
            }
            LoadR(operand) => self.operand(operand).map(|word| self.trace.set_register(R, word)),
            Add => self.arithmetic(Operator::Add),
            Sub => self.arithmetic(Operator::Subtract),
            Mult => self.arithmetic(Operator::Multiply),
            Div => self.arithmetic(Operator::Divide),
            Less => self.decide(|trace, x, y| trace.less(x, y)),
            Eq => self.decide(|trace, x, y| trace.equal(x, y)),
            And => self.decide(|trace, x, y| !trace.equal(x, 0) && !trace.equal(y, 0)),
            Or => self.decide(|trace, x, y| !trace.equal(x, 0) || !trace.equal(y, 0)),
            Not => self.is_false().and_then(|is_false| self.replace(1, is_false.into())),
            Jmp(a) => return self.target(a.into()).map(Flow::Jump),
            JpFalse(a) => {
                let is_false = self.is_false()?;
                self.set_sp(sp.plus(1))?;
                return if is_false { self.target(a.into()).map(Flow::Jump) } else { Ok(Flow::Next(next)) };
            }
            Call(a) => return self.replace(0, next.into()).and(self.target(a.into())).map(Flow::Call),
            Ret(k) => {
                let address = self.trace.read(sp)?;
                let address = self.trace.pin(address);
                return self.set_sp(sp.plus(1 + i64::from(k))).and(self.target(address)).map(Flow::Return);
            }
            // `STOP`, and whatever the spec may add.
            _ => Err(Declined),
        }
        .map(|()| Flow::Next(next))
    }

    /// Address 0 stops the machine, and that prints.
    fn target(&self, address: i64) -> Attempt<i64> {
        if (1..=self.machine.code.len() as i64).contains(&address) { Ok(address) } else { Err(Declined) }
    }

    fn set_sp(&mut self, sp: Value) -> Attempt {
        self.trace.set_register(SP, sp);
        self.trace.require_between(-self.machine.size, sp, self.machine.size)
    }

    /// Puts a word in the place of the top `count` cells.
    fn replace(&mut self, count: i64, word: Value) -> Attempt {
        let top = self.sp.plus(count - 1);
        self.trace.set_register(SP, top);
        self.trace.write(top, word)
    }

    /// FP as a static value, so that the cells of the frame have slots.
    fn fp(&mut self) -> Value {
        let fp = self.trace.register(FP);
        self.trace.pin_near(fp)
    }

    fn address(&mut self, term: Term) -> Attempt<Value> {
        let (base, offset) = match term {
            Term::Constant(address) => return Ok(address.into()),
            Term::Fp(offset) => (self.fp(), offset),
            Term::R(offset) => {
                // With an offset, R is a static link. Without, it is a var parameter.
                let r = self.trace.register(R);
                (if offset == 0 { r } else { self.trace.guess_link(r) }, offset)
            }
        };
        // A sum that wraps is far from every cell.
        Ok(base.plus(offset.into()))
    }

    fn operand(&mut self, operand: Operand) -> Attempt<Value> {
        let (base, offset) = match operand {
            Operand::Cell(term) => return self.address(term).and_then(|address| self.trace.read(address)),
            Operand::Value(Term::Constant(z)) => return Ok(z.into()),
            Operand::Value(Term::Fp(offset)) => (self.fp(), offset),
            Operand::Value(Term::R(offset)) => (self.trace.register(R), offset),
        };
        self.trace.integer(self.machine.integers, Operator::Add, base, i64::from(offset))
    }

    fn operands(&mut self) -> Attempt<(Value, Value)> {
        Ok((self.trace.read(self.sp.plus(1))?, self.trace.read(self.sp)?))
    }

    fn arithmetic(&mut self, operator: Operator) -> Attempt {
        let (x, y) = self.operands()?;
        let result = self.trace.integer(self.machine.integers, operator, x, y)?;
        self.replace(2, result)
    }

    fn decide(&mut self, holds: impl FnOnce(&mut Trace, Value, Value) -> bool) -> Attempt {
        let (x, y) = self.operands()?;
        let truth = holds(self.trace, x, y);
        self.replace(2, truth.into())
    }

    fn is_false(&mut self) -> Attempt<bool> {
        self.trace.read(self.sp).map(|top| self.trace.equal(top, 0))
    }
}
