//! The table of languages: what a comment and a string look like in each.

use std::{fmt, path::Path};

/// What a file is written in, as far as a scan needs to know.
///
/// ```
/// use identable_source::Language;
/// assert_eq!(Language::of_path("src/main.rs").to_string(), "Rust");
/// assert_eq!(Language::of_path("README.md"), Language::TEXT);
/// ```
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Language(Option<usize>);

impl Language {
    /// Any text that is not code in a known language. It gets the rules that do not look at names.
    ///
    /// ```
    /// assert_eq!(identable_source::Language::TEXT.to_string(), "text");
    /// ```
    pub const TEXT: Self = Self(None);

    /// Goes by the extension of `path`, in any case.
    ///
    /// ```
    /// assert_eq!(identable_source::Language::of_path("A.CPP").to_string(), "C and C++");
    /// ```
    pub fn of_path(path: impl AsRef<Path>) -> Self {
        let extension = path.as_ref().extension().and_then(|extension| extension.to_str());
        Self::listing(extension.unwrap_or_default(), |syntax| syntax.extensions)
    }

    /// Goes by `path`, and then by a `#!` line at the start of `text`.
    ///
    /// ```
    /// use identable_source::Language;
    /// assert_eq!(Language::of_file("bin/run", "#!/usr/bin/env python3.12\n").to_string(), "Python");
    /// ```
    pub fn of_file(path: impl AsRef<Path>, text: &str) -> Self {
        let command =
            text.strip_prefix("#!").and_then(|rest| rest.lines().next()).unwrap_or_default();
        let programs = command
            .split(['/', ' '])
            .map(|word| word.trim_end_matches(|c: char| c.is_ascii_digit() || c == '.'));
        let by_program = programs.map(|program| Self::listing(program, |syntax| syntax.programs));
        [Self::of_path(path)]
            .into_iter()
            .chain(by_program)
            .find(|&found| found != Self::TEXT)
            .unwrap_or(Self::TEXT)
    }

    fn listing(word: &str, list: fn(&Syntax) -> &str) -> Self {
        let has_word =
            |syntax| list(syntax).split_whitespace().any(|known| known.eq_ignore_ascii_case(word));
        Self(LANGUAGES.iter().position(has_word))
    }

    pub(crate) fn syntax(self) -> Option<&'static Syntax> {
        LANGUAGES.get(self.0?)
    }
}

impl fmt::Display for Language {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.syntax().map_or("text", |syntax| syntax.name))
    }
}

impl fmt::Debug for Language {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Language({self})")
    }
}

pub(crate) struct Syntax {
    name: &'static str,
    extensions: &'static str,
    /// What a `#!` line may name.
    programs: &'static str,
    pub line_comments: &'static [&'static str],
    pub comments_start_words: bool,
    pub block_comments: &'static [[&'static str; 2]],
    pub comments_nest: bool,
    /// The first that fits is taken.
    pub quotes: &'static [Quote],
    /// Whether `'x'` is a character, though `'` opens no string.
    pub has_characters: bool,
    /// Whether `/x/` is a regular expression.
    pub has_patterns: bool,
}

impl Syntax {
    pub fn openers(&self) -> impl Iterator<Item = &'static str> {
        let blocks = self.block_comments.iter().map(|[open, _]| *open);
        blocks
            .chain(self.line_comments.iter().copied())
            .chain(self.quotes.iter().map(|quote| quote.open))
    }
}

/// A kind of string.
pub(crate) struct Quote {
    pub open: &'static str,
    pub close: &'static str,
    pub has_escapes: bool,
    pub spans_lines: bool,
    /// What opens code inside it, up to the matching bracket.
    pub hole: Option<&'static str>,
}

impl Quote {
    pub const fn line(mark: &'static str) -> Self {
        Self { open: mark, close: mark, has_escapes: true, spans_lines: false, hole: None }
    }

    const fn long(mark: &'static str) -> Self {
        Self { spans_lines: true, ..Self::line(mark) }
    }

    const fn raw(open: &'static str, close: &'static str) -> Self {
        Self { open, has_escapes: false, ..Self::long(close) }
    }

    const fn with(self, hole: &'static str) -> Self {
        Self { hole: Some(hole), ..self }
    }

    const fn after(self, open: &'static str) -> Self {
        Self { open, ..self }
    }
}

const THREE: &str = "\"\"\"";
const DOUBLE: Quote = Quote::line("\"");
const SINGLE: Quote = Quote::line("'");

