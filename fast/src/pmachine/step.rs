//! The single-step handlers. Each makes its checks before its first write; the caller restores the registers.

use std::cmp::Ordering;

use stackspec_spec::pmachine::{Instruction, Registers, Type, Value};
use stackspec_spec::{Console, End, Trap};

use super::Processor;
use crate::arithmetic::{Integers, divide_reals, finite};
use crate::vm::{Done, Stepped};

/// The cells that an instruction with several writes has overwritten so far.
type Undo = Vec<(i64, Value)>;

/// The trap for a cell that fails its condition.
fn unfit(value: Value) -> Trap {
    if matches!(value, Value::Undefined) { Trap::UndefinedValue } else { Trap::TypeMismatch }
}

pub(super) fn typed(value: Value, t: Option<Type>) -> Result<Value, Trap> {
    if t.is_none() || value.tag() == t { Ok(value) } else { Err(unfit(value)) }
}

fn defined(value: Value) -> Result<Value, Trap> {
    if matches!(value, Value::Undefined) { Err(Trap::UndefinedValue) } else { Ok(value) }
}

pub(super) fn integer(value: Value) -> Result<i64, Trap> {
    if let Value::Integer(n) = value { Ok(n) } else { Err(unfit(value)) }
}

fn size(value: Value) -> Result<i64, Trap> {
    integer(value).and_then(|n| if n < 0 { Err(Trap::BadOperand) } else { Ok(n) })
}

pub(super) fn real(value: Value) -> Result<f64, Trap> {
    if let Value::Real(x) = value { Ok(x) } else { Err(unfit(value)) }
}

fn boolean(value: Value) -> Result<bool, Trap> {
    if let Value::Boolean(b) = value { Ok(b) } else { Err(unfit(value)) }
}

fn address(value: Value) -> Result<i64, Trap> {
    if let Value::Address(a) = value { Ok(a.into()) } else { Err(unfit(value)) }
}

/// Without a type letter, an integer serves as an address.
pub(super) fn pointer(value: Value, t: Option<Type>) -> Result<i64, Trap> {
    if let (Value::Integer(n), None) = (value, t) { Ok(n) } else { address(value) }
}

/// A number as an address, which has 32 bits.
pub(super) fn link(register: i64) -> Result<Value, Trap> {
    i32::try_from(register).map(Value::Address).map_err(|_| Trap::Overflow)
}

