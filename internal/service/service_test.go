package service

import (
	"encoding/json"
	"fmt"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/cyclewatch/cyclewatch/alerts"
	"github.com/cyclewatch/cyclewatch/internal/simulate"
	"github.com/cyclewatch/cyclewatch/rolling"
)

// turning is n values of noise, then m of a sawtooth, which falls faster than it rises.
func turning(n, m int) []float64 {
	values := simulate.Gaussian().Path(1, n)
	for i := range values {
		values[i] = 0.5 + 0.05*values[i]
	}
	return append(values, simulate.Noisy(simulate.Sawtooth(5), simulate.Gaussian(), 0.03).Path(2, m)...)
}

func TestEndToEnd(t *testing.T) {
	r, ops := newRig(t), newHook(t)
	text := fmt.Sprintf(`
series: [{match: "sim.*", frequency: monthly, window: 60, backfill: 3, replicates: 99, paths: 100, horizon: 2, schedule: "@every 1s"}]
channels: [%s]`, ops.entry("ops"))
	r.start(text)
	values := turning(100, 50)
	r.publish(months("sim.a", values, 0, 100))
	r.settled()
	r.Expect(`SELECT count(DISTINCT window_end), max(window_end)::date FROM monitor.test_results`, "4|1908-04-01")
	r.Expect(`SELECT count(*) FROM monitor.alert_events`, "0")

	r.stream("sim.a", values, 100, 150)
	r.settled()
	r.Expect(`SELECT count(*) FROM monitor.observations`, "150")
	r.Expect(`SELECT min(windows), count(*) FROM (SELECT count(p_value) AS windows FROM monitor.test_results
		WHERE test ~ '^(phase_skewness|sieve_.*|tr_.*|linearity)$' GROUP BY test) tests`, "54|9")
	r.Expect(`SELECT count(details->'gamma1') FROM monitor.test_results WHERE test = 'gstar'`, "54")
	r.Expect(`SELECT horizon, min(n), count(*) FROM monitor.forecast_accuracy GROUP BY 1 ORDER BY 1`, "1|53|7\n2|52|7")
	r.Expect(`SELECT bool_and(f.actual = o.value) FROM monitor.forecasts f JOIN monitor.observations o USING (series, period)`, "t")
	r.Expect(`SELECT severity, state, summary ~ 'falls faster' FROM monitor.alerts WHERE kind = 'irreversibility'`, "critical|firing|t")

	sent := ops.alerts()
	i := slices.IndexFunc(sent, func(a alerts.Alert) bool { return a.Kind == alerts.Irreversibility && a.Severity == alerts.Critical })
	if i < 0 || sent[i].Link != r.URL()+"/series/sim.a" || sent[i].Since.IsZero() {
		t.Fatalf("the webhook got %+v", sent)
	}
	stream, err := r.js.Stream(t.Context(), "MONITOR_ALERTS")
	r.must(err)
	message, err := stream.GetLastMsgForSubject(t.Context(), "monitor.alerts.irreversibility.sim.a")
	r.must(err)
	var published alerts.Alert
	if r.must(json.Unmarshal(message.Data, &published)); published.ID != sent[i].ID {
		t.Errorf("NATS got %+v, and the webhook %+v", published, sent[i])
	}

	const everything = `SELECT (SELECT count(*) FROM monitor.observation_history), (SELECT count(*) FROM monitor.test_result_history),
		(SELECT count(*) FROM monitor.alert_events), (SELECT sum(attempts) FROM monitor.deliveries)`
	before := r.Exec(everything)
	r.Stop()
	r.start(text)
	r.publish(months("sim.a", values, 0, 150))
	r.stream("sim.a", values, 0, 150)
	r.settled()
	r.Expect(everything, before)
	info, err := stream.Info(t.Context())
	if r.must(err); len(ops.alerts()) != len(sent) || int(info.State.Msgs) != len(sent) {
		t.Errorf("after %d alerts and a resend, the webhook has %d and NATS %d", len(sent), len(ops.alerts()), info.State.Msgs)
	}
}

