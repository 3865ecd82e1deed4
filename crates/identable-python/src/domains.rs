//! Domain names and email addresses.

use identable_output::foreign::{self, Options, Unit};
use pyo3::{prelude::*, types::PyString};

use crate::{
    arguments::Strings,
    invalid, parse,
    text::{self, Problem},
};

#[pyfunction]
#[pyo3(signature = (name, *, unicode, owned = None, level = None, whatwg = false))]
pub fn domain(
    name: &Bound<'_, PyString>,
    unicode: &str,
    owned: Option<Strings>,
    level: Option<&str>,
    whatwg: bool,
) -> PyResult<Domain> {
    options(unicode, owned, level)?.domain(text::read(name)?, whatwg).map(Domain).map_err(invalid)
}

#[pyfunction]
#[pyo3(signature = (address, *, unicode, owned = None, level = None, sign_up = false))]
pub fn email(
    address: &Bound<'_, PyString>,
    unicode: &str,
    owned: Option<Strings>,
    level: Option<&str>,
    sign_up: bool,
) -> PyResult<Email> {
    options(unicode, owned, level)?.email(text::read(address)?, sign_up).map(Email).map_err(invalid)
}

fn options(unicode: &str, owned: Option<Strings>, level: Option<&str>) -> PyResult<Options> {
    Ok(Options {
        unicode: parse("unicode", unicode)?,
        unit: Unit::CodePoint,
        level: level.map(|level| parse("level", level)).transpose()?,
        owned: owned.map_or(Vec::new(), |owned| owned.0),
    })
}

#[pyclass(module = "identable", frozen, eq, hash, get_all)]
#[derive(PartialEq, Hash)]
pub struct Resemblance {
    owned: String,
    kind: String,
}

impl From<&foreign::Resemblance> for Resemblance {
    fn from(found: &foreign::Resemblance) -> Self {
        Self { owned: found.owned.clone(), kind: found.kind.clone() }
    }
}

#[pymethods]
impl Resemblance {
    fn __repr__(this: &Bound<'_, Self>) -> PyResult<String> {
        crate::repr(this, &["owned", "kind"])
    }
}

/// Declares a class with the attributes that a domain and an address share, and then its own.
macro_rules! answer {
    ($class:ident { $($field:ident: $type:ty),* }) => {
        #[pyclass(module = "identable", frozen)]
        pub struct $class(foreign::$class);

        #[pymethods]
        impl $class {
            #[getter]
            fn ok(&self) -> bool {
                self.0.findings.ok
            }

            #[getter]
            fn problems(&self) -> Vec<Problem> {
                text::problems(&self.0.findings.problems)
            }

            #[getter]
            fn key(&self) -> Option<&str> {
                self.0.findings.key.as_deref()
            }

            #[getter]
            fn imitates(&self) -> &[String] {
                &self.0.findings.imitates
            }

            #[getter]
            fn resembles(&self) -> Vec<Resemblance> {
                self.0.findings.resembles.iter().map(Resemblance::from).collect()
            }

            fn __bool__(&self) -> bool {
                self.ok()
            }

            $(#[getter]
            fn $field(&self) -> &$type {
                &self.0.$field
            })*

            fn __repr__(this: &Bound<'_, Self>) -> PyResult<String> {
                crate::repr(this, &["ok", "problems", $(stringify!($field),)* "key", "imitates", "resembles"])
            }
        }
    };
}

answer!(Domain { valid: bool, ascii: Option<String>, unicode: Option<String>, display: String });
answer!(Email { normalized: Option<String> });
