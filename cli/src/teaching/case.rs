//! A case, ready to be shown.

use stackspec_conformance::format::{CaseText, Ending, Field, Fields};
use stackspec_conformance::{Case, Checked, Prepared};
use stackspec_reference::Replacement;
use stackspec_spec::BankId;

/// One way to run a case: by the spec, or by the literal reading of the erratum that it is a witness of.
pub struct Version {
    pub text: CaseText,
    /// The erratum whose literal reading applies.
    pub erratum: Option<String>,
}

impl Version {
    /// The literal reading if the case has one, and then the spec's.
    pub fn all(case: &Case) -> Vec<Version> {
        let literal = case.text.read_literally().map(|text| Version { text, erratum: Some(case.rule.clone()) });
        literal.into_iter().chain([Version { text: case.text.clone(), erratum: None }]).collect()
    }

    /// What tells it from the other version of a witness.
    pub fn title(&self) -> Option<&'static str> {
        self.erratum.as_ref().map(|_| "Read literally").or(self.text.literal.as_ref().map(|_| "Repaired"))
    }

    /// The source program, or else the code.
    pub fn program(&self) -> &str {
        self.text.source.as_ref().or(self.text.code.as_ref()).map_or("", |text| text.trim_end())
    }

    /// The run and the rules to replace in it.
    ///
    /// # Errors
    /// Why the program does not load, as some cases expect.
    pub fn prepare<M: Checked>(&self) -> Result<(Prepared<M>, Option<Replacement<M>>), String> {
        let erratum = self.erratum.as_deref().and_then(M::erratum);
        let prepared = Prepared::new(&self.text, erratum.and_then(|erratum| erratum.compiler()))?;
        Ok((prepared, erratum.and_then(|erratum| erratum.replacement())))
    }

    /// The cells that the case names, which every picture of it should show.
    pub fn named_cells<M: Checked>(&self) -> Vec<(BankId, i64)> {
        let banks = self.text.given.iter().chain(&self.text.expect.state).filter_map(|(name, field)| {
            let bank = M::BANKS.iter().position(|bank| bank.eq_ignore_ascii_case(name))?;
            if let Field::Bank(cells) = field { Some((BankId(bank), cells)) } else { None }
        });
        banks.flat_map(|(bank, cells)| cells.keys().map(move |address| (bank, address.0))).collect()
    }

    /// What the case starts from and what it expects, as headings with their values.
    pub fn facts(&self) -> Vec<(&'static str, Vec<String>)> {
        let CaseText { choices, dialect, given, input, steps, expect, .. } = &self.text;
        let quoted = |text: &str| Vec::from_iter((!text.is_empty()).then(|| format!("{text:?}")));
        let ending = match (&expect.error, expect.trap, expect.status, steps) {
            (Some(error), ..) => format!("does not load: …{error}…"),
            (_, Some(trap), ..) => format!("traps with {}", trap.0),
            (_, _, Some(Ending::Halted), _) | (_, _, None, None) => "halts".into(),
            (.., Some(1)) => "completes one step".into(),
            (.., Some(steps)) if expect.steps.is_none() => format!("completes {steps} steps"),
            _ => "reaches the step limit".into(),
        };
        let counted = expect.steps.map(|steps| format!("steps = {steps}"));
        let consumed = expect.consumed.map(|bytes| format!("consumed = {bytes}"));
        let facts = [
            ("Dialect", dialect.iter().cloned().collect()),
            ("Choices", choices.iter().map(|(name, value)| format!("{name}={}", value.0)).collect()),
            ("Given", equations(given)),
            ("Input", quoted(input)),
            ("Expected", [ending].into_iter().chain(counted).chain(consumed).chain(equations(&expect.state)).collect()),
            ("Output", quoted(&expect.output)),
        ];
        facts.into_iter().filter(|(_, values): &(_, Vec<_>)| !values.is_empty()).collect()
    }
}

fn equations(fields: &Fields) -> Vec<String> {
    let (mut registers, mut cells) = (Vec::new(), Vec::new());
    for (name, field) in fields {
        match field {
            Field::Register(value) => registers.push(format!("{name} = {value}")),
            Field::Bank(bank) => cells.extend(bank.iter().map(|(at, cell)| format!("{name}[{}] = {}", at.0, cell.0))),
        }
    }
    [registers, cells].concat()
}
