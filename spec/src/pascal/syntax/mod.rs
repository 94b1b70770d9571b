//! A Pascal program after checking: every name is resolved and every expression has its type.
//!
//! The tree knows no machine, so it holds no sizes and no addresses. It keeps the order of declarations and the shape of
//! expressions. Named constants are replaced by their values, and nothing else is folded. Types, variables and
//! procedures stand in three tables, which a [`Program`] indexes by id: `program[variable].ty`.

mod expressions;
mod statements;
mod types;

use std::ops::Index;

pub use expressions::{
    Argument, Call, Callee, Expression, ExpressionKind, Member, Operator, Place, Relation, Selector, Side, Unary,
};
pub use statements::{Arm, Direction, Output, Statement, StatementKind};
pub use types::{Dimension, Field, Formal, Signature, Type};

use crate::Position;

/// A checked program.
#[derive(Clone, Debug, PartialEq)]
pub struct Program {
    /// Every type. The first are those that [`TypeId`] has constants for. A type's components precede it, except
    /// for what a pointer points to.
    pub types: Vec<Type>,
    /// Every variable and parameter.
    pub variables: Vec<Variable>,
    /// The main program, then every procedure and function in the order of their first headings.
    pub procedures: Vec<Procedure>,
}

macro_rules! tables {
    ($($id:ident indexes $table:ident of $entry:ident,)+) => {$(
        #[doc = concat!("A place in [`Program::", stringify!($table), "`].")]
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
        pub struct $id(pub usize);

        impl Index<$id> for Program {
            type Output = $entry;

            fn index(&self, id: $id) -> &$entry {
                &self.$table[id.0]
            }
        }
    )+};
}

tables! {
    TypeId indexes types of Type,
    VariableId indexes variables of Variable,
    ProcedureId indexes procedures of Procedure,
}

impl ProcedureId {
    /// The main program.
    pub const MAIN: ProcedureId = ProcedureId(0);
}

/// A procedure, a function or the main program.
#[derive(Clone, Debug, PartialEq)]
pub struct Procedure {
    /// The name as declared. The main program's is empty if it has no heading.
    pub name: String,
    /// Where the heading is.
    pub position: Position,
    /// The nesting depth of the body: 1 for the main program, 2 for a procedure declared in it, and so on.
    pub depth: u16,
    /// The parameters, in order.
    pub parameters: Vec<VariableId>,
    /// A function's result type: an ordinal, real, pointer or set type.
    pub result: Option<TypeId>,
    /// The local variables in order, then the aliases of the body's `with` statements.
    pub locals: Vec<VariableId>,
    /// The procedures and functions declared in this one, in the order of their first headings.
    pub procedures: Vec<ProcedureId>,
    /// The statements between `begin` and `end`.
    pub body: Statement,
    /// Where the closing `end` is.
    pub end: Position,
}

/// A variable or a parameter.
#[derive(Clone, Debug, PartialEq)]
pub struct Variable {
    /// The name as declared.
    pub name: String,
    /// Where it is declared.
    pub position: Position,
    /// The procedure in whose frame it lives.
    pub owner: ProcedureId,
    /// Its type.
    pub ty: TypeId,
    /// How it comes by its storage.
    pub kind: VariableKind,
}

/// How a variable comes by its storage.
#[derive(Clone, Debug, PartialEq)]
pub enum VariableKind {
    /// A local variable or a value parameter. A procedure parameter is one too, of a [`Type::Routine`].
    Value,
    /// A `var` parameter, or the alias of a `with` statement: it stands for another variable.
    Reference,
    /// A local [`Type::DescriptorArray`], with the lower and upper bound of each dimension. These are evaluated on
    /// entry, in the order of declaration, and can reach no array that is declared later.
    Dynamic(Vec<(Expression, Expression)>),
}
