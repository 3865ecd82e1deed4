//! The outputs that are code. A program prints a line for each [`Job`] of each module.

use identable_profile::{Language, Module, Profile};

use crate::{
    Result, answers,
    jobs::{Job, Kind},
    samples::Encoding,
    workbench::Workbench,
};

const C_WARNINGS: &str = "-Wall -Wextra -pedantic -Wconversion -Wsign-conversion -Wshadow -Werror";
const TSC: &str = "tsc --strict --noUncheckedIndexedAccess --noUnusedLocals --noUnusedParameters \
                   --target es2020 --lib es2020 --module es2020 --typeRoots none";

/// The modules of every case in each of its layouts.
struct Modules<'a> {
    bench: &'a Workbench<'a>,
    language: Language,
    /// Each has its name first.
    all: Vec<(String, Module, Vec<Job>)>,
}

impl<'a> Modules<'a> {
    /// Writes them, each at `path` with its name for `NAME`, and the samples.
    fn write(bench: &'a Workbench<'a>, language: Language, path: &str, encoding: Encoding) -> Self {
        let mut all = Vec::new();
        for case in bench.cases {
            let mut jobs = None;
            for &layout in case.layouts(language) {
                let mut name = format!("{}{layout}", case.name);
                if language == Language::Java {
                    name[..1].make_ascii_uppercase();
                }
                let module = case.module(language, layout, &name);
                bench.write(&path.replace("NAME", &name), module.source());
                let jobs =
                    jobs.get_or_insert_with(|| Job::all(case, &module, bench.samples, encoding));
                all.push((name, module, jobs.clone()));
            }
        }
        bench.write_samples(encoding);
        Self { bench, language, all }
    }

    /// `text` once for each module, with its name for `NAME`.
    fn each(&self, text: &str) -> String {
        self.all.iter().map(|(name, ..)| text.replace("NAME", name)).collect()
    }

    /// A line for each job: its `call`, with the module's name for `NAME` and the function's for `FUNCTION`.
    fn calls(&self, call: impl Fn(Kind) -> &'static str) -> String {
        let jobs =
            self.all.iter().flat_map(|(name, _, jobs)| jobs.iter().map(move |job| (name, job)));
        let line = |(name, job): (&String, &Job)| {
            call(job.kind).replace("NAME", name).replace("FUNCTION", &job.function(self.language))
                + "\n"
        };
        jobs.map(line).collect()
    }

    fn agree(self, script: &str) -> Result {
        let jobs = self.all.into_iter().flat_map(|(_, _, jobs)| jobs);
        answers::compare(&Vec::from_iter(jobs.map(|job| job.expected)), &self.bench.run(script)?)
    }
}

pub fn rust(bench: &Workbench<'_>) -> Result {
    let modules = Modules::write(bench, Language::Rust, "NAME.rs", Encoding::ValidUtf8);
    let calls = modules.calls(|kind| match kind {
        Kind::Set => "flips(NAME::FUNCTION);",
        Kind::AfterLetter => r#"flips(|c| NAME::FUNCTION(&format!("a{c}")));"#,
        Kind::CharMap => "changes(|c| NAME::FUNCTION(c) as i32 - c as i32);",
        Kind::DigitMap => "changes(|c| NAME::FUNCTION(c).map_or(-1, i32::from));",
        Kind::NameMap => "changes(|c| NAME::FUNCTION(c).short_name());",
        Kind::Token => {
            "lengths(samples, NAME::FUNCTION, |text| NAME::FUNCTION(text) == text.len().max(1));"
        }
        Kind::Identifier => "lengths(samples, NAME::FUNCTION, NAME::is_identifier);",
    });
    bench.write("modules.rs", &modules.each("mod NAME;"));
    bench.write("jobs.rs", &format!("{{ {calls} }}"));
    bench.fetch(&["answer/answer.rs"]);
    bench.run("clippy-driver --edition 2024 --deny warnings --emit metadata answer.rs")?;
    bench.run("rustfmt --edition 2024 --check case*.rs")?;
    modules.agree("${RUSTC_1_63:-rustc +1.63} --edition 2021 --deny warnings -C opt-level=1 -C overflow-checks answer.rs; ./answer")
}

