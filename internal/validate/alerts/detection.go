package main

import (
	"context"
	"fmt"
	"slices"
	"strconv"

	"github.com/cyclewatch/cyclewatch/alerts"
	"github.com/cyclewatch/cyclewatch/internal/validate/internal/markdown"
	"github.com/cyclewatch/cyclewatch/rolling"
)

// detection changes each process right after its first window, and waits one
// window's length for a critical.
func (s *study) detection(ctx context.Context) error {
	markdown.Heading(s.out, fmt.Sprintf("Real changes (%d paths a cell)", s.paths),
		"Process", "Window", "Paths with a critical", "Target", "Delay: median (quartiles)", "Commonest first kind")
	for _, c := range changes() {
		for _, window := range s.windows {
			if !s.match.MatchString(c.name) {
				continue
			}
			if err := s.detect(ctx, c, window); err != nil {
				return err
			}
		}
	}
	return nil
}

func (s *study) detect(ctx context.Context, c change, window int) error {
	kinds, ages := make([]alerts.Kind, s.paths), make([]int, s.paths)
	if err := s.eachPath(c.name, window, s.paths, func(i int, seed uint64) error {
		return watch(ctx, s.settings(window), c.last(window).Path(seed, 2*window), func(age int, o rolling.Outcome) bool {
			if first := slices.IndexFunc(o.Events, isCritical); first >= 0 {
				kinds[i], ages[i] = o.Events[first].Kind, age
			}
			return kinds[i] == ""
		})
	}); err != nil {
		return err
	}
	var caught rate
	var delays []int
	counts := map[alerts.Kind]int{}
	for i, kind := range kinds {
		if caught.count(kind != ""); kind != "" {
			delays = append(delays, ages[i])
			counts[kind]++
		}
	}
	commonest := slices.MaxFunc(alerts.Kinds(), func(a, b alerts.Kind) int { return counts[a] - counts[b] })
	target := "-"
	if c.targets[window] > 0 {
		target = fmt.Sprintf("%.0f%%", 100*c.targets[window])
	}
	markdown.Row(s.out, c.name, strconv.Itoa(window), s.judge(caught.String(), caught.share() >= c.targets[window], c.name, window),
		target, spread(delays), fmt.Sprintf("`%s` (%d of %d)", commonest, counts[commonest], caught.hits))
	return nil
}
