

SET statement_timeout = 0;
SET lock_timeout = 0;
SET idle_in_transaction_session_timeout = 0;
SET client_encoding = 'UTF8';
SET standard_conforming_strings = on;
SELECT pg_catalog.set_config('search_path', '', false);
SET check_function_bodies = false;
SET xmloption = content;
SET client_min_messages = warning;
SET row_security = off;

CREATE SCHEMA expected;

CREATE SCHEMA monitor;

COMMENT ON SCHEMA monitor IS 'The public views of Cyclewatch. A period is the timestamp of its start in UTC.';

CREATE SCHEMA monitor_data;

CREATE SCHEMA monitor_jobs;

CREATE TYPE monitor_jobs.river_job_state AS ENUM (
    'available',
    'cancelled',
    'completed',
    'discarded',
    'pending',
    'retryable',
    'running',
    'scheduled'
);

CREATE FUNCTION monitor.readable(raw bytea) RETURNS text
    LANGUAGE plpgsql IMMUTABLE STRICT
    AS $$
BEGIN
    RETURN convert_from(raw, 'UTF8');
EXCEPTION WHEN character_not_in_repertoire OR untranslatable_character THEN
    RETURN encode(raw, 'escape');
END $$;

COMMENT ON FUNCTION monitor.readable(raw bytea) IS 'Bytes as text. Those that are not valid text come back with octal escapes.';

CREATE FUNCTION monitor_data.refuse_change() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
BEGIN
    RAISE EXCEPTION 'observations are append-only'
        USING HINT = 'Publish a new value to revise a period, or null to withdraw it.';
END $$;

CREATE FUNCTION monitor_jobs.river_job_state_in_bitmask(bitmask bit, state monitor_jobs.river_job_state) RETURNS boolean
    LANGUAGE sql IMMUTABLE
    AS $$
    SELECT CASE state
        WHEN 'available' THEN get_bit(bitmask, 7)
        WHEN 'cancelled' THEN get_bit(bitmask, 6)
        WHEN 'completed' THEN get_bit(bitmask, 5)
        WHEN 'discarded' THEN get_bit(bitmask, 4)
        WHEN 'pending'   THEN get_bit(bitmask, 3)
        WHEN 'retryable' THEN get_bit(bitmask, 2)
        WHEN 'running'   THEN get_bit(bitmask, 1)
        WHEN 'scheduled' THEN get_bit(bitmask, 0)
        ELSE 0
    END = 1;
$$;

SET default_tablespace = '';

SET default_table_access_method = heap;

CREATE TABLE expected.alert_events (
    id text,
    series text,
    kind text,
    severity text,
    state text,
    period timestamp with time zone,
    p_value double precision,
    summary text,
    evidence jsonb,
    episode text,
    revision boolean,
    link text,
    recorded_at timestamp with time zone,
    sequence bigint
);

CREATE TABLE expected.alerts (
    id text,
    series text,
    kind text,
    severity text,
    state text,
    period timestamp with time zone,
    p_value double precision,
    summary text,
    evidence jsonb,
    episode text,
    revision boolean,
    since timestamp with time zone
);

CREATE TABLE expected.deliveries (
    id text,
    series text,
    kind text,
    severity text,
    state text,
    period timestamp with time zone,
    p_value double precision,
    summary text,
    evidence jsonb,
    channel text,
    status text,
    attempts integer,
    last_error text,
    next_attempt_at timestamp with time zone,
    delivered_at timestamp with time zone,
    recorded_at timestamp with time zone,
    sequence bigint
);

CREATE TABLE expected.forecast_accuracy (
    series text,
    model text,
    horizon integer,
    n bigint,
    mfe double precision,
    rmsfe double precision,
    smape double precision,
    mrae double precision,
    coverage_80 double precision,
    coverage_95 double precision
);

CREATE TABLE expected.forecasts (
    series text,
    origin timestamp with time zone,
    horizon integer,
    period timestamp with time zone,
    model text,
    mean double precision,
    lower_80 double precision,
    upper_80 double precision,
    lower_95 double precision,
    upper_95 double precision,
    actual double precision,
    median double precision,
    level_mean double precision,
    level_median double precision,
    level_lower_80 double precision,
    level_upper_80 double precision,
    level_lower_95 double precision,
    level_upper_95 double precision,
    upper_regime_probability double precision,
    fall_probability double precision,
    transformed_fall_probability double precision,
    fallback text,
    transform text,
    basis integer
);

CREATE TABLE expected.observation_history (
    series text,
    period timestamp with time zone,
    value double precision,
    known_at timestamp with time zone,
    version bigint
);

CREATE TABLE expected.observations (
    series text,
    period timestamp with time zone,
    value double precision,
    known_at timestamp with time zone
);

CREATE TABLE expected.rejects (
    subject text,
    payload text,
    reason text,
    received_at timestamp with time zone,
    raw bytea,
    id bigint
);

CREATE TABLE expected.series (
    series text,
    title text,
    frequency text,
    transform text,
    basis integer,
    first_period timestamp with time zone,
    last_period timestamp with time zone,
    received_at timestamp with time zone,
    window_end timestamp with time zone,
    evaluated_at timestamp with time zone,
    watched boolean,
    due_since timestamp with time zone,
    backfilling boolean,
    held text,
    evaluation_error text,
    polled_at timestamp with time zone,
    feed_error text
);

CREATE TABLE expected.silences (
    id bigint,
    series text,
    kind text,
    until timestamp with time zone,
    reason text,
    created_at timestamp with time zone,
    active boolean
);

CREATE TABLE expected.test_result_history (
    series text,
    window_start timestamp with time zone,
    window_end timestamp with time zone,
    test text,
    statistic double precision,
    p_value double precision,
    details jsonb,
    evaluated_at timestamp with time zone,
    verdict text,
    caveat text,
    skipped text,
    n integer,
    transform text,
    version bigint,
    current boolean
);

CREATE TABLE expected.test_results (
    series text,
    window_start timestamp with time zone,
    window_end timestamp with time zone,
    test text,
    statistic double precision,
    p_value double precision,
    details jsonb,
    evaluated_at timestamp with time zone,
    verdict text,
    caveat text,
    skipped text,
    n integer,
    transform text
);

CREATE TABLE expected.transformed (
    series text,
    period timestamp with time zone,
    value double precision,
    interpolated boolean
);

CREATE TABLE monitor_data.alert_events (
    sequence bigint NOT NULL,
    id text NOT NULL,
    series_id bigint NOT NULL,
    kind text NOT NULL,
    severity text NOT NULL,
    state text NOT NULL,
    period timestamp with time zone,
    body jsonb NOT NULL,
    recorded_at timestamp with time zone NOT NULL
);

CREATE TABLE monitor_data.series (
    id bigint NOT NULL,
    name text NOT NULL,
    title text DEFAULT ''::text NOT NULL,
    frequency text NOT NULL,
    definition jsonb,
    version bigint DEFAULT 0 NOT NULL,
    revised bigint DEFAULT 0 NOT NULL,
    first_period timestamp with time zone,
    last_period timestamp with time zone,
    max_period timestamp with time zone,
    received_at timestamp with time zone,
    advanced_at timestamp with time zone DEFAULT now() NOT NULL,
    schedule text,
    entry text,
    due_since timestamp with time zone,
    queued_at timestamp with time zone
)
WITH (fillfactor='50');

CREATE VIEW monitor.alert_events AS
 SELECT a.id,
    s.name AS series,
    a.kind,
    a.severity,
    a.state,
    a.period,
    ((a.body ->> 'p_value'::text))::double precision AS p_value,
    (a.body ->> 'summary'::text) AS summary,
    (a.body -> 'evidence'::text) AS evidence,
    (a.body ->> 'episode'::text) AS episode,
    ((a.body ->> 'revision'::text))::boolean AS revision,
    (a.body ->> 'link'::text) AS link,
    a.recorded_at,
    a.sequence
   FROM (monitor_data.alert_events a
     JOIN monitor_data.series s ON ((s.id = a.series_id)));

COMMENT ON VIEW monitor.alert_events IS 'Each time an alert fired, escalated or resolved, in order of sequence.';

CREATE TABLE monitor_data.alerts (
    series_id bigint NOT NULL,
    kind text NOT NULL,
    severity text NOT NULL,
    state text NOT NULL,
    period timestamp with time zone,
    body jsonb NOT NULL
);

CREATE VIEW monitor.alerts AS
 SELECT (a.body ->> 'id'::text) AS id,
    s.name AS series,
    a.kind,
    a.severity,
    a.state,
    a.period,
    ((a.body ->> 'p_value'::text))::double precision AS p_value,
    (a.body ->> 'summary'::text) AS summary,
    (a.body -> 'evidence'::text) AS evidence,
    (a.body ->> 'episode'::text) AS episode,
    ((a.body ->> 'revision'::text))::boolean AS revision,
    first.recorded_at AS since
   FROM ((monitor_data.alerts a
     JOIN monitor_data.series s ON ((s.id = a.series_id)))
     LEFT JOIN monitor_data.alert_events first ON ((first.id = (a.body ->> 'episode'::text))));

COMMENT ON VIEW monitor.alerts IS 'The present state of each series'' alerts: pending, firing or resolved.';

CREATE TABLE monitor_data.deliveries (
    id bigint NOT NULL,
    event bigint NOT NULL,
    channel text NOT NULL,
    series_id bigint NOT NULL,
    kind text NOT NULL,
    state text DEFAULT 'pending'::text NOT NULL,
    was_silenced boolean DEFAULT false NOT NULL,
    attempts integer DEFAULT 0 NOT NULL,
    last_error text,
    next_at timestamp with time zone,
    delivered_at timestamp with time zone,
    CONSTRAINT deliveries_state_check CHECK ((state = ANY (ARRAY['pending'::text, 'delivered'::text, 'silenced'::text, 'muted'::text])))
);

CREATE VIEW monitor.deliveries AS
 SELECT a.id,
    a.series,
    a.kind,
    a.severity,
    a.state,
    a.period,
    a.p_value,
    a.summary,
    a.evidence,
    d.channel,
    d.state AS status,
    d.attempts,
    d.last_error,
    d.next_at AS next_attempt_at,
    d.delivered_at,
    a.recorded_at,
    a.sequence
   FROM (monitor_data.deliveries d
     JOIN monitor.alert_events a ON ((a.sequence = d.event)));

COMMENT ON VIEW monitor.deliveries IS 'Each alert event on each channel it was routed to.';

COMMENT ON COLUMN monitor.deliveries.status IS 'pending, delivered, silenced (held until a silence ends) or muted (no longer news, so never sent).';

CREATE TABLE monitor_data.evaluations (
    id bigint NOT NULL,
    series_id bigint NOT NULL,
    window_start timestamp with time zone NOT NULL,
    window_end timestamp with time zone NOT NULL,
    n integer NOT NULL,
    frequency text NOT NULL,
    transform text DEFAULT 'none'::text NOT NULL,
    key text NOT NULL,
    version bigint NOT NULL,
    basis integer NOT NULL,
    current boolean NOT NULL,
    thinned boolean DEFAULT false NOT NULL,
    evaluated_at timestamp with time zone DEFAULT now() NOT NULL
);

CREATE TABLE monitor_data.forecasts (
    evaluation_id bigint NOT NULL,
    model text NOT NULL,
    horizon integer NOT NULL,
    period timestamp with time zone NOT NULL,
    mean double precision NOT NULL,
    median double precision NOT NULL,
    lower_80 double precision NOT NULL,
    upper_80 double precision NOT NULL,
    lower_95 double precision NOT NULL,
    upper_95 double precision NOT NULL,
    level double precision[],
    upper_regime double precision,
    fall double precision NOT NULL,
    transformed_fall double precision,
    fallback text
);

CREATE TABLE monitor_data.points (
    series_id bigint NOT NULL,
    basis integer NOT NULL,
    period timestamp with time zone NOT NULL,
    value double precision NOT NULL,
    interpolated boolean NOT NULL
);

CREATE VIEW monitor.forecasts AS
 SELECT s.name AS series,
    e.window_end AS origin,
    f.horizon,
    COALESCE(outcomes.periods[f.step], f.period) AS period,
    f.model,
    f.mean,
    f.lower_80,
    f.upper_80,
    f.lower_95,
    f.upper_95,
    outcomes.actuals[f.step] AS actual,
    f.median,
    f.level[1] AS level_mean,
    f.level[2] AS level_median,
    f.level[3] AS level_lower_80,
    f.level[4] AS level_upper_80,
    f.level[5] AS level_lower_95,
    f.level[6] AS level_upper_95,
    f.upper_regime AS upper_regime_probability,
    f.fall AS fall_probability,
    f.transformed_fall AS transformed_fall_probability,
    f.fallback,
    e.transform,
    e.basis
   FROM (((monitor_data.evaluations e
     JOIN monitor_data.series s ON ((s.id = e.series_id)))
     CROSS JOIN LATERAL ( SELECT array_agg(next.period ORDER BY next.period) AS periods,
            array_agg(
                CASE
                    WHEN (NOT next.interpolated) THEN next.value
                    ELSE NULL::double precision
                END ORDER BY next.period) AS actuals
           FROM ( SELECT t.series_id,
                    t.basis,
                    t.period,
                    t.value,
                    t.interpolated
                   FROM monitor_data.points t
                  WHERE ((t.series_id = e.series_id) AND (t.basis = e.basis) AND (t.period > e.window_end))
                  ORDER BY t.period
                 LIMIT ( SELECT COALESCE(max(forecasts.horizon), 0) AS "coalesce"
                           FROM monitor_data.forecasts
                          WHERE (forecasts.evaluation_id = e.id))) next) outcomes)
     CROSS JOIN LATERAL ( SELECT forecasts.evaluation_id,
            forecasts.model,
            forecasts.horizon,
            forecasts.period,
            forecasts.mean,
            forecasts.median,
            forecasts.lower_80,
            forecasts.upper_80,
            forecasts.lower_95,
            forecasts.upper_95,
            forecasts.level,
            forecasts.upper_regime,
            forecasts.fall,
            forecasts.transformed_fall,
            forecasts.fallback,
                CASE
                    WHEN (e.frequency = ANY (ARRAY['daily'::text, 'intraday'::text])) THEN forecasts.horizon
                    ELSE array_position(outcomes.periods, forecasts.period)
                END AS step
           FROM monitor_data.forecasts
          WHERE (forecasts.evaluation_id = e.id)
         OFFSET 0) f)
  WHERE e.current;

COMMENT ON VIEW monitor.forecasts IS 'Forecasts from each origin on the transformed scale, and in the series'' own units as level_*.';

COMMENT ON COLUMN monitor.forecasts.actual IS 'The newest vintage of the outcome, or null until it arrives.';

