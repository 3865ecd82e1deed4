//! The steps of processing (section 4), and those that ToASCII adds (section 4.2).
//!
//! No mapping makes a dot and nothing composes with one, so each label takes all the steps in turn.

use alloc::string::String;

use identable_core::idna::DOTS;

use super::{
    Fault, Idna, Place,
    error::Blame,
    punycode::{self, PREFIX},
    validate::Shape,
};

pub(super) const LONGEST_LABEL: usize = 63;
pub(super) const LONGEST_NAME: usize = 253;

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Form {
    Ascii,
    Unicode,
}

pub(super) type Steps = fn(&Idna, &str, Form, &mut String, &mut dyn FnMut(Fault, Place));

impl Idna {
    /// Appends `name` in `form`, as far as it can be converted, and tells `blame` of every fault.
    /// What it appends has a `.` for each of the name's dots, and no other.
    pub(crate) fn process(
        &self,
        name: &str,
        form: Form,
        out: &mut String,
        blame: &mut dyn FnMut(Fault, Place),
    ) {
        if !self.rules.has_idna || name.len() > Self::MAX_LEN {
            out.push_str(name);
            let fault = if self.rules.has_idna { Fault::LongInput } else { Fault::NoData };
            return blame(fault, Place::Name);
        }
        match self.url_steps {
            Some(steps) => steps(self, name, form, out, blame),
            None => self.process_labels(name, form, out, blame),
        }
    }

    pub(super) fn process_labels(
        &self,
        name: &str,
        form: Form,
        out: &mut String,
        blame: &mut dyn FnMut(Fault, Place),
    ) {
        let (name_start, mut rest) = (out.len(), Some(name));
        let (mut is_right_to_left, mut breaks_bidi_rule) = (false, false);
        let verifies_length = self.flags.verify_dns_length;
        for label in 0.. {
            let Some(text) = rest else { break };
            let ((written, shape), start) = (self.split_label(text, &mut rest), out.len());
            let blame_label = &mut |fault, offset: Option<usize>| {
                let of_char = offset.map(|offset| Place::Char { label, offset });
                blame(fault, of_char.unwrap_or(Place::Label(label)))
            };
            let shape = self.append_label(written, shape, out, blame_label);
            is_right_to_left |= shape.is_right_to_left();
            breaks_bidi_rule |= shape.breaks_bidi_rule()
                && (self.rules.idna_bidi_covers_all_labels || shape.is_right_to_left());

            let needs_encoding = form == Form::Ascii && shape.len != out.len() - start;
            let is_hopeless = verifies_length && shape.len > LONGEST_LABEL;
            if needs_encoding && !is_hopeless && !punycode::encode_tail(out, start, shape.len) {
                blame_label(Fault::LongLabel, None);
            }
            match out.len() - start {
                _ if !verifies_length => {}
                0 if rest.is_some() || label == 0 => blame_label(Fault::EmptyLabel, None),
                _ if form == Form::Unicode => {}
                0 if self.rules.idna_refuses_final_dot => blame(Fault::FinalDot, Place::Name),
                len if len > LONGEST_LABEL => blame_label(Fault::LongLabel, None),
                _ => {}
            }
            if rest.is_some() {
                out.push('.');
            }
        }
        if self.flags.check_bidi && is_right_to_left && breaks_bidi_rule {
            blame(Fault::Bidi, Place::Name);
        }
        let len = out.len() - name_start - usize::from(out[name_start..].ends_with('.'));
        if form == Form::Ascii && verifies_length && len > LONGEST_NAME {
            blame(Fault::LongName, Place::Name);
        }
    }

    /// The first label of `text`. What follows its dot, if it has one, goes to `rest`.
    fn split_label<'a>(&self, text: &'a str, rest: &mut Option<&'a str>) -> (&'a str, Shape) {
        let (shape, end) = self.shape_up_to_dot(text);
        // The other dots are mapped, so they hide only among characters that are not all valid.
        let at_other_dot = if shape.is_all_valid() { None } else { text[..end].split_once(DOTS) };
        if let Some((label, after)) = at_other_dot {
            *rest = Some(&text[end - after.len()..]);
            return (label, self.shape(label));
        }
        *rest = text.get(end + 1..);
        (&text[..end], shape)
    }

    /// Maps, normalizes, decodes and validates one label, and appends its Unicode form.
    fn append_label(
        &self,
        written: &str,
        mut shape: Shape,
        out: &mut String,
        blame: Blame<'_>,
    ) -> Shape {
        let (start, mut had_disallowed) = (out.len(), false);
        if shape.is_all_valid() {
            out.push_str(written);
        } else {
            written.chars().for_each(|c| had_disallowed |= !self.map(c, out));
            shape = self.shape(&out[start..]);
        }
        if shape.is_unsettled() && !self.nfc.is_normalized(&out[start..]) {
            self.normalize(out, start);
            shape = self.shape(&out[start..]);
            if had_disallowed && !self.rules.idna_refuses_after_nfc {
                blame(Fault::Character, None);
            }
        }
        if out[start..].starts_with(PREFIX) {
            return self.decode(out, start, blame);
        }
        self.validate(&out[start..], shape, blame);
        shape
    }

    /// Step 4 for the label from `start` on, which has the prefix. It is not mapped again.
    #[inline(never)]
    fn decode(&self, out: &mut String, start: usize, blame: Blame<'_>) -> Shape {
        let Some(decoded) = punycode::decode(&out[start + PREFIX.len()..]) else {
            let shape = self.shape(&out[start..]);
            if !self.flags.ignore_invalid_punycode || !out[start..].is_ascii() {
                blame(Fault::Punycode, None);
                return shape.without_direction();
            }
            self.validate(&out[start..], shape, &mut |fault, offset| {
                if fault != Fault::ReservedHyphens {
                    blame(fault, offset);
                }
            });
            return shape;
        };
        out.truncate(start);
        out.extend(decoded);
        let label = &out[start..];
        if label.is_ascii() && self.rules.idna_refuses_ascii_punycode
            || !self.nfc.is_normalized(label)
        {
            blame(Fault::Punycode, None);
        }
        let shape = self.shape(label);
        self.validate(label, shape, blame);
        shape
    }
}
