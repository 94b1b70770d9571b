//! The threaded-code VM. It agrees with the spec on every trap, step count, register and cell, and shares no computing
//! code with it.
//!
//! ```
//! use stackspec_fast::Vm;
//! use stackspec_spec::pmachine::{Instruction, PMachine, STORE, Value};
//! use stackspec_spec::{Console, Input, Machine, Status};
//!
//! struct Silent;
//! impl Input for Silent {
//!     fn peek(&mut self, _: usize) -> Option<u8> { None }
//! }
//! impl Console for Silent {
//!     fn consume(&mut self, _: usize) {}
//!     fn write(&mut self, _: &[u8]) {}
//! }
//!
//! let program = vec![Instruction::Ldc(Value::Integer(7)), Instruction::Neg(None), Instruction::Stp];
//! let choices = PMachine::CHOICES;
//! let mut vm = Vm::new(&program, &choices, &PMachine::cold(&program, &choices));
//! assert_eq!(vm.run(&mut Silent, None), (Status::Halted, 3));
//! assert_eq!(vm.state().bank(STORE).get(0), Some(Value::Integer(-7)));
//! ```

mod action;
mod arithmetic;
mod budget;
mod context;
#[cfg(feature = "coverage")]
#[doc(hidden)]
pub mod coverage;
mod engine;
mod operation;
mod range;
mod scanner;
mod store;
mod threaded;
mod translator;
mod value;
mod vm;

mod aarhus;
mod csc488;
mod mpp;
mod pmachine;

pub use vm::{Threaded, Vm};
