//! Calls the library for one request, and classifies what comes back.

use std::panic::{AssertUnwindSafe, catch_unwind};

use serde_json::{Value, json};

use super::adapter::{Adapter, Document, Failure, Node};
use super::bench::{Plan, sample};
use super::request::Request;

/// An outcome without values.
struct Refusal {
    kind: &'static str,
    message: Option<String>,
}

/// Appends the reply's members, other than its id.
pub fn write<A: Adapter>(request: &Request, reply: &mut Vec<u8>) {
    let start = reply.len();
    if let Err(refusal) = write_answer::<A>(request, reply) {
        reply.truncate(start);
        write_refusal(refusal, reply);
    }
}

fn write_answer<A: Adapter>(request: &Request, reply: &mut Vec<u8>) -> Result<(), Refusal> {
    let not_unicode =
        |what| refusal("not-run", format!("a Rust string cannot hold the {what}'s lone surrogate"));
    let selector = request.selector.as_deref().ok_or_else(|| not_unicode("selector"))?;
    let text = request.document().ok_or_else(|| not_unicode("document"))?;
    let wants_paths = text.len() <= A::PATHS_UP_TO;
    let document = A::Document::read(text)
        .map_err(|error| refusal("not-run", format!("serde_json cannot hold the document: {error}")))?;

    let compiled = attempt(|| A::compile(selector), "syntax-error", "error")?;
    let kind = if A::HAS_COMPILE_STEP { "runtime-error" } else { "error" };
    match attempt(|| A::query(&compiled, &document), kind, kind) {
        Ok(nodes) => {
            write_values(&nodes, reply)
                .map_err(|error| refusal("bad-output", format!("a match is not JSON: {error}")))?;
            let is_bare = nodes.len() == 1 && guard(|| A::returns_bare(&compiled, &document)) == Ok(true);
            write_member("returned", Some(if is_bare { "value" } else { "list" }.into()), reply);
            // Paths are an extra: when the second call fails or does not match the first, the values still stand.
            let paths = guard(|| wants_paths.then(|| A::paths(&compiled, &document))?).ok().flatten();
            write_member("paths", paths.filter(|paths| paths.len() == nodes.len()).map(Value::Array), reply);
        }
        Err(refusal) if refusal.kind == "not-found" => {
            write_refusal(refusal, reply);
            write_member("returned", A::NOT_FOUND.map(Value::from), reply);
        }
        Err(refusal) => return Err(refusal),
    }
    if let Some(plan) = &request.bench {
        // A call that panics when repeated has no time.
        write_member("timing", guard(|| timing::<A>(selector, &compiled, &document, plan)).ok(), reply);
    }
    Ok(())
}

/// Runs one of the library's steps, given the kinds of an error and of a panic in that step.
fn attempt<T>(
    step: impl FnOnce() -> Result<T, Failure>,
    error_kind: &'static str,
    panic_kind: &'static str,
) -> Result<T, Refusal> {
    guard(step).map_err(|message| refusal(panic_kind, message))?.map_err(|failure| match failure {
        Failure::NotFound => Refusal { kind: "not-found", message: None },
        Failure::Syntax(message) => refusal("syntax-error", message),
        Failure::Runtime(message) => refusal("runtime-error", message),
        Failure::Other(message) => refusal(error_kind, message),
    })
}

/// Turns a panic into its message.
fn guard<T>(call: impl FnOnce() -> T) -> Result<T, String> {
    catch_unwind(AssertUnwindSafe(call)).map_err(|payload| {
        let literal = payload.downcast_ref::<&str>().copied();
        let message = literal.or_else(|| payload.downcast_ref::<String>().map(String::as_str));
        format!("panic: {}", message.unwrap_or("no message"))
    })
}

fn timing<A: Adapter>(selector: &str, compiled: &A::Compiled, document: &A::Document, plan: &Plan) -> Value {
    let mut timing = json!({ "evaluateNs": sample((compiled, document), |(c, d)| A::query(c, d), plan) });
    if A::HAS_COMPILE_STEP {
        timing["compileNs"] = sample(selector, A::compile, plan).into();
    }
    if A::Document::IS_TEXT {
        timing["includesParsing"] = true.into();
    }
    timing
}

fn refusal(kind: &'static str, message: String) -> Refusal {
    Refusal { kind, message: Some(message) }
}

fn write_refusal(Refusal { kind, message }: Refusal, reply: &mut Vec<u8>) {
    reply.extend(format!("\"kind\":\"{kind}\"").bytes());
    write_member("message", message.map(|text| text.trim_end().into()), reply);
}

fn write_values(nodes: &[impl Node], reply: &mut Vec<u8>) -> serde_json::Result<()> {
    reply.extend(br#""kind":"values","values":["#);
    for (index, node) in nodes.iter().enumerate() {
        if index > 0 {
            reply.push(b',');
        }
        node.write(reply)?;
    }
    reply.push(b']');
    Ok(())
}

fn write_member(name: &str, value: Option<Value>, reply: &mut Vec<u8>) {
    if let Some(value) = value {
        reply.extend(format!(",\"{name}\":").bytes());
        value.write(reply).expect("a Value is JSON");
    }
}
