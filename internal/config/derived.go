package config

import (
	"cmp"
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/cyclewatch/cyclewatch/alerts"
	"github.com/cyclewatch/cyclewatch/internal/derive"
	"github.com/cyclewatch/cyclewatch/series"
)

// anyText stands for what a * matches when no particular series is meant. It is in
// no name, so only a wildcard matches it.
const anyText = "\x00"

// Derived reports whether the entry's series are made from others.
func (s Series) Derived() bool { return s.Ratio != nil || s.Difference != nil }

func (s Series) operation() (derive.Operation, []string) {
	if s.Ratio != nil {
		return derive.Ratio, s.Ratio
	}
	return derive.Difference, s.Difference
}

// Formula says how a series of this entry is made. It is zero if it is not derived.
func (s Series) Formula(name string) derive.Formula {
	op, inputs := s.operation()
	if len(inputs) != 2 {
		return derive.Formula{}
	}
	text, _ := starText(s.Match, name)
	return derive.Formula{Operation: op, Inputs: [2]string{withStar(inputs[0], text), withStar(inputs[1], text)}}
}

// starText returns what the * of a pattern stands for in a name.
func starText(pattern, name string) (string, bool) {
	prefix, suffix, starred := strings.Cut(pattern, "*")
	rest, opens := strings.CutPrefix(name, prefix)
	text, closes := strings.CutSuffix(rest, suffix)
	return text, starred && opens && closes
}

func withStar(pattern, text string) string { return strings.Replace(pattern, "*", text, 1) }

func (s Series) id() string { return cmp.Or(s.Name, s.Match) }

// Offspring is a series that a pattern derives.
type Offspring struct {
	Name      string
	Frequency series.Frequency
	// Needs are its inputs that come from a pattern. It appears once all are stored.
	Needs []string
}

// OffspringOf lists the series that patterns derive from the named one.
func (c *Config) OffspringOf(input string) []Offspring {
	var all []Offspring
	for _, i := range c.derivedPatterns {
		s := c.Series[i]
		_, patterns := s.operation()
		for _, pattern := range patterns {
			text, ok := starText(pattern, input)
			o := Offspring{Name: withStar(s.Match, text), Frequency: s.Frequency}
			if !ok || series.CheckName(o.Name) != nil {
				continue
			}
			// With "*.real" made from "*", a.real must not go on to give a.real.real.
			if owner, _ := c.Lookup(o.Name); owner.id() != s.id() || c.loop(o.Name) != nil {
				continue
			}
			for _, needed := range patterns {
				if strings.Contains(needed, "*") {
					o.Needs = append(o.Needs, withStar(needed, text))
				}
			}
			all = append(all, o)
		}
	}
	return all
}

// loop returns a chain of inputs that leads from a derived series back to its own entry, or nil.
func (c *Config) loop(name string) []string {
	own, _ := c.Lookup(name)
	seen := map[string]bool{}
	var search func(chain, entries []string) []string
	search = func(chain, entries []string) []string {
		last := chain[len(chain)-1]
		s, _ := c.Lookup(last)
		if len(chain) > 1 && s.id() == own.id() {
			return chain
		}
		if !s.Derived() || seen[last] || slices.Contains(entries, s.id()) {
			return nil
		}
		seen[last] = true
		for _, input := range s.Formula(last).Inputs {
			if found := search(append(chain, input), append(entries, s.id())); found != nil {
				return found
			}
		}
		return nil
	}
	return search([]string{name}, nil)
}

// formulaProblem is the mistake in an entry's formula that can be seen without the other entries.
func (s Series) formulaProblem() error {
	op, inputs := s.operation()
	stars := 0
	for _, input := range inputs {
		if series.CheckName(withStar(input, "x")) != nil {
			return fmt.Errorf("%.60q is not a series' name, or a name with one * in it", input)
		}
		stars += strings.Count(input, "*")
	}
	switch {
	case s.Ratio != nil && s.Difference != nil:
		return errors.New("an entry has a ratio or a difference, not both; derive in two steps, with an entry for each")
	case len(inputs) != 2:
		return fmt.Errorf("it takes two series; write it like %s: [hpi.us, cpi]", op)
	case s.Frequency == series.Intraday:
		return errors.New("intraday series cannot be derived, since a revision would have all of their ticks read at once; derive from daily values")
	case s.Source != nil:
		return errors.New("a derived series has no source; give the source to the entries of its inputs")
	case s.Match == "" && stars > 0:
		return errors.New("a * stands for the same text as in the entry's match; write match instead of name, or name the input in full")
	case s.Match != "" && stars == 0:
		return errors.New("every series that matches would be the same; put a * in an input, or write name instead of match")
	case s.Match != "" && (!strings.Contains(s.Match, "*") || strings.ContainsAny(withStar(s.Match, ""), wildcards)):
		return errors.New("the match must have one * and no other wildcard, so that the * in an input can stand for the same text")
	}
	return nil
}

