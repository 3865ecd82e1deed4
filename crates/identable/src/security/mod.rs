//! Unicode security mechanisms (UTS #39).

mod confusable;
mod context;
mod equivalence;
mod identifier_type;
pub(crate) mod joiners;
pub(crate) mod level;
mod lookalikes;
pub(crate) mod marks;
pub(crate) mod masks;
pub(crate) mod mixed_script;
mod numbers;
#[cfg(any(feature = "idna", feature = "precis"))]
pub(crate) mod placement;
mod profile;
mod skeleton;
mod span;

use identable_core::{
    Cases, Composites, IdentifierTypes as TypeTable, Levels, Lookup, RangeMap, Skeletons,
    Spellings, Variants,
};

pub use confusable::ConfusableClass;
pub use identifier_type::{IdentifierType, IdentifierTypes};
pub use level::{ParseRestrictionLevelError, RestrictionLevel};
pub use lookalikes::{LookalikeFinder, Lookalikes, TextTooLongError};
pub use profile::SecurityProfile;
pub use skeleton::{ParseSkeletonError, Skeleton};
pub use span::{MissingReleasesError, Span};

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
    pub spellings: &'static Spellings<'static>,
    pub variants: &'static Variants<'static>,
    pub zeros: &'static [u32],
    pub intentional: &'static [u32],
}
