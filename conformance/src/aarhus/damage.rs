//! The rows and listings that the scanner has damaged in our copy of the paper. The comment beside each row, or the row
//! of a twin instruction, shows what was printed.
//!
//! Damage that leaves no reading that could run has no erratum: lost brackets, `#` for ≠, and `EVST[EVST]` in `LEVI`.

use stackspec_spec::aarhus::Stack::{Adst, Evst};
use stackspec_spec::aarhus::{Aarhus, Instruction, Next, Outcome, PRESENT, rules};
use stackspec_spec::{Machine, Trap, source_files};

use crate::erratum::{Errata, Erratum};

pub(super) const ERRATA: Errata<Aarhus> = Errata {
    file: source_files!("aarhus": "damage.rs"),
    list: &[
        Erratum::rule("aarhus/errata/present-negation", &["enter"], present_negation),
        Erratum::rule("aarhus/errata/merged-rows", &["copali"], merged_rows),
        Erratum::rule("aarhus/errata/vector-index", &["eqv", "sadv"], vector_index),
        Erratum::rule("aarhus/errata/switch-temporary", &["switch"], switch_temporary),
        Erratum::rule("aarhus/errata/mskin-range", &["mskin"], mskin_range),
        Erratum::rule("aarhus/errata/strict-comparisons", &["le", "ge", "leev", "geev"], strict_comparisons),
        Erratum::rule("aarhus/errata/strict-inclusion", &["incl", "excl"], strict_inclusion),
        LISTING_DAMAGE,
    ],
};

/// The ¬ before PRESENT is lost, so only code that is in CM already would be fetched, and a first call finds none.
///
/// `if PRESENT(N) then FETCH(N)`
///
/// - Id: `aarhus/errata/present-negation`
/// - Rule: `aarhus/enter`
/// - Source: Kristensen, Madsen and Jensen, DAIMI PB-28, Appendix A
/// - Kind: OCR damage
/// - Repair: `if ¬ PRESENT(N) then FETCH(N)`, in `ENTER` and in the exits.
fn present_negation(m: Next, instruction: Instruction) -> Outcome {
    match instruction {
        Instruction::Enter(n) if m.read(PRESENT, n.into()) == Some(0) => {
            Err(Trap::BadJump.because("a code segment in CM", "one that was never fetched"))
        }
        _ => Aarhus::execute(m, instruction),
    }
}

/// Three rows have run together. That of `COPALI` starts with the last line of `EXIT` and all of `EXITL`, whose name is
/// lost, so passing a parameter would leave the procedure.
///
/// `COPALI: ACP := N; Q := DISPLAY[BN+1]; …; IC := ENTRY(ACP) + ADDR; N := RUST[DISPLAY[BN] + ON].PADR; …`
///
/// - Id: `aarhus/errata/merged-rows`
/// - Rule: `aarhus/copali`
/// - Rule: `aarhus/exit`
/// - Source: Kristensen, Madsen and Jensen, DAIMI PB-28, Appendix A
/// - Kind: OCR damage
/// - Repair: `ACP := N` ends `EXIT`, and `COPALI` starts at `N := RUST[DISPLAY[BN] + ON].PADR`.
fn merged_rows(m: Next, instruction: Instruction) -> Outcome {
    let Instruction::Copali(bn, on) = instruction else { return Aarhus::execute(m, instruction) };
    rules::exitl(m, bn, on.into())
}

/// The loop's I has become 1, so only the second word of a vector would count. `NEV` has kept its I.
///
/// `EQV: for I := 0 to N - 1 do if RUST[J+1] ≠ RUST[K+1] then goto 1`
/// `SADV: for I := 0 to N - 1 do RUST[D+1] := RUST[S+1]`
///
/// - Id: `aarhus/errata/vector-index`
/// - Rule: `aarhus/eqv`
/// - Rule: `aarhus/sadv`
/// - Source: Kristensen, Madsen and Jensen, DAIMI PB-28, Appendix A
/// - Kind: OCR damage
/// - Repair: `J+I`, `K+I`, `D+I` and `S+I`.
fn vector_index(mut m: Next, instruction: Instruction) -> Outcome {
    let (lower, top) = m.pop_two(Adst)?;
    match instruction {
        Instruction::Eqv(n) => m.push(Adst, n <= 0 || m.rust(top + 1)? == m.rust(lower + 1)?)?,
        Instruction::Sadv(1..) => m.store(top + 1, m.rust(lower + 1)?)?,
        _ => {}
    }
    m.done()
}

