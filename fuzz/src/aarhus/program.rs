//! Well-formed programs: deeply nested procedures that call each other, pass each other on, and jump out of each other.

use stackspec_conformance::Trial;
use stackspec_spec::aarhus::Instruction::*;
use stackspec_spec::aarhus::{Aarhus, Level, Parameter, Procedure, Values, Word};

use super::draft::Argument::{Long, To};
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
    /// One for each of the loops that may nest.
    pub const COUNTERS: i16 = 11;
    pub const LOOPS: i16 = 2;
    pub const DATA: i16 = COUNTERS + LOOPS - 1;
}
use frame::*;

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
    /// How it takes its third parameter.
    pub shared: Parameter,
}

/// Label n, for each routine n, is where a jump out to it lands.
pub(super) struct Builder<'d, 'b> {
    pub dice: &'d mut Dice<'b>,
    scope: &'d Scope,
    pub routines: Vec<Routine>,
    /// `EXITL` leaves pending operands on ADST, so a program has either that or calls inside expressions.
    pub jumps_out: bool,
    current: usize,
    /// The loops around this place.
    pub loops: i16,
    code: Vec<Line>,
    labels: usize,
}

pub(super) fn program(dice: &mut Dice, scope: &Scope) -> Trial<Aarhus> {
    let max_steps = scope.step_limit(dice);
    let (input, jumps_out) = (dice.numbers(60).repeat(scope.stretch() as usize), dice.chance(50));
    let routines = routines(dice, scope);
    let (labels, constants) = (routines.len(), vec![dice.within(Word::MIN..=Word::MAX)]);
    let mut builder = Builder { dice, scope, routines, jumps_out, current: 0, loops: 0, code: Vec::new(), labels };
    let drafts = (0..labels).map(|number| builder.routine(number)).collect();
    let program = place(drafts, builder.labels, constants);
    let cramped = dice.boundary(2..=400);
    let mut trial = trial(program, &[4000, 4000, 4000, 4000, 4000, 32768, 32768, 160, 16, cramped], input, dice, scope);
    trial.max_steps = max_steps;
    trial
}

/// The main program, a procedure that is declared in it, and more routines, of which most are inside the one before.
fn routines(dice: &mut Dice, scope: &Scope) -> Vec<Routine> {
    const KINDS: &[Kind] = &[Kind::Procedure, Kind::Procedure, Kind::Procedure, Kind::Integer, Kind::Real];
    let mut routines = vec![Routine { parent: 0, level: Level::MAIN, kind: Kind::Procedure, shared: Parameter::Const }];
    for number in 1..=dice.within(3..=7) as usize {
        let parent = if dice.chance(20) { dice.below(number) } else { number - 1 };
        let kind = if number > 1 && scope.has_all(&["exitf", "exitfev"]) { dice.pick(KINDS) } else { Kind::Procedure };
        let shared = dice.pick(&[Parameter::Const, Parameter::Var]);
        routines.push(Routine { parent, level: level(routines[parent].level.get() + 1), kind, shared });
    }
    routines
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

    pub fn level(&self) -> Level {
        self.routines[self.current].level
    }

    /// The current routine and those around it, the innermost first.
    pub fn surroundings(&self) -> Vec<usize> {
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
        self.dice.choose((1..self.routines.len()).filter(fits))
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
            self.emit([ln(fuel), Sadi(level, FUEL)]);
            self.emit([Gppw(descriptor(1)), Levi(level, DATA + 1), Sevi(level, PROCEDURE)]);
            self.counted_loop(60 * self.scope.stretch(), Self::body);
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
        let mut callees = Vec::from_iter(inner.map(Some));
        callees.push(self.callee(|_| true));
        if self.dice.chance(70) {
            callees.insert(self.dice.below(callees.len()), None);
        }
        for callee in callees {
            self.statement(2);
            self.optional(|builder| builder.call_statement(callee));
        }
        self.place(self.current);
        // Whatever the calls did to the display shows here.
        self.emit((2..=self.level().get()).flat_map(|bn| [Ladi(level(bn), INTEGERS), Outint]));
    }

    /// Keeps what `write` emits, unless that has an instruction that is out of scope.
    pub fn optional(&mut self, write: impl FnOnce(&mut Self)) {
        let start = self.code.len();
        write(self);
        if self.code[start..].iter().any(|line| matches!(line, Line::Op(op) if !self.scope.has(op.mnemonic()))) {
            self.code.truncate(start);
        }
    }

    /// Calls a routine, or else a procedure parameter. With no fuel left, a function's result is 1.
    pub fn call(&mut self, callee: Option<usize>, depth: u8) {
        let ([empty, end], own) = (self.labels(), self.level());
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
