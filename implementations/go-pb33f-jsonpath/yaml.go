package main

import "github.com/pb33f/go-yaml"

// The names that nodes.go needs. It serves libraries on different forks of this package.
type yamlNode = yaml.Node

const (
	documentNode = yaml.DocumentNode
	mappingNode  = yaml.MappingNode
	sequenceNode = yaml.SequenceNode
	scalarNode   = yaml.ScalarNode
)

// In this fork, only the parser resolves a tag.
func plainTag(text string) string {
	var document yaml.Node
	if yaml.Unmarshal([]byte(text), &document) != nil {
		return "!!str"
	}
	return document.Content[0].Tag
}
