//! `ct`: commands.

use super::blocks::reach;
use super::{Code, Translation, all, et, et_condition};
use crate::mpp::Instruction::*;
use crate::mpp::Operand::{Cell, Value};
use crate::mpp::Term::R;
use crate::pspp::{Command, Condition, Entry, Expression, Name, Table};
use crate::{Label, Position};

/// Picks the row for a command.
pub(super) fn ct(command: &Command, st: &Table, l: u32) -> Translation {
    match command {
        Command::Assign(i, e) => ct_assign(i, e, st, l),
        Command::Call(i, values, variables) => ct_call(i, values, variables, st, l),
        Command::Sequence(commands) => ct_sequence(commands, st, l),
        Command::If { at, number, condition, then, otherwise } => match otherwise {
            Some(otherwise) => ct_if_else(*at, *number, condition, then, otherwise, st, l),
            None => ct_if(*at, *number, condition, then, st, l),
        },
        Command::While { at, number, condition, body } => ct_while(*at, *number, condition, body, st, l),
    }
}

/// Pops the value into the variable's cell, or into the cell that a var parameter points at. Where l > dl,
/// `deref(l - dl - 1)` follows `et(E)`, and R stands for FP.
///
/// `ct(I := E) = et(E); POP <FP+o>                   if st(I) = (var, l, o)`
/// `ct(I := E) = et(E); LOAD R, <FP+o>; POP <R>      if st(I) = (vpar, l, o)`
///
/// - Id: `pspp/ct-assign`
/// - Form: `I := E`
/// - Source: *MPP - eine Stackmaschine für PSPP*, ct of an assignment
pub(super) fn ct_assign(i: &Name, e: &Expression, st: &Table, l: u32) -> Translation {
    let code = Code::of("pspp/ct-assign", i.at).then(et(e, st, l)?);
    match st.get(i)? {
        Entry::Var { dl, o } => {
            let (links, cell) = reach(l, dl, o, i.at);
            Some(code.then(links).emit(Pop(cell)))
        }
        Entry::Vpar { dl, o } => {
            let (links, cell) = reach(l, dl, o, i.at);
            Some(code.then(links).emit(LoadR(Cell(cell))).emit(Pop(R(0))))
        }
        Entry::Const { .. } | Entry::Proc { .. } => None,
    }
}

/// Pushes the values, the addresses of the variables and the static link, which is the frame of the block that
/// declares the procedure, and calls.
///
/// `ct(I(E1, ..., Ep; V1, ..., Vq)) = et(E1); ...; et(Ep); the address of V1; ...; the address of Vq`
/// `if l = dl then PUSH FP else deref(l - dl - 1); PUSH R`
/// `CALL ca`
///
/// - Id: `pspp/ct-call`
/// - Form: `I(E1, ..., Ep; V1, ..., Vq)`
/// - Condition: st(I) = (proc, ca, dl), and I has p value parameters and q var parameters
/// - Source: *MPP - eine Stackmaschine für PSPP*, ct of a call
/// - Erratum: `pspp/errata/call-arity`
/// - Erratum: `pspp/errata/example-comma`
/// - Erratum: `mpp/errata/listing-static-link`
pub(super) fn ct_call(i: &Name, values: &[Expression], variables: &[Name], st: &Table, l: u32) -> Translation {
    let Entry::Proc { ca, dl } = st.get(i)? else { return None };
    let values = all(values.iter().map(|e| et(e, st, l)))?;
    let addresses = all(variables.iter().map(|v| ct_pass_var(v, st, l).or_else(|| ct_pass_vpar(v, st, l))))?;
    let (links, frame) = reach(l, dl, 0, i.at);
    Some(
        Code::of("pspp/ct-call", i.at).then(values).then(addresses).then(links).emit(Push(Value(frame))).emit(Call(ca)),
    )
}

/// Passes a variable to a var parameter, by pushing its address.
///
/// `if l = dl then PUSH FP+o else deref(l - dl - 1); PUSH R+o`
///
/// - Id: `pspp/ct-pass-var`
/// - Form: `I(...; ..., V, ...)`
/// - Condition: st(V) = (var, dl, o)
/// - Source: *MPP - eine Stackmaschine für PSPP*, ct of a call
/// - Erratum: `mpp/errata/listing-var-argument`
pub(super) fn ct_pass_var(v: &Name, st: &Table, l: u32) -> Translation {
    let Entry::Var { dl, o } = st.get(v)? else { return None };
    let (links, cell) = reach(l, dl, o, v.at);
    Some(Code::of("pspp/ct-pass-var", v.at).then(links).emit(Push(Value(cell))))
}

