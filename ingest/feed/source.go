package feed

import (
	"cmp"
	"errors"
	"fmt"
	"maps"
	"path"
	"strings"
	"time"

	"github.com/cyclewatch/cyclewatch/ingest/table"
	"github.com/cyclewatch/cyclewatch/internal/outbound"
)

// Source is where observations come from: exactly one of FRED, SDMX, URL and
// Directory, and how to read it. Zero values are the defaults.
type Source struct {
	FRED *FRED `yaml:"fred"`
	SDMX *SDMX `yaml:"sdmx"`
	// URL is the address of a file in any format that package table reads.
	URL string `yaml:"url"`
	// Directory is a folder into which such files are dropped.
	Directory string `yaml:"directory"`

	// Schedule is a cron expression. Cron gives its default.
	Schedule string `yaml:"schedule"`

	// Headers are added to each request.
	Headers map[string]string `yaml:"headers"`
	// Timeout bounds one request, download included. The default is 2 minutes.
	Timeout time.Duration `yaml:"timeout"`

	// Pattern picks a Directory's files by name, as path.Match does.
	Pattern string `yaml:"pattern"`
	// Settle is how long a dropped file must be left alone before it counts as
	// fully written. The default is 5 seconds.
	Settle time.Duration `yaml:"settle"`

	// Options say how to read the data, and which series of several to take.
	table.Options `yaml:",inline"`
}

// Problems returns every mistake in the source but its schedule, by dotted YAML path.
func (s Source) Problems() map[string]error {
	p := outbound.Problems{}
	maps.Copy(p, s.Options.Problems())
	if s.All {
		p["all"] = errors.New("is not a setting; to take every series, give the entry a match like hpi.* in place of its name")
	}
	var set []string
	if s.FRED != nil {
		set = append(set, "fred")
		p.Nest("fred", s.FRED.problems())
	}
	if s.SDMX != nil {
		set = append(set, "sdmx")
		p.Nest("sdmx", s.SDMX.problems())
	}
	if s.URL != "" {
		set = append(set, "url")
		p.Add("url", outbound.CheckURL(s.URL))
	}
	if s.Directory != "" {
		set = append(set, "directory")
	}
	if len(set) == 0 {
		p[""] = errors.New("says nothing to read; add one of fred, sdmx, url, directory")
	} else if len(set) > 1 {
		p[""] = fmt.Errorf("has both %s and %s; a series has one source", set[0], set[1])
	}
	s.checkRequests(p)
	s.checkFiles(p)
	return p
}

func (s Source) checkRequests(p outbound.Problems) {
	p.Add("headers", outbound.CheckHeaders(s.Headers, "Accept-Encoding", "Range"))
	if s.Timeout < 0 || s.Timeout > 10*time.Minute {
		p["timeout"] = errors.New("must be positive and at most 10m")
	}
	if s.Directory != "" {
		misplaced := errors.New("does not apply to a directory; remove it")
		if s.Headers != nil {
			p["headers"] = misplaced
		}
		if s.Timeout != 0 {
			p["timeout"] = misplaced
		}
	}
}

func (s Source) checkFiles(p outbound.Problems) {
	if _, err := path.Match(s.Pattern, ""); err != nil || strings.Contains(s.Pattern, "/") {
		p["pattern"] = fmt.Errorf("%q is not a pattern for file names; write it like *.csv", s.Pattern)
	}
	if s.Settle < 0 {
		p["settle"] = errors.New("must be positive")
	}
	if s.Directory == "" {
		misplaced := errors.New("applies only to a directory; remove it")
		if s.Pattern != "" {
			p["pattern"] = misplaced
		}
		if s.Settle != 0 {
			p["settle"] = misplaced
		}
	}
}

// Cron returns the schedule, or its default: every 10 seconds for a directory,
// and hourly for the rest.
func (s Source) Cron() string {
	if s.Directory != "" {
		return cmp.Or(s.Schedule, "@every 10s")
	}
	return cmp.Or(s.Schedule, "@hourly")
}

// String names the source without its secrets.
func (s Source) String() string {
	switch {
	case s.FRED != nil:
		return "FRED " + s.FRED.ID
	case s.SDMX != nil:
		return s.SDMX.String()
	case s.URL != "":
		return "the file at " + outbound.Host(s.URL)
	}
	return "directory " + s.Directory
}
