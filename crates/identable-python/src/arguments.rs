//! Arguments that PyO3's own conversions would take too loosely, or too strictly.

use pyo3::{
    exceptions::PyTypeError,
    prelude::*,
    types::{PyBool, PyString},
};

/// Any iterable of strings, such as a set. One string is refused, since it would count as its letters.
pub struct Strings(pub Vec<String>);

impl FromPyObject<'_, '_> for Strings {
    type Error = PyErr;

    fn extract(object: Borrowed<'_, '_, PyAny>) -> PyResult<Self> {
        if object.is_instance_of::<PyString>() {
            return Err(PyTypeError::new_err("expected a list of strings, and not one string"));
        }
        object.try_iter()?.map(|item| item?.extract()).collect::<PyResult<_>>().map(Self)
    }
}

impl From<Strings> for toml::Value {
    fn from(strings: Strings) -> Self {
        strings.0.into()
    }
}

/// An integer that is not `True` or `False`.
pub struct Length(pub i64);

impl FromPyObject<'_, '_> for Length {
    type Error = PyErr;

    fn extract(object: Borrowed<'_, '_, PyAny>) -> PyResult<Self> {
        match object.is_instance_of::<PyBool>() {
            true => Err(PyTypeError::new_err("expected a number of characters, and not a bool")),
            false => object.extract().map(Self),
        }
    }
}
