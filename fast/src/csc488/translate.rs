//! The CSC488 machine's instructions, described to the translator. Whatever is declined is left to the single steps.

use std::slice;

use stackspec_spec::csc488::{Instruction, LEVELS, MLP, UNSET};

use super::{Processor, UNDEFINED};
use crate::action::{Action, Spelling};
use crate::range::Range;
use crate::store::Store;
use crate::translator::{Declined, Flow, Fused, Operator, Shape, Trace, Translate};
use crate::value::Value;

/// The display has the numbers below this.
const MSP: u8 = LEVELS as u8;

const INTEGERS: Range = Range::between(-32767, 32767);

/// The most copies of a `DUPN` that are worth unrolling.
const UNROLLED: i64 = 16;

impl Translate for Processor<'_> {
    fn shape(&self) -> Shape {
        let writable = Range::between(self.code.len() as i64, MLP);
        Shape {
            pointers: &[MSP],
            live: Range::between(i64::MIN, -1),
            writable,
            classes: vec![INTEGERS.shift(-UNDEFINED)],
        }
    }

    fn site(&self) -> i64 {
        self.registers.pc
    }

    /// The last instruction that `ILIMIT` allows ends the run.
    fn allowance(&self) -> u64 {
        (self.registers.ilimit as u64).wrapping_sub(1)
    }

    fn export(&self, registers: &mut [i64]) {
        registers[..MSP.into()].copy_from_slice(&self.display);
        registers[usize::from(MSP)] = self.registers.msp;
    }

    fn import(&mut self, pc: i64, registers: &[i64], steps: u64) {
        self.display.copy_from_slice(&registers[..MSP.into()]);
        (self.registers.pc, self.registers.msp) = (pc, registers[usize::from(MSP)]);
        self.registers.ilimit = self.registers.ilimit.saturating_sub_unsigned(steps).max(0);
    }

    fn stores(&self) -> &[Store] {
        slice::from_ref(&self.memory)
    }

    fn stores_mut(&mut self) -> &mut [Store] {
        slice::from_mut(&mut self.memory)
    }

    fn translate(&self, pc: i64, trace: &mut Trace) -> Fused<Flow> {
        let instruction = self.code.get(pc as usize..).and_then(Instruction::decode).ok_or(Declined)?;
        let mut translator = Translator { b: self.code.len() as i64, msp: trace.register(MSP), trace };
        match translator.describe(instruction, pc + instruction.length())? {
            Flow::Jump(target) if instruction == Instruction::Br => Ok(self.purpose(pc, target)),
            flow => Ok(flow),
        }
    }
}

impl Processor<'_> {
    /// `BR` also calls and returns. Telling which it does only steers the translator, so a wrong answer is harmless.
    fn purpose(&self, pc: i64, target: i64) -> Flow {
        let is_at = |address: i64, instruction: &dyn Fn(Instruction) -> bool| {
            self.code.get(address as usize..).and_then(Instruction::decode).is_some_and(instruction)
        };
        if !is_at(pc - 2, &|before| matches!(before, Instruction::Push(word) if i64::from(word.0) == target)) {
            Flow::Return(target)
        } else if is_at(target, &|first| first == Instruction::Pushmt) {
            Flow::Call(target)
        } else {
            Flow::Jump(target)
        }
    }
}

fn level(l: i16) -> Fused<u8> {
    if (0..LEVELS).contains(&l) { Ok(l as u8) } else { Err(Declined) }
}

struct Translator<'a, 't> {
    trace: &'a mut Trace<'t>,
    b: i64,
    /// MSP before the instruction.
    msp: Value,
}

