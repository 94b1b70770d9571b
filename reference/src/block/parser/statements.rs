//! Statements.

use stackspec_spec::block::syntax::{Action, Expression, Output, Place, Statement};

use super::{KEYWORDS, Parser};
use crate::block::checker::{Checked, Meaning, Type};
use crate::lexer::{Kind, Token};
use crate::tokens::Descent;

const LONGEST_TEXT: usize = 255;

impl Parser<'_> {
    /// One or more statements, up to `closer`.
    pub(super) fn statements(&mut self, closer: &str) -> Checked<Vec<Statement>> {
        let mut statements = vec![self.statement()?];
        while !self.tokens.at(closer) && !self.tokens.at_end() {
            statements.push(self.statement()?);
        }
        Ok(statements)
    }

    fn statement(&mut self) -> Checked<Statement> {
        self.tokens.begin_statement();
        let node = self.node(self.tokens.peek().position);
        Ok(Statement { node, action: self.nested(Self::action)? })
    }

    fn action(&mut self) -> Checked<Action> {
        let first = self.tokens.peek().clone();
        Ok(if self.at_name() {
            self.assignment_or_call()?
        } else if self.tokens.at("{") {
            self.checker.open_scope(true);
            Action::Block(self.block()?)
        } else if self.tokens.eat("if") {
            let condition = self.condition()?;
            self.tokens.expect("then")?;
            let yes = self.statement()?;
            let no = self.tokens.eat("else").then(|| self.statement()).transpose()?;
            Action::If(condition, yes.into(), no.map(Box::new))
        } else if self.tokens.eat("while") {
            let condition = self.condition()?;
            self.tokens.expect("do")?;
            Action::While(condition, self.in_loop(Self::statement)?.into())
        } else if self.tokens.eat("repeat") {
            let body = self.in_loop(|parser| parser.statements("until"))?;
            self.tokens.expect("until")?;
            self.tokens.begin_statement();
            Action::Repeat(body, self.condition()?)
        } else if self.tokens.eat("exit") {
            self.exit(&first)?
        } else if self.tokens.eat("return") {
            self.return_statement(&first)?
        } else if self.tokens.eat("write") {
            Action::Write(self.list(Self::output)?)
        } else if self.tokens.eat("read") {
            Action::Read(self.list(Self::input)?)
        } else if ["var", "function", "procedure"].iter().any(|keyword| self.tokens.at(keyword)) {
            return Err(self.tokens.expected("a statement").with_help("a block's declarations come first"));
        } else {
            return Err(self.tokens.expected("a statement"));
        })
    }

    fn assignment_or_call(&mut self) -> Checked<Action> {
        let name = self.tokens.peek().clone();
        let meaning = self.checker.look_up(&name).map_err(|error| match error.help {
            None => error.suggesting(&name.text, KEYWORDS.iter().copied()),
            Some(_) => error,
        })?;
        if let Meaning::Routine(id) = meaning {
            if self.checker.signatures[id.0].result.is_some() {
                let error = name.error(format!("`{:.60}` is a function, so it cannot start a statement", name.text));
                return Err(error.with_help("a function is called in an expression, and ends with `return with`"));
            }
            return Ok(Action::Call(id, self.call(id)?));
        }
        let (place, holds) = self.place()?;
        if !self.eat_symbol(":=") {
            return Err(self.tokens.expected("`:=`"));
        }
        Ok(Action::Assign(place, self.expression()?.of_type(holds, format_args!("the value of `{:.60}`", name.text))?))
    }

    fn condition(&mut self) -> Checked<Expression> {
        self.expression()?.of_type(Type::Boolean, "a condition")
    }

    fn in_loop<T>(&mut self, body: impl FnOnce(&mut Self) -> Checked<T>) -> Checked<T> {
        self.body.loops += 1;
        let parsed = body(self)?;
        self.body.loops -= 1;
        Ok(parsed)
    }

    fn exit(&mut self, keyword: &Token) -> Checked<Action> {
        let loops = if self.tokens.peek().kind == Kind::Integer { self.number()? as usize } else { 1 };
        match self.body.loops {
            0 => Err(keyword.error("this `exit` is in no loop of its own routine")),
            around if !(1..=around).contains(&loops) => {
                Err(keyword.error(format!("this `exit` can leave from 1 to {around} loops, not {loops}")))
            }
            _ => Ok(Action::Exit(loops, self.tokens.eat("when").then(|| self.condition()).transpose()?)),
        }
    }

    fn return_statement(&mut self, keyword: &Token) -> Checked<Action> {
        let routine = self.body.routine.ok_or_else(|| keyword.error("the main program cannot `return`"))?;
        match (self.checker.signatures[routine.0].result, self.tokens.eat("with")) {
            (None, false) => Ok(Action::Return),
            (None, true) => Err(keyword.error("a procedure returns no value")),
            (Some(_), false) => Err(keyword.error("a function returns a value, by `return with`")),
            (Some(result), true) => {
                self.body.returns_a_value = true;
                Ok(Action::ReturnWith(self.expression()?.of_type(result, "the function's value")?))
            }
        }
    }

    fn output(&mut self) -> Checked<Output> {
        if self.tokens.eat("newline") {
            return Ok(Output::Newline);
        }
        if self.tokens.peek().kind != Kind::Quoted {
            return Ok(Output::Integer(self.expression()?.of_type(Type::Integer, "a value to write")?));
        }
        let token = self.tokens.take();
        match token.text.chars().find(|character| !character.is_ascii()) {
            Some(wide) => Err(token.error(format!("a text holds only 7-bit characters, not `{wide}`"))),
            None if token.text.len() > LONGEST_TEXT => {
                Err(token.error(format!("a text has at most {LONGEST_TEXT} characters")))
            }
            None => Ok(Output::Text(token.text.into_owned())),
        }
    }

    fn input(&mut self) -> Checked<Place> {
        let name = self.tokens.peek().clone();
        match self.place()? {
            (place, Type::Integer) => Ok(place),
            (_, other) => Err(name.error(format!("a place to read into must be an integer, but this is {other}"))),
        }
    }
}
