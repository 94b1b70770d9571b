//! What the names in scope stand for.

use std::collections::HashMap;

use stackspec_spec::pascal::syntax::{ExpressionKind, ProcedureId, Side, TypeId, VariableId};

use super::standard::{self, Function, Procedure};
use super::{Parsed, Parser};
use crate::lexer::Token;

#[derive(Clone, Debug)]
pub(super) enum Meaning {
    Constant(ExpressionKind, TypeId),
    Type(TypeId),
    /// A variable, or a parameter of any kind.
    Variable(VariableId),
    /// A field of the record that a `with` statement has opened under this alias.
    Field {
        alias: VariableId,
        field: usize,
    },
    /// A bound identifier of a conformant array.
    Bound {
        array: VariableId,
        dimension: usize,
        side: Side,
    },
    Procedure(ProcedureId),
    StandardFunction(Function),
    StandardProcedure(Procedure),
}

/// What one scope declares.
pub(super) struct Scope(Vec<(String, Meaning)>);

/// The declarations of all open scopes.
#[derive(Default)]
pub(super) struct Names {
    /// For each name in lower case, its declarations and the depths of their scopes, the innermost last.
    declarations: HashMap<String, Vec<(usize, Meaning)>>,
    /// The names that each scope declares. The standard names lie outside all of these.
    scopes: Vec<Vec<String>>,
}

impl Names {
    pub fn open(&mut self) {
        self.scopes.push(Vec::new());
    }

    /// Closes the innermost scope, and gives what it declared.
    pub fn close(&mut self) -> Scope {
        let names = self.scopes.pop().unwrap_or_default();
        let forget = |name: String| self.declarations.get_mut(&name)?.pop().map(|(_, meaning)| (name, meaning));
        Scope(names.into_iter().filter_map(forget).collect())
    }

    pub fn reopen(&mut self, scope: Scope) {
        self.open();
        scope.0.into_iter().for_each(|(name, meaning)| self.insert(name, meaning));
    }

    pub fn insert(&mut self, name: String, meaning: Meaning) {
        if let Some(scope) = self.scopes.last_mut() {
            scope.push(name.clone());
        }
        self.declarations.entry(name).or_default().push((self.scopes.len(), meaning));
    }

    pub fn declare(&mut self, name: &Token, meaning: Meaning) -> Parsed<()> {
        if self.in_this_scope(name).is_some() {
            return Err(name.error(format!("`{}` is already declared in this block", name.text)));
        }
        self.insert(name.text.to_lowercase(), meaning);
        Ok(())
    }

    pub fn in_this_scope(&self, name: &Token) -> Option<&Meaning> {
        let (depth, meaning) = self.declarations.get(&name.text.to_lowercase())?.last()?;
        (*depth == self.scopes.len()).then_some(meaning)
    }
}

impl Parser<'_> {
    /// What a name stands for here, if anything.
    pub(super) fn find(&self, name: &Token) -> Option<Meaning> {
        let name = name.text.to_lowercase();
        let field = self.withs.iter().rev().find_map(|&alias| {
            self.facts[self.program[alias].ty.0].fields.get(&name).map(|&field| Meaning::Field { alias, field })
        });
        field.or_else(|| Some(self.names.declarations.get(&name)?.last()?.1.clone()))
    }

    pub(super) fn resolve(&self, name: &Token) -> Parsed<Meaning> {
        self.find(name).ok_or_else(|| {
            let known = self.names.declarations.iter().filter(|(_, meanings)| !meanings.is_empty());
            standard::refusal(name).unwrap_or_else(|| {
                let error = name.error(format!("`{:.60}` is not declared", name.text));
                error.suggesting(&name.text, known.map(|(name, _)| name.as_str()))
            })
        })
    }
}
