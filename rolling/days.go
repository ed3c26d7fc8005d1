package rolling

import (
	"fmt"
	"slices"

	"github.com/cyclewatch/cyclewatch/series"
)

// Days returns the daily measure of each finished day of a series of ticks, those of Input.Days first.
func (s Settings) Days(in Input) ([]series.Cell, error) {
	in, _ = in.begun()
	history, err := s.clean(in)
	return slices.DeleteFunc(history.Levels, func(c series.Cell) bool { return !c.Observed }), err
}

// DayMethod changes with any setting that changes what Days gives.
func (s Settings) DayMethod() string {
	return digest(fmt.Sprint(revision, s.Transform.Steps()[:1], s.Zone, s.Session, s.Grid))
}
