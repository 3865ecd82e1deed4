//! The command line.

use std::{path::PathBuf, str::FromStr};

use clap::{Args, Parser, Subcommand};
use identable_generator::{ParseVersionError, Version, cldr, legacy};

/// Downloads Unicode's data, and generates and checks identable's tables.
///
/// Exit status: 0 fine, 1 a check failed, 2 could not run.
#[derive(Parser)]
#[command(name = "xtask", bin_name = "cargo xtask")]
pub struct Cli {
    #[command(subcommand)]
    pub task: Task,

    /// Work on this folder instead of the checkout that the xtask was built from
    #[arg(long, global = true, value_name = "DIR")]
    pub root: Option<PathBuf>,
}

#[derive(Subcommand)]
pub enum Task {
    /// Download the data files into data-cache, and pin those that have no pin
    Fetch(Selection),
    /// Write the table crates, and everything that lists the releases
    Regenerate {
        #[command(flatten)]
        selection: Selection,
        /// Write nothing, and fail if a generated file is stale, missing or extra
        #[arg(long, conflicts_with = "repin")]
        check: bool,
    },
    /// Check the committed tables against Unicode's own files
    ///
    /// A release that is not in catalog.toml is generated and checked in a scratch folder. If you name no
    /// version, this is also done for 5.2, 6.3, 7.0 and 8.0.
    Verify(Selection),
    /// Compare the public API with its committed listing
    Api {
        /// Add what is new to the listing
        #[arg(long)]
        write: bool,
    },
    /// Compile, lint and run what `generate` and `pattern` write, with each language's own tools
    ///
    /// `.ci/toolchains` installs those tools.
    Outputs {
        /// Race each language against its peers instead
        #[arg(long)]
        race: bool,
        /// Leave out the profiles and layouts that differ little from the others
        #[arg(long, conflicts_with = "race")]
        quick: bool,
        /// Only these, such as `go` or `pattern-pcre2` [default: all]
        #[arg(value_name = "OUTPUT")]
        only: Vec<String>,
    },
    /// Build the npm package and its page in target/npm, and print the path of the tarball
    Npm,
    /// Install and use the crates, the packages and the hooks as users would, and test the command on Windows
    InstallCheck,
    /// Publish each crate that the registry lacks, after the crates that it depends on
    ///
    /// If the registry's rate limit stops the task, run it again later to continue.
    Publish {
        /// Use this registry instead of crates.io. Its sparse index must be in CARGO_REGISTRIES_<NAME>_INDEX
        #[arg(long, value_name = "NAME")]
        registry: Option<String>,
        /// List the crates that would be published, and publish nothing
        #[arg(long)]
        dry_run: bool,
        #[command(flatten)]
        patience: Patience,
    },
    /// Check the bytes of data that a program gains against their budgets
    Size,
    /// Race the runtime against its peers, then measure growth, sizes and build times
    Bench {
        /// Build with link-time optimization, and not as a default release build
        #[arg(long)]
        lto: bool,
        /// Passed on to the race, which then runs alone; `-- --help` lists them
        #[arg(allow_hyphen_values = true, trailing_var_arg = true)]
        arguments: Vec<String>,
    },
}

/// Which releases to work on, and where to get them.
#[derive(Args)]
pub struct Selection {
    /// Versions such as 17.0.0, `latest`, a CLDR release such as cldr-48, or uts39-2006 [default: all in catalog.toml]
    #[arg(value_name = "VERSION")]
    pub wanted: Vec<Wanted>,

    /// The URL or folder that holds `Public/` [default: https://www.unicode.org]
    #[arg(long, env = "IDENTABLE_MIRROR", value_name = "URL_OR_DIR", hide_env_values = true)]
    pub mirror: Option<String>,

    /// Use no network: only the cache, and the mirror if it is a folder
    #[arg(long)]
    pub offline: bool,

    /// Download the named releases again, and replace their pins in sources.lock
    #[arg(long, requires = "wanted")]
    pub repin: bool,

    #[command(flatten)]
    pub patience: Patience,
}

/// How long to keep trying a download.
#[derive(Args)]
pub struct Patience {
    /// Give up on one attempt at a download after this long
    #[arg(long, value_name = "SECONDS", default_value_t = 300, value_parser = clap::value_parser!(u32).range(1..))]
    pub timeout: u32,

    /// How often to try a download again, after a failure that may pass
    #[arg(long, value_name = "COUNT", default_value_t = 3)]
    pub retries: u8,
}

#[derive(Clone, Copy)]
pub enum Wanted {
    Latest,
    Exactly(Version),
    Cldr(cldr::Release),
    Legacy,
}

impl FromStr for Wanted {
    type Err = ParseVersionError;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        match text.strip_prefix("cldr-").and_then(|number| number.parse().ok()) {
            Some(release) => Ok(Self::Cldr(release)),
            None if text == legacy::NAME => Ok(Self::Legacy),
            None if text == "latest" => Ok(Self::Latest),
            None => text.parse().map(Self::Exactly),
        }
    }
}
