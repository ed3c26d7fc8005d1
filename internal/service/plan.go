package service

import (
	"crypto/sha256"
	"errors"
	"fmt"
	"net/http"
	"sync"

	"github.com/goccy/go-yaml"

	"github.com/cyclewatch/cyclewatch/alerts"
	"github.com/cyclewatch/cyclewatch/alerts/channel"
	"github.com/cyclewatch/cyclewatch/internal/config"
	"github.com/cyclewatch/cyclewatch/internal/store"
	"github.com/cyclewatch/cyclewatch/internal/web"
)

// plan is a config made ready for use. A reload replaces it whole, and a piece of
// work keeps to the one it began with.
type plan struct {
	*config.Config
	routes   []channel.Config
	channels map[string]channel.Channel
	baseURL  string
	handler  http.Handler

	mutex   sync.Mutex
	entries map[string]*entry
}

// entry is the config of a series, or of all that a pattern matches.
type entry struct {
	config.Series
	// settings is the YAML of its Settings.
	settings string
	// digest changes when anything does that a series' row or results depend on.
	digest string
}

// errUnwatched means that neither the config nor an import describes a series.
var errUnwatched = errors.New("no config entry describes the series")

func (s *Service) newPlan(c *config.Config) (*plan, error) {
	p := &plan{
		Config: c, routes: channel.WithBuiltin(c.Channels), channels: make(map[string]channel.Channel),
		entries: make(map[string]*entry), baseURL: s.baseURL(c.HTTP),
	}
	for _, route := range p.routes {
		opened, err := channel.New(route, s.js)
		if err != nil {
			return nil, err
		}
		p.channels[route.Name] = opened
	}
	p.handler = s.newHandler(c.HTTP)
	return p, nil
}

// blank reports whether the config says nothing of what to watch or whom to tell, as when there is no file.
func (p *plan) blank() bool { return !p.ListsSeries && len(p.Channels) == 0 }

// entry finds a series' config: in the file or, failing that, in the definition an import left.
func (p *plan) entry(name string, definition []byte) (*entry, error) {
	listed, ok := p.Lookup(name)
	key := listed.Name + " " + listed.Match
	if !ok {
		if definition == nil {
			return nil, errUnwatched
		}
		key = string(definition)
	}
	p.mutex.Lock()
	defer p.mutex.Unlock()
	if e := p.entries[key]; e != nil {
		return e, nil
	}
	if !ok {
		var err error
		if listed, err = config.ParseSeries(definition); err != nil {
			return nil, fmt.Errorf("%w, and what its import left cannot be read: %w", errUnwatched, err)
		}
	}
	settings, err := yaml.Marshal(listed.Settings)
	if err != nil {
		return nil, err
	}
	sum := sha256.Sum256(fmt.Appendf(nil, "%s %s %q %q %d %q %q %v", settings, listed.Digest(), listed.Title, listed.Schedule, listed.StaleAfter,
		listed.Ratio, listed.Difference, groupShare(listed)))
	p.entries[key] = &entry{listed, string(settings), fmt.Sprintf("%x", sum[:12])}
	return p.entries[key], nil
}

func groupShare(s config.Series) float64 {
	if s.Group == nil {
		return 0
	}
	return s.Group.Share
}

// announce adds events to a change, each with its link, and for those to be sent
// a notice to every channel that takes them.
func (p *plan) announce(c *store.Change, events, send []alerts.Alert) {
	for _, event := range events {
		event.Link = web.SeriesURL(p.baseURL, event.Series)
		c.Events = append(c.Events, event)
	}
	for _, event := range send {
		for _, route := range p.routes {
			if route.Routes(event) {
				c.Notices = append(c.Notices, store.Notice{Event: event.ID, Channel: route.Name})
			}
		}
	}
}
