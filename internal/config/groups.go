package config

import (
	"errors"
	"fmt"
	"path"
	"reflect"
	"slices"

	"github.com/cyclewatch/cyclewatch/alerts"
	"github.com/cyclewatch/cyclewatch/rolling"
	"github.com/cyclewatch/cyclewatch/series"
)

// Group is one entry under groups: several series watched as one market.
type Group struct {
	Name  string `yaml:"name"`
	Title string `yaml:"title"`
	// Series lists the names and patterns of its members.
	Series []string `yaml:"series"`
	// Share of them in a downturn or a surge raises breadth.
	Share    float64      `yaml:"share"`
	Schedule Schedule     `yaml:"schedule"`
	Rules    alerts.Rules `yaml:"alerts"`
}

// readGroups gives each group an entry among the series, under the name that it alerts as.
func (c *Config) readGroups(file *file, entries []*node) {
	for i, entry := range entries {
		if file.hopeless() {
			return
		}
		p := file.part(entryLabel("groups", i, entry), entry)
		g := Group{Share: 1.0 / 3, Schedule: every("5s"), Rules: alerts.DefaultRules()}
		p.decode(entry, reflect.ValueOf(&g).Elem(), "")
		// Its frequency comes from its members, once they are known.
		s := Series{Name: rolling.GroupPrefix + g.Name, Title: g.Title, Schedule: g.Schedule, Settings: rolling.Defaults(series.Monthly), Group: &g}
		s.Rules = g.Rules
		problems := s.identityProblems()
		nest(problems, "alerts", g.Rules.Problems())
		if _, taken := c.index.names[s.Name]; taken {
			problems["name"] = fmt.Errorf("another entry is already named %s; rename one", s.Name)
		} else if g.Name == "" {
			problems["name"] = errors.New("it is missing; give a name such as states")
		}
		if !(g.Share > 0 && g.Share <= 1) {
			problems["share"] = fmt.Errorf("%v is out of range; give a share above 0 and up to 1, such as 0.5", g.Share)
		}
		if err := g.membersProblem(); err != nil {
			problems["series"] = err
		}
		p.problems(problems)
		c.index.names[s.Name] = len(c.Series)
		c.Series, c.Groups = append(c.Series, s), append(c.Groups, g)
	}
}

func (g Group) membersProblem() error {
	if len(g.Series) == 0 {
		return errors.New(`it is missing; list the members' names or patterns, such as ["hpi.*"]`)
	}
	for _, pattern := range g.Series {
		if _, err := path.Match(pattern, ""); err != nil || !patternForm.MatchString(pattern) {
			return fmt.Errorf("%.60q is not a name or a pattern; use * for any run of characters, as in hpi.*", pattern)
		}
	}
	return nil
}

// GroupsOf names, as series, the groups that a series is a member of. No group is one of another.
func (c *Config) GroupsOf(name string) []string {
	if i, listed := c.index.names[name]; listed && c.Series[i].Group != nil {
		return nil
	}
	var names []string
	for _, g := range c.Groups {
		if slices.ContainsFunc(g.Series, func(pattern string) bool { ok, _ := path.Match(pattern, name); return ok }) {
			names = append(names, rolling.GroupPrefix+g.Name)
		}
	}
	return names
}
