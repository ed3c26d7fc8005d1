-- +goose Up
-- The phase of each period of a price or volatility series, as it could be told then.
CREATE TABLE monitor_data.phases (
    series_id bigint NOT NULL,
    period    timestamptz NOT NULL,
    phase     text NOT NULL,
    since     timestamptz NOT NULL,
    depth     double precision NOT NULL,
    confirmed boolean NOT NULL,
    -- In the series' own units, or those of its volatility measure.
    level     double precision NOT NULL,
    PRIMARY KEY (series_id, period)
);

ALTER TABLE monitor_data.progress
    -- Why the series is not being judged, and what of its data is set aside.
    ADD COLUMN unwatched   text NOT NULL DEFAULT '',
    ADD COLUMN note        text NOT NULL DEFAULT '',
    -- The newest row of phases, which lists of series would otherwise look up one by one.
    ADD COLUMN phase       text,
    ADD COLUMN phase_since timestamptz,
    ADD COLUMN depth       double precision;

CREATE VIEW monitor.phases AS
SELECT s.name AS series, p.period, p.phase, p.since, p.depth, p.confirmed, p.level
FROM monitor_data.phases p
JOIN monitor_data.series s ON s.id = p.series_id;
COMMENT ON VIEW monitor.phases IS 'The phase of each period of a price or volatility series, judged without hindsight.';
COMMENT ON COLUMN monitor.phases.phase IS 'calm, boom, downturn or surge.';
COMMENT ON COLUMN monitor.phases.since IS 'The period at which this phase was first seen.';
COMMENT ON COLUMN monitor.phases.depth IS 'A share, so 0.05 is 5%: below the peak in a downturn, above the usual in a surge, gained during a boom. Zero when calm.';
COMMENT ON COLUMN monitor.phases.confirmed IS 'True once a downturn or a surge is critical.';
COMMENT ON COLUMN monitor.phases.level IS 'The value in the series'' own units, or those of its volatility measure.';
