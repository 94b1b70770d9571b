//! Holds our own engines, schemes and evaluators to a case.

use stackspec_reference::{Buffer, Dialect};
use stackspec_spec::{Status, with_machine};

use crate::format::CaseText;
use crate::prepare::Unprepared;
use crate::{Case, Checked, Difference, Erratum, Failure, Prepared, Run, Verdict};

/// Runs a case on both engines, a source case on its evaluator too, and a witness under its literal reading too.
pub fn check(case: &Case) -> Verdict {
    let result = with_machine!(case.machine, M => check_on::<M>(case)).expect("a case's machine exists");
    result.err().unwrap_or(Verdict::Passed)
}

/// Any verdict but a pass ends the checking.
type Checking<T = ()> = Result<T, Verdict>;

fn check_on<M: Checked>(case: &Case) -> Checking {
    let repaired = match prepare::<M>("the spec", &case.text, None)? {
        Some(prepared) => Some(check_engines(&case.text, &prepared)?),
        None => None,
    };
    match (M::erratum(&case.rule), case.text.read_literally()) {
        (Some(erratum), Some(literal)) => check_witness(erratum, &literal, repaired),
        (None, None) => Ok(()),
        _ => Err(Verdict::Invalid("a case has `literal` if, and only if, its rule is an erratum".into())),
    }
}

fn agree(subject: &str, differences: impl IntoIterator<Item = Difference>) -> Checking {
    let differences: Vec<_> = differences.into_iter().collect();
    if differences.is_empty() { Ok(()) } else { Err(Verdict::Failed(Failure::new(subject, differences))) }
}

/// Prepares a case and checks what it says of its code. Gives `None` for one that is rejected, as it expects to be.
fn prepare<M: Checked>(subject: &str, case: &CaseText, erratum: Option<&Erratum<M>>) -> Checking<Option<Prepared<M>>> {
    let wrong_error = |wanted: &str, actual: &str| {
        Verdict::Failed(Failure::new(subject, vec![Difference::new("error", format!("…{wanted}…"), actual)]))
    };
    match (Prepared::<M>::or_rejected(case, erratum.and_then(Erratum::compiler)), &case.expect.error) {
        (Err(Unprepared::Rejected(error)), Some(wanted)) if error.to_string().contains(wanted) => Ok(None),
        (Err(Unprepared::Rejected(error)), Some(wanted)) => Err(wrong_error(wanted, &error.to_string())),
        (Err(unprepared), _) => Err(Verdict::Invalid(unprepared.into())),
        (Ok(_), Some(wanted)) => Err(wrong_error(wanted, "none")),
        (Ok(prepared), None) => {
            if let Some(code) = &case.expect.code {
                agree(subject, first_difference_in_code(code, &prepared)?)?;
            }
            Ok(Some(prepared))
        }
    }
}

fn first_difference_in_code<M: Checked>(code: &str, prepared: &Prepared<M>) -> Checking<Option<Difference>> {
    let expected = Dialect::<M>::usual().assemble(code, &prepared.trial.choices);
    let expected = expected.map_err(|error| Verdict::Invalid(format!("`expect.code` does not load: {error}")))?.program;
    if expected == prepared.trial.program {
        return Ok(None);
    }
    let [wanted, actual] = [&expected, &prepared.trial.program].map(|program| {
        let lines = M::instructions(program).into_iter().map(|(site, instruction)| format!("{site}: {instruction}"));
        lines.chain(["the end of the code".into()]).collect::<Vec<_>>()
    });
    let first = wanted.into_iter().zip(actual).find_map(|(wanted, actual)| Difference::between("code", wanted, actual));
    Ok(Some(first.unwrap_or_else(|| Difference::new("code", "the directives of `expect.code`", "others"))))
}

fn check_engines<M: Checked>(case: &CaseText, Prepared { trial, expected, .. }: &Prepared<M>) -> Checking<Run<M>> {
    let (reference, fast) = (trial.on_reference(), trial.on_fast());
    agree("the reference engine", expected.differences(&reference))?;
    agree("the fast engine", reference.differences(&fast))?;
    if let (Some(source), Some(language), None, true) = (&case.source, M::LANGUAGE, case.steps, case.given.is_empty()) {
        let mut console = Buffer::new(trial.console.input.clone());
        let evaluation = language.evaluate(source, &trial.choices, &mut console, Some(trial.max_steps));
        let evaluation = evaluation.map_err(|error| Verdict::Invalid(format!("the evaluator rejects it: {error}")))?;
        // Such a case pins what the code does where the language says nothing.
        if !evaluation.undefined && expected.status != Status::StepLimit {
            let status = Difference::between("status", expected.status, evaluation.status);
            agree(
                "the source evaluator",
                status.into_iter().chain(Difference::in_output(&expected.output, &console.output)),
            )?;
        }
    }
    Ok(reference)
}

fn check_witness<M: Checked>(erratum: &Erratum<M>, case: &CaseText, repaired: Option<Run<M>>) -> Checking {
    const SUBJECT: &str = "the literal reading";
    let told_apart = match (prepare(SUBJECT, case, Some(erratum))?, repaired) {
        (Some(Prepared { trial, expected, .. }), repaired) => {
            agree(SUBJECT, expected.differences(&trial.on_reference_with(erratum.replacement())))?;
            repaired.is_none_or(|repaired| !expected.differences(&repaired).is_empty())
        }
        (None, repaired) => repaired.is_some(),
    };
    agree(SUBJECT, (!told_apart).then(|| Difference::new("result", "one that the spec does not give", "the spec's")))
}
