package main

import (
	"errors"
	"fmt"

	"github.com/spf13/cobra"

	"github.com/cyclewatch/cyclewatch/internal/web"
	"github.com/cyclewatch/cyclewatch/rolling"
	"github.com/cyclewatch/cyclewatch/series"
)

// checkGroup refuses a --group that cannot be replayed.
func (f *replayFlags) checkGroup(cmd *cobra.Command) error {
	var err error
	switch g := f.group; {
	case g.Name == "" && cmd.Flags().Changed("share"):
		err = errors.New("--share applies to a group; name one with --group")
	case g.Name == "":
	case !f.files.All:
		err = errors.New("--group makes a group of every series in a file; pass --all too")
	case f.score:
		err = errors.New("--score scores single series; leave --group out")
	case !(g.Share > 0 && g.Share <= 1):
		err = fmt.Errorf("--share: %v is out of range; give a share above 0 and up to 1, such as 0.5", g.Share)
	default:
		err = series.CheckName(rolling.GroupPrefix + g.Name)
	}
	if err != nil {
		return usageError{err}
	}
	return nil
}

// join adds a replayed series to the group.
func (f *replayFlags) join(s study, h rolling.History) {
	if f.group.Name == "" || h.Frequency == "" {
		return
	}
	f.group.Rules = s.Rules
	f.group.Members = append(f.group.Members, rolling.Member{
		Name: s.Series.Name, Frequency: h.Frequency, Phases: h.Phases,
		Load: func() (rolling.Settings, rolling.Input, error) { return s.Settings, s.Input, nil },
	})
}

// replayGroup prints the alerts of the series that have joined the group, taken together.
func (f *replayFlags) replayGroup(cmd *cobra.Command, member study) (web.Report, error) {
	s := member
	s.Series.Name, f.group.EventsOnly = rolling.GroupPrefix+f.group.Name, f.html == ""
	meter := studyProgress(cmd, "replaying", s)
	h, err := rolling.ReplayGroup(cmd.Context(), f.group, meter.count)
	meter.end()
	report := web.Report{
		Name: s.Series.Name, Frequency: h.Frequency, Points: h.Points, Phases: h.Phases,
		Evaluations: h.Evaluations, Events: h.Events, Held: h.Held, Note: h.Note, Group: true, Replayed: true,
	}
	if printNote(cmd, s, h.Note); err == nil && h.Held != "" {
		err = errors.New(h.Held)
	}
	if err != nil {
		return report, fmt.Errorf("%s: %w", s.Series.Name, err)
	}
	return report, f.print(cmd, s, h)
}
