package main

import (
	"reflect"
	"strings"
	"testing"
	"time"

	"github.com/goccy/go-yaml"

	"github.com/cyclewatch/cyclewatch/alerts"
	"github.com/cyclewatch/cyclewatch/internal/config"
	"github.com/cyclewatch/cyclewatch/internal/testbed"
	"github.com/cyclewatch/cyclewatch/rolling"
	"github.com/cyclewatch/cyclewatch/series"
	"github.com/cyclewatch/cyclewatch/stats/star"
)

func TestReplayOfAStoredSeriesIsThatOfItsFile(t *testing.T) {
	database, path := "--postgres-url="+testbed.Database(t), texasFile(t)
	const reading, rules = " --column Austin --transform yoy --window 100", " --json --breach 2"
	studyRun(t, 0, "import", path, database+" --series Austin"+reading)
	stored, _ := studyRun(t, 0, "replay", database, "--series Austin"+rules)
	if file, _ := studyRun(t, 0, "replay", path, reading+rules); stored != file || file == "" {
		t.Errorf("stored:\n%s\nfile:\n%s", stored, file)
	}
	if _, errs := studyRun(t, 1, "replay", database, "--series Dallas"); !strings.Contains(errs, `no series "Dallas"`) {
		t.Error(errs)
	}
}

// The service stores the settings it used as YAML, and replay reads them back.
func TestSettingsSurviveStorage(t *testing.T) {
	changed := rolling.Defaults(series.Intraday)
	changed.Transform, changed.Zone, changed.Grid = "realized_variance,log", "America/New_York", 90*time.Second
	changed.Session = series.Session{Open: 9*time.Hour + 30*time.Minute, Close: 16 * time.Hour}
	changed.Centre, changed.Seed, changed.Form, changed.Scale = new(0.0), 1<<63+5, star.TwoLocation, "none"
	changed.Tests, changed.Models, changed.RebaseWait, changed.Rules.Kinds = []string{"all"}, []string{}, 0, []alerts.Kind{alerts.Stale}
	for _, want := range []rolling.Settings{rolling.Defaults(series.Quarterly), changed} {
		text, err := yaml.Marshal(want)
		if err != nil {
			t.Fatal(err)
		}
		got, err := config.ParseSeries(append([]byte("name: s\n"), text...))
		if err != nil || !reflect.DeepEqual(got.Settings, want) {
			t.Errorf("%v\n got %+v\nwant %+v\n%s", err, got.Settings, want, text)
		}
	}
}
