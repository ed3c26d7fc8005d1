package channel

import (
	"errors"
	"fmt"
	"path"
	"regexp"
	"slices"
	"strings"
	"time"

	"github.com/cyclewatch/cyclewatch/alerts"
	"github.com/cyclewatch/cyclewatch/internal/outbound"
)

// Config is one entry under channels: a name, exactly one destination, and the
// alerts that go there. Zero values are the defaults.
type Config struct {
	Name string `yaml:"name"`

	NATS         *NATS         `yaml:"nats"`
	Webhook      *Webhook      `yaml:"webhook"`
	Slack        *Slack        `yaml:"slack"`
	Email        *Email        `yaml:"email"`
	Alertmanager *Alertmanager `yaml:"alertmanager"`

	// Series holds path.Match patterns. Empty means every series.
	Series []string `yaml:"series"`
	// Kinds lists the kinds to send. Empty means every kind.
	Kinds []alerts.Kind `yaml:"kinds"`
	// MinSeverity is a floor, not a list: a channel that took only warnings would
	// miss the end of every warning that escalated.
	MinSeverity alerts.Severity `yaml:"min_severity"`

	// Timeout bounds one attempt. The default is 10 seconds.
	Timeout time.Duration `yaml:"timeout"`
	// GroupWait is how long alerts gather before they go out as one message, on Slack
	// and email. Nil is the default of 20 seconds, and 0 sends each by itself.
	GroupWait *time.Duration `yaml:"group_wait"`
}

// Wait is the GroupWait in force. It is 0 unless the channel is a Digester.
func (c Config) Wait() time.Duration {
	switch {
	case c.Slack == nil && c.Email == nil:
		return 0
	case c.GroupWait == nil:
		return 20 * time.Second
	}
	return *c.GroupWait
}

// destinations lists every type of channel, with whether this entry sets it.
func (c Config) destinations() []choice {
	return []choice{
		{"nats", c.NATS != nil, c.NATS},
		{"webhook", c.Webhook != nil, c.Webhook},
		{"slack", c.Slack != nil, c.Slack},
		{"email", c.Email != nil, c.Email},
		{"alertmanager", c.Alertmanager != nil, c.Alertmanager},
	}
}

type choice struct {
	key string
	set bool
	destination
}

func (c Config) chosen() (choice, error) {
	var keys []string
	var set []choice
	for _, d := range c.destinations() {
		keys = append(keys, d.key)
		if d.set {
			set = append(set, d)
		}
	}
	switch len(set) {
	case 0:
		return choice{}, fmt.Errorf("has no destination; add one of %s (for NATS, write nats: {})", strings.Join(keys, ", "))
	case 1:
		return set[0], nil
	}
	return choice{}, fmt.Errorf("has both %s and %s; give each a channel of its own", set[0].key, set[1].key)
}

var channelName = regexp.MustCompile(`^[A-Za-z0-9][A-Za-z0-9_.-]{0,63}$`)

// Problems returns every mistake in the entry, by dotted YAML path.
func (c Config) Problems() map[string]error {
	p := outbound.Problems{}
	if !channelName.MatchString(c.Name) {
		p["name"] = fmt.Errorf("%.70q is not a channel name; use 1 to 64 letters, digits, _, . and -, such as ops", c.Name)
	}
	_, err := c.chosen()
	p.Add("", err)
	for _, d := range c.destinations() {
		if d.set {
			p.Nest(d.key, d.problems())
		}
	}
	for _, pattern := range c.Series {
		if _, err := path.Match(pattern, ""); err != nil || pattern == "" {
			p["series"] = fmt.Errorf("%q is not a pattern; write it like hpi.us or hpi.*", pattern)
		}
	}
	for _, kind := range c.Kinds {
		if !slices.Contains(alerts.Kinds(), kind) {
			p["kinds"] = fmt.Errorf("unknown kind %q; use any of %s", kind, alerts.Kinds())
		}
	}
	if c.MinSeverity != "" && c.MinSeverity != alerts.Warning && c.MinSeverity != alerts.Critical {
		p["min_severity"] = fmt.Errorf("unknown severity %q; use warning or critical", c.MinSeverity)
	}
	if c.Timeout < 0 || c.Timeout > time.Minute {
		p["timeout"] = errors.New("must be positive and at most 1m")
	}
	switch {
	case c.GroupWait == nil:
	case *c.GroupWait < 0 || *c.GroupWait > 24*time.Hour:
		p["group_wait"] = errors.New("must be from 0s to 24h")
	case *c.GroupWait != c.Wait():
		p["group_wait"] = errors.New("is for slack and email, since the other channels take each alert by itself; remove it")
	}
	return p
}

// Routes reports whether an event goes to this channel. A resolution carries its
// episode's highest severity, so it reaches exactly the channels that were told
// of the episode.
func (c Config) Routes(a alerts.Alert) bool {
	matches := func(pattern string) bool {
		ok, _ := path.Match(pattern, a.Series)
		return ok
	}
	return a.State != alerts.Pending &&
		(c.MinSeverity != alerts.Critical || a.Severity == alerts.Critical) &&
		(len(c.Kinds) == 0 || slices.Contains(c.Kinds, a.Kind)) &&
		(len(c.Series) == 0 || slices.ContainsFunc(c.Series, matches))
}

// WithBuiltin puts a channel named nats, which takes every alert, before the
// configured ones, unless one of them has that name or is itself a NATS channel.
func WithBuiltin(configured []Config) []Config {
	const name = "nats"
	if slices.ContainsFunc(configured, func(c Config) bool { return c.Name == name || c.NATS != nil }) {
		return configured
	}
	return append([]Config{{Name: name, NATS: &NATS{}}}, configured...)
}
