//! Where things are in a checkout.

use std::{
    env, fs, io,
    path::{Path, PathBuf},
    process::{Command, ExitCode},
};

use identable_generator::Catalog;
use serde::de::DeserializeOwned;

use crate::failure::{Failure, Result};

pub const CATALOG: &str = "catalog.toml";

pub struct Checkout {
    root: PathBuf,
}

impl Checkout {
    pub fn new(root: Option<PathBuf>) -> Self {
        let built_from = || Path::new(env!("CARGO_MANIFEST_DIR")).with_file_name("");
        Self { root: root.unwrap_or_else(built_from) }
    }

    pub fn path(&self, relative: &str) -> PathBuf {
        self.root.join(relative)
    }

    /// Reads a file, or gives `None` if there is none.
    pub fn read(&self, relative: &str) -> Result<Option<Vec<u8>>> {
        let path = self.path(relative);
        match fs::read(&path) {
            Ok(bytes) => Ok(Some(bytes)),
            Err(error) if error.kind() == io::ErrorKind::NotFound => Ok(None),
            Err(error) => Err(Failure::io(&path, &error)),
        }
    }

    pub fn read_toml<T: DeserializeOwned>(&self, relative: &str) -> Result<Option<T>> {
        let parse = |bytes: Vec<u8>| {
            toml::from_slice(&bytes)
                .map_err(|error| Failure::new(relative, error, restore(relative)))
        };
        self.read(relative)?.map(parse).transpose()
    }

    pub fn catalog(&self) -> Result<Catalog> {
        let missing =
            || Failure::new(self.path(CATALOG).display(), "no such file", restore(CATALOG));
        self.read_toml(CATALOG)?.ok_or_else(missing)
    }

    /// The files below `folder`, as paths from the root.
    pub fn files_in(&self, folder: &str) -> Result<Vec<String>> {
        let path = self.path(folder);
        if !path.is_dir() {
            return Ok(Vec::new());
        }
        let mut files = Vec::new();
        for entry in fs::read_dir(&path).map_err(|error| Failure::io(&path, &error))? {
            let entry = entry.map_err(|error| Failure::io(&path, &error))?;
            let relative = format!("{folder}/{}", entry.file_name().to_string_lossy());
            match entry.file_type().is_ok_and(|kind| kind.is_dir()) {
                true => files.extend(self.files_in(&relative)?),
                false => files.push(relative),
            }
        }
        Ok(files)
    }

    /// Runs one of the programs in `tests/src/bin`. A debug build, which also tests for overflow.
    pub fn run(
        &self,
        program: &str,
        arguments: impl IntoIterator<Item = String>,
    ) -> Result<ExitCode> {
        let words =
            format!("run --quiet --target-dir target --package identable-tests --bin {program} --");
        self.cargo(&words, arguments)
    }

    /// Runs cargo in the checkout, and passes on its exit status. This is how the xtask reaches the
    /// programs that need generated code, which it must not depend on.
    pub fn cargo(
        &self,
        words: &str,
        arguments: impl IntoIterator<Item = String>,
    ) -> Result<ExitCode> {
        let status = self.cargo_command(words).args(arguments).status().map_err(no_cargo)?;
        Ok(ExitCode::from(status.code().and_then(|code| code.try_into().ok()).unwrap_or(2)))
    }

    /// Runs cargo in the checkout, and parses the JSON that it prints.
    pub fn ask_cargo<T: DeserializeOwned>(&self, words: &str) -> Result<T> {
        let output = self.cargo_command(words).output().map_err(no_cargo)?;
        serde_json::from_slice(&output.stdout).map_err(|_| {
            let cause = String::from_utf8_lossy(&output.stderr);
            Failure::new(format!("cargo {words}"), cause, "repair the workspace's manifests")
        })
    }

    fn cargo_command(&self, words: &str) -> Command {
        let mut command = Command::new(env::var_os("CARGO").unwrap_or_else(|| "cargo".into()));
        command.current_dir(&self.root).args(words.split(' '));
        command
    }
}

fn no_cargo(error: io::Error) -> Failure {
    Failure::new("cargo", error, "put cargo on the PATH")
}

pub fn restore(relative: &str) -> String {
    format!("restore it with `git checkout -- {relative}`")
}