impl Translator<'_, '_> {
    fn describe(&mut self, instruction: Instruction, next: i64) -> Fused<Flow> {
        use Instruction::*;
        match instruction {
            Addr(l, n) => {
                let base = self.trace.register(level(l)?);
                let base = self.base(base, l);
                self.trace
                    .require_between(self.b, base, MLP)
                    .and_then(|()| self.replace_integer(0, base.plus(n.into())))
            }
            Load => {
                let address = self.operand(0)?;
                let word = self.trace.read(address)?;
                self.replace_integer(1, word.plus(UNDEFINED))
            }
            Store => {
                let (address, word) = (self.operand(1)?, self.operand(0)?);
                self.discard(2).and_then(|()| self.trace.assign(address, word.minus(UNDEFINED)))
            }
            Push(v) => self.replace(0, &[i64::from(v.0).into()]),
            Pushmt => self.replace(0, &[self.msp]),
            Setd(l) => {
                let base = self.operand(0)?;
                let unset = i64::from(UNSET.0);
                let (low, high) = if self.trace.seen(base) == unset { (unset, unset) } else { (self.b, MLP) };
                self.trace.require_between(low, base, high)?;
                self.trace.set_register(level(l)?, base);
                self.discard(1)
            }
            Pop => self.discard(1),
            Popn => self.count().and_then(|count| self.discard(count + 1)),
            Dup => self.operand(0).and_then(|word| self.replace(0, &[word])),
            Dupn => match (self.operand(1)?, self.count()?) {
                (word, count @ ..=UNROLLED) => self.replace(2, &vec![word; count as usize]),
                _ => Err(Declined),
            },
            Br => return self.jump(1),
            Bf => {
                let condition = self.integer(1)?;
                if self.trace.equal(condition, 0) {
                    return self.jump(2);
                }
                self.discard(2)
            }
            Neg => self.integer(0).and_then(|x| self.replace_integer(1, x.times(-1))),
            Add => self.binary(|trace, x, y| trace.exact(Operator::Add, x, y)),
            Sub => self.binary(|trace, x, y| trace.exact(Operator::Subtract, x, y)),
            Mul => self.binary(|trace, x, y| trace.exact(Operator::Multiply, x, y)),
            Div => self.binary(|trace, x, y| trace.compute(Action::Divide, x, y)),
            Eq => self.binary(|trace, x, y| Ok(i64::from(trace.equal(x, y)).into())),
            Lt => self.binary(|trace, x, y| Ok(i64::from(trace.less(x, y)).into())),
            Or => self.binary(|trace, x, y| {
                trace.require_between(0, x, 1).and(trace.require_between(0, y, 1))?;
                trace.connect(Action::Or, x, y)
            }),
            Swap => {
                let (lower, upper) = (self.operand(1)?, self.operand(0)?);
                self.replace(2, &[upper, lower])
            }
            Printc => self.output(Spelling::Bytes(1), Range::between(0, 127)),
            Printi => self.output(Spelling::Decimal, INTEGERS),
            _ => Err(Declined),
        }
        .map(|()| Flow::Next(next))
    }

    /// The running routine's frame is the highest of those in the display that are still on the stack.
    fn base(&mut self, base: Value, l: i16) -> Value {
        let is_running = l > 0 && {
            let below = self.trace.register(l as u8 - 1);
            let above = (l + 1 < LEVELS).then(|| self.trace.register(l as u8 + 1));
            let (here, top) = (self.trace.seen(base), self.trace.seen(self.msp));
            self.trace.seen(below) < here && above.is_none_or(|above| !(here..top).contains(&self.trace.seen(above)))
        };
        self.trace.guess_frame(base, is_running)
    }

    /// The word `depth` places below the top.
    fn operand(&mut self, depth: i64) -> Fused<Value> {
        let address = self.msp.minus(1 + depth);
        self.trace.require_between(self.b, address, MLP)?;
        Ok(self.trace.read(address)?.plus(UNDEFINED))
    }

    fn integer(&mut self, depth: i64) -> Fused<Value> {
        let word = self.operand(depth)?;
        self.trace.require(word, INTEGERS).map(|()| word)
    }

    fn count(&mut self) -> Fused<i64> {
        let count = self.operand(0)?;
        Some(self.trace.pin(count)).filter(|&count| count >= 0).ok_or(Declined)
    }

    fn discard(&mut self, count: i64) -> Fused {
        let msp = self.msp.minus(count);
        self.trace.set_register(MSP, msp);
        self.trace.require_between(self.b, msp, MLP - 1)
    }

    /// Puts `words` in the place of the top `count`.
    fn replace(&mut self, count: i64, words: &[Value]) -> Fused {
        self.discard(count - words.len() as i64)?;
        (-count..)
            .zip(words)
            .try_for_each(|(place, word)| self.trace.write(self.msp.plus(place), word.minus(UNDEFINED)))
    }

    fn replace_integer(&mut self, count: i64, result: Value) -> Fused {
        self.trace.require(result, INTEGERS).and_then(|()| self.replace(count, &[result]))
    }

    fn binary(&mut self, operator: impl FnOnce(&mut Trace, Value, Value) -> Fused<Value>) -> Fused {
        let (x, y) = (self.integer(1)?, self.integer(0)?);
        operator(self.trace, x, y).and_then(|result| self.replace_integer(2, result))
    }

    fn output(&mut self, spelling: Spelling, printable: Range) -> Fused {
        let word = self.operand(0)?;
        self.trace.require(word, printable).and(self.discard(1)).map(|()| self.trace.print(spelling, word))
    }

    fn jump(&mut self, operands: i64) -> Fused<Flow> {
        let target = self.operand(0)?;
        let target = Some(self.trace.pin(target)).filter(|target| (0..self.b).contains(target)).ok_or(Declined)?;
        self.discard(operands).map(|()| Flow::Jump(target))
    }
}
