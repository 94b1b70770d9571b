//! The Aarhus machine's instructions, described to the translator. Whatever is declined is left to the single steps.

use stackspec_spec::aarhus::{Instruction, Level, Placed, Registers};

use super::step::field_mask;
use super::text::ALPHABET;
use super::{ADST, EVST, LEVELS, Processor, RUST};
use crate::action::Action;
use crate::operation::Spelling;
use crate::range::Range;
use crate::store::Store;
use crate::translator::{Attempt, Declined, Flow, Operator, Shape, Trace, Translate, UNROLLED};
use crate::value::Value;

// The display has the numbers below these.
pub(super) const MARK: u8 = LEVELS as u8;
pub(super) const DISP: u8 = MARK + 1;
pub(super) const RUSP: u8 = MARK + 2;
const POINTERS: [u8; 3] = [RUSP, RUSP + 1, RUSP + 2];

const SHORT: Range = Range::signed(16);

/// A procedure and an address in its code, as one number. IC may be 2^15, just past a segment's end.
pub(super) fn site(acp: i64, ic: i64) -> i64 {
    (acp << 16) + ic
}

impl Translate for Processor<'_> {
    fn shape(&self) -> Shape {
        Shape {
            pointers: &POINTERS,
            live: Range::between(i64::MIN, -1),
            writable: self.stacks[RUST].range(),
            classes: vec![SHORT],
        }
    }

    fn site(&self) -> i64 {
        site(self.registers.acp, self.registers.ic)
    }

    fn export(&self, registers: &mut [i64]) {
        let Registers { mark, disp, rusp, adsp, evsp, .. } = self.registers;
        registers[..LEVELS].copy_from_slice(&self.display);
        registers[LEVELS..][..5].copy_from_slice(&[mark, disp, rusp, adsp, evsp]);
    }

    fn import(&mut self, site: i64, registers: &[i64], _: u64) {
        let [mark, disp, rusp, adsp, evsp] = std::array::from_fn(|index| registers[LEVELS + index]);
        self.display.copy_from_slice(&registers[..LEVELS]);
        self.registers = Registers { ic: site & 0xffff, acp: site >> 16, mark, disp, rusp, adsp, evsp };
    }

    fn stores(&self) -> &[Store] {
        &self.stacks
    }

    fn stores_mut(&mut self) -> &mut [Store] {
        &mut self.stacks
    }

    fn translate(&self, site: i64, trace: &mut Trace) -> Attempt<Flow> {
        let acp = site >> 16;
        let placed = self.instruction_at(acp, site & 0xffff).map_err(|_| Declined)?;
        Translator { machine: self, trace, acp, placed }.describe()
    }
}

pub(super) struct Translator<'a, 't> {
    pub machine: &'a Processor<'a>,
    pub trace: &'a mut Trace<'t>,
    pub acp: i64,
    pub placed: Placed,
}

/// The words that a stack can hold.
fn words_on(stack: usize) -> Range {
    if stack == ADST { SHORT } else { Range::ALL }
}

fn real(x: f64) -> Value {
    (x.to_bits() as i64).into()
}

