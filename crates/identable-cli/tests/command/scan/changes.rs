//! `scan --since` and `scan --staged`. These need Git, so only `.ci/run` runs them.

use std::process::Command;

use super::{HIDDEN, Project};

impl Project {
    fn git(&self, words: &str) {
        let mut git = Command::new("git");
        git.args("-c user.name=a -c user.email=a@example.com -c commit.gpgsign=false".split(' '));
        let output = git.args(words.split(' ')).current_dir(self.0.path()).output().unwrap();
        assert!(output.status.success(), "{output:?}");
    }

    fn committed(files: &[(&str, &str)]) -> Self {
        let project = Self::with(files);
        ["init", "add .", "commit -m first", "branch base"]
            .into_iter()
            .for_each(|words| project.git(words));
        project
    }
}

#[test]
#[ignore = "needs Git"]
fn only_new_lines_and_new_files_are_reported() {
    let project =
        Project::committed(&[("src/ä b.py", HIDDEN), ("old.py", HIDDEN), ("c.py", "scope = 1\n")]);
    project.scan(&["--since", "base"]).says(0, &["nothing in 0 files"]);
    project.write("src/ä b.py", format!("import os\n{HIDDEN}a\u{200B}b = 2\n"));
    // Neither an attribute nor an entry in `.gitignore` hides a tracked file.
    project.write(".gitattributes", "*.py binary\n");
    project.write(".gitignore", "src/\n");
    project.git("commit -am second");
    project.write("new.py", "\u{455}\u{441}\u{43E}\u{440}\u{435} = 2\n");
    assert_eq!(project.each("path", &["--since", "base"], 1), ["new.py", "src/ä b.py"]);
    assert_eq!(project.each("line", &["--since", "base"], 1), [1, 3]);
    project.scan_in("src", &["--since", "base"]).says(1, &["--> ä b.py:3:2", "1 error in 1 file"]);
    project.scan(&["--since", "nothing"]).says(2, &["`nothing` names no commit"]);
    Project::with(&[("a.py", "")]).scan(&["--staged"]).says(2, &["a repository"]);
}

#[test]
#[ignore = "needs Git"]
fn what_is_staged_is_read_from_the_index() {
    let project = Project::committed(&[("a.py", "a = 1\n"), ("b.py", "b = 1\n")]);
    project.write("a.py", format!("a = 1\n{HIDDEN}"));
    project.git("add a.py");
    project.write("a.py", "a = 1\n");
    project.write("b.py", HIDDEN);
    project.scan(&["--staged"]).says(1, &["a.py:2:3", "1 error in 1 file"]);
}
