//! Punycode (RFC 3492). A label is its ASCII, and then a number for each other character, which says
//! what to insert and where.
//!
//! Both ways take quadratic time, and fail where a number would not fit in 32 bits.

use alloc::{string::String, vec::Vec};

/// What an encoded label starts with (RFC 5890).
pub(super) const PREFIX: &str = "xn--";

const BASE: u32 = 36;
const DIGITS: &[u8; BASE as usize] = b"abcdefghijklmnopqrstuvwxyz0123456789";
const LEAST_THRESHOLD: u32 = 1;
const GREATEST_THRESHOLD: u32 = 26;
const FIRST_CODE_POINT: u32 = 0x80;
const DELIMITER: char = '-';

/// Room on the stack for nearly any label.
const INLINE: usize = 24;

/// What sets the length of the next number (section 3.4).
#[derive(Clone, Copy)]
struct Bias {
    value: u32,
    is_first: bool,
}

impl Bias {
    const INITIAL: Self = Self { value: 72, is_first: true };

    /// A digit below its threshold is a number's last.
    fn threshold(self, place: u32) -> u32 {
        (BASE * place).saturating_sub(self.value).clamp(LEAST_THRESHOLD, GREATEST_THRESHOLD)
    }

    /// Section 6.1. `len` counts the character that `delta` inserted.
    fn after(self, delta: u32, len: u32) -> Self {
        const DAMP: u32 = 700;
        const SKEW: u32 = 38;
        const STEP: u32 = BASE - LEAST_THRESHOLD;
        let damped = if self.is_first { delta / DAMP } else { delta / 2 };
        let (mut delta, mut value) = (damped + damped / len, 0);
        while delta > STEP * GREATEST_THRESHOLD / 2 {
            (delta, value) = (delta / STEP, value + BASE);
        }
        Self { value: value + BASE * delta / (delta + SKEW), is_first: false }
    }
}

/// Replaces the `len` characters from `start` on with the prefix and their Punycode. Returns false on an
/// overflow, which takes thousands of characters.
pub(super) fn encode_tail(out: &mut String, start: usize, len: usize) -> bool {
    let (mut inline, mut spilled) = ([0; 2 * INLINE], Vec::new());
    let room = inline.get_mut(..2 * len).unwrap_or_else(|| {
        spilled.resize(2 * len, 0);
        &mut spilled
    });
    // The ASCII gathers at the front of `basic`, and the rest at that of `others`.
    let ((basic, others), mut basic_len, mut at) = (room.split_at_mut(len), 0, 0);
    for c in out[start..].chars() {
        (basic[basic_len], others[at - basic_len]) = (c.into(), u64::from(c) << 32 | at as u64);
        (basic_len, at) = (basic_len + usize::from(c.is_ascii()), at + 1);
    }
    out.truncate(start);
    out.push_str(PREFIX);
    basic[..basic_len].iter().for_each(|&c| push_ascii(c as u8, out));
    if basic_len > 0 {
        out.push(DELIMITER);
    }

    let (others, insertions) = (&others[..len - basic_len], &mut basic[basic_len..]);
    sort_insertions(others, insertions);
    let (mut bias, mut last, mut next_position) = (Bias::INITIAL, u64::from(FIRST_CODE_POINT), 0);
    for (&insertion, len) in insertions.iter().zip(basic_len as u32 + 1..) {
        let (c, position) = (insertion >> 32, u64::from(insertion as u32));
        let Ok(delta) = u32::try_from((c - last) * u64::from(len) + position - next_position)
        else {
            return false;
        };
        push_number(delta, bias, out);
        (bias, last, next_position) = (bias.after(delta, len), c, position + 1);
    }
    true
}

/// Section 6.3 takes a pass for each code point; counting has no branch to mispredict.
///
/// Each entry is a code point above its place in the label, and the decoder inserts them in that
/// order. So the greater ones on an entry's left are not yet there when its turn comes.
fn sort_insertions(others: &[u64], sorted: &mut [u64]) {
    for (at, &entry) in others.iter().enumerate() {
        let count_less = |entries: &[u64]| entries.iter().filter(|&&other| other < entry).count();
        sorted[count_less(others)] = entry - (at - count_less(&others[..at])) as u64;
    }
}

fn push_ascii(byte: u8, out: &mut String) {
    out.push(char::from(byte & 0x7F));
}

fn push_number(mut number: u32, bias: Bias, out: &mut String) {
    for place in 1.. {
        let threshold = bias.threshold(place);
        let Some(excess) = number.checked_sub(threshold) else { break };
        push_ascii(DIGITS[(threshold + excess % (BASE - threshold)) as usize], out);
        number = excess / (BASE - threshold);
    }
    push_ascii(DIGITS[number as usize], out);
}

/// Section 6.2, for text in lower case.
pub(super) fn decode(encoded: &str) -> Option<Vec<char>> {
    let split = encoded.rsplit_once(DELIMITER).filter(|(basic, _)| !basic.is_empty());
    let (basic, numbers) = split.unwrap_or(("", encoded));
    let (mut chars, mut digits) = (Vec::from_iter(basic.chars()), numbers.bytes());
    let (mut bias, mut code_point, mut position) = (Bias::INITIAL, FIRST_CODE_POINT, 0_u32);
    while digits.len() > 0 {
        let (delta, len) = (read_number(&mut digits, bias)?, u32::try_from(chars.len() + 1).ok()?);
        position = position.checked_add(delta)?;
        code_point = code_point.checked_add(position / len)?;
        position %= len;
        chars.insert(position as usize, char::from_u32(code_point)?);
        (bias, position) = (bias.after(delta, len), position + 1);
    }
    basic.is_ascii().then_some(chars)
}

fn read_number(digits: &mut impl Iterator<Item = u8>, bias: Bias) -> Option<u32> {
    let (mut number, mut weight) = (0_u32, 1_u32);
    for (byte, place) in digits.zip(1..) {
        let digit = DIGITS.iter().position(|&digit| digit == byte)? as u32;
        number = number.checked_add(digit.checked_mul(weight)?)?;
        if digit < bias.threshold(place) {
            return Some(number);
        }
        weight = weight.checked_mul(BASE - bias.threshold(place))?;
    }
    None
}
