//! What an adapter implements.

use std::env;
use std::fmt::Display;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::LazyLock;

use serde_json::{Deserializer, Value};

/// The calls to one library.
pub trait Adapter {
    /// What `compile` makes of a selector.
    type Compiled;
    /// `Value`, or `String` for a library that takes JSON text.
    type Document: Document;
    /// false where `compile` only keeps the text. Its errors are then not told apart, and it is not timed.
    const HAS_COMPILE_STEP: bool = true;
    /// The longest document, in bytes, for which `paths` is called, so that a slow call is no query's timeout.
    const PATHS_UP_TO: usize = usize::MAX;
    /// The manifest's modes. [`mode`] says which of them to switch on.
    const MODES: &[&str] = &[];
    /// How the library signals [`Failure::NotFound`]: "null" for a `None`, "exception" for an `Err`.
    const NOT_FOUND: Option<&str> = None;

    /// The library's compile step. What fails here is a syntax error.
    fn compile(selector: &str) -> Result<Self::Compiled, Failure>;

    /// The matches.
    fn query(compiled: &Self::Compiled, document: &Self::Document) -> Result<Vec<impl Node>, Failure>;

    /// One path for each match: the library's JSONPath string, or an array of names and indices.
    fn paths(_compiled: &Self::Compiled, _document: &Self::Document) -> Option<Vec<Value>> {
        None
    }

    /// Whether the library gives this query's one match bare, and not in a list.
    fn returns_bare(_compiled: &Self::Compiled, _document: &Self::Document) -> bool {
        false
    }
}

/// The mode that was asked for, which is one of [`Adapter::MODES`].
pub fn mode() -> Option<&'static str> {
    static MODE: LazyLock<Option<String>> = LazyLock::new(|| env::var("JSONPATH_COMPARE_MODE").ok());
    MODE.as_deref()
}

/// Why a call gave no matches. `?` turns any error that can be displayed into `Other`.
#[allow(dead_code, reason = "each adapter needs only some")]
pub enum Failure {
    /// The library's own distinct signal for no match.
    NotFound,
    /// The error's type says that the query was rejected.
    Syntax(String),
    /// The error's type says that evaluating failed.
    Runtime(String),
    /// An error that is classified by the step that raised it.
    Other(String),
}

impl<E: Display> From<E> for Failure {
    fn from(error: E) -> Self {
        // The library did return an error, even if wording it panics.
        let message = catch_unwind(AssertUnwindSafe(|| error.to_string()));
        Self::Other(message.unwrap_or_else(|_| "it returned an error that panics when displayed".into()))
    }
}

/// A form in which a library takes the document.
pub trait Document: Sized {
    /// Whether the library is left to parse the text.
    const IS_TEXT: bool;

    /// Reads the document's JSON text.
    fn read(text: String) -> serde_json::Result<Self>;
}

impl Document for Value {
    const IS_TEXT: bool = false;

    fn read(text: String) -> serde_json::Result<Self> {
        let mut parser = Deserializer::from_str(&text);
        parser.disable_recursion_limit();
        parser.into_iter().next().unwrap_or_else(|| serde_json::from_str(""))
    }
}

impl Document for String {
    const IS_TEXT: bool = true;

    fn read(text: String) -> serde_json::Result<Self> {
        Ok(text)
    }
}

/// A match.
pub trait Node {
    /// Appends it as JSON on one line, or fails if it is not JSON.
    fn write(&self, out: &mut Vec<u8>) -> serde_json::Result<()>;
}

impl Node for Value {
    fn write(&self, out: &mut Vec<u8>) -> serde_json::Result<()> {
        serde_json::to_writer(out, self)
    }
}

impl Node for &Value {
    fn write(&self, out: &mut Vec<u8>) -> serde_json::Result<()> {
        Value::write(self, out)
    }
}
