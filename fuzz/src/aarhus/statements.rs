//! The statements of well-formed programs.

use stackspec_spec::aarhus::Instruction::*;

use super::draft::Argument::{At, Distance, Number, To};
use super::draft::ln;
use super::program::frame::*;
use super::program::{Builder, Kind};

impl Builder<'_, '_> {
    /// Runs `body` so many times. Its counter is in the data segment, so that a jump out may land inside.
    pub fn counted_loop(&mut self, rounds: i64, body: impl FnOnce(&mut Self)) {
        let ([top], bn, counter) = (self.labels(), self.level(), COUNTERS + self.loops);
        self.emit([ln(rounds), Sadi(bn, counter)]);
        self.place(top);
        self.loops += 1;
        body(self);
        self.loops -= 1;
        self.emit([Ladi(bn, counter), Minusc(1), Double, Sadi(bn, counter), Gtc(0), Jmpt(To(top))]);
    }

    pub fn statement(&mut self, depth: u8) {
        self.optional(|builder| builder.any_statement(depth));
    }

    fn any_statement(&mut self, depth: u8) {
        match self.dice.below(if depth == 0 { 7 } else { 12 }) {
            0 | 1 => self.assignment(),
            2 => self.wide_assignment(),
            3 => self.transfer(),
            4 => self.vector_copy(),
            5 => self.jump_out(),
            6 => {
                let callee = self.callee(|_| true);
                self.call_statement(callee);
            }
            7 | 8 => self.conditional(depth - 1),
            9 => self.case(depth - 1),
            _ if self.loops < LOOPS => {
                let rounds = self.dice.within(1..=6);
                self.counted_loop(rounds, |builder| (0..2).for_each(|_| builder.statement(depth - 1)));
            }
            _ => self.assignment(),
        }
    }

    fn assignment(&mut self) {
        if self.dice.chance(50) {
            self.address(1);
            self.integer(2);
            self.emit([Sad]);
        } else {
            self.integer(2);
            let (bn, on) = self.variable();
            self.emit([Sadi(bn, on)]);
        }
    }

    fn wide_assignment(&mut self) {
        let (bn, is_real, indirect) = (self.owner().level, self.dice.chance(50), self.dice.chance(30));
        let on = if is_real { REAL } else { SET };
        self.emit(indirect.then_some(Ladr(bn, on)));
        if is_real {
            self.real(2)
        } else {
            self.set(2)
        }
        self.emit([if indirect { Sev } else { Sevi(bn, on) }]);
    }

    fn transfer(&mut self) {
        if self.dice.chance(8) {
            let (input, (bn, on)) = (self.dice.pick(&[Inch, Inint]), self.variable());
            return self.emit([input, Sadi(bn, on)]);
        }
        self.integer(1);
        if self.dice.chance(30) { self.emit([Abs, Remc(64), Outch]) } else { self.emit([Outint]) }
    }

    fn vector_copy(&mut self) {
        let length = self.dice.within(0..=3);
        self.vectors(length);
        self.emit([Sadv(Number(length as i16))]);
    }

    fn jump_out(&mut self) {
        let around = self.surroundings();
        if self.jumps_out && around.len() > 1 {
            let ([stay], target) = (self.labels(), self.dice.pick(&around[1..]));
            self.condition(1);
            self.emit([Jmpf(To(stay)), Exitl(self.routines[target].level, At(target))]);
            self.place(stay);
        }
    }

    fn conditional(&mut self, depth: u8) {
        let [other, end] = self.labels();
        self.condition(2);
        let jump = self.dice.pick(&[Jmpf(To(other)), Jmpt(To(other))]);
        self.emit([jump]);
        self.statement(depth);
        self.emit([Jmpu(To(end))]);
        self.place(other);
        self.statement(depth);
        self.place(end);
    }

    /// As Appendix B has it. The long `LN` ends at an even address, so each entry of the table takes four bytes.
    fn case(&mut self, depth: u8) {
        let ([jump, table, end], arms) = (self.labels(), self.labels::<3>());
        self.integer(1);
        self.emit([Abs, Remc(3), Multc(4), Ln(Distance(table, jump)), Plus]);
        self.place(jump);
        self.emit([Jmp]);
        self.place(table);
        self.emit(arms.map(|arm| Jmpu(To(arm))));
        for arm in arms {
            self.place(arm);
            self.statement(depth);
            self.emit([Jmpu(To(end))]);
        }
        self.place(end);
    }

    pub fn call_statement(&mut self, callee: Option<usize>) {
        let kind = callee.map_or(Kind::Procedure, |n| self.routines[n].kind);
        self.call(callee, 1);
        let (bn, on) = self.variable();
        match kind {
            Kind::Procedure => {}
            Kind::Integer => self.emit([Sadi(bn, on)]),
            Kind::Real => self.emit([Sevi(bn, REAL)]),
        }
    }
}
