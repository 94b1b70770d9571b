//! Programs, blocks, procedures, and the chain of static links.

use super::{Code, Translation, all, ct};
use crate::Position;
use crate::mpp::Instruction::*;
use crate::mpp::Operand::{Cell, Value};
use crate::mpp::Term::{self, Fp, R};
use crate::pspp::{Block, Procedure, Program, Table};

/// A program calls its main block as a procedure without parameters, and then stops. The in/out variables are the
/// local variables of level 0. There is no code if an identifier is undeclared or of the wrong kind.
///
/// `trans(in/out I1, ..., In; B.) = PUSH FP; CALL a; JMP 0; bt(B, st_I/O, a, 1, 0)`
///
/// - Id: `pspp/trans`
/// - Form: `in/out I1, ..., In; B.`
/// - Source: *MPP - eine Stackmaschine für PSPP*, the function trans
pub fn trans(program: &Program) -> Translation {
    let main = bt(&program.block, &Table::in_out(&program.in_out), 1, 0)?;
    Some(
        Code::of("pspp/trans", program.at)
            .emit(Push(Value(Fp(0))))
            .emit(Call(program.block.label()))
            .emit(Stop)
            .then(main),
    )
}

/// A block with r parameters: its procedures, the entry code, which saves the dynamic link and makes room for the
/// variables, the command, and the exit code, which also drops the static link and the parameters.
///
/// `bt(Δ Γ, st, a, l, r) = dt(Δ, up(Δ, st, l), l)`
/// `a: PUSH FP; LOAD FP, SP; SUB SP, size(Δ)`
/// `ct(Γ, up(Δ, st, l), l)`
/// `LOAD SP, FP; POP FP; RET r + 1`
///
/// - Id: `pspp/bt`
/// - Form: `Δ Γ`
/// - Source: *MPP - eine Stackmaschine für PSPP*, the function bt
pub(super) fn bt(block: &Block, st: &Table, l: u32, r: u32) -> Translation {
    let st = st.up(block, l);
    let size = block.variables.len() as u32;
    let entry = Code::of("pspp/bt", block.begin).emit_all([Push(Value(Fp(0))), LoadFpSp, SubSp(size)]);
    let exit = Code::of("pspp/bt", block.end).emit_all([LoadSpFp, PopFp, Ret(r + 1)]);
    Some(dt(&block.procedures, &st, l)?.label(block.label()).then(entry).then(ct(&block.body, &st, l)?).then(exit))
}

/// Each procedure's block, one level deeper. The parameters lie above the static link, the last one lowest.
///
/// `dt(proc I(I1, ..., Ip; var J1, ..., Jq); B; ..., st, l) = bt(B, st', a, l + 1, p + q) ...`
/// `st' = st[I1/(var, l+1, p+q+2), ..., Ip/(var, l+1, q+3), J1/(vpar, l+1, q+2), ..., Jq/(vpar, l+1, 3)]`
///
/// - Id: `pspp/dt`
/// - Form: `proc I(I1, ..., Ip; var J1, ..., Jq); B;`
/// - Condition: the parameters and the identifiers that B declares all differ
/// - Source: *MPP - eine Stackmaschine für PSPP*, the function dt
pub(super) fn dt(procedures: &[Procedure], st: &Table, l: u32) -> Translation {
    all(procedures.iter().map(|procedure| {
        let (p, q) = (procedure.values.len() as u32, procedure.variables.len() as u32);
        bt(&procedure.block, &st.with_parameters(procedure, l + 1), l + 1, p + q)
    }))
}

/// Points R at the frame that lies k + 1 static links away. The first link is found through FP.
///
/// `deref(k) = LOAD R, <FP+2>; k times LOAD R, <R+2>`
///
/// - Id: `pspp/deref`
/// - Source: *MPP - eine Stackmaschine für PSPP*, the function deref
/// - Erratum: `pspp/errata/deref-count`
pub(super) fn deref(k: u32, at: Position) -> Code {
    Code::of("pspp/deref", at).emit(LoadR(Cell(Fp(2)))).emit_all((0..k).map(|_| LoadR(Cell(R(2)))))
}

/// The case distinction that every use of an identifier makes. Gives the code that reaches the frame of level `dl`, and
/// the address of its cell `o` after that code.
///
/// `if l = dl then FP+o else deref(l - dl - 1), R+o`
pub(super) fn reach(l: u32, dl: u32, o: i32, at: Position) -> (Code, Term) {
    if l == dl { (Code::empty(), Fp(o)) } else { (deref(l - dl - 1, at), R(o)) }
}
