//! What makes the spec usable: assemblers and printers, compilers and evaluators, and the run loop.
//!
//! ```
//! use stackspec_reference::{Buffer, Interpreter, load, start};
//! use stackspec_spec::{Status, pmachine::PMachine};
//!
//! let loaded = load::<PMachine>("in i\nldc i 2\nmul i\nout i\nstp", None, &[]).unwrap();
//! let (program, choices) = (&loaded.assembled.program, &loaded.choices);
//! let mut console = Buffer::new("21");
//! let state = start::<PMachine>(program, choices, &mut console).unwrap();
//!
//! assert_eq!(Interpreter::new(program, choices, state).run(&mut console, None), (Status::Halted, 5));
//! assert_eq!(console.output, b"42");
//! ```

mod assembly;
pub mod catalogue;
mod console;
mod diagnostic;
pub mod frames;
mod interpreter;
mod language;
mod lexer;
mod load;
pub mod text;
mod tokens;
mod trace;

mod aarhus;
mod csc488;
mod mpp;
mod pascal_aarhus;
mod pmachine;

// These export the hooks by which `stackspec-conformance` compiles with an erratum left in. They are no stable API.
#[doc(hidden)]
pub mod block;
#[doc(hidden)]
pub mod pascal;
#[doc(hidden)]
pub mod pspp;

pub use assembly::{Assembled, Assembly, Dialect, Exit, Home, Limit, Notes};
pub use console::Buffer;
pub use diagnostic::{Diagnostic, nearest};
pub use interpreter::{Interpreter, Replacement, start};
pub use language::{Compiled, Compiler, Evaluation, Language, Target};
pub use load::{Loaded, Setting, choices, load};
pub use trace::{Step, Tracer};
