package main

import (
	"testing"
	"time"
)

func TestImportPassesTheChecksOfAMessageAndSaysWhatIsNotApplied(t *testing.T) {
	d := newDesk(t)
	load := func(code int, pattern, file string) {
		t.Helper()
		d.does(code, pattern, file, "import", "-", "--series", "a")
	}
	load(1, "nothing was imported: a, 2020-Q2: known_at 2204", "q,v,known_at\n2020-Q1,1,2020-05-01\n2020-Q2,2,2204-08-01\n")
	load(1, "nothing was imported.*past the limit", "q,v\n2020-Q1,1\n2020-Q2,1e200\n")
	load(0, "note: a: 2204-Q3 had not begun", "q,v\n2020-Q1,1\n2020-Q2,2\n2204-Q3,3\n")
	load(0, "note: a: 2020-Q1 has a value with a later known_at", "q,v,known_at\n2020-Q1,5,2020-05-01\n2020-Q2,6,"+time.Now().UTC().Format(time.DateOnly)+"\n")
	d.does(0, `^value\n1\n6\n3\n$`, "", "sql", "SELECT value FROM observations ORDER BY period")
}

func TestCorrect(t *testing.T) {
	d := newDesk(t)
	const file = "q,v\n2020-Q1,1\n2020-Q2,20\n2020-Q3,3\n"
	d.does(0, "3 new", file, "import", "-", "--series", "a")
	d.does(2, "3 arg", "", "correct", "a", "2020-Q2")
	d.does(2, "not a number", "", "correct", "a", "2020-Q2", "2,5")
	d.does(2, "wrong frequency", "", "correct", "a", "2020-05", "2")
	d.does(1, "not finite", "", "correct", "a", "2020-Q2", "NaN")
	d.does(1, `no series "b"`, "", "correct", "b", "2020-Q2", "2")
	d.does(0, "holds until the publisher", "", "correct", "--help")
	d.does(0, "a, 2020-Q2: corrected from 20 to -2.5", "", "correct", "a", "2020-Q2", "-2.5")
	d.does(0, "nothing was changed", "", "correct", "a", "2020-Q2", "-2.5")
	d.does(0, "from 3 to no value", "", "correct", "a", "2020-Q3", "null")
	d.does(0, `3 unchanged.*\nnote: a: 2020-Q2 \(and 1 more\) was corrected by hand`, file, "import", "-", "--series", "a")
	d.does(0, `^value\n1\n-2.5\n$`, "", "sql", "SELECT value FROM observations ORDER BY period")
	d.does(0, "what the publisher gave", "", "correct", "a", "2020-Q3", "3")
	d.does(0, "1 revised, 2 unchanged[^\n]*\n$", "q,v\n2020-Q1,1\n2020-Q2,2\n2020-Q3,3\n", "import", "-", "--series", "a")
}

func TestRejectsRetry(t *testing.T) {
	d := newDesk(t)
	d.does(0, "No message", "", "rejects")
	d.does(0, "", "", "sql", "--write", `INSERT INTO monitor_data.rejects (subject, payload, reason, received_at) VALUES
		('monitor.obs.a', '[{"period":"2020-Q1","value":7},{"period":"2020-Q3","value":3}]', 'unknown series', now() - interval '1 hour'),
		('monitor.obs.a', E'{"period":\x1b', 'unknown series', now())`)
	d.does(0, `\n1 .*monitor.obs.a .*2020-Q1.*unknown series\n2 .*"period": +unknown`, "", "rejects")
	d.does(0, "0 stored, 2 still rejected", "", "rejects", "retry")
	d.does(0, "2 new", "q,v\n2020-Q1,1\n2020-Q2,2\n", "import", "-", "--series", "a")
	d.does(1, "no rejected message has id 9", "", "rejects", "retry", "9")
	d.does(0, `(?s)1 stored, 1 still rejected.*2020-Q1 has a value with a later.*REASON\n2 [^\n]*broken JSON`, "", "rejects", "retry")
	d.does(0, `^value\n1\n2\n3\n$`, "", "sql", "SELECT value FROM observations ORDER BY period")
}
