//! The limit on the size of a file, wherever it comes from.

use std::io::{self, Read};

use crate::failure::Failure;

/// The most that one file may hold, packed or unpacked. The largest real one has about 10 MB.
pub const SIZE_CAP: u64 = 64 << 20;

/// Reads to the end, or gives `None` past [`SIZE_CAP`].
pub fn read_capped(reader: impl Read) -> io::Result<Option<Vec<u8>>> {
    let mut bytes = Vec::new();
    let len = reader.take(SIZE_CAP + 1).read_to_end(&mut bytes)?;
    Ok((len as u64 <= SIZE_CAP).then_some(bytes))
}

pub fn oversized(subject: impl ToString) -> Failure {
    let cause = format!("it is larger than the cap of {} MiB", SIZE_CAP >> 20);
    Failure::new(subject, cause, "no Unicode file is near that size: use another `--mirror`")
}
