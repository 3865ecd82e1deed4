// @generated from Unicode 17.0.0.
// Edits here are overwritten: change the generator, then run `cargo xtask regenerate`.

//! The tables of Unicode 17.0.0. Internal: depend on `identable` instead.
#![no_std]
/// The release that these tables are from.
pub const VERSION: (u8, u8, u8) = (17, 0, 0);
/// The algorithms that the release follows.
#[rustfmt::skip]
pub const RULES: identable_core::Rules = identable_core::Rules {
    has_security_data: true,
    has_later_tables: true,
    augments_scripts: true,
    companions_are_recommended: true,
    hashtags_are_pictographic: true,
    hashtags_have_more_signs: true,
    lone_sign_is_hashtag: true,
    conjuncts_have_marks: true,
    joiners_need_context: true,
    skeleton_drops_ignorables: true,
    skeleton_is_bidi: true,
    deep_brackets_unpair_all: true,
    has_hntl: false,
    joins_right_after_zwnj: false,
    has_idna: true,
    idna_hyphens_are_optional: true,
    idna_bidi_covers_all_labels: true,
    idna_refuses_after_nfc: true,
    idna_reserves_prefix: true,
    idna_punycode_is_optional: true,
    idna_refuses_final_dot: true,
    idna_refuses_ascii_punycode: true,
};
/// Identifier syntax, General_Category and Identifier_Status.
#[rustfmt::skip]
pub mod base;
/// Scripts and paired brackets.
#[cfg(feature = "scripts")]
#[rustfmt::skip]
pub mod scripts;
/// Normalization and case folding.
#[cfg(feature = "normalization")]
#[rustfmt::skip]
pub mod normalization;
/// The tables of UTS #39.
#[cfg(feature = "security")]
#[rustfmt::skip]
pub mod security;
/// The table of UTS #46.
#[cfg(feature = "idna")]
#[rustfmt::skip]
pub mod idna;
/// The tables of PRECIS.
#[cfg(feature = "precis")]
#[rustfmt::skip]
pub mod precis;
/// What a scan of source code needs.
#[cfg(feature = "source")]
#[rustfmt::skip]
pub mod source;
/// The properties that a profile can name.
#[cfg(feature = "properties")]
#[rustfmt::skip]
pub mod properties;
