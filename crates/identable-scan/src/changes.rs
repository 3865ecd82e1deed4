//! Asking Git which files and lines have changed.

use std::{
    ffi::OsStr,
    io::{self, BufRead, BufReader},
    ops::Range,
    path::{Path, PathBuf},
    process::{ChildStdout, Command, Stdio},
};

use crate::{
    entry::{Entry, Origin},
    error::{Error, Result},
};

/// No setting or attribute of the repository may change what a comparison shows.
const DIFF: &str = "diff --no-renames --no-ext-diff --no-textconv --no-color --text";

#[derive(Clone, Debug)]
pub enum Comparison {
    /// The files on the disk, with a commit.
    Since(String),
    /// The index, with the last commit.
    Staged,
}

/// One file that has changed.
pub struct Change {
    folder: PathBuf,
    /// Its path from `folder`.
    name: PathBuf,
    /// The argument of `git diff` that says what to compare with.
    base: String,
    /// The object that has its content, if it is staged.
    blob: Option<String>,
    pub is_new: bool,
}

impl Comparison {
    /// The changed files at `path` or under it. `.gitignore` hides none that Git tracks.
    pub fn files(&self, path: &Path) -> Result<Vec<Entry>> {
        self.list(path).map_err(|error| {
            let reason = format!("cannot tell what changed in {}: {error}", path.display());
            Error::new(reason, "this needs `git`, a repository, and a commit that has been fetched")
        })
    }

    fn list(&self, path: &Path) -> io::Result<Vec<Entry>> {
        let (folder, name) = match (path.parent(), path.file_name()) {
            (Some(folder), Some(name)) if !path.is_dir() => (folder, name),
            _ => (path, OsStr::new(".")),
        };
        let base = self.base(folder)?;
        let entry = |name: &[u8], is_file: bool, blob: Option<&str>, is_new: bool| {
            let (name, blob) = (path_from(name), blob.map(String::from));
            let path = folder.join(&name);
            let change = Change { folder: folder.into(), name, base: base.clone(), blob, is_new };
            Entry::new(&path, if is_file { Origin::Changed(change) } else { Origin::Special })
        };

        let mut entries = Vec::new();
        let options = ["--raw", "-z", "--no-abbrev", "--relative", "--diff-filter=d", &base, "--"];
        let tracked = output(git(folder, DIFF).args(options).arg(name))?;
        let mut fields = tracked.split(|&byte| byte == 0);
        while let (Some(facts), Some(name)) = (fields.next(), fields.next()) {
            let facts = String::from_utf8_lossy(facts);
            if let [_, mode, _, blob, status] = Vec::from_iter(facts.split(' '))[..] {
                let blob = matches!(self, Self::Staged).then_some(blob);
                entries.push(entry(name, mode.starts_with("100"), blob, status != "M"));
            }
        }
        if let Self::Since(_) = self {
            let untracked =
                output(git(folder, "ls-files -z --others --exclude-standard --").arg(name))?;
            for name in untracked.split(|&byte| byte == 0).filter(|name| !name.is_empty()) {
                let is_file = folder.join(path_from(name)).symlink_metadata()?.is_file();
                entries.push(entry(name, is_file, None, true));
            }
        }
        Ok(entries)
    }

    fn base(&self, folder: &Path) -> io::Result<String> {
        let line = |command: &mut Command| {
            Ok(String::from_utf8_lossy(&output(command)?).trim().to_owned())
        };
        line(&mut git(folder, "rev-parse --git-dir"))?;
        let Self::Since(revision) = self else { return Ok("--cached".into()) };
        let commit = line(
            git(folder, "rev-parse --verify --end-of-options")
                .arg(format!("{revision}^{{commit}}")),
        );
        let commit = commit
            .map_err(|_: io::Error| io::Error::other(format!("`{revision}` names no commit")))?;
        // What another branch has changed since the two parted is not a change of this one.
        line(git(folder, "merge-base HEAD").arg(&commit)).or(Ok(commit))
    }
}

impl Change {
    pub fn is_staged(&self) -> bool {
        self.blob.is_some()
    }

    pub fn read_staged<T>(&self, read: impl FnOnce(ChildStdout) -> io::Result<T>) -> io::Result<T> {
        stream(git(&self.folder, "cat-file blob").args(&self.blob), read)
    }

    /// The bytes of `text` that are on added or changed lines, in order.
    pub fn ranges(&self, text: &str) -> io::Result<Vec<Range<usize>>> {
        let mut starts = [0]
            .into_iter()
            .chain(memchr::memchr_iter(b'\n', text.as_bytes()).map(|end| end + 1))
            .zip(1..)
            .peekable();
        let mut start_of = |line: usize| {
            while starts.next_if(|&(_, number)| number < line).is_some() {}
            starts.peek().map_or(text.len(), |&(start, _)| start)
        };
        let options = ["--unified=0", "--inter-hunk-context=0", &self.base, "--"];
        stream(git(&self.folder, DIFF).args(options).arg(&self.name), |patch| {
            let mut ranges = Vec::new();
            for line in BufReader::new(patch).split(b'\n') {
                ranges.extend(hunk(&line?).map(|lines| start_of(lines.start)..start_of(lines.end)));
            }
            Ok(ranges)
        })
    }
}

/// The new lines that a header such as `@@ -1,2 +3,4 @@` names.
fn hunk(line: &[u8]) -> Option<Range<usize>> {
    let new = line.strip_prefix(b"@@ ")?.split(|&byte| byte == b' ').nth(1)?;
    let new = str::from_utf8(new).ok()?.strip_prefix('+')?;
    let (first, count) = new.split_once(',').unwrap_or((new, "1"));
    let first: usize = first.parse().ok()?;
    Some(first..first + count.parse::<usize>().ok()?)
}

fn git(folder: &Path, words: &str) -> Command {
    let mut command = Command::new("git");
    command.arg("-C").arg(folder).arg("--literal-pathspecs").args(words.split(' '));
    command.env_remove("GIT_DIFF_OPTS").stdin(Stdio::null());
    command
}

fn output(command: &mut Command) -> io::Result<Vec<u8>> {
    let output = command.output()?;
    let complaint = String::from_utf8_lossy(&output.stderr);
    let complaint = complaint.lines().next().unwrap_or_default().trim_start_matches("fatal: ");
    if output.status.success() { Ok(output.stdout) } else { Err(io::Error::other(complaint)) }
}

fn stream<T>(
    command: &mut Command,
    read: impl FnOnce(ChildStdout) -> io::Result<T>,
) -> io::Result<T> {
    let mut child = command.stdout(Stdio::piped()).stderr(Stdio::null()).spawn()?;
    let outcome = child.stdout.take().map_or_else(|| Err(io::ErrorKind::BrokenPipe.into()), read);
    // A signal ends it if `read` has stopped early.
    match child.wait()?.code() {
        Some(0) | None => outcome,
        Some(_) => Err(io::Error::other("Git cannot show it")),
    }
}

fn path_from(bytes: &[u8]) -> PathBuf {
    #[cfg(unix)]
    return <OsStr as std::os::unix::ffi::OsStrExt>::from_bytes(bytes).into();
    #[cfg(not(unix))]
    return String::from_utf8_lossy(bytes).into_owned().into();
}
