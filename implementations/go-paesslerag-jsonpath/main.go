package main

import (
	"adapter/kit"
	"context"
	"regexp"

	"github.com/PaesslerAG/gval"
	"github.com/PaesslerAG/jsonpath"
)

var noMatch = regexp.MustCompile(`^(unknown key |index -?\d+ out of bounds$)`)

type adapter = kit.Adapter[gval.Evaluable, any, any]

func main() {
	kit.Serve(adapter{
		Parse:    kit.ParseJSON,
		Compile:  gval.Full(jsonpath.PlaceholderExtension()).NewEvaluable,
		Query:    query,
		NotFound: func(err error) bool { return noMatch.MatchString(err.Error()) },
		Reshape:  reshape,
		Modes:    map[string]adapter{"plain": {Compile: jsonpath.New}},
	})
}

func query(path gval.Evaluable, document any) (any, error) {
	return path(context.Background(), document)
}

func reshape(result any, path gval.Evaluable, _ any) kit.Outcome {
	if matches, isSlice := result.([]any); isSlice && listsMatches(path) {
		return kit.Values(matches)
	}
	return kit.Value(result)
}

// The library compiles a path as plain or as listing its matches. Only the second kind makes a list of null.
func listsMatches(path gval.Evaluable) bool {
	result, _ := query(path, nil)
	_, isSlice := result.([]any)
	return isSlice
}
