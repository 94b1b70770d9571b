//! The CSC488 machine's instructions, described to the translator. Whatever is declined is left to the single steps.

use std::slice;

use stackspec_spec::csc488::{LEVELS, MLP, UNSET};

use super::opcode::Opcode;
use super::step::level;
use super::{Processor, UNDEFINED};
use crate::action::Action;
use crate::operation::Spelling;
use crate::range::Range;
use crate::store::Store;
use crate::translator::{Attempt, Declined, Flow, Operator, Shape, Trace, Translate, UNROLLED};
use crate::value::Value;

/// The display has the numbers below this.
const MSP: u8 = LEVELS as u8;

const INTEGERS: Range = Range::between(-32767, 32767);

impl Translate for Processor<'_> {
    fn shape(&self) -> Shape {
        Shape {
            pointers: &[MSP],
            live: Range::between(i64::MIN, -1),
            writable: Range::new(self.b(), MLP),
            classes: vec![INTEGERS.shift(-UNDEFINED)],
        }
    }

    fn site(&self) -> i64 {
        self.registers.pc
    }

    /// The last instruction that `ILIMIT` allows ends the run. No limit is 0, which wraps to all steps.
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

    fn translate(&self, pc: i64, trace: &mut Trace) -> Attempt<Flow> {
        Translator { machine: self, msp: trace.register(MSP), next: pc, trace }.describe()
    }
}

impl Processor<'_> {
    /// `BR` also calls and returns. Telling which it does only steers the translator, so a wrong answer is harmless.
    fn purpose(&self, pc: i64, target: i64) -> Flow {
        let opcode_at = |address| self.code_at(address).and_then(Opcode::of);
        if opcode_at(pc - 2) != Some(Opcode::Push) || self.code_at(pc - 1) != Some(target) {
            Flow::Return(target)
        } else if opcode_at(target) == Some(Opcode::Pushmt) {
            Flow::Call(target)
        } else {
            Flow::Jump(target)
        }
    }
}

struct Translator<'a, 't> {
    machine: &'a Processor<'a>,
    trace: &'a mut Trace<'t>,
    /// MSP before the instruction.
    msp: Value,
    /// The address of the first word of the code that has not been fetched.
    next: i64,
}

