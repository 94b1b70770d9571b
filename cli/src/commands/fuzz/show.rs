//! A campaign on the terminal.

use indicatif::{HumanCount, ProgressBar, ProgressFinish, ProgressStyle};
use stackspec_conformance::internal::printable;
use stackspec_fuzz::{Finding, Report, Tally};

use crate::terminal::{self, BAD, GOOD, STRONG, counted, say};

/// How many reasons for inconclusive runs are listed.
const REASONS: usize = 8;

/// A line on standard error, drawn only if that is a terminal, and gone when it is dropped.
pub struct LiveLine(ProgressBar);

impl LiveLine {
    pub fn new() -> LiveLine {
        let style = ProgressStyle::with_template("{wide_msg}").expect("a valid template");
        LiveLine(ProgressBar::no_length().with_style(style).with_finish(ProgressFinish::AndClear))
    }

    pub fn update(&self, report: &Report) {
        let (cases, steps) = (report.total(|tally| tally.cases), report.total(|tally| tally.steps));
        let (rules, unreached) = (report.total(|tally| tally.rules as u64), report.total(|t| t.unreached.len() as u64));
        self.0.set_message(format!(
            "{:.0} s, {} cases, {} steps/s, {} of {rules} rules, {}",
            report.seconds,
            HumanCount(cases),
            HumanCount((steps as f64 / report.seconds) as u64),
            rules - unreached,
            counted(report.findings.len() as u64, "finding"),
        ));
    }
}

/// Shows the findings, the counts, what was inconclusive or never reached, and the totals.
pub fn report(report: &Report, merged: bool) {
    for (rule, found) in &report.findings {
        finding(rule, found, report.failures(rule));
    }
    let known = report.known().map(|rule| [rule.clone(), counted(report.failures(rule), "case")]);
    terminal::section("Known to be at fault", known.collect());
    table(report);
    inconclusive(report);
    let unreached = report.machines.iter().filter(|(_, tally)| !tally.unreached.is_empty()).map(|(machine, tally)| {
        let names: Vec<_> = tally.unreached.iter().filter_map(|id| Some(id.split_once('/')?.1)).collect();
        [machine.clone(), names.join(" ")]
    });
    terminal::section("Rules never reached", unreached.collect());

    let (cases, inconclusive) = (report.total(|tally| tally.cases), report.total(Tally::inconclusive_cases));
    if let set_aside @ 1.. = report.total(|tally| tally.set_aside) {
        say!("Not traced: {}, each using a rule that is already at fault.", counted(set_aside, "more failure"));
    }
    let parts = report.shards.first().map_or(1, |shard| shard.count());
    let shards = match &report.shards[..] {
        _ if parts == 1 => String::new(),
        [shard] if !merged => format!(", shard {shard}"),
        shards => format!(", {} of {parts} shards", shards.len()),
    };
    let style = if report.findings.is_empty() && inconclusive < cases { GOOD } else { BAD };
    say!(
        "{style}{} in {}{style:#}, {} inconclusive ({:.1} s, seed {}{shards})",
        counted(report.findings.len() as u64, "finding"),
        counted(cases, "case"),
        share(inconclusive, cases),
        report.seconds,
        report.seed,
    );
}

fn finding(rule: &str, finding: &Finding, failures: u64) {
    let (size, failures) = (counted(finding.instructions as u64, "instruction"), counted(failures, "failure"));
    say!("{BAD}FOUND{BAD:#} {STRONG}{rule}{STRONG:#} in case {}, shrunk to {size} ({failures})", finding.case);
    say!("  {}", printable(&finding.summary));
    say!("  case:    {}", finding.path.display());
    finding.program.iter().for_each(|program| say!("  program: {}", program.display()));
    finding.command.iter().for_each(|command| say!("  repeat:  {command}"));
    say!("");
}

fn table(report: &Report) {
    let row = |(machine, tally): (&String, &Tally)| {
        [
            machine.clone(),
            format!("{:>11}", HumanCount(tally.cases).to_string()),
            format!("{:>15}", HumanCount(tally.steps).to_string()),
            format!("{:>12}", share(tally.inconclusive_cases(), tally.cases)),
            format!("{} of {}", tally.rules.saturating_sub(tally.unreached.len()), tally.rules),
        ]
    };
    let heading = ["", "      cases", " steps compared", "inconclusive", "rules reached"].map(String::from);
    terminal::section("Cases by machine", [heading].into_iter().chain(report.machines.iter().map(row)).collect());
}

fn inconclusive(report: &Report) {
    let mut reasons = Vec::new();
    for (machine, tally) in &report.machines {
        reasons.extend(tally.inconclusive.iter().map(|(reason, &count)| (count, machine, reason)));
    }
    reasons.sort_by_key(|&(count, ..)| std::cmp::Reverse(count));
    let row = |&(count, machine, reason): &(u64, &String, &String)| {
        [counted(count, "case"), machine.clone(), printable(reason)]
    };
    let mut rows: Vec<_> = reasons.iter().take(REASONS).map(row).collect();
    let others: u64 = reasons.iter().skip(REASONS).map(|(count, ..)| count).sum();
    rows.extend((others > 0).then(|| [counted(others, "case"), String::new(), "others, which --json lists".into()]));
    terminal::section("Inconclusive", rows);
}

fn share(part: u64, whole: u64) -> String {
    format!("{:.1}%", 100.0 * part as f64 / whole.max(1) as f64)
}
