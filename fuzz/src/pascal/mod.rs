//! Well-typed Pascal programs, for the P-machine and for the Aarhus machine.
//!
//! A program stays defined by construction: each variable is set on entry, no pointer that is followed is nil, and a
//! global `fuel` bounds the calls. Now and then a guard is left out, so that traps are compared too.

mod declarations;
mod expressions;
mod statements;
mod types;

use stackspec_spec::Machine;
use types::{Signature, Structure, Type};

use crate::{Dice, Scope, SourceProgram};

/// The names of variables and fields. They are few, so that they shadow each other.
const NAMES: [&str; 9] = ["a", "b", "c", "d", "e", "x", "y", "z", "w"];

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
        text: String::new(),
        indent: 0,
        structures: Vec::new(),
        signatures: Vec::new(),
        variables: Vec::new(),
        procedures: Vec::new(),
        functions: Vec::new(),
        serial: 0,
    };
    writer.whole_program();
    SourceProgram { text: writer.text, input, choices }
}

/// A variable, a parameter or an opened field.
#[derive(Clone)]
struct Variable {
    name: String,
    ty: Type,
    /// False for the control variable of a loop.
    writable: bool,
    /// For an array with run-time bounds, an expression for each bound.
    bounds: Vec<(String, String)>,
}

impl Variable {
    fn new(name: impl Into<String>, ty: Type) -> Self {
        Variable { name: name.into(), ty, writable: true, bounds: Vec::new() }
    }
}

struct Writer<'d, 'a> {
    dice: &'d mut Dice<'a>,
    features: Features,
    text: String,
    indent: usize,
    structures: Vec<Structure>,
    signatures: Vec<Signature>,
    /// What is in scope, the innermost last.
    variables: Vec<Variable>,
    /// The declared procedures in scope, with their signatures' numbers.
    procedures: Vec<(String, usize)>,
    /// The functions whose results can be set here.
    functions: Vec<(String, Type)>,
    serial: usize,
}

impl Writer<'_, '_> {
    fn line(&mut self, text: impl AsRef<str>) {
        self.text.extend([&"  ".repeat(self.indent), text.as_ref(), "\n"]);
    }

    /// Writes a line, some lines indented under it, and a closing line.
    fn block(&mut self, open: impl AsRef<str>, inner: impl FnOnce(&mut Self), close: impl AsRef<str>) {
        self.line(open);
        self.indented(inner);
        self.line(close);
    }

    fn indented(&mut self, inner: impl FnOnce(&mut Self)) {
        self.indent += 1;
        inner(self);
        self.indent -= 1;
    }

    /// A name that nothing shadows.
    fn fresh(&mut self, stem: &str) -> String {
        self.serial += 1;
        format!("{stem}{}", self.serial)
    }

    /// Different names from the common stock.
    fn names(&mut self) -> impl Iterator<Item = &'static str> + use<> {
        NAMES.into_iter().cycle().skip(self.dice.below(NAMES.len())).take(NAMES.len())
    }

    /// The variables that no other of the same name hides.
    fn visible(&self) -> impl Iterator<Item = &Variable> {
        let hidden = |(at, variable): &(usize, &Variable)| {
            self.variables[at + 1..].iter().any(|later| later.name == variable.name)
        };
        self.variables.iter().enumerate().filter(move |entry| !hidden(entry)).map(|(_, variable)| variable).rev()
    }

    /// One of the options, which are not none. The early ones, which are the nearest in scope, are the likeliest.
    fn near<T: Clone>(&mut self, options: &[T]) -> T {
        options[self.dice.below(options.len()).min(self.dice.below(options.len()))].clone()
    }
}
