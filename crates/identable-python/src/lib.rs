//! The native part of the Python library. It converts arguments and answers, and has no rule of its own.
//! Its documentation is in `python/identable/_native.pyi`.

// No Rust program can name these types.
#![allow(missing_debug_implementations)]

mod arguments;
mod domains;
mod names;
mod precis;
mod text;

use std::{fmt::Display, str::FromStr};

use pyo3::{exceptions::PyValueError, prelude::*};

#[pymodule]
mod _native {
    #[pymodule_export]
    use crate::{
        domains::{Domain, Email, Resemblance, domain, email},
        names::{Profile, Verdict, restore},
        precis::{Enforced, enforce},
        text::Problem,
    };
}

fn invalid(error: impl Display) -> PyErr {
    PyValueError::new_err(error.to_string())
}

/// Reads the argument `name`, which names a release, a level or the like.
fn parse<T: FromStr<Err: Display>>(name: &str, value: &str) -> PyResult<T> {
    value.parse().map_err(|error| invalid(format_args!("{name}={value:?}: {error}")))
}

/// `Class(field=value, ...)`, as a dataclass would show itself.
fn repr(object: &Bound<'_, PyAny>, fields: &[&str]) -> PyResult<String> {
    let show = |field: &&str| Ok(format!("{field}={}", object.getattr(*field)?.repr()?));
    let fields = fields.iter().map(show).collect::<PyResult<Vec<_>>>()?;
    Ok(format!("{}({})", object.get_type().name()?, fields.join(", ")))
}
