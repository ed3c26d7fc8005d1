package published

import (
	"fmt"
	"slices"
	"strings"

	"github.com/cyclewatch/cyclewatch/stats"
)

// judge words a test's result with one clause if it rejects and another if it
// does not. "{}" in a clause stands for the series tested.
func (w *Window) judge(t stats.Test, rejected, accepted string, caveats ...string) Result {
	clause := accepted
	if w.rejects(t.PValue) {
		clause = rejected
	}
	r := w.report(clause, formatP(t.PValue)+", ", caveats...)
	r.Statistic, r.PValue = &t.Statistic, &t.PValue
	return r
}

func (w *Window) rejects(p float64) bool { return p <= w.Alpha }

// report words a result that has no p-value to decide between clauses.
func (w *Window) report(clause, evidence string, caveats ...string) Result {
	f := w.Frequency
	sentence := fmt.Sprintf("%s (%s%d %ss to %s).", strings.ReplaceAll(clause, "{}", w.Subject), evidence, len(w.Values), f.Unit(), f.Format(w.End))
	caveats = slices.DeleteFunc(slices.Clone(caveats), func(c string) bool { return c == "" })
	return Result{Verdict: strings.ToUpper(sentence[:1]) + sentence[1:], Caveat: strings.Join(caveats, " ")}
}

// with attaches the outcome of marshalling a result's details.
func (r Result) with(details []byte, err error) (Result, error) {
	if err != nil { // JSON refuses only numbers that overflowed.
		return Result{}, errOverflow
	}
	r.Details = details
	return r, nil
}

// formatP spells a p-value for a sentence: "p = 0.31", "p = 0.0004", "p < 0.0001".
func formatP(p float64) string {
	if p < 0.0001 {
		return "p < 0.0001"
	}
	return fmt.Sprintf("p = %.2g", p)
}
