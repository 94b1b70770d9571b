//! The rules of scope and type. Names are declared before they are used, so the parser applies them as it goes.

use std::collections::HashMap;
use std::fmt;

use stackspec_spec::block::syntax::{Expression, RoutineId, Scope, ScopeId, Shape};
use stackspec_spec::csc488::{LEVELS, Program};

use crate::Diagnostic;
use crate::lexer::Token;

pub(super) type Checked<T> = Result<T, Diagnostic>;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Type {
    Integer,
    Boolean,
}

impl fmt::Display for Type {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Type::Integer => "an integer",
            Type::Boolean => "a boolean",
        })
    }
}

/// An expression and its type.
pub(super) struct Typed(pub Expression, pub Type);

impl Typed {
    /// The expression, if it has the type that its `role` asks for.
    pub fn of_type(self, wanted: Type, role: impl fmt::Display) -> Checked<Expression> {
        let Typed(expression, found) = self;
        if found != wanted {
            return Err(Diagnostic::new(expression.node.at, format!("{role} must be {wanted}, but this is {found}")));
        }
        Ok(expression)
    }
}

/// What a name stands for.
#[derive(Clone, Copy)]
pub(super) enum Meaning {
    Variable { scope: ScopeId, index: usize, shape: Shape, holds: Type },
    Routine(RoutineId),
}

/// What a call needs to know of a routine.
#[derive(Clone, Default)]
pub(super) struct Signature {
    pub parameters: Vec<Type>,
    pub result: Option<Type>,
}

struct Declaration {
    scope: ScopeId,
    line: u32,
    meaning: Meaning,
}

/// A scope whose closing brace is still to come.
struct Open {
    id: ScopeId,
    names: Vec<String>,
    /// The number of routines around it.
    level: i16,
    /// The words of its routine's variables, its own included.
    words: i64,
}

#[derive(Default)]
pub(super) struct Checker {
    pub scopes: Vec<Scope>,
    pub signatures: Vec<Signature>,
    open: Vec<Open>,
    /// For each name, its declarations in the open scopes, the innermost last.
    visible: HashMap<String, Vec<Declaration>>,
}

impl Checker {
    /// Opens the main program's scope, a routine's, or a minor one.
    pub fn open_scope(&mut self, minor: bool) {
        let outer = self.open.last();
        let (level, words) = match outer {
            None => (0, 0),
            Some(outer) if minor => (outer.level, outer.words),
            Some(outer) => (outer.level + 1, 0),
        };
        self.scopes.push(Scope { outer: outer.map(|outer| outer.id), minor, variables: Vec::new() });
        self.open.push(Open { id: ScopeId(self.scopes.len() - 1), names: Vec::new(), level, words });
    }

    pub fn close_scope(&mut self) -> ScopeId {
        let closed = self.open.pop().expect("a scope is open");
        for name in &closed.names {
            self.visible.get_mut(name).and_then(Vec::pop);
        }
        closed.id
    }

    pub fn declare_variable(&mut self, name: &Token, shape: Shape, holds: Type) -> Checked<()> {
        let open = self.innermost();
        open.words += shape.size();
        if open.words > Program::MAX_LENGTH {
            let (words, most) = (open.words, Program::MAX_LENGTH);
            return Err(name.error(format!("the variables do not fit the memory: {words} words, of at most {most}")));
        }
        let scope = open.id;
        let variables = &mut self.scopes[scope.0].variables;
        variables.push(shape);
        let index = variables.len() - 1;
        self.declare(name, Meaning::Variable { scope, index, shape, holds })
    }

    /// Declares a routine, whose signature is still empty.
    pub fn declare_routine(&mut self, name: &Token) -> Checked<RoutineId> {
        let deepest = LEVELS - 1;
        if self.innermost().level == deepest {
            return Err(name.error(format!("routines nest at most {deepest} deep, which is what the display holds")));
        }
        let id = RoutineId(self.signatures.len());
        self.signatures.push(Signature::default());
        self.declare(name, Meaning::Routine(id)).and(Ok(id))
    }

    pub fn look_up(&self, name: &Token) -> Checked<Meaning> {
        let declaration = self.visible.get(&*name.text).and_then(|declarations| declarations.last());
        declaration.map(|declaration| declaration.meaning).ok_or_else(|| {
            let known = self.open.iter().flat_map(|open| &open.names).map(String::as_str);
            name.error(format!("`{:.60}` is not declared", name.text)).suggesting(&name.text, known)
        })
    }

    fn declare(&mut self, name: &Token, meaning: Meaning) -> Checked<()> {
        let open = self.innermost();
        open.names.push(name.text.to_string());
        let scope = open.id;
        let declarations = self.visible.entry(name.text.to_string()).or_default();
        if let Some(Declaration { line, .. }) = declarations.last().filter(|earlier| earlier.scope == scope) {
            return Err(name.error(format!("`{:.60}` is already declared in this scope, on line {line}", name.text)));
        }
        declarations.push(Declaration { scope, line: name.position.line, meaning });
        Ok(())
    }

    fn innermost(&mut self) -> &mut Open {
        self.open.last_mut().expect("a scope is open")
    }
}
