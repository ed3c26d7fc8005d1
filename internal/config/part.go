package config

import (
	"fmt"
	"strings"
)

// part is a piece of the file that is read and checked as one: an entry of a list,
// or all the rest. Its paths are dotted and relative to it, as in Problems methods.
type part struct {
	file  *file
	label string
	lines map[string]int
	// unread holds the paths whose values could not be read.
	unread  map[string]bool
	secrets []secret
}

func (f *file) part(label string, n *node) *part {
	return &part{file: f, label: label, lines: map[string]int{"": n.line}}
}

// entryLabel names an entry of a list by its name, or else by its place.
func entryLabel(list string, i int, entry *node) string {
	for _, key := range []string{"name", "match"} {
		if n := entry.get(key); n != nil && patternForm.MatchString(n.text) {
			return fmt.Sprintf("%s[%s]", list, n.text)
		}
	}
	return fmt.Sprintf("%s[#%d]", list, i+1)
}

func join(path, key string) string {
	if path == "" || key == "" {
		return path + key
	}
	return path + "." + key
}

func parent(path string) string { return path[:max(strings.LastIndex(path, "."), 0)] }

// line is where a path is set, or else the nearest thing that holds it.
func (p *part) line(path string) int {
	for p.lines[path] == 0 && path != "" {
		path = parent(path)
	}
	return p.lines[path]
}

// cannotRead reports a value that was left at its default.
func (p *part) cannotRead(line int, path, reason string) {
	p.skip(path)
	p.file.add(Mistake{Line: line, Key: join(p.label, path), Reason: p.hideSecrets(reason)})
}

func (p *part) skip(path string) {
	if p.unread == nil {
		p.unread = map[string]bool{}
	}
	p.unread[path] = true
}

// problem reports a value that is wrong, unless that only follows from one that
// could not be read.
func (p *part) problem(path string, err error) {
	for unread := range p.unread {
		if unread == "" || unread == path || strings.HasPrefix(path, unread+".") || parent(unread) == path {
			return
		}
	}
	p.file.add(Mistake{Line: p.line(path), Key: join(p.label, path), Reason: p.hideSecrets(err.Error())})
}

func (p *part) problems(problems map[string]error) {
	for path, err := range problems {
		p.problem(path, err)
	}
}

// list returns the entries under one of the file's top keys.
func (p *part) list(root *node, key string) []*node {
	n := root.get(key)
	if n == nil {
		return nil
	}
	if n.kind == mapping || n.kind == scalar {
		p.cannotRead(n.line, key, `expected a list; start each entry with "- "`)
	}
	return n.items
}