/// Writes the modules, with `extension`, and the program that includes them.
fn c_program<'a>(bench: &'a Workbench<'a>, language: Language, extension: &str) -> Modules<'a> {
    let modules = Modules::write(bench, language, &format!("NAME.{extension}"), Encoding::Utf8);
    let mut includes = modules.each(&format!("#include \"NAME.{extension}\"\n").repeat(2));
    bench.write("unused.c", &includes);
    includes.extend(modules.all.iter().map(|(_, module, _)| short_names(module.source())));
    let calls = modules.calls(|kind| match kind {
        Kind::Set => "flips(NAME_FUNCTION);",
        Kind::AfterLetter => "after_letter(NAME_FUNCTION);",
        Kind::CharMap => r#"CHANGES(NAME_FUNCTION(c) - c, "%lld", value); assert(NAME_FUNCTION(-1) == -1U);"#,
        Kind::DigitMap => r#"CHANGES(NAME_FUNCTION(c), "%lld", value); assert(NAME_FUNCTION(-1) == -1);"#,
        Kind::NameMap => r#"CHANGES(NAME_FUNCTION(c), "%s", NAME_FUNCTION_names[value]); assert(!NAME_FUNCTION(-1));"#,
        Kind::Token => "lengths(NAME_FUNCTION, NULL);",
        Kind::Identifier => "lengths(NAME_FUNCTION, NAME_is_identifier);",
    });
    bench.write("modules.h", &includes);
    bench.write("jobs.inc", &calls);
    bench.fetch(&["answer/answer.c", "samples.h"]);
    modules
}

/// For each enum of a C file, an array of the short names that its comments give.
fn short_names(source: &str) -> String {
    let array = |declaration: &str| {
        let (values, name) = declaration.split_once("\n} ").unwrap();
        let values = values.lines().filter_map(|line| line.split_once(", // "));
        let values =
            String::from_iter(values.map(|(value, short)| format!("[{value}] = {short:?},")));
        format!("const char *{}_names[] = {{{values}}};\n", name.split_once("_value;").unwrap().0)
    };
    source.split("typedef enum {").skip(1).map(array).collect()
}

const RUN_C: &str = "gcc -std=c99 -O1 -fsanitize=address,undefined -fno-sanitize-recover=all answer.c -o answer; ./answer";

pub fn c(bench: &Workbench<'_>) -> Result {
    let modules = c_program(bench, Language::C, "h");
    bench.run(&format!(
        "for c in gcc clang; do $c -std=c99 {C_WARNINGS} -fsyntax-only unused.c; done
         for c in g++ clang++; do for std in c++11 c++20; do
             $c -x c++ -std=$std {C_WARNINGS} -Wold-style-cast -fsyntax-only unused.c
         done; done
         clang-tidy --quiet --header-filter=case --warnings-as-errors='*' \
             --checks='bugprone-*,cert-*,misc-*,-bugprone-easily-swappable-parameters' unused.c -- -std=c99
         clang-format --dry-run --Werror case*.h"
    ))?;
    modules.agree(RUN_C)
}

pub fn c_source(bench: &Workbench<'_>) -> Result {
    let modules = c_program(bench, Language::CSource, "c");
    bench.run(&format!(
        "for c in gcc clang; do $c -std=c99 {C_WARNINGS} -Wmissing-prototypes -Wno-empty-translation-unit -c case*.c; done
         nm --extern-only case*.o | grep -q ' T case.*_is_space$'"
    ))?;
    modules.agree(RUN_C)
}

