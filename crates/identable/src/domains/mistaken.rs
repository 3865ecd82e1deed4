//! What people give in place of a domain name.

use core::net::Ipv6Addr;

use super::Processed;

impl Processed<'_> {
    /// What the text is and what to do, if it is something else.
    pub(super) fn mistaken(&self) -> Option<&'static str> {
        let text = self.written;
        let is_punctuated =
            text.bytes().any(|byte| matches!(byte, b':' | b'/' | b'?' | b'#' | b'@'));
        if !is_punctuated && self.unicode.ends_with(|c: char| c > 'f' && c != 'x') {
            return None;
        }
        let is_number =
            |text: &str| !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit());
        let without_port =
            text.rsplit_once(':').filter(|(_, port)| is_number(port)).map(|(host, _)| host);
        let is_ipv6 = |host: &str| {
            let address = host.trim_matches(['[', ']']).trim_start_matches("IPv6:");
            address.parse::<Ipv6Addr>().is_ok()
        };
        // A browser reads such a name as IPv4 (the URL Standard, "ends in a number checker").
        let last = self.unicode.trim_end_matches(['.', ']']).rsplit('.').next().unwrap_or_default();
        let is_hex = last
            .strip_prefix("0x")
            .is_some_and(|hex| hex.bytes().all(|byte| byte.is_ascii_hexdigit()));

        let has_path = text.split_once(['/', '?', '#']).is_some_and(|(host, _)| host.contains('.'));
        Some(if text.contains("://") || has_path {
            "this is a URL, not a domain; give only its host, such as “example.com”"
        } else if is_ipv6(text) || without_port.is_some_and(is_ipv6) {
            "this is an IP address, not a domain"
        } else if text.contains('@') {
            "this is an email address, not a domain; give only what follows the “@”"
        } else if without_port.is_some() {
            "this is a host with a port, not a domain; leave out the “:” and the number"
        } else if is_number(last) || is_hex {
            "this is an IP address, or ends in a number as one does; a domain cannot"
        } else {
            return None;
        })
    }
}
