// @generated from catalog.toml.
// Edits here are overwritten: change the generator, then run `cargo xtask regenerate`.

use crate::unicode::{Tables, Unicode};
/// Unicode 9.0.0, whichever other features are enabled.
///
/// ```
/// assert_eq!(identable::UNICODE_9_0.version(), (9, 0, 0));
/// ```
#[cfg(feature = "unicode-9-0")]
pub const UNICODE_9_0: Unicode = Unicode::new(tables!(identable_unicode_9_0));
/// Unicode 10.0.0, whichever other features are enabled.
///
/// ```
/// assert_eq!(identable::UNICODE_10_0.version(), (10, 0, 0));
/// ```
#[cfg(feature = "unicode-10-0")]
pub const UNICODE_10_0: Unicode = Unicode::new(tables!(identable_unicode_10_0));
/// Unicode 11.0.0, whichever other features are enabled.
///
/// ```
/// assert_eq!(identable::UNICODE_11_0.version(), (11, 0, 0));
/// ```
#[cfg(feature = "unicode-11-0")]
pub const UNICODE_11_0: Unicode = Unicode::new(tables!(identable_unicode_11_0));
/// Unicode 12.0.0, whichever other features are enabled.
///
/// ```
/// assert_eq!(identable::UNICODE_12_0.version(), (12, 0, 0));
/// ```
#[cfg(feature = "unicode-12-0")]
pub const UNICODE_12_0: Unicode = Unicode::new(tables!(identable_unicode_12_0));
/// Unicode 12.1.0, whichever other features are enabled.
///
/// ```
/// assert_eq!(identable::UNICODE_12_1.version(), (12, 1, 0));
/// ```
#[cfg(feature = "unicode-12-1")]
pub const UNICODE_12_1: Unicode = Unicode::new(tables!(identable_unicode_12_1));
/// Unicode 13.0.0, whichever other features are enabled.
///
/// ```
/// assert_eq!(identable::UNICODE_13_0.version(), (13, 0, 0));
/// ```
#[cfg(feature = "unicode-13-0")]
pub const UNICODE_13_0: Unicode = Unicode::new(tables!(identable_unicode_13_0));
/// Unicode 14.0.0, whichever other features are enabled.
///
/// ```
/// assert_eq!(identable::UNICODE_14_0.version(), (14, 0, 0));
/// ```
#[cfg(feature = "unicode-14-0")]
pub const UNICODE_14_0: Unicode = Unicode::new(tables!(identable_unicode_14_0));
/// Unicode 15.0.0, whichever other features are enabled.
///
/// ```
/// assert_eq!(identable::UNICODE_15_0.version(), (15, 0, 0));
/// ```
#[cfg(feature = "unicode-15-0")]
pub const UNICODE_15_0: Unicode = Unicode::new(tables!(identable_unicode_15_0));
/// Unicode 15.1.0, whichever other features are enabled.
///
/// ```
/// assert_eq!(identable::UNICODE_15_1.version(), (15, 1, 0));
/// ```
#[cfg(feature = "unicode-15-1")]
pub const UNICODE_15_1: Unicode = Unicode::new(tables!(identable_unicode_15_1));
/// Unicode 16.0.0, whichever other features are enabled.
///
/// ```
/// assert_eq!(identable::UNICODE_16_0.version(), (16, 0, 0));
/// ```
#[cfg(feature = "unicode-16-0")]
pub const UNICODE_16_0: Unicode = Unicode::new(tables!(identable_unicode_16_0));
/// Unicode 17.0.0, whichever other features are enabled.
///
/// ```
/// assert_eq!(identable::UNICODE_17_0.version(), (17, 0, 0));
/// ```
#[cfg(feature = "unicode-17-0")]
pub const UNICODE_17_0: Unicode = Unicode::new(tables!(identable_unicode_17_0));
/// Unicode 18.0.0, whichever other features are enabled.
///
/// ```
/// assert_eq!(identable::UNICODE_18_0.version(), (18, 0, 0));
/// ```
#[cfg(feature = "unicode-18-0")]
pub const UNICODE_18_0: Unicode = Unicode::new(tables!(identable_unicode_18_0));
/// The enabled releases, oldest first.
pub(crate) const ENABLED: &[Unicode] = &[
    #[cfg(feature = "unicode-9-0")]
    UNICODE_9_0,
    #[cfg(feature = "unicode-10-0")]
    UNICODE_10_0,
    #[cfg(feature = "unicode-11-0")]
    UNICODE_11_0,
    #[cfg(feature = "unicode-12-0")]
    UNICODE_12_0,
    #[cfg(feature = "unicode-12-1")]
    UNICODE_12_1,
    #[cfg(feature = "unicode-13-0")]
    UNICODE_13_0,
    #[cfg(feature = "unicode-14-0")]
    UNICODE_14_0,
    #[cfg(feature = "unicode-15-0")]
    UNICODE_15_0,
    #[cfg(feature = "unicode-15-1")]
    UNICODE_15_1,
    #[cfg(feature = "unicode-16-0")]
    UNICODE_16_0,
    #[cfg(feature = "unicode-17-0")]
    UNICODE_17_0,
    #[cfg(feature = "unicode-18-0")]
    UNICODE_18_0,
];
/// The version and the feature of each release, whether it is enabled or not.
#[cfg(feature = "security")]
pub(crate) const KNOWN: &[((u8, u8, u8), &str)] = &[
    ((9, 0, 0), "unicode-9-0"),
    ((10, 0, 0), "unicode-10-0"),
    ((11, 0, 0), "unicode-11-0"),
    ((12, 0, 0), "unicode-12-0"),
    ((12, 1, 0), "unicode-12-1"),
    ((13, 0, 0), "unicode-13-0"),
    ((14, 0, 0), "unicode-14-0"),
    ((15, 0, 0), "unicode-15-0"),
    ((15, 1, 0), "unicode-15-1"),
    ((16, 0, 0), "unicode-16-0"),
    ((17, 0, 0), "unicode-17-0"),
    ((18, 0, 0), "unicode-18-0"),
];
/// The newest enabled release. Another crate in your build can enable a later release than you did,
/// so use a constant such as `UNICODE_18_0` if your answers must not change.
///
/// ```
/// assert!(identable::UNICODE.is_identifier("naive"));
/// ```
#[cfg(
    any(
        feature = "unicode-9-0",
        feature = "unicode-10-0",
        feature = "unicode-11-0",
        feature = "unicode-12-0",
        feature = "unicode-12-1",
        feature = "unicode-13-0",
        feature = "unicode-14-0",
        feature = "unicode-15-0",
        feature = "unicode-15-1",
        feature = "unicode-16-0",
        feature = "unicode-17-0",
        feature = "unicode-18-0"
    )
)]
pub const UNICODE: Unicode = Unicode::NEWEST;
/// The tables of all enabled releases, oldest first. Their number decides what a `Unicode` holds.
pub(crate) const TABLES: &[&Tables] = &[
    #[cfg(feature = "unicode-9-0")]
    tables!(identable_unicode_9_0),
    #[cfg(feature = "unicode-10-0")]
    tables!(identable_unicode_10_0),
    #[cfg(feature = "unicode-11-0")]
    tables!(identable_unicode_11_0),
    #[cfg(feature = "unicode-12-0")]
    tables!(identable_unicode_12_0),
    #[cfg(feature = "unicode-12-1")]
    tables!(identable_unicode_12_1),
    #[cfg(feature = "unicode-13-0")]
    tables!(identable_unicode_13_0),
    #[cfg(feature = "unicode-14-0")]
    tables!(identable_unicode_14_0),
    #[cfg(feature = "unicode-15-0")]
    tables!(identable_unicode_15_0),
    #[cfg(feature = "unicode-15-1")]
    tables!(identable_unicode_15_1),
    #[cfg(feature = "unicode-16-0")]
    tables!(identable_unicode_16_0),
    #[cfg(feature = "unicode-17-0")]
    tables!(identable_unicode_17_0),
    #[cfg(feature = "unicode-18-0")]
    tables!(identable_unicode_18_0),
];
#[cfg(
    not(
        any(
            feature = "unicode-9-0",
            feature = "unicode-10-0",
            feature = "unicode-11-0",
            feature = "unicode-12-0",
            feature = "unicode-12-1",
            feature = "unicode-13-0",
            feature = "unicode-14-0",
            feature = "unicode-15-0",
            feature = "unicode-15-1",
            feature = "unicode-16-0",
            feature = "unicode-17-0",
            feature = "unicode-18-0"
        )
    )
)]
compile_error!(
    "identable needs a Unicode release. Turn on one or more of its features: unicode-9-0, unicode-10-0, unicode-11-0, unicode-12-0, unicode-12-1, unicode-13-0, unicode-14-0, unicode-15-0, unicode-15-1, unicode-16-0, unicode-17-0, unicode-18-0"
);