impl Translator<'_, '_> {
    fn describe(&mut self) -> Attempt<Flow> {
        use Instruction::*;
        match self.placed.instruction {
            Sadi(bn, on) => self.pop(ADST).and_then(|value| self.assign(bn, on, value)),
            Sevi(bn, on) => self.pop(EVST).and_then(|word| self.assign(bn, on, word)),
            Ladi(bn, on) => self.variable(bn, on).and_then(|word| self.push_short(word)),
            Levi(bn, on) => self.variable(bn, on).and_then(|word| self.push(EVST, word)),
            Ladr(bn, on) => {
                let address = self.segment(bn.get()).plus(on.into());
                self.trace.require(address, SHORT).and_then(|()| self.push(ADST, address))
            }
            Lad => self.indirect().and_then(|word| self.push_short(word)),
            Lev => self.indirect().and_then(|word| self.push(EVST, word)),
            Sad => self.assign_indirect(ADST),
            Sev => self.assign_indirect(EVST),
            La => self.pop(EVST).and_then(|word| self.push_short(word)),
            Sa => self.pop(ADST).and_then(|value| self.push(EVST, value)),
            Mvadru => self.pop(ADST).and_then(|value| self.push(RUST, value)),
            Mvevru => self.pop(EVST).and_then(|word| self.push(RUST, word)),

            Jmp => {
                let distance = self.pop(ADST)?;
                let distance = self.trace.pin(distance);
                return self.jump(distance);
            }
            Jmpu(k) => return self.jump(k.into()),
            Jmpf(k) => return self.branch(0, k, false),
            Jmpt(k) => return self.branch(1, k, false),
            Jmpfn(k) => return self.branch(0, k, true),
            Jmptn(k) => return self.branch(1, k, true),

            Plus => self.arithmetic(Operator::Add, None),
            Minus => self.arithmetic(Operator::Subtract, None),
            Mult => self.arithmetic(Operator::Multiply, None),
            Div => self.arithmetic(Operator::Divide, None),
            Rem => self.arithmetic(Operator::Remainder, None),
            Plusc(c) => self.arithmetic(Operator::Add, Some(c)),
            Minusc(c) => self.arithmetic(Operator::Subtract, Some(c)),
            Multc(c) => self.arithmetic(Operator::Multiply, Some(c)),
            Divc(c) => self.arithmetic(Operator::Divide, Some(c)),
            Remc(c) => self.arithmetic(Operator::Remainder, Some(c)),
            Neg => self.arithmetic(Operator::Multiply, Some(-1)),
            Abs => {
                let x = self.top(ADST)?;
                if self.trace.less(x, 0) { self.arithmetic(Operator::Multiply, Some(-1)) } else { Ok(()) }
            }
            Non => self.decide(Some(0), |trace, x, y| trace.equal(x, y)),
            Odd => self.unary(ADST, ADST, |trace, x| trace.compute(Action::And, x, 1)),

            Float => self.unary(ADST, EVST, |trace, x| trace.compute(Action::Float, x, 0)),
            Floatc(c) => self.push(EVST, real(c.into())),
            Fix => self.unary(EVST, ADST, |trace, x| trace.compute(Action::Truncate, x, 0)),
            Plusev => self.words(Action::RealAdd),
            Minusev => self.words(Action::RealSubtract),
            Multev => self.words(Action::RealMultiply),
            Divev => self.words(Action::RealDivide),
            Negev => self.unary(EVST, EVST, |trace, x| trace.compute(Action::RealMultiply, x, real(-1.0))),
            Absev => self.unary(EVST, EVST, |trace, x| {
                // The product checks that the word is a finite real.
                let finite = trace.compute(Action::RealMultiply, x, real(1.0))?;
                trace.compute(Action::And, finite, i64::MAX)
            }),

            Lt => self.decide(None, |trace, x, y| trace.less(x, y)),
            Gt => self.decide(None, |trace, x, y| trace.less(y, x)),
            Le => self.decide(None, |trace, x, y| !trace.less(y, x)),
            Ge => self.decide(None, |trace, x, y| !trace.less(x, y)),
            Eq => self.decide(None, |trace, x, y| trace.equal(x, y)),
            Ne => self.decide(None, |trace, x, y| !trace.equal(x, y)),
            Ltc(c) => self.decide(Some(c), |trace, x, y| trace.less(x, y)),
            Gtc(c) => self.decide(Some(c), |trace, x, y| trace.less(y, x)),
            Lec(c) => self.decide(Some(c), |trace, x, y| !trace.less(y, x)),
            Gec(c) => self.decide(Some(c), |trace, x, y| !trace.less(x, y)),
            Eqc(c) => self.decide(Some(c), |trace, x, y| trace.equal(x, y)),
            Nec(c) => self.decide(Some(c), |trace, x, y| !trace.equal(x, y)),
            Ltev => self.decide_on_words(|trace, x, y| trace.holds(Action::RealLess, x, y)),
            Gtev => self.decide_on_words(|trace, x, y| trace.holds(Action::RealLess, y, x)),
            Leev => self.decide_on_words(|trace, x, y| trace.holds(Action::RealAtMost, x, y)),
            Geev => self.decide_on_words(|trace, x, y| trace.holds(Action::RealAtMost, y, x)),
            Eqev => self.decide_on_words(|trace, x, y| trace.equal(x, y)),
            Neev => self.decide_on_words(|trace, x, y| !trace.equal(x, y)),

            Andev => self.words(Action::And),
            Orev => self.words(Action::Or),
            Incl => self.binary(EVST, includes),
            Excl => self.binary(EVST, |trace, x, y| includes(trace, y, x)),
            Setbit => {
                let element = self.pop(ADST)?;
                self.unary(EVST, EVST, |trace, set| {
                    bit(trace, element).and_then(|bit| trace.compute(Action::Or, set, bit))
                })
            }
            Testbit => self.pop(ADST).and_then(|element| self.member(element)),
            Testbitc(c) => self.member(i64::from(c).into()),
            Mskin(i, j) => self.binary(EVST, |trace, record, value| insert(trace, record, value, i, j)),
            Mskout(i, j) => self.unary(EVST, EVST, |trace, record| extract(trace, record, i, j)),

            Ln(n) => self.push(ADST, i64::from(n).into()),
            Double => self.top(ADST).and_then(|value| self.push(ADST, value)),
            Delete => self.move_pointer(ADST, -1).map(drop),
            Switch => self.exchange(ADST),
            Switchev => self.exchange(EVST),
            Noop => Ok(()),

            Mark => self.mark(),
            Enter(n) => return self.enter(n.into()),
            Enterp(bn, on) => return self.variable(bn, on).and_then(|word| self.enter_formal(word)),
            Gppw(n) => self.procedure_word(n.into()),
            Copala(n) => self.pass_variable(n.into()),
            Copali(bn, on) => {
                let word = self.variable(bn, on)?;
                self.descriptor(word).and_then(|descriptor| self.pass_variable(descriptor))
            }
            Exit => return self.exit(),
            Exitf => return self.result().and_then(|word| self.push_short(word)).and_then(|()| self.exit()),
            Exitfev => return self.result().and_then(|word| self.push(EVST, word)).and_then(|()| self.exit()),
            Outch => {
                let code = self.pop(ADST)?;
                self.trace.require_between(0, code, 63).map(|()| self.trace.print(Spelling::Letter(ALPHABET), code))
            }
            Outint => self.pop(ADST).map(|number| self.trace.print(Spelling::Decimal, number)),
            Sadv(count) if (1..=UNROLLED).contains(&count.into()) => {
                let (target, source) = (self.pop(ADST)?, self.pop(ADST)?);
                let words = self.trace.read_apart(source, target, count.into())?;
                self.trace.assign_all(target, &words)
            }
            // Input, any other `SADV`, `EQV`, `NEV`, `EXITL`, `STOP`, and whatever the spec may add.
            _ => Err(Declined),
        }
        .map(|()| Flow::Next(site(self.acp, self.placed.next)))
    }

