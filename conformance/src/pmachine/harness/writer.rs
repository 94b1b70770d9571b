//! The code that builds a state, and the code that shows one, in whatever instructions the dialect has.

use stackspec_reference::{Limit, Notes};
use stackspec_spec::pmachine::Instruction::{self, *};
use stackspec_spec::pmachine::{PMachine, Program, Registers, STORE, Type, Value};
use stackspec_spec::{Machine, Site, State};

use super::audit::near_heap;
use crate::harness::{Probe, Venue};

const INTEGER: Option<Type> = Some(Type::Integer);
const ADDRESS: Option<Type> = Some(Type::Address);

/// A number that no case has in a cell. Finding it proves that an address is right.
const WITNESS: Value = Value::Integer(27_183);

/// Appends code, and keeps track of the registers as they are when it runs.
pub(super) struct Writer<'v> {
    venue: &'v Venue<PMachine>,
    /// Whether the dialect prints every type, or only integers.
    prints_all: bool,
    pub code: Program,
    pub probes: Vec<Probe>,
    sp: i64,
    mp: i64,
    np: i64,
}

impl<'v> Writer<'v> {
    pub fn new(venue: &'v Venue<PMachine>) -> Self {
        let prints_all = venue.dialect.print(&vec![Out(Some(Type::Character))], &Notes::default()).is_ok();
        Writer { venue, prints_all, code: Vec::new(), probes: Vec::new(), sp: -1, mp: 0, np: venue.choices.store_size }
    }

    pub fn next(&self) -> i32 {
        self.code.len() as i32
    }

    fn emit<const N: usize>(&mut self, instructions: [Instruction; N], growth: i64) {
        self.code.extend(instructions);
        self.sp += growth;
    }

    /// Whether the home machine knows this value by another number.
    fn is_renumbered(&self, value: Value) -> bool {
        matches!(value, Value::Address(address) if near_heap(address.into(), &self.venue.choices))
            && self.venue.dialect.home.has(Limit::NegativeHeap)
    }

    /// An allocation of no cells gives NP.
    fn push_np(&mut self) {
        self.emit([Ldc(address(0)), Ldc(address(self.sp + 1)), Ldc(Value::Integer(0)), New], 1);
    }

    fn push(&mut self, value: Value) {
        match value {
            Value::Address(pointer) if self.is_renumbered(value) => {
                self.push_np();
                self.emit([Inc(ADDRESS, i64::from(pointer) - self.np)], 0);
            }
            // Read back, a constant would be an integer.
            Value::Address(pointer) if self.venue.dialect.home.has(Limit::UntaggedAddresses) => {
                self.emit([Lda(0, pointer.wrapping_sub(self.mp as i32))], 1);
            }
            _ => self.emit([Ldc(value)], 1),
        }
    }

    fn set_sp(&mut self, sp: i64) {
        if sp != self.sp {
            self.emit([Ssp((sp + 1 - self.mp).max(0) as u32)], sp - self.sp);
        }
    }

    /// Sets MP, and leaves SP at MP + 3.
    fn set_mp(&mut self, mp: i64) {
        self.set_sp(mp + 4);
        self.emit([if self.venue.dialect.has(&Smp(0)) { Smp(0) } else { Cup(0, self.next() + 1) }], 0);
        self.mp = mp;
        self.set_sp(mp + 3);
    }

    /// Builds a state from a cold start. `labels` are the cells that hold a code address. With `announce`, it prints a
    /// line when the stack is complete, so that an earlier error is not taken for the trap that is expected.
    pub fn build(&mut self, state: &State<PMachine>, labels: &[i64], announce: bool) {
        let Registers { sp, mp, ep, np, .. } = state.registers;
        let home = &self.venue.dialect.home;
        let (heap, low): (Vec<_>, Vec<_>) = state.bank(STORE).cells().partition(|&(at, _)| at >= np && at > sp);
        self.build_heap(np, &heap);

        let mut cold = PMachine::cold(&self.code, &self.venue.choices);
        home.begin(&mut cold);
        if ep != cold.registers.ep && self.venue.dialect.has(&Sep(0)) {
            self.emit([Sep((ep + 1).max(0) as u32)], 0);
        }

        let low = low.into_iter().filter(|&(at, _)| at <= sp || !home.has(Limit::FreshCells));
        let mut cells = low.peekable();
        for top in [sp, i64::MAX] {
            while let Some((at, value)) = cells.next_if(|&(at, _)| at <= top) {
                if mp != self.mp && at >= mp + 4 {
                    self.set_mp(mp);
                }
                self.set_sp(at - 1);
                match value {
                    Value::Address(target) if labels.contains(&at) && home.has(Limit::SealedCode) => {
                        self.emit([LdcLabel(target)], 1);
                    }
                    _ => self.push(value),
                }
            }
            if mp != self.mp && (top >= mp + 4 || cells.peek().is_none()) {
                self.set_mp(mp);
            }
            self.set_sp(sp);
            if announce && top == sp {
                self.print_number(0);
            }
        }
    }