func TestLiveAndReplayGiveTheSameEvents(t *testing.T) {
	r := newRig(t)
	text := `series: [{name: a, ` + quick + `}]`
	r.start(text)
	values := append(turning(70, 50), turning(80, 0)...)
	r.publish(months("a", values, 0, 60))
	r.settled()
	r.stream("a", values, 60, 100)
	r.settled()
	r.Stop()
	r.stream("a", values, 100, 140) // These wait in the stream.
	r.start(text)
	r.stream("a", values, 140, 200)
	r.settled()

	replayed, err := rolling.Replay(t.Context(), r.parse(text).Series[0].Settings, rolling.Input{Series: months("a", values, 0, 200)}, nil)
	r.must(err)
	var want []string
	for _, a := range replayed.Events {
		want = append(want, a.ID+"|"+a.Summary)
	}
	if !slices.ContainsFunc(replayed.Events, func(a alerts.Alert) bool { return a.State == alerts.Resolved }) {
		t.Fatalf("the series should raise and resolve an alert, but gave %v", want)
	}
	r.Expect(`SELECT id, summary FROM monitor.alert_events ORDER BY sequence`, strings.Join(want, "\n"))
	r.Expect(`SELECT count(*), count(DISTINCT window_end) FROM monitor.test_result_history WHERE test = 'asymmetry'`, "143|143")
}

func TestHistoryPagesOnceForThePresent(t *testing.T) {
	r, ops := newRig(t), newHook(t)
	values := append(append(turning(70, 70), turning(100, 0)...), turning(0, 70)...)
	r.start(`series: [{name: a, ` + quick + `, alerts: {kinds: [irreversibility]}}]` + "\nchannels: [" + ops.entry("ops") + "]")
	r.publish(months("a", values, 0, len(values)))
	r.settled()
	if got := ops.states(); got != "firing" {
		t.Errorf("the webhook got %q", got)
	}
	r.Expect(`SELECT count(DISTINCT window_end) FROM monitor.test_results`, "3")
}

func TestRevisionsWithdrawalsAndGaps(t *testing.T) {
	r := newRig(t)
	r.start(`series: [{name: a, ` + quick + `}]`)
	values := turning(90, 0)
	r.publish(months("a", values, 0, 80))
	r.settled()
	const newest = `SELECT window_end::date, statistic FROM monitor.test_results WHERE test = 'asymmetry' ORDER BY 1 DESC LIMIT 1`
	const evaluations = `SELECT count(*), count(*) FILTER (WHERE current) FROM monitor.test_result_history WHERE test = 'asymmetry'`
	original := r.Exec(newest)

	revised := months("a", values, 70, 71)
	revised.Observations[0].Value += 0.01
	r.publish(revised)
	r.settled()
	r.Expect(evaluations, "6|3")
	if r.Exec(newest) == original {
		t.Error("a revision left the newest result as it was")
	}
	r.stream("a", values, 70, 71)
	r.settled()
	r.Expect(evaluations, "6|3")
	r.Expect(newest, original)

	withdrawn := months("a", values, 79, 80)
	withdrawn.Observations[0].Withdrawn = true
	r.publish(withdrawn)
	r.settled()
	r.Expect(`SELECT window_end::date, (SELECT max(period)::date FROM monitor.transformed) FROM monitor.series`, "1906-07-01|1906-07-01")

	r.stream("a", values, 85, 86)
	r.settled()
	r.Expect(`SELECT window_end::date, held IS NOT NULL FROM monitor.series`, "1906-07-01|t")
	r.publish(months("a", values, 79, 85))
	r.settled()
	r.Expect(`SELECT window_end::date, held FROM monitor.series`, "1907-02-01|")

	withdraw := func(from, to int) {
		s := months("a", values, from, to)
		for i := range s.Observations {
			s.Observations[i].Withdrawn = true
		}
		r.publish(s)
		r.settled()
	}
	withdraw(84, 85)
	r.Expect(`SELECT count(*) FROM monitor.test_results WHERE window_end = '1907-01-01'`, "0")
	withdraw(0, 86)
	r.Expect(`SELECT (SELECT count(*) FROM monitor.transformed), (SELECT count(*) FROM monitor.test_results)`, "0|0")
}

