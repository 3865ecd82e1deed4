//! Taking the records that are read out of CLDR's archive of XML.

use identable_generator::cldr::Extract;
use roxmltree::{Document, Node, ParsingOptions};

use crate::{
    archive::Archive,
    download::ANOTHER_MIRROR,
    failure::{Failure, Result},
};

/// The records of `extract`, a line each.
pub fn extract(archive: &mut Archive, extract: Extract) -> Result<String> {
    let mut pairs = |member, pairs_of: fn(Node<'_, '_>) -> Option<String>| {
        read(archive, member, |document| document.descendants().filter_map(pairs_of).collect())
    };
    let records: String = match extract {
        Extract::Exemplars => exemplars(archive)?,
        Extract::EnglishNames => pairs("common/main/en.xml", |node| {
            let node =
                child(node, "languages", "language").filter(|node| node.attributes().len() == 1)?;
            Some(record(&[node.attribute("type")?, node.text()?]))
        })?,
        Extract::Parents => pairs("common/supplemental/supplementalData.xml", |node| {
            // The lists with a component are for sorting and the like.
            let is_general =
                !child(node, "parentLocales", "parentLocale")?.parent()?.has_attribute("component");
            let (locales, parent) = (node.attribute("locales")?, node.attribute("parent")?);
            is_general.then(|| {
                locales.split_whitespace().map(|locale| record(&[locale, parent])).collect()
            })
        })?,
        Extract::LikelySubtags => pairs("common/supplemental/likelySubtags.xml", |node| {
            let node = child(node, "likelySubtags", "likelySubtag")?;
            Some(record(&[node.attribute("from")?, node.attribute("to")?]))
        })?,
        Extract::Aliases => pairs("common/supplemental/supplementalMetadata.xml", |node| {
            let node = child(node, "alias", "languageAlias")?;
            Some(record(&[node.attribute("type")?, node.attribute("replacement")?]))
        })?,
    };
    match records.is_empty() {
        true => Err(Failure::new(
            archive.address_of(extract.name()),
            "the archive has no such data",
            ANOTHER_MIRROR,
        )),
        false => Ok(records),
    }
}

fn exemplars(archive: &mut Archive) -> Result<String> {
    let mut records = String::new();
    for member in archive.members() {
        let Some(locale) =
            member.strip_prefix("common/main/").and_then(|name| name.strip_suffix(".xml"))
        else {
            continue;
        };
        records += &read(archive, &member, |document| {
            let sets = document
                .descendants()
                .filter_map(|node| child(node, "characters", "exemplarCharacters"));
            let main = { sets }.find(|set| !set.has_attribute("type") && !set.has_attribute("alt"));
            let draft = main.and_then(|set| set.attribute("draft"));
            record(&[
                locale,
                draft.unwrap_or_default(),
                main.and_then(|set| set.text()).unwrap_or_default(),
            ])
        })?;
    }
    Ok(records)
}

fn read(
    archive: &mut Archive,
    member: &str,
    records: impl Fn(&Document<'_>) -> String,
) -> Result<String> {
    let address = archive.address_of(member);
    let failure = |cause: String| Failure::new(&address, cause, ANOTHER_MIRROR);
    let text = String::from_utf8(archive.read(member)?)
        .map_err(|error| failure(format!("it is not UTF-8 ({error})")))?;
    // The files name a DTD, which is never loaded.
    let options = ParsingOptions { allow_dtd: true, ..ParsingOptions::default() };
    let document = Document::parse_with_options(&text, options);
    Ok(records(&document.map_err(|error| failure(format!("it is not XML ({error})")))?))
}

/// `node`, if it is a `name` inside a `parent`.
fn child<'a, 'x>(node: Node<'a, 'x>, parent: &str, name: &str) -> Option<Node<'a, 'x>> {
    (node.has_tag_name(name) && node.parent()?.has_tag_name(parent)).then_some(node)
}

/// What would end a field is escaped as a set would have it.
fn record(fields: &[&str]) -> String {
    let escape =
        |field: &&str| field.replace(';', r"\u003B").replace('#', r"\u0023").replace('\n', " ");
    Vec::from_iter(fields.iter().map(escape)).join("; ") + "\n"
}
