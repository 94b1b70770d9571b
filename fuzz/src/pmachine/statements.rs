//! The statements of well-formed programs.

use stackspec_spec::pmachine::Instruction::*;
use stackspec_spec::pmachine::Type;

use super::program::frame::*;
use super::program::{ADDRESS, Builder, INT, Kind, int};

impl Builder<'_, '_> {
    pub fn statements(&mut self, depth: u32) {
        for _ in 0..self.dice.within(1..=4) {
            self.statement(depth);
        }
    }

    fn statement(&mut self, depth: u32) {
        match self.dice.below(if depth == 0 { 9 } else { 16 }) {
            0 | 1 => {
                self.integer_address(2);
                self.tame_integer();
                self.emit([Sto(INT)]);
            }
            2 => {
                self.tame_integer();
                let (depth, offset) = (self.any_depth(), INTEGERS + self.dice.within(0..=1) as i32);
                let store = self.dice.pick(&[Str(INT, depth, offset), Sro(INT, offset)]);
                self.emit([store]);
            }
            3 => {
                let (t, offset) =
                    self.dice.pick(&[(Type::Boolean, BOOLEAN), (Type::Real, REAL), (Type::Character, CHARACTER)]);
                let depth = self.any_depth();
                self.expression(t, 2);
                self.emit([Str(Some(t), depth, offset)]);
            }
            4 | 5 if self.scope.has("out") => self.output(),
            6 if self.scope.has("new") && self.dice.chance(40) => self.allocation(),
            7 | 8 => self.guarded_call(Kind::Procedure),
            9..=11 => self.conditional(depth),
            12..=14 if self.loops < LOOPS => self.counted_loop(depth, 6),
            15 if self.scope.has("ixj") => self.case(depth),
            _ => self.emit([Lod(INT, 0, INTEGERS), Inc(INT, 1), Str(INT, 0, INTEGERS)]),
        }
    }

    fn conditional(&mut self, depth: u32) {
        let [otherwise, end] = self.labels();
        self.expression(Type::Boolean, 2);
        self.emit([Fjp(otherwise)]);
        self.statements(depth - 1);
        self.emit([Ujp(end)]);
        self.place(otherwise);
        if self.dice.chance(50) {
            self.statements(depth - 1);
        }
        self.place(end);
    }

    fn output(&mut self) {
        let t = self.dice.pick(&[Type::Integer, Type::Integer, Type::Real, Type::Boolean, Type::Character]);
        self.expression(t, 2);
        if t == Type::Real && self.dice.chance(50) && self.scope.has("out-fixed") {
            let decimals = self.dice.within(0..=8);
            self.emit([int(decimals), OutFixed]);
        } else {
            self.emit([Out(Some(t))]);
        }
    }

    /// A record of two integers, reached through a pointer that itself lives on the heap.
    fn allocation(&mut self) {
        let pointer = Lod(ADDRESS, 0, POINTER);
        self.emit([Lda(0, POINTER), int(1), New, pointer, int(2), New]);
        self.emit([pointer, Ind(ADDRESS), Str(ADDRESS, 0, POINTER)]);
        self.emit([pointer, int(5), Sto(INT), pointer, Inc(ADDRESS, 1), int(6), Sto(INT)]);
    }

    /// A loop of at most `most` rounds.
    pub fn counted_loop(&mut self, depth: u32, most: i64) {
        let (counter, [top, end]) = (COUNTERS + self.loops, self.labels());
        let (count, test_first) = (self.dice.within(1..=most), self.dice.chance(70));
        self.emit([int(0), Str(INT, 0, counter)]);
        self.place(top);
        if test_first {
            self.emit([Lod(INT, 0, counter), int(count), Les(INT), Fjp(end)]);
        }
        self.loops += 1;
        self.statements(depth - 1);
        self.loops -= 1;
        self.emit([Lda(0, counter), Lda(0, counter), Ind(INT), int(1), Add(INT), Sto(INT)]);
        match test_first {
            true => self.emit([Ujp(top)]),
            false => self.emit([Lod(INT, 0, counter), int(count), Geq(INT), Fjp(top)]),
        }
        self.place(end);
    }

    fn case(&mut self, depth: u32) {
        let ([first, second, table, end], backward) = (self.labels(), self.dice.chance(50));
        self.index(2);
        self.emit(backward.then_some(Neg(INT)).into_iter().chain([Ixj(table)]));
        for arm in [first, second] {
            self.place(arm);
            self.statement(depth - 1);
            self.emit([Ujp(end)]);
        }
        self.emit(backward.then_some(Ujp(second)));
        self.place(table);
        self.emit([Ujp(first), Ujp(second)]);
        self.place(end);
    }
}
