/// The algorithms that differ between releases. The generator decides them, beside the data.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Rules {
    /// The internal skeleton drops default ignorables.
    pub skeleton_drops_ignorables: bool,
    /// `skeleton` is `bidiSkeleton(LTR)`, and not the internal skeleton.
    pub skeleton_is_bidi: bool,
    /// Han and Latin are augmented with Hntl.
    pub has_hntl: bool,
    /// Joiner context A1 allows no transparent character after the ZWNJ.
    pub joins_right_after_zwnj: bool,
    /// Hashtags use Extended_Pictographic, and not Emoji in its stead.
    pub hashtags_are_pictographic: bool,
}

impl Rules {
    /// Each rule in words, and whether it holds.
    pub const fn described(self) -> [(&'static str, bool); 5] {
        [
            ("hashtags use Extended_Pictographic", self.hashtags_are_pictographic),
            ("the skeleton drops default ignorables", self.skeleton_drops_ignorables),
            ("the skeleton follows bidirectional reordering", self.skeleton_is_bidi),
            ("Han and Latin together are one script, Hntl", self.has_hntl),
            (
                "no transparent character may follow a ZWNJ between cursive letters",
                self.joins_right_after_zwnj,
            ),
        ]
    }
}
