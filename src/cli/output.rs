//! Where results go. A file appears whole or not at all.

use std::fs::{self, File};
use std::io::{self, BufWriter, ErrorKind, Write};
use std::path::{Path, PathBuf};
use std::sync::{Mutex, MutexGuard, PoisonError};

use tempfile::TempPath;

use super::failure::Failure;

const BUFFER_BYTES: usize = 1 << 16;

/// The one temporary file being written. It is here so that a second Ctrl-C can remove it.
static UNFINISHED: Mutex<Option<TempPath>> = Mutex::new(None);

pub type Sink = BufWriter<Box<dyn Write>>;

pub struct Output {
    name: String,
    sink: Sink,
    /// The path that the temporary file takes once it is whole.
    destination: Option<PathBuf>,
}

fn unfinished() -> MutexGuard<'static, Option<TempPath>> {
    UNFINISHED.lock().unwrap_or_else(PoisonError::into_inner)
}

pub fn discard_unfinished() {
    unfinished().take();
}

pub fn is_standard(path: &Path) -> bool {
    path == Path::new("-")
}

/// Prints a line on standard error. If that is closed, there is nobody left to tell.
pub fn tell(line: &str) {
    writeln!(io::stderr(), "{line}").ok();
}

/// Whether the path is a device or a pipe, which must be written to and never replaced.
fn is_stream(path: &Path) -> bool {
    // /dev/stdout leads to a plain file when the shell has redirected it.
    let is_descriptor = path.starts_with("/dev/stdout")
        || path.starts_with("/dev/stderr")
        || path.starts_with("/dev/fd");
    is_descriptor || path.metadata().is_ok_and(|found| !found.is_file() && !found.is_dir())
}

/// Opens a temporary file beside the destination, with the permissions that it should end with.
fn open_beside(destination: &Path) -> io::Result<File> {
    let existing = destination.metadata().ok();
    if existing.is_some() {
        // Renaming would replace even a read-only file.
        File::options().append(true).open(destination)?;
    }
    let folder =
        destination.parent().filter(|folder| *folder != Path::new("")).unwrap_or(Path::new("."));
    let mut unfinished = unfinished();
    let temporary =
        tempfile::Builder::new().prefix(".mwt-").make_in(folder, |path| File::create_new(path))?;
    let (file, path) = temporary.into_parts();
    if let Some(existing) = existing {
        fs::set_permissions(&path, existing.permissions())?;
    }
    *unfinished = Some(path);
    Ok(file)
}

impl Output {
    fn new(name: String, sink: impl Write + 'static, destination: Option<PathBuf>) -> Self {
        Self { name, sink: BufWriter::with_capacity(BUFFER_BYTES, Box::new(sink)), destination }
    }

    pub fn standard() -> Self {
        Self::new("standard output".to_owned(), io::stdout(), None)
    }

    pub fn create(path: &Path) -> Result<Self, Failure> {
        let name = path.display().to_string();
        let refused = |error: io::Error| Failure::usage(format!("cannot write {name}: {error}"));
        if is_standard(path) {
            Ok(Self::standard())
        } else if is_stream(path) {
            let stream = File::options().append(true).open(path).map_err(refused)?;
            Ok(Self::new(name, stream, None))
        } else {
            // A symbolic link stays one, and its target is replaced.
            let destination = path.canonicalize().unwrap_or_else(|_| path.to_owned());
            let file = open_beside(&destination).map_err(refused)?;
            Ok(Self::new(name, file, Some(destination)))
        }
    }

    /// Tries the path and leaves nothing behind. A pipe is not tried, since its reader would quit.
    pub fn check(path: &Path) -> Result<(), Failure> {
        if is_stream(path) { Ok(()) } else { Self::create(path).map(drop) }
    }

    pub fn write(
        &mut self,
        write: impl FnOnce(&mut Sink) -> io::Result<()>,
    ) -> Result<(), Failure> {
        match write(&mut self.sink) {
            // A reader such as `head` has all that it wants.
            Err(error) if error.kind() == ErrorKind::BrokenPipe => Ok(()),
            outcome => outcome
                .map_err(|error| Failure::other(format!("cannot write {}: {error}", self.name))),
        }
    }

    pub fn finish(mut self) -> Result<(), Failure> {
        self.write(Write::flush)?;
        let Some(destination) = self.destination.clone() else { return Ok(()) };
        self.write(|_| {
            Ok(unfinished().take().ok_or(ErrorKind::Interrupted)?.persist(destination)?)
        })
    }
}

impl Drop for Output {
    fn drop(&mut self) {
        if self.destination.is_some() {
            discard_unfinished();
        }
    }
}
