package alerts

import (
	"slices"

	"github.com/cyclewatch/cyclewatch/internal/detect"
)

// Net reduces a run of events that followed before to those worth sending, in
// the order of Kinds: the last of each kind, if it changes what people were last
// told. An alert that fired and resolved within the run pages nobody. An alert
// that people know of, and that ends or gives way to a lesser one, is resolved
// under the episode and the severity by which they know it.
func Net(before Status, events []Alert) []Alert {
	var net []Alert
	for _, kind := range Kinds() {
		run := slices.DeleteFunc(slices.Clone(events), func(a Alert) bool { return a.Kind != kind })
		if len(run) > 0 {
			net = append(net, before.kinds[kind].net(run)...)
		}
	}
	return net
}

func (c course) net(run []Alert) (net []Alert) {
	last, told := run[len(run)-1], c.Last
	lesser := c.firing() && told.Severity == Critical && last.Severity == Warning
	end := slices.IndexFunc(run, func(a Alert) bool { return a.State == Resolved })
	if c.firing() && end >= 0 && (last.State == Resolved || lesser) {
		resolution := run[end]
		resolution.Severity = told.Severity
		net = append(net, resolution)
	}
	if last.State == Firing && (!c.firing() || last.isNewsAfter(*told)) {
		net = append(net, last)
	}
	return net
}

func (a Alert) isNewsAfter(told Alert) bool {
	// A second shift, breach or incident is news even if it looks like the first.
	life := a.Kind.detector().Life
	happening := life == detect.Crossing || life == detect.Breach || life == detect.Incident
	return a.Severity != told.Severity || a.Direction != told.Direction || happening && a.ID != told.ID
}
