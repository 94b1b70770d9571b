//! Turns a panic into a value, so that it can be a finding.

use std::cell::{Cell, RefCell};
use std::panic::{self, AssertUnwindSafe};
use std::sync::Once;

use stackspec_conformance::{Difference, Failure};

thread_local! {
    static CATCHING: Cell<bool> = const { Cell::new(false) };
    static REPORT: RefCell<String> = const { RefCell::new(String::new()) };
}

/// Does `work`. If it panics, nothing is printed, and the failure says where and why.
pub(crate) fn catch<T>(work: impl FnOnce() -> T) -> Result<T, Failure> {
    static HOOK: Once = Once::new();
    HOOK.call_once(|| {
        let usual = panic::take_hook();
        panic::set_hook(Box::new(move |panic| match CATCHING.get() {
            true => REPORT.set(panic.to_string().replace('\n', " ")),
            false => usual(panic),
        }));
    });
    let outer = CATCHING.replace(true);
    let result = panic::catch_unwind(AssertUnwindSafe(work));
    CATCHING.set(outer);
    result.map_err(|_| Failure::new("stackspec itself", vec![Difference::new("ending", "a result", REPORT.take())]))
}
