-- +goose Up
-- A source is polled as one, however many series it feeds.
CREATE TABLE monitor_data.sources (
    id        bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    -- The name or pattern of its config entry.
    entry     text NOT NULL UNIQUE,
    -- A digest of its config, and what it wants kept between polls.
    digest    text NOT NULL,
    state     bytea,
    next_at   timestamptz NOT NULL DEFAULT now(),
    queued_at timestamptz,
    -- Counts the polls in a row in which anything failed.
    failures  integer NOT NULL DEFAULT 0,
    -- True while a source of many series fails as a whole. One of them raises
    -- failing for it, and none goes stale.
    down      boolean NOT NULL DEFAULT false
);
CREATE INDEX sources_next ON monitor_data.sources (next_at);

-- An ETag may stand for a reply that was rejected, so each address is read once
-- more. A directory keeps its list, since its old files would undo later revisions.
INSERT INTO monitor_data.sources (entry, digest, state, next_at, failures)
SELECT s.name, f.source, CASE WHEN position('"files"' IN f.state) > 0 THEN f.state END, f.next_at, f.failures
FROM monitor_data.feeds f JOIN monitor_data.series s ON s.id = f.series_id;

-- What is left of feeds ties a series to its source, and has its run of failures.
ALTER TABLE monitor_data.feeds ADD COLUMN source_id bigint REFERENCES monitor_data.sources ON DELETE CASCADE;
UPDATE monitor_data.feeds f SET source_id = o.id
FROM monitor_data.series s JOIN monitor_data.sources o ON o.entry = s.name WHERE s.id = f.series_id;
ALTER TABLE monitor_data.feeds ALTER COLUMN source_id SET NOT NULL,
    DROP COLUMN source, DROP COLUMN state, DROP COLUMN next_at, DROP COLUMN queued_at;
CREATE INDEX feeds_source ON monitor_data.feeds (source_id);

-- What a file of many series calls this one. Its title is made from it.
ALTER TABLE monitor_data.series ADD COLUMN label text NOT NULL DEFAULT '';

-- The periods whose value was set by hand, each with the publisher's vintage that
-- it replaced. A null published is no value. The row goes when the publisher sends another.
CREATE TABLE monitor_data.corrections (
    series_id    bigint NOT NULL REFERENCES monitor_data.series ON DELETE CASCADE,
    period       timestamptz NOT NULL,
    published    double precision,
    published_at timestamptz NOT NULL,
    PRIMARY KEY (series_id, period)
);

-- An import could store a known_at far in the future, which outranked every dated
-- revision. The true date is lost, so such a vintage is put just after those that
-- came before it, or else at the start of its period.
CREATE TABLE monitor_data.misdated AS
SELECT series_id, period, known_at, o.version,
       coalesce((SELECT max(known_at) FROM monitor_data.observations sound
                 WHERE sound.series_id = o.series_id AND sound.period = o.period
                   AND sound.version <= o.version AND sound.known_at <= s.received_at + interval '1 day'), least(period, s.received_at))
       + row_number() OVER (PARTITION BY series_id, period ORDER BY known_at, o.version) * interval '1 microsecond' AS redated
FROM monitor_data.observations o JOIN monitor_data.series s ON s.id = o.series_id
WHERE known_at > s.received_at + interval '1 day';

ALTER TABLE monitor_data.observations DISABLE TRIGGER append_only;
UPDATE monitor_data.observations o SET known_at = m.redated FROM monitor_data.misdated m
WHERE (o.series_id, o.period, o.known_at, o.version) = (m.series_id, m.period, m.known_at, m.version);
ALTER TABLE monitor_data.observations ENABLE TRIGGER append_only;

UPDATE monitor_data.series SET version = version + 1, revised = version + 1, due_since = coalesce(due_since, now())
WHERE id IN (SELECT series_id FROM monitor_data.misdated);

-- last_period no longer counts a value that was known before its period began.
UPDATE monitor_data.series s SET last_period = (
    SELECT period FROM (
        SELECT DISTINCT ON (period) period, known_at, value FROM monitor_data.observations
        WHERE series_id = s.id ORDER BY period DESC, known_at DESC, version DESC) newest
    WHERE value IS NOT NULL AND period <= known_at + interval '14 hours' ORDER BY period DESC LIMIT 1)
WHERE id IN (SELECT series_id FROM monitor_data.misdated) OR last_period > interval '14 hours' + (
    SELECT max(known_at) FROM monitor_data.observations WHERE series_id = s.id AND period = s.last_period);

DROP TABLE monitor_data.misdated;
