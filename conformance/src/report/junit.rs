//! A report as JUnit XML.

use quick_junit::{NonSuccessKind, TestCase, TestCaseStatus, TestSuite};

use super::Report;
use crate::printable::printable;
use crate::{Case, Verdict};

impl Report<'_> {
    /// The report as JUnit XML: a test suite for each rule. An expected failure counts as skipped.
    pub fn to_junit(&self) -> String {
        let suites = self.by_rule().into_iter().map(|(rule, verdicts)| {
            let mut suite = TestSuite::new(rule);
            suite.add_test_cases(verdicts.into_iter().map(|(case, verdict)| {
                let mut test = TestCase::new(case.id.as_str(), self.status(case, verdict));
                test.set_classname(rule);
                test
            }));
            suite
        });
        quick_junit::Report::new("stackspec").add_test_suites(suites).to_string().expect("a string takes any XML")
    }

    fn status(&self, case: &Case, verdict: &Verdict) -> TestCaseStatus {
        let (mut status, message) = match verdict {
            Verdict::Passed => return TestCaseStatus::success(),
            Verdict::Skipped(reason) => (TestCaseStatus::skipped(), reason.clone()),
            Verdict::Invalid(reason) => (TestCaseStatus::non_success(NonSuccessKind::Error), reason.clone()),
            Verdict::Expected(failure) => (TestCaseStatus::skipped(), format!("known failure: {}", failure.summary())),
            Verdict::Failed(failure) => {
                let kept = self.kept(case).map(|kept| format!("\n{kept}")).unwrap_or_default();
                let mut status = TestCaseStatus::non_success(NonSuccessKind::Failure);
                status.set_description(printable(&format!("{}\n{failure}{kept}", case.text.why.trim())));
                (status, failure.summary())
            }
        };
        status.set_message(printable(&message));
        status
    }
}
