//! Where the bytes of a skeleton go.

use alloc::vec::Vec;

pub(super) trait Sink {
    fn len(&self) -> usize;

    fn truncate(&mut self, len: usize);

    /// Appends the `len` lowest bytes of `text`. A store of a fixed size is much cheaper than a copy
    /// of the true one.
    fn push_short(&mut self, text: u64, len: u8);

    fn push_slice(&mut self, bytes: &[u8]);
}

impl Sink for Vec<u8> {
    fn len(&self) -> usize {
        self.len()
    }

    fn truncate(&mut self, len: usize) {
        self.truncate(len);
    }

    #[inline(always)]
    fn push_short(&mut self, text: u64, len: u8) {
        let end = self.len() + usize::from(len);
        self.extend_from_slice(&text.to_le_bytes());
        self.truncate(end);
    }

    fn push_slice(&mut self, bytes: &[u8]) {
        self.extend_from_slice(bytes);
    }
}

/// Room for the skeleton of nearly any name, with no allocation. Of a longer one it keeps only the length.
#[derive(Clone)]
pub(super) struct Inline {
    bytes: [u8; Self::ROOM + size_of::<u64>()],
    len: usize,
}

impl Inline {
    pub const ROOM: usize = 48;
    pub const EMPTY: Self = Self { bytes: [0; Self::ROOM + size_of::<u64>()], len: 0 };

    /// All that was appended, if it fitted.
    pub fn get(&self) -> Option<&[u8]> {
        self.bytes[..Self::ROOM].get(..self.len)
    }
}

impl Sink for Inline {
    fn len(&self) -> usize {
        self.len
    }

    fn truncate(&mut self, len: usize) {
        self.len = len;
    }

    #[inline(always)]
    fn push_short(&mut self, text: u64, len: u8) {
        self.bytes[self.len.min(Self::ROOM)..][..size_of::<u64>()]
            .copy_from_slice(&text.to_le_bytes());
        self.len += usize::from(len);
    }

    fn push_slice(&mut self, bytes: &[u8]) {
        bytes.iter().for_each(|&byte| self.push_short(byte.into(), 1));
    }
}
