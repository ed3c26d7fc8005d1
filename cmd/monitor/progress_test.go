package main

import (
	"strings"
	"testing"
	"time"
)

func TestProgressIsSilentBeforeItsTime(t *testing.T) {
	var out strings.Builder
	p := progress{out: &out, label: "work", from: time.Now().Add(time.Hour)}
	p.count(1, 4)
	p.from = time.Time{}
	p.count(2, 4)
	if got, want := out.String(), "work: 50%\n"; got != want {
		t.Errorf("printed %q, want %q", got, want)
	}
}
