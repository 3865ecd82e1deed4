//! Mixed-number detection (section 5.3).

use alloc::{collections::BTreeSet, vec::Vec};

use crate::Unicode;

impl Unicode {
    /// Returns the decimal systems whose digits appear in `text` (UTS #39, section 5.3). Each system is
    /// given as its digit zero, in code point order. Numbers that are not decimal digits, such as `²`,
    /// are ignored.
    ///
    /// ```
    /// assert_eq!(identable::UNICODE_18_0.number_systems("8\u{9EA}"), ['0', '\u{9E6}']); // BENGALI DIGIT FOUR
    /// ```
    #[inline(always)]
    pub fn number_systems(self, text: &str) -> Vec<char> {
        text.chars().filter_map(self.zero_of_digit()).collect::<BTreeSet<_>>().into_iter().collect()
    }

    /// Reports whether `text` has digits of more than one decimal system.
    ///
    /// ```
    /// assert!(identable::UNICODE_18_0.has_mixed_numbers("\u{660}\u{6F0}")); // Arabic and Persian zeros
    /// ```
    #[inline(always)]
    pub fn has_mixed_numbers(self, text: &str) -> bool {
        let mut zeros = text.chars().filter_map(self.zero_of_digit());
        zeros.next().is_some_and(|first| zeros.any(|zero| zero != first))
    }

    #[inline(always)]
    pub(crate) fn zero_of_digit(self) -> impl Fn(char) -> Option<char> {
        let zeros = self.tables().security.zeros;
        move |digit| {
            let digit = u32::from(digit);
            // Many alphabets come before the second system of digits.
            let near = if zeros.get(1).is_some_and(|&second| digit < second) {
                &zeros[..1]
            } else {
                zeros
            };
            let zero = *near[..near.partition_point(|&zero| zero <= digit)].last()?;
            char::from_u32(zero).filter(|_| digit - zero < 10)
        }
    }
}
