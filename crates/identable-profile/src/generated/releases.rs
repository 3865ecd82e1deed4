// @generated from catalog.toml.
// Edits here are overwritten: change the generator, then run `cargo xtask regenerate`.

/// The properties of each release, in the order of `internal::releases`.
pub(super) static PROPERTIES: [identable_core::Properties<'static>; 12] = [
    identable_unicode_9_0::properties::PROPERTIES,
    identable_unicode_10_0::properties::PROPERTIES,
    identable_unicode_11_0::properties::PROPERTIES,
    identable_unicode_12_0::properties::PROPERTIES,
    identable_unicode_12_1::properties::PROPERTIES,
    identable_unicode_13_0::properties::PROPERTIES,
    identable_unicode_14_0::properties::PROPERTIES,
    identable_unicode_15_0::properties::PROPERTIES,
    identable_unicode_15_1::properties::PROPERTIES,
    identable_unicode_16_0::properties::PROPERTIES,
    identable_unicode_17_0::properties::PROPERTIES,
    identable_unicode_18_0::properties::PROPERTIES,
];
