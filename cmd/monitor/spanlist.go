package main

import (
	"strings"

	"github.com/cyclewatch/cyclewatch/series"
)

// spanList is a flag for ranges of periods, which may be repeated or separated by commas.
type spanList struct{ spans *[]series.Span }

func (l spanList) Type() string   { return "periods" }
func (l spanList) String() string { return strings.Join(l.GetSlice(), ",") }

func (l spanList) Set(text string) error {
	return l.Replace(append(l.GetSlice(), strings.Split(text, ",")...))
}

func (l spanList) Append(text string) error { return l.Set(text) }

func (l spanList) Replace(texts []string) error {
	spans := make([]series.Span, len(texts))
	for i, text := range texts {
		if err := spans[i].UnmarshalText([]byte(text)); err != nil {
			return err
		}
	}
	*l.spans = spans
	return nil
}

func (l spanList) GetSlice() []string {
	var texts []string
	for _, span := range *l.spans {
		texts = append(texts, span.String())
	}
	return texts
}
