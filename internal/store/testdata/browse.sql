-- Made-up rows, few enough to work out every answer by hand.
SET timezone = 'UTC';
SET search_path = monitor_data;

INSERT INTO series (name, title, frequency, last_period) VALUES
    ('hpi.us', 'US house prices', 'quarterly', '2008-01-01'),
    ('hpi.fr', 'Île-de-France, 100% flats', 'quarterly', '2008-01-01'),
    ('hpi.ie', '', 'quarterly', '2008-01-01'),
    ('group.states', '', 'quarterly', '2008-01-01'),
    ('aaa_new', '', 'daily', NULL);

-- 2007-Q3 is revised twice, 2007-Q4 once, and 2006-Q4 is withdrawn.
INSERT INTO observations (series_id, period, known_at, version, value) VALUES
    (1, '2006-10-01', '2007-02-15', 1, 90), (1, '2006-10-01', '2008-02-15', 4, NULL),
    (1, '2007-04-01', '2007-08-15', 2, 95),
    (1, '2007-07-01', '2007-11-15', 3, 100), (1, '2007-07-01', '2008-02-15', 4, 101), (1, '2007-07-01', '2008-05-15', 5, 102),
    (1, '2007-10-01', '2008-02-15', 4, 100), (1, '2007-10-01', '2008-05-15', 5, 96),
    (1, '2008-01-01', '2008-05-15', 5, 94);

-- The first window of hpi.us is on a scale that a rebase has left behind.
INSERT INTO points (series_id, basis, period, value, interpolated) VALUES
    (1, 0, '2006-10-01', 70, false), (1, 0, '2007-01-01', 60, false), (1, 0, '2007-04-01', 50, false),
    (1, 1, '2006-10-01', 7, false), (1, 1, '2007-01-01', 6, true), (1, 1, '2007-04-01', 5, false),
    (1, 1, '2007-07-01', 3, false), (1, 1, '2007-10-01', 0, false), (1, 1, '2008-01-01', -4, false);

INSERT INTO evaluations (series_id, window_start, window_end, n, frequency, key, version, basis, current) VALUES
    (1, '2007-01-01', '2007-04-01', 2, 'quarterly', 'a', 2, 0, true),
    (1, '2007-04-01', '2007-07-01', 2, 'quarterly', 'b', 5, 1, true),
    (1, '2007-07-01', '2007-10-01', 2, 'quarterly', 'c', 4, 1, false),
    (1, '2007-07-01', '2007-10-01', 2, 'quarterly', 'd', 5, 1, true),
    (1, '2007-10-01', '2008-01-01', 2, 'quarterly', 'e', 5, 1, true),
    (2, '2007-10-01', '2008-01-01', 2, 'quarterly', 'f', 1, 0, true),
    (4, '2007-10-01', '2008-01-01', 2, 'quarterly', 'g', 1, 0, true);

INSERT INTO progress (series_id, transform, frequency, basis, evaluation_id, held) VALUES
    (1, 'yoy', 'quarterly', 1, 5, ''), (2, 'yoy', 'quarterly', 0, 6, ''),
    (3, 'yoy', 'quarterly', 0, NULL, 'too short'), (4, 'none', 'quarterly', 0, 7, '');

INSERT INTO phases VALUES
    (1, '2007-04-01', 'boom', '2007-04-01', 0, false, 95), (1, '2007-07-01', 'boom', '2007-04-01', 0.074, false, 102),
    (1, '2007-10-01', 'downturn', '2007-10-01', 0.059, false, 96), (1, '2008-01-01', 'downturn', '2007-10-01', 0.078, true, 94),
    (2, '2008-01-01', 'calm', '2008-01-01', 0, false, 100);
INSERT INTO members VALUES (4, 1), (4, 2), (4, 3);

