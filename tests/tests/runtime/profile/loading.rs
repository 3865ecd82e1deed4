//! Reading profile files.

use identable::{UNICODE_12_0, UNICODE_15_1, Unicode};
use identable_profile::{Profile, ProfileFile};

use super::profile;

#[test]
fn every_built_in_loads_without_warning_from_its_first_release_on() {
    for name in ProfileFile::built_in_names() {
        let file = ProfileFile::built_in(name).unwrap();
        assert_eq!(file.name(), name);
        for &u in Unicode::releases() {
            let is_too_early = name == "math" && u < UNICODE_15_1
                || matches!(name, "emoji" | "nickname") && u < UNICODE_12_0;
            let warnings = file.load_for(u).map(|profile| profile.warnings().collect::<String>());
            assert_eq!(warnings.ok(), (!is_too_early).then(String::new), "{name} {u}");
        }
    }
}

#[test]
fn a_fault_is_shown_at_its_line() {
    for (text, line, part) in [
        ("name = 'x'\nstrat = '[a]'", 2, "unknown field `strat`"),
        ("[security]\nallowed = true", 2, "unknown field `allowed`"),
        ("unicode = '14.5'", 1, "choose from 9.0"),
        ("unicode = 17.0", 1, "put the value in quotes"),
        ("start = \"\\p{L}\"", 1, "single quotes"),
        ("extends = 'cobol'", 1, "no such built-in"),
        ("\nstart = '''[\n  a-z\n  \\p{Nope}\n]'''", 4, "`Nope` is not"),
        ("exclude-scripts = ['Elvish']", 1, "`limited-use`"),
        ("\n\nmedial = '[\\-_]'", 3, "Medial overlaps Start or Continue in Unicode"),
        ("medial = '[{ab}]'", 1, "takes characters"),
        ("add-start = '[$]'\nsyntax = '[+$]'", 2, "declared as syntax"),
        ("white-space = '[\\ _]'", 1, "declared as white space"),
        ("syntax = '[+]'\nwhite-space = '[+]'", 2, "syntax characters are also"),
        ("[security]\nexcept = '[$]'", 2, "allowed-only"),
        ("[normalization]\nform = 'NFC'", 1, "missing field `mode`"),
        ("exclude-scripts = ['Jpan']", 1, "writing system"),
        ("stable_since = '15'", 1, "with `-` between"),
        ("name = “x”", 1, "straight quotes"),
        ("add-start = '[{}]'", 1, "1 to 56 bytes"),
    ] {
        let error = text.parse::<Profile>().unwrap_err();
        assert!(error.line() == Some(line) && error.to_string().contains(part), "{error}");
    }
}

#[test]
fn an_open_profile_is_reported_with_its_characters() {
    let warning = |keys: &str, form| {
        profile(&format!("{keys}\nnormalization = {{ form = '{form}', mode = 'equivalent' }}"))
            .warnings()
            .collect::<String>()
    };
    // The example of UAX #31, section 2.
    assert!(warning("add-continue = '[⁽⁾⁺²]'", "NFKC").contains("NFKC: U+207A, U+207D, U+207E\n"));
    assert_eq!(warning("add-continue = '[⁽⁾⁺²]'", "NFC"), "");
    assert!(warning("exclude = '[é]'", "NFC").contains("NFC: U+00E9\n"));
    assert!(warning("start = '[é]'\ncontinue = '[é]'", "NFD").contains("NFD: U+00E9\n"));
    assert!(warning("extends = 'javascript'", "NFKC").contains("U+037A"));
}

#[test]
fn a_file_reads_the_same_however_it_was_saved() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("saved.toml");
    let read = |bytes: Vec<u8>| {
        std::fs::write(&path, bytes).unwrap();
        ProfileFile::read(&path)
            .and_then(|file| file.load())
            .map(|profile| profile.start_set().to_string())
    };
    for end in ["\n", "\r\n", "\r"] {
        let text = ["\u{FEFF}# größe", "start = '''[a", "é]'''", ""].join(end);
        let utf16 = |bytes: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(bytes).collect();
        for bytes in [
            text[3..].into(),
            text.clone().into(),
            utf16(u16::to_le_bytes),
            utf16(u16::to_be_bytes),
        ] {
            assert_eq!(read(bytes).unwrap(), r"[a\u00E9]");
        }
    }
    assert!(
        read(b"\nstart = '[\xE9]'".to_vec())
            .unwrap_err()
            .to_string()
            .contains("saved.toml:2: the file is not UTF-8")
    );
    assert!(read(vec![b' '; 2 << 20]).unwrap_err().to_string().contains("limit of 1 MiB"));
}