COMMENT ON COLUMN monitor.forecasts.fall_probability IS 'The chance that the series then stands below its last value, in its own units.';

COMMENT ON COLUMN monitor.forecasts.fallback IS 'Why a simpler model stood in for this one.';

CREATE TABLE monitor_data.feeds (
    series_id bigint NOT NULL,
    source text NOT NULL,
    state bytea,
    next_at timestamp with time zone DEFAULT now() NOT NULL,
    queued_at timestamp with time zone,
    polled_at timestamp with time zone,
    failures integer DEFAULT 0 NOT NULL,
    last_error text DEFAULT ''::text NOT NULL
);

CREATE TABLE monitor_data.progress (
    series_id bigint NOT NULL,
    cursor jsonb DEFAULT '{}'::jsonb NOT NULL,
    generation bigint DEFAULT 0 NOT NULL,
    epoch bigint DEFAULT 0 NOT NULL,
    settings text DEFAULT ''::text NOT NULL,
    transform text DEFAULT ''::text NOT NULL,
    frequency text,
    basis integer DEFAULT 0 NOT NULL,
    evaluation_id bigint,
    held text DEFAULT ''::text NOT NULL,
    failures integer DEFAULT 0 NOT NULL,
    last_error text DEFAULT ''::text NOT NULL,
    fill_from timestamp with time zone,
    review_at timestamp with time zone
)
WITH (fillfactor='70');

CREATE VIEW monitor.series AS
 SELECT s.name AS series,
    s.title,
    s.frequency,
    NULLIF(p.transform, ''::text) AS transform,
    p.basis,
    s.first_period,
    s.last_period,
    s.received_at,
    e.window_end,
    e.evaluated_at,
    (s.schedule IS DISTINCT FROM ''::text) AS watched,
    COALESCE(s.queued_at, s.due_since) AS due_since,
    (p.fill_from IS NOT NULL) AS backfilling,
    NULLIF(p.held, ''::text) AS held,
    NULLIF(p.last_error, ''::text) AS evaluation_error,
    f.polled_at,
    NULLIF(f.last_error, ''::text) AS feed_error
   FROM (((monitor_data.series s
     LEFT JOIN monitor_data.progress p ON ((p.series_id = s.id)))
     LEFT JOIN monitor_data.evaluations e ON ((e.id = p.evaluation_id)))
     LEFT JOIN monitor_data.feeds f ON ((f.series_id = s.id)));

COMMENT ON VIEW monitor.series IS 'Each series: its span, its newest evaluation, and what holds it up.';

COMMENT ON COLUMN monitor.series.basis IS 'Rises when a rebase or a new transform changes the transformed scale.';

COMMENT ON COLUMN monitor.series.watched IS 'False once no config entry describes the series. Its history stays.';

COMMENT ON COLUMN monitor.series.held IS 'Why the newest window cannot be evaluated.';

CREATE VIEW monitor.forecast_accuracy AS
 SELECT scored.series,
    scored.model,
    scored.horizon,
    count(*) AS n,
    avg(scored.error) AS mfe,
    sqrt(avg(
        CASE
            WHEN (abs(scored.error) < (0.000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000001)::double precision) THEN (0)::double precision
            ELSE (scored.error * scored.error)
        END)) AS rmsfe,
    avg(COALESCE((((200)::double precision * abs(scored.error)) / NULLIF((abs(scored.actual) + abs(scored.mean)), (0)::double precision)), (0)::double precision)) AS smape,
    percentile_cont((0.5)::double precision) WITHIN GROUP (ORDER BY (abs(scored.error) / NULLIF(abs(scored.ar_error), (0)::double precision))) AS mrae,
    (avg((((scored.actual >= scored.lower_80) AND (scored.actual <= scored.upper_80)))::integer))::double precision AS coverage_80,
    (avg((((scored.actual >= scored.lower_95) AND (scored.actual <= scored.upper_95)))::integer))::double precision AS coverage_95
   FROM ( SELECT forecasts.series,
            forecasts.basis,
            forecasts.origin,
            forecasts.horizon,
            forecasts.period,
            forecasts.model,
            forecasts.mean,
            forecasts.lower_80,
            forecasts.upper_80,
            forecasts.lower_95,
            forecasts.upper_95,
            forecasts.actual,
            forecasts.median,
            forecasts.level_mean,
            forecasts.level_median,
            forecasts.level_lower_80,
            forecasts.level_upper_80,
            forecasts.level_lower_95,
            forecasts.level_upper_95,
            forecasts.upper_regime_probability,
            forecasts.fall_probability,
            forecasts.transformed_fall_probability,
            forecasts.fallback,
            forecasts.transform,
            (forecasts.actual - forecasts.mean) AS error,
            max((forecasts.actual - forecasts.mean)) FILTER (WHERE (forecasts.model = 'ar'::text)) OVER (PARTITION BY forecasts.series, forecasts.horizon, forecasts.origin) AS ar_error
           FROM (monitor.forecasts
             JOIN ( SELECT series.series,
                    series.basis
                   FROM monitor.series) present USING (series, basis))
          WHERE (forecasts.actual IS NOT NULL)) scored
  GROUP BY scored.series, scored.model, scored.horizon;

COMMENT ON VIEW monitor.forecast_accuracy IS 'Scores of the forecasts on the series'' present basis whose outcome has arrived. An error is the actual less the mean.';

COMMENT ON COLUMN monitor.forecast_accuracy.smape IS 'In percent, from 0 to 200.';

COMMENT ON COLUMN monitor.forecast_accuracy.mrae IS 'Median of the absolute error over that of ar from the same origin.';

CREATE TABLE monitor_data.observations (
    series_id bigint NOT NULL,
    period timestamp with time zone NOT NULL,
    known_at timestamp with time zone NOT NULL,
    version bigint NOT NULL,
    value double precision
);

CREATE VIEW monitor.observation_history AS
 SELECT s.name AS series,
    o.period,
    o.value,
    o.known_at,
    o.version
   FROM (monitor_data.observations o
     JOIN monitor_data.series s ON ((s.id = o.series_id)));

COMMENT ON VIEW monitor.observation_history IS 'Every vintage of every period, ordered by known_at and then version. A null value is a withdrawal.';

COMMENT ON COLUMN monitor.observation_history.version IS 'Numbers the message or file that stored it, within its series.';

CREATE VIEW monitor.observations AS
 SELECT s.name AS series,
    o.period,
    o.value,
    o.known_at
   FROM (monitor_data.observations o
     JOIN monitor_data.series s ON ((s.id = o.series_id)))
  WHERE ((o.value IS NOT NULL) AND (NOT (EXISTS ( SELECT
           FROM monitor_data.observations newer
          WHERE ((newer.series_id = o.series_id) AND (newer.period = o.period) AND (ROW(newer.known_at, newer.version) > ROW(o.known_at, o.version)))))));

COMMENT ON VIEW monitor.observations IS 'The present value of each period, as published. Withdrawn periods are absent.';

CREATE TABLE monitor_data.rejects (
    id bigint NOT NULL,
    subject text NOT NULL,
    payload bytea NOT NULL,
    reason text NOT NULL,
    received_at timestamp with time zone NOT NULL
);

CREATE VIEW monitor.rejects AS
 SELECT rejects.subject,
    monitor.readable(rejects.payload) AS payload,
    rejects.reason,
    rejects.received_at,
    rejects.payload AS raw,
    rejects.id
   FROM monitor_data.rejects;

COMMENT ON VIEW monitor.rejects IS 'Messages that could not be stored, each with the reason. raw has the exact bytes.';

CREATE TABLE monitor_data.silences (
    id bigint NOT NULL,
    series text NOT NULL,
    kind text,
    until timestamp with time zone NOT NULL,
    reason text NOT NULL,
    created_at timestamp with time zone DEFAULT now() NOT NULL
);

CREATE VIEW monitor.silences AS
 SELECT silences.id,
    silences.series,
    silences.kind,
    silences.until,
    silences.reason,
    silences.created_at,
    (silences.until > now()) AS active
   FROM monitor_data.silences;

COMMENT ON VIEW monitor.silences IS 'Silences past and present. series is a pattern, and a null kind means every kind.';

CREATE TABLE monitor_data.results (
    evaluation_id bigint NOT NULL,
    test text NOT NULL,
    "position" smallint NOT NULL,
    statistic double precision,
    p_value double precision,
    details jsonb,
    verdict text,
    caveat text,
    skipped text
);

CREATE VIEW monitor.test_result_history AS
 SELECT s.name AS series,
    e.window_start,
    e.window_end,
    r.test,
    r.statistic,
    r.p_value,
    r.details,
    e.evaluated_at,
    r.verdict,
    r.caveat,
    r.skipped,
    e.n,
    e.transform,
    e.version,
    e.current
   FROM ((monitor_data.evaluations e
     JOIN monitor_data.series s ON ((s.id = e.series_id)))
     JOIN monitor_data.results r ON ((r.evaluation_id = e.id)));

COMMENT ON VIEW monitor.test_result_history IS 'Every evaluation of every window, with those that a revision or new settings replaced.';

CREATE VIEW monitor.test_results AS
 SELECT test_result_history.series,
    test_result_history.window_start,
    test_result_history.window_end,
    test_result_history.test,
    test_result_history.statistic,
    test_result_history.p_value,
    test_result_history.details,
    test_result_history.evaluated_at,
    test_result_history.verdict,
    test_result_history.caveat,
    test_result_history.skipped,
    test_result_history.n,
    test_result_history.transform
   FROM monitor.test_result_history
  WHERE test_result_history.current;

COMMENT ON VIEW monitor.test_results IS 'The newest evaluation of each window, a row for each test.';

COMMENT ON COLUMN monitor.test_results.skipped IS 'Why the test could not run on this window.';

CREATE VIEW monitor.transformed AS
 SELECT s.name AS series,
    t.period,
    t.value,
    t.interpolated
   FROM ((monitor_data.series s
     JOIN monitor_data.progress p ON ((p.series_id = s.id)))
     JOIN monitor_data.points t ON (((t.series_id = s.id) AND (t.basis = p.basis))));

COMMENT ON VIEW monitor.transformed IS 'The series as tested, after its transform.';

ALTER TABLE monitor_data.alert_events ALTER COLUMN sequence ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME monitor_data.alert_events_sequence_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE monitor_data.catalog (
    "position" integer NOT NULL,
    pattern text NOT NULL,
    frequency text NOT NULL
);

ALTER TABLE monitor_data.deliveries ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME monitor_data.deliveries_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

ALTER TABLE monitor_data.evaluations ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME monitor_data.evaluations_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE monitor_data.migrations (
    id integer NOT NULL,
    version_id bigint NOT NULL,
    is_applied boolean NOT NULL,
    tstamp timestamp without time zone DEFAULT now() NOT NULL
);

ALTER TABLE monitor_data.migrations ALTER COLUMN id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME monitor_data.migrations_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE monitor_data.positions (
    stream text NOT NULL,
    sequence bigint DEFAULT 0 NOT NULL,
    published_at timestamp with time zone DEFAULT '1970-01-01 00:00:00+00'::timestamp with time zone NOT NULL
);

ALTER TABLE monitor_data.rejects ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME monitor_data.rejects_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE monitor_data.repeats (
    series_id bigint NOT NULL,
    period timestamp with time zone NOT NULL,
    known_at timestamp with time zone NOT NULL,
    value double precision
);

ALTER TABLE monitor_data.series ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME monitor_data.series_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

ALTER TABLE monitor_data.silences ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME monitor_data.silences_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE monitor_jobs.river_job (
    id bigint NOT NULL,
    state monitor_jobs.river_job_state DEFAULT 'available'::monitor_jobs.river_job_state NOT NULL,
    attempt smallint DEFAULT 0 NOT NULL,
    max_attempts smallint DEFAULT 25 NOT NULL,
    attempted_at timestamp with time zone,
    created_at timestamp with time zone DEFAULT now() NOT NULL,
    finalized_at timestamp with time zone,
    scheduled_at timestamp with time zone DEFAULT now() NOT NULL,
    priority smallint DEFAULT 1 NOT NULL,
    args jsonb NOT NULL,
    attempted_by text[],
    errors jsonb[],
    kind text NOT NULL,
    metadata jsonb DEFAULT '{}'::jsonb NOT NULL,
    queue text DEFAULT 'default'::text NOT NULL,
    tags character varying(255)[] DEFAULT '{}'::character varying[] NOT NULL,
    unique_key bytea,
    unique_states bit(8),
    CONSTRAINT finalized_or_finalized_at_null CHECK ((((finalized_at IS NULL) AND (state <> ALL (ARRAY['cancelled'::monitor_jobs.river_job_state, 'completed'::monitor_jobs.river_job_state, 'discarded'::monitor_jobs.river_job_state]))) OR ((finalized_at IS NOT NULL) AND (state = ANY (ARRAY['cancelled'::monitor_jobs.river_job_state, 'completed'::monitor_jobs.river_job_state, 'discarded'::monitor_jobs.river_job_state]))))),
    CONSTRAINT kind_length CHECK (((char_length(kind) > 0) AND (char_length(kind) < 128))),
    CONSTRAINT max_attempts_is_positive CHECK ((max_attempts > 0)),
    CONSTRAINT priority_in_range CHECK (((priority >= 1) AND (priority <= 4))),
    CONSTRAINT queue_length CHECK (((char_length(queue) > 0) AND (char_length(queue) < 128)))
);

CREATE SEQUENCE monitor_jobs.river_job_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;

ALTER SEQUENCE monitor_jobs.river_job_id_seq OWNED BY monitor_jobs.river_job.id;

CREATE UNLOGGED TABLE monitor_jobs.river_leader (
    elected_at timestamp with time zone NOT NULL,
    expires_at timestamp with time zone NOT NULL,
    leader_id text NOT NULL,
    name text DEFAULT 'default'::text NOT NULL,
    CONSTRAINT leader_id_length CHECK (((char_length(leader_id) > 0) AND (char_length(leader_id) < 128))),
    CONSTRAINT name_length CHECK ((name = 'default'::text))
);

CREATE TABLE monitor_jobs.river_migration (
    line text NOT NULL,
    version bigint NOT NULL,
    created_at timestamp with time zone DEFAULT now() NOT NULL,
    CONSTRAINT line_length CHECK (((char_length(line) > 0) AND (char_length(line) < 128))),
    CONSTRAINT version_gte_1 CHECK ((version >= 1))
);

CREATE TABLE monitor_jobs.river_notification (
    id bigint NOT NULL,
    created_at timestamp with time zone DEFAULT now() NOT NULL,
    payload text NOT NULL,
    topic text NOT NULL,
    CONSTRAINT topic_length CHECK (((length(topic) > 0) AND (length(topic) < 128)))
);

