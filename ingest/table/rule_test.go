package table_test

import (
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/cyclewatch/cyclewatch/ingest/table"
)

// draft is a table in the making. No two of its numbers are the same, so each can be traced.
type draft struct {
	t    *rapid.T
	rows [][]string
	last int
}

func (d *draft) number(whole bool) string {
	if d.last += 7; whole {
		return strconv.Itoa(100_000 + d.last)
	}
	return fmt.Sprintf("%d.25", d.last)
}

func (d *draft) pick(label string, choices ...string) string {
	switch text := rapid.SampledFrom(choices).Draw(d.t, label); text {
	case "whole", "decimal":
		return d.number(text == "whole")
	default:
		return text
	}
}

// drawTable makes a wide, long or sideways table, and spoils it as publishers do.
func drawTable(t *rapid.T) [][]string {
	d := &draft{t: t}
	spelling := d.pick("spelling", "2020-%02d", "2020 Q%d", "2020-%02d-01", "0%d/01/2020", "2020 %de kwartaal", "201%d", "spring 201%d")
	periods, labels := rapid.IntRange(2, 4).Draw(t, "periods"), []string{"North", "South"}[:rapid.IntRange(0, 2).Draw(t, "labels")]
	header := []string{d.pick("corner", "date", "when", ""), "a", "b"}
	d.rows = append(d.rows, header)
	for i := range periods * max(1, len(labels)) {
		d.rows = append(d.rows, []string{fmt.Sprintf(spelling, 1+i%periods), d.number(false), d.number(true)})
	}
	if len(labels) > 0 {
		d.addColumn(d.pick("key", "region", "kind", "status"), func(i int) string { return labels[i/periods] })
	} else if rapid.Bool().Draw(t, "sideways") {
		turned := make([][]string, len(header))
		for _, row := range d.rows {
			for j, text := range row {
				turned[j] = append(turned[j], text)
			}
		}
		d.rows = turned
	}
	for range rapid.IntRange(0, 3).Draw(t, "changes") {
		d.spoil()
	}
	return d.rows
}

func (d *draft) addColumn(heading string, cell func(i int) string) {
	at := rapid.IntRange(0, len(d.rows[0])).Draw(d.t, "column")
	for i := range d.rows {
		text := heading
		if i > 0 {
			text = cell(i - 1)
		}
		d.rows[i] = slices.Insert(d.rows[i], at, text)
	}
}

func (d *draft) spoil() {
	at := rapid.IntRange(0, len(d.rows)-1).Draw(d.t, "row")
	switch row := slices.Clone(d.rows[at]); d.pick("change", "column", "dates", "cell", "row", "repeat") {
	case "column":
		kinds := rapid.SampledFrom([][]string{{"whole"}, {"decimal"}, {"decimal", "#NUM!"}, {"decimal", "up", "down"}, {"whole", ""}}).Draw(d.t, "kinds")
		d.addColumn(d.pick("heading", "id", "value", "notes", "decimals", "month", "c", "", "decimal"), func(int) string { return d.pick("cell", kinds...) })
	case "dates":
		d.addColumn(d.pick("heading", "date", "seen", ""), func(i int) string { return fmt.Sprintf("2019-%02d-15", 1+i%12) })
	case "cell":
		d.rows[at][rapid.IntRange(0, len(row)-1).Draw(d.t, "column")] = d.pick("cell", "", "NA", "#REF!", "soon", "2020 May prelim", "decimal")
	case "row":
		for j := range row {
			row[j] = d.pick("cell", "", "", "decimal", "whole", "Total", "Change on the year", "Source: office")
		}
		d.rows = slices.Insert(d.rows, rapid.SampledFrom([]int{0, at, len(d.rows)}).Draw(d.t, "place"), row)
	case "repeat":
		for j, text := range row {
			if traced.MatchString(text) {
				row[j] = d.number(!strings.Contains(text, "."))
			}
		}
		d.rows = append(d.rows, row)
	}
}

var (
	traced    = regexp.MustCompile(`^(\d+\.25|10\d{4})$`)
	leftOut   = regexp.MustCompile(`left out (\d+) numbers?`)
	lineNamed = regexp.MustCompile(`(?:line|record) (\d+)`)
)

// locates reports whether a note names a cell's line, a run of lines round it, or its column.
func locates(note string, rows [][]string, i, j int) bool {
	var lines []int
	for _, m := range lineNamed.FindAllStringSubmatch(note, -1) {
		line, _ := strconv.Atoi(m[1])
		lines = append(lines, line)
	}
	if lines != nil {
		return slices.Contains(lines, i+1) || strings.Contains(note, " to line ") && slices.Min(lines) <= i+1 && i+1 <= slices.Max(lines)
	}
	return strings.Contains(note, "column "+string(rune('A'+j))) || slices.ContainsFunc(rows[:i], func(row []string) bool { return row[j] != "" && strings.Contains(note, row[j]+`"`) })
}

func checkRule(t *rapid.T, rows [][]string, result table.Result) {
	read, counted, unread, years := map[float64]bool{}, 0, 0, 0
	for _, s := range result.Series {
		for _, o := range s.Observations {
			read[o.Value] = true
		}
	}
	var notes []string
	for _, note := range result.Notes {
		if m := leftOut.FindStringSubmatch(note); m != nil {
			n, _ := strconv.Atoi(m[1])
			counted, notes = counted+n, append(notes, note)
		}
	}
	for i, row := range rows {
		for j, text := range row {
			switch x, err := strconv.ParseFloat(text, 64); {
			case err == nil && !traced.MatchString(text):
				years++
			case err != nil || read[x]:
			case !slices.ContainsFunc(notes, func(note string) bool { return locates(note, rows, i, j) }):
				t.Fatalf("%s is not read, and no note says where it was", text)
			default:
				unread++
			}
		}
	}
	// A year is either a period or counted, which cannot be told from outside.
	if counted < unread || counted > unread+years {
		t.Fatalf("%d numbers and up to %d years are unread, and the notes count %d", unread, years, counted)
	}
}

func TestEveryNumberIsReadOrCountedAndEveryAdviceWorks(t *testing.T) {
	t.Parallel()
	rapid.Check(t, func(t *rapid.T) {
		for range 10 {
			rows := drawTable(t)
			file := lines(len(rows), func(i int) string { return strings.Join(rows[i], ",") + "\n" })
			options := table.Options{All: rapid.Bool().Draw(t, "all")}
			result, err := table.Read("f", strings.NewReader(file), options)
			if t.Logf("\n%s", file); err != nil {
				if err := checkAdvice(file, options, err, 0); err != nil {
					t.Fatal(err)
				}
				options = table.Options{All: true, Duplicates: "last", DateOrder: "mdy"}
				result, err = table.Read("f", strings.NewReader(file), options)
			}
			if err == nil {
				t.Log(spell(result.Series), strings.Join(result.Notes, "\n"))
				checkRule(t, rows, result)
			}
		}
	})
}
