//! PRECIS.

use identable::Precis;
use identable_output::foreign::{self, Unit};
use pyo3::{prelude::*, types::PyString};

use crate::{
    parse,
    text::{self, Problem},
};

#[pyfunction(name = "precis")]
#[pyo3(signature = (text, *, profile, unicode))]
pub fn enforce(text: &Bound<'_, PyString>, profile: &str, unicode: &str) -> PyResult<Enforced> {
    let precis = Precis::new(parse("unicode", unicode)?, parse("profile", profile)?);
    let forms = text::read(text)?.and_then(|text| match precis.enforce(text) {
        Ok(result) => Ok((result, precis.comparison_form(text).ok())),
        Err(error) => Err(Unit::CodePoint.problems(text, &[error.into()])),
    });
    Ok(match forms {
        Ok((result, comparison_form)) => {
            Enforced { found: Vec::new(), result: Some(result), comparison_form }
        }
        Err(found) => Enforced { found, result: None, comparison_form: None },
    })
}

#[pyclass(module = "identable", name = "Precis", frozen)]
pub struct Enforced {
    found: Vec<foreign::Problem>,
    #[pyo3(get)]
    result: Option<String>,
    #[pyo3(get)]
    comparison_form: Option<String>,
}

#[pymethods]
impl Enforced {
    #[getter]
    fn ok(&self) -> bool {
        self.found.is_empty()
    }

    #[getter]
    fn problems(&self) -> Vec<Problem> {
        text::problems(&self.found)
    }

    fn __bool__(&self) -> bool {
        self.ok()
    }

    /// It leaves out the forms, which may be a password's.
    fn __repr__(this: &Bound<'_, Self>) -> PyResult<String> {
        crate::repr(this, &["ok", "problems"])
    }
}