CREATE SEQUENCE monitor_jobs.river_notification_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;

ALTER SEQUENCE monitor_jobs.river_notification_id_seq OWNED BY monitor_jobs.river_notification.id;

CREATE TABLE monitor_jobs.river_queue (
    name text NOT NULL,
    created_at timestamp with time zone DEFAULT now() NOT NULL,
    metadata jsonb DEFAULT '{}'::jsonb NOT NULL,
    paused_at timestamp with time zone,
    updated_at timestamp with time zone DEFAULT CURRENT_TIMESTAMP NOT NULL
);

ALTER TABLE ONLY monitor_jobs.river_job ALTER COLUMN id SET DEFAULT nextval('monitor_jobs.river_job_id_seq'::regclass);

ALTER TABLE ONLY monitor_jobs.river_notification ALTER COLUMN id SET DEFAULT nextval('monitor_jobs.river_notification_id_seq'::regclass);

INSERT INTO expected.alert_events VALUES
	('4f53db339ad0ddab82c5553d9e99a6fb', 'a', 'irreversibility', 'critical', 'firing', '1905-04-01 00:00:00+00', 0.00024189646831156264, 'a, 1905-04: the series falls faster than it rises (p = 0.00024, last 60 months). The warning is now critical.', '{"lag": 1, "direction": "falls_faster", "replicates": 4133, "clear_threshold": 0.03, "warning_threshold": 0.01, "critical_threshold": 0.0007260018224450129}', '02b44e1eba7d127a9b7db64eac92fef3', false, 'http://127.0.0.1:45385/series/a', '2026-12-20 02:13:10.152481+00', 1);

INSERT INTO expected.alerts VALUES
	('4f53db339ad0ddab82c5553d9e99a6fb', 'a', 'irreversibility', 'critical', 'firing', '1905-04-01 00:00:00+00', 0.00024189646831156264, 'a, 1905-04: the series falls faster than it rises (p = 0.00024, last 60 months). The warning is now critical.', '{"lag": 1, "direction": "falls_faster", "replicates": 4133, "clear_threshold": 0.03, "warning_threshold": 0.01, "critical_threshold": 0.0007260018224450129}', '02b44e1eba7d127a9b7db64eac92fef3', false, NULL);

INSERT INTO expected.deliveries VALUES
	('4f53db339ad0ddab82c5553d9e99a6fb', 'a', 'irreversibility', 'critical', 'firing', '1905-04-01 00:00:00+00', 0.00024189646831156264, 'a, 1905-04: the series falls faster than it rises (p = 0.00024, last 60 months). The warning is now critical.', '{"lag": 1, "direction": "falls_faster", "replicates": 4133, "clear_threshold": 0.03, "warning_threshold": 0.01, "critical_threshold": 0.0007260018224450129}', 'nats', 'delivered', 1, NULL, NULL, '2026-12-20 02:13:10.225913+00', '2026-12-20 02:13:10.152481+00', 1),
	('4f53db339ad0ddab82c5553d9e99a6fb', 'a', 'irreversibility', 'critical', 'firing', '1905-04-01 00:00:00+00', 0.00024189646831156264, 'a, 1905-04: the series falls faster than it rises (p = 0.00024, last 60 months). The warning is now critical.', '{"lag": 1, "direction": "falls_faster", "replicates": 4133, "clear_threshold": 0.03, "warning_threshold": 0.01, "critical_threshold": 0.0007260018224450129}', 'ops', 'pending', 3, '127.0.0.1:39781: HTTP 503 Service Unavailable', '2026-12-20 02:13:17.633509+00', NULL, '2026-12-20 02:13:10.152481+00', 1);

INSERT INTO expected.forecast_accuracy VALUES
	('a', 'ar', 1, 3, -0.02850324449896678, 0.042406733399746266, 4.417223627173231, 1, 0.6666666666666666, 0.6666666666666666),
	('a', 'ar', 2, 2, -0.012758950276845489, 0.012834844488376539, 100.57266886356099, 1, 1, 1);

INSERT INTO expected.forecasts VALUES
	('a', '1905-04-01 00:00:00+00', 1, '1905-05-01 00:00:00+00', 'ar', 1.000091841394098, 0.9507963130057848, 1.0591451539657672, 0.9290930310002986, 1.0852417872987932, 0.9866223039157063, 0.9935233619891708, 1.000091841394098, 0.9935233619891708, 0.9507963130057848, 1.0591451539657672, 0.9290930310002986, 1.0852417872987932, NULL, 0, 0, NULL, 'none', 0),
	('a', '1905-04-01 00:00:00+00', 2, '1905-06-01 00:00:00+00', 'ar', 0.006880006614680827, -0.04738690757070302, 0.06472446806037357, -0.0667674459806617, 0.09710302766797965, -0.0072726512619839395, 0.00305874540409945, 0.006880006614680827, 0.00305874540409945, -0.04738690757070302, 0.06472446806037357, -0.0667674459806617, 0.09710302766797965, NULL, 1, 1, NULL, 'none', 0),
	('a', '1905-03-01 00:00:00+00', 1, '1905-04-01 00:00:00+00', 'ar', 0.7837737278832005, 0.7416288438780908, 0.8411700956070584, 0.7229833697331006, 0.8647002012989188, 0.7115688972382261, 0.7735849913760218, 0.7837737278832005, 0.7735849913760218, 0.7416288438780908, 0.8411700956070584, 0.7229833697331006, 0.8647002012989188, NULL, 0, 0, NULL, 'none', 0),
	('a', '1905-03-01 00:00:00+00', 2, '1905-05-01 00:00:00+00', 'ar', 0.9979875465927325, 0.9482460571092372, 1.0575761142806515, 0.9385837376613039, 1.076819772002386, 0.9866223039157063, 0.9906424126690855, 0.9979875465927325, 0.9906424126690855, 0.9482460571092372, 1.0575761142806515, 0.9385837376613039, 1.076819772002386, NULL, 0, 0, NULL, 'none', 0),
	('a', '1905-06-01 00:00:00+00', 1, '1905-07-01 00:00:00+00', 'ar', 0.2700071534731191, 0.2188661445651607, 0.33849541690605206, 0.19832895077396887, 0.35560372346986346, NULL, 0.2622190018605954, 0.2700071534731191, 0.2622190018605954, 0.2188661445651607, 0.33849541690605206, 0.19832895077396887, 0.35560372346986346, NULL, 0, 0, NULL, 'none', 0),
	('a', '1905-06-01 00:00:00+00', 2, '1905-08-01 00:00:00+00', 'ar', 0.5010621704729931, 0.44123155852321416, 0.5588318424880885, 0.42428032418771994, 0.5808155355281137, NULL, 0.49741937856258195, 0.5010621704729931, 0.49741937856258195, 0.44123155852321416, 0.5588318424880885, 0.42428032418771994, 0.5808155355281137, NULL, 0, 0, NULL, 'none', 0),
	('a', '1905-05-01 00:00:00+00', 1, '1905-06-01 00:00:00+00', 'ar', -0.007437285888449741, -0.054089037369669954, 0.0421336614097666, -0.0753483844052237, 0.07382480232300473, -0.0072726512619839395, -0.013262679864257276, -0.007437285888449741, -0.013262679864257276, -0.054089037369669954, 0.0421336614097666, -0.0753483844052237, 0.07382480232300473, NULL, 1, 1, NULL, 'none', 0),
	('a', '1905-05-01 00:00:00+00', 2, '1905-07-01 00:00:00+00', 'ar', 0.26020675383484965, 0.20173492053475736, 0.31463609093848555, 0.1922676928353167, 0.34336272520921407, NULL, 0.25789309445192, 0.26020675383484965, 0.25789309445192, 0.20173492053475736, 0.31463609093848555, 0.1922676928353167, 0.34336272520921407, NULL, 1, 1, NULL, 'none', 0);

INSERT INTO expected.observation_history VALUES
	('b', '1900-01-01 00:00:00+00', -0.011542667151190733, '2026-12-20 02:13:09.453629+00', 1),
	('b', '1900-02-01 00:00:00+00', 0.21524017808599596, '2026-12-20 02:13:09.453629+00', 1),
	('b', '1900-03-01 00:00:00+00', 0.4893718164968543, '2026-12-20 02:13:09.453629+00', 1),
	('a', '1900-01-01 00:00:00+00', -0.011542667151190733, '2026-12-20 02:13:09.49075+00', 1),
	('a', '1900-02-01 00:00:00+00', 0.21524017808599596, '2026-12-20 02:13:09.49075+00', 1),
	('a', '1900-03-01 00:00:00+00', 0.4893718164968543, '2026-12-20 02:13:09.49075+00', 1),
	('a', '1900-04-01 00:00:00+00', 0.7580024734005747, '2026-12-20 02:13:09.49075+00', 1),
	('a', '1900-05-01 00:00:00+00', 0.9869478933273584, '2026-12-20 02:13:09.49075+00', 1),
	('a', '1900-06-01 00:00:00+00', -0.02199918829604375, '2026-12-20 02:13:09.49075+00', 1),
	('a', '1900-07-01 00:00:00+00', 0.27334338126940705, '2026-12-20 02:13:09.49075+00', 1),
	('a', '1900-08-01 00:00:00+00', 0.46866319194074557, '2026-12-20 02:13:09.49075+00', 1),
	('a', '1900-09-01 00:00:00+00', 0.7209693258201709, '2026-12-20 02:13:09.49075+00', 1),
	('a', '1900-10-01 00:00:00+00', 0.9576695438624115, '2026-12-20 02:13:09.49075+00', 1),
	('a', '1900-11-01 00:00:00+00', -0.026191872166167772, '2026-12-20 02:13:09.49075+00', 1),
	('a', '1900-12-01 00:00:00+00', 0.2875201704835555, '2026-12-20 02:13:09.49075+00', 1),
	('a', '1901-01-01 00:00:00+00', 0.5091202397880277, '2026-12-20 02:13:09.49075+00', 1),
	('a', '1901-02-01 00:00:00+00', 0.6891112011849863, '2026-12-20 02:13:09.49075+00', 1),
	('a', '1901-03-01 00:00:00+00', 1.0133149783599262, '2026-12-20 02:13:09.49075+00', 1),
	('a', '1901-04-01 00:00:00+00', -0.005329484103561842, '2026-12-20 02:13:09.49075+00', 1),
	('a', '1901-05-01 00:00:00+00', 0.2411144998308128, '2026-12-20 02:13:09.49075+00', 1),
	('a', '1901-06-01 00:00:00+00', 0.4848165925501313, '2026-12-20 02:13:09.49075+00', 1),
	('a', '1901-07-01 00:00:00+00', 0.751944609650729, '2026-12-20 02:13:09.49075+00', 1),
	('a', '1901-08-01 00:00:00+00', 0.9913806201708943, '2026-12-20 02:13:09.49075+00', 1),
	('a', '1901-09-01 00:00:00+00', -0.01038917358918029, '2026-12-20 02:13:09.49075+00', 1),
	('a', '1901-10-01 00:00:00+00', 0.2548457277447546, '2026-12-20 02:13:09.49075+00', 1),
	('a', '1901-11-01 00:00:00+00', 0.4879873942724071, '2026-12-20 02:13:09.49075+00', 1),
	('a', '1901-12-01 00:00:00+00', 0.7468070821187778, '2026-12-20 02:13:09.49075+00', 1),
	('a', '1902-01-01 00:00:00+00', 1.0098607709207625, '2026-12-20 02:13:09.49075+00', 1),
	('a', '1902-02-01 00:00:00+00', -0.04694895628689342, '2026-12-20 02:13:09.49075+00', 1),
	('a', '1902-03-01 00:00:00+00', 0.3185380582796563, '2026-12-20 02:13:09.49075+00', 1),
	('a', '1902-04-01 00:00:00+00', 0.49851819013653476, '2026-12-20 02:13:09.49075+00', 1),
	('a', '1902-05-01 00:00:00+00', 0.7704822482881629, '2026-12-20 02:13:09.49075+00', 1),
	('a', '1902-06-01 00:00:00+00', 1.0513294086674045, '2026-12-20 02:13:09.49075+00', 1),
	('a', '1902-07-01 00:00:00+00', -0.002058944653066601, '2026-12-20 02:13:09.49075+00', 1),
	('a', '1902-08-01 00:00:00+00', 0.2687245027930574, '2026-12-20 02:13:09.49075+00', 1),
	('a', '1902-09-01 00:00:00+00', 0.5005467116770497, '2026-12-20 02:13:09.49075+00', 1),
	('a', '1902-10-01 00:00:00+00', 0.7142116278045221, '2026-12-20 02:13:09.49075+00', 1),
	('a', '1902-11-01 00:00:00+00', 0.9910974376218619, '2026-12-20 02:13:09.49075+00', 1),
	('a', '1902-12-01 00:00:00+00', -0.023635412402538768, '2026-12-20 02:13:09.49075+00', 1),
	('a', '1903-01-01 00:00:00+00', 0.24401941473357822, '2026-12-20 02:13:09.49075+00', 1),
	('a', '1903-02-01 00:00:00+00', 0.45171487877614214, '2026-12-20 02:13:09.49075+00', 1),
	('a', '1903-03-01 00:00:00+00', 0.6956373308340942, '2026-12-20 02:13:09.49075+00', 1),
	('a', '1903-04-01 00:00:00+00', 1.009719460308666, '2026-12-20 02:13:09.49075+00', 1),
	('a', '1903-05-01 00:00:00+00', 0.02628577664589593, '2026-12-20 02:13:09.49075+00', 1),
	('a', '1903-06-01 00:00:00+00', 0.27277892786390734, '2026-12-20 02:13:09.49075+00', 1),
	('a', '1903-07-01 00:00:00+00', 0.4803787110197997, '2026-12-20 02:13:09.49075+00', 1),
	('a', '1903-08-01 00:00:00+00', 0.7433413148903605, '2026-12-20 02:13:09.49075+00', 1),
	('a', '1903-09-01 00:00:00+00', 0.952533521001674, '2026-12-20 02:13:09.49075+00', 1),
	('a', '1903-10-01 00:00:00+00', -0.012660789224299498, '2026-12-20 02:13:09.49075+00', 1),
	('a', '1903-11-01 00:00:00+00', 0.3145545830517885, '2026-12-20 02:13:09.49075+00', 1),
	('a', '1903-12-01 00:00:00+00', 0.5633843105554659, '2026-12-20 02:13:09.49075+00', 1),
	('a', '1904-01-01 00:00:00+00', 0.7466536222860601, '2026-12-20 02:13:09.49075+00', 1),
	('a', '1904-02-01 00:00:00+00', 0.9800011972231182, '2026-12-20 02:13:09.49075+00', 1),
	('a', '1904-03-01 00:00:00+00', 0.0025538053003127123, '2026-12-20 02:13:09.49075+00', 1),
	('a', '1904-04-01 00:00:00+00', 0.2560583085754229, '2026-12-20 02:13:09.49075+00', 1),
	('a', '1904-05-01 00:00:00+00', 0.4985900517950063, '2026-12-20 02:13:09.49075+00', 1),
	('a', '1904-06-01 00:00:00+00', 0.6964426733798458, '2026-12-20 02:13:09.49075+00', 1),
	('a', '1904-07-01 00:00:00+00', 1.0162381817199437, '2026-12-20 02:13:09.49075+00', 1),
	('a', '1904-08-01 00:00:00+00', -0.00237943521083344, '2026-12-20 02:13:09.49075+00', 1),
	('a', '1904-09-01 00:00:00+00', 0.289503250690546, '2026-12-20 02:13:09.49075+00', 1),
	('a', '1904-10-01 00:00:00+00', 0.5135388598324798, '2026-12-20 02:13:09.49075+00', 1),
	('a', '1904-11-01 00:00:00+00', 0.7870465321914878, '2026-12-20 02:13:09.49075+00', 1),
	('a', '1904-12-01 00:00:00+00', 1.0012155137603869, '2026-12-20 02:13:09.49075+00', 1),
	('a', '1905-01-01 00:00:00+00', -0.03388725928562536, '2026-12-20 02:13:09.49075+00', 1),
	('a', '1905-02-01 00:00:00+00', 0.2404184225864338, '2026-12-20 02:13:09.49075+00', 1),
	('a', '1905-03-01 00:00:00+00', 0.4764773586153551, '2026-12-20 02:13:09.49075+00', 1),
	('a', '1905-04-01 00:00:00+00', 0.7115688972382261, '2026-12-20 02:13:09.49075+00', 1),
	('a', '1905-05-01 00:00:00+00', 0.9766223039157063, '2026-12-20 02:13:09.49075+00', 1),
	('a', '1905-05-01 00:00:00+00', 0.9866223039157063, '2026-12-20 02:13:14.612856+00', 2),
	('a', '1905-06-01 00:00:00+00', -0.0072726512619839395, '2026-12-20 02:13:14.619004+00', 3);

