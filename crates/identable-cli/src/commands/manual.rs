//! Shell completions and the man page, made from the same definitions as `--help`.

use clap::{Args, CommandFactory};
use clap_complete::Shell;
use clap_mangen::Man;

use crate::{Cli, error::Result, output::Output};

/// Print completions for a shell
#[derive(Args)]
#[command(after_help = "Examples:
  identable completions bash > ~/.local/share/bash-completion/completions/identable
  identable completions fish > ~/.config/fish/completions/identable.fish")]
pub struct Completions {
    shell: Shell,
}

impl Completions {
    pub fn run(self, output: &mut Output) -> Result {
        let mut script = Vec::new();
        clap_complete::generate(self.shell, &mut Cli::command(), "identable", &mut script);
        output.line(String::from_utf8_lossy(&script).trim_end())
    }
}

/// Print the man page, with a section for each subcommand
#[derive(Args)]
#[command(after_help = "Examples:
  identable man > ~/.local/share/man/man1/identable.1")]
pub struct ManPage;

impl ManPage {
    pub fn run(self, output: &mut Output) -> Result {
        let mut command = Cli::command().disable_help_subcommand(true);
        command.build();
        let top = Man::new(command.clone());
        let mut page = roff(|page| {
            top.render_title(page)?;
            top.render_name_section(page)?;
            top.render_synopsis_section(page)?;
            top.render_description_section(page)?;
            top.render_options_section(page)
        });
        page += &examples(&command);
        for subcommand in command.get_subcommands() {
            let man = Man::new(subcommand.clone());
            let sections = roff(|page| {
                man.render_synopsis_section(page)?;
                man.render_description_section(page)?;
                man.render_options_section(page)
            });
            page += &format!(".SH \"IDENTABLE {}\"\n", subcommand.get_name().to_uppercase());
            page += &(sections.replace("\n.SH ", "\n.SS ") + &examples(subcommand));
        }
        output.line(page.trim_end())
    }
}

fn roff(render: impl FnOnce(&mut Vec<u8>) -> std::io::Result<()>) -> String {
    let mut page = Vec::new();
    render(&mut page).expect("writing to memory cannot fail");
    String::from_utf8_lossy(&page).into_owned()
}

/// Unfilled, which clap_mangen's own section for them is not.
fn examples(command: &clap::Command) -> String {
    let text = command.get_after_help().map(ToString::to_string).unwrap_or_default();
    let text = text.replace('\\', r"\e").replace('-', r"\-").replace('\'', r"\(aq");
    format!(".PP\n.nf\n{text}\n.fi\n")
}
