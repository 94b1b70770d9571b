//! Reads the slides' syntax, with labels and the directive `.inout`.

use stackspec_spec::mpp::Instruction::{self, *};
use stackspec_spec::mpp::{Mpp, Operand, Program, Term};
use stackspec_spec::{Choices, Site};

use crate::assembly::{Labels, Line, lines};
use crate::lexer::{Kind, Lexicon, Quoting, Token};
use crate::tokens::Tokens;
use crate::{Assembled, Diagnostic};

const LEXICON: Lexicon = Lexicon {
    comments: &[("%", "\n")],
    symbols: &[":", ";", ",", "+", "-", "<", ">", "(", ")"],
    word_extras: "_.",
    quotes: "",
    quoting: Quoting::Plain,
    reals: false,
    any_case: true,
};

type Parsed<T> = Result<T, Diagnostic>;

/// Reads the operands of one mnemonic.
type Form = fn(&mut Operands) -> Parsed<Instruction>;

const FORMS: &[(&str, Form)] = &[
    ("CALL", |o| Ok(Call(o.target()?))),
    ("RET", |o| Ok(Ret(o.count()?))),
    ("PUSH", |o| Ok(Push(o.operand()?))),
    ("POP", |o| o.pop()),
    ("SUB", |o| if o.tokens.eat("SP") { o.tokens.expect(",").and_then(|_| o.count()).map(SubSp) } else { Ok(Sub) }),
    ("LOAD", |o| o.load()),
    ("LIT", |o| Ok(Lit(o.constant()?))),
    ("ADD", |_| Ok(Add)),
    ("MULT", |_| Ok(Mult)),
    ("DIV", |_| Ok(Div)),
    ("LESS", |_| Ok(Less)),
    ("EQ", |_| Ok(Eq)),
    ("NOT", |_| Ok(Not)),
    ("AND", |_| Ok(And)),
    ("OR", |_| Ok(Or)),
    ("JMP", |o| Ok(Jmp(o.target()?))),
    ("JPFALSE", |o| Ok(JpFalse(o.target()?))),
];

pub(super) fn assemble(text: &str, _: &Choices) -> Parsed<Assembled<Mpp>> {
    let (mut program, mut positions, mut labels, mut uses) =
        (Program::default(), Vec::new(), Labels::default(), Vec::new());
    for line in lines(text, &LEXICON) {
        let mut line = line?;
        let address = program.code.len() as i64 + 1;
        line.check_address(address)?;
        line.labels.iter().try_for_each(|label| labels.define(label, address))?;
        if line.tokens.at(".inout") {
            directive(&mut line, &mut program)?;
        } else if !line.tokens.at_end() {
            positions.push((Site::at(address), line.tokens.peek().position));
            let form = line.mnemonic(FORMS)?;
            let mut operands = Operands { tokens: &mut line.tokens, label: None };
            program.code.push(form(&mut operands)?);
            uses.extend(operands.label.map(|label| (program.code.len() - 1, label)));
        }
        line.finish()?;
    }
    for (index, label) in uses {
        *program.code[index].target_mut().expect("only a target is a label") = labels.resolve(&label)? as u32;
    }
    Ok(Assembled { program, positions, labels: labels.into_sites(Site::at) })
}

fn directive(line: &mut Line, program: &mut Program) -> Parsed<()> {
    let name = line.tokens.take();
    match program.in_out.replace(line.tokens.integer("the number of in/out values", 0..=u32::MAX)?) {
        Some(_) => Err(name.error("a program has at most one `.inout`")),
        None => Ok(()),
    }
}

struct Operands<'t, 'a> {
    tokens: &'t mut Tokens<'a>,
    /// The label that stands where the instruction has its target.
    label: Option<Token<'a>>,
}

impl Operands<'_, '_> {
    fn pop(&mut self) -> Parsed<Instruction> {
        if self.tokens.eat("FP") {
            Ok(PopFp)
        } else if self.tokens.eat("<") {
            Ok(Pop(self.term_before(">")?))
        } else {
            Err(self.tokens.expected("`FP`, or a cell such as `<FP-1>`"))
        }
    }

    fn load(&mut self) -> Parsed<Instruction> {
        let register = ["R", "FP", "SP"].into_iter().find(|register| self.tokens.eat(register));
        let register = register.ok_or_else(|| self.tokens.expected("`R`, `FP` or `SP`"))?;
        self.tokens.expect(",")?;
        match register {
            "FP" => self.tokens.expect("SP").and(Ok(LoadFpSp)),
            "SP" => self.tokens.expect("FP").and(Ok(LoadSpFp)),
            _ => Ok(LoadR(self.operand()?)),
        }
    }

    fn operand(&mut self) -> Parsed<Operand> {
        if self.tokens.eat("<") {
            self.term_before(">").map(Operand::Cell)
        } else if self.tokens.eat("(") {
            self.term_before(")").map(Operand::Value)
        } else {
            self.term().map(Operand::Value)
        }
    }

    fn term_before(&mut self, bracket: &str) -> Parsed<Term> {
        let term = self.term()?;
        self.tokens.expect(bracket).and(Ok(term))
    }

    fn term(&mut self) -> Parsed<Term> {
        if self.tokens.eat("FP") {
            self.offset().map(Term::Fp)
        } else if self.tokens.eat("R") {
            self.offset().map(Term::R)
        } else if self.at_sign() || self.tokens.peek().kind == Kind::Integer {
            self.constant().map(Term::Constant)
        } else {
            Err(self.tokens.expected("a constant, `FP` or `R`"))
        }
    }

    fn offset(&mut self) -> Parsed<i32> {
        // Putting -1 for o in the slides' `FP + o` gives `FP + -1`.
        if self.tokens.at("+") && self.tokens.is_ahead(1, "-") {
            self.tokens.take();
        }
        if self.at_sign() { self.tokens.integer("an offset", i32::MIN..=i32::MAX) } else { Ok(0) }
    }

    fn at_sign(&self) -> bool {
        self.tokens.at("+") || self.tokens.at("-")
    }

    fn constant(&mut self) -> Parsed<i64> {
        self.tokens.integer("a constant", i64::MIN..=i64::MAX)
    }

    fn count(&mut self) -> Parsed<u32> {
        self.tokens.integer("a number of cells", 0..=u32::MAX)
    }

    fn target(&mut self) -> Parsed<u32> {
        if self.tokens.peek().kind == Kind::Word {
            self.label = Some(self.tokens.take());
            return Ok(0);
        }
        self.tokens.integer("a code address", 0..=u32::MAX)
    }
}
