//! Inputs rebuilt from faults that people reported against other software. The expected answers are
//! model-labelled, and were checked against Unicode's data files.

use std::fs;

use identable::{Checker, ScriptSet, Unicode};
use identable_profile::ProfileFile;
use identable_scan::{Scan, Source};
use serde_json::{Value, json};

fn codes(scripts: ScriptSet) -> Value {
    scripts.to_string().split_whitespace().collect()
}

fn answer(case: &Value) -> Value {
    let text = |key: &str| case[key].as_str().unwrap_or_default();
    let u: Unicode = text("unicode").parse().unwrap();
    let (operation, input, other) = (text("op"), text("input"), text("other"));
    let profile = |name| ProfileFile::built_in(name).unwrap().load_for(u).unwrap();
    match operation {
        "is_identifier" => json!(u.is_identifier(input)),
        "is_identifier_id" => {
            let mut chars = input.chars();
            json!(
                chars.next().is_some_and(|c| u.is_id_start(c))
                    && chars.all(|c| u.is_id_continue(c))
            )
        }
        "script_extensions" => codes(u.script_extensions(input.parse().unwrap())),
        "script_runs" => {
            u.script_runs(input).map(|run| json!([run.text(), run.script().code()])).collect()
        }
        "run_scripts" => codes(u.script_runs(input).map(|run| run.script()).collect()),
        "blamed" => json!(input[profile(text("profile")).check(input).problems()[0].range()]),
        "check" => json!(profile(text("profile")).check(input).is_ok()),
        "share_key" => {
            let [keys, others] = [input, other].map(|name| profile(text("profile")).keys(name));
            json!(keys.iter().any(|key| others.contains(key)))
        }
        "resolved_script_set" => codes(u.resolved_scripts(input)),
        "identifier_type" => {
            u.identifier_type(input.parse().unwrap()).iter().map(|value| value.name()).collect()
        }
        "identifier_allowed" => json!(u.is_allowed(input)),
        "restriction_level" => json!(u.restriction_level(input).to_string()),
        "skeleton" => json!(String::from_utf8_lossy(u.skeleton(input).as_bytes())),
        "confusable_class" => {
            json!(u.confusable_class(input, other).map(|class| class.to_string()))
        }
        "email_local_part" => json!(Checker::new(u).check_local_part(input).is_empty()),
        "email" => json!(Checker::new(u).allow_native_spellings().email(input).is_ok()),
        "imitates" => json!(Checker::new(u).domain(input).imitates(&Checker::new(u).domain(other))),
        "shown_in_unicode" => json!(!Checker::new(u).domain(input).display().contains("xn--")),
        "domains_share_key" => {
            let [one, other] = [input, other].map(|name| Checker::new(u).domain(name));
            json!(one.key().unwrap() == other.key().unwrap())
        }
        "scan" => {
            let file = Source::reader(text("file"), input.as_bytes());
            json!(Scan::default().unicode(u).run([file]).unwrap().fails())
        }
        "fix_writes" => {
            let folder = tempfile::tempdir().unwrap();
            let path = folder.path().join(text("file"));
            fs::write(&path, input).unwrap();
            Scan::default().unicode(u).fix(true).run([Source::path(&path)]).unwrap();
            json!(fs::read_to_string(path).unwrap().contains(text("other")))
        }
        "is_hashtag" => json!(u.is_hashtag(input)),
        "is_identifier_math" => json!(profile("math").is_identifier(input)),
        _ => panic!("unknown operation {operation}"),
    }
}

#[test]
fn reported_faults_are_not_ours() {
    for line in include_str!("cases.jsonl").lines() {
        let case: Value = serde_json::from_str(line).unwrap();
        assert_eq!(answer(&case), case["expect"], "{}: {}", case["id"], case["why"]);
    }
}
