package cell

import (
	"fmt"
	"math"
	"strconv"
	"strings"
	"testing"
)

var numbers = map[string]string{ // as a decimal point reads it, then a decimal comma
	"12": "12 12", "-0.5": "-0.5 no", ".5": "0.5 no", "5.": "5 no", "+1e3": "1000 1000", "1,5E-2": "no 0.015", "007": "7 7",
	"1,234": "1234 1.234", "1.234": "1.234 1234", "0,123": "no 0.123", "1234,567": "no 1234.567", "1,234.5": "1234.5 no", "1.234,5": "no 1234.5",
	"123,456": "123456 123.456", "1,23,456": "123456 no", "1'234.5": "1234.5 no", "1\u00a0234,5": "no 1234.5", "1 234": "1234 1234",
	"$5": "5 5", "-$5": "-5 -5", "$-5": "-5 -5", "($5.5)": "-5.5 no", "5 €": "5 5", "EUR 5": "5 5", "R$ 5": "5 5", "5 %": "5 5", "(5%)": "-5 -5",
	"−5": "-5 -5", "5-": "-5 -5", "'5": "5 5", "１２": "12 12", "5 bp": "5 5", "5p": "5 5", "5 (r)": "5 5", "5.5[p]": "5.5 no", "5*": "5 5",
	"5k": "no no", "5M": "no no", "5B": "no no", "5 bn": "no no", "5 m": "no no", "<5": "no no", "5$5": "no no", "1 2": "no no", "1,2,3": "no no", "1.2.3": "no no",
	"1e999": "no no", "NaN": "no no", "Inf": "no no", "0x10": "no no", "1_000": "no no", "2020-01": "no no", "--5": "no no", "(-5)": "no no", "": "no no",
}

func TestParseNumber(t *testing.T) {
	for text, want := range numbers {
		var got []string
		for _, mark := range []Mark{Point, Comma} {
			if value, ok := ParseNumber(text).Value(mark); ok {
				got = append(got, fmt.Sprint(value))
			} else {
				got = append(got, "no")
			}
		}
		if strings.Join(got, " ") != want {
			t.Errorf("%q: got %v, want %s", text, got, want)
		}
	}
}

func TestMissing(t *testing.T) {
	for _, text := range []string{"", ".", "..", "…", ":", ": c", "-", "—", "NA", "n/a", "n.a.", "#N/A", "NaN", "null", "None", "ND", "(NA)", "[x]", "<NA>"} {
		if !Missing(text) {
			t.Errorf("%q should be missing", text)
		}
	}
	for _, text := range []string{"0", "-999", "abc", "Inf", "#DIV/0!", "no"} {
		if Missing(text) {
			t.Errorf("%q should not be missing", text)
		}
	}
}

func FuzzParseNumber(f *testing.F) {
	for text := range numbers {
		f.Add(text)
	}
	f.Fuzz(func(t *testing.T, text string) {
		n := ParseNumber(text)
		for _, mark := range []Mark{Point, Comma} {
			value, ok := n.Value(mark)
			if ok && (math.IsNaN(value) || math.IsInf(value, 0) || Missing(text)) {
				t.Fatalf("%q is read as %v", text, value)
			}
		}
		// On plain numbers the standard library is the judge.
		if want, err := strconv.ParseFloat(text, 64); err == nil && strings.Trim(text, "0123456789.eE+-") == "" && len(text) <= longestNumber {
			if got, ok := n.Value(Point); !ok || got != want {
				t.Fatalf("%q: got %v, want %v", text, got, want)
			}
		}
	})
}
