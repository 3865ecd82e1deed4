//! What the table can say of a language.

use crate::lexer::Kind;

/// One row of the table. The lists of names are in lower case, with spaces between their items.
#[derive(Clone, Copy)]
pub struct Syntax {
    pub name: &'static str,
    pub extensions: &'static str,
    /// Whole names of files. `dockerfile.*` is for any extension that no language has.
    pub file_names: &'static str,
    /// What a `#!` line may name.
    pub programs: &'static str,
    pub role: Role,
    pub grammar: Grammar,
    /// In this list and the next, `^` stands for the start of a line.
    pub line_comments: &'static [&'static str],
    pub block_comments: &'static [[&'static str; 2]],
    /// The first that fits is taken.
    pub quotes: &'static [Quote],
    /// How to write a character by its number, in the strings that take escapes.
    pub escape: Option<Escape>,
    pub quirks: &'static [Quirk],
}

impl Syntax {
    pub fn has(&self, quirk: Quirk) -> bool {
        self.quirks.contains(&quirk)
    }
}

/// What a file is for, which says how much its strings and its text matter.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Role {
    Program,
    /// Settings, documents and translations.
    Data,
    /// Data that names what to download.
    Manifest,
    /// Prose, or code in a language that is not in the table.
    Unknown,
    /// The name of a file or a folder.
    FileName,
}

/// Which lexer reads a language.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Grammar {
    Plain,
    /// Code, with the comments and the quotes of its row.
    Tokens,
    /// Tags and text. Each pair of marks has code between them.
    Markup(&'static [[&'static str; 2]]),
    Yaml,
    /// A key and a value on each line.
    Settings,
    Notebook,
    SourceMap,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Quirk {
    /// `'x'` is a character, though `'` opens no string.
    Characters,
    /// `?x` is a character.
    QuestionCharacters,
    /// `/x/` is a regular expression.
    Patterns,
    /// A string can choose its delimiters after one of these marks, as in `%w[a b]`.
    ChosenQuotes(&'static [&'static str]),
    /// A string with the prefix `f` has code in braces.
    FormatPrefix,
    HereDocuments,
    Jsx,
    NestedComments,
    /// A comment starts only where a word could, and a backslash quotes the next character.
    Words,
    /// Every blank of Unicode is white space.
    WideBlanks,
    /// Programs define operators from Unicode's symbols.
    Operators,
    /// Curly quotes work as straight ones do.
    CurlyQuotes,
    /// Names are normalized to NFKC.
    NormalizedNames,
    /// A name can have `\u` escapes.
    EscapedNames,
    /// `\u` escapes are read before comments and strings are.
    EarlyEscapes,
    /// A comment on the first two lines can name the file's encoding.
    CodingLine,
    /// Tools minify it.
    Minified,
}

/// A way to write a character in a string.
#[derive(Clone, Copy, Debug)]
pub enum Escape {
    /// `\u200B`, and two of those beyond U+FFFF.
    Utf16,
    /// `\u200B`, and `\U000E0100` beyond U+FFFF.
    ShortOrLong,
    /// The same, but only from U+00A0 on, as in C.
    Universal,
    /// `\u{200B}`.
    Braced,
    /// `\226\128\139`, which every version of Lua reads.
    DecimalBytes,
}

/// A kind of string.
#[derive(Clone, Copy)]
pub struct Quote {
    pub open: &'static str,
    pub close: &'static str,
    /// What its content is.
    pub kind: Kind,
    /// Whether a backslash keeps the next character from closing it.
    pub has_backslash: bool,
    pub spans_lines: bool,
    /// What opens code inside it, up to the matching bracket.
    pub hole: Option<&'static str>,
}

impl Quote {
    pub const fn line(mark: &'static str) -> Self {
        let kind = Kind::String;
        Self { open: mark, close: mark, kind, has_backslash: true, spans_lines: false, hole: None }
    }

    pub const fn long(mark: &'static str) -> Self {
        Self { spans_lines: true, ..Self::line(mark) }
    }

    pub const fn raw(open: &'static str, close: &'static str) -> Self {
        Self { open, has_backslash: false, ..Self::long(close).verbatim() }
    }

    pub const fn verbatim(self) -> Self {
        self.of(Kind::Verbatim)
    }

    pub const fn of(self, kind: Kind) -> Self {
        Self { kind, ..self }
    }

    pub const fn with(self, hole: &'static str) -> Self {
        Self { hole: Some(hole), ..self }
    }

    pub const fn after(self, open: &'static str) -> Self {
        Self { open, ..self }
    }
}
