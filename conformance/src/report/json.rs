//! A report as JSON.

use serde_json::{Value, json};

use super::{Report, Tally};
use crate::SUITE_VERSION;

/// The version of the object that [`Report::to_json`] gives.
const JSON_VERSION: u32 = 1;

impl Report<'_> {
    /// The object that `stackspec check --json` prints.
    pub fn to_json(&self) -> Value {
        let failures = self.faults().into_iter().flat_map(|(_, failures)| failures).map(|(case, failure)| {
            json!({
                "id": case.id,
                "why": case.text.why,
                "subject": failure.subject,
                "rule": failure.rule_id(case.machine),
                "step": failure.step,
                "differences": failure.differences,
                "notes": failure.notes,
                "program": self.kept(case).map(|kept| kept.program.to_string_lossy()),
                "command": self.kept(case).map(|kept| &kept.command),
            })
        });
        let rules = self.tallies().into_iter().map(|(id, Tally { passed, failed, skipped, known })| {
            json!({"id": id, "passed": passed, "failed": failed, "skipped": skipped, "known": known})
        });
        let skips = self.skips().into_iter();
        let skips = skips
            .flat_map(|(reason, cases)| cases.into_iter().map(move |case| json!({"id": case.id, "reason": reason})));
        let Tally { passed, failed, skipped, known } = self.tally();
        json!({
            "version": JSON_VERSION,
            "suite": SUITE_VERSION,
            "passed": passed,
            "failed": failed,
            "skipped": skipped,
            "known": known,
            "failures": Value::from_iter(failures),
            "skips": Value::from_iter(skips),
            "rules": Value::from_iter(rules),
        })
    }
}
