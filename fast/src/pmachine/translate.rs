//! The P-machine's instructions, described to the translator. Whatever is declined is left to the single steps.

use std::slice;

use stackspec_spec::pmachine::{self, Instruction, Registers, Type};

use super::Processor;
use super::cell::{self, Wide, bias};
use crate::action::Action;
use crate::operation::Spelling;
use crate::range::Range;
use crate::store::Store;
use crate::translator::{Attempt, Declined, Flow, Operator, Shape, Trace, Translate, UNROLLED};
use crate::value::Value;

const SP: u8 = 0;
pub(super) const MP: u8 = 1;
pub(super) const EP: u8 = 2;
pub(super) const NP: u8 = 3;

impl Translate for Processor<'_> {
    fn shape(&self) -> Shape {
        Shape {
            pointers: &[SP],
            live: Range::between(i64::MIN, 0),
            writable: self.store.range(),
            classes: Type::ALL.map(|t| cell::words(t, self.integers.bits())).into(),
        }
    }

    fn site(&self) -> i64 {
        self.registers.pc
    }

    fn export(&self, registers: &mut [i64]) {
        let Registers { sp, mp, ep, np, .. } = self.registers;
        registers[..4].copy_from_slice(&[sp, mp, ep, np]);
    }

    fn import(&mut self, pc: i64, registers: &[i64], _: u64) {
        let [sp, mp, ep, np] = [SP, MP, EP, NP].map(|number| registers[usize::from(number)]);
        self.registers = Registers { pc, sp, mp, ep, np };
    }

    fn stores(&self) -> &[Store] {
        slice::from_ref(&self.store)
    }

    fn stores_mut(&mut self) -> &mut [Store] {
        slice::from_mut(&mut self.store)
    }

    fn translate(&self, pc: i64, trace: &mut Trace) -> Attempt<Flow> {
        let instruction = *self.code.get(pc as usize).ok_or(Declined)?;
        Translator { machine: self, sp: trace.register(SP), trace }.describe(instruction, pc + 1)
    }
}

/// A word's type, and the word less the bias of that type.
type Typed = (Type, Value);

pub(super) fn word((t, payload): Typed) -> Value {
    payload.plus(bias(t))
}

pub(super) struct Translator<'a, 't> {
    machine: &'a Processor<'a>,
    pub trace: &'a mut Trace<'t>,
    /// SP before the instruction.
    pub sp: Value,
}

