package main

import (
	"maps"
	"slices"
)

// holds tells whether a slice is one of a document's own arrays, and not just equal to one.
func holds(node any, slice []any) bool {
	below := func(child any) bool { return holds(child, slice) }
	switch node := node.(type) {
	case []any:
		return cap(slice) > 0 && &node[:1][0] == &slice[:1][0] || slices.ContainsFunc(node, below)
	case map[string]any:
		return slices.ContainsFunc(slices.Collect(maps.Values(node)), below)
	}
	return false
}

// withAddresses gives each empty array memory of its own, by which holds can know it.
func withAddresses(node any) any {
	switch node := node.(type) {
	case []any:
		for i, element := range node {
			node[i] = withAddresses(element)
		}
		if len(node) == 0 {
			return make([]any, 0, 1)
		}
	case map[string]any:
		for name, member := range node {
			node[name] = withAddresses(member)
		}
	}
	return node
}
