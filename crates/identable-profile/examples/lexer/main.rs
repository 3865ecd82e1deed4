//! A small lexer on a generated module. Run it with `cargo run --example lexer`.

mod ident;

#[derive(Debug, PartialEq)]
enum Token<'a> {
    Identifier(&'a str),
    Number(&'a str),
    Symbol(char),
}

/// The first token of `source`, and the text after it.
fn next_token(source: &str) -> Option<(Token<'_>, &str)> {
    let source = source.trim_start();
    let first = source.chars().next()?;
    let (token, len) = match ident::identifier_len(source) {
        0 if first.is_ascii_digit() => {
            let len = source.bytes().take_while(u8::is_ascii_digit).count();
            (Token::Number(&source[..len]), len)
        }
        0 => (Token::Symbol(first), first.len_utf8()),
        len => (Token::Identifier(&source[..len]), len),
    };
    Some((token, &source[len..]))
}

fn tokens(source: &str) -> impl Iterator<Item = Token<'_>> {
    std::iter::successors(next_token(source), |(_, rest)| next_token(rest)).map(|(token, _)| token)
}

fn main() {
    let source = std::env::args().nth(1).unwrap_or_else(|| "$max-größe = 幅- 42".into());
    tokens(&source).for_each(|token| println!("{token:?}"));
}

#[test]
fn a_hyphen_joins_only_between_letters() {
    use Token::*;
    assert!(tokens("$max-größe=幅- 42").eq([
        Identifier("$max-größe"),
        Symbol('='),
        Identifier("幅"),
        Symbol('-'),
        Number("42")
    ]));
}

#[test]
fn the_module_is_up_to_date() {
    let file =
        identable_profile::ProfileFile::parse("mylang.toml", include_str!("mylang.toml")).unwrap();
    let module = file.load().unwrap().generate(identable_profile::Layout::Tries);
    assert!(
        module.source() == include_str!("ident.rs"),
        "run the command in the header of ident.rs"
    );
}