INSERT INTO expected.observations VALUES
	('b', '1900-01-01 00:00:00+00', -0.011542667151190733, '2026-12-20 02:13:09.453629+00'),
	('b', '1900-02-01 00:00:00+00', 0.21524017808599596, '2026-12-20 02:13:09.453629+00'),
	('b', '1900-03-01 00:00:00+00', 0.4893718164968543, '2026-12-20 02:13:09.453629+00'),
	('a', '1900-01-01 00:00:00+00', -0.011542667151190733, '2026-12-20 02:13:09.49075+00'),
	('a', '1900-02-01 00:00:00+00', 0.21524017808599596, '2026-12-20 02:13:09.49075+00'),
	('a', '1900-03-01 00:00:00+00', 0.4893718164968543, '2026-12-20 02:13:09.49075+00'),
	('a', '1900-04-01 00:00:00+00', 0.7580024734005747, '2026-12-20 02:13:09.49075+00'),
	('a', '1900-05-01 00:00:00+00', 0.9869478933273584, '2026-12-20 02:13:09.49075+00'),
	('a', '1900-06-01 00:00:00+00', -0.02199918829604375, '2026-12-20 02:13:09.49075+00'),
	('a', '1900-07-01 00:00:00+00', 0.27334338126940705, '2026-12-20 02:13:09.49075+00'),
	('a', '1900-08-01 00:00:00+00', 0.46866319194074557, '2026-12-20 02:13:09.49075+00'),
	('a', '1900-09-01 00:00:00+00', 0.7209693258201709, '2026-12-20 02:13:09.49075+00'),
	('a', '1900-10-01 00:00:00+00', 0.9576695438624115, '2026-12-20 02:13:09.49075+00'),
	('a', '1900-11-01 00:00:00+00', -0.026191872166167772, '2026-12-20 02:13:09.49075+00'),
	('a', '1900-12-01 00:00:00+00', 0.2875201704835555, '2026-12-20 02:13:09.49075+00'),
	('a', '1901-01-01 00:00:00+00', 0.5091202397880277, '2026-12-20 02:13:09.49075+00'),
	('a', '1901-02-01 00:00:00+00', 0.6891112011849863, '2026-12-20 02:13:09.49075+00'),
	('a', '1901-03-01 00:00:00+00', 1.0133149783599262, '2026-12-20 02:13:09.49075+00'),
	('a', '1901-04-01 00:00:00+00', -0.005329484103561842, '2026-12-20 02:13:09.49075+00'),
	('a', '1901-05-01 00:00:00+00', 0.2411144998308128, '2026-12-20 02:13:09.49075+00'),
	('a', '1901-06-01 00:00:00+00', 0.4848165925501313, '2026-12-20 02:13:09.49075+00'),
	('a', '1901-07-01 00:00:00+00', 0.751944609650729, '2026-12-20 02:13:09.49075+00'),
	('a', '1901-08-01 00:00:00+00', 0.9913806201708943, '2026-12-20 02:13:09.49075+00'),
	('a', '1901-09-01 00:00:00+00', -0.01038917358918029, '2026-12-20 02:13:09.49075+00'),
	('a', '1901-10-01 00:00:00+00', 0.2548457277447546, '2026-12-20 02:13:09.49075+00'),
	('a', '1901-11-01 00:00:00+00', 0.4879873942724071, '2026-12-20 02:13:09.49075+00'),
	('a', '1901-12-01 00:00:00+00', 0.7468070821187778, '2026-12-20 02:13:09.49075+00'),
	('a', '1902-01-01 00:00:00+00', 1.0098607709207625, '2026-12-20 02:13:09.49075+00'),
	('a', '1902-02-01 00:00:00+00', -0.04694895628689342, '2026-12-20 02:13:09.49075+00'),
	('a', '1902-03-01 00:00:00+00', 0.3185380582796563, '2026-12-20 02:13:09.49075+00'),
	('a', '1902-04-01 00:00:00+00', 0.49851819013653476, '2026-12-20 02:13:09.49075+00'),
	('a', '1902-05-01 00:00:00+00', 0.7704822482881629, '2026-12-20 02:13:09.49075+00'),
	('a', '1902-06-01 00:00:00+00', 1.0513294086674045, '2026-12-20 02:13:09.49075+00'),
	('a', '1902-07-01 00:00:00+00', -0.002058944653066601, '2026-12-20 02:13:09.49075+00'),
	('a', '1902-08-01 00:00:00+00', 0.2687245027930574, '2026-12-20 02:13:09.49075+00'),
	('a', '1902-09-01 00:00:00+00', 0.5005467116770497, '2026-12-20 02:13:09.49075+00'),
	('a', '1902-10-01 00:00:00+00', 0.7142116278045221, '2026-12-20 02:13:09.49075+00'),
	('a', '1902-11-01 00:00:00+00', 0.9910974376218619, '2026-12-20 02:13:09.49075+00'),
	('a', '1902-12-01 00:00:00+00', -0.023635412402538768, '2026-12-20 02:13:09.49075+00'),
	('a', '1903-01-01 00:00:00+00', 0.24401941473357822, '2026-12-20 02:13:09.49075+00'),
	('a', '1903-02-01 00:00:00+00', 0.45171487877614214, '2026-12-20 02:13:09.49075+00'),
	('a', '1903-03-01 00:00:00+00', 0.6956373308340942, '2026-12-20 02:13:09.49075+00'),
	('a', '1903-04-01 00:00:00+00', 1.009719460308666, '2026-12-20 02:13:09.49075+00'),
	('a', '1903-05-01 00:00:00+00', 0.02628577664589593, '2026-12-20 02:13:09.49075+00'),
	('a', '1903-06-01 00:00:00+00', 0.27277892786390734, '2026-12-20 02:13:09.49075+00'),
	('a', '1903-07-01 00:00:00+00', 0.4803787110197997, '2026-12-20 02:13:09.49075+00'),
	('a', '1903-08-01 00:00:00+00', 0.7433413148903605, '2026-12-20 02:13:09.49075+00'),
	('a', '1903-09-01 00:00:00+00', 0.952533521001674, '2026-12-20 02:13:09.49075+00'),
	('a', '1903-10-01 00:00:00+00', -0.012660789224299498, '2026-12-20 02:13:09.49075+00'),
	('a', '1903-11-01 00:00:00+00', 0.3145545830517885, '2026-12-20 02:13:09.49075+00'),
	('a', '1903-12-01 00:00:00+00', 0.5633843105554659, '2026-12-20 02:13:09.49075+00'),
	('a', '1904-01-01 00:00:00+00', 0.7466536222860601, '2026-12-20 02:13:09.49075+00'),
	('a', '1904-02-01 00:00:00+00', 0.9800011972231182, '2026-12-20 02:13:09.49075+00'),
	('a', '1904-03-01 00:00:00+00', 0.0025538053003127123, '2026-12-20 02:13:09.49075+00'),
	('a', '1904-04-01 00:00:00+00', 0.2560583085754229, '2026-12-20 02:13:09.49075+00'),
	('a', '1904-05-01 00:00:00+00', 0.4985900517950063, '2026-12-20 02:13:09.49075+00'),
	('a', '1904-06-01 00:00:00+00', 0.6964426733798458, '2026-12-20 02:13:09.49075+00'),
	('a', '1904-07-01 00:00:00+00', 1.0162381817199437, '2026-12-20 02:13:09.49075+00'),
	('a', '1904-08-01 00:00:00+00', -0.00237943521083344, '2026-12-20 02:13:09.49075+00'),
	('a', '1904-09-01 00:00:00+00', 0.289503250690546, '2026-12-20 02:13:09.49075+00'),
	('a', '1904-10-01 00:00:00+00', 0.5135388598324798, '2026-12-20 02:13:09.49075+00'),
	('a', '1904-11-01 00:00:00+00', 0.7870465321914878, '2026-12-20 02:13:09.49075+00'),
	('a', '1904-12-01 00:00:00+00', 1.0012155137603869, '2026-12-20 02:13:09.49075+00'),
	('a', '1905-01-01 00:00:00+00', -0.03388725928562536, '2026-12-20 02:13:09.49075+00'),
	('a', '1905-02-01 00:00:00+00', 0.2404184225864338, '2026-12-20 02:13:09.49075+00'),
	('a', '1905-03-01 00:00:00+00', 0.4764773586153551, '2026-12-20 02:13:09.49075+00'),
	('a', '1905-04-01 00:00:00+00', 0.7115688972382261, '2026-12-20 02:13:09.49075+00'),
	('a', '1905-05-01 00:00:00+00', 0.9866223039157063, '2026-12-20 02:13:14.612856+00'),
	('a', '1905-06-01 00:00:00+00', -0.0072726512619839395, '2026-12-20 02:13:14.619004+00');

INSERT INTO expected.rejects VALUES
	('monitor.obs.unknown', '[{"period":"1900-01","value":-0.011542667151190733}]', 'unknown series "unknown"; add it under series: in the config, or load it with monitor import', '2026-12-20 02:13:14.619427+00', '\x5b7b22706572696f64223a22313930302d3031222c2276616c7565223a2d302e3031313534323636373135313139303733337d5d', 1);

INSERT INTO expected.series VALUES
	('b', '', 'monthly', 'none', 0, '1900-01-01 00:00:00+00', '1900-03-01 00:00:00+00', '2026-12-20 02:13:09.480445+00', NULL, NULL, true, NULL, false, 'only 3 of the 120 values that a window needs are in; load more history or shorten the window', NULL, NULL, NULL),
	('a', 'Simulated', 'monthly', 'none', 0, '1900-01-01 00:00:00+00', '1905-06-01 00:00:00+00', '2026-12-20 02:13:14.629391+00', '1905-06-01 00:00:00+00', '2026-12-20 02:13:15.022064+00', true, NULL, false, NULL, NULL, NULL, NULL);

INSERT INTO expected.silences VALUES
	(1, 'b', NULL, '2200-01-01 00:00:00+00', 'simulated', '2026-12-20 02:13:09.489527+00', true);

