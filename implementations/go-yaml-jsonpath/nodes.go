package main

import (
	"adapter/kit"
	"encoding/json"
	"fmt"
	"strings"
)

// parseNodes builds the tree that yaml.Unmarshal would, were all JSON also YAML to it: it refuses
// escaped surrogate pairs, some control characters and long names.
func parseNodes(text string) (*yamlNode, error) {
	decoder := json.NewDecoder(strings.NewReader(text))
	decoder.UseNumber()
	root, err := readNode(decoder)
	return &yamlNode{Kind: documentNode, Content: []*yamlNode{root}}, err
}

// nodeValues is the outcome for a list of nodes.
func nodeValues[Compiled any](nodes []*yamlNode, _ Compiled, _ *yamlNode) kit.Outcome {
	return kit.Values(kit.Map(nodes, func(node *yamlNode) json.RawMessage { return appendJSON(nil, node) }))
}

func readNode(decoder *json.Decoder) (*yamlNode, error) {
	token, err := decoder.Token()
	if err != nil {
		return nil, err
	}
	switch token := token.(type) {
	case json.Delim:
		if token == '{' {
			return readContent(decoder, &yamlNode{Kind: mappingNode, Tag: "!!map"})
		}
		return readContent(decoder, &yamlNode{Kind: sequenceNode, Tag: "!!seq"})
	case string:
		return &yamlNode{Kind: scalarNode, Tag: "!!str", Value: token}, nil
	case nil:
		return plainScalar("null")
	default:
		return plainScalar(fmt.Sprint(token))
	}
}

// A mapping's content is its names and values in turn, as the tokens come.
func readContent(decoder *json.Decoder, parent *yamlNode) (*yamlNode, error) {
	for decoder.More() {
		child, err := readNode(decoder)
		if err != nil {
			return nil, err
		}
		parent.Content = append(parent.Content, child)
	}
	_, err := decoder.Token()
	return parent, err
}

func plainScalar(text string) (*yamlNode, error) {
	node := &yamlNode{Kind: scalarNode, Tag: plainTag(text), Value: text}
	if node.Tag == "!!str" {
		return nil, fmt.Errorf("the YAML parser takes the number %s for a string", text)
	}
	return node, nil
}

func appendJSON(text []byte, node *yamlNode) []byte {
	switch {
	case node.Kind == documentNode:
		return appendJSON(text, node.Content[0])
	case node.Kind == mappingNode:
		return append(appendContent(append(text, '{'), node, ",:"), '}')
	case node.Kind == sequenceNode:
		return append(appendContent(append(text, '['), node, ",,"), ']')
	case node.Tag == "!!str":
		quoted, _ := json.Marshal(node.Value)
		return append(text, quoted...)
	default:
		return append(text, node.Value...)
	}
}

// The two separators go before the children at even and at odd positions.
func appendContent(text []byte, parent *yamlNode, separators string) []byte {
	for i, child := range parent.Content {
		if i > 0 {
			text = append(text, separators[i%2])
		}
		text = appendJSON(text, child)
	}
	return text
}
