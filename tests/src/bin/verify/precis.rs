//! The derived property of PRECIS, worked out again by the steps of RFC 8264, section 8.

use identable::{Precis, PrecisProfile, Unicode};
use identable_tests::every_char;

use crate::{Verdict, agree, files::Files};

/// The exceptions of RFC 5892 that can stand alone, and then those that cannot.
const VALID: &str = "\u{DF}\u{3C2}\u{6FD}\u{6FE}\u{F0B}\u{3007}";
const BARRED: &str = "\u{B7}\u{375}\u{5F3}\u{5F4}\u{30FB}\u{640}\u{7FA}\u{302E}\u{302F}\u{3031}\u{3032}\u{3033}\u{3034}\u{3035}\u{303B}";

pub fn single_characters(u: Unicode, files: &Files) -> Verdict {
    let (categories, directions) = (files.unicode_data(2, "Cn"), files.unicode_data(4, ""));
    let ignorable = files.flags("DerivedCoreProperties.txt", "Default_Ignorable_Code_Point");
    let jamo = files.values("HangulSyllableType.txt", "NA");
    for c in every_char() {
        let (at, text) = (c as usize, c.to_string());
        // Other checks cover what the mappings change.
        if !u.is_nfc(&text) || categories[at] == "Zs" || matches!(c, '\u{FF00}'..='\u{FFEF}') {
            continue;
        }
        let [in_name, in_free_text] = match categories[at] {
            _ if VALID.contains(c) || c.is_ascii_graphic() => [true, true],
            _ if BARRED.contains(c) || ignorable[at] || matches!(jamo[at], "L" | "V" | "T") => {
                [false, false]
            }
            _ if u.nfkc(&text) != text => [false, true],
            "Ll" | "Lu" | "Lo" | "Lm" | "Nd" | "Mn" | "Mc" => [directions[at] != "AN", true],
            category => [
                false,
                matches!(category, "Lt" | "Nl" | "No" | "Me") || category.starts_with(['S', 'P']),
            ],
        };
        let passes = |profile| Precis::new(u, profile).enforce(&text).is_ok();
        let ours = [PrecisProfile::UsernameCasePreserved, PrecisProfile::OpaqueString].map(passes);
        agree(c, ours, [in_name, in_free_text])?;
    }
    Ok(())
}
