using System;
using System.Collections.Generic;
using System.Text.Json;

namespace JsonPathCompare;

/// <summary>How to call one library. Pass it to <see cref="Kit.Serve"/>.</summary>
/// <typeparam name="TQuery">A compiled selector, or string if there is no <see cref="Compile"/>.</typeparam>
/// <typeparam name="TDocument">A document in the library's data model, or string if it takes JSON text.</typeparam>
internal sealed record Adapter<TQuery, TDocument>
{
    /// <summary>Reads the document's text. If it throws, the query is not run.</summary>
    public required Func<string, TDocument> Parse { get; init; }

    /// <summary>Calls the library. This is what a benchmark times.</summary>
    public required Func<TQuery, TDocument, Outcome> Evaluate { get; init; }

    /// <summary>The library's compile step. What it throws is a syntax error.</summary>
    public Func<string, TQuery>? Compile { get; init; }

    /// <summary>The library's parser, where Evaluate takes only text. It is asked after a failure.</summary>
    public Action<string>? Check { get; init; }

    /// <summary>One match as JSON text. By default System.Text.Json writes it.</summary>
    public Func<object?, string> Write { get; init; } = match => JsonSerializer.Serialize(match, JsonText.Deep);

    /// <summary>One JSONPath string for each match.</summary>
    public Func<TQuery, TDocument, IEnumerable<string>>? Paths { get; init; }

    /// <summary>For each of the manifest's modes, what makes its adapter from the plain one.</summary>
    public Dictionary<string, Func<Adapter<TQuery, TDocument>, Adapter<TQuery, TDocument>>> Modes { get; init; } = [];
}
