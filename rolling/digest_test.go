package rolling

import (
	"fmt"
	"reflect"
	"slices"
	"testing"

	"github.com/cyclewatch/cyclewatch/series"
)

// A change to this key evaluates every stored series again at the next upgrade.
func TestKeyIsPinned(t *testing.T) {
	s := Defaults(series.Quarterly)
	s.Transform, s.Tests, s.Models = "yoy", []string{"gstar", "asymmetry"}, []string{"naive", "ar"}
	want := fmt.Sprintf("revision=%d", revision) + ` frequency=quarterly transform=yoy window=100 max_gap=1 zone=UTC session=0-0 grid=300000000000` +
		` tests=[gstar asymmetry] replicates=999 seed=0 scale=standard interval=0.9 lags=1-5 powers=[2 1] bds=2,1,false` +
		` order=0 delay=0 form=logistic serial_lags=4 transition="" models=[ar naive] horizon=8 paths=1000` +
		` alpha=0.05 false_alarm_rate=0.05 for=2 hysteresis=3`
	if got := s.key(); got != want {
		t.Errorf("\n got %s\nwant %s", got, want)
	}
	if got, want := digest("key"), "2c70e12b7a0646f9"; got != want {
		t.Errorf("the digest is %s, want %s", got, want)
	}
}

// Each setting either is in the key or is listed here, so a new one cannot be forgotten.
func TestEverySettingIsInTheKeyOrChangesNoResult(t *testing.T) {
	outside := []string{"Backfill", "RebaseWait", "ResolveAfter", "Breach", "Kinds"}
	s := Defaults(series.Monthly)
	before := s.key()
	var visit func(reflect.Value)
	visit = func(v reflect.Value) {
		for i := range v.NumField() {
			field, name := v.Field(i), v.Type().Field(i).Name
			was := reflect.New(field.Type()).Elem()
			was.Set(field)
			switch field.Kind() {
			case reflect.Struct:
				visit(field)
				continue
			case reflect.Slice:
				field.Set(reflect.MakeSlice(field.Type(), 1, 1))
			case reflect.Pointer:
				field.Set(reflect.New(field.Type().Elem()))
			case reflect.String:
				field.SetString("changed")
			case reflect.Bool:
				field.SetBool(!field.Bool())
			default:
				field.Set(reflect.ValueOf(7).Convert(field.Type()))
			}
			if inside := s.key() != before; inside == slices.Contains(outside, name) {
				t.Errorf("%s is in the key: %v", name, inside)
			}
			field.Set(was)
		}
	}
	visit(reflect.ValueOf(&s).Elem())
}

func TestDigestFollowsWhatChangesResults(t *testing.T) {
	base := func() Settings { s := Defaults(series.Monthly); s.Centre = new(1.0); return s }
	for i, c := range []struct {
		change  func(*Settings)
		matters bool
	}{
		{func(s *Settings) { s.Backfill++ }, false},
		{func(s *Settings) { s.Tests = s.Selected(); slices.Reverse(s.Models) }, false},
		{func(s *Settings) { *s.Centre = 2 }, true},
		{func(s *Settings) { s.Seed++ }, true},
		{func(s *Settings) { s.BDS.Raw = true }, true},
		{func(s *Settings) { s.Rules.Alpha = 0.01 }, true},
	} {
		s := base()
		if c.change(&s); (s.Digest() != base().Digest()) != c.matters {
			t.Errorf("change %d: want it to matter: %v", i, c.matters)
		}
	}
}
