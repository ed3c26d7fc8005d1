package main

import (
	"encoding/json"
	"errors"
	"fmt"
	"io"

	"github.com/spf13/cobra"

	"github.com/cyclewatch/cyclewatch/alerts"
	"github.com/cyclewatch/cyclewatch/internal/score"
	"github.com/cyclewatch/cyclewatch/rolling"
)

// scorer pools the scores of replay --score.
type scorer struct{ card score.Card }

// prepareScore checks that the studies can be scored. Unless a report is wanted too,
// it leaves out the other kinds, whose tests take nearly all of a replay's time.
func prepareScore(studies []study, report bool) error {
	for i := range studies {
		s := &studies[i]
		switch kind := score.Kind(s.Measure()); {
		case kind == "":
			return usageError{fmt.Errorf("--score needs to know what %s is; pass --measures price, volatility or variance", s.Series.Name)}
		case !s.Rules.Watches(kind):
			return usageError{fmt.Errorf("--score scores %s alerts; add that kind to --kinds", kind)}
		case !report:
			s.Rules.Kinds = []alerts.Kind{kind}
		}
	}
	return nil
}

// add leaves out a series that is too short, and says so.
func (r *scorer) add(cmd *cobra.Command, s study, h rolling.History) error {
	err := r.card.Add(s.Settings, s.Input, h)
	if errors.Is(err, score.ErrShort) {
		fmt.Fprintf(cmd.ErrOrStderr(), "warning: %s is %v\n", s.Series.Name, err)
		return nil
	}
	return err
}

// scoreLine is a line of replay --score --json.
type scoreLine struct {
	Rule   string `json:"rule"`
	Series int    `json:"series_scored"`
	Events int    `json:"events"`
	// Caught and Ahead are null without events.
	Caught   *float64 `json:"caught"`
	Ahead    *float64 `json:"ahead"`
	False    float64  `json:"false"`
	Alerts   float64  `json:"alerts"`
	PerYears float64  `json:"per_years"`
}

func (r *scorer) print(cmd *cobra.Command, asJSON, asCSV bool) error {
	c := r.card
	if c.Series == 0 {
		return errors.New("no series could be scored; the score needs 15 years of prices, or a little over two of volatility")
	}
	out := cmd.OutOrStdout()
	if asCSV {
		fmt.Fprintln(out, "rule,series_scored,events,caught,ahead,false,alerts,per_years")
		return errors.Join(r.printRow(out, "alerts", c.Alerts), r.printRow(out, "criticals", c.Criticals), r.printRow(out, "plain rule", c.Plain))
	}
	err := errors.Join(
		r.printLine(out, "alerts", c.Alerts, asJSON),
		r.printLine(out, "criticals", c.Criticals, asJSON),
		r.printLine(out, "plain rule", c.Plain, asJSON),
	)
	if !asJSON {
		fmt.Fprintf(cmd.ErrOrStderr(), "note: %d series scored. Events are found with hindsight, and one is caught if half of it was still ahead at the alert.\n"+
			"False alerts and all alerts are counted per %.0f years of one series.\n", c.Series, c.Per)
	}
	return err
}

// printRow has the fields of a scoreLine, as CSV.
func (r *scorer) printRow(w io.Writer, rule string, t score.Tally) error {
	f, shares := t.Figures(r.card.Per), ","
	if f.Events > 0 {
		shares = fmt.Sprintf("%v,%v", f.Caught, f.Ahead)
	}
	_, err := fmt.Fprintf(w, "%s,%d,%d,%s,%v,%v,%v\n", rule, r.card.Series, f.Events, shares, f.False, f.Alerts, r.card.Per)
	return err
}

func (r *scorer) printLine(w io.Writer, rule string, t score.Tally, asJSON bool) error {
	f := t.Figures(r.card.Per)
	if !asJSON {
		_, err := fmt.Fprintf(w, "%-11s %s\n", rule+":", f)
		return err
	}
	line := scoreLine{Rule: rule, Series: r.card.Series, Events: f.Events, False: f.False, Alerts: f.Alerts, PerYears: r.card.Per}
	if f.Events > 0 {
		line.Caught, line.Ahead = &f.Caught, &f.Ahead
	}
	return json.NewEncoder(w).Encode(line)
}