// checkDerived checks each formula against the entries of its inputs.
func (c *Config) checkDerived(parts []*part) {
	inputs := map[string]bool{}
	for i, s := range c.Series {
		if !s.Derived() {
			continue
		}
		op, patterns := s.operation()
		err := s.formulaProblem()
		if err == nil {
			err = c.inputsProblem(s)
		}
		if err != nil {
			parts[i].problem(string(op), err)
			continue
		}
		inputs[patterns[0]], inputs[patterns[1]] = true, true
		if s.Match != "" {
			c.derivedPatterns = append(c.derivedPatterns, i)
		}
	}
	for i := range c.Series {
		says := func(key string) bool { return parts[i].lines[key] != 0 }
		if s := &c.Series[i]; inputs[s.id()] && !slices.ContainsFunc([]string{"measures", "transform", "tests", "alerts"}, says) {
			// Tests and forecasts of a thousand inputs would double the work, to no end.
			if s.Tests = []string{"describe"}; !says("horizon") && !says("models") {
				s.Horizon, s.Backfill = 0, 0
			}
			s.InputOnly, s.Rules.Kinds = true, slices.DeleteFunc(s.Rules.Kinds, func(k alerts.Kind) bool { return !slices.Contains(inputKinds, k) })
		}
	}
}

// inputKinds are the alerts that matter on a series that is only there to derive others from.
var inputKinds = []alerts.Kind{alerts.Stale, alerts.Failing, "suspect_value", "unwatched"}

// inputsProblem tries a formula on every series that the config shows it to have.
func (c *Config) inputsProblem(s Series) error {
	_, patterns := s.operation()
	covered := [2]bool{}
	names := c.examples(s)
	if owner, _ := c.Lookup(names[0]); owner.id() != s.id() && owner.id() != "" {
		return fmt.Errorf("the entry for %q comes first and takes all of these series; move this entry above it", owner.id())
	}
	for _, name := range names {
		for i, input := range s.Formula(name).Inputs {
			entry, ok := c.Lookup(input)
			covered[i] = covered[i] || ok
			if err := derive.Fits(withWildcards(input), entry.Frequency, s.Frequency); err != nil && entry.Frequency != "" && s.Frequency != "" {
				return err
			}
		}
		if chain := c.loop(name); chain != nil {
			return fmt.Errorf("it is derived from itself (%s); take one of these out of its formula", withWildcards(strings.Join(chain, " from ")))
		}
	}
	if i := slices.Index(covered[:], false); i >= 0 {
		return fmt.Errorf("no entry under series covers %q; add one, or correct the name", patterns[i])
	}
	return nil
}

func withWildcards(text string) string { return strings.ReplaceAll(text, anyText, "*") }

// examples are names of a derived entry's series: for a pattern, one that stands
// for them all, and one for each other entry that could be an input.
func (c *Config) examples(s Series) []string {
	if s.Match == "" {
		return []string{s.Name}
	}
	names := []string{withStar(s.Match, anyText)}
	_, patterns := s.operation()
	for _, other := range c.Series {
		for _, pattern := range patterns {
			text, ok := starText(pattern, exampleOf(other.id()))
			name := withStar(s.Match, text)
			// A pattern that could come back round through its own * just stops there.
			if ok && (other.Name != "" || c.loop(name) == nil) {
				names = append(names, name)
			}
		}
	}
	// An earlier entry may take some of the names, and they are then its own affair.
	return append(names[:1], slices.DeleteFunc(names[1:], func(name string) bool {
		owner, _ := c.Lookup(name)
		return owner.id() != s.id()
	})...)
}

var characterClass = regexp.MustCompile(`\[([^^\]])[^\]]*\]`)

// exampleOf gives a name that a pattern matches.
func exampleOf(pattern string) string {
	return strings.NewReplacer("*", anyText, "?", anyText).Replace(characterClass.ReplaceAllString(pattern, "$1"))
}