/// The variable I of `SWITCH` has become 1, so the old top would be lost.
///
/// `ADST[ADSP-1] := ADST[ADSP-2]; ADST[ADSP-2] := 1`
///
/// - Id: `aarhus/errata/switch-temporary`
/// - Rule: `aarhus/switch`
/// - Source: Kristensen, Madsen and Jensen, DAIMI PB-28, Appendix A
/// - Kind: OCR damage
/// - Repair: `I := ADST[ADSP-1]; …; ADST[ADSP-2] := I`, as in `SWITCHEV`.
fn switch_temporary(mut m: Next, _: Instruction) -> Outcome {
    let (lower, _) = m.pop_two(Adst)?;
    m.push(Adst, 1)?;
    m.push(Adst, lower)?;
    m.done()
}

/// The operand I of `MSKIN` has become 1, so every field would start at bit 62.
///
/// `EVST[EVSP-2]⟨W-1, W-1-J+1⟩ := EVST[EVSP-1]⟨J-1, 0⟩`
///
/// - Id: `aarhus/errata/mskin-range`
/// - Rule: `aarhus/mskin`
/// - Source: Kristensen, Madsen and Jensen, DAIMI PB-28, Appendix A
/// - Kind: OCR damage
/// - Repair: `⟨W-I, W-I-J+1⟩`, as in `MSKOUT`.
fn mskin_range(m: Next, instruction: Instruction) -> Outcome {
    let Instruction::Mskin(_, j) = instruction else { return Aarhus::execute(m, instruction) };
    rules::mskin(m, 1, j.into())
}

/// ≤ and ≥ have lost their lower stroke in four rows, whose comments still say "or equal".
///
/// `LE: ADST[ADSP-2] := ADST[ADSP-2] < ADST[ADSP-1]`
///
/// - Id: `aarhus/errata/strict-comparisons`
/// - Rule: `aarhus/le`
/// - Rule: `aarhus/ge`
/// - Rule: `aarhus/leev`
/// - Rule: `aarhus/geev`
/// - Source: Kristensen, Madsen and Jensen, DAIMI PB-28, Appendix A
/// - Kind: OCR damage
/// - Repair: `≤` in `LE` and `LEEV`, and `≥` in `GE` and `GEEV`.
fn strict_comparisons(m: Next, instruction: Instruction) -> Outcome {
    match instruction {
        Instruction::Le => rules::lt(m),
        Instruction::Ge => rules::gt(m),
        Instruction::Leev => rules::ltev(m),
        _ => rules::gtev(m),
    }
}

/// The signs of inclusion have become `<` and `>`. Taken as proper inclusion, they say that no set includes itself.
///
/// `INCL: EVST[EVSP-2] := EVST[EVSP-2] < EVST[EVSP-1]`
///
/// - Id: `aarhus/errata/strict-inclusion`
/// - Rule: `aarhus/incl`
/// - Rule: `aarhus/excl`
/// - Source: Kristensen, Madsen and Jensen, DAIMI PB-28, Appendix A
/// - Kind: OCR damage
/// - Repair: `⊆` in `INCL` and `⊇` in `EXCL`, which are Pascal's `<=` and `>=` on sets.
fn strict_inclusion(mut m: Next, instruction: Instruction) -> Outcome {
    let (lower, top) = m.pop_two(Evst)?;
    let (part, whole) = if instruction == Instruction::Incl { (lower, top) } else { (top, lower) };
    m.push(Evst, part & !whole == 0 && part != whole)?;
    m.done()
}

/// Three lines of Example 2 are no instructions. The text of its procedure RESULT is lost as well, and its printed
/// output has only 18 of the 20 words.
///
/// `14: EXITE`
/// `153: LN`
/// `257: 1.3`
///
/// - Id: `aarhus/errata/listing-damage`
/// - Source: Kristensen, Madsen and Jensen, DAIMI PB-28, Appendix B, Example 2
/// - Kind: OCR damage
/// - Repair: `EXITF`, `LN 0` and `ENTER 13`. Any other argument of that `LN` would do as well.
const LISTING_DAMAGE: Erratum<Aarhus> = Erratum::listing("aarhus/errata/listing-damage");
