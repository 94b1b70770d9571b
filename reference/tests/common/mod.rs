//! Compiles, evaluates and runs programs under a machine's default choices.
#![allow(dead_code, reason = "each test file uses its own part of this")]

use stackspec_reference::{Assembly, Buffer, Compiled, Diagnostic, Evaluation, Interpreter, Target, load, start};
use stackspec_spec::{State, Status};

/// How a run on the spec went.
pub struct Run<M: Assembly> {
    pub status: Status,
    pub steps: u64,
    pub output: String,
    pub state: State<M>,
}

pub fn assemble<M: Assembly>(text: &str) -> M::Program {
    load::<M>(text, None, &[]).unwrap().assembled.program
}

pub fn compile<M: Assembly>(source: &str) -> Result<Compiled, Diagnostic> {
    M::LANGUAGE.unwrap().compile(source, &Target::new(M::CHOICES, &[]))
}

/// The direct evaluation of a source program, and what it prints.
pub fn evaluate<M: Assembly>(source: &str, input: &str, max_steps: Option<u64>) -> (Evaluation, String) {
    let mut console = Buffer::new(input);
    let evaluation = M::LANGUAGE.unwrap().evaluate(source, &M::CHOICES, &mut console, max_steps).unwrap();
    (evaluation, String::from_utf8(console.output).unwrap())
}

pub fn run<M: Assembly>(program: &M::Program, input: &str, max_steps: Option<u64>) -> Run<M> {
    let mut console = Buffer::new(input);
    let state = start::<M>(program, &M::CHOICES, &mut console).unwrap();
    let mut interpreter = Interpreter::new(program, &M::CHOICES, state);
    let (status, steps) = interpreter.run(&mut console, max_steps);
    Run { status, steps, output: String::from_utf8(console.output).unwrap(), state: interpreter.state }
}

/// What a source program prints. It must halt, and print the same, compiled and evaluated.
pub fn output<M: Assembly>(source: &str, input: &str) -> String {
    let compiled = run::<M>(&assemble::<M>(compile::<M>(source).unwrap().text()), input, None);
    let (evaluation, output) = evaluate::<M>(source, input, None);
    assert_eq!([compiled.status, evaluation.status], [Status::Halted; 2], "{source:.200}");
    assert_eq!(compiled.output, output, "{source:.200}");
    output
}

/// What the language says of the trap that a compiled program ends in.
pub fn error_behind_trap<M: Assembly>(source: &str) -> Option<&'static str> {
    let compiled = compile::<M>(source).unwrap();
    let assembled = compiled.assemble::<M>(&M::CHOICES).unwrap();
    let Run { status, state, .. } = run::<M>(&assembled.program, "", None);
    let origin = compiled.origin(&assembled, M::site(&state.registers)).unwrap();
    M::LANGUAGE.unwrap().error_behind(origin, status.trap().expect("the program traps"))
}
