//! A checkout with the real runtime, and no releases yet.

use std::{
    collections::BTreeMap,
    fs,
    path::{Path, PathBuf},
    process::Command,
    sync::LazyLock,
};

use tempfile::TempDir;

use crate::{server::Server, tiny::Release};

pub struct Scratch(TempDir);

impl Scratch {
    pub fn new() -> Self {
        let scratch = Self(TempDir::new().unwrap());
        let real = Path::new(env!("CARGO_MANIFEST_DIR")).with_file_name("");
        for folder in ["crates/identable", "crates/identable-core"] {
            for (path, bytes) in files(&real.join(folder)) {
                scratch.write(Path::new(folder).join(path), bytes);
            }
        }
        for file in ["Cargo.toml", "README.md", "crates/identable-profile/Cargo.toml"] {
            scratch.write(file, fs::read(real.join(file)).unwrap());
        }
        // The runtime names some of the real scripts.
        let catalog = fs::read_to_string(real.join("catalog.toml")).unwrap();
        let scripts = &catalog[catalog.find("scripts =").unwrap()..];
        scratch.write("catalog.toml", format!("releases = []\ndefault-releases = []\n{scripts}"));
        scratch
    }

    /// A checkout with the tiny 19.0, which is generated only once for all tests.
    pub fn with_19() -> Self {
        static GENERATED: LazyLock<BTreeMap<PathBuf, Vec<u8>>> = LazyLock::new(|| {
            let scratch = Scratch::new();
            scratch.run(&Server::honest(Release::new(19).site()).url, "regenerate 19", 0);
            scratch.snapshot("")
        });
        let scratch = Self(TempDir::new().unwrap());
        GENERATED.iter().for_each(|(path, bytes)| scratch.write(path, bytes));
        scratch
    }

    pub fn path(&self, relative: impl AsRef<Path>) -> PathBuf {
        self.0.path().join(relative)
    }

    pub fn read(&self, relative: &str) -> String {
        fs::read_to_string(self.path(relative)).unwrap()
    }

    pub fn write(&self, relative: impl AsRef<Path>, bytes: impl AsRef<[u8]>) {
        let path = self.path(relative);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, bytes).unwrap();
    }

    pub fn snapshot(&self, folder: &str) -> BTreeMap<PathBuf, Vec<u8>> {
        files(&self.path(folder))
    }

    /// The xtask, with `mirror` as its only source and no proxy.
    pub fn command(&self, mirror: &str, arguments: &str) -> Command {
        let mut command = Command::new(env!("CARGO_BIN_EXE_xtask"));
        for name in ["all_proxy", "http_proxy", "https_proxy", "no_proxy"] {
            command.env_remove(name).env_remove(name.to_uppercase());
        }
        command
            .env("IDENTABLE_MIRROR", mirror)
            .args(arguments.split(' '))
            .arg("--root")
            .arg(self.0.path());
        command
    }

    /// Expects exit status `status`, and returns what was printed.
    pub fn run(&self, mirror: &str, arguments: &str, status: i32) -> String {
        let output = self.command(mirror, arguments).output().unwrap();
        let printed = String::from_utf8(output.stderr).unwrap();
        assert_eq!(output.status.code(), Some(status), "{printed}");
        printed
    }

    /// Expects one error that has all of `parts` in it, and a checkout that is as it was.
    pub fn refuse(&self, mirror: &str, arguments: &str, parts: &[&str]) {
        let before = self.snapshot("");
        let printed = self.run(mirror, arguments, 2);
        assert_eq!(printed.matches("error: ").count(), 1, "{printed}");
        for part in parts.iter().chain(&["cause: ", "remedy: "]) {
            assert!(printed.contains(part), "no {part:?} in:\n{printed}");
        }
        assert!(before == self.snapshot(""), "the checkout changed:\n{printed}");
    }
}

fn files(folder: &Path) -> BTreeMap<PathBuf, Vec<u8>> {
    let mut found = BTreeMap::new();
    for entry in fs::read_dir(folder).unwrap().map(Result::unwrap) {
        let name = PathBuf::from(entry.file_name());
        if entry.path().is_dir() {
            found.extend(
                files(&entry.path()).into_iter().map(|(path, bytes)| (name.join(path), bytes)),
            );
        } else {
            found.insert(name, fs::read(entry.path()).unwrap());
        }
    }
    found
}
