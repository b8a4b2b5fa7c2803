package main

import (
	"adapter/kit"
	"encoding/json"

	gojson "github.com/goccy/go-json"
)

func main() {
	kit.Serve(kit.Adapter[*gojson.Path, string, [][]byte]{
		Parse:   func(text string) (string, error) { return text, nil },
		Compile: gojson.CreatePath,
		Query:   func(path *gojson.Path, text string) ([][]byte, error) { return path.Extract([]byte(text)) },
		Reshape: func(matches [][]byte, _ *gojson.Path, _ string) kit.Outcome {
			return kit.Values(kit.Map(matches, func(match []byte) json.RawMessage { return match }))
		},
	})
}
