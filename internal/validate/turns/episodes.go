package main

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/cyclewatch/cyclewatch/internal/score"
	"github.com/cyclewatch/cyclewatch/internal/validate/internal/markdown"
	"github.com/cyclewatch/cyclewatch/rolling"
)

// known is a turn that must become critical between two periods, both included.
type known struct {
	file
	from, to string
}

func (s *study) check(ctx context.Context, k known) ([]string, error) {
	replays, err := k.replay(ctx, score.Kind(k.measures), s.caution)
	if err != nil {
		return nil, err
	}
	want, got := fmt.Sprintf("A critical from %s to %s", k.from, k.to), "none"
	episodes := replays[0].Episodes()
	i := slices.IndexFunc(episodes, func(e rolling.Episode) bool { return k.from <= e.CriticalFrom && e.CriticalFrom <= k.to })
	if i >= 0 {
		got = describe(episodes[i])
	}
	return []string{k.title, want, s.judge(got, i >= 0, k.title)}, nil
}

func describe(e rolling.Episode) string {
	text := e.Start + " to " + cmp.Or(e.End, "the end")
	if e.CriticalFrom != "" {
		text += " (critical from " + e.CriticalFrom + ")"
	}
	return text
}

func describeAll(episodes []rolling.Episode) string {
	var texts []string
	for _, e := range episodes {
		texts = append(texts, describe(e))
	}
	return cmp.Or(strings.Join(texts, "; "), "none")
}

// episodes checks the autumn of 2008.
func (s *study) episodes(ctx context.Context) error {
	row, err := s.check(ctx, known{sp500, "2008-09-01", "2008-10-10"})
	if err != nil {
		return err
	}
	markdown.Heading(s.out, "The autumn of 2008", "Series", "Target", "Raised")
	markdown.Row(s.out, row...)
	return nil
}

// bundled checks the series that ship with the program.
func (s *study) bundled(ctx context.Context) error {
	markdown.Heading(s.out, "Bundled series", "Series", "Target", "Raised")
	for _, k := range []known{
		{starts, "2006-02", "2006-12"},
		{dow, "1987-10-01", "1987-10-31"},
		{weeklyDow, "1987-W41", "1987-W44"},
	} {
		row, err := s.check(ctx, k)
		if err != nil {
			return err
		}
		markdown.Row(s.out, row...)
	}
	// Medians of few sales, with a season, in markets that had no bust.
	const most = 3
	cities, err := texas.replay(ctx, score.Kind(texas.measures), s.caution)
	if err != nil {
		return err
	}
	for _, city := range cities {
		title, episodes := texas.title+", "+city.input.Series.Name, city.Episodes()
		markdown.Row(s.out, title, fmt.Sprintf("At most %d downturns in ten years", most), s.judge(describeAll(episodes), len(episodes) <= most, title))
	}
	return nil
}