const LIKE_C: Syntax = Syntax {
    name: "",
    extensions: "",
    programs: "",
    line_comments: &["//"],
    comments_start_words: false,
    block_comments: &[["/*", "*/"]],
    comments_nest: false,
    quotes: &[DOUBLE],
    has_characters: true,
    has_patterns: false,
};
const SCRIPT: Syntax =
    Syntax { line_comments: &["#"], block_comments: &[], has_characters: false, ..LIKE_C };

static LANGUAGES: &[Syntax] = &[
    Syntax { name: "Assembly", extensions: "s asm", line_comments: &["#", "//", ";"], ..LIKE_C },
    Syntax {
        name: "C and C++",
        extensions: "c h cc cpp cxx c++ hh hpp hxx h++ inl ino cu cuh mm",
        quotes: &[Quote::raw("R\"(", ")\""), DOUBLE],
        ..LIKE_C
    },
    Syntax {
        name: "C#",
        extensions: "cs csx",
        quotes: &[
            Quote::raw(THREE, THREE),
            Quote::raw("@\"", "\""),
            DOUBLE.after("$\"").with("{"),
            DOUBLE,
        ],
        ..LIKE_C
    },
    Syntax { name: "Go", extensions: "go", quotes: &[DOUBLE, Quote::raw("`", "`")], ..LIKE_C },
    Syntax { name: "Java", extensions: "java", quotes: &[Quote::long(THREE), DOUBLE], ..LIKE_C },
    Syntax {
        name: "JavaScript and TypeScript",
        extensions: "js mjs cjs jsx ts mts cts tsx",
        programs: "node deno bun",
        quotes: &[DOUBLE, SINGLE, Quote::long("`").with("${")],
        has_patterns: true,
        ..LIKE_C
    },
    Syntax {
        name: "Julia",
        extensions: "jl",
        programs: "julia",
        block_comments: &[["#=", "=#"]],
        comments_nest: true,
        quotes: &[Quote::long(THREE).with("$("), Quote::long("\"").with("$(")],
        has_characters: true,
        ..SCRIPT
    },
    Syntax {
        name: "Kotlin",
        extensions: "kt kts",
        comments_nest: true,
        quotes: &[Quote::raw(THREE, THREE).with("${"), DOUBLE.with("${")],
        ..LIKE_C
    },
    Syntax {
        name: "PHP",
        extensions: "php phtml",
        programs: "php",
        line_comments: &["//", "#"],
        quotes: &[Quote::long("\""), Quote::long("'")],
        ..LIKE_C
    },
    Syntax {
        name: "Python",
        extensions: "py pyi pyw pyx",
        programs: "python pypy",
        quotes: &[
            Quote::long(THREE).after("f\"\"\"").with("{"),
            Quote::long("'''").after("f'''").with("{"),
            Quote::long(THREE),
            Quote::long("'''"),
            DOUBLE.after("f\"").with("{"),
            SINGLE.after("f'").with("{"),
            DOUBLE,
            SINGLE,
        ],
        ..SCRIPT
    },
    Syntax {
        name: "Ruby",
        extensions: "rb rake gemspec",
        programs: "ruby",
        block_comments: &[["\n=begin", "\n=end"]],
        quotes: &[Quote::long("\"").with("#{"), Quote::long("'")],
        has_patterns: true,
        ..SCRIPT
    },
    Syntax {
        name: "Rust",
        extensions: "rs",
        comments_nest: true,
        quotes: &[
            Quote::raw("r\"", "\""),
            Quote::raw("r#\"", "\"#"),
            Quote::raw("r##\"", "\"##"),
            Quote::raw("br#\"", "\"#"),
            Quote::long("\""),
        ],
        ..LIKE_C
    },
    Syntax {
        name: "shell",
        extensions: "sh bash zsh ksh",
        programs: "sh bash zsh ksh dash",
        comments_start_words: true,
        quotes: &[Quote::long("\"").with("$("), Quote::long("'").after("$'"), Quote::raw("'", "'")],
        ..SCRIPT
    },
    Syntax { name: "Solidity", extensions: "sol", quotes: &[DOUBLE, SINGLE], ..LIKE_C },
    // Double quotes hold a name, so that stays code.
    Syntax {
        name: "SQL",
        extensions: "sql",
        line_comments: &["--"],
        quotes: &[Quote::raw("'", "'")],
        ..LIKE_C
    },
    Syntax {
        name: "Swift",
        extensions: "swift",
        comments_nest: true,
        quotes: &[Quote::raw("#\"", "\"#"), Quote::long(THREE).with("\\("), DOUBLE.with("\\(")],
        ..LIKE_C
    },
];