    /// Gives the cell that is pushed or popped, which is the lower of the pointer's two positions.
    fn move_pointer(&mut self, stack: usize, by: i64) -> Attempt<Value> {
        let pointer = self.trace.register(POINTERS[stack]);
        self.trace.set_register(POINTERS[stack], pointer.plus(by));
        let cell = pointer.plus(by.min(0));
        self.trace.require_cell(stack as u8, cell).map(|()| cell)
    }

    fn top(&mut self, stack: usize) -> Attempt<Value> {
        let pointer = self.trace.register(POINTERS[stack]);
        let word = self.trace.read_on(stack as u8, pointer.minus(1))?;
        self.trace.require(word, words_on(stack)).map(|()| word)
    }

    pub(super) fn pop(&mut self, stack: usize) -> Attempt<Value> {
        self.top(stack).and_then(|word| self.move_pointer(stack, -1).map(|_| word))
    }

    pub(super) fn push(&mut self, stack: usize, word: Value) -> Attempt {
        self.trace.require(word, words_on(stack))?;
        let cell = self.move_pointer(stack, 1)?;
        if stack == RUST { self.trace.write(cell, word) } else { self.trace.write_on(stack as u8, cell, word) }
    }

    fn push_short(&mut self, word: Value) -> Attempt {
        self.trace.wrap(word, 16).and_then(|value| self.push(ADST, value))
    }

    fn exchange(&mut self, stack: usize) -> Attempt {
        let (top, lower) = (self.pop(stack)?, self.pop(stack)?);
        self.push(stack, top).and(self.push(stack, lower))
    }

    /// An entry of the display.
    pub(super) fn segment(&mut self, level: i64) -> Value {
        let (base, disp) = (self.trace.register(level as u8), self.trace.register(DISP));
        self.trace.guess_frame(base, level > Level::MAIN.get() && level == self.trace.seen(disp) - 1)
    }

    fn variable(&mut self, bn: Level, on: i16) -> Attempt<Value> {
        let segment = self.segment(bn.get());
        self.trace.read(segment.plus(on.into()))
    }

    fn assign(&mut self, bn: Level, on: i16, word: Value) -> Attempt {
        let segment = self.segment(bn.get());
        self.trace.assign(segment.plus(on.into()), word)
    }

