//! Writes programs as the slides list them: each line states its address, and a jump names an address.

use stackspec_spec::Site;
use stackspec_spec::mpp::Program;

use crate::Notes;

pub(super) fn print(program: &Program, notes: &Notes) -> Result<String, String> {
    let width = program.code.len().to_string().len();
    let mut text: String = program.in_out.iter().map(|n| format!(".inout {n}\n")).collect();
    for (address, instruction) in (1..).zip(&program.code) {
        text.extend(notes.comments.get(&Site::at(address)).map(|comment| format!("% {comment}\n")));
        text += &format!("{address:width$}: {instruction};\n");
    }
    Ok(text)
}
