//! Unicode security mechanisms (UTS #39).

mod alphabet;
mod check;
mod confusable;
mod context;
mod equivalence;
mod grapheme;
mod identifier_type;
mod index;
pub(crate) mod joiners;
mod keys;
mod level;
mod lists;
mod lookalikes;
mod marks;
mod masks;
mod mixed_script;
mod numbers;
mod profile;
mod skeleton;
mod spellings;

use identable_core::{
    Cases, Composites, IdentifierTypes as TypeTable, Levels, Lookup, RangeMap, Skeletons,
};

pub use alphabet::{Alphabet, Cldr, ParseCldrError, UnknownLanguageError};
#[cfg(feature = "idna")]
pub use check::Domain;
pub use check::{Advice, Checker, Glance, Joiners, Letters, Policy, Problem, Report, Rule};
pub use confusable::ConfusableClass;
pub use identifier_type::{IdentifierType, IdentifierTypes};
pub use index::NameIndex;
pub use keys::{Change, Comparison, Step};
pub use level::{ParseRestrictionLevelError, RestrictionLevel};
pub use lists::{CharSet, Strings};
pub use lookalikes::{LookalikeFinder, Lookalikes, TextTooLongError};
pub use profile::SecurityProfile;
pub use skeleton::{ParseSkeletonError, Skeleton};
pub use spellings::{NATIVE_SPELLINGS, NativeSpelling};

pub(crate) struct SecurityTables {
    pub identifier_types: &'static TypeTable<'static>,
    pub composites: &'static Composites<'static>,
    pub allowed_composites: &'static Composites<'static>,
    pub levels: &'static Levels<'static>,
    pub bidi_classes: &'static Lookup<'static, u8>,
    pub mirrors: &'static RangeMap<'static, u32>,
    pub skeletons: &'static Skeletons<'static>,
    pub contexts: &'static Lookup<'static, u8>,
    pub cases: &'static Cases<'static>,
    pub twins: &'static [u16],
    pub graphemes: &'static RangeMap<'static, u8>,
    pub zeros: &'static [u32],
    pub intentional: &'static [u32],
}
