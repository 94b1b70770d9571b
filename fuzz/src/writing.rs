//! What the three generators of source programs share: indented lines, and names that hide each other.

/// The text of a program as far as it is written.
#[derive(Default)]
pub(crate) struct Page {
    pub text: String,
    pub indent: usize,
}

/// A generator that writes one statement a line, indented by its nesting. The shrinker relies on that layout.
pub(crate) trait Writes {
    fn page(&mut self) -> &mut Page;

    fn line(&mut self, line: impl AsRef<str>) {
        let Page { text, indent } = self.page();
        text.extend([&"  ".repeat(*indent), line.as_ref(), "\n"]);
    }

    fn indented(&mut self, inside: impl FnOnce(&mut Self)) {
        self.page().indent += 1;
        inside(self);
        self.page().indent -= 1;
    }

    /// Writes a line, some lines indented under it, and a closing line.
    fn enclosed(&mut self, open: impl AsRef<str>, inside: impl FnOnce(&mut Self), close: impl AsRef<str>) {
        self.line(open);
        self.indented(inside);
        self.line(close);
    }
}

/// A declaration.
pub(crate) trait Named {
    fn name(&self) -> &str;
}

/// The declarations that no later one of the same name hides, the latest first.
pub(crate) fn visible<T: Named>(declared: &[T]) -> impl Iterator<Item = &T> {
    let is_hidden = |index: usize| declared[index + 1..].iter().any(|later| later.name() == declared[index].name());
    (0..declared.len()).rev().filter(move |&index| !is_hidden(index)).map(|index| &declared[index])
}

/// The names of the stock that are not declared.
pub(crate) fn unused(stock: &[&'static str], declared: &[impl Named]) -> Vec<&'static str> {
    stock.iter().copied().filter(|name| declared.iter().all(|taken| taken.name() != *name)).collect()
}

/// The items between brackets, or nothing if there are none.
pub(crate) fn bracketed(open: &str, items: impl IntoIterator<Item = String>, close: &str) -> String {
    let items: Vec<_> = items.into_iter().collect();
    if items.is_empty() { String::new() } else { format!("{open}{}{close}", items.join(", ")) }
}
