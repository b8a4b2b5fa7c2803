//! Finds the versions of the library that was built in, and of the compiler.

use std::fs;

use serde_json::Value;

const MANIFEST: &str = include_str!("../adapter.json");
const LOCK: &str = include_str!("../Cargo.lock");

/// The version that cargo chose for the manifest's `package`.
pub fn installed() -> Result<&'static str, String> {
    let manifest: Value = serde_json::from_str(MANIFEST).map_err(|error| format!("adapter.json: {error}"))?;
    let package = manifest["package"].as_str().ok_or("name the \"package\" in adapter.json")?;
    locked(package).ok_or_else(|| format!("the package {package} is not in Cargo.lock"))
}

/// The compiler, if the build noted it. A program cannot ask what compiled it.
pub fn compiler() -> Option<String> {
    Some(format!("Rust {}", fs::read_to_string("rustc.txt").ok()?.split(' ').nth(1)?))
}

fn locked(package: &str) -> Option<&'static str> {
    // Where several versions are locked, the adapter's own list of dependencies reads "name version".
    let mut dependencies = entry(env!("CARGO_PKG_NAME"))?.lines().filter_map(|line| line.strip_prefix(" \""));
    let chosen = dependencies.find_map(|line| {
        let mut words = line.trim_end_matches([',', '"']).split(' ');
        same_crate(words.next()?, package).then(|| words.next())?
    });
    chosen.or_else(|| field(entry(package)?, "version"))
}

fn entry(package: &str) -> Option<&'static str> {
    LOCK.split("[[package]]").find(|entry| field(entry, "name").is_some_and(|name| same_crate(name, package)))
}

fn field(entry: &'static str, key: &str) -> Option<&'static str> {
    entry.lines().find_map(|line| line.strip_prefix(key)?.strip_prefix(" = \"")?.strip_suffix('"'))
}

/// `cargo add` accepts either spelling of a name.
fn same_crate(a: &str, b: &str) -> bool {
    a.replace('-', "_").eq_ignore_ascii_case(&b.replace('-', "_"))
}
