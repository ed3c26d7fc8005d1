package web

import (
	"errors"
	"fmt"
	"net/url"
	"slices"
	"strings"
	"time"

	"github.com/cyclewatch/cyclewatch/alerts"
	"github.com/cyclewatch/cyclewatch/internal/store"
	"github.com/cyclewatch/cyclewatch/series"
)

const (
	defaultLimit = 100
	maxLimit     = 1000
	maxOffset    = 1_000_000_000
	maxSearch    = 200
)

// The values that the parameter state can take, by what is listed.
var (
	seriesStates   = store.SeriesStates
	alertStates    = []string{string(alerts.Firing), string(alerts.Pending), string(alerts.Resolved)}
	deliveryStates = []string{"pending", "delivered", "silenced", "muted", "dropped", "dead"}
)

// parseSelection reads the filters of a listing, and reports all mistakes together.
func parseSelection(query url.Values, states []string) (store.Selection, error) {
	sel := store.Selection{
		Series: query.Get("series"), Search: strings.TrimSpace(query.Get("q")),
		Test: query.Get("test"), Model: query.Get("model"), Kind: query.Get("kind"), State: query.Get("state"),
	}
	var problems [8]error
	sel.Limit, problems[0] = integer(query, "limit", defaultLimit, 1, maxLimit)
	sel.Offset, problems[1] = integer(query, "offset", 0, 0, maxOffset)
	sel.From, _, problems[2] = span(query, "from")
	_, sel.To, problems[3] = span(query, "to")
	_, sel.AsOf, problems[4] = span(query, "as_of")
	problems[5] = oneOf("state", sel.State, states)
	problems[6] = oneOf("kind", alerts.Kind(sel.Kind), alerts.Kinds())
	if len(sel.Search) > maxSearch {
		problems[7] = fmt.Errorf("the search is longer than %d bytes; shorten it", maxSearch)
	}
	if err := errors.Join(problems[:]...); err != nil {
		return sel, badRequest(err)
	}
	return sel, nil
}

func oneOf[T ~string](key string, value T, known []T) error {
	if value == "" || slices.Contains(known, value) {
		return nil
	}
	return fmt.Errorf("%s is %.40q; use one of %s", key, value, known)
}

// span gives the first and last instant of the period that a parameter spells,
// so that to=2007 takes in the whole year. Both are zero if it is absent.
func span(query url.Values, key string) (first, last time.Time, err error) {
	text := query.Get(key)
	if text == "" {
		return first, last, nil
	}
	first, f, err := series.ParsePeriod(text)
	if err != nil {
		return first, last, fmt.Errorf("%s: %w", key, err)
	}
	if f == series.Intraday {
		return first, first, nil
	}
	return first, f.Add(first, 1).Add(-time.Microsecond), nil
}
