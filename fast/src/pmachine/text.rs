//! How `in` and `out` spell reals.

use stackspec_spec::Trap;

use crate::arithmetic::finite;
use crate::scanner::{Scanner, is_sign};

/// Takes a sign, digits with or without a point, and an exponent if a whole one follows.
pub fn scan_real(scanner: &mut Scanner) -> Result<f64, Trap> {
    let mut text = String::new();
    let digits = |scanner: &mut Scanner, text: &mut String| {
        let before = text.len();
        text.extend(std::iter::from_fn(|| scanner.take_if(|byte| byte.is_ascii_digit())).map(char::from));
        text.len() - before
    };
    text.extend(scanner.take_if(is_sign).map(char::from));
    let whole = digits(scanner, &mut text);
    text.extend(scanner.take_if(|byte| byte == b'.').map(char::from));
    if whole + digits(scanner, &mut text) == 0 {
        return Err(Trap::BadInput);
    }
    if scanner.peek(0).is_some_and(|byte| byte.eq_ignore_ascii_case(&b'e')) {
        let prefix = 1 + usize::from(scanner.peek(1).is_some_and(is_sign));
        if scanner.peek(prefix).is_some_and(|byte| byte.is_ascii_digit()) {
            for _ in 0..prefix {
                text.push(scanner.byte()?.into());
            }
            digits(scanner, &mut text);
        }
    }
    finite(text.parse().map_err(|_| Trap::BadInput)?)
}

/// C's `%.6g`: rounds to six digits once, and then only moves the point.
pub fn spell_real(real: f64) -> String {
    let rounded = format!("{:.5e}", real.abs());
    let (mantissa, exponent) = rounded.split_once('e').unwrap_or((&rounded, "0"));
    let (digits, exponent) = (mantissa.replace('.', ""), exponent.parse::<i32>().unwrap_or(0));
    let (digits, point, suffix) = match exponent {
        0..6 => (digits, exponent as usize + 1, String::new()),
        -4..0 => ("0".repeat(-exponent as usize) + &digits, 1, String::new()),
        _ => (digits, 1, format!("e{}{:02}", if exponent < 0 { '-' } else { '+' }, exponent.abs())),
    };
    let (whole, fraction) = (&digits[..point], digits[point..].trim_end_matches('0'));
    let sign = if real.is_sign_negative() { "-" } else { "" };
    format!("{sign}{whole}{}{fraction}{suffix}", if fraction.is_empty() { "" } else { "." })
}
