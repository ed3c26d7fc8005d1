-- +goose Up
-- The channels that processes have, or once had, in their configs.
CREATE TABLE monitor_data.channels (
    name       text PRIMARY KEY,
    state      text NOT NULL DEFAULT 'active' CHECK (state IN ('active', 'dead', 'removed')),
    since      timestamptz NOT NULL DEFAULT now(),
    -- Why it is dead or removed, and for a dead one a digest of the address that is gone.
    reason     text,
    gone       text,
    -- Its filters, and when they last changed.
    routing    text NOT NULL DEFAULT '',
    routed_at  timestamptz NOT NULL DEFAULT now(),
    -- Processes have said that they have it, without a break, between these times.
    seen_since timestamptz NOT NULL DEFAULT now(),
    seen_at    timestamptz NOT NULL DEFAULT now()
) WITH (fillfactor = 50);
INSERT INTO monitor_data.channels (name) SELECT DISTINCT channel FROM monitor_data.deliveries;

ALTER TABLE monitor_data.deliveries
    DROP CONSTRAINT deliveries_state_check,
    ADD CHECK (state IN ('pending', 'delivered', 'silenced', 'muted', 'dropped', 'dead')),
    -- When it last became pending.
    ADD queued_at timestamptz NOT NULL DEFAULT now(),
    -- The silence that holds it. 0 is one that is not known, so the delivery is looked at again.
    ADD silence bigint NOT NULL DEFAULT 0;
CREATE INDEX deliveries_queue ON monitor_data.deliveries (channel, state, queued_at, id) WHERE state IN ('pending', 'silenced');
CREATE INDEX deliveries_silence ON monitor_data.deliveries (silence) WHERE state = 'silenced';
CREATE INDEX deliveries_recent ON monitor_data.deliveries (channel, delivered_at) WHERE state = 'delivered';
CREATE INDEX alert_events_recent ON monitor_data.alert_events (recorded_at);

COMMENT ON COLUMN monitor.deliveries.status IS 'pending, delivered, silenced (held until a silence ends), or never sent: muted (no longer news), dropped (the channel left the config) or dead (it answered 410 Gone).';

CREATE VIEW monitor.channels AS
SELECT c.name AS channel,
       CASE WHEN c.state <> 'active' THEN c.state WHEN owed.last_error IS NOT NULL THEN 'failing' ELSE 'ok' END AS state,
       owed.pending, coalesce(c.reason, owed.last_error) AS last_error,
       (SELECT max(delivered_at) FROM monitor_data.deliveries WHERE channel = c.name AND state = 'delivered') AS delivered_at
FROM monitor_data.channels c, LATERAL (
    SELECT count(*) AS pending, (array_agg(last_error ORDER BY next_at DESC) FILTER (WHERE next_at IS NOT NULL))[1] AS last_error
    FROM monitor_data.deliveries WHERE channel = c.name AND state = 'pending') owed;
COMMENT ON VIEW monitor.channels IS 'Each channel that is or was in the config.';
COMMENT ON COLUMN monitor.channels.state IS 'ok, failing (a delivery is being retried), dead (it answered 410 Gone) or removed (from the config).';
