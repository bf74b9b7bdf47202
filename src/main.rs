//! The `mwt` program.

#[global_allocator]
static ALLOCATOR: mwt::cli::Allocator = mwt::cli::Allocator;

fn main() -> std::process::ExitCode {
    mwt::cli::main()
}
