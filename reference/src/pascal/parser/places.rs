//! Variable accesses.

use stackspec_spec::Position;
use stackspec_spec::pascal::syntax::{Expression, Place, Selector, Type, TypeId, VariableId};

use super::names::Meaning;
use super::{Parsed, Parser};
use crate::Diagnostic;
use crate::lexer::Token;
use crate::tokens::Descent;

impl Parser<'_> {
    pub(super) fn place(&mut self) -> Parsed<Place> {
        if !self.at_identifier() {
            return Err(self.tokens.expected("a variable"));
        }
        let name = self.tokens.take();
        self.place_named(&name)
    }

    /// A variable that is about to be changed.
    pub(super) fn target(&mut self) -> Parsed<Place> {
        let place = self.place()?;
        if self.controls.contains(&place.variable) {
            let name = &self.program[place.variable].name;
            return Err(Diagnostic::new(
                place.position,
                format!("`{name}` cannot be changed in the `for` that it controls"),
            ));
        }
        Ok(place)
    }

    /// The access that starts with a name which has just been taken.
    pub(super) fn place_named(&mut self, name: &Token) -> Parsed<Place> {
        let whole = |variable: VariableId| Place {
            variable,
            selectors: Vec::new(),
            ty: self.program[variable].ty,
            position: name.position,
        };
        let mut place = match self.resolve(name)? {
            Meaning::Variable(variable) if self.callee(name).is_none() => whole(variable),
            Meaning::Field { alias, field } => self.select_field(whole(alias), field),
            _ => return Err(name.error(format!("`{}` is not a variable", name.text))),
        };
        while [".", "^", "["].iter().any(|selector| self.tokens.at(selector)) {
            self.tokens.count_operator()?;
            let selector = self.tokens.take();
            match (&*selector.text, &self.program[place.ty]) {
                (".", Type::Record(_)) => place = self.field(place)?,
                ("^", &Type::Pointer(target)) => {
                    place.selectors.push(Selector::Dereference);
                    place.ty = target;
                }
                ("[", _) => self.nested(|parser| parser.subscripts(&mut place))?,
                (".", _) => return Err(selector.error(format!("{} has no fields", self.describe(place.ty)))),
                _ => return Err(selector.error(format!("{} is not a pointer", self.describe(place.ty)))),
            }
        }
        Ok(place)
    }

    fn field(&mut self, record: Place) -> Parsed<Place> {
        let name = self.identifier()?;
        let fields = &self.facts[record.ty.0].fields;
        match fields.get(&name.text.to_lowercase()) {
            Some(&field) => Ok(self.select_field(record, field)),
            None => Err(name
                .error(format!("{} has no field `{}`", self.describe(record.ty), name.text))
                .suggesting(&name.text, fields.keys().map(String::as_str))),
        }
    }

    fn select_field(&self, mut place: Place, field: usize) -> Place {
        let Type::Record(fields) = &self.program[place.ty] else { unreachable!("only a record has fields") };
        place.selectors.push(Selector::Field { record: place.ty, field });
        Place { ty: fields[field].ty, ..place }
    }

    /// What follows `[`, up to and with the `]`.
    fn subscripts(&mut self, place: &mut Place) -> Parsed<()> {
        loop {
            let array = place.ty;
            let subscripts = match &self.program[array] {
                Type::DescriptorArray { indices, element } => {
                    place.ty = *element;
                    self.described_subscripts(&indices.clone(), place.position)?
                }
                _ => self.list(|parser| parser.constant_dimension(&mut place.ty))?,
            };
            place.selectors.push(Selector::Index { array, subscripts });
            if !self.tokens.eat(",") {
                return self.tokens.expect("]").map(drop);
            }
        }
    }

    /// An array with a descriptor takes all its subscripts in one selector, however they are bracketed.
    fn described_subscripts(&mut self, indices: &[TypeId], at: Position) -> Parsed<Vec<Expression>> {
        let subscript = |(dimension, &index): (usize, &TypeId)| {
            if dimension > 0 && !(self.tokens.eat(",") || self.tokens.eat("]") && self.tokens.eat("[")) {
                return Err(Diagnostic::new(at, "an array with run-time bounds needs a subscript for each dimension"));
            }
            self.expression_of(self.program.host(index))
        };
        indices.iter().enumerate().map(subscript).collect()
    }

    /// The subscript of an array with constant bounds. `ty` goes from the array's type to that of its components.
    fn constant_dimension(&mut self, ty: &mut TypeId) -> Parsed<Expression> {
        let Type::Array { index, element } = self.program[*ty] else {
            return Err(Diagnostic::new(self.here(), format!("{} takes no subscript", self.describe(*ty))));
        };
        *ty = element;
        self.expression_of(self.program.host(index))
    }
}
