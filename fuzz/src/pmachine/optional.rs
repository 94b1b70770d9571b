//! Does without reals and characters, for a dialect that has none.

use stackspec_conformance::Trial;
use stackspec_spec::pmachine::Instruction::{Conv, In, Ldc};
use stackspec_spec::pmachine::{PMachine, STORE, Type, Value};

use crate::Scope;

const REALS: &str = "reals";
const CHARACTERS: &str = "characters";

pub(super) const OPTIONAL: &[(&str, &str)] = &[(REALS, "ldc r 1.5\nstp"), (CHARACTERS, "ldc c 'a'\nstp")];

/// The trial with integers in the place of each type that is lacking, so that what was well typed stays so.
pub(super) fn narrowed(mut trial: Trial<PMachine>, scope: &Scope) -> Trial<PMachine> {
    let (reals, characters) = (scope.has(REALS), scope.has(CHARACTERS));
    if reals && characters {
        return trial;
    }
    let narrow_type = |t| match t {
        Type::Real if !reals => Type::Integer,
        Type::Character if !characters => Type::Integer,
        other => other,
    };
    let narrow_value = |value| match value {
        Value::Real(real) if !reals => Value::Integer((real.ceil() as i16).into()),
        Value::Character(code) if !characters => Value::Integer(code.into()),
        other => other,
    };
    for instruction in &mut trial.program {
        match instruction {
            Ldc(value) => *value = narrow_value(*value),
            In(t) => *t = narrow_type(*t),
            Conv(from, to) => (*from, *to) = (narrow_type(*from), narrow_type(*to)),
            other => other.type_mut().into_iter().for_each(|letter| *letter = letter.map(narrow_type)),
        }
    }
    for (address, cell) in trial.state.bank(STORE).cells().collect::<Vec<_>>() {
        trial.state.bank_mut(STORE).set(address, narrow_value(cell));
    }
    trial
}
