package main

import "testing"

func TestStatusShowsWhatKeepsAlertsAway(t *testing.T) {
	d := newDesk(t)
	d.does(0, "", "q,a,b,c\n2020-Q1,1,1,1\n2020-Q2,2,2,2\n", "import", "-", "--all")
	d.does(0, "", "", "silence", "--series", "hpi.*", "--until", "2200-01-01", "--reason", "late\x1b[2J")
	d.does(0, "", "", "sql", "--write", `
		INSERT INTO monitor_data.refused_reload (reason) VALUES (E'2 mistakes:\nline 4: windw');
		UPDATE monitor_data.series SET schedule = '' WHERE name = 'b';
		INSERT INTO monitor_data.progress (series_id, unwatched, note, phase, phase_since)
		SELECT id, CASE name WHEN 'a' THEN 'it has a trend' ELSE '' END, '2204-Q1 is set aside', 'downturn', '2020-04-01'
		FROM monitor_data.series WHERE name <> 'b'`)
	for _, pattern := range []string{
		`reload at .* was refused.*\n +2 mistakes:\n +line 4: windw\n`,
		`Silence +1 mutes all alerts on hpi\.\* until 2200-01-01T00:00:00Z: late \[2J\n`,
		`\na +unwatched .* downturn since 2020-Q2 +it has a trend; 2204-Q1 is set aside\nb +unwatched .*no config entry.*\nc +waiting`,
	} {
		d.does(0, pattern, "", "status")
	}
	d.does(0, `\na,unwatched,it has a trend,2204-Q1 is set aside,downturn\n`, "", "sql", "--csv", "SELECT series, state, unwatched, note, phase FROM series")
}
