-- +goose Up
CREATE SCHEMA monitor;
COMMENT ON SCHEMA monitor IS 'The public views of Cyclewatch. A period is the timestamp of its start in UTC.';

CREATE VIEW monitor.series AS
SELECT s.name AS series, s.title, s.frequency, nullif(p.transform, '') AS transform, p.basis,
       s.first_period, s.last_period, s.received_at, e.window_end, e.evaluated_at,
       s.schedule IS DISTINCT FROM '' AS watched, coalesce(s.queued_at, s.due_since) AS due_since, p.fill_from IS NOT NULL AS backfilling,
       nullif(p.held, '') AS held, nullif(p.last_error, '') AS evaluation_error,
       f.polled_at, nullif(f.last_error, '') AS feed_error
FROM monitor_data.series s
LEFT JOIN monitor_data.progress p ON p.series_id = s.id
LEFT JOIN monitor_data.evaluations e ON e.id = p.evaluation_id
LEFT JOIN monitor_data.feeds f ON f.series_id = s.id;
COMMENT ON VIEW monitor.series IS 'Each series: its span, its newest evaluation, and what holds it up.';
COMMENT ON COLUMN monitor.series.watched IS 'False once no config entry describes the series. Its history stays.';
COMMENT ON COLUMN monitor.series.basis IS 'Rises when a rebase or a new transform changes the transformed scale.';
COMMENT ON COLUMN monitor.series.held IS 'Why the newest window cannot be evaluated.';

CREATE VIEW monitor.observation_history AS
SELECT s.name AS series, o.period, o.value, o.known_at, o.version
FROM monitor_data.observations o
JOIN monitor_data.series s ON s.id = o.series_id;
COMMENT ON VIEW monitor.observation_history IS 'Every vintage of every period, ordered by known_at and then version. A null value is a withdrawal.';
COMMENT ON COLUMN monitor.observation_history.version IS 'Numbers the message or file that stored it, within its series.';

CREATE VIEW monitor.observations AS
SELECT s.name AS series, o.period, o.value, o.known_at
FROM monitor_data.observations o
JOIN monitor_data.series s ON s.id = o.series_id
WHERE o.value IS NOT NULL AND NOT EXISTS (
    SELECT FROM monitor_data.observations newer
    WHERE newer.series_id = o.series_id AND newer.period = o.period
      AND (newer.known_at, newer.version) > (o.known_at, o.version));
COMMENT ON VIEW monitor.observations IS 'The present value of each period, as published. Withdrawn periods are absent.';

CREATE VIEW monitor.transformed AS
SELECT s.name AS series, t.period, t.value, t.interpolated
FROM monitor_data.series s
JOIN monitor_data.progress p ON p.series_id = s.id
JOIN monitor_data.points t ON t.series_id = s.id AND t.basis = p.basis;
COMMENT ON VIEW monitor.transformed IS 'The series as tested, after its transform.';

CREATE VIEW monitor.test_result_history AS
SELECT s.name AS series, e.window_start, e.window_end, r.test, r.statistic, r.p_value, r.details, e.evaluated_at,
       r.verdict, r.caveat, r.skipped, e.n, e.transform, e.version, e.current
FROM monitor_data.evaluations e
JOIN monitor_data.series s ON s.id = e.series_id
JOIN monitor_data.results r ON r.evaluation_id = e.id;
COMMENT ON VIEW monitor.test_result_history IS 'Every evaluation of every window, with those that a revision or new settings replaced.';

CREATE VIEW monitor.test_results AS
SELECT series, window_start, window_end, test, statistic, p_value, details, evaluated_at, verdict, caveat, skipped, n, transform
FROM monitor.test_result_history
WHERE current;
COMMENT ON VIEW monitor.test_results IS 'The newest evaluation of each window, a row for each test.';
COMMENT ON COLUMN monitor.test_results.skipped IS 'Why the test could not run on this window.';