INSERT INTO results (evaluation_id, test, position, p_value, details)
SELECT id, test, position, p, '{"warning_threshold": 0.0127}'::jsonb || more::jsonb FROM (VALUES
    (1, 'asymmetry', 1, 0.5, '{}'), (2, 'asymmetry', 1, 0.2, '{}'), (3, 'asymmetry', 1, 0.04, '{}'),
    (4, 'asymmetry', 1, 0.01, '{"direction": "deeper_troughs"}'), (5, 'asymmetry', 1, 0.001, '{"direction": "deeper_troughs"}'),
    (3, 'nonlinearity', 2, 0.4, '{}'), (4, 'nonlinearity', 2, 0.3, '{}'), (5, 'nonlinearity', 2, 0.002, '{}'),
    (5, 'regime_shift', 3, 0.002, '{"regime": "lower", "spell": 2, "threshold": 1.5}'), (5, 'gstar', 4, NULL, '{}'),
    (6, 'regime_shift', 3, 0.05, '{"regime": "upper", "spell": 9, "threshold": 2}')) r (id, test, position, p, more);

-- One step ahead, ar misses by 2 and 2 and combined by 1 and 1. Two ahead, they miss by 2 and 5.
INSERT INTO forecasts (evaluation_id, model, horizon, period, mean, median, lower_80, upper_80, lower_95, upper_95, level, fall)
SELECT id, model, horizon, period::timestamptz, mean, mean, mean - 1.5, mean + 1.5, mean - 3, mean + 3, level::float8[], 0.75 FROM (VALUES
    (2, 'ar', 1, '2007-10-01', 2, NULL), (2, 'combined', 1, '2007-10-01', 1, NULL),
    (2, 'ar', 2, '2008-01-01', -2, NULL), (2, 'combined', 2, '2008-01-01', 1, NULL),
    (4, 'ar', 1, '2008-01-01', -2, NULL), (4, 'combined', 1, '2008-01-01', -3, NULL),
    (5, 'ar', 1, '2008-04-01', -5, NULL), (5, 'combined', 1, '2008-04-01', -6, '{89.5,89,88,91,87,92}')) f (id, model, horizon, period, mean, level);

INSERT INTO alert_events (id, series_id, kind, severity, state, period, recorded_at, body)
SELECT e.id, s.id, kind, severity, state, period::timestamptz, period::timestamptz, jsonb_build_object('id', e.id, 'episode', episode,
    'series', s.name, 'kind', kind, 'severity', severity, 'state', state, 'period', period, 'summary', 'Event ' || e.id)
FROM (VALUES
    ('a', 'a', 'hpi.us', 'instability', 'warning', 'firing', '2007-04-01'), ('b', 'a', 'hpi.us', 'instability', 'warning', 'resolved', '2007-07-01'),
    ('c', 'c', 'hpi.us', 'asymmetry', 'warning', 'firing', '2007-10-01'), ('d', 'c', 'hpi.us', 'asymmetry', 'critical', 'firing', '2008-01-01'),
    ('e', 'e', 'hpi.fr', 'stale', 'warning', 'firing', '2008-01-01')) e (id, episode, name, kind, severity, state, period)
JOIN series s USING (name) ORDER BY e.id;

INSERT INTO alerts (series_id, kind, severity, state, period, body)
SELECT series_id, kind, severity, state, period, body FROM alert_events WHERE id IN ('b', 'd', 'e');

INSERT INTO deliveries (event, channel, series_id, kind, state, attempts, last_error) VALUES
    (3, 'ops', 1, 'asymmetry', 'pending', 4, 'HTTP 500'), (4, 'ops', 1, 'asymmetry', 'pending', 1, 'HTTP 500'),
    (4, 'nats', 1, 'asymmetry', 'delivered', 1, NULL);

INSERT INTO rejects (subject, payload, reason, received_at) VALUES
    ('monitor.obs.old', '{', 'broken JSON', now() - interval '30 days'),
    ('monitor.obs.hpi.xx', '\x7b00ff'::bytea || convert_to(repeat('x', 9000), 'UTF8'), 'unknown series', now());
