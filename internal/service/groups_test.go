package service

import (
	"fmt"
	"math"
	"strings"
	"testing"

	"github.com/cyclewatch/cyclewatch/internal/simulate"
)

// prices is a monthly index that rises, and from one month on falls by 2% a month.
func prices(seed uint64, n, peak int) []float64 {
	values, level := simulate.Gaussian().Path(seed, n), 100.0
	for i, shock := range values {
		if level *= math.Exp(0.003 + 0.002*shock); i > peak {
			level *= 0.977
		}
		values[i] = level
	}
	return values
}

func TestAGroupSaysOnceThatItsMembersHaveTurned(t *testing.T) {
	r, ops := newRig(t), newHook(t)
	config := func(members string) string {
		return fmt.Sprintf(`
series: [{match: "hpi.*", measures: price, title: A state, %s}]
groups: [{name: states, title: The states, series: [%q], share: 0.5, schedule: "@every 1s"}]
channels: [{name: ops, kinds: [breadth], webhook: {url: %q}}]`, quick, members, ops.url)
	}
	r.start(config("hpi.*"))
	send := func(from, to int) {
		for i, peak := range []int{80, 80, 82, 200} {
			r.publish(months(fmt.Sprint("hpi.s", i), prices(uint64(i), 90, peak), from, to))
		}
	}
	const share = `SELECT period::date, value FROM monitor.observations WHERE series = 'group.states' ORDER BY 1 DESC LIMIT 1`
	send(0, 80)
	r.SQL.Await(share, "1906-08-01|0")
	r.Expect(`SELECT count(*) FROM monitor.group_members WHERE "group" = 'group.states'`, "4")
	for month := 80; month < 88; month++ {
		send(month, month+1)
	}
	r.SQL.Await(share, "1907-04-01|0.75")
	r.SQL.Await(`SELECT phase, depth FROM monitor.phases WHERE series = 'group.states' ORDER BY period DESC LIMIT 1`, "downturn|0.75")
	r.settled()
	if got := ops.alerts(); len(got) != 1 || got[0].Series != "group.states" || !strings.Contains(got[0].Summary, " of 4 states are in a downturn, led by") {
		t.Fatalf("the webhook got %+v", got)
	}
	r.Expect(`SELECT string_agg(test, ' ' ORDER BY test), bool_and(verdict ~ 'pooled over 4') FROM monitor.test_results
		WHERE series = 'group.states' AND window_end = '1907-04-01'`, "asymmetry irreversibility nonlinearity|t")

	r.publish(months("group.states", []float64{1}, 0, 1))
	r.SQL.Await(`SELECT reason ~ 'derived' FROM monitor.rejects`, "t")
	r.must(r.reload(config("hpi.s3")))
	r.SQL.Await(`SELECT state FROM monitor.alerts WHERE kind = 'breadth'`, "resolved")
	r.must(r.reload(config("nothing.*")))
	r.SQL.Await(`SELECT state FROM monitor.series WHERE series = 'group.states'`, "unwatched")
}

func TestAGroupThatGivesUpItsNameStartsAfresh(t *testing.T) {
	r := newRig(t)
	r.start(`
series: [{match: "hpi.*", measures: price, ` + quick + `}]
groups: [{name: states, series: ["hpi.*"], schedule: "@every 1s"}]`)
	r.publish(months("hpi.a", prices(1, 60, 60), 0, 60))
	const judged = `SELECT last_period::date FROM monitor.series WHERE series = 'group.states'`
	r.SQL.Await(judged, "1904-12-01")
	for _, mend := range []func() (int, error){
		func() (int, error) { return r.db.Delete(t.Context(), "group.states") },
		func() (int, error) { return r.db.Rename(t.Context(), "group.states", "old") },
	} {
		_, err := mend()
		r.must(err)
		if got := r.Exec(`SELECT "group", series FROM monitor.group_members`); got != "group.states|hpi.a" {
			t.Fatalf("the members are %q", got)
		}
		r.SQL.Await(judged, "1904-12-01")
	}
}
