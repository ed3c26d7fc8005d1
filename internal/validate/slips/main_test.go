package main

import (
	"errors"
	"strings"
	"testing"
)

func TestAShortRunMeetsItsTargets(t *testing.T) {
	var out strings.Builder
	s := study{out: &out, seed: 2}
	if err := errors.Join(s.slips(t.Context(), 2), s.short(t.Context(), 3), s.missed); err != nil || strings.Count(out.String(), "| 100.0% |") != 5 {
		t.Errorf("%v\n%s", err, &out)
	}
	if s.judge("a cell", 1, 10); s.missed == nil {
		t.Error("10% passed for 5%")
	}
}
