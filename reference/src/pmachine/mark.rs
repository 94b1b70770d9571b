//! The cells of a frame's mark, by their offsets from MP.

use stackspec_spec::State;
use stackspec_spec::pmachine::{PMachine, STORE, Value};

pub(super) const STATIC_LINK: i64 = 1;
pub(super) const DYNAMIC_LINK: i64 = 2;
pub(super) const SAVED_EP: i64 = 3;
pub(super) const RETURN_ADDRESS: i64 = 4;

/// The address that a cell holds, if it holds one.
pub(super) fn link(state: &State<PMachine>, cell: i64) -> Option<i64> {
    let Value::Address(address) = state.bank(STORE).get(cell)? else { return None };
    Some(address.into())
}
