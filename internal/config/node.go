package config

import (
	"fmt"
	"slices"

	"github.com/goccy/go-yaml/ast"
)

// kind is a node's shape, in the words that mistakes use.
type kind string

const (
	null    kind = "nothing"
	scalar  kind = "a single value"
	list    kind = "a list"
	mapping kind = "keys with values"
	// broken is a node whose mistake has been reported.
	broken kind = "broken"
)

// node is a YAML value with its anchors and merges resolved. A scalar keeps its
// text, so that an id such as 007 or a country such as NO stays as written.
type node struct {
	kind  kind
	line  int
	text  string
	items []*node
	pairs []pair
}

type pair struct {
	key   string
	line  int
	value *node
}

// get returns a mapping's value for key, or nil.
func (n *node) get(key string) *node {
	for _, p := range n.pairs {
		if p.key == key {
			return p.value
		}
	}
	return nil
}

func (n *node) without(drop func(key string) bool) *node {
	rest := *n
	rest.pairs = slices.DeleteFunc(slices.Clone(n.pairs), func(p pair) bool { return drop(p.key) })
	return &rest
}

func (f *file) convert(from ast.Node) *node {
	line := from.GetToken().Position.Line
	switch from := from.(type) {
	case *ast.NullNode:
		return &node{kind: null, line: line}
	case *ast.StringNode:
		return &node{kind: scalar, line: line, text: from.Value}
	case *ast.LiteralNode:
		return &node{kind: scalar, line: line, text: from.Value.Value}
	case *ast.IntegerNode, *ast.FloatNode, *ast.BoolNode, *ast.InfinityNode, *ast.NanNode:
		return &node{kind: scalar, line: line, text: from.GetToken().Value}
	case *ast.SequenceNode:
		n := &node{kind: list, line: line}
		for _, item := range from.Values {
			n.items = append(n.items, f.convert(item))
		}
		return n
	case *ast.MappingNode:
		return f.convertMapping(from.Values, line)
	case *ast.MappingValueNode:
		return f.convertMapping([]*ast.MappingValueNode{from}, line)
	case *ast.AnchorNode:
		n := f.convert(from.Value)
		f.anchors[from.Name.GetToken().Value] = n
		return n
	case *ast.AliasNode:
		name := from.Value.GetToken().Value
		if n := f.anchors[name]; n != nil {
			return n
		}
		f.fail(line, fmt.Sprintf("no anchor %.40q is defined above; define it, or put quotes around a value that starts with *", name))
	case *ast.TagNode:
		if from.Start.Value == "!!str" {
			return f.convert(from.Value)
		}
		f.fail(line, "YAML tags are not read; put quotes around a value that starts with !, and write secrets as ${NAME}")
	default:
		f.fail(line, "expected a plain key or value")
	}
	return &node{kind: broken, line: line}
}

// convertMapping lets a mapping's own keys win over those merged in with <<, and
// earlier merges over later ones.
func (f *file) convertMapping(from []*ast.MappingValueNode, line int) *node {
	n := &node{kind: mapping, line: line}
	lines := map[string]int{}
	var merged []*node
	for _, entry := range from {
		value := f.convert(entry.Value)
		if entry.Key.IsMergeKey() {
			merged = append(merged, f.mergeSources(value, entry.Key.GetToken().Position.Line)...)
			continue
		}
		key := f.convert(entry.Key)
		if first, taken := lines[key.text]; taken {
			f.fail(key.line, fmt.Sprintf("%.40q is already set on line %d; remove one", key.text, first))
		} else if key.kind != broken {
			lines[key.text] = key.line
			n.pairs = append(n.pairs, pair{key.text, key.line, value})
		}
	}
	for _, source := range merged {
		if !f.spend(len(source.pairs), line) {
			break
		}
		for _, p := range source.pairs {
			if _, taken := lines[p.key]; !taken {
				lines[p.key] = p.line
				n.pairs = append(n.pairs, p)
			}
		}
	}
	return n
}

func (f *file) mergeSources(value *node, line int) []*node {
	sources := []*node{value}
	if value.kind == list {
		sources = value.items
	}
	if !f.spend(len(sources), line) {
		return nil
	}
	if slices.ContainsFunc(sources, func(n *node) bool { return n.kind != mapping && n.kind != broken }) {
		f.fail(line, "<< merges keys with values; give it an anchor of those, or a list of such anchors")
	}
	return sources
}
