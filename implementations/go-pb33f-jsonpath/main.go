package main

import (
	"adapter/kit"

	"github.com/pb33f/jsonpath/pkg/jsonpath"
	"github.com/pb33f/jsonpath/pkg/jsonpath/config"
)

type adapter = kit.Adapter[*jsonpath.JSONPath, *yamlNode, []*yamlNode]

func main() {
	kit.Serve(adapter{
		Parse:   parseNodes,
		Compile: compileWith(),
		Query:   func(path *jsonpath.JSONPath, root *yamlNode) ([]*yamlNode, error) { return path.Query(root), nil },
		Reshape: nodeValues[*jsonpath.JSONPath],
		Modes: map[string]adapter{
			"strict":   {Compile: compileWith(config.WithStrictRFC9535())},
			"spectral": {Compile: compileWith(config.WithSpectralCompatibility())},
		},
	})
}

func compileWith(options ...config.Option) func(string) (*jsonpath.JSONPath, error) {
	return func(selector string) (*jsonpath.JSONPath, error) { return jsonpath.NewPath(selector, options...) }
}
