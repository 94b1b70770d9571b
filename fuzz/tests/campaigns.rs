//! Campaigns find what is planted, make it small, and lose nothing.

use std::num::NonZero;
use std::path::Path;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::Duration;

use stackspec_conformance::outside::{Abilities, Implementation, Takes};
use stackspec_conformance::{Checked, Erratum, Failure, Known, Prepared, Suite, Trial, Verdict, check};
use stackspec_fuzz::{Campaign, Finding, Generated, Limit, Plan, Report, Subject};
use stackspec_reference::Assembly;
use stackspec_spec::pmachine::{Instruction, PMachine, Value};
use stackspec_spec::{Machine, each_machine};
use tempfile::{TempDir, tempdir};

/// A plan whose result does not depend on the clock.
fn plan(cases: u64) -> Plan {
    let mut plan = Plan::new(1974);
    (plan.limit, plan.shrink_time, plan.jobs) = (Limit::Cases(cases), Duration::MAX, NonZero::<usize>::MIN);
    plan
}

fn run_in<M: Generated>(folder: &Path, plan: Plan, subject: Subject<M>) -> Report {
    let mut campaign = Campaign::new(plan, "a test");
    campaign.add(subject);
    campaign.run(folder, &AtomicBool::new(false), |_| {}).unwrap()
}

fn run<M: Generated>(plan: Plan, subject: Subject<M>) -> (Report, TempDir) {
    let folder = tempdir().unwrap();
    (run_in(folder.path(), plan, subject), folder)
}

/// What does not depend on the clock or on the folder.
fn essence(report: &Report) -> impl PartialEq + std::fmt::Debug + use<> {
    let text = |finding: &Finding| std::fs::read_to_string(&finding.path).unwrap();
    (report.machines.clone(), report.findings.values().map(text).collect::<Vec<_>>())
}

/// A P-machine without reals, whose results are wrong wherever `is_wrong` says so.
struct Faulty {
    abilities: Abilities,
    is_wrong: fn(&Trial<PMachine>) -> bool,
}

fn faulty(lacks: &'static [&'static str], is_wrong: fn(&Trial<PMachine>) -> bool) -> Subject<PMachine> {
    Subject::Outside(Box::new(Faulty { abilities: Abilities::new(PMachine::CHOICES, lacks, Takes::States), is_wrong }))
}

impl Implementation<PMachine> for Faulty {
    fn abilities(&self) -> &Abilities {
        &self.abilities
    }

    fn judge(&self, trial: &Trial<PMachine>) -> Verdict {
        if trial.program.iter().any(|instruction| matches!(instruction, Instruction::Ldc(Value::Real(_)))) {
            return Verdict::Skipped("it has no reals".into());
        }
        if (self.is_wrong)(trial) { Verdict::Failed(Failure::new("the machine", Vec::new())) } else { Verdict::Passed }
    }
}

/// The names of the rules that a run completes, in order.
fn rules(trial: &Trial<PMachine>) -> Vec<&'static str> {
    let (mut interpreter, mut console) = (trial.interpreter(), trial.console.clone());
    let step = |_| Some(interpreter.next_rule()).filter(|_| interpreter.run(&mut console, Some(1)).1 == 1);
    (0..trial.on_reference().steps.min(300)).map_while(step).collect()
}

fn two_bugs() -> Subject<PMachine> {
    faulty(&[], |trial| rules(trial).iter().any(|rule| ["ldc", "not"].contains(rule)))
}

