//! Which handlers of threaded code have run on this thread. Only the feature `coverage` pays for keeping count.

use std::cell::RefCell;

use rustc_hash::FxHashSet;

use crate::threaded::{Form, HANDLERS};

thread_local! {
    static RUN: RefCell<FxHashSet<Form>> = RefCell::default();
}

pub(crate) fn record(form: Form) {
    RUN.with_borrow_mut(|run| run.insert(form));
}

/// The names of the handlers that have not run.
pub fn missing() -> Vec<String> {
    RUN.with_borrow(|run| {
        HANDLERS.0.keys().filter(|form| !run.contains(form)).map(|form| format!("{form:?}")).collect()
    })
}
