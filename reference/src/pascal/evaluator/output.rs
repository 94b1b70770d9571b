//! `write` and `writeln`.

use stackspec_spec::Trap;
use stackspec_spec::pascal::syntax::{Expression, Output, TypeId};

use super::store::Value;
use super::{Evaluator, Run, undefined};

/// The most decimals that a real is written with.
const MAX_DECIMALS: i64 = 1000;

/// The padding that counts as one step, so that a step limit bounds the output too.
const BLANKS: &[u8] = &[b' '; 64];

impl Evaluator<'_> {
    pub(super) fn write(&mut self, items: &[Output], line: bool) -> Run<()> {
        for item in items {
            let (text, width) = self.spell(item)?;
            self.pad(width.unwrap_or(0).saturating_sub(text.len() as i64))?;
            self.console.write(&text);
        }
        if line {
            self.console.write(b"\n");
        }
        Ok(())
    }

    fn pad(&mut self, mut missing: i64) -> Run<()> {
        while missing > 0 {
            self.step()?;
            let count = missing.min(BLANKS.len() as i64);
            self.console.write(&BLANKS[..count as usize]);
            missing -= count;
        }
        Ok(())
    }

    /// An item's text and its width.
    fn spell(&mut self, Output { value: e, width, decimals }: &Output) -> Run<(Vec<u8>, Option<i64>)> {
        if self.program.is_structured(e.ty) {
            let (start, width) = (self.structure(e)?, self.optional(width)?);
            return Ok((self.characters(start, e)?.into_iter().map(self.profile.decode).collect(), width));
        }
        let (value, width, decimals) = (self.value(e)?, self.optional(width)?, self.optional(decimals)?);
        let text = match (value, self.program.host(e.ty)) {
            (Value::Ordinal(code), TypeId::CHAR) => return Ok((vec![(self.profile.decode)(code)], width)),
            (Value::Ordinal(truth), TypeId::BOOLEAN) => if truth == 0 { "FALSE" } else { "TRUE" }.into(),
            (Value::Ordinal(number), _) => number.to_string(),
            (Value::Real(x), _) => match (width, decimals) {
                (None, _) => general(x),
                (Some(width), None) => floating(x, width),
                (_, Some(decimals @ 0..=MAX_DECIMALS)) => fixed(x, decimals as usize),
                _ => {
                    let message = format!("decimals must be from 0 to {MAX_DECIMALS}");
                    return undefined(Trap::BadOperand, e.position, message);
                }
            },
            _ => unreachable!("the checker lets nothing else be written"),
        };
        Ok((text.into(), width))
    }

    fn optional(&mut self, e: &Option<Expression>) -> Run<Option<i64>> {
        e.as_ref().map(|e| self.ordinal(e)).transpose()
    }
}

/// `x` to so many decimals, a half going away from zero, where that leaves at most 15 digits.
fn rounded(x: f64, decimals: usize) -> f64 {
    let scale = if decimals <= 15 { 10u64.pow(decimals as u32) as f64 } else { return x };
    if x * scale < 1e15 { (x * scale).round() / scale } else { x }
}

/// C's `%.6g`: six significant digits, without the zeros at the end of a fraction. The rule of `out` has a printer of
/// its own, so that comparing the two proves something.
fn general(x: f64) -> String {
    let scientific = format!("{:.5e}", x.abs());
    let (mantissa, exponent) = scientific.split_once('e').expect("the format has an exponent");
    let (digits, exponent) = (mantissa.replace('.', ""), exponent.parse::<i32>().expect("it is a number"));
    let (whole, fraction, scale) = match exponent {
        0..=5 => (&digits[..=exponent as usize], digits[exponent as usize + 1..].to_owned(), String::new()),
        -4..0 => ("0", "0".repeat((-1 - exponent) as usize) + &digits, String::new()),
        _ => (&digits[..1], digits[1..].to_owned(), format!("e{exponent:+03}")),
    };
    let (sign, fraction) = (if x.is_sign_negative() { "-" } else { "" }, fraction.trim_end_matches('0'));
    format!("{sign}{whole}{}{fraction}{scale}", if fraction.is_empty() { "" } else { "." })
}

fn fixed(x: f64, decimals: usize) -> String {
    format!("{}{:.decimals$}", if x < 0.0 { "-" } else { "" }, rounded(x.abs(), decimals))
}

/// The form `-1.50E+002`. The mantissa is defined by repeated scaling, so its last digits need not be those of `x`.
fn floating(x: f64, width: i64) -> String {
    let decimals = width.saturating_sub(8).clamp(1, 16) as usize;
    let (mut mantissa, mut exponent) = (x.abs(), 0);
    while mantissa > 0.0 && mantissa < 1.0 {
        (mantissa, exponent) = (mantissa * 10.0, exponent - 1);
    }
    while mantissa >= 10.0 {
        (mantissa, exponent) = (mantissa / 10.0, exponent + 1);
    }
    mantissa = rounded(mantissa, decimals);
    if mantissa == 10.0 {
        (mantissa, exponent) = (1.0, exponent + 1);
    }
    format!("{}{mantissa:.decimals$}E{exponent:+04}", if x < 0.0 { '-' } else { ' ' })
}
