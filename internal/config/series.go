package config

import (
	"cmp"
	"errors"
	"fmt"
	"path"
	"reflect"
	"regexp"
	"strings"
	"time"
	"unicode"
	"unicode/utf8"

	"github.com/cyclewatch/cyclewatch/ingest/feed"
	"github.com/cyclewatch/cyclewatch/rolling"
	"github.com/cyclewatch/cyclewatch/series"
)

// Series is one entry under series: the settings of one series, or of all that match a pattern.
type Series struct {
	// Exactly one of Name and Match, a path.Match pattern, is set.
	Name  string `yaml:"name"`
	Match string `yaml:"match"`
	Title string `yaml:"title"`
	// Schedule says when to look for new data to evaluate.
	Schedule Schedule `yaml:"schedule"`
	// StaleAfter is how long the next observation may take, counted from the end of
	// the newest period or from the last arrival, whichever is later. Zero is for ever.
	StaleAfter Allowance `yaml:"stale_after"`
	// Source, if not nil, is polled on the schedule Poll.
	Source *feed.Source `yaml:"source"`
	Poll   Schedule     `yaml:"-"`
	// Ratio or Difference, if not nil, names the two series that this one is derived from.
	Ratio      []string `yaml:"ratio"`
	Difference []string `yaml:"difference"`
	// InputOnly marks an input of derived series whose entry says nothing of how to judge it.
	InputOnly bool `yaml:"-"`
	// Group is set on the entry of the series that a group alerts as.
	Group *Group `yaml:"-"`

	rolling.Settings `yaml:",inline"`
}

// staleDays allows for one period and a slow publisher: the BIS takes some five
// months over a quarter, Case-Shiller two over a month, and markets close for holidays.
var staleDays = map[series.Frequency]time.Duration{
	series.Annual: 730, series.Semiannual: 400, series.Quarterly: 275, series.Monthly: 120,
	series.Weekly: 21, series.Daily: 10, series.Intraday: 5,
}

func defaultSeries(f series.Frequency) Series {
	s := Series{Schedule: every("5s"), StaleAfter: Allowance(staleDays[f] * day), Settings: rolling.Defaults(f)}
	if f == series.Intraday {
		s.Schedule = every("1m") // Ticks never stop arriving, so no look would be free.
	}
	return s
}

// ParseSeries reads one entry from YAML or JSON, such as
// {"name":"x","frequency":"monthly"}. It leaves ${...} as it is.
func ParseSeries(fragment []byte) (Series, error) {
	file := &file{}
	var s Series
	if entry := file.parse(fragment); entry != nil {
		s = readEntry(file.part("", entry), entry)
	}
	return s, file.err()
}

func readEntry(p *part, entry *node) Series {
	// The frequency chooses the defaults that the rest is read over.
	var f series.Frequency
	p.decode(entry.get("frequency"), reflect.ValueOf(&f).Elem(), "frequency")
	s := defaultSeries(f)
	p.decode(entry, reflect.ValueOf(&s).Elem(), "")
	if entry.get("transform") == nil {
		s.Transform = s.Measures.Transform()
	}
	p.problems(s.Problems())
	p.problems(s.identityProblems())
	if s.Source != nil {
		problems := map[string]error{}
		nest(problems, "source", s.Source.Problems())
		if err := s.Poll.UnmarshalText([]byte(s.Source.Cron())); err != nil {
			problems["source.schedule"] = err
		}
		p.problems(problems)
		s.Source.All = s.Match != ""
		if s.Source.Zone == "" && s.Zone != "UTC" {
			s.Source.Zone = s.Zone // Ticks without an offset are in the exchange's time.
		}
	}
	return s
}

var patternForm = regexp.MustCompile(`^[\w.*?\[\]^-]{1,200}$`)

func (s Series) identityProblems() map[string]error {
	problems := map[string]error{}
	switch _, badPattern := path.Match(s.Match, ""); {
	case s.Name != "" && s.Match != "":
		problems["match"] = errors.New("an entry has a name or a match, not both")
	case s.Match != "" && (badPattern != nil || !patternForm.MatchString(s.Match)):
		problems["match"] = fmt.Errorf("%.60q is not a pattern for series names; use * for any run of characters, as in hpi.*", s.Match)
	case s.sourcePatternProblem() != nil:
		problems["match"] = s.sourcePatternProblem()
	case s.Match != "":
	case s.Name == "":
		problems["name"] = errors.New("it is missing; give a name such as hpi.us, or a match such as hpi.*")
	case strings.ContainsAny(s.Name, wildcards):
		problems["name"] = fmt.Errorf("%.60q is a pattern; write match instead of name", s.Name)
	case series.CheckName(s.Name) != nil:
		problems["name"] = series.CheckName(s.Name)
	}
	if utf8.RuneCountInString(s.Title) > 200 || strings.ContainsFunc(s.Title, unicode.IsControl) {
		problems["title"] = errors.New("must be one line of at most 200 characters")
	}
	return problems
}

func (c *Config) readSeries(file *file, entries []*node) {
	parts := make([]*part, len(entries))
	c.Series = make([]Series, len(entries))
	lines := map[string]int{}
	c.index = newIndex(nil)
	for i, entry := range entries {
		if file.hopeless() {
			return
		}
		p := file.part(entryLabel("series", i, entry), entry)
		s := readEntry(p, entry)
		key, id := "name", cmp.Or(s.Name, s.Match)
		if s.Name == "" {
			key = "match"
		}
		if first, taken := lines[key+id]; taken && id != "" {
			p.problem(key, fmt.Errorf("the entry on line %d has the same %s; remove one", first, key))
		} else {
			lines[key+id] = p.line(key)
		}
		c.Series[i], parts[i] = s, p
	}
	c.index = newIndex(c.Series)
	c.checkDerived(parts)
	for i, s := range c.Series {
		if err := c.checkTransition(s); err != nil {
			parts[i].problem("transition", err)
		}
	}
}

func (c *Config) checkTransition(s Series) error {
	if s.Transition == "" {
		return nil
	}
	if err := series.CheckName(s.Transition); err != nil {
		return err
	}
	if s.Transition == s.Name {
		return errors.New("a series' own past drives its regimes by default; remove this, or name another series")
	}
	driver, ok := c.Lookup(s.Transition)
	if !ok {
		return fmt.Errorf("no entry under series covers %q; add one, or correct the name", s.Transition)
	}
	own, errOwn := s.Transform.Yields(s.Frequency)
	other, errOther := driver.Transform.Yields(driver.Frequency)
	if errOwn == nil && errOther == nil && own != "" && other != "" && own != other {
		return fmt.Errorf("%q is %s and this series is %s; name a series of the same frequency", s.Transition, other, own)
	}
	return nil
}