INSERT INTO expected.test_result_history VALUES
	('a', '1900-06-01 00:00:00+00', '1905-05-01 00:00:00+00', 'sieve_cubic', -0.02124039890540313, 0.962, '{"skew": "left", "order": 6, "p_value": 0.962, "interval": {"lower": -0.811217229454173, "upper": 0.6746179533190368, "coverage": 0.9}, "statistic": -0.02124039890540313, "heavy_ties": false, "replicates": 999, "tied_share": 0}', '2026-12-20 02:13:10.151492+00', 'There is no evidence that the peaks and troughs of the series are unequal (p = 0.96, 60 months to 1905-05).', NULL, NULL, 60, 'none', 1, false),
	('a', '1900-06-01 00:00:00+00', '1905-05-01 00:00:00+00', 'asymmetry', -0.11373553211014989, 1, '{"direction": "deeper_troughs", "replicates": 12, "clear_threshold": 0.03, "warning_threshold": 0.01, "critical_threshold": 0.0007260018224450129}', '2026-12-20 02:13:10.151492+00', 'The series shows no sign of unequal peaks and troughs (p = 1, last 60 months).', NULL, NULL, 60, 'none', 1, false),
	('a', '1900-05-01 00:00:00+00', '1905-04-01 00:00:00+00', 'sieve_cubic', -0.01986692849659839, 0.967, '{"skew": "left", "order": 6, "p_value": 0.967, "interval": {"lower": -0.7341603573410519, "upper": 0.6076774645523151, "coverage": 0.9}, "statistic": -0.01986692849659839, "heavy_ties": false, "replicates": 999, "tied_share": 0}', '2026-12-20 02:13:10.243973+00', 'There is no evidence that the peaks and troughs of the series are unequal (p = 0.97, 60 months to 1905-04).', NULL, NULL, 60, 'none', 1, true),
	('a', '1900-05-01 00:00:00+00', '1905-04-01 00:00:00+00', 'asymmetry', -0.10220216665088376, 1, '{"direction": "deeper_troughs", "replicates": 12, "clear_threshold": 0.03, "warning_threshold": 0.01, "critical_threshold": 0.0007260018224450129}', '2026-12-20 02:13:10.243973+00', 'The series shows no sign of unequal peaks and troughs (p = 1, last 60 months).', NULL, NULL, 60, 'none', 1, true),
	('a', '1900-04-01 00:00:00+00', '1905-03-01 00:00:00+00', 'sieve_cubic', -0.023337515996968726, 0.954, '{"skew": "left", "order": 6, "p_value": 0.954, "interval": {"lower": -0.8572670728597971, "upper": 0.5815228900855179, "coverage": 0.9}, "statistic": -0.023337515996968726, "heavy_ties": false, "replicates": 999, "tied_share": 0}', '2026-12-20 02:13:10.243973+00', 'There is no evidence that the peaks and troughs of the series are unequal (p = 0.95, 60 months to 1905-03).', NULL, NULL, 60, 'none', 1, true),
	('a', '1900-04-01 00:00:00+00', '1905-03-01 00:00:00+00', 'asymmetry', -0.11275159386505593, 1, '{"direction": "deeper_troughs", "replicates": 12, "clear_threshold": 0.03, "warning_threshold": 0.01, "critical_threshold": 0.0007260018224450129}', '2026-12-20 02:13:10.243973+00', 'The series shows no sign of unequal peaks and troughs (p = 1, last 60 months).', NULL, NULL, 60, 'none', 1, true),
	('a', '1900-07-01 00:00:00+00', '1905-06-01 00:00:00+00', 'sieve_cubic', -0.017639591603238896, 0.973, '{"skew": "left", "order": 6, "p_value": 0.973, "interval": {"lower": -0.7566092707592212, "upper": 0.6239073154106068, "coverage": 0.9}, "statistic": -0.017639591603238896, "heavy_ties": false, "replicates": 999, "tied_share": 0}', '2026-12-20 02:13:15.022064+00', 'There is no evidence that the peaks and troughs of the series are unequal (p = 0.97, 60 months to 1905-06).', NULL, NULL, 60, 'none', 3, true),
	('a', '1900-07-01 00:00:00+00', '1905-06-01 00:00:00+00', 'asymmetry', -0.08509216083513788, 1, '{"direction": "deeper_troughs", "replicates": 12, "clear_threshold": 0.03, "warning_threshold": 0.01, "critical_threshold": 0.0007260018224450129}', '2026-12-20 02:13:15.022064+00', 'The series shows no sign of unequal peaks and troughs (p = 1, last 60 months).', NULL, NULL, 60, 'none', 3, true),
	('a', '1900-06-01 00:00:00+00', '1905-05-01 00:00:00+00', 'sieve_cubic', -0.01991192686561758, 0.971, '{"skew": "left", "order": 6, "p_value": 0.971, "interval": {"lower": -0.749218896217588, "upper": 0.640363618747005, "coverage": 0.9}, "statistic": -0.01991192686561758, "heavy_ties": false, "replicates": 999, "tied_share": 0}', '2026-12-20 02:13:15.044268+00', 'There is no evidence that the peaks and troughs of the series are unequal (p = 0.97, 60 months to 1905-05).', NULL, NULL, 60, 'none', 3, true),
	('a', '1900-06-01 00:00:00+00', '1905-05-01 00:00:00+00', 'asymmetry', -0.10257395452506347, 1, '{"direction": "deeper_troughs", "replicates": 12, "clear_threshold": 0.03, "warning_threshold": 0.01, "critical_threshold": 0.0007260018224450129}', '2026-12-20 02:13:15.044268+00', 'The series shows no sign of unequal peaks and troughs (p = 1, last 60 months).', NULL, NULL, 60, 'none', 3, true);

INSERT INTO expected.test_results VALUES
	('a', '1900-05-01 00:00:00+00', '1905-04-01 00:00:00+00', 'sieve_cubic', -0.01986692849659839, 0.967, '{"skew": "left", "order": 6, "p_value": 0.967, "interval": {"lower": -0.7341603573410519, "upper": 0.6076774645523151, "coverage": 0.9}, "statistic": -0.01986692849659839, "heavy_ties": false, "replicates": 999, "tied_share": 0}', '2026-12-20 02:13:10.243973+00', 'There is no evidence that the peaks and troughs of the series are unequal (p = 0.97, 60 months to 1905-04).', NULL, NULL, 60, 'none'),
	('a', '1900-05-01 00:00:00+00', '1905-04-01 00:00:00+00', 'asymmetry', -0.10220216665088376, 1, '{"direction": "deeper_troughs", "replicates": 12, "clear_threshold": 0.03, "warning_threshold": 0.01, "critical_threshold": 0.0007260018224450129}', '2026-12-20 02:13:10.243973+00', 'The series shows no sign of unequal peaks and troughs (p = 1, last 60 months).', NULL, NULL, 60, 'none'),
	('a', '1900-04-01 00:00:00+00', '1905-03-01 00:00:00+00', 'sieve_cubic', -0.023337515996968726, 0.954, '{"skew": "left", "order": 6, "p_value": 0.954, "interval": {"lower": -0.8572670728597971, "upper": 0.5815228900855179, "coverage": 0.9}, "statistic": -0.023337515996968726, "heavy_ties": false, "replicates": 999, "tied_share": 0}', '2026-12-20 02:13:10.243973+00', 'There is no evidence that the peaks and troughs of the series are unequal (p = 0.95, 60 months to 1905-03).', NULL, NULL, 60, 'none'),
	('a', '1900-04-01 00:00:00+00', '1905-03-01 00:00:00+00', 'asymmetry', -0.11275159386505593, 1, '{"direction": "deeper_troughs", "replicates": 12, "clear_threshold": 0.03, "warning_threshold": 0.01, "critical_threshold": 0.0007260018224450129}', '2026-12-20 02:13:10.243973+00', 'The series shows no sign of unequal peaks and troughs (p = 1, last 60 months).', NULL, NULL, 60, 'none'),
	('a', '1900-07-01 00:00:00+00', '1905-06-01 00:00:00+00', 'sieve_cubic', -0.017639591603238896, 0.973, '{"skew": "left", "order": 6, "p_value": 0.973, "interval": {"lower": -0.7566092707592212, "upper": 0.6239073154106068, "coverage": 0.9}, "statistic": -0.017639591603238896, "heavy_ties": false, "replicates": 999, "tied_share": 0}', '2026-12-20 02:13:15.022064+00', 'There is no evidence that the peaks and troughs of the series are unequal (p = 0.97, 60 months to 1905-06).', NULL, NULL, 60, 'none'),
	('a', '1900-07-01 00:00:00+00', '1905-06-01 00:00:00+00', 'asymmetry', -0.08509216083513788, 1, '{"direction": "deeper_troughs", "replicates": 12, "clear_threshold": 0.03, "warning_threshold": 0.01, "critical_threshold": 0.0007260018224450129}', '2026-12-20 02:13:15.022064+00', 'The series shows no sign of unequal peaks and troughs (p = 1, last 60 months).', NULL, NULL, 60, 'none'),
	('a', '1900-06-01 00:00:00+00', '1905-05-01 00:00:00+00', 'sieve_cubic', -0.01991192686561758, 0.971, '{"skew": "left", "order": 6, "p_value": 0.971, "interval": {"lower": -0.749218896217588, "upper": 0.640363618747005, "coverage": 0.9}, "statistic": -0.01991192686561758, "heavy_ties": false, "replicates": 999, "tied_share": 0}', '2026-12-20 02:13:15.044268+00', 'There is no evidence that the peaks and troughs of the series are unequal (p = 0.97, 60 months to 1905-05).', NULL, NULL, 60, 'none'),
	('a', '1900-06-01 00:00:00+00', '1905-05-01 00:00:00+00', 'asymmetry', -0.10257395452506347, 1, '{"direction": "deeper_troughs", "replicates": 12, "clear_threshold": 0.03, "warning_threshold": 0.01, "critical_threshold": 0.0007260018224450129}', '2026-12-20 02:13:15.044268+00', 'The series shows no sign of unequal peaks and troughs (p = 1, last 60 months).', NULL, NULL, 60, 'none');

INSERT INTO expected.transformed VALUES
	('a', '1900-01-01 00:00:00+00', -0.011542667151190733, false),
	('a', '1900-02-01 00:00:00+00', 0.21524017808599596, false),
	('a', '1900-03-01 00:00:00+00', 0.4893718164968543, false),
	('a', '1900-04-01 00:00:00+00', 0.7580024734005747, false),
	('a', '1900-05-01 00:00:00+00', 0.9869478933273584, false),
	('a', '1900-06-01 00:00:00+00', -0.02199918829604375, false),
	('a', '1900-07-01 00:00:00+00', 0.27334338126940705, false),
	('a', '1900-08-01 00:00:00+00', 0.46866319194074557, false),
	('a', '1900-09-01 00:00:00+00', 0.7209693258201709, false),
	('a', '1900-10-01 00:00:00+00', 0.9576695438624115, false),
	('a', '1900-11-01 00:00:00+00', -0.026191872166167772, false),
	('a', '1900-12-01 00:00:00+00', 0.2875201704835555, false),
	('a', '1901-01-01 00:00:00+00', 0.5091202397880277, false),
	('a', '1901-02-01 00:00:00+00', 0.6891112011849863, false),
	('a', '1901-03-01 00:00:00+00', 1.0133149783599262, false),
	('a', '1901-04-01 00:00:00+00', -0.005329484103561842, false),
	('a', '1901-05-01 00:00:00+00', 0.2411144998308128, false),
	('a', '1901-06-01 00:00:00+00', 0.4848165925501313, false),
	('a', '1901-07-01 00:00:00+00', 0.751944609650729, false),
	('a', '1901-08-01 00:00:00+00', 0.9913806201708943, false),
	('a', '1901-09-01 00:00:00+00', -0.01038917358918029, false),
	('a', '1901-10-01 00:00:00+00', 0.2548457277447546, false),
	('a', '1901-11-01 00:00:00+00', 0.4879873942724071, false),
	('a', '1901-12-01 00:00:00+00', 0.7468070821187778, false),
	('a', '1902-01-01 00:00:00+00', 1.0098607709207625, false),
	('a', '1902-02-01 00:00:00+00', -0.04694895628689342, false),
	('a', '1902-03-01 00:00:00+00', 0.3185380582796563, false),
	('a', '1902-04-01 00:00:00+00', 0.49851819013653476, false),
	('a', '1902-05-01 00:00:00+00', 0.7704822482881629, false),
	('a', '1902-06-01 00:00:00+00', 1.0513294086674045, false),
	('a', '1902-07-01 00:00:00+00', -0.002058944653066601, false),
	('a', '1902-08-01 00:00:00+00', 0.2687245027930574, false),
	('a', '1902-09-01 00:00:00+00', 0.5005467116770497, false),
	('a', '1902-10-01 00:00:00+00', 0.7142116278045221, false),
	('a', '1902-11-01 00:00:00+00', 0.9910974376218619, false),
	('a', '1902-12-01 00:00:00+00', -0.023635412402538768, false),
	('a', '1903-01-01 00:00:00+00', 0.24401941473357822, false),
	('a', '1903-02-01 00:00:00+00', 0.45171487877614214, false),
	('a', '1903-03-01 00:00:00+00', 0.6956373308340942, false),
	('a', '1903-04-01 00:00:00+00', 1.009719460308666, false),
	('a', '1903-05-01 00:00:00+00', 0.02628577664589593, false),
	('a', '1903-06-01 00:00:00+00', 0.27277892786390734, false),
	('a', '1903-07-01 00:00:00+00', 0.4803787110197997, false),
	('a', '1903-08-01 00:00:00+00', 0.7433413148903605, false),
	('a', '1903-09-01 00:00:00+00', 0.952533521001674, false),
	('a', '1903-10-01 00:00:00+00', -0.012660789224299498, false),
	('a', '1903-11-01 00:00:00+00', 0.3145545830517885, false),
	('a', '1903-12-01 00:00:00+00', 0.5633843105554659, false),
	('a', '1904-01-01 00:00:00+00', 0.7466536222860601, false),
	('a', '1904-02-01 00:00:00+00', 0.9800011972231182, false),
	('a', '1904-03-01 00:00:00+00', 0.0025538053003127123, false),
	('a', '1904-04-01 00:00:00+00', 0.2560583085754229, false),
	('a', '1904-05-01 00:00:00+00', 0.4985900517950063, false),
	('a', '1904-06-01 00:00:00+00', 0.6964426733798458, false),
	('a', '1904-07-01 00:00:00+00', 1.0162381817199437, false),
	('a', '1904-08-01 00:00:00+00', -0.00237943521083344, false),
	('a', '1904-09-01 00:00:00+00', 0.289503250690546, false),
	('a', '1904-10-01 00:00:00+00', 0.5135388598324798, false),
	('a', '1904-11-01 00:00:00+00', 0.7870465321914878, false),
	('a', '1904-12-01 00:00:00+00', 1.0012155137603869, false),
	('a', '1905-01-01 00:00:00+00', -0.03388725928562536, false),
	('a', '1905-02-01 00:00:00+00', 0.2404184225864338, false),
	('a', '1905-03-01 00:00:00+00', 0.4764773586153551, false),
	('a', '1905-04-01 00:00:00+00', 0.7115688972382261, false),
	('b', '1900-01-01 00:00:00+00', -0.011542667151190733, false),
	('b', '1900-02-01 00:00:00+00', 0.21524017808599596, false),
	('b', '1900-03-01 00:00:00+00', 0.4893718164968543, false),
	('a', '1905-05-01 00:00:00+00', 0.9866223039157063, false),
	('a', '1905-06-01 00:00:00+00', -0.0072726512619839395, false);

INSERT INTO monitor_data.alert_events OVERRIDING SYSTEM VALUE VALUES
	(1, '4f53db339ad0ddab82c5553d9e99a6fb', 1, 'irreversibility', 'critical', 'firing', '1905-04-01 00:00:00+00', '{"at": "2026-12-20T02:13:10.152481Z", "id": "4f53db339ad0ddab82c5553d9e99a6fb", "kind": "irreversibility", "link": "http://127.0.0.1:45385/series/a", "since": "2026-12-20T02:13:10.152481Z", "state": "firing", "period": "1905-04", "series": "a", "episode": "02b44e1eba7d127a9b7db64eac92fef3", "p_value": 0.00024189646831156264, "summary": "a, 1905-04: the series falls faster than it rises (p = 0.00024, last 60 months). The warning is now critical.", "evidence": {"lag": 1, "direction": "falls_faster", "replicates": 4133, "clear_threshold": 0.03, "warning_threshold": 0.01, "critical_threshold": 0.0007260018224450129}, "revision": false, "severity": "critical", "direction": "falls_faster"}', '2026-12-20 02:13:10.152481+00');

