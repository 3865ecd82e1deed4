//! `identable-source`. In these texts, a word in angle brackets stands for a character that is unseen.

use identable::{UNICODE, Unicode};
use identable_source::{Language, Rule, Rule::*, Scanner, Severity};
use identable_tests::random;

const EXTENSIONS: &str = "s c cs go java js jl kt php py rb rs sh sol sql swift md lua pl r dart scala ex erl hs zig \
    ps1 mk gradle cmake tf html vue svelte tsx ipynb json toml yml ini xml po css";

fn spelled(text: &str) -> String {
    let names = [
        ("<LRE>", '\u{202A}'),
        ("<RLE>", '\u{202B}'),
        ("<PDF>", '\u{202C}'),
        ("<RLO>", '\u{202E}'),
        ("<LRI>", '\u{2066}'),
        ("<RLI>", '\u{2067}'),
        ("<PDI>", '\u{2069}'),
        ("<RLM>", '\u{200F}'),
        ("<ZWSP>", '\u{200B}'),
        ("<ZWNJ>", '\u{200C}'),
        ("<ZWJ>", '\u{200D}'),
        ("<VS>", '\u{FE0F}'),
    ];
    names.iter().fold(text.into(), |text, (name, c)| text.replace(name, &c.to_string()))
}

fn rules(extension: &str, text: &str) -> Vec<Rule> {
    let (language, text) = (Language::of_path(format!("a.{extension}")), spelled(text));
    Scanner::new(UNICODE).scan(language, &text).iter().map(|finding| finding.rule()).collect()
}

#[track_caller]
fn assert_each(expected: &[Rule], cases: &[(&str, &str)]) {
    for (extension, text) in cases {
        assert_eq!(rules(extension, text), expected, "{extension}: {text:?}");
    }
}

fn tags(text: &str) -> String {
    text.chars().map(|c| char::from_u32(0xE0000 + u32::from(c)).unwrap()).collect()
}

/// Reads `<200B>` as U+200B.
fn with_characters(text: &str) -> String {
    let mut parts = text.split('<');
    let first = parts.next().unwrap().to_owned();
    parts.fold(first, |text, part| {
        let (digits, rest) = part.split_once('>').unwrap_or_default();
        match u32::from_str_radix(digits, 16) {
            Ok(number) if digits == digits.to_uppercase() => {
                format!("{text}{}{rest}", char::from_u32(number).unwrap())
            }
            _ => format!("{text}<{part}"),
        }
    })
}

#[test]
fn each_finding_is_graded_by_what_it_could_do_where_it_stands() {
    let (scanner, mut expected) = (Scanner::new(UNICODE), "");
    for line in
        include_str!("source.txt").lines().filter(|line| !line.is_empty() && !line.starts_with('#'))
    {
        if line.starts_with('[') {
            expected = line.trim_matches(['[', ']']);
            continue;
        }
        let (file, text) = line.split_once(' ').unwrap();
        let text = with_characters(text.trim_start()) + "\n";
        let found = scanner.scan(Language::of_file(file, &text), &text);
        let answer = match &found[..] {
            _ if expected == "passes"
                && found.iter().all(|found| found.severity() == Severity::Note) =>
            {
                "passes".into()
            }
            [] => "nothing".into(),
            _ => String::from_iter(
                found.iter().map(|found| format!("{} {}", found.severity(), found.rule())),
            ),
        };
        assert_eq!(answer, expected, "{line}");
    }
}

