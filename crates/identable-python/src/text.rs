//! Python's strings, and the problems that point into them.

use identable_output::foreign::{self, Text};
use pyo3::{prelude::*, types::PyString};

pub fn read<'a>(string: &'a Bound<'_, PyString>) -> PyResult<Text<'a>> {
    if let Ok(text) = string.to_str() {
        return Ok(Ok(text));
    }
    let class = string.py().get_type::<PyString>();
    let bytes: Vec<u8> =
        class.call_method1("encode", (string, "utf-32-le", "surrogatepass"))?.extract()?;
    let values = bytes.chunks_exact(4).map(|b| u32::from_le_bytes([b[0], b[1], b[2], b[3]]));
    let surrogates = values.enumerate().filter(|&(_, value)| char::from_u32(value).is_none());
    Ok(Err(foreign::lone_surrogates(surrogates)))
}

pub fn problems(problems: &[foreign::Problem]) -> Vec<Problem> {
    problems.iter().cloned().map(Problem).collect()
}

#[pyclass(module = "identable", frozen, eq, hash)]
#[derive(PartialEq, Hash)]
pub struct Problem(foreign::Problem);

#[pymethods]
impl Problem {
    #[getter]
    fn rule(&self) -> &str {
        self.0.rule
    }

    #[getter]
    fn message(&self) -> &str {
        &self.0.message
    }

    #[getter]
    fn replacement(&self) -> Option<&str> {
        self.0.replacement.as_deref()
    }

    #[getter]
    fn start(&self) -> usize {
        self.0.start
    }

    #[getter]
    fn end(&self) -> usize {
        self.0.end
    }

    fn __str__(&self) -> &str {
        &self.0.message
    }

    fn __repr__(this: &Bound<'_, Self>) -> PyResult<String> {
        crate::repr(this, &["rule", "start", "end", "message", "replacement"])
    }
}
