//! A report as one page that needs no script and no other file.

use std::{collections::BTreeMap, fmt::Write};

use identable::GeneralCategory;
use identable_output::{escape::quoted, grouped};
use identable_upgrade::{Change, Effect};

use super::report::{Report, title};

/// A square of the map stands for this many code points, and a plane is 16 by 16 squares.
const SQUARE: u32 = 256;
const PIXELS: u32 = 10;
const PLANE_PIXELS: u32 = 16 * PIXELS;
const GAP: u32 = 12;

pub fn page(report: &Report) -> String {
    let heading = text(&report.title);
    let mut page = format!(
        "<!DOCTYPE html>\n<html lang=\"en\">\n<meta charset=\"utf-8\">\n<meta name=\"viewport\" content=\"width=device-width\">\n\
         <title>{heading}</title>\n<style>\n{}</style>\n<h1>{heading}</h1>\n",
        include_str!("page.css"),
    );
    page.extend(
        report.remedy.iter().map(|remedy| format!("<p class=\"remedy\">{}</p>\n", text(remedy))),
    );
    page += "<table>\n";
    for change in report.diff.changes() {
        let (count, key, title) =
            (change.chars().code_point_count(), anchor(change), title(change));
        let (name, class) = if count == 0 {
            (title, "faint")
        } else {
            (format!("<a href=\"#{key}\">{title}</a>"), class(change.effect()))
        };
        _ = writeln!(
            page,
            "<tr><td>{name}<td class=\"count {class}\">{}<td>{}",
            grouped(count),
            scripts(change, 4)
        );
    }
    page += "</table>\n<ul>\n";
    page.extend(
        report.diff.notes().iter().map(|note| format!("<li>{}\n", text(&note.to_string()))),
    );

    let map = Map::new(report);
    _ = writeln!(
        page,
        "</ul>\n<h2>Where the changes fall</h2>\n<p>Each square is {SQUARE} code points, and shows the gravest change in it: \
         <b class=\"loss\">■ lost</b>, <b class=\"shift\">■ changed</b>, <b class=\"gain\">■ gained</b>. Stronger colour is more code \
         points, and grey is assigned and untouched. Point at a square for its counts.</p>\n{}",
        map.svg(report.diff.changes(), "whole"),
    );
    for change in report.diff.changes().iter().filter(|change| !change.chars().is_empty()) {
        _ = writeln!(
            page,
            "<h2 id=\"{}\">{}: {}</h2>",
            anchor(change),
            title(change),
            grouped(change.chars().code_point_count())
        );
        page.extend(
            change
                .example()
                .iter()
                .map(|name| format!("<p>For example <bdi>{}</bdi>.</p>\n", text(&quoted(name)))),
        );
        _ = writeln!(
            page,
            "<p>{}</p>\n{}",
            scripts(change, usize::MAX),
            map.svg(std::slice::from_ref(change), "small")
        );
        page += "<details><summary>The code points</summary><table>\n";
        for row in report.rows(change) {
            // Right-to-left letters must not trade places with the "to" between them.
            _ = writeln!(
                page,
                "<tr><td>{}<td>{}<td><bdo dir=\"ltr\">{}</bdo>",
                row[0],
                text(&row[1]),
                text(&row[2])
            );
        }
        page += "</table></details>\n";
    }
    page + "</html>\n"
}

fn text(plain: &str) -> String {
    plain.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;").replace('"', "&quot;")
}

fn class(effect: Effect) -> &'static str {
    match effect {
        Effect::Gain => "gain",
        Effect::Shift => "shift",
        Effect::Loss => "loss",
    }
}

fn scripts(change: &Change, most: usize) -> String {
    let all = change.by_script();
    let shown = all.iter().take(most).map(|&(script, count)| {
        format!("{}&nbsp;{}", script.name().replace('_', " "), grouped(count))
    });
    let rest = (all.len() > most)
        .then(|| format!("<span class=\"faint\">{} more</span>", all.len() - most));
    shown.chain(rest).collect::<Vec<_>>().join(", ")
}

struct Map {
    /// The planes that have a character or a change.
    planes: Vec<u32>,
    /// The squares that have a character.
    used: Vec<u32>,
}

