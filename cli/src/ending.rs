//! Explains why a run did not halt.

use annotate_snippets::{Group, Level, Origin};
use stackspec_reference::{Assembly, Evaluation, Interpreter};
use stackspec_spec::{Fault, Input, Position, State, Status};

use crate::error::{excerpt, render};
use crate::program::{File, Program};
use crate::teaching::steps;

/// How many active calls are listed.
const CALLS: usize = 12;

/// The message for a run that ended in `state` without halting. A trap has changed nothing, so whichever engine ran,
/// the spec can take that step again and say what is wrong.
pub fn explain<M: Assembly>(
    file: &File,
    program: &Program<M>,
    (status, steps): (Status, u64),
    state: State<M>,
    input: &mut dyn Input,
) -> String {
    let site = M::site(&state.registers);
    let calls = M::calls(&program.assembled.program, &state);
    let interpreter = Interpreter::new(&program.assembled.program, &program.choices, state);
    let fault = status.trap().and_then(|_| interpreter.preview(input).err());

    let instruction = interpreter.next_instruction().map(|instruction| format!("`{instruction}` ")).unwrap_or_default();
    let (rule, steps) = (interpreter.next_rule(), steps::count(steps));
    let mut notes = vec![format!("rule {}/{rule}: {instruction}at {site}, after {steps}", M::ID)];
    let origin = program.compiled.as_ref().and_then(|compiled| compiled.origin(&program.assembled, site));
    notes.extend(origin.map(|origin| format!("compiled by scheme {}", origin.scheme)));

    let repeats: Vec<_> = calls.chunk_by(|a, b| a == b).collect();
    notes.extend(repeats.iter().take(CALLS).map(|repeat| {
        let Position { line, .. } = program.position(repeat[0]).unwrap_or_default();
        let text = file.text.lines().nth((line as usize).saturating_sub(1)).unwrap_or("").trim();
        let times = if repeat.len() > 1 { format!(" ({} times)", repeat.len()) } else { String::new() };
        format!("called from {}:{line}{times}: {text:.60}", file.arguments.file.display())
    }));
    let hidden: usize = repeats.iter().skip(CALLS).map(|repeat| repeat.len()).sum();
    notes.extend((hidden > 0).then(|| format!("and {hidden} more calls")));
    let in_source = |fault: &Fault| M::LANGUAGE?.error_behind(origin?, fault.trap());
    let label = fault.map(|fault| in_source(&fault).map_or_else(|| contrast(&fault), String::from));
    message(file, status, program.position(site), label, &notes)
}

/// The message for a machine that traps as it starts.
pub fn explain_start<M: Assembly>(file: &File, fault: &Fault) -> String {
    message(file, Status::Trapped(fault.trap()), None, None, &[format!("rule {}/start: {}", M::ID, contrast(fault))])
}

/// The message for a direct evaluation that did not halt.
pub fn explain_evaluation(file: &File, evaluation: &Evaluation) -> String {
    let (position, label) = evaluation.cause.clone().unzip();
    let undefined = evaluation.undefined.then(|| "the language leaves this undefined; compiled code may go on".into());
    message(file, evaluation.status, position, label, undefined.as_slice())
}

fn contrast(fault: &Fault) -> String {
    format!("expected {}, found {}", fault.expected(), fault.found())
}

fn message(file: &File, status: Status, position: Option<Position>, label: Option<String>, notes: &[String]) -> String {
    let title = match status.trap() {
        Some(trap) => Level::ERROR.with_name("trap").primary_title(trap.code()),
        None => Level::ERROR.with_name("step-limit").primary_title("the program was still running"),
    };
    let origin = position.is_none().then(|| Origin::path(file.arguments.file.to_string_lossy()));
    let unplaced = label.clone().filter(|_| position.is_none());
    let place = position.map(|position| {
        let line = file.text.lines().nth(position.line.saturating_sub(1) as usize).unwrap_or("");
        let word = line.chars().skip(position.column.saturating_sub(1) as usize).take_while(|c| c.is_alphanumeric());
        excerpt(&file.arguments.file, &file.text, position, word.count().max(1), label)
    });
    let notes = unplaced.iter().chain(notes).map(|note| Level::NOTE.message(note));
    render(Group::with_title(title).elements(origin).elements(place).elements(notes))
}