impl Processor<'_> {
    #[inline]
    pub(super) fn execute(&mut self, console: &mut dyn Console) -> Stepped {
        use Instruction::*;
        let Registers { pc, sp, mp, .. } = self.registers;
        let instruction = *self.code.get(pc as usize).ok_or(Trap::BadJump)?;
        self.registers.pc += 1;
        match instruction {
            Add(t) => self.arithmetic(t, Integers::add, |x, y| finite(x + y)),
            Sub(t) => self.arithmetic(t, Integers::subtract, |x, y| finite(x - y)),
            Mul(t) => self.arithmetic(t, Integers::multiply, |x, y| finite(x * y)),
            Div(t) => self.arithmetic(t, Integers::divide, divide_reals),
            Mod(t) => self.modulo(t),
            Neg(t) => self.negate(t),
            And => self.replace(2, Value::Boolean(boolean(self.operand(1)?)? & boolean(self.operand(0)?)?)),
            Or => self.replace(2, Value::Boolean(boolean(self.operand(1)?)? | boolean(self.operand(0)?)?)),
            Not => self.replace(1, Value::Boolean(!boolean(self.operand(0)?)?)),
            Equ(t) => self.compare(t, Ordering::is_eq),
            Geq(t) => self.compare(t, Ordering::is_ge),
            Leq(t) => self.compare(t, Ordering::is_le),
            Les(t) => self.compare(t, Ordering::is_lt),
            Grt(t) => self.compare(t, Ordering::is_gt),
            Neq(t) => self.compare(t, Ordering::is_ne),
            Ldo(t, q) => self.push(|m| typed(m.cell(q.into())?, t)),
            Ldc(Value::Integer(n)) => self.push(|m| m.integers.fit(n).map(Value::Integer)),
            Ldc(value) => self.push(|_| Ok(value)),
            LdcLabel(q) => self.push(|_| Ok(Value::Address(q))),
            Ind(t) => self.replace(1, typed(self.cell(pointer(self.operand(0)?, t)?)?, t)?),
            Sro(t, q) => self.assign(typed(self.operand(0)?, t)?, q.into(), 1),
            Sto(t) => self.assign(typed(self.operand(0)?, t)?, pointer(self.operand(1)?, t)?, 2),
            Ujp(q) => self.jump(q.into()),
            Fjp(q) => self.branch(if boolean(self.operand(0)?)? { None } else { Some(q.into()) }),
            Ixj(q) => self.branch(Some(integer(self.operand(0)?)?.saturating_add(q.into()))),
            Ixa(q) => {
                let element = self.addresses.index(address(self.operand(1)?)?, integer(self.operand(0)?)?, q.into())?;
                self.replace(2, Value::Address(element as i32))
            }
            Inc(t, q) => self.count(t, q, Integers::add),
            Dec(t, q) => self.count(t, q, Integers::subtract),
            Chk(p, q) => (p..=q).contains(&integer(self.operand(0)?)?).then_some(()).ok_or(Trap::OutOfRange),
            Dpl(t) => self.push(|m| typed(m.operand(0)?, t)),
            Ldd(q) => self.push(|m| {
                let descriptor = address(m.operand(2)?)?;
                defined(m.operand(1)?).and(defined(m.operand(0)?))?;
                typed(m.cell(descriptor + i64::from(q))?, Some(Type::Integer))
            }),
            Sli(t) => {
                let (value, covered) = (typed(self.operand(0)?, t)?, self.operand(1)?);
                if t.is_some() {
                    defined(covered)?;
                }
                self.replace(2, value)
            }
            New => self.allocate(),
            Lod(t, p, q) => self.push(|m| typed(m.cell(m.base(p, mp)? + i64::from(q))?, t)),
            Lda(p, q) => self.push(|m| link(m.addresses.add(m.base(p, mp)?, q.into())?)),
            Str(t, p, q) => self.assign(typed(self.operand(0)?, t)?, self.base(p, mp)? + i64::from(q), 1),
            Mst(p) => self.mark(link(self.base(p, mp)?)?),
            Mstf(p, q) => self.mark(link(address(self.cell(self.base(p, mp)? + i64::from(q) + 1)?)?)?),
            Cup(p, q) => {
                self.set_mp(p)?;
                self.jump(q.into())?;
                self.assign(link(pc + 1)?, self.registers.mp + 4, 0)
            }
            Cupi(p, q) => self.all_or_nothing(|m, undo| {
                m.overwrite(undo, mp + 4, link(pc + 1)?, Trap::BadAddress)?;
                m.jump(address(m.cell(m.base(p, address(m.cell(mp + 2)?)?)? + i64::from(q))?)?)
            }),
            Smp(p) => self.set_mp(p),
            Ssp(p) => self.set_sp(mp + i64::from(p) - 1),
            Sep(p) => self.set_ep(sp + i64::from(p)),
            Ent(p, q) => self.set_sp(mp + i64::from(q) - 1).and(self.set_ep(self.registers.sp + i64::from(p))),
            Retf => self.leave(mp),
            Retp => self.leave(mp - 1),
            Movs(q) => self.copy_static(q.into()),
            Movd(q) => self.copy_dynamic(mp + i64::from(q)),
            Stp => return Ok(Some(End::Halted)),
            Conv(from, to) => self.replace(1, self.convert(typed(self.operand(0)?, Some(from))?, to)?),
            In(t) => self.input(t, console),
            Out(t) => self.output(t, console),
            OutFixed => self.output_fixed(console),
            Get(consumes) => self.get(consumes, console),
            Pop => self.set_sp(sp - 1),
            // The spec's list of instructions may grow.
            _ => Err(Trap::BadInstruction),
        }
        .map(|()| None)
    }

    #[inline]
    fn read(&self, address: i64, outside: Trap) -> Result<Value, Trap> {
        self.store.get(address).map(|word| self.wide.decode(address, word)).ok_or(outside)
    }

    #[inline]
    fn cell(&self, address: i64) -> Result<Value, Trap> {
        self.read(address, Trap::BadAddress)
    }

    /// The cell `depth` places below the top.
    #[inline]
    pub(super) fn operand(&self, depth: i64) -> Result<Value, Trap> {
        self.read(self.registers.sp - depth, Trap::StackUnderflow)
    }

    #[inline]
    fn write(&mut self, address: i64, value: Value) {
        self.store.set(address, self.wide.encode(address, value));
    }

    /// Tests for room before it asks for the value.
    #[inline]
    fn push(&mut self, value: impl FnOnce(&Self) -> Result<Value, Trap>) -> Done {
        if !self.store.has(self.registers.sp + 1) {
            return Err(Trap::StoreOverflow);
        }
        self.replace(0, value(self)?)
    }

    /// Puts `value` in the place of the top `count` cells.
    #[inline]
    pub(super) fn replace(&mut self, count: i64, value: Value) -> Done {
        self.registers.sp += 1 - count;
        self.write(self.registers.sp, value);
        Ok(())
    }

    #[inline]
    fn assign(&mut self, value: Value, target: i64, popped: i64) -> Done {
        if !self.store.has(target) {
            return Err(Trap::BadAddress);
        }
        self.write(target, value);
        self.registers.sp -= popped;
        Ok(())
    }

    /// For an instruction whose later checks must see its earlier writes. A trap takes those back.
    fn all_or_nothing(&mut self, writes: impl FnOnce(&mut Self, &mut Undo) -> Done) -> Done {
        let mut undo = Undo::new();
        writes(self, &mut undo).inspect_err(|_| undo.into_iter().rev().for_each(|(at, old)| self.write(at, old)))
    }

    fn overwrite(&mut self, undo: &mut Undo, target: i64, value: Value, outside: Trap) -> Done {
        undo.push((target, self.read(target, outside)?));
        self.write(target, value);
        Ok(())
    }

    pub(super) fn set_sp(&mut self, sp: i64) -> Done {
        self.registers.sp = sp;
        match sp {
            ..=-2 => Err(Trap::StackUnderflow),
            0.. if !self.store.has(sp) => Err(Trap::StoreOverflow),
            _ => Ok(()),
        }
    }

    fn set_mp(&mut self, parameters: u32) -> Done {
        self.registers.mp = self.registers.sp - i64::from(parameters) - 4;
        if self.registers.mp < 0 { Err(Trap::StackUnderflow) } else { Ok(()) }
    }

    fn set_ep(&mut self, ep: i64) -> Done {
        self.registers.ep = ep;
        if ep < self.registers.np { Ok(()) } else { Err(Trap::StoreOverflow) }
    }

    pub(super) fn has_instruction(&self, address: i64) -> bool {
        (0..self.code.len() as i64).contains(&address)
    }

    fn jump(&mut self, target: i64) -> Done {
        self.registers.pc = target;
        if self.has_instruction(target) { Ok(()) } else { Err(Trap::BadJump) }
    }

    fn branch(&mut self, target: Option<i64>) -> Done {
        self.registers.sp -= 1;
        target.map_or(Ok(()), |target| self.jump(target))
    }

    /// Follows static links.
    fn base(&self, levels: u16, mut frame: i64) -> Result<i64, Trap> {
        for _ in 0..levels {
            frame = address(self.cell(frame + 1)?)?;
        }
        Ok(frame)
    }

    /// Applies `operation` to two whole numbers. The result is an address if either is.
    #[inline]
    fn whole(&mut self, t: Option<Type>, operation: impl Fn(Integers, i64, i64) -> Result<i64, Trap>) -> Done {
        let (left, right) = (self.operand(1)?, typed(self.operand(0)?, t)?);
        let result = match (left, right) {
            (Value::Integer(x), Value::Integer(y)) => Value::Integer(operation(self.integers, x, y)?),
            _ => link(operation(self.addresses, pointer(left, None)?, pointer(right, None)?)?)?,
        };
        self.replace(2, result)
    }

    #[inline]
    fn arithmetic(
        &mut self,
        t: Option<Type>,
        on_whole: impl Fn(Integers, i64, i64) -> Result<i64, Trap>,
        on_reals: impl Fn(f64, f64) -> Result<f64, Trap>,
    ) -> Done {
        match (typed(self.operand(1)?, t)?, t) {
            (Value::Real(x), _) => self.replace(2, Value::Real(on_reals(x, real(self.operand(0)?)?)?)),
            (Value::Integer(_), _) | (Value::Address(_), None) => self.whole(t, on_whole),
            (other, _) => Err(unfit(other)),
        }
    }

    fn modulo(&mut self, t: Option<Type>) -> Done {
        pointer(typed(self.operand(1)?, t)?, None)?;
        self.whole(t, Integers::remainder)
    }

    fn negate(&mut self, t: Option<Type>) -> Done {
        let negated = match (typed(self.operand(0)?, t)?, t) {
            (Value::Real(x), _) => Value::Real(-x),
            (Value::Integer(n), _) => Value::Integer(self.integers.subtract(0, n)?),
            (Value::Address(a), None) => link(self.addresses.subtract(0, a.into())?)?,
            (other, _) => return Err(unfit(other)),
        };
        self.replace(1, negated)
    }

    #[inline]
    fn compare(&mut self, t: Option<Type>, holds: impl Fn(Ordering) -> bool) -> Done {
        let (left, right) = (defined(typed(self.operand(1)?, t)?)?, typed(self.operand(0)?, t)?);
        let order = match (left, right) {
            (Value::Integer(_) | Value::Address(_), _) => pointer(left, None)?.cmp(&pointer(right, None)?),
            (Value::Real(x), Value::Real(y)) => x.partial_cmp(&y).unwrap_or(Ordering::Equal),
            (Value::Boolean(x), Value::Boolean(y)) => x.cmp(&y),
            (Value::Character(x), Value::Character(y)) => x.cmp(&y),
            _ => return Err(unfit(right)),
        };
        self.replace(2, Value::Boolean(holds(order)))
    }

    fn count(&mut self, t: Option<Type>, by: i64, operation: fn(Integers, i64, i64) -> Result<i64, Trap>) -> Done {
        let counted = match typed(self.operand(0)?, t)? {
            Value::Integer(n) => Value::Integer(operation(self.integers, n, by)?),
            Value::Address(a) => link(operation(self.addresses, a.into(), by)?)?,
            Value::Character(c) => match operation(self.addresses, c.into(), by)? {
                n if self.integers.wraps() || (0..256).contains(&n) => Value::Character(n as u8),
                _ => return Err(Trap::Overflow),
            },
            other => return Err(unfit(other)),
        };
        self.replace(1, counted)
    }

    fn allocate(&mut self) -> Done {
        self.registers.np = self.registers.np.saturating_sub(size(self.operand(0)?)?);
        self.set_ep(self.registers.ep)?;
        let target = address(self.operand(1)?)?;
        self.assign(link(self.registers.np)?, target, 2)
    }

    fn mark(&mut self, static_link: Value) -> Done {
        let Registers { sp, mp, ep, .. } = self.registers;
        let (dynamic_link, saved_ep) = (link(mp)?, link(ep)?);
        self.set_sp(sp + 5)?;
        self.write(sp + 2, static_link);
        self.write(sp + 3, dynamic_link);
        self.write(sp + 4, saved_ep);
        Ok(())
    }

    fn leave(&mut self, sp: i64) -> Done {
        let mp = self.registers.mp;
        self.set_sp(sp)?;
        self.jump(address(self.cell(mp + 4)?)?)?;
        self.set_ep(address(self.cell(mp + 3)?)?)?;
        self.registers.mp = address(self.cell(mp + 2)?)?;
        Ok(())
    }

    fn copy_static(&mut self, count: i64) -> Done {
        let (sp, source) = (self.registers.sp, address(self.operand(0)?)?);
        self.registers.sp += count - 1;
        self.all_or_nothing(|m, undo| {
            (0..count).rev().try_for_each(|i| m.overwrite(undo, sp + i, m.cell(source + i)?, Trap::StoreOverflow))
        })
    }

    /// The copy may run over the descriptor, so its fields are read afresh each time.
    fn copy_dynamic(&mut self, descriptor: i64) -> Done {
        let sp = self.registers.sp;
        self.all_or_nothing(|m, undo| {
            for i in 0..size(m.cell(descriptor + 1)?)? {
                let source = (address(m.cell(descriptor)?)? + i).saturating_add(integer(m.cell(descriptor + 2)?)?);
                m.overwrite(undo, sp + 1 + i, m.cell(source)?, Trap::StoreOverflow)?;
            }
            let start = m.addresses.subtract(sp + 1, integer(m.cell(descriptor + 2)?)?)?;
            m.overwrite(undo, descriptor, link(start)?, Trap::BadAddress)?;
            m.set_sp(sp.saturating_add(size(m.cell(descriptor + 1)?)?))
        })
    }
}