/// Runs ever more cases until one fails, and checks that the case which is saved tells the spec from the erratum.
fn finding_for<M: Generated>(erratum: &Erratum<M>) -> (String, Finding) {
    let folder = tempdir().unwrap();
    let limits =
        std::iter::successors(Some(1), |cases| Some(cases + 1 + cases / 2)).take_while(|&cases| cases < 50_000);
    let mut reports = limits.map(|cases| run_in(folder.path(), plan(cases), Subject::Planted(*erratum)));
    let found = reports.find_map(|mut report| report.findings.pop_first());
    let (rule, finding) = found.unwrap_or_else(|| panic!("{} is not found", erratum.id));

    let suite = Suite::read(&finding.path).unwrap();
    let case = &suite.cases()[0];
    assert!(case.text.generated);
    assert_eq!(check(case), Verdict::Passed, "{}: {:#?}", erratum.id, case.text);
    let literal = Prepared::<M>::new(&case.text, erratum.compiler()).map(|Prepared { mut trial, expected, .. }| {
        trial.max_steps = trial.max_steps.min(100_000);
        expected.differences(&trial.on_reference_with(erratum.replacement()))
    });
    let passes = if case.text.expect.error.is_some() { literal.is_err() } else { literal == Ok(Vec::new()) };
    assert!(!passes, "{} passes its finding: {:#?}", erratum.id, case.text);
    (rule, finding)
}

/// The size of the finding for each erratum that is `wanted` and can be planted.
fn sizes<M: Generated>(wanted: fn(&str) -> bool) -> Vec<usize> {
    let size = |erratum: &Erratum<M>| {
        let (rule, finding) = finding_for(erratum);
        if let Some(replacement) = erratum.replacement() {
            assert!(replacement.rules.contains(&&rule[M::ID.len() + 1..]), "{} is blamed on {rule}", erratum.id);
        }
        let most = if erratum.replacement().is_some() { 10 } else { 250 };
        assert!(finding.instructions <= most, "{}: {finding:?}", erratum.id);
        finding.instructions
    };
    M::errata().filter(|erratum| wanted(erratum.id) && !erratum.is_in_listing()).map(size).collect()
}

#[test]
#[ignore = "needs minutes in a debug build"]
fn every_erratum_is_found_with_a_small_finding() {
    let mut sizes = each_machine!(M => sizes::<M>(|_| true)).concat();
    sizes.sort_unstable();
    assert!(sizes[sizes.len() / 2] <= 10, "{sizes:?}");
}

#[test]
fn errata_in_rules_and_schemes_are_found_with_small_findings() {
    let wanted = |id: &str| ["movd-descriptor", "exit-descriptor", "display-0-unset"].iter().any(|it| id.ends_with(it));
    assert_eq!(each_machine!(M => sizes::<M>(wanted)).concat().len(), 3);
}

#[test]
fn our_own_engines_yield_no_finding() {
    for report in each_machine!(M => run(plan(40), Subject::<M>::Own).0) {
        assert_eq!((report.total(|tally| tally.cases), report.findings), (40, [].into()));
    }
}

#[test]
fn a_common_bug_does_not_bury_a_rare_one() {
    let (report, _folder) = run(plan(200), two_bugs());
    assert_eq!(report.findings.keys().collect::<Vec<_>>(), ["pmachine/ldc", "pmachine/not"]);
    assert!(report.failures("pmachine/ldc") > report.failures("pmachine/not"));
}

#[test]
fn a_known_rule_is_counted_and_yields_no_finding() {
    let mut plan = plan(200);
    plan.known = Known::parse("known.yaml".as_ref(), "version: 1\nfailures: {pmachine/ldc: reported}".into()).unwrap();
    let (report, _folder) = run(plan, two_bugs());
    assert_eq!(report.findings.keys().collect::<Vec<_>>(), ["pmachine/not"]);
    assert_eq!(report.known().collect::<Vec<_>>(), ["pmachine/ldc"]);
}

#[test]
fn a_bug_that_needs_several_steps_keeps_just_those() {
    let subject = faulty(&[], |trial| rules(trial).windows(3).any(|steps| steps == ["grt", "fjp", "mst"]));
    let (report, _folder) = run(plan(100), subject);
    assert_eq!(report.findings.values().map(|finding| finding.instructions).collect::<Vec<_>>(), [3]);
}

