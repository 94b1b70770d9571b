//! Which handlers of threaded code have run on this thread. Only the feature `coverage` pays for keeping count.
//!
//! This serves the project's own tests, and may change in any release.

use std::cell::RefCell;

use rustc_hash::FxHashSet;

use crate::threaded::{Form, HANDLERS};

thread_local! {
    static RUN: RefCell<FxHashSet<[Form; 2]>> = RefCell::default();
}

pub(crate) fn record(forms: [Form; 2]) {
    RUN.with_borrow_mut(|run| run.insert(forms));
}

/// The names of the handlers that have not run.
pub fn missing() -> Vec<String> {
    RUN.with_borrow(|run| {
        HANDLERS.forms().filter(|form| !run.contains(*form)).map(|form| format!("{form:?}")).collect()
    })
}
