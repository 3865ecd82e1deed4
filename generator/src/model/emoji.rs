//! Emoji sequences (UTS #51).

use std::collections::BTreeSet;

use crate::{Result, Sources, release::SourceFile};

#[derive(Debug, Default)]
pub(crate) struct Emoji {
    /// Every entry of the two files of sequences, single characters included.
    pub sequences: BTreeSet<String>,
    /// Whether the files list the single characters, and so make up the RGI set. They do from 12.0.
    pub is_rgi_set: bool,
}

impl Emoji {
    pub fn read(sources: &Sources) -> Result<Self> {
        let mut emoji = Self::default();
        for source in [SourceFile::EmojiSequences, SourceFile::EmojiZwjSequences] {
            if !source.is_in(sources.version()) {
                continue;
            }
            for record in sources.file(source)?.rows() {
                let [code_points, kind, _description] = record.fields()?;
                emoji.is_rgi_set |= kind == "Basic_Emoji";
                match code_points.contains(' ') {
                    true => emoji.sequences.extend([record.string(code_points)?]),
                    false => emoji.sequences.extend(
                        record.range(code_points)?.filter_map(char::from_u32).map(String::from),
                    ),
                }
            }
        }
        Ok(emoji)
    }
}