/// The script that runs the jobs of `modules`, each of which is in a file with `extension`.
fn run_in_node(modules: &Modules<'_>, extension: &str) -> &'static str {
    let all = if extension == "cjs" { "NAME" } else { "* as NAME" };
    let imports = modules.each(&format!("import {all} from './NAME.{extension}';\n"));
    let calls = modules.calls(|kind| match kind {
        Kind::Set => "flips(NAME.FUNCTION);",
        Kind::AfterLetter => "afterLetter(NAME.FUNCTION);",
        Kind::CharMap => "changes((c) => NAME.FUNCTION(c) - c);",
        Kind::DigitMap | Kind::NameMap => "changes(NAME.FUNCTION);",
        Kind::Token => "lengths(NAME.FUNCTION);",
        Kind::Identifier => "lengths(NAME.FUNCTION, NAME.isIdentifier);",
    });
    let helpers = "import { afterLetter, changes, flips, lengths } from './answer.mjs';";
    modules.bench.write("jobs.mjs", &format!("{helpers}\n{imports}{calls}"));
    modules.bench.fetch(&["answer/answer.mjs", "samples.mjs", "eslint.config.mjs", "package.json"]);
    "node jobs.mjs"
}

/// An ES module or a CommonJS one.
pub fn javascript(bench: &Workbench<'_>, language: Language, extension: &str) -> Result {
    let modules = Modules::write(bench, language, &format!("NAME.{extension}"), Encoding::Utf16);
    let (script, files) = (run_in_node(&modules, extension), format!("case*.{extension}"));
    bench.run(&format!(
        "{TSC} --allowJs --checkJs --noEmit {files}; eslint {files}; prettier --check {files}"
    ))?;
    modules.agree(script)
}

pub fn typescript(bench: &Workbench<'_>) -> Result {
    let modules = Modules::write(bench, Language::TypeScript, "NAME.ts", Encoding::Utf16);
    let script = run_in_node(&modules, "js");
    bench.run(&format!("{TSC} case*.ts; eslint case*.ts; prettier --check case*.ts"))?;
    modules.agree(script)
}

pub fn python(bench: &Workbench<'_>) -> Result {
    let modules = Modules::write(bench, Language::Python, "NAME.py", Encoding::CodePoints);
    let calls = modules.calls(|kind| match kind {
        Kind::Set => "flips(NAME.FUNCTION)",
        Kind::AfterLetter => "after_letter(NAME.FUNCTION)",
        Kind::CharMap => "changes(lambda char: ord(NAME.FUNCTION(char)) - ord(char))",
        Kind::DigitMap | Kind::NameMap => "changes(NAME.FUNCTION)",
        Kind::Token => "lengths(NAME.FUNCTION)",
        Kind::Identifier => "lengths(NAME.FUNCTION, NAME.is_identifier)",
    });
    bench.write(
        "jobs.py",
        &format!("from answer import *\n{}{calls}", modules.each("import NAME\n")),
    );
    bench.fetch(&["answer/answer.py", "samples.py"]);
    bench.run(
        "ruff check --isolated --select E,W,F,B,I,N,UP,SIM,RUF,D --ignore D203,D213 --line-length 79 case*.py
         ruff format --isolated --diff case*.py
         mypy --strict case*.py",
    )?;
    modules.agree("python -W error jobs.py")
}

pub fn go(bench: &Workbench<'_>) -> Result {
    let modules = Modules::write(bench, Language::Go, "NAME/NAME.go", Encoding::Utf8);
    let calls = modules.calls(|kind| match kind {
        Kind::Set => "flips(NAME.FUNCTION)",
        Kind::AfterLetter => "afterLetter(NAME.FUNCTION)",
        Kind::CharMap => "changes(func(c rune) rune { return NAME.FUNCTION(c) - c })",
        Kind::DigitMap | Kind::NameMap => "changes(NAME.FUNCTION)",
        Kind::Token => "lengths(NAME.FUNCTION, nil)",
        Kind::Identifier => "lengths(NAME.FUNCTION, NAME.IsIdentifier)",
    });
    let (imports, uses) =
        (modules.each("import \"answer/NAME\"\n"), modules.each("_ = NAME.UnicodeVersion\n"));
    bench.write("jobs.go", &format!("package main\n{imports}func jobs() {{\n{uses}{calls}}}\n"));
    // With prefixes, files that have every kind of name can share a package.
    let (tables, filter) =
        (&bench.cases[bench.cases.len() - 1].profile, &Profile::built_in("c").unwrap());
    for (profile, prefix) in [(tables, "one"), (tables, "Two_"), (filter, "c"), (filter, "cpp")] {
        let module = profile.generator().package("shared").prefix(prefix).module(Language::Go);
        bench
            .write(&format!("caseshared/{}.go", prefix.replace('_', "")), module.unwrap().source());
    }
    bench.write("go.mod", "module answer\n\ngo 1.18\n");
    bench.fetch(&["answer/answer.go"]);
    bench.run(
        "gofmt -d case* | (! grep .); go vet ./...; go-staticcheck -checks all,-ST1000 ./case*",
    )?;
    modules.agree("go run -buildvcs=false .")
}

pub fn java(bench: &Workbench<'_>) -> Result {
    let modules = Modules::write(bench, Language::Java, "NAME.java", Encoding::Utf16);
    let calls = modules.calls(|kind| match kind {
        Kind::Set => "flips(NAME::FUNCTION);",
        Kind::AfterLetter => "afterLetter(NAME::FUNCTION);",
        Kind::CharMap => "changes(c -> NAME.FUNCTION(c) - c);",
        Kind::DigitMap => "changes(NAME::FUNCTION);",
        Kind::NameMap => "changes(c -> NAME.FUNCTION(c).shortName());",
        Kind::Token => "lengths(samples, NAME::FUNCTION, null);",
        Kind::Identifier => "lengths(samples, NAME::FUNCTION, NAME::isIdentifier);",
    });
    let main = "public static void main(String[] arguments) throws Exception";
    bench.write(
        "Jobs.java",
        &format!(
            "class Jobs extends Answer {{ {main} {{ Samples samples = new Samples();\n{calls} }} }}"
        ),
    );
    bench.fetch(&["answer/Answer.java", "Samples.java"]);
    bench.run(
        "javac --release 8 -Xlint:all,-options -Xdoclint:all/protected -Werror Case*.java
         micromamba run --prefix $TOOLS/java google-java-format --dry-run --set-exit-if-changed Case*.java
         checkstyle -c /google_checks.xml Case*.java | (! grep WARN | grep -v '[.]java:[25]: .*LineLength')"
    )?;
    modules.agree("javac Jobs.java; java Jobs")
}
