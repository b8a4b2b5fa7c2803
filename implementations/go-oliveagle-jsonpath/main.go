package main

import (
	"adapter/kit"
	"encoding/json"
	"regexp"

	"github.com/oliveagle/jsonpath"
)

var (
	noMatch     = regexp.MustCompile(`^(key error: |index out of range: )`)
	endsInRange = regexp.MustCompile(`\[\s*(\*|[-+\d\s]*:[-+\d\s]*)\s*\]\.?$`)
)

func main() {
	kit.Serve(kit.Adapter[*jsonpath.Compiled, any, any]{
		Parse:    parse,
		Compile:  jsonpath.Compile,
		Query:    (*jsonpath.Compiled).Lookup,
		NotFound: func(err error) bool { return noMatch.MatchString(err.Error()) },
		Reshape:  reshape,
	})
}

// The library makes a new slice to list matches, except for a range, which shares its array's memory.
func reshape(result any, path *jsonpath.Compiled, document any) kit.Outcome {
	matches, isSlice := result.([]any)
	if isSlice && (endsInRange.MatchString(path.String()) || !holds(document, matches)) {
		return kit.Values(matches)
	}
	return kit.Value(result)
}

func parse(text string) (any, error) {
	document, err := kit.ParseJSONWith(number)(text)
	return withAddresses(document), err
}

// The library compares an int64 as a number, but a json.Number as text.
func number(number json.Number) (any, error) {
	if integer, err := number.Int64(); err == nil && kit.IsBigInteger(number) {
		return integer, nil
	}
	return number.Float64()
}
