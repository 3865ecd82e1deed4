//! A quick yes for the syntax of an ordinary name, from a byte for each character of the first plane.

use identable::policy::Syntax;

const PLANE: usize = 0x1_0000;

const START: u8 = 1;
const CONTINUE: u8 = 2;
const MEDIAL: u8 = 4;

#[derive(Clone, Debug)]
pub struct Flags(Box<[u8]>);

impl Flags {
    pub fn of(syntax: &Syntax) -> Self {
        // Where a start alone is not enough, nothing is sure.
        let mut table = vec![0; if syntax.needs_continue { 0 } else { PLANE }];
        for (flag, set) in
            [(START, &syntax.start.0), (CONTINUE, &syntax.continuing.0), (MEDIAL, &syntax.medial)]
        {
            for range in set.flips().chunks_exact(2) {
                let members = table.iter_mut().take(range[1] as usize).skip(range[0] as usize);
                members.for_each(|flags| *flags |= flag);
            }
        }
        Self(table.into())
    }

    #[inline]
    fn get(&self, c: char) -> u8 {
        self.0.get(c as usize).copied().unwrap_or(0)
    }

    #[inline]
    pub fn surely_starts(&self, text: &str) -> bool {
        text.starts_with(|c| self.get(c) & START != 0)
    }

    /// If this is false, the sets must decide.
    pub fn surely_accepts(&self, text: &str) -> bool {
        let mut flags = text.chars().map(|c| self.get(c));
        let (Some(first), mut wanted) = (flags.next(), CONTINUE | MEDIAL) else { return false };
        let is_in_order = flags.all(|flags| {
            let fits = flags & wanted != 0;
            wanted = if flags & CONTINUE == 0 { CONTINUE } else { CONTINUE | MEDIAL };
            fits
        });
        first & START != 0 && is_in_order && wanted != CONTINUE
    }
}
