//! The command and the Python library, as pip and pre-commit get them. It needs `python3` with `venv`, and a package index.

use std::{
    env, fs,
    path::{Path, PathBuf},
    process::Command,
};

use identable_tests::{root, succeed};

use crate::{DECEPTIVE, assert_finds, do_each_job, git_url, target};

const PROGRAM: &str =
    "import identable; print(identable.Profile('username', unicode='18.0').check('ANNA').login)";

/// The folder of a virtual environment's programs.
struct Environment(PathBuf);

impl Environment {
    fn new(folder: &Path) -> Self {
        succeed(Command::new("python3").args(["-m", "venv"]).arg(folder));
        Self(folder.join("bin"))
    }

    /// A command as it runs once the environment is activated.
    fn command(&self, program: &str, arguments: &[&str]) -> Command {
        let inherited = env::var_os("PATH").unwrap_or_default();
        let path =
            env::join_paths([self.0.clone()].into_iter().chain(env::split_paths(&inherited)));
        let mut command = Command::new(self.0.join(program));
        command.args(arguments).env("PATH", path.unwrap()).env("CARGO_TARGET_DIR", target());
        command
    }

    /// Python before 3.10 gets only the command.
    fn do_each_job(&self) {
        do_each_job(&self.0.join("identable"));
        let python = |code| succeed(self.command("python", &["-c", code]).current_dir(&self.0));
        if python("import sys; print(sys.version_info >= (3, 10))").trim() == "True" {
            assert_eq!(python(PROGRAM).trim(), "anna");
        }
    }
}

pub fn from_source(away: &Path) {
    println!("Installing the working tree with pip");
    let environment = Environment::new(&away.join("pip"));
    succeed(environment.command("pip", &["install", "."]).current_dir(root()));
    environment.do_each_job();
}

pub fn from_a_wheel_and_as_a_hook(away: &Path) {
    println!("Building a wheel, and installing it with no Rust in reach");
    let (environment, wheels) = (Environment::new(&away.join("wheel")), away.join("wheels"));
    succeed(environment.command("pip", &["wheel", ".", "-w"]).arg(&wheels).current_dir(root()));
    let mut install = environment.command("pip", &["install", "--no-index", "identable", "-f"]);
    succeed(install.arg(&wheels).env("PATH", "").current_dir(away));
    environment.do_each_job();

    succeed(&mut environment.command("pip", &["install", "pre-commit"]));
    for hook in ["identable-scan-system", "identable-scan"] {
        println!("Running the last commit's hook {hook} with pre-commit");
        try_hook(&environment, hook, &away.join(hook));
    }
}

fn try_hook(environment: &Environment, hook: &str, project: &Path) {
    let git = |folder: &Path, arguments: &[&str]| {
        succeed(Command::new("git").args(arguments).current_dir(folder))
    };
    let stage = |path: &str, content: &str| {
        fs::write(project.join(path), content).unwrap();
        git(project, &["add", "--", path]);
    };
    let pre_commit = || {
        let mut command = environment.command("pre-commit", &["run"]);
        command.current_dir(project).env("PRE_COMMIT_HOME", project.join(".git/pre-commit"));
        command
    };
    fs::create_dir_all(project.join("vendor")).unwrap();
    git(project, &["init"]);
    let (url, commit) = (git_url(), git(&root(), &["rev-parse", "HEAD"]));
    let hooks = format!("[{{id: {hook}, args: [--fail-on, note]}}]");
    let repository = format!("{{repo: {url:?}, rev: {:?}, hooks: {hooks}}}", commit.trim());
    stage(".pre-commit-config.yaml", &format!("repos: [{repository}]"));
    stage("identable-scan.toml", "exclude = ['vendor/']");
    stage("vendor/theirs.py", DECEPTIVE);
    assert!(succeed(&mut pre_commit()).contains("Passed"));

    stage("--help", "A name that is not to be taken for an option.");
    stage("ours.py", DECEPTIVE);
    assert_finds(&mut pre_commit(), "ours.py:1:3");
}
