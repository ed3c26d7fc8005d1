-- +goose Up
ALTER TABLE monitor_data.series
    -- Set by monitor series pause and retire.
    ADD COLUMN halted text NOT NULL DEFAULT '' CHECK (halted IN ('', 'paused', 'retired')),
    -- A series that is urgent gets its job without waiting for a tick.
    ADD COLUMN urgent boolean NOT NULL DEFAULT false;
CREATE INDEX series_urgent ON monitor_data.series (id) WHERE urgent;

-- A series that had left the config kept its alerts firing. Its next job resolves them.
UPDATE monitor_data.series SET urgent = true WHERE schedule = '';

-- An event's id derives from its series' name and a count of its events. The counts of
-- a name that was given up are kept, as an alerts.Status, for the next series to take it.
CREATE TABLE monitor_data.former_names (
    name   text PRIMARY KEY,
    alerts jsonb NOT NULL
);

-- The events of a deleted series outlive it until its channels have had them.
ALTER TABLE monitor_data.alert_events DROP CONSTRAINT alert_events_series_id_fkey;

DROP TRIGGER append_only ON monitor_data.observations;
CREATE TRIGGER append_only BEFORE UPDATE OR TRUNCATE ON monitor_data.observations
    FOR EACH STATEMENT EXECUTE FUNCTION monitor_data.refuse_change();
CREATE TRIGGER deleted_with_series BEFORE DELETE ON monitor_data.observations
    FOR EACH STATEMENT WHEN (current_setting('cyclewatch.deleting_series', true) IS DISTINCT FROM 'on')
    EXECUTE FUNCTION monitor_data.refuse_change();

-- The last reload, if it was refused and no config has been accepted since.
CREATE TABLE monitor_data.refused_reload (
    one        boolean PRIMARY KEY DEFAULT true CHECK (one),
    refused_at timestamptz NOT NULL DEFAULT now(),
    reason     text NOT NULL
);

-- The one definition of a series' state, for SQL, the API, the pages and monitor status.
CREATE VIEW monitor_data.states AS
SELECT s.id, s.name, s.title, a.firing,
       CASE WHEN s.halted <> '' THEN s.halted WHEN a.critical THEN 'critical'
            WHEN s.schedule = '' OR p.unwatched <> '' THEN 'unwatched' WHEN a.firing > 0 THEN 'warning'
            WHEN s.last_period IS NULL THEN 'waiting' WHEN p.held <> '' OR p.last_error <> '' THEN 'held'
            WHEN p.evaluation_id IS NULL THEN 'waiting' ELSE 'quiet' END AS state,
       CASE WHEN s.halted <> '' THEN '' WHEN s.schedule = '' THEN 'no config entry describes it; add one, or retire the series'
            ELSE coalesce(p.unwatched, '') END AS unwatched,
       coalesce(p.note, '') AS note
FROM monitor_data.series s
LEFT JOIN monitor_data.progress p ON p.series_id = s.id
LEFT JOIN (SELECT series_id, count(*) AS firing, bool_or(severity = 'critical') AS critical
           FROM monitor_data.alerts WHERE state = 'firing' GROUP BY series_id) a ON a.series_id = s.id;

CREATE OR REPLACE VIEW monitor.series AS
SELECT s.name AS series, s.title, s.frequency, nullif(p.transform, '') AS transform, p.basis,
       s.first_period, s.last_period, s.received_at, e.window_end, e.evaluated_at,
       s.schedule IS DISTINCT FROM '' AS watched, coalesce(s.queued_at, s.due_since) AS due_since, p.fill_from IS NOT NULL AS backfilling,
       nullif(p.held, '') AS held, nullif(p.last_error, '') AS evaluation_error,
       f.polled_at, nullif(f.last_error, '') AS feed_error,
       (SELECT state FROM monitor_data.states WHERE id = s.id) AS state,
       (SELECT nullif(unwatched, '') FROM monitor_data.states WHERE id = s.id) AS unwatched,
       (SELECT nullif(note, '') FROM monitor_data.states WHERE id = s.id) AS note,
       p.phase, p.phase_since
FROM monitor_data.series s
LEFT JOIN monitor_data.progress p ON p.series_id = s.id
LEFT JOIN monitor_data.evaluations e ON e.id = p.evaluation_id
LEFT JOIN monitor_data.feeds f ON f.series_id = s.id;
COMMENT ON COLUMN monitor.series.state IS 'The first that holds of paused, retired, critical, unwatched, warning, held, waiting and quiet.';
COMMENT ON COLUMN monitor.series.unwatched IS 'Why the series is not being judged, and the cure.';
COMMENT ON COLUMN monitor.series.note IS 'What of its data is set aside, or has no value.';
