//! A folder in which one output is written, built and run.

use std::{env, fs, path::PathBuf, process::Command};

use identable_tests::root;

use crate::{
    Result,
    cases::Case,
    samples::{Encoding, Sample},
};

pub struct Workbench<'a> {
    pub cases: &'a [Case],
    pub samples: &'a [Sample],
    folder: PathBuf,
}

/// Where `.ci/toolchains` puts what it takes from npm, pip and conda-forge. Node finds packages in a folder above.
fn tools() -> PathBuf {
    root().join("target/tools")
}

impl<'a> Workbench<'a> {
    pub fn new(name: &str, cases: &'a [Case], samples: &'a [Sample]) -> Self {
        let folder = tools().join("outputs").join(name);
        _ = fs::remove_dir_all(&folder);
        Self { cases, samples, folder }
    }

    pub fn write(&self, path: &str, text: &str) {
        let path = self.folder.join(path);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, text).unwrap();
    }

    /// Copies files of `tests/outputs` here, without their folders.
    pub fn fetch(&self, paths: &[&str]) {
        for path in paths {
            let text = fs::read_to_string(root().join("tests/outputs").join(path)).unwrap();
            self.write(path.rsplit('/').next().unwrap(), &text);
        }
    }

    /// Writes `samples.txt`.
    pub fn write_samples(&self, encoding: Encoding) {
        self.write(
            "samples.txt",
            &String::from_iter(self.samples.iter().map(|sample| sample.hex(encoding) + "\n")),
        );
    }

    /// Runs `script` until a command fails, and returns its standard output.
    pub fn run(&self, script: &str) -> Result<String> {
        let path = ["node_modules/.bin", "python/bin"].map(|folder| tools().join(folder));
        let system = env::var_os("PATH").unwrap_or_default();
        let path = env::join_paths(path.into_iter().chain(env::split_paths(&system))).unwrap();
        let mut shell = Command::new("sh");
        shell
            .args(["-ec", script])
            .current_dir(&self.folder)
            .env("PATH", path)
            .env("TOOLS", tools());
        let output = shell.output().map_err(|error| error.to_string())?;
        let [stdout, stderr] = [output.stdout, output.stderr]
            .map(|bytes| String::from_utf8_lossy(&bytes).into_owned());
        match output.status.code() {
            Some(0) => Ok(stdout),
            Some(127) => Err(format!("{stderr}run .ci/toolchains to install what is missing")),
            _ => {
                let printed = String::from_iter(stderr.chars().chain(stdout.chars()).take(3_000));
                Err(format!("in {}:\n{script}\n{printed}", self.folder.display()))
            }
        }
    }
}
