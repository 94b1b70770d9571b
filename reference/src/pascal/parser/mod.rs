//! Reads Pascal into its typed tree. Every name is declared before its use, so one pass parses, resolves and checks.

mod calls;
mod compatibility;
mod constants;
mod declarations;
mod expressions;
mod headings;
mod names;
mod places;
mod sizes;
mod standard;
mod statements;
mod types;

use std::collections::{HashMap, HashSet};

use names::Names;
use sizes::Size;
use stackspec_spec::Position;
use stackspec_spec::pascal::syntax::{
    Callee, Procedure, ProcedureId, Program, Statement, StatementKind, Type, TypeId, Variable, VariableId, VariableKind,
};

use super::Profile;
use crate::Diagnostic;
use crate::lexer::{Kind, Lexer, Lexicon, Quoting, Token};
use crate::tokens::{Descent, Tokens};

type Parsed<T> = Result<T, Diagnostic>;

const LEXICON: Lexicon = Lexicon {
    comments: &[("{", "}"), ("(*", "*)"), ("//", "\n")],
    symbols: &[
        ":=", "<=", ">=", "<>", "..", "+", "-", "*", "/", "=", "<", ">", "(", ")", "[", "]", ".", ",", ":", ";", "^",
    ],
    word_extras: "_",
    quotes: "'",
    quoting: Quoting::Doubled,
    reals: true,
    any_case: true,
};

const RESERVED: [&str; 35] = [
    "and",
    "array",
    "begin",
    "case",
    "const",
    "div",
    "do",
    "downto",
    "else",
    "end",
    "file",
    "for",
    "function",
    "goto",
    "if",
    "in",
    "label",
    "mod",
    "nil",
    "not",
    "of",
    "or",
    "packed",
    "procedure",
    "program",
    "record",
    "repeat",
    "set",
    "then",
    "to",
    "type",
    "until",
    "var",
    "while",
    "with",
];

/// The checked program in `source`, in the Pascal of `profile`.
pub(crate) fn parse(source: &str, profile: &Profile) -> Parsed<Program> {
    let mut parser = Parser {
        tokens: Tokens::of(Lexer::new(source, 1, &LEXICON), "the end of the program", ends_program)?,
        profile,
        program: Program { types: Vec::new(), variables: Vec::new(), procedures: Vec::new() },
        facts: Vec::new(),
        names: Names::default(),
        open: Vec::new(),
        frames: Vec::new(),
        pointers: None,
        strings: HashMap::new(),
        copied_characters: 0,
        passable: HashSet::new(),
        withs: Vec::new(),
        controls: HashSet::new(),
    };
    parser.declare_standard_names()?;
    parser.whole_program()?;
    Ok(parser.program)
}

/// Whether the tokens end in `end.`
fn ends_program(tokens: &[Token]) -> bool {
    let [.., end, stop] = tokens else { return false };
    stop.kind == Kind::Symbol && stop.text == "." && end.kind == Kind::Word && end.text.eq_ignore_ascii_case("end")
}

struct Parser<'a> {
    tokens: Tokens<'a>,
    profile: &'a Profile,
    program: Program,
    /// One entry for each type.
    facts: Vec<Facts>,
    names: Names,
    /// The procedures whose blocks are being read, the innermost last.
    open: Vec<ProcedureId>,
    /// For each procedure, the cells that its variables take so far.
    frames: Vec<i64>,
    /// In a `type` part, the pointer types and the names of their targets, which may be declared later.
    pointers: Option<Vec<(TypeId, Token<'a>)>>,
    /// The type of the string constants of each length.
    strings: HashMap<usize, TypeId>,
    /// The characters in the uses of named strings so far.
    copied_characters: usize,
    /// The procedures that have been found to suit a type of parameter. A long heading may be passed often.
    passable: HashSet<(Callee, TypeId)>,
    /// The aliases of the `with` statements that are being read, the innermost last.
    withs: Vec<VariableId>,
    /// The control variables of the `for` statements that are being read.
    controls: HashSet<VariableId>,
}

