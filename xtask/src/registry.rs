//! Reading a registry of crates, through its sparse index.

use std::env;

use serde::{Deserialize, de::DeserializeOwned};

use crate::{
    cli::Patience,
    download::Downloader,
    failure::{Failure, Result},
};

const CRATES_IO: &str = "https://index.crates.io";

pub struct Registry {
    /// The name that cargo knows the registry by. crates.io needs none.
    pub name: Option<String>,
    index: String,
    downloader: Downloader,
}

#[derive(Deserialize)]
struct Config {
    dl: String,
}

/// One version of a crate, in the index.
#[derive(Deserialize)]
struct Entry {
    vers: String,
}

impl Registry {
    pub fn new(name: Option<String>, patience: &Patience) -> Result<Self> {
        let index = name.as_deref().map_or(Ok(CRATES_IO.into()), index_of)?;
        let downloader = Downloader::new(&index, patience).advising("try again later");
        Ok(Self { name, index, downloader })
    }

    /// Downloads the archive of one version of a crate, or gives `None` if that version is not published.
    pub fn archive(&self, name: &str, version: &str) -> Result<Option<Vec<u8>>> {
        // The index has other folders for names of under four letters, and none of ours is that short.
        let prefix = format!("{}/{}", &name[..2], &name[2..4]);
        let entries = self.read::<Entry>(&format!("{prefix}/{name}"))?;
        if !entries.iter().any(|entry| entry.vers == version) {
            return Ok(None);
        }
        let missing =
            |url: &str| Failure::new(url, "the server has no such file", "try again later");
        let config = self.read::<Config>("config.json")?.pop();
        let Config { dl } =
            config.ok_or_else(|| missing(&format!("{}/config.json", self.index)))?;
        let template = if dl.contains('{') { dl } else { dl + "/{crate}/{version}/download" };
        let markers = [
            ("{crate}", name),
            ("{version}", version),
            ("{prefix}", &prefix),
            ("{lowerprefix}", &prefix),
        ];
        let url = markers.iter().fold(template, |url, (marker, value)| url.replace(marker, value));
        self.downloader.get(&url)?.map(Some).ok_or_else(|| missing(&url))
    }

    /// Reads the JSON values in a file of the index. A missing file has none.
    fn read<T: DeserializeOwned>(&self, path: &str) -> Result<Vec<T>> {
        let url = format!("{}/{path}", self.index);
        let bytes = self.downloader.get(&url)?.unwrap_or_default();
        let values = serde_json::Deserializer::from_slice(&bytes).into_iter();
        let remedy = "check that this is the address of a registry's sparse index";
        values.collect::<Result<_, _>>().map_err(|error| Failure::new(url, error, remedy))
    }
}

/// Cargo reads the same variable, so it publishes to the registry that is read here.
fn index_of(name: &str) -> Result<String> {
    let variable = format!("CARGO_REGISTRIES_{}_INDEX", name.to_uppercase().replace('-', "_"));
    let value = env::var(&variable).unwrap_or_default();
    let url = value.strip_prefix("sparse+").map(|url| url.trim_end_matches('/').to_owned());
    url.ok_or_else(|| {
        let remedy = "set it to the registry's index, such as sparse+https://example.com/index/";
        Failure::new(variable, "this variable does not name a sparse index", remedy)
    })
}
