-- Simulated rows in bulk: :series series with :windows windows of 20 results each,
-- and the first with :long windows, which begin after :before values. They are written a period at a time, as the
-- service does, so that one series' rows lie scattered through the tables.
SET LOCAL search_path = monitor_data;

INSERT INTO series (name, title, frequency, last_period, received_at)
SELECT 's.' || lpad(i::text, 6, '0'), 'House prices in region ' || i, 'monthly', '2020-01-01', now() FROM generate_series(1, :series) i;

CREATE TEMPORARY VIEW months AS
SELECT id, back, timestamptz '2020-01-01' - back * interval '1 month' AS period
FROM series, generate_series(0, CASE WHEN id = 1 THEN :long ELSE :windows END + :before) back;

INSERT INTO points SELECT id, 0, period, sin(id + back / 9.0), false FROM months ORDER BY period, id;
INSERT INTO observations SELECT id, period, period, 1, 100 + back FROM months ORDER BY period, id;

INSERT INTO evaluations (series_id, window_start, window_end, n, frequency, key, version, basis, current)
SELECT id, period - interval '119 months', period, 120, 'monthly', back::text, 1, 0, true
FROM months WHERE back < CASE WHEN id = 1 THEN :long ELSE :windows END ORDER BY period, id;

INSERT INTO results (evaluation_id, test, position, statistic, p_value, details, verdict)
SELECT e.id, test, position, random(), random(),
       '{"warning_threshold": 0.0127, "critical_threshold": 0.0006, "clear_threshold": 0.1, "direction": "falls_faster"}',
       'Year-on-year growth shows no sign of rises and falls differing in speed (p = 0.5, last 120 months).'
FROM evaluations e, unnest(ARRAY['asymmetry', 'irreversibility', 'nonlinearity', 'dynamic_asymmetry', 'instability', 'regime_shift',
    'phase_skewness', 'sieve_cubic', 'sieve_rational', 'sieve_arctan', 'sieve_sign', 'tr_gaussian', 'tr_bootstrap', 'tr_residual',
    'linearity', 'gstar', 'gstar_symmetry', 'gstar_serial', 'gstar_remaining', 'gstar_constancy']) WITH ORDINALITY t (test, position);

-- Only the first 200 series have forecasts, which keeps this quick to load.
INSERT INTO forecasts (evaluation_id, model, horizon, period, mean, median, lower_80, upper_80, lower_95, upper_95, fall)
SELECT e.id, model, horizon, window_end + horizon * interval '1 month', random(), 0, -1, 1, -2, 2, 0.5
FROM evaluations e, unnest(ARRAY['naive', 'ar', 'lstar', 'gstar', 'combined']) model, generate_series(1, 12) horizon
WHERE series_id <= 200 ORDER BY e.id;

-- A row of progress is as wide as the service's, with its cursor and settings.
INSERT INTO progress (series_id, transform, frequency, evaluation_id, phase, phase_since, depth, cursor, settings)
SELECT series_id, 'yoy', 'monthly', id, 'downturn', '2019-03-01', 0.042, jsonb_build_object('filler', repeat('c', 500)), repeat('s', 700) FROM evaluations WHERE window_end = '2020-01-01';

-- One series in five has a warning firing, one in twenty a critical, and each has had others.
INSERT INTO alerts (series_id, kind, severity, state, period, body)
SELECT id, kind, severity, state, last_period,
       jsonb_build_object('series', name, 'kind', kind, 'severity', severity, 'state', state, 'period', '2020-01', 'summary', repeat('A sentence. ', 10))
FROM series, unnest(ARRAY['irreversibility', 'asymmetry', 'forecast_breach']) kind,
     LATERAL (SELECT CASE WHEN id % 20 = 0 THEN 'critical' ELSE 'warning' END AS severity,
                     CASE WHEN id % 5 = 0 AND kind = 'irreversibility' THEN 'firing' ELSE 'resolved' END AS state) a;
INSERT INTO alert_events (id, series_id, kind, severity, state, period, body, recorded_at)
SELECT series_id || kind, series_id, kind, severity, state, period, body, now() FROM alerts;

ANALYZE series, points, observations, evaluations, results, forecasts, progress, alerts, alert_events;
