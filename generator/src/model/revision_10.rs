//! The tables of UAX #31, revision 10, section 2.4. Unicode 5.2 has no data file for them.

use super::{Model, scripts::ScriptUsage};
use crate::{CodePointSet, Result, release::SourceFile};

const TABLE_3: [u32; 16] = [
    0x27, 0x2D, 0x2E, 0x3A, 0xB7, 0x58A, 0x5F3, 0x5F4, 0xF0B, 0x200C, 0x200D, 0x2010, 0x2019,
    0x2027, 0x30A0, 0x30FB,
];
const TABLE_4_SCRIPTS: &str = "\
    Bugi Buhd Cari Copt Cprt Dsrt Glag Goth Hano Ital Khar Linb Lyci Lydi Ogam Osma Phag Phnx \
    Rjng Runr Shaw Sund Sylo Syrc Tagb Tglg Ugar Xpeo Xsux Avst Egyp Samr Lisu Bamu Java Armi \
    Sarb Prti Phli Orkh Kthi";
const TABLE_4_BLOCKS: [&str; 4] = [
    "Combining_Diacritical_Marks_for_Symbols",
    "Musical_Symbols",
    "Ancient_Greek_Musical_Notation",
    "Phaistos_Disc",
];
const TABLE_5: &str = "\
    Zyyy Qaai Arab Armn Bali Beng Bopo Cans Cham Cher Cyrl Deva Ethi Geor Grek Gujr Guru Hani \
    Hang Hebr Hira Knda Kana Kali Khmr Laoo Latn Lepc Limb Mlym Mong Mymr Talu Nkoo Olck Orya \
    Saur Sinh Tale Taml Telu Thaa Thai Tibt Tfng Vaii Yiii Mtei Lana Tavt";

impl Model<'_> {
    /// Table 3.
    pub(crate) fn inclusion_candidates(&self) -> CodePointSet {
        TABLE_3.into_iter().collect()
    }

    /// All of table 4.
    pub(crate) fn exclusion_candidates(&self) -> Result<CodePointSet> {
        let scripts = self.scripts.script.set(&Vec::from_iter(TABLE_4_SCRIPTS.split(' ')));
        let join_causing = self.enumerated("jt", SourceFile::JoiningType)?.set(&["C"]);
        let tatweels = self.binary("Extender")? & &join_causing;
        let blocks = self.enumerated("blk", SourceFile::Blocks)?.set(&TABLE_4_BLOCKS);
        Ok(&(&scripts | &tatweels) | &(&blocks | self.binary("Default_Ignorable_Code_Point")?))
    }

    /// The scripts of tables 4 and 5.
    pub(super) fn printed_script_usage(&self) -> Result<ScriptUsage> {
        let aliases = self.sources.file(SourceFile::PropertyValueAliases)?;
        let number = |code| {
            let number = self.scripts.script.names.number(code);
            number.ok_or_else(|| aliases.error(format!("it lacks the script {code}")))
        };
        Ok(ScriptUsage {
            recommended: TABLE_5.split(' ').map(number).collect::<Result<_>>()?,
            excluded: TABLE_4_SCRIPTS.split(' ').map(number).collect::<Result<_>>()?,
            ..ScriptUsage::default()
        })
    }
}