#[test]
fn no_rule_is_guessed_at_without_the_time_to_shrink() {
    let mut plan = plan(100);
    plan.shrink_time = Duration::ZERO;
    let (report, _folder) =
        run(plan, faulty(&[], |trial| rules(trial).windows(2).any(|steps| steps == ["grt", "fjp"])));
    assert_eq!(report.findings.keys().collect::<Vec<_>>(), ["pmachine/programs"]);
}

#[test]
fn jobs_shards_and_resuming_change_nothing() {
    let subject = || Subject::Planted(*PMachine::erratum("pmachine/errata/neg-sign").unwrap());
    let (whole, _folder) = run(plan(150), subject());
    assert_eq!(whole.findings.len(), 1);

    let mut parallel = plan(150);
    parallel.jobs = NonZero::new(5).unwrap();
    let (parallel, _folder) = run(parallel, subject());
    assert_eq!(essence(&parallel), essence(&whole));

    let (_, folder) = run(plan(60), subject());
    assert_eq!(essence(&run_in(folder.path(), plan(150), subject())), essence(&whole));

    let shards = ["1/3", "2/3", "3/3"].map(|shard| {
        let mut part = plan(150);
        part.shard = shard.parse().unwrap();
        run(part, subject()).1
    });
    let others: Vec<_> = shards[1..].iter().map(|folder| folder.path().to_owned()).collect();
    assert_eq!(essence(&Report::merged(shards[0].path(), &others).unwrap()), essence(&whole));
}

#[test]
fn a_case_that_is_interrupted_runs_again() {
    static INTERRUPTED: AtomicBool = AtomicBool::new(false);
    fn is_wrong(trial: &Trial<PMachine>) -> bool {
        let wrong = rules(trial).contains(&"not");
        INTERRUPTED.fetch_or(wrong, Ordering::Relaxed);
        wrong
    }
    let (mut campaign, folder) = (Campaign::new(plan(200), "a test"), tempdir().unwrap());
    campaign.add(faulty(&[], is_wrong));
    assert!(campaign.run(folder.path(), &INTERRUPTED, |_| {}).unwrap().findings.is_empty());

    let resumed = run_in(folder.path(), plan(200), faulty(&[], is_wrong));
    let (unbroken, _folder) = run(plan(200), faulty(&[], is_wrong));
    assert_eq!(resumed.findings["pmachine/not"].case, unbroken.findings["pmachine/not"].case);
    assert_eq!(resumed.total(|tally| tally.steps), unbroken.total(|tally| tally.steps));
}

#[test]
fn a_panic_is_a_finding_and_the_campaign_goes_on() {
    let subject = faulty(&[], |trial| rules(trial).contains(&"not") && panic!("a slip"));
    let (report, _folder) = run(plan(150), subject);
    assert_eq!(report.total(|tally| tally.cases), 150);
    assert!(report.findings["pmachine/not"].summary.contains("a slip"), "{report:#?}");
}

#[test]
fn what_an_implementation_lacks_is_neither_generated_nor_missed() {
    let has_pop = |trial: &Trial<PMachine>| {
        PMachine::instructions(&trial.program).iter().any(|(_, instruction)| *instruction == Instruction::Pop)
    };
    let (report, _folder) = run(plan(200), faulty(&["pop"], has_pop));
    assert_eq!(report.findings, [].into());
    assert!(report.total(|tally| tally.inconclusive_cases()) < 20, "only compiled code still has reals");
    assert!(!report.machines["pmachine"].unreached.contains("pmachine/pop"));
    assert!(run(plan(1), faulty(&[], |_| false)).0.machines["pmachine"].unreached.len() > 10);
}

#[test]
fn what_campaigns_have_found_in_our_engines_stays_mended() {
    let suite = Suite::read(&Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/findings")).unwrap();
    assert!(!suite.cases().is_empty());
    suite.cases().iter().for_each(|case| assert_eq!(check(case), Verdict::Passed, "{}", case.id));
}
