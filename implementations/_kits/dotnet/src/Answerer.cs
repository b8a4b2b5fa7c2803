using System;
using System.IO;
using System.Linq;

namespace JsonPathCompare;

/// <summary>Takes a request through the library's steps, and says at which one it failed.</summary>
internal sealed class Answerer<TQuery, TDocument>(Adapter<TQuery, TDocument> adapter)
{
    /// <summary>The reply's line.</summary>
    public string Reply(Request request) => JsonText.Object([("id", JsonText.Number(request.Id)), .. Answer(request)]);

    private (string, string?)[] Answer(Request request)
    {
        if (Attempt(() => adapter.Parse(request.Document), out TDocument document) is Exception unparsed)
        {
            return Failure("not-run", unparsed, "the document cannot be parsed: ");
        }
        if (Attempt(() => Compile(request.Selector), out TQuery query) is Exception rejected)
        {
            return Failure("syntax-error", rejected);
        }
        if (Attempt(() => adapter.Evaluate(query, document), out Outcome outcome) is Exception failed)
        {
            return Failure(KindOfFailure(request.Selector), failed);
        }
        // Written before the library is called again, since a second call may alter the document.
        if (Attempt(() => MembersOf(outcome), out (string, string?)[] members) is Exception unwritable)
        {
            return Failure("bad-output", unwritable, "the result cannot be written: ");
        }
        // When paths or timings fail, the values still stand.
        Attempt(() => request.WantsPaths ? Paths(query, document, outcome) : null, out string? paths);
        Attempt(() => Timing(request, query, document), out string? timing);
        return [.. members, ("paths", paths), ("timing", timing)];
    }

    private TQuery Compile(string selector) =>
        adapter.Compile is null ? (TQuery)(object)selector : adapter.Compile(selector);

    private string KindOfFailure(string selector)
    {
        if (adapter.Check is null)
        {
            return adapter.Compile is null ? "error" : "runtime-error";
        }
        Exception? rejected = Attempt(() => { adapter.Check(selector); return true; }, out _);
        return rejected is null ? "runtime-error" : "syntax-error";
    }

    private (string, string?)[] MembersOf(Outcome outcome)
    {
        var values = outcome.Matches?.Select(match => JsonText.Checked(adapter.Write(match)));
        var readings = outcome.Readings?.Select(reading => JsonText.Object(MembersOf(reading)));
        return
        [
            ("kind", JsonText.Quote(outcome.Kind)),
            ("values", values is null ? null : JsonText.Array(values)),
            ("readings", readings is null ? null : JsonText.Array(readings)),
            ("returned", outcome.Returned is null ? null : JsonText.Quote(outcome.Returned)),
        ];
    }

    private string? Paths(TQuery query, TDocument document, Outcome outcome)
    {
        var paths = adapter.Paths?.Invoke(query, document).Select(JsonText.Quote).ToList();
        return paths is not null && paths.Count == outcome.Matches?.Count ? JsonText.Array(paths) : null;
    }

    private string? Timing(Request request, TQuery query, TDocument document) =>
        request.Bench is not Bench bench ? null : JsonText.Object(
            ("compileNs", adapter.Compile is null ? null : bench.Sample(() => adapter.Compile(request.Selector))),
            ("evaluateNs", bench.Sample(() => adapter.Evaluate(query, document))),
            ("includesParsing", ReferenceEquals(document, request.Document) ? "true" : null));

    private static (string, string?)[] Failure(string kind, Exception error, string context = "") =>
        [("kind", JsonText.Quote(kind)), ("message", JsonText.Quote($"{context}{error.GetType().Name}: {error.Message}"))];

    /// <summary>Gives what the call threw, or null. A lack of memory or of an assembly is not the library's answer.</summary>
    private static Exception? Attempt<T>(Func<T> call, out T result)
    {
        try
        {
            result = call();
            return null;
        }
        catch (Exception error) when (error is not (OutOfMemoryException or FileNotFoundException or FileLoadException))
        {
            result = default!;
            return error;
        }
    }
}
