//! Well-formed programs: deeply nested procedures that call each other, pass each other on, and jump out of each other.

use stackspec_conformance::Trial;
use stackspec_spec::aarhus::Instruction::*;
use stackspec_spec::aarhus::{Aarhus, Level, Parameter, Procedure, Values, Word};

use super::draft::Argument::{At, Distance, Long, Number, To};
use super::draft::{Line, Op, descriptor, level, ln, place, trial};
use crate::{Dice, Scope};

/// Every data segment has one layout. After the result come the parameters: how much deeper calls may go, a procedure,
/// and an integer that some procedures take by value and others by address. The value segment sets what follows.
pub(super) mod frame {
    pub const RESULT: i16 = 1;
    pub const FUEL: i16 = 2;
    pub const PROCEDURE: i16 = 3;
    pub const SHARED: i16 = 4;
    /// Four integers, which also serve as an array.
    pub const INTEGERS: i16 = 5;
    pub const REAL: i16 = 9;
    pub const SET: i16 = 10;
    pub const COUNTERS: i16 = 11;
    pub const DATA: i16 = 12;
}
use frame::*;

/// How many loops may nest.
const LOOPS: i16 = 2;

/// Where a routine leaves its result.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Kind {
    Procedure,
    Integer,
    Real,
}

#[derive(Clone, Copy)]
pub(super) struct Routine {
    /// The routine that it is declared in. The main program, number 0, is its own.
    parent: usize,
    pub level: Level,
    pub kind: Kind,
    pub shared: Parameter,
}

/// Label n, for each routine n, is where a jump out to it lands.
pub(super) struct Builder<'d, 'b> {
    pub dice: &'d mut Dice<'b>,
    scope: &'d Scope,
    routines: Vec<Routine>,
    /// `EXITL` leaves pending operands on ADST, so a program has either that or calls inside expressions.
    pub jumps_out: bool,
    current: usize,
    loops: i16,
    code: Vec<Line>,
    labels: usize,
}

pub(super) fn program(dice: &mut Dice, scope: &Scope) -> Trial<Aarhus> {
    let max_steps = scope.step_limit(dice);
    let (input, jumps_out) = (dice.numbers(60).repeat(scope.stretch() as usize), dice.chance(50));
    let mut routines = vec![Routine { parent: 0, level: Level::MAIN, kind: Kind::Procedure, shared: Parameter::Const }];
    for number in 1..=dice.within(3..=7) as usize {
        let parent = if dice.chance(20) { dice.below(number) } else { number - 1 };
        let kinds = [Kind::Procedure, Kind::Procedure, Kind::Procedure, Kind::Integer, Kind::Real];
        let functions = number > 1 && scope.has("exitf") && scope.has("exitfev");
        let kind = if functions { dice.pick(&kinds) } else { Kind::Procedure };
        let shared = dice.pick(&[Parameter::Const, Parameter::Var]);
        routines.push(Routine { parent, level: level(routines[parent].level.get() + 1), kind, shared });
    }
    let (labels, constants) = (routines.len(), vec![dice.within(Word::MIN..=Word::MAX)]);
    let mut builder = Builder { dice, scope, routines, jumps_out, current: 0, loops: 0, code: Vec::new(), labels };
    let drafts = (0..labels).map(|number| builder.routine(number)).collect();
    let program = place(drafts, builder.labels, constants);
    let mut trial = trial(program, &[4000, 4000, 4000, 4000, 4000, 32768, 32768, 160, 16], input, dice, scope);
    trial.max_steps = max_steps;
    trial
}

impl Builder<'_, '_> {
    pub fn emit(&mut self, ops: impl IntoIterator<Item = Op>) {
        self.code.extend(ops.into_iter().map(Line::Op));
    }

    pub fn labels<const N: usize>(&mut self) -> [usize; N] {
        self.labels += N;
        std::array::from_fn(|index| self.labels - N + index)
    }

    pub fn place(&mut self, label: usize) {
        self.code.push(Line::Label(label));
    }

    fn own(&self) -> Level {
        self.routines[self.current].level
    }

    /// The current routine and those around it, the innermost first.
    fn surroundings(&self) -> Vec<usize> {
        std::iter::successors(Some(self.current), |&n| (n > 0).then(|| self.routines[n].parent)).collect()
    }

    /// One of the routines whose variables are visible.
    pub fn owner(&mut self) -> Routine {
        self.routines[self.dice.pick(&self.surroundings())]
    }

    /// A visible routine, if `wanted` allows one.
    pub fn callee(&mut self, wanted: impl Fn(Kind) -> bool) -> Option<usize> {
        let around = self.surroundings();
        let fits = |&n: &usize| around.contains(&self.routines[n].parent) && wanted(self.routines[n].kind);
        let visible: Vec<_> = (1..self.routines.len()).filter(fits).collect();
        (!visible.is_empty()).then(|| self.dice.pick(&visible))
    }

