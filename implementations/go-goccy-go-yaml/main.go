package main

import (
	"adapter/kit"
	"encoding/json"
	"regexp"

	"github.com/goccy/go-yaml"
	"github.com/goccy/go-yaml/ast"
	"github.com/goccy/go-yaml/parser"
)

var (
	quotedName = regexp.MustCompile(`\.'(\\.|[^'])*'`)
	collects   = regexp.MustCompile(`\[\*\]|\.\.`)
)

func main() {
	kit.Serve(kit.Adapter[*yaml.Path, *ast.File, ast.Node]{
		Parse:    func(text string) (*ast.File, error) { return parser.ParseBytes([]byte(text), 0) },
		Compile:  yaml.PathString,
		Query:    (*yaml.Path).FilterFile,
		NotFound: yaml.IsNotFoundNodeError,
		Reshape:  reshape,
	})
}

func reshape(node ast.Node, path *yaml.Path, _ *ast.File) kit.Outcome {
	sequence, isSequence := node.(*ast.SequenceNode)
	if isSequence && collects.MatchString(quotedName.ReplaceAllString(path.String(), ".name")) {
		return kit.Values(kit.Map(sequence.Values, jsonOf))
	}
	return kit.Value(jsonOf(node))
}

func jsonOf(node ast.Node) json.RawMessage {
	return appendJSON(nil, node)
}
