package config

import (
	"cmp"
	"errors"
	"strings"
)

// sourcePatternProblem says why an entry's source cannot feed the series that it matches, if it cannot.
func (s Series) sourcePatternProblem() error {
	switch {
	case s.Source == nil || s.Match == "":
		return nil
	case s.Source.FRED != nil:
		return errors.New("FRED gives one series; give the entry a name instead")
	case strings.Count(s.Match, "*") != 1 || strings.ContainsAny(s.Match, "?[]^"):
		return errors.New("with a source, it needs one * and no other wildcard, as in hpi.*; the * becomes each series' own name")
	}
	return nil
}

// Entry returns the entry that has this name or this very pattern, or the zero Series.
func (c *Config) Entry(nameOrMatch string) Series {
	if i, ok := c.index.names[nameOrMatch]; ok {
		return c.Series[i]
	}
	for _, s := range c.Series {
		if s.Match == nameOrMatch {
			return s
		}
	}
	return Series{}
}

// Member names the series that the entry's source calls by this token.
func (s Series) Member(token string) string {
	return cmp.Or(s.Name, withStar(s.Match, token))
}

// Feeds reports whether the entry's source feeds one of its series, given the
// entry that governs that series. It does unless that has a source of its own, or is derived.
func (s Series) Feeds(governing Series) bool {
	return governing.Source == nil && !governing.Derived() || governing.Source == s.Source
}

// TitleOf is the title of a series that the entry governs, given what its file calls it.
func (s Series) TitleOf(label string) string {
	switch {
	case s.Title == "" || label == "" || s.Name != "":
		return cmp.Or(s.Title, label)
	case strings.Contains(s.Title, "*"):
		return withStar(s.Title, label)
	}
	return s.Title + ": " + label
}
