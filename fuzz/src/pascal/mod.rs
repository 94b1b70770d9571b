//! Well-typed Pascal programs, for the P-machine and for the Aarhus machine.
//!
//! A program stays defined by construction: each variable is set on entry, no pointer that is followed is nil, and a
//! global `fuel` bounds the calls. Now and then a guard is left out, so that traps are compared too.

mod declarations;
mod expressions;
mod filling;
mod places;
mod statements;
mod types;

use stackspec_spec::Machine;

use self::types::{Bounds, Signature, Structure, Type};
use crate::writing::{Named, Page, Writes};
use crate::{Dice, Scope, SourceProgram};

/// The names of variables and fields. They are few, so that they shadow each other.
const NAMES: &[&str] = &["a", "b", "c", "d", "e", "x", "y", "z", "w"];

/// What a target's Pascal has, beyond what both have.
#[derive(Clone, Copy, Default)]
pub(crate) struct Features {
    /// Pointers, and arrays with run-time bounds.
    pub heap: bool,
    pub sets: bool,
    /// Procedure parameters in the form of 1972, which does not list their own parameters.
    pub unlisted_parameters: bool,
    /// Reals in `read` and `write`, and `sqrt`.
    pub real_transfer: bool,
    /// `eof` and `eoln`.
    pub look_ahead: bool,
}

/// A program that uses only these features.
pub(crate) fn program<M: Machine>(dice: &mut Dice, scope: &Scope, features: Features) -> SourceProgram {
    let choices = scope.choices::<M>(dice, &[M::CHOICES.store_size.min(1 << 15)]);
    let input = (0..12).flat_map(|_| [dice.numbers(5), dice.pick(&["\n", "\r\n"]).into()]).flatten().collect();
    let mut writer = Writer {
        dice,
        features,
        page: Page::default(),
        structures: Vec::new(),
        signatures: Vec::new(),
        variables: Vec::new(),
        procedures: Vec::new(),
        results: Vec::new(),
        serial: 0,
    };
    writer.whole_program();
    SourceProgram { text: writer.page.text, input, choices }
}

/// A variable, a parameter or an opened field.
#[derive(Clone)]
struct Variable {
    name: String,
    ty: Type,
    /// False for the control variable of a loop.
    writable: bool,
    /// For an array with run-time bounds, those of each dimension.
    bounds: Vec<Bounds>,
    /// If such an array is local, the variable in terms of which they stand.
    span: Option<String>,
}

impl Variable {
    fn new(name: impl Into<String>, ty: Type) -> Self {
        Variable { name: name.into(), ty, writable: true, bounds: Vec::new(), span: None }
    }
}

impl Named for Variable {
    fn name(&self) -> &str {
        &self.name
    }
}

/// A procedure, a function, or a parameter that is one.
#[derive(Clone)]
struct Callee {
    name: String,
    /// The number of its signature.
    signature: usize,
}

struct Writer<'d, 'b> {
    dice: &'d mut Dice<'b>,
    features: Features,
    page: Page,
    structures: Vec<Structure>,
    signatures: Vec<Signature>,
    /// What is in scope, the innermost last.
    variables: Vec<Variable>,
    /// The declared procedures and functions in scope.
    procedures: Vec<Callee>,
    /// The results of the functions around this place, which can be set but not read.
    results: Vec<Variable>,
    /// How many fresh names have been made.
    serial: usize,
}

impl Writes for Writer<'_, '_> {
    fn page(&mut self) -> &mut Page {
        &mut self.page
    }
}

impl Writer<'_, '_> {
    /// Writes something whose declarations end with it.
    fn scoped(&mut self, write: impl FnOnce(&mut Self)) {
        let (variables, procedures, results) = (self.variables.len(), self.procedures.len(), self.results.len());
        write(self);
        self.variables.truncate(variables);
        self.procedures.truncate(procedures);
        self.results.truncate(results);
    }

    /// A name that nothing shadows.
    fn fresh(&mut self, stem: &str) -> String {
        self.serial += 1;
        format!("{stem}{}", self.serial)
    }

    /// Different names from the common stock.
    fn names(&mut self) -> impl Iterator<Item = &'static str> + use<> {
        NAMES.iter().copied().cycle().skip(self.dice.below(NAMES.len())).take(NAMES.len())
    }

    /// One of the options, of which there must be some. The early ones, which are the nearest in scope, are the likeliest.
    fn near<T: Clone>(&mut self, options: &[T]) -> T {
        options[self.dice.below(options.len()).min(self.dice.below(options.len()))].clone()
    }
}