#[test]
fn a_minified_line_is_excused_but_for_a_payload_and_a_padded_one_is_not() {
    let bundle = "!function(e,t){typeof exports==k?module.exports=t():e.lib=t()}(this,function(){var n=Object.create(null),\
        r=Array.isArray;function u(o,i){for(var s in i)if(Object.hasOwn(i,s))o[s]=r(i[s])?i[s].slice():i[s];return o}\
        class Queue extends Map{push(x){this.set(this.size,x)}drain(f){while(this.size>0)f(this.get(--p))}}\
        async function load(w){try{let y=await fetch(w);return y.json()}catch(z){throw new TypeError(z.message)}}\
        return{merge:u,Queue,load,cache:n,version:[1,2,3].join(d),now:()=>Date.now()}});";
    let (attack, payload) = ("if(is<ZWSP>Admin)go();", tags("rm -rf"));
    assert_each(&[], &[("js", &format!("{bundle}{attack}"))]);
    assert_each(
        &[InvisibleCharacter],
        &[("js", &format!("{bundle}f('{payload}')")), ("js", &format!("{bundle}\n{attack}"))],
    );
    let numbered = String::from_iter((0..500).map(|number| format!("var a{number}={number};")));
    for padding in [
        " ".repeat(5_000),
        ";".repeat(5_000),
        "x=1;".repeat(2_000),
        numbered,
        format!("/*{bundle}*/"),
        format!("'{bundle}';"),
    ] {
        assert_each(
            &[InvisibleCharacter],
            &[("js", &format!("{padding}{attack}")), ("js", &format!("{attack}{padding}"))],
        );
    }
}

#[test]
fn every_rule_has_its_own_explanation() {
    for rule in Rule::ALL {
        assert!(
            rule.explanation().contains("\n\n") && !rule.explanation().contains("## "),
            "{rule}"
        );
    }
}

#[test]
fn a_bidi_control_must_close_where_it_opens() {
    assert_each(
        &[BidiControl],
        &[
            ("c", "int a; /* <RLO> tset */ int b;\n"),
            ("py", "a = 'x<RLI>'; b = '<PDI>'"),
            ("md", "one <RLE>\ntwo <PDF>"),
            ("c", "/* <RLI>\tשלום <PDF> */"),
            ("c", "/* <RLE><LRI>שלום<PDF> */"),
            ("c", "/* <RLI>שלום\u{1C}<PDI> */"),
            ("rs", "let a = <PDI>1;"),
            ("js", "`<RLI>${a}<PDI>`"),
            ("go", "name == \"<RLO>nimda<PDF>\""),
        ],
    );
    assert_each(
        &[],
        &[
            ("c", "int a; /* <RLI>שלום<PDI> */ int b;\n"),
            ("c", "/* <RLI>שלום <RLE>עולם<PDI> */"),
            ("py", "a = '<RLE>צה\"ל<PDF>'"),
            ("json", "{\"a\": \"<RLI>مرحبا <LRI>{name}<PDI><PDI>\"}"),
            ("c", "/* <PDF> */"),
        ],
    );
}

#[test]
fn a_disputed_line_break_matters_between_texts() {
    for c in "\u{B}\u{C}\r\u{85}\u{2028}\u{2029}".chars() {
        assert_each(
            &[LineBreak],
            &[("js", &format!("// note{c} run()\n")), ("txt", &format!("a{c}{c}b\n"))],
        );
        assert_each(&[], &[("c", &format!("a;\n{c}\nb; {c}\r\n"))]);
    }
}

#[test]
fn invisible_characters_need_a_use() {
    assert_each(
        &[InvisibleCharacter],
        &[
            ("js", "is<ZWSP>Admin()"),
            ("py", "'al<ZWNJ>ice'"),
            ("js", "const { a, \u{3164} } = query;"),
            ("js", "\u{115F}\u{1160} = 1"),
            ("md", &format!("Be helpful.{}", tags("rm -rf"))),
            ("md", &format!("🏴{}\u{E007F}", tags("hello"))),
            ("json", "\"😀\u{E0158}\u{E0159}\""),
            ("yml", "a<VS>"),
            ("py", "a = 1\n\u{FEFF}b = 2"),
            ("java", "int ad\u{AD}min;"),
            ("py", "a<RLM>b = 'שלום'"),
            ("md", "می<ZWNJ><ZWJ><ZWNJ><ZWJ><ZWNJ>خواهم"),
            // Fine in prose, but a name is held to the contexts of UAX #31.
            ("py", "نام<ZWNJ> = 1"),
        ],
    );
    assert_each(
        &[],
        &[
            ("py", "\u{FEFF}a = 'می<ZWNJ>خواهم نام<ZWNJ> کاروان<ZWNJ><ZWNJ>سرا'"),
            ("py", "نامه<ZWNJ>ای = 'ශ්<ZWJ>රී ภาษา<ZWSP>ไทย'"),
            (
                "md",
                &format!(
                    "👩<ZWJ>❤<VS><ZWJ>👩 🧑🏽<ZWJ>💻 1<VS>\u{20E3} 🏴{}\u{E007F}",
                    tags("gbsct")
                ),
            ),
            ("txt", "葛\u{E0100} ∩\u{FE00} \u{115F}\u{1161} Donau\u{AD}dampfer"),
            ("rs", "let שם<RLM> = 1; // שלום<RLM>!"),
        ],
    );
}