-- A calendar series is scored at the period forecast. One on trading days is
-- scored at the horizon-th value to come, whichever day that turns out to be.
-- The outcomes are read once for each origin: joined to each forecast instead,
-- they take time quadratic in the series' length.
CREATE VIEW monitor.forecasts AS
SELECT s.name AS series, e.window_end AS origin, f.horizon, coalesce(outcomes.periods[step], f.period) AS period, f.model,
       f.mean, f.lower_80, f.upper_80, f.lower_95, f.upper_95, outcomes.actuals[step] AS actual, f.median,
       f.level[1] AS level_mean, f.level[2] AS level_median,
       f.level[3] AS level_lower_80, f.level[4] AS level_upper_80,
       f.level[5] AS level_lower_95, f.level[6] AS level_upper_95,
       f.upper_regime AS upper_regime_probability, f.fall AS fall_probability,
       f.transformed_fall AS transformed_fall_probability, f.fallback, e.transform, e.basis
FROM monitor_data.evaluations e
JOIN monitor_data.series s ON s.id = e.series_id
CROSS JOIN LATERAL (
    SELECT array_agg(period ORDER BY period) AS periods,
           array_agg(CASE WHEN NOT interpolated THEN value END ORDER BY period) AS actuals
    FROM (SELECT * FROM monitor_data.points t
          WHERE t.series_id = e.series_id AND t.basis = e.basis AND t.period > e.window_end ORDER BY t.period
          LIMIT (SELECT coalesce(max(horizon), 0) FROM monitor_data.forecasts WHERE evaluation_id = e.id)) next) outcomes
CROSS JOIN LATERAL (
    SELECT *, CASE WHEN e.frequency IN ('daily', 'intraday') THEN horizon ELSE array_position(outcomes.periods, period) END AS step
    FROM monitor_data.forecasts WHERE evaluation_id = e.id OFFSET 0) f
WHERE e.current;
COMMENT ON VIEW monitor.forecasts IS 'Forecasts from each origin on the transformed scale, and in the series'' own units as level_*.';
COMMENT ON COLUMN monitor.forecasts.actual IS 'The newest vintage of the outcome, or null until it arrives.';
COMMENT ON COLUMN monitor.forecasts.fall_probability IS 'The chance that the series then stands below its last value, in its own units.';
COMMENT ON COLUMN monitor.forecasts.fallback IS 'Why a simpler model stood in for this one.';

CREATE VIEW monitor.forecast_accuracy AS
SELECT series, model, horizon, count(*) AS n,
       avg(error) AS mfe,
       -- Postgres raises an error where a square underflows.
       sqrt(avg(CASE WHEN abs(error) < 1e-150 THEN 0 ELSE error * error END)) AS rmsfe,
       avg(coalesce(200 * abs(error) / nullif(abs(actual) + abs(mean), 0), 0)) AS smape,
       percentile_cont(0.5) WITHIN GROUP (ORDER BY abs(error) / nullif(abs(ar_error), 0)) AS mrae,
       avg((actual BETWEEN lower_80 AND upper_80)::integer)::double precision AS coverage_80,
       avg((actual BETWEEN lower_95 AND upper_95)::integer)::double precision AS coverage_95
FROM (SELECT *, actual - mean AS error,
             max(actual - mean) FILTER (WHERE model = 'ar') OVER (PARTITION BY series, horizon, origin) AS ar_error
      FROM monitor.forecasts JOIN (SELECT series, basis FROM monitor.series) present USING (series, basis)
      WHERE actual IS NOT NULL) scored
GROUP BY series, model, horizon;
COMMENT ON VIEW monitor.forecast_accuracy IS 'Scores of the forecasts on the series'' present basis whose outcome has arrived. An error is the actual less the mean.';
COMMENT ON COLUMN monitor.forecast_accuracy.smape IS 'In percent, from 0 to 200.';
COMMENT ON COLUMN monitor.forecast_accuracy.mrae IS 'Median of the absolute error over that of ar from the same origin.';

