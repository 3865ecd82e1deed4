//! The outputs that are code. A program prints three lines for each module: where `is_start` and
//! `is_continue` change their answer, and the samples' lengths.

use identable_profile::{Language, Layout};

use crate::{
    Result,
    answers::{self, Line},
    samples::Encoding,
    workbench::Workbench,
};

const C_WARNINGS: &str = "-Wall -Wextra -pedantic -Wconversion -Wsign-conversion -Wshadow -Werror";
const TSC: &str = "tsc --strict --noUncheckedIndexedAccess --noUnusedLocals --noUnusedParameters \
                   --target es2020 --lib es2020 --module es2020 --typeRoots none";

/// The modules of every case in both layouts.
struct Modules<'a> {
    bench: &'a Workbench<'a>,
    names: Vec<String>,
    expected: Vec<Line>,
}

impl<'a> Modules<'a> {
    /// Writes them, each at `path` with its name for `NAME`, and the samples.
    fn write(bench: &'a Workbench<'a>, language: Language, path: &str, encoding: Encoding) -> Self {
        let (mut names, mut expected) = (Vec::new(), Vec::new());
        for case in bench.cases {
            for layout in [Layout::Tries, Layout::Ranges] {
                let mut name = format!("{}{layout}", case.name);
                if language == Language::Java {
                    name[..1].make_ascii_uppercase();
                }
                bench.write(
                    &path.replace("NAME", &name),
                    case.module(language, layout, &name).source(),
                );
                let sets = [case.profile.start_set(), case.profile.continue_set()];
                expected.extend(sets.map(|set| Line::of_set(format!("a set of {name}"), set)));
                expected.push(Line::identifiers(case, bench.samples, encoding));
                names.push(name);
            }
        }
        bench.write_samples(encoding);
        Self { bench, names, expected }
    }

    /// `text` once for each module, with its name for `NAME`.
    fn each(&self, text: &str) -> String {
        self.names.iter().map(|name| text.replace("NAME", name)).collect()
    }

    fn agree(&self, script: &str) -> Result {
        answers::compare(&self.expected, &self.bench.run(script)?)
    }
}

pub fn rust(bench: &Workbench<'_>) -> Result {
    let modules = Modules::write(bench, Language::Rust, "NAME.rs", Encoding::ValidUtf8);
    let table = modules
        .each("(NAME::is_start, NAME::is_continue, NAME::is_identifier, NAME::identifier_len),");
    bench.write(
        "modules.rs",
        &format!("{}const MODULES: &[Module] = &[{table}];", modules.each("mod NAME;")),
    );
    bench.fetch(&["answer/answer.rs"]);
    bench.run("clippy-driver --edition 2024 --deny warnings --emit metadata answer.rs")?;
    bench.run("rustfmt --edition 2024 --check case*.rs")?;
    modules.agree("${RUSTC_1_63:-rustc +1.63} --edition 2021 --deny warnings -C opt-level=1 -C overflow-checks answer.rs; ./answer")
}

pub fn c(bench: &Workbench<'_>) -> Result {
    let modules = Modules::write(bench, Language::C, "NAME.h", Encoding::Utf8);
    bench.write("modules.h", &modules.each("#include \"NAME.h\"\n#include \"NAME.h\"\n"));
    bench.write("modules.inc", &modules.each("MODULE(NAME)\n"));
    bench.write("unused.c", "#include \"modules.h\"\n");
    bench.fetch(&["answer/answer.c", "samples.h"]);
    bench.run(&format!(
        "for c in gcc clang; do $c -std=c99 {C_WARNINGS} -fsyntax-only unused.c; done
         for c in g++ clang++; do for std in c++11 c++20; do
             $c -x c++ -std=$std {C_WARNINGS} -Wold-style-cast -fsyntax-only unused.c
         done; done
         clang-tidy --quiet --header-filter=case --warnings-as-errors='*' \
             --checks='bugprone-*,cert-*,misc-*,-bugprone-easily-swappable-parameters' unused.c -- -std=c99
         clang-format --dry-run --Werror case*.h"
    ))?;
    modules.agree("gcc -std=c99 -O1 -fsanitize=address,undefined -fno-sanitize-recover=all answer.c -o answer; ./answer")
}

pub fn javascript(bench: &Workbench<'_>) -> Result {
    let modules = Modules::write(bench, Language::JavaScript, "NAME.mjs", Encoding::Utf16);
    bench.fetch(&["answer/answer.mjs", "samples.mjs", "eslint.config.mjs"]);
    bench.run(&format!(
        "{TSC} --allowJs --checkJs --noEmit case*.mjs; eslint case*.mjs; prettier --check case*.mjs"
    ))?;
    modules.agree(&format!("node answer.mjs{}", modules.each(" ./NAME.mjs")))
}

pub fn typescript(bench: &Workbench<'_>) -> Result {
    let modules = Modules::write(bench, Language::TypeScript, "NAME.ts", Encoding::Utf16);
    bench.fetch(&["answer/answer.mjs", "samples.mjs", "eslint.config.mjs", "package.json"]);
    bench.run(&format!("{TSC} case*.ts; eslint case*.ts; prettier --check case*.ts"))?;
    modules.agree(&format!("node answer.mjs{}", modules.each(" ./NAME.js")))
}

pub fn python(bench: &Workbench<'_>) -> Result {
    let modules = Modules::write(bench, Language::Python, "NAME.py", Encoding::CodePoints);
    bench.fetch(&["answer/answer.py", "samples.py"]);
    bench.run(
        "ruff check --isolated --select E,W,F,B,I,N,UP,SIM,RUF,D --ignore D203,D213 --line-length 79 case*.py
         ruff format --isolated --diff case*.py
         mypy --strict case*.py",
    )?;
    modules.agree(&format!("python -W error answer.py{}", modules.each(" NAME")))
}

pub fn go(bench: &Workbench<'_>) -> Result {
    let modules = Modules::write(bench, Language::Go, "NAME/NAME.go", Encoding::Utf8);
    let table =
        modules.each("{NAME.IsStart, NAME.IsContinue, NAME.IsIdentifier, NAME.IdentifierLen},\n");
    let imports = modules.each("import \"answer/NAME\"\n");
    bench.write(
        "modules.go",
        &format!("package main\n{imports}var modules = []module{{\n{table}}}\n"),
    );
    bench.write("go.mod", "module answer\n\ngo 1.18\n");
    bench.fetch(&["answer/answer.go"]);
    bench.run(
        "gofmt -d case* | (! grep .); go vet ./...; go-staticcheck -checks all,-ST1000 ./case*",
    )?;
    modules.agree("go run -buildvcs=false .")
}

pub fn java(bench: &Workbench<'_>) -> Result {
    let modules = Modules::write(bench, Language::Java, "NAME.java", Encoding::Utf16);
    let table = modules.each(
        "new Answer(NAME::isStart, NAME::isContinue, NAME::isIdentifier, NAME::identifierEnd),",
    );
    bench.write(
        "Modules.java",
        &format!("class Modules {{ static Answer[] all = {{ {table} }}; }}"),
    );
    bench.fetch(&["answer/Answer.java", "Samples.java"]);
    bench.run(
        "javac --release 8 -Xlint:all,-options -Xdoclint:all/protected -Werror Case*.java
         micromamba run --prefix $TOOLS/java google-java-format --dry-run --set-exit-if-changed Case*.java
         checkstyle -c /google_checks.xml Case*.java | (! grep WARN | grep -v '[.]java:[25]: .*LineLength')"
    )?;
    modules.agree("javac Answer.java; java Answer")
}
