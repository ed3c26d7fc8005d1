// Package plain keeps other people's text from being taken for instructions by a
// terminal or a spreadsheet.
package plain

import (
	"strings"
	"unicode"
)

// Line makes text one line with no control characters.
func Line(text string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsControl(r) {
			return ' '
		}
		return r
	}, text)
}

// Cell puts an apostrophe before text that a spreadsheet would run as a formula.
// Text that only has apostrophes before such a start gets one too, so that a
// reader can always take exactly one off.
func Cell(text string) string {
	rest := strings.TrimLeft(text, "'")
	if strings.IndexAny(strings.TrimSpace(rest), "=+-@") == 0 || strings.IndexAny(rest, "\t\r\n") == 0 {
		return "'" + text
	}
	return text
}
