#![no_main]

use std::sync::LazyLock;

use identable_source::{Language, Rule, Scanner};

static SCANNER: LazyLock<Scanner> = LazyLock::new(|| Scanner::new(identable::UNICODE));
const EXTENSIONS: &str = "s c cs go java js jl kt php py rb rs sh sol sql swift md lua pl r dart scala ex erl hs zig \
    ps1 mk gradle cmake tf html vue svelte tsx ipynb json toml yml ini xml po css";

libfuzzer_sys::fuzz_target!(|input: (u8, &str)| {
    let extension = EXTENSIONS.split(' ').cycle().nth(input.0.into()).unwrap();
    // Whatever the lexer has made of the text, it must not hide these.
    let text = format!("{}\nis\u{200B}Admin \u{202E}\n", input.1);
    let findings = SCANNER.scan(Language::of_path(format!("a.{extension}")), &text);
    for finding in &findings {
        assert!(
            !text[finding.range()].contains('\n') && !finding.message().contains(char::is_control)
        );
    }
    let planted = findings.iter().filter(|finding| finding.range().start > input.1.len());
    assert!(planted.count() > 0 || text.contains("identable: allow"));
});
