// Package kit is the protocol loop for Go libraries. An adapter is a module named "adapter" whose main
// function calls Serve. The build copies this folder into it, so it imports "adapter/kit".
package kit

// Adapter says how to call one library. Only Parse and Query are required.
type Adapter[Compiled, Document, Result any] struct {
	// Parse reads a document's text. If it fails, the query is not run.
	Parse func(text string) (Document, error)
	// Compile is the library's compile step, whose errors are syntax errors. Without it, Compiled is string.
	Compile func(selector string) (Compiled, error)
	// Query is the call that finds the matches, and the one that is timed.
	Query func(Compiled, Document) (Result, error)
	// NotFound tells whether an error from Query is the library's signal for no match.
	NotFound func(error) bool
	// Reshape says what a result means. Without it, the result is a slice of the matches.
	Reshape func(Result, Compiled, Document) Outcome
	// Paths gives one path for each match: a string, or a slice of member names and indices.
	Paths func(Result, Compiled, Document) []any
	// Modes has, for each mode in the manifest, the fields that it replaces.
	Modes map[string]Adapter[Compiled, Document, Result]
}

// Outcome is a reply without its id. Its values are written by encoding/json.
type Outcome struct {
	Kind     string    `json:"kind"`
	Values   any       `json:"values,omitempty"`
	Returned string    `json:"returned,omitempty"`
	Paths    []any     `json:"paths,omitempty"`
	Readings []Outcome `json:"readings,omitempty"`
	Message  string    `json:"message,omitempty"`
}

// Values is the outcome for a list of matches.
func Values[T any](matches []T) Outcome {
	if matches == nil {
		matches = []T{}
	}
	return Outcome{Kind: "values", Values: matches, Returned: "list"}
}

// Value is the outcome for a single match, which the library returned bare.
func Value(match any) Outcome {
	return Outcome{Kind: "values", Values: []any{match}, Returned: "value"}
}

// NotFound is the outcome for a result that signals no match. returned says what it is: "null" or "false".
func NotFound(returned string) Outcome {
	return Outcome{Kind: "not-found", Returned: returned}
}

// Ambiguous is the outcome for a result that has several meanings.
func Ambiguous(readings ...Outcome) Outcome {
	return Outcome{Kind: "ambiguous", Readings: readings}
}

// NotRun is the outcome for a query that cannot be handed to the library as it is.
func NotRun(reason string) Outcome {
	return Outcome{Kind: "not-run", Message: reason}
}

// Map converts each element of a slice.
func Map[From, To any](list []From, convert func(From) To) []To {
	converted := make([]To, len(list))
	for i, element := range list {
		converted[i] = convert(element)
	}
	return converted
}
