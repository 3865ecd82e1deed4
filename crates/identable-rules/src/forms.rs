//! The normalization forms and the case foldings that a profile can name.

use identable::policy::Change;
use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, PartialEq, Deserialize, Serialize)]
#[serde(rename_all = "UPPERCASE")]
pub enum Form {
    #[serde(alias = "nfc")]
    Nfc,
    #[serde(alias = "nfd")]
    Nfd,
    #[serde(alias = "nfkc")]
    Nfkc,
    #[serde(alias = "nfkd")]
    Nfkd,
}

#[derive(Clone, Copy, Debug, PartialEq, Deserialize, Serialize)]
#[serde(rename_all = "kebab-case")]
pub enum Folding {
    Simple,
    Full,
    NfkcCasefold,
}

impl Form {
    pub fn change(self) -> Change {
        match self {
            Self::Nfc => Change::Nfc,
            Self::Nfd => Change::Nfd,
            Self::Nfkc => Change::Nfkc,
            Self::Nfkd => Change::Nfkd,
        }
    }
}

impl Folding {
    pub fn description(self) -> &'static str {
        match self {
            Self::Simple => "simple case folding",
            Self::Full => "full case folding",
            Self::NfkcCasefold => "full case folding, as toNFKC_Casefold after NFD",
        }
    }

    pub fn change(self) -> Change {
        match self {
            Self::Simple => Change::SimpleFold,
            Self::Full => Change::FullFold,
            Self::NfkcCasefold => Change::NfkcCasefold,
        }
    }
}
