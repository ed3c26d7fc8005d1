-- +goose Up
-- The overview ranks every series by its firing alerts, and this spares it their bodies.
CREATE INDEX alerts_firing ON monitor_data.alerts (series_id, severity) WHERE state = 'firing';

-- The alerts page lists the deliveries still owed first, then the newest.
CREATE INDEX deliveries_listed ON monitor_data.deliveries ((state = 'pending'), id);
