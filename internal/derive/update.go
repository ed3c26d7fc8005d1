package derive

import (
	"fmt"
	"strings"
	"time"

	"github.com/cyclewatch/cyclewatch/series"
)

// State is what there is to know of a stored derived series besides its values.
type State struct {
	// Problem says why it cannot be judged, and Note what it lacks.
	Problem, Note string
	// JudgeFrom, if not zero, is its first period past a place where an input mixes two bases.
	JudgeFrom time.Time
	// WaitUntil, if not zero, is how long an input has to finish what may be a rebase.
	// The values follow it meanwhile, but are not judged.
	WaitUntil time.Time
}

// Input is a stored series that others are derived from.
type Input struct {
	// Series has the vintages from Job.Reach on, or more.
	series.Series
	// Version counts its messages, and Revised is the last that did more than add newer periods.
	Version, Revised int64
	ReceivedAt       time.Time
	// State is not nil if it is derived too.
	State *State

	// One price index serves hundreds of series, and is prepared once for them.
	averages map[series.Frequency]series.Series
	seams    []series.Seam
}

// Job is a stored derived series that is to be brought up to date.
type Job struct {
	Formula
	Frequency  series.Frequency
	RebaseWait time.Duration
	State      State
	// Changed is the first period in which an input has changed, or zero for any.
	Changed time.Time
	// Empty says that it has no observations, and Published that some were not derived.
	Empty, Published bool
}

// Since is the first period to derive again. Only a whole history shows whether a rebase is over.
func (j Job) Since() time.Time {
	if j.Changed.IsZero() || j.State.Problem != "" || j.Empty || !j.State.JudgeFrom.IsZero() || !j.State.WaitUntil.IsZero() {
		return time.Time{}
	}
	return j.Frequency.Start(j.Changed)
}

// Reach is the first period of the inputs that deriving from Since on needs.
func (j Job) Reach() time.Time {
	if since := j.Since(); !since.IsZero() {
		return j.Frequency.Add(since, -1)
	}
	return time.Time{}
}

// Update returns the vintages to append to the series, given those that it has from
// Since on, and its new state. An input that is not stored is nil.
func (j Job) Update(inputs [2]*Input, stored []series.Observation, now time.Time) ([]series.Observation, State) {
	if j.Published {
		return nil, State{Problem: fmt.Sprintf("the config derives it as %s, but it holds values that were published to it; "+
			"move them away with monitor series rename, or remove them with monitor series delete", j.Formula)}
	}
	since := j.Since()
	var values [2]series.Series
	for i, in := range inputs {
		switch {
		case (in == nil || in.Version == 0) && j.Empty:
			return nil, State{Note: fmt.Sprintf("its input %s has no data yet", j.Inputs[i])}
		case in == nil || in.Version == 0:
			return nil, State{Problem: fmt.Sprintf("its input %s is no longer stored; load it again, change the formula, or retire this series", j.Inputs[i])}
		}
		if err := Fits(in.Name, in.Frequency, j.Frequency); err != nil {
			return nil, State{Problem: "its input " + err.Error()}
		}
		values[i] = in.average(j.Frequency)
		values[i].Observations = Since(values[i].Observations, since)
	}
	d := j.Operation.Combine(values[0], values[1])
	state := State{Note: d.Note()}
	switch {
	case since.IsZero():
		j.heedRebases(&state, inputs, d.Current().Observations, now)
	case state.Note == "":
		state.Note = j.State.Note
	}
	return Changes(stored, d.Observations), state
}

func (in *Input) average(to series.Frequency) series.Series {
	if in.averages == nil {
		in.Series, _ = in.Begun(time.Time{})
		in.averages, in.seams = make(map[series.Frequency]series.Series), in.Seams()
	}
	if _, done := in.averages[to]; !done {
		in.averages[to] = Average(in.Series, to)
	}
	return in.averages[to]
}

// fewestJudged is the shortest history on which tests run.
const fewestJudged = 40

// heedRebases passes on what the inputs show of a change of base. The derived values
// cannot show it themselves: an average takes a rebase in a part at a time.
func (j Job) heedRebases(state *State, inputs [2]*Input, values []series.Observation, now time.Time) {
	if len(values) == 0 {
		return
	}
	waiting := j.State.WaitUntil.After(now)
	cause := ""
	mixes := func(in *Input, before, after time.Time) {
		from := j.Frequency.Add(Holding(before, in.Frequency, j.Frequency), 1)
		if from.After(values[0].Period) && from.After(state.JudgeFrom) && !Holding(after, in.Frequency, j.Frequency).After(values[len(values)-1].Period) {
			state.JudgeFrom = from
			cause = fmt.Sprintf("its input %s changes base after %s; send the rest of the history on the new base", in.Name, in.Frequency.Format(before))
		}
	}
	for _, in := range inputs {
		until := time.Time{}
		if in.State != nil {
			if until = in.State.WaitUntil; !in.State.JudgeFrom.IsZero() {
				before := in.Frequency.Add(in.State.JudgeFrom, -1)
				mixes(in, before, before)
			}
		} else {
			for _, seam := range in.seams {
				if seam.Certain {
					mixes(in, seam.Before, seam.After)
				}
				if in.Revised == in.Version && (seam.Certain && waiting || seam.Version == in.Version && (seam.Certain || !in.advanced())) {
					until = in.ReceivedAt.Add(j.RebaseWait)
				}
			}
		}
		if until.After(now) && until.After(state.WaitUntil) {
			state.WaitUntil = until
		}
	}
	if waiting && !state.WaitUntil.IsZero() {
		state.WaitUntil = j.State.WaitUntil // An input that is revised all day must not put judging off for ever.
	}
	if cause == "" {
		return
	}
	if len(Since(values, state.JudgeFrom)) < fewestJudged {
		state.Problem = cause
		return
	}
	state.Note = strings.TrimPrefix(fmt.Sprintf("%s; it is judged from %s on, because %s", state.Note, j.Frequency.Format(state.JudgeFrom), cause), "; ")
}

// advanced reports whether the input's last message brought a new period. Its revisions are then taken for a release's.
func (in *Input) advanced() bool {
	all := in.Observations
	return Since(all, all[len(all)-1].Period)[0].Version == in.Version
}

// Judged returns what of a derived series' vintages is to be judged, by one who has
// seen them up to a version. If any since then is a revision they are given as one
// message, so that a rebase is met whole.
func (s State) Judged(all []series.Observation, seen, revised, version int64) []series.Observation {
	if all = Since(all, s.JudgeFrom); revised <= seen {
		return all
	}
	judged := make([]series.Observation, 0, len(all))
	for _, o := range all {
		if o.Version > seen {
			o.Version = version
			if n := len(judged) - 1; n >= 0 && judged[n].Version == version && judged[n].Period.Equal(o.Period) {
				judged = judged[:n]
			}
		}
		judged = append(judged, o)
	}
	return judged
}
