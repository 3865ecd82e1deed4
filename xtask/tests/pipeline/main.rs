//! The xtask as a user runs it, on tiny made-up releases in a scratch checkout.

mod cldr;
mod downloads;
mod publish;
mod regenerate;
mod scratch;
mod server;
mod tiny;
mod tls;
