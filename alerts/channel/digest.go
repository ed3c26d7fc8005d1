package channel

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/tidwall/gjson"

	"github.com/cyclewatch/cyclewatch/alerts"
)

// lane holds the events of one series and kind, oldest first.
type lane []alerts.Alert

func (l lane) last() alerts.Alert { return l[len(l)-1] }

// digest holds the events of one message, worst first. A lane stays together and
// in order, and is as bad as its last event.
type digest []lane

var levels = []string{string(alerts.Critical), string(alerts.Warning), string(alerts.Resolved)}

func newDigest(events []alerts.Alert) digest {
	var d digest
	places := make(map[[2]string]int)
	for _, a := range events {
		key := [2]string{a.Series, string(a.Kind)}
		if _, seen := places[key]; !seen {
			places[key], d = len(d), append(d, nil)
		}
		d[places[key]] = append(d[places[key]], a)
	}
	slices.SortFunc(d, func(x, y lane) int { return worse(x.last(), y.last()) })
	return d
}

// worse orders by level, and within it puts a whole group before single series, then
// the kinds in their usual order, then the larger move or the stronger evidence.
func worse(a, b alerts.Alert) int {
	return cmp.Or(
		cmp.Compare(slices.Index(levels, level(a)), slices.Index(levels, level(b))),
		cmp.Compare(rank(a), rank(b)),
		cmp.Compare(size(b), size(a)),
		cmp.Compare(pValue(a), pValue(b)),
		cmp.Compare(a.Series, b.Series))
}

var kinds = alerts.Kinds()

func rank(a alerts.Alert) int {
	if strings.HasPrefix(a.Series, "group.") {
		return slices.Index(kinds, a.Kind) - len(kinds)
	}
	return slices.Index(kinds, a.Kind)
}

// size is a downturn's depth, or a surge's ratio to the usual volatility.
func size(a alerts.Alert) float64 {
	return cmp.Or(gjson.GetBytes(a.Evidence, "depth").Float(), gjson.GetBytes(a.Evidence, "ratio").Float())
}

func pValue(a alerts.Alert) float64 {
	if a.PValue == nil {
		return 0
	}
	return *a.PValue
}

// tally is like "51 alerts: 3 critical, 40 warnings, 8 resolved".
func (d digest) tally() string {
	counts, total := make(map[string]int), 0
	for _, a := range slices.Concat(d...) {
		counts[level(a)]++
		total++
	}
	var parts []string
	for _, l := range levels {
		switch n := counts[l]; {
		case n > 1 && l == string(alerts.Warning):
			parts = append(parts, fmt.Sprintf("%d warnings", n))
		case n > 0:
			parts = append(parts, fmt.Sprintf("%d %s", n, l))
		}
	}
	return fmt.Sprintf("%d alerts: %s", total, strings.Join(parts, ", "))
}

// link is the dashboard's list of alerts, or empty.
func (d digest) link() string {
	link := d[0].last().Link
	if i := strings.LastIndex(link, "/series/"); i >= 0 {
		return link[:i] + "/alerts"
	}
	return ""
}

// text lays the digest out in at most room bytes. The worst are written out by full,
// the rest are named, and those for which even that leaves no room are counted.
func (d digest) text(room int, full func(alerts.Alert) string, escape func(string) string) string {
	room -= len("\nand 1000000 more\n")
	toName := len(d[0].mention(nil, escape))
	for i := 1; i < len(d); i++ {
		toName += len(d[i].mention(d[i-1], escape))
	}
	var text strings.Builder
	written := 0
	for ; written < len(d); written++ {
		var lines strings.Builder
		for _, a := range d[written] {
			lines.WriteString(full(a))
		}
		// Names get up to half of the room, and the first of them opens a list.
		toName -= len(d[written].mention(nil, escape))
		if next := written + 1; next < len(d) {
			toName += len(d[next].mention(nil, escape)) - len(d[next].mention(d[written], escape))
		}
		if text.Len()+lines.Len()+min(toName, room/2) > room {
			break
		}
		text.WriteString(lines.String())
	}
	if written == len(d) {
		return text.String()
	}
	var previous lane
	for i, l := range d[written:] {
		mention := l.mention(previous, escape)
		if text.Len()+len(mention) > room {
			fmt.Fprintf(&text, "\nand %d more", len(slices.Concat(d[written+i:]...)))
			break
		}
		text.WriteString(mention)
		previous = l
	}
	return text.String() + "\n"
}

// mention names a lane's series: in the list of the previous lane if they are alike, or else in a new one.
func (l lane) mention(previous lane, escape func(string) string) string {
	a := l.last()
	if previous != nil && level(previous.last()) == level(a) && previous.last().Kind == a.Kind {
		return ", " + escape(a.Series)
	}
	return escape(fmt.Sprintf("\n[%s] %s: %s", level(a), kindInWords(a.Kind), a.Series))
}
