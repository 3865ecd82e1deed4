//! What the standards' texts say, and no data file does.

macro_rules! rules {
    ($($(#[$doc:meta])* $rule:ident: $words:literal,)*) => {
        /// The algorithms that differ between releases. The generator decides them, beside the data.
        ///
        /// Each is false up to some release, and true from then on.
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub struct Rules {
            $(#[doc = concat!("Whether ", $words, ".")] $(#[$doc])* pub $rule: bool,)*
        }

        impl Rules {
            /// Each rule in words, and whether it holds.
            pub fn described(self) -> impl Iterator<Item = (&'static str, bool)> {
                [$(($words, self.$rule)),*].into_iter()
            }
        }
    };
}

rules! {
    /// A release without them is an `EarlyUnicode`.
    has_security_data: "there are Script_Extensions, Indic categories and the data of UTS #39",
    /// Before, it had one table 3, and table 4 excluded more than scripts.
    has_later_tables: "UAX #31 has hashtags, optional characters for each place, and Limited Use scripts",
    augments_scripts: "the scripts of Japanese, of Korean, and Han with Bopomofo each count as one",
    /// Before, an Aspirational one could too.
    companions_are_recommended: "only a Recommended script is Moderately Restrictive beside Latin",
    /// Before, they used Emoji 3.0.
    hashtags_are_pictographic: "hashtags use Extended_Pictographic",
    hashtags_have_more_signs: "hashtags may start with U+FE5F, and have `-` and `+`",
    lone_sign_is_hashtag: "a number sign alone is a hashtag",
    /// This is the later form of the contexts A2 and B, which also looks at what follows the joiner.
    conjuncts_have_marks: "a joiner after a virama may have marks around it, and depends on what follows",
    joiners_need_context: "the General Security Profile allows a joiner only where it changes how letters join",
    skeleton_drops_ignorables: "the skeleton drops default ignorables",
    /// It is then `bidiSkeleton(LTR)`, and not the internal skeleton.
    skeleton_is_bidi: "the skeleton follows bidirectional reordering",
    /// Before, the pairs that had closed by then stayed (UAX #9, BD16).
    deep_brackets_unpair_all: "bidirectional reordering pairs no brackets where 64 are open at once",
    has_hntl: "Han and Latin together are one script, Hntl",
    joins_right_after_zwnj: "no transparent character may follow a ZWNJ between cursive letters",
    /// UTS #46 is older, but its tables are pinned only from 9.0.
    has_idna: "domain names can be checked",
    /// This is the flag CheckHyphens.
    idna_hyphens_are_optional: "the hyphen rules of a domain name can be turned off",
    /// Before, by the test file, it held only for the labels that have such a character.
    idna_bidi_covers_all_labels: "one right-to-left label puts all those of a domain name under the bidi rule",
    idna_refuses_after_nfc: "a disallowed character in a domain name is an error only if NFC keeps it",
    idna_reserves_prefix: "no decoded label may start with `xn--`, even without the hyphen rules",
    /// This is the flag IgnoreInvalidPunycode.
    idna_punycode_is_optional: "a label that is not valid Punycode can be let through",
    idna_refuses_final_dot: "a domain name with a final dot fails the DNS length check",
    idna_refuses_ascii_punycode: "Punycode may not stand for a label that is empty or all ASCII",
}

/// A set of scripts that UTS #39, section 5.1, treats as one. All are ISO 15924 codes.
#[derive(Clone, Copy, Debug)]
pub struct WritingSystem {
    /// Its own code.
    pub code: &'static str,
    /// The scripts that are augmented with it.
    pub scripts: &'static [&'static str],
}

impl WritingSystem {
    /// All of them, in the order in which the standard took them up.
    pub const ALL: [Self; 4] = [
        Self { code: "Hanb", scripts: &["Hani", "Bopo"] },
        Self { code: "Jpan", scripts: &["Hani", "Hira", "Kana"] },
        Self { code: "Kore", scripts: &["Hani", "Hang"] },
        Self { code: "Hntl", scripts: &["Hani", "Latn"] },
    ];

    /// How many of the first are Highly Restrictive beside Latin, in every release (section 5.2).
    pub const EAST_ASIAN: usize = 3;
}

impl Rules {
    /// How many of the first of [`WritingSystem::ALL`] the release has.
    #[inline]
    pub const fn writing_systems(self) -> usize {
        match (self.augments_scripts, self.has_hntl) {
            (false, _) => 0,
            (true, false) => WritingSystem::EAST_ASIAN,
            (true, true) => WritingSystem::ALL.len(),
        }
    }

    /// What a hashtag starts with: the number sign, and its compatibility equivalents (UAX31-R8).
    #[inline]
    pub const fn hashtag_start(self) -> &'static [char] {
        if self.hashtags_have_more_signs {
            &['#', '\u{FE5F}', '\u{FF03}']
        } else {
            &['#', '\u{FF03}']
        }
    }
}
