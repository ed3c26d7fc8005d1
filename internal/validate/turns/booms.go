package main

import (
	"context"
	"fmt"
	"math"
	"slices"
	"strconv"

	"github.com/cyclewatch/cyclewatch/internal/sample"
	"github.com/cyclewatch/cyclewatch/internal/turn"
	"github.com/cyclewatch/cyclewatch/internal/validate/internal/markdown"
	"github.com/cyclewatch/cyclewatch/rolling"
)

// statistic compares the BSADF with the Dallas Fed's. They use the minimum window of the whole series
// throughout, so the statistic of an alert, which knows only the length so far, equals theirs at the last period.
func (s *study) statistic(context.Context) error {
	const tolerance = 1e-6
	countries, err := dallas.read()
	if err != nil {
		return err
	}
	var count int
	var worst, worstLast float64
	for _, country := range countries {
		periods, prices, err := sample.Column(dallas.name, country.Name)
		if err != nil {
			return err
		}
		labels, published, err := sample.Column("real/dallas-bsadf-lag1.csv", country.Name)
		if err != nil {
			return err
		}
		ours, last := turn.BSADF(prices, turn.MinWindow(len(prices))), len(prices)-1
		for i, want := range published {
			count, worst = count+1, max(worst, math.Abs(ours[slices.Index(periods, labels[i])]-want))
		}
		worstLast = max(worstLast, math.Abs(turn.Booms(prices, turn.Options{PerYear: 4})[last].Statistic-published[len(published)-1]))
	}
	markdown.Heading(s.out, "The BSADF against the Dallas Fed's", "Compared", "Values", "Largest difference")
	markdown.Row(s.out, "Every period, with their minimum window", strconv.Itoa(count), s.judge(fmt.Sprintf("%.1e", worst), worst <= tolerance, "The BSADF"))
	markdown.Row(s.out, "The alert's statistic at the last period", strconv.Itoa(len(countries)),
		s.judge(fmt.Sprintf("%.1e", worstLast), worstLast <= tolerance, "The alert's BSADF"))
	return nil
}

// booms reports what exuberance said of four well-known booms. It has no target.
func (s *study) booms(ctx context.Context) error {
	countries, err := dallas.replay(ctx, "exuberance", s.caution)
	if err != nil {
		return err
	}
	markdown.Heading(s.out, "`exuberance` raised before 2007", "Country", "From the alert to its end")
	for _, c := range countries {
		if name := c.input.Series.Name; slices.Contains([]string{"US", "UK", "Spain", "Ireland"}, name) {
			markdown.Row(s.out, name, describeAll(slices.DeleteFunc(c.Episodes(), func(e rolling.Episode) bool { return e.Start >= "2007" })))
		}
	}
	return nil
}
