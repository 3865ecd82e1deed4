//! Scans files and folders for source code that looks different from what it does. This crate is the
//! library behind `identable scan`, for an editor or a bot to call.
//!
//! ```
//! use identable_scan::{Format, Scan, Settings, Source};
//!
//! let project = tempfile::tempdir()?;
//! std::fs::write(project.path().join("login.py"), "is\u{200B}Admin = True\n")?;
//!
//! let scan = Scan::new(Settings::nearest(project.path())?);
//! let report = scan.run([Source::path(project.path())])?;
//! assert!(report.fails());
//! println!("{}", report.display(Format::Text));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! The rules themselves are in [`identable_source`], which reads no files.

mod baseline;
mod binary;
mod changes;
mod decode;
mod entry;
mod error;
mod file;
mod file_names;
mod fix;
mod formats;
mod job;
mod paths;
mod record;
mod report;
mod scan;
mod settings;
mod twins;
mod walk;

/// The crate that has the rules, re-exported because its types appear in this crate's API.
pub use identable_source;

pub use error::Error;
pub use formats::Format;
pub use record::Record;
pub use report::Report;
pub use scan::{Scan, Source};
pub use settings::Settings;