INSERT INTO monitor_data.alerts VALUES
	(1, 'irreversibility', 'critical', 'firing', '1905-04-01 00:00:00+00', '{"at": "2026-12-20T02:13:10.152481Z", "id": "4f53db339ad0ddab82c5553d9e99a6fb", "kind": "irreversibility", "link": "http://127.0.0.1:45385/series/a", "since": "2026-12-20T02:13:10.152481Z", "state": "firing", "period": "1905-04", "series": "a", "episode": "02b44e1eba7d127a9b7db64eac92fef3", "p_value": 0.00024189646831156264, "summary": "a, 1905-04: the series falls faster than it rises (p = 0.00024, last 60 months). The warning is now critical.", "evidence": {"lag": 1, "direction": "falls_faster", "replicates": 4133, "clear_threshold": 0.03, "warning_threshold": 0.01, "critical_threshold": 0.0007260018224450129}, "revision": false, "severity": "critical", "direction": "falls_faster"}');

INSERT INTO monitor_data.catalog VALUES
	(1, 'a', 'monthly');

INSERT INTO monitor_data.deliveries OVERRIDING SYSTEM VALUE VALUES
	(1, 1, 'nats', 1, 'irreversibility', 'delivered', false, 1, NULL, NULL, '2026-12-20 02:13:10.225913+00'),
	(2, 1, 'ops', 1, 'irreversibility', 'pending', false, 3, '127.0.0.1:39781: HTTP 503 Service Unavailable', '2026-12-20 02:13:17.633509+00', NULL);

INSERT INTO monitor_data.evaluations OVERRIDING SYSTEM VALUE VALUES
	(2, 1, '1900-05-01 00:00:00+00', '1905-04-01 00:00:00+00', 60, 'monthly', 'none', 'ce823f6d995a5bdc9bb08ed0f10b2026', 1, 0, true, false, '2026-12-20 02:13:10.243973+00'),
	(3, 1, '1900-04-01 00:00:00+00', '1905-03-01 00:00:00+00', 60, 'monthly', 'none', 'a68472691148768cd4a826742e707aa1', 1, 0, true, false, '2026-12-20 02:13:10.243973+00'),
	(4, 1, '1900-07-01 00:00:00+00', '1905-06-01 00:00:00+00', 60, 'monthly', 'none', 'b3643abab988ec969661ff7f50a13aa6', 3, 0, true, false, '2026-12-20 02:13:15.022064+00'),
	(1, 1, '1900-06-01 00:00:00+00', '1905-05-01 00:00:00+00', 60, 'monthly', 'none', '123708742f4033b3ebbd55a471605447', 1, 0, false, false, '2026-12-20 02:13:10.151492+00'),
	(5, 1, '1900-06-01 00:00:00+00', '1905-05-01 00:00:00+00', 60, 'monthly', 'none', 'df9c2d605db9aa62f2ef7ebb82e27def', 3, 0, true, false, '2026-12-20 02:13:15.044268+00');

INSERT INTO monitor_data.forecasts VALUES
	(1, 'ar', 1, '1905-06-01 00:00:00+00', -0.008959406818635432, -0.014596697691086069, -0.053352054800953064, 0.046846318404260366, -0.07443440440880834, 0.06890359515353169, '{-0.008959406818635432,-0.014596697691086069,-0.053352054800953064,0.046846318404260366,-0.07443440440880834,0.06890359515353169}', NULL, 1, 1, NULL),
	(1, 'ar', 2, '1905-07-01 00:00:00+00', 0.26217746279254983, 0.26173272076797316, 0.21227211362349882, 0.3164664363899795, 0.1866260375183731, 0.3468739555443629, '{0.26217746279254983,0.26173272076797316,0.21227211362349882,0.3164664363899795,0.1866260375183731,0.3468739555443629}', NULL, 1, 1, NULL),
	(2, 'ar', 1, '1905-05-01 00:00:00+00', 1.000091841394098, 0.9935233619891708, 0.9507963130057848, 1.0591451539657672, 0.9290930310002986, 1.0852417872987932, '{1.000091841394098,0.9935233619891708,0.9507963130057848,1.0591451539657672,0.9290930310002986,1.0852417872987932}', NULL, 0, 0, NULL),
	(2, 'ar', 2, '1905-06-01 00:00:00+00', 0.006880006614680827, 0.00305874540409945, -0.04738690757070302, 0.06472446806037357, -0.0667674459806617, 0.09710302766797965, '{0.006880006614680827,0.00305874540409945,-0.04738690757070302,0.06472446806037357,-0.0667674459806617,0.09710302766797965}', NULL, 1, 1, NULL),
	(3, 'ar', 1, '1905-04-01 00:00:00+00', 0.7837737278832005, 0.7735849913760218, 0.7416288438780908, 0.8411700956070584, 0.7229833697331006, 0.8647002012989188, '{0.7837737278832005,0.7735849913760218,0.7416288438780908,0.8411700956070584,0.7229833697331006,0.8647002012989188}', NULL, 0, 0, NULL),
	(3, 'ar', 2, '1905-05-01 00:00:00+00', 0.9979875465927325, 0.9906424126690855, 0.9482460571092372, 1.0575761142806515, 0.9385837376613039, 1.076819772002386, '{0.9979875465927325,0.9906424126690855,0.9482460571092372,1.0575761142806515,0.9385837376613039,1.076819772002386}', NULL, 0, 0, NULL),
	(4, 'ar', 1, '1905-07-01 00:00:00+00', 0.2700071534731191, 0.2622190018605954, 0.2188661445651607, 0.33849541690605206, 0.19832895077396887, 0.35560372346986346, '{0.2700071534731191,0.2622190018605954,0.2188661445651607,0.33849541690605206,0.19832895077396887,0.35560372346986346}', NULL, 0, 0, NULL),
	(4, 'ar', 2, '1905-08-01 00:00:00+00', 0.5010621704729931, 0.49741937856258195, 0.44123155852321416, 0.5588318424880885, 0.42428032418771994, 0.5808155355281137, '{0.5010621704729931,0.49741937856258195,0.44123155852321416,0.5588318424880885,0.42428032418771994,0.5808155355281137}', NULL, 0, 0, NULL),
	(5, 'ar', 1, '1905-06-01 00:00:00+00', -0.007437285888449741, -0.013262679864257276, -0.054089037369669954, 0.0421336614097666, -0.0753483844052237, 0.07382480232300473, '{-0.007437285888449741,-0.013262679864257276,-0.054089037369669954,0.0421336614097666,-0.0753483844052237,0.07382480232300473}', NULL, 1, 1, NULL),
	(5, 'ar', 2, '1905-07-01 00:00:00+00', 0.26020675383484965, 0.25789309445192, 0.20173492053475736, 0.31463609093848555, 0.1922676928353167, 0.34336272520921407, '{0.26020675383484965,0.25789309445192,0.20173492053475736,0.31463609093848555,0.1922676928353167,0.34336272520921407}', NULL, 1, 1, NULL);

INSERT INTO monitor_data.migrations VALUES
	(1, 0, true, '2026-12-20 02:13:08.749565'),
	(2, 1, true, '2026-12-20 02:13:08.858498'),
	(3, 2, true, '2026-12-20 02:13:09.005111'),
	(4, 3, true, '2026-12-20 02:13:09.153916');

INSERT INTO monitor_data.observations VALUES
	(2, '1900-01-01 00:00:00+00', '2026-12-20 02:13:09.453629+00', 1, -0.011542667151190733),
	(2, '1900-02-01 00:00:00+00', '2026-12-20 02:13:09.453629+00', 1, 0.21524017808599596),
	(2, '1900-03-01 00:00:00+00', '2026-12-20 02:13:09.453629+00', 1, 0.4893718164968543),
	(1, '1900-01-01 00:00:00+00', '2026-12-20 02:13:09.49075+00', 1, -0.011542667151190733),
	(1, '1900-02-01 00:00:00+00', '2026-12-20 02:13:09.49075+00', 1, 0.21524017808599596),
	(1, '1900-03-01 00:00:00+00', '2026-12-20 02:13:09.49075+00', 1, 0.4893718164968543),
	(1, '1900-04-01 00:00:00+00', '2026-12-20 02:13:09.49075+00', 1, 0.7580024734005747),
	(1, '1900-05-01 00:00:00+00', '2026-12-20 02:13:09.49075+00', 1, 0.9869478933273584),
	(1, '1900-06-01 00:00:00+00', '2026-12-20 02:13:09.49075+00', 1, -0.02199918829604375),
	(1, '1900-07-01 00:00:00+00', '2026-12-20 02:13:09.49075+00', 1, 0.27334338126940705),
	(1, '1900-08-01 00:00:00+00', '2026-12-20 02:13:09.49075+00', 1, 0.46866319194074557),
	(1, '1900-09-01 00:00:00+00', '2026-12-20 02:13:09.49075+00', 1, 0.7209693258201709),
	(1, '1900-10-01 00:00:00+00', '2026-12-20 02:13:09.49075+00', 1, 0.9576695438624115),
	(1, '1900-11-01 00:00:00+00', '2026-12-20 02:13:09.49075+00', 1, -0.026191872166167772),
	(1, '1900-12-01 00:00:00+00', '2026-12-20 02:13:09.49075+00', 1, 0.2875201704835555),
	(1, '1901-01-01 00:00:00+00', '2026-12-20 02:13:09.49075+00', 1, 0.5091202397880277),
	(1, '1901-02-01 00:00:00+00', '2026-12-20 02:13:09.49075+00', 1, 0.6891112011849863),
	(1, '1901-03-01 00:00:00+00', '2026-12-20 02:13:09.49075+00', 1, 1.0133149783599262),
	(1, '1901-04-01 00:00:00+00', '2026-12-20 02:13:09.49075+00', 1, -0.005329484103561842),
	(1, '1901-05-01 00:00:00+00', '2026-12-20 02:13:09.49075+00', 1, 0.2411144998308128),
	(1, '1901-06-01 00:00:00+00', '2026-12-20 02:13:09.49075+00', 1, 0.4848165925501313),
	(1, '1901-07-01 00:00:00+00', '2026-12-20 02:13:09.49075+00', 1, 0.751944609650729),
	(1, '1901-08-01 00:00:00+00', '2026-12-20 02:13:09.49075+00', 1, 0.9913806201708943),
	(1, '1901-09-01 00:00:00+00', '2026-12-20 02:13:09.49075+00', 1, -0.01038917358918029),
	(1, '1901-10-01 00:00:00+00', '2026-12-20 02:13:09.49075+00', 1, 0.2548457277447546),
	(1, '1901-11-01 00:00:00+00', '2026-12-20 02:13:09.49075+00', 1, 0.4879873942724071),
	(1, '1901-12-01 00:00:00+00', '2026-12-20 02:13:09.49075+00', 1, 0.7468070821187778),
	(1, '1902-01-01 00:00:00+00', '2026-12-20 02:13:09.49075+00', 1, 1.0098607709207625),
	(1, '1902-02-01 00:00:00+00', '2026-12-20 02:13:09.49075+00', 1, -0.04694895628689342),
	(1, '1902-03-01 00:00:00+00', '2026-12-20 02:13:09.49075+00', 1, 0.3185380582796563),
	(1, '1902-04-01 00:00:00+00', '2026-12-20 02:13:09.49075+00', 1, 0.49851819013653476),
	(1, '1902-05-01 00:00:00+00', '2026-12-20 02:13:09.49075+00', 1, 0.7704822482881629),
	(1, '1902-06-01 00:00:00+00', '2026-12-20 02:13:09.49075+00', 1, 1.0513294086674045),
	(1, '1902-07-01 00:00:00+00', '2026-12-20 02:13:09.49075+00', 1, -0.002058944653066601),
	(1, '1902-08-01 00:00:00+00', '2026-12-20 02:13:09.49075+00', 1, 0.2687245027930574),
	(1, '1902-09-01 00:00:00+00', '2026-12-20 02:13:09.49075+00', 1, 0.5005467116770497),
	(1, '1902-10-01 00:00:00+00', '2026-12-20 02:13:09.49075+00', 1, 0.7142116278045221),
	(1, '1902-11-01 00:00:00+00', '2026-12-20 02:13:09.49075+00', 1, 0.9910974376218619),
	(1, '1902-12-01 00:00:00+00', '2026-12-20 02:13:09.49075+00', 1, -0.023635412402538768),
	(1, '1903-01-01 00:00:00+00', '2026-12-20 02:13:09.49075+00', 1, 0.24401941473357822),
	(1, '1903-02-01 00:00:00+00', '2026-12-20 02:13:09.49075+00', 1, 0.45171487877614214),
	(1, '1903-03-01 00:00:00+00', '2026-12-20 02:13:09.49075+00', 1, 0.6956373308340942),
	(1, '1903-04-01 00:00:00+00', '2026-12-20 02:13:09.49075+00', 1, 1.009719460308666),
	(1, '1903-05-01 00:00:00+00', '2026-12-20 02:13:09.49075+00', 1, 0.02628577664589593),
	(1, '1903-06-01 00:00:00+00', '2026-12-20 02:13:09.49075+00', 1, 0.27277892786390734),
	(1, '1903-07-01 00:00:00+00', '2026-12-20 02:13:09.49075+00', 1, 0.4803787110197997),
	(1, '1903-08-01 00:00:00+00', '2026-12-20 02:13:09.49075+00', 1, 0.7433413148903605),
	(1, '1903-09-01 00:00:00+00', '2026-12-20 02:13:09.49075+00', 1, 0.952533521001674),
	(1, '1903-10-01 00:00:00+00', '2026-12-20 02:13:09.49075+00', 1, -0.012660789224299498),
	(1, '1903-11-01 00:00:00+00', '2026-12-20 02:13:09.49075+00', 1, 0.3145545830517885),
	(1, '1903-12-01 00:00:00+00', '2026-12-20 02:13:09.49075+00', 1, 0.5633843105554659),
	(1, '1904-01-01 00:00:00+00', '2026-12-20 02:13:09.49075+00', 1, 0.7466536222860601),
	(1, '1904-02-01 00:00:00+00', '2026-12-20 02:13:09.49075+00', 1, 0.9800011972231182),
	(1, '1904-03-01 00:00:00+00', '2026-12-20 02:13:09.49075+00', 1, 0.0025538053003127123),
	(1, '1904-04-01 00:00:00+00', '2026-12-20 02:13:09.49075+00', 1, 0.2560583085754229),
	(1, '1904-05-01 00:00:00+00', '2026-12-20 02:13:09.49075+00', 1, 0.4985900517950063),
	(1, '1904-06-01 00:00:00+00', '2026-12-20 02:13:09.49075+00', 1, 0.6964426733798458),
	(1, '1904-07-01 00:00:00+00', '2026-12-20 02:13:09.49075+00', 1, 1.0162381817199437),
	(1, '1904-08-01 00:00:00+00', '2026-12-20 02:13:09.49075+00', 1, -0.00237943521083344),
	(1, '1904-09-01 00:00:00+00', '2026-12-20 02:13:09.49075+00', 1, 0.289503250690546),
	(1, '1904-10-01 00:00:00+00', '2026-12-20 02:13:09.49075+00', 1, 0.5135388598324798),
	(1, '1904-11-01 00:00:00+00', '2026-12-20 02:13:09.49075+00', 1, 0.7870465321914878),
	(1, '1904-12-01 00:00:00+00', '2026-12-20 02:13:09.49075+00', 1, 1.0012155137603869),
	(1, '1905-01-01 00:00:00+00', '2026-12-20 02:13:09.49075+00', 1, -0.03388725928562536),
	(1, '1905-02-01 00:00:00+00', '2026-12-20 02:13:09.49075+00', 1, 0.2404184225864338),
	(1, '1905-03-01 00:00:00+00', '2026-12-20 02:13:09.49075+00', 1, 0.4764773586153551),
	(1, '1905-04-01 00:00:00+00', '2026-12-20 02:13:09.49075+00', 1, 0.7115688972382261),
	(1, '1905-05-01 00:00:00+00', '2026-12-20 02:13:09.49075+00', 1, 0.9766223039157063),
	(1, '1905-05-01 00:00:00+00', '2026-12-20 02:13:14.612856+00', 2, 0.9866223039157063),
	(1, '1905-06-01 00:00:00+00', '2026-12-20 02:13:14.619004+00', 3, -0.0072726512619839395);

