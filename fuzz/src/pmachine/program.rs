//! Well-formed programs: nested procedures that call each other, with every kind of parameter and statement.

use stackspec_conformance::Trial;
use stackspec_spec::Choices;
use stackspec_spec::pmachine::Instruction::{self, *};
use stackspec_spec::pmachine::{PMachine, Type, Value};

use crate::{Dice, Scope};

pub(super) const INT: Option<Type> = Some(Type::Integer);
pub(super) const ADDRESS: Option<Type> = Some(Type::Address);

/// Every frame has one layout. The parameters come first: how much deeper calls may go, a procedure, a record passed
/// by value, and the first three cells of an array's descriptor.
pub(super) mod frame {
    pub const FUEL: i32 = 5;
    pub const PROCEDURE: i32 = 6;
    pub const RECORD: i32 = 8;
    pub const DESCRIPTOR: i32 = 10;
    pub const PARAMETERS: u32 = 8;
    /// Two integers, which with the record also serve as an array.
    pub const INTEGERS: i32 = 13;
    pub const REAL: i32 = 15;
    pub const BOOLEAN: i32 = 16;
    pub const CHARACTER: i32 = 17;
    pub const POINTER: i32 = 18;
    /// One for each of the loops that may nest.
    pub const COUNTERS: i32 = 19;
    pub const LOOPS: i32 = 2;
    pub const SIZE: u32 = (COUNTERS + LOOPS) as u32;
}
use frame::*;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Kind {
    Procedure,
    /// Its result is an integer.
    Function,
}

#[derive(Clone, Copy)]
struct Routine {
    /// The routine that it is declared in. The main program, number 0, is its own.
    parent: usize,
    level: u16,
    kind: Kind,
}

/// Code whose targets are label numbers. Label n, for each routine n, is its entry.
pub(super) struct Builder<'d, 'b> {
    pub dice: &'d mut Dice<'b>,
    pub scope: &'d Scope,
    pub choices: Choices,
    routines: Vec<Routine>,
    current: usize,
    /// The loops around this place.
    pub loops: i32,
    code: Vec<Instruction>,
    labels: Vec<i32>,
}

pub(super) fn program(dice: &mut Dice, scope: &Scope) -> Trial<PMachine> {
    let cramped = dice.within(40..=400);
    let choices = scope.choices::<PMachine>(dice, &[4000, 4000, 4000, 1 << 20, cramped, 160]);
    let max_steps = scope.step_limit(dice);
    let (input, untyped) = (dice.numbers(24).repeat(scope.stretch() as usize), dice.chance(15));
    let routines = routines(dice);
    let labels = vec![0; routines.len()];
    let mut builder = Builder { dice, scope, choices, routines, current: 0, loops: 0, code: Vec::new(), labels };
    builder.main();
    (1..builder.routines.len()).for_each(|number| builder.routine(number));

    let Builder { mut code, labels, .. } = builder;
    for instruction in &mut code {
        if let Some(label) = instruction.target_mut() {
            *label = labels[*label as usize];
        }
        if let Some(letter) = instruction.type_mut().filter(|_| untyped) {
            *letter = None;
        }
        if let LdcLabel(address) = *instruction {
            *instruction = Ldc(Value::Address(address));
        }
    }
    Trial::new(code, choices, input, max_steps)
}

/// The main program, a procedure that is declared in it, and up to three more.
fn routines(dice: &mut Dice) -> Vec<Routine> {
    let mut routines = vec![Routine { parent: 0, level: 0, kind: Kind::Procedure }];
    for number in 1..=dice.within(1..=4) as usize {
        let parent = if dice.chance(50) { number - 1 } else { dice.below(number) };
        let kind = if number > 1 && dice.chance(50) { Kind::Function } else { Kind::Procedure };
        routines.push(Routine { parent, level: routines[parent].level + 1, kind });
    }
    routines
}

pub(super) fn int(value: i64) -> Instruction {
    Ldc(Value::Integer(value))
}

impl Builder<'_, '_> {
    pub fn emit(&mut self, instructions: impl IntoIterator<Item = Instruction>) {
        self.code.extend(instructions);
    }

    pub fn labels<const N: usize>(&mut self) -> [i32; N] {
        std::array::from_fn(|_| {
            self.labels.push(0);
            self.labels.len() as i32 - 1
        })
    }

    pub fn place(&mut self, label: i32) {
        self.labels[label as usize] = self.code.len() as i32;
    }

    /// The distance to some frame that is in scope.
    pub fn any_depth(&mut self) -> u16 {
        if self.dice.chance(35) { self.dice.within(0..=self.level().into()) as u16 } else { 0 }
    }

