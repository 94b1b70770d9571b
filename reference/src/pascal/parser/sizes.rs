//! How large types and frames may be. Within these limits no scheme's arithmetic on sizes and addresses overflows.

use stackspec_spec::Position;
use stackspec_spec::pascal::syntax::{Type, TypeId};
use stackspec_spec::pascal::{MAX_CELLS, MAX_SUBTRAHEND};

use super::{Parsed, Parser};
use crate::Diagnostic;
use crate::pascal::Feature;

/// The most dimensions of an array with run-time bounds. Each call that passes one spells out all of them.
const MAX_DESCRIBED: usize = 100;

/// The room that a type takes on the P-machine, which is never less than on the Aarhus machine.
#[derive(Clone, Copy)]
pub(super) struct Size {
    cells: i64,
    /// How far, in cells, its components lie from where those with index 0 would.
    reach: i64,
}

impl Size {
    fn flat(cells: i64) -> Size {
        Size { cells, reach: 0 }
    }

    fn followed_by(self, next: Size) -> Size {
        Size { cells: self.cells + next.cells, reach: self.reach.max(next.reach) }
    }

    /// The size of an array of such components.
    fn indexed(self, low: i64, high: i64) -> Size {
        let times = |count: u64| i64::try_from(count).unwrap_or(i64::MAX).saturating_mul(self.cells);
        let (length, farthest) = (high.abs_diff(low).saturating_add(1), low.unsigned_abs().max(high.unsigned_abs()));
        Size { cells: times(length), reach: times(farthest).saturating_add(self.reach) }
    }
}

pub(super) fn within_store(cells: i64, subject: &str, at: Position) -> Parsed<()> {
    let refusal = || Diagnostic::new(at, format!("{subject} larger than the limit of {MAX_CELLS} cells"));
    if cells > MAX_CELLS { Err(refusal()) } else { Ok(()) }
}

impl Parser<'_> {
    /// The size of a new type, unless it exceeds a limit.
    pub(super) fn measure(&self, ty: &Type, at: Position) -> Parsed<Size> {
        let refuse = |message: &str| Err(Diagnostic::new(at, message));
        let of = |ty: TypeId| self.facts[ty.0].size;
        let size = match ty {
            Type::Array { index, element } => match self.program.range(*index) {
                Some((low, high)) => of(*element).indexed(low, high),
                None => return refuse("an index must be a subrange, an enumeration, `char` or `boolean`"),
            },
            Type::Record(fields) if fields.is_empty() => Size::flat(1),
            Type::Record(fields) => fields.iter().map(|field| of(field.ty)).fold(Size::flat(0), Size::followed_by),
            Type::DescriptorArray { indices, .. } if indices.len() > MAX_DESCRIBED => {
                return refuse(&format!("this array exceeds the limit of {MAX_DESCRIBED} dimensions"));
            }
            Type::DescriptorArray { indices, .. } => Size::flat(3 * indices.len() as i64 + 2),
            Type::Routine(_) => Size::flat(2),
            Type::Integer | Type::Real | Type::Boolean | Type::Char { .. } | Type::Nil => Size::flat(1),
            Type::Enumeration(_) | Type::Subrange { .. } | Type::Pointer(_) | Type::Set(_) => Size::flat(1),
        };
        within_store(size.cells, "this type is", at)?;
        // The code for a machine with a heap loads sizes as integers.
        if size.cells > self.profile.maxint() && self.profile.has(Feature::Pointers) {
            return refuse("this type has more cells than an integer can count");
        }
        if size.reach > MAX_SUBTRAHEND {
            return refuse(&format!(
                "this array's components lie more than the limit of {MAX_SUBTRAHEND} cells from index 0"
            ));
        }
        Ok(size)
    }

    /// The room that a variable or parameter takes in its frame.
    pub(super) fn cells(&self, ty: TypeId, by_reference: bool) -> i64 {
        let described = matches!(self.program[ty], Type::DescriptorArray { .. });
        if by_reference && !described { 1 } else { self.facts[ty.0].size.cells }
    }
}
