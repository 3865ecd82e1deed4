//! The mapping table (section 5), and the first two steps of processing.

use alloc::string::String;

use identable_core::idna::{Status, Traits};

use super::Idna;

impl Idna {
    pub(super) fn traits(&self, c: char) -> Traits {
        Traits(self.traits.get(c.into()))
    }

    pub(crate) fn status(&self, c: char) -> Status {
        self.traits(c).status()
    }

    /// The status of `c`, and its mapping if it has one.
    pub(crate) fn entry(&self, c: char) -> (Status, String) {
        let mut mapping = String::new();
        if self.status(c).has_mapping() {
            self.push_mapping(c, &mut mapping);
        }
        (self.status(c), mapping)
    }

    /// Step 1 for one character. Returns false if it is disallowed, and so stays as it is.
    pub(crate) fn map(&self, c: char, out: &mut String) -> bool {
        let (status, is_std3) = (self.status(c), self.flags.use_std3_ascii_rules);
        match status {
            Status::Ignored => {}
            Status::Mapped if c.is_ascii() => out.push(c.to_ascii_lowercase()),
            Status::Mapped => self.push_mapping(c, out),
            Status::Std3Mapped if !is_std3 => self.push_mapping(c, out),
            Status::Deviation if self.flags.transitional_processing => self.push_mapping(c, out),
            _ => {
                out.push(c);
                return match status {
                    Status::Std3Valid | Status::Std3Mapped => !is_std3,
                    _ => status != Status::Disallowed,
                };
            }
        }
        true
    }

    fn push_mapping(&self, c: char, out: &mut String) {
        let exception = self.exceptions.chunks_exact(2).find(|pair| pair[0] == u32::from(c));
        match exception.and_then(|pair| char::from_u32(pair[1])) {
            // `ẞ` becomes `ß`, which transitional processing takes on to `ss`.
            Some(mapped) => _ = self.map(mapped, out),
            None => out.push_str(self.folds.get(c).map_or("", |mapping| mapping.text)),
        }
    }

    /// Step 2, for the text from `start` on.
    pub(super) fn normalize(&self, out: &mut String, start: usize) {
        let mapped = out.split_off(start);
        self.nfc.append(&mapped, out);
    }
}
