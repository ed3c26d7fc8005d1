package table

import (
	"github.com/cyclewatch/cyclewatch/ingest/table/internal/cell"
	"github.com/cyclewatch/cyclewatch/ingest/table/internal/grid"
)

type listed interface {
	string | int | *column | *group | *track | *sheet | cell.Period | grid.Row | grid.Part
}

// those returns the items that pass a test, or nil.
func those[T listed](items []T, keep func(T) bool) []T {
	var kept []T
	for _, item := range items {
		if keep(item) {
			kept = append(kept, item)
		}
	}
	return kept
}

// firstFound returns the items that pass the first of the tests that any does.
func firstFound[T listed](items []T, tests ...func(T) bool) (found []T) {
	for i := 0; i < len(tests) && found == nil; i++ {
		found = those(items, tests[i])
	}
	return found
}

// each returns a text for each item.
func each[T listed](items []T, text func(T) string) []string {
	texts := make([]string, len(items))
	for i, item := range items {
		texts[i] = text(item)
	}
	return texts
}

// distinct counts the different keys among the items.
func distinct[T listed, K comparable](items []T, key func(T) K) int {
	seen := map[K]bool{}
	for _, item := range items {
		seen[key(item)] = true
	}
	return len(seen)
}
