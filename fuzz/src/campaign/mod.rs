//! Runs generated cases on all cores, and keeps what they find.

mod bisection;
mod blame;
mod case;
mod folder;
mod ledger;
mod plan;
mod report;

use std::path::Path;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::mpsc::{self, RecvTimeoutError};
use std::sync::{Mutex, MutexGuard, PoisonError};
use std::thread;
use std::time::{Duration, Instant};

use case::{AnySubject, Context};
pub use folder::FolderError;
use folder::{Folder, Record};
use ledger::Ledger;
pub use plan::{Limit, Plan, Shard};
pub use report::{Finding, Report, Tally};

use crate::{Dice, Generated, Scope, Subject, entropy};

/// The bytes from which one case is drawn.
const ENTROPY: usize = 8192;

/// How often progress is shown, and how often it is saved.
const SHOW: Duration = Duration::from_millis(200);
const SAVE: Duration = Duration::from_secs(1);

/// A job's stack. With this much, no compiler has to map a stack of its own for each program.
const STACK: usize = 160 << 20;

/// A fuzz campaign.
///
/// ```
/// use stackspec_fuzz::{Campaign, Limit, Plan, Subject};
/// use stackspec_spec::mpp::Mpp;
///
/// let mut plan = Plan::new(7);
/// plan.limit = Limit::Cases(20);
/// let (mut campaign, folder) = (Campaign::new(plan, "our own engines"), tempfile::tempdir().unwrap());
/// campaign.add(Subject::<Mpp>::Own);
/// let report = campaign.run(folder.path(), &Default::default(), |_| {}).unwrap();
/// assert_eq!((report.machines["mpp"].cases, report.findings.len()), (20, 0));
/// ```
pub struct Campaign {
    plan: Plan,
    subjects: Vec<(Scope, Box<dyn AnySubject>)>,
    empty: Report,
}

impl Campaign {
    /// A campaign with nothing to test yet. `subject` says in words what will be, to tell campaigns apart.
    pub fn new(plan: Plan, subject: &str) -> Campaign {
        let (machines, findings) = Default::default();
        let (subject, shards) = (subject.into(), vec![plan.shard]);
        let empty = Report { subject, seed: plan.seed, shards, seconds: 0.0, machines, findings };
        Campaign { plan, subjects: Vec::new(), empty }
    }

    /// Adds what is to be tested of one machine. The machines share the cases evenly.
    pub fn add<M: Generated>(&mut self, subject: Subject<M>) {
        self.empty.machines.insert(M::ID.into(), subject.empty_tally());
        self.subjects.push((subject.scope(), Box::new(subject)));
    }

    /// Goes on from what `folder` holds, if anything, up to the plan's limit or until `interrupted` is set. Progress and
    /// findings are saved there. `show` is given the report a few times a second.
    ///
    /// # Errors
    /// If the folder cannot be written, or belongs to another campaign.
    pub fn run(
        self,
        folder: &Path,
        interrupted: &AtomicBool,
        mut show: impl FnMut(&Report),
    ) -> Result<Report, FolderError> {
        let Campaign { plan, subjects, empty } = self;
        let (folder, record) = Folder::open(folder, empty)?;
        let ledger = Mutex::new(Ledger::new(&plan, folder, record));
        let jobs = Jobs { plan: &plan, subjects: &subjects, ledger, interrupted };
        thread::scope(|scope| {
            // Nothing is sent: the channel closes when the last job ends.
            let (running, all_ended) = mpsc::channel::<()>();
            for started in 0..plan.jobs.get() {
                let (running, jobs) = (running.clone(), &jobs);
                let job =
                    thread::Builder::new().stack_size(STACK).spawn_scoped(scope, move || (jobs.work(), drop(running)));
                // Fewer jobs run the same cases.
                if let Err(error) = job {
                    assert!(started > 0, "no thread can be started: {error}");
                    break;
                }
            }
            drop(running);
            let mut saved = Instant::now();
            while all_ended.recv_timeout(SHOW) == Err(RecvTimeoutError::Timeout) {
                if saved.elapsed() >= SAVE {
                    jobs.ledger().save();
                    saved = Instant::now();
                }
                let report = jobs.ledger().report();
                show(&report);
            }
        });
        jobs.ledger.into_inner().unwrap_or_else(PoisonError::into_inner).close()
    }
}

/// What the jobs share.
struct Jobs<'a> {
    plan: &'a Plan,
    subjects: &'a [(Scope, Box<dyn AnySubject>)],
    ledger: Mutex<Ledger<'a>>,
    interrupted: &'a AtomicBool,
}

impl<'a> Jobs<'a> {
    fn ledger(&self) -> MutexGuard<'_, Ledger<'a>> {
        self.ledger.lock().unwrap_or_else(PoisonError::into_inner)
    }

    fn is_interrupted(&self) -> bool {
        self.interrupted.load(Ordering::Relaxed)
    }

    fn work(&self) {
        let claim = || self.ledger().claim();
        while let Some(index) = claim() {
            let number = self.plan.shard.case(index);
            let bytes = entropy(case_seed(self.plan.seed, number), ENTROPY);
            let dice = &mut Dice::new(&bytes);
            let Some((scope, subject)) = self.subjects.get(dice.below(self.subjects.len())) else { return };
            let tried = subject.try_case(dice, scope, &Current { jobs: self, number, machine: subject.machine() });
            // The case may have been cut short, so it is left for the campaign that resumes.
            if self.is_interrupted() {
                return;
            }
            self.ledger().enter(index, subject.machine(), tried);
        }
    }
}

/// The random generator counts, so seeds that lie close together are scattered before and after they are combined.
fn case_seed(seed: u64, number: u64) -> u64 {
    let scatter = |value| fastrand::Rng::with_seed(value).u64(..);
    scatter(scatter(seed) ^ number)
}

/// The campaign, as one case sees it.
struct Current<'j, 'a> {
    jobs: &'j Jobs<'a>,
    number: u64,
    machine: &'static str,
}

impl Context for Current<'_, '_> {
    fn is_blamed(&self, rule: &str) -> bool {
        !self.jobs.ledger().wants(rule, self.number)
    }

    fn can_spare_time(&self) -> bool {
        self.jobs.ledger().can_spare_time()
    }

    fn has_unreached_rules(&self) -> bool {
        !self.jobs.ledger().tally(self.machine).unreached.is_empty()
    }

    fn is_interrupted(&self) -> bool {
        self.jobs.is_interrupted()
    }

    fn shrink_time(&self) -> Duration {
        self.jobs.plan.shrink_time
    }
}
