//! Everything that differs between Unicode releases: which files a release has, where they are published,
//! and how they depart from the usual format. A release that is newer than any named here is assumed to
//! be like the newest known release.

pub use identable_core::Rules;

use crate::Version;

const fn v(major: u8, minor: u8) -> Version {
    Version::new(major, minor)
}

/// The oldest release that the generator reads.
pub const OLDEST: Version = v(5, 2);

/// The releases whose tables are not shipped, but can be generated on request.
pub const ON_REQUEST: [Version; 4] = [OLDEST, v(6, 3), v(7, 0), v(8, 0)];

/// The version of the emoji data that hashtags use before Unicode 11.0, whichever emoji version was
/// current at the time (UAX #31, revision 25, R8).
const HASHTAG_EMOJI: Version = v(3, 0);

/// Reports whether `version` could be a Unicode release that the generator can read. Any version newer
/// than the known releases is accepted, because only the download server can tell whether it exists.
///
/// ```
/// use identable_generator::{Version, release};
/// assert!(release::may_exist(Version::new(15, 1)));
/// assert!(!release::may_exist(Version::new(14, 1)));
/// ```
pub fn may_exist(version: Version) -> bool {
    ON_REQUEST.contains(&version)
        || [v(12, 1), v(15, 1)].contains(&version)
        || version >= v(9, 0) && version.minor == 0
        || version > v(18, 0)
}

/// The algorithms that `version` follows.
///
/// ```
/// use identable_generator::{Version, release};
/// assert!(!release::rules(Version::new(17, 0)).has_hntl);
/// ```
pub fn rules(version: Version) -> Rules {
    Rules {
        has_security_data: version > v(5, 2),
        has_later_tables: version > v(5, 2),
        augments_scripts: version >= v(10, 0),
        companions_are_recommended: version >= v(10, 0),
        hashtags_are_pictographic: version >= v(11, 0),
        hashtags_have_more_signs: version >= v(11, 0),
        lone_sign_is_hashtag: version >= v(11, 0),
        conjuncts_have_marks: version >= v(11, 0),
        joiners_need_context: version >= v(11, 0),
        skeleton_drops_ignorables: version >= v(15, 1),
        skeleton_is_bidi: version >= v(16, 0),
        deep_brackets_unpair_all: version >= v(16, 0),
        has_hntl: version >= v(18, 0),
        joins_right_after_zwnj: version >= v(18, 0),
        has_idna: version >= v(9, 0),
        idna_hyphens_are_optional: version >= v(10, 0),
        idna_bidi_covers_all_labels: version >= v(10, 0),
        idna_refuses_after_nfc: version >= v(15, 1),
        idna_reserves_prefix: version >= v(15, 1),
        idna_punycode_is_optional: version >= v(15, 1),
        idna_refuses_final_dot: version >= v(16, 0),
        idna_refuses_ascii_punycode: version >= v(16, 0),
    }
}

macro_rules! source_files {
    ($($variant:ident = $path:literal,)*) => {
        /// One of Unicode's text files.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
        pub enum SourceFile {
            $(#[doc = concat!("`", $path, "`")] $variant,)*
        }

        impl SourceFile {
            const ALL: &[Self] = &[$(Self::$variant),*];

            fn path(self) -> &'static str {
                match self {
                    $(Self::$variant => $path,)*
                }
            }
        }
    };
}

