package store

import (
	"slices"
	"strings"
	"testing"
)

func TestSplitStatements(t *testing.T) {
	t.Parallel()
	whole := []string{
		`SELECT ';', 'it''s;', "a;b";`,
		`SELECT E'\';', '\';`,
		`SELECT $$;$$, $body$ $$; $body$, a$b$, $1;`,
		"SELECT 1 -- ; it's\n /* ; /* ; */ ' */ + 2;",
		`CREATE RULE r AS ON INSERT TO t DO (SELECT 1; SELECT 2);`,
		`CREATE FUNCTION f() RETURNS int BEGIN ATOMIC SELECT CASE WHEN true THEN 1 END; SELECT 2; END;`,
		`BEGIN;`,
		`SELECT é, CASE WHEN true THEN 1 END;`,
		` /* now */ Commit  WORK;`,
		"SELECT \xff /* never closed; COMMIT",
	}
	var texts, endings []string
	for _, st := range splitStatements("; -- nothing\n;" + strings.Join(whole, "")) {
		texts = append(texts, st.text)
		if ending.MatchString(st.words) {
			endings = append(endings, st.words)
		}
	}
	if !slices.Equal(texts, whole) || !slices.Equal(endings, []string{"commit work"}) {
		t.Errorf("got %q, of which %q end a transaction", texts, endings)
	}
}
