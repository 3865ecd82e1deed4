//! The colours of a terminal, by what they mean.

use std::fmt;

use anstyle::AnsiColor;
pub use anstyle::Style;

/// For a heading, or the main words of a message.
pub const STRONG: Style = Style::new().bold();
/// For what only frames the content.
pub const FAINT: Style = Style::new().dimmed();
/// For what passes.
pub const GOOD: Style = AnsiColor::Green.on_default();
/// For a warning.
pub const DOUBTFUL: Style = AnsiColor::Yellow.on_default();
/// For what fails.
pub const BAD: Style = AnsiColor::Red.on_default().bold();

/// Returns `style` if the format `{:#}` has asked for colours, and otherwise a style that does nothing.
pub fn if_asked(f: &fmt::Formatter<'_>, style: Style) -> Style {
    if f.alternate() { style } else { Style::new() }
}
