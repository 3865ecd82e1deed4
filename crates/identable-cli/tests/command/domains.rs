//! `domain`, and the IDNA part of `diff`.

use serde_json::{Value, json};

use crate::{feed, run};

#[test]
fn a_name_gets_its_forms_or_nulls() {
    let names = feed(&["domain", "--json"], "Faß.de\n\na_b.de\n").json(1);
    assert_eq!(
        names[0],
        json!({
            "text": "Faß.de", "line": 1, "valid": true, "ascii": "xn--fa-hia.de", "unicode": "faß.de",
            "key": "18.0.0:666173732e6465", "display": "faß.de", "imitates": [], "resembles": [],
            "ok": true, "problems": [],
        })
    );
    for key in ["ascii", "unicode", "key"] {
        assert_eq!(names[1].get(key), Some(&Value::Null));
    }
    assert_eq!(
        (&names[1]["valid"], &names[1]["problems"][0]["offset"]),
        (&json!(false), &json!(1))
    );
    run(&["domain", "bücher.example"]).says(0, &["xn--bcher-kva.example", "ok: 1 checked"]);
}

#[test]
fn a_final_dot_follows_the_release() {
    assert_eq!(run(&["domain", "--json", "-u", "15.1", "a.b."]).json(0)[0]["ascii"], "a.b.");
    run(&["domain", "-u", "16", "a.b."]).says(1, &["ends with a dot", ":1:4"]);
}

#[test]
fn imitators_of_owned_names_are_findings() {
    let folder = tempfile::tempdir().unwrap();
    let file = folder.path().join("owned.txt");
    std::fs::write(&file, "\u{FEFF}paypal.com\r\npaypa1.com\r\n").unwrap();
    let arguments = ["domain", "--owned", "scope.com", "--owned-file", file.to_str().unwrap()];
    let names = "www.xn--e1argc3h.com\nwww.scope.com\nwww.paypa1.com\npaypaI.com\nslope.com\n";
    let found = feed(&[&arguments[..], &["--json"]].concat(), names).json(1);
    assert_eq!(
        Value::from_iter(found.iter().map(|name| name["imitates"].clone())),
        json!([["scope.com"], [], [], ["paypal.com", "paypa1.com"], []])
    );
    feed(&arguments, names).says(1, &["imitates scope.com", "2 imitating"]);
    feed(&arguments, "scope.com").says(0, &["ok"]);
    run(&["domain", "--owned", "https://a.b/", "a.b"]).says(2, &["not valid", "URL"]);
}

#[test]
fn a_name_that_is_spelled_exactly_fails_only_on_request() {
    let arguments =
        ["domain", "--owned", "*.paypal.com", "paypal.org", "*.example.com", "_dmarc.paypal.com."];
    run(&arguments).says(
        0,
        &["resembles *.paypal.com (ending)", "1 only resembling one, and 0 with problems"],
    );
    run(&[&arguments[..], &["--fail-on", "resembles"]].concat()).says(1, &["failed"]);
    let found = &run(&["domain", "--json", "--owned", "paypal.com", "*.päypal.com"]).json(1)[0];
    assert_eq!(found["resembles"], json!([{"owned": "paypal.com", "kind": "similar"}]));
    assert_eq!((&found["imitates"], &found["valid"]), (&json!(["paypal.com"]), &json!(false)));
}

#[test]
fn a_host_is_converted_as_in_a_url() {
    let hosts =
        feed(&["domain", "--whatwg", "--json"], "_a.Bücher.example.\nXN--A\na／b\n").json(1);
    let forms = Value::from_iter(hosts.iter().map(|host| host["ascii"].clone()));
    assert_eq!(forms, json!(["_a.xn--bcher-kva.example.", "xn--a", null]));
}

#[test]
fn addresses_are_searched_and_signed_up() {
    run(&["email", "--owned", "paypal.com", "help@paypa1.com"])
        .says(1, &["imitates paypal.com (lookalike)"]);
    let forms = feed(&["email", "--sign-up", "--json"], "น้ำ@Bücher.example\nann@example\n").json(1);
    assert_eq!(
        [&forms[0]["normalized"], &forms[1]["normalized"]],
        [&json!("น้ำ@xn--bcher-kva.example"), &Value::Null]
    );
}

#[test]
fn diff_lists_what_changes_in_idna() {
    let changes = run(&["diff", "--json", "--details", "--from", "15.0", "--to", "15.1"]).json(0);
    let change = |key| changes.iter().find(|change| change["change"] == key).unwrap();
    let entry = |code_point, from, to| json!({"code_point": code_point, "from": from, "to": to});
    let newly_valid =
        |code_point| entry(code_point, "disallowed_STD3_valid", "valid, but not in IDNA2008");
    assert_eq!(
        change("idna-changed")["values"],
        json!([
            entry(0x1E9E, "mapped: ss", "mapped: ß"),
            newly_valid(0x2260),
            newly_valid(0x226E),
            newly_valid(0x226F)
        ])
    );
    // CJK Extension I. The five other new characters describe ideographs, and are disallowed.
    assert_eq!(change("idna-entered")["ranges"], json!([[0x2EBF0, 0x2EE5D]]));
}
