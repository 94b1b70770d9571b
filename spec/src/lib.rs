//! What is true: the stack machines and their translation schemes, one pure function per table row.
//!
//! A machine is a folder with its instructions, its state and its rules. [`step`] applies the rule of the next
//! instruction and returns what would change; nothing here does I/O or changes a state behind the caller's back.
//! A language is a folder with its syntax tree and its schemes, which `Language::compile` of `stackspec-reference` applies.
//!
//! ```
//! use stackspec_spec::pmachine::{Instruction, PMachine, STORE, Type, Value};
//! use stackspec_spec::{Machine, step};
//!
//! let program = vec![Instruction::Ldc(Value::Integer(7)), Instruction::Neg(Some(Type::Integer))];
//! let choices = PMachine::CHOICES;
//! let mut state = PMachine::cold(&program, &choices);
//! for _ in &program {
//!     let transition = step(&program, &choices, &state, &mut &b""[..]).unwrap();
//!     state.apply(&transition);
//! }
//! assert_eq!(state.bank(STORE).get(0), Some(Value::Integer(-7)));
//! ```
#![forbid(unsafe_code)]

mod arithmetic;
mod choices;
mod code;
mod console;
mod machine;
mod next;
mod reading;
mod state;
mod stretches;
mod trap;

pub mod aarhus;
pub mod csc488;
pub mod mpp;
pub mod pmachine;

// The syntax trees grow with the languages, and the schemes take only trees that a checker has passed. So these modules
// and `Code`, `Item` and `Label` are public for our own crates alone, and are no stable API.
#[doc(hidden)]
pub mod block;
#[doc(hidden)]
pub mod pascal;
#[doc(hidden)]
pub mod pascal_aarhus;
#[doc(hidden)]
pub mod pspp;

pub use choices::{Choice, Choices, Division, Overflow};
#[doc(hidden)]
pub use code::{Code, Item, Label};
pub use code::{Origin, Position};
pub use console::{Console, Input};
pub use machine::{Machine, Rule, Site, SourceFile, boot, step, step_with};
pub use next::{End, Next, Outcome, Transition, Write};
pub use state::{Bank, BankId, Registers, State};
pub use trap::{Fault, Status, Trap};

/// The list of machines. Evaluates `$body` once for each, with `$M` naming its type, and gives the results as an array.
///
/// ```
/// use stackspec_spec::{Machine, each_machine};
///
/// assert!(each_machine!(M => M::ID).contains(&"pmachine"));
/// ```
#[macro_export]
macro_rules! each_machine {
    ($M:ident => $body:expr) => {
        $crate::each_machine!($M => $body;
            $crate::pmachine::PMachine,
            $crate::aarhus::Aarhus,
            $crate::mpp::Mpp,
            $crate::csc488::Csc488,
        )
    };
    ($M:ident => $body:expr; $($machine:ty,)+) => {
        [$({ type $M = $machine; $body }),+]
    };
}

/// Evaluates `$body` with `$M` naming the type of the machine whose id is `$id`. Gives `None` for an unknown id.
#[macro_export]
macro_rules! with_machine {
    ($id:expr, $M:ident => $body:expr) => {{
        let id: &str = $id;
        $crate::each_machine!($M => if <$M as $crate::Machine>::ID == id { Some($body) } else { None })
            .into_iter()
            .flatten()
            .next()
    }};
}
