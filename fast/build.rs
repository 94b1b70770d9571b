//! Decides how handlers pass control. Stable Rust promises no tail calls, so they are used only where the compiler is
//! known to make them jumps; every other build dispatches from a loop.

use std::env;

fn main() {
    let is = |name: &str, values: &[&str]| env::var(name).is_ok_and(|value| values.contains(&value.as_str()));
    let instrumented = ["CARGO_CFG_DEBUG_ASSERTIONS", "CARGO_CFG_SANITIZE", "CARGO_FEATURE_COVERAGE"];
    println!("cargo::rerun-if-changed=build.rs");
    println!("cargo::rustc-check-cfg=cfg(tail_calls)");
    if is("OPT_LEVEL", &["2", "3"])
        && is("CARGO_CFG_TARGET_ARCH", &["x86_64", "aarch64"])
        && instrumented.iter().all(|name| env::var_os(name).is_none())
    {
        println!("cargo::rustc-cfg=tail_calls");
    }
}
