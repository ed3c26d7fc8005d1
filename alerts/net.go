package alerts

import "slices"

// Net reduces a run of events that followed before to those worth sending: the
// last of each kind, if it changes what people were last told. An alert that
// fired and resolved within the run is history, and pages nobody.
func Net(before Status, events []Alert) []Alert {
	var net []Alert
	for i, event := range events {
		superseded := slices.ContainsFunc(events[i+1:], func(later Alert) bool { return later.Kind == event.Kind })
		if !superseded && before.kinds[event.Kind].changedBy(event) {
			net = append(net, event)
		}
	}
	return net
}

func (c course) changedBy(event Alert) bool {
	if event.State != Firing || !c.firing() {
		return (event.State == Firing) != c.firing()
	}
	// A second shift or breach is news even if it looks like the first.
	happening := event.Kind == RegimeShift || event.Kind == ForecastBreach
	return event.Severity != c.Last.Severity || event.Direction != c.Last.Direction ||
		happening && event.Episode != c.Last.Episode
}
