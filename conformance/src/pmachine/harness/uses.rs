//! The cells that an instruction reads.

use stackspec_spec::State;
use stackspec_spec::pmachine::Instruction::{self, *};
use stackspec_spec::pmachine::{PMachine, Registers, STORE, Value};

/// The longest static chain that a home machine is asked to follow. Some do so by recursion.
const MAX_DEPTH: u16 = 1000;

/// The addresses of the cells that one step reads.
#[derive(Debug, Default)]
pub(super) struct Uses {
    /// The operands on the stack.
    pub operands: Vec<i64>,
    /// The cells that are found through MP, in the order in which they are read.
    pub framed: Vec<i64>,
    /// The cells that are found through any other address.
    pub addressed: Vec<i64>,
    /// The cells that are copied as they are, each with its destination. A block is listed only here.
    pub moves: Vec<(i64, i64)>,
}

impl Uses {
    /// What the instruction reads in this state. A block is listed only if the step `completes`.
    ///
    /// # Errors
    /// What the step depends on, if its static chain is one that real machines do not check.
    pub fn of(instruction: Instruction, state: &State<PMachine>, completes: bool) -> Result<Uses, &'static str> {
        let Registers { sp, mp, .. } = state.registers;
        let cell = |address| state.bank(STORE).get(address);
        let number =
            |address| cell(address).and_then(Value::ordinal).filter(|n| i32::try_from(*n).is_ok()).unwrap_or(-1);
        let mut uses = Uses { operands: (sp + 1 - operands(instruction)..=sp).collect(), ..Uses::default() };
        let mut base = |depth: u16, start: i64| {
            if depth > MAX_DEPTH {
                return Err("a very long static chain");
            }
            (0..depth).try_fold(start, |frame, _| {
                uses.framed.push(frame + 1);
                match cell(frame + 1) {
                    Some(Value::Address(link)) => Ok(link.into()),
                    _ => Err("a static link that is no address"),
                }
            })
        };
        let block =
            |from: i64, to: i64, size: i64| (0..if completes { size } else { 0 }).map(move |i| (from + i, to + i));
        match instruction {
            Lda(p, _) | Mst(p) => drop(base(p, mp)?),
            Lod(_, p, q) => {
                let source = base(p, mp)? + i64::from(q);
                uses.framed.push(source);
                uses.moves.push((source, sp + 1));
            }
            Str(_, p, q) => uses.moves.push((sp, base(p, mp)? + i64::from(q))),
            Mstf(p, q) => {
                let link = base(p, mp)? + i64::from(q) + 1;
                uses.framed.push(link);
            }
            Cupi(p, q) => {
                let target = base(p, number(mp + 2))? + i64::from(q);
                uses.framed.extend([mp + 2, target]);
            }
            Retf | Retp => uses.framed.extend(mp + 2..=mp + 4),
            Ldo(_, q) => uses.load(q.into(), sp + 1),
            Ind(_) => uses.load(number(sp), sp),
            Ldd(q) => uses.addressed.push(number(sp - 2) + i64::from(q)),
            Sro(_, q) => uses.moves.push((sp, q.into())),
            Sto(_) => uses.moves.push((sp, number(sp - 1))),
            Dpl(_) => uses.moves.push((sp, sp + 1)),
            Sli(_) => uses.moves.push((sp, sp - 1)),
            Movs(q) => uses.moves.extend(block(number(sp), sp, q.into())),
            Movd(q) => {
                let descriptor = mp + i64::from(q);
                let subtrahend = cell(descriptor + 2).and_then(Value::ordinal).unwrap_or(0);
                uses.framed.extend(descriptor..descriptor + 3);
                uses.moves.extend(block(number(descriptor).saturating_add(subtrahend), sp + 1, number(descriptor + 1)));
            }
            _ => {}
        }
        Ok(uses)
    }

    fn load(&mut self, from: i64, to: i64) {
        self.addressed.push(from);
        self.moves.push((from, to));
    }
}

/// How many cells at the top of the stack the instruction looks at.
#[deny(clippy::wildcard_enum_match_arm, reason = "a new instruction must be listed")]
fn operands(instruction: Instruction) -> i64 {
    match instruction {
        Ldd(_) => 3,
        Add(_) | Sub(_) | Mul(_) | Div(_) | Mod(_) | And | Or | Sto(_) | Ixa(_) | New | OutFixed => 2,
        Equ(_) | Neq(_) | Les(_) | Leq(_) | Grt(_) | Geq(_) => 2,
        Neg(_) | Not | Ind(_) | Sro(..) | Str(..) | Fjp(_) | Ixj(_) | Inc(..) | Dec(..) | Chk(..) => 1,
        Dpl(_) | Sli(_) | Movs(_) | Conv(..) | Out(_) => 1,
        Ldc(_) | LdcLabel(_) | Ldo(..) | Lod(..) | Lda(..) | Movd(_) | Pop | In(_) | Get(_) | Ujp(_) | Stp => 0,
        Mst(_) | Mstf(..) | Smp(_) | Cup(..) | Cupi(..) | Ssp(_) | Sep(_) | Ent(..) | Retf | Retp => 0,
        _ => 0,
    }
}
