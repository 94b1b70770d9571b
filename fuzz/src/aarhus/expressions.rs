//! The expressions of well-formed programs. Results are mostly brought back to two digits, so that few runs overflow.

use stackspec_spec::aarhus::Instruction::*;
use stackspec_spec::aarhus::{Level, Parameter};

use super::draft::Argument::{Number, To};
use super::draft::{SHORT, ln};
use super::program::frame::*;
use super::program::{Builder, Kind};

impl Builder<'_, '_> {
    /// The BN and ON of an integer variable.
    pub fn variable(&mut self) -> (Level, i16) {
        (self.owner().level, INTEGERS + self.dice.within(0..=3) as i16)
    }

    /// Pushes the address of an integer: a variable, a parameter or a component of the array.
    pub fn address(&mut self, depth: u8) {
        let (owner, (bn, on)) = (self.owner(), self.variable());
        match self.dice.below(if depth == 0 { 2 } else { 3 }) {
            0 => self.emit([Ladr(bn, on)]),
            1 if owner.shared == Parameter::Var => self.emit([Ladi(owner.level, SHARED)]),
            1 => self.emit([Ladr(owner.level, SHARED)]),
            _ => {
                self.integer(depth - 1);
                self.emit([Abs, Remc(4), Ladr(bn, INTEGERS), Plus]);
            }
        }
    }

    /// Pushes the addresses of two runs of so many integers, which may overlap.
    pub fn vectors(&mut self, length: i64) {
        for _ in 0..2 {
            let (bn, first) = (self.owner().level, self.dice.within(0..=4 - length));
            self.emit([Ladr(bn, INTEGERS + first as i16)]);
        }
    }

    /// A function that an expression may call.
    fn function(&mut self, kind: Kind) -> Option<usize> {
        if self.jumps_out { None } else { self.callee(|other| other == kind) }
    }

    pub fn integer(&mut self, depth: u8) {
        let (c, divisor, (bn, on)) = (self.dice.within(-9..=30) as i8, self.dice.pick(&[2, 3, 7, -4]), self.variable());
        let (form, inner) = (self.dice.below(if depth == 0 { 3 } else { 10 }), depth.saturating_sub(1));
        match form {
            0 if self.dice.chance(3) => {
                let extreme = self.dice.boundary(SHORT);
                self.emit([ln(extreme)]);
            }
            0 => return self.emit([ln(c.into())]),
            1 | 2 => return self.emit([Ladi(bn, on)]),
            3 => {
                self.address(inner);
                return self.emit([Lad]);
            }
            4 => {
                self.integer(inner);
                let op = self.dice.pick(&[Plusc(c), Minusc(c), Multc(c), Divc(divisor), Remc(divisor), Neg, Abs]);
                self.emit([op]);
            }
            5 | 6 => {
                (0..2).for_each(|_| self.integer(inner));
                let ops: [&[_]; 7] = [
                    &[Plus],
                    &[Minus],
                    &[Mult],
                    &[Switch, Minus],
                    &[Delete, Double, Mult],
                    &[Abs, Plusc(1), Div],
                    &[Abs, Plusc(1), Rem],
                ];
                let ops = self.dice.pick(&ops);
                self.emit(ops.iter().copied());
            }
            7 => {
                self.real(inner);
                self.emit([Fix]);
            }
            8 => {
                self.set(inner);
                let i = self.dice.within(0..=56) as i8;
                self.emit([Mskout(i, divisor), La]);
            }
            _ => match self.function(Kind::Integer) {
                Some(function) => self.call(Some(function), inner),
                None => self.condition(inner),
            },
        }
        if self.dice.chance(97) {
            self.emit([Remc(97)]);
        }
    }

    pub fn real(&mut self, depth: u8) {
        let (c, bn, inner) = (self.dice.within(2..=9) as i8, self.owner().level, depth.saturating_sub(1));
        match self.dice.below(if depth == 0 { 3 } else { 7 }) {
            0 => self.emit([Floatc(c)]),
            1 => self.emit([Levi(bn, REAL)]),
            2 => self.emit([Ladr(bn, REAL), Lev]),
            3 => {
                self.integer(inner);
                let op = self.dice.pick(&[Noop, Negev, Absev]);
                self.emit([Float, op, Floatc(c), Multev]);
            }
            4 | 5 => {
                (0..2).for_each(|_| self.real(inner));
                let ops = self.dice.pick(&[[Noop, Plusev], [Noop, Minusev], [Switchev, Minusev]]);
                self.emit(ops.into_iter().chain([Floatc(c), Divev]));
            }
            _ => match self.function(Kind::Real) {
                Some(function) => self.call(Some(function), inner),
                None => self.real(inner),
            },
        }
    }

    pub fn set(&mut self, depth: u8) {
        let (bn, i, inner) = (self.owner().level, self.dice.within(0..=56) as i8, depth.saturating_sub(1));
        let form = self.dice.below(if depth == 0 { 2 } else { 5 });
        if form < 2 {
            return self.emit([if form == 0 { Levi(bn, SET) } else { Levi(Level::CONSTANTS, 1) }]);
        }
        self.set(inner);
        if form == 2 {
            self.set(inner);
            let op = self.dice.pick(&[Andev, Orev]);
            return self.emit([op]);
        }
        self.integer(inner);
        if form == 3 { self.emit([Abs, Remc(64), Setbit]) } else { self.emit([Sa, Mskin(i, 8)]) }
    }

    pub fn condition(&mut self, depth: u8) {
        let (c, inner) = (self.dice.within(0..=20) as i8, depth.saturating_sub(1));
        let op = match self.dice.below(if depth == 0 { 2 } else { 8 }) {
            0 => {
                self.integer(inner);
                self.dice.pick(&[Ltc(c), Gtc(c), Lec(c), Gec(c), Eqc(c), Nec(c), Odd])
            }
            1 | 2 => {
                (0..2).for_each(|_| self.integer(inner));
                self.dice.pick(&[Lt, Gt, Le, Ge, Eq, Ne])
            }
            3 => {
                (0..2).for_each(|_| self.real(inner));
                self.dice.pick(&[Ltev, Gtev, Leev, Geev, Eqev, Neev])
            }
            4 => {
                (0..2).for_each(|_| self.set(inner));
                let inclusion = self.dice.pick(&[Incl, Excl]);
                self.emit([inclusion]);
                La
            }
            5 => {
                self.set(inner);
                let general = self.dice.chance(50);
                self.emit(general.then_some(ln(c.into())));
                if general { Testbit } else { Testbitc(c) }
            }
            6 => {
                self.vectors(2);
                self.dice.pick(&[Eqv(Number(2)), Nev(Number(2))])
            }
            _ => {
                let [end] = self.labels();
                self.condition(inner);
                let jump = self.dice.pick(&[Jmpfn(To(end)), Jmptn(To(end))]);
                self.emit([jump]);
                self.condition(inner);
                self.place(end);
                Non
            }
        };
        self.emit([op]);
    }
}
