//! The table of languages.

use super::{Escape::*, Grammar, Quirk::*, Quote, Role, Syntax};
use crate::lexer::Kind;

const THREE: &str = "\"\"\"";
const DOUBLE: Quote = Quote::line("\"");
const SINGLE: Quote = Quote::line("'");
const LONG_DOUBLE: Quote = Quote::long("\"");
const LONG_SINGLE: Quote = Quote::long("'");

const TEXT: Syntax = Syntax {
    name: "text",
    extensions: "",
    file_names: "",
    programs: "",
    role: Role::Unknown,
    grammar: Grammar::Plain,
    line_comments: &[],
    block_comments: &[],
    quotes: &[],
    escape: None,
    quirks: &[],
};
const PROGRAM: Syntax = Syntax { role: Role::Program, grammar: Grammar::Tokens, ..TEXT };
const SCRIPT: Syntax = Syntax { line_comments: &["#"], ..PROGRAM };
const LIKE_C: Syntax = Syntax {
    line_comments: &["//"],
    block_comments: &[["/*", "*/"]],
    quotes: &[DOUBLE],
    quirks: &[Characters],
    ..PROGRAM
};

pub const FILE_NAME: Syntax = Syntax { role: Role::FileName, ..PROGRAM };

// These are also inside other languages.
pub const CSS: Syntax = Syntax {
    name: "CSS",
    line_comments: &[],
    quotes: &[DOUBLE, SINGLE],
    quirks: &[Minified],
    ..LIKE_C
};
pub const JAVASCRIPT: Syntax = Syntax {
    name: "JavaScript and TypeScript",
    quotes: &[DOUBLE, SINGLE, Quote::long("`").with("${")],
    escape: Some(Utf16),
    quirks: &[Patterns, WideBlanks, EscapedNames, Minified],
    ..LIKE_C
};
pub const PHP: Syntax = Syntax {
    name: "PHP",
    line_comments: &["//", "#"],
    quotes: &[LONG_DOUBLE, LONG_SINGLE.verbatim()],
    escape: Some(Braced),
    quirks: &[HereDocuments],
    ..LIKE_C
};
pub const SHELL: Syntax = Syntax {
    name: "shell",
    quotes: &[LONG_DOUBLE.with("$("), LONG_SINGLE.after("$'"), Quote::raw("'", "'")],
    quirks: &[Words, HereDocuments],
    ..SCRIPT
};

/// Words in a file that gives each its own line.
const RECIPES: Syntax = Syntax { quotes: &[DOUBLE.with("$("), SINGLE], ..SHELL };
const DATA: Syntax = Syntax { role: Role::Data, ..PROGRAM };
const JSON: Syntax = Syntax {
    name: "JSON",
    role: Role::Data,
    quotes: &[DOUBLE, SINGLE],
    escape: Some(Utf16),
    quirks: &[],
    ..LIKE_C
};
const TOML: Syntax = Syntax {
    name: "TOML",
    role: Role::Data,
    quotes: &[
        Quote::long(THREE),
        Quote::raw("'''", "'''"),
        DOUBLE,
        Quote { spans_lines: false, ..Quote::raw("'", "'") },
    ],
    escape: Some(ShortOrLong),
    ..SCRIPT
};
const XML: Syntax = Syntax { name: "XML", grammar: Grammar::Markup(&[]), ..DATA };
const YAML: Syntax =
    Syntax { name: "YAML", grammar: Grammar::Yaml, escape: Some(ShortOrLong), ..DATA };
const PAGE: Syntax = Syntax { quirks: &[WideBlanks, EscapedNames, Minified], ..PROGRAM };