INSERT INTO monitor_data.points VALUES
	(1, 0, '1900-01-01 00:00:00+00', -0.011542667151190733, false),
	(1, 0, '1900-02-01 00:00:00+00', 0.21524017808599596, false),
	(1, 0, '1900-03-01 00:00:00+00', 0.4893718164968543, false),
	(1, 0, '1900-04-01 00:00:00+00', 0.7580024734005747, false),
	(1, 0, '1900-05-01 00:00:00+00', 0.9869478933273584, false),
	(1, 0, '1900-06-01 00:00:00+00', -0.02199918829604375, false),
	(1, 0, '1900-07-01 00:00:00+00', 0.27334338126940705, false),
	(1, 0, '1900-08-01 00:00:00+00', 0.46866319194074557, false),
	(1, 0, '1900-09-01 00:00:00+00', 0.7209693258201709, false),
	(1, 0, '1900-10-01 00:00:00+00', 0.9576695438624115, false),
	(1, 0, '1900-11-01 00:00:00+00', -0.026191872166167772, false),
	(1, 0, '1900-12-01 00:00:00+00', 0.2875201704835555, false),
	(1, 0, '1901-01-01 00:00:00+00', 0.5091202397880277, false),
	(1, 0, '1901-02-01 00:00:00+00', 0.6891112011849863, false),
	(1, 0, '1901-03-01 00:00:00+00', 1.0133149783599262, false),
	(1, 0, '1901-04-01 00:00:00+00', -0.005329484103561842, false),
	(1, 0, '1901-05-01 00:00:00+00', 0.2411144998308128, false),
	(1, 0, '1901-06-01 00:00:00+00', 0.4848165925501313, false),
	(1, 0, '1901-07-01 00:00:00+00', 0.751944609650729, false),
	(1, 0, '1901-08-01 00:00:00+00', 0.9913806201708943, false),
	(1, 0, '1901-09-01 00:00:00+00', -0.01038917358918029, false),
	(1, 0, '1901-10-01 00:00:00+00', 0.2548457277447546, false),
	(1, 0, '1901-11-01 00:00:00+00', 0.4879873942724071, false),
	(1, 0, '1901-12-01 00:00:00+00', 0.7468070821187778, false),
	(1, 0, '1902-01-01 00:00:00+00', 1.0098607709207625, false),
	(1, 0, '1902-02-01 00:00:00+00', -0.04694895628689342, false),
	(1, 0, '1902-03-01 00:00:00+00', 0.3185380582796563, false),
	(1, 0, '1902-04-01 00:00:00+00', 0.49851819013653476, false),
	(1, 0, '1902-05-01 00:00:00+00', 0.7704822482881629, false),
	(1, 0, '1902-06-01 00:00:00+00', 1.0513294086674045, false),
	(1, 0, '1902-07-01 00:00:00+00', -0.002058944653066601, false),
	(1, 0, '1902-08-01 00:00:00+00', 0.2687245027930574, false),
	(1, 0, '1902-09-01 00:00:00+00', 0.5005467116770497, false),
	(1, 0, '1902-10-01 00:00:00+00', 0.7142116278045221, false),
	(1, 0, '1902-11-01 00:00:00+00', 0.9910974376218619, false),
	(1, 0, '1902-12-01 00:00:00+00', -0.023635412402538768, false),
	(1, 0, '1903-01-01 00:00:00+00', 0.24401941473357822, false),
	(1, 0, '1903-02-01 00:00:00+00', 0.45171487877614214, false),
	(1, 0, '1903-03-01 00:00:00+00', 0.6956373308340942, false),
	(1, 0, '1903-04-01 00:00:00+00', 1.009719460308666, false),
	(1, 0, '1903-05-01 00:00:00+00', 0.02628577664589593, false),
	(1, 0, '1903-06-01 00:00:00+00', 0.27277892786390734, false),
	(1, 0, '1903-07-01 00:00:00+00', 0.4803787110197997, false),
	(1, 0, '1903-08-01 00:00:00+00', 0.7433413148903605, false),
	(1, 0, '1903-09-01 00:00:00+00', 0.952533521001674, false),
	(1, 0, '1903-10-01 00:00:00+00', -0.012660789224299498, false),
	(1, 0, '1903-11-01 00:00:00+00', 0.3145545830517885, false),
	(1, 0, '1903-12-01 00:00:00+00', 0.5633843105554659, false),
	(1, 0, '1904-01-01 00:00:00+00', 0.7466536222860601, false),
	(1, 0, '1904-02-01 00:00:00+00', 0.9800011972231182, false),
	(1, 0, '1904-03-01 00:00:00+00', 0.0025538053003127123, false),
	(1, 0, '1904-04-01 00:00:00+00', 0.2560583085754229, false),
	(1, 0, '1904-05-01 00:00:00+00', 0.4985900517950063, false),
	(1, 0, '1904-06-01 00:00:00+00', 0.6964426733798458, false),
	(1, 0, '1904-07-01 00:00:00+00', 1.0162381817199437, false),
	(1, 0, '1904-08-01 00:00:00+00', -0.00237943521083344, false),
	(1, 0, '1904-09-01 00:00:00+00', 0.289503250690546, false),
	(1, 0, '1904-10-01 00:00:00+00', 0.5135388598324798, false),
	(1, 0, '1904-11-01 00:00:00+00', 0.7870465321914878, false),
	(1, 0, '1904-12-01 00:00:00+00', 1.0012155137603869, false),
	(1, 0, '1905-01-01 00:00:00+00', -0.03388725928562536, false),
	(1, 0, '1905-02-01 00:00:00+00', 0.2404184225864338, false),
	(1, 0, '1905-03-01 00:00:00+00', 0.4764773586153551, false),
	(1, 0, '1905-04-01 00:00:00+00', 0.7115688972382261, false),
	(2, 0, '1900-01-01 00:00:00+00', -0.011542667151190733, false),
	(2, 0, '1900-02-01 00:00:00+00', 0.21524017808599596, false),
	(2, 0, '1900-03-01 00:00:00+00', 0.4893718164968543, false),
	(1, 0, '1905-05-01 00:00:00+00', 0.9866223039157063, false),
	(1, 0, '1905-06-01 00:00:00+00', -0.0072726512619839395, false);

INSERT INTO monitor_data.positions VALUES
	('X5CPS6CE7OSRS4ZQMSELUFAMVX', 4, '2026-12-20 02:13:14.619427+00');

