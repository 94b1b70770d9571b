//! The single-step handlers. Each makes its checks before its first write; the caller restores the registers.

use stackspec_spec::aarhus::{Instruction, Level};
use stackspec_spec::{Console, End, Trap};

use super::{ADST, EVST, Processor, RUST, text};
use crate::arithmetic::{Integers, divide_reals, finite};
use crate::scanner::{Scanner, print_integer, scanning};
use crate::store::Store;
use crate::vm::{Done, Stepped};

/// What ADST keeps of a word.
pub(super) fn short(word: i64) -> i64 {
    (word as i16).into()
}

fn real(word: i64) -> f64 {
    f64::from_bits(word as u64)
}

fn real_word(real: f64) -> i64 {
    real.to_bits() as i64
}

fn bit(element: i64) -> Result<i64, Trap> {
    if element as u64 >= 64 { Err(Trap::OutOfRange) } else { Ok(1 << element) }
}

/// The bits of a field that has `skipped` bits above it.
pub(super) fn field_mask(skipped: i8, width: i64) -> Result<u64, Trap> {
    let end = i64::from(skipped) + width;
    if skipped < 0 || width <= 0 || end > 64 {
        return Err(Trap::BadOperand);
    }
    Ok((u64::MAX >> skipped) & (u64::MAX << (64 - end)))
}

/// A negative width asks for the field's sign to be extended.
fn extract(word: i64, skipped: i8, width: i8) -> Result<i64, Trap> {
    let mask = field_mask(skipped, i64::from(width).abs())?;
    let field = (word as u64 & mask) >> mask.trailing_zeros();
    let sign = if width < 0 { 1 << (mask.count_ones() - 1) } else { 0 };
    Ok((field ^ sign).wrapping_sub(sign) as i64)
}

fn insert(record: i64, value: i64, skipped: i8, width: i8) -> Result<i64, Trap> {
    let mask = field_mask(skipped, width.into())?;
    Ok(record ^ ((record ^ (value << mask.trailing_zeros())) & mask as i64))
}

fn pop(stack: &Store, pointer: &mut i64) -> Result<i64, Trap> {
    *pointer -= 1;
    stack.get(*pointer).ok_or(Trap::StackUnderflow)
}

pub(super) fn room(stack: &Store, pointer: i64) -> Done {
    if stack.has(pointer) { Ok(()) } else { Err(Trap::StoreOverflow) }
}

fn push(stack: &mut Store, pointer: &mut i64, word: i64) -> Done {
    room(stack, *pointer)?;
    stack.set(*pointer, word);
    *pointer += 1;
    Ok(())
}