CREATE VIEW monitor.alerts AS
SELECT a.body->>'id' AS id, s.name AS series, a.kind, a.severity, a.state, a.period,
       (a.body->>'p_value')::double precision AS p_value, a.body->>'summary' AS summary, a.body->'evidence' AS evidence,
       a.body->>'episode' AS episode, (a.body->>'revision')::boolean AS revision, first.recorded_at AS since
FROM monitor_data.alerts a
JOIN monitor_data.series s ON s.id = a.series_id
LEFT JOIN monitor_data.alert_events first ON first.id = a.body->>'episode';
COMMENT ON VIEW monitor.alerts IS 'The present state of each series'' alerts: pending, firing or resolved.';

CREATE VIEW monitor.alert_events AS
SELECT a.id, s.name AS series, a.kind, a.severity, a.state, a.period,
       (a.body->>'p_value')::double precision AS p_value, a.body->>'summary' AS summary, a.body->'evidence' AS evidence,
       a.body->>'episode' AS episode, (a.body->>'revision')::boolean AS revision, a.body->>'link' AS link,
       a.recorded_at, a.sequence
FROM monitor_data.alert_events a
JOIN monitor_data.series s ON s.id = a.series_id;
COMMENT ON VIEW monitor.alert_events IS 'Each time an alert fired, escalated or resolved, in order of sequence.';

CREATE VIEW monitor.deliveries AS
SELECT a.id, a.series, a.kind, a.severity, a.state, a.period, a.p_value, a.summary, a.evidence,
       d.channel, d.state AS status, d.attempts, d.last_error, d.next_at AS next_attempt_at, d.delivered_at,
       a.recorded_at, a.sequence
FROM monitor_data.deliveries d
JOIN monitor.alert_events a ON a.sequence = d.event;
COMMENT ON VIEW monitor.deliveries IS 'Each alert event on each channel it was routed to.';
COMMENT ON COLUMN monitor.deliveries.status IS 'pending, delivered, silenced (held until a silence ends) or muted (no longer news, so never sent).';

CREATE VIEW monitor.silences AS
SELECT id, series, kind, until, reason, created_at, until > now() AS active FROM monitor_data.silences;
COMMENT ON VIEW monitor.silences IS 'Silences past and present. series is a pattern, and a null kind means every kind.';

-- +goose StatementBegin
CREATE FUNCTION monitor.readable(raw bytea) RETURNS text LANGUAGE plpgsql IMMUTABLE STRICT AS $$
BEGIN
    RETURN convert_from(raw, 'UTF8');
EXCEPTION WHEN character_not_in_repertoire OR untranslatable_character THEN
    RETURN encode(raw, 'escape');
END $$;
-- +goose StatementEnd
COMMENT ON FUNCTION monitor.readable IS 'Bytes as text. Those that are not valid text come back with octal escapes.';

CREATE VIEW monitor.rejects AS
SELECT subject, monitor.readable(payload) AS payload, reason, received_at, payload AS raw, id
FROM monitor_data.rejects;
COMMENT ON VIEW monitor.rejects IS 'Messages that could not be stored, each with the reason. raw has the exact bytes.';

-- Roles belong to the whole cluster: another database may be making this one, and
-- the owner of a managed database may not be allowed to. docs/sql.md has the grants.
-- +goose StatementBegin
DO $$
BEGIN
    BEGIN
        CREATE ROLE monitor_reader NOLOGIN;
    EXCEPTION WHEN duplicate_object OR unique_violation OR insufficient_privilege THEN
        NULL;
    END;
    IF EXISTS (SELECT FROM pg_roles WHERE rolname = 'monitor_reader') THEN
        GRANT USAGE ON SCHEMA monitor TO monitor_reader;
        GRANT SELECT ON ALL TABLES IN SCHEMA monitor TO monitor_reader;
        ALTER DEFAULT PRIVILEGES IN SCHEMA monitor GRANT SELECT ON TABLES TO monitor_reader;
    END IF;
END $$;
-- +goose StatementEnd
