//! The translation functions: one function for each of their rows.
//!
//! As in the slides, `st` is the symbol table and `l` the level of the block that is being translated. Labels take the
//! place of their address parameter `a`.

mod blocks;
mod commands;
mod expressions;

pub use self::blocks::trans;
use self::commands::ct;
use self::expressions::{et, et_condition};
use crate::Label;
use crate::mpp::Instruction;

/// MPP code with labels.
pub type Code = crate::Code<Instruction<Label>>;

/// What a scheme yields. The schemes are partial functions: there is no code where an identifier is undeclared or of the
/// wrong kind. The other context conditions, that names in one scope differ and that arguments match parameters, change
/// no code and are left to a checker.
type Translation = Option<Code>;

/// The translations one after the other, if each is defined.
fn all(translations: impl IntoIterator<Item = Translation>) -> Translation {
    translations.into_iter().try_fold(Code::empty(), |code, next| Some(code.then(next?)))
}
