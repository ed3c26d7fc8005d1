package channel

import (
	"regexp"
	"strings"

	"github.com/cyclewatch/cyclewatch/alerts"
	"github.com/cyclewatch/cyclewatch/internal/outbound"
)

// level is warning, critical or resolved.
func level(a alerts.Alert) string {
	if a.State == alerts.Resolved {
		return string(a.State)
	}
	return string(a.Severity)
}

func kindInWords(kind alerts.Kind) string { return strings.ReplaceAll(string(kind), "_", " ") }

var pValueAside = regexp.MustCompile(` \(p [=<][^()]*\)`)

// headline is an alert in one short line: the start of its summary, which names the
// series and says what happened and by how much.
func headline(a alerts.Alert) string {
	const longest = 160
	summary := pValueAside.ReplaceAllString(outbound.OneLine(a.Summary), "")
	return "[" + level(a) + "] " + shorten(longest, summary)
}

// shorten cuts text to at most n characters, between words if it can.
func shorten(n int, text string) string {
	runes := []rune(text)
	if len(runes) <= n {
		return text
	}
	text = string(runes[:max(n-1, 0)])
	if space := strings.LastIndexByte(text, ' '); space > len(text)/2 {
		text = text[:space]
	}
	return text + "…"
}
