//! Well-formed programs: nested procedures that call each other, with every kind of parameter and statement.

use stackspec_conformance::Trial;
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
    pub const COUNTERS: i32 = 19;
    pub const SIZE: u32 = 21;
}
use frame::*;

/// How many loops may nest.
const LOOPS: i32 = 2;

#[derive(Clone, Copy)]
pub(super) struct Procedure {
    /// The procedure that it is declared in. The main program, number 0, is its own.
    parent: usize,
    level: u16,
    pub function: bool,
}

/// Code whose targets are label numbers. Label n, for each procedure n, is its entry.
pub(super) struct Builder<'d, 'b> {
    pub dice: &'d mut Dice<'b>,
    pub scope: &'d Scope,
    pub procedures: Vec<Procedure>,
    current: usize,
    loops: i32,
    code: Vec<Instruction>,
    labels: Vec<i32>,
}

pub(super) fn program(dice: &mut Dice, scope: &Scope) -> Trial<PMachine> {
    let choices = scope.choices::<PMachine>(dice, &[4000, 4000, 4000, 1 << 20, 160]);
    let max_steps = scope.step_limit(dice);
    let (input, untyped) = (dice.numbers(24).repeat(scope.stretch() as usize), dice.chance(15));
    let mut procedures = vec![Procedure { parent: 0, level: 0, function: false }];
    for number in 1..=dice.within(1..=4) as usize {
        let parent = if dice.chance(50) { number - 1 } else { dice.below(number) };
        procedures.push(Procedure {
            parent,
            level: procedures[parent].level + 1,
            function: number > 1 && dice.chance(50),
        });
    }
    let labels = vec![0; procedures.len()];
    let mut builder = Builder { dice, scope, procedures, current: 0, loops: 0, code: Vec::new(), labels };
    (0..builder.procedures.len()).for_each(|number| builder.procedure(number));

    let Builder { mut code, labels, .. } = builder;
    for instruction in &mut code {
        instruction.target_mut().into_iter().for_each(|label| *label = labels[*label as usize]);
        instruction.type_mut().filter(|_| untyped).into_iter().for_each(|letter| *letter = None);
        if let LdcLabel(address) = *instruction {
            *instruction = Ldc(Value::Address(address));
        }
    }
    Trial::new(code, choices, input, max_steps)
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

    pub fn has(&self, rules: &[&str]) -> bool {
        rules.iter().all(|rule| self.scope.has(rule))
    }

    /// The distance to some frame that is in scope.
    pub fn any_depth(&mut self) -> u16 {
        if self.dice.chance(35) { self.dice.within(0..=self.level().into()) as u16 } else { 0 }
    }

    pub fn level(&self) -> u16 {
        self.procedures[self.current].level
    }

    fn procedure(&mut self, number: usize) {
        self.current = number;
        self.place(number as i32);
        if number == 0 {
            let fuel = self.dice.within(1..=5);
            self.emit([
                Ssp(5),
                int(fuel),
                LdcLabel(1),
                Lda(0, 0),
                int(3),
                int(-4),
                Lda(0, INTEGERS - 1),
                int(2),
                int(1),
            ]);
        }
        match self.dice.below(4) {
            1 | 2 if self.has(&["sep"]) => self.emit([Ssp(SIZE), Sep(24)]),
            3 if self.has(&["ent"]) => self.emit([Ent(24, SIZE)]),
            _ => self.emit([Ssp(SIZE)]),
        }
        if number > 0 && self.dice.chance(30) && self.has(&["movd"]) {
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
        if number == 0 {
            self.counted_loop(3, 40 * self.scope.stretch());
            return self.emit([Stp]);
        }
        self.statements(2);
        if self.procedures[number].function {
            self.integer(2);
            self.emit([Str(INT, 0, 0), Retf]);
        } else {
            self.emit([Retp]);
        }
    }

    fn statements(&mut self, depth: u32) {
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
            4 | 5 if self.has(&["out"]) => self.output(),
            6 if self.has(&["new"]) && self.dice.chance(40) => self.allocation(),
            7 | 8 => self.guarded_call(false),
            9..=11 => {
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
            12..=14 if self.loops < LOOPS => self.counted_loop(depth, 6),
            15 if self.has(&["ixj"]) => self.case(depth),
            _ => self.emit([Lod(INT, 0, INTEGERS), Inc(INT, 1), Str(INT, 0, INTEGERS)]),
        }
    }

    fn output(&mut self) {
        let t = self.dice.pick(&[Type::Integer, Type::Integer, Type::Real, Type::Boolean, Type::Character]);
        self.expression(t, 2);
        if t == Type::Real && self.dice.chance(50) && self.has(&["out-fixed"]) {
            let decimals = self.dice.within(0..=8);
            self.emit([int(decimals), OutFixed]);
        } else {
            self.emit([Out(Some(t))]);
        }
    }

    /// A record of two integers, reached through a pointer that itself lives on the heap.
    fn allocation(&mut self) {
        let pointer = Lod(ADDRESS, 0, POINTER);
        self.emit([
            Lda(0, POINTER),
            int(1),
            New,
            pointer,
            int(2),
            New,
            pointer,
            Ind(ADDRESS),
            Str(ADDRESS, 0, POINTER),
        ]);
        self.emit([pointer, int(5), Sto(INT), pointer, Inc(ADDRESS, 1), int(6), Sto(INT)]);
    }

    fn counted_loop(&mut self, depth: u32, most: i64) {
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

    /// The procedures that the current one can name, each with the distance to the frame that it is declared in.
    fn visible(&self, function: bool) -> Vec<(i32, u16)> {
        let scopes = std::iter::successors(Some(self.current), |&n| (n > 0).then(|| self.procedures[n].parent));
        let declared = |scope| (1..self.procedures.len()).filter(move |&n| self.procedures[n].parent == scope);
        let all = scopes.zip(0..).flat_map(|(scope, distance)| declared(scope).map(move |n| (n, distance)));
        all.filter(|(n, _)| self.procedures[*n].function == function)
            .map(|(n, distance)| (n as i32, distance))
            .collect()
    }

    /// A call that is made only while there is fuel. For a function, 1 stands in for the result when there is none.
    pub fn guarded_call(&mut self, function: bool) {
        let [no_fuel, end] = self.labels();
        let callees = self.visible(function);
        if !callees.is_empty() {
            self.emit([Lod(INT, 0, FUEL), int(0), Grt(INT), Fjp(no_fuel)]);
            let ((callee, distance), holder) = (self.dice.pick(&callees), self.any_depth());
            let indirect = !function && self.dice.chance(30) && self.has(&["mstf", "smp", "cupi"]);
            self.emit([if indirect { Mstf(holder, PROCEDURE) } else { Mst(distance) }]);
            self.arguments();
            match indirect {
                true => self.emit([Smp(PARAMETERS), Cupi(holder, PROCEDURE), Ujp(end)]),
                false => self.emit([Cup(PARAMETERS, callee), Ujp(end)]),
            }
        }
        self.place(no_fuel);
        self.emit(function.then_some(int(1)));
        self.place(end);
    }

    fn arguments(&mut self) {
        // Procedure 1 is declared in the main program, so there is always one to pass.
        let (passed, distance) = self.dice.pick(&self.visible(false));
        self.emit([Lod(INT, 0, FUEL), Dec(INT, 1), LdcLabel(passed), Lda(distance, 0)]);
        let (record, array) = (self.any_depth(), self.any_depth());
        if self.dice.chance(50) && self.has(&["movs"]) {
            self.emit([Lda(record, INTEGERS), Movs(2), Lda(array, DESCRIPTOR), Movs(3)]);
        } else {
            self.tame_integer();
            self.emit([int(2), Lda(array, INTEGERS - 1), int(2), int(1)]);
        }
    }
}