source_files! {
    BidiBrackets = "BidiBrackets.txt",
    BidiCharacterTest = "BidiCharacterTest.txt",
    BidiClass = "extracted/DerivedBidiClass.txt",
    BidiMirroring = "BidiMirroring.txt",
    BidiTest = "BidiTest.txt",
    Blocks = "Blocks.txt",
    CaseFolding = "CaseFolding.txt",
    CombiningClass = "extracted/DerivedCombiningClass.txt",
    Confusables = "confusables.txt",
    CoreProperties = "DerivedCoreProperties.txt",
    DecompositionType = "extracted/DerivedDecompositionType.txt",
    DoNotEmit = "DoNotEmit.txt",
    Age = "DerivedAge.txt",
    EastAsianWidth = "EastAsianWidth.txt",
    EmojiData = "emoji/emoji-data.txt",
    EmojiSequences = "emoji-sequences.txt",
    EmojiVariants = "emoji/emoji-variation-sequences.txt",
    EmojiZwjSequences = "emoji-zwj-sequences.txt",
    GeneralCategory = "extracted/DerivedGeneralCategory.txt",
    GraphemeBreak = "auxiliary/GraphemeBreakProperty.txt",
    HangulSyllableType = "HangulSyllableType.txt",
    HashtagEmojiData = "emoji-data-3.0.txt",
    HashtagEmojiSequences = "emoji-sequences-3.0.txt",
    HashtagEmojiZwjSequences = "emoji-zwj-sequences-3.0.txt",
    IdentifierStatus = "IdentifierStatus.txt",
    IdentifierType = "IdentifierType.txt",
    IdnaMappingTable = "IdnaMappingTable.txt",
    IdnaTest = "IdnaTest.txt",
    IdnaTestV2 = "IdnaTestV2.txt",
    IndicPositionalCategory = "IndicPositionalCategory.txt",
    IndicSyllabicCategory = "IndicSyllabicCategory.txt",
    Intentional = "intentional.txt",
    Jamo = "Jamo.txt",
    JoiningGroup = "extracted/DerivedJoiningGroup.txt",
    JoiningType = "extracted/DerivedJoiningType.txt",
    NameAliases = "NameAliases.txt",
    NormalizationProps = "DerivedNormalizationProps.txt",
    NormalizationTest = "NormalizationTest.txt",
    NumericType = "extracted/DerivedNumericType.txt",
    PropList = "PropList.txt",
    PropertyAliases = "PropertyAliases.txt",
    PropertyValueAliases = "PropertyValueAliases.txt",
    ScriptExtensions = "ScriptExtensions.txt",
    Scripts = "Scripts.txt",
    SentenceBreak = "auxiliary/SentenceBreakProperty.txt",
    SpecialCasing = "SpecialCasing.txt",
    StandardizedVariants = "StandardizedVariants.txt",
    UnicodeData = "UnicodeData.txt",
    WordBreak = "auxiliary/WordBreakProperty.txt",
    XidModifications = "xidmodifications.txt",
}

