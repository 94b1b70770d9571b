//! A report on the terminal.

use stackspec_conformance::internal::{Report, Tally, printable};
use stackspec_conformance::{Case, Failure};

use crate::terminal::{self, BAD, FAINT, GOOD, STRONG, counted, say, section};

/// How many of the failures that have the same cause are shown in full. The others get two lines each.
const IN_FULL: usize = 3;

/// How many failures that are blamed on no rule are shown in full.
const UNEXPLAINED_IN_FULL: usize = 20;

/// How many reasons for skipping are listed.
const REASONS: usize = 20;

/// Shows the rules at fault, the failures, the table, the reasons for skipping and the totals. Unless `every_rule` is
/// asked for, the table has only the rules with failures.
pub fn report(report: &Report, every_rule: bool) {
    let faults = report.faults();
    let blamed = faults.iter().filter_map(|(rule, failures)| Some([rule.clone()?, cases(failures.len())]));
    section("Rules at fault", blamed.collect());
    for (rule, failures) in &faults {
        let in_full = if rule.is_some() { IN_FULL } else { UNEXPLAINED_IN_FULL };
        for (index, (case, failure)) in failures.iter().enumerate() {
            if index < in_full { full(report, case, failure) } else { brief(report, case, failure) }
        }
        if failures.len() > in_full {
            say!("");
        }
    }
    table(report, every_rule);
    skips(report);
    let tally = report.tally();
    let style = if tally.failed == 0 && tally.passed > 0 { GOOD } else { BAD };
    say!("{style}{tally}{style:#}");
}

fn cases(count: usize) -> String {
    counted(count as u64, "case")
}

fn full(report: &Report, case: &Case, failure: &Failure) {
    say!("{BAD}FAIL{BAD:#} {STRONG}{}{STRONG:#} on {}", case.id, failure.place());
    say!("  {FAINT}{}{FAINT:#}", printable(case.text.why.trim()));
    let heading = ["", "expected", "actual"].map(String::from);
    let rows = failure.differences.iter().take(Failure::SHOWN);
    let rows = rows.map(|row| [&row.field, &row.expected, &row.actual].map(|cell| printable(cell)));
    say!("{}", terminal::columns("  ", &[heading].into_iter().chain(rows).collect::<Vec<_>>()));
    if failure.differences.len() > Failure::SHOWN {
        say!("  and {} more", failure.differences.len() - Failure::SHOWN);
    }
    for note in &failure.notes {
        say!("  {}", printable(note).replace('\n', "\n    "));
    }
    report.kept(case).into_iter().for_each(terminal::show);
    say!("");
}

fn brief(report: &Report, case: &Case, failure: &Failure) {
    say!("{BAD}FAIL{BAD:#} {STRONG}{}{STRONG:#}: {}", case.id, failure.summary());
    if let Some(kept) = report.kept(case) {
        say!("  repeat:  {}", kept.command);
    }
}

fn table(report: &Report, every_rule: bool) {
    let count = |count: usize| format!("{:>6}", if count == 0 { "-".into() } else { count.to_string() });
    let wanted = |tally: &Tally| tally.failed > 0 || (every_rule && tally.passed + tally.known > 0);
    let tallies = report.tallies().into_iter().filter(|(_, tally)| wanted(tally));
    let mut rows: Vec<_> = tallies
        .map(|(rule, Tally { passed, failed, skipped, known })| {
            [rule.into(), count(passed), count(failed), count(skipped), count(known)]
        })
        .collect();
    if !rows.is_empty() {
        rows.insert(0, ["", "passed", "failed", "skipped", " known"].map(String::from));
    }
    section("Cases by rule", rows);
}

fn skips(report: &Report) {
    let skips = report.skips();
    let mut rows: Vec<_> =
        skips.iter().take(REASONS).map(|(why, skipped)| [cases(skipped.len()), printable(why)]).collect();
    let others: usize = skips.iter().skip(REASONS).map(|(_, skipped)| skipped.len()).sum();
    rows.extend((others > 0).then(|| [cases(others), "other reasons, which --json lists".into()]));
    section("Skipped", rows);
}
