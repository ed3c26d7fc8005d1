package table

import (
	"fmt"
	"slices"

	"github.com/cyclewatch/cyclewatch/ingest/table/internal/cell"
	"github.com/cyclewatch/cyclewatch/ingest/table/internal/grid"
)

// allowance counts against the limits that hold for a file as a whole.
type allowance struct{ series, labelBytes, observations int }

// checkLimits names a flag that keeps fewer values, if the table has one.
func (s *sheet) checkLimits(used allowance, line int) error {
	var problem string
	switch {
	case used.series > maxSeries:
		problem = fmt.Sprintf("more than %d series", maxSeries)
	case used.labelBytes > maxLabelBytes:
		problem = fmt.Sprintf("the series' labels take more than %d MiB", maxLabelBytes>>20)
	case used.observations > maxObservations:
		problem = fmt.Sprintf("more than %d values", maxObservations)
	default:
		return nil
	}
	problem += ", the limit; split the file"
	if keys := those(s.keys, func(c *column) bool { return c.varies && !s.askedFor(c) }); keys != nil {
		c := slices.MaxFunc(keys, func(a, b *column) int { return s.distinct(a) - s.distinct(b) })
		problem += fmt.Sprintf(", or keep fewer with a flag such as --where %q", c.name+"="+s.sample[0].Cell(c.index))
	} else if len(s.values) > 1 && !s.axis.across() {
		problem += fmt.Sprintf(", or keep fewer with a flag such as --column %q", s.values[0].name)
	}
	return s.failAt(line, problem)
}

// countValues refuses a table with too many values before any is parsed or sorted.
// The first rows show which columns hold them. Every other fault is left to the full reading.
func (s *sheet) countValues() error {
	if s.grid.Size < 2*int64(maxObservations-s.used.observations) {
		return nil
	}
	quiet, top, used := *s.request, *s.grid, *s.used
	quiet.Progress, quiet.DateOrder = nil, string(cell.DMY)
	rows, _ := s.firstRows()
	top.Rows = func(yield func(grid.Row, error) bool) {
		slices.Values(rows)(func(row grid.Row) bool { return yield(row, nil) })
	}
	probe := &sheet{ctx: s.ctx, request: &quiet, title: s.title, grid: &top}
	if understood := probe.findLayout() == nil && probe.survey() == nil && probe.assignRoles() == nil; !understood {
		return nil
	}
	probe.grid = s.grid
	return probe.scan(0, func(row grid.Row) error {
		if !probe.wants(row) {
			return nil
		}
		for _, c := range probe.values {
			if cell.HasDigit(row.Cell(c.index)) {
				used.observations++
			}
		}
		return probe.checkLimits(used, row.Line)
	})
}
