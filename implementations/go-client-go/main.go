package main

import (
	"adapter/kit"
	"encoding/json"
	"reflect"
	"strings"

	"k8s.io/client-go/util/jsonpath"
)

type adapter = kit.Adapter[*jsonpath.JSONPath, any, [][]reflect.Value]

func main() {
	kit.Serve(adapter{
		Parse:   kit.ParseJSONWith(number),
		Compile: compiler(true),
		Query:   (*jsonpath.JSONPath).FindResults,
		Reshape: reshape,
		Modes: map[string]adapter{
			"require-keys": {Compile: compiler(false), NotFound: isMissingKey},
		},
	})
}

func compiler(allowMissingKeys bool) func(string) (*jsonpath.JSONPath, error) {
	return func(selector string) (*jsonpath.JSONPath, error) {
		// Users of kubectl write the braces themselves.
		if !strings.HasPrefix(selector, "{") {
			selector = "{" + selector + "}"
		}
		path := jsonpath.New("query").AllowMissingKeys(allowMissingKeys)
		return path, path.Parse(selector)
	}
}

func isMissingKey(err error) bool {
	return strings.HasSuffix(err.Error(), " is not found")
}

// There is a list for each part of the template.
func reshape(parts [][]reflect.Value, _ *jsonpath.JSONPath, _ any) kit.Outcome {
	if len(parts) != 1 {
		return kit.NotRun("as a template, the selector is not one expression")
	}
	return kit.Values(kit.Map(parts[0], func(match reflect.Value) any {
		// reflect.ValueOf gives the zero Value for a document that is null.
		if !match.IsValid() {
			return nil
		}
		return match.Interface()
	}))
}

// The library refuses to compare a float64 with an integer literal.
func number(number json.Number) (any, error) {
	if integer, err := number.Int64(); err == nil {
		return integer, nil
	}
	return number.Float64()
}
