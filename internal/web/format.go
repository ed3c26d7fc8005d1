package web

import (
	"cmp"
	"fmt"
	"math"
	"strconv"
	"strings"
	"time"
	"unicode/utf8"

	"github.com/cyclewatch/cyclewatch/alerts"
	"github.com/cyclewatch/cyclewatch/internal/detect"
	"github.com/cyclewatch/cyclewatch/series"
)

// number keeps about three significant digits, and all those before the point.
func number(v float64) string {
	switch size := math.Abs(v); {
	case size == 0:
		return "0"
	case size < 1e-3 || size >= 1e15:
		return strconv.FormatFloat(v, 'e', 2, 64)
	case size >= 1000:
		return count(int(math.Round(v)))
	case size >= 100:
		return strconv.FormatFloat(v, 'f', 1, 64)
	default:
		return strconv.FormatFloat(v, 'f', max(2, 1-int(math.Floor(math.Log10(size)))), 64)
	}
}

func count(n int) string {
	if n > -1000 && n < 1000 {
		return strconv.Itoa(n)
	}
	return fmt.Sprintf("%s,%03d", count(n/1000), max(n%1000, -n%1000))
}

func pValue(p float64) string {
	if p < 1e-4 {
		return "p < 0.0001"
	}
	return "p = " + strconv.FormatFloat(p, 'g', 2, 64)
}

// exact keeps every digit.
func exact(v float64) string { return strconv.FormatFloat(v, 'f', -1, 64) }

// percent never rounds a chance into a certainty.
func percent(share float64) string {
	switch {
	case share > 0 && share < 0.005:
		return "< 1%"
	case share < 1 && share >= 0.995:
		return "> 99%"
	}
	return fmt.Sprintf("%.0f%%", 100*share)
}

// share spells a change or a depth, with a decimal while that tells something.
func share(v float64) string {
	if v < 0.2 {
		return fmt.Sprintf("%.1f%%", 100*v)
	}
	return fmt.Sprintf("%.0f%%", 100*v)
}

func plural(n int, unit string) string {
	if n != 1 {
		unit += "s"
	}
	return count(n) + " " + unit
}

// words turns one of our own ASCII names or phrases into the start of a sentence.
func words(name string) string {
	if name == "" {
		return ""
	}
	return strings.ToUpper(name[:1]) + strings.ReplaceAll(name[1:], "_", " ")
}

func kindName(k alerts.Kind) string {
	d, _ := detect.Named(string(k))
	return cmp.Or(d.Label, words(string(k)))
}

// level is an alert's severity while it fires, and otherwise its state.
func level(a alerts.Alert) string {
	if a.State == alerts.Firing {
		return string(a.Severity)
	}
	return string(a.State)
}

// story is an alert's summary without the series and period, which a table has in columns.
func story(a alerts.Alert) string {
	rest, cut := strings.CutPrefix(a.Summary, cmp.Or(a.Title, a.Series)+", "+a.Period+": ")
	if !cut || rest == "" || rest[0] >= utf8.RuneSelf {
		return a.Summary
	}
	return strings.ToUpper(rest[:1]) + rest[1:]
}

// unwatched makes a sentence of why a series is not being judged. The evaluator's
// reasons say that much themselves, and the database's do not.
func unwatched(reason string) string {
	return "The series is not being watched" + strings.TrimPrefix(": "+reason, ": the series is not being watched") + "."
}

// label drops a noun phrase's article, for a heading or a caption.
func label(noun string) string {
	if noun == series.Transform("").Noun() {
		return "value as published"
	}
	return strings.TrimPrefix(noun, "the ")
}

func stamp(t time.Time) string { return t.UTC().Format("2006-01-02 15:04 UTC") }

func ago(t time.Time) string {
	const day = 24 * time.Hour
	switch age := time.Since(t); {
	case age < time.Minute:
		return "just now"
	case age < time.Hour:
		return plural(int(age/time.Minute), "minute") + " ago"
	case age < 2*day:
		return plural(int(age/time.Hour), "hour") + " ago"
	default:
		return plural(int(age/day), "day") + " ago"
	}
}

// inWords joins phrases as a sentence does: "a, b and c".
func inWords(phrases []string) string {
	last := len(phrases) - 1
	if last < 1 {
		return strings.Join(phrases, "")
	}
	return strings.Join(phrases[:last], ", ") + " and " + phrases[last]
}
