package main

import (
	"adapter/kit"
	"encoding/json"
	"regexp"

	"github.com/yalp/jsonpath"
)

var noMatch = regexp.MustCompile(`^(child '.*' not found in JSON object|no key '|out of bound array access)`)

func main() {
	kit.Serve(kit.Adapter[jsonpath.FilterFunc, any, any]{
		Parse:    parse,
		Compile:  jsonpath.Prepare,
		Query:    func(filter jsonpath.FilterFunc, document any) (any, error) { return filter(document) },
		NotFound: func(err error) bool { return noMatch.MatchString(err.Error()) },
		Reshape:  reshape,
	})
}

// The library makes a new slice to list matches.
func reshape(result any, _ jsonpath.FilterFunc, document any) kit.Outcome {
	if matches, isSlice := result.([]any); isSlice && !holds(document, matches) {
		return kit.Values(matches)
	}
	return kit.Value(result)
}

// The library never looks at a number, so each keeps its spelling.
func parse(text string) (any, error) {
	document, err := kit.ParseJSONWith(func(number json.Number) (any, error) { return number, nil })(text)
	return withAddresses(document), err
}
