//! What makes a function a libFuzzer target.

/// Under `cargo fuzz`, libFuzzer calls `$check` with its bytes. In any other build the function is only type-checked,
/// so the targets cost the workspace next to nothing, and need no C++ compiler there.
macro_rules! target {
    ($check:expr) => {
        #[cfg(fuzzing)]
        libfuzzer_sys::fuzz_target!(|bytes: &[u8]| $check(bytes));

        const _: fn(&[u8]) = $check;

        #[cfg(not(fuzzing))]
        fn main() -> std::process::ExitCode {
            eprintln!("run this with `cargo fuzz run -s none {}`", env!("CARGO_BIN_NAME"));
            std::process::ExitCode::FAILURE
        }
    };
}
pub(crate) use target;
