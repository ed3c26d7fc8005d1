package service

import (
	"bytes"
	"io"
	"math/rand/v2"
	"strings"
	"sync"
	"testing"

	"github.com/cyclewatch/cyclewatch/internal/store"
	"github.com/cyclewatch/cyclewatch/internal/testbed"
)

// throughBackup backs a database up, wipes it but for the schema expected, and restores it.
func throughBackup(t *testing.T, url string) {
	t.Helper()
	db, err := store.Connect(t.Context(), url, 0)
	if err != nil {
		t.Fatal(err)
	}
	defer db.Close()
	var file bytes.Buffer
	if _, err := db.Backup(t.Context(), &file); err != nil {
		t.Fatal(err)
	}
	testbed.Connect(t, url).Exec(`DROP SCHEMA monitor, monitor_data, monitor_jobs CASCADE`)
	newest, err := store.Open(t.Context(), url, 0) // Any command may have made the newest schema.
	if err != nil {
		t.Fatal(err)
	}
	newest.Close()
	if _, err := db.Restore(t.Context(), &file); err != nil {
		t.Fatal(err)
	}
}

func TestAServiceCarriesOnFromABackup(t *testing.T) {
	t.Parallel()
	url := testbed.Database(t)
	r := rigOn(t, url, testbed.NewNATS(t).JetStream())
	populate(r)
	const rules = `SELECT conrelid::regclass::text, pg_get_constraintdef(oid) FROM pg_constraint WHERE connamespace = 'monitor_data'::regnamespace
		UNION ALL SELECT tgname, tgenabled::text FROM pg_trigger WHERE NOT tgisinternal ORDER BY 1, 2`
	before := r.Exec(rules)
	throughBackup(t, url)
	r.Expect(rules, before)
	r.Expect(`SELECT has_table_privilege('monitor_reader', 'monitor.observations', 'SELECT')`, "t")
	checkRestored(t, url)
}

func TestABackupOfTheFirstReleaseRestores(t *testing.T) {
	t.Parallel()
	url := loadDump(t, "testdata/schema-1.sql")
	throughBackup(t, url)
	checkRestored(t, url)
}

// interrupted calls first before its first write.
type interrupted struct {
	io.Writer
	first func()
}

func (w interrupted) Write(p []byte) (int, error) {
	w.first()
	return w.Writer.Write(p)
}

func TestABackupIsOfOneMoment(t *testing.T) {
	r := newRig(t)
	const config = `series: [{match: "*", frequency: monthly}]`
	ingestOnly := Roles{Ingest: true}
	r.startAs(ingestOnly, config)
	// These fill the file's buffers, so its first write comes while the later tables are unread.
	values, random := make([]float64, 1200), rand.New(rand.NewPCG(1, 1))
	for _, name := range strings.Fields("a b c d e f g h i j k l m n o p") {
		for i := range values {
			values[i] = random.NormFloat64()
		}
		r.publish(months(name, values, 0, len(values)))
	}
	stored := func(store.Load) bool { return true }
	r.until("the history", stored)
	const summary = `SELECT (SELECT count(*) FROM monitor.series), count(*), sum(value ORDER BY series, period),
		(SELECT max(sequence) FROM monitor_data.positions) FROM monitor.observations`
	before := r.Exec(summary)
	var file bytes.Buffer
	_, err := r.db.Backup(r.Context(), interrupted{&file, sync.OnceFunc(func() {
		r.publish(months("late", values, 0, 3))
		r.until("the late series", stored)
	})})
	r.must(err)
	r.Stop()

	// On the old NATS, whose sequence numbers are now ahead of the stored position.
	restored := rigOn(t, testbed.Database(t), r.js)
	_, err = restored.db.Restore(t.Context(), &file)
	restored.must(err)
	restored.Expect(summary, before)
	restored.startAs(ingestOnly, config)
	restored.publish(months("late", values, 0, 4))
	restored.SQL.Await(`SELECT count(*) FROM monitor.observation_history WHERE series = 'late'`, "4")
}
