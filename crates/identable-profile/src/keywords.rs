//! The words that the generated languages keep for themselves, with spaces between them.

pub const GO: &str = "break case chan const continue default defer else fallthrough for func go \
    goto if import interface map package range return select struct switch type var";

pub const JAVA: &str = "abstract assert boolean break byte case catch char class const continue \
    default do double else enum extends false final finally float for goto if implements import \
    instanceof int interface long native new null package private protected public return short \
    static strictfp super switch synchronized this throw throws transient true try void volatile while";

pub const JAVASCRIPT: &str = "arguments await break case catch class const continue debugger \
    default delete do else enum eval export extends false finally for function if implements import \
    in instanceof interface let new null package private protected public return static super \
    switch this throw true try typeof undefined var void while with yield";

pub const PYTHON: &str = "and as assert async await break class continue def del elif else except \
    finally for from global if import in is lambda nonlocal not or pass raise return try while with \
    yield";

pub const RUST: &str = "abstract as async await become box break const continue crate do dyn else \
    enum extern false final fn for gen if impl in let loop macro match mod move mut override priv \
    pub ref return self static struct super trait true try type typeof unsafe unsized use virtual \
    where while yield";
