//! The flags of each code point under PRECIS (RFC 8264, section 8).
//!
//! A code point with none of the first three is disallowed or unassigned.

/// Every profile takes it.
pub const VALID: u8 = 0x01;
/// Only the profiles for free-form text take it.
pub const FREE_FORM: u8 = 0x02;
/// It is valid in some contexts.
pub const CONTEXTUAL: u8 = 0x04;
/// It is Cased.
pub const CASED: u8 = 0x08;
/// It is Case_Ignorable.
pub const CASE_IGNORABLE: u8 = 0x10;
