package main

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"math"
	"strings"
)

// miss is a cell in which our figure and the published one disagree.
type miss struct {
	labels       []string
	column       string
	theirs, ours float64
}

func (m miss) row() string { return strings.Join(m.labels, " ") }

// misses says which cells are known to differ from the published ones, and why.
type misses struct {
	// bounds gives the furthest that ours less theirs may go in a cell, on one side of
	// zero. A cell is named by its row's labels and its column, as in "S3 100 0.4: cubic",
	// and a whole row by its labels alone. A bound is the recorded difference and about
	// three of our standard errors.
	bounds map[string]float64
	// traits are counted among the misses found.
	traits []trait
	// reason is our reading of them. It states no figure that a run could contradict.
	reason string
}

// trait is something that misses may have in common, such as "have t(5) shocks".
type trait struct {
	text string
	of   func(miss) bool
}

// describe prints what the misses found have in common.
func (k misses) describe(w io.Writer, found []miss) {
	if len(found) == 0 {
		return
	}
	count := func(of func(miss) bool) (t tally) {
		for _, m := range found {
			t.add(of(m))
		}
		return t
	}
	largest := 0.0
	for _, m := range found {
		largest = max(largest, math.Abs(m.ours-m.theirs))
	}
	sentences := []string{fmt.Sprintf("Ours is the higher in %v misses, and the largest difference is %.3f.",
		count(func(m miss) bool { return m.ours > m.theirs }), largest)}
	for _, t := range k.traits {
		sentences = append(sentences, fmt.Sprintf("%v %s.", count(t.of), t.text))
	}
	fmt.Fprintf(w, "%s\n\n", strings.TrimSpace(strings.Join(append(sentences, k.reason), " ")))
}

// check returns an error for each miss that is not known, or is past its bound.
func (k misses) check(found []miss) (err error) {
	for _, m := range found {
		cell := m.row() + ": " + m.column
		bound, difference := cmp.Or(k.bounds[cell], k.bounds[m.row()]), m.ours-m.theirs
		switch {
		case bound == 0:
			err = errors.Join(err, fmt.Errorf("%s is %.3f against the published %.3f", cell, m.ours, m.theirs))
		case !(difference >= min(bound, 0) && difference <= max(bound, 0)):
			err = errors.Join(err, fmt.Errorf("%s differs by %+.3f, and the known miss is from 0 to %+.3f", cell, difference, bound))
		}
	}
	return err
}