    fn routine(&mut self, number: usize) -> (Procedure, Vec<Line>) {
        self.current = number;
        let Routine { level, kind, shared, .. } = self.routines[number];
        let mut procedure = Procedure::new(format!("P{number}"), level, DATA as u16);
        procedure.parameters = vec![Parameter::Const, Parameter::Proc, shared];
        let mut words: Vec<_> = (INTEGERS..REAL).map(|_| self.dice.within(-9..=40)).collect();
        words.extend([
            (self.dice.within(-40..=40) as f64 / 4.0).to_bits().cast_signed(),
            self.dice.within(0..=Word::MAX),
        ]);
        procedure.values = Values { start: INTEGERS as u16, words };
        if number == 0 {
            let fuel = self.dice.within(5..=12);
            self.emit([
                ln(fuel),
                Sadi(level, FUEL),
                Gppw(descriptor(1)),
                Levi(level, DATA + 1),
                Sevi(level, PROCEDURE),
            ]);
            self.counted(60 * self.scope.stretch(), Self::body);
        } else {
            self.body();
        }
        match kind {
            Kind::Procedure => self.emit([if number == 0 { Stop } else { Exit }]),
            Kind::Integer => self.emit([Ladi(level, INTEGERS), Sadi(level, RESULT), Exitf]),
            Kind::Real => self.emit([Levi(level, REAL), Sevi(level, RESULT), Exitfev]),
        }
        (procedure, std::mem::take(&mut self.code))
    }

    fn body(&mut self) {
        // The routine declared inside is called early, so that deep levels are reached before the steps run out.
        let inner = (1..self.routines.len()).find(|&n| self.routines[n].parent == self.current);
        let (any, mut callees) = (self.callee(|_| true), Vec::from_iter(inner.map(Some)));
        callees.push(any);
        if self.dice.chance(70) {
            callees.insert(self.dice.below(callees.len()), None);
        }
        for callee in callees {
            self.statement(2);
            self.optional(|builder| builder.call_statement(callee));
        }
        self.place(self.current);
        // Whatever the calls did to the display shows here.
        self.emit((2..=self.own().get()).flat_map(|bn| [Ladi(level(bn), INTEGERS), Outint]));
    }

    /// Runs `body` so many times. Its counter is in the data segment, so that a jump out may land inside.
    fn counted(&mut self, rounds: i64, body: impl FnOnce(&mut Self)) {
        let ([top], bn, counter) = (self.labels(), self.own(), COUNTERS + self.loops);
        self.emit([ln(rounds), Sadi(bn, counter)]);
        self.place(top);
        self.loops += 1;
        body(self);
        self.loops -= 1;
        self.emit([Ladi(bn, counter), Minusc(1), Double, Sadi(bn, counter), Gtc(0), Jmpt(To(top))]);
    }

    /// Keeps what `write` emits, unless that has an instruction that is out of scope.
    fn optional(&mut self, write: impl FnOnce(&mut Self)) {
        let start = self.code.len();
        write(self);
        if self.code[start..].iter().any(|line| matches!(line, Line::Op(op) if !self.scope.has(op.mnemonic()))) {
            self.code.truncate(start);
        }
    }

    fn statement(&mut self, depth: u8) {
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
                self.counted(rounds, |builder| (0..2).for_each(|_| builder.statement(depth - 1)));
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

    fn call_statement(&mut self, callee: Option<usize>) {
        let kind = callee.map_or(Kind::Procedure, |n| self.routines[n].kind);
        self.call(callee, 1);
        let (bn, on) = self.variable();
        match kind {
            Kind::Procedure => {}
            Kind::Integer => self.emit([Sadi(bn, on)]),
            Kind::Real => self.emit([Sevi(bn, REAL)]),
        }
    }

    /// Calls a routine, or else a procedure parameter. With no fuel left, a function's result is 1.
    pub fn call(&mut self, callee: Option<usize>, depth: u8) {
        let ([empty, end], own) = (self.labels(), self.own());
        let holder = if self.dice.chance(30) { self.owner().level } else { own };
        self.emit([Ladi(own, FUEL), Gtc(0), Jmpf(To(empty)), Mark, ln(0), Mvadru, Ladi(own, FUEL), Plusc(-1), Mvadru]);
        // A deep procedure that is called from further out is what makes `ENTERP` rebuild the whole display.
        let itself = self.current > 0 && self.routines[self.current].kind == Kind::Procedure && self.dice.chance(50);
        let passed = if itself { Some(self.current) } else { self.callee(|kind| kind == Kind::Procedure) };
        let other = self.owner().level;
        match passed.filter(|_| self.dice.chance(80)) {
            Some(n) => self.emit([Gppw(descriptor(n))]),
            None => self.emit([Levi(other, PROCEDURE), Mvevru]),
        }
        let by_value = callee.is_some_and(|n| self.routines[n].shared == Parameter::Const) && self.dice.chance(60);
        if by_value {
            self.integer(depth)
        } else {
            self.address(depth)
        }
        match callee {
            None => self.emit([ln(3), Copali(holder, PROCEDURE)]),
            Some(_) if by_value => self.emit([Mvadru]),
            Some(n) => self.emit([Ln(Long(3)), Copala(descriptor(n))]),
        }
        self.emit([callee.map_or(Enterp(holder, PROCEDURE), |n| Enter(descriptor(n))), Jmpu(To(end))]);
        self.place(empty);
        match callee.map(|n| self.routines[n].kind) {
            Some(Kind::Integer) => self.emit([ln(1)]),
            Some(Kind::Real) => self.emit([Floatc(1)]),
            Some(Kind::Procedure) | None => {}
        }
        self.place(end);
    }
}
