package rolling

import (
	"slices"

	"github.com/cyclewatch/cyclewatch/internal/detect"
	"github.com/cyclewatch/cyclewatch/internal/published"
)

// The names in Settings.Tests that stand for sets of tests.
const (
	usualTests = "default"
	allTests   = "all"
)

// Tests lists the name of every test, in the order in which results are given.
func Tests() []string {
	var names []string
	for _, t := range published.Catalogue {
		names = append(names, t.Name)
	}
	return append(names, detect.Tests()...)
}

// Selected lists the tests that the settings ask for, in the order of Tests.
func (s Settings) Selected() []string {
	var names []string
	for _, t := range published.Catalogue {
		if s.selects(t.Name, t.Usual) {
			names = append(names, t.Name)
		}
	}
	for _, d := range detect.All {
		if s.reports(d) {
			names = append(names, d.Kind)
		}
	}
	return names
}

// reports is true of a detector whose result the settings ask for.
func (s Settings) reports(d detect.Detector) bool {
	return d.IsTest() && (slices.Contains(s.Tests, d.Kind) || d.Suits(s.Measure()) && s.selects(d.Kind, true))
}

func (s Settings) selects(test string, usual bool) bool {
	return slices.Contains(s.Tests, test) || slices.Contains(s.Tests, allTests) || usual && slices.Contains(s.Tests, usualTests)
}
