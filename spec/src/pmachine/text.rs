//! How `in` and `out` spell values.

use super::{Next, Value};
use crate::Fault;
use crate::arithmetic::finite;

/// A real as C's `%.6g` prints it.
fn general(real: f64) -> String {
    let scientific = format!("{real:.5e}");
    let Some((mantissa, exponent)) = scientific.split_once('e') else { return scientific };
    let trim = |digits: &str| {
        if digits.contains('.') { digits.trim_end_matches('0').trim_end_matches('.') } else { digits }.to_owned()
    };
    match exponent.parse::<i32>().expect("an exponent is a number") {
        exponent @ -4..=5 => trim(&format!("{real:.*}", (5 - exponent) as usize)),
        exponent => format!("{}e{exponent:+03}", trim(mantissa)),
    }
}

/// What `out` prints for a value.
pub(super) fn spelling(value: Value) -> Vec<u8> {
    match value {
        Value::Undefined => Vec::new(),
        Value::Integer(n) => n.to_string().into(),
        Value::Real(x) => general(x).into(),
        Value::Boolean(b) => vec![if b { b't' } else { b'f' }],
        Value::Character(c) => vec![c],
        Value::Address(a) => a.to_string().into(),
    }
}

impl Next<'_> {
    /// Reads `t`, `f`, 1 or 0.
    pub(super) fn take_boolean(&mut self) -> Result<bool, Fault> {
        let letter = self.take_if(|byte| b"tf10".contains(&byte)).ok_or_else(|| self.unreadable("t, f, 1 or 0"))?;
        Ok(b"t1".contains(&letter))
    }

    /// Reads a sign, digits with or without a point, and an exponent if a whole one follows.
    pub(super) fn take_real(&mut self) -> Result<f64, Fault> {
        let mut text = self.take_sign() + &self.take_digits();
        if self.take_if(|byte| byte == b'.').is_some() {
            text = text + "." + &self.take_digits();
        }
        if text.bytes().any(|byte| byte.is_ascii_digit()) && self.at_exponent() {
            self.take_if(|_| true);
            text = text + "e" + &self.take_sign() + &self.take_digits();
        }
        finite(text.parse().map_err(|_| self.unreadable("a real"))?)
    }

    fn at_exponent(&mut self) -> bool {
        matches!(self.peek(0), Some(b'e' | b'E')) && {
            let digit = if matches!(self.peek(1), Some(b'+' | b'-')) { 2 } else { 1 };
            self.peek(digit).is_some_and(|byte| byte.is_ascii_digit())
        }
    }
}
