//! The syntax tree of a checked program: every name is resolved, and every expression is well typed.
//!
//! The tree says which declaration a name means. Where a variable lies in memory is for the templates to say.

use crate::Position;

/// A whole program.
#[derive(Clone, Debug, PartialEq)]
pub struct Program {
    /// Every scope, each after the one around it.
    pub scopes: Vec<Scope>,
    /// Every function and procedure, however deeply nested.
    pub routines: Vec<Routine>,
    /// The outermost block.
    pub main: Block,
}

/// An index into [`Program::scopes`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct ScopeId(pub usize);

/// An index into [`Program::routines`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct RoutineId(pub usize);

/// The variables that one block declares.
#[derive(Clone, Debug, PartialEq)]
pub struct Scope {
    /// The scope around it, which only the main program lacks.
    pub outer: Option<ScopeId>,
    /// Whether the block is a statement, and not the body of the program or of a routine.
    pub minor: bool,
    /// Each variable's shape, in the order of declaration. A routine's parameters come first.
    pub variables: Vec<Shape>,
}

/// How many values a variable holds, and how they are numbered.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Shape {
    /// One value.
    Scalar,
    /// An array with one subscript.
    Vector(Bounds),
    /// An array with two.
    Matrix(Bounds, Bounds),
}

/// The values that a subscript may take. There is at least one.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Bounds {
    /// The least.
    pub lower: i16,
    /// The greatest.
    pub upper: i16,
}

/// A function or a procedure.
#[derive(Clone, Debug, PartialEq)]
pub struct Routine {
    /// Where its declaration starts.
    pub at: Position,
    /// Whether it gives a value.
    pub function: bool,
    /// How many of its scope's variables are parameters.
    pub parameters: usize,
    /// Its body.
    pub body: Block,
}

/// `{ declarations statements }`
#[derive(Clone, Debug, PartialEq)]
pub struct Block {
    /// The opening brace.
    pub at: Position,
    /// Its declarations.
    pub scope: ScopeId,
    /// Its statements.
    pub statements: Vec<Statement>,
    /// The closing brace.
    pub end: Position,
}

/// Which construct of the program this is, and where it stands.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Node {
    /// Its first token, or its operator.
    pub at: Position,
    /// A number that no other node has. Its labels carry it.
    pub number: u32,
}

/// A statement.
#[derive(Clone, Debug, PartialEq)]
pub struct Statement {
    /// Which one it is.
    pub node: Node,
    /// What it does.
    pub action: Action,
}

/// What a statement does.
#[derive(Clone, Debug, PartialEq)]
pub enum Action {
    /// `place := value`
    Assign(Place, Expression),
    /// A call of a procedure.
    Call(RoutineId, Vec<Expression>),
    /// A minor scope.
    Block(Block),
    /// `if condition then statement else statement`
    If(Expression, Box<Statement>, Option<Box<Statement>>),
    /// `while condition do statement`
    While(Expression, Box<Statement>),
    /// `repeat statements until condition`
    Repeat(Vec<Statement>, Expression),
    /// `exit loops when condition`, where the routine has that many loops around it.
    Exit(usize, Option<Expression>),
    /// `return`, in a procedure.
    Return,
    /// `return with value`, in a function.
    ReturnWith(Expression),
    /// `write outputs`
    Write(Vec<Output>),
    /// `read places`
    Read(Vec<Place>),
}

/// One thing to write.
#[derive(Clone, Debug, PartialEq)]
pub enum Output {
    /// An integer.
    Integer(Expression),
    /// 7-bit characters.
    Text(String),
    /// `newline`
    Newline,
}

/// A scalar variable or an element of an array.
#[derive(Clone, Debug, PartialEq)]
pub struct Place {
    /// The variable's name.
    pub at: Position,
    /// The scope that declares the variable.
    pub scope: ScopeId,
    /// Its index among that scope's variables.
    pub variable: usize,
    /// As many subscripts as its shape has.
    pub subscripts: Vec<Expression>,
}

/// An expression.
#[derive(Clone, Debug, PartialEq)]
pub struct Expression {
    /// Which one it is.
    pub node: Node,
    /// How its value comes about.
    pub form: Form,
}

/// How an expression's value comes about.
#[derive(Clone, Debug, PartialEq)]
pub enum Form {
    /// A number from 0 to 32767.
    Integer(i16),
    /// `true` or `false`
    Boolean(bool),
    /// The value of a place.
    Place(Place),
    /// A call of a function.
    Call(RoutineId, Vec<Expression>),
    /// `- operand`
    Negate(Box<Expression>),
    /// `not operand`
    Not(Box<Expression>),
    /// `left + right` and its like.
    Arithmetic(Operator, Box<[Expression; 2]>),
    /// `left < right` and its like.
    Compare(Relation, Box<[Expression; 2]>),
    /// `left and right`
    And(Box<[Expression; 2]>),
    /// `left or right`
    Or(Box<[Expression; 2]>),
    /// `(condition ? yes : no)`
    Conditional(Box<[Expression; 3]>),
}

/// An arithmetic operator.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Operator {
    /// `+`
    Add,
    /// `-`
    Subtract,
    /// `*`
    Multiply,
    /// `/`
    Divide,
}

/// A comparison operator.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Relation {
    /// `=`
    Equal,
    /// `not =`
    NotEqual,
    /// `<`
    Less,
    /// `<=`
    AtMost,
    /// `>`
    Greater,
    /// `>=`
    AtLeast,
}
