//! Reading members out of an archive. Nothing is unpacked under a name that the archive chose.

use std::{fmt::Display, io::Cursor};

use zip::{ZipArchive, result::ZipError};

use crate::{
    cap::{oversized, read_capped},
    download::ANOTHER_MIRROR,
    failure::{Failure, Result},
};

/// An archive in memory, and where it came from.
#[derive(Debug)]
pub struct Archive {
    address: String,
    zip: ZipArchive<Cursor<Vec<u8>>>,
}

impl Archive {
    /// Reads the list of members, and refuses any that points outside.
    pub fn open(address: String, bytes: Vec<u8>) -> Result<Self> {
        let zip = ZipArchive::new(Cursor::new(bytes)).map_err(|error| corrupt(&address, error))?;
        if let Some(name) = zip.file_names_raw().find(|name| leaves_its_folder(name)) {
            let name = String::from_utf8_lossy(name);
            let cause = format!("the member {name:?} points outside the archive");
            let remedy = "Unicode's archives have no such member: use another `--mirror`";
            return Err(Failure::new(address, cause, remedy));
        }
        Ok(Self { address, zip })
    }

    pub(crate) fn address_of(&self, member: &str) -> String {
        format!("{member} in {}", self.address)
    }

    /// The names of the members, in order.
    pub(crate) fn members(&self) -> Vec<String> {
        let mut names = Vec::from_iter(
            self.zip.file_names_raw().map(|name| String::from_utf8_lossy(name).into_owned()),
        );
        names.sort_unstable();
        names
    }

    /// Unpacks one member, up to the size cap.
    pub fn read(&mut self, member: &str) -> Result<Vec<u8>> {
        let address = self.address_of(member);
        let file = self.zip.by_name(member).map_err(|error| match error {
            ZipError::FileNotFound => {
                Failure::new(&address, "the archive has no such member", ANOTHER_MIRROR)
            }
            ZipError::CompressionMethodNotSupported(method) => {
                let cause = format!("it is packed with method {method}, and not with Deflate");
                Failure::new(&address, cause, "repack the archive, or use another `--mirror`")
            }
            error => corrupt(&address, error),
        })?;
        // The size that the archive states is not to be trusted.
        read_capped(file)
            .map_err(|error| corrupt(&address, error))?
            .ok_or_else(|| oversized(address))
    }
}

fn leaves_its_folder(name: &[u8]) -> bool {
    let is_separator = |byte: &u8| matches!(byte, b'/' | b'\\');
    name.first().is_some_and(is_separator) || name.split(is_separator).any(|part| part == b"..")
}

fn corrupt(address: &str, error: impl Display) -> Failure {
    Failure::new(address, format!("the archive is corrupt ({error})"), ANOTHER_MIRROR)
}
