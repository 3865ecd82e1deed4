//! A made-up Unicode release of a few lines a file.

use std::{
    collections::BTreeMap,
    fs,
    io::{Cursor, Write},
    path::Path,
};

use zip::{CompressionMethod, ZipWriter, write::SimpleFileOptions};

/// The files that are published outside the archive, and the folder of each.
const LOOSE: &[(&str, &str)] = &[
    ("IdentifierStatus.txt", "security"),
    ("IdentifierType.txt", "security"),
    ("confusables.txt", "security"),
    ("intentional.txt", "security"),
    ("IdnaMappingTable.txt", "idna"),
    ("IdnaTestV2.txt", "idna"),
    ("emoji-sequences.txt", "emoji"),
    ("emoji-zwj-sequences.txt", "emoji"),
];

/// The letters that the runtime's shortcuts need in every release, and their scripts.
const LETTERS: &[(u32, u32, &str)] = &[
    (0x41, 0x5A, "Latin"),
    (0x61, 0x7A, "Latin"),
    (0xC0, 0xD6, "Latin"),
    (0xD8, 0xF6, "Latin"),
    (0xF8, 0x2BF, "Latin"),
    (0x400, 0x47F, "Cyrillic"),
];

const FILES: &[(&str, &str)] = &[
    ("UnicodeData.txt", "0301;ACUTE;Mn;230;NSM;;;;;N;;;;;\n005F;LOW LINE;Pc;0;ON;;;;;N;;;;;\n"),
    ("extracted/DerivedGeneralCategory.txt", "# @missing: 0000..10FFFF; Cn\n005F; Pc\n0301; Mn\n"),
    (
        "PropertyAliases.txt",
        "age; Age\nblk; Block\nccc; Canonical_Combining_Class\ndt; Decomposition_Type\n\
 NFC_QC; NFC_Quick_Check\nNFD_QC; NFD_Quick_Check\nNFKC_QC; NFKC_Quick_Check\nNFKD_QC; NFKD_Quick_Check\n\
         bc; Bidi_Class\ngc; General_Category\nInSC; Indic_Syllabic_Category\njt; Joining_Type\nsc; Script\n\
         ea; East_Asian_Width\nGCB; Grapheme_Cluster_Break\nhst; Hangul_Syllable_Type\njg; Joining_Group\n\
         InPC; Indic_Positional_Category\nnt; Numeric_Type\nSB; Sentence_Break\nWB; Word_Break\n",
    ),
    (
        "PropertyValueAliases.txt",
        "age; NA; Unassigned\nblk; NB; No_Block\nccc; 0; NR; Not_Reordered\ndt; None; None\n\
         NFC_QC; Y; Yes\nNFD_QC; Y; Yes\nNFKC_QC; Y; Yes\nNFKD_QC; Y; Yes\n\
         bc; L; Left_To_Right\nInSC; Other; Other\njt; U; Non_Joining\n\
         ea; N; Neutral\nGCB; XX; Other\nhst; NA; Not_Applicable\njg; No_Joining_Group; No_Joining_Group\n\
         InPC; NA; NA\nnt; None; None\nSB; XX; Other\nWB; XX; Other\n\
         gc; Cn; Unassigned\ngc; Lo; Other_Letter\ngc; Mn; Nonspacing_Mark\ngc; Pc; Connector_Punctuation\n\
         sc; Cyrl; Cyrillic\nsc; Latn; Latin\nsc; Zinh; Inherited; Qaai\nsc; Zyyy; Common\nsc; Zzzz; Unknown\n",
    ),
    ("PropList.txt", "0069; Soft_Dotted\n0020; Pattern_White_Space\n0021..002F; Pattern_Syntax\n"),
    (
        "DerivedCoreProperties.txt",
        "0041; Cased\n00AD; Case_Ignorable\n00AD; Default_Ignorable_Code_Point\n\
         0030..0039; ID_Continue\n005F; ID_Continue\n0030..0039; XID_Continue\n005F; XID_Continue\n",
    ),
    (
        "Scripts.txt",
        "# @missing: 0000..10FFFF; Unknown\n0030..0039; Common\n005F; Common\n0301; Inherited\n",
    ),
    (
        "IdentifierStatus.txt",
        "0030..0039; Allowed\n0041..005A; Allowed\n005F; Allowed\n0061..007A; Allowed\n",
    ),
    (
        "IdentifierType.txt",
        "0030..0039; Recommended\n0041..005A; Recommended\n005F; Recommended\n0061..007A; Recommended\n",
    ),
    ("BidiBrackets.txt", ""),
    ("BidiMirroring.txt", ""),
    ("Blocks.txt", "# @missing: 0000..10FFFF; No_Block\n"),
    ("CaseFolding.txt", ""),
    ("DerivedAge.txt", "# @missing: 0000..10FFFF; Unassigned\n"),
    (
        "DerivedNormalizationProps.txt",
        "# @missing: 0000..10FFFF; NFC_QC; Yes\n# @missing: 0000..10FFFF; NFKC_QC; Yes\n\
         # @missing: 0000..10FFFF; NFD_QC; Yes\n# @missing: 0000..10FFFF; NFKD_QC; Yes\n",
    ),
    (
        "IdnaMappingTable.txt",
        "0000..10FFFF; disallowed\n002D..002E; valid\n0030..0039; valid\n0061..007A; valid\n\
         3002; mapped; 002E\nFF0E; mapped; 002E\nFF61; mapped; 002E\n",
    ),
    ("DoNotEmit.txt", ""),
    ("EastAsianWidth.txt", "# @missing: 0000..10FFFF; N\n"),
    ("HangulSyllableType.txt", "# @missing: 0000..10FFFF; NA\n"),
    ("IdnaTestV2.txt", ""),
    ("IndicPositionalCategory.txt", "# @missing: 0000..10FFFF; NA\n"),
    ("IndicSyllabicCategory.txt", "# @missing: 0000..10FFFF; Other\n"),
    ("Jamo.txt", ""),
    ("NameAliases.txt", ""),
    ("NormalizationTest.txt", ""),
    ("ScriptExtensions.txt", "# @missing: 0000..10FFFF; <script>\n"),
    ("SpecialCasing.txt", ""),
    ("StandardizedVariants.txt", ""),
    ("emoji/emoji-variation-sequences.txt", ""),
    ("auxiliary/GraphemeBreakProperty.txt", "# @missing: 0000..10FFFF; Other\n"),
    ("auxiliary/SentenceBreakProperty.txt", "# @missing: 0000..10FFFF; Other\n"),
    ("auxiliary/WordBreakProperty.txt", "# @missing: 0000..10FFFF; Other\n"),
    ("confusables.txt", "0430 ;\t0061 ;\tMA\n"),
    ("emoji-sequences.txt", ""),
    ("emoji-zwj-sequences.txt", ""),
    ("emoji/emoji-data.txt", "0023; Emoji_Component\n1F600; Extended_Pictographic\n"),
    ("extracted/DerivedBidiClass.txt", "# @missing: 0000..10FFFF; Left_To_Right\n"),
    ("extracted/DerivedCombiningClass.txt", "# @missing: 0000..10FFFF; Not_Reordered\n"),
    ("extracted/DerivedDecompositionType.txt", "# @missing: 0000..10FFFF; None\n"),
    ("extracted/DerivedJoiningGroup.txt", "# @missing: 0000..10FFFF; No_Joining_Group\n"),
    ("extracted/DerivedJoiningType.txt", "# @missing: 0000..10FFFF; Non_Joining\n"),
    ("extracted/DerivedNumericType.txt", "# @missing: 0000..10FFFF; None\n"),
    ("intentional.txt", ""),
];

