//! The expressions of well-formed programs.

use stackspec_spec::pmachine::Instruction::*;
use stackspec_spec::pmachine::{Type, Value};

use super::program::frame::*;
use super::program::{ADDRESS, Builder, INT, Kind, int};

const REAL_TYPE: Option<Type> = Some(Type::Real);

impl Builder<'_, '_> {
    pub fn expression(&mut self, t: Type, depth: u32) {
        match t {
            Type::Integer => self.integer(depth),
            Type::Real => self.real(depth),
            Type::Boolean => self.boolean(depth),
            Type::Character => self.character(depth),
            Type::Address => self.integer_address(depth),
        }
    }

    /// An integer that is mostly kept small, so that a long run does not end in an overflow.
    pub fn tame_integer(&mut self) {
        self.integer(2);
        match self.dice.below(8) {
            0..=4 if self.scope.has("mod") => self.emit([int(97), Mod(INT)]),
            0..=6 => self.emit([int(16), Div(INT)]),
            _ => {}
        }
    }

    /// 0 or 1.
    pub fn index(&mut self, depth: u32) {
        match self.dice.below(if depth == 0 { 1 } else { 3 }) {
            1 if self.scope.has("mod") => self.emit([Lod(INT, 0, COUNTERS), int(2), Mod(INT)]),
            2 if self.scope.has("conv") => {
                self.boolean(depth - 1);
                self.emit([Conv(Type::Boolean, Type::Integer)]);
            }
            _ => {
                let index = self.dice.within(0..=1);
                self.emit([int(index)]);
            }
        }
        if self.dice.chance(50) {
            self.emit([Chk(0, 1)]);
        }
    }

    /// The address of a variable that holds an integer.
    pub fn integer_address(&mut self, depth: u32) {
        let (frame, field) = (self.any_depth(), self.dice.within(0..=1));
        match self.dice.below(7) {
            0 | 1 => self.emit([Lda(frame, INTEGERS + field as i32)]),
            2 => self.emit([Lod(ADDRESS, 0, POINTER), Inc(ADDRESS, field)]),
            3 => self.emit([Ldc(Value::Address(INTEGERS + 2)), Dec(ADDRESS, 1 + field)]),
            4 if self.scope.has_all(&["dpl", "ldd", "sli"]) => {
                // The subscript, which starts at 1, is computed from the descriptor's size.
                self.emit([Lda(frame, DESCRIPTOR), Dpl(ADDRESS), Ind(ADDRESS), int(-field), Ldd(1), Add(INT)]);
                self.emit([Ixa(1), Sli(ADDRESS)]);
            }
            _ => {
                let array = self.dice.pick(&[RECORD, INTEGERS]);
                self.emit([Lda(frame, array)]);
                self.index(depth.saturating_sub(1));
                self.emit([Ixa(1)]);
            }
        }
    }

    pub fn integer(&mut self, depth: u32) {
        let (frame, small) = (self.any_depth(), self.dice.within(1..=12));
        match self.dice.below(if depth == 0 { 5 } else { 16 }) {
            1 | 2 => self.emit([Lod(INT, frame, INTEGERS + small as i32 % 2)]),
            3 => self.emit([Ldo(INT, COUNTERS)]),
            4 | 5 => {
                self.integer_address(depth);
                self.emit([Ind(INT)]);
            }
            6..=9 => {
                self.integer(depth - 1);
                self.integer(depth - 1);
                let operator = self.dice.pick(&[Add(INT), Sub(INT), Add(INT), Sub(INT), Mul(INT)]);
                self.emit([operator]);
            }
            10 | 11 => {
                self.integer(depth - 1);
                let divisor = int(self.dice.pick(&[small, -small]));
                match self.dice.below(6) {
                    0 => self.emit([Neg(INT)]),
                    1 => self.emit([Inc(INT, small)]),
                    2 => self.emit([Dec(INT, small)]),
                    3 => self.emit([Dpl(INT), Add(INT)]),
                    4 if self.scope.has("mod") => self.emit([divisor, Mod(INT)]),
                    _ => self.emit([divisor, Div(INT)]),
                }
            }
            12 => self.guarded_call(Kind::Function),
            13 if self.scope.has("conv") => {
                let from = self.dice.pick(&[Type::Real, Type::Boolean, Type::Character]);
                self.expression(from, depth - 1);
                self.emit([Conv(from, Type::Integer)]);
            }
            14 if self.dice.chance(15) && self.scope.has("in") => self.emit([In(Type::Integer)]),
            14 if self.dice.chance(15) && self.scope.has("get") => self.emit([Get(small % 2 == 0)]),
            14 if self.dice.chance(30) => {
                let extreme = self.dice.boundary(Type::Integer.range(&self.choices));
                self.emit([int(extreme)]);
            }
            15 if self.scope.has("pop") => self.emit([int(small), Lod(INT, frame, FUEL), Pop]),
            _ => self.emit([int(small)]),
        }
    }

    fn real(&mut self, depth: u32) {
        let (frame, constant) = (self.any_depth(), Ldc(Value::Real(self.dice.within(1..=40) as f64 / 8.0)));
        match self.dice.below(if depth == 0 { 2 } else { 7 }) {
            1 => self.emit([Lod(REAL_TYPE, frame, REAL)]),
            2..=4 => {
                self.real(depth - 1);
                self.real(depth - 1);
                let operator = self.dice.pick(&[Add, Sub, Mul].map(|f| f(REAL_TYPE)));
                self.emit([operator, constant, Div(REAL_TYPE)]);
            }
            5 => self.emit([Lda(frame, REAL), Ind(REAL_TYPE), Neg(REAL_TYPE)]),
            6 if self.scope.has("conv") => {
                self.integer(depth - 1);
                self.emit([Conv(Type::Integer, Type::Real)]);
            }
            0 if self.dice.chance(4) => {
                let extreme = self.dice.real();
                self.emit([Ldc(Value::Real(extreme))]);
            }
            _ => self.emit([constant]),
        }
    }

    fn boolean(&mut self, depth: u32) {
        let (frame, constant) = (self.any_depth(), Value::Boolean(self.dice.chance(50)));
        match self.dice.below(if depth == 0 { 2 } else { 10 }) {
            0 => self.emit([Ldc(constant)]),
            1 => self.emit([Lod(constant.tag(), frame, BOOLEAN)]),
            2 => {
                self.boolean(depth - 1);
                self.emit([Not]);
            }
            3 => {
                self.boolean(depth - 1);
                self.boolean(depth - 1);
                let operator = self.dice.pick(&[And, Or]);
                self.emit([operator]);
            }
            _ => {
                let t = if self.dice.chance(35) { self.dice.pick(&Type::ALL) } else { Type::Integer };
                self.expression(t, depth - 1);
                self.expression(t, depth - 1);
                let comparison = self.dice.pick(&[Equ, Geq, Leq, Les, Grt, Neq].map(|f| f(Some(t))));
                self.emit([comparison]);
            }
        }
    }

    fn character(&mut self, depth: u32) {
        let (frame, letter) = (self.any_depth(), Value::Character(self.dice.within(97..=122) as u8));
        match self.dice.below(if depth == 0 { 2 } else { 4 }) {
            1 => self.emit([Lod(letter.tag(), frame, CHARACTER)]),
            2 => self.emit([Ldc(letter), Dec(letter.tag(), 32)]),
            3 if self.scope.has("conv") => {
                self.integer(depth - 1);
                self.emit([Conv(Type::Integer, Type::Character)]);
            }
            _ => self.emit([Ldc(letter)]),
        }
    }
}
