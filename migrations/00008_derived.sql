-- +goose Up
ALTER TABLE monitor_data.catalog ADD COLUMN derived boolean NOT NULL DEFAULT false;
CREATE INDEX catalog_derived ON monitor_data.catalog (position) WHERE derived;

-- The series that each one reads: the a and b of its formula, and its transition.
-- An input goes by name, since it may not be stored yet, or be deleted and stored again.
CREATE TABLE monitor_data.dependencies (
    series_id bigint NOT NULL REFERENCES monitor_data.series,
    role      text NOT NULL CHECK (role IN ('a', 'b', 'transition')),
    input     text NOT NULL,
    PRIMARY KEY (series_id, role)
);
CREATE INDEX dependencies_input ON monitor_data.dependencies (input);

-- A row changes only under the lock on its series. The last four columns are a derive.State.
CREATE TABLE monitor_data.derivations (
    series_id   bigint PRIMARY KEY REFERENCES monitor_data.series,
    -- Null once the config no longer derives the series.
    operation   text,
    rebase_wait interval NOT NULL,
    -- The series' version after its last derived value. Any later one was published.
    version     bigint NOT NULL DEFAULT 0,
    -- An input has changed in this period or later. The year 1 stands for anywhere.
    due_from    timestamptz,
    problem     text NOT NULL DEFAULT '',
    note        text NOT NULL DEFAULT '',
    judge_from  timestamptz,
    wait_until  timestamptz
) WITH (fillfactor = 70);
CREATE INDEX derivations_due ON monitor_data.derivations (series_id) WHERE due_from IS NOT NULL;

-- Changes to inputs that their dependents have yet to hear of. Marking those at
-- once would have ingest lock 900 series to store one price index.
CREATE TABLE monitor_data.input_changes (
    input text NOT NULL,
    since timestamptz NOT NULL DEFAULT '0001-01-01Z'
);

-- +goose StatementBegin
CREATE FUNCTION monitor_data.note_input_change() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
    INSERT INTO monitor_data.input_changes (input, since)
    SELECT new.name, coalesce(CASE WHEN new.revised <= old.version THEN old.max_period END, '0001-01-01Z')
    WHERE EXISTS (SELECT FROM monitor_data.dependencies WHERE input = new.name);
    RETURN NULL;
END $$;
-- +goose StatementEnd
CREATE TRIGGER input_changed AFTER UPDATE OF version ON monitor_data.series
    FOR EACH ROW WHEN (new.version <> old.version) EXECUTE FUNCTION monitor_data.note_input_change();

-- The next evaluator registers every series again, which records the transitions.
UPDATE monitor_data.series SET entry = 'unknown' WHERE schedule <> '';

CREATE OR REPLACE VIEW monitor_data.states AS
SELECT s.id, s.name, s.title, a.firing,
       CASE WHEN s.halted <> '' THEN s.halted WHEN a.critical THEN 'critical'
            WHEN s.schedule = '' OR p.unwatched <> '' THEN 'unwatched' WHEN a.firing > 0 THEN 'warning'
            WHEN s.last_period IS NULL THEN 'waiting' WHEN p.held <> '' OR p.last_error <> '' THEN 'held'
            WHEN p.evaluation_id IS NULL THEN 'waiting' ELSE 'quiet' END AS state,
       CASE WHEN s.halted <> '' THEN '' WHEN s.schedule = '' THEN 'no config entry describes it; add one, or retire the series'
            ELSE coalesce(p.unwatched, '') END AS unwatched,
       concat_ws('; ', nullif(p.note, ''), nullif(d.note, '')) AS note
FROM monitor_data.series s
LEFT JOIN monitor_data.progress p ON p.series_id = s.id
LEFT JOIN monitor_data.derivations d ON d.series_id = s.id
LEFT JOIN (SELECT series_id, count(*) AS firing, bool_or(severity = 'critical') AS critical
           FROM monitor_data.alerts WHERE state = 'firing' GROUP BY series_id) a ON a.series_id = s.id;
