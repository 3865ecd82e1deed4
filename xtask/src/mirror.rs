//! Where Unicode's files come from: its site, a copy of it on a server, or a copy in a folder.

use std::{
    fs::File,
    io,
    path::{Path, PathBuf},
};

use crate::{
    cap::{oversized, read_capped},
    cli::Selection,
    download::{ANOTHER_MIRROR, Downloader},
    failure::{Failure, Result},
};

const UNICODE_ORG: &str = "https://www.unicode.org";

pub enum Mirror {
    Server {
        base: String,
        downloader: Downloader,
    },
    Folder(PathBuf),
    /// A server that `--offline` forbids asking.
    Offline {
        base: String,
    },
}

impl Mirror {
    pub fn new(selection: &Selection) -> Self {
        let name =
            selection.mirror.as_deref().filter(|name| !name.is_empty()).unwrap_or(UNICODE_ORG);
        let base = name.trim_end_matches('/').to_owned();
        match name.split_once("://") {
            None => Self::Folder(name.into()),
            Some(("file", path)) => Self::Folder(path.into()),
            Some(_) if selection.offline => Self::Offline { base },
            Some(_) => {
                Self::Server { downloader: Downloader::new(&base, &selection.patience), base }
            }
        }
    }

    /// The URL or the local path of `path`, which is relative to `Public/` unless it starts with `/`.
    pub fn address(&self, path: &str) -> String {
        let path = path.strip_prefix('/').map_or_else(|| format!("Public/{path}"), String::from);
        match self {
            Self::Server { base, .. } | Self::Offline { base } => format!("{base}/{path}"),
            Self::Folder(folder) => folder.join(path).display().to_string(),
        }
    }

    /// How this mirror says that it has no such file.
    pub fn absence(&self) -> &'static str {
        if matches!(self, Self::Folder(_)) { "no such file" } else { "404 Not Found" }
    }

    /// Gets a file, or `None` if the mirror has none at `path`.
    pub fn get(&self, path: &str) -> Result<Option<Vec<u8>>> {
        let address = self.address(path);
        let bytes = match self {
            Self::Server { downloader, .. } => downloader.get(&address)?,
            Self::Folder(folder) => read_from_folder(folder, Path::new(&address))?,
            Self::Offline { .. } => {
                let cause = "the cache has no good copy, and `--offline` forbids a download";
                let remedy = "drop `--offline`, or name a folder with `--mirror DIR`";
                return Err(Failure::new(address, cause, remedy));
            }
        };
        if bytes.as_deref().is_some_and(is_html) {
            let cause = "this is an HTML page and not a data file; a proxy or a login page may be in the way";
            return Err(Failure::new(address, cause, ANOTHER_MIRROR));
        }
        Ok(bytes)
    }
}

fn read_from_folder(folder: &Path, path: &Path) -> Result<Option<Vec<u8>>> {
    if !folder.join("Public").is_dir() {
        let remedy = "give `--mirror` or IDENTABLE_MIRROR the folder that holds `Public`, or a URL";
        return Err(Failure::new(
            folder.display(),
            "there is no folder `Public` in this mirror",
            remedy,
        ));
    }
    match File::open(path).and_then(read_capped) {
        Ok(Some(bytes)) => Ok(Some(bytes)),
        Ok(None) => Err(oversized(path.display())),
        Err(error) if error.kind() == io::ErrorKind::NotFound => Ok(None),
        Err(error) => Err(Failure::io(path, &error)),
    }
}

/// No data file or archive starts with `<`.
fn is_html(bytes: &[u8]) -> bool {
    bytes.strip_prefix(b"\xEF\xBB\xBF").unwrap_or(bytes).trim_ascii_start().starts_with(b"<")
}
