package config

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/cyclewatch/cyclewatch/internal/plain"
)

// Mistake is one thing wrong in a configuration.
type Mistake struct {
	// Line counts from 1. It is 0 for a setting that did not come from the file.
	Line int
	// Key is the path to the setting, such as series[hpi.us].window.
	Key    string
	Reason string
}

// Mistakes is the error of a configuration that cannot be used.
type Mistakes struct {
	File string
	// List is in order of line.
	List []Mistake
}

// Error gives each mistake a line of its own.
func (m *Mistakes) Error() string {
	var lines []string
	if len(m.List) > 1 {
		lines = append(lines, fmt.Sprintf("%d mistakes in %s:", len(m.List), cmp.Or(m.File, "the settings")))
	}
	const shown = 500
	for i, mistake := range m.List {
		if i == shown {
			lines = append(lines, fmt.Sprintf("and %d more", len(m.List)-shown))
			break
		}
		text := mistake.Reason
		if mistake.Key != "" {
			text = mistake.Key + ": " + text
		}
		if m.File != "" && mistake.Line > 0 {
			text = fmt.Sprintf("%s line %d: %s", m.File, mistake.Line, text)
		}
		lines = append(lines, plain.Line(text))
	}
	return strings.Join(lines, "\n")
}

func (m *Mistakes) add(mistake Mistake) { m.List = append(m.List, mistake) }

// hopeless reports that reading on would tell nobody anything more.
func (m *Mistakes) hopeless() bool { return len(m.List) >= 10_000 }

func (m *Mistakes) err() error {
	if len(m.List) == 0 {
		return nil
	}
	slices.SortStableFunc(m.List, func(a, b Mistake) int {
		return cmp.Or(cmp.Compare(a.Line, b.Line), cmp.Compare(a.Reason, b.Reason), cmp.Compare(a.Key, b.Key))
	})
	// A mistake under an anchor is found again by every entry that uses it.
	m.List = slices.CompactFunc(m.List, func(a, b Mistake) bool {
		return a.Line == b.Line && a.Reason == b.Reason && lastKey(a.Key) == lastKey(b.Key)
	})
	return m
}

func lastKey(path string) string { return path[strings.LastIndex(path, ".")+1:] }

// nearest returns the known key that was most likely meant, or "".
func nearest(typed string, known []string) string {
	typed = strings.ReplaceAll(strings.ToLower(typed), "-", "_")
	best, least := "", min(len(typed)/3+1, 3)+1
	for _, key := range known {
		if d := editDistance(typed, key); d < least {
			best, least = key, d
		}
	}
	return best
}

// editDistance counts the insertions, deletions and changes that turn a into b.
func editDistance(a, b string) int {
	row := make([]int, len(b)+1)
	for j := range row {
		row[j] = j
	}
	for i := range len(a) {
		diagonal := row[0]
		row[0] = i + 1
		for j := range len(b) {
			if a[i] != b[j] {
				diagonal++
			}
			diagonal, row[j+1] = row[j+1], min(diagonal, row[j]+1, row[j+1]+1)
		}
	}
	return row[len(b)]
}