func TestANewTransformIsBackfilledAndScoredApart(t *testing.T) {
	r := newRig(t)
	r.start(`series: [{name: a, ` + quick + `}]`)
	values := turning(80, 0)
	r.publish(months("a", values, 0, 70))
	r.settled()
	r.stream("a", values, 70, 80)
	r.settled()
	r.must(r.reload(`series: [{name: a, transform: growth, ` + quick + `}]`))
	r.settled()
	r.Expect(`SELECT transform, count(*) FROM monitor.test_results WHERE test = 'asymmetry' GROUP BY 1 ORDER BY 1`, "growth|3\nnone|10")
	r.Expect(`SELECT n FROM monitor.forecast_accuracy WHERE horizon = 1`, "2")
}

func TestTicksAreEvaluatedWhenTheirDayIsOver(t *testing.T) {
	r := newRig(t)
	r.start(`series: [{name: a, transform: "realized_variance,log", session: "09:00-10:00", ` + strings.Replace(quick, "monthly", "intraday", 1) + `}]`)
	const perDay = 13
	ticks := months("a", turning(66*perDay, 0), 0, 66*perDay)
	ticks.Frequency = "intraday"
	open := time.Date(2020, 1, 6, 9, 0, 0, 0, time.UTC) // a Monday
	for i := range ticks.Observations {
		day := i / perDay
		ticks.Observations[i].Period = open.AddDate(0, 0, day/5*7+day%5).Add(time.Duration(i%perDay) * 5 * time.Minute)
	}
	for _, step := range []struct {
		from, to int
		want     string
	}{{0, 65 * perDay, "2020-04-03"}, {65 * perDay, 65*perDay + 6, "2020-04-03"}, {65*perDay + 6, 66 * perDay, "2020-04-06"}} {
		part := ticks
		part.Observations = ticks.Observations[step.from:step.to]
		r.publish(part)
		r.settled()
		r.Expect(`SELECT window_end::date FROM monitor.series`, step.want)
	}
}

func TestAProcessWithAnOlderConfigLosesNothing(t *testing.T) {
	r := newRig(t)
	text := `series: [{match: "a.*", ` + quick + `}]`
	r.start(text)
	r.Stop()
	r.start("")
	r.publish(months("a.b", turning(60, 0), 0, 60))
	r.settled()
	r.Expect(`SELECT count(*) FROM monitor.observations`, "60")
	r.must(r.reload(text))
	r.SQL.Await(`SELECT window_end::date FROM monitor.series`, "1904-12-01")
}

func TestRebaseOverSeveralMessagesRaisesNothing(t *testing.T) {
	r := newRig(t)
	text := `series: [{name: growth, transform: growth, ` + quick + `}, {name: level, ` + quick + `}]`
	r.start(text)
	old, rebased := turning(100, 0), turning(100, 0)
	for i := range old {
		old[i] += 10
		rebased[i] = 0.8 * old[i]
	}
	both := func(values []float64, from, to int) {
		r.publish(months("growth", values, from, to))
		r.publish(months("level", values, from, to))
		r.settled()
	}
	both(old, 0, 90)
	events := r.Exec(`SELECT count(*) FROM monitor.alert_events`)
	// One job meets both new periods and the first part of the rebase.
	r.Stop()
	r.publish(months("growth", old, 90, 95))
	r.publish(months("level", old, 90, 95))
	r.publish(months("growth", rebased, 0, 70))
	r.publish(months("level", rebased, 0, 70))
	r.start(text)
	r.settled()
	r.Expect(`SELECT held ~ 'base' FROM monitor.series`, "t\nt")
	both(rebased, 70, 95)
	both(rebased, 95, 96)
	r.Expect(`SELECT window_end::date, held FROM monitor.series`, "1907-12-01|\n1907-12-01|")
	r.Expect(`SELECT count(*) FROM monitor.alert_events`, events)
	r.Expect(`SELECT count(*) FROM monitor.observation_history WHERE series = 'level' AND value > 10`, "95")
	// No forecast on the old base is scored against the new.
	r.Expect(`SELECT count(actual) > 5, max(abs(actual - mean)) < 0.5 FROM monitor.forecasts WHERE series = 'level'`, "t|t")
}

