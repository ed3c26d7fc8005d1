// Package config reads the monitor's YAML configuration. It is strict, and reports
// every mistake in a file together, each with its line.
package config

import (
	"errors"
	"fmt"
	"io"
	"os"
	"reflect"
	"strings"
	"time"

	"github.com/cyclewatch/cyclewatch/alerts/channel"
	"github.com/cyclewatch/cyclewatch/internal/local"
	"github.com/cyclewatch/cyclewatch/internal/web"
)

// Config is a whole configuration, with the defaults filled in.
type Config struct {
	Series []Series `yaml:"series"`
	// Groups each have an entry in Series too.
	Groups []Group `yaml:"groups"`
	// Channels are those in the file, without the built-in one.
	Channels  []channel.Config `yaml:"channels"`
	HTTP      web.Config       `yaml:"http"`
	NATS      local.NATS       `yaml:"nats"`
	Postgres  local.Postgres   `yaml:"postgres"`
	Retention Retention        `yaml:"retention"`
	Limits    Limits           `yaml:"limits"`
	// Workers is how many series are evaluated at once. Zero leaves it to the service.
	Workers int `yaml:"workers"`

	// ListsSeries is set if the file has the key series, even with nothing under it.
	ListsSeries bool `yaml:"-"`

	index index
	// derivedPatterns are the positions in Series of the patterns that have a formula.
	derivedPatterns []int
}

// Retention says what may be forgotten. Observations never are.
type Retention struct {
	// Details is the age at which a result's details are dropped. Zero keeps them.
	Details Allowance `yaml:"details"`
	// Rejects is the age at which rejected messages are dropped. Zero keeps them.
	Rejects Allowance `yaml:"rejects"`
}

// Limits bound what publishers can make the monitor take on.
type Limits struct {
	MaxSeries int `yaml:"max_series"`
}

const maxFileBytes = 8 << 20

// Load reads the file at path. An empty path gives the defaults. Overrides, which
// stand for flags, are applied before the servers' settings are checked.
func Load(path string, overrides ...func(*Config)) (*Config, error) {
	if path == "" {
		return Parse("", nil, overrides...)
	}
	text, err := readAtMost(path, maxFileBytes)
	if err != nil {
		return nil, fmt.Errorf("cannot read the configuration: %w", err)
	}
	return Parse(path, text, overrides...)
}

func readAtMost(path string, limit int64) ([]byte, error) {
	file, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	defer file.Close()
	text, err := io.ReadAll(io.LimitReader(file, limit+1))
	if int64(len(text)) > limit {
		return nil, fmt.Errorf("%s is larger than the limit of %d MiB", path, limit>>20)
	}
	return text, err
}

// Parse is Load for a file already read. Its error is a *Mistakes.
func Parse(name string, text []byte, overrides ...func(*Config)) (*Config, error) {
	c := &Config{HTTP: web.DefaultConfig(), NATS: local.DefaultNATS(), Limits: Limits{MaxSeries: 100_000}}
	file := &file{Mistakes: Mistakes{File: name}, expands: true}
	root := file.parse(text)
	if root == nil {
		return nil, file.err()
	}
	// The lists are read entry by entry, and x- keys only hold anchors.
	top := file.part("", root)
	top.decode(root.without(func(key string) bool {
		return key == "series" || key == "groups" || key == "channels" || strings.HasPrefix(key, "x-")
	}), reflect.ValueOf(c).Elem(), "")
	c.ListsSeries = root.get("series") != nil
	c.readSeries(file, top.list(root, "series"))
	c.readGroups(file, top.list(root, "groups"))
	c.readChannels(file, top.list(root, "channels"))

	written := c.problems()
	for _, override := range overrides {
		override(c)
	}
	for key, err := range c.problems() {
		if before := written[key]; before != nil && before.Error() == err.Error() {
			top.problem(key, err)
		} else {
			file.add(Mistake{Key: key, Reason: top.hideSecrets(err.Error()) + " (as set by a flag or the environment)"})
		}
	}
	if err := file.err(); err != nil {
		return nil, err
	}
	return c, nil
}

// problems are the mistakes outside the lists.
func (c *Config) problems() map[string]error {
	problems := map[string]error{}
	nest(problems, "http", c.HTTP.Problems())
	nest(problems, "nats", c.NATS.Problems())
	nest(problems, "postgres", c.Postgres.Problems())
	if c.Limits.MaxSeries < 1 {
		problems["limits.max_series"] = errors.New("must be at least 1")
	}
	if c.Workers < 0 || c.Workers > 1024 {
		problems["workers"] = errors.New("must be from 1 to 1024, or 0 to go by the number of cores")
	}
	for key, age := range map[string]Allowance{"retention.details": c.Retention.Details, "retention.rejects": c.Retention.Rejects} {
		if age > 0 && time.Duration(age) < time.Hour {
			problems[key] = errors.New("must be at least 1h (m means minutes); write it like 90d, or off")
		}
	}
	return problems
}

func nest(problems map[string]error, key string, inner map[string]error) {
	for path, err := range inner {
		problems[join(key, path)] = err
	}
}

func (c *Config) readChannels(file *file, entries []*node) {
	lines := map[string]int{}
	for i, entry := range entries {
		if file.hopeless() {
			return
		}
		p := file.part(entryLabel("channels", i, entry), entry)
		var read channel.Config
		p.decode(entry, reflect.ValueOf(&read).Elem(), "")
		p.problems(read.Problems())
		if first, taken := lines[read.Name]; taken && read.Name != "" {
			p.problem("name", fmt.Errorf("the channel on line %d has the same name; rename one", first))
		} else {
			lines[read.Name] = p.line("name")
		}
		c.Channels = append(c.Channels, read)
	}
}
