//! The traps of the UCD format.

use identable_generator::ucd::{DataFile, ValueNames};

fn file(text: &str) -> DataFile<'_> {
    DataFile::new("Demo.txt", text)
}

fn categories() -> ValueNames {
    let mut names = ValueNames::default();
    names.push(vec!["Lo".into(), "Other_Letter".into()]);
    names
}

#[test]
fn later_defaults_override_earlier_ones_and_rows_override_all() {
    let text = "\u{FEFF}# @missing: 0000..10FFFF; L\r\n05D1;N#comment\r\n\
                # For details see the @missing lines.\r\n# @missing: 0590..05FF; R\r\n";
    let map = file(text).property(None, Some).unwrap();
    assert_eq!([map[0x41], map[0x5D0], map[0x5D1], map[0x10_FFFF]], ["L", "R", "N", "L"]);
}

#[test]
fn a_file_with_gaps_needs_a_default() {
    let error = file("0000..0040; A").property(None, Some).unwrap_err();
    assert!(error.to_string().contains("U+0041 is not listed"), "{error}");
    assert_eq!(file("0000..0040; A").property(Some("B"), Some).unwrap()[0x41], "B");
}

#[test]
fn rows_with_a_value_belong_to_their_own_property() {
    let text = "# @missing: 0000..10FFFF; NFKC_CF; <code point>\n# @missing: 0000..10FFFF ; Emoji ; No\n\
                0041; NFKC_CF; 0061\n0041; NFKC_SCF; 0062\n00AD; NFKC_CF; # nothing\n0023; Emoji\n";
    let binary = file(text).binary_properties().unwrap();
    assert_eq!(binary.keys().collect::<Vec<_>>(), ["Emoji"]);
    assert_eq!(binary["Emoji"].flips(), [0x23, 0x24]);
    let map = file(text).named_property("NFKC_CF", Some).unwrap();
    assert_eq!([map[0x41], map[0xAD], map[0x42]], ["0061", "", "<code point>"]);
}

#[test]
fn an_unreadable_line_is_an_error_with_its_place() {
    for (line, problem) in [
        ("0042", "expected 2 fields, found 1"),
        ("0042; A; B", "expected 2 fields, found 3"),
        ("42; A", "not a code point"),
        ("+042; A", "not a code point"),
        ("110000; A", "not a code point"),
        ("0043..0042; A", "runs backwards"),
        ("0040..0042; A", "U+0041 is listed a second time"),
        ("0042; Z", "unknown value"),
        ("# @missing 0000..10FFFF", "expected 2 fields"),
    ] {
        let text = format!("# Header\n0041; A\n{line}\n");
        let error = file(&text)
            .property(Some(0), |value| (value == "A").then_some(1))
            .unwrap_err()
            .to_string();
        assert!(error.starts_with("Demo.txt:3: ") && error.contains(problem), "{line}: {error}");
    }
}

#[test]
fn first_and_last_lines_pair_up_under_any_label() {
    let first = "3D000;<Made-up Character, First>;Lo;0;L;;;;;N;;;;;\n";
    let last = "3D0FF;<Made-up Character, Last>;Lo;0;L;;;;;N;;;;;\n";
    let characters = file(&[first, last].concat()).characters(&categories()).unwrap();
    assert_eq!(
        (&characters[0].range, &*characters[0].name),
        (&(0x3_D000..=0x3_D0FF), "<Made-up Character>")
    );
    for broken in [first, last, &[first, &last.replace("Made", "Other")].concat()] {
        let error = file(broken).characters(&categories()).unwrap_err();
        assert!(error.to_string().starts_with("Demo.txt:1: "), "{error}");
    }
}