impl Processor<'_> {
    #[inline]
    pub(super) fn execute(&mut self, console: &mut dyn Console) -> Stepped {
        use Instruction::*;
        let (here, integers) = (self.registers.ic, self.integers);
        let placed = self.instruction_at(self.registers.acp, here)?;
        self.registers.ic = placed.next;
        match placed.instruction {
            Sadi(bn, on) => self.pop_adst().and_then(|value| self.write(self.address(bn, on), value)),
            Ladi(bn, on) => self.push_adst(short(self.read(self.address(bn, on))?)),
            Sevi(bn, on) => self.pop_evst().and_then(|word| self.write(self.address(bn, on), word)),
            Levi(bn, on) => self.push_evst(self.read(self.address(bn, on))?),
            Ladr(bn, on) => self.push_adst(integers.fit(self.address(bn, on))?),
            Lad => self.pop_adst().and_then(|address| self.push_adst(short(self.read(address)?))),
            Sad => self.pop_adst().and_then(|value| self.store_indirect(value)),
            Sev => self.pop_evst().and_then(|word| self.store_indirect(word)),
            Lev => self.pop_adst().and_then(|address| self.push_evst(self.read(address)?)),
            La => self.pop_evst().and_then(|word| self.push_adst(short(word))),
            Sa => self.pop_adst().and_then(|value| self.push_evst(value)),
            Sadv(n) => self.copy_vector(n.into()),
            Mvadru => self.pop_adst().and_then(|value| self.push_rust(value)),
            Mvevru => self.pop_evst().and_then(|word| self.push_rust(word)),

            Jmp => self.pop_adst().and_then(|k| self.jump(here + k)),
            Jmpu(k) => self.jump(here + i64::from(k)),
            Jmpf(k) => self.branch(0, here + i64::from(k), false),
            Jmpt(k) => self.branch(1, here + i64::from(k), false),
            Jmpfn(k) => self.branch(0, here + i64::from(k), true),
            Jmptn(k) => self.branch(1, here + i64::from(k), true),

            Plus => self.binary(Integers::add),
            Minus => self.binary(Integers::subtract),
            Mult => self.binary(Integers::multiply),
            Div => self.binary(Integers::divide),
            Rem => self.binary(Integers::remainder),
            Plusc(c) => self.unary(|x| integers.add(x, c.into())),
            Minusc(c) => self.unary(|x| integers.subtract(x, c.into())),
            Multc(c) => self.unary(|x| integers.multiply(x, c.into())),
            Divc(c) => self.unary(|x| integers.divide(x, c.into())),
            Remc(c) => self.unary(|x| integers.remainder(x, c.into())),
            Neg => self.unary(|x| integers.fit(-x)),
            Abs => self.unary(|x| integers.fit(x.abs())),
            Non => self.test(|x| x == 0),
            Odd => self.unary(|x| Ok(x & 1)),

            Float => self.pop_adst().and_then(|value| self.push_evst(real_word(value as f64))),
            Floatc(c) => self.push_evst(real_word(c.into())),
            Fix => self.pop_evst().and_then(|word| self.push_adst(integers.truncate(real(word))?)),
            Plusev => self.reals(|x, y| finite(x + y)),
            Minusev => self.reals(|x, y| finite(x - y)),
            Multev => self.reals(|x, y| finite(x * y)),
            Divev => self.reals(divide_reals),
            Negev => self.word(|x| finite(real(x)).map(|_| x ^ i64::MIN)),
            Absev => self.word(|x| finite(real(x)).map(|_| x & i64::MAX)),

            Lt => self.compare(|x, y| x < y),
            Gt => self.compare(|x, y| x > y),
            Le => self.compare(|x, y| x <= y),
            Ge => self.compare(|x, y| x >= y),
            Eq => self.compare(|x, y| x == y),
            Ne => self.compare(|x, y| x != y),
            Ltc(c) => self.test(|x| x < c.into()),
            Gtc(c) => self.test(|x| x > c.into()),
            Lec(c) => self.test(|x| x <= c.into()),
            Gec(c) => self.test(|x| x >= c.into()),
            Eqc(c) => self.test(|x| x == c.into()),
            Nec(c) => self.test(|x| x != c.into()),
            Ltev => self.compare_words(|x, y| real(x) < real(y)),
            Gtev => self.compare_words(|x, y| real(x) > real(y)),
            Leev => self.compare_words(|x, y| real(x) <= real(y)),
            Geev => self.compare_words(|x, y| real(x) >= real(y)),
            Eqev => self.compare_words(|x, y| x == y),
            Neev => self.compare_words(|x, y| x != y),
            Eqv(n) => self.compare_vectors(n.into(), true),
            Nev(n) => self.compare_vectors(n.into(), false),

            Andev => self.words(|x, y| Ok(x & y)),
            Orev => self.words(|x, y| Ok(x | y)),
            Incl => self.words(|x, y| Ok((x | y == y).into())),
            Excl => self.words(|x, y| Ok((x | y == x).into())),
            Setbit => self.pop_adst().and_then(|element| self.word(|set| Ok(set | bit(element)?))),
            Testbit => self.pop_adst().and_then(|element| self.member(element)),
            Testbitc(c) => self.member(c.into()),
            Mskin(i, j) => self.words(|record, value| insert(record, value, i, j)),
            Mskout(i, j) => self.word(|record| extract(record, i, j)),

            Ln(n) => self.push_adst(n.into()),
            Double => self.push_adst(self.stacks[ADST].get(self.registers.adsp - 1).ok_or(Trap::StackUnderflow)?),
            Delete => self.pop_adst().map(drop),
            Switch => exchange(&mut self.stacks[ADST], self.registers.adsp),
            Switchev => exchange(&mut self.stacks[EVST], self.registers.evsp),
            Noop => Ok(()),

            Mark => self.mark(),
            Enter(n) => self.enter(n.into()),
            Enterp(bn, on) => self.enter_formal(self.read(self.address(bn, on))?),
            Gppw(n) => self.procedure_word(n.into()),
            Copala(n) => self.pass_variable(n.into()),
            Copali(bn, on) => self.pass_variable(self.read(self.address(bn, on))? & 0xffff),
            Exit => self.exit(),
            Exitf => self.exit_to_adst(),
            Exitfev => self.exit_to_evst(),
            Exitl(bn, address) => self.exit_to_level(bn.get(), address.into()),

            Stop => return Ok(Some(End::Halted)),
            Inch => scanning(console, |scanner| self.push_adst(scan_character(scanner)?)),
            Inint => scanning(console, |scanner| {
                scanner.skip_space()?;
                self.push_adst(scanner.integer_of(integers)?)
            }),
            Outch => {
                let code = self.pop_adst()?;
                text::character(code).map(|byte| console.write(&[byte])).ok_or(Trap::OutOfRange)
            }
            Outint => self.pop_adst().map(|value| print_integer(console, value)),
            // The spec's list of instructions may grow.
            _ => Err(Trap::BadInstruction),
        }
        .map(|()| None)
    }

    pub(super) fn pop_adst(&mut self) -> Result<i64, Trap> {
        pop(&self.stacks[ADST], &mut self.registers.adsp)
    }

    fn pop_evst(&mut self) -> Result<i64, Trap> {
        pop(&self.stacks[EVST], &mut self.registers.evsp)
    }

    pub(super) fn push_adst(&mut self, value: i64) -> Done {
        push(&mut self.stacks[ADST], &mut self.registers.adsp, value)
    }

    pub(super) fn push_evst(&mut self, word: i64) -> Done {
        push(&mut self.stacks[EVST], &mut self.registers.evsp, word)
    }

    pub(super) fn push_rust(&mut self, word: i64) -> Done {
        push(&mut self.stacks[RUST], &mut self.registers.rusp, word)
    }

    pub(super) fn segment(&self, level: i64) -> i64 {
        self.display[level as usize]
    }

    fn address(&self, bn: Level, on: i16) -> i64 {
        self.segment(bn.get()) + i64::from(on)
    }

    pub(super) fn read(&self, address: i64) -> Result<i64, Trap> {
        self.stacks[RUST].get(address).ok_or(Trap::BadAddress)
    }

    fn write(&mut self, address: i64, word: i64) -> Done {
        self.read(address).map(|_| self.stacks[RUST].set(address, word))
    }

    fn store_indirect(&mut self, word: i64) -> Done {
        let address = self.pop_adst()?;
        self.write(address, word)
    }

    fn jump(&mut self, target: i64) -> Done {
        self.registers.ic = self.instruction_at(self.registers.acp, target)?.address;
        Ok(())
    }

    /// Jumps if the top of ADST is `on`, and in that case may keep it there.
    fn branch(&mut self, on: i64, target: i64, keeps: bool) -> Done {
        if self.pop_adst()? != on {
            return Ok(());
        }
        self.registers.adsp += i64::from(keeps);
        self.jump(target)
    }

    fn unary(&mut self, operation: impl FnOnce(i64) -> Result<i64, Trap>) -> Done {
        let result = operation(self.pop_adst()?)?;
        self.push_adst(result)
    }

    fn test(&mut self, holds: impl FnOnce(i64) -> bool) -> Done {
        self.unary(|x| Ok(holds(x).into()))
    }

    fn binary(&mut self, operation: impl FnOnce(Integers, i64, i64) -> Result<i64, Trap>) -> Done {
        let (integers, y) = (self.integers, self.pop_adst()?);
        self.unary(|x| operation(integers, x, y))
    }

    fn compare(&mut self, holds: impl FnOnce(i64, i64) -> bool) -> Done {
        self.binary(|_, x, y| Ok(holds(x, y).into()))
    }

    /// An operation on the top word of EVST.
    fn word(&mut self, operation: impl FnOnce(i64) -> Result<i64, Trap>) -> Done {
        let result = operation(self.pop_evst()?)?;
        self.push_evst(result)
    }

    fn words(&mut self, operation: impl FnOnce(i64, i64) -> Result<i64, Trap>) -> Done {
        let y = self.pop_evst()?;
        self.word(|x| operation(x, y))
    }

    fn reals(&mut self, operation: impl FnOnce(f64, f64) -> Result<f64, Trap>) -> Done {
        self.words(|x, y| operation(real(x), real(y)).map(real_word))
    }

    fn compare_words(&mut self, holds: impl FnOnce(i64, i64) -> bool) -> Done {
        let (y, x) = (self.pop_evst()?, self.pop_evst()?);
        self.push_adst(holds(x, y).into())
    }

    fn member(&mut self, element: i64) -> Done {
        let found = self.pop_evst()? & bit(element)? != 0;
        self.push_adst(found.into())
    }

    fn copy_vector(&mut self, length: i64) -> Done {
        let (target, source) = (self.pop_adst()?, self.pop_adst()?);
        let ends = [source, source + length - 1, target, target + length - 1];
        if length > 0 && !ends.iter().all(|&address| self.stacks[RUST].has(address)) {
            return Err(Trap::BadAddress);
        }
        (0..length).try_for_each(|offset| self.write(target + offset, self.read(source + offset)?))
    }

    fn compare_vectors(&mut self, length: i64, if_equal: bool) -> Done {
        let (first, second) = (self.pop_adst()?, self.pop_adst()?);
        let mut matched = 0;
        while matched < length && self.read(first + matched)? == self.read(second + matched)? {
            matched += 1;
        }
        self.push_adst(((matched >= length) == if_equal).into())
    }
}

fn exchange(stack: &mut Store, pointer: i64) -> Done {
    let (lower, top) = stack.get(pointer - 2).zip(stack.get(pointer - 1)).ok_or(Trap::StackUnderflow)?;
    stack.set(pointer - 2, top);
    stack.set(pointer - 1, lower);
    Ok(())
}

fn scan_character(scanner: &mut Scanner) -> Result<i64, Trap> {
    let byte = scanner.byte()?;
    if byte == b'\r' {
        scanner.take_if(|next| next == b'\n');
    }
    text::code(byte).ok_or(Trap::BadInput)
}