pub static LANGUAGES: &[Syntax] = &[
    TEXT,
    Syntax { name: "Assembly", extensions: "s asm", line_comments: &["#", "//", ";"], ..LIKE_C },
    Syntax {
        name: "C and C++",
        extensions: "c h cc cpp cxx c++ hh hpp hxx h++ inl ino cu cuh mm",
        quotes: &[Quote::raw("R\"(", ")\""), DOUBLE],
        escape: Some(Universal),
        ..LIKE_C
    },
    Syntax {
        name: "C#",
        extensions: "cs csx",
        quotes: &[
            Quote::raw(THREE, THREE),
            Quote::raw("@\"", "\""),
            Quote::raw("@$\"", "\""),
            DOUBLE.after("$\"").with("{"),
            DOUBLE,
        ],
        escape: Some(Utf16),
        quirks: &[Characters, WideBlanks, EscapedNames],
        ..LIKE_C
    },
    Syntax {
        name: "CMake",
        extensions: "cmake",
        file_names: "cmakelists.txt",
        block_comments: &[["#[[", "]]"], ["#[=[", "]=]"], ["#[==[", "]==]"]],
        quotes: &[
            LONG_DOUBLE,
            Quote::raw("[[", "]]"),
            Quote::raw("[=[", "]=]"),
            Quote::raw("[==[", "]==]"),
        ],
        ..SCRIPT
    },
    Syntax { extensions: "css", ..CSS },
    Syntax { extensions: "scss less", line_comments: &["//"], ..CSS },
    Syntax {
        name: "Dart",
        extensions: "dart",
        quotes: &[
            Quote::raw("r\"\"\"", THREE),
            Quote::raw("r'''", "'''"),
            Quote::raw("r\"", "\""),
            Quote::raw("r'", "'"),
            Quote::long(THREE).with("${"),
            Quote::long("'''").with("${"),
            DOUBLE.with("${"),
            SINGLE.with("${"),
        ],
        escape: Some(Braced),
        quirks: &[NestedComments],
        ..LIKE_C
    },
    Syntax {
        name: "Dockerfile",
        extensions: "dockerfile",
        file_names: "dockerfile dockerfile.* containerfile containerfile.*",
        ..RECIPES
    },
    Syntax {
        name: "Elixir",
        extensions: "ex exs",
        file_names: "mix.lock",
        programs: "elixir",
        quotes: &[
            Quote::long(THREE).with("#{"),
            Quote::long("'''").with("#{"),
            LONG_DOUBLE.with("#{"),
            LONG_SINGLE.with("#{"),
        ],
        escape: Some(Braced),
        quirks: &[
            QuestionCharacters,
            ChosenQuotes(&["~r", "~R", "~s", "~S", "~c", "~C", "~w", "~W", "~H"]),
        ],
        ..SCRIPT
    },
    Syntax {
        name: "Erlang",
        extensions: "erl hrl escript",
        programs: "escript",
        line_comments: &["%"],
        quotes: &[
            Quote::raw(THREE, THREE),
            Quote::raw("$\"", ""),
            Quote::raw("$'", ""),
            Quote::raw("$%", ""),
            Quote::raw("$\\\"", ""),
            LONG_DOUBLE,
            SINGLE,
        ],
        ..PROGRAM
    },
    Syntax {
        name: "Go",
        extensions: "go",
        quotes: &[DOUBLE, Quote::raw("`", "`")],
        escape: Some(ShortOrLong),
        ..LIKE_C
    },
    Syntax {
        name: "Groovy and Gradle",
        extensions: "groovy gradle",
        file_names: "jenkinsfile",
        programs: "groovy",
        quotes: &[Quote::long(THREE).with("${"), Quote::long("'''"), DOUBLE.with("${"), SINGLE],
        escape: Some(Utf16),
        quirks: &[Patterns, EscapedNames],
        ..LIKE_C
    },
    Syntax {
        name: "Haskell",
        extensions: "hs hsc",
        programs: "runhaskell runghc",
        line_comments: &["--"],
        block_comments: &[["{-", "-}"]],
        quotes: &[DOUBLE],
        quirks: &[Characters, NestedComments, WideBlanks, Operators],
        ..PROGRAM
    },
    Syntax {
        name: "HTML",
        extensions: "html htm xhtml",
        grammar: Grammar::Markup(&[["{{", "}}"], ["{%", "%}"]]),
        ..PAGE
    },
    Syntax {
        name: "INI and properties",
        extensions: "ini cfg properties env",
        file_names: ".env.* .npmrc .gitmodules .gitconfig .editorconfig",
        grammar: Grammar::Settings,
        ..DATA
    },
    Syntax {
        name: "Java",
        extensions: "java",
        quotes: &[Quote::long(THREE), DOUBLE],
        escape: Some(Utf16),
        quirks: &[Characters, EscapedNames, EarlyEscapes],
        ..LIKE_C
    },
    Syntax { extensions: "ts mts cts", ..JAVASCRIPT },
    Syntax {
        extensions: "js mjs cjs jsx tsx",
        programs: "node deno bun",
        quirks: &[Patterns, WideBlanks, EscapedNames, Minified, Jsx],
        ..JAVASCRIPT
    },
    Syntax { extensions: "json jsonc json5 jsonl arb webmanifest", quirks: &[Minified], ..JSON },
    Syntax {
        name: "Julia",
        extensions: "jl",
        programs: "julia",
        block_comments: &[["#=", "=#"]],
        quotes: &[Quote::long(THREE).with("$("), LONG_DOUBLE.with("$(")],
        escape: Some(ShortOrLong),
        quirks: &[Characters, NestedComments, WideBlanks, Operators],
        ..SCRIPT
    },
    Syntax {
        name: "Kotlin",
        extensions: "kt kts",
        quotes: &[Quote::raw(THREE, THREE).with("${"), DOUBLE.with("${")],
        escape: Some(Utf16),
        quirks: &[Characters, NestedComments],
        ..LIKE_C
    },
    Syntax {
        name: "Lua",
        extensions: "lua luau rockspec",
        programs: "lua luajit",
        line_comments: &["--"],
        block_comments: &[["--[[", "]]"], ["--[=[", "]=]"], ["--[==[", "]==]"]],
        quotes: &[
            DOUBLE,
            SINGLE,
            Quote::raw("[[", "]]"),
            Quote::raw("[=[", "]=]"),
            Quote::raw("[==[", "]==]"),
        ],
        escape: Some(DecimalBytes),
        ..PROGRAM
    },
    Syntax {
        name: "Makefile",
        extensions: "mk mak",
        file_names: "makefile makefile.* gnumakefile justfile",
        ..RECIPES
    },
    Syntax { name: "notebook", extensions: "ipynb", grammar: Grammar::Notebook, ..PROGRAM },
    Syntax {
        name: "Perl",
        extensions: "pl pm t psgi",
        file_names: "cpanfile",
        programs: "perl",
        block_comments: &[
            ["^=pod", "^=cut"],
            ["^=head", "^=cut"],
            ["^=encoding", "^=cut"],
            ["^=over", "^=cut"],
            ["^=item", "^=cut"],
            ["^=begin", "^=cut"],
            ["^__END__", "^=cut"],
            ["^__DATA__", "^=cut"],
        ],
        quotes: &[Quote::raw("$\"", ""), Quote::raw("$'", ""), LONG_DOUBLE, LONG_SINGLE],
        quirks: &[
            Words,
            Patterns,
            HereDocuments,
            ChosenQuotes(&["qq", "qw", "qr", "qx", "q", "m", "s", "tr"]),
        ],
        ..SCRIPT
    },
    Syntax {
        extensions: "php phtml",
        programs: "php",
        grammar: Grammar::Markup(&[["<?", "?>"]]),
        ..PHP
    },
    Syntax {
        name: "PO",
        extensions: "po pot",
        line_comments: &["#"],
        quotes: &[DOUBLE.of(Kind::Text)],
        ..DATA
    },
    Syntax {
        name: "PowerShell",
        extensions: "ps1 psm1 psd1",
        programs: "pwsh",
        block_comments: &[["<#", "#>"]],
        quotes: &[
            Quote::raw("@\"", "\n\"@").of(Kind::Text),
            Quote::raw("@'", "\n'@").of(Kind::Text),
            Quote::raw("\"", "\"").with("$("),
            Quote::raw("'", "'"),
        ],
        quirks: &[WideBlanks, CurlyQuotes],
        ..SCRIPT
    },
    Syntax {
        name: "Python",
        extensions: "py pyi pyw pyx bzl bazel",
        programs: "python pypy",
        quotes: &[Quote::long(THREE), Quote::long("'''"), DOUBLE, SINGLE],
        escape: Some(ShortOrLong),
        quirks: &[FormatPrefix, NormalizedNames, CodingLine],
        ..SCRIPT
    },
    Syntax {
        name: "R",
        extensions: "r",
        programs: "Rscript",
        quotes: &[Quote::raw("r\"(", ")\""), LONG_DOUBLE, LONG_SINGLE],
        ..SCRIPT
    },
    Syntax {
        name: "Ruby",
        extensions: "rb rake gemspec podspec",
        file_names: "gemfile rakefile podfile vagrantfile brewfile",
        programs: "ruby",
        block_comments: &[["^=begin", "^=end"], ["^__END__", "^=end"]],
        quotes: &[
            Quote::raw("$\"", ""),
            Quote::raw("$'", ""),
            LONG_DOUBLE.with("#{"),
            LONG_SINGLE.verbatim(),
        ],
        escape: Some(Braced),
        quirks: &[
            Patterns,
            QuestionCharacters,
            HereDocuments,
            CodingLine,
            ChosenQuotes(&["%q", "%Q", "%w", "%W", "%i", "%I", "%r", "%x", "%"]),
        ],
        ..SCRIPT
    },
    Syntax {
        name: "Rust",
        extensions: "rs",
        quotes: &[
            Quote::raw("r\"", "\""),
            Quote::raw("r#\"", "\"#"),
            Quote::raw("r##\"", "\"##"),
            Quote::raw("r###\"", "\"###"),
            Quote::raw("br\"", "\""),
            Quote::raw("br#\"", "\"#"),
            LONG_DOUBLE,
        ],
        escape: Some(Braced),
        quirks: &[Characters, NestedComments],
        ..LIKE_C
    },
    Syntax {
        name: "Scala",
        extensions: "scala sbt sc",
        programs: "scala",
        quotes: &[
            Quote::raw("s\"\"\"", THREE).with("${"),
            Quote::raw(THREE, THREE),
            DOUBLE.after("s\"").with("${"),
            DOUBLE,
        ],
        escape: Some(Utf16),
        quirks: &[Characters, NestedComments, Operators],
        ..LIKE_C
    },
    Syntax {
        extensions: "sh bash zsh ksh bats",
        file_names: ".bashrc .bash_profile .zshrc .profile .envrc pkgbuild",
        programs: "sh bash zsh ksh dash",
        ..SHELL
    },
    Syntax { name: "Solidity", extensions: "sol", quotes: &[DOUBLE, SINGLE], ..LIKE_C },
    Syntax { name: "source map", extensions: "map", grammar: Grammar::SourceMap, ..DATA },
    Syntax {
        name: "SQL",
        extensions: "sql",
        line_comments: &["--", "^#"],
        quotes: &[Quote::raw("'", "'"), Quote::raw("\"", "\"")],
        ..LIKE_C
    },
    Syntax {
        name: "Svelte",
        extensions: "svelte",
        grammar: Grammar::Markup(&[["{", "}"]]),
        ..PAGE
    },
    Syntax {
        name: "Swift",
        extensions: "swift",
        quotes: &[
            Quote::raw("#\"\"\"", "\"\"\"#"),
            Quote::raw("#\"", "\"#"),
            Quote::long(THREE).with("\\("),
            DOUBLE.with("\\("),
        ],
        escape: Some(Braced),
        quirks: &[NestedComments, Operators],
        ..LIKE_C
    },
    Syntax {
        name: "Terraform",
        extensions: "tf tfvars hcl",
        line_comments: &["#", "//"],
        quotes: &[DOUBLE.with("${")],
        escape: Some(ShortOrLong),
        quirks: &[HereDocuments],
        ..LIKE_C
    },
    Syntax { extensions: "toml", ..TOML },
    Syntax { name: "Vue", extensions: "vue", grammar: Grammar::Markup(&[["{{", "}}"]]), ..PAGE },
    Syntax { extensions: "xml svg xsl xsd xaml plist resx xlf xliff", ..XML },
    Syntax { extensions: "yml yaml", ..YAML },
    Syntax {
        name: "Zig",
        extensions: "zig zon",
        block_comments: &[],
        quotes: &[Quote::raw("\\\\", "\n"), DOUBLE],
        escape: Some(Braced),
        ..LIKE_C
    },
    // Manifests and lock files that are not programs.
    Syntax {
        file_names: "package.json package-lock.json npm-shrinkwrap.json composer.json composer.lock \
                     deno.json deno.lock bun.lock pipfile.lock packages.lock.json vcpkg.json package.resolved flake.lock",
        role: Role::Manifest,
        ..JSON
    },
    Syntax {
        file_names: "cargo.toml cargo.lock pyproject.toml pipfile poetry.lock uv.lock pdm.lock libs.versions.toml",
        role: Role::Manifest,
        ..TOML
    },
    Syntax {
        extensions: "csproj fsproj vbproj props targets nuspec",
        file_names: "pom.xml ivy.xml packages.config",
        role: Role::Manifest,
        ..XML
    },
    Syntax {
        file_names: "pubspec.yaml pubspec.lock pnpm-lock.yaml environment.yml environment.yaml",
        role: Role::Manifest,
        ..YAML
    },
    Syntax {
        name: "list of dependencies",
        extensions: "lock lockfile",
        file_names: "go.mod go.sum go.work constraints.txt",
        role: Role::Manifest,
        line_comments: &["#", "//"],
        quotes: &[DOUBLE],
        quirks: &[Words],
        ..PROGRAM
    },
];
