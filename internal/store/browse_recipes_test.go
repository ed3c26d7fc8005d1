package store_test

import (
	"bytes"
	"crypto/rand"
	"errors"
	"os"
	"regexp"
	"strings"
	"testing"

	"github.com/jackc/pgx/v5"
	"github.com/jackc/pgx/v5/pgconn"
)

// recipeRows are the answers to the recipes of docs/sql.md on testdata/browse.sql.
var recipeRows = map[string]string{
	"What is firing now?":                   "hpi.us|asymmetry|critical|2008-01-01|Event d\nhpi.fr|stale|warning|2008-01-01|Event e",
	"When did this series turn asymmetric?": "2007-10-01|0.01|deeper_troughs",
	"How long did each alert last?":         "instability|2007-04-01|2007-07-01|warning\nasymmetry|2007-10-01||critical",
	"What did we know on that date?":        "2007-04-01|95\n2007-07-01|101\n2007-10-01|100",
	"When were its booms and downturns?":    "boom|2007-04-01|2007-07-01|0.074\ndownturn|2007-10-01|2008-01-01|0.078",
	"How many of a group were down?":        "2007-10-01|1|1\n2008-01-01|1|2",
	"Which model forecasts best?":           "1|combined|2|1.00|0.50\n2|ar|1|2.00|1.00",
	"Where is it heading?":                  "2008-04-01|-6|-7.5|-4.5|0.75|89",
	"What is stuck?":                        "channel|ops|2|HTTP 500\nseries|hpi.ie|1|too short\nsubject|monitor.obs.hpi.xx|1|unknown series",
	"How do I chart the evidence in Grafana?": "2007-10-01 00:00:00+00|asymmetry|0.01\n2007-10-01 00:00:00+00|nonlinearity|0.3\n" +
		"2008-01-01 00:00:00+00|asymmetry|0.001\n2008-01-01 00:00:00+00|nonlinearity|0.002",
}

// sqlManual returns the three parts of docs/sql.md.
func sqlManual(t *testing.T) (views, recipes, role string) {
	t.Helper()
	page, err := os.ReadFile("../../docs/sql.md")
	parts := strings.Split(string(page), "\n## ")
	if err != nil || len(parts) != 4 {
		t.Fatalf("docs/sql.md has %d parts (%v)", len(parts), err)
	}
	return parts[1], parts[2], parts[3]
}

var sqlBlock = regexp.MustCompile("(?s)```sql\n(.*?)```")

// analyst makes a login as the manual says to, and connects as it.
func analyst(t *testing.T, owner *pgx.Conn) *pgx.Conn {
	t.Helper()
	_, _, role := sqlManual(t)
	config := owner.Config()
	// Roles belong to the cluster, which other tests share.
	config.User, config.Password = "grafana_"+strings.ToLower(rand.Text()), "choose one"
	if _, err := owner.Exec(t.Context(), strings.ReplaceAll(sqlBlock.FindStringSubmatch(role)[1], "grafana", config.User)); err != nil {
		t.Fatal(err)
	}
	conn, err := pgx.ConnectConfig(t.Context(), config)
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { _ = conn.PgConn().Conn().Close() })
	return conn
}

func rowsAsText(t *testing.T, conn *pgx.Conn, query string) (string, error) {
	results, err := conn.PgConn().Exec(t.Context(), query).ReadAll()
	var lines []string
	for _, result := range results {
		for _, row := range result.Rows {
			lines = append(lines, string(bytes.Join(row, []byte("|"))))
		}
	}
	return strings.Join(lines, "\n"), err
}

func TestEachRecipeGivesItsRows(t *testing.T) {
	t.Parallel()
	_, owner := browsable(t)
	conn := analyst(t, owner)
	_, section, _ := sqlManual(t)
	recipes := strings.Split(section, "\n### ")[1:]
	if len(recipes) != len(recipeRows) {
		t.Errorf("the manual has %d recipes and this test %d", len(recipes), len(recipeRows))
	}
	for _, recipe := range recipes {
		title, _, _ := strings.Cut(recipe, "\n")
		got, err := rowsAsText(t, conn, sqlBlock.FindStringSubmatch(recipe)[1])
		if want, known := recipeRows[title]; err != nil || !known || got != want {
			t.Errorf("%s (%v)\ngot:\n%s\nwant:\n%s", title, err, got, want)
		}
	}
}

func TestTheManualListsEveryViewAndTheReaderCanReadIt(t *testing.T) {
	t.Parallel()
	_, owner := browsable(t)
	conn := analyst(t, owner)
	views, _, _ := sqlManual(t)
	listed := regexp.MustCompile("(?m)^\\| `(\\w+)` \\|.*\\| (.*) \\|$").FindAllStringSubmatch(views, -1)
	for _, view := range listed {
		if _, err := rowsAsText(t, conn, "SELECT "+strings.ReplaceAll(view[2], "`", "")+" FROM monitor."+view[1]); err != nil {
			t.Errorf("%s: %v", view[1], err)
		}
	}
	var n int
	if err := owner.QueryRow(t.Context(), `SELECT count(*) FROM pg_views WHERE schemaname = 'monitor'`).Scan(&n); err != nil || n != len(listed) {
		t.Errorf("there are %d views (%v), and the manual lists %d", n, err, len(listed))
	}
}

func TestTheReaderCanDoNothingElse(t *testing.T) {
	t.Parallel()
	_, owner := browsable(t)
	conn := analyst(t, owner)
	for _, statement := range []string{
		`DELETE FROM monitor.rejects`,
		`INSERT INTO monitor.silences (series, until, reason) VALUES ('*', now(), '')`,
		`UPDATE monitor_data.series SET title = ''`,
		`SELECT FROM monitor_data.feeds`,
		`SELECT FROM monitor_jobs.river_job`,
		`CREATE TABLE monitor.mine ()`,
		`DROP VIEW monitor.alerts`,
	} {
		_, err := conn.Exec(t.Context(), statement)
		if refusal, ok := errors.AsType[*pgconn.PgError](err); !ok || refusal.Code != "42501" {
			t.Errorf("%s: got %v, want insufficient_privilege", statement, err)
		}
	}
}

func TestTheManualsGrantsRestoreTheReader(t *testing.T) {
	t.Parallel()
	_, owner := browsable(t)
	conn := analyst(t, owner)
	_, _, role := sqlManual(t)
	for _, step := range []struct {
		statement string
		reads     bool
	}{
		{`REVOKE ALL ON SCHEMA monitor FROM monitor_reader; REVOKE ALL ON ALL TABLES IN SCHEMA monitor FROM monitor_reader`, false},
		{sqlBlock.FindAllStringSubmatch(role, -1)[1][1], true},
	} {
		if _, err := owner.Exec(t.Context(), step.statement); err != nil {
			t.Fatal(err)
		}
		if _, err := rowsAsText(t, conn, `SELECT * FROM monitor.series`); (err == nil) != step.reads {
			t.Errorf("after %s: %v", step.statement, err)
		}
	}
}
