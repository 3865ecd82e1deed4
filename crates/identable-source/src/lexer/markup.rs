//! HTML, XML, the templates that are built on them, and JSX.

use super::{Kind, Lexer};
use crate::language::{CSS, Grammar, JAVASCRIPT, PHP, Role, Syntax};

/// The marks around the code of a template.
type Holes = &'static [[&'static str; 2]];

impl Lexer<'_> {
    pub(super) fn markup(&mut self, holes: Holes) {
        loop {
            self.pass(self.span(|byte| byte != b'<' && byte != b'{'), Kind::Text);
            if self.rest().is_empty() {
                return;
            } else if self.sees("<!--") {
                self.enclosed("<!--", "-->", Kind::Comment);
            } else if self.sees("<![CDATA[") {
                self.enclosed("<![CDATA[", "]]>", Kind::Text);
            } else if !self.template_code(holes) && !self.attempt(|lexer| lexer.element(holes)) {
                self.pass(1, Kind::Text);
            }
        }
    }

    fn enclosed(&mut self, open: &str, close: &str, kind: Kind) {
        self.pass(open.len(), Kind::Mark);
        self.pass(self.distance_to(close), kind);
        self.pass(close.len(), Kind::Mark);
    }

    fn template_code(&mut self, holes: Holes) -> bool {
        let Some(&[open, close]) = holes.iter().find(|[open, _]| self.sees(open)) else {
            return false;
        };
        let (outer, is_php) = (self.syntax, open == "<?");
        if outer.grammar != Grammar::Tokens {
            self.syntax = if is_php { &PHP } else { &JAVASCRIPT };
        }
        let is_code = self.attempt(|lexer| {
            lexer.pass(open.len(), Kind::Mark);
            // `{/if}` has no regular expression, and `{{! … }}` is a comment.
            if lexer.sees("/") && !lexer.sees("/*") && !lexer.sees("//")
                || open == "{{" && lexer.sees("! ")
            {
                lexer.pass(lexer.distance_to(close), Kind::Comment);
            }
            lexer.code(Some(close)).or(is_php.then_some(()))?;
            lexer.close(close.len())
        });
        self.syntax = outer;
        is_code
    }

    /// Reads a tag, and the script or the style that it opens.
    fn element(&mut self, holes: Holes) -> Option<()> {
        let start = self.at;
        self.tag(holes)?;
        let tag = &self.text[start..self.at];
        let has = |part: &str| {
            tag.windows(part.len()).any(|here| here.eq_ignore_ascii_case(part.as_bytes()))
        };
        let is = |name: &str| {
            tag[1..]
                .split(|byte| b" \t\r\n/>".contains(byte))
                .next()
                .is_some_and(|word| word.eq_ignore_ascii_case(name.as_bytes()))
        };
        let is_template =
            || has(" type=\"text/") && !["script\"", "script;", "babel"].into_iter().any(has);
        let is_empty = tag.ends_with(b"/>") && self.syntax.role != Role::Program;
        if is("script") && !is_empty && !is_template() {
            self.embedded_until(&JAVASCRIPT, b"</script");
        } else if is("style") && self.syntax.role == Role::Program {
            self.embedded_until(&CSS, b"</style");
        }
        Some(())
    }

    fn embedded_until(&mut self, syntax: &'static Syntax, end: &[u8]) {
        let len = self.rest().windows(end.len()).position(|part| part.eq_ignore_ascii_case(end));
        self.embedded(syntax, self.at..self.at + len.unwrap_or(self.rest().len()));
    }

    /// The names in a tag are code, and so is the value of a handler such as `onclick` or `v-if`.
    fn tag(&mut self, holes: Holes) -> Option<()> {
        let [b'<', first, ..] = *self.rest() else { return None };
        if !first.is_ascii_alphabetic() && !b"/?!>".contains(&first) {
            return None;
        }
        self.pass(1, Kind::Mark);
        let mut name = self.at;
        loop {
            match self.peek()? {
                _ if self.template_code(holes) => {}
                b'/' if self.syntax.grammar == Grammar::Tokens && self.comment() => {}
                b'>' => return self.close(1),
                b'<' => return None,
                quote @ (b'"' | b'\'') => self.attribute(quote, name, holes)?,
                byte => {
                    if !byte.is_ascii_whitespace()
                        && byte != b'='
                        && self.previous().is_ascii_whitespace()
                    {
                        name = self.at;
                    }
                    self.at += 1;
                }
            }
        }
    }

    fn attribute(&mut self, quote: u8, name: usize, holes: Holes) -> Option<()> {
        let is_handler = ["on", "v-", ":", "@"]
            .iter()
            .any(|mark| self.text[name..].starts_with(mark.as_bytes()));
        self.pass(1, Kind::Mark);
        if is_handler && holes != [["{", "}"]] {
            self.embedded(&JAVASCRIPT, self.at..self.at + self.span(|byte| byte != quote));
        }
        while self.peek()? != quote {
            // JSX has no code inside quotes.
            if self.syntax.grammar == Grammar::Tokens || !self.template_code(holes) {
                self.pass(1, Kind::Verbatim);
            }
        }
        self.close(1)
    }

    /// Fails on a type's parameters, such as `<T>(a: T) => T`, since the text of JSX has no `>`.
    pub(super) fn jsx_element(&mut self) -> Option<()> {
        let mut open = 0_usize;
        loop {
            let is_end = self.sees("</");
            self.tag(&[["{", "}"]])?;
            if is_end {
                open = open.checked_sub(1)?;
            } else if !self.text[..self.at].ends_with(b"/>") {
                open += 1;
            }
            if open == 0 {
                return Some(());
            }
            loop {
                self.pass(self.span(|byte| !b"<>{}".contains(&byte)), Kind::Text);
                match self.peek()? {
                    b'<' => break,
                    b'{' if self.hole("{") => {}
                    _ => return None,
                }
            }
        }
    }
}