    fn build_heap(&mut self, np: i64, cells: &[(i64, Value)]) {
        if np == self.np {
            return;
        }
        self.push(Value::Address(0));
        self.push(Value::Address(0));
        self.emit([Ldc(Value::Integer(self.np - np)), New], -1);
        self.np = np;
        for &(at, value) in cells {
            self.push(address(at));
            self.push(value);
            self.emit([Sto(value.tag())], -2);
        }
        self.set_sp(-1);
    }

    /// Pops a value of type `t` and prints it as a line.
    fn print(&mut self, t: Option<Type>) {
        self.emit([Out(t)], -1);
        if self.prints_all {
            self.emit([Ldc(Value::Character(b'\n')), Out(Some(Type::Character))], 0);
        }
    }

    pub fn print_number(&mut self, number: i64) {
        self.push(Value::Integer(number));
        self.print(INTEGER);
    }

    fn probe(&mut self, field: &str, tests_for: Option<String>) {
        self.probes.push(Probe { tests_for, ..Probe::new(Site::at(self.next().into()), field) });
    }

    /// Shows the place `pc` that control has come to, the registers of `state`, and its cells at `addresses`.
    pub fn show(&mut self, pc: i64, state: &State<PMachine>, addresses: &[i64]) {
        let Registers { sp, mp, ep, np, .. } = state.registers;
        (self.sp, self.mp, self.np) = (sp, mp, np);
        self.probe("pc", None);
        self.print_number(pc);

        // The witness stays on the stack.
        self.probe("sp", Some(sp.to_string()));
        self.push(WITNESS);
        self.emit([Ldo(INTEGER, self.sp as i32)], 1);
        self.print(INTEGER);
        let witness = self.sp;

        for (at, value) in addresses.iter().filter_map(|&at| Some((at, state.bank(STORE).get(at)?))) {
            self.show_value(&format!("store[{at}]"), value, witness, |writer| {
                if at > sp {
                    writer.push(address(at));
                    writer.emit([Ind(value.tag())], 0);
                } else {
                    writer.emit([Ldo(value.tag(), at as i32)], 1);
                }
            });
        }
        self.show_value("mp", address(mp), witness, |writer| writer.emit([Lda(0, 0)], 1));
        if np > ep && !self.is_renumbered(address(np)) {
            self.show_value("np", address(np), witness, Self::push_np);
        }
        if self.venue.dialect.has(&Sep(0)) && !self.is_renumbered(address(ep)) {
            self.show_value("ep", address(ep), witness, |writer| {
                writer.emit([Mst(0), Ldo(ADDRESS, writer.sp as i32 + 4)], 6)
            });
        }
    }

    /// Shows the value that `load` pushes, which should be `value`.
    fn show_value(&mut self, field: &str, value: Value, witness: i64, load: impl Fn(&mut Self)) {
        let printable = (self.prints_all || value.tag() == INTEGER) && !self.is_renumbered(value);
        if printable {
            self.probe(field, None);
            load(self);
            self.print(value.tag());
        }
        // A real is printed with only six digits.
        if printable && value.tag() != Some(Type::Real) {
            return;
        }
        let described = if self.is_renumbered(value) { "a pointer into the heap".into() } else { value.to_string() };
        self.probe(field, Some(described));
        load(self);
        match value {
            Value::Boolean(_) => {
                let (no, end) = (self.next() + 3, self.next() + 4);
                self.emit([Fjp(no), Ldc(Value::Integer(1)), Ujp(end), Ldc(Value::Integer(0))], 0);
                self.print(INTEGER);
            }
            Value::Address(pointer) if !self.prints_all => {
                self.emit([Inc(ADDRESS, (witness as i32).wrapping_sub(pointer).into()), Ind(INTEGER)], 0);
                self.print(INTEGER);
            }
            _ => {
                self.push(value);
                self.emit([Equ(value.tag())], -1);
                self.print(Some(Type::Boolean));
            }
        }
    }
}

fn address(at: i64) -> Value {
    Value::Address(at as i32)
}
