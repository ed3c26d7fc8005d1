package main

import "fmt"

// target is a share that a figure must not pass, from above or below.
type target struct {
	limit float64
	// atLeast is true if the figure must not be below the limit.
	atLeast bool
	// accepted, if set, is how far a known miss may go before the run fails.
	accepted float64
}

var (
	// largestSize is for tests at 5% of a true null.
	largestSize = target{limit: 0.08}
	// leastCoverage is for 95% bands at the furthest horizon.
	leastCoverage = target{limit: 0.92, atLeast: true}
)

// accepting returns the target with a known miss allowed up to a bound.
func (t target) accepting(bound float64) target {
	t.accepted = bound
	return t
}

// check prints an accepted miss, and returns any other.
func (t target) check(what string, share float64) error {
	meets := func(limit float64) bool { return t.atLeast && share >= limit || !t.atLeast && share <= limit }
	if meets(t.limit) {
		return nil
	}
	miss := fmt.Errorf("%s is %s, and the target is %s", what, percent(share), percent(t.limit))
	if t.accepted == 0 || !meets(t.accepted) {
		return miss
	}
	fmt.Printf("\n**Missed:** %v. This miss is known, and fails the run only past %s.\n", miss, percent(t.accepted))
	return nil
}