impl Translator<'_, '_> {
    fn describe(&mut self, instruction: Instruction, next: i64) -> Attempt<Flow> {
        use Instruction::*;
        let sp = self.sp;
        match instruction {
            Add(t) => self.arithmetic(t, Operator::Add, Some(Action::RealAdd)),
            Sub(t) => self.arithmetic(t, Operator::Subtract, Some(Action::RealSubtract)),
            Mul(t) => self.arithmetic(t, Operator::Multiply, Some(Action::RealMultiply)),
            Div(t) => self.arithmetic(t, Operator::Divide, Some(Action::RealDivide)),
            Mod(t) => self.arithmetic(t, Operator::Remainder, None),
            Neg(t) => self.negate(t),
            And => self.logic(Action::And),
            Or => self.logic(Action::Or),
            Not => self.number(0, Type::Boolean).and_then(|b| self.replace(1, (Type::Boolean, b.times(-1).plus(1)))),
            Equ(t) => self.decide(t, equal),
            Neq(t) => self.decide(t, |trace, t, x, y| !equal(trace, t, x, y)),
            Les(t) => self.decide(t, less),
            Geq(t) => self.decide(t, |trace, t, x, y| !less(trace, t, x, y)),
            Grt(t) => self.decide(t, |trace, t, x, y| less(trace, t, y, x)),
            Leq(t) => self.decide(t, |trace, t, x, y| !less(trace, t, y, x)),
            Ldo(t, q) => self.load(i64::from(q).into(), t, 0),
            Ldc(pmachine::Value::Integer(n)) => {
                let n = self.machine.integers.fit(n).map_err(|_| Declined)?;
                self.replace(0, (Type::Integer, n.into()))
            }
            Ldc(value) => self.replace_word(0, cell::word(value).ok_or(Declined)?.into()),
            LdcLabel(q) => self.replace(0, (Type::Address, i64::from(q).into())),
            Ind(t) => self.pointer(0, t).and_then(|address| self.load(address, t, 1)),
            Sro(t, q) => self.store(i64::from(q).into(), t, 1),
            Sto(t) => self.pointer(1, t).and_then(|address| self.store(address, t, 2)),
            Ujp(q) => return self.target(q.into()).map(Flow::Jump),
            Fjp(q) => {
                let condition = self.number(0, Type::Boolean)?;
                self.set_sp(sp.minus(1))?;
                return if self.trace.equal(condition, 0) {
                    self.target(q.into()).map(Flow::Jump)
                } else {
                    Ok(Flow::Next(next))
                };
            }
            Ixj(q) => {
                let index = self.number(0, Type::Integer)?;
                let target = self.trace.pin(index) + i64::from(q);
                return self.set_sp(sp.minus(1)).and(self.target(target)).map(Flow::Jump);
            }
            Ixa(q) => {
                let (start, index) = (self.number(1, Type::Address)?, self.number(0, Type::Integer)?);
                let distance = self.trace.exact(Operator::Multiply, index, i64::from(q).into())?;
                self.whole(2, Type::Address, Operator::Add, start, distance)
            }
            Inc(t, q) => self.count(t, Operator::Add, q),
            Dec(t, q) => self.count(t, Operator::Subtract, q),
            Chk(p, q) => self.number(0, Type::Integer).and_then(|n| self.trace.require_between(p, n, q)),
            Dpl(t) => self.load(sp, t, 0),
            Ldd(q) => {
                let descriptor = self.number(2, Type::Address)?;
                self.operand(1, None).and(self.operand(0, None))?;
                self.load(descriptor.plus(q.into()), Some(Type::Integer), 0)
            }
            Sli(t) => {
                if t.is_some() {
                    self.operand(1, None)?;
                }
                self.load(sp, t, 2)
            }
            New => self.allocate(),
            Lod(t, p, q) => self.frame(p).and_then(|frame| self.load(frame.plus(q.into()), t, 0)),
            Lda(p, q) => self.frame(p).and_then(|frame| self.replace(0, (Type::Address, frame.plus(q.into())))),
            Str(t, p, q) => self.frame(p).and_then(|frame| self.store(frame.plus(q.into()), t, 1)),
            Mst(0) => self.mp().and_then(|mp| self.mark(mp)),
            Mst(p) => self.frame(p - 1).and_then(|frame| self.link(frame.plus(1))).and_then(|link| self.mark(link)),
            Mstf(p, q) => {
                let frame = self.frame(p)?;
                self.link(frame.plus(i64::from(q) + 1)).and_then(|link| self.mark(link))
            }
            Cup(p, q) => {
                let mp = self.set_mp(p)?;
                self.trace.write(mp.plus(4), word((Type::Address, next.into())))?;
                return self.target(q.into()).map(Flow::Call);
            }
            Cupi(p, q) => return self.call_indirect(p, q.into(), next),
            Smp(p) => self.set_mp(p).map(drop),
            Ssp(p) => self.mp().and_then(|mp| self.set_sp(mp.plus(i64::from(p) - 1))),
            Sep(p) => self.set_ep(sp.plus(p.into())),
            Ent(p, q) => {
                let sp = self.mp()?.plus(i64::from(q) - 1);
                self.set_sp(sp).and(self.set_ep(sp.plus(p.into())))
            }
            Retf => return self.leave(0),
            Retp => return self.leave(-1),
            Movs(q) => self.copy(q.into()),
            Conv(from, to) => self.convert(from, to),
            Out(t) => self.output(t),
            Pop => self.set_sp(sp.minus(1)),
            // Input, `movd`, `out` with decimals, `stp`, and whatever the spec may add.
            _ => Err(Declined),
        }
        .map(|()| Flow::Next(next))
    }

    pub(super) fn target(&self, address: i64) -> Attempt<i64> {
        if self.machine.has_instruction(address) { Ok(address) } else { Err(Declined) }
    }

