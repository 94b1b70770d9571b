//! What `explain`, `trace` and `book` share, and their text for the terminal.

pub mod case;
pub mod chapter;
mod drawing;
pub mod explanation;
pub mod listing;
pub mod steps;
pub mod subject;
pub mod tape;
