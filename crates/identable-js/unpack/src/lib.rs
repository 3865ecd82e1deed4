//! Reads LZMA for the JavaScript library. A browser has only gzip, which is larger and asynchronous.

// Exporting a function by its name counts as unsafe.
#![allow(unsafe_code)]

use std::{cell::RefCell, io::Read};

use lzma_rust2::LzmaReader;

thread_local! {
    static BYTES: RefCell<Vec<u8>> = const { RefCell::new(Vec::new()) };
}

/// Gives the buffer `len` bytes, and returns where it is.
#[unsafe(no_mangle)]
pub extern "C" fn buffer(len: usize) -> *mut u8 {
    BYTES.with_borrow_mut(|bytes| {
        bytes.resize(len, 0);
        bytes.as_mut_ptr()
    })
}

/// Unpacks the buffer, and returns its new length.
#[unsafe(no_mangle)]
pub extern "C" fn unpack() -> usize {
    BYTES.with_borrow_mut(|bytes| {
        let packed = std::mem::take(bytes);
        let reader = LzmaReader::new_mem_limit(&packed[..], u32::MAX, None);
        reader.and_then(|mut reader| reader.read_to_end(bytes)).unwrap_or(0)
    })
}