    fn indirect(&mut self) -> Attempt<Value> {
        self.pop(ADST).and_then(|address| self.trace.read(address))
    }

    fn assign_indirect(&mut self, from: usize) -> Attempt {
        let (word, address) = (self.pop(from)?, self.pop(ADST)?);
        self.trace.assign(address, word)
    }

    fn jump(&mut self, distance: i64) -> Attempt<Flow> {
        let target = self.machine.instruction_at(self.acp, self.placed.address + distance).map_err(|_| Declined)?;
        Ok(Flow::Jump(site(self.acp, target.address)))
    }

    fn branch(&mut self, on: i64, distance: i16, keeps: bool) -> Attempt<Flow> {
        let condition = self.top(ADST)?;
        let jumps = self.trace.equal(condition, on);
        if !(jumps && keeps) {
            self.move_pointer(ADST, -1)?;
        }
        if jumps { self.jump(distance.into()) } else { Ok(Flow::Next(site(self.acp, self.placed.next))) }
    }

    /// The top two cells of ADST, or the top one and the instruction's constant.
    fn operands(&mut self, constant: Option<i8>) -> Attempt<(Value, Value)> {
        let right = constant.map_or_else(|| self.pop(ADST), |c| Ok(i64::from(c).into()))?;
        Ok((self.pop(ADST)?, right))
    }

    fn arithmetic(&mut self, operator: Operator, constant: Option<i8>) -> Attempt {
        let (x, y) = self.operands(constant)?;
        self.trace.integer(self.machine.integers, operator, x, y).and_then(|result| self.push(ADST, result))
    }

    fn decide(&mut self, constant: Option<i8>, holds: impl FnOnce(&mut Trace, Value, Value) -> bool) -> Attempt {
        let (x, y) = self.operands(constant)?;
        let holds = holds(self.trace, x, y);
        self.push(ADST, Value::from(holds))
    }

    fn unary(
        &mut self,
        from: usize,
        to: usize,
        operation: impl FnOnce(&mut Trace, Value) -> Attempt<Value>,
    ) -> Attempt {
        let operand = self.pop(from)?;
        operation(self.trace, operand).and_then(|result| self.push(to, result))
    }

    /// An operation on the top two words of EVST.
    fn binary(&mut self, to: usize, operation: impl FnOnce(&mut Trace, Value, Value) -> Attempt<Value>) -> Attempt {
        let y = self.pop(EVST)?;
        self.unary(EVST, to, |trace, x| operation(trace, x, y))
    }

    fn decide_on_words(&mut self, holds: impl FnOnce(&mut Trace, Value, Value) -> bool) -> Attempt {
        self.binary(ADST, |trace, x, y| Ok(holds(trace, x, y).into()))
    }

    fn words(&mut self, action: Action) -> Attempt {
        self.binary(EVST, |trace, x, y| trace.compute(action, x, y))
    }

    fn member(&mut self, element: Value) -> Attempt {
        self.unary(EVST, ADST, |trace, set| {
            let common = bit(trace, element).and_then(|bit| trace.compute(Action::And, set, bit))?;
            Ok(Value::from(!trace.equal(common, 0)))
        })
    }
}

fn bit(trace: &mut Trace, element: Value) -> Attempt<Value> {
    trace.require_between(0, element, 63).and_then(|()| trace.compute(Action::ShiftLeft, 1, element))
}

fn includes(trace: &mut Trace, part: Value, whole: Value) -> Attempt<Value> {
    trace.compute(Action::Or, part, whole).map(|union| Value::from(trace.equal(union, whole)))
}

fn insert(trace: &mut Trace, record: Value, value: Value, skipped: i8, width: i8) -> Attempt<Value> {
    let mask = field_mask(skipped, width.into()).map_err(|_| Declined)? as i64;
    let rest = trace.compute(Action::And, record, !mask)?;
    let field = trace.compute(Action::And, value.times(1 << mask.trailing_zeros()), mask)?;
    Ok(trace.sum(rest, field))
}

fn extract(trace: &mut Trace, record: Value, skipped: i8, width: i8) -> Attempt<Value> {
    let mask = field_mask(skipped, i64::from(width).abs()).map_err(|_| Declined)?;
    let field = trace.compute(Action::ShiftRight, record, i64::from(mask.trailing_zeros()))?;
    match width {
        ..0 => trace.compute(Action::Wrap, field, i64::from(mask.count_zeros())),
        0.. => trace.compute(Action::And, field, (mask >> mask.trailing_zeros()) as i64),
    }
}