    fn level(&self) -> u16 {
        self.routines[self.current].level
    }

    /// The main program pushes its own mark and parameters, so that its frame is like any other.
    fn main(&mut self) {
        let fuel = if self.scope.long && self.dice.chance(25) { 40 } else { self.dice.within(1..=5) };
        self.emit([Ssp(5), int(fuel), LdcLabel(1), Lda(0, 0), int(3), int(-4)]);
        self.emit([Lda(0, INTEGERS - 1), int(2), int(1)]);
        self.prologue();
        self.counted_loop(3, 40 * self.scope.stretch());
        self.emit([Stp]);
    }

    fn routine(&mut self, number: usize) {
        self.current = number;
        self.place(number as i32);
        self.prologue();
        self.statements(2);
        match self.routines[number].kind {
            Kind::Procedure => self.emit([Retp]),
            Kind::Function => {
                self.integer(2);
                self.emit([Str(INT, 0, 0), Retf]);
            }
        }
    }

    /// Makes room for the variables, and sets them.
    fn prologue(&mut self) {
        match self.dice.below(4) {
            1 | 2 if self.scope.has("sep") => self.emit([Ssp(SIZE), Sep(24)]),
            3 if self.scope.has("ent") => self.emit([Ent(24, SIZE)]),
            _ => self.emit([Ssp(SIZE)]),
        }
        if self.current > 0 && self.dice.chance(30) && self.scope.has("movd") {
            self.emit([Movd(DESCRIPTOR)]);
        }
        let (first, second) = (self.dice.within(-9..=9), self.dice.within(1..=99));
        self.emit([int(first), Str(INT, 0, INTEGERS), int(second), Str(INT, 0, INTEGERS + 1)]);
        self.emit([int(0), Str(INT, 0, COUNTERS), Lda(0, RECORD), Str(ADDRESS, 0, POINTER)]);
        for (value, offset) in
            [(Value::Real(1.5), REAL), (Value::Boolean(true), BOOLEAN), (Value::Character(b'm'), CHARACTER)]
        {
            self.emit([Ldc(value), Str(value.tag(), 0, offset)]);
        }
    }

    /// The routines that the current one can name, each with the distance to the frame that it is declared in.
    fn visible(&self, kind: Kind) -> Vec<(i32, u16)> {
        let around = std::iter::successors(Some(self.current), |&n| (n > 0).then(|| self.routines[n].parent));
        let declared_in = |owner| {
            (1..self.routines.len()).filter(move |&n| self.routines[n].parent == owner && self.routines[n].kind == kind)
        };
        around.zip(0..).flat_map(|(owner, distance)| declared_in(owner).map(move |n| (n as i32, distance))).collect()
    }

    /// A call that is made only while there is fuel. For a function, 1 stands in for the result when there is none.
    pub fn guarded_call(&mut self, kind: Kind) {
        let [no_fuel, end] = self.labels();
        if let Some((callee, distance)) = self.dice.choose(self.visible(kind)) {
            self.emit([Lod(INT, 0, FUEL), int(0), Grt(INT), Fjp(no_fuel)]);
            let holder = self.any_depth();
            let indirect =
                kind == Kind::Procedure && self.dice.chance(30) && self.scope.has_all(&["mstf", "smp", "cupi"]);
            self.emit([if indirect { Mstf(holder, PROCEDURE) } else { Mst(distance) }]);
            self.arguments();
            match indirect {
                true => self.emit([Smp(PARAMETERS), Cupi(holder, PROCEDURE), Ujp(end)]),
                false => self.emit([Cup(PARAMETERS, callee), Ujp(end)]),
            }
        }
        self.place(no_fuel);
        self.emit((kind == Kind::Function).then_some(int(1)));
        self.place(end);
    }

    fn arguments(&mut self) {
        // Procedure 1 is declared in the main program, so there is always one to pass.
        let (passed, distance) = self.dice.pick(&self.visible(Kind::Procedure));
        self.emit([Lod(INT, 0, FUEL), Dec(INT, 1), LdcLabel(passed), Lda(distance, 0)]);
        let (record, array) = (self.any_depth(), self.any_depth());
        if self.dice.chance(50) && self.scope.has("movs") {
            self.emit([Lda(record, INTEGERS), Movs(2), Lda(array, DESCRIPTOR), Movs(3)]);
        } else {
            self.tame_integer();
            self.emit([int(2), Lda(array, INTEGERS - 1), int(2), int(1)]);
        }
    }
}