/// Passes a var parameter on. Its cell already holds the address, so the cell's content is pushed.
///
/// `if l = dl then PUSH <FP+o> else deref(l - dl - 1); PUSH <R+o>`
///
/// - Id: `pspp/ct-pass-vpar`
/// - Form: `I(...; ..., V, ...)`
/// - Condition: st(V) = (vpar, dl, o)
/// - Source: *MPP - eine Stackmaschine für PSPP*, the remark under ct of a call, and the example's line 20
/// - Standing: extension
/// - Erratum: `pspp/errata/forwarded-var-parameter`
pub(super) fn ct_pass_vpar(v: &Name, st: &Table, l: u32) -> Translation {
    let Entry::Vpar { dl, o } = st.get(v)? else { return None };
    let (links, cell) = reach(l, dl, o, v.at);
    Some(Code::of("pspp/ct-pass-vpar", v.at).then(links).emit(Push(Cell(cell))))
}

/// One command after the other.
///
/// `ct(Γ1; ...; Γn) = ct(Γ1); ...; ct(Γn)`
///
/// - Id: `pspp/ct-sequence`
/// - Form: `Γ1; ...; Γn`
/// - Source: *MPP - eine Stackmaschine für PSPP*, the example's lines 29 to 38
/// - Standing: inherited
pub(super) fn ct_sequence(commands: &[Command], st: &Table, l: u32) -> Translation {
    all(commands.iter().map(|command| ct(command, st, l)))
}

/// Jumps over the command if the condition is false.
///
/// `ct(if BE then Γ) = et(BE); JPFALSE a; ct(Γ); a:`
///
/// - Id: `pspp/ct-if`
/// - Form: `if BE then Γ`
/// - Source: *MPP - eine Stackmaschine für PSPP*, the example's lines 7 to 22
/// - Standing: inherited
pub(super) fn ct_if(at: Position, number: u32, be: &Condition, then: &Command, st: &Table, l: u32) -> Translation {
    let end = Label { stem: "fi", number };
    let test = Code::of("pspp/ct-if", at).then(et_condition(be, st, l)?).emit(JpFalse(end));
    Some(test.then(ct(then, st, l)?).label(end))
}

/// Runs one of two commands.
///
/// `ct(if BE then Γ1 else Γ2) = et(BE); JPFALSE a1; ct(Γ1); JMP a2; a1: ct(Γ2); a2:`
///
/// - Id: `pspp/ct-if-else`
/// - Form: `if BE then Γ1 else Γ2`
/// - Source: *PSPP: Programmiersprache mit parametrisierten Prozeduren*, which gives the syntax and no row
/// - Standing: guess
pub(super) fn ct_if_else(
    at: Position,
    number: u32,
    be: &Condition,
    then: &Command,
    otherwise: &Command,
    st: &Table,
    l: u32,
) -> Translation {
    let (second, end) = (Label { stem: "else", number }, Label { stem: "fi", number });
    let test = Code::of("pspp/ct-if-else", at).then(et_condition(be, st, l)?).emit(JpFalse(second));
    Some(test.then(ct(then, st, l)?).emit(Jmp(end)).label(second).then(ct(otherwise, st, l)?).label(end))
}

/// Tests the condition before each round.
///
/// `ct(while BE do Γ) = a1: et(BE); JPFALSE a2; ct(Γ); JMP a1; a2:`
///
/// - Id: `pspp/ct-while`
/// - Form: `while BE do Γ`
/// - Source: *PSPP: Programmiersprache mit parametrisierten Prozeduren*, which gives the syntax and no row
/// - Standing: guess
pub(super) fn ct_while(at: Position, number: u32, be: &Condition, body: &Command, st: &Table, l: u32) -> Translation {
    let (top, end) = (Label { stem: "while", number }, Label { stem: "od", number });
    let test = Code::of("pspp/ct-while", at).label(top).then(et_condition(be, st, l)?).emit(JpFalse(end));
    Some(test.then(ct(body, st, l)?).emit(Jmp(top)).label(end))
}