    /// The payload of a word that must have type `t`.
    pub(super) fn expect(&mut self, word: Value, t: Type) -> Attempt<Value> {
        self.trace.require(word, cell::words(t, self.machine.integers.bits())).map(|()| word.minus(bias(t)))
    }

    /// A defined cell, `depth` places below the top. With no type letter, the trace takes the type that it finds.
    fn operand(&mut self, depth: i64, t: Option<Type>) -> Attempt<Typed> {
        let word = self.trace.read(self.sp.minus(depth))?;
        let t = t.or(cell::tag(self.trace.seen(word))).ok_or(Declined)?;
        Ok((t, self.expect(word, t)?))
    }

    /// The payload of a cell that must have type `t`.
    fn number(&mut self, depth: i64, t: Type) -> Attempt<Value> {
        Ok(self.operand(depth, Some(t))?.1)
    }

    /// Without a type letter, an integer serves as an address.
    fn pointer(&mut self, depth: i64, t: Option<Type>) -> Attempt<Value> {
        match self.operand(depth, t.and(Some(Type::Address)))? {
            (Type::Address | Type::Integer, address) => Ok(address),
            _ => Err(Declined),
        }
    }

    /// The condition on a word that is only moved.
    fn movable(&mut self, word: Value, t: Option<Type>) -> Attempt {
        match t {
            Some(t) => self.expect(word, t).map(drop),
            None if self.machine.integers.bits() > cell::NARROW_BITS => self.trace.require(word, Wide::OTHERS),
            None => Ok(()),
        }
    }

    fn load(&mut self, address: Value, t: Option<Type>, popped: i64) -> Attempt {
        let word = self.trace.read(address)?;
        self.movable(word, t).and_then(|()| self.replace_word(popped, word))
    }

    fn store(&mut self, address: Value, t: Option<Type>, popped: i64) -> Attempt {
        let word = self.trace.read(self.sp)?;
        self.movable(word, t).and(self.set_sp(self.sp.minus(popped)))?;
        self.trace.assign(address, word)
    }

    /// Puts a word in the place of the top `count` cells.
    fn replace_word(&mut self, count: i64, word: Value) -> Attempt {
        let top = self.sp.plus(1 - count);
        self.trace.set_register(SP, top);
        self.trace.write(top, word)
    }

    /// As `replace_word`, for a result that must fit its type.
    fn replace(&mut self, count: i64, (t, payload): Typed) -> Attempt {
        self.expect(word((t, payload)), t)?;
        self.replace_word(count, word((t, payload)))
    }

    pub(super) fn set_sp(&mut self, sp: Value) -> Attempt {
        let (_, last) = self.machine.store.range().ok_or(Declined)?.bounds();
        self.trace.set_register(SP, sp);
        self.trace.require_between(-1, sp, last)
    }

    /// The two top cells, and the type in which they meet. With no type letter, integers and addresses mix.
    fn pair(&mut self, t: Option<Type>) -> Attempt<(Type, Value, Value)> {
        let ((lower, left), (upper, right)) = (self.operand(1, t)?, self.operand(0, t)?);
        match (lower, upper) {
            (Type::Integer, Type::Address) | (Type::Address, Type::Integer) => Ok((Type::Address, left, right)),
            _ if lower == upper => Ok((lower, left, right)),
            _ => Err(Declined),
        }
    }

    /// Puts the result of an operator on whole numbers in the place of the top `count` cells.
    fn whole(&mut self, count: i64, t: Type, operator: Operator, left: Value, right: Value) -> Attempt {
        let integers = if t == Type::Integer { self.machine.integers } else { self.machine.addresses };
        let result = self.trace.integer(integers, operator, left, right)?;
        self.replace(count, (t, result))
    }

    fn arithmetic(&mut self, letter: Option<Type>, operator: Operator, on_reals: Option<Action>) -> Attempt {
        match (self.pair(letter)?, letter) {
            ((Type::Real, left, right), _) => {
                let result = self.trace.compute(on_reals.ok_or(Declined)?, left, right)?;
                self.replace(2, (Type::Real, result))
            }
            ((t @ Type::Integer, left, right), _) | ((t @ Type::Address, left, right), None) => {
                self.whole(2, t, operator, left, right)
            }
            _ => Err(Declined),
        }
    }

