//! The suite is embedded, so a changed case must rebuild the crate.

fn main() {
    println!("cargo::rerun-if-changed=cases");
}
