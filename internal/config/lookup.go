package config

import (
	"path"
	"strings"
)

const wildcards = "*?["

// index finds entries by their position in Config.Series.
type index struct {
	names map[string]int
	// patterns are grouped by the text before their first wildcard, so that a name
	// is tried only against those that could match it.
	patterns map[string][]int
}

func newIndex(entries []Series) index {
	x := index{names: map[string]int{}, patterns: map[string][]int{}}
	for i, entry := range entries {
		if entry.Match == "" {
			x.names[entry.Name] = i
			continue
		}
		prefix := entry.Match
		if wild := strings.IndexAny(prefix, wildcards); wild >= 0 {
			prefix = prefix[:wild]
		}
		x.patterns[prefix] = append(x.patterns[prefix], i)
	}
	return x
}

// Lookup returns the entry that governs a series: the one with its name, or else
// the first whose pattern matches.
func (c *Config) Lookup(name string) (Series, bool) {
	if i, ok := c.index.names[name]; ok {
		return c.Series[i], true
	}
	first := len(c.Series)
	for end := range len(name) + 1 {
		for _, i := range c.index.patterns[name[:end]] {
			if i > first {
				break
			}
			if ok, _ := path.Match(c.Series[i].Match, name); ok {
				first = i
			}
		}
	}
	if first == len(c.Series) {
		return Series{}, false
	}
	return c.Series[first], true
}