func TestDailyForecastsAreScoredOnTradingDays(t *testing.T) {
	r := newRig(t)
	r.start(`series: [{name: a, ` + strings.Replace(quick, "monthly", "daily", 1) + `}]`)
	s := months("a", turning(70, 0), 0, 70)
	s.Frequency = "daily"
	day := s.Observations[0].Period // a Monday
	for i := range s.Observations {
		s.Observations[i].Period = day.AddDate(0, 0, i/5*7+i%5)
	}
	s.Observations = slices.Delete(s.Observations, 68, 69) // Thursday 5 April is a holiday.
	r.publish(s)
	r.settled()
	r.Expect(`SELECT origin::date, horizon, period::date FROM monitor.forecasts WHERE actual IS NOT NULL ORDER BY 1, 2`,
		"1900-04-03|1|1900-04-04\n1900-04-03|2|1900-04-06\n1900-04-04|1|1900-04-06")
}

func TestTransitionSeriesArrivingLaterIsUsed(t *testing.T) {
	r := newRig(t)
	r.start(`series: [{name: a, transition: b, ` + strings.Replace(quick, "asymmetry", "linearity", 1) + `}, {name: b, ` + quick + `}]`)
	const tested = `SELECT count(p_value) FROM monitor.test_results WHERE series = 'a' AND test = 'linearity'`
	r.publish(months("a", turning(70, 0), 0, 70))
	r.settled()
	r.Expect(tested, "0")
	r.publish(months("b", turning(0, 70), 0, 70))
	r.SQL.Await(tested+` AND window_end = '1905-10-01'`, "1")
}

func TestScheduleIsKeptAndAMissedTickMadeUp(t *testing.T) {
	r := newRig(t)
	r.start(`series: [{name: a, ` + strings.Replace(quick, "@every 1s", "@every 24h", 1) + `}, {name: b, ` + quick + `}]`)
	r.publish(months("a", turning(60, 0), 0, 60))
	r.publish(months("b", turning(60, 0), 0, 60))
	const evaluated = `SELECT series FROM monitor.series WHERE window_end IS NOT NULL ORDER BY 1`
	r.SQL.Await(evaluated, "b")
	r.Exec(`UPDATE monitor_data.series SET due_since = due_since - interval '3 days' WHERE name = 'a'`)
	r.SQL.Await(evaluated, "a\nb")
	r.settled()
	r.Expect(`SELECT count(*) FROM monitor.test_result_history WHERE test = 'asymmetry'`, "6")
}

func TestRetentionKeepsAllButOldDetails(t *testing.T) {
	r := newRig(t)
	text := `series: [{name: a, ` + quick + `}]`
	r.start(text)
	r.publish(months("a", turning(70, 0), 0, 70))
	r.settled()
	r.stream("unknown", turning(1, 0), 0, 1)
	r.settled()
	r.Exec(`UPDATE monitor_data.evaluations SET evaluated_at = now() - interval '2 days'; UPDATE monitor_data.rejects SET received_at = now() - interval '2 days'`)
	const kept = `SELECT count(p_value), count(details), (SELECT count(*) FROM monitor.observations), (SELECT count(*) FROM monitor.rejects)
		FROM monitor.test_results WHERE test = 'asymmetry'`
	for _, c := range [][2]string{{"off", "3|3|70|1"}, {"3d", "3|3|70|1"}, {"1d", "3|1|70|0"}} {
		r.must(r.reload(text + "\nretention: {details: " + c[0] + ", rejects: " + c[0] + "}"))
		r.must(r.thin(t.Context()))
		r.Expect(kept, c[1])
	}
}
