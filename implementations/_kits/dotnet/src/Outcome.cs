using System.Collections;
using System.Collections.Generic;
using System.Linq;

namespace JsonPathCompare;

/// <summary>What came back from the library, and in what form.</summary>
internal sealed record Outcome(
    string Kind, string? Returned, IReadOnlyList<object?>? Matches = null, IReadOnlyList<Outcome>? Readings = null)
{
    /// <summary>A list of matches, or a lazy result, which this drains.</summary>
    public static Outcome Values(IEnumerable matches) => new("values", "list", matches.Cast<object?>().ToList());

    /// <summary>A single match, which the library returned bare.</summary>
    public static Outcome Value(object? match) => new("values", "value", [match]);

    /// <summary>The library's own distinct signal for no match: "null", "undefined", "false" or "exception".</summary>
    public static Outcome NotFound(string returned) => new("not-found", returned);

    /// <summary>A return value with several meanings, between which the library does not choose.</summary>
    public static Outcome Ambiguous(params Outcome[] readings) => new("ambiguous", null, Readings: readings);
}