/// What the checker keeps about a type, besides what the tree says.
struct Facts {
    /// The first name that it was given.
    name: Option<String>,
    /// The number of each field of a record, by its name in lower case.
    fields: HashMap<String, usize>,
    size: Size,
}

impl<'a> Descent<'a> for Parser<'a> {
    fn tokens(&mut self) -> &mut Tokens<'a> {
        &mut self.tokens
    }
}

impl<'a> Parser<'a> {
    fn whole_program(&mut self) -> Parsed<()> {
        let (mut name, position) = (String::new(), self.here());
        if self.tokens.eat("program") {
            name = self.identifier()?.text.into_owned();
            if self.tokens.eat("(") {
                let files = self.list(Self::identifier)?;
                let standard =
                    |file: &&Token| ["input", "output"].iter().any(|name| file.text.eq_ignore_ascii_case(name));
                if let Some(file) = files.iter().find(|file| !standard(file)) {
                    return Err(unsupported(file, "files other than `input` and `output`"));
                }
                self.tokens.expect(")")?;
            }
            self.tokens.expect(";")?;
        }
        let main = self.new_procedure(name, position);
        self.open.push(main);
        self.names.open();
        self.block()?;
        self.tokens.expect(".").map(drop)
    }

    fn here(&self) -> Position {
        self.tokens.peek().position
    }

    /// The procedure whose block is being read.
    fn current(&self) -> ProcedureId {
        *self.open.last().expect("the main program is open")
    }

    fn at_identifier(&self) -> bool {
        self.tokens.peek().kind == Kind::Word && !RESERVED.iter().any(|word| self.tokens.at(word))
    }

    fn identifier(&mut self) -> Parsed<Token<'a>> {
        if self.at_identifier() { Ok(self.tokens.take()) } else { Err(self.tokens.expected("a name")) }
    }

    fn new_procedure(&mut self, name: String, position: Position) -> ProcedureId {
        self.frames.push(0);
        self.program.procedures.push(Procedure {
            name,
            position,
            depth: self.open.len() as u16 + 1,
            parameters: Vec::new(),
            result: None,
            locals: Vec::new(),
            procedures: Vec::new(),
            body: Statement { kind: StatementKind::Sequence(Vec::new()), position },
            end: position,
        });
        ProcedureId(self.program.procedures.len() - 1)
    }

    fn new_type(&mut self, ty: Type, at: Position) -> Parsed<TypeId> {
        self.facts.push(Facts { name: None, fields: HashMap::new(), size: self.measure(&ty, at)? });
        self.program.types.push(ty);
        Ok(TypeId(self.program.types.len() - 1))
    }

    /// A variable of the current procedure, which has yet to list it among its parameters or its locals.
    fn new_variable(&mut self, name: &str, position: Position, ty: TypeId, kind: VariableKind) -> Parsed<VariableId> {
        let owner = self.current();
        self.frames[owner.0] += self.cells(ty, kind == VariableKind::Reference);
        sizes::within_store(self.frames[owner.0], "this block's variables are", position)?;
        self.program.variables.push(Variable { name: name.into(), position, owner, ty, kind });
        Ok(VariableId(self.program.variables.len() - 1))
    }

    fn new_local(&mut self, name: &str, position: Position, ty: TypeId, kind: VariableKind) -> Parsed<VariableId> {
        let (variable, owner) = (self.new_variable(name, position, ty, kind)?, self.current());
        self.program.procedures[owner.0].locals.push(variable);
        Ok(variable)
    }

    /// The type that decides what can be done with a value.
    fn host(&self, ty: TypeId) -> &Type {
        &self.program[self.program.host(ty)]
    }
}

/// The error for a part of Pascal that no target has.
fn unsupported(token: &Token, features: &str) -> Diagnostic {
    token.error(format!("{features} are not supported"))
}