/// The files below a mirror's `Public/`, by path.
pub type Site = BTreeMap<String, Vec<u8>>;

#[derive(Clone)]
pub struct Release {
    major: u8,
    files: BTreeMap<&'static str, String>,
}

impl Release {
    pub fn new(major: u8) -> Self {
        let files = FILES.iter().map(|&(name, text)| (name, text.to_owned())).collect();
        let release = (0x41..=0x5A).fold(Self { major, files }, |release, capital| {
            let line = format!("{capital:04X}; mapped; {:04X}", capital + 0x20);
            release.with_line("IdnaMappingTable.txt", &line)
        });
        LETTERS.iter().fold(release, |release, &(first, last, script)| {
            release.with_letters(first, last, script)
        })
    }

    pub fn with_letters(self, first: u32, last: u32, script: &str) -> Self {
        let range = format!("{first:04X}..{last:04X}");
        let properties = ["ID_Start", "ID_Continue", "XID_Start", "XID_Continue"];
        self.with_line("UnicodeData.txt", &format!("{first:04X};<Letter, First>;Lo;0;L;;;;;N;;;;;"))
            .with_line("UnicodeData.txt", &format!("{last:04X};<Letter, Last>;Lo;0;L;;;;;N;;;;;"))
            .with_line("extracted/DerivedGeneralCategory.txt", &format!("{range}; Lo"))
            .with_line("Scripts.txt", &format!("{range}; {script}"))
            .with_line(
                "DerivedCoreProperties.txt",
                &properties.map(|name| format!("{range}; {name}")).join("\n"),
            )
    }

