package main

import (
	"encoding/json"

	"github.com/goccy/go-yaml/ast"
	"github.com/goccy/go-yaml/token"
)

// appendJSON writes a node of a document that was JSON, keeping member order and numbers as written.
func appendJSON(text []byte, node ast.Node) []byte {
	switch node := node.(type) {
	case nil:
		return append(text, "null"...)
	case *ast.MappingNode:
		return append(appendEach(append(text, '{'), node.Values), '}')
	case *ast.MappingValueNode:
		return appendJSON(append(appendJSON(text, node.Key), ':'), node.Value)
	case *ast.SequenceNode:
		return append(appendEach(append(text, '['), node.Values), ']')
	}
	scalar := node.GetToken()
	if scalar.Type != token.DoubleQuoteType {
		return append(text, scalar.Value...)
	}
	quoted, _ := json.Marshal(scalar.Value)
	return append(text, quoted...)
}

func appendEach[Node ast.Node](text []byte, nodes []Node) []byte {
	for i, node := range nodes {
		if i > 0 {
			text = append(text, ',')
		}
		text = appendJSON(text, node)
	}
	return text
}
