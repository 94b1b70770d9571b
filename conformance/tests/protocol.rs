//! What a peer declares decides what it is held to.

use stackspec_conformance::format::{Field, Scalar};
use stackspec_conformance::outside::Implementation;
use stackspec_conformance::protocol::{self, Hello, Load, Peer, Remote, SpecPeer, Values, View, assert_conforms};
use stackspec_conformance::{Trial, Verdict};
use stackspec_reference::load;
use stackspec_spec::mpp::Mpp;
use stackspec_spec::{Choice, Status, Trap};

/// The spec's MPP, with a declaration of its own and something done to what it shows.
struct Altered(SpecPeer<Mpp>, Hello, fn(&mut View));

impl Peer for Altered {
    fn hello(&self) -> Hello {
        self.1.clone()
    }

    fn load(&mut self, load: &Load) -> Result<Option<Status>, String> {
        self.0.load(load)
    }

    fn step(&mut self) -> Option<Status> {
        self.0.step()
    }

    fn view(&self) -> View {
        let mut view = self.0.view();
        self.2(&mut view);
        view
    }
}

fn judge(hello: Hello, alter: fn(&mut View), code: &str) -> Verdict {
    let loaded = load::<Mpp>(code, None, &[]).unwrap();
    let remote = Remote::<Mpp>::local(move || Altered(SpecPeer::new(None), hello.clone(), alter)).unwrap();
    remote.judge(&Trial::new(loaded.assembled.program, loaded.choices, "", 100))
}

/// The rule at fault and the first difference.
fn fault(verdict: Verdict) -> (Option<&'static str>, String) {
    let Verdict::Failed(failure) = verdict else { panic!("{verdict:?}") };
    (failure.rule, failure.summary())
}

const SUM: &str = "LIT 2\nLIT 3\nADD\nJMP 0";
const OVERFLOW: &str = "LIT 9223372036854775807\nLIT 1\nADD\nJMP 0";

fn mpp() -> Hello {
    Hello::new("mpp")
}

fn wrong_r(view: &mut View) {
    view.state.insert("r".into(), Field::Register(9));
}

#[test]
fn only_the_parts_that_it_shows_are_compared() {
    assert_eq!(fault(judge(mpp(), wrong_r, SUM)), (Some("start"), "r: expected 0; actual: 9".into()));
    assert_eq!(judge(mpp().showing(["ic", "sp", "stack"]), wrong_r, SUM), Verdict::Passed);
}

#[test]
fn dead_cells_are_compared_unless_it_hides_them() {
    fn forget(view: &mut View) {
        let Field::Register(sp) = view.state["sp"] else { panic!() };
        let Some(Field::Bank(cells)) = view.state.get_mut("stack") else { panic!() };
        cells.retain(|address, _| address.0 >= sp);
    }
    fn hide(view: &mut View) {
        let Field::Register(sp) = view.state["sp"] else { panic!() };
        forget(view);
        view.hidden.insert("stack".into(), vec![(i64::MIN, sp - 1)]);
    }
    assert_eq!(fault(judge(mpp(), forget, SUM)), (Some("add"), "stack[-2]: expected 3; actual: 0".into()));
    assert_eq!(judge(mpp(), hide, SUM), Verdict::Passed);
}

#[test]
fn a_rule_or_trap_that_it_lacks_skips_the_run() {
    let skipped = |reason: &str| Verdict::Skipped(reason.into());
    assert_eq!(judge(mpp().with_rules(["lit", "jmp"]), |_| (), SUM), skipped("it does not have `add`"));
    assert_eq!(judge(mpp().with_traps([Trap::BadJump]), |_| (), OVERFLOW), skipped("it does not detect `overflow`"));
    assert_eq!(judge(mpp().with_traps([]), |_| (), SUM), Verdict::Passed);
}

#[test]
fn other_choices_skip_only_the_runs_that_depend_on_them() {
    let only = |choice, value: &str| mpp().with_choice(choice, Values::Only(vec![Scalar(value.into())]));
    for (choice, value, dependent) in [(Choice::Overflow, "wrap", OVERFLOW), (Choice::StoreSize, "4", "SUB SP, 5")] {
        assert_eq!(judge(only(choice, value), |_| (), SUM), Verdict::Passed);
        let reason = format!("the case depends on another `{}`", choice.name());
        assert_eq!(judge(only(choice, value), |_| (), dependent), Verdict::Skipped(reason));
    }
}

#[test]
fn a_panic_fails_the_run() {
    assert_eq!(fault(judge(mpp(), |_| panic!("oops"), SUM)).1, "ending: expected a reply; actual: panicked: oops");
}

#[test]
#[should_panic(expected = "r: expected 0; actual: 9")]
fn the_one_call_fails_its_test_with_the_differences() {
    assert_conforms(|| Altered(SpecPeer::new(None), mpp().with_rules(["lit"]), wrong_r));
}

#[test]
fn the_published_schema_is_that_of_the_protocol() {
    let published = snapbox::file!["../schema/protocol.schema.json": Text].raw();
    snapbox::assert_data_eq!(format!("{:#}\n", protocol::schema()), published);
}