INSERT INTO monitor_data.progress VALUES
	(1, '{"basis": 0, "alerts": {"kinds": {"irreversibility": {"now": {"level": "critical", "warning": 6, "critical": 4}, "last": {"id": "4f53db339ad0ddab82c5553d9e99a6fb", "kind": "irreversibility", "state": "firing", "period": "1905-04", "series": "a", "episode": "02b44e1eba7d127a9b7db64eac92fef3", "p_value": 0.00024189646831156264, "summary": "a, 1905-04: the series falls faster than it rises (p = 0.00024, last 60 months). The warning is now critical.", "evidence": {"lag": 1, "direction": "falls_faster", "replicates": 4133, "clear_threshold": 0.03, "warning_threshold": 0.01, "critical_threshold": 0.0007260018224450129}, "revision": false, "severity": "critical", "direction": "falls_faster"}, "before": {"level": "critical", "warning": 5, "critical": 3}, "events": 2}}}, "period": "1905-06-01T00:00:00Z", "settled": 3, "stepped": "9d9bda6573590709ff96d729f5943631", "version": 3, "settings": "82c820a5dc053439", "evaluated": "b3643abab988ec969661ff7f50a13aa6"}', 2, 2, 'frequency: monthly
transform: none
window: 60
max_gap: 2
backfill: 2
rebase_wait: 1h0m0s
zone: UTC
session: all
grid: 5m0s
tests:
- asymmetry
- sieve_cubic
replicates: 999
seed: 0
scale: standard
interval: 0.9
first_lag: 1
lags: 5
powers:
- 2
- 1
bds:
  dimension: 2
  distance: 1.0
  raw: false
order: 0
delay: 0
form: logistic
serial_lags: 4
transition: ""
models:
- ar
horizon: 2
paths: 100
alerts:
  alpha: 0.05
  false_alarm_rate: 0.05
  for: 2
  hysteresis: 3.0
  resolve_after: 3
  breach: 4.0
  kinds:
  - asymmetry
  - irreversibility
  - nonlinearity
  - dynamic_asymmetry
  - instability
  - regime_shift
  - forecast_breach
  - stale
  - failing
', 'none', 'monthly', 0, 4, '', 0, '', NULL, '2027-04-19 02:13:14.629392+00'),
	(2, '{"basis": 0, "alerts": {}, "settled": 0, "version": 1, "settings": "c90914d8873c4538"}', 1, 1, 'frequency: monthly
transform: none
window: 120
max_gap: 2
backfill: 40
rebase_wait: 1h0m0s
zone: UTC
session: all
grid: 5m0s
tests:
- default
replicates: 999
seed: 0
scale: standard
interval: 0.9
first_lag: 1
lags: 5
powers:
- 2
- 1
bds:
  dimension: 2
  distance: 1.0
  raw: false
order: 0
delay: 0
form: logistic
serial_lags: 4
transition: ""
models:
- naive
- ar
- lstar
- gstar
- combined
horizon: 12
paths: 1000
alerts:
  alpha: 0.05
  false_alarm_rate: 0.05
  for: 2
  hysteresis: 3.0
  resolve_after: 3
  breach: 4.0
  kinds:
  - asymmetry
  - irreversibility
  - nonlinearity
  - dynamic_asymmetry
  - instability
  - regime_shift
  - forecast_breach
  - stale
  - failing
', 'none', 'monthly', 0, NULL, 'only 3 of the 120 values that a window needs are in; load more history or shorten the window', 0, '', NULL, '2027-04-19 02:13:09.480445+00');

INSERT INTO monitor_data.rejects OVERRIDING SYSTEM VALUE VALUES
	(1, 'monitor.obs.unknown', '\x5b7b22706572696f64223a22313930302d3031222c2276616c7565223a2d302e3031313534323636373135313139303733337d5d', 'unknown series "unknown"; add it under series: in the config, or load it with monitor import', '2026-12-20 02:13:14.619427+00');

INSERT INTO monitor_data.results VALUES
	(1, 'sieve_cubic', 1, -0.02124039890540313, 0.962, '{"skew": "left", "order": 6, "p_value": 0.962, "interval": {"lower": -0.811217229454173, "upper": 0.6746179533190368, "coverage": 0.9}, "statistic": -0.02124039890540313, "heavy_ties": false, "replicates": 999, "tied_share": 0}', 'There is no evidence that the peaks and troughs of the series are unequal (p = 0.96, 60 months to 1905-05).', NULL, NULL),
	(1, 'asymmetry', 2, -0.11373553211014989, 1, '{"direction": "deeper_troughs", "replicates": 12, "clear_threshold": 0.03, "warning_threshold": 0.01, "critical_threshold": 0.0007260018224450129}', 'The series shows no sign of unequal peaks and troughs (p = 1, last 60 months).', NULL, NULL),
	(2, 'sieve_cubic', 1, -0.01986692849659839, 0.967, '{"skew": "left", "order": 6, "p_value": 0.967, "interval": {"lower": -0.7341603573410519, "upper": 0.6076774645523151, "coverage": 0.9}, "statistic": -0.01986692849659839, "heavy_ties": false, "replicates": 999, "tied_share": 0}', 'There is no evidence that the peaks and troughs of the series are unequal (p = 0.97, 60 months to 1905-04).', NULL, NULL),
	(2, 'asymmetry', 2, -0.10220216665088376, 1, '{"direction": "deeper_troughs", "replicates": 12, "clear_threshold": 0.03, "warning_threshold": 0.01, "critical_threshold": 0.0007260018224450129}', 'The series shows no sign of unequal peaks and troughs (p = 1, last 60 months).', NULL, NULL),
	(3, 'sieve_cubic', 1, -0.023337515996968726, 0.954, '{"skew": "left", "order": 6, "p_value": 0.954, "interval": {"lower": -0.8572670728597971, "upper": 0.5815228900855179, "coverage": 0.9}, "statistic": -0.023337515996968726, "heavy_ties": false, "replicates": 999, "tied_share": 0}', 'There is no evidence that the peaks and troughs of the series are unequal (p = 0.95, 60 months to 1905-03).', NULL, NULL),
	(3, 'asymmetry', 2, -0.11275159386505593, 1, '{"direction": "deeper_troughs", "replicates": 12, "clear_threshold": 0.03, "warning_threshold": 0.01, "critical_threshold": 0.0007260018224450129}', 'The series shows no sign of unequal peaks and troughs (p = 1, last 60 months).', NULL, NULL),
	(4, 'sieve_cubic', 1, -0.017639591603238896, 0.973, '{"skew": "left", "order": 6, "p_value": 0.973, "interval": {"lower": -0.7566092707592212, "upper": 0.6239073154106068, "coverage": 0.9}, "statistic": -0.017639591603238896, "heavy_ties": false, "replicates": 999, "tied_share": 0}', 'There is no evidence that the peaks and troughs of the series are unequal (p = 0.97, 60 months to 1905-06).', NULL, NULL),
	(4, 'asymmetry', 2, -0.08509216083513788, 1, '{"direction": "deeper_troughs", "replicates": 12, "clear_threshold": 0.03, "warning_threshold": 0.01, "critical_threshold": 0.0007260018224450129}', 'The series shows no sign of unequal peaks and troughs (p = 1, last 60 months).', NULL, NULL),
	(5, 'sieve_cubic', 1, -0.01991192686561758, 0.971, '{"skew": "left", "order": 6, "p_value": 0.971, "interval": {"lower": -0.749218896217588, "upper": 0.640363618747005, "coverage": 0.9}, "statistic": -0.01991192686561758, "heavy_ties": false, "replicates": 999, "tied_share": 0}', 'There is no evidence that the peaks and troughs of the series are unequal (p = 0.97, 60 months to 1905-05).', NULL, NULL),
	(5, 'asymmetry', 2, -0.10257395452506347, 1, '{"direction": "deeper_troughs", "replicates": 12, "clear_threshold": 0.03, "warning_threshold": 0.01, "critical_threshold": 0.0007260018224450129}', 'The series shows no sign of unequal peaks and troughs (p = 1, last 60 months).', NULL, NULL);

INSERT INTO monitor_data.series OVERRIDING SYSTEM VALUE VALUES
	(2, 'b', '', 'monthly', '{"name": "b", "frequency": "monthly"}', 1, 0, '1900-01-01 00:00:00+00', '1900-03-01 00:00:00+00', '1900-03-01 00:00:00+00', '2026-12-20 02:13:09.480445+00', '2026-12-20 02:13:09.480445+00', '@every 5s', 'c88bc31013958e17c31c2c5c', NULL, NULL),
	(1, 'a', 'Simulated', 'monthly', NULL, 3, 2, '1900-01-01 00:00:00+00', '1905-06-01 00:00:00+00', '1905-06-01 00:00:00+00', '2026-12-20 02:13:14.629391+00', '2026-12-20 02:13:14.629392+00', '@every 1s', '2609a6a88d5f3ad8892dae62', NULL, NULL);

INSERT INTO monitor_data.silences OVERRIDING SYSTEM VALUE VALUES
	(1, 'b', NULL, '2200-01-01 00:00:00+00', 'simulated', '2026-12-20 02:13:09.489527+00');

INSERT INTO monitor_jobs.river_job VALUES
	(1, 'completed', 1, 30000, '2026-12-20 02:13:10.102573+00', '2026-12-20 02:13:10.038961+00', '2026-12-20 02:13:10.204436+00', '2026-12-20 02:13:10.038961+00', 1, '{"series": 1}', '{vm_2026_12_20T02_13_09_422674}', NULL, 'evaluate', '{}', 'evaluate', '{}', NULL, NULL),
	(2, 'completed', 1, 30000, '2026-12-20 02:13:10.203246+00', '2026-12-20 02:13:10.170682+00', '2026-12-20 02:13:10.268778+00', '2026-12-20 02:13:10.170682+00', 4, '{"series": 1}', '{vm_2026_12_20T02_13_09_422674}', NULL, 'backfill', '{}', 'evaluate', '{}', NULL, NULL),
	(3, 'completed', 1, 30000, '2026-12-20 02:13:10.207979+00', '2026-12-20 02:13:10.170682+00', '2026-12-20 02:13:10.231265+00', '2026-12-20 02:13:10.170682+00', 1, '{"delivery": 1}', '{vm_2026_12_20T02_13_09_422674}', NULL, 'deliver', '{}', 'deliver_8aba625add8cc9d0', '{}', NULL, NULL),
	(4, 'available', 0, 30000, '2026-12-20 02:13:13.619091+00', '2026-12-20 02:13:10.170682+00', NULL, '2026-12-20 02:13:17.634322+00', 1, '{"delivery": 2}', '{vm_2026_12_20T02_13_09_422674,vm_2026_12_20T02_13_09_422674,vm_2026_12_20T02_13_09_422674}', NULL, 'deliver', '{"snoozes": 3}', 'deliver_a92c36e66a25ee99', '{}', NULL, NULL),
	(5, 'completed', 1, 30000, '2026-12-20 02:13:14.483527+00', '2026-12-20 02:13:14.466169+00', '2026-12-20 02:13:14.554282+00', '2026-12-20 02:13:14.466169+00', 1, '{"series": 2}', '{vm_2026_12_20T02_13_09_422674}', NULL, 'evaluate', '{}', 'evaluate', '{}', NULL, NULL),
	(6, 'completed', 1, 30000, '2026-12-20 02:13:15.007125+00', '2026-12-20 02:13:15.003399+00', '2026-12-20 02:13:15.03149+00', '2026-12-20 02:13:15.003399+00', 1, '{"series": 1}', '{vm_2026_12_20T02_13_09_422674}', NULL, 'evaluate', '{}', 'evaluate', '{}', NULL, NULL),
	(7, 'completed', 1, 30000, '2026-12-20 02:13:15.031392+00', '2026-12-20 02:13:15.029306+00', '2026-12-20 02:13:15.049187+00', '2026-12-20 02:13:15.029306+00', 4, '{"series": 1}', '{vm_2026_12_20T02_13_09_422674}', NULL, 'backfill', '{}', 'evaluate', '{}', NULL, NULL);

INSERT INTO monitor_jobs.river_migration VALUES
	('main', 1, '2026-12-20 02:13:09.160991+00'),
	('main', 2, '2026-12-20 02:13:09.172437+00'),
	('main', 3, '2026-12-20 02:13:09.236601+00'),
	('main', 4, '2026-12-20 02:13:09.23899+00'),
	('main', 5, '2026-12-20 02:13:09.251835+00'),
	('main', 6, '2026-12-20 02:13:09.341604+00'),
	('main', 7, '2026-12-20 02:13:09.346777+00'),
	('main', 8, '2026-12-20 02:13:09.362976+00');

INSERT INTO monitor_jobs.river_queue VALUES
	('poll', '2026-12-20 02:13:09.430673+00', '{}', NULL, '2026-12-20 02:13:09.430673+00'),
	('evaluate', '2026-12-20 02:13:09.435502+00', '{}', NULL, '2026-12-20 02:13:09.435502+00'),
	('deliver_8aba625add8cc9d0', '2026-12-20 02:13:09.435856+00', '{}', NULL, '2026-12-20 02:13:09.435856+00'),
	('deliver_a92c36e66a25ee99', '2026-12-20 02:13:09.43606+00', '{}', NULL, '2026-12-20 02:13:09.43606+00');

SELECT pg_catalog.setval('monitor_data.alert_events_sequence_seq', 1, true);

SELECT pg_catalog.setval('monitor_data.deliveries_id_seq', 2, true);

SELECT pg_catalog.setval('monitor_data.evaluations_id_seq', 5, true);

SELECT pg_catalog.setval('monitor_data.migrations_id_seq', 4, true);

SELECT pg_catalog.setval('monitor_data.rejects_id_seq', 1, true);

SELECT pg_catalog.setval('monitor_data.series_id_seq', 2, true);

SELECT pg_catalog.setval('monitor_data.silences_id_seq', 1, true);

SELECT pg_catalog.setval('monitor_jobs.river_job_id_seq', 7, true);

SELECT pg_catalog.setval('monitor_jobs.river_notification_id_seq', 1, false);

ALTER TABLE ONLY monitor_data.alert_events
    ADD CONSTRAINT alert_events_id_key UNIQUE (id);

ALTER TABLE ONLY monitor_data.alert_events
    ADD CONSTRAINT alert_events_pkey PRIMARY KEY (sequence);

ALTER TABLE ONLY monitor_data.alerts
    ADD CONSTRAINT alerts_pkey PRIMARY KEY (series_id, kind);

ALTER TABLE ONLY monitor_data.catalog
    ADD CONSTRAINT catalog_pkey PRIMARY KEY ("position");

ALTER TABLE ONLY monitor_data.deliveries
    ADD CONSTRAINT deliveries_event_channel_key UNIQUE (event, channel);

ALTER TABLE ONLY monitor_data.deliveries
    ADD CONSTRAINT deliveries_pkey PRIMARY KEY (id);

ALTER TABLE ONLY monitor_data.evaluations
    ADD CONSTRAINT evaluations_pkey PRIMARY KEY (id);

ALTER TABLE ONLY monitor_data.evaluations
    ADD CONSTRAINT evaluations_series_id_window_end_key_key UNIQUE (series_id, window_end, key);

ALTER TABLE ONLY monitor_data.feeds
    ADD CONSTRAINT feeds_pkey PRIMARY KEY (series_id);

ALTER TABLE ONLY monitor_data.forecasts
    ADD CONSTRAINT forecasts_pkey PRIMARY KEY (evaluation_id, model, horizon);

ALTER TABLE ONLY monitor_data.migrations
    ADD CONSTRAINT migrations_pkey PRIMARY KEY (id);

ALTER TABLE ONLY monitor_data.observations
    ADD CONSTRAINT observations_pkey PRIMARY KEY (series_id, period, known_at, version);

ALTER TABLE ONLY monitor_data.points
    ADD CONSTRAINT points_pkey PRIMARY KEY (series_id, basis, period);

ALTER TABLE ONLY monitor_data.positions
    ADD CONSTRAINT positions_pkey PRIMARY KEY (stream);

ALTER TABLE ONLY monitor_data.progress
    ADD CONSTRAINT progress_pkey PRIMARY KEY (series_id);

ALTER TABLE ONLY monitor_data.rejects
    ADD CONSTRAINT rejects_pkey PRIMARY KEY (id);

ALTER TABLE ONLY monitor_data.repeats
    ADD CONSTRAINT repeats_pkey PRIMARY KEY (series_id, period);

ALTER TABLE ONLY monitor_data.results
    ADD CONSTRAINT results_pkey PRIMARY KEY (evaluation_id, test);

ALTER TABLE ONLY monitor_data.series
    ADD CONSTRAINT series_name_key UNIQUE (name);

ALTER TABLE ONLY monitor_data.series
    ADD CONSTRAINT series_pkey PRIMARY KEY (id);

ALTER TABLE ONLY monitor_data.silences
    ADD CONSTRAINT silences_pkey PRIMARY KEY (id);

ALTER TABLE ONLY monitor_jobs.river_job
    ADD CONSTRAINT river_job_pkey PRIMARY KEY (id);

ALTER TABLE ONLY monitor_jobs.river_leader
    ADD CONSTRAINT river_leader_pkey PRIMARY KEY (name);

ALTER TABLE ONLY monitor_jobs.river_migration
    ADD CONSTRAINT river_migration_pkey1 PRIMARY KEY (line, version);

ALTER TABLE ONLY monitor_jobs.river_notification
    ADD CONSTRAINT river_notification_pkey PRIMARY KEY (id);

ALTER TABLE ONLY monitor_jobs.river_queue
    ADD CONSTRAINT river_queue_pkey PRIMARY KEY (name);

CREATE INDEX alert_events_series ON monitor_data.alert_events USING btree (series_id, kind, sequence);

CREATE INDEX alerts_firing ON monitor_data.alerts USING btree (series_id, severity) WHERE (state = 'firing'::text);

CREATE INDEX deliveries_lane ON monitor_data.deliveries USING btree (series_id, kind, channel, event);

CREATE INDEX deliveries_listed ON monitor_data.deliveries USING btree (((state = 'pending'::text)), id);

CREATE INDEX deliveries_open ON monitor_data.deliveries USING btree (state) WHERE (state = ANY (ARRAY['pending'::text, 'silenced'::text]));

CREATE UNIQUE INDEX evaluations_current ON monitor_data.evaluations USING btree (series_id, window_end) WHERE current;

CREATE INDEX evaluations_detailed ON monitor_data.evaluations USING btree (evaluated_at) WHERE (NOT thinned);

CREATE INDEX feeds_next ON monitor_data.feeds USING btree (next_at);

CREATE INDEX progress_review ON monitor_data.progress USING btree (review_at) WHERE (review_at IS NOT NULL);

CREATE INDEX rejects_received ON monitor_data.rejects USING btree (received_at);

CREATE INDEX series_due ON monitor_data.series USING btree (schedule) WHERE ((due_since IS NOT NULL) AND (queued_at IS NULL));

CREATE INDEX series_unseen ON monitor_data.series USING btree (id) WHERE (schedule IS NULL);

CREATE INDEX river_job_args_index ON monitor_jobs.river_job USING gin (args);

CREATE INDEX river_job_kind ON monitor_jobs.river_job USING btree (kind);

CREATE INDEX river_job_metadata_index ON monitor_jobs.river_job USING gin (metadata);

CREATE INDEX river_job_prioritized_fetching_index ON monitor_jobs.river_job USING btree (state, queue, priority, scheduled_at, id);

CREATE INDEX river_job_state_and_finalized_at_index ON monitor_jobs.river_job USING btree (state, finalized_at) WHERE (finalized_at IS NOT NULL);

CREATE UNIQUE INDEX river_job_unique_idx ON monitor_jobs.river_job USING btree (unique_key) WHERE ((unique_key IS NOT NULL) AND (unique_states IS NOT NULL) AND monitor_jobs.river_job_state_in_bitmask(unique_states, state));

CREATE INDEX river_notification_created_at_idx ON monitor_jobs.river_notification USING btree (created_at);

CREATE INDEX river_notification_topic_id_idx ON monitor_jobs.river_notification USING btree (topic, id);

CREATE TRIGGER append_only BEFORE DELETE OR UPDATE OR TRUNCATE ON monitor_data.observations FOR EACH STATEMENT EXECUTE FUNCTION monitor_data.refuse_change();

ALTER TABLE ONLY monitor_data.alert_events
    ADD CONSTRAINT alert_events_series_id_fkey FOREIGN KEY (series_id) REFERENCES monitor_data.series(id);

ALTER TABLE ONLY monitor_data.alerts
    ADD CONSTRAINT alerts_series_id_fkey FOREIGN KEY (series_id) REFERENCES monitor_data.series(id);

ALTER TABLE ONLY monitor_data.deliveries
    ADD CONSTRAINT deliveries_event_fkey FOREIGN KEY (event) REFERENCES monitor_data.alert_events(sequence);

ALTER TABLE ONLY monitor_data.evaluations
    ADD CONSTRAINT evaluations_series_id_fkey FOREIGN KEY (series_id) REFERENCES monitor_data.series(id);

ALTER TABLE ONLY monitor_data.feeds
    ADD CONSTRAINT feeds_series_id_fkey FOREIGN KEY (series_id) REFERENCES monitor_data.series(id);

ALTER TABLE ONLY monitor_data.progress
    ADD CONSTRAINT progress_series_id_fkey FOREIGN KEY (series_id) REFERENCES monitor_data.series(id);

