package config_test

import (
	"fmt"
	"path"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/cyclewatch/cyclewatch/internal/config"
)

func TestLookupEqualsAPlainSearch(t *testing.T) {
	name := rapid.StringMatching(`[ab]{1,2}(\.[ab])?`)
	pattern := rapid.StringMatching(`(a|b|\.|\*|\?|\[ab\]){1,3}`)
	rapid.Check(t, func(r *rapid.T) {
		text := "series:\n"
		for _, match := range rapid.SliceOfDistinct(pattern, rapid.ID).Draw(r, "patterns") {
			text += fmt.Sprintf("- {match: %q, frequency: daily}\n", match)
		}
		for _, name := range rapid.SliceOfNDistinct(name, 0, 4, rapid.ID).Draw(r, "names") {
			text += fmt.Sprintf("- {name: %q, frequency: daily}\n", name)
		}
		c, asked := parse(t, text), name.Draw(r, "asked")
		want := slices.IndexFunc(c.Series, func(s config.Series) bool { return s.Name == asked })
		if want < 0 {
			want = slices.IndexFunc(c.Series, func(s config.Series) bool { ok, _ := path.Match(s.Match, asked); return ok })
		}
		got, ok := c.Lookup(asked)
		if ok != (want >= 0) || ok && (got.Name != c.Series[want].Name || got.Match != c.Series[want].Match) {
			r.Fatalf("got %q %q, want entry %d", got.Name, got.Match, want)
		}
	})
}

func manyPatterns() string {
	var text strings.Builder
	text.WriteString("series:\n")
	for i := range 10_000 {
		fmt.Fprintf(&text, "  - match: region%d.*\n    frequency: quarterly\n    transform: yoy\n", i)
	}
	return text.String()
}

func BenchmarkParse10000(b *testing.B) {
	text := manyPatterns()
	b.ReportAllocs()
	for b.Loop() {
		parse(b, text)
	}
}

func BenchmarkLookup10000(b *testing.B) {
	c := parse(b, manyPatterns())
	for b.Loop() {
		if _, ok := c.Lookup("region9999.prices"); !ok {
			b.Fatal("not found")
		}
	}
}
