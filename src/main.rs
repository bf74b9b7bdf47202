//! The `mwt` program.

fn main() -> std::process::ExitCode {
    mwt::cli::main()
}