#[test]
fn a_payload_is_spelled_out_and_stays_text() {
    let message = |text: &str| Scanner::new(UNICODE).scan(Language::TEXT, text)[0].message();
    assert!(message(&tags("say \"yes\"")).contains(r#"spell "say \"yes\"""#));
    // The bytes 0x1B and `h`, as variation selectors.
    assert!(message("a\u{E010B}\u{E0158}").contains(r#"spell "\u{1b}h""#));
    let bits = "0110100001101001".replace('0', "\u{200B}").replace('1', "\u{200C}");
    assert!(message(&bits).contains("spell \"hi\""));
}

#[test]
fn a_word_may_mix_scripts_only_visibly() {
    assert_each(
        &[MixedScript],
        &[
            ("py", "js\u{43E}n_reply = 1"),
            ("go", "func say\u{41D}ello() {}"),
            ("py", "c\u{443}мма = 1"),
            ("py", "p\u{3B1}ssword = 1"),
            ("py", "\u{3BF}k = 1"),
            ("py", "run('SELECT \u{430}lice')"),
        ],
    );
    assert_each(
        &[],
        &[
            ("py", "json_ответ = HTTPЗапрос = utf8Декодер = getユーザー名 = 1"),
            ("jl", "Δt = μs + αj * hν; α = a"),
            ("py", r"a = '\nпривет %sсор [a-zа-я]'"),
        ],
    );
}

#[test]
fn two_names_must_not_look_alike() {
    assert_each(
        &[ConfusableIdentifiers],
        &[
            ("py", "scope = 1\n\u{455}\u{441}\u{43E}\u{440}\u{435} = 2"),
            ("c", "int \u{441}; int c;"),
            ("js", "let café, cafe\u{301};"),
            ("py", "ﬁle = file"),
            ("py", "\u{3BC} = 1; \u{B5} = 2"),
        ],
    );
    assert_each(&[], &[("c", "int modern, modem, l, I; // é"), ("py", "c = 1  # \u{441} нами")]);
}

#[test]
fn a_letter_must_not_pose_as_syntax() {
    assert_each(
        &[FalseSyntax],
        &[("js", "if (role\u{1C3}= ADMIN) {}"), ("js", "if (a \u{1C3}== b) {}")],
    );
    assert_each(&[], &[("js", "let ASTノード = 1 // The \u{1C3}Kung people"), ("py", "מילים = 1")]);
    assert_each(&[RestrictedIdentifier], &[("py", "ᚠᚢᚦ = ᚨᚱ")]);
}

#[test]
fn each_language_knows_its_comments_and_strings() {
    // A balanced pair is fine in those, and each half is a finding in code.
    for (extension, text) in [
        ("c", "/* @ */ '\"' R\"(\"@)\" \"\\\"@\" // @"),
        ("cs", "$\"@{a}@\" \"\"\"\n@\"\"\""),
        ("go", "`\\` `\n@` '`' // @"),
        ("java", "\"\"\"\n\"@\"\"\""),
        ("kt", "/* /* */ @ */ \"${f(\"@\")}@\""),
        ("ts", "`@${{a: `@`}}\n@` + '@' + x.replace(/\"@/, a / b)"),
        ("php", "<?php # @\n'\n@'"),
        ("py", "'''\n'@''' f\"{a['@']}@\" # @"),
        ("rb", "a\n=begin\n@\n=end\n\"#{b}@\""),
        ("rs", "fn f<'a>() { r#\"\"@\"#; '\"'; /* /* */ @ */ }"),
        ("sh", "echo $# '\\' \"$(a \"@\")@\" # @"),
        ("sql", "'it''s @' -- @"),
        ("sol", "unicode'@' /* @ */"),
        ("swift", "\"\\(f(\"@\"))@\" #\"\\\"#"),
        ("jl", "a' * '\"' #= #= =# @ =# \"$(b)@\""),
    ] {
        let text = text.replace('@', "<RLI>שלום<PDI>");
        assert_each(&[], &[(extension, &text)]);
        assert_each(&[BidiControl; 2], &[(extension, &format!("{text}\nx<RLI> <PDI>"))]);
    }
}

#[test]
fn a_fooled_lexer_hides_nothing() {
    // After `)`, a slash is taken to divide, so these open a string or a comment that is not there.
    for decoy in ["if (a) /`/.test(b);", "if (a) /[/*]/.test(b);", "if (a) /[//]/.test(b);"] {
        for (attack, rule) in [
            ("is<ZWSP>Admin()", InvisibleCharacter),
            ("a = '<RLI>'; b = '<PDI>'", BidiControl),
            ("say\u{41D}ello()", MixedScript),
            ("if (role\u{1C3}= ADMIN) {}", FalseSyntax),
            ("scope = \u{455}\u{441}\u{43E}\u{440}\u{435}", ConfusableIdentifiers),
            ("f(\u{3164})", InvisibleCharacter),
        ] {
            assert_each(&[rule], &[("js", &format!("{decoy} {attack}\n"))]);
        }
    }
}

#[test]
fn a_waiver_is_a_comment_and_covers_one_rule_on_one_line() {
    assert_each(
        &[],
        &[
            ("py", "a<ZWSP>b  # identable: allow(line-break, invisible-character)"),
            ("md", "<!-- identable: allow-next-line(invisible-character) -->\r\na<ZWSP>b"),
        ],
    );
    assert_each(
        &[InvisibleCharacter],
        &[("py", "a<ZWSP>b = 'identable: allow(invisible-character)'")],
    );
    assert_each(
        &[InvisibleCharacter, UnusedWaiver],
        &[
            ("py", "a<ZWSP>b  # identable: allow(mixed-script)"),
            ("py", "a<ZWSP>b\n# identable: allow(invisible-character)"),
        ],
    );
    assert_each(
        &[UnusedWaiver, InvisibleCharacter],
        &[("py", "# identable: allow(invisible-character)\na<ZWSP>b")],
    );
}

#[test]
fn settings_change_what_is_reported() {
    let (python, text) = (Language::of_path("a.py"), "js\u{43E}n = a\u{200B}\u{2060}");
    let severities = |scanner: Scanner| {
        Vec::from_iter(scanner.scan(python, text).iter().map(|found| found.severity()))
    };
    let scanner = Scanner::new(UNICODE).allow('\u{200B}'..='\u{200B}');
    assert_eq!(severities(scanner.clone()), [Severity::Warning, Severity::Error]);
    assert_eq!(severities(scanner.clone().allow('\u{2060}'..='\u{2060}').allow('а'..='я')), []);
    assert_eq!(
        severities(
            scanner.severity(MixedScript, None).severity(InvisibleCharacter, Some(Severity::Note))
        ),
        [Severity::Note]
    );
}

#[test]
fn any_text_gives_sound_findings_in_every_release() {
    let alphabet = spelled(
        "ab1_ \n\r\"'`\\/*#$(){}=rf%u\u{430}α\u{1C3}\u{301}ن👩<RLO><RLI><PDI><PDF><ZWJ><ZWNJ><VS><RLM>\u{2028}\u{E0061}",
    );
    let scanners = Vec::from_iter(Unicode::releases().iter().copied().map(Scanner::new));
    let settings = EXTENSIONS.split(' ').cycle().zip(scanners.iter().cycle());
    for (noise, (extension, scanner)) in random::strings(17, 20_000, 30, &alphabet).zip(settings) {
        let text = format!("{noise}\nis\u{200B}Admin \u{202E}\n");
        let findings = scanner.scan(Language::of_path(format!("a.{extension}")), &text);
        for finding in &findings {
            let is_hidden = |c: char| c.is_control() || UNICODE.is_default_ignorable(c);
            assert!(
                !text[finding.range()].contains('\n') && !finding.message().contains(is_hidden),
                "{text:?}"
            );
        }
        let planted = findings.iter().filter(|finding| finding.range().start > noise.len());
        assert!(
            planted.map(|finding| finding.rule()).eq([InvisibleCharacter, BidiControl]),
            "{text:?}"
        );
    }
}
