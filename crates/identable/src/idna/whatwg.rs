//! Hosts in URLs, by the "domain parser" of the WHATWG URL Standard, as of July 2026.

use alloc::string::String;

use super::{Fault, Form, Idna, Place};

impl Idna {
    /// Switches to the settings and steps of the WHATWG URL Standard, so that the result is the host that
    /// a browser would reach. The converter then accepts `_`, hyphens anywhere (except in Unicode 9.0)
    /// and any length up to [`MAX_LEN`](Self::MAX_LEN). A name that is all ASCII is only put in lower
    /// case. Characters that would end a host, such as `/` or `@`, are refused.
    ///
    /// Decode `%` escapes first. An IP address is left as it is.
    ///
    /// ```
    /// let hosts = identable::UNICODE_18_0.idna().whatwg();
    /// assert_eq!(hosts.to_ascii("_a--b.Bücher.example.")?, "_a--b.xn--bcher-kva.example.");
    /// assert!(hosts.to_ascii("bank.example＠evil.example").is_err());
    /// # Ok::<(), identable::IdnaError>(())
    /// ```
    #[must_use]
    pub const fn whatwg(mut self) -> Self {
        self.url_steps = Some(Self::process_host);
        self.check_bidi(true)
            .check_joiners(true)
            .check_hyphens(false)
            .use_std3_ascii_rules(false)
            .transitional_processing(false)
            .verify_dns_length(false)
            .ignore_invalid_punycode(false)
    }

    fn process_host(
        &self,
        name: &str,
        form: Form,
        out: &mut String,
        blame: &mut dyn FnMut(Fault, Place),
    ) {
        let start = out.len();
        if name.is_ascii() {
            let mut is_decoded = form == Form::Unicode;
            if is_decoded {
                self.process_labels(name, form, out, &mut |_, _| is_decoded = false);
            }
            if !is_decoded {
                out.truncate(start);
                out.push_str(&name.to_ascii_lowercase());
            }
        } else {
            self.process_labels(name, form, out, blame);
        }
        let is_forbidden = |c: char| c <= ' ' || "#%/:<>?@[\\]^|\x7F".contains(c);
        match &out[start..] {
            "" => blame(Fault::EmptyLabel, Place::Name),
            host if host.contains(is_forbidden) => blame(Fault::ForbiddenInUrl, Place::Name),
            _ => {}
        }
    }
}
