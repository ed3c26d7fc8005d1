package main

import (
	"strings"
	"testing"
)

func TestAShortRunJudgesItsTargets(t *testing.T) {
	s := study{members: 8, window: 60, seed: 2}
	var out strings.Builder
	if err := s.run(t.Context(), &out, []cell{{0.9, false, 0, 0.25, 4}}); err != nil {
		t.Errorf("%v\n%s", err, &out)
	}
	if err := s.run(t.Context(), &out, []cell{{0, false, 0.8, 1, 1}}); err == nil || !strings.Contains(out.String(), "(missed)") {
		t.Errorf("a linear group met a target for power:\n%s", &out)
	}
}