    fn negate(&mut self, letter: Option<Type>) -> Attempt {
        match (self.operand(0, letter)?, letter) {
            ((Type::Real, x), _) => {
                let negated = self.trace.compute(Action::RealMultiply, x, (-1f64).to_bits() as i64)?;
                self.replace(1, (Type::Real, negated))
            }
            ((t @ Type::Integer, n), _) | ((t @ Type::Address, n), None) => {
                self.whole(1, t, Operator::Subtract, 0.into(), n)
            }
            _ => Err(Declined),
        }
    }

    /// A character that would wrap is declined.
    fn count(&mut self, t: Option<Type>, operator: Operator, by: i64) -> Attempt {
        match self.operand(0, t)? {
            (t @ (Type::Integer | Type::Address | Type::Character), n) => self.whole(1, t, operator, n, by.into()),
            _ => Err(Declined),
        }
    }

    fn logic(&mut self, action: Action) -> Attempt {
        let (left, right) = (self.number(1, Type::Boolean)?, self.number(0, Type::Boolean)?);
        let result = self.trace.connect(action, left, right)?;
        self.replace(2, (Type::Boolean, result))
    }

    fn decide(&mut self, t: Option<Type>, holds: impl FnOnce(&mut Trace, Type, Value, Value) -> bool) -> Attempt {
        let (t, left, right) = self.pair(t)?;
        let truth = holds(self.trace, t, left, right);
        self.replace(2, (Type::Boolean, truth.into()))
    }

    fn convert(&mut self, from: Type, to: Type) -> Attempt {
        let number = self.number(0, from)?;
        let converted = match (from, to) {
            (Type::Real, Type::Real) => number,
            (_, Type::Boolean) => (!equal(self.trace, from, number, 0.into())).into(),
            (Type::Real, _) => self.trace.compute(Action::Truncate, number, 0)?,
            (_, Type::Real) => self.trace.compute(Action::Float, number, 0)?,
            _ => number,
        };
        self.replace(1, (to, converted))
    }

    fn allocate(&mut self) -> Attempt {
        let (target, size) = (self.number(1, Type::Address)?, self.number(0, Type::Integer)?);
        let (ep, np) = (self.trace.register(EP), self.trace.register(NP));
        self.trace.require_between(0, size, i64::MAX).and(self.trace.require(np, Range::signed(32)))?;
        let np = self.trace.difference(np, size);
        self.trace.require_less(ep, np).and(self.trace.require(np, Range::signed(32)))?;
        self.trace.set_register(NP, np);
        self.set_sp(self.sp.minus(2))?;
        self.trace.assign(target, word((Type::Address, np)))
    }

    fn copy(&mut self, count: i64) -> Attempt {
        let source = self.number(0, Type::Address)?;
        if count > UNROLLED {
            return Err(Declined);
        }
        for (index, word) in (0..).zip(self.trace.read_apart(source, self.sp, count)?) {
            self.movable(word, None).and_then(|()| self.trace.write(self.sp.plus(index), word))?;
        }
        self.set_sp(self.sp.plus(count - 1))
    }

    fn output(&mut self, t: Option<Type>) -> Attempt {
        let (t, payload) = self.operand(0, t)?;
        let spelling = match t {
            Type::Integer | Type::Address => Spelling::Decimal,
            Type::Character => Spelling::Bytes(1),
            Type::Boolean => Spelling::Letter(b"ft"),
            Type::Real => return Err(Declined),
        };
        self.set_sp(self.sp.minus(1)).map(|()| self.trace.print(spelling, payload))
    }
}

fn equal(trace: &mut Trace, t: Type, left: Value, right: Value) -> bool {
    if t == Type::Real { trace.holds(Action::RealEqual, left, right) } else { trace.equal(left, right) }
}

fn less(trace: &mut Trace, t: Type, left: Value, right: Value) -> bool {
    if t == Type::Real { trace.holds(Action::RealLess, left, right) } else { trace.less(left, right) }
}