impl Translator<'_, '_> {
    fn describe(&mut self) -> Attempt<Flow> {
        use Opcode::*;
        let (pc, b) = (self.next, self.machine.b());
        match Opcode::of(self.fetch()?).ok_or(Declined)? {
            Addr => {
                let (l, n) = (self.fetch_level()?, self.fetch()?);
                let base = self.base(l);
                self.trace.require_between(b, base, MLP).and_then(|()| self.replace_integer(0, base.plus(n)))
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
            Push => self.fetch().and_then(|v| self.replace(0, &[v.into()])),
            Pushmt => self.replace(0, &[self.msp]),
            Setd => {
                let (l, base) = (self.fetch_level()?, self.operand(0)?);
                let unset = i64::from(UNSET.0);
                let (low, high) = if self.trace.seen(base) == unset { (unset, unset) } else { (b, MLP) };
                self.trace.require_between(low, base, high)?;
                self.trace.set_register(l, base);
                self.discard(1)
            }
            Pop => self.discard(1),
            Popn => self.count().and_then(|count| self.discard(count + 1)),
            Dup => self.operand(0).and_then(|word| self.replace(0, &[word])),
            Dupn => match (self.operand(1)?, self.count()?) {
                (word, count @ ..=UNROLLED) => self.replace(2, &vec![word; count as usize]),
                _ => Err(Declined),
            },
            Br => return self.jump(1).map(|target| self.machine.purpose(pc, target)),
            Bf => {
                let condition = self.integer(1)?;
                if self.trace.equal(condition, 0) {
                    return self.jump(2).map(Flow::Jump);
                }
                self.discard(2)
            }
            Neg => self.integer(0).and_then(|x| self.replace_integer(1, x.times(-1))),
            Add => self.binary(|trace, x, y| trace.exact(Operator::Add, x, y)),
            Sub => self.binary(|trace, x, y| trace.exact(Operator::Subtract, x, y)),
            Mul => self.binary(|trace, x, y| trace.exact(Operator::Multiply, x, y)),
            Div => self.binary(|trace, x, y| trace.exact(Operator::Divide, x, y)),
            Eq => self.binary(|trace, x, y| Ok(trace.equal(x, y).into())),
            Lt => self.binary(|trace, x, y| Ok(trace.less(x, y).into())),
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
            Halt | Readc | Readi | Tron | Troff | Ilimit => Err(Declined),
        }
        .map(|()| Flow::Next(self.next))
    }

    fn fetch(&mut self) -> Attempt<i64> {
        self.next += 1;
        self.machine.code_at(self.next - 1).ok_or(Declined)
    }

    /// Gives the number of the level's display register.
    fn fetch_level(&mut self) -> Attempt<u8> {
        level(self.fetch()?).map(|l| l as u8).map_err(|_| Declined)
    }

    /// An entry of the display. The running routine's is the highest of those that are still on the stack.
    fn base(&mut self, l: u8) -> Value {
        let base = self.trace.register(l);
        let is_running = l > 0 && {
            let below = self.trace.register(l - 1);
            let above = (l + 1 < LEVELS as u8).then(|| self.trace.register(l + 1));
            let (here, top) = (self.trace.seen(base), self.trace.seen(self.msp));
            self.trace.seen(below) < here && above.is_none_or(|above| !(here..top).contains(&self.trace.seen(above)))
        };
        self.trace.guess_frame(base, is_running)
    }

    /// The word `depth` places below the top.
    fn operand(&mut self, depth: i64) -> Attempt<Value> {
        let address = self.msp.minus(1 + depth);
        self.trace.require_between(self.machine.b(), address, MLP)?;
        Ok(self.trace.read(address)?.plus(UNDEFINED))
    }

    fn integer(&mut self, depth: i64) -> Attempt<Value> {
        let word = self.operand(depth)?;
        self.trace.require(word, INTEGERS).map(|()| word)
    }

    fn count(&mut self) -> Attempt<i64> {
        let count = self.operand(0)?;
        Some(self.trace.pin(count)).filter(|&count| count >= 0).ok_or(Declined)
    }

    fn discard(&mut self, count: i64) -> Attempt {
        let msp = self.msp.minus(count);
        self.trace.set_register(MSP, msp);
        self.trace.require_between(self.machine.b(), msp, MLP - 1)
    }

    /// Puts `words` in the place of the top `count`.
    fn replace(&mut self, count: i64, words: &[Value]) -> Attempt {
        self.discard(count - words.len() as i64)?;
        (-count..)
            .zip(words)
            .try_for_each(|(place, word)| self.trace.write(self.msp.plus(place), word.minus(UNDEFINED)))
    }

    fn replace_integer(&mut self, count: i64, result: Value) -> Attempt {
        self.trace.require(result, INTEGERS).and_then(|()| self.replace(count, &[result]))
    }

    fn binary(&mut self, operator: impl FnOnce(&mut Trace, Value, Value) -> Attempt<Value>) -> Attempt {
        let (x, y) = (self.integer(1)?, self.integer(0)?);
        operator(self.trace, x, y).and_then(|result| self.replace_integer(2, result))
    }

    fn output(&mut self, spelling: Spelling, printable: Range) -> Attempt {
        let word = self.operand(0)?;
        self.trace.require(word, printable).and(self.discard(1)).map(|()| self.trace.print(spelling, word))
    }

    /// Pops this many operands, and gives the top one, which must be an address in the code.
    fn jump(&mut self, operands: i64) -> Attempt<i64> {
        let target = self.operand(0)?;
        let target =
            Some(self.trace.pin(target)).filter(|target| (0..self.machine.b()).contains(target)).ok_or(Declined)?;
        self.discard(operands).map(|()| target)
    }
}