    pub fn with_line(mut self, file: &str, line: &str) -> Self {
        self.files.get_mut(file).unwrap().extend([line, "\n"]);
        self
    }

    fn text(&self, name: &str) -> String {
        let text = &self.files[name];
        if name != "UnicodeData.txt" {
            return format!("# Version: {}.0.0\n{text}", self.major);
        }
        let mut lines: Vec<_> = text.split_inclusive('\n').collect();
        lines.sort_by_key(|line| (line.find(';'), *line));
        lines.concat()
    }

    pub fn archive(&self, extra: &[(&str, &[u8])]) -> Vec<u8> {
        let mut zip = ZipWriter::new(Cursor::new(Vec::new()));
        let options = SimpleFileOptions::default()
            .compression_method(CompressionMethod::Deflated)
            .compression_level(Some(1));
        let is_own = |name: &&str| {
            !LOOSE.iter().any(|(loose, _)| loose == name)
                && !extra.iter().any(|(other, _)| other == name)
        };
        let own = self
            .files
            .keys()
            .copied()
            .filter(is_own)
            .map(|name| (name, self.text(name).into_bytes()));
        for (name, bytes) in own.chain(extra.iter().map(|&(name, bytes)| (name, bytes.to_vec()))) {
            zip.start_file(name, options).unwrap();
            zip.write_all(&bytes).unwrap();
        }
        zip.finish().unwrap().into_inner()
    }

    pub fn site(&self) -> Site {
        let major = self.major;
        let path = |kind: &str, name: &str| match kind {
            _ if major >= 17 => format!("{major}.0.0/{kind}/{name}"),
            "emoji" => format!("emoji/{major}.0/{name}"),
            _ => format!("{kind}/{major}.0.0/{name}"),
        };
        let loose =
            LOOSE.iter().map(|(name, kind)| (path(kind, name), self.text(name).into_bytes()));
        let readme = format!("Here are the final files for version {major}.0.0 of the data.\n");
        let others = [
            (format!("{major}.0.0/ucd/UCD.zip"), self.archive(&[])),
            ("UCD/latest/ReadMe.txt".into(), readme.into()),
        ];
        loose.chain(others).collect()
    }

    pub fn publish(&self, mirror: &Path) {
        for (path, bytes) in self.site() {
            let path = mirror.join("Public").join(path);
            fs::create_dir_all(path.parent().unwrap()).unwrap();
            fs::write(path, bytes).unwrap();
        }
    }
}