/// Where a file is published.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Location {
    /// In the release's `UCD.zip`, under this name.
    Archive(&'static str),
    /// As a separate file, at this path below `Public/`.
    Loose(String),
    /// As a separate file, at this path from the root of the site.
    BesidePublic(&'static str),
}

impl SourceFile {
    /// The files that are read for `version`, to generate its tables or to verify them.
    pub fn all(version: Version) -> impl Iterator<Item = Self> {
        Self::ALL.iter().copied().filter(move |file| file.is_in(version))
    }

    /// Reports whether the file is among those of `version`.
    pub fn is_in(self, version: Version) -> bool {
        match self {
            // These files are large, and test the algorithm more than the data, so one release is enough.
            Self::BidiTest | Self::BidiCharacterTest => version == v(15, 0),
            Self::BidiBrackets | Self::StandardizedVariants => version >= v(6, 3),
            Self::DoNotEmit => version >= v(16, 0),
            Self::IndicPositionalCategory => version >= v(8, 0),
            // Before 10.0, the emoji variants were in StandardizedVariants.txt.
            Self::EmojiVariants => version >= v(10, 0),
            Self::Confusables
            | Self::IndicSyllabicCategory
            | Self::Intentional
            | Self::ScriptExtensions => rules(version).has_security_data,
            Self::XidModifications => rules(version).has_security_data && version < v(9, 0),
            Self::IdentifierStatus | Self::IdentifierType => version >= v(9, 0),
            Self::IdnaMappingTable => rules(version).has_idna,
            Self::IdnaTest => rules(version).has_idna && version < v(11, 0),
            Self::IdnaTestV2 => version >= v(11, 0),
            _ if self.is_hashtag_emoji() => {
                version >= v(9, 0) && !rules(version).hashtags_are_pictographic
            }
            // Emoji data existed before 9.0, but was not published in step with Unicode.
            _ if self.is_emoji() => version >= v(9, 0),
            _ => true,
        }
    }

    /// The file that holds this file's data in `version`, if there is one.
    pub(crate) fn counterpart_in(self, version: Version) -> Option<Self> {
        let was_merged = matches!(self, Self::IdentifierStatus | Self::IdentifierType);
        [self]
            .into_iter()
            .chain(was_merged.then_some(Self::XidModifications))
            .find(|file| file.is_in(version))
    }

    /// The file's name without its folder, as used in the cache and in `sources.lock`.
    pub fn name(self) -> &'static str {
        self.path().rsplit_once('/').map_or(self.path(), |(_, name)| name)
    }

    /// Where the file is published for `version`.
    ///
    /// ```
    /// use identable_generator::{Version, release::{Location, SourceFile}};
    /// assert_eq!(
    ///     SourceFile::Confusables.location(Version::new(16, 0)),
    ///     Location::Loose("security/16.0.0/confusables.txt".into()),
    /// );
    /// ```
    pub fn location(self, version: Version) -> Location {
        let name = self.name();
        let loose = |kind: &str, old_folder: String, name: &str| match version >= v(17, 0) {
            true => Location::Loose(format!("{version}/{kind}/{name}")),
            false => Location::Loose(format!("{kind}/{old_folder}/{name}")),
        };
        match self {
            Self::Confusables
            | Self::IdentifierStatus
            | Self::IdentifierType
            | Self::Intentional
            | Self::XidModifications => loose("security", version.to_string(), name),
            Self::IdnaMappingTable | Self::IdnaTest | Self::IdnaTestV2 => {
                loose("idna", version.to_string(), name)
            }
            _ if self.is_hashtag_emoji() => {
                let number = HASHTAG_EMOJI.short();
                loose("emoji", number.clone(), &name.replace(&format!("-{number}"), ""))
            }
            Self::EmojiData | Self::EmojiVariants if version >= v(13, 0) => {
                Location::Archive(self.path())
            }
            _ if self.is_emoji() => loose("emoji", emoji_version(version).short(), name),
            _ => Location::Archive(self.path()),
        }
    }

    /// The version that the file's own header states, if it has a header.
    pub fn header_version(self, version: Version) -> Option<Version> {
        match self {
            Self::UnicodeData => None,
            Self::EmojiVariants if version == v(12, 1) => Some(v(12, 0)),
            Self::IdnaTest | Self::IdnaTestV2 if version < v(12, 1) => None,
            _ if self.is_hashtag_emoji() => Some(HASHTAG_EMOJI),
            _ if self.is_emoji() => Some(emoji_version(version)),
            _ => Some(version),
        }
    }

    /// The value of unlisted code points, for a file that may have no `@missing` line to say so.
    pub(crate) fn unstated_default(self) -> Option<&'static str> {
        match self {
            Self::IdentifierStatus => Some("Restricted"),
            Self::IdentifierType => Some("Not_Character"),
            _ => None,
        }
    }

    fn is_emoji(self) -> bool {
        matches!(
            self,
            Self::EmojiData | Self::EmojiSequences | Self::EmojiVariants | Self::EmojiZwjSequences
        )
    }

    fn is_hashtag_emoji(self) -> bool {
        matches!(
            self,
            Self::HashtagEmojiData | Self::HashtagEmojiSequences | Self::HashtagEmojiZwjSequences
        )
    }
}

/// The paths below `Public/` to try for a release's `UCD.zip`, in order.
pub fn archive_paths(version: Version) -> Vec<String> {
    let zipped = (version < v(17, 0)).then(|| format!("zipped/{version}/UCD.zip"));
    zipped.into_iter().chain([format!("{version}/ucd/UCD.zip")]).collect()
}

/// The path below `Public/` of the file that names the newest release.
pub const LATEST_README: &str = "UCD/latest/ReadMe.txt";

/// Returns the current name for an old Identifier_Type value. Only names that differ by more than case
/// and punctuation need an entry.
pub(crate) fn current_identifier_type(name: &str) -> &str {
    match name {
        "Not_Characters" | "Not-Characters" | "not-chars" => "Not_Character",
        "historic" => "Exclusion",
        _ => name,
    }
}

/// Whether Identifier_Type has the coarser values that UTS #39 maps in "Version 8.0 Migration".
pub(crate) fn has_coarse_identifier_types(version: Version) -> bool {
    version < v(8, 0)
}

/// The tables that confusables.txt may have beside `MA`, the one in use.
pub(crate) fn obsolete_confusable_tables(version: Version) -> &'static [&'static str] {
    if version < v(8, 0) { &["SL", "SA", "ML"] } else { &[] }
}

/// The version of the emoji data that goes with a Unicode release. Before 11.0, emoji data had its own
/// version numbers.
fn emoji_version(version: Version) -> Version {
    match version.major {
        9 => v(4, 0),
        10 => v(5, 0),
        _ => version,
    }
}
