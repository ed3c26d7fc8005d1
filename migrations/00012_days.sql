-- +goose Up
-- The daily measures of a series of ticks, so that its past ticks need not be read again.
-- They can be made again from the observations.
CREATE TABLE monitor_data.days (
    series_id bigint NOT NULL,
    day       timestamptz NOT NULL,
    value     double precision NOT NULL,
    -- Why the day has no value, if it has none.
    missing   text NOT NULL,
    -- The day's first tick, and the version of its last.
    since     timestamptz NOT NULL,
    version   bigint NOT NULL,
    -- A digest of how it was measured, and the series' version at which it is known to hold.
    method    text NOT NULL,
    as_of     bigint NOT NULL,
    PRIMARY KEY (series_id, day)
);