impl Map {
    fn new(report: &Report) -> Self {
        let is_used = |&c: &char| {
            !matches!(
                report.unicode.general_category(c),
                GeneralCategory::Unassigned | GeneralCategory::PrivateUse
            )
        };
        let mut used: Vec<u32> =
            ('\0'..=char::MAX).filter(is_used).map(|c| u32::from(c) / SQUARE).collect();
        used.dedup();
        let changed = report
            .diff
            .changes()
            .iter()
            .flat_map(|change| change.chars().chars())
            .map(|c| u32::from(c) >> 16);
        let planes = std::collections::BTreeSet::from_iter(
            used.iter().map(|square| square / 256).chain(changed),
        );
        Self { planes: planes.into_iter().collect(), used }
    }

    /// The top left corner of a plane. Five fit a row.
    fn corner(&self, plane: u32) -> (u32, u32) {
        let place = self.planes.partition_point(|&other| other < plane) as u32;
        (1 + place % 5 * (PLANE_PIXELS + GAP), 16 + place / 5 * (PLANE_PIXELS + 2 * GAP))
    }

    fn position(&self, square: u32) -> (u32, u32) {
        let (left, top) = self.corner(square / 256);
        (left + square % 16 * PIXELS, top + square / 16 % 16 * PIXELS)
    }

    fn svg(&self, changes: &[Change], size: &str) -> String {
        let height = self.planes.last().map_or(0, |&plane| self.corner(plane).1) + PLANE_PIXELS + 2;
        let width = 5 * (PLANE_PIXELS + GAP) - GAP + 2;
        let mut svg = format!(
            "<svg class=\"{size}\" viewBox=\"0 0 {width} {height}\" role=\"img\" aria-label=\"Map of the code space\">\n"
        );
        for &plane in &self.planes {
            let (x, y) = self.corner(plane);
            _ = writeln!(
                svg,
                "<text x=\"{x}\" y=\"{}\">Plane {plane}: U+{:04X}</text>",
                y - 5,
                plane << 16
            );
            _ = writeln!(
                svg,
                "<rect class=\"frame\" x=\"{x}\" y=\"{y}\" width=\"{PLANE_PIXELS}\" height=\"{PLANE_PIXELS}\"/>"
            );
        }

        let mut counts: BTreeMap<u32, BTreeMap<usize, usize>> = BTreeMap::new();
        for (place, change) in changes.iter().enumerate() {
            change.chars().chars().for_each(|c| {
                *counts.entry(u32::from(c) / SQUARE).or_default().entry(place).or_default() += 1
            });
        }
        let side = PIXELS - 1;
        let untouched = self
            .used
            .iter()
            .filter(|square| !counts.contains_key(square))
            .map(|&square| self.position(square));
        let outline: String =
            untouched.map(|(x, y)| format!("M{x} {y}h{side}v{side}h-{side}z")).collect();
        _ = writeln!(svg, "<path class=\"used\" fill=\"currentColor\" d=\"{outline}\"/>");
        for (&square, counts) in &counts {
            let Some((effect, count)) =
                counts.iter().map(|(&place, &count)| (changes[place].effect(), count)).max()
            else {
                continue;
            };
            let lines: String = counts
                .iter()
                .map(|(&place, count)| format!("\n{}: {count}", title(&changes[place])))
                .collect();
            let ((x, y), first) = (self.position(square), square * SQUARE);
            let opacity = 0.35 + 0.65 * (count as f64 / f64::from(SQUARE)).sqrt();
            _ = writeln!(
                svg,
                "<rect class=\"{}\" x=\"{x}\" y=\"{y}\" width=\"{side}\" height=\"{side}\" opacity=\"{opacity:.2}\"><title>U+{first:04X}..U+{:04X}{lines}</title></rect>",
                class(effect),
                first + SQUARE - 1,
            );
        }
        svg + "</svg>"
    }
}

/// The name of a table has only letters, digits and `_`.
fn anchor(change: &Change) -> String {
    change.table().map_or(change.name().into(), |table| format!("{}-{table}", change.name()))
}
