//! The book and the stepper. The templates escape all text, and the pages need neither a server nor a network.

pub mod book;
mod markup;
mod recording;
mod row;
pub mod stepper;

use std::path::Path;

use askama::Template;

use crate::error::{Error, Result};

const THEME_CSS: &str = include_str!("../../assets/theme.css");
const STEPPER_CSS: &str = include_str!("../../assets/stepper.css");
const STEPPER_JS: &str = include_str!("../../assets/stepper.js");

/// The way from one page of the book to the others. The page of an id is that id plus `.html`.
#[derive(Clone, Debug)]
pub struct Links {
    root: String,
}

impl Links {
    fn from(page: &str) -> Links {
        Links { root: "../".repeat(page.matches('/').count()) }
    }

    fn to(&self, page: &str) -> String {
        format!("{}{page}.html", self.root)
    }
}

fn save(path: &Path, page: &dyn Page) -> Result<()> {
    std::fs::write(path, page.html()).map_err(|error| Error::file(path, error))
}

trait Page {
    fn html(&self) -> String;
}

impl<T: Template> Page for T {
    fn html(&self) -> String {
        self.render().expect("a template only formats text and numbers")
    }
}
