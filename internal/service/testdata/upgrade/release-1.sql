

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
	('064033e76eba605aa7cf96a2340615e5', 'silent', 'stale', 'warning', 'firing', NULL, NULL, 'silent: no observation has arrived, and the first was due by 2026-12-20 05:12 UTC.', '{}', '064033e76eba605aa7cf96a2340615e5', false, 'http://127.0.0.1:40857/series/silent', '2026-12-20 05:12:51.299541+00', 1),
	('4f53db339ad0ddab82c5553d9e99a6fb', 'a', 'irreversibility', 'critical', 'firing', '1905-04-01 00:00:00+00', 0.00024189646831156264, 'a, 1905-04: the series falls faster than it rises (p = 0.00024, last 60 months). The warning is now critical.', '{"lag": 1, "direction": "falls_faster", "replicates": 4133, "clear_threshold": 0.03, "warning_threshold": 0.01, "critical_threshold": 0.0007260018224450129}', 'b6bb37de9d1516bb921fae60d7641bf2', false, 'http://127.0.0.1:40857/series/a', '2026-12-20 05:12:51.833003+00', 2),
	('61f6f5adc4d47ed5c0e7e3650f1ab53e', 'recovered', 'asymmetry', 'critical', 'firing', '1995-07-01 00:00:00+00', 0.00024189646831156264, 'recovered, 1995-Q3: year-on-year growth has troughs that are deeper than its peaks are high (p = 0.00024, last 60 quarters).', '{"direction": "deeper_troughs", "replicates": 4133, "clear_threshold": 0.03, "warning_threshold": 0.01, "critical_threshold": 0.0007260018224450129}', '61f6f5adc4d47ed5c0e7e3650f1ab53e', false, 'http://127.0.0.1:40857/series/recovered', '2026-12-20 05:12:52.044703+00', 3),
	('6d7ad686945d50734b65b072f0161fa0', 'falling', 'asymmetry', 'critical', 'firing', '1988-07-01 00:00:00+00', 0.0004837929366231253, 'falling, 1988-Q3: year-on-year growth has troughs that are deeper than its peaks are high (p = 0.00048, last 60 quarters).', '{"direction": "deeper_troughs", "replicates": 4133, "clear_threshold": 0.03, "warning_threshold": 0.01, "critical_threshold": 0.0007260018224450129}', '6d7ad686945d50734b65b072f0161fa0', false, 'http://127.0.0.1:40857/series/falling', '2026-12-20 05:12:53.493131+00', 4),
	('d7e5da2a94377f162d9c13f8a683a488', 'imported', 'asymmetry', 'critical', 'firing', '1996-01-01 00:00:00+00', 0.00020032051282051281, 'imported, 1996-Q1: year-on-year growth has troughs that are deeper than its peaks are high (p = 0.0002, last 100 quarters).', '{"direction": "deeper_troughs", "replicates": 4991, "clear_threshold": 0.03, "warning_threshold": 0.01, "critical_threshold": 0.0006011575560473123}', 'd7e5da2a94377f162d9c13f8a683a488', false, 'http://127.0.0.1:40857/series/imported', '2026-12-20 05:12:54.392789+00', 5);

INSERT INTO expected.alerts VALUES
	('064033e76eba605aa7cf96a2340615e5', 'silent', 'stale', 'warning', 'firing', NULL, NULL, 'silent: no observation has arrived, and the first was due by 2026-12-20 05:12 UTC.', '{}', '064033e76eba605aa7cf96a2340615e5', false, '2026-12-20 05:12:51.299541+00'),
	('4f53db339ad0ddab82c5553d9e99a6fb', 'a', 'irreversibility', 'critical', 'firing', '1905-04-01 00:00:00+00', 0.00024189646831156264, 'a, 1905-04: the series falls faster than it rises (p = 0.00024, last 60 months). The warning is now critical.', '{"lag": 1, "direction": "falls_faster", "replicates": 4133, "clear_threshold": 0.03, "warning_threshold": 0.01, "critical_threshold": 0.0007260018224450129}', 'b6bb37de9d1516bb921fae60d7641bf2', false, NULL),
	('61f6f5adc4d47ed5c0e7e3650f1ab53e', 'recovered', 'asymmetry', 'critical', 'firing', '1995-07-01 00:00:00+00', 0.00024189646831156264, 'recovered, 1995-Q3: year-on-year growth has troughs that are deeper than its peaks are high (p = 0.00024, last 60 quarters).', '{"direction": "deeper_troughs", "replicates": 4133, "clear_threshold": 0.03, "warning_threshold": 0.01, "critical_threshold": 0.0007260018224450129}', '61f6f5adc4d47ed5c0e7e3650f1ab53e', false, '2026-12-20 05:12:52.044703+00'),
	('6d7ad686945d50734b65b072f0161fa0', 'falling', 'asymmetry', 'critical', 'firing', '1988-07-01 00:00:00+00', 0.0004837929366231253, 'falling, 1988-Q3: year-on-year growth has troughs that are deeper than its peaks are high (p = 0.00048, last 60 quarters).', '{"direction": "deeper_troughs", "replicates": 4133, "clear_threshold": 0.03, "warning_threshold": 0.01, "critical_threshold": 0.0007260018224450129}', '6d7ad686945d50734b65b072f0161fa0', false, '2026-12-20 05:12:53.493131+00'),
	('d7e5da2a94377f162d9c13f8a683a488', 'imported', 'asymmetry', 'critical', 'firing', '1996-01-01 00:00:00+00', 0.00020032051282051281, 'imported, 1996-Q1: year-on-year growth has troughs that are deeper than its peaks are high (p = 0.0002, last 100 quarters).', '{"direction": "deeper_troughs", "replicates": 4991, "clear_threshold": 0.03, "warning_threshold": 0.01, "critical_threshold": 0.0006011575560473123}', 'd7e5da2a94377f162d9c13f8a683a488', false, '2026-12-20 05:12:54.392789+00');

INSERT INTO expected.deliveries VALUES
	('064033e76eba605aa7cf96a2340615e5', 'silent', 'stale', 'warning', 'firing', NULL, NULL, 'silent: no observation has arrived, and the first was due by 2026-12-20 05:12 UTC.', '{}', 'ops', 'delivered', 1, NULL, NULL, '2026-12-20 05:12:51.584327+00', '2026-12-20 05:12:51.299541+00', 1),
	('064033e76eba605aa7cf96a2340615e5', 'silent', 'stale', 'warning', 'firing', NULL, NULL, 'silent: no observation has arrived, and the first was due by 2026-12-20 05:12 UTC.', '{}', 'nats', 'delivered', 1, NULL, NULL, '2026-12-20 05:12:51.625146+00', '2026-12-20 05:12:51.299541+00', 1),
	('4f53db339ad0ddab82c5553d9e99a6fb', 'a', 'irreversibility', 'critical', 'firing', '1905-04-01 00:00:00+00', 0.00024189646831156264, 'a, 1905-04: the series falls faster than it rises (p = 0.00024, last 60 months). The warning is now critical.', '{"lag": 1, "direction": "falls_faster", "replicates": 4133, "clear_threshold": 0.03, "warning_threshold": 0.01, "critical_threshold": 0.0007260018224450129}', 'ops', 'delivered', 1, NULL, NULL, '2026-12-20 05:12:51.922283+00', '2026-12-20 05:12:51.833003+00', 2),
	('4f53db339ad0ddab82c5553d9e99a6fb', 'a', 'irreversibility', 'critical', 'firing', '1905-04-01 00:00:00+00', 0.00024189646831156264, 'a, 1905-04: the series falls faster than it rises (p = 0.00024, last 60 months). The warning is now critical.', '{"lag": 1, "direction": "falls_faster", "replicates": 4133, "clear_threshold": 0.03, "warning_threshold": 0.01, "critical_threshold": 0.0007260018224450129}', 'nats', 'delivered', 1, NULL, NULL, '2026-12-20 05:12:51.963233+00', '2026-12-20 05:12:51.833003+00', 2),
	('61f6f5adc4d47ed5c0e7e3650f1ab53e', 'recovered', 'asymmetry', 'critical', 'firing', '1995-07-01 00:00:00+00', 0.00024189646831156264, 'recovered, 1995-Q3: year-on-year growth has troughs that are deeper than its peaks are high (p = 0.00024, last 60 quarters).', '{"direction": "deeper_troughs", "replicates": 4133, "clear_threshold": 0.03, "warning_threshold": 0.01, "critical_threshold": 0.0007260018224450129}', 'ops', 'delivered', 1, NULL, NULL, '2026-12-20 05:12:52.161183+00', '2026-12-20 05:12:52.044703+00', 3),
	('61f6f5adc4d47ed5c0e7e3650f1ab53e', 'recovered', 'asymmetry', 'critical', 'firing', '1995-07-01 00:00:00+00', 0.00024189646831156264, 'recovered, 1995-Q3: year-on-year growth has troughs that are deeper than its peaks are high (p = 0.00024, last 60 quarters).', '{"direction": "deeper_troughs", "replicates": 4133, "clear_threshold": 0.03, "warning_threshold": 0.01, "critical_threshold": 0.0007260018224450129}', 'nats', 'delivered', 1, NULL, NULL, '2026-12-20 05:12:52.164796+00', '2026-12-20 05:12:52.044703+00', 3),
	('064033e76eba605aa7cf96a2340615e5', 'silent', 'stale', 'warning', 'firing', NULL, NULL, 'silent: no observation has arrived, and the first was due by 2026-12-20 05:12 UTC.', '{}', 'late', 'pending', 2, '127.0.0.1:44473: HTTP 503 Service Unavailable', '2026-12-20 05:12:55.095188+00', NULL, '2026-12-20 05:12:51.299541+00', 1),
	('4f53db339ad0ddab82c5553d9e99a6fb', 'a', 'irreversibility', 'critical', 'firing', '1905-04-01 00:00:00+00', 0.00024189646831156264, 'a, 1905-04: the series falls faster than it rises (p = 0.00024, last 60 months). The warning is now critical.', '{"lag": 1, "direction": "falls_faster", "replicates": 4133, "clear_threshold": 0.03, "warning_threshold": 0.01, "critical_threshold": 0.0007260018224450129}', 'late', 'pending', 2, '127.0.0.1:44473: HTTP 503 Service Unavailable', '2026-12-20 05:12:55.110285+00', NULL, '2026-12-20 05:12:51.833003+00', 2),
	('61f6f5adc4d47ed5c0e7e3650f1ab53e', 'recovered', 'asymmetry', 'critical', 'firing', '1995-07-01 00:00:00+00', 0.00024189646831156264, 'recovered, 1995-Q3: year-on-year growth has troughs that are deeper than its peaks are high (p = 0.00024, last 60 quarters).', '{"direction": "deeper_troughs", "replicates": 4133, "clear_threshold": 0.03, "warning_threshold": 0.01, "critical_threshold": 0.0007260018224450129}', 'late', 'pending', 2, '127.0.0.1:44473: HTTP 503 Service Unavailable', '2026-12-20 05:12:55.871159+00', NULL, '2026-12-20 05:12:52.044703+00', 3),
	('6d7ad686945d50734b65b072f0161fa0', 'falling', 'asymmetry', 'critical', 'firing', '1988-07-01 00:00:00+00', 0.0004837929366231253, 'falling, 1988-Q3: year-on-year growth has troughs that are deeper than its peaks are high (p = 0.00048, last 60 quarters).', '{"direction": "deeper_troughs", "replicates": 4133, "clear_threshold": 0.03, "warning_threshold": 0.01, "critical_threshold": 0.0007260018224450129}', 'nats', 'delivered', 1, NULL, NULL, '2026-12-20 05:12:53.994265+00', '2026-12-20 05:12:53.493131+00', 4),
	('6d7ad686945d50734b65b072f0161fa0', 'falling', 'asymmetry', 'critical', 'firing', '1988-07-01 00:00:00+00', 0.0004837929366231253, 'falling, 1988-Q3: year-on-year growth has troughs that are deeper than its peaks are high (p = 0.00048, last 60 quarters).', '{"direction": "deeper_troughs", "replicates": 4133, "clear_threshold": 0.03, "warning_threshold": 0.01, "critical_threshold": 0.0007260018224450129}', 'late', 'pending', 1, '127.0.0.1:44473: HTTP 503 Service Unavailable', '2026-12-20 05:12:55.005179+00', NULL, '2026-12-20 05:12:53.493131+00', 4),
	('6d7ad686945d50734b65b072f0161fa0', 'falling', 'asymmetry', 'critical', 'firing', '1988-07-01 00:00:00+00', 0.0004837929366231253, 'falling, 1988-Q3: year-on-year growth has troughs that are deeper than its peaks are high (p = 0.00048, last 60 quarters).', '{"direction": "deeper_troughs", "replicates": 4133, "clear_threshold": 0.03, "warning_threshold": 0.01, "critical_threshold": 0.0007260018224450129}', 'ops', 'delivered', 1, NULL, NULL, '2026-12-20 05:12:54.011519+00', '2026-12-20 05:12:53.493131+00', 4),
	('d7e5da2a94377f162d9c13f8a683a488', 'imported', 'asymmetry', 'critical', 'firing', '1996-01-01 00:00:00+00', 0.00020032051282051281, 'imported, 1996-Q1: year-on-year growth has troughs that are deeper than its peaks are high (p = 0.0002, last 100 quarters).', '{"direction": "deeper_troughs", "replicates": 4991, "clear_threshold": 0.03, "warning_threshold": 0.01, "critical_threshold": 0.0006011575560473123}', 'ops', 'delivered', 1, NULL, NULL, '2026-12-20 05:12:54.481135+00', '2026-12-20 05:12:54.392789+00', 5),
	('d7e5da2a94377f162d9c13f8a683a488', 'imported', 'asymmetry', 'critical', 'firing', '1996-01-01 00:00:00+00', 0.00020032051282051281, 'imported, 1996-Q1: year-on-year growth has troughs that are deeper than its peaks are high (p = 0.0002, last 100 quarters).', '{"direction": "deeper_troughs", "replicates": 4991, "clear_threshold": 0.03, "warning_threshold": 0.01, "critical_threshold": 0.0006011575560473123}', 'late', 'pending', 1, '127.0.0.1:44473: HTTP 503 Service Unavailable', '2026-12-20 05:12:55.483274+00', NULL, '2026-12-20 05:12:54.392789+00', 5),
	('d7e5da2a94377f162d9c13f8a683a488', 'imported', 'asymmetry', 'critical', 'firing', '1996-01-01 00:00:00+00', 0.00020032051282051281, 'imported, 1996-Q1: year-on-year growth has troughs that are deeper than its peaks are high (p = 0.0002, last 100 quarters).', '{"direction": "deeper_troughs", "replicates": 4991, "clear_threshold": 0.03, "warning_threshold": 0.01, "critical_threshold": 0.0006011575560473123}', 'nats', 'delivered', 1, NULL, NULL, '2026-12-20 05:12:54.528862+00', '2026-12-20 05:12:54.392789+00', 5);

INSERT INTO expected.forecast_accuracy VALUES
	('a', 'ar', 1, 1, 0.0016867555566514921, 0.0016867555566514921, 20.783015293241608, 1, 1, 1),
	('calm', 'ar', 1, 1, -0.5270015053813843, 0.5270015053813843, 200, 1, 1, 1),
	('falling', 'ar', 1, 1, -0.21086775782877787, 0.21086775782877787, 3.122318577467143, 1, 1, 1),
	('imported', 'ar', 1, 2, 0.35063575200648556, 0.5754306067817814, 9.805578305097578, 1, 1, 1),
	('imported', 'ar', 2, 1, 1.2424936618130786, 1.2424936618130786, 28.198502963131315, 1, 1, 1),
	('imported', 'combined', 1, 2, -0.02310605356676909, 0.1614002780850237, 3.1695621999714785, 0.950188120435449, 1, 1),
	('imported', 'combined', 2, 1, 0.03521004063749, 0.03521004063749, 0.7028118295647485, 0.028338205432863625, 1, 1),
	('imported', 'gstar', 1, 2, 0.35000525515272907, 0.4202383264571164, 7.360190707321153, 0.9168285922738675, 1, 1),
	('imported', 'gstar', 2, 1, 0.7335559368961313, 0.7335559368961313, 15.73915018779443, 0.590390083620795, 1, 1),
	('imported', 'lstar', 1, 2, 0.34222795298348885, 0.41787882830753614, 7.201436576189408, 0.8455295853431541, 1, 1),
	('imported', 'lstar', 2, 1, 0.7328391278570017, 0.7328391278570017, 15.722561306903014, 0.5898131719944744, 1, 1),
	('imported', 'naive', 1, 2, 0.18193555461570776, 0.24257589696789775, 3.755069167308149, 0.31388889325431646, 1, 1),
	('imported', 'naive', 2, 1, 0.37159466663550145, 0.37159466663550145, 7.674896992689056, 0.2990716798452404, 1, 1),
	('recovered', 'ar', 1, 1, -0.1035336058997709, 0.1035336058997709, 2.038362668015025, 1, 1, 1);

INSERT INTO expected.forecasts VALUES
	('a', '1905-06-01 00:00:00+00', 1, '1905-07-01 00:00:00+00', 'ar', 0.272655098758105, 0.22101585316930938, 0.34091977857510386, 0.20069052786284922, 0.35829265966873286, NULL, 0.26392466488787325, 0.272655098758105, 0.26392466488787325, 0.22101585316930938, 0.34091977857510386, 0.20069052786284922, 0.35829265966873286, NULL, 0, 0, NULL, 'none', 0),
	('a', '1905-06-01 00:00:00+00', 2, '1905-08-01 00:00:00+00', 'ar', 0.5041181055243974, 0.4456381446191656, 0.560585309502357, 0.4273565513099608, 0.5826723825689484, NULL, 0.4999034452522939, 0.5041181055243974, 0.4999034452522939, 0.4456381446191656, 0.560585309502357, 0.4273565513099608, 0.5826723825689484, NULL, 0, 0, NULL, 'none', 0),
	('a', '1905-05-01 00:00:00+00', 1, '1905-06-01 00:00:00+00', 'ar', -0.008959406818635432, -0.053352054800953064, 0.046846318404260366, -0.07443440440880834, 0.06890359515353169, -0.0072726512619839395, -0.014596697691086069, -0.008959406818635432, -0.014596697691086069, -0.053352054800953064, 0.046846318404260366, -0.07443440440880834, 0.06890359515353169, NULL, 1, 1, NULL, 'none', 0),
	('a', '1905-05-01 00:00:00+00', 2, '1905-07-01 00:00:00+00', 'ar', 0.26217746279254983, 0.21227211362349882, 0.3164664363899795, 0.1866260375183731, 0.3468739555443629, NULL, 0.26173272076797316, 0.26217746279254983, 0.26173272076797316, 0.21227211362349882, 0.3164664363899795, 0.1866260375183731, 0.3468739555443629, NULL, 1, 1, NULL, 'none', 0),
	('calm', '1991-02-18 00:00:00+00', 1, '1991-02-25 00:00:00+00', 'ar', 0.15421097109813114, -0.4795013416330269, 0.6987177242518641, -0.8678563676419877, 1.9657231131178206, NULL, 0.09808831790973431, 1.5128563059279798, 1.1030611053680728, 0.6191564944611687, 2.012570622071707, 0.4248920179761039, 7.5618570425680325, NULL, 0.28, 0.28, NULL, 'weekly_volatility,log', 0),
	('calm', '1991-02-18 00:00:00+00', 2, '1991-03-04 00:00:00+00', 'ar', 0.2456650045618919, -0.3722724825504377, 0.9371930794911181, -0.8669454126707152, 2.0546780204739643, NULL, 0.18994522538726857, 1.7191081870151055, 1.2091834421753391, 0.689186215403095, 2.5532847972804227, 0.42220327899990173, 8.061106511815819, NULL, 0.25, 0.25, NULL, 'weekly_volatility,log', 0),
	('recovered', '1996-04-01 00:00:00+00', 1, '1996-07-01 00:00:00+00', 'ar', 4.725200724745645, 3.71323408739557, 5.787895657251083, 3.022599431727941, 6.445802651884235, NULL, 4.774054589211006, 151.96945200795227, 152.03783657797777, 150.43351150985805, 153.58709679689883, 149.39828507734128, 154.60091250532204, NULL, 0.09, 0.6, NULL, 'yoy', 0),
	('recovered', '1996-04-01 00:00:00+00', 2, '1996-10-01 00:00:00+00', 'ar', 4.440827678737097, 2.6524481079833393, 6.926302375696018, 1.1089578141949006, 7.589493868930998, NULL, 4.415899519371699, 153.51838583088383, 153.4591565342753, 150.77671471875362, 157.36037244428317, 148.4677483902746, 158.40756362501835, NULL, 0.09, 0.7, NULL, 'yoy', 0),
	('calm', '1991-02-11 00:00:00+00', 1, '1991-02-18 00:00:00+00', 'ar', 0.40221951476704876, -0.24490517351733027, 0.9135031027821373, -0.5482634717056064, 2.1017668482454903, -0.12478199061433558, 0.38304129348504296, 1.9010372040176258, 1.4667390151294755, 0.7828787931359132, 2.493061464422858, 0.5783233283715309, 9.052249456006948, NULL, 0.56, 0.56, NULL, 'weekly_volatility,log', 0),
	('calm', '1991-02-11 00:00:00+00', 2, '1991-02-25 00:00:00+00', 'ar', 0.413406001512704, -0.34409277461479615, 1.2187858701456284, -0.5263630418541034, 2.333806820962501, NULL, 0.3334234613758371, 2.0062978725676395, 1.3957428975029722, 0.708918066204075, 3.383117743575424, 0.5909473349238804, 10.498753194190668, NULL, 0.6, 0.6, NULL, 'weekly_volatility,log', 0),
	('recovered', '1996-01-01 00:00:00+00', 1, '1996-04-01 00:00:00+00', 'ar', 5.131020241229975, 4.045117857665145, 6.058306062590715, 3.494073256973103, 6.790462080893999, 5.027486635330204, 5.167868380819936, 150.47148291653468, 150.52115598011437, 148.8406307458439, 151.8674421976205, 148.02272574355683, 152.98342565243328, NULL, 0.09, 0.41, NULL, 'yoy', 0),
	('recovered', '1996-01-01 00:00:00+00', 2, '1996-07-01 00:00:00+00', 'ar', 4.8848787105618525, 2.623511467174553, 6.9314372095394665, 0.42883840563100606, 7.941572533831043, NULL, 5.177739797877271, 152.23241462999079, 152.6528317316438, 148.80310574861278, 155.35352709421076, 145.57298871723583, 156.9307683115098, NULL, 0.09, 0.49, NULL, 'yoy', 0),
	('falling', '1989-04-01 00:00:00+00', 1, '1989-07-01 00:00:00+00', 'ar', -7.66227380341035, -9.066576270665106, -6.495637638766504, -9.685661724463104, -6.001210285621696, NULL, -7.540242909306335, 122.96405486219447, 123.10839885502133, 121.24363114613163, 124.4011345405096, 120.49560918145627, 125.01772882581993, NULL, 1, 0.81, NULL, 'yoy', 0),
	('falling', '1989-04-01 00:00:00+00', 2, '1989-10-01 00:00:00+00', 'ar', -7.968493564334608, -10.282316776501144, -5.801431081177687, -11.223040108762367, -5.152810624771671, NULL, -7.8965501327549745, 120.61484422239822, 120.68377957718269, 117.8386516594519, 123.23892142049483, 116.73531782559623, 124.04087048905137, NULL, 1, 0.69, NULL, 'yoy', 0),
	('falling', '1989-01-01 00:00:00+00', 1, '1989-04-01 00:00:00+00', 'ar', -6.648129301683152, -7.751324522557818, -5.48985788115466, -9.151672682744975, -4.849094983496175, -6.85899705951193, -6.547718000495596, 126.05163972998638, 126.17217143693405, 124.66262601535277, 127.51397910459752, 122.9290821465274, 128.33363217604614, NULL, 0.92, 0.27, NULL, 'yoy', 0),
	('falling', '1989-01-01 00:00:00+00', 2, '1989-07-01 00:00:00+00', 'ar', -7.3567533205853275, -9.729684953029922, -4.880034762107676, -10.664268959584017, -3.4686986813414666, NULL, -7.438953554388433, 123.35572687225361, 123.23315435169036, 120.44237726425247, 126.42728715599499, 119.32191105213342, 128.22466426100232, NULL, 0.97, 0.55, NULL, 'yoy', 0),
	('imported', '1996-04-01 00:00:00+00', 1, '1996-07-01 00:00:00+00', 'naive', 5.027588136518223, 4.184749014673009, 5.693598808680289, 3.572713301643233, 6.655315321595093, NULL, 5.040829978860687, 152.4282470649438, 152.44397555755862, 151.14450191127042, 153.44233726488034, 150.22226865853318, 154.92513629307362, NULL, 0.03, 0.485, NULL, 'yoy', 0),
	('imported', '1996-04-01 00:00:00+00', 2, '1996-10-01 00:00:00+00', 'naive', 5.019668751918431, 3.7193960815368516, 6.3012555012717755, 2.229966569760512, 7.690066476439231, NULL, 5.042219188161738, 154.3993372299084, 154.42331759357623, 152.39402185690716, 156.37985423005352, 150.1410405043567, 158.56682615192994, NULL, 0.034, 0.493, NULL, 'yoy', 0),
	('imported', '1996-04-01 00:00:00+00', 3, '1997-01-01 00:00:00+00', 'naive', 5.018355833971041, 3.292708483749816, 6.77335191055303, 1.6822736340054303, 8.312410156839409, NULL, 5.038979429390852, 156.36251057341525, 156.37444130764965, 153.66742470370232, 159.110212820439, 151.21253126927408, 161.5779524877179, NULL, 0.015, 0.494, NULL, 'yoy', 0),
	('imported', '1996-04-01 00:00:00+00', 4, '1997-04-01 00:00:00+00', 'naive', 5.0151708000289235, 3.06338772364906, 7.163739501691621, 1.4135567076916515, 8.651333634140581, NULL, 5.052190120969561, 158.06833347338699, 158.0990490563181, 154.98583194576406, 161.4728836265059, 152.44980725820145, 163.89289990183286, NULL, 0.012, 0.493, NULL, 'yoy', 0),
	('imported', '1996-04-01 00:00:00+00', 5, '1997-07-01 00:00:00+00', 'naive', 5.022932089716406, 2.634089255917728, 7.368807513412345, 0.5870884932836548, 8.956304710461442, NULL, 5.078698324200079, 160.32786842278773, 160.40331995206571, 155.77327952830098, 164.93353134681334, 152.07130259193517, 168.6852675523908, NULL, 0.013, 0.48, NULL, 'yoy', 0),
	('imported', '1996-04-01 00:00:00+00', 6, '1997-10-01 00:00:00+00', 'naive', 5.009158371391407, 2.247192782734296, 7.780104212835026, 0.10934751048509302, 9.194151314162866, NULL, 5.124413882931838, 162.40242025625693, 162.42310034245696, 156.37577805314288, 168.36040012990065, 152.18586751100503, 173.41839929321858, NULL, 0.015, 0.481, NULL, 'yoy', 0),
	('imported', '1996-04-01 00:00:00+00', 7, '1998-01-01 00:00:00+00', 'naive', 4.987979082577784, 2.0899223008423653, 7.97946329668382, -0.6774956408720734, 9.605630461618766, NULL, 5.071566003706619, 164.46147712721444, 164.35706250761478, 157.32951419223647, 171.51758580954086, 151.82095088723636, 176.96701785604733, NULL, 0.017, 0.491, NULL, 'yoy', 0),
	('imported', '1996-04-01 00:00:00+00', 8, '1998-04-01 00:00:00+00', 'naive', 4.984693749282938, 1.7857278183428602, 8.29578515190563, -0.8442944064890232, 9.842425748231479, NULL, 5.016682922509283, 166.27116454722778, 166.2126200930634, 158.23363802329115, 174.4175006296131, 151.20175123423908, 179.82201184309008, NULL, 0.019, 0.502, NULL, 'yoy', 0),
	('imported', '1996-04-01 00:00:00+00', 1, '1996-07-01 00:00:00+00', 'ar', 3.975813406013656, 3.099591204812172, 4.817806577872233, 2.126505539240996, 5.573764321480137, NULL, 4.041176106649775, 150.83401524223078, 150.9276550584825, 149.5132125924169, 152.10436869508578, 148.0653767162345, 153.25857143867225, NULL, 0.314, 0.933, NULL, 'yoy', 0),
	('imported', '1996-04-01 00:00:00+00', 2, '1996-10-01 00:00:00+00', 'ar', 3.123954270029765, 1.0973290418555854, 4.975314906293967, -0.37329201750957663, 6.536167509124063, NULL, 3.161259637961951, 151.50882506096636, 151.5458245328433, 148.45008078876396, 154.32003633320284, 146.2829170949915, 156.74764101766462, NULL, 0.289, 0.906, NULL, 'yoy', 0),
	('imported', '1996-04-01 00:00:00+00', 3, '1997-01-01 00:00:00+00', 'ar', 2.0035938986660926, -1.0891599094677236, 4.795812633396017, -3.148525213203524, 7.2105835278891615, NULL, 2.0217267287867005, 151.74413927929322, 151.7266989255042, 147.07931643379388, 155.9946530512664, 144.0813902102219, 159.80741589046679, NULL, 0.329, 0.916, NULL, 'yoy', 0),
	('imported', '1996-04-01 00:00:00+00', 4, '1997-04-01 00:00:00+00', 'ar', 1.4874263033957045, -2.6190801774356873, 5.345233060192736, -4.997530977256062, 8.321460923469282, NULL, 1.5010958740412426, 152.6420437520597, 152.58331714789375, 146.4243666258078, 158.56302668283212, 142.98282505914295, 163.35315261592143, NULL, 0.317, 0.88, NULL, 'yoy', 0),
	('imported', '1996-04-01 00:00:00+00', 5, '1997-07-01 00:00:00+00', 'ar', 1.151046383497297, -3.406181976887014, 5.5820645537861475, -5.984990663711528, 8.325011361730686, NULL, 1.2069588274760292, 152.70487183035306, 152.7064104114873, 144.8854422255004, 160.24735861235888, 141.27407540341943, 166.11778040872102, NULL, 0.359, 0.868, NULL, 'yoy', 0),
	('imported', '1996-04-01 00:00:00+00', 6, '1997-10-01 00:00:00+00', 'ar', 0.4070836154503661, -4.668276445424193, 5.222174180983539, -7.659282839944437, 7.8317214056096836, NULL, 0.34241509179662166, 152.3048627949793, 152.18068883842753, 142.55802957439008, 161.99220607318352, 137.97193399475208, 168.22738723054871, NULL, 0.407, 0.889, NULL, 'yoy', 0),
	('imported', '1996-04-01 00:00:00+00', 7, '1998-01-01 00:00:00+00', 'ar', -0.3384823582712329, -5.629226808043475, 4.759324031117198, -8.677904913199315, 7.827509366903729, NULL, -0.39919883811592394, 151.46490765216708, 151.18808639652684, 139.82804339995582, 162.81989085838796, 134.7290305861481, 169.70691384109819, NULL, 0.466, 0.912, NULL, 'yoy', 0),
	('imported', '1996-04-01 00:00:00+00', 8, '1998-04-01 00:00:00+00', 'ar', -1.2090457226615254, -6.729563300545356, 4.279369860188203, -10.023939649276432, 7.135798362910884, NULL, -1.2532335715731577, 151.09340473314694, 150.92522102261847, 137.88129990207997, 164.50061887297107, 132.45397760261906, 172.9026400760518, NULL, 0.483, 0.926, NULL, 'yoy', 0),
	('imported', '1996-04-01 00:00:00+00', 1, '1996-07-01 00:00:00+00', 'lstar', 4.788475361412517, 3.9768030076545724, 5.485490274570679, 2.7516367518881837, 6.198855113327303, NULL, 4.828150305480815, 152.06421378572216, 152.12010277897946, 150.830529514388, 153.1233427086705, 148.99387874996268, 154.21957621884633, 1, 0.064, 0.617, NULL, 'yoy', 0),
	('imported', '1996-04-01 00:00:00+00', 2, '1996-10-01 00:00:00+00', 'lstar', 4.693233253364619, 3.3361086504687587, 5.824787939647517, 1.7027176083383688, 6.7421556697086675, NULL, 4.80850020713746, 153.89458238728523, 154.06282242415114, 151.81103269649685, 155.63652717214183, 149.35150641085633, 157.07085540700334, 1, 0.045, 0.611, NULL, 'yoy', 0),
	('imported', '1996-04-01 00:00:00+00', 3, '1997-01-01 00:00:00+00', 'lstar', 4.407263444890891, 2.5955455145993938, 5.8886365698877645, 0.44796188406045556, 6.916226352286079, NULL, 4.595998876576905, 155.4067857883594, 155.68326496446815, 152.59983805869038, 157.70874840406668, 149.3575686815701, 159.3377029610563, 0.973, 0.031, 0.667, NULL, 'yoy', 0),
	('imported', '1996-04-01 00:00:00+00', 4, '1997-04-01 00:00:00+00', 'lstar', 4.219978773720735, 2.3455140760325484, 6.114189658356147, -1.6417029306135946, 7.120312450863728, NULL, 4.503847558395103, 156.81826352190106, 157.23449719597866, 153.87721345636808, 159.78700741765726, 147.86250163447662, 161.40277560409373, 0.951, 0.036, 0.668, NULL, 'yoy', 0),
	('imported', '1996-04-01 00:00:00+00', 5, '1997-07-01 00:00:00+00', 'lstar', 3.959039030410525, 1.7181383737720695, 6.0305874346300214, -2.972961202672459, 7.184764164106281, NULL, 4.422850104533579, 158.26044149468902, 158.94511425979124, 153.61958987012855, 162.3868343967616, 146.05273213043301, 164.69106394961872, 0.92, 0.059, 0.676, NULL, 'yoy', 0),
	('imported', '1996-04-01 00:00:00+00', 6, '1997-10-01 00:00:00+00', 'lstar', 3.555043692161098, 0.3157190193516234, 6.046050557280867, -5.450655073778825, 7.231458466133109, NULL, 4.197565282022245, 159.55903479240007, 160.5959978571363, 153.18276089252407, 164.87597456527826, 143.6999604534731, 167.5001779267103, 0.899, 0.073, 0.707, NULL, 'yoy', 0),
	('imported', '1996-04-01 00:00:00+00', 7, '1998-01-01 00:00:00+00', 'lstar', 3.202501445763694, -1.276611009516622, 6.042969459818527, -7.633539764891232, 7.26012443811335, NULL, 4.061461527593487, 160.61228097411598, 162.12662749706374, 151.12324345944037, 167.09478583904186, 140.89678450047785, 169.93490913627502, 0.86, 0.094, 0.706, NULL, 'yoy', 0),
	('imported', '1996-04-01 00:00:00+00', 8, '1998-04-01 00:00:00+00', 'lstar', 2.7475712051068184, -3.1823286236523605, 6.0598129486694114, -8.849115348105288, 7.116650375568476, NULL, 3.754804057882769, 161.39771513441178, 163.4107827288637, 149.37230337378503, 169.1169714370846, 137.02137305964186, 172.3158267145118, 0.834, 0.109, 0.725, NULL, 'yoy', 0),
	('imported', '1996-04-01 00:00:00+00', 1, '1996-07-01 00:00:00+00', 'gstar', 4.785963856310243, 3.978776633119348, 5.48122911342136, 2.741444853379188, 6.181931271942763, NULL, 4.8168548196442345, 152.0604053379201, 152.1029210126579, 150.8335063735031, 153.11681801529528, 148.97869421886503, 154.1934785508094, 1, 0.064, 0.617, NULL, 'yoy', 0),
	('imported', '1996-04-01 00:00:00+00', 2, '1996-10-01 00:00:00+00', 'gstar', 4.658815084351938, 3.313872994244211, 5.817467701239212, 1.515892468424523, 6.659084505496805, NULL, 4.787075079229856, 153.8426544543762, 154.0298178168841, 151.77728028626575, 155.6251345796494, 149.0727407391856, 156.94042982894686, 0.968, 0.045, 0.615, NULL, 'yoy', 0),
	('imported', '1996-04-01 00:00:00+00', 3, '1997-01-01 00:00:00+00', 'gstar', 4.340767040303447, 2.5225325487282615, 5.85632277087846, -0.4485723009740633, 6.8446215979009795, NULL, 4.580036448768697, 155.3060490764603, 155.65841614775417, 152.48846105362418, 157.65779511822612, 148.02451505202052, 159.2236500080332, 0.935, 0.04, 0.673, NULL, 'yoy', 0),
	('imported', '1996-04-01 00:00:00+00', 4, '1997-04-01 00:00:00+00', 'gstar', 4.11590833426501, 2.0488033734275852, 6.044823984231094, -2.216853895458117, 7.037366173037241, NULL, 4.489012284662701, 156.65944379708205, 157.2111727758285, 153.42132103388502, 159.6762085233818, 147.01451664128652, 161.2689535077359, 0.875, 0.053, 0.671, NULL, 'yoy', 0),
	('imported', '1996-04-01 00:00:00+00', 5, '1997-07-01 00:00:00+00', 'gstar', 3.8314844398245658, 1.0198199513398625, 5.958335862500356, -3.8320556110164805, 7.030302634218352, NULL, 4.391539436553744, 158.06106510116015, 158.8715968531613, 153.00938171167167, 162.21871136632174, 144.32111002149801, 164.465277834359, 0.829, 0.067, 0.689, NULL, 'yoy', 0),
	('imported', '1996-04-01 00:00:00+00', 6, '1997-10-01 00:00:00+00', 'gstar', 3.409286543731969, -0.658006052867184, 5.947966357738092, -5.486336996926627, 7.086008138107199, NULL, 4.172757538554885, 159.28132410905718, 160.50647977083656, 152.21911010728275, 164.67609453419234, 142.19205649600892, 167.13760432045856, 0.789, 0.085, 0.725, NULL, 'yoy', 0),
	('imported', '1996-04-01 00:00:00+00', 7, '1998-01-01 00:00:00+00', 'gstar', 3.0284028660014286, -2.2975304085273898, 5.949785228330382, -7.478997593836774, 7.097785843715962, NULL, 4.025417881138384, 160.2399635075684, 162.0308599140443, 149.71680349151373, 166.7965732992196, 140.2617975842535, 169.55526727058546, 0.751, 0.107, 0.719, NULL, 'yoy', 0),
	('imported', '1996-04-01 00:00:00+00', 8, '1998-04-01 00:00:00+00', 'gstar', 2.5457091463112365, -4.016423256066483, 5.956181096397674, -9.370115530087137, 6.889159274561362, NULL, 3.725149280578228, 160.92131860522514, 163.2078361901673, 147.11758879928237, 168.79411592544358, 137.21192553692563, 171.88412356911155, 0.699, 0.123, 0.734, NULL, 'yoy', 0),
	('imported', '1996-04-01 00:00:00+00', 1, '1996-07-01 00:00:00+00', 'combined', 4.393062842076412, 3.5322348356069075, 5.140955620531474, 2.6387648535970807, 5.7443157961313505, NULL, 4.429688842910498, 151.46434387985008, 151.5151687658991, 150.1614733051745, 152.59668754526967, 148.82581795489406, 153.52017876112524, NULL, 0.123, 0.857, NULL, 'yoy', 0),
	('imported', '1996-04-01 00:00:00+00', 2, '1996-10-01 00:00:00+00', 'combined', 3.8701986322510216, 1.9444469077655624, 5.559692419368084, 0.22105389731258313, 7.24859244832434, NULL, 3.943217215537416, 152.6443924054352, 152.7354938852298, 149.71296965656498, 155.22448814626117, 147.15494646024482, 157.8683380897064, NULL, 0.14, 0.822, NULL, 'yoy', 0),
	('imported', '1996-04-01 00:00:00+00', 3, '1997-01-01 00:00:00+00', 'combined', 3.365883446086169, 0.29728268697112326, 6.079634276748664, -2.1323462210801103, 9.206436372766465, NULL, 3.388684135120741, 153.83259024065617, 153.81497873064743, 149.13268817975225, 158.01025634762888, 145.55297934042693, 163.0289783570767, NULL, 0.155, 0.794, NULL, 'yoy', 0),
	('imported', '1996-04-01 00:00:00+00', 4, '1997-04-01 00:00:00+00', 'combined', 3.1663924708742313, -1.0172121676719537, 7.059352211929783, -4.334686835107418, 11.439483157789759, NULL, 3.2233405572384197, 155.24925170156126, 155.23393456667395, 148.78877863118234, 161.30441420162012, 143.93372648519343, 168.5267808767236, NULL, 0.159, 0.731, NULL, 'yoy', 0),
	('imported', '1996-04-01 00:00:00+00', 5, '1997-07-01 00:00:00+00', 'combined', 3.0318000937186644, -2.0269182653190176, 8.157235401534386, -5.325464941169223, 12.699046672135214, NULL, 3.116062934259313, 156.30593637142456, 156.2676990237253, 147.51619094819773, 165.06336673524143, 141.96071904057348, 174.01687841354016, NULL, 0.194, 0.711, NULL, 'yoy', 0),
	('imported', '1996-04-01 00:00:00+00', 6, '1997-10-01 00:00:00+00', 'combined', 2.807484839456654, -3.2696872721891816, 8.708702647849783, -6.9496269214049216, 13.717400876526236, NULL, 2.745999069539057, 157.26582269619888, 156.96495957548092, 145.8170312239333, 168.46454206660803, 139.75835665430793, 180.00409486738943, NULL, 0.213, 0.722, NULL, 'yoy', 0),
	('imported', '1996-04-01 00:00:00+00', 7, '1998-01-01 00:00:00+00', 'combined', 2.594232157415232, -3.9816630820789123, 8.941645030183514, -7.800240076372095, 14.794287662980127, NULL, 2.542337220963403, 158.2702318291316, 157.6367864728542, 143.84033606382363, 172.06144919469142, 137.73307845257116, 187.22736726986412, NULL, 0.237, 0.71, NULL, 'yoy', 0),
	('imported', '1996-04-01 00:00:00+00', 8, '1998-04-01 00:00:00+00', 'combined', 2.3553175243184588, -4.6966720811048175, 9.416358308774923, -8.522683504638373, 16.081575342982294, NULL, 2.0927562069719388, 159.4798607672996, 158.38131755935694, 142.80561740793055, 176.25481270448861, 135.40538771557425, 194.10729823204986, NULL, 0.25, 0.705, NULL, 'yoy', 0),
	('imported', '1996-01-01 00:00:00+00', 1, '1996-04-01 00:00:00+00', 'naive', 5.005995836803485, 4.122597673002643, 5.6995312112875265, 3.531800904877784, 6.683008542150736, 5.027486635330204, 5.029194465522888, 150.28235226683984, 150.3125670614831, 148.95599675276642, 151.32355214853823, 148.07856401232326, 152.8191272465429, NULL, 0.061, 0.475, NULL, 'yoy', 0),
	('imported', '1996-01-01 00:00:00+00', 2, '1996-07-01 00:00:00+00', 'naive', 5.004618615567426, 3.7423643687483894, 6.349526991986842, 2.1181648727494795, 7.715172715147281, NULL, 5.037561475911426, 152.40023374624613, 152.4389930308486, 150.47733864371492, 154.4521168958351, 148.0530280726055, 156.57585398862665, NULL, 0.039, 0.479, NULL, 'yoy', 0),
	('imported', '1996-01-01 00:00:00+00', 3, '1996-10-01 00:00:00+00', 'naive', 5.002787464949171, 3.224311293921771, 6.694797155704494, 1.6682016195967206, 8.250714872441716, NULL, 5.069178997427496, 154.3815076664898, 154.4649554386575, 151.64140683191584, 156.9964865652631, 149.2999657414922, 159.458325188621, NULL, 0.018, 0.481, NULL, 'yoy', 0),
	('imported', '1996-01-01 00:00:00+00', 4, '1997-01-01 00:00:00+00', 'naive', 5.001253535371323, 2.9940027952097017, 7.1228626515987115, 1.0220476123386182, 8.851346344940325, NULL, 5.014699062743726, 156.34349096101872, 156.33647762885388, 153.20909650698783, 159.66729252978908, 150.21747606384355, 162.45110568283226, NULL, 0.015, 0.498, NULL, 'yoy', 0),
	('imported', '1996-01-01 00:00:00+00', 5, '1997-04-01 00:00:00+00', 'naive', 4.989169522298456, 2.531474054526913, 7.60447840338359, 0.205073497108247, 9.143772385115488, NULL, 5.014186765625009, 158.0183682796083, 158.06107808346954, 153.2720570227942, 162.82120773214902, 149.03596419676532, 166.2578623761029, NULL, 0.022, 0.499, NULL, 'yoy', 0),
	('imported', '1996-01-01 00:00:00+00', 6, '1997-07-01 00:00:00+00', 'naive', 5.001766896448929, 2.133282540070244, 7.878080000483898, -0.1475458508416751, 9.737944960995138, NULL, 4.986572376840662, 160.29027914814023, 160.3182258274025, 154.22555745685537, 166.48128899634793, 149.6136313618927, 170.4274931613962, NULL, 0.015, 0.503, NULL, 'yoy', 0),
	('imported', '1996-01-01 00:00:00+00', 7, '1997-10-01 00:00:00+00', 'naive', 4.9956811251504964, 1.9242077041513599, 8.007876628578407, -1.1320449872874176, 10.569461844658727, NULL, 4.994467459287977, 162.38917565463987, 162.34077928473158, 155.16113353038048, 169.49408586705755, 148.73537768025534, 175.33120792808788, NULL, 0.024, 0.502, NULL, 'yoy', 0),
	('imported', '1996-01-01 00:00:00+00', 8, '1998-01-01 00:00:00+00', 'naive', 4.98929475999298, 1.746509428132061, 8.270493868556192, -1.7984418111916949, 10.802352254145664, NULL, 5.024089118063122, 164.46701853741024, 164.34730365613177, 156.21663725402468, 172.8713984242061, 150.04240226671038, 178.8943558335465, NULL, 0.022, 0.497, NULL, 'yoy', 0),
	('imported', '1996-01-01 00:00:00+00', 1, '1996-04-01 00:00:00+00', 'ar', 5.133112817563356, 4.166891148874524, 6.043554185044495, 3.209163583454209, 6.8265231553255665, 5.027486635330204, 5.193804567250631, 150.4741428275372, 150.56020049002962, 149.02198915773926, 151.84503644224125, 147.60157718257804, 153.0386040184521, NULL, 0.063, 0.401, NULL, 'yoy', 0),
	('imported', '1996-01-01 00:00:00+00', 2, '1996-07-01 00:00:00+00', 'ar', 4.173738327544668, 2.05567050761621, 6.182954442744691, 0.5945025623112191, 7.56047392439915, NULL, 4.221647695071802, 151.14928786610614, 151.2002825498044, 147.96053170175756, 154.1950564456626, 145.81429813433468, 156.33382028873027, NULL, 0.148, 0.708, NULL, 'yoy', 0),
	('imported', '1996-01-01 00:00:00+00', 3, '1996-10-01 00:00:00+00', 'ar', 3.4118383313786085, 0.3039374107053931, 6.490079186865445, -1.8462410015796968, 8.161315892639367, NULL, 3.4726605322018482, 151.97437020428427, 152.01847554065165, 147.27695042735618, 156.67541584047177, 144.14403532290925, 159.3158364702766, NULL, 0.182, 0.741, NULL, 'yoy', 0),
	('imported', '1996-01-01 00:00:00+00', 4, '1997-01-01 00:00:00+00', 'ar', 2.3822554166428045, -1.772137143602706, 6.5333954052274255, -4.623744046806276, 8.91835917859281, NULL, 2.4337785983921556, 152.36067072033563, 152.35318147504364, 146.07821992862782, 158.72887476322379, 141.9714761836925, 162.5600050339325, NULL, 0.228, 0.79, NULL, 'yoy', 0),
	('imported', '1996-01-01 00:00:00+00', 5, '1997-04-01 00:00:00+00', 'ar', 1.8602410202825836, -2.700557338111543, 6.756255715801695, -6.150960480158917, 9.128488882686884, NULL, 1.8289413855903642, 153.43678763180722, 153.10798023630022, 145.75453906456525, 161.8920280804586, 140.07509004907462, 166.22295377910885, NULL, 0.222, 0.797, NULL, 'yoy', 0),
	('imported', '1996-01-01 00:00:00+00', 6, '1997-07-01 00:00:00+00', 'ar', 1.5325162583159904, -3.6552953903276224, 6.858809426595314, -7.284377404994139, 9.553181360603643, NULL, 1.4291691993599571, 153.68498130760966, 153.16098708855574, 143.98744529047866, 164.15011583659492, 137.4957304026645, 170.39271876182391, NULL, 0.264, 0.803, NULL, 'yoy', 0),
	('imported', '1996-01-01 00:00:00+00', 7, '1997-10-01 00:00:00+00', 'ar', 0.7905814816349808, -4.650975345494673, 6.620144089010691, -8.331007498018653, 9.446055341602337, NULL, 0.664975126456403, 153.4533862197504, 152.77928148368215, 141.84244263221157, 166.45010955050356, 134.46720881085275, 173.73267786170538, NULL, 0.331, 0.829, NULL, 'yoy', 0),
	('imported', '1996-01-01 00:00:00+00', 8, '1998-01-01 00:00:00+00', 'ar', 0.055185728205136245, -5.657630697210277, 6.092231668600054, -9.187014337290357, 9.267541550583656, NULL, -0.08564051653498239, 152.77989809825928, 151.8790679628524, 139.33776525257386, 167.4445992305109, 131.04199890071158, 175.12536129362337, NULL, 0.381, 0.862, NULL, 'yoy', 0),
	('imported', '1996-01-01 00:00:00+00', 1, '1996-04-01 00:00:00+00', 'lstar', 4.925055978712646, 4.140509087239402, 5.613486435152412, 2.88825541152681, 6.335473394331837, 5.027486635330204, 4.964044561677339, 150.16052594220133, 150.21467048391952, 148.98267926791186, 151.19340213852462, 147.12867086260428, 152.28894887848608, 1, 0.074, 0.532, NULL, 'yoy', 0),
	('imported', '1996-01-01 00:00:00+00', 2, '1996-07-01 00:00:00+00', 'lstar', 4.694326498048133, 3.4422589628723355, 5.807419196860006, 1.8554124159540766, 6.601172352989407, NULL, 4.811784282827535, 151.9253351003282, 152.09520878636656, 150.02642496510228, 153.6170854032766, 147.66452529504434, 154.84127793048128, 1, 0.045, 0.591, NULL, 'yoy', 0),
	('imported', '1996-01-01 00:00:00+00', 3, '1996-10-01 00:00:00+00', 'lstar', 4.563014872898206, 2.9246237492380978, 5.969249773439423, 0.8572243357867263, 6.906684453769625, NULL, 4.7657913390285165, 153.70148445373925, 153.99703798502486, 151.18763671284987, 155.86152501892863, 148.09407289625824, 157.3294958883131, 0.977, 0.032, 0.603, NULL, 'yoy', 0),
	('imported', '1996-01-01 00:00:00+00', 4, '1997-01-01 00:00:00+00', 'lstar', 4.238658214579702, 2.384525506476392, 6.048256483154269, -1.5232771405683663, 7.0767078625699185, NULL, 4.503422371736618, 155.15697606663335, 155.53920555485126, 152.27816127040126, 157.96068398871506, 146.44221504115987, 159.59361538094458, 0.957, 0.04, 0.653, NULL, 'yoy', 0),
	('imported', '1996-01-01 00:00:00+00', 5, '1997-04-01 00:00:00+00', 'lstar', 4.042588068917908, 1.882007275752854, 6.177410846651396, -3.864438603343155, 7.185183445513204, NULL, 4.46366863496265, 156.41053295634185, 157.13733017292645, 152.3384255328241, 160.33973673084444, 144.1421466759404, 162.611875527565, 0.931, 0.056, 0.655, NULL, 'yoy', 0),
	('imported', '1996-01-01 00:00:00+00', 6, '1997-07-01 00:00:00+00', 'lstar', 3.7357554923239134, 1.2971542018227866, 6.254915401487158, -5.681695243549288, 7.391482335155166, NULL, 4.2990890718965336, 157.80168452098377, 158.76540581314973, 152.09951500429128, 163.02514063767617, 142.29863515858145, 165.561262864165, 0.906, 0.069, 0.693, NULL, 'yoy', 0),
	('imported', '1996-01-01 00:00:00+00', 7, '1997-10-01 00:00:00+00', 'lstar', 3.3254034616411654, -0.6586348322604381, 6.165007732106804, -7.418853833505544, 7.323613290971527, NULL, 4.118256547579183, 159.04168178239146, 160.36033103548328, 151.04073192892662, 165.41023371034464, 138.58384640394536, 168.0768771802393, 0.875, 0.085, 0.712, NULL, 'yoy', 0),
	('imported', '1996-01-01 00:00:00+00', 8, '1998-01-01 00:00:00+00', 'lstar', 2.9788727921755185, -2.72018780721756, 6.1946759252086, -8.44021734700788, 7.428675058450526, NULL, 3.950291293088356, 160.04962482674895, 161.9547721886912, 148.74358525283645, 167.55161782924742, 135.815508957806, 170.99691460352835, 0.848, 0.1, 0.723, NULL, 'yoy', 0),
	('imported', '1996-01-01 00:00:00+00', 1, '1996-04-01 00:00:00+00', 'gstar', 4.910068078827572, 4.1299627359529545, 5.600847651963827, 2.8653474647971935, 6.3057452345889775, 5.027486635330204, 4.941456244150298, 150.13803111204084, 150.18074333778497, 148.96696785970502, 151.17429433975494, 147.09497056522954, 152.24368290519658, 1, 0.074, 0.532, NULL, 'yoy', 0),
	('imported', '1996-01-01 00:00:00+00', 2, '1996-07-01 00:00:00+00', 'gstar', 4.646674609973088, 3.3997005161690597, 5.770409502653071, 1.4442391318527723, 6.51582602159909, NULL, 4.798396771038288, 151.85408146968302, 152.07484836239044, 149.96258979847016, 153.56024269526014, 147.05861470329378, 154.70918317575962, 0.968, 0.05, 0.602, NULL, 'yoy', 0),
	('imported', '1996-01-01 00:00:00+00', 3, '1996-10-01 00:00:00+00', 'gstar', 4.477231432298661, 2.830211222131108, 5.920010535355112, -0.14139395558051499, 6.816529693130805, NULL, 4.737013732298595, 153.5723733070663, 153.9527276995687, 151.0449646260163, 155.7847988528011, 146.62253814613214, 157.18771875518038, 0.939, 0.047, 0.611, NULL, 'yoy', 0),
	('imported', '1996-01-01 00:00:00+00', 4, '1997-01-01 00:00:00+00', 'gstar', 4.1113762371743805, 2.2182918475334663, 5.9454192036702525, -2.1352714770763717, 6.939570458870581, NULL, 4.4603984382981094, 154.9646379407465, 155.47230087734644, 152.0252346911533, 157.79832506230255, 145.54872679615644, 159.37490290893822, 0.897, 0.052, 0.665, NULL, 'yoy', 0),
	('imported', '1996-01-01 00:00:00+00', 5, '1997-04-01 00:00:00+00', 'gstar', 3.8854219229618328, 1.2671145642637047, 6.084009589881104, -4.199675824253029, 6.989995021275965, NULL, 4.430822371751255, 156.1502474817573, 157.0533033315905, 151.56805361092586, 160.19329221800336, 142.30696525412566, 162.3475523576811, 0.862, 0.071, 0.67, NULL, 'yoy', 0),
	('imported', '1996-01-01 00:00:00+00', 6, '1997-07-01 00:00:00+00', 'gstar', 3.549558951351597, -0.08423239230643925, 6.122159078501774, -5.905284603176123, 7.249238019093325, NULL, 4.2467070338696855, 157.44689260398883, 158.65152409627552, 150.57312575849326, 162.84163672045847, 139.6375550160881, 165.04555128834426, 0.818, 0.083, 0.703, NULL, 'yoy', 0),
	('imported', '1996-01-01 00:00:00+00', 7, '1997-10-01 00:00:00+00', 'gstar', 3.112755676329057, -1.7328445723568797, 6.072508811749941, -7.642000340924141, 7.131510166013449, NULL, 4.052257546388542, 158.58724537469877, 160.24916026643893, 148.26776126771531, 165.09737372668653, 137.46769763989985, 167.64027224798636, 0.776, 0.106, 0.726, NULL, 'yoy', 0),
	('imported', '1996-01-01 00:00:00+00', 8, '1998-01-01 00:00:00+00', 'gstar', 2.7355179219196972, -3.5633087408109647, 6.05443795977181, -8.538695532577789, 7.178994450972206, NULL, 3.900229512409621, 159.4829800454615, 161.73653613012308, 146.34249911689164, 167.23232900063505, 135.13065699678174, 170.18450916739366, 0.726, 0.118, 0.739, NULL, 'yoy', 0),
	('imported', '1996-01-01 00:00:00+00', 1, '1996-04-01 00:00:00+00', 'combined', 5.210330474203057, 4.4021898968123825, 6.015677406421329, 3.677686444717006, 6.807796894420609, 5.027486635330204, 5.210328800680752, 150.58965450944183, 150.58508147784545, 149.3730488894542, 151.80271283103755, 148.29474784971654, 153.0099469178804, NULL, 0.038, 0.344, NULL, 'yoy', 0),
	('imported', '1996-01-01 00:00:00+00', 2, '1996-07-01 00:00:00+00', 'combined', 4.747300857789512, 2.9696337784294373, 6.542873702302271, 1.1937690379633552, 8.431733533745858, NULL, 4.754923018879851, 152.017826279975, 152.00875009549043, 149.3190352902831, 154.75103388120283, 146.69075222162593, 157.70184468881473, NULL, 0.064, 0.586, NULL, 'yoy', 0),
	('imported', '1996-01-01 00:00:00+00', 3, '1996-10-01 00:00:00+00', 'combined', 4.379323522968836, 1.3147252385658863, 7.21481859259679, -1.0446623324231523, 9.847626069574186, NULL, 4.386334971840283, 153.45595962080947, 153.4137937103596, 148.7731566768259, 157.81502842725442, 145.3041063981891, 162.0251771316158, NULL, 0.095, 0.618, NULL, 'yoy', 0),
	('imported', '1996-01-01 00:00:00+00', 4, '1997-01-01 00:00:00+00', 'combined', 4.023257936614801, -0.2956047213734346, 8.391665051614696, -3.7264262190840665, 11.122638258522723, NULL, 3.9423659368211688, 154.90180331623435, 154.66898636288545, 148.2511151682546, 161.70606154923635, 143.25114553798966, 166.18306881416387, NULL, 0.114, 0.641, NULL, 'yoy', 0),
	('imported', '1996-01-01 00:00:00+00', 5, '1997-04-01 00:00:00+00', 'combined', 3.79771538027295, -1.5413647038255056, 9.018035088863828, -5.612466105753154, 13.224151566727802, NULL, 3.6833862871842316, 156.60464910597446, 156.26242111764952, 147.39565003127467, 165.72414843070777, 141.9367569846527, 173.68410261266567, NULL, 0.116, 0.636, NULL, 'yoy', 0),
	('imported', '1996-01-01 00:00:00+00', 6, '1997-07-01 00:00:00+00', 'combined', 3.6418050388523318, -2.174231960137871, 9.505615731273947, -6.840368874697248, 13.462872637053664, NULL, 3.5114045010951167, 157.9440647036268, 157.36857879997945, 146.34480821112297, 169.53586811003169, 138.86871618207442, 179.834238161507, NULL, 0.142, 0.628, NULL, 'yoy', 0),
	('imported', '1996-01-01 00:00:00+00', 7, '1997-10-01 00:00:00+00', 'combined', 3.3980191282262395, -3.175991817714339, 9.705146760368775, -7.699272875389986, 14.663209457132806, NULL, 3.2598716895226207, 159.17132013457496, 158.39920753148502, 144.48252550697512, 173.361844579892, 135.64685526087274, 185.3473513044829, NULL, 0.173, 0.649, NULL, 'yoy', 0),
	('imported', '1996-01-01 00:00:00+00', 8, '1998-01-01 00:00:00+00', 'combined', 3.152192421450998, -4.132160341704933, 9.922183477030233, -8.566437163864277, 15.399129808227945, NULL, 3.093554570476435, 160.4132433697767, 159.49955460574682, 143.18333724058513, 177.00525500891118, 132.75240389973226, 189.68787438190563, NULL, 0.195, 0.661, NULL, 'yoy', 0),
	('imported', '1995-10-01 00:00:00+00', 1, '1996-01-01 00:00:00+00', 'naive', 4.663490356967641, 3.8295614596309266, 5.355956431431538, 3.2102939106239403, 6.32938079576812, 5.005870667672337, 4.676589109251048, 148.186247373464, 148.20119646239624, 146.95119276327983, 149.2114547589922, 146.0439836387023, 150.67100771098228, NULL, 0.071, 0.475, NULL, 'yoy', 0),
	('imported', '1995-10-01 00:00:00+00', 2, '1996-04-01 00:00:00+00', 'naive', 4.655891968694703, 3.3763277465163752, 5.9537013924641515, 1.9322423017508774, 7.149581149323991, 5.027486635330204, 4.696582811368698, 149.7627650440491, 149.81344048251984, 147.8485204708766, 151.70866070513796, 145.72880437511344, 153.533805408455, NULL, 0.048, 0.484, NULL, 'yoy', 0),
	('imported', '1995-10-01 00:00:00+00', 3, '1996-07-01 00:00:00+00', 'naive', 4.654500242779209, 3.017662363792754, 6.308966305666713, 1.2923623262958641, 7.807780847876302, NULL, 4.706039814389757, 151.8732976877894, 151.9344614988632, 149.39076830836098, 154.3894828085545, 146.83543653850913, 156.72092314272274, NULL, 0.025, 0.478, NULL, 'yoy', 0),
	('imported', '1995-10-01 00:00:00+00', 4, '1996-10-01 00:00:00+00', 'naive', 4.6584397022164925, 2.6085832119116956, 6.732480686609373, 0.8638486584132561, 8.546193888404462, NULL, 4.667147922767952, 153.85683398729236, 153.84520494676354, 150.71057680913447, 157.05565971406176, 148.10388461057312, 159.93018800644, NULL, 0.013, 0.495, NULL, 'yoy', 0);
INSERT INTO expected.forecasts VALUES
	('imported', '1995-10-01 00:00:00+00', 5, '1997-01-01 00:00:00+00', 'naive', 4.681026564161335, 2.3439005515304627, 7.0488998449647235, 0.2475697169321336, 9.080256685495394, NULL, 4.597932608798738, 155.33305115088336, 155.25083232408304, 150.75910778032122, 159.8989361361901, 147.1486468787524, 163.29023147275652, NULL, 0.023, 0.515, NULL, 'yoy', 0),
	('imported', '1995-10-01 00:00:00+00', 6, '1997-04-01 00:00:00+00', 'naive', 4.7061874199534035, 2.0895851205915443, 7.476623396982633, -0.3837335459027775, 9.836985987751461, NULL, 4.642926288550536, 157.05010317338736, 156.86555602518604, 151.64480976929875, 162.76292470427563, 146.73009270367817, 167.3533248199409, NULL, 0.026, 0.505, NULL, 'yoy', 0),
	('imported', '1995-10-01 00:00:00+00', 7, '1997-07-01 00:00:00+00', 'naive', 4.720447632061963, 1.8070566294733723, 7.614634853257196, -0.2903266434426421, 10.175336075272673, NULL, 4.701917300956723, 159.31198720574034, 159.26223337323665, 152.5513914733131, 165.93884427813782, 146.63925015187806, 171.25654216023457, NULL, 0.027, 0.49, NULL, 'yoy', 0),
	('imported', '1995-10-01 00:00:00+00', 8, '1997-10-01 00:00:00+00', 'naive', 4.724226562567745, 1.433670532502896, 7.7926406655922404, -0.8398382164796743, 10.571265372672862, NULL, 4.7162174534523995, 161.42978830696393, 161.2220648120561, 153.74892933919912, 169.26737509341956, 147.71386981609518, 175.73460018524727, NULL, 0.021, 0.492, NULL, 'yoy', 0),
	('imported', '1995-10-01 00:00:00+00', 1, '1996-01-01 00:00:00+00', 'ar', 4.198972981426214, 3.2759718393570254, 5.05598095768532, 2.2518751948372957, 5.952800008493464, 5.005870667672337, 4.267196587858898, 147.5000906636033, 147.59571210003804, 146.1399338618386, 148.76452766856903, 144.65095710326534, 150.10467666019056, NULL, 0.262, 0.758, NULL, 'yoy', 0),
	('imported', '1995-10-01 00:00:00+00', 2, '1996-04-01 00:00:00+00', 'ar', 3.7849929735171255, 1.743744973582789, 5.6520448301631605, 0.28462481649943266, 7.025738569738805, 5.027486635330204, 3.8519202863372897, 148.47367564262657, 148.55335173735145, 145.45436780506594, 151.25171113075422, 143.3474224035674, 153.34378440747162, NULL, 0.235, 0.726, NULL, 'yoy', 0),
	('imported', '1995-10-01 00:00:00+00', 3, '1996-07-01 00:00:00+00', 'ar', 2.441689395943763, -0.5903096126599507, 5.473602821064943, -2.620322232251301, 7.275700151164557, NULL, 2.500397661507417, 148.5767543498492, 148.62001773228292, 144.096866775909, 153.10514133033357, 141.20117311348596, 155.88925587489717, NULL, 0.303, 0.841, NULL, 'yoy', 0),
	('imported', '1995-10-01 00:00:00+00', 4, '1996-10-01 00:00:00+00', 'ar', 1.3757762432741782, -2.666937034632835, 5.30181349400127, -5.0072804692787845, 7.71117232076032, NULL, 1.3851028052892245, 148.94027091988193, 148.87789655804067, 142.96589560477148, 154.82471261370785, 139.6588484280191, 158.60029677952878, NULL, 0.321, 0.854, NULL, 'yoy', 0),
	('imported', '1995-10-01 00:00:00+00', 5, '1997-01-01 00:00:00+00', 'ar', 0.7530539795839531, -3.5413832180714997, 5.462666092525045, -6.502264065667932, 7.356542672587535, NULL, 0.7592475826881986, 148.73178656961463, 148.69760332462482, 141.34234902810482, 156.40673999708085, 136.74904342298305, 161.12172655895085, NULL, 0.38, 0.864, NULL, 'yoy', 0),
	('imported', '1995-10-01 00:00:00+00', 6, '1997-04-01 00:00:00+00', 'ar', 0.33829582736338487, -4.589579155653091, 5.629605638841167, -7.714137684609731, 8.22170770526612, NULL, 0.14727760348200958, 149.1453245181374, 148.79932855093227, 139.96396113992685, 159.01573659157864, 134.11370140900775, 164.62443379322642, NULL, 0.384, 0.858, NULL, 'yoy', 0),
	('imported', '1995-10-01 00:00:00+00', 7, '1997-07-01 00:00:00+00', 'ar', 0.07218913651413857, -4.970640315079644, 5.594750302824203, -8.265989653418218, 8.606305230631895, NULL, -0.2850392131652808, 148.91076856319884, 148.33739917155702, 137.985100121123, 161.03304436787556, 131.32554759792924, 168.06506096871928, NULL, 0.418, 0.857, NULL, 'yoy', 0),
	('imported', '1995-10-01 00:00:00+00', 8, '1997-10-01 00:00:00+00', 'ar', -0.5341456312064595, -5.930954544863975, 5.130109990644272, -9.591522478531939, 8.627316410088692, NULL, -0.7646185806836538, 148.4357156208292, 147.61774397458925, 135.72844473430152, 162.68997805694298, 128.54165319767904, 170.50462609970944, NULL, 0.459, 0.881, NULL, 'yoy', 0),
	('imported', '1995-10-01 00:00:00+00', 1, '1996-01-01 00:00:00+00', 'lstar', 4.423845418322917, 3.625787882305924, 5.098778765561345, 2.386983710597007, 5.834201699377205, 5.005870667672337, 4.45455779589884, 147.83141812337533, 147.87250874313952, 146.65204995138146, 148.82820924459955, 144.84652478933825, 149.92676057535536, 1, 0.117, 0.617, NULL, 'yoy', 0),
	('imported', '1995-10-01 00:00:00+00', 2, '1996-04-01 00:00:00+00', 'lstar', 4.2946475074732025, 3.1366832445285704, 5.419033221625492, 0.5702211620221996, 6.092316630714635, 5.027486635330204, 4.487352916141937, 149.22483881958982, 149.5003136812059, 147.49463382396405, 150.8996873708774, 143.75740345523545, 151.91909785253475, 0.979, 0.068, 0.583, NULL, 'yoy', 0),
	('imported', '1995-10-01 00:00:00+00', 3, '1996-07-01 00:00:00+00', 'lstar', 3.9166188226829317, 2.3356934148277695, 5.475948343373179, -3.1536551729234756, 6.353808710335153, NULL, 4.252899716279906, 150.7659211637084, 151.24754308095328, 148.3754357301085, 153.1087324839395, 140.45010543992728, 154.45873024818832, 0.961, 0.055, 0.665, NULL, 'yoy', 0),
	('imported', '1995-10-01 00:00:00+00', 4, '1996-10-01 00:00:00+00', 'lstar', 3.6518466493953117, 1.9044711682533868, 5.653587047277258, -5.19321837195851, 6.509447099815777, NULL, 4.159516282247024, 152.33779577911162, 153.06621689776597, 149.65313267976407, 155.3703039935018, 139.39941704206302, 156.7057630496246, 0.936, 0.058, 0.681, NULL, 'yoy', 0),
	('imported', '1995-10-01 00:00:00+00', 5, '1997-01-01 00:00:00+00', 'lstar', 3.408860557483288, 1.1342668157157842, 5.676181038537254, -6.5231291900388655, 6.646517376043677, NULL, 4.046743537093161, 153.03794730947075, 154.0148571693569, 148.70815834379064, 157.13811996147942, 135.9625596023425, 158.93219984004588, 0.91, 0.077, 0.696, NULL, 'yoy', 0),
	('imported', '1995-10-01 00:00:00+00', 6, '1997-04-01 00:00:00+00', 'lstar', 3.008485740329017, -0.6609722782081674, 5.625988876331154, -7.53256999196369, 6.714565893922486, NULL, 3.828812519587625, 153.90855302298797, 155.25093642789147, 147.2982603402443, 159.17014864390518, 133.62446715655915, 161.35885329876956, 0.881, 0.095, 0.727, NULL, 'yoy', 0),
	('imported', '1995-10-01 00:00:00+00', 7, '1997-07-01 00:00:00+00', 'lstar', 2.704435869693143, -2.382635835042427, 5.575157986495392, -8.488423140777687, 6.620461178901946, NULL, 3.795388409346476, 155.07914767363528, 156.9068978024481, 145.5323621670172, 161.32668512139458, 130.99354680372807, 163.98262029077907, 0.847, 0.109, 0.74, NULL, 'yoy', 0),
	('imported', '1995-10-01 00:00:00+00', 8, '1997-10-01 00:00:00+00', 'lstar', 2.2746168321967097, -4.029490174273518, 5.50051172539687, -9.802592762589015, 6.686824563580451, NULL, 3.591970975842358, 156.08410008311222, 158.4996666888793, 143.77336763863636, 163.61122323284306, 128.94958537221407, 166.5036444830678, 0.809, 0.124, 0.764, NULL, 'yoy', 0),
	('imported', '1995-10-01 00:00:00+00', 1, '1996-01-01 00:00:00+00', 'gstar', 4.423278713869511, 3.6297705513405267, 5.111473734582466, 2.3783355929367147, 5.81903982756856, 5.005870667672337, 4.455289978521785, 147.83058944283138, 147.87359114717216, 146.65789073347221, 148.84710413898293, 144.83399883308513, 149.90403059529882, 1, 0.117, 0.617, NULL, 'yoy', 0),
	('imported', '1995-10-01 00:00:00+00', 2, '1996-04-01 00:00:00+00', 'gstar', 4.293930698434073, 3.1062237929860217, 5.397141775548855, 0.5375939824091354, 6.0352790574106185, 5.027486635330204, 4.484721451387867, 149.2226877709338, 149.4963796733498, 147.44971461093766, 150.8666568990914, 143.71050710809874, 151.83247158428512, 0.957, 0.073, 0.582, NULL, 'yoy', 0),
	('imported', '1995-10-01 00:00:00+00', 3, '1996-07-01 00:00:00+00', 'gstar', 3.9147236023782255, 2.2479492392922027, 5.431918321901751, -2.241348893301131, 6.29334389482709, NULL, 4.2445393593999565, 150.7600722959035, 151.23489875176062, 148.24530420590312, 153.0413336486933, 141.73730315704805, 154.36536528355856, 0.918, 0.063, 0.669, NULL, 'yoy', 0),
	('imported', '1995-10-01 00:00:00+00', 4, '1996-10-01 00:00:00+00', 'gstar', 3.634602329557844, 1.5797848298259805, 5.614775848723739, -4.21122194321655, 6.4327874215933525, NULL, 4.1553877816554765, 152.30639470659165, 153.05989769876987, 149.16801822289708, 155.31001487173845, 140.7750513644059, 156.58567890121319, 0.859, 0.061, 0.687, NULL, 'yoy', 0),
	('imported', '1995-10-01 00:00:00+00', 5, '1997-01-01 00:00:00+00', 'gstar', 3.369644351422213, 0.4747302787821651, 5.626587934341819, -5.462811726433436, 6.541491342757749, NULL, 4.032282639264896, 152.96952856100023, 153.96992401030627, 147.87848426264233, 157.07191402342556, 137.53164216949062, 158.77385023954386, 0.808, 0.088, 0.7, NULL, 'yoy', 0),
	('imported', '1995-10-01 00:00:00+00', 6, '1997-04-01 00:00:00+00', 'gstar', 2.9429389113462974, -1.3596910732523104, 5.551824167429057, -6.877464390342589, 6.594901441702613, NULL, 3.8023689290281153, 153.79625751482405, 155.19090891414916, 146.2672374444426, 159.0042016997596, 135.11823036365018, 160.99484409636398, 0.777, 0.105, 0.736, NULL, 'yoy', 0),
	('imported', '1995-10-01 00:00:00+00', 7, '1997-07-01 00:00:00+00', 'gstar', 2.5957739051194904, -3.1602233336571497, 5.496882101123697, -8.083817121953725, 6.527833311764492, NULL, 3.7625427581893076, 154.89603741398832, 156.8216116419792, 143.8661539169694, 161.117379398007, 132.42487020679383, 163.52374595242367, 0.71, 0.122, 0.744, NULL, 'yoy', 0),
	('imported', '1995-10-01 00:00:00+00', 8, '1997-10-01 00:00:00+00', 'gstar', 2.129366992018485, -4.22695884116661, 5.42979067597668, -9.144033986371541, 6.556686941074638, NULL, 3.536397862605389, 155.8190233830681, 158.3903600569027, 142.1411020571376, 163.37637517382228, 130.1547949739948, 166.18057655026408, 0.679, 0.135, 0.772, NULL, 'yoy', 0),
	('imported', '1995-10-01 00:00:00+00', 1, '1996-01-01 00:00:00+00', 'combined', 4.869238935933022, 3.9693971529404775, 5.688045791664425, 2.852653437181248, 6.234127411175951, 5.005870667672337, 4.908278078524332, 148.49188917844265, 148.5449603668273, 147.15682691550379, 149.70779382169127, 145.52260568227555, 150.52755689486727, NULL, 0.063, 0.345, NULL, 'yoy', 0),
	('imported', '1995-10-01 00:00:00+00', 2, '1996-04-01 00:00:00+00', 'combined', 4.992276594692714, 3.1080596159071328, 6.691989077118126, 0.8898126595776379, 8.162947027414537, 5.027486635330204, 5.068229845457774, 150.27797572270592, 150.371253597357, 147.45242154609974, 152.8328518516938, 144.21757387582102, 155.09757478718825, NULL, 0.066, 0.383, NULL, 'yoy', 0),
	('imported', '1995-10-01 00:00:00+00', 3, '1996-07-01 00:00:00+00', 'combined', 4.477854024761283, 1.3374103183189385, 7.284630793468283, -1.658068930689017, 9.900160991007187, NULL, 4.562175228330172, 151.64154793989115, 151.71603877892073, 146.90159763493105, 155.90317849766294, 142.56644664541082, 160.0346681149776, NULL, 0.097, 0.522, NULL, 'yoy', 0),
	('imported', '1995-10-01 00:00:00+00', 4, '1996-10-01 00:00:00+00', 'combined', 4.075922395255733, -0.3406621934904857, 8.29395573477535, -3.992125878776503, 11.57234498690909, NULL, 4.159991378222393, 153.04231509357274, 153.06694412934394, 146.3306573716607, 159.5272912385409, 141.08382223107748, 164.84389000339476, NULL, 0.112, 0.566, NULL, 'yoy', 0),
	('imported', '1995-10-01 00:00:00+00', 5, '1997-01-01 00:00:00+00', 'combined', 3.800023451933658, -1.4986362884482523, 8.996855607187886, -4.814056227097955, 12.507175063307434, NULL, 3.749927493402085, 154.42157184456116, 154.29358580834304, 145.2977531373403, 163.06277818839754, 139.7252662833357, 170.3670597551765, NULL, 0.136, 0.592, NULL, 'yoy', 0),
	('imported', '1995-10-01 00:00:00+00', 6, '1997-04-01 00:00:00+00', 'combined', 3.609821086333909, -2.293248363940743, 9.727647089030297, -5.993781411366635, 14.104925292196773, NULL, 3.482128729037184, 156.0725699999284, 155.8373517969113, 144.58418716188362, 167.75674835735688, 138.29216862332856, 176.88318227032212, NULL, 0.151, 0.612, NULL, 'yoy', 0),
	('imported', '1995-10-01 00:00:00+00', 7, '1997-07-01 00:00:00+00', 'combined', 3.492776966918613, -2.820563265232347, 10.11012654047251, -7.071852830941218, 15.134869345041675, NULL, 3.1330957899945835, 157.41333571122775, 156.99389776989005, 143.49047787065012, 172.16808416630735, 135.88762074607126, 183.43874141697827, NULL, 0.171, 0.623, NULL, 'yoy', 0),
	('imported', '1995-10-01 00:00:00+00', 8, '1997-10-01 00:00:00+00', 'combined', 3.2949416632362465, -3.363115795798385, 10.742434768239551, -7.845619269409211, 15.929243569051753, NULL, 2.986299991758683, 158.68400330953276, 157.68024440440564, 142.65315176734805, 176.3979414491367, 133.00455653708818, 190.30125520772984, NULL, 0.186, 0.641, NULL, 'yoy', 0);

INSERT INTO expected.observation_history VALUES
	('imported', '1970-01-01 00:00:00+00', 100.8, '2026-12-20 05:12:49.067586+00', 1),
	('imported', '1970-04-01 00:00:00+00', 102.06, '2026-12-20 05:12:49.067586+00', 1),
	('imported', '1970-07-01 00:00:00+00', 103.25, '2026-12-20 05:12:49.067586+00', 1),
	('imported', '1970-10-01 00:00:00+00', 103.95, '2026-12-20 05:12:49.067586+00', 1),
	('imported', '1971-01-01 00:00:00+00', 104.94, '2026-12-20 05:12:49.067586+00', 1),
	('imported', '1971-04-01 00:00:00+00', 105.94, '2026-12-20 05:12:49.067586+00', 1),
	('imported', '1971-07-01 00:00:00+00', 106.51, '2026-12-20 05:12:49.067586+00', 1),
	('imported', '1971-10-01 00:00:00+00', 107.64, '2026-12-20 05:12:49.067586+00', 1),
	('imported', '1972-01-01 00:00:00+00', 108.83, '2026-12-20 05:12:49.067586+00', 1),
	('imported', '1972-04-01 00:00:00+00', 110.12, '2026-12-20 05:12:49.067586+00', 1),
	('imported', '1972-07-01 00:00:00+00', 111, '2026-12-20 05:12:49.067586+00', 1),
	('imported', '1972-10-01 00:00:00+00', 112.18, '2026-12-20 05:12:49.067586+00', 1),
	('imported', '1973-01-01 00:00:00+00', 113.91, '2026-12-20 05:12:49.067586+00', 1),
	('imported', '1973-04-01 00:00:00+00', 115.6, '2026-12-20 05:12:49.067586+00', 1),
	('imported', '1973-07-01 00:00:00+00', 116.65, '2026-12-20 05:12:49.067586+00', 1),
	('imported', '1973-10-01 00:00:00+00', 117.74, '2026-12-20 05:12:49.067586+00', 1),
	('imported', '1974-01-01 00:00:00+00', 118.68, '2026-12-20 05:12:49.067586+00', 1),
	('imported', '1974-04-01 00:00:00+00', 120.31, '2026-12-20 05:12:49.067586+00', 1),
	('imported', '1974-07-01 00:00:00+00', 121.35, '2026-12-20 05:12:49.067586+00', 1),
	('imported', '1974-10-01 00:00:00+00', 122.22, '2026-12-20 05:12:49.067586+00', 1),
	('imported', '1975-01-01 00:00:00+00', 123.75, '2026-12-20 05:12:49.067586+00', 1),
	('imported', '1975-04-01 00:00:00+00', 125.17, '2026-12-20 05:12:49.067586+00', 1),
	('imported', '1975-07-01 00:00:00+00', 126.46, '2026-12-20 05:12:49.067586+00', 1),
	('imported', '1975-10-01 00:00:00+00', 127.71, '2026-12-20 05:12:49.067586+00', 1),
	('imported', '1976-01-01 00:00:00+00', 128.54, '2026-12-20 05:12:49.067586+00', 1),
	('imported', '1976-04-01 00:00:00+00', 129.58, '2026-12-20 05:12:49.067586+00', 1),
	('imported', '1976-07-01 00:00:00+00', 130.88, '2026-12-20 05:12:49.067586+00', 1),
	('imported', '1976-10-01 00:00:00+00', 131.99, '2026-12-20 05:12:49.067586+00', 1),
	('imported', '1977-01-01 00:00:00+00', 132.72, '2026-12-20 05:12:49.067586+00', 1),
	('imported', '1977-04-01 00:00:00+00', 133.77, '2026-12-20 05:12:49.067586+00', 1),
	('imported', '1977-07-01 00:00:00+00', 131.35, '2026-12-20 05:12:49.067586+00', 1),
	('imported', '1977-10-01 00:00:00+00', 128.9, '2026-12-20 05:12:49.067586+00', 1),
	('imported', '1978-01-01 00:00:00+00', 126.32, '2026-12-20 05:12:49.067586+00', 1),
	('imported', '1978-04-01 00:00:00+00', 123.63, '2026-12-20 05:12:49.067586+00', 1),
	('imported', '1978-07-01 00:00:00+00', 120.9, '2026-12-20 05:12:49.067586+00', 1),
	('imported', '1978-10-01 00:00:00+00', 118.63, '2026-12-20 05:12:49.067586+00', 1),
	('imported', '1979-01-01 00:00:00+00', 116.44, '2026-12-20 05:12:49.067586+00', 1),
	('imported', '1979-04-01 00:00:00+00', 114, '2026-12-20 05:12:49.067586+00', 1),
	('imported', '1979-07-01 00:00:00+00', 112.06, '2026-12-20 05:12:49.067586+00', 1),
	('imported', '1979-10-01 00:00:00+00', 109.72, '2026-12-20 05:12:49.067586+00', 1),
	('imported', '1980-01-01 00:00:00+00', 110.95, '2026-12-20 05:12:49.067586+00', 1),
	('imported', '1980-04-01 00:00:00+00', 111.99, '2026-12-20 05:12:49.067586+00', 1),
	('imported', '1980-07-01 00:00:00+00', 113.21, '2026-12-20 05:12:49.067586+00', 1),
	('imported', '1980-10-01 00:00:00+00', 115.01, '2026-12-20 05:12:49.067586+00', 1),
	('imported', '1981-01-01 00:00:00+00', 115.76, '2026-12-20 05:12:49.067586+00', 1),
	('imported', '1981-04-01 00:00:00+00', 117.08, '2026-12-20 05:12:49.067586+00', 1),
	('imported', '1981-07-01 00:00:00+00', 118.07, '2026-12-20 05:12:49.067586+00', 1),
	('imported', '1981-10-01 00:00:00+00', 119.45, '2026-12-20 05:12:49.067586+00', 1),
	('imported', '1982-01-01 00:00:00+00', 120.56, '2026-12-20 05:12:49.067586+00', 1),
	('imported', '1982-04-01 00:00:00+00', 121.06, '2026-12-20 05:12:49.067586+00', 1),
	('imported', '1982-07-01 00:00:00+00', 122.53, '2026-12-20 05:12:49.067586+00', 1),
	('imported', '1982-10-01 00:00:00+00', 122.77, '2026-12-20 05:12:49.067586+00', 1),
	('imported', '1983-01-01 00:00:00+00', 124.14, '2026-12-20 05:12:49.067586+00', 1),
	('imported', '1983-04-01 00:00:00+00', 125.6, '2026-12-20 05:12:49.067586+00', 1),
	('imported', '1983-07-01 00:00:00+00', 127, '2026-12-20 05:12:49.067586+00', 1),
	('imported', '1983-10-01 00:00:00+00', 128.6, '2026-12-20 05:12:49.067586+00', 1),
	('imported', '1984-01-01 00:00:00+00', 129.92, '2026-12-20 05:12:49.067586+00', 1),
	('imported', '1984-04-01 00:00:00+00', 131.36, '2026-12-20 05:12:49.067586+00', 1),
	('imported', '1984-07-01 00:00:00+00', 132.61, '2026-12-20 05:12:49.067586+00', 1),
	('imported', '1984-10-01 00:00:00+00', 133.84, '2026-12-20 05:12:49.067586+00', 1),
	('imported', '1985-01-01 00:00:00+00', 135.43, '2026-12-20 05:12:49.067586+00', 1),
	('imported', '1985-04-01 00:00:00+00', 137.01, '2026-12-20 05:12:49.067586+00', 1),
	('imported', '1985-07-01 00:00:00+00', 137.93, '2026-12-20 05:12:49.067586+00', 1),
	('imported', '1985-10-01 00:00:00+00', 139.9, '2026-12-20 05:12:49.067586+00', 1),
	('imported', '1986-01-01 00:00:00+00', 140.83, '2026-12-20 05:12:49.067586+00', 1),
	('imported', '1986-04-01 00:00:00+00', 141.84, '2026-12-20 05:12:49.067586+00', 1),
	('imported', '1986-07-01 00:00:00+00', 143.12, '2026-12-20 05:12:49.067586+00', 1),
	('imported', '1986-10-01 00:00:00+00', 143.8, '2026-12-20 05:12:49.067586+00', 1),
	('imported', '1987-01-01 00:00:00+00', 145.68, '2026-12-20 05:12:49.067586+00', 1),
	('imported', '1987-04-01 00:00:00+00', 146.48, '2026-12-20 05:12:49.067586+00', 1),
	('imported', '1987-07-01 00:00:00+00', 143.46, '2026-12-20 05:12:49.067586+00', 1),
	('imported', '1987-10-01 00:00:00+00', 140.54, '2026-12-20 05:12:49.067586+00', 1),
	('imported', '1988-01-01 00:00:00+00', 137.42, '2026-12-20 05:12:49.067586+00', 1),
	('imported', '1988-04-01 00:00:00+00', 134.71, '2026-12-20 05:12:49.067586+00', 1),
	('imported', '1988-07-01 00:00:00+00', 132.75, '2026-12-20 05:12:49.067586+00', 1),
	('imported', '1988-10-01 00:00:00+00', 130.6, '2026-12-20 05:12:49.067586+00', 1),
	('imported', '1989-01-01 00:00:00+00', 127.95, '2026-12-20 05:12:49.067586+00', 1),
	('imported', '1989-04-01 00:00:00+00', 125.78, '2026-12-20 05:12:49.067586+00', 1),
	('imported', '1989-07-01 00:00:00+00', 124.04, '2026-12-20 05:12:49.067586+00', 1),
	('imported', '1989-10-01 00:00:00+00', 121.17, '2026-12-20 05:12:49.067586+00', 1),
	('imported', '1990-01-01 00:00:00+00', 118.64, '2026-12-20 05:12:49.067586+00', 1),
	('imported', '1990-04-01 00:00:00+00', 116.65, '2026-12-20 05:12:49.067586+00', 1),
	('imported', '1990-07-01 00:00:00+00', 117.76, '2026-12-20 05:12:49.067586+00', 1),
	('imported', '1990-10-01 00:00:00+00', 118.62, '2026-12-20 05:12:49.067586+00', 1),
	('imported', '1991-01-01 00:00:00+00', 120.73, '2026-12-20 05:12:49.067586+00', 1),
	('imported', '1991-04-01 00:00:00+00', 121.18, '2026-12-20 05:12:49.067586+00', 1),
	('imported', '1991-07-01 00:00:00+00', 121.86, '2026-12-20 05:12:49.067586+00', 1),
	('imported', '1991-10-01 00:00:00+00', 123.73, '2026-12-20 05:12:49.067586+00', 1),
	('imported', '1992-01-01 00:00:00+00', 125.37, '2026-12-20 05:12:49.067586+00', 1),
	('imported', '1992-04-01 00:00:00+00', 127.46, '2026-12-20 05:12:49.067586+00', 1),
	('imported', '1992-07-01 00:00:00+00', 128.24, '2026-12-20 05:12:49.067586+00', 1),
	('imported', '1992-10-01 00:00:00+00', 129.19, '2026-12-20 05:12:49.067586+00', 1),
	('imported', '1993-01-01 00:00:00+00', 129.72, '2026-12-20 05:12:49.067586+00', 1),
	('imported', '1993-04-01 00:00:00+00', 131.88, '2026-12-20 05:12:49.067586+00', 1),
	('imported', '1993-07-01 00:00:00+00', 133.65, '2026-12-20 05:12:49.067586+00', 1),
	('imported', '1993-10-01 00:00:00+00', 135.13, '2026-12-20 05:12:49.067586+00', 1),
	('imported', '1994-01-01 00:00:00+00', 135.88, '2026-12-20 05:12:49.067586+00', 1),
	('imported', '1994-04-01 00:00:00+00', 137.21, '2026-12-20 05:12:49.067586+00', 1),
	('imported', '1994-07-01 00:00:00+00', 138.56, '2026-12-20 05:12:49.067586+00', 1),
	('imported', '1994-10-01 00:00:00+00', 140.14, '2026-12-20 05:12:49.067586+00', 1);
INSERT INTO expected.observation_history VALUES
	('imported', '1995-01-01 00:00:00+00', 141.43, '2026-12-20 05:12:49.067586+00', 1),
	('imported', '1995-04-01 00:00:00+00', 142.94, '2026-12-20 05:12:49.067586+00', 1),
	('imported', '1995-07-01 00:00:00+00', 144.95, '2026-12-20 05:12:49.067586+00', 1),
	('imported', '1995-10-01 00:00:00+00', 146.83, '2026-12-20 05:12:49.067586+00', 1),
	('imported', '1996-01-01 00:00:00+00', 148.69, '2026-12-20 05:12:49.067586+00', 1),
	('imported', '1996-04-01 00:00:00+00', 150.31, '2026-12-20 05:12:49.067586+00', 1),
	('a', '1900-01-01 00:00:00+00', -0.011542667151190733, '2026-12-20 05:12:50.183743+00', 1),
	('a', '1900-02-01 00:00:00+00', 0.21524017808599596, '2026-12-20 05:12:50.183743+00', 1),
	('a', '1900-03-01 00:00:00+00', 0.4893718164968543, '2026-12-20 05:12:50.183743+00', 1),
	('a', '1900-04-01 00:00:00+00', 0.7580024734005747, '2026-12-20 05:12:50.183743+00', 1),
	('a', '1900-05-01 00:00:00+00', 0.9869478933273584, '2026-12-20 05:12:50.183743+00', 1),
	('a', '1900-06-01 00:00:00+00', -0.02199918829604375, '2026-12-20 05:12:50.183743+00', 1),
	('a', '1900-07-01 00:00:00+00', 0.27334338126940705, '2026-12-20 05:12:50.183743+00', 1),
	('a', '1900-08-01 00:00:00+00', 0.46866319194074557, '2026-12-20 05:12:50.183743+00', 1),
	('a', '1900-09-01 00:00:00+00', 0.7209693258201709, '2026-12-20 05:12:50.183743+00', 1),
	('a', '1900-10-01 00:00:00+00', 0.9576695438624115, '2026-12-20 05:12:50.183743+00', 1),
	('a', '1900-11-01 00:00:00+00', -0.026191872166167772, '2026-12-20 05:12:50.183743+00', 1),
	('a', '1900-12-01 00:00:00+00', 0.2875201704835555, '2026-12-20 05:12:50.183743+00', 1),
	('a', '1901-01-01 00:00:00+00', 0.5091202397880277, '2026-12-20 05:12:50.183743+00', 1),
	('a', '1901-02-01 00:00:00+00', 0.6891112011849863, '2026-12-20 05:12:50.183743+00', 1),
	('a', '1901-03-01 00:00:00+00', 1.0133149783599262, '2026-12-20 05:12:50.183743+00', 1),
	('a', '1901-04-01 00:00:00+00', -0.005329484103561842, '2026-12-20 05:12:50.183743+00', 1),
	('a', '1901-05-01 00:00:00+00', 0.2411144998308128, '2026-12-20 05:12:50.183743+00', 1),
	('a', '1901-06-01 00:00:00+00', 0.4848165925501313, '2026-12-20 05:12:50.183743+00', 1),
	('a', '1901-07-01 00:00:00+00', 0.751944609650729, '2026-12-20 05:12:50.183743+00', 1),
	('a', '1901-08-01 00:00:00+00', 0.9913806201708943, '2026-12-20 05:12:50.183743+00', 1),
	('a', '1901-09-01 00:00:00+00', -0.01038917358918029, '2026-12-20 05:12:50.183743+00', 1),
	('a', '1901-10-01 00:00:00+00', 0.2548457277447546, '2026-12-20 05:12:50.183743+00', 1),
	('a', '1901-11-01 00:00:00+00', 0.4879873942724071, '2026-12-20 05:12:50.183743+00', 1),
	('a', '1901-12-01 00:00:00+00', 0.7468070821187778, '2026-12-20 05:12:50.183743+00', 1),
	('a', '1902-01-01 00:00:00+00', 1.0098607709207625, '2026-12-20 05:12:50.183743+00', 1),
	('a', '1902-02-01 00:00:00+00', -0.04694895628689342, '2026-12-20 05:12:50.183743+00', 1),
	('a', '1902-03-01 00:00:00+00', 0.3185380582796563, '2026-12-20 05:12:50.183743+00', 1),
	('a', '1902-04-01 00:00:00+00', 0.49851819013653476, '2026-12-20 05:12:50.183743+00', 1),
	('a', '1902-05-01 00:00:00+00', 0.7704822482881629, '2026-12-20 05:12:50.183743+00', 1),
	('a', '1902-06-01 00:00:00+00', 1.0513294086674045, '2026-12-20 05:12:50.183743+00', 1),
	('a', '1902-07-01 00:00:00+00', -0.002058944653066601, '2026-12-20 05:12:50.183743+00', 1),
	('a', '1902-08-01 00:00:00+00', 0.2687245027930574, '2026-12-20 05:12:50.183743+00', 1),
	('a', '1902-09-01 00:00:00+00', 0.5005467116770497, '2026-12-20 05:12:50.183743+00', 1),
	('a', '1902-10-01 00:00:00+00', 0.7142116278045221, '2026-12-20 05:12:50.183743+00', 1),
	('a', '1902-11-01 00:00:00+00', 0.9910974376218619, '2026-12-20 05:12:50.183743+00', 1),
	('a', '1902-12-01 00:00:00+00', -0.023635412402538768, '2026-12-20 05:12:50.183743+00', 1),
	('a', '1903-01-01 00:00:00+00', 0.24401941473357822, '2026-12-20 05:12:50.183743+00', 1),
	('a', '1903-02-01 00:00:00+00', 0.45171487877614214, '2026-12-20 05:12:50.183743+00', 1),
	('a', '1903-03-01 00:00:00+00', 0.6956373308340942, '2026-12-20 05:12:50.183743+00', 1),
	('a', '1903-04-01 00:00:00+00', 1.009719460308666, '2026-12-20 05:12:50.183743+00', 1),
	('a', '1903-05-01 00:00:00+00', 0.02628577664589593, '2026-12-20 05:12:50.183743+00', 1),
	('a', '1903-06-01 00:00:00+00', 0.27277892786390734, '2026-12-20 05:12:50.183743+00', 1),
	('a', '1903-07-01 00:00:00+00', 0.4803787110197997, '2026-12-20 05:12:50.183743+00', 1),
	('a', '1903-08-01 00:00:00+00', 0.7433413148903605, '2026-12-20 05:12:50.183743+00', 1),
	('a', '1903-09-01 00:00:00+00', 0.952533521001674, '2026-12-20 05:12:50.183743+00', 1),
	('a', '1903-10-01 00:00:00+00', -0.012660789224299498, '2026-12-20 05:12:50.183743+00', 1),
	('a', '1903-11-01 00:00:00+00', 0.3145545830517885, '2026-12-20 05:12:50.183743+00', 1),
	('a', '1903-12-01 00:00:00+00', 0.5633843105554659, '2026-12-20 05:12:50.183743+00', 1),
	('a', '1904-01-01 00:00:00+00', 0.7466536222860601, '2026-12-20 05:12:50.183743+00', 1),
	('a', '1904-02-01 00:00:00+00', 0.9800011972231182, '2026-12-20 05:12:50.183743+00', 1),
	('a', '1904-03-01 00:00:00+00', 0.0025538053003127123, '2026-12-20 05:12:50.183743+00', 1),
	('a', '1904-04-01 00:00:00+00', 0.2560583085754229, '2026-12-20 05:12:50.183743+00', 1),
	('a', '1904-05-01 00:00:00+00', 0.4985900517950063, '2026-12-20 05:12:50.183743+00', 1),
	('a', '1904-06-01 00:00:00+00', 0.6964426733798458, '2026-12-20 05:12:50.183743+00', 1),
	('a', '1904-07-01 00:00:00+00', 1.0162381817199437, '2026-12-20 05:12:50.183743+00', 1),
	('a', '1904-08-01 00:00:00+00', -0.00237943521083344, '2026-12-20 05:12:50.183743+00', 1),
	('a', '1904-09-01 00:00:00+00', 0.289503250690546, '2026-12-20 05:12:50.183743+00', 1),
	('a', '1904-10-01 00:00:00+00', 0.5135388598324798, '2026-12-20 05:12:50.183743+00', 1),
	('a', '1904-11-01 00:00:00+00', 0.7870465321914878, '2026-12-20 05:12:50.183743+00', 1),
	('a', '1904-12-01 00:00:00+00', 1.0012155137603869, '2026-12-20 05:12:50.183743+00', 1),
	('a', '1905-01-01 00:00:00+00', -0.03388725928562536, '2026-12-20 05:12:50.183743+00', 1),
	('a', '1905-02-01 00:00:00+00', 0.2404184225864338, '2026-12-20 05:12:50.183743+00', 1),
	('a', '1905-03-01 00:00:00+00', 0.4764773586153551, '2026-12-20 05:12:50.183743+00', 1),
	('a', '1905-04-01 00:00:00+00', 0.7115688972382261, '2026-12-20 05:12:50.183743+00', 1),
	('a', '1905-05-01 00:00:00+00', 0.9766223039157063, '2026-12-20 05:12:50.183743+00', 1),
	('a', '1905-06-01 00:00:00+00', -0.0072726512619839395, '2026-12-20 05:12:50.183743+00', 1),
	('recovered', '1970-01-01 00:00:00+00', 100.8, '2026-12-20 05:12:50.216041+00', 1),
	('recovered', '1970-04-01 00:00:00+00', 102.06, '2026-12-20 05:12:50.216041+00', 1),
	('recovered', '1970-07-01 00:00:00+00', 103.25, '2026-12-20 05:12:50.216041+00', 1),
	('recovered', '1970-10-01 00:00:00+00', 103.95, '2026-12-20 05:12:50.216041+00', 1),
	('recovered', '1971-01-01 00:00:00+00', 104.94, '2026-12-20 05:12:50.216041+00', 1),
	('recovered', '1971-04-01 00:00:00+00', 105.94, '2026-12-20 05:12:50.216041+00', 1),
	('recovered', '1971-07-01 00:00:00+00', 106.51, '2026-12-20 05:12:50.216041+00', 1),
	('recovered', '1971-10-01 00:00:00+00', 107.64, '2026-12-20 05:12:50.216041+00', 1),
	('recovered', '1972-01-01 00:00:00+00', 108.83, '2026-12-20 05:12:50.216041+00', 1),
	('recovered', '1972-04-01 00:00:00+00', 110.12, '2026-12-20 05:12:50.216041+00', 1),
	('recovered', '1972-07-01 00:00:00+00', 111, '2026-12-20 05:12:50.216041+00', 1),
	('recovered', '1972-10-01 00:00:00+00', 112.18, '2026-12-20 05:12:50.216041+00', 1),
	('recovered', '1973-01-01 00:00:00+00', 113.91, '2026-12-20 05:12:50.216041+00', 1),
	('recovered', '1973-04-01 00:00:00+00', 115.6, '2026-12-20 05:12:50.216041+00', 1),
	('recovered', '1973-07-01 00:00:00+00', 116.65, '2026-12-20 05:12:50.216041+00', 1),
	('recovered', '1973-10-01 00:00:00+00', 117.74, '2026-12-20 05:12:50.216041+00', 1),
	('recovered', '1974-01-01 00:00:00+00', 118.68, '2026-12-20 05:12:50.216041+00', 1),
	('recovered', '1974-04-01 00:00:00+00', 120.31, '2026-12-20 05:12:50.216041+00', 1),
	('recovered', '1974-07-01 00:00:00+00', 121.35, '2026-12-20 05:12:50.216041+00', 1),
	('recovered', '1974-10-01 00:00:00+00', 122.22, '2026-12-20 05:12:50.216041+00', 1),
	('recovered', '1975-01-01 00:00:00+00', 123.75, '2026-12-20 05:12:50.216041+00', 1),
	('recovered', '1975-04-01 00:00:00+00', 125.17, '2026-12-20 05:12:50.216041+00', 1),
	('recovered', '1975-07-01 00:00:00+00', 126.46, '2026-12-20 05:12:50.216041+00', 1),
	('recovered', '1975-10-01 00:00:00+00', 127.71, '2026-12-20 05:12:50.216041+00', 1),
	('recovered', '1976-01-01 00:00:00+00', 128.54, '2026-12-20 05:12:50.216041+00', 1),
	('recovered', '1976-04-01 00:00:00+00', 129.58, '2026-12-20 05:12:50.216041+00', 1),
	('recovered', '1976-07-01 00:00:00+00', 130.88, '2026-12-20 05:12:50.216041+00', 1),
	('recovered', '1976-10-01 00:00:00+00', 131.99, '2026-12-20 05:12:50.216041+00', 1);
INSERT INTO expected.observation_history VALUES
	('recovered', '1977-01-01 00:00:00+00', 132.72, '2026-12-20 05:12:50.216041+00', 1),
	('recovered', '1977-04-01 00:00:00+00', 133.77, '2026-12-20 05:12:50.216041+00', 1),
	('recovered', '1977-07-01 00:00:00+00', 131.35, '2026-12-20 05:12:50.216041+00', 1),
	('recovered', '1977-10-01 00:00:00+00', 128.9, '2026-12-20 05:12:50.216041+00', 1),
	('recovered', '1978-01-01 00:00:00+00', 126.32, '2026-12-20 05:12:50.216041+00', 1),
	('recovered', '1978-04-01 00:00:00+00', 123.63, '2026-12-20 05:12:50.216041+00', 1),
	('recovered', '1978-07-01 00:00:00+00', 120.9, '2026-12-20 05:12:50.216041+00', 1),
	('recovered', '1978-10-01 00:00:00+00', 118.63, '2026-12-20 05:12:50.216041+00', 1),
	('recovered', '1979-01-01 00:00:00+00', 116.44, '2026-12-20 05:12:50.216041+00', 1),
	('recovered', '1979-04-01 00:00:00+00', 114, '2026-12-20 05:12:50.216041+00', 1),
	('recovered', '1979-07-01 00:00:00+00', 112.06, '2026-12-20 05:12:50.216041+00', 1),
	('recovered', '1979-10-01 00:00:00+00', 109.72, '2026-12-20 05:12:50.216041+00', 1),
	('recovered', '1980-01-01 00:00:00+00', 110.95, '2026-12-20 05:12:50.216041+00', 1),
	('recovered', '1980-04-01 00:00:00+00', 111.99, '2026-12-20 05:12:50.216041+00', 1),
	('recovered', '1980-07-01 00:00:00+00', 113.21, '2026-12-20 05:12:50.216041+00', 1),
	('recovered', '1980-10-01 00:00:00+00', 115.01, '2026-12-20 05:12:50.216041+00', 1),
	('recovered', '1981-01-01 00:00:00+00', 115.76, '2026-12-20 05:12:50.216041+00', 1),
	('recovered', '1981-04-01 00:00:00+00', 117.08, '2026-12-20 05:12:50.216041+00', 1),
	('recovered', '1981-07-01 00:00:00+00', 118.07, '2026-12-20 05:12:50.216041+00', 1),
	('recovered', '1981-10-01 00:00:00+00', 119.45, '2026-12-20 05:12:50.216041+00', 1),
	('recovered', '1982-01-01 00:00:00+00', 120.56, '2026-12-20 05:12:50.216041+00', 1),
	('recovered', '1982-04-01 00:00:00+00', 121.06, '2026-12-20 05:12:50.216041+00', 1),
	('recovered', '1982-07-01 00:00:00+00', 122.53, '2026-12-20 05:12:50.216041+00', 1),
	('recovered', '1982-10-01 00:00:00+00', 122.77, '2026-12-20 05:12:50.216041+00', 1),
	('recovered', '1983-01-01 00:00:00+00', 124.14, '2026-12-20 05:12:50.216041+00', 1),
	('recovered', '1983-04-01 00:00:00+00', 125.6, '2026-12-20 05:12:50.216041+00', 1),
	('recovered', '1983-07-01 00:00:00+00', 127, '2026-12-20 05:12:50.216041+00', 1),
	('recovered', '1983-10-01 00:00:00+00', 128.6, '2026-12-20 05:12:50.216041+00', 1),
	('recovered', '1984-01-01 00:00:00+00', 129.92, '2026-12-20 05:12:50.216041+00', 1),
	('recovered', '1984-04-01 00:00:00+00', 131.36, '2026-12-20 05:12:50.216041+00', 1),
	('recovered', '1984-07-01 00:00:00+00', 132.61, '2026-12-20 05:12:50.216041+00', 1),
	('recovered', '1984-10-01 00:00:00+00', 133.84, '2026-12-20 05:12:50.216041+00', 1),
	('recovered', '1985-01-01 00:00:00+00', 135.43, '2026-12-20 05:12:50.216041+00', 1),
	('recovered', '1985-04-01 00:00:00+00', 137.01, '2026-12-20 05:12:50.216041+00', 1),
	('recovered', '1985-07-01 00:00:00+00', 137.93, '2026-12-20 05:12:50.216041+00', 1),
	('recovered', '1985-10-01 00:00:00+00', 139.9, '2026-12-20 05:12:50.216041+00', 1),
	('recovered', '1986-01-01 00:00:00+00', 140.83, '2026-12-20 05:12:50.216041+00', 1),
	('recovered', '1986-04-01 00:00:00+00', 141.84, '2026-12-20 05:12:50.216041+00', 1),
	('recovered', '1986-07-01 00:00:00+00', 143.12, '2026-12-20 05:12:50.216041+00', 1),
	('recovered', '1986-10-01 00:00:00+00', 143.8, '2026-12-20 05:12:50.216041+00', 1),
	('recovered', '1987-01-01 00:00:00+00', 145.68, '2026-12-20 05:12:50.216041+00', 1),
	('recovered', '1987-04-01 00:00:00+00', 146.48, '2026-12-20 05:12:50.216041+00', 1),
	('recovered', '1987-07-01 00:00:00+00', 143.46, '2026-12-20 05:12:50.216041+00', 1),
	('recovered', '1987-10-01 00:00:00+00', 140.54, '2026-12-20 05:12:50.216041+00', 1),
	('recovered', '1988-01-01 00:00:00+00', 137.42, '2026-12-20 05:12:50.216041+00', 1),
	('recovered', '1988-04-01 00:00:00+00', 134.71, '2026-12-20 05:12:50.216041+00', 1),
	('recovered', '1988-07-01 00:00:00+00', 132.75, '2026-12-20 05:12:50.216041+00', 1),
	('recovered', '1988-10-01 00:00:00+00', 130.6, '2026-12-20 05:12:50.216041+00', 1),
	('recovered', '1989-01-01 00:00:00+00', 127.95, '2026-12-20 05:12:50.216041+00', 1),
	('recovered', '1989-04-01 00:00:00+00', 125.78, '2026-12-20 05:12:50.216041+00', 1),
	('recovered', '1989-07-01 00:00:00+00', 124.04, '2026-12-20 05:12:50.216041+00', 1),
	('recovered', '1989-10-01 00:00:00+00', 121.17, '2026-12-20 05:12:50.216041+00', 1),
	('recovered', '1990-01-01 00:00:00+00', 118.64, '2026-12-20 05:12:50.216041+00', 1),
	('recovered', '1990-04-01 00:00:00+00', 116.65, '2026-12-20 05:12:50.216041+00', 1),
	('recovered', '1990-07-01 00:00:00+00', 117.76, '2026-12-20 05:12:50.216041+00', 1),
	('recovered', '1990-10-01 00:00:00+00', 118.62, '2026-12-20 05:12:50.216041+00', 1),
	('recovered', '1991-01-01 00:00:00+00', 120.73, '2026-12-20 05:12:50.216041+00', 1),
	('recovered', '1991-04-01 00:00:00+00', 121.18, '2026-12-20 05:12:50.216041+00', 1),
	('recovered', '1991-07-01 00:00:00+00', 121.86, '2026-12-20 05:12:50.216041+00', 1),
	('recovered', '1991-10-01 00:00:00+00', 123.73, '2026-12-20 05:12:50.216041+00', 1),
	('recovered', '1992-01-01 00:00:00+00', 125.37, '2026-12-20 05:12:50.216041+00', 1),
	('recovered', '1992-04-01 00:00:00+00', 127.46, '2026-12-20 05:12:50.216041+00', 1),
	('recovered', '1992-07-01 00:00:00+00', 128.24, '2026-12-20 05:12:50.216041+00', 1),
	('recovered', '1992-10-01 00:00:00+00', 129.19, '2026-12-20 05:12:50.216041+00', 1),
	('recovered', '1993-01-01 00:00:00+00', 129.72, '2026-12-20 05:12:50.216041+00', 1),
	('recovered', '1993-04-01 00:00:00+00', 131.88, '2026-12-20 05:12:50.216041+00', 1),
	('recovered', '1993-07-01 00:00:00+00', 133.65, '2026-12-20 05:12:50.216041+00', 1),
	('recovered', '1993-10-01 00:00:00+00', 135.13, '2026-12-20 05:12:50.216041+00', 1),
	('recovered', '1994-01-01 00:00:00+00', 135.88, '2026-12-20 05:12:50.216041+00', 1),
	('recovered', '1994-04-01 00:00:00+00', 137.21, '2026-12-20 05:12:50.216041+00', 1),
	('recovered', '1994-07-01 00:00:00+00', 138.56, '2026-12-20 05:12:50.216041+00', 1),
	('recovered', '1994-10-01 00:00:00+00', 140.14, '2026-12-20 05:12:50.216041+00', 1),
	('recovered', '1995-01-01 00:00:00+00', 141.43, '2026-12-20 05:12:50.216041+00', 1),
	('recovered', '1995-04-01 00:00:00+00', 142.94, '2026-12-20 05:12:50.216041+00', 1),
	('recovered', '1995-07-01 00:00:00+00', 144.95, '2026-12-20 05:12:50.216041+00', 1),
	('recovered', '1995-10-01 00:00:00+00', 146.83, '2026-12-20 05:12:50.216041+00', 1),
	('recovered', '1996-01-01 00:00:00+00', 148.69, '2026-12-20 05:12:50.216041+00', 1),
	('recovered', '1996-04-01 00:00:00+00', 150.31, '2026-12-20 05:12:50.216041+00', 1),
	('calm', '1990-01-01 00:00:00+00', 994.8, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-01-02 00:00:00+00', 994.1, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-01-03 00:00:00+00', 992.5, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-01-04 00:00:00+00', 996.1, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-01-05 00:00:00+00', 1006.6, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-01-08 00:00:00+00', 996.5, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-01-09 00:00:00+00', 986.7, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-01-10 00:00:00+00', 988.3, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-01-11 00:00:00+00', 979.5, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-01-12 00:00:00+00', 981.3, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-01-15 00:00:00+00', 972.3, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-01-16 00:00:00+00', 976.2, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-01-17 00:00:00+00', 973.2, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-01-18 00:00:00+00', 980.5, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-01-19 00:00:00+00', 978.7, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-01-22 00:00:00+00', 977.3, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-01-23 00:00:00+00', 969.5, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-01-24 00:00:00+00', 970.7, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-01-25 00:00:00+00', 978, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-01-26 00:00:00+00', 980.2, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-01-29 00:00:00+00', 980, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-01-30 00:00:00+00', 987, '2026-12-20 05:12:50.216599+00', 1);
INSERT INTO expected.observation_history VALUES
	('calm', '1990-01-31 00:00:00+00', 995.8, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-02-01 00:00:00+00', 1000.8, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-02-02 00:00:00+00', 1000.5, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-02-05 00:00:00+00', 993.1, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-02-06 00:00:00+00', 998.3, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-02-07 00:00:00+00', 1003.9, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-02-08 00:00:00+00', 1007.2, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-02-09 00:00:00+00', 1001.9, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-02-12 00:00:00+00', 1003.5, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-02-13 00:00:00+00', 1007, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-02-14 00:00:00+00', 1011.2, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-02-15 00:00:00+00', 1016.1, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-02-16 00:00:00+00', 1020.2, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-02-19 00:00:00+00', 1023.2, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-02-20 00:00:00+00', 1024.8, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-02-21 00:00:00+00', 1021.2, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-02-22 00:00:00+00', 1026.7, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-02-23 00:00:00+00', 1032.7, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-02-26 00:00:00+00', 1040.3, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-02-27 00:00:00+00', 1051.7, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-02-28 00:00:00+00', 1065.5, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-03-01 00:00:00+00', 1067.5, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-03-02 00:00:00+00', 1058.1, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-03-05 00:00:00+00', 1063.7, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-03-06 00:00:00+00', 1058.7, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-03-07 00:00:00+00', 1047.4, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-03-08 00:00:00+00', 1045.6, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-03-09 00:00:00+00', 1048.9, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-03-12 00:00:00+00', 1049.2, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-03-13 00:00:00+00', 1052.8, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-03-14 00:00:00+00', 1056.7, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-03-15 00:00:00+00', 1058.1, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-03-16 00:00:00+00', 1058.3, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-03-19 00:00:00+00', 1067.4, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-03-20 00:00:00+00', 1071.6, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-03-21 00:00:00+00', 1074, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-03-22 00:00:00+00', 1079.3, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-03-23 00:00:00+00', 1079.7, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-03-26 00:00:00+00', 1076.5, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-03-27 00:00:00+00', 1078.7, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-03-28 00:00:00+00', 1080.6, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-03-29 00:00:00+00', 1080, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-03-30 00:00:00+00', 1090, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-04-02 00:00:00+00', 1084.3, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-04-03 00:00:00+00', 1076.6, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-04-04 00:00:00+00', 1074.6, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-04-05 00:00:00+00', 1077.4, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-04-06 00:00:00+00', 1076, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-04-09 00:00:00+00', 1089.9, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-04-10 00:00:00+00', 1095.1, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-04-11 00:00:00+00', 1089.2, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-04-12 00:00:00+00', 1093.2, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-04-13 00:00:00+00', 1093.6, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-04-16 00:00:00+00', 1079, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-04-17 00:00:00+00', 1089.2, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-04-18 00:00:00+00', 1087.2, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-04-19 00:00:00+00', 1090.8, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-04-20 00:00:00+00', 1098.5, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-04-23 00:00:00+00', 1096.3, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-04-24 00:00:00+00', 1099.8, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-04-25 00:00:00+00', 1097.6, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-04-26 00:00:00+00', 1090.4, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-04-27 00:00:00+00', 1096.6, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-04-30 00:00:00+00', 1099.6, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-05-01 00:00:00+00', 1091.3, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-05-02 00:00:00+00', 1076.3, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-05-03 00:00:00+00', 1078.4, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-05-04 00:00:00+00', 1084.6, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-05-07 00:00:00+00', 1089.9, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-05-08 00:00:00+00', 1090.2, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-05-09 00:00:00+00', 1089, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-05-10 00:00:00+00', 1089.4, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-05-11 00:00:00+00', 1091.7, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-05-14 00:00:00+00', 1092.1, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-05-15 00:00:00+00', 1096.9, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-05-16 00:00:00+00', 1094.3, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-05-17 00:00:00+00', 1095.6, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-05-18 00:00:00+00', 1095.5, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-05-21 00:00:00+00', 1093.3, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-05-22 00:00:00+00', 1091, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-05-23 00:00:00+00', 1093.4, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-05-24 00:00:00+00', 1101.5, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-05-25 00:00:00+00', 1097.5, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-05-28 00:00:00+00', 1094.7, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-05-29 00:00:00+00', 1099.4, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-05-30 00:00:00+00', 1103.7, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-05-31 00:00:00+00', 1106.2, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-06-01 00:00:00+00', 1103, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-06-04 00:00:00+00', 1098.9, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-06-05 00:00:00+00', 1098.9, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-06-06 00:00:00+00', 1107.6, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-06-07 00:00:00+00', 1110.7, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-06-08 00:00:00+00', 1112.5, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-06-11 00:00:00+00', 1102.4, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-06-12 00:00:00+00', 1100.4, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-06-13 00:00:00+00', 1095.4, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-06-14 00:00:00+00', 1099.5, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-06-15 00:00:00+00', 1095.4, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-06-18 00:00:00+00', 1092.5, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-06-19 00:00:00+00', 1100.4, '2026-12-20 05:12:50.216599+00', 1);
INSERT INTO expected.observation_history VALUES
	('calm', '1990-06-20 00:00:00+00', 1103.6, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-06-21 00:00:00+00', 1115.8, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-06-22 00:00:00+00', 1116, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-06-25 00:00:00+00', 1117.6, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-06-26 00:00:00+00', 1117.9, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-06-27 00:00:00+00', 1125.3, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-06-28 00:00:00+00', 1134.2, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-06-29 00:00:00+00', 1141.8, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-07-02 00:00:00+00', 1153.7, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-07-03 00:00:00+00', 1151, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-07-04 00:00:00+00', 1150.2, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-07-05 00:00:00+00', 1133.4, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-07-06 00:00:00+00', 1135.4, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-07-09 00:00:00+00', 1136.2, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-07-10 00:00:00+00', 1145.5, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-07-11 00:00:00+00', 1150.8, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-07-12 00:00:00+00', 1149.6, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-07-13 00:00:00+00', 1141.2, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-07-16 00:00:00+00', 1149.2, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-07-17 00:00:00+00', 1138.1, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-07-18 00:00:00+00', 1138.6, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-07-19 00:00:00+00', 1136.3, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-07-20 00:00:00+00', 1129.9, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-07-23 00:00:00+00', 1136.8, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-07-24 00:00:00+00', 1126.3, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-07-25 00:00:00+00', 1137.1, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-07-26 00:00:00+00', 1144.2, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-07-27 00:00:00+00', 1144, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-07-30 00:00:00+00', 1142.4, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-07-31 00:00:00+00', 1134.8, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-08-01 00:00:00+00', 1131.7, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-08-02 00:00:00+00', 1131.4, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-08-03 00:00:00+00', 1134.2, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-08-06 00:00:00+00', 1137.3, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-08-07 00:00:00+00', 1139.5, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-08-08 00:00:00+00', 1140.8, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-08-09 00:00:00+00', 1138.5, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-08-10 00:00:00+00', 1127.6, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-08-13 00:00:00+00', 1132.6, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-08-14 00:00:00+00', 1138.5, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-08-15 00:00:00+00', 1145.1, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-08-16 00:00:00+00', 1146, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-08-17 00:00:00+00', 1136.4, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-08-20 00:00:00+00', 1142.7, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-08-21 00:00:00+00', 1143.6, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-08-22 00:00:00+00', 1146.5, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-08-23 00:00:00+00', 1142.3, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-08-24 00:00:00+00', 1141.8, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-08-27 00:00:00+00', 1134.7, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-08-28 00:00:00+00', 1144.2, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-08-29 00:00:00+00', 1161.5, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-08-30 00:00:00+00', 1169.2, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-08-31 00:00:00+00', 1170.6, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-09-03 00:00:00+00', 1172.8, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-09-04 00:00:00+00', 1165.3, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-09-05 00:00:00+00', 1174.7, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-09-06 00:00:00+00', 1191.3, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-09-07 00:00:00+00', 1197.7, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-09-10 00:00:00+00', 1196.9, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-09-11 00:00:00+00', 1205.3, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-09-12 00:00:00+00', 1204, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-09-13 00:00:00+00', 1207.6, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-09-14 00:00:00+00', 1208.1, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-09-17 00:00:00+00', 1199.3, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-09-18 00:00:00+00', 1201.5, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-09-19 00:00:00+00', 1201, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-09-20 00:00:00+00', 1200, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-09-21 00:00:00+00', 1192.2, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-09-24 00:00:00+00', 1189.9, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-09-25 00:00:00+00', 1190.2, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-09-26 00:00:00+00', 1192.8, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-09-27 00:00:00+00', 1191.3, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-09-28 00:00:00+00', 1183.3, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-10-01 00:00:00+00', 1191.8, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-10-02 00:00:00+00', 1198.9, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-10-03 00:00:00+00', 1192, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-10-04 00:00:00+00', 1189.3, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-10-05 00:00:00+00', 1190.3, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-10-08 00:00:00+00', 1195.5, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-10-09 00:00:00+00', 1208.5, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-10-10 00:00:00+00', 1206.4, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-10-11 00:00:00+00', 1198.5, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-10-12 00:00:00+00', 1195.7, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-10-15 00:00:00+00', 1175.4, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-10-16 00:00:00+00', 1176.5, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-10-17 00:00:00+00', 1175.7, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-10-18 00:00:00+00', 1162.8, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-10-19 00:00:00+00', 1152.1, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-10-22 00:00:00+00', 1164.4, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-10-23 00:00:00+00', 1162, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-10-24 00:00:00+00', 1161.8, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-10-25 00:00:00+00', 1166.8, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-10-26 00:00:00+00', 1170, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-10-29 00:00:00+00', 1123.2, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-10-30 00:00:00+00', 1017.5, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-10-31 00:00:00+00', 1035.7, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-11-01 00:00:00+00', 1021.8, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-11-02 00:00:00+00', 972.9, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-11-05 00:00:00+00', 955.7, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-11-06 00:00:00+00', 963.5, '2026-12-20 05:12:50.216599+00', 1);
INSERT INTO expected.observation_history VALUES
	('calm', '1990-11-07 00:00:00+00', 1024.5, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-11-08 00:00:00+00', 992.9, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-11-09 00:00:00+00', 973.6, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-11-12 00:00:00+00', 969.9, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-11-13 00:00:00+00', 1028.4, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-11-14 00:00:00+00', 1065.6, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-11-15 00:00:00+00', 1092.7, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-11-16 00:00:00+00', 1014.1, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-11-19 00:00:00+00', 1022.3, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-11-20 00:00:00+00', 1024.8, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-11-21 00:00:00+00', 1024.4, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-11-22 00:00:00+00', 1026.2, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-11-23 00:00:00+00', 1023.4, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-11-26 00:00:00+00', 1022.7, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-11-27 00:00:00+00', 1028.5, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-11-28 00:00:00+00', 1020.5, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-11-29 00:00:00+00', 1007.7, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-11-30 00:00:00+00', 1007.5, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-12-03 00:00:00+00', 1019.1, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-12-04 00:00:00+00', 1030.5, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-12-05 00:00:00+00', 1032.6, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-12-06 00:00:00+00', 1045.5, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-12-07 00:00:00+00', 1053.9, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-12-10 00:00:00+00', 1064.5, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-12-11 00:00:00+00', 1061.4, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-12-12 00:00:00+00', 1057.5, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-12-13 00:00:00+00', 1056.3, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-12-14 00:00:00+00', 1061.8, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-12-17 00:00:00+00', 1060.7, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-12-18 00:00:00+00', 1059.6, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-12-19 00:00:00+00', 1069.4, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-12-20 00:00:00+00', 1072.5, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-12-21 00:00:00+00', 1081.9, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-12-24 00:00:00+00', 1079.7, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-12-25 00:00:00+00', 1080.5, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-12-26 00:00:00+00', 1080.6, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-12-27 00:00:00+00', 1084.7, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-12-28 00:00:00+00', 1067.8, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1990-12-31 00:00:00+00', 1072.8, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1991-01-01 00:00:00+00', 1065.3, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1991-01-02 00:00:00+00', 1059.4, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1991-01-03 00:00:00+00', 1065.2, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1991-01-04 00:00:00+00', 1066.2, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1991-01-07 00:00:00+00', 1064.2, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1991-01-08 00:00:00+00', 1053.4, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1991-01-09 00:00:00+00', 1059.3, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1991-01-10 00:00:00+00', 1065, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1991-01-11 00:00:00+00', 1066, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1991-01-14 00:00:00+00', 1064.5, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1991-01-15 00:00:00+00', 1065.3, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1991-01-16 00:00:00+00', 1049.9, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1991-01-17 00:00:00+00', 1040.1, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1991-01-18 00:00:00+00', 1049.7, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1991-01-21 00:00:00+00', 1043.7, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1991-01-22 00:00:00+00', 1044.4, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1991-01-23 00:00:00+00', 1043.7, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1991-01-24 00:00:00+00', 1044.7, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1991-01-25 00:00:00+00', 1038.4, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1991-01-28 00:00:00+00', 1037.3, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1991-01-29 00:00:00+00', 1040.8, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1991-01-30 00:00:00+00', 1044.4, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1991-01-31 00:00:00+00', 1037.4, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1991-02-01 00:00:00+00', 1033.7, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1991-02-04 00:00:00+00', 1025.5, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1991-02-05 00:00:00+00', 1020.5, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1991-02-06 00:00:00+00', 1014, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1991-02-07 00:00:00+00', 1011, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1991-02-08 00:00:00+00', 1016.1, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1991-02-11 00:00:00+00', 1012.9, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1991-02-12 00:00:00+00', 1006.2, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1991-02-13 00:00:00+00', 1016.1, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1991-02-14 00:00:00+00', 1025.3, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1991-02-15 00:00:00+00', 1023.7, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1991-02-18 00:00:00+00', 1030.9, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1991-02-19 00:00:00+00', 1034.4, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1991-02-20 00:00:00+00', 1032.1, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1991-02-21 00:00:00+00', 1032.5, '2026-12-20 05:12:50.216599+00', 1),
	('calm', '1991-02-22 00:00:00+00', 1028.9, '2026-12-20 05:12:50.216599+00', 1),
	('falling', '1970-01-01 00:00:00+00', 100.8, '2026-12-20 05:12:52.586185+00', 1),
	('falling', '1970-04-01 00:00:00+00', 102.06, '2026-12-20 05:12:52.586185+00', 1),
	('falling', '1970-07-01 00:00:00+00', 103.25, '2026-12-20 05:12:52.586185+00', 1),
	('falling', '1970-10-01 00:00:00+00', 103.95, '2026-12-20 05:12:52.586185+00', 1),
	('falling', '1971-01-01 00:00:00+00', 104.94, '2026-12-20 05:12:52.586185+00', 1),
	('falling', '1971-04-01 00:00:00+00', 105.94, '2026-12-20 05:12:52.586185+00', 1),
	('falling', '1971-07-01 00:00:00+00', 106.51, '2026-12-20 05:12:52.586185+00', 1),
	('falling', '1971-10-01 00:00:00+00', 107.64, '2026-12-20 05:12:52.586185+00', 1),
	('falling', '1972-01-01 00:00:00+00', 108.83, '2026-12-20 05:12:52.586185+00', 1),
	('falling', '1972-04-01 00:00:00+00', 110.12, '2026-12-20 05:12:52.586185+00', 1),
	('falling', '1972-07-01 00:00:00+00', 111, '2026-12-20 05:12:52.586185+00', 1),
	('falling', '1972-10-01 00:00:00+00', 112.18, '2026-12-20 05:12:52.586185+00', 1),
	('falling', '1973-01-01 00:00:00+00', 113.91, '2026-12-20 05:12:52.586185+00', 1),
	('falling', '1973-04-01 00:00:00+00', 115.6, '2026-12-20 05:12:52.586185+00', 1),
	('falling', '1973-07-01 00:00:00+00', 116.65, '2026-12-20 05:12:52.586185+00', 1),
	('falling', '1973-10-01 00:00:00+00', 117.74, '2026-12-20 05:12:52.586185+00', 1),
	('falling', '1974-01-01 00:00:00+00', 118.68, '2026-12-20 05:12:52.586185+00', 1),
	('falling', '1974-04-01 00:00:00+00', 120.31, '2026-12-20 05:12:52.586185+00', 1),
	('falling', '1974-07-01 00:00:00+00', 121.35, '2026-12-20 05:12:52.586185+00', 1),
	('falling', '1974-10-01 00:00:00+00', 122.22, '2026-12-20 05:12:52.586185+00', 1),
	('falling', '1975-01-01 00:00:00+00', 123.75, '2026-12-20 05:12:52.586185+00', 1),
	('falling', '1975-04-01 00:00:00+00', 125.17, '2026-12-20 05:12:52.586185+00', 1);
INSERT INTO expected.observation_history VALUES
	('falling', '1975-07-01 00:00:00+00', 126.46, '2026-12-20 05:12:52.586185+00', 1),
	('falling', '1975-10-01 00:00:00+00', 127.71, '2026-12-20 05:12:52.586185+00', 1),
	('falling', '1976-01-01 00:00:00+00', 128.54, '2026-12-20 05:12:52.586185+00', 1),
	('falling', '1976-04-01 00:00:00+00', 129.58, '2026-12-20 05:12:52.586185+00', 1),
	('falling', '1976-07-01 00:00:00+00', 130.88, '2026-12-20 05:12:52.586185+00', 1),
	('falling', '1976-10-01 00:00:00+00', 131.99, '2026-12-20 05:12:52.586185+00', 1),
	('falling', '1977-01-01 00:00:00+00', 132.72, '2026-12-20 05:12:52.586185+00', 1),
	('falling', '1977-04-01 00:00:00+00', 133.77, '2026-12-20 05:12:52.586185+00', 1),
	('falling', '1977-07-01 00:00:00+00', 131.35, '2026-12-20 05:12:52.586185+00', 1),
	('falling', '1977-10-01 00:00:00+00', 128.9, '2026-12-20 05:12:52.586185+00', 1),
	('falling', '1978-01-01 00:00:00+00', 126.32, '2026-12-20 05:12:52.586185+00', 1),
	('falling', '1978-04-01 00:00:00+00', 123.63, '2026-12-20 05:12:52.586185+00', 1),
	('falling', '1978-07-01 00:00:00+00', 120.9, '2026-12-20 05:12:52.586185+00', 1),
	('falling', '1978-10-01 00:00:00+00', 118.63, '2026-12-20 05:12:52.586185+00', 1),
	('falling', '1979-01-01 00:00:00+00', 116.44, '2026-12-20 05:12:52.586185+00', 1),
	('falling', '1979-04-01 00:00:00+00', 114, '2026-12-20 05:12:52.586185+00', 1),
	('falling', '1979-07-01 00:00:00+00', 112.06, '2026-12-20 05:12:52.586185+00', 1),
	('falling', '1979-10-01 00:00:00+00', 109.72, '2026-12-20 05:12:52.586185+00', 1),
	('falling', '1980-01-01 00:00:00+00', 110.95, '2026-12-20 05:12:52.586185+00', 1),
	('falling', '1980-04-01 00:00:00+00', 111.99, '2026-12-20 05:12:52.586185+00', 1),
	('falling', '1980-07-01 00:00:00+00', 113.21, '2026-12-20 05:12:52.586185+00', 1),
	('falling', '1980-10-01 00:00:00+00', 115.01, '2026-12-20 05:12:52.586185+00', 1),
	('falling', '1981-01-01 00:00:00+00', 115.76, '2026-12-20 05:12:52.586185+00', 1),
	('falling', '1981-04-01 00:00:00+00', 117.08, '2026-12-20 05:12:52.586185+00', 1),
	('falling', '1981-07-01 00:00:00+00', 118.07, '2026-12-20 05:12:52.586185+00', 1),
	('falling', '1981-10-01 00:00:00+00', 119.45, '2026-12-20 05:12:52.586185+00', 1),
	('falling', '1982-01-01 00:00:00+00', 120.56, '2026-12-20 05:12:52.586185+00', 1),
	('falling', '1982-04-01 00:00:00+00', 121.06, '2026-12-20 05:12:52.586185+00', 1),
	('falling', '1982-07-01 00:00:00+00', 122.53, '2026-12-20 05:12:52.586185+00', 1),
	('falling', '1982-10-01 00:00:00+00', 122.77, '2026-12-20 05:12:52.586185+00', 1),
	('falling', '1983-01-01 00:00:00+00', 124.14, '2026-12-20 05:12:52.586185+00', 1),
	('falling', '1983-04-01 00:00:00+00', 125.6, '2026-12-20 05:12:52.586185+00', 1),
	('falling', '1983-07-01 00:00:00+00', 127, '2026-12-20 05:12:52.586185+00', 1),
	('falling', '1983-10-01 00:00:00+00', 128.6, '2026-12-20 05:12:52.586185+00', 1),
	('falling', '1984-01-01 00:00:00+00', 129.92, '2026-12-20 05:12:52.586185+00', 1),
	('falling', '1984-04-01 00:00:00+00', 131.36, '2026-12-20 05:12:52.586185+00', 1),
	('falling', '1984-07-01 00:00:00+00', 132.61, '2026-12-20 05:12:52.586185+00', 1),
	('falling', '1984-10-01 00:00:00+00', 133.84, '2026-12-20 05:12:52.586185+00', 1),
	('falling', '1985-01-01 00:00:00+00', 135.43, '2026-12-20 05:12:52.586185+00', 1),
	('falling', '1985-04-01 00:00:00+00', 137.01, '2026-12-20 05:12:52.586185+00', 1),
	('falling', '1985-07-01 00:00:00+00', 137.93, '2026-12-20 05:12:52.586185+00', 1),
	('falling', '1985-10-01 00:00:00+00', 139.9, '2026-12-20 05:12:52.586185+00', 1),
	('falling', '1986-01-01 00:00:00+00', 140.83, '2026-12-20 05:12:52.586185+00', 1),
	('falling', '1986-04-01 00:00:00+00', 141.84, '2026-12-20 05:12:52.586185+00', 1),
	('falling', '1986-07-01 00:00:00+00', 143.12, '2026-12-20 05:12:52.586185+00', 1),
	('falling', '1986-10-01 00:00:00+00', 143.8, '2026-12-20 05:12:52.586185+00', 1),
	('falling', '1987-01-01 00:00:00+00', 145.68, '2026-12-20 05:12:52.586185+00', 1),
	('falling', '1987-04-01 00:00:00+00', 146.48, '2026-12-20 05:12:52.586185+00', 1),
	('falling', '1987-07-01 00:00:00+00', 143.46, '2026-12-20 05:12:52.586185+00', 1),
	('falling', '1987-10-01 00:00:00+00', 140.54, '2026-12-20 05:12:52.586185+00', 1),
	('falling', '1988-01-01 00:00:00+00', 137.42, '2026-12-20 05:12:52.586185+00', 1),
	('falling', '1988-04-01 00:00:00+00', 134.71, '2026-12-20 05:12:52.586185+00', 1),
	('falling', '1988-07-01 00:00:00+00', 132.75, '2026-12-20 05:12:52.586185+00', 1),
	('falling', '1988-10-01 00:00:00+00', 130.6, '2026-12-20 05:12:52.586185+00', 1),
	('falling', '1989-01-01 00:00:00+00', 127.95, '2026-12-20 05:12:52.586185+00', 1),
	('falling', '1989-04-01 00:00:00+00', 125.78, '2026-12-20 05:12:52.586185+00', 1);

INSERT INTO expected.observations VALUES
	('imported', '1970-01-01 00:00:00+00', 100.8, '2026-12-20 05:12:49.067586+00'),
	('imported', '1970-04-01 00:00:00+00', 102.06, '2026-12-20 05:12:49.067586+00'),
	('imported', '1970-07-01 00:00:00+00', 103.25, '2026-12-20 05:12:49.067586+00'),
	('imported', '1970-10-01 00:00:00+00', 103.95, '2026-12-20 05:12:49.067586+00'),
	('imported', '1971-01-01 00:00:00+00', 104.94, '2026-12-20 05:12:49.067586+00'),
	('imported', '1971-04-01 00:00:00+00', 105.94, '2026-12-20 05:12:49.067586+00'),
	('imported', '1971-07-01 00:00:00+00', 106.51, '2026-12-20 05:12:49.067586+00'),
	('imported', '1971-10-01 00:00:00+00', 107.64, '2026-12-20 05:12:49.067586+00'),
	('imported', '1972-01-01 00:00:00+00', 108.83, '2026-12-20 05:12:49.067586+00'),
	('imported', '1972-04-01 00:00:00+00', 110.12, '2026-12-20 05:12:49.067586+00'),
	('imported', '1972-07-01 00:00:00+00', 111, '2026-12-20 05:12:49.067586+00'),
	('imported', '1972-10-01 00:00:00+00', 112.18, '2026-12-20 05:12:49.067586+00'),
	('imported', '1973-01-01 00:00:00+00', 113.91, '2026-12-20 05:12:49.067586+00'),
	('imported', '1973-04-01 00:00:00+00', 115.6, '2026-12-20 05:12:49.067586+00'),
	('imported', '1973-07-01 00:00:00+00', 116.65, '2026-12-20 05:12:49.067586+00'),
	('imported', '1973-10-01 00:00:00+00', 117.74, '2026-12-20 05:12:49.067586+00'),
	('imported', '1974-01-01 00:00:00+00', 118.68, '2026-12-20 05:12:49.067586+00'),
	('imported', '1974-04-01 00:00:00+00', 120.31, '2026-12-20 05:12:49.067586+00'),
	('imported', '1974-07-01 00:00:00+00', 121.35, '2026-12-20 05:12:49.067586+00'),
	('imported', '1974-10-01 00:00:00+00', 122.22, '2026-12-20 05:12:49.067586+00'),
	('imported', '1975-01-01 00:00:00+00', 123.75, '2026-12-20 05:12:49.067586+00'),
	('imported', '1975-04-01 00:00:00+00', 125.17, '2026-12-20 05:12:49.067586+00'),
	('imported', '1975-07-01 00:00:00+00', 126.46, '2026-12-20 05:12:49.067586+00'),
	('imported', '1975-10-01 00:00:00+00', 127.71, '2026-12-20 05:12:49.067586+00'),
	('imported', '1976-01-01 00:00:00+00', 128.54, '2026-12-20 05:12:49.067586+00'),
	('imported', '1976-04-01 00:00:00+00', 129.58, '2026-12-20 05:12:49.067586+00'),
	('imported', '1976-07-01 00:00:00+00', 130.88, '2026-12-20 05:12:49.067586+00'),
	('imported', '1976-10-01 00:00:00+00', 131.99, '2026-12-20 05:12:49.067586+00'),
	('imported', '1977-01-01 00:00:00+00', 132.72, '2026-12-20 05:12:49.067586+00'),
	('imported', '1977-04-01 00:00:00+00', 133.77, '2026-12-20 05:12:49.067586+00'),
	('imported', '1977-07-01 00:00:00+00', 131.35, '2026-12-20 05:12:49.067586+00'),
	('imported', '1977-10-01 00:00:00+00', 128.9, '2026-12-20 05:12:49.067586+00'),
	('imported', '1978-01-01 00:00:00+00', 126.32, '2026-12-20 05:12:49.067586+00'),
	('imported', '1978-04-01 00:00:00+00', 123.63, '2026-12-20 05:12:49.067586+00'),
	('imported', '1978-07-01 00:00:00+00', 120.9, '2026-12-20 05:12:49.067586+00'),
	('imported', '1978-10-01 00:00:00+00', 118.63, '2026-12-20 05:12:49.067586+00'),
	('imported', '1979-01-01 00:00:00+00', 116.44, '2026-12-20 05:12:49.067586+00'),
	('imported', '1979-04-01 00:00:00+00', 114, '2026-12-20 05:12:49.067586+00'),
	('imported', '1979-07-01 00:00:00+00', 112.06, '2026-12-20 05:12:49.067586+00'),
	('imported', '1979-10-01 00:00:00+00', 109.72, '2026-12-20 05:12:49.067586+00'),
	('imported', '1980-01-01 00:00:00+00', 110.95, '2026-12-20 05:12:49.067586+00'),
	('imported', '1980-04-01 00:00:00+00', 111.99, '2026-12-20 05:12:49.067586+00'),
	('imported', '1980-07-01 00:00:00+00', 113.21, '2026-12-20 05:12:49.067586+00'),
	('imported', '1980-10-01 00:00:00+00', 115.01, '2026-12-20 05:12:49.067586+00'),
	('imported', '1981-01-01 00:00:00+00', 115.76, '2026-12-20 05:12:49.067586+00'),
	('imported', '1981-04-01 00:00:00+00', 117.08, '2026-12-20 05:12:49.067586+00'),
	('imported', '1981-07-01 00:00:00+00', 118.07, '2026-12-20 05:12:49.067586+00'),
	('imported', '1981-10-01 00:00:00+00', 119.45, '2026-12-20 05:12:49.067586+00'),
	('imported', '1982-01-01 00:00:00+00', 120.56, '2026-12-20 05:12:49.067586+00'),
	('imported', '1982-04-01 00:00:00+00', 121.06, '2026-12-20 05:12:49.067586+00'),
	('imported', '1982-07-01 00:00:00+00', 122.53, '2026-12-20 05:12:49.067586+00'),
	('imported', '1982-10-01 00:00:00+00', 122.77, '2026-12-20 05:12:49.067586+00'),
	('imported', '1983-01-01 00:00:00+00', 124.14, '2026-12-20 05:12:49.067586+00'),
	('imported', '1983-04-01 00:00:00+00', 125.6, '2026-12-20 05:12:49.067586+00'),
	('imported', '1983-07-01 00:00:00+00', 127, '2026-12-20 05:12:49.067586+00'),
	('imported', '1983-10-01 00:00:00+00', 128.6, '2026-12-20 05:12:49.067586+00'),
	('imported', '1984-01-01 00:00:00+00', 129.92, '2026-12-20 05:12:49.067586+00'),
	('imported', '1984-04-01 00:00:00+00', 131.36, '2026-12-20 05:12:49.067586+00'),
	('imported', '1984-07-01 00:00:00+00', 132.61, '2026-12-20 05:12:49.067586+00'),
	('imported', '1984-10-01 00:00:00+00', 133.84, '2026-12-20 05:12:49.067586+00'),
	('imported', '1985-01-01 00:00:00+00', 135.43, '2026-12-20 05:12:49.067586+00'),
	('imported', '1985-04-01 00:00:00+00', 137.01, '2026-12-20 05:12:49.067586+00'),
	('imported', '1985-07-01 00:00:00+00', 137.93, '2026-12-20 05:12:49.067586+00'),
	('imported', '1985-10-01 00:00:00+00', 139.9, '2026-12-20 05:12:49.067586+00'),
	('imported', '1986-01-01 00:00:00+00', 140.83, '2026-12-20 05:12:49.067586+00'),
	('imported', '1986-04-01 00:00:00+00', 141.84, '2026-12-20 05:12:49.067586+00'),
	('imported', '1986-07-01 00:00:00+00', 143.12, '2026-12-20 05:12:49.067586+00'),
	('imported', '1986-10-01 00:00:00+00', 143.8, '2026-12-20 05:12:49.067586+00'),
	('imported', '1987-01-01 00:00:00+00', 145.68, '2026-12-20 05:12:49.067586+00'),
	('imported', '1987-04-01 00:00:00+00', 146.48, '2026-12-20 05:12:49.067586+00'),
	('imported', '1987-07-01 00:00:00+00', 143.46, '2026-12-20 05:12:49.067586+00'),
	('imported', '1987-10-01 00:00:00+00', 140.54, '2026-12-20 05:12:49.067586+00'),
	('imported', '1988-01-01 00:00:00+00', 137.42, '2026-12-20 05:12:49.067586+00'),
	('imported', '1988-04-01 00:00:00+00', 134.71, '2026-12-20 05:12:49.067586+00'),
	('imported', '1988-07-01 00:00:00+00', 132.75, '2026-12-20 05:12:49.067586+00'),
	('imported', '1988-10-01 00:00:00+00', 130.6, '2026-12-20 05:12:49.067586+00'),
	('imported', '1989-01-01 00:00:00+00', 127.95, '2026-12-20 05:12:49.067586+00'),
	('imported', '1989-04-01 00:00:00+00', 125.78, '2026-12-20 05:12:49.067586+00'),
	('imported', '1989-07-01 00:00:00+00', 124.04, '2026-12-20 05:12:49.067586+00'),
	('imported', '1989-10-01 00:00:00+00', 121.17, '2026-12-20 05:12:49.067586+00'),
	('imported', '1990-01-01 00:00:00+00', 118.64, '2026-12-20 05:12:49.067586+00'),
	('imported', '1990-04-01 00:00:00+00', 116.65, '2026-12-20 05:12:49.067586+00'),
	('imported', '1990-07-01 00:00:00+00', 117.76, '2026-12-20 05:12:49.067586+00'),
	('imported', '1990-10-01 00:00:00+00', 118.62, '2026-12-20 05:12:49.067586+00'),
	('imported', '1991-01-01 00:00:00+00', 120.73, '2026-12-20 05:12:49.067586+00'),
	('imported', '1991-04-01 00:00:00+00', 121.18, '2026-12-20 05:12:49.067586+00'),
	('imported', '1991-07-01 00:00:00+00', 121.86, '2026-12-20 05:12:49.067586+00'),
	('imported', '1991-10-01 00:00:00+00', 123.73, '2026-12-20 05:12:49.067586+00'),
	('imported', '1992-01-01 00:00:00+00', 125.37, '2026-12-20 05:12:49.067586+00'),
	('imported', '1992-04-01 00:00:00+00', 127.46, '2026-12-20 05:12:49.067586+00'),
	('imported', '1992-07-01 00:00:00+00', 128.24, '2026-12-20 05:12:49.067586+00'),
	('imported', '1992-10-01 00:00:00+00', 129.19, '2026-12-20 05:12:49.067586+00'),
	('imported', '1993-01-01 00:00:00+00', 129.72, '2026-12-20 05:12:49.067586+00'),
	('imported', '1993-04-01 00:00:00+00', 131.88, '2026-12-20 05:12:49.067586+00'),
	('imported', '1993-07-01 00:00:00+00', 133.65, '2026-12-20 05:12:49.067586+00'),
	('imported', '1993-10-01 00:00:00+00', 135.13, '2026-12-20 05:12:49.067586+00'),
	('imported', '1994-01-01 00:00:00+00', 135.88, '2026-12-20 05:12:49.067586+00'),
	('imported', '1994-04-01 00:00:00+00', 137.21, '2026-12-20 05:12:49.067586+00'),
	('imported', '1994-07-01 00:00:00+00', 138.56, '2026-12-20 05:12:49.067586+00'),
	('imported', '1994-10-01 00:00:00+00', 140.14, '2026-12-20 05:12:49.067586+00');
INSERT INTO expected.observations VALUES
	('imported', '1995-01-01 00:00:00+00', 141.43, '2026-12-20 05:12:49.067586+00'),
	('imported', '1995-04-01 00:00:00+00', 142.94, '2026-12-20 05:12:49.067586+00'),
	('imported', '1995-07-01 00:00:00+00', 144.95, '2026-12-20 05:12:49.067586+00'),
	('imported', '1995-10-01 00:00:00+00', 146.83, '2026-12-20 05:12:49.067586+00'),
	('imported', '1996-01-01 00:00:00+00', 148.69, '2026-12-20 05:12:49.067586+00'),
	('imported', '1996-04-01 00:00:00+00', 150.31, '2026-12-20 05:12:49.067586+00'),
	('a', '1900-01-01 00:00:00+00', -0.011542667151190733, '2026-12-20 05:12:50.183743+00'),
	('a', '1900-02-01 00:00:00+00', 0.21524017808599596, '2026-12-20 05:12:50.183743+00'),
	('a', '1900-03-01 00:00:00+00', 0.4893718164968543, '2026-12-20 05:12:50.183743+00'),
	('a', '1900-04-01 00:00:00+00', 0.7580024734005747, '2026-12-20 05:12:50.183743+00'),
	('a', '1900-05-01 00:00:00+00', 0.9869478933273584, '2026-12-20 05:12:50.183743+00'),
	('a', '1900-06-01 00:00:00+00', -0.02199918829604375, '2026-12-20 05:12:50.183743+00'),
	('a', '1900-07-01 00:00:00+00', 0.27334338126940705, '2026-12-20 05:12:50.183743+00'),
	('a', '1900-08-01 00:00:00+00', 0.46866319194074557, '2026-12-20 05:12:50.183743+00'),
	('a', '1900-09-01 00:00:00+00', 0.7209693258201709, '2026-12-20 05:12:50.183743+00'),
	('a', '1900-10-01 00:00:00+00', 0.9576695438624115, '2026-12-20 05:12:50.183743+00'),
	('a', '1900-11-01 00:00:00+00', -0.026191872166167772, '2026-12-20 05:12:50.183743+00'),
	('a', '1900-12-01 00:00:00+00', 0.2875201704835555, '2026-12-20 05:12:50.183743+00'),
	('a', '1901-01-01 00:00:00+00', 0.5091202397880277, '2026-12-20 05:12:50.183743+00'),
	('a', '1901-02-01 00:00:00+00', 0.6891112011849863, '2026-12-20 05:12:50.183743+00'),
	('a', '1901-03-01 00:00:00+00', 1.0133149783599262, '2026-12-20 05:12:50.183743+00'),
	('a', '1901-04-01 00:00:00+00', -0.005329484103561842, '2026-12-20 05:12:50.183743+00'),
	('a', '1901-05-01 00:00:00+00', 0.2411144998308128, '2026-12-20 05:12:50.183743+00'),
	('a', '1901-06-01 00:00:00+00', 0.4848165925501313, '2026-12-20 05:12:50.183743+00'),
	('a', '1901-07-01 00:00:00+00', 0.751944609650729, '2026-12-20 05:12:50.183743+00'),
	('a', '1901-08-01 00:00:00+00', 0.9913806201708943, '2026-12-20 05:12:50.183743+00'),
	('a', '1901-09-01 00:00:00+00', -0.01038917358918029, '2026-12-20 05:12:50.183743+00'),
	('a', '1901-10-01 00:00:00+00', 0.2548457277447546, '2026-12-20 05:12:50.183743+00'),
	('a', '1901-11-01 00:00:00+00', 0.4879873942724071, '2026-12-20 05:12:50.183743+00'),
	('a', '1901-12-01 00:00:00+00', 0.7468070821187778, '2026-12-20 05:12:50.183743+00'),
	('a', '1902-01-01 00:00:00+00', 1.0098607709207625, '2026-12-20 05:12:50.183743+00'),
	('a', '1902-02-01 00:00:00+00', -0.04694895628689342, '2026-12-20 05:12:50.183743+00'),
	('a', '1902-03-01 00:00:00+00', 0.3185380582796563, '2026-12-20 05:12:50.183743+00'),
	('a', '1902-04-01 00:00:00+00', 0.49851819013653476, '2026-12-20 05:12:50.183743+00'),
	('a', '1902-05-01 00:00:00+00', 0.7704822482881629, '2026-12-20 05:12:50.183743+00'),
	('a', '1902-06-01 00:00:00+00', 1.0513294086674045, '2026-12-20 05:12:50.183743+00'),
	('a', '1902-07-01 00:00:00+00', -0.002058944653066601, '2026-12-20 05:12:50.183743+00'),
	('a', '1902-08-01 00:00:00+00', 0.2687245027930574, '2026-12-20 05:12:50.183743+00'),
	('a', '1902-09-01 00:00:00+00', 0.5005467116770497, '2026-12-20 05:12:50.183743+00'),
	('a', '1902-10-01 00:00:00+00', 0.7142116278045221, '2026-12-20 05:12:50.183743+00'),
	('a', '1902-11-01 00:00:00+00', 0.9910974376218619, '2026-12-20 05:12:50.183743+00'),
	('a', '1902-12-01 00:00:00+00', -0.023635412402538768, '2026-12-20 05:12:50.183743+00'),
	('a', '1903-01-01 00:00:00+00', 0.24401941473357822, '2026-12-20 05:12:50.183743+00'),
	('a', '1903-02-01 00:00:00+00', 0.45171487877614214, '2026-12-20 05:12:50.183743+00'),
	('a', '1903-03-01 00:00:00+00', 0.6956373308340942, '2026-12-20 05:12:50.183743+00'),
	('a', '1903-04-01 00:00:00+00', 1.009719460308666, '2026-12-20 05:12:50.183743+00'),
	('a', '1903-05-01 00:00:00+00', 0.02628577664589593, '2026-12-20 05:12:50.183743+00'),
	('a', '1903-06-01 00:00:00+00', 0.27277892786390734, '2026-12-20 05:12:50.183743+00'),
	('a', '1903-07-01 00:00:00+00', 0.4803787110197997, '2026-12-20 05:12:50.183743+00'),
	('a', '1903-08-01 00:00:00+00', 0.7433413148903605, '2026-12-20 05:12:50.183743+00'),
	('a', '1903-09-01 00:00:00+00', 0.952533521001674, '2026-12-20 05:12:50.183743+00'),
	('a', '1903-10-01 00:00:00+00', -0.012660789224299498, '2026-12-20 05:12:50.183743+00'),
	('a', '1903-11-01 00:00:00+00', 0.3145545830517885, '2026-12-20 05:12:50.183743+00'),
	('a', '1903-12-01 00:00:00+00', 0.5633843105554659, '2026-12-20 05:12:50.183743+00'),
	('a', '1904-01-01 00:00:00+00', 0.7466536222860601, '2026-12-20 05:12:50.183743+00'),
	('a', '1904-02-01 00:00:00+00', 0.9800011972231182, '2026-12-20 05:12:50.183743+00'),
	('a', '1904-03-01 00:00:00+00', 0.0025538053003127123, '2026-12-20 05:12:50.183743+00'),
	('a', '1904-04-01 00:00:00+00', 0.2560583085754229, '2026-12-20 05:12:50.183743+00'),
	('a', '1904-05-01 00:00:00+00', 0.4985900517950063, '2026-12-20 05:12:50.183743+00'),
	('a', '1904-06-01 00:00:00+00', 0.6964426733798458, '2026-12-20 05:12:50.183743+00'),
	('a', '1904-07-01 00:00:00+00', 1.0162381817199437, '2026-12-20 05:12:50.183743+00'),
	('a', '1904-08-01 00:00:00+00', -0.00237943521083344, '2026-12-20 05:12:50.183743+00'),
	('a', '1904-09-01 00:00:00+00', 0.289503250690546, '2026-12-20 05:12:50.183743+00'),
	('a', '1904-10-01 00:00:00+00', 0.5135388598324798, '2026-12-20 05:12:50.183743+00'),
	('a', '1904-11-01 00:00:00+00', 0.7870465321914878, '2026-12-20 05:12:50.183743+00'),
	('a', '1904-12-01 00:00:00+00', 1.0012155137603869, '2026-12-20 05:12:50.183743+00'),
	('a', '1905-01-01 00:00:00+00', -0.03388725928562536, '2026-12-20 05:12:50.183743+00'),
	('a', '1905-02-01 00:00:00+00', 0.2404184225864338, '2026-12-20 05:12:50.183743+00'),
	('a', '1905-03-01 00:00:00+00', 0.4764773586153551, '2026-12-20 05:12:50.183743+00'),
	('a', '1905-04-01 00:00:00+00', 0.7115688972382261, '2026-12-20 05:12:50.183743+00'),
	('a', '1905-05-01 00:00:00+00', 0.9766223039157063, '2026-12-20 05:12:50.183743+00'),
	('a', '1905-06-01 00:00:00+00', -0.0072726512619839395, '2026-12-20 05:12:50.183743+00'),
	('recovered', '1970-01-01 00:00:00+00', 100.8, '2026-12-20 05:12:50.216041+00'),
	('recovered', '1970-04-01 00:00:00+00', 102.06, '2026-12-20 05:12:50.216041+00'),
	('recovered', '1970-07-01 00:00:00+00', 103.25, '2026-12-20 05:12:50.216041+00'),
	('recovered', '1970-10-01 00:00:00+00', 103.95, '2026-12-20 05:12:50.216041+00'),
	('recovered', '1971-01-01 00:00:00+00', 104.94, '2026-12-20 05:12:50.216041+00'),
	('recovered', '1971-04-01 00:00:00+00', 105.94, '2026-12-20 05:12:50.216041+00'),
	('recovered', '1971-07-01 00:00:00+00', 106.51, '2026-12-20 05:12:50.216041+00'),
	('recovered', '1971-10-01 00:00:00+00', 107.64, '2026-12-20 05:12:50.216041+00'),
	('recovered', '1972-01-01 00:00:00+00', 108.83, '2026-12-20 05:12:50.216041+00'),
	('recovered', '1972-04-01 00:00:00+00', 110.12, '2026-12-20 05:12:50.216041+00'),
	('recovered', '1972-07-01 00:00:00+00', 111, '2026-12-20 05:12:50.216041+00'),
	('recovered', '1972-10-01 00:00:00+00', 112.18, '2026-12-20 05:12:50.216041+00'),
	('recovered', '1973-01-01 00:00:00+00', 113.91, '2026-12-20 05:12:50.216041+00'),
	('recovered', '1973-04-01 00:00:00+00', 115.6, '2026-12-20 05:12:50.216041+00'),
	('recovered', '1973-07-01 00:00:00+00', 116.65, '2026-12-20 05:12:50.216041+00'),
	('recovered', '1973-10-01 00:00:00+00', 117.74, '2026-12-20 05:12:50.216041+00'),
	('recovered', '1974-01-01 00:00:00+00', 118.68, '2026-12-20 05:12:50.216041+00'),
	('recovered', '1974-04-01 00:00:00+00', 120.31, '2026-12-20 05:12:50.216041+00'),
	('recovered', '1974-07-01 00:00:00+00', 121.35, '2026-12-20 05:12:50.216041+00'),
	('recovered', '1974-10-01 00:00:00+00', 122.22, '2026-12-20 05:12:50.216041+00'),
	('recovered', '1975-01-01 00:00:00+00', 123.75, '2026-12-20 05:12:50.216041+00'),
	('recovered', '1975-04-01 00:00:00+00', 125.17, '2026-12-20 05:12:50.216041+00'),
	('recovered', '1975-07-01 00:00:00+00', 126.46, '2026-12-20 05:12:50.216041+00'),
	('recovered', '1975-10-01 00:00:00+00', 127.71, '2026-12-20 05:12:50.216041+00'),
	('recovered', '1976-01-01 00:00:00+00', 128.54, '2026-12-20 05:12:50.216041+00'),
	('recovered', '1976-04-01 00:00:00+00', 129.58, '2026-12-20 05:12:50.216041+00'),
	('recovered', '1976-07-01 00:00:00+00', 130.88, '2026-12-20 05:12:50.216041+00'),
	('recovered', '1976-10-01 00:00:00+00', 131.99, '2026-12-20 05:12:50.216041+00');
INSERT INTO expected.observations VALUES
	('recovered', '1977-01-01 00:00:00+00', 132.72, '2026-12-20 05:12:50.216041+00'),
	('recovered', '1977-04-01 00:00:00+00', 133.77, '2026-12-20 05:12:50.216041+00'),
	('recovered', '1977-07-01 00:00:00+00', 131.35, '2026-12-20 05:12:50.216041+00'),
	('recovered', '1977-10-01 00:00:00+00', 128.9, '2026-12-20 05:12:50.216041+00'),
	('recovered', '1978-01-01 00:00:00+00', 126.32, '2026-12-20 05:12:50.216041+00'),
	('recovered', '1978-04-01 00:00:00+00', 123.63, '2026-12-20 05:12:50.216041+00'),
	('recovered', '1978-07-01 00:00:00+00', 120.9, '2026-12-20 05:12:50.216041+00'),
	('recovered', '1978-10-01 00:00:00+00', 118.63, '2026-12-20 05:12:50.216041+00'),
	('recovered', '1979-01-01 00:00:00+00', 116.44, '2026-12-20 05:12:50.216041+00'),
	('recovered', '1979-04-01 00:00:00+00', 114, '2026-12-20 05:12:50.216041+00'),
	('recovered', '1979-07-01 00:00:00+00', 112.06, '2026-12-20 05:12:50.216041+00'),
	('recovered', '1979-10-01 00:00:00+00', 109.72, '2026-12-20 05:12:50.216041+00'),
	('recovered', '1980-01-01 00:00:00+00', 110.95, '2026-12-20 05:12:50.216041+00'),
	('recovered', '1980-04-01 00:00:00+00', 111.99, '2026-12-20 05:12:50.216041+00'),
	('recovered', '1980-07-01 00:00:00+00', 113.21, '2026-12-20 05:12:50.216041+00'),
	('recovered', '1980-10-01 00:00:00+00', 115.01, '2026-12-20 05:12:50.216041+00'),
	('recovered', '1981-01-01 00:00:00+00', 115.76, '2026-12-20 05:12:50.216041+00'),
	('recovered', '1981-04-01 00:00:00+00', 117.08, '2026-12-20 05:12:50.216041+00'),
	('recovered', '1981-07-01 00:00:00+00', 118.07, '2026-12-20 05:12:50.216041+00'),
	('recovered', '1981-10-01 00:00:00+00', 119.45, '2026-12-20 05:12:50.216041+00'),
	('recovered', '1982-01-01 00:00:00+00', 120.56, '2026-12-20 05:12:50.216041+00'),
	('recovered', '1982-04-01 00:00:00+00', 121.06, '2026-12-20 05:12:50.216041+00'),
	('recovered', '1982-07-01 00:00:00+00', 122.53, '2026-12-20 05:12:50.216041+00'),
	('recovered', '1982-10-01 00:00:00+00', 122.77, '2026-12-20 05:12:50.216041+00'),
	('recovered', '1983-01-01 00:00:00+00', 124.14, '2026-12-20 05:12:50.216041+00'),
	('recovered', '1983-04-01 00:00:00+00', 125.6, '2026-12-20 05:12:50.216041+00'),
	('recovered', '1983-07-01 00:00:00+00', 127, '2026-12-20 05:12:50.216041+00'),
	('recovered', '1983-10-01 00:00:00+00', 128.6, '2026-12-20 05:12:50.216041+00'),
	('recovered', '1984-01-01 00:00:00+00', 129.92, '2026-12-20 05:12:50.216041+00'),
	('recovered', '1984-04-01 00:00:00+00', 131.36, '2026-12-20 05:12:50.216041+00'),
	('recovered', '1984-07-01 00:00:00+00', 132.61, '2026-12-20 05:12:50.216041+00'),
	('recovered', '1984-10-01 00:00:00+00', 133.84, '2026-12-20 05:12:50.216041+00'),
	('recovered', '1985-01-01 00:00:00+00', 135.43, '2026-12-20 05:12:50.216041+00'),
	('recovered', '1985-04-01 00:00:00+00', 137.01, '2026-12-20 05:12:50.216041+00'),
	('recovered', '1985-07-01 00:00:00+00', 137.93, '2026-12-20 05:12:50.216041+00'),
	('recovered', '1985-10-01 00:00:00+00', 139.9, '2026-12-20 05:12:50.216041+00'),
	('recovered', '1986-01-01 00:00:00+00', 140.83, '2026-12-20 05:12:50.216041+00'),
	('recovered', '1986-04-01 00:00:00+00', 141.84, '2026-12-20 05:12:50.216041+00'),
	('recovered', '1986-07-01 00:00:00+00', 143.12, '2026-12-20 05:12:50.216041+00'),
	('recovered', '1986-10-01 00:00:00+00', 143.8, '2026-12-20 05:12:50.216041+00'),
	('recovered', '1987-01-01 00:00:00+00', 145.68, '2026-12-20 05:12:50.216041+00'),
	('recovered', '1987-04-01 00:00:00+00', 146.48, '2026-12-20 05:12:50.216041+00'),
	('recovered', '1987-07-01 00:00:00+00', 143.46, '2026-12-20 05:12:50.216041+00'),
	('recovered', '1987-10-01 00:00:00+00', 140.54, '2026-12-20 05:12:50.216041+00'),
	('recovered', '1988-01-01 00:00:00+00', 137.42, '2026-12-20 05:12:50.216041+00'),
	('recovered', '1988-04-01 00:00:00+00', 134.71, '2026-12-20 05:12:50.216041+00'),
	('recovered', '1988-07-01 00:00:00+00', 132.75, '2026-12-20 05:12:50.216041+00'),
	('recovered', '1988-10-01 00:00:00+00', 130.6, '2026-12-20 05:12:50.216041+00'),
	('recovered', '1989-01-01 00:00:00+00', 127.95, '2026-12-20 05:12:50.216041+00'),
	('recovered', '1989-04-01 00:00:00+00', 125.78, '2026-12-20 05:12:50.216041+00'),
	('recovered', '1989-07-01 00:00:00+00', 124.04, '2026-12-20 05:12:50.216041+00'),
	('recovered', '1989-10-01 00:00:00+00', 121.17, '2026-12-20 05:12:50.216041+00'),
	('recovered', '1990-01-01 00:00:00+00', 118.64, '2026-12-20 05:12:50.216041+00'),
	('recovered', '1990-04-01 00:00:00+00', 116.65, '2026-12-20 05:12:50.216041+00'),
	('recovered', '1990-07-01 00:00:00+00', 117.76, '2026-12-20 05:12:50.216041+00'),
	('recovered', '1990-10-01 00:00:00+00', 118.62, '2026-12-20 05:12:50.216041+00'),
	('recovered', '1991-01-01 00:00:00+00', 120.73, '2026-12-20 05:12:50.216041+00'),
	('recovered', '1991-04-01 00:00:00+00', 121.18, '2026-12-20 05:12:50.216041+00'),
	('recovered', '1991-07-01 00:00:00+00', 121.86, '2026-12-20 05:12:50.216041+00'),
	('recovered', '1991-10-01 00:00:00+00', 123.73, '2026-12-20 05:12:50.216041+00'),
	('recovered', '1992-01-01 00:00:00+00', 125.37, '2026-12-20 05:12:50.216041+00'),
	('recovered', '1992-04-01 00:00:00+00', 127.46, '2026-12-20 05:12:50.216041+00'),
	('recovered', '1992-07-01 00:00:00+00', 128.24, '2026-12-20 05:12:50.216041+00'),
	('recovered', '1992-10-01 00:00:00+00', 129.19, '2026-12-20 05:12:50.216041+00'),
	('recovered', '1993-01-01 00:00:00+00', 129.72, '2026-12-20 05:12:50.216041+00'),
	('recovered', '1993-04-01 00:00:00+00', 131.88, '2026-12-20 05:12:50.216041+00'),
	('recovered', '1993-07-01 00:00:00+00', 133.65, '2026-12-20 05:12:50.216041+00'),
	('recovered', '1993-10-01 00:00:00+00', 135.13, '2026-12-20 05:12:50.216041+00'),
	('recovered', '1994-01-01 00:00:00+00', 135.88, '2026-12-20 05:12:50.216041+00'),
	('recovered', '1994-04-01 00:00:00+00', 137.21, '2026-12-20 05:12:50.216041+00'),
	('recovered', '1994-07-01 00:00:00+00', 138.56, '2026-12-20 05:12:50.216041+00'),
	('recovered', '1994-10-01 00:00:00+00', 140.14, '2026-12-20 05:12:50.216041+00'),
	('recovered', '1995-01-01 00:00:00+00', 141.43, '2026-12-20 05:12:50.216041+00'),
	('recovered', '1995-04-01 00:00:00+00', 142.94, '2026-12-20 05:12:50.216041+00'),
	('recovered', '1995-07-01 00:00:00+00', 144.95, '2026-12-20 05:12:50.216041+00'),
	('recovered', '1995-10-01 00:00:00+00', 146.83, '2026-12-20 05:12:50.216041+00'),
	('recovered', '1996-01-01 00:00:00+00', 148.69, '2026-12-20 05:12:50.216041+00'),
	('recovered', '1996-04-01 00:00:00+00', 150.31, '2026-12-20 05:12:50.216041+00'),
	('calm', '1990-01-01 00:00:00+00', 994.8, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-01-02 00:00:00+00', 994.1, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-01-03 00:00:00+00', 992.5, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-01-04 00:00:00+00', 996.1, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-01-05 00:00:00+00', 1006.6, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-01-08 00:00:00+00', 996.5, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-01-09 00:00:00+00', 986.7, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-01-10 00:00:00+00', 988.3, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-01-11 00:00:00+00', 979.5, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-01-12 00:00:00+00', 981.3, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-01-15 00:00:00+00', 972.3, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-01-16 00:00:00+00', 976.2, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-01-17 00:00:00+00', 973.2, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-01-18 00:00:00+00', 980.5, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-01-19 00:00:00+00', 978.7, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-01-22 00:00:00+00', 977.3, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-01-23 00:00:00+00', 969.5, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-01-24 00:00:00+00', 970.7, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-01-25 00:00:00+00', 978, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-01-26 00:00:00+00', 980.2, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-01-29 00:00:00+00', 980, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-01-30 00:00:00+00', 987, '2026-12-20 05:12:50.216599+00');
INSERT INTO expected.observations VALUES
	('calm', '1990-01-31 00:00:00+00', 995.8, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-02-01 00:00:00+00', 1000.8, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-02-02 00:00:00+00', 1000.5, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-02-05 00:00:00+00', 993.1, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-02-06 00:00:00+00', 998.3, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-02-07 00:00:00+00', 1003.9, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-02-08 00:00:00+00', 1007.2, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-02-09 00:00:00+00', 1001.9, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-02-12 00:00:00+00', 1003.5, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-02-13 00:00:00+00', 1007, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-02-14 00:00:00+00', 1011.2, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-02-15 00:00:00+00', 1016.1, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-02-16 00:00:00+00', 1020.2, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-02-19 00:00:00+00', 1023.2, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-02-20 00:00:00+00', 1024.8, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-02-21 00:00:00+00', 1021.2, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-02-22 00:00:00+00', 1026.7, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-02-23 00:00:00+00', 1032.7, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-02-26 00:00:00+00', 1040.3, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-02-27 00:00:00+00', 1051.7, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-02-28 00:00:00+00', 1065.5, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-03-01 00:00:00+00', 1067.5, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-03-02 00:00:00+00', 1058.1, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-03-05 00:00:00+00', 1063.7, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-03-06 00:00:00+00', 1058.7, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-03-07 00:00:00+00', 1047.4, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-03-08 00:00:00+00', 1045.6, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-03-09 00:00:00+00', 1048.9, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-03-12 00:00:00+00', 1049.2, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-03-13 00:00:00+00', 1052.8, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-03-14 00:00:00+00', 1056.7, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-03-15 00:00:00+00', 1058.1, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-03-16 00:00:00+00', 1058.3, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-03-19 00:00:00+00', 1067.4, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-03-20 00:00:00+00', 1071.6, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-03-21 00:00:00+00', 1074, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-03-22 00:00:00+00', 1079.3, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-03-23 00:00:00+00', 1079.7, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-03-26 00:00:00+00', 1076.5, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-03-27 00:00:00+00', 1078.7, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-03-28 00:00:00+00', 1080.6, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-03-29 00:00:00+00', 1080, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-03-30 00:00:00+00', 1090, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-04-02 00:00:00+00', 1084.3, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-04-03 00:00:00+00', 1076.6, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-04-04 00:00:00+00', 1074.6, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-04-05 00:00:00+00', 1077.4, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-04-06 00:00:00+00', 1076, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-04-09 00:00:00+00', 1089.9, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-04-10 00:00:00+00', 1095.1, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-04-11 00:00:00+00', 1089.2, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-04-12 00:00:00+00', 1093.2, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-04-13 00:00:00+00', 1093.6, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-04-16 00:00:00+00', 1079, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-04-17 00:00:00+00', 1089.2, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-04-18 00:00:00+00', 1087.2, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-04-19 00:00:00+00', 1090.8, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-04-20 00:00:00+00', 1098.5, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-04-23 00:00:00+00', 1096.3, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-04-24 00:00:00+00', 1099.8, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-04-25 00:00:00+00', 1097.6, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-04-26 00:00:00+00', 1090.4, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-04-27 00:00:00+00', 1096.6, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-04-30 00:00:00+00', 1099.6, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-05-01 00:00:00+00', 1091.3, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-05-02 00:00:00+00', 1076.3, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-05-03 00:00:00+00', 1078.4, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-05-04 00:00:00+00', 1084.6, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-05-07 00:00:00+00', 1089.9, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-05-08 00:00:00+00', 1090.2, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-05-09 00:00:00+00', 1089, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-05-10 00:00:00+00', 1089.4, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-05-11 00:00:00+00', 1091.7, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-05-14 00:00:00+00', 1092.1, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-05-15 00:00:00+00', 1096.9, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-05-16 00:00:00+00', 1094.3, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-05-17 00:00:00+00', 1095.6, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-05-18 00:00:00+00', 1095.5, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-05-21 00:00:00+00', 1093.3, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-05-22 00:00:00+00', 1091, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-05-23 00:00:00+00', 1093.4, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-05-24 00:00:00+00', 1101.5, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-05-25 00:00:00+00', 1097.5, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-05-28 00:00:00+00', 1094.7, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-05-29 00:00:00+00', 1099.4, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-05-30 00:00:00+00', 1103.7, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-05-31 00:00:00+00', 1106.2, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-06-01 00:00:00+00', 1103, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-06-04 00:00:00+00', 1098.9, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-06-05 00:00:00+00', 1098.9, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-06-06 00:00:00+00', 1107.6, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-06-07 00:00:00+00', 1110.7, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-06-08 00:00:00+00', 1112.5, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-06-11 00:00:00+00', 1102.4, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-06-12 00:00:00+00', 1100.4, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-06-13 00:00:00+00', 1095.4, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-06-14 00:00:00+00', 1099.5, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-06-15 00:00:00+00', 1095.4, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-06-18 00:00:00+00', 1092.5, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-06-19 00:00:00+00', 1100.4, '2026-12-20 05:12:50.216599+00');
INSERT INTO expected.observations VALUES
	('calm', '1990-06-20 00:00:00+00', 1103.6, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-06-21 00:00:00+00', 1115.8, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-06-22 00:00:00+00', 1116, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-06-25 00:00:00+00', 1117.6, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-06-26 00:00:00+00', 1117.9, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-06-27 00:00:00+00', 1125.3, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-06-28 00:00:00+00', 1134.2, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-06-29 00:00:00+00', 1141.8, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-07-02 00:00:00+00', 1153.7, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-07-03 00:00:00+00', 1151, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-07-04 00:00:00+00', 1150.2, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-07-05 00:00:00+00', 1133.4, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-07-06 00:00:00+00', 1135.4, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-07-09 00:00:00+00', 1136.2, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-07-10 00:00:00+00', 1145.5, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-07-11 00:00:00+00', 1150.8, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-07-12 00:00:00+00', 1149.6, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-07-13 00:00:00+00', 1141.2, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-07-16 00:00:00+00', 1149.2, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-07-17 00:00:00+00', 1138.1, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-07-18 00:00:00+00', 1138.6, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-07-19 00:00:00+00', 1136.3, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-07-20 00:00:00+00', 1129.9, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-07-23 00:00:00+00', 1136.8, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-07-24 00:00:00+00', 1126.3, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-07-25 00:00:00+00', 1137.1, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-07-26 00:00:00+00', 1144.2, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-07-27 00:00:00+00', 1144, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-07-30 00:00:00+00', 1142.4, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-07-31 00:00:00+00', 1134.8, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-08-01 00:00:00+00', 1131.7, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-08-02 00:00:00+00', 1131.4, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-08-03 00:00:00+00', 1134.2, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-08-06 00:00:00+00', 1137.3, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-08-07 00:00:00+00', 1139.5, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-08-08 00:00:00+00', 1140.8, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-08-09 00:00:00+00', 1138.5, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-08-10 00:00:00+00', 1127.6, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-08-13 00:00:00+00', 1132.6, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-08-14 00:00:00+00', 1138.5, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-08-15 00:00:00+00', 1145.1, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-08-16 00:00:00+00', 1146, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-08-17 00:00:00+00', 1136.4, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-08-20 00:00:00+00', 1142.7, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-08-21 00:00:00+00', 1143.6, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-08-22 00:00:00+00', 1146.5, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-08-23 00:00:00+00', 1142.3, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-08-24 00:00:00+00', 1141.8, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-08-27 00:00:00+00', 1134.7, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-08-28 00:00:00+00', 1144.2, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-08-29 00:00:00+00', 1161.5, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-08-30 00:00:00+00', 1169.2, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-08-31 00:00:00+00', 1170.6, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-09-03 00:00:00+00', 1172.8, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-09-04 00:00:00+00', 1165.3, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-09-05 00:00:00+00', 1174.7, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-09-06 00:00:00+00', 1191.3, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-09-07 00:00:00+00', 1197.7, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-09-10 00:00:00+00', 1196.9, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-09-11 00:00:00+00', 1205.3, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-09-12 00:00:00+00', 1204, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-09-13 00:00:00+00', 1207.6, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-09-14 00:00:00+00', 1208.1, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-09-17 00:00:00+00', 1199.3, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-09-18 00:00:00+00', 1201.5, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-09-19 00:00:00+00', 1201, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-09-20 00:00:00+00', 1200, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-09-21 00:00:00+00', 1192.2, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-09-24 00:00:00+00', 1189.9, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-09-25 00:00:00+00', 1190.2, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-09-26 00:00:00+00', 1192.8, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-09-27 00:00:00+00', 1191.3, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-09-28 00:00:00+00', 1183.3, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-10-01 00:00:00+00', 1191.8, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-10-02 00:00:00+00', 1198.9, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-10-03 00:00:00+00', 1192, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-10-04 00:00:00+00', 1189.3, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-10-05 00:00:00+00', 1190.3, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-10-08 00:00:00+00', 1195.5, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-10-09 00:00:00+00', 1208.5, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-10-10 00:00:00+00', 1206.4, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-10-11 00:00:00+00', 1198.5, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-10-12 00:00:00+00', 1195.7, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-10-15 00:00:00+00', 1175.4, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-10-16 00:00:00+00', 1176.5, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-10-17 00:00:00+00', 1175.7, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-10-18 00:00:00+00', 1162.8, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-10-19 00:00:00+00', 1152.1, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-10-22 00:00:00+00', 1164.4, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-10-23 00:00:00+00', 1162, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-10-24 00:00:00+00', 1161.8, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-10-25 00:00:00+00', 1166.8, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-10-26 00:00:00+00', 1170, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-10-29 00:00:00+00', 1123.2, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-10-30 00:00:00+00', 1017.5, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-10-31 00:00:00+00', 1035.7, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-11-01 00:00:00+00', 1021.8, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-11-02 00:00:00+00', 972.9, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-11-05 00:00:00+00', 955.7, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-11-06 00:00:00+00', 963.5, '2026-12-20 05:12:50.216599+00');
INSERT INTO expected.observations VALUES
	('calm', '1990-11-07 00:00:00+00', 1024.5, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-11-08 00:00:00+00', 992.9, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-11-09 00:00:00+00', 973.6, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-11-12 00:00:00+00', 969.9, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-11-13 00:00:00+00', 1028.4, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-11-14 00:00:00+00', 1065.6, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-11-15 00:00:00+00', 1092.7, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-11-16 00:00:00+00', 1014.1, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-11-19 00:00:00+00', 1022.3, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-11-20 00:00:00+00', 1024.8, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-11-21 00:00:00+00', 1024.4, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-11-22 00:00:00+00', 1026.2, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-11-23 00:00:00+00', 1023.4, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-11-26 00:00:00+00', 1022.7, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-11-27 00:00:00+00', 1028.5, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-11-28 00:00:00+00', 1020.5, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-11-29 00:00:00+00', 1007.7, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-11-30 00:00:00+00', 1007.5, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-12-03 00:00:00+00', 1019.1, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-12-04 00:00:00+00', 1030.5, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-12-05 00:00:00+00', 1032.6, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-12-06 00:00:00+00', 1045.5, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-12-07 00:00:00+00', 1053.9, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-12-10 00:00:00+00', 1064.5, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-12-11 00:00:00+00', 1061.4, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-12-12 00:00:00+00', 1057.5, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-12-13 00:00:00+00', 1056.3, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-12-14 00:00:00+00', 1061.8, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-12-17 00:00:00+00', 1060.7, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-12-18 00:00:00+00', 1059.6, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-12-19 00:00:00+00', 1069.4, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-12-20 00:00:00+00', 1072.5, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-12-21 00:00:00+00', 1081.9, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-12-24 00:00:00+00', 1079.7, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-12-25 00:00:00+00', 1080.5, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-12-26 00:00:00+00', 1080.6, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-12-27 00:00:00+00', 1084.7, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-12-28 00:00:00+00', 1067.8, '2026-12-20 05:12:50.216599+00'),
	('calm', '1990-12-31 00:00:00+00', 1072.8, '2026-12-20 05:12:50.216599+00'),
	('calm', '1991-01-01 00:00:00+00', 1065.3, '2026-12-20 05:12:50.216599+00'),
	('calm', '1991-01-02 00:00:00+00', 1059.4, '2026-12-20 05:12:50.216599+00'),
	('calm', '1991-01-03 00:00:00+00', 1065.2, '2026-12-20 05:12:50.216599+00'),
	('calm', '1991-01-04 00:00:00+00', 1066.2, '2026-12-20 05:12:50.216599+00'),
	('calm', '1991-01-07 00:00:00+00', 1064.2, '2026-12-20 05:12:50.216599+00'),
	('calm', '1991-01-08 00:00:00+00', 1053.4, '2026-12-20 05:12:50.216599+00'),
	('calm', '1991-01-09 00:00:00+00', 1059.3, '2026-12-20 05:12:50.216599+00'),
	('calm', '1991-01-10 00:00:00+00', 1065, '2026-12-20 05:12:50.216599+00'),
	('calm', '1991-01-11 00:00:00+00', 1066, '2026-12-20 05:12:50.216599+00'),
	('calm', '1991-01-14 00:00:00+00', 1064.5, '2026-12-20 05:12:50.216599+00'),
	('calm', '1991-01-15 00:00:00+00', 1065.3, '2026-12-20 05:12:50.216599+00'),
	('calm', '1991-01-16 00:00:00+00', 1049.9, '2026-12-20 05:12:50.216599+00'),
	('calm', '1991-01-17 00:00:00+00', 1040.1, '2026-12-20 05:12:50.216599+00'),
	('calm', '1991-01-18 00:00:00+00', 1049.7, '2026-12-20 05:12:50.216599+00'),
	('calm', '1991-01-21 00:00:00+00', 1043.7, '2026-12-20 05:12:50.216599+00'),
	('calm', '1991-01-22 00:00:00+00', 1044.4, '2026-12-20 05:12:50.216599+00'),
	('calm', '1991-01-23 00:00:00+00', 1043.7, '2026-12-20 05:12:50.216599+00'),
	('calm', '1991-01-24 00:00:00+00', 1044.7, '2026-12-20 05:12:50.216599+00'),
	('calm', '1991-01-25 00:00:00+00', 1038.4, '2026-12-20 05:12:50.216599+00'),
	('calm', '1991-01-28 00:00:00+00', 1037.3, '2026-12-20 05:12:50.216599+00'),
	('calm', '1991-01-29 00:00:00+00', 1040.8, '2026-12-20 05:12:50.216599+00'),
	('calm', '1991-01-30 00:00:00+00', 1044.4, '2026-12-20 05:12:50.216599+00'),
	('calm', '1991-01-31 00:00:00+00', 1037.4, '2026-12-20 05:12:50.216599+00'),
	('calm', '1991-02-01 00:00:00+00', 1033.7, '2026-12-20 05:12:50.216599+00'),
	('calm', '1991-02-04 00:00:00+00', 1025.5, '2026-12-20 05:12:50.216599+00'),
	('calm', '1991-02-05 00:00:00+00', 1020.5, '2026-12-20 05:12:50.216599+00'),
	('calm', '1991-02-06 00:00:00+00', 1014, '2026-12-20 05:12:50.216599+00'),
	('calm', '1991-02-07 00:00:00+00', 1011, '2026-12-20 05:12:50.216599+00'),
	('calm', '1991-02-08 00:00:00+00', 1016.1, '2026-12-20 05:12:50.216599+00'),
	('calm', '1991-02-11 00:00:00+00', 1012.9, '2026-12-20 05:12:50.216599+00'),
	('calm', '1991-02-12 00:00:00+00', 1006.2, '2026-12-20 05:12:50.216599+00'),
	('calm', '1991-02-13 00:00:00+00', 1016.1, '2026-12-20 05:12:50.216599+00'),
	('calm', '1991-02-14 00:00:00+00', 1025.3, '2026-12-20 05:12:50.216599+00'),
	('calm', '1991-02-15 00:00:00+00', 1023.7, '2026-12-20 05:12:50.216599+00'),
	('calm', '1991-02-18 00:00:00+00', 1030.9, '2026-12-20 05:12:50.216599+00'),
	('calm', '1991-02-19 00:00:00+00', 1034.4, '2026-12-20 05:12:50.216599+00'),
	('calm', '1991-02-20 00:00:00+00', 1032.1, '2026-12-20 05:12:50.216599+00'),
	('calm', '1991-02-21 00:00:00+00', 1032.5, '2026-12-20 05:12:50.216599+00'),
	('calm', '1991-02-22 00:00:00+00', 1028.9, '2026-12-20 05:12:50.216599+00'),
	('falling', '1970-01-01 00:00:00+00', 100.8, '2026-12-20 05:12:52.586185+00'),
	('falling', '1970-04-01 00:00:00+00', 102.06, '2026-12-20 05:12:52.586185+00'),
	('falling', '1970-07-01 00:00:00+00', 103.25, '2026-12-20 05:12:52.586185+00'),
	('falling', '1970-10-01 00:00:00+00', 103.95, '2026-12-20 05:12:52.586185+00'),
	('falling', '1971-01-01 00:00:00+00', 104.94, '2026-12-20 05:12:52.586185+00'),
	('falling', '1971-04-01 00:00:00+00', 105.94, '2026-12-20 05:12:52.586185+00'),
	('falling', '1971-07-01 00:00:00+00', 106.51, '2026-12-20 05:12:52.586185+00'),
	('falling', '1971-10-01 00:00:00+00', 107.64, '2026-12-20 05:12:52.586185+00'),
	('falling', '1972-01-01 00:00:00+00', 108.83, '2026-12-20 05:12:52.586185+00'),
	('falling', '1972-04-01 00:00:00+00', 110.12, '2026-12-20 05:12:52.586185+00'),
	('falling', '1972-07-01 00:00:00+00', 111, '2026-12-20 05:12:52.586185+00'),
	('falling', '1972-10-01 00:00:00+00', 112.18, '2026-12-20 05:12:52.586185+00'),
	('falling', '1973-01-01 00:00:00+00', 113.91, '2026-12-20 05:12:52.586185+00'),
	('falling', '1973-04-01 00:00:00+00', 115.6, '2026-12-20 05:12:52.586185+00'),
	('falling', '1973-07-01 00:00:00+00', 116.65, '2026-12-20 05:12:52.586185+00'),
	('falling', '1973-10-01 00:00:00+00', 117.74, '2026-12-20 05:12:52.586185+00'),
	('falling', '1974-01-01 00:00:00+00', 118.68, '2026-12-20 05:12:52.586185+00'),
	('falling', '1974-04-01 00:00:00+00', 120.31, '2026-12-20 05:12:52.586185+00'),
	('falling', '1974-07-01 00:00:00+00', 121.35, '2026-12-20 05:12:52.586185+00'),
	('falling', '1974-10-01 00:00:00+00', 122.22, '2026-12-20 05:12:52.586185+00'),
	('falling', '1975-01-01 00:00:00+00', 123.75, '2026-12-20 05:12:52.586185+00'),
	('falling', '1975-04-01 00:00:00+00', 125.17, '2026-12-20 05:12:52.586185+00');
INSERT INTO expected.observations VALUES
	('falling', '1975-07-01 00:00:00+00', 126.46, '2026-12-20 05:12:52.586185+00'),
	('falling', '1975-10-01 00:00:00+00', 127.71, '2026-12-20 05:12:52.586185+00'),
	('falling', '1976-01-01 00:00:00+00', 128.54, '2026-12-20 05:12:52.586185+00'),
	('falling', '1976-04-01 00:00:00+00', 129.58, '2026-12-20 05:12:52.586185+00'),
	('falling', '1976-07-01 00:00:00+00', 130.88, '2026-12-20 05:12:52.586185+00'),
	('falling', '1976-10-01 00:00:00+00', 131.99, '2026-12-20 05:12:52.586185+00'),
	('falling', '1977-01-01 00:00:00+00', 132.72, '2026-12-20 05:12:52.586185+00'),
	('falling', '1977-04-01 00:00:00+00', 133.77, '2026-12-20 05:12:52.586185+00'),
	('falling', '1977-07-01 00:00:00+00', 131.35, '2026-12-20 05:12:52.586185+00'),
	('falling', '1977-10-01 00:00:00+00', 128.9, '2026-12-20 05:12:52.586185+00'),
	('falling', '1978-01-01 00:00:00+00', 126.32, '2026-12-20 05:12:52.586185+00'),
	('falling', '1978-04-01 00:00:00+00', 123.63, '2026-12-20 05:12:52.586185+00'),
	('falling', '1978-07-01 00:00:00+00', 120.9, '2026-12-20 05:12:52.586185+00'),
	('falling', '1978-10-01 00:00:00+00', 118.63, '2026-12-20 05:12:52.586185+00'),
	('falling', '1979-01-01 00:00:00+00', 116.44, '2026-12-20 05:12:52.586185+00'),
	('falling', '1979-04-01 00:00:00+00', 114, '2026-12-20 05:12:52.586185+00'),
	('falling', '1979-07-01 00:00:00+00', 112.06, '2026-12-20 05:12:52.586185+00'),
	('falling', '1979-10-01 00:00:00+00', 109.72, '2026-12-20 05:12:52.586185+00'),
	('falling', '1980-01-01 00:00:00+00', 110.95, '2026-12-20 05:12:52.586185+00'),
	('falling', '1980-04-01 00:00:00+00', 111.99, '2026-12-20 05:12:52.586185+00'),
	('falling', '1980-07-01 00:00:00+00', 113.21, '2026-12-20 05:12:52.586185+00'),
	('falling', '1980-10-01 00:00:00+00', 115.01, '2026-12-20 05:12:52.586185+00'),
	('falling', '1981-01-01 00:00:00+00', 115.76, '2026-12-20 05:12:52.586185+00'),
	('falling', '1981-04-01 00:00:00+00', 117.08, '2026-12-20 05:12:52.586185+00'),
	('falling', '1981-07-01 00:00:00+00', 118.07, '2026-12-20 05:12:52.586185+00'),
	('falling', '1981-10-01 00:00:00+00', 119.45, '2026-12-20 05:12:52.586185+00'),
	('falling', '1982-01-01 00:00:00+00', 120.56, '2026-12-20 05:12:52.586185+00'),
	('falling', '1982-04-01 00:00:00+00', 121.06, '2026-12-20 05:12:52.586185+00'),
	('falling', '1982-07-01 00:00:00+00', 122.53, '2026-12-20 05:12:52.586185+00'),
	('falling', '1982-10-01 00:00:00+00', 122.77, '2026-12-20 05:12:52.586185+00'),
	('falling', '1983-01-01 00:00:00+00', 124.14, '2026-12-20 05:12:52.586185+00'),
	('falling', '1983-04-01 00:00:00+00', 125.6, '2026-12-20 05:12:52.586185+00'),
	('falling', '1983-07-01 00:00:00+00', 127, '2026-12-20 05:12:52.586185+00'),
	('falling', '1983-10-01 00:00:00+00', 128.6, '2026-12-20 05:12:52.586185+00'),
	('falling', '1984-01-01 00:00:00+00', 129.92, '2026-12-20 05:12:52.586185+00'),
	('falling', '1984-04-01 00:00:00+00', 131.36, '2026-12-20 05:12:52.586185+00'),
	('falling', '1984-07-01 00:00:00+00', 132.61, '2026-12-20 05:12:52.586185+00'),
	('falling', '1984-10-01 00:00:00+00', 133.84, '2026-12-20 05:12:52.586185+00'),
	('falling', '1985-01-01 00:00:00+00', 135.43, '2026-12-20 05:12:52.586185+00'),
	('falling', '1985-04-01 00:00:00+00', 137.01, '2026-12-20 05:12:52.586185+00'),
	('falling', '1985-07-01 00:00:00+00', 137.93, '2026-12-20 05:12:52.586185+00'),
	('falling', '1985-10-01 00:00:00+00', 139.9, '2026-12-20 05:12:52.586185+00'),
	('falling', '1986-01-01 00:00:00+00', 140.83, '2026-12-20 05:12:52.586185+00'),
	('falling', '1986-04-01 00:00:00+00', 141.84, '2026-12-20 05:12:52.586185+00'),
	('falling', '1986-07-01 00:00:00+00', 143.12, '2026-12-20 05:12:52.586185+00'),
	('falling', '1986-10-01 00:00:00+00', 143.8, '2026-12-20 05:12:52.586185+00'),
	('falling', '1987-01-01 00:00:00+00', 145.68, '2026-12-20 05:12:52.586185+00'),
	('falling', '1987-04-01 00:00:00+00', 146.48, '2026-12-20 05:12:52.586185+00'),
	('falling', '1987-07-01 00:00:00+00', 143.46, '2026-12-20 05:12:52.586185+00'),
	('falling', '1987-10-01 00:00:00+00', 140.54, '2026-12-20 05:12:52.586185+00'),
	('falling', '1988-01-01 00:00:00+00', 137.42, '2026-12-20 05:12:52.586185+00'),
	('falling', '1988-04-01 00:00:00+00', 134.71, '2026-12-20 05:12:52.586185+00'),
	('falling', '1988-07-01 00:00:00+00', 132.75, '2026-12-20 05:12:52.586185+00'),
	('falling', '1988-10-01 00:00:00+00', 130.6, '2026-12-20 05:12:52.586185+00'),
	('falling', '1989-01-01 00:00:00+00', 127.95, '2026-12-20 05:12:52.586185+00'),
	('falling', '1989-04-01 00:00:00+00', 125.78, '2026-12-20 05:12:52.586185+00');

INSERT INTO expected.series VALUES
	('falling', '', 'quarterly', 'yoy', 0, '1970-01-01 00:00:00+00', '1989-04-01 00:00:00+00', '2026-12-20 05:12:52.635325+00', '1989-04-01 00:00:00+00', '2026-12-20 05:12:53.490118+00', true, NULL, false, NULL, NULL, '2026-12-20 05:12:54.532013+00', NULL),
	('a', '', 'monthly', 'none', 0, '1900-01-01 00:00:00+00', '1905-06-01 00:00:00+00', '2026-12-20 05:12:51.303605+00', '1905-06-01 00:00:00+00', '2026-12-20 05:12:51.830102+00', true, NULL, false, NULL, NULL, NULL, NULL),
	('recovered', '', 'quarterly', 'yoy', 0, '1970-01-01 00:00:00+00', '1996-04-01 00:00:00+00', '2026-12-20 05:12:51.303107+00', '1996-04-01 00:00:00+00', '2026-12-20 05:12:52.043263+00', true, NULL, false, NULL, NULL, NULL, NULL),
	('silent', '', 'monthly', 'none', 0, NULL, NULL, NULL, NULL, NULL, true, NULL, false, 'only 0 of the 120 values that a window needs are in; load more history or shorten the window', NULL, NULL, NULL),
	('imported', '', 'quarterly', 'yoy', 0, '1970-01-01 00:00:00+00', '1996-04-01 00:00:00+00', '2026-12-20 05:12:49.078411+00', '1996-04-01 00:00:00+00', '2026-12-20 05:12:54.373865+00', true, NULL, false, NULL, NULL, NULL, NULL),
	('calm', '', 'daily', 'weekly_volatility,log', 0, '1990-01-01 00:00:00+00', '1991-02-22 00:00:00+00', '2026-12-20 05:12:51.462694+00', '1991-02-18 00:00:00+00', '2026-12-20 05:12:52.031874+00', true, NULL, false, NULL, NULL, NULL, NULL);

INSERT INTO expected.test_result_history VALUES
	('a', '1900-07-01 00:00:00+00', '1905-06-01 00:00:00+00', 'asymmetry', -0.09627107995024721, 1, '{"direction": "deeper_troughs", "replicates": 12, "clear_threshold": 0.03, "warning_threshold": 0.01, "critical_threshold": 0.0007260018224450129}', '2026-12-20 05:12:51.830102+00', 'The series shows no sign of unequal peaks and troughs (p = 1, last 60 months).', NULL, NULL, 60, 'none', 1, true),
	('a', '1900-06-01 00:00:00+00', '1905-05-01 00:00:00+00', 'asymmetry', -0.11373553211014989, 1, '{"direction": "deeper_troughs", "replicates": 12, "clear_threshold": 0.03, "warning_threshold": 0.01, "critical_threshold": 0.0007260018224450129}', '2026-12-20 05:12:51.9283+00', 'The series shows no sign of unequal peaks and troughs (p = 1, last 60 months).', NULL, NULL, 60, 'none', 1, true),
	('calm', '1990-05-21 00:00:00+00', '1991-02-18 00:00:00+00', 'asymmetry', 3.0406392814093874, 0.09302325581395349, '{"direction": "higher_peaks", "replicates": 129, "clear_threshold": 0.03, "warning_threshold": 0.01, "critical_threshold": 0.0008695180302810457}', '2026-12-20 05:12:52.031874+00', 'The log of weekly volatility shows no sign of unequal peaks and troughs (p = 0.093, last 40 weeks).', NULL, NULL, 40, 'weekly_volatility,log', 1, true),
	('recovered', '1981-07-01 00:00:00+00', '1996-04-01 00:00:00+00', 'asymmetry', -6.764473223191641, 0.00024189646831156264, '{"direction": "deeper_troughs", "replicates": 4133, "clear_threshold": 0.03, "warning_threshold": 0.01, "critical_threshold": 0.0007260018224450129}', '2026-12-20 05:12:52.043263+00', 'Year-on-year growth has troughs that are deeper than its peaks are high (p = 0.00024, last 60 quarters).', NULL, NULL, 60, 'yoy', 1, true),
	('calm', '1990-05-14 00:00:00+00', '1991-02-11 00:00:00+00', 'asymmetry', 2.8395211527210007, 0.16901408450704225, '{"direction": "higher_peaks", "replicates": 71, "clear_threshold": 0.03, "warning_threshold": 0.01, "critical_threshold": 0.0008695180302810457}', '2026-12-20 05:12:52.128361+00', 'The log of weekly volatility shows no sign of unequal peaks and troughs (p = 0.17, last 40 weeks).', NULL, NULL, 40, 'weekly_volatility,log', 1, true),
	('recovered', '1981-04-01 00:00:00+00', '1996-01-01 00:00:00+00', 'asymmetry', -6.768168372886269, 0.00024189646831156264, '{"direction": "deeper_troughs", "replicates": 4133, "clear_threshold": 0.03, "warning_threshold": 0.01, "critical_threshold": 0.0007260018224450129}', '2026-12-20 05:12:52.217776+00', 'Year-on-year growth has troughs that are deeper than its peaks are high (p = 0.00024, last 60 quarters).', NULL, NULL, 60, 'yoy', 1, true),
	('falling', '1974-07-01 00:00:00+00', '1989-04-01 00:00:00+00', 'asymmetry', -6.330413338494032, 0.00024189646831156264, '{"direction": "deeper_troughs", "replicates": 4133, "clear_threshold": 0.03, "warning_threshold": 0.01, "critical_threshold": 0.0007260018224450129}', '2026-12-20 05:12:53.490118+00', 'Year-on-year growth has troughs that are deeper than its peaks are high (p = 0.00024, last 60 quarters).', NULL, NULL, 60, 'yoy', 1, true),
	('falling', '1974-04-01 00:00:00+00', '1989-01-01 00:00:00+00', 'asymmetry', -6.32905227740345, 0.00024189646831156264, '{"direction": "deeper_troughs", "replicates": 4133, "clear_threshold": 0.03, "warning_threshold": 0.01, "critical_threshold": 0.0007260018224450129}', '2026-12-20 05:12:54.002738+00', 'Year-on-year growth has troughs that are deeper than its peaks are high (p = 0.00024, last 60 quarters).', NULL, NULL, 60, 'yoy', 1, true),
	('imported', '1971-07-01 00:00:00+00', '1996-04-01 00:00:00+00', 'describe', NULL, NULL, '{"n": 100, "sd": 4.53648756066206, "adf": {"p_value": 0.46403655072403815, "statistic": -2.245966031727414}, "max": 5.103066348094918, "min": -8.376458065577859, "mean": 1.3829028396766674, "trend": false, "median": 3.6876546341796135, "arch_lm": {"p_value": 0.1314658143726008, "statistic": 7.084963965671811}, "kurtosis": 2.894376997635411, "skewness": -1.2761023843253099, "ljung_box": {"p_value": 0.000000000000000000000000000000000000000000000000000000000000012747819813542598, "statistic": 319.31352369031697}, "unit_root": true, "jarque_bera": {"p_value": 0.000001248518491767422, "statistic": 27.18710583229781}, "autocorrelation": 0.9585164925501921, "suggested_transform": "diff"}', '2026-12-20 05:12:54.373865+00', 'Year-on-year growth averages 1.383, with standard deviation 4.536, skewness -1.28 and kurtosis 2.89 (100 quarters to 1996-Q2).', 'The window looks like a unit root (ADF p = 0.46), and the other tests assume a stationary series. Try adding the transform diff.', NULL, 100, 'yoy', 1, true),
	('imported', '1971-07-01 00:00:00+00', '1996-04-01 00:00:00+00', 'phase_skewness', -2.333313884608699, 0.012, '{"skew": "left", "p_value": 0.012, "skewness": -1.2761023843253099, "statistic": -2.333313884608699, "replicates": 999, "asymptotic_p_value": 0.0196316772450349}', '2026-12-20 05:12:54.373865+00', 'Year-on-year growth has troughs that are deeper than its peaks are high (p = 0.012, 100 quarters to 1996-Q2).', 'This test assumes a Gaussian series, so it also rejects many symmetric ones with fat tails or clustered volatility.', NULL, 100, 'yoy', 1, true),
	('imported', '1971-07-01 00:00:00+00', '1996-04-01 00:00:00+00', 'sieve_cubic', -1.2761023843253092, 0.008, '{"skew": "left", "order": 6, "p_value": 0.008, "interval": {"lower": -3.1672365594326157, "upper": -1.746393598414757, "coverage": 0.9}, "statistic": -1.2761023843253092, "heavy_ties": false, "replicates": 999, "tied_share": 0}', '2026-12-20 05:12:54.373865+00', 'Year-on-year growth has troughs that are deeper than its peaks are high (p = 0.008, 100 quarters to 1996-Q2).', NULL, NULL, 100, 'yoy', 1, true),
	('imported', '1971-07-01 00:00:00+00', '1996-04-01 00:00:00+00', 'sieve_rational', 0.197410887694938, 0.001, '{"skew": "left", "order": 6, "p_value": 0.001, "interval": {"lower": 0.3196190488921436, "upper": 0.4552031097198584, "coverage": 0.9}, "statistic": 0.197410887694938, "heavy_ties": false, "replicates": 999, "tied_share": 0}', '2026-12-20 05:12:54.373865+00', 'Year-on-year growth has troughs that are deeper than its peaks are high (p = 0.001, 100 quarters to 1996-Q2).', NULL, NULL, 100, 'yoy', 1, true),
	('imported', '1971-07-01 00:00:00+00', '1996-04-01 00:00:00+00', 'sieve_arctan', 0.12531839503094366, 0.001, '{"skew": "left", "order": 6, "p_value": 0.001, "interval": {"lower": 0.1964831037774128, "upper": 0.29424297599537247, "coverage": 0.9}, "statistic": 0.12531839503094366, "heavy_ties": false, "replicates": 999, "tied_share": 0}', '2026-12-20 05:12:54.373865+00', 'Year-on-year growth has troughs that are deeper than its peaks are high (p = 0.001, 100 quarters to 1996-Q2).', NULL, NULL, 100, 'yoy', 1, true),
	('imported', '1971-07-01 00:00:00+00', '1996-04-01 00:00:00+00', 'sieve_sign', 0.46, 0.001, '{"skew": "left", "order": 6, "p_value": 0.001, "interval": {"lower": 0.72, "upper": 1.06, "coverage": 0.9}, "statistic": 0.46, "heavy_ties": false, "replicates": 999, "tied_share": 0}', '2026-12-20 05:12:54.373865+00', 'Year-on-year growth has troughs that are deeper than its peaks are high (p = 0.001, 100 quarters to 1996-Q2).', NULL, NULL, 100, 'yoy', 1, true),
	('imported', '1971-07-01 00:00:00+00', '1996-04-01 00:00:00+00', 'tr_gaussian', 0.7652185712529349, 0.583, '{"z": [-0.009456704561786022, -0.22301950018027536, -0.42583018398962885, -0.5090645694163733, -0.5243218125344276], "arma": {"ar": [0.646262941530454, 0.20216017961698726], "ma": [1.081520212048325, 1.0813988686915892, 0.9998786352664115], "aic": 232.66860006599208, "mean": 1.7624242044613787, "variance": 0.4516949943572604, "log_likelihood": -109.33430003299604}, "lags": [1, 2, 3, 4, 5], "type": 0, "gamma": [-0.013507922415910537, -0.6143028011699376, -1.8685324196823467, -3.4008394517837526, -5.056101935689957], "p_value": 0.583, "direction": "fast_rise", "statistic": 0.7652185712529349, "replicates": 999, "direction_lag": 5, "standard_errors": [1.4283963644687858, 2.7544802166329525, 4.387975512153584, 6.680565995159924, 9.643127207029877]}', '2026-12-20 05:12:54.373865+00', 'There is no evidence that year-on-year growth rises and falls at different speeds (p = 0.58, 100 quarters to 1996-Q2).', 'It assumes normal shocks, so fat tails or clustered volatility alone can make it reject.', NULL, 100, 'yoy', 1, true),
	('imported', '1971-01-01 00:00:00+00', '1995-10-01 00:00:00+00', 'sieve_sign', 0.46, 0.001, '{"skew": "left", "order": 6, "p_value": 0.001, "interval": {"lower": 0.7000000000000001, "upper": 1.06, "coverage": 0.9}, "statistic": 0.46, "heavy_ties": false, "replicates": 999, "tied_share": 0}', '2026-12-20 05:12:54.912061+00', 'Year-on-year growth has troughs that are deeper than its peaks are high (p = 0.001, 100 quarters to 1995-Q4).', NULL, NULL, 100, 'yoy', 1, true),
	('imported', '1971-07-01 00:00:00+00', '1996-04-01 00:00:00+00', 'tr_bootstrap', 0.4353837343545054, 0.665, '{"z": [-0.007664581486913617, -0.17717284621680504, -0.32264394579740574, -0.37632618077483926, -0.3977615630151761], "arma": {"ar": [0.646262941530454, 0.20216017961698726], "ma": [1.081520212048325, 1.0813988686915892, 0.9998786352664115], "aic": 232.66860006599208, "mean": 1.7624242044613787, "variance": 0.4516949943572604, "log_likelihood": -109.33430003299604}, "lags": [1, 2, 3, 4, 5], "type": 0, "gamma": [-0.013507922415910537, -0.6143028011699376, -1.8685324196823467, -3.4008394517837526, -5.056101935689957], "p_value": 0.665, "direction": "fast_rise", "statistic": 0.4353837343545054, "replicates": 999, "direction_lag": 5, "standard_errors": [1.7623822564837683, 3.4672514117553885, 5.791314060037047, 9.036946206563604, 12.711388947094033]}', '2026-12-20 05:12:54.373865+00', 'There is no evidence that year-on-year growth rises and falls at different speeds (p = 0.67, 100 quarters to 1996-Q2).', 'It assumes shocks of constant variance, so clustered volatility alone can make it reject.', NULL, 100, 'yoy', 1, true),
	('imported', '1971-07-01 00:00:00+00', '1996-04-01 00:00:00+00', 'tr_residual', 1.812281788115428, 0.8744615390597461, '{"z": [-0.009299987822148505, 0.07488659888646758, -1.0164999791714648, 0.7769222732279679, -0.4119549360741436], "arma": {"ar": [0.646262941530454, 0.20216017961698726], "ma": [1.081520212048325, 1.0813988686915892, 0.9998786352664115], "aic": 232.66860006599208, "mean": 1.7624242044613787, "variance": 0.4516949943572604, "log_likelihood": -109.33430003299604}, "lags": [1, 2, 3, 4, 5], "type": 0, "gamma": [-0.0010752608315704227, 0.00870864016471121, -0.11890413507713571, 0.0914196793447564, -0.048765673346036306], "p_value": 0.8744615390597461, "statistic": 1.812281788115428, "standard_errors": [0.11561959565254715, 0.1162910359691193, 0.11697406543387522, 0.11766901592990066, 0.11837623263059888]}', '2026-12-20 05:12:54.373865+00', 'There is no evidence of irreversibility in what a linear model leaves unexplained in year-on-year growth (p = 0.87, 100 quarters to 1996-Q2).', 'It takes the residuals to be independent, which clustered volatility breaks.', NULL, 100, 'yoy', 1, true),
	('imported', '1971-07-01 00:00:00+00', '1996-04-01 00:00:00+00', 'linearity', 3.0310071667292187, 0.0029021930685589406, '{"df1": 18, "df2": 69, "delay": 1, "order": 6, "delays": [{"df1": 18, "df2": 69, "delay": 1, "p_value": 0.00048369884475982347, "statistic": 3.0310071667292187, "robust_p_value": 0.08889918389501647}, {"df1": 18, "df2": 69, "delay": 2, "p_value": 0.0906547409955478, "statistic": 1.5784796098379492, "robust_p_value": 0.24723753966015422}, {"df1": 18, "df2": 69, "delay": 3, "p_value": 0.004124140130204952, "statistic": 2.449269365195493, "robust_p_value": 0.34882311956886725}, {"df1": 18, "df2": 69, "delay": 4, "p_value": 0.029491389733097808, "statistic": 1.906736707140995, "robust_p_value": 0.4030387705051264}, {"df1": 18, "df2": 69, "delay": 5, "p_value": 0.3311128859776249, "statistic": 1.1447726971790229, "robust_p_value": 0.3106052357620901}, {"df1": 18, "df2": 69, "delay": 6, "p_value": 0.2098649280790622, "statistic": 1.3092957305205395, "robust_p_value": 0.3843396152078523}], "p_value": 0.0029021930685589406, "statistic": 3.0310071667292187, "robust_p_value": 0.5333951033700988}', '2026-12-20 05:12:54.373865+00', 'Year-on-year growth has regimes, set by its own value 1 quarter earlier (p = 0.0029, 100 quarters to 1996-Q2).', 'Outliers can make it reject, and a rejection does not show that the transition is asymmetric. Allowing for changing volatility, it does not reject (p = 0.53).', NULL, 100, 'yoy', 1, true),
	('imported', '1971-07-01 00:00:00+00', '1996-04-01 00:00:00+00', 'gstar', NULL, NULL, '{"c": 2.890537790474478, "g": 0.5428190163357791, "phi": [-0.13735367361949669, 1.7496576570567317, -0.7802437752813527, -0.0391761334529113, -0.492522039323004, 0.9691559559704637, -0.554174639795684], "ssr": 45.249907535896526, "form": "logistic", "grid": {"c": 2.9131024210986967, "ssr": 45.253535762951905, "form": "logistic", "scale": 4.631157137930967, "slope": 1, "gamma1": -10, "gamma2": 10}, "delay": 1, "order": 6, "scale": 4.631157137930967, "slope": 1, "theta": [0.5739008593903929, -1.5483732911914374, 1.6297217199821936, -0.0022788967532012864, 0.3628761966483274, -0.8301266956060638, 0.5225609771139735], "g_next": 0.5430261877250063, "gamma1": -10, "gamma2": 10, "regime": "upper", "thin_regime": false, "upper_share": 0.6808510638297872, "gamma_on_bound": true, "standard_errors": {"c": 0.3195870084996589, "phi": [0.33549554192287956, 0.1452596383584608, 0.24685531849720477, 0.25717538214377433, 0.25930008895960166, 0.2570730609407807, 0.14060918964247288], "theta": [1.587929856257765, 0.46171560689515584, 0.6246996325271045, 0.627729340606477, 0.6270128518534024, 0.6239985395967109, 0.34120202132065214]}, "outside_transition": false}', '2026-12-20 05:12:54.373865+00', 'The fit puts year-on-year growth in its upper regime; the upper one takes over as its own value 1 quarter earlier passes 2.891 (G = 0.54, gamma1 = -10.00, gamma2 = 10.00, 100 quarters to 1996-Q2).', 'The shape of the transition is at the edge of the range searched, so the data do not pin it down.', NULL, 100, 'yoy', 1, true),
	('imported', '1971-07-01 00:00:00+00', '1996-04-01 00:00:00+00', 'asymmetry', -8.466909952770148, 0.00020032051282051281, '{"direction": "deeper_troughs", "replicates": 4991, "clear_threshold": 0.03, "warning_threshold": 0.01, "critical_threshold": 0.0006011575560473123}', '2026-12-20 05:12:54.373865+00', 'Year-on-year growth has troughs that are deeper than its peaks are high (p = 0.0002, last 100 quarters).', NULL, NULL, 100, 'yoy', 1, true),
	('imported', '1971-07-01 00:00:00+00', '1996-04-01 00:00:00+00', 'irreversibility', 0.3779048348351176, 0.7058823529411765, '{"lag": 1, "direction": "rises_faster", "replicates": 17, "clear_threshold": 0.03, "warning_threshold": 0.01, "critical_threshold": 0.0006011575560473123}', '2026-12-20 05:12:54.373865+00', 'Year-on-year growth shows no sign of rises and falls differing in speed (p = 0.71, last 100 quarters).', NULL, NULL, 100, 'yoy', 1, true),
	('imported', '1971-07-01 00:00:00+00', '1996-04-01 00:00:00+00', 'nonlinearity', 3.3369636094879382, 0.375, '{"delay": 1, "replicates": 32, "clear_threshold": 0.03, "warning_threshold": 0.01, "critical_threshold": 0.0006011575560473123}', '2026-12-20 05:12:54.373865+00', 'Year-on-year growth shows no sign of regimes (p = 0.38, last 100 quarters).', NULL, NULL, 100, 'yoy', 1, true),
	('imported', '1971-07-01 00:00:00+00', '1996-04-01 00:00:00+00', 'dynamic_asymmetry', NULL, NULL, '{"clear_threshold": 0.03, "warning_threshold": 0.01, "critical_threshold": 0.0006011575560473123}', '2026-12-20 05:12:54.373865+00', 'Year-on-year growth shows no sign of regimes, so there is no transition to compare (p = 0.38, last 100 quarters).', NULL, NULL, 100, 'yoy', 1, true),
	('imported', '1971-07-01 00:00:00+00', '1996-04-01 00:00:00+00', 'instability', 0.16436748982694452, 1, '{"direction": "uneven", "replicates": 12, "clear_threshold": 0.03, "warning_threshold": 0.01, "critical_threshold": 0.0006011575560473123, "autocorrelation_by_third": [0.92, 0.63, 0.94]}', '2026-12-20 05:12:54.373865+00', 'Year-on-year growth shows no sign of shifting persistence (p = 1, last 100 quarters).', NULL, NULL, 100, 'yoy', 1, true),
	('imported', '1971-07-01 00:00:00+00', '1996-04-01 00:00:00+00', 'regime_shift', NULL, NULL, '{"clear_threshold": 0.03, "warning_threshold": 0.01, "critical_threshold": 0.0006011575560473123}', '2026-12-20 05:12:54.373865+00', 'Year-on-year growth shows no sign of regimes, so there is none to shift into (p = 0.38, last 100 quarters).', NULL, NULL, 100, 'yoy', 1, true),
	('imported', '1971-04-01 00:00:00+00', '1996-01-01 00:00:00+00', 'describe', NULL, NULL, '{"n": 100, "sd": 4.527898688569988, "adf": {"p_value": 0.480463070940354, "statistic": -2.216689324457941}, "max": 5.103066348094918, "min": -8.376458065577859, "mean": 1.3699399938039203, "trend": false, "median": 3.6876546341796135, "arch_lm": {"p_value": 0.13219915017321657, "statistic": 7.070694966129496}, "kurtosis": 2.898235313648415, "skewness": -1.2786093321956287, "ljung_box": {"p_value": 0.00000000000000000000000000000000000000000000000000000000000001323038134680105, "statistic": 319.2373151841382}, "unit_root": true, "jarque_bera": {"p_value": 0.0000011856054603303215, "statistic": 27.29051395374685}, "autocorrelation": 0.9576463807954824, "suggested_transform": "diff"}', '2026-12-20 05:12:54.912061+00', 'Year-on-year growth averages 1.37, with standard deviation 4.528, skewness -1.28 and kurtosis 2.90 (100 quarters to 1996-Q1).', 'The window looks like a unit root (ADF p = 0.48), and the other tests assume a stationary series. Try adding the transform diff.', NULL, 100, 'yoy', 1, true),
	('imported', '1971-04-01 00:00:00+00', '1996-01-01 00:00:00+00', 'phase_skewness', -2.33186270160105, 0.004, '{"skew": "left", "p_value": 0.004, "skewness": -1.2786093321956287, "statistic": -2.33186270160105, "replicates": 999, "asymptotic_p_value": 0.019707915192319354}', '2026-12-20 05:12:54.912061+00', 'Year-on-year growth has troughs that are deeper than its peaks are high (p = 0.004, 100 quarters to 1996-Q1).', 'This test assumes a Gaussian series, so it also rejects many symmetric ones with fat tails or clustered volatility.', NULL, 100, 'yoy', 1, true),
	('imported', '1971-04-01 00:00:00+00', '1996-01-01 00:00:00+00', 'sieve_cubic', -1.2786093321956287, 0.013, '{"skew": "left", "order": 6, "p_value": 0.013, "interval": {"lower": -3.119040687252661, "upper": -1.749118882446783, "coverage": 0.9}, "statistic": -1.2786093321956287, "heavy_ties": false, "replicates": 999, "tied_share": 0}', '2026-12-20 05:12:54.912061+00', 'Year-on-year growth has troughs that are deeper than its peaks are high (p = 0.013, 100 quarters to 1996-Q1).', NULL, NULL, 100, 'yoy', 1, true),
	('imported', '1971-04-01 00:00:00+00', '1996-01-01 00:00:00+00', 'sieve_rational', 0.1978223442377395, 0.001, '{"skew": "left", "order": 6, "p_value": 0.001, "interval": {"lower": 0.3231056299008107, "upper": 0.45243650356943943, "coverage": 0.9}, "statistic": 0.1978223442377395, "heavy_ties": false, "replicates": 999, "tied_share": 0}', '2026-12-20 05:12:54.912061+00', 'Year-on-year growth has troughs that are deeper than its peaks are high (p = 0.001, 100 quarters to 1996-Q1).', NULL, NULL, 100, 'yoy', 1, true),
	('imported', '1971-04-01 00:00:00+00', '1996-01-01 00:00:00+00', 'sieve_arctan', 0.1255621983632148, 0.001, '{"skew": "left", "order": 6, "p_value": 0.001, "interval": {"lower": 0.19720260829215686, "upper": 0.2901940553345988, "coverage": 0.9}, "statistic": 0.1255621983632148, "heavy_ties": false, "replicates": 999, "tied_share": 0}', '2026-12-20 05:12:54.912061+00', 'Year-on-year growth has troughs that are deeper than its peaks are high (p = 0.001, 100 quarters to 1996-Q1).', NULL, NULL, 100, 'yoy', 1, true),
	('imported', '1971-04-01 00:00:00+00', '1996-01-01 00:00:00+00', 'sieve_sign', 0.46, 0.001, '{"skew": "left", "order": 6, "p_value": 0.001, "interval": {"lower": 0.72, "upper": 1.06, "coverage": 0.9}, "statistic": 0.46, "heavy_ties": false, "replicates": 999, "tied_share": 0}', '2026-12-20 05:12:54.912061+00', 'Year-on-year growth has troughs that are deeper than its peaks are high (p = 0.001, 100 quarters to 1996-Q1).', NULL, NULL, 100, 'yoy', 1, true),
	('imported', '1971-04-01 00:00:00+00', '1996-01-01 00:00:00+00', 'tr_gaussian', 0.9327435751594014, 0.572, '{"z": [-0.030501265451658884, -0.26174785269249895, -0.4688973567605097, -0.5539794221628253, -0.580123588745764], "arma": {"ar": [0.6074688392950623, 0.24056224102799628], "ma": [1.1279331847243128, 1.1278405207392774, 0.9999073233680884], "aic": 233.50896478323529, "mean": 1.9322685065593672, "variance": 0.455525301003035, "log_likelihood": -109.75448239161764}, "lags": [1, 2, 3, 4, 5], "type": 0, "gamma": [-0.0408786280389027, -0.6689429202101217, -1.9316925576574748, -3.4855654103840945, -5.128815260187075], "p_value": 0.572, "direction": "fast_rise", "statistic": 0.9327435751594014, "replicates": 999, "direction_lag": 5, "standard_errors": [1.3402272801989408, 2.5556768215248553, 4.119649065635682, 6.291868020613264, 8.840901076399343]}', '2026-12-20 05:12:54.912061+00', 'There is no evidence that year-on-year growth rises and falls at different speeds (p = 0.57, 100 quarters to 1996-Q1).', 'It assumes normal shocks, so fat tails or clustered volatility alone can make it reject.', NULL, 100, 'yoy', 1, true),
	('imported', '1971-04-01 00:00:00+00', '1996-01-01 00:00:00+00', 'tr_bootstrap', 0.4077792411564629, 0.645, '{"z": [-0.019324382458267255, -0.1660092877393075, -0.30216634918313257, -0.3658355562042809, -0.39332755944810044], "arma": {"ar": [0.6074688392950623, 0.24056224102799628], "ma": [1.1279331847243128, 1.1278405207392774, 0.9999073233680884], "aic": 233.50896478323529, "mean": 1.9322685065593672, "variance": 0.455525301003035, "log_likelihood": -109.75448239161764}, "lags": [1, 2, 3, 4, 5], "type": 0, "gamma": [-0.0408786280389027, -0.6689429202101217, -1.9316925576574748, -3.4855654103840945, -5.128815260187075], "p_value": 0.645, "direction": "fast_rise", "statistic": 0.4077792411564629, "replicates": 999, "direction_lag": 5, "standard_errors": [2.11539117108574, 4.029551173429498, 6.392811651196616, 9.527683548719281, 13.039552243386144]}', '2026-12-20 05:12:54.912061+00', 'There is no evidence that year-on-year growth rises and falls at different speeds (p = 0.65, 100 quarters to 1996-Q1).', 'It assumes shocks of constant variance, so clustered volatility alone can make it reject.', NULL, 100, 'yoy', 1, true),
	('imported', '1971-04-01 00:00:00+00', '1996-01-01 00:00:00+00', 'tr_residual', 2.4967069512203017, 0.7769909289715915, '{"z": [0.2419213355457942, 0.2057202148941008, -1.2183833305093865, 0.9136838457294555, -0.276738327309127], "arma": {"ar": [0.6074688392950623, 0.24056224102799628], "ma": [1.1279331847243128, 1.1278405207392774, 0.9999073233680884], "aic": 233.50896478323529, "mean": 1.9322685065593672, "variance": 0.455525301003035, "log_likelihood": -109.75448239161764}, "lags": [1, 2, 3, 4, 5], "type": 0, "gamma": [0.02693982176137844, 0.023042998837014793, -0.1372829108207758, 0.10356873039666681, -0.03155967645782443], "p_value": 0.7769909289715915, "statistic": 2.4967069512203017, "standard_errors": [0.11135777545457085, 0.11201134924381012, 0.11267628781771004, 0.11335291838719212, 0.11404158131869858]}', '2026-12-20 05:12:54.912061+00', 'There is no evidence of irreversibility in what a linear model leaves unexplained in year-on-year growth (p = 0.78, 100 quarters to 1996-Q1).', 'It takes the residuals to be independent, which clustered volatility breaks.', NULL, 100, 'yoy', 1, true),
	('imported', '1971-01-01 00:00:00+00', '1995-10-01 00:00:00+00', 'tr_gaussian', 0.8598485918157537, 0.591, '{"z": [-0.07015426363942218, -0.27471330079413275, -0.4508051369988549, -0.5235106373254887, -0.5497007499888105], "arma": {"ar": [0.5969785941174289, 0.24738163834702764], "ma": [1.1385156871410675, 1.1384252258102534, 0.9999095223726184], "aic": 233.1949873934552, "mean": 1.7900912318335775, "variance": 0.4542253828893909, "log_likelihood": -109.5974936967276}, "lags": [1, 2, 3, 4, 5], "type": 0, "gamma": [-0.10053922567666006, -0.7692157620307536, -2.054853065720219, -3.6082177262466186, -5.256774397194018], "p_value": 0.591, "direction": "fast_rise", "statistic": 0.8598485918157537, "replicates": 999, "direction_lag": 5, "standard_errors": [1.433116398932074, 2.8000674150364335, 4.55818467242852, 6.892348443348319, 9.56297475908669]}', '2026-12-20 05:12:54.912061+00', 'There is no evidence that year-on-year growth rises and falls at different speeds (p = 0.59, 100 quarters to 1995-Q4).', 'It assumes normal shocks, so fat tails or clustered volatility alone can make it reject.', NULL, 100, 'yoy', 1, true),
	('imported', '1971-04-01 00:00:00+00', '1996-01-01 00:00:00+00', 'linearity', 3.0275279985484533, 0.0029394548449335578, '{"df1": 18, "df2": 69, "delay": 1, "order": 6, "delays": [{"df1": 18, "df2": 69, "delay": 1, "p_value": 0.0004899091408222596, "statistic": 3.0275279985484533, "robust_p_value": 0.08810143902447802}, {"df1": 18, "df2": 69, "delay": 2, "p_value": 0.09105293097747774, "statistic": 1.577144444364244, "robust_p_value": 0.25595388444259437}, {"df1": 18, "df2": 69, "delay": 3, "p_value": 0.0046351936126625614, "statistic": 2.417528593467828, "robust_p_value": 0.3556564283617948}, {"df1": 18, "df2": 69, "delay": 4, "p_value": 0.03331912538809124, "statistic": 1.8720868877677557, "robust_p_value": 0.41497175301811184}, {"df1": 18, "df2": 69, "delay": 5, "p_value": 0.3658764403139988, "statistic": 1.1057730384428885, "robust_p_value": 0.3507401713394088}, {"df1": 18, "df2": 69, "delay": 6, "p_value": 0.2231565438396412, "statistic": 1.2881648353812438, "robust_p_value": 0.41127646413234203}], "p_value": 0.0029394548449335578, "statistic": 3.0275279985484533, "robust_p_value": 0.5286086341468681}', '2026-12-20 05:12:54.912061+00', 'Year-on-year growth has regimes, set by its own value 1 quarter earlier (p = 0.0029, 100 quarters to 1996-Q1).', 'Outliers can make it reject, and a rejection does not show that the transition is asymmetric. Allowing for changing volatility, it does not reject (p = 0.53).', NULL, 100, 'yoy', 1, true),
	('imported', '1971-04-01 00:00:00+00', '1996-01-01 00:00:00+00', 'gstar', NULL, NULL, '{"c": 2.888390396619588, "g": 0.5393323842351322, "phi": [-0.13818169897437715, 1.7494702990375177, -0.7801768471444884, -0.039112545254300295, -0.49264483951837174, 0.9692847087067299, -0.5542662717047687], "ssr": 45.380613983327876, "form": "logistic", "grid": {"c": 2.8637060689833644, "ssr": 45.384746094230984, "form": "logistic", "scale": 4.624408507367514, "slope": 1, "gamma1": -10, "gamma2": 10}, "delay": 1, "order": 6, "scale": 4.624408507367514, "slope": 1, "theta": [0.6170685403733076, -1.5580134952140143, 1.6298197745018494, -0.0012641943238430823, 0.37447916031748635, -0.8556858311605083, 0.5372069345062522], "g_next": 0.5428693742218448, "gamma1": -10, "gamma2": 10, "regime": "upper", "thin_regime": false, "upper_share": 0.6808510638297872, "gamma_on_bound": true, "standard_errors": {"c": 0.3208714948078678, "phi": [0.3359646746984481, 0.14546531734892978, 0.24721062987433953, 0.25754580454379516, 0.2596701500399796, 0.25744154575555883, 0.1408119750015839], "theta": [1.6179642484313121, 0.46813313587419997, 0.6255415901816287, 0.6285836173377811, 0.6279159307811544, 0.6236301020902819, 0.34062096194061614]}, "outside_transition": false}', '2026-12-20 05:12:54.912061+00', 'The fit puts year-on-year growth in its upper regime; the upper one takes over as its own value 1 quarter earlier passes 2.888 (G = 0.54, gamma1 = -10.00, gamma2 = 10.00, 100 quarters to 1996-Q1).', 'The shape of the transition is at the edge of the range searched, so the data do not pin it down.', NULL, 100, 'yoy', 1, true),
	('imported', '1971-04-01 00:00:00+00', '1996-01-01 00:00:00+00', 'asymmetry', -8.471337857165935, 0.00020032051282051281, '{"direction": "deeper_troughs", "replicates": 4991, "clear_threshold": 0.03, "warning_threshold": 0.01, "critical_threshold": 0.0006011575560473123}', '2026-12-20 05:12:54.912061+00', 'Year-on-year growth has troughs that are deeper than its peaks are high (p = 0.0002, last 100 quarters).', NULL, NULL, 100, 'yoy', 1, true),
	('imported', '1971-04-01 00:00:00+00', '1996-01-01 00:00:00+00', 'irreversibility', 0.42371438509855175, 0.8, '{"lag": 1, "direction": "rises_faster", "replicates": 15, "clear_threshold": 0.03, "warning_threshold": 0.01, "critical_threshold": 0.0006011575560473123}', '2026-12-20 05:12:54.912061+00', 'Year-on-year growth shows no sign of rises and falls differing in speed (p = 0.8, last 100 quarters).', NULL, NULL, 100, 'yoy', 1, true),
	('imported', '1971-04-01 00:00:00+00', '1996-01-01 00:00:00+00', 'nonlinearity', 3.4490398913278506, 0.25, '{"delay": 1, "replicates": 48, "clear_threshold": 0.03, "warning_threshold": 0.01, "critical_threshold": 0.0006011575560473123}', '2026-12-20 05:12:54.912061+00', 'Year-on-year growth shows no sign of regimes (p = 0.25, last 100 quarters).', NULL, NULL, 100, 'yoy', 1, true),
	('imported', '1971-04-01 00:00:00+00', '1996-01-01 00:00:00+00', 'dynamic_asymmetry', NULL, NULL, '{"clear_threshold": 0.03, "warning_threshold": 0.01, "critical_threshold": 0.0006011575560473123}', '2026-12-20 05:12:54.912061+00', 'Year-on-year growth shows no sign of regimes, so there is no transition to compare (p = 0.25, last 100 quarters).', NULL, NULL, 100, 'yoy', 1, true),
	('imported', '1971-04-01 00:00:00+00', '1996-01-01 00:00:00+00', 'instability', 0.2253614766373708, 1, '{"direction": "uneven", "replicates": 12, "clear_threshold": 0.03, "warning_threshold": 0.01, "critical_threshold": 0.0006011575560473123, "autocorrelation_by_third": [0.9, 0.77, 0.95]}', '2026-12-20 05:12:54.912061+00', 'Year-on-year growth shows no sign of shifting persistence (p = 1, last 100 quarters).', NULL, NULL, 100, 'yoy', 1, true),
	('imported', '1971-04-01 00:00:00+00', '1996-01-01 00:00:00+00', 'regime_shift', NULL, NULL, '{"clear_threshold": 0.03, "warning_threshold": 0.01, "critical_threshold": 0.0006011575560473123}', '2026-12-20 05:12:54.912061+00', 'Year-on-year growth shows no sign of regimes, so there is none to shift into (p = 0.25, last 100 quarters).', NULL, NULL, 100, 'yoy', 1, true),
	('imported', '1971-01-01 00:00:00+00', '1995-10-01 00:00:00+00', 'describe', NULL, NULL, '{"n": 100, "sd": 4.521069119889923, "adf": {"p_value": 0.4712968553224685, "statistic": -2.2330120061444014}, "max": 5.103066348094918, "min": -8.376458065577859, "mean": 1.3601316897484943, "trend": false, "median": 3.6876546341796135, "arch_lm": {"p_value": 0.13342516793121773, "statistic": 7.047001357313787}, "kurtosis": 2.9016485523203306, "skewness": -1.2810801169513542, "ljung_box": {"p_value": 0.000000000000000000000000000000000000000000000000000000000000013366032409322694, "statistic": 319.2163925950148}, "unit_root": true, "jarque_bera": {"p_value": 0.000001126339404331047, "statistic": 27.393075297721115}, "autocorrelation": 0.9577173253406832, "suggested_transform": "diff"}', '2026-12-20 05:12:54.912061+00', 'Year-on-year growth averages 1.36, with standard deviation 4.521, skewness -1.28 and kurtosis 2.90 (100 quarters to 1995-Q4).', 'The window looks like a unit root (ADF p = 0.47), and the other tests assume a stationary series. Try adding the transform diff.', NULL, 100, 'yoy', 1, true),
	('imported', '1971-01-01 00:00:00+00', '1995-10-01 00:00:00+00', 'phase_skewness', -2.3215792001590585, 0.003, '{"skew": "left", "p_value": 0.003, "skewness": -1.2810801169513542, "statistic": -2.3215792001590585, "replicates": 999, "asymptotic_p_value": 0.02025560495020027}', '2026-12-20 05:12:54.912061+00', 'Year-on-year growth has troughs that are deeper than its peaks are high (p = 0.003, 100 quarters to 1995-Q4).', 'This test assumes a Gaussian series, so it also rejects many symmetric ones with fat tails or clustered volatility.', NULL, 100, 'yoy', 1, true),
	('imported', '1971-01-01 00:00:00+00', '1995-10-01 00:00:00+00', 'sieve_cubic', -1.2810801169513542, 0.009, '{"skew": "left", "order": 6, "p_value": 0.009, "interval": {"lower": -3.2041471114714803, "upper": -1.6955276396704289, "coverage": 0.9}, "statistic": -1.2810801169513542, "heavy_ties": false, "replicates": 999, "tied_share": 0}', '2026-12-20 05:12:54.912061+00', 'Year-on-year growth has troughs that are deeper than its peaks are high (p = 0.009, 100 quarters to 1995-Q4).', NULL, NULL, 100, 'yoy', 1, true),
	('imported', '1971-01-01 00:00:00+00', '1995-10-01 00:00:00+00', 'sieve_rational', 0.19823440197275274, 0.001, '{"skew": "left", "order": 6, "p_value": 0.001, "interval": {"lower": 0.3130396403836307, "upper": 0.4542322802758719, "coverage": 0.9}, "statistic": 0.19823440197275274, "heavy_ties": false, "replicates": 999, "tied_share": 0}', '2026-12-20 05:12:54.912061+00', 'Year-on-year growth has troughs that are deeper than its peaks are high (p = 0.001, 100 quarters to 1995-Q4).', NULL, NULL, 100, 'yoy', 1, true),
	('imported', '1971-01-01 00:00:00+00', '1995-10-01 00:00:00+00', 'sieve_arctan', 0.1258089675017828, 0.001, '{"skew": "left", "order": 6, "p_value": 0.001, "interval": {"lower": 0.1904475464119368, "upper": 0.2945977303170267, "coverage": 0.9}, "statistic": 0.1258089675017828, "heavy_ties": false, "replicates": 999, "tied_share": 0}', '2026-12-20 05:12:54.912061+00', 'Year-on-year growth has troughs that are deeper than its peaks are high (p = 0.001, 100 quarters to 1995-Q4).', NULL, NULL, 100, 'yoy', 1, true),
	('imported', '1971-01-01 00:00:00+00', '1995-10-01 00:00:00+00', 'tr_bootstrap', 0.6291993375462207, 0.633, '{"z": [-0.06886644063828204, -0.2574115322362544, -0.3958193775181136, -0.4372532738394051, -0.4586203755500988], "arma": {"ar": [0.5969785941174289, 0.24738163834702764], "ma": [1.1385156871410675, 1.1384252258102534, 0.9999095223726184], "aic": 233.1949873934552, "mean": 1.7900912318335775, "variance": 0.4542253828893909, "log_likelihood": -109.5974936967276}, "lags": [1, 2, 3, 4, 5], "type": 0, "gamma": [-0.10053922567666006, -0.7692157620307536, -2.054853065720219, -3.6082177262466186, -5.256774397194018], "p_value": 0.633, "direction": "fast_rise", "statistic": 0.6291993375462207, "replicates": 999, "direction_lag": 5, "standard_errors": [1.4599161034724872, 2.988272340979506, 5.1913907767847585, 8.252008485982998, 11.46214751337357]}', '2026-12-20 05:12:54.912061+00', 'There is no evidence that year-on-year growth rises and falls at different speeds (p = 0.63, 100 quarters to 1995-Q4).', 'It assumes shocks of constant variance, so clustered volatility alone can make it reject.', NULL, 100, 'yoy', 1, true),
	('imported', '1971-01-01 00:00:00+00', '1995-10-01 00:00:00+00', 'tr_residual', 2.797399656001542, 0.7311859933447526, '{"z": [0.31778718912720066, 0.23603029235803627, -1.297141791269327, 0.9466305319684585, -0.24902704432504805], "arma": {"ar": [0.5969785941174289, 0.24738163834702764], "ma": [1.1385156871410675, 1.1384252258102534, 0.9999095223726184], "aic": 233.1949873934552, "mean": 1.7900912318335775, "variance": 0.4542253828893909, "log_likelihood": -109.5974936967276}, "lags": [1, 2, 3, 4, 5], "type": 0, "gamma": [0.03504667468428344, 0.026183254899164184, -0.14474977182769103, 0.10627111455104196, -0.028126516989664292], "p_value": 0.7311859933447526, "statistic": 2.797399656001542, "standard_errors": [0.11028347234682048, 0.11093175641814057, 0.11159132548342701, 0.11226250470715105, 0.11294563233442041]}', '2026-12-20 05:12:54.912061+00', 'There is no evidence of irreversibility in what a linear model leaves unexplained in year-on-year growth (p = 0.73, 100 quarters to 1995-Q4).', 'It takes the residuals to be independent, which clustered volatility breaks.', NULL, 100, 'yoy', 1, true),
	('imported', '1971-01-01 00:00:00+00', '1995-10-01 00:00:00+00', 'linearity', 3.033456942339206, 0.0028762421775905943, '{"df1": 18, "df2": 69, "delay": 1, "order": 6, "delays": [{"df1": 18, "df2": 69, "delay": 1, "p_value": 0.000479373696265099, "statistic": 3.033456942339206, "robust_p_value": 0.088045733920001}, {"df1": 18, "df2": 69, "delay": 2, "p_value": 0.09513643604131683, "statistic": 1.563748307673442, "robust_p_value": 0.2620761657622042}, {"df1": 18, "df2": 69, "delay": 3, "p_value": 0.004822636736632642, "statistic": 2.4067510041714857, "robust_p_value": 0.3588790050450846}, {"df1": 18, "df2": 69, "delay": 4, "p_value": 0.031186662055053133, "statistic": 1.8908898674343222, "robust_p_value": 0.40469615388171437}, {"df1": 18, "df2": 69, "delay": 5, "p_value": 0.3596146227515189, "statistic": 1.1126158458473985, "robust_p_value": 0.3590145446236937}, {"df1": 18, "df2": 69, "delay": 6, "p_value": 0.21054736984822373, "statistic": 1.3081851235244217, "robust_p_value": 0.39237573095855305}], "p_value": 0.0028762421775905943, "statistic": 3.033456942339206, "robust_p_value": 0.528274403520006}', '2026-12-20 05:12:54.912061+00', 'Year-on-year growth has regimes, set by its own value 1 quarter earlier (p = 0.0029, 100 quarters to 1995-Q4).', 'Outliers can make it reject, and a rejection does not show that the transition is asymmetric. Allowing for changing volatility, it does not reject (p = 0.53).', NULL, 100, 'yoy', 1, true),
	('imported', '1971-01-01 00:00:00+00', '1995-10-01 00:00:00+00', 'gstar', NULL, NULL, '{"c": 2.8734200664298455, "g": 0.5377518674252221, "phi": [-0.1395404841748613, 1.749077438104926, -0.7798241272197073, -0.03933538503832774, -0.49242630154544975, 0.9690162470532893, -0.5541719176478263], "ssr": 45.12922449093542, "form": "logistic", "grid": {"c": 2.845994153511305, "ssr": 45.133988898467436, "form": "logistic", "scale": 4.618825360568814, "slope": 1, "gamma1": -10, "gamma2": 10}, "delay": 1, "order": 6, "scale": 4.618825360568814, "slope": 1, "theta": [0.8065221387833548, -1.5918663259250045, 1.6092318284911862, 0.020271698520459503, 0.34379465852026003, -0.8359157517753343, 0.532087119524642], "g_next": 0.5395219182143297, "gamma1": -10, "gamma2": 10, "regime": "upper", "thin_regime": false, "upper_share": 0.6808510638297872, "gamma_on_bound": true, "standard_errors": {"c": 0.3354845055446207, "phi": [0.33538186345667864, 0.14513443630565392, 0.24655022983325833, 0.2568751582597203, 0.25907197972809015, 0.2568054051213191, 0.14043555698102383], "theta": [1.6213323652772091, 0.46859370330614775, 0.6240305114199637, 0.6267686428443493, 0.6240157513156253, 0.6209356072146437, 0.33956159001245523]}, "outside_transition": false}', '2026-12-20 05:12:54.912061+00', 'The fit puts year-on-year growth in its upper regime; the upper one takes over as its own value 1 quarter earlier passes 2.873 (G = 0.54, gamma1 = -10.00, gamma2 = 10.00, 100 quarters to 1995-Q4).', 'The shape of the transition is at the edge of the range searched, so the data do not pin it down.', NULL, 100, 'yoy', 1, true),
	('imported', '1971-01-01 00:00:00+00', '1995-10-01 00:00:00+00', 'asymmetry', -8.475294654455698, 0.00020032051282051281, '{"direction": "deeper_troughs", "replicates": 4991, "clear_threshold": 0.03, "warning_threshold": 0.01, "critical_threshold": 0.0006011575560473123}', '2026-12-20 05:12:54.912061+00', 'Year-on-year growth has troughs that are deeper than its peaks are high (p = 0.0002, last 100 quarters).', NULL, NULL, 100, 'yoy', 1, true),
	('imported', '1971-01-01 00:00:00+00', '1995-10-01 00:00:00+00', 'irreversibility', 0.4992315452336394, 0.6666666666666666, '{"lag": 1, "direction": "rises_faster", "replicates": 18, "clear_threshold": 0.03, "warning_threshold": 0.01, "critical_threshold": 0.0006011575560473123}', '2026-12-20 05:12:54.912061+00', 'Year-on-year growth shows no sign of rises and falls differing in speed (p = 0.67, last 100 quarters).', NULL, NULL, 100, 'yoy', 1, true),
	('imported', '1971-01-01 00:00:00+00', '1995-10-01 00:00:00+00', 'nonlinearity', 3.9177905523444494, 0.16901408450704225, '{"delay": 1, "replicates": 71, "clear_threshold": 0.03, "warning_threshold": 0.01, "critical_threshold": 0.0006011575560473123}', '2026-12-20 05:12:54.912061+00', 'Year-on-year growth shows no sign of regimes (p = 0.17, last 100 quarters).', NULL, NULL, 100, 'yoy', 1, true),
	('imported', '1971-01-01 00:00:00+00', '1995-10-01 00:00:00+00', 'dynamic_asymmetry', NULL, NULL, '{"clear_threshold": 0.03, "warning_threshold": 0.01, "critical_threshold": 0.0006011575560473123}', '2026-12-20 05:12:54.912061+00', 'Year-on-year growth shows no sign of regimes, so there is no transition to compare (p = 0.17, last 100 quarters).', NULL, NULL, 100, 'yoy', 1, true),
	('imported', '1971-01-01 00:00:00+00', '1995-10-01 00:00:00+00', 'instability', 0.05586067351246854, 1, '{"direction": "more_persistent", "replicates": 12, "clear_threshold": 0.03, "warning_threshold": 0.01, "critical_threshold": 0.0006011575560473123, "autocorrelation_by_third": [0.88, 0.83, 0.95]}', '2026-12-20 05:12:54.912061+00', 'Year-on-year growth shows no sign of shifting persistence (p = 1, last 100 quarters).', NULL, NULL, 100, 'yoy', 1, true),
	('imported', '1971-01-01 00:00:00+00', '1995-10-01 00:00:00+00', 'regime_shift', NULL, NULL, '{"clear_threshold": 0.03, "warning_threshold": 0.01, "critical_threshold": 0.0006011575560473123}', '2026-12-20 05:12:54.912061+00', 'Year-on-year growth shows no sign of regimes, so there is none to shift into (p = 0.17, last 100 quarters).', NULL, NULL, 100, 'yoy', 1, true);

INSERT INTO expected.test_results VALUES
	('a', '1900-07-01 00:00:00+00', '1905-06-01 00:00:00+00', 'asymmetry', -0.09627107995024721, 1, '{"direction": "deeper_troughs", "replicates": 12, "clear_threshold": 0.03, "warning_threshold": 0.01, "critical_threshold": 0.0007260018224450129}', '2026-12-20 05:12:51.830102+00', 'The series shows no sign of unequal peaks and troughs (p = 1, last 60 months).', NULL, NULL, 60, 'none'),
	('a', '1900-06-01 00:00:00+00', '1905-05-01 00:00:00+00', 'asymmetry', -0.11373553211014989, 1, '{"direction": "deeper_troughs", "replicates": 12, "clear_threshold": 0.03, "warning_threshold": 0.01, "critical_threshold": 0.0007260018224450129}', '2026-12-20 05:12:51.9283+00', 'The series shows no sign of unequal peaks and troughs (p = 1, last 60 months).', NULL, NULL, 60, 'none'),
	('calm', '1990-05-21 00:00:00+00', '1991-02-18 00:00:00+00', 'asymmetry', 3.0406392814093874, 0.09302325581395349, '{"direction": "higher_peaks", "replicates": 129, "clear_threshold": 0.03, "warning_threshold": 0.01, "critical_threshold": 0.0008695180302810457}', '2026-12-20 05:12:52.031874+00', 'The log of weekly volatility shows no sign of unequal peaks and troughs (p = 0.093, last 40 weeks).', NULL, NULL, 40, 'weekly_volatility,log'),
	('recovered', '1981-07-01 00:00:00+00', '1996-04-01 00:00:00+00', 'asymmetry', -6.764473223191641, 0.00024189646831156264, '{"direction": "deeper_troughs", "replicates": 4133, "clear_threshold": 0.03, "warning_threshold": 0.01, "critical_threshold": 0.0007260018224450129}', '2026-12-20 05:12:52.043263+00', 'Year-on-year growth has troughs that are deeper than its peaks are high (p = 0.00024, last 60 quarters).', NULL, NULL, 60, 'yoy'),
	('calm', '1990-05-14 00:00:00+00', '1991-02-11 00:00:00+00', 'asymmetry', 2.8395211527210007, 0.16901408450704225, '{"direction": "higher_peaks", "replicates": 71, "clear_threshold": 0.03, "warning_threshold": 0.01, "critical_threshold": 0.0008695180302810457}', '2026-12-20 05:12:52.128361+00', 'The log of weekly volatility shows no sign of unequal peaks and troughs (p = 0.17, last 40 weeks).', NULL, NULL, 40, 'weekly_volatility,log'),
	('recovered', '1981-04-01 00:00:00+00', '1996-01-01 00:00:00+00', 'asymmetry', -6.768168372886269, 0.00024189646831156264, '{"direction": "deeper_troughs", "replicates": 4133, "clear_threshold": 0.03, "warning_threshold": 0.01, "critical_threshold": 0.0007260018224450129}', '2026-12-20 05:12:52.217776+00', 'Year-on-year growth has troughs that are deeper than its peaks are high (p = 0.00024, last 60 quarters).', NULL, NULL, 60, 'yoy'),
	('falling', '1974-07-01 00:00:00+00', '1989-04-01 00:00:00+00', 'asymmetry', -6.330413338494032, 0.00024189646831156264, '{"direction": "deeper_troughs", "replicates": 4133, "clear_threshold": 0.03, "warning_threshold": 0.01, "critical_threshold": 0.0007260018224450129}', '2026-12-20 05:12:53.490118+00', 'Year-on-year growth has troughs that are deeper than its peaks are high (p = 0.00024, last 60 quarters).', NULL, NULL, 60, 'yoy'),
	('falling', '1974-04-01 00:00:00+00', '1989-01-01 00:00:00+00', 'asymmetry', -6.32905227740345, 0.00024189646831156264, '{"direction": "deeper_troughs", "replicates": 4133, "clear_threshold": 0.03, "warning_threshold": 0.01, "critical_threshold": 0.0007260018224450129}', '2026-12-20 05:12:54.002738+00', 'Year-on-year growth has troughs that are deeper than its peaks are high (p = 0.00024, last 60 quarters).', NULL, NULL, 60, 'yoy'),
	('imported', '1971-07-01 00:00:00+00', '1996-04-01 00:00:00+00', 'describe', NULL, NULL, '{"n": 100, "sd": 4.53648756066206, "adf": {"p_value": 0.46403655072403815, "statistic": -2.245966031727414}, "max": 5.103066348094918, "min": -8.376458065577859, "mean": 1.3829028396766674, "trend": false, "median": 3.6876546341796135, "arch_lm": {"p_value": 0.1314658143726008, "statistic": 7.084963965671811}, "kurtosis": 2.894376997635411, "skewness": -1.2761023843253099, "ljung_box": {"p_value": 0.000000000000000000000000000000000000000000000000000000000000012747819813542598, "statistic": 319.31352369031697}, "unit_root": true, "jarque_bera": {"p_value": 0.000001248518491767422, "statistic": 27.18710583229781}, "autocorrelation": 0.9585164925501921, "suggested_transform": "diff"}', '2026-12-20 05:12:54.373865+00', 'Year-on-year growth averages 1.383, with standard deviation 4.536, skewness -1.28 and kurtosis 2.89 (100 quarters to 1996-Q2).', 'The window looks like a unit root (ADF p = 0.46), and the other tests assume a stationary series. Try adding the transform diff.', NULL, 100, 'yoy'),
	('imported', '1971-07-01 00:00:00+00', '1996-04-01 00:00:00+00', 'phase_skewness', -2.333313884608699, 0.012, '{"skew": "left", "p_value": 0.012, "skewness": -1.2761023843253099, "statistic": -2.333313884608699, "replicates": 999, "asymptotic_p_value": 0.0196316772450349}', '2026-12-20 05:12:54.373865+00', 'Year-on-year growth has troughs that are deeper than its peaks are high (p = 0.012, 100 quarters to 1996-Q2).', 'This test assumes a Gaussian series, so it also rejects many symmetric ones with fat tails or clustered volatility.', NULL, 100, 'yoy'),
	('imported', '1971-07-01 00:00:00+00', '1996-04-01 00:00:00+00', 'sieve_cubic', -1.2761023843253092, 0.008, '{"skew": "left", "order": 6, "p_value": 0.008, "interval": {"lower": -3.1672365594326157, "upper": -1.746393598414757, "coverage": 0.9}, "statistic": -1.2761023843253092, "heavy_ties": false, "replicates": 999, "tied_share": 0}', '2026-12-20 05:12:54.373865+00', 'Year-on-year growth has troughs that are deeper than its peaks are high (p = 0.008, 100 quarters to 1996-Q2).', NULL, NULL, 100, 'yoy'),
	('imported', '1971-07-01 00:00:00+00', '1996-04-01 00:00:00+00', 'sieve_rational', 0.197410887694938, 0.001, '{"skew": "left", "order": 6, "p_value": 0.001, "interval": {"lower": 0.3196190488921436, "upper": 0.4552031097198584, "coverage": 0.9}, "statistic": 0.197410887694938, "heavy_ties": false, "replicates": 999, "tied_share": 0}', '2026-12-20 05:12:54.373865+00', 'Year-on-year growth has troughs that are deeper than its peaks are high (p = 0.001, 100 quarters to 1996-Q2).', NULL, NULL, 100, 'yoy'),
	('imported', '1971-07-01 00:00:00+00', '1996-04-01 00:00:00+00', 'sieve_arctan', 0.12531839503094366, 0.001, '{"skew": "left", "order": 6, "p_value": 0.001, "interval": {"lower": 0.1964831037774128, "upper": 0.29424297599537247, "coverage": 0.9}, "statistic": 0.12531839503094366, "heavy_ties": false, "replicates": 999, "tied_share": 0}', '2026-12-20 05:12:54.373865+00', 'Year-on-year growth has troughs that are deeper than its peaks are high (p = 0.001, 100 quarters to 1996-Q2).', NULL, NULL, 100, 'yoy'),
	('imported', '1971-07-01 00:00:00+00', '1996-04-01 00:00:00+00', 'sieve_sign', 0.46, 0.001, '{"skew": "left", "order": 6, "p_value": 0.001, "interval": {"lower": 0.72, "upper": 1.06, "coverage": 0.9}, "statistic": 0.46, "heavy_ties": false, "replicates": 999, "tied_share": 0}', '2026-12-20 05:12:54.373865+00', 'Year-on-year growth has troughs that are deeper than its peaks are high (p = 0.001, 100 quarters to 1996-Q2).', NULL, NULL, 100, 'yoy'),
	('imported', '1971-07-01 00:00:00+00', '1996-04-01 00:00:00+00', 'tr_gaussian', 0.7652185712529349, 0.583, '{"z": [-0.009456704561786022, -0.22301950018027536, -0.42583018398962885, -0.5090645694163733, -0.5243218125344276], "arma": {"ar": [0.646262941530454, 0.20216017961698726], "ma": [1.081520212048325, 1.0813988686915892, 0.9998786352664115], "aic": 232.66860006599208, "mean": 1.7624242044613787, "variance": 0.4516949943572604, "log_likelihood": -109.33430003299604}, "lags": [1, 2, 3, 4, 5], "type": 0, "gamma": [-0.013507922415910537, -0.6143028011699376, -1.8685324196823467, -3.4008394517837526, -5.056101935689957], "p_value": 0.583, "direction": "fast_rise", "statistic": 0.7652185712529349, "replicates": 999, "direction_lag": 5, "standard_errors": [1.4283963644687858, 2.7544802166329525, 4.387975512153584, 6.680565995159924, 9.643127207029877]}', '2026-12-20 05:12:54.373865+00', 'There is no evidence that year-on-year growth rises and falls at different speeds (p = 0.58, 100 quarters to 1996-Q2).', 'It assumes normal shocks, so fat tails or clustered volatility alone can make it reject.', NULL, 100, 'yoy'),
	('imported', '1971-01-01 00:00:00+00', '1995-10-01 00:00:00+00', 'sieve_sign', 0.46, 0.001, '{"skew": "left", "order": 6, "p_value": 0.001, "interval": {"lower": 0.7000000000000001, "upper": 1.06, "coverage": 0.9}, "statistic": 0.46, "heavy_ties": false, "replicates": 999, "tied_share": 0}', '2026-12-20 05:12:54.912061+00', 'Year-on-year growth has troughs that are deeper than its peaks are high (p = 0.001, 100 quarters to 1995-Q4).', NULL, NULL, 100, 'yoy'),
	('imported', '1971-07-01 00:00:00+00', '1996-04-01 00:00:00+00', 'tr_bootstrap', 0.4353837343545054, 0.665, '{"z": [-0.007664581486913617, -0.17717284621680504, -0.32264394579740574, -0.37632618077483926, -0.3977615630151761], "arma": {"ar": [0.646262941530454, 0.20216017961698726], "ma": [1.081520212048325, 1.0813988686915892, 0.9998786352664115], "aic": 232.66860006599208, "mean": 1.7624242044613787, "variance": 0.4516949943572604, "log_likelihood": -109.33430003299604}, "lags": [1, 2, 3, 4, 5], "type": 0, "gamma": [-0.013507922415910537, -0.6143028011699376, -1.8685324196823467, -3.4008394517837526, -5.056101935689957], "p_value": 0.665, "direction": "fast_rise", "statistic": 0.4353837343545054, "replicates": 999, "direction_lag": 5, "standard_errors": [1.7623822564837683, 3.4672514117553885, 5.791314060037047, 9.036946206563604, 12.711388947094033]}', '2026-12-20 05:12:54.373865+00', 'There is no evidence that year-on-year growth rises and falls at different speeds (p = 0.67, 100 quarters to 1996-Q2).', 'It assumes shocks of constant variance, so clustered volatility alone can make it reject.', NULL, 100, 'yoy'),
	('imported', '1971-07-01 00:00:00+00', '1996-04-01 00:00:00+00', 'tr_residual', 1.812281788115428, 0.8744615390597461, '{"z": [-0.009299987822148505, 0.07488659888646758, -1.0164999791714648, 0.7769222732279679, -0.4119549360741436], "arma": {"ar": [0.646262941530454, 0.20216017961698726], "ma": [1.081520212048325, 1.0813988686915892, 0.9998786352664115], "aic": 232.66860006599208, "mean": 1.7624242044613787, "variance": 0.4516949943572604, "log_likelihood": -109.33430003299604}, "lags": [1, 2, 3, 4, 5], "type": 0, "gamma": [-0.0010752608315704227, 0.00870864016471121, -0.11890413507713571, 0.0914196793447564, -0.048765673346036306], "p_value": 0.8744615390597461, "statistic": 1.812281788115428, "standard_errors": [0.11561959565254715, 0.1162910359691193, 0.11697406543387522, 0.11766901592990066, 0.11837623263059888]}', '2026-12-20 05:12:54.373865+00', 'There is no evidence of irreversibility in what a linear model leaves unexplained in year-on-year growth (p = 0.87, 100 quarters to 1996-Q2).', 'It takes the residuals to be independent, which clustered volatility breaks.', NULL, 100, 'yoy'),
	('imported', '1971-07-01 00:00:00+00', '1996-04-01 00:00:00+00', 'linearity', 3.0310071667292187, 0.0029021930685589406, '{"df1": 18, "df2": 69, "delay": 1, "order": 6, "delays": [{"df1": 18, "df2": 69, "delay": 1, "p_value": 0.00048369884475982347, "statistic": 3.0310071667292187, "robust_p_value": 0.08889918389501647}, {"df1": 18, "df2": 69, "delay": 2, "p_value": 0.0906547409955478, "statistic": 1.5784796098379492, "robust_p_value": 0.24723753966015422}, {"df1": 18, "df2": 69, "delay": 3, "p_value": 0.004124140130204952, "statistic": 2.449269365195493, "robust_p_value": 0.34882311956886725}, {"df1": 18, "df2": 69, "delay": 4, "p_value": 0.029491389733097808, "statistic": 1.906736707140995, "robust_p_value": 0.4030387705051264}, {"df1": 18, "df2": 69, "delay": 5, "p_value": 0.3311128859776249, "statistic": 1.1447726971790229, "robust_p_value": 0.3106052357620901}, {"df1": 18, "df2": 69, "delay": 6, "p_value": 0.2098649280790622, "statistic": 1.3092957305205395, "robust_p_value": 0.3843396152078523}], "p_value": 0.0029021930685589406, "statistic": 3.0310071667292187, "robust_p_value": 0.5333951033700988}', '2026-12-20 05:12:54.373865+00', 'Year-on-year growth has regimes, set by its own value 1 quarter earlier (p = 0.0029, 100 quarters to 1996-Q2).', 'Outliers can make it reject, and a rejection does not show that the transition is asymmetric. Allowing for changing volatility, it does not reject (p = 0.53).', NULL, 100, 'yoy'),
	('imported', '1971-07-01 00:00:00+00', '1996-04-01 00:00:00+00', 'gstar', NULL, NULL, '{"c": 2.890537790474478, "g": 0.5428190163357791, "phi": [-0.13735367361949669, 1.7496576570567317, -0.7802437752813527, -0.0391761334529113, -0.492522039323004, 0.9691559559704637, -0.554174639795684], "ssr": 45.249907535896526, "form": "logistic", "grid": {"c": 2.9131024210986967, "ssr": 45.253535762951905, "form": "logistic", "scale": 4.631157137930967, "slope": 1, "gamma1": -10, "gamma2": 10}, "delay": 1, "order": 6, "scale": 4.631157137930967, "slope": 1, "theta": [0.5739008593903929, -1.5483732911914374, 1.6297217199821936, -0.0022788967532012864, 0.3628761966483274, -0.8301266956060638, 0.5225609771139735], "g_next": 0.5430261877250063, "gamma1": -10, "gamma2": 10, "regime": "upper", "thin_regime": false, "upper_share": 0.6808510638297872, "gamma_on_bound": true, "standard_errors": {"c": 0.3195870084996589, "phi": [0.33549554192287956, 0.1452596383584608, 0.24685531849720477, 0.25717538214377433, 0.25930008895960166, 0.2570730609407807, 0.14060918964247288], "theta": [1.587929856257765, 0.46171560689515584, 0.6246996325271045, 0.627729340606477, 0.6270128518534024, 0.6239985395967109, 0.34120202132065214]}, "outside_transition": false}', '2026-12-20 05:12:54.373865+00', 'The fit puts year-on-year growth in its upper regime; the upper one takes over as its own value 1 quarter earlier passes 2.891 (G = 0.54, gamma1 = -10.00, gamma2 = 10.00, 100 quarters to 1996-Q2).', 'The shape of the transition is at the edge of the range searched, so the data do not pin it down.', NULL, 100, 'yoy'),
	('imported', '1971-07-01 00:00:00+00', '1996-04-01 00:00:00+00', 'asymmetry', -8.466909952770148, 0.00020032051282051281, '{"direction": "deeper_troughs", "replicates": 4991, "clear_threshold": 0.03, "warning_threshold": 0.01, "critical_threshold": 0.0006011575560473123}', '2026-12-20 05:12:54.373865+00', 'Year-on-year growth has troughs that are deeper than its peaks are high (p = 0.0002, last 100 quarters).', NULL, NULL, 100, 'yoy'),
	('imported', '1971-07-01 00:00:00+00', '1996-04-01 00:00:00+00', 'irreversibility', 0.3779048348351176, 0.7058823529411765, '{"lag": 1, "direction": "rises_faster", "replicates": 17, "clear_threshold": 0.03, "warning_threshold": 0.01, "critical_threshold": 0.0006011575560473123}', '2026-12-20 05:12:54.373865+00', 'Year-on-year growth shows no sign of rises and falls differing in speed (p = 0.71, last 100 quarters).', NULL, NULL, 100, 'yoy'),
	('imported', '1971-07-01 00:00:00+00', '1996-04-01 00:00:00+00', 'nonlinearity', 3.3369636094879382, 0.375, '{"delay": 1, "replicates": 32, "clear_threshold": 0.03, "warning_threshold": 0.01, "critical_threshold": 0.0006011575560473123}', '2026-12-20 05:12:54.373865+00', 'Year-on-year growth shows no sign of regimes (p = 0.38, last 100 quarters).', NULL, NULL, 100, 'yoy'),
	('imported', '1971-07-01 00:00:00+00', '1996-04-01 00:00:00+00', 'dynamic_asymmetry', NULL, NULL, '{"clear_threshold": 0.03, "warning_threshold": 0.01, "critical_threshold": 0.0006011575560473123}', '2026-12-20 05:12:54.373865+00', 'Year-on-year growth shows no sign of regimes, so there is no transition to compare (p = 0.38, last 100 quarters).', NULL, NULL, 100, 'yoy'),
	('imported', '1971-07-01 00:00:00+00', '1996-04-01 00:00:00+00', 'instability', 0.16436748982694452, 1, '{"direction": "uneven", "replicates": 12, "clear_threshold": 0.03, "warning_threshold": 0.01, "critical_threshold": 0.0006011575560473123, "autocorrelation_by_third": [0.92, 0.63, 0.94]}', '2026-12-20 05:12:54.373865+00', 'Year-on-year growth shows no sign of shifting persistence (p = 1, last 100 quarters).', NULL, NULL, 100, 'yoy'),
	('imported', '1971-07-01 00:00:00+00', '1996-04-01 00:00:00+00', 'regime_shift', NULL, NULL, '{"clear_threshold": 0.03, "warning_threshold": 0.01, "critical_threshold": 0.0006011575560473123}', '2026-12-20 05:12:54.373865+00', 'Year-on-year growth shows no sign of regimes, so there is none to shift into (p = 0.38, last 100 quarters).', NULL, NULL, 100, 'yoy'),
	('imported', '1971-04-01 00:00:00+00', '1996-01-01 00:00:00+00', 'describe', NULL, NULL, '{"n": 100, "sd": 4.527898688569988, "adf": {"p_value": 0.480463070940354, "statistic": -2.216689324457941}, "max": 5.103066348094918, "min": -8.376458065577859, "mean": 1.3699399938039203, "trend": false, "median": 3.6876546341796135, "arch_lm": {"p_value": 0.13219915017321657, "statistic": 7.070694966129496}, "kurtosis": 2.898235313648415, "skewness": -1.2786093321956287, "ljung_box": {"p_value": 0.00000000000000000000000000000000000000000000000000000000000001323038134680105, "statistic": 319.2373151841382}, "unit_root": true, "jarque_bera": {"p_value": 0.0000011856054603303215, "statistic": 27.29051395374685}, "autocorrelation": 0.9576463807954824, "suggested_transform": "diff"}', '2026-12-20 05:12:54.912061+00', 'Year-on-year growth averages 1.37, with standard deviation 4.528, skewness -1.28 and kurtosis 2.90 (100 quarters to 1996-Q1).', 'The window looks like a unit root (ADF p = 0.48), and the other tests assume a stationary series. Try adding the transform diff.', NULL, 100, 'yoy'),
	('imported', '1971-04-01 00:00:00+00', '1996-01-01 00:00:00+00', 'phase_skewness', -2.33186270160105, 0.004, '{"skew": "left", "p_value": 0.004, "skewness": -1.2786093321956287, "statistic": -2.33186270160105, "replicates": 999, "asymptotic_p_value": 0.019707915192319354}', '2026-12-20 05:12:54.912061+00', 'Year-on-year growth has troughs that are deeper than its peaks are high (p = 0.004, 100 quarters to 1996-Q1).', 'This test assumes a Gaussian series, so it also rejects many symmetric ones with fat tails or clustered volatility.', NULL, 100, 'yoy'),
	('imported', '1971-04-01 00:00:00+00', '1996-01-01 00:00:00+00', 'sieve_cubic', -1.2786093321956287, 0.013, '{"skew": "left", "order": 6, "p_value": 0.013, "interval": {"lower": -3.119040687252661, "upper": -1.749118882446783, "coverage": 0.9}, "statistic": -1.2786093321956287, "heavy_ties": false, "replicates": 999, "tied_share": 0}', '2026-12-20 05:12:54.912061+00', 'Year-on-year growth has troughs that are deeper than its peaks are high (p = 0.013, 100 quarters to 1996-Q1).', NULL, NULL, 100, 'yoy'),
	('imported', '1971-04-01 00:00:00+00', '1996-01-01 00:00:00+00', 'sieve_rational', 0.1978223442377395, 0.001, '{"skew": "left", "order": 6, "p_value": 0.001, "interval": {"lower": 0.3231056299008107, "upper": 0.45243650356943943, "coverage": 0.9}, "statistic": 0.1978223442377395, "heavy_ties": false, "replicates": 999, "tied_share": 0}', '2026-12-20 05:12:54.912061+00', 'Year-on-year growth has troughs that are deeper than its peaks are high (p = 0.001, 100 quarters to 1996-Q1).', NULL, NULL, 100, 'yoy'),
	('imported', '1971-04-01 00:00:00+00', '1996-01-01 00:00:00+00', 'sieve_arctan', 0.1255621983632148, 0.001, '{"skew": "left", "order": 6, "p_value": 0.001, "interval": {"lower": 0.19720260829215686, "upper": 0.2901940553345988, "coverage": 0.9}, "statistic": 0.1255621983632148, "heavy_ties": false, "replicates": 999, "tied_share": 0}', '2026-12-20 05:12:54.912061+00', 'Year-on-year growth has troughs that are deeper than its peaks are high (p = 0.001, 100 quarters to 1996-Q1).', NULL, NULL, 100, 'yoy'),
	('imported', '1971-04-01 00:00:00+00', '1996-01-01 00:00:00+00', 'sieve_sign', 0.46, 0.001, '{"skew": "left", "order": 6, "p_value": 0.001, "interval": {"lower": 0.72, "upper": 1.06, "coverage": 0.9}, "statistic": 0.46, "heavy_ties": false, "replicates": 999, "tied_share": 0}', '2026-12-20 05:12:54.912061+00', 'Year-on-year growth has troughs that are deeper than its peaks are high (p = 0.001, 100 quarters to 1996-Q1).', NULL, NULL, 100, 'yoy'),
	('imported', '1971-04-01 00:00:00+00', '1996-01-01 00:00:00+00', 'tr_gaussian', 0.9327435751594014, 0.572, '{"z": [-0.030501265451658884, -0.26174785269249895, -0.4688973567605097, -0.5539794221628253, -0.580123588745764], "arma": {"ar": [0.6074688392950623, 0.24056224102799628], "ma": [1.1279331847243128, 1.1278405207392774, 0.9999073233680884], "aic": 233.50896478323529, "mean": 1.9322685065593672, "variance": 0.455525301003035, "log_likelihood": -109.75448239161764}, "lags": [1, 2, 3, 4, 5], "type": 0, "gamma": [-0.0408786280389027, -0.6689429202101217, -1.9316925576574748, -3.4855654103840945, -5.128815260187075], "p_value": 0.572, "direction": "fast_rise", "statistic": 0.9327435751594014, "replicates": 999, "direction_lag": 5, "standard_errors": [1.3402272801989408, 2.5556768215248553, 4.119649065635682, 6.291868020613264, 8.840901076399343]}', '2026-12-20 05:12:54.912061+00', 'There is no evidence that year-on-year growth rises and falls at different speeds (p = 0.57, 100 quarters to 1996-Q1).', 'It assumes normal shocks, so fat tails or clustered volatility alone can make it reject.', NULL, 100, 'yoy'),
	('imported', '1971-04-01 00:00:00+00', '1996-01-01 00:00:00+00', 'tr_bootstrap', 0.4077792411564629, 0.645, '{"z": [-0.019324382458267255, -0.1660092877393075, -0.30216634918313257, -0.3658355562042809, -0.39332755944810044], "arma": {"ar": [0.6074688392950623, 0.24056224102799628], "ma": [1.1279331847243128, 1.1278405207392774, 0.9999073233680884], "aic": 233.50896478323529, "mean": 1.9322685065593672, "variance": 0.455525301003035, "log_likelihood": -109.75448239161764}, "lags": [1, 2, 3, 4, 5], "type": 0, "gamma": [-0.0408786280389027, -0.6689429202101217, -1.9316925576574748, -3.4855654103840945, -5.128815260187075], "p_value": 0.645, "direction": "fast_rise", "statistic": 0.4077792411564629, "replicates": 999, "direction_lag": 5, "standard_errors": [2.11539117108574, 4.029551173429498, 6.392811651196616, 9.527683548719281, 13.039552243386144]}', '2026-12-20 05:12:54.912061+00', 'There is no evidence that year-on-year growth rises and falls at different speeds (p = 0.65, 100 quarters to 1996-Q1).', 'It assumes shocks of constant variance, so clustered volatility alone can make it reject.', NULL, 100, 'yoy'),
	('imported', '1971-04-01 00:00:00+00', '1996-01-01 00:00:00+00', 'tr_residual', 2.4967069512203017, 0.7769909289715915, '{"z": [0.2419213355457942, 0.2057202148941008, -1.2183833305093865, 0.9136838457294555, -0.276738327309127], "arma": {"ar": [0.6074688392950623, 0.24056224102799628], "ma": [1.1279331847243128, 1.1278405207392774, 0.9999073233680884], "aic": 233.50896478323529, "mean": 1.9322685065593672, "variance": 0.455525301003035, "log_likelihood": -109.75448239161764}, "lags": [1, 2, 3, 4, 5], "type": 0, "gamma": [0.02693982176137844, 0.023042998837014793, -0.1372829108207758, 0.10356873039666681, -0.03155967645782443], "p_value": 0.7769909289715915, "statistic": 2.4967069512203017, "standard_errors": [0.11135777545457085, 0.11201134924381012, 0.11267628781771004, 0.11335291838719212, 0.11404158131869858]}', '2026-12-20 05:12:54.912061+00', 'There is no evidence of irreversibility in what a linear model leaves unexplained in year-on-year growth (p = 0.78, 100 quarters to 1996-Q1).', 'It takes the residuals to be independent, which clustered volatility breaks.', NULL, 100, 'yoy'),
	('imported', '1971-01-01 00:00:00+00', '1995-10-01 00:00:00+00', 'tr_gaussian', 0.8598485918157537, 0.591, '{"z": [-0.07015426363942218, -0.27471330079413275, -0.4508051369988549, -0.5235106373254887, -0.5497007499888105], "arma": {"ar": [0.5969785941174289, 0.24738163834702764], "ma": [1.1385156871410675, 1.1384252258102534, 0.9999095223726184], "aic": 233.1949873934552, "mean": 1.7900912318335775, "variance": 0.4542253828893909, "log_likelihood": -109.5974936967276}, "lags": [1, 2, 3, 4, 5], "type": 0, "gamma": [-0.10053922567666006, -0.7692157620307536, -2.054853065720219, -3.6082177262466186, -5.256774397194018], "p_value": 0.591, "direction": "fast_rise", "statistic": 0.8598485918157537, "replicates": 999, "direction_lag": 5, "standard_errors": [1.433116398932074, 2.8000674150364335, 4.55818467242852, 6.892348443348319, 9.56297475908669]}', '2026-12-20 05:12:54.912061+00', 'There is no evidence that year-on-year growth rises and falls at different speeds (p = 0.59, 100 quarters to 1995-Q4).', 'It assumes normal shocks, so fat tails or clustered volatility alone can make it reject.', NULL, 100, 'yoy'),
	('imported', '1971-04-01 00:00:00+00', '1996-01-01 00:00:00+00', 'linearity', 3.0275279985484533, 0.0029394548449335578, '{"df1": 18, "df2": 69, "delay": 1, "order": 6, "delays": [{"df1": 18, "df2": 69, "delay": 1, "p_value": 0.0004899091408222596, "statistic": 3.0275279985484533, "robust_p_value": 0.08810143902447802}, {"df1": 18, "df2": 69, "delay": 2, "p_value": 0.09105293097747774, "statistic": 1.577144444364244, "robust_p_value": 0.25595388444259437}, {"df1": 18, "df2": 69, "delay": 3, "p_value": 0.0046351936126625614, "statistic": 2.417528593467828, "robust_p_value": 0.3556564283617948}, {"df1": 18, "df2": 69, "delay": 4, "p_value": 0.03331912538809124, "statistic": 1.8720868877677557, "robust_p_value": 0.41497175301811184}, {"df1": 18, "df2": 69, "delay": 5, "p_value": 0.3658764403139988, "statistic": 1.1057730384428885, "robust_p_value": 0.3507401713394088}, {"df1": 18, "df2": 69, "delay": 6, "p_value": 0.2231565438396412, "statistic": 1.2881648353812438, "robust_p_value": 0.41127646413234203}], "p_value": 0.0029394548449335578, "statistic": 3.0275279985484533, "robust_p_value": 0.5286086341468681}', '2026-12-20 05:12:54.912061+00', 'Year-on-year growth has regimes, set by its own value 1 quarter earlier (p = 0.0029, 100 quarters to 1996-Q1).', 'Outliers can make it reject, and a rejection does not show that the transition is asymmetric. Allowing for changing volatility, it does not reject (p = 0.53).', NULL, 100, 'yoy'),
	('imported', '1971-04-01 00:00:00+00', '1996-01-01 00:00:00+00', 'gstar', NULL, NULL, '{"c": 2.888390396619588, "g": 0.5393323842351322, "phi": [-0.13818169897437715, 1.7494702990375177, -0.7801768471444884, -0.039112545254300295, -0.49264483951837174, 0.9692847087067299, -0.5542662717047687], "ssr": 45.380613983327876, "form": "logistic", "grid": {"c": 2.8637060689833644, "ssr": 45.384746094230984, "form": "logistic", "scale": 4.624408507367514, "slope": 1, "gamma1": -10, "gamma2": 10}, "delay": 1, "order": 6, "scale": 4.624408507367514, "slope": 1, "theta": [0.6170685403733076, -1.5580134952140143, 1.6298197745018494, -0.0012641943238430823, 0.37447916031748635, -0.8556858311605083, 0.5372069345062522], "g_next": 0.5428693742218448, "gamma1": -10, "gamma2": 10, "regime": "upper", "thin_regime": false, "upper_share": 0.6808510638297872, "gamma_on_bound": true, "standard_errors": {"c": 0.3208714948078678, "phi": [0.3359646746984481, 0.14546531734892978, 0.24721062987433953, 0.25754580454379516, 0.2596701500399796, 0.25744154575555883, 0.1408119750015839], "theta": [1.6179642484313121, 0.46813313587419997, 0.6255415901816287, 0.6285836173377811, 0.6279159307811544, 0.6236301020902819, 0.34062096194061614]}, "outside_transition": false}', '2026-12-20 05:12:54.912061+00', 'The fit puts year-on-year growth in its upper regime; the upper one takes over as its own value 1 quarter earlier passes 2.888 (G = 0.54, gamma1 = -10.00, gamma2 = 10.00, 100 quarters to 1996-Q1).', 'The shape of the transition is at the edge of the range searched, so the data do not pin it down.', NULL, 100, 'yoy'),
	('imported', '1971-04-01 00:00:00+00', '1996-01-01 00:00:00+00', 'asymmetry', -8.471337857165935, 0.00020032051282051281, '{"direction": "deeper_troughs", "replicates": 4991, "clear_threshold": 0.03, "warning_threshold": 0.01, "critical_threshold": 0.0006011575560473123}', '2026-12-20 05:12:54.912061+00', 'Year-on-year growth has troughs that are deeper than its peaks are high (p = 0.0002, last 100 quarters).', NULL, NULL, 100, 'yoy'),
	('imported', '1971-04-01 00:00:00+00', '1996-01-01 00:00:00+00', 'irreversibility', 0.42371438509855175, 0.8, '{"lag": 1, "direction": "rises_faster", "replicates": 15, "clear_threshold": 0.03, "warning_threshold": 0.01, "critical_threshold": 0.0006011575560473123}', '2026-12-20 05:12:54.912061+00', 'Year-on-year growth shows no sign of rises and falls differing in speed (p = 0.8, last 100 quarters).', NULL, NULL, 100, 'yoy'),
	('imported', '1971-04-01 00:00:00+00', '1996-01-01 00:00:00+00', 'nonlinearity', 3.4490398913278506, 0.25, '{"delay": 1, "replicates": 48, "clear_threshold": 0.03, "warning_threshold": 0.01, "critical_threshold": 0.0006011575560473123}', '2026-12-20 05:12:54.912061+00', 'Year-on-year growth shows no sign of regimes (p = 0.25, last 100 quarters).', NULL, NULL, 100, 'yoy'),
	('imported', '1971-04-01 00:00:00+00', '1996-01-01 00:00:00+00', 'dynamic_asymmetry', NULL, NULL, '{"clear_threshold": 0.03, "warning_threshold": 0.01, "critical_threshold": 0.0006011575560473123}', '2026-12-20 05:12:54.912061+00', 'Year-on-year growth shows no sign of regimes, so there is no transition to compare (p = 0.25, last 100 quarters).', NULL, NULL, 100, 'yoy'),
	('imported', '1971-04-01 00:00:00+00', '1996-01-01 00:00:00+00', 'instability', 0.2253614766373708, 1, '{"direction": "uneven", "replicates": 12, "clear_threshold": 0.03, "warning_threshold": 0.01, "critical_threshold": 0.0006011575560473123, "autocorrelation_by_third": [0.9, 0.77, 0.95]}', '2026-12-20 05:12:54.912061+00', 'Year-on-year growth shows no sign of shifting persistence (p = 1, last 100 quarters).', NULL, NULL, 100, 'yoy'),
	('imported', '1971-04-01 00:00:00+00', '1996-01-01 00:00:00+00', 'regime_shift', NULL, NULL, '{"clear_threshold": 0.03, "warning_threshold": 0.01, "critical_threshold": 0.0006011575560473123}', '2026-12-20 05:12:54.912061+00', 'Year-on-year growth shows no sign of regimes, so there is none to shift into (p = 0.25, last 100 quarters).', NULL, NULL, 100, 'yoy'),
	('imported', '1971-01-01 00:00:00+00', '1995-10-01 00:00:00+00', 'describe', NULL, NULL, '{"n": 100, "sd": 4.521069119889923, "adf": {"p_value": 0.4712968553224685, "statistic": -2.2330120061444014}, "max": 5.103066348094918, "min": -8.376458065577859, "mean": 1.3601316897484943, "trend": false, "median": 3.6876546341796135, "arch_lm": {"p_value": 0.13342516793121773, "statistic": 7.047001357313787}, "kurtosis": 2.9016485523203306, "skewness": -1.2810801169513542, "ljung_box": {"p_value": 0.000000000000000000000000000000000000000000000000000000000000013366032409322694, "statistic": 319.2163925950148}, "unit_root": true, "jarque_bera": {"p_value": 0.000001126339404331047, "statistic": 27.393075297721115}, "autocorrelation": 0.9577173253406832, "suggested_transform": "diff"}', '2026-12-20 05:12:54.912061+00', 'Year-on-year growth averages 1.36, with standard deviation 4.521, skewness -1.28 and kurtosis 2.90 (100 quarters to 1995-Q4).', 'The window looks like a unit root (ADF p = 0.47), and the other tests assume a stationary series. Try adding the transform diff.', NULL, 100, 'yoy'),
	('imported', '1971-01-01 00:00:00+00', '1995-10-01 00:00:00+00', 'phase_skewness', -2.3215792001590585, 0.003, '{"skew": "left", "p_value": 0.003, "skewness": -1.2810801169513542, "statistic": -2.3215792001590585, "replicates": 999, "asymptotic_p_value": 0.02025560495020027}', '2026-12-20 05:12:54.912061+00', 'Year-on-year growth has troughs that are deeper than its peaks are high (p = 0.003, 100 quarters to 1995-Q4).', 'This test assumes a Gaussian series, so it also rejects many symmetric ones with fat tails or clustered volatility.', NULL, 100, 'yoy'),
	('imported', '1971-01-01 00:00:00+00', '1995-10-01 00:00:00+00', 'sieve_cubic', -1.2810801169513542, 0.009, '{"skew": "left", "order": 6, "p_value": 0.009, "interval": {"lower": -3.2041471114714803, "upper": -1.6955276396704289, "coverage": 0.9}, "statistic": -1.2810801169513542, "heavy_ties": false, "replicates": 999, "tied_share": 0}', '2026-12-20 05:12:54.912061+00', 'Year-on-year growth has troughs that are deeper than its peaks are high (p = 0.009, 100 quarters to 1995-Q4).', NULL, NULL, 100, 'yoy'),
	('imported', '1971-01-01 00:00:00+00', '1995-10-01 00:00:00+00', 'sieve_rational', 0.19823440197275274, 0.001, '{"skew": "left", "order": 6, "p_value": 0.001, "interval": {"lower": 0.3130396403836307, "upper": 0.4542322802758719, "coverage": 0.9}, "statistic": 0.19823440197275274, "heavy_ties": false, "replicates": 999, "tied_share": 0}', '2026-12-20 05:12:54.912061+00', 'Year-on-year growth has troughs that are deeper than its peaks are high (p = 0.001, 100 quarters to 1995-Q4).', NULL, NULL, 100, 'yoy'),
	('imported', '1971-01-01 00:00:00+00', '1995-10-01 00:00:00+00', 'sieve_arctan', 0.1258089675017828, 0.001, '{"skew": "left", "order": 6, "p_value": 0.001, "interval": {"lower": 0.1904475464119368, "upper": 0.2945977303170267, "coverage": 0.9}, "statistic": 0.1258089675017828, "heavy_ties": false, "replicates": 999, "tied_share": 0}', '2026-12-20 05:12:54.912061+00', 'Year-on-year growth has troughs that are deeper than its peaks are high (p = 0.001, 100 quarters to 1995-Q4).', NULL, NULL, 100, 'yoy'),
	('imported', '1971-01-01 00:00:00+00', '1995-10-01 00:00:00+00', 'tr_bootstrap', 0.6291993375462207, 0.633, '{"z": [-0.06886644063828204, -0.2574115322362544, -0.3958193775181136, -0.4372532738394051, -0.4586203755500988], "arma": {"ar": [0.5969785941174289, 0.24738163834702764], "ma": [1.1385156871410675, 1.1384252258102534, 0.9999095223726184], "aic": 233.1949873934552, "mean": 1.7900912318335775, "variance": 0.4542253828893909, "log_likelihood": -109.5974936967276}, "lags": [1, 2, 3, 4, 5], "type": 0, "gamma": [-0.10053922567666006, -0.7692157620307536, -2.054853065720219, -3.6082177262466186, -5.256774397194018], "p_value": 0.633, "direction": "fast_rise", "statistic": 0.6291993375462207, "replicates": 999, "direction_lag": 5, "standard_errors": [1.4599161034724872, 2.988272340979506, 5.1913907767847585, 8.252008485982998, 11.46214751337357]}', '2026-12-20 05:12:54.912061+00', 'There is no evidence that year-on-year growth rises and falls at different speeds (p = 0.63, 100 quarters to 1995-Q4).', 'It assumes shocks of constant variance, so clustered volatility alone can make it reject.', NULL, 100, 'yoy'),
	('imported', '1971-01-01 00:00:00+00', '1995-10-01 00:00:00+00', 'tr_residual', 2.797399656001542, 0.7311859933447526, '{"z": [0.31778718912720066, 0.23603029235803627, -1.297141791269327, 0.9466305319684585, -0.24902704432504805], "arma": {"ar": [0.5969785941174289, 0.24738163834702764], "ma": [1.1385156871410675, 1.1384252258102534, 0.9999095223726184], "aic": 233.1949873934552, "mean": 1.7900912318335775, "variance": 0.4542253828893909, "log_likelihood": -109.5974936967276}, "lags": [1, 2, 3, 4, 5], "type": 0, "gamma": [0.03504667468428344, 0.026183254899164184, -0.14474977182769103, 0.10627111455104196, -0.028126516989664292], "p_value": 0.7311859933447526, "statistic": 2.797399656001542, "standard_errors": [0.11028347234682048, 0.11093175641814057, 0.11159132548342701, 0.11226250470715105, 0.11294563233442041]}', '2026-12-20 05:12:54.912061+00', 'There is no evidence of irreversibility in what a linear model leaves unexplained in year-on-year growth (p = 0.73, 100 quarters to 1995-Q4).', 'It takes the residuals to be independent, which clustered volatility breaks.', NULL, 100, 'yoy'),
	('imported', '1971-01-01 00:00:00+00', '1995-10-01 00:00:00+00', 'linearity', 3.033456942339206, 0.0028762421775905943, '{"df1": 18, "df2": 69, "delay": 1, "order": 6, "delays": [{"df1": 18, "df2": 69, "delay": 1, "p_value": 0.000479373696265099, "statistic": 3.033456942339206, "robust_p_value": 0.088045733920001}, {"df1": 18, "df2": 69, "delay": 2, "p_value": 0.09513643604131683, "statistic": 1.563748307673442, "robust_p_value": 0.2620761657622042}, {"df1": 18, "df2": 69, "delay": 3, "p_value": 0.004822636736632642, "statistic": 2.4067510041714857, "robust_p_value": 0.3588790050450846}, {"df1": 18, "df2": 69, "delay": 4, "p_value": 0.031186662055053133, "statistic": 1.8908898674343222, "robust_p_value": 0.40469615388171437}, {"df1": 18, "df2": 69, "delay": 5, "p_value": 0.3596146227515189, "statistic": 1.1126158458473985, "robust_p_value": 0.3590145446236937}, {"df1": 18, "df2": 69, "delay": 6, "p_value": 0.21054736984822373, "statistic": 1.3081851235244217, "robust_p_value": 0.39237573095855305}], "p_value": 0.0028762421775905943, "statistic": 3.033456942339206, "robust_p_value": 0.528274403520006}', '2026-12-20 05:12:54.912061+00', 'Year-on-year growth has regimes, set by its own value 1 quarter earlier (p = 0.0029, 100 quarters to 1995-Q4).', 'Outliers can make it reject, and a rejection does not show that the transition is asymmetric. Allowing for changing volatility, it does not reject (p = 0.53).', NULL, 100, 'yoy'),
	('imported', '1971-01-01 00:00:00+00', '1995-10-01 00:00:00+00', 'gstar', NULL, NULL, '{"c": 2.8734200664298455, "g": 0.5377518674252221, "phi": [-0.1395404841748613, 1.749077438104926, -0.7798241272197073, -0.03933538503832774, -0.49242630154544975, 0.9690162470532893, -0.5541719176478263], "ssr": 45.12922449093542, "form": "logistic", "grid": {"c": 2.845994153511305, "ssr": 45.133988898467436, "form": "logistic", "scale": 4.618825360568814, "slope": 1, "gamma1": -10, "gamma2": 10}, "delay": 1, "order": 6, "scale": 4.618825360568814, "slope": 1, "theta": [0.8065221387833548, -1.5918663259250045, 1.6092318284911862, 0.020271698520459503, 0.34379465852026003, -0.8359157517753343, 0.532087119524642], "g_next": 0.5395219182143297, "gamma1": -10, "gamma2": 10, "regime": "upper", "thin_regime": false, "upper_share": 0.6808510638297872, "gamma_on_bound": true, "standard_errors": {"c": 0.3354845055446207, "phi": [0.33538186345667864, 0.14513443630565392, 0.24655022983325833, 0.2568751582597203, 0.25907197972809015, 0.2568054051213191, 0.14043555698102383], "theta": [1.6213323652772091, 0.46859370330614775, 0.6240305114199637, 0.6267686428443493, 0.6240157513156253, 0.6209356072146437, 0.33956159001245523]}, "outside_transition": false}', '2026-12-20 05:12:54.912061+00', 'The fit puts year-on-year growth in its upper regime; the upper one takes over as its own value 1 quarter earlier passes 2.873 (G = 0.54, gamma1 = -10.00, gamma2 = 10.00, 100 quarters to 1995-Q4).', 'The shape of the transition is at the edge of the range searched, so the data do not pin it down.', NULL, 100, 'yoy'),
	('imported', '1971-01-01 00:00:00+00', '1995-10-01 00:00:00+00', 'asymmetry', -8.475294654455698, 0.00020032051282051281, '{"direction": "deeper_troughs", "replicates": 4991, "clear_threshold": 0.03, "warning_threshold": 0.01, "critical_threshold": 0.0006011575560473123}', '2026-12-20 05:12:54.912061+00', 'Year-on-year growth has troughs that are deeper than its peaks are high (p = 0.0002, last 100 quarters).', NULL, NULL, 100, 'yoy'),
	('imported', '1971-01-01 00:00:00+00', '1995-10-01 00:00:00+00', 'irreversibility', 0.4992315452336394, 0.6666666666666666, '{"lag": 1, "direction": "rises_faster", "replicates": 18, "clear_threshold": 0.03, "warning_threshold": 0.01, "critical_threshold": 0.0006011575560473123}', '2026-12-20 05:12:54.912061+00', 'Year-on-year growth shows no sign of rises and falls differing in speed (p = 0.67, last 100 quarters).', NULL, NULL, 100, 'yoy'),
	('imported', '1971-01-01 00:00:00+00', '1995-10-01 00:00:00+00', 'nonlinearity', 3.9177905523444494, 0.16901408450704225, '{"delay": 1, "replicates": 71, "clear_threshold": 0.03, "warning_threshold": 0.01, "critical_threshold": 0.0006011575560473123}', '2026-12-20 05:12:54.912061+00', 'Year-on-year growth shows no sign of regimes (p = 0.17, last 100 quarters).', NULL, NULL, 100, 'yoy'),
	('imported', '1971-01-01 00:00:00+00', '1995-10-01 00:00:00+00', 'dynamic_asymmetry', NULL, NULL, '{"clear_threshold": 0.03, "warning_threshold": 0.01, "critical_threshold": 0.0006011575560473123}', '2026-12-20 05:12:54.912061+00', 'Year-on-year growth shows no sign of regimes, so there is no transition to compare (p = 0.17, last 100 quarters).', NULL, NULL, 100, 'yoy'),
	('imported', '1971-01-01 00:00:00+00', '1995-10-01 00:00:00+00', 'instability', 0.05586067351246854, 1, '{"direction": "more_persistent", "replicates": 12, "clear_threshold": 0.03, "warning_threshold": 0.01, "critical_threshold": 0.0006011575560473123, "autocorrelation_by_third": [0.88, 0.83, 0.95]}', '2026-12-20 05:12:54.912061+00', 'Year-on-year growth shows no sign of shifting persistence (p = 1, last 100 quarters).', NULL, NULL, 100, 'yoy'),
	('imported', '1971-01-01 00:00:00+00', '1995-10-01 00:00:00+00', 'regime_shift', NULL, NULL, '{"clear_threshold": 0.03, "warning_threshold": 0.01, "critical_threshold": 0.0006011575560473123}', '2026-12-20 05:12:54.912061+00', 'Year-on-year growth shows no sign of regimes, so there is none to shift into (p = 0.17, last 100 quarters).', NULL, NULL, 100, 'yoy');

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
	('a', '1905-05-01 00:00:00+00', 0.9766223039157063, false),
	('a', '1905-06-01 00:00:00+00', -0.0072726512619839395, false),
	('calm', '1990-01-08 00:00:00+00', 0.5242978389487836, false),
	('calm', '1990-01-15 00:00:00+00', 0.2641809186193145, false),
	('calm', '1990-01-22 00:00:00+00', 0.1272149126525543, false),
	('calm', '1990-01-29 00:00:00+00', 0.218047518361273, false),
	('calm', '1990-02-05 00:00:00+00', 0.2102901628352559, false),
	('calm', '1990-02-12 00:00:00+00', -0.16720637539383532, false),
	('calm', '1990-02-19 00:00:00+00', -0.07394835301975847, false),
	('calm', '1990-02-26 00:00:00+00', 0.7225594303701474, false),
	('calm', '1990-03-05 00:00:00+00', 0.2885920959867798, false),
	('calm', '1990-03-12 00:00:00+00', -0.6495957639810941, false),
	('calm', '1990-03-19 00:00:00+00', 0.0831960829803795, false),
	('calm', '1990-03-26 00:00:00+00', 0.006607962649115332, false),
	('calm', '1990-04-02 00:00:00+00', -0.05157384998092647, false),
	('calm', '1990-04-09 00:00:00+00', 0.41680166461218293, false),
	('calm', '1990-04-16 00:00:00+00', 0.6014175103650223, false),
	('calm', '1990-04-23 00:00:00+00', -0.03280013804436606, false),
	('calm', '1990-04-30 00:00:00+00', 0.5376609218412781, false),
	('calm', '1990-05-07 00:00:00+00', -0.6081212591676446, false),
	('calm', '1990-05-14 00:00:00+00', -0.6655789372609515, false),
	('calm', '1990-05-21 00:00:00+00', -0.10526361655236952, false),
	('calm', '1990-05-28 00:00:00+00', -0.31153299430502696, false),
	('calm', '1990-06-04 00:00:00+00', -0.07257796165313257, false),
	('calm', '1990-06-11 00:00:00+00', 0.15052861393744693, false),
	('calm', '1990-06-18 00:00:00+00', 0.31636648252463706, false),
	('calm', '1990-06-25 00:00:00+00', 0.21039697295873422, false),
	('calm', '1990-07-02 00:00:00+00', 0.6016053434266052, false),
	('calm', '1990-07-09 00:00:00+00', 0.17928968502524562, false),
	('calm', '1990-07-16 00:00:00+00', 0.2916319987519538, false),
	('calm', '1990-07-23 00:00:00+00', 0.4641519020711681, false),
	('calm', '1990-07-30 00:00:00+00', -0.25395029621695053, false),
	('calm', '1990-08-06 00:00:00+00', 0.04356849154195434, false),
	('calm', '1990-08-13 00:00:00+00', 0.20726739182589748, false),
	('calm', '1990-08-20 00:00:00+00', -0.3341346013445499, false),
	('calm', '1990-08-27 00:00:00+00', 0.6657986818484375, false);
INSERT INTO expected.transformed VALUES
	('calm', '1990-09-03 00:00:00+00', 0.6042514875078953, false),
	('calm', '1990-09-10 00:00:00+00', -0.2587010155954494, false),
	('calm', '1990-09-17 00:00:00+00', 0.0010010589396087248, false),
	('calm', '1990-09-24 00:00:00+00', -0.29404835035048577, false),
	('calm', '1990-10-01 00:00:00+00', 0.11426527688497327, false),
	('calm', '1990-10-08 00:00:00+00', 0.3146642953082268, false),
	('calm', '1990-10-15 00:00:00+00', 0.806444621224284, false),
	('calm', '1990-10-22 00:00:00+00', 0.1788550275904383, false),
	('calm', '1990-10-29 00:00:00+00', 2.4826863956228373, false),
	('calm', '1990-11-05 00:00:00+00', 2.0054402610095474, false),
	('calm', '1990-11-12 00:00:00+00', 2.346156792255394, false),
	('calm', '1990-11-19 00:00:00+00', -0.10213794646634144, false),
	('calm', '1990-11-26 00:00:00+00', 0.4636853461416556, false),
	('calm', '1990-12-03 00:00:00+00', 0.7813039853772579, false),
	('calm', '1990-12-10 00:00:00+00', 0.20429395163613462, false),
	('calm', '1990-12-17 00:00:00+00', 0.2695167094654925, false),
	('calm', '1990-12-24 00:00:00+00', 0.4884595525108343, false),
	('calm', '1990-12-31 00:00:00+00', 0.140997264484669, false),
	('calm', '1991-01-07 00:00:00+00', 0.2607259528639485, false),
	('calm', '1991-01-14 00:00:00+00', 0.6765552576391527, false),
	('calm', '1991-01-21 00:00:00+00', -0.16940091365187668, false),
	('calm', '1991-01-28 00:00:00+00', -0.09688948703027003, false),
	('calm', '1991-02-04 00:00:00+00', 0.24197376994723246, false),
	('calm', '1991-02-11 00:00:00+00', 0.4240878998738195, false),
	('calm', '1991-02-18 00:00:00+00', -0.12478199061433558, false),
	('recovered', '1971-01-01 00:00:00+00', 4.025040262129753, false),
	('recovered', '1971-04-01 00:00:00+00', 3.731202048055514, false),
	('recovered', '1971-07-01 00:00:00+00', 3.1085645613932216, false),
	('recovered', '1971-10-01 00:00:00+00', 3.4882311554683105, false),
	('recovered', '1972-01-01 00:00:00+00', 3.639827344940462, false),
	('recovered', '1972-04-01 00:00:00+00', 3.8697784158025925, false),
	('recovered', '1972-07-01 00:00:00+00', 4.129132385725972, false),
	('recovered', '1972-10-01 00:00:00+00', 4.131239822148583, false),
	('recovered', '1973-01-01 00:00:00+00', 4.562163120385037, false),
	('recovered', '1973-04-01 00:00:00+00', 4.856527596387048, false),
	('recovered', '1973-07-01 00:00:00+00', 4.964779715510487, false),
	('recovered', '1973-10-01 00:00:00+00', 4.837407951992445, false),
	('recovered', '1974-01-01 00:00:00+00', 4.102213251080055, false),
	('recovered', '1974-04-01 00:00:00+00', 3.993578880715603, false),
	('recovered', '1974-07-01 00:00:00+00', 3.9500933705171293, false),
	('recovered', '1974-10-01 00:00:00+00', 3.734389586665412, false),
	('recovered', '1975-01-01 00:00:00+00', 4.183260602617862, false),
	('recovered', '1975-04-01 00:00:00+00', 3.960106829449903, false),
	('recovered', '1975-07-01 00:00:00+00', 4.124712045785678, false),
	('recovered', '1975-10-01 00:00:00+00', 4.393936904140128, false),
	('recovered', '1976-01-01 00:00:00+00', 3.797673849434043, false),
	('recovered', '1976-04-01 00:00:00+00', 3.4625637681879184, false),
	('recovered', '1976-07-01 00:00:00+00', 3.435482022396979, false),
	('recovered', '1976-10-01 00:00:00+00', 3.2964093632692717, false),
	('recovered', '1977-01-01 00:00:00+00', 3.2001505939048944, false),
	('recovered', '1977-04-01 00:00:00+00', 3.1823456285683864, false),
	('recovered', '1977-07-01 00:00:00+00', 0.35846432771118447, false),
	('recovered', '1977-10-01 00:00:00+00', -2.3689252195721497, false),
	('recovered', '1978-01-01 00:00:00+00', -4.942327593480243, false),
	('recovered', '1978-04-01 00:00:00+00', -7.882867328865943, false),
	('recovered', '1978-07-01 00:00:00+00', -8.29017585108018, false),
	('recovered', '1978-10-01 00:00:00+00', -8.302750427212986, false),
	('recovered', '1979-01-01 00:00:00+00', -8.14422510699642, false),
	('recovered', '1979-04-01 00:00:00+00', -8.109478562434017, false),
	('recovered', '1979-07-01 00:00:00+00', -7.592931548360853, false),
	('recovered', '1979-10-01 00:00:00+00', -7.807773960360946, false),
	('recovered', '1980-01-01 00:00:00+00', -4.829646949881945, false),
	('recovered', '1980-04-01 00:00:00+00', -1.778886679989332, false),
	('recovered', '1980-07-01 00:00:00+00', 1.0210058952879515, false),
	('recovered', '1980-10-01 00:00:00+00', 4.708741503508767, false),
	('recovered', '1981-01-01 00:00:00+00', 4.2439432944625555, false),
	('recovered', '1981-04-01 00:00:00+00', 4.444788022908294, false),
	('recovered', '1981-07-01 00:00:00+00', 4.2033167829000275, false),
	('recovered', '1981-10-01 00:00:00+00', 3.7878792667328445, false),
	('recovered', '1982-01-01 00:00:00+00', 4.062847199501151, false),
	('recovered', '1982-04-01 00:00:00+00', 3.342882863985615, false),
	('recovered', '1982-07-01 00:00:00+00', 3.707822904233687, false),
	('recovered', '1982-10-01 00:00:00+00', 2.7414812420930015, false),
	('recovered', '1983-01-01 00:00:00+00', 2.926240666726659, false),
	('recovered', '1983-04-01 00:00:00+00', 3.6815963570557018, false),
	('recovered', '1983-07-01 00:00:00+00', 3.58311884972362, false),
	('recovered', '1983-10-01 00:00:00+00', 4.6394125610770445, false),
	('recovered', '1984-01-01 00:00:00+00', 4.550891542786107, false),
	('recovered', '1984-04-01 00:00:00+00', 4.483939167001999, false),
	('recovered', '1984-07-01 00:00:00+00', 4.322540323091651, false),
	('recovered', '1984-10-01 00:00:00+00', 3.993824487504965, false),
	('recovered', '1985-01-01 00:00:00+00', 4.153602525391227, false),
	('recovered', '1985-04-01 00:00:00+00', 4.211227016089895, false),
	('recovered', '1985-07-01 00:00:00+00', 3.933382039792082, false),
	('recovered', '1985-10-01 00:00:00+00', 4.4282824992866985, false),
	('recovered', '1986-01-01 00:00:00+00', 3.9098587542679004, false),
	('recovered', '1986-04-01 00:00:00+00', 3.46457459009353, false),
	('recovered', '1986-07-01 00:00:00+00', 3.693712911303525, false),
	('recovered', '1986-10-01 00:00:00+00', 2.749556361551095, false),
	('recovered', '1987-01-01 00:00:00+00', 3.385894620939345, false),
	('recovered', '1987-04-01 00:00:00+00', 3.2189238600302725, false),
	('recovered', '1987-07-01 00:00:00+00', 0.2372811497824711, false),
	('recovered', '1987-10-01 00:00:00+00', -2.2931299522894757, false),
	('recovered', '1988-01-01 00:00:00+00', -5.8370505816422735, false),
	('recovered', '1988-04-01 00:00:00+00', -8.376458065577859, false),
	('recovered', '1988-07-01 00:00:00+00', -7.758859057624024, false),
	('recovered', '1988-10-01 00:00:00+00', -7.335292892172099, false),
	('recovered', '1989-01-01 00:00:00+00', -7.140236699713198, false),
	('recovered', '1989-04-01 00:00:00+00', -6.85899705951193, false),
	('recovered', '1989-07-01 00:00:00+00', -6.7863565889799915, false);
INSERT INTO expected.transformed VALUES
	('recovered', '1989-10-01 00:00:00+00', -7.494469859889949, false),
	('recovered', '1990-01-01 00:00:00+00', -7.554586477612118, false),
	('recovered', '1990-04-01 00:00:00+00', -7.535635064791828, false),
	('recovered', '1990-07-01 00:00:00+00', -5.195543925168209, false),
	('recovered', '1990-10-01 00:00:00+00', -2.1269411832850627, false),
	('recovered', '1991-01-01 00:00:00+00', 1.7462949514619401, false),
	('recovered', '1991-04-01 00:00:00+00', 3.8099045049404037, false),
	('recovered', '1991-07-01 00:00:00+00', 3.4224189839782233, false),
	('recovered', '1991-10-01 00:00:00+00', 4.217666581530391, false),
	('recovered', '1992-01-01 00:00:00+00', 3.771271778363773, false),
	('recovered', '1992-04-01 00:00:00+00', 5.052554636930506, false),
	('recovered', '1992-07-01 00:00:00+00', 5.103066348094918, false),
	('recovered', '1992-10-01 00:00:00+00', 4.318241674632542, false),
	('recovered', '1993-01-01 00:00:00+00', 3.410891631118338, false),
	('recovered', '1993-04-01 00:00:00+00', 3.408982831738219, false),
	('recovered', '1993-07-01 00:00:00+00', 4.13209342836305, false),
	('recovered', '1993-10-01 00:00:00+00', 4.495308907778483, false),
	('recovered', '1994-01-01 00:00:00+00', 4.6393861853265825, false),
	('recovered', '1994-04-01 00:00:00+00', 3.9620180729553542, false),
	('recovered', '1994-07-01 00:00:00+00', 3.6079002229196924, false),
	('recovered', '1994-10-01 00:00:00+00', 3.6404644892392986, false),
	('recovered', '1995-01-01 00:00:00+00', 4.003275174002533, false),
	('recovered', '1995-04-01 00:00:00+00', 4.091236285874893, false),
	('recovered', '1995-07-01 00:00:00+00', 4.508541055353933, false),
	('recovered', '1995-10-01 00:00:00+00', 4.663353203245849, false),
	('recovered', '1996-01-01 00:00:00+00', 5.005870667672337, false),
	('recovered', '1996-04-01 00:00:00+00', 5.027486635330204, false),
	('falling', '1971-01-01 00:00:00+00', 4.025040262129753, false),
	('falling', '1971-04-01 00:00:00+00', 3.731202048055514, false),
	('falling', '1971-07-01 00:00:00+00', 3.1085645613932216, false),
	('falling', '1971-10-01 00:00:00+00', 3.4882311554683105, false),
	('falling', '1972-01-01 00:00:00+00', 3.639827344940462, false),
	('falling', '1972-04-01 00:00:00+00', 3.8697784158025925, false),
	('falling', '1972-07-01 00:00:00+00', 4.129132385725972, false),
	('falling', '1972-10-01 00:00:00+00', 4.131239822148583, false),
	('falling', '1973-01-01 00:00:00+00', 4.562163120385037, false),
	('falling', '1973-04-01 00:00:00+00', 4.856527596387048, false),
	('falling', '1973-07-01 00:00:00+00', 4.964779715510487, false),
	('falling', '1973-10-01 00:00:00+00', 4.837407951992445, false),
	('falling', '1974-01-01 00:00:00+00', 4.102213251080055, false),
	('falling', '1974-04-01 00:00:00+00', 3.993578880715603, false),
	('falling', '1974-07-01 00:00:00+00', 3.9500933705171293, false),
	('falling', '1974-10-01 00:00:00+00', 3.734389586665412, false),
	('falling', '1975-01-01 00:00:00+00', 4.183260602617862, false),
	('falling', '1975-04-01 00:00:00+00', 3.960106829449903, false),
	('falling', '1975-07-01 00:00:00+00', 4.124712045785678, false),
	('falling', '1975-10-01 00:00:00+00', 4.393936904140128, false),
	('falling', '1976-01-01 00:00:00+00', 3.797673849434043, false),
	('falling', '1976-04-01 00:00:00+00', 3.4625637681879184, false),
	('falling', '1976-07-01 00:00:00+00', 3.435482022396979, false),
	('falling', '1976-10-01 00:00:00+00', 3.2964093632692717, false),
	('falling', '1977-01-01 00:00:00+00', 3.2001505939048944, false),
	('falling', '1977-04-01 00:00:00+00', 3.1823456285683864, false),
	('falling', '1977-07-01 00:00:00+00', 0.35846432771118447, false),
	('falling', '1977-10-01 00:00:00+00', -2.3689252195721497, false),
	('falling', '1978-01-01 00:00:00+00', -4.942327593480243, false),
	('falling', '1978-04-01 00:00:00+00', -7.882867328865943, false),
	('falling', '1978-07-01 00:00:00+00', -8.29017585108018, false),
	('falling', '1978-10-01 00:00:00+00', -8.302750427212986, false),
	('falling', '1979-01-01 00:00:00+00', -8.14422510699642, false),
	('falling', '1979-04-01 00:00:00+00', -8.109478562434017, false),
	('falling', '1979-07-01 00:00:00+00', -7.592931548360853, false),
	('falling', '1979-10-01 00:00:00+00', -7.807773960360946, false),
	('falling', '1980-01-01 00:00:00+00', -4.829646949881945, false),
	('falling', '1980-04-01 00:00:00+00', -1.778886679989332, false),
	('falling', '1980-07-01 00:00:00+00', 1.0210058952879515, false),
	('falling', '1980-10-01 00:00:00+00', 4.708741503508767, false),
	('falling', '1981-01-01 00:00:00+00', 4.2439432944625555, false),
	('falling', '1981-04-01 00:00:00+00', 4.444788022908294, false),
	('falling', '1981-07-01 00:00:00+00', 4.2033167829000275, false),
	('falling', '1981-10-01 00:00:00+00', 3.7878792667328445, false),
	('falling', '1982-01-01 00:00:00+00', 4.062847199501151, false),
	('falling', '1982-04-01 00:00:00+00', 3.342882863985615, false),
	('falling', '1982-07-01 00:00:00+00', 3.707822904233687, false),
	('falling', '1982-10-01 00:00:00+00', 2.7414812420930015, false),
	('falling', '1983-01-01 00:00:00+00', 2.926240666726659, false),
	('falling', '1983-04-01 00:00:00+00', 3.6815963570557018, false),
	('falling', '1983-07-01 00:00:00+00', 3.58311884972362, false),
	('falling', '1983-10-01 00:00:00+00', 4.6394125610770445, false),
	('falling', '1984-01-01 00:00:00+00', 4.550891542786107, false),
	('falling', '1984-04-01 00:00:00+00', 4.483939167001999, false),
	('falling', '1984-07-01 00:00:00+00', 4.322540323091651, false),
	('falling', '1984-10-01 00:00:00+00', 3.993824487504965, false),
	('falling', '1985-01-01 00:00:00+00', 4.153602525391227, false),
	('falling', '1985-04-01 00:00:00+00', 4.211227016089895, false),
	('falling', '1985-07-01 00:00:00+00', 3.933382039792082, false),
	('falling', '1985-10-01 00:00:00+00', 4.4282824992866985, false),
	('falling', '1986-01-01 00:00:00+00', 3.9098587542679004, false),
	('falling', '1986-04-01 00:00:00+00', 3.46457459009353, false),
	('falling', '1986-07-01 00:00:00+00', 3.693712911303525, false),
	('falling', '1986-10-01 00:00:00+00', 2.749556361551095, false),
	('falling', '1987-01-01 00:00:00+00', 3.385894620939345, false),
	('falling', '1987-04-01 00:00:00+00', 3.2189238600302725, false),
	('falling', '1987-07-01 00:00:00+00', 0.2372811497824711, false),
	('falling', '1987-10-01 00:00:00+00', -2.2931299522894757, false),
	('falling', '1988-01-01 00:00:00+00', -5.8370505816422735, false),
	('falling', '1988-04-01 00:00:00+00', -8.376458065577859, false),
	('falling', '1988-07-01 00:00:00+00', -7.758859057624024, false),
	('falling', '1988-10-01 00:00:00+00', -7.335292892172099, false),
	('falling', '1989-01-01 00:00:00+00', -7.140236699713198, false);
INSERT INTO expected.transformed VALUES
	('falling', '1989-04-01 00:00:00+00', -6.85899705951193, false),
	('imported', '1971-01-01 00:00:00+00', 4.025040262129753, false),
	('imported', '1971-04-01 00:00:00+00', 3.731202048055514, false),
	('imported', '1971-07-01 00:00:00+00', 3.1085645613932216, false),
	('imported', '1971-10-01 00:00:00+00', 3.4882311554683105, false),
	('imported', '1972-01-01 00:00:00+00', 3.639827344940462, false),
	('imported', '1972-04-01 00:00:00+00', 3.8697784158025925, false),
	('imported', '1972-07-01 00:00:00+00', 4.129132385725972, false),
	('imported', '1972-10-01 00:00:00+00', 4.131239822148583, false),
	('imported', '1973-01-01 00:00:00+00', 4.562163120385037, false),
	('imported', '1973-04-01 00:00:00+00', 4.856527596387048, false),
	('imported', '1973-07-01 00:00:00+00', 4.964779715510487, false),
	('imported', '1973-10-01 00:00:00+00', 4.837407951992445, false),
	('imported', '1974-01-01 00:00:00+00', 4.102213251080055, false),
	('imported', '1974-04-01 00:00:00+00', 3.993578880715603, false),
	('imported', '1974-07-01 00:00:00+00', 3.9500933705171293, false),
	('imported', '1974-10-01 00:00:00+00', 3.734389586665412, false),
	('imported', '1975-01-01 00:00:00+00', 4.183260602617862, false),
	('imported', '1975-04-01 00:00:00+00', 3.960106829449903, false),
	('imported', '1975-07-01 00:00:00+00', 4.124712045785678, false),
	('imported', '1975-10-01 00:00:00+00', 4.393936904140128, false),
	('imported', '1976-01-01 00:00:00+00', 3.797673849434043, false),
	('imported', '1976-04-01 00:00:00+00', 3.4625637681879184, false),
	('imported', '1976-07-01 00:00:00+00', 3.435482022396979, false),
	('imported', '1976-10-01 00:00:00+00', 3.2964093632692717, false),
	('imported', '1977-01-01 00:00:00+00', 3.2001505939048944, false),
	('imported', '1977-04-01 00:00:00+00', 3.1823456285683864, false),
	('imported', '1977-07-01 00:00:00+00', 0.35846432771118447, false),
	('imported', '1977-10-01 00:00:00+00', -2.3689252195721497, false),
	('imported', '1978-01-01 00:00:00+00', -4.942327593480243, false),
	('imported', '1978-04-01 00:00:00+00', -7.882867328865943, false),
	('imported', '1978-07-01 00:00:00+00', -8.29017585108018, false),
	('imported', '1978-10-01 00:00:00+00', -8.302750427212986, false),
	('imported', '1979-01-01 00:00:00+00', -8.14422510699642, false),
	('imported', '1979-04-01 00:00:00+00', -8.109478562434017, false),
	('imported', '1979-07-01 00:00:00+00', -7.592931548360853, false),
	('imported', '1979-10-01 00:00:00+00', -7.807773960360946, false),
	('imported', '1980-01-01 00:00:00+00', -4.829646949881945, false),
	('imported', '1980-04-01 00:00:00+00', -1.778886679989332, false),
	('imported', '1980-07-01 00:00:00+00', 1.0210058952879515, false),
	('imported', '1980-10-01 00:00:00+00', 4.708741503508767, false),
	('imported', '1981-01-01 00:00:00+00', 4.2439432944625555, false),
	('imported', '1981-04-01 00:00:00+00', 4.444788022908294, false),
	('imported', '1981-07-01 00:00:00+00', 4.2033167829000275, false),
	('imported', '1981-10-01 00:00:00+00', 3.7878792667328445, false),
	('imported', '1982-01-01 00:00:00+00', 4.062847199501151, false),
	('imported', '1982-04-01 00:00:00+00', 3.342882863985615, false),
	('imported', '1982-07-01 00:00:00+00', 3.707822904233687, false),
	('imported', '1982-10-01 00:00:00+00', 2.7414812420930015, false),
	('imported', '1983-01-01 00:00:00+00', 2.926240666726659, false),
	('imported', '1983-04-01 00:00:00+00', 3.6815963570557018, false),
	('imported', '1983-07-01 00:00:00+00', 3.58311884972362, false),
	('imported', '1983-10-01 00:00:00+00', 4.6394125610770445, false),
	('imported', '1984-01-01 00:00:00+00', 4.550891542786107, false),
	('imported', '1984-04-01 00:00:00+00', 4.483939167001999, false),
	('imported', '1984-07-01 00:00:00+00', 4.322540323091651, false),
	('imported', '1984-10-01 00:00:00+00', 3.993824487504965, false),
	('imported', '1985-01-01 00:00:00+00', 4.153602525391227, false),
	('imported', '1985-04-01 00:00:00+00', 4.211227016089895, false),
	('imported', '1985-07-01 00:00:00+00', 3.933382039792082, false),
	('imported', '1985-10-01 00:00:00+00', 4.4282824992866985, false),
	('imported', '1986-01-01 00:00:00+00', 3.9098587542679004, false),
	('imported', '1986-04-01 00:00:00+00', 3.46457459009353, false),
	('imported', '1986-07-01 00:00:00+00', 3.693712911303525, false),
	('imported', '1986-10-01 00:00:00+00', 2.749556361551095, false),
	('imported', '1987-01-01 00:00:00+00', 3.385894620939345, false),
	('imported', '1987-04-01 00:00:00+00', 3.2189238600302725, false),
	('imported', '1987-07-01 00:00:00+00', 0.2372811497824711, false),
	('imported', '1987-10-01 00:00:00+00', -2.2931299522894757, false),
	('imported', '1988-01-01 00:00:00+00', -5.8370505816422735, false),
	('imported', '1988-04-01 00:00:00+00', -8.376458065577859, false),
	('imported', '1988-07-01 00:00:00+00', -7.758859057624024, false),
	('imported', '1988-10-01 00:00:00+00', -7.335292892172099, false),
	('imported', '1989-01-01 00:00:00+00', -7.140236699713198, false),
	('imported', '1989-04-01 00:00:00+00', -6.85899705951193, false),
	('imported', '1989-07-01 00:00:00+00', -6.7863565889799915, false),
	('imported', '1989-10-01 00:00:00+00', -7.494469859889949, false),
	('imported', '1990-01-01 00:00:00+00', -7.554586477612118, false),
	('imported', '1990-04-01 00:00:00+00', -7.535635064791828, false),
	('imported', '1990-07-01 00:00:00+00', -5.195543925168209, false),
	('imported', '1990-10-01 00:00:00+00', -2.1269411832850627, false),
	('imported', '1991-01-01 00:00:00+00', 1.7462949514619401, false),
	('imported', '1991-04-01 00:00:00+00', 3.8099045049404037, false),
	('imported', '1991-07-01 00:00:00+00', 3.4224189839782233, false),
	('imported', '1991-10-01 00:00:00+00', 4.217666581530391, false),
	('imported', '1992-01-01 00:00:00+00', 3.771271778363773, false),
	('imported', '1992-04-01 00:00:00+00', 5.052554636930506, false),
	('imported', '1992-07-01 00:00:00+00', 5.103066348094918, false),
	('imported', '1992-10-01 00:00:00+00', 4.318241674632542, false),
	('imported', '1993-01-01 00:00:00+00', 3.410891631118338, false),
	('imported', '1993-04-01 00:00:00+00', 3.408982831738219, false),
	('imported', '1993-07-01 00:00:00+00', 4.13209342836305, false),
	('imported', '1993-10-01 00:00:00+00', 4.495308907778483, false),
	('imported', '1994-01-01 00:00:00+00', 4.6393861853265825, false),
	('imported', '1994-04-01 00:00:00+00', 3.9620180729553542, false),
	('imported', '1994-07-01 00:00:00+00', 3.6079002229196924, false),
	('imported', '1994-10-01 00:00:00+00', 3.6404644892392986, false),
	('imported', '1995-01-01 00:00:00+00', 4.003275174002533, false),
	('imported', '1995-04-01 00:00:00+00', 4.091236285874893, false),
	('imported', '1995-07-01 00:00:00+00', 4.508541055353933, false);
INSERT INTO expected.transformed VALUES
	('imported', '1995-10-01 00:00:00+00', 4.663353203245849, false),
	('imported', '1996-01-01 00:00:00+00', 5.005870667672337, false),
	('imported', '1996-04-01 00:00:00+00', 5.027486635330204, false);

INSERT INTO monitor_data.alert_events OVERRIDING SYSTEM VALUE VALUES
	(1, '064033e76eba605aa7cf96a2340615e5', 6, 'stale', 'warning', 'firing', NULL, '{"at": "2026-12-20T05:12:51.299541Z", "id": "064033e76eba605aa7cf96a2340615e5", "kind": "stale", "link": "http://127.0.0.1:40857/series/silent", "since": "2026-12-20T05:12:51.299541Z", "state": "firing", "period": "", "series": "silent", "episode": "064033e76eba605aa7cf96a2340615e5", "p_value": null, "summary": "silent: no observation has arrived, and the first was due by 2026-12-20 05:12 UTC.", "evidence": {}, "revision": false, "severity": "warning"}', '2026-12-20 05:12:51.299541+00'),
	(2, '4f53db339ad0ddab82c5553d9e99a6fb', 2, 'irreversibility', 'critical', 'firing', '1905-04-01 00:00:00+00', '{"at": "2026-12-20T05:12:51.833003Z", "id": "4f53db339ad0ddab82c5553d9e99a6fb", "kind": "irreversibility", "link": "http://127.0.0.1:40857/series/a", "since": "2026-12-20T05:12:51.833003Z", "state": "firing", "period": "1905-04", "series": "a", "episode": "b6bb37de9d1516bb921fae60d7641bf2", "p_value": 0.00024189646831156264, "summary": "a, 1905-04: the series falls faster than it rises (p = 0.00024, last 60 months). The warning is now critical.", "evidence": {"lag": 1, "direction": "falls_faster", "replicates": 4133, "clear_threshold": 0.03, "warning_threshold": 0.01, "critical_threshold": 0.0007260018224450129}, "revision": false, "severity": "critical", "direction": "falls_faster"}', '2026-12-20 05:12:51.833003+00'),
	(3, '61f6f5adc4d47ed5c0e7e3650f1ab53e', 5, 'asymmetry', 'critical', 'firing', '1995-07-01 00:00:00+00', '{"at": "2026-12-20T05:12:52.044703Z", "id": "61f6f5adc4d47ed5c0e7e3650f1ab53e", "kind": "asymmetry", "link": "http://127.0.0.1:40857/series/recovered", "since": "2026-12-20T05:12:52.044703Z", "state": "firing", "period": "1995-Q3", "series": "recovered", "episode": "61f6f5adc4d47ed5c0e7e3650f1ab53e", "p_value": 0.00024189646831156264, "summary": "recovered, 1995-Q3: year-on-year growth has troughs that are deeper than its peaks are high (p = 0.00024, last 60 quarters).", "evidence": {"direction": "deeper_troughs", "replicates": 4133, "clear_threshold": 0.03, "warning_threshold": 0.01, "critical_threshold": 0.0007260018224450129}, "revision": false, "severity": "critical", "direction": "deeper_troughs"}', '2026-12-20 05:12:52.044703+00'),
	(4, '6d7ad686945d50734b65b072f0161fa0', 4, 'asymmetry', 'critical', 'firing', '1988-07-01 00:00:00+00', '{"at": "2026-12-20T05:12:53.493131Z", "id": "6d7ad686945d50734b65b072f0161fa0", "kind": "asymmetry", "link": "http://127.0.0.1:40857/series/falling", "since": "2026-12-20T05:12:53.493131Z", "state": "firing", "period": "1988-Q3", "series": "falling", "episode": "6d7ad686945d50734b65b072f0161fa0", "p_value": 0.0004837929366231253, "summary": "falling, 1988-Q3: year-on-year growth has troughs that are deeper than its peaks are high (p = 0.00048, last 60 quarters).", "evidence": {"direction": "deeper_troughs", "replicates": 4133, "clear_threshold": 0.03, "warning_threshold": 0.01, "critical_threshold": 0.0007260018224450129}, "revision": false, "severity": "critical", "direction": "deeper_troughs"}', '2026-12-20 05:12:53.493131+00'),
	(5, 'd7e5da2a94377f162d9c13f8a683a488', 1, 'asymmetry', 'critical', 'firing', '1996-01-01 00:00:00+00', '{"at": "2026-12-20T05:12:54.392789Z", "id": "d7e5da2a94377f162d9c13f8a683a488", "kind": "asymmetry", "link": "http://127.0.0.1:40857/series/imported", "since": "2026-12-20T05:12:54.392789Z", "state": "firing", "period": "1996-Q1", "series": "imported", "episode": "d7e5da2a94377f162d9c13f8a683a488", "p_value": 0.00020032051282051281, "summary": "imported, 1996-Q1: year-on-year growth has troughs that are deeper than its peaks are high (p = 0.0002, last 100 quarters).", "evidence": {"direction": "deeper_troughs", "replicates": 4991, "clear_threshold": 0.03, "warning_threshold": 0.01, "critical_threshold": 0.0006011575560473123}, "revision": false, "severity": "critical", "direction": "deeper_troughs"}', '2026-12-20 05:12:54.392789+00');

INSERT INTO monitor_data.alerts VALUES
	(6, 'stale', 'warning', 'firing', NULL, '{"at": "2026-12-20T05:12:51.299541Z", "id": "064033e76eba605aa7cf96a2340615e5", "kind": "stale", "link": "http://127.0.0.1:40857/series/silent", "since": "2026-12-20T05:12:51.299541Z", "state": "firing", "period": "", "series": "silent", "episode": "064033e76eba605aa7cf96a2340615e5", "p_value": null, "summary": "silent: no observation has arrived, and the first was due by 2026-12-20 05:12 UTC.", "evidence": {}, "revision": false, "severity": "warning"}'),
	(2, 'irreversibility', 'critical', 'firing', '1905-04-01 00:00:00+00', '{"at": "2026-12-20T05:12:51.833003Z", "id": "4f53db339ad0ddab82c5553d9e99a6fb", "kind": "irreversibility", "link": "http://127.0.0.1:40857/series/a", "since": "2026-12-20T05:12:51.833003Z", "state": "firing", "period": "1905-04", "series": "a", "episode": "b6bb37de9d1516bb921fae60d7641bf2", "p_value": 0.00024189646831156264, "summary": "a, 1905-04: the series falls faster than it rises (p = 0.00024, last 60 months). The warning is now critical.", "evidence": {"lag": 1, "direction": "falls_faster", "replicates": 4133, "clear_threshold": 0.03, "warning_threshold": 0.01, "critical_threshold": 0.0007260018224450129}, "revision": false, "severity": "critical", "direction": "falls_faster"}'),
	(5, 'asymmetry', 'critical', 'firing', '1995-07-01 00:00:00+00', '{"at": "2026-12-20T05:12:52.044703Z", "id": "61f6f5adc4d47ed5c0e7e3650f1ab53e", "kind": "asymmetry", "link": "http://127.0.0.1:40857/series/recovered", "since": "2026-12-20T05:12:52.044703Z", "state": "firing", "period": "1995-Q3", "series": "recovered", "episode": "61f6f5adc4d47ed5c0e7e3650f1ab53e", "p_value": 0.00024189646831156264, "summary": "recovered, 1995-Q3: year-on-year growth has troughs that are deeper than its peaks are high (p = 0.00024, last 60 quarters).", "evidence": {"direction": "deeper_troughs", "replicates": 4133, "clear_threshold": 0.03, "warning_threshold": 0.01, "critical_threshold": 0.0007260018224450129}, "revision": false, "severity": "critical", "direction": "deeper_troughs"}'),
	(4, 'asymmetry', 'critical', 'firing', '1988-07-01 00:00:00+00', '{"at": "2026-12-20T05:12:53.493131Z", "id": "6d7ad686945d50734b65b072f0161fa0", "kind": "asymmetry", "link": "http://127.0.0.1:40857/series/falling", "since": "2026-12-20T05:12:53.493131Z", "state": "firing", "period": "1988-Q3", "series": "falling", "episode": "6d7ad686945d50734b65b072f0161fa0", "p_value": 0.0004837929366231253, "summary": "falling, 1988-Q3: year-on-year growth has troughs that are deeper than its peaks are high (p = 0.00048, last 60 quarters).", "evidence": {"direction": "deeper_troughs", "replicates": 4133, "clear_threshold": 0.03, "warning_threshold": 0.01, "critical_threshold": 0.0007260018224450129}, "revision": false, "severity": "critical", "direction": "deeper_troughs"}'),
	(1, 'asymmetry', 'critical', 'firing', '1996-01-01 00:00:00+00', '{"at": "2026-12-20T05:12:54.392789Z", "id": "d7e5da2a94377f162d9c13f8a683a488", "kind": "asymmetry", "link": "http://127.0.0.1:40857/series/imported", "since": "2026-12-20T05:12:54.392789Z", "state": "firing", "period": "1996-Q1", "series": "imported", "episode": "d7e5da2a94377f162d9c13f8a683a488", "p_value": 0.00020032051282051281, "summary": "imported, 1996-Q1: year-on-year growth has troughs that are deeper than its peaks are high (p = 0.0002, last 100 quarters).", "evidence": {"direction": "deeper_troughs", "replicates": 4991, "clear_threshold": 0.03, "warning_threshold": 0.01, "critical_threshold": 0.0006011575560473123}, "revision": false, "severity": "critical", "direction": "deeper_troughs"}');

INSERT INTO monitor_data.catalog VALUES
	(1, 'a', 'monthly'),
	(2, 'recovered', 'quarterly'),
	(3, 'falling', 'quarterly'),
	(4, 'calm', 'daily'),
	(5, 'silent', 'monthly');

INSERT INTO monitor_data.deliveries OVERRIDING SYSTEM VALUE VALUES
	(2, 1, 'ops', 6, 'stale', 'delivered', false, 1, NULL, NULL, '2026-12-20 05:12:51.584327+00'),
	(1, 1, 'nats', 6, 'stale', 'delivered', false, 1, NULL, NULL, '2026-12-20 05:12:51.625146+00'),
	(5, 2, 'ops', 2, 'irreversibility', 'delivered', false, 1, NULL, NULL, '2026-12-20 05:12:51.922283+00'),
	(4, 2, 'nats', 2, 'irreversibility', 'delivered', false, 1, NULL, NULL, '2026-12-20 05:12:51.963233+00'),
	(8, 3, 'ops', 5, 'asymmetry', 'delivered', false, 1, NULL, NULL, '2026-12-20 05:12:52.161183+00'),
	(7, 3, 'nats', 5, 'asymmetry', 'delivered', false, 1, NULL, NULL, '2026-12-20 05:12:52.164796+00'),
	(3, 1, 'late', 6, 'stale', 'pending', false, 2, '127.0.0.1:44473: HTTP 503 Service Unavailable', '2026-12-20 05:12:55.095188+00', NULL),
	(6, 2, 'late', 2, 'irreversibility', 'pending', false, 2, '127.0.0.1:44473: HTTP 503 Service Unavailable', '2026-12-20 05:12:55.110285+00', NULL),
	(9, 3, 'late', 5, 'asymmetry', 'pending', false, 2, '127.0.0.1:44473: HTTP 503 Service Unavailable', '2026-12-20 05:12:55.871159+00', NULL),
	(10, 4, 'nats', 4, 'asymmetry', 'delivered', false, 1, NULL, NULL, '2026-12-20 05:12:53.994265+00'),
	(12, 4, 'late', 4, 'asymmetry', 'pending', false, 1, '127.0.0.1:44473: HTTP 503 Service Unavailable', '2026-12-20 05:12:55.005179+00', NULL),
	(11, 4, 'ops', 4, 'asymmetry', 'delivered', false, 1, NULL, NULL, '2026-12-20 05:12:54.011519+00'),
	(14, 5, 'ops', 1, 'asymmetry', 'delivered', false, 1, NULL, NULL, '2026-12-20 05:12:54.481135+00'),
	(15, 5, 'late', 1, 'asymmetry', 'pending', false, 1, '127.0.0.1:44473: HTTP 503 Service Unavailable', '2026-12-20 05:12:55.483274+00', NULL),
	(13, 5, 'nats', 1, 'asymmetry', 'delivered', false, 1, NULL, NULL, '2026-12-20 05:12:54.528862+00');

INSERT INTO monitor_data.evaluations OVERRIDING SYSTEM VALUE VALUES
	(1, 2, '1900-07-01 00:00:00+00', '1905-06-01 00:00:00+00', 60, 'monthly', 'none', 'c09eb1f2dccadb2364655f6a02b53991', 1, 0, true, false, '2026-12-20 05:12:51.830102+00'),
	(2, 2, '1900-06-01 00:00:00+00', '1905-05-01 00:00:00+00', 60, 'monthly', 'none', '63a7654aa69b6f4b549d57b669f6cde1', 1, 0, true, false, '2026-12-20 05:12:51.9283+00'),
	(3, 3, '1990-05-21 00:00:00+00', '1991-02-18 00:00:00+00', 40, 'weekly', 'weekly_volatility,log', '1450d346785a2c11261a3d2813b96fca', 1, 0, true, false, '2026-12-20 05:12:52.031874+00'),
	(4, 5, '1981-07-01 00:00:00+00', '1996-04-01 00:00:00+00', 60, 'quarterly', 'yoy', '2bf628e1ec2d3955b7d72d073e3b22f9', 1, 0, true, false, '2026-12-20 05:12:52.043263+00'),
	(5, 3, '1990-05-14 00:00:00+00', '1991-02-11 00:00:00+00', 40, 'weekly', 'weekly_volatility,log', 'e65239a1f501bc5537fa740f264d399f', 1, 0, true, false, '2026-12-20 05:12:52.128361+00'),
	(6, 5, '1981-04-01 00:00:00+00', '1996-01-01 00:00:00+00', 60, 'quarterly', 'yoy', 'a542828f8557673ff466929ef1646fca', 1, 0, true, false, '2026-12-20 05:12:52.217776+00'),
	(7, 4, '1974-07-01 00:00:00+00', '1989-04-01 00:00:00+00', 60, 'quarterly', 'yoy', 'f6bf1c68850d152f744bf20022231901', 1, 0, true, false, '2026-12-20 05:12:53.490118+00'),
	(8, 4, '1974-04-01 00:00:00+00', '1989-01-01 00:00:00+00', 60, 'quarterly', 'yoy', '982bc8f22d9773ddcc9bf0ec65a27f9c', 1, 0, true, false, '2026-12-20 05:12:54.002738+00'),
	(9, 1, '1971-07-01 00:00:00+00', '1996-04-01 00:00:00+00', 100, 'quarterly', 'yoy', '087db12be14ccbbde4f44be11a055dea', 1, 0, true, false, '2026-12-20 05:12:54.373865+00'),
	(10, 1, '1971-04-01 00:00:00+00', '1996-01-01 00:00:00+00', 100, 'quarterly', 'yoy', '2839c0d679e5b56dfab086872bebd4ec', 1, 0, true, false, '2026-12-20 05:12:54.912061+00'),
	(11, 1, '1971-01-01 00:00:00+00', '1995-10-01 00:00:00+00', 100, 'quarterly', 'yoy', 'd8e2192689f639317185a1fccea265dc', 1, 0, true, false, '2026-12-20 05:12:54.912061+00');

INSERT INTO monitor_data.feeds VALUES
	(4, 'f22e4c7884d58290', '\x7b22646967657374223a2238346530313133636539643139313964222c226861645f64617461223a747275652c2266696c6573223a7b227072696365732e637376223a7b2273697a65223a313136392c226d6f646966696564223a313739373734333536373533363137353139382c227175696574223a313739373734333536373533363137353139382c2272656164223a747275657d7d7d', '2026-12-20 05:12:55+00', NULL, '2026-12-20 05:12:54.532013+00', 0, '');

INSERT INTO monitor_data.forecasts VALUES
	(1, 'ar', 1, '1905-07-01 00:00:00+00', 0.272655098758105, 0.26392466488787325, 0.22101585316930938, 0.34091977857510386, 0.20069052786284922, 0.35829265966873286, '{0.272655098758105,0.26392466488787325,0.22101585316930938,0.34091977857510386,0.20069052786284922,0.35829265966873286}', NULL, 0, 0, NULL),
	(1, 'ar', 2, '1905-08-01 00:00:00+00', 0.5041181055243974, 0.4999034452522939, 0.4456381446191656, 0.560585309502357, 0.4273565513099608, 0.5826723825689484, '{0.5041181055243974,0.4999034452522939,0.4456381446191656,0.560585309502357,0.4273565513099608,0.5826723825689484}', NULL, 0, 0, NULL),
	(2, 'ar', 1, '1905-06-01 00:00:00+00', -0.008959406818635432, -0.014596697691086069, -0.053352054800953064, 0.046846318404260366, -0.07443440440880834, 0.06890359515353169, '{-0.008959406818635432,-0.014596697691086069,-0.053352054800953064,0.046846318404260366,-0.07443440440880834,0.06890359515353169}', NULL, 1, 1, NULL),
	(2, 'ar', 2, '1905-07-01 00:00:00+00', 0.26217746279254983, 0.26173272076797316, 0.21227211362349882, 0.3164664363899795, 0.1866260375183731, 0.3468739555443629, '{0.26217746279254983,0.26173272076797316,0.21227211362349882,0.3164664363899795,0.1866260375183731,0.3468739555443629}', NULL, 1, 1, NULL),
	(3, 'ar', 1, '1991-02-25 00:00:00+00', 0.15421097109813114, 0.09808831790973431, -0.4795013416330269, 0.6987177242518641, -0.8678563676419877, 1.9657231131178206, '{1.5128563059279798,1.1030611053680728,0.6191564944611687,2.012570622071707,0.4248920179761039,7.5618570425680325}', NULL, 0.28, 0.28, NULL),
	(3, 'ar', 2, '1991-03-04 00:00:00+00', 0.2456650045618919, 0.18994522538726857, -0.3722724825504377, 0.9371930794911181, -0.8669454126707152, 2.0546780204739643, '{1.7191081870151055,1.2091834421753391,0.689186215403095,2.5532847972804227,0.42220327899990173,8.061106511815819}', NULL, 0.25, 0.25, NULL),
	(4, 'ar', 1, '1996-07-01 00:00:00+00', 4.725200724745645, 4.774054589211006, 3.71323408739557, 5.787895657251083, 3.022599431727941, 6.445802651884235, '{151.96945200795227,152.03783657797777,150.43351150985805,153.58709679689883,149.39828507734128,154.60091250532204}', NULL, 0.09, 0.6, NULL),
	(4, 'ar', 2, '1996-10-01 00:00:00+00', 4.440827678737097, 4.415899519371699, 2.6524481079833393, 6.926302375696018, 1.1089578141949006, 7.589493868930998, '{153.51838583088383,153.4591565342753,150.77671471875362,157.36037244428317,148.4677483902746,158.40756362501835}', NULL, 0.09, 0.7, NULL),
	(5, 'ar', 1, '1991-02-18 00:00:00+00', 0.40221951476704876, 0.38304129348504296, -0.24490517351733027, 0.9135031027821373, -0.5482634717056064, 2.1017668482454903, '{1.9010372040176258,1.4667390151294755,0.7828787931359132,2.493061464422858,0.5783233283715309,9.052249456006948}', NULL, 0.56, 0.56, NULL),
	(5, 'ar', 2, '1991-02-25 00:00:00+00', 0.413406001512704, 0.3334234613758371, -0.34409277461479615, 1.2187858701456284, -0.5263630418541034, 2.333806820962501, '{2.0062978725676395,1.3957428975029722,0.708918066204075,3.383117743575424,0.5909473349238804,10.498753194190668}', NULL, 0.6, 0.6, NULL),
	(6, 'ar', 1, '1996-04-01 00:00:00+00', 5.131020241229975, 5.167868380819936, 4.045117857665145, 6.058306062590715, 3.494073256973103, 6.790462080893999, '{150.47148291653468,150.52115598011437,148.8406307458439,151.8674421976205,148.02272574355683,152.98342565243328}', NULL, 0.09, 0.41, NULL),
	(6, 'ar', 2, '1996-07-01 00:00:00+00', 4.8848787105618525, 5.177739797877271, 2.623511467174553, 6.9314372095394665, 0.42883840563100606, 7.941572533831043, '{152.23241462999079,152.6528317316438,148.80310574861278,155.35352709421076,145.57298871723583,156.9307683115098}', NULL, 0.09, 0.49, NULL),
	(7, 'ar', 1, '1989-07-01 00:00:00+00', -7.66227380341035, -7.540242909306335, -9.066576270665106, -6.495637638766504, -9.685661724463104, -6.001210285621696, '{122.96405486219447,123.10839885502133,121.24363114613163,124.4011345405096,120.49560918145627,125.01772882581993}', NULL, 1, 0.81, NULL),
	(7, 'ar', 2, '1989-10-01 00:00:00+00', -7.968493564334608, -7.8965501327549745, -10.282316776501144, -5.801431081177687, -11.223040108762367, -5.152810624771671, '{120.61484422239822,120.68377957718269,117.8386516594519,123.23892142049483,116.73531782559623,124.04087048905137}', NULL, 1, 0.69, NULL),
	(8, 'ar', 1, '1989-04-01 00:00:00+00', -6.648129301683152, -6.547718000495596, -7.751324522557818, -5.48985788115466, -9.151672682744975, -4.849094983496175, '{126.05163972998638,126.17217143693405,124.66262601535277,127.51397910459752,122.9290821465274,128.33363217604614}', NULL, 0.92, 0.27, NULL),
	(8, 'ar', 2, '1989-07-01 00:00:00+00', -7.3567533205853275, -7.438953554388433, -9.729684953029922, -4.880034762107676, -10.664268959584017, -3.4686986813414666, '{123.35572687225361,123.23315435169036,120.44237726425247,126.42728715599499,119.32191105213342,128.22466426100232}', NULL, 0.97, 0.55, NULL),
	(9, 'naive', 1, '1996-07-01 00:00:00+00', 5.027588136518223, 5.040829978860687, 4.184749014673009, 5.693598808680289, 3.572713301643233, 6.655315321595093, '{152.4282470649438,152.44397555755862,151.14450191127042,153.44233726488034,150.22226865853318,154.92513629307362}', NULL, 0.03, 0.485, NULL),
	(9, 'naive', 2, '1996-10-01 00:00:00+00', 5.019668751918431, 5.042219188161738, 3.7193960815368516, 6.3012555012717755, 2.229966569760512, 7.690066476439231, '{154.3993372299084,154.42331759357623,152.39402185690716,156.37985423005352,150.1410405043567,158.56682615192994}', NULL, 0.034, 0.493, NULL),
	(9, 'naive', 3, '1997-01-01 00:00:00+00', 5.018355833971041, 5.038979429390852, 3.292708483749816, 6.77335191055303, 1.6822736340054303, 8.312410156839409, '{156.36251057341525,156.37444130764965,153.66742470370232,159.110212820439,151.21253126927408,161.5779524877179}', NULL, 0.015, 0.494, NULL),
	(9, 'naive', 4, '1997-04-01 00:00:00+00', 5.0151708000289235, 5.052190120969561, 3.06338772364906, 7.163739501691621, 1.4135567076916515, 8.651333634140581, '{158.06833347338699,158.0990490563181,154.98583194576406,161.4728836265059,152.44980725820145,163.89289990183286}', NULL, 0.012, 0.493, NULL),
	(9, 'naive', 5, '1997-07-01 00:00:00+00', 5.022932089716406, 5.078698324200079, 2.634089255917728, 7.368807513412345, 0.5870884932836548, 8.956304710461442, '{160.32786842278773,160.40331995206571,155.77327952830098,164.93353134681334,152.07130259193517,168.6852675523908}', NULL, 0.013, 0.48, NULL),
	(9, 'naive', 6, '1997-10-01 00:00:00+00', 5.009158371391407, 5.124413882931838, 2.247192782734296, 7.780104212835026, 0.10934751048509302, 9.194151314162866, '{162.40242025625693,162.42310034245696,156.37577805314288,168.36040012990065,152.18586751100503,173.41839929321858}', NULL, 0.015, 0.481, NULL),
	(9, 'naive', 7, '1998-01-01 00:00:00+00', 4.987979082577784, 5.071566003706619, 2.0899223008423653, 7.97946329668382, -0.6774956408720734, 9.605630461618766, '{164.46147712721444,164.35706250761478,157.32951419223647,171.51758580954086,151.82095088723636,176.96701785604733}', NULL, 0.017, 0.491, NULL),
	(9, 'naive', 8, '1998-04-01 00:00:00+00', 4.984693749282938, 5.016682922509283, 1.7857278183428602, 8.29578515190563, -0.8442944064890232, 9.842425748231479, '{166.27116454722778,166.2126200930634,158.23363802329115,174.4175006296131,151.20175123423908,179.82201184309008}', NULL, 0.019, 0.502, NULL),
	(9, 'ar', 1, '1996-07-01 00:00:00+00', 3.975813406013656, 4.041176106649775, 3.099591204812172, 4.817806577872233, 2.126505539240996, 5.573764321480137, '{150.83401524223078,150.9276550584825,149.5132125924169,152.10436869508578,148.0653767162345,153.25857143867225}', NULL, 0.314, 0.933, NULL),
	(9, 'ar', 2, '1996-10-01 00:00:00+00', 3.123954270029765, 3.161259637961951, 1.0973290418555854, 4.975314906293967, -0.37329201750957663, 6.536167509124063, '{151.50882506096636,151.5458245328433,148.45008078876396,154.32003633320284,146.2829170949915,156.74764101766462}', NULL, 0.289, 0.906, NULL),
	(9, 'ar', 3, '1997-01-01 00:00:00+00', 2.0035938986660926, 2.0217267287867005, -1.0891599094677236, 4.795812633396017, -3.148525213203524, 7.2105835278891615, '{151.74413927929322,151.7266989255042,147.07931643379388,155.9946530512664,144.0813902102219,159.80741589046679}', NULL, 0.329, 0.916, NULL),
	(9, 'ar', 4, '1997-04-01 00:00:00+00', 1.4874263033957045, 1.5010958740412426, -2.6190801774356873, 5.345233060192736, -4.997530977256062, 8.321460923469282, '{152.6420437520597,152.58331714789375,146.4243666258078,158.56302668283212,142.98282505914295,163.35315261592143}', NULL, 0.317, 0.88, NULL),
	(9, 'ar', 5, '1997-07-01 00:00:00+00', 1.151046383497297, 1.2069588274760292, -3.406181976887014, 5.5820645537861475, -5.984990663711528, 8.325011361730686, '{152.70487183035306,152.7064104114873,144.8854422255004,160.24735861235888,141.27407540341943,166.11778040872102}', NULL, 0.359, 0.868, NULL),
	(9, 'ar', 6, '1997-10-01 00:00:00+00', 0.4070836154503661, 0.34241509179662166, -4.668276445424193, 5.222174180983539, -7.659282839944437, 7.8317214056096836, '{152.3048627949793,152.18068883842753,142.55802957439008,161.99220607318352,137.97193399475208,168.22738723054871}', NULL, 0.407, 0.889, NULL),
	(9, 'ar', 7, '1998-01-01 00:00:00+00', -0.3384823582712329, -0.39919883811592394, -5.629226808043475, 4.759324031117198, -8.677904913199315, 7.827509366903729, '{151.46490765216708,151.18808639652684,139.82804339995582,162.81989085838796,134.7290305861481,169.70691384109819}', NULL, 0.466, 0.912, NULL),
	(9, 'ar', 8, '1998-04-01 00:00:00+00', -1.2090457226615254, -1.2532335715731577, -6.729563300545356, 4.279369860188203, -10.023939649276432, 7.135798362910884, '{151.09340473314694,150.92522102261847,137.88129990207997,164.50061887297107,132.45397760261906,172.9026400760518}', NULL, 0.483, 0.926, NULL),
	(9, 'lstar', 1, '1996-07-01 00:00:00+00', 4.788475361412517, 4.828150305480815, 3.9768030076545724, 5.485490274570679, 2.7516367518881837, 6.198855113327303, '{152.06421378572216,152.12010277897946,150.830529514388,153.1233427086705,148.99387874996268,154.21957621884633}', 1, 0.064, 0.617, NULL),
	(9, 'lstar', 2, '1996-10-01 00:00:00+00', 4.693233253364619, 4.80850020713746, 3.3361086504687587, 5.824787939647517, 1.7027176083383688, 6.7421556697086675, '{153.89458238728523,154.06282242415114,151.81103269649685,155.63652717214183,149.35150641085633,157.07085540700334}', 1, 0.045, 0.611, NULL),
	(9, 'lstar', 3, '1997-01-01 00:00:00+00', 4.407263444890891, 4.595998876576905, 2.5955455145993938, 5.8886365698877645, 0.44796188406045556, 6.916226352286079, '{155.4067857883594,155.68326496446815,152.59983805869038,157.70874840406668,149.3575686815701,159.3377029610563}', 0.973, 0.031, 0.667, NULL),
	(9, 'lstar', 4, '1997-04-01 00:00:00+00', 4.219978773720735, 4.503847558395103, 2.3455140760325484, 6.114189658356147, -1.6417029306135946, 7.120312450863728, '{156.81826352190106,157.23449719597866,153.87721345636808,159.78700741765726,147.86250163447662,161.40277560409373}', 0.951, 0.036, 0.668, NULL),
	(9, 'lstar', 5, '1997-07-01 00:00:00+00', 3.959039030410525, 4.422850104533579, 1.7181383737720695, 6.0305874346300214, -2.972961202672459, 7.184764164106281, '{158.26044149468902,158.94511425979124,153.61958987012855,162.3868343967616,146.05273213043301,164.69106394961872}', 0.92, 0.059, 0.676, NULL),
	(9, 'lstar', 6, '1997-10-01 00:00:00+00', 3.555043692161098, 4.197565282022245, 0.3157190193516234, 6.046050557280867, -5.450655073778825, 7.231458466133109, '{159.55903479240007,160.5959978571363,153.18276089252407,164.87597456527826,143.6999604534731,167.5001779267103}', 0.899, 0.073, 0.707, NULL),
	(9, 'lstar', 7, '1998-01-01 00:00:00+00', 3.202501445763694, 4.061461527593487, -1.276611009516622, 6.042969459818527, -7.633539764891232, 7.26012443811335, '{160.61228097411598,162.12662749706374,151.12324345944037,167.09478583904186,140.89678450047785,169.93490913627502}', 0.86, 0.094, 0.706, NULL),
	(9, 'lstar', 8, '1998-04-01 00:00:00+00', 2.7475712051068184, 3.754804057882769, -3.1823286236523605, 6.0598129486694114, -8.849115348105288, 7.116650375568476, '{161.39771513441178,163.4107827288637,149.37230337378503,169.1169714370846,137.02137305964186,172.3158267145118}', 0.834, 0.109, 0.725, NULL),
	(9, 'gstar', 1, '1996-07-01 00:00:00+00', 4.785963856310243, 4.8168548196442345, 3.978776633119348, 5.48122911342136, 2.741444853379188, 6.181931271942763, '{152.0604053379201,152.1029210126579,150.8335063735031,153.11681801529528,148.97869421886503,154.1934785508094}', 1, 0.064, 0.617, NULL),
	(9, 'gstar', 2, '1996-10-01 00:00:00+00', 4.658815084351938, 4.787075079229856, 3.313872994244211, 5.817467701239212, 1.515892468424523, 6.659084505496805, '{153.8426544543762,154.0298178168841,151.77728028626575,155.6251345796494,149.0727407391856,156.94042982894686}', 0.968, 0.045, 0.615, NULL),
	(9, 'gstar', 3, '1997-01-01 00:00:00+00', 4.340767040303447, 4.580036448768697, 2.5225325487282615, 5.85632277087846, -0.4485723009740633, 6.8446215979009795, '{155.3060490764603,155.65841614775417,152.48846105362418,157.65779511822612,148.02451505202052,159.2236500080332}', 0.935, 0.04, 0.673, NULL),
	(9, 'gstar', 4, '1997-04-01 00:00:00+00', 4.11590833426501, 4.489012284662701, 2.0488033734275852, 6.044823984231094, -2.216853895458117, 7.037366173037241, '{156.65944379708205,157.2111727758285,153.42132103388502,159.6762085233818,147.01451664128652,161.2689535077359}', 0.875, 0.053, 0.671, NULL),
	(9, 'gstar', 5, '1997-07-01 00:00:00+00', 3.8314844398245658, 4.391539436553744, 1.0198199513398625, 5.958335862500356, -3.8320556110164805, 7.030302634218352, '{158.06106510116015,158.8715968531613,153.00938171167167,162.21871136632174,144.32111002149801,164.465277834359}', 0.829, 0.067, 0.689, NULL),
	(9, 'gstar', 6, '1997-10-01 00:00:00+00', 3.409286543731969, 4.172757538554885, -0.658006052867184, 5.947966357738092, -5.486336996926627, 7.086008138107199, '{159.28132410905718,160.50647977083656,152.21911010728275,164.67609453419234,142.19205649600892,167.13760432045856}', 0.789, 0.085, 0.725, NULL),
	(9, 'gstar', 7, '1998-01-01 00:00:00+00', 3.0284028660014286, 4.025417881138384, -2.2975304085273898, 5.949785228330382, -7.478997593836774, 7.097785843715962, '{160.2399635075684,162.0308599140443,149.71680349151373,166.7965732992196,140.2617975842535,169.55526727058546}', 0.751, 0.107, 0.719, NULL),
	(9, 'gstar', 8, '1998-04-01 00:00:00+00', 2.5457091463112365, 3.725149280578228, -4.016423256066483, 5.956181096397674, -9.370115530087137, 6.889159274561362, '{160.92131860522514,163.2078361901673,147.11758879928237,168.79411592544358,137.21192553692563,171.88412356911155}', 0.699, 0.123, 0.734, NULL),
	(9, 'combined', 1, '1996-07-01 00:00:00+00', 4.393062842076412, 4.429688842910498, 3.5322348356069075, 5.140955620531474, 2.6387648535970807, 5.7443157961313505, '{151.46434387985008,151.5151687658991,150.1614733051745,152.59668754526967,148.82581795489406,153.52017876112524}', NULL, 0.123, 0.857, NULL),
	(9, 'combined', 2, '1996-10-01 00:00:00+00', 3.8701986322510216, 3.943217215537416, 1.9444469077655624, 5.559692419368084, 0.22105389731258313, 7.24859244832434, '{152.6443924054352,152.7354938852298,149.71296965656498,155.22448814626117,147.15494646024482,157.8683380897064}', NULL, 0.14, 0.822, NULL),
	(9, 'combined', 3, '1997-01-01 00:00:00+00', 3.365883446086169, 3.388684135120741, 0.29728268697112326, 6.079634276748664, -2.1323462210801103, 9.206436372766465, '{153.83259024065617,153.81497873064743,149.13268817975225,158.01025634762888,145.55297934042693,163.0289783570767}', NULL, 0.155, 0.794, NULL),
	(9, 'combined', 4, '1997-04-01 00:00:00+00', 3.1663924708742313, 3.2233405572384197, -1.0172121676719537, 7.059352211929783, -4.334686835107418, 11.439483157789759, '{155.24925170156126,155.23393456667395,148.78877863118234,161.30441420162012,143.93372648519343,168.5267808767236}', NULL, 0.159, 0.731, NULL),
	(9, 'combined', 5, '1997-07-01 00:00:00+00', 3.0318000937186644, 3.116062934259313, -2.0269182653190176, 8.157235401534386, -5.325464941169223, 12.699046672135214, '{156.30593637142456,156.2676990237253,147.51619094819773,165.06336673524143,141.96071904057348,174.01687841354016}', NULL, 0.194, 0.711, NULL),
	(9, 'combined', 6, '1997-10-01 00:00:00+00', 2.807484839456654, 2.745999069539057, -3.2696872721891816, 8.708702647849783, -6.9496269214049216, 13.717400876526236, '{157.26582269619888,156.96495957548092,145.8170312239333,168.46454206660803,139.75835665430793,180.00409486738943}', NULL, 0.213, 0.722, NULL),
	(9, 'combined', 7, '1998-01-01 00:00:00+00', 2.594232157415232, 2.542337220963403, -3.9816630820789123, 8.941645030183514, -7.800240076372095, 14.794287662980127, '{158.2702318291316,157.6367864728542,143.84033606382363,172.06144919469142,137.73307845257116,187.22736726986412}', NULL, 0.237, 0.71, NULL),
	(9, 'combined', 8, '1998-04-01 00:00:00+00', 2.3553175243184588, 2.0927562069719388, -4.6966720811048175, 9.416358308774923, -8.522683504638373, 16.081575342982294, '{159.4798607672996,158.38131755935694,142.80561740793055,176.25481270448861,135.40538771557425,194.10729823204986}', NULL, 0.25, 0.705, NULL),
	(10, 'naive', 1, '1996-04-01 00:00:00+00', 5.005995836803485, 5.029194465522888, 4.122597673002643, 5.6995312112875265, 3.531800904877784, 6.683008542150736, '{150.28235226683984,150.3125670614831,148.95599675276642,151.32355214853823,148.07856401232326,152.8191272465429}', NULL, 0.061, 0.475, NULL),
	(10, 'naive', 2, '1996-07-01 00:00:00+00', 5.004618615567426, 5.037561475911426, 3.7423643687483894, 6.349526991986842, 2.1181648727494795, 7.715172715147281, '{152.40023374624613,152.4389930308486,150.47733864371492,154.4521168958351,148.0530280726055,156.57585398862665}', NULL, 0.039, 0.479, NULL),
	(10, 'naive', 3, '1996-10-01 00:00:00+00', 5.002787464949171, 5.069178997427496, 3.224311293921771, 6.694797155704494, 1.6682016195967206, 8.250714872441716, '{154.3815076664898,154.4649554386575,151.64140683191584,156.9964865652631,149.2999657414922,159.458325188621}', NULL, 0.018, 0.481, NULL),
	(10, 'naive', 4, '1997-01-01 00:00:00+00', 5.001253535371323, 5.014699062743726, 2.9940027952097017, 7.1228626515987115, 1.0220476123386182, 8.851346344940325, '{156.34349096101872,156.33647762885388,153.20909650698783,159.66729252978908,150.21747606384355,162.45110568283226}', NULL, 0.015, 0.498, NULL),
	(10, 'naive', 5, '1997-04-01 00:00:00+00', 4.989169522298456, 5.014186765625009, 2.531474054526913, 7.60447840338359, 0.205073497108247, 9.143772385115488, '{158.0183682796083,158.06107808346954,153.2720570227942,162.82120773214902,149.03596419676532,166.2578623761029}', NULL, 0.022, 0.499, NULL),
	(10, 'naive', 6, '1997-07-01 00:00:00+00', 5.001766896448929, 4.986572376840662, 2.133282540070244, 7.878080000483898, -0.1475458508416751, 9.737944960995138, '{160.29027914814023,160.3182258274025,154.22555745685537,166.48128899634793,149.6136313618927,170.4274931613962}', NULL, 0.015, 0.503, NULL),
	(10, 'naive', 7, '1997-10-01 00:00:00+00', 4.9956811251504964, 4.994467459287977, 1.9242077041513599, 8.007876628578407, -1.1320449872874176, 10.569461844658727, '{162.38917565463987,162.34077928473158,155.16113353038048,169.49408586705755,148.73537768025534,175.33120792808788}', NULL, 0.024, 0.502, NULL),
	(10, 'naive', 8, '1998-01-01 00:00:00+00', 4.98929475999298, 5.024089118063122, 1.746509428132061, 8.270493868556192, -1.7984418111916949, 10.802352254145664, '{164.46701853741024,164.34730365613177,156.21663725402468,172.8713984242061,150.04240226671038,178.8943558335465}', NULL, 0.022, 0.497, NULL),
	(10, 'ar', 1, '1996-04-01 00:00:00+00', 5.133112817563356, 5.193804567250631, 4.166891148874524, 6.043554185044495, 3.209163583454209, 6.8265231553255665, '{150.4741428275372,150.56020049002962,149.02198915773926,151.84503644224125,147.60157718257804,153.0386040184521}', NULL, 0.063, 0.401, NULL),
	(10, 'ar', 2, '1996-07-01 00:00:00+00', 4.173738327544668, 4.221647695071802, 2.05567050761621, 6.182954442744691, 0.5945025623112191, 7.56047392439915, '{151.14928786610614,151.2002825498044,147.96053170175756,154.1950564456626,145.81429813433468,156.33382028873027}', NULL, 0.148, 0.708, NULL),
	(10, 'ar', 3, '1996-10-01 00:00:00+00', 3.4118383313786085, 3.4726605322018482, 0.3039374107053931, 6.490079186865445, -1.8462410015796968, 8.161315892639367, '{151.97437020428427,152.01847554065165,147.27695042735618,156.67541584047177,144.14403532290925,159.3158364702766}', NULL, 0.182, 0.741, NULL),
	(10, 'ar', 4, '1997-01-01 00:00:00+00', 2.3822554166428045, 2.4337785983921556, -1.772137143602706, 6.5333954052274255, -4.623744046806276, 8.91835917859281, '{152.36067072033563,152.35318147504364,146.07821992862782,158.72887476322379,141.9714761836925,162.5600050339325}', NULL, 0.228, 0.79, NULL),
	(10, 'ar', 5, '1997-04-01 00:00:00+00', 1.8602410202825836, 1.8289413855903642, -2.700557338111543, 6.756255715801695, -6.150960480158917, 9.128488882686884, '{153.43678763180722,153.10798023630022,145.75453906456525,161.8920280804586,140.07509004907462,166.22295377910885}', NULL, 0.222, 0.797, NULL),
	(10, 'ar', 6, '1997-07-01 00:00:00+00', 1.5325162583159904, 1.4291691993599571, -3.6552953903276224, 6.858809426595314, -7.284377404994139, 9.553181360603643, '{153.68498130760966,153.16098708855574,143.98744529047866,164.15011583659492,137.4957304026645,170.39271876182391}', NULL, 0.264, 0.803, NULL),
	(10, 'ar', 7, '1997-10-01 00:00:00+00', 0.7905814816349808, 0.664975126456403, -4.650975345494673, 6.620144089010691, -8.331007498018653, 9.446055341602337, '{153.4533862197504,152.77928148368215,141.84244263221157,166.45010955050356,134.46720881085275,173.73267786170538}', NULL, 0.331, 0.829, NULL),
	(10, 'ar', 8, '1998-01-01 00:00:00+00', 0.055185728205136245, -0.08564051653498239, -5.657630697210277, 6.092231668600054, -9.187014337290357, 9.267541550583656, '{152.77989809825928,151.8790679628524,139.33776525257386,167.4445992305109,131.04199890071158,175.12536129362337}', NULL, 0.381, 0.862, NULL),
	(10, 'lstar', 1, '1996-04-01 00:00:00+00', 4.925055978712646, 4.964044561677339, 4.140509087239402, 5.613486435152412, 2.88825541152681, 6.335473394331837, '{150.16052594220133,150.21467048391952,148.98267926791186,151.19340213852462,147.12867086260428,152.28894887848608}', 1, 0.074, 0.532, NULL),
	(10, 'lstar', 2, '1996-07-01 00:00:00+00', 4.694326498048133, 4.811784282827535, 3.4422589628723355, 5.807419196860006, 1.8554124159540766, 6.601172352989407, '{151.9253351003282,152.09520878636656,150.02642496510228,153.6170854032766,147.66452529504434,154.84127793048128}', 1, 0.045, 0.591, NULL),
	(10, 'lstar', 3, '1996-10-01 00:00:00+00', 4.563014872898206, 4.7657913390285165, 2.9246237492380978, 5.969249773439423, 0.8572243357867263, 6.906684453769625, '{153.70148445373925,153.99703798502486,151.18763671284987,155.86152501892863,148.09407289625824,157.3294958883131}', 0.977, 0.032, 0.603, NULL),
	(10, 'lstar', 4, '1997-01-01 00:00:00+00', 4.238658214579702, 4.503422371736618, 2.384525506476392, 6.048256483154269, -1.5232771405683663, 7.0767078625699185, '{155.15697606663335,155.53920555485126,152.27816127040126,157.96068398871506,146.44221504115987,159.59361538094458}', 0.957, 0.04, 0.653, NULL),
	(10, 'lstar', 5, '1997-04-01 00:00:00+00', 4.042588068917908, 4.46366863496265, 1.882007275752854, 6.177410846651396, -3.864438603343155, 7.185183445513204, '{156.41053295634185,157.13733017292645,152.3384255328241,160.33973673084444,144.1421466759404,162.611875527565}', 0.931, 0.056, 0.655, NULL),
	(10, 'lstar', 6, '1997-07-01 00:00:00+00', 3.7357554923239134, 4.2990890718965336, 1.2971542018227866, 6.254915401487158, -5.681695243549288, 7.391482335155166, '{157.80168452098377,158.76540581314973,152.09951500429128,163.02514063767617,142.29863515858145,165.561262864165}', 0.906, 0.069, 0.693, NULL),
	(10, 'lstar', 7, '1997-10-01 00:00:00+00', 3.3254034616411654, 4.118256547579183, -0.6586348322604381, 6.165007732106804, -7.418853833505544, 7.323613290971527, '{159.04168178239146,160.36033103548328,151.04073192892662,165.41023371034464,138.58384640394536,168.0768771802393}', 0.875, 0.085, 0.712, NULL),
	(10, 'lstar', 8, '1998-01-01 00:00:00+00', 2.9788727921755185, 3.950291293088356, -2.72018780721756, 6.1946759252086, -8.44021734700788, 7.428675058450526, '{160.04962482674895,161.9547721886912,148.74358525283645,167.55161782924742,135.815508957806,170.99691460352835}', 0.848, 0.1, 0.723, NULL),
	(10, 'gstar', 1, '1996-04-01 00:00:00+00', 4.910068078827572, 4.941456244150298, 4.1299627359529545, 5.600847651963827, 2.8653474647971935, 6.3057452345889775, '{150.13803111204084,150.18074333778497,148.96696785970502,151.17429433975494,147.09497056522954,152.24368290519658}', 1, 0.074, 0.532, NULL),
	(10, 'gstar', 2, '1996-07-01 00:00:00+00', 4.646674609973088, 4.798396771038288, 3.3997005161690597, 5.770409502653071, 1.4442391318527723, 6.51582602159909, '{151.85408146968302,152.07484836239044,149.96258979847016,153.56024269526014,147.05861470329378,154.70918317575962}', 0.968, 0.05, 0.602, NULL),
	(10, 'gstar', 3, '1996-10-01 00:00:00+00', 4.477231432298661, 4.737013732298595, 2.830211222131108, 5.920010535355112, -0.14139395558051499, 6.816529693130805, '{153.5723733070663,153.9527276995687,151.0449646260163,155.7847988528011,146.62253814613214,157.18771875518038}', 0.939, 0.047, 0.611, NULL),
	(10, 'gstar', 4, '1997-01-01 00:00:00+00', 4.1113762371743805, 4.4603984382981094, 2.2182918475334663, 5.9454192036702525, -2.1352714770763717, 6.939570458870581, '{154.9646379407465,155.47230087734644,152.0252346911533,157.79832506230255,145.54872679615644,159.37490290893822}', 0.897, 0.052, 0.665, NULL),
	(10, 'gstar', 5, '1997-04-01 00:00:00+00', 3.8854219229618328, 4.430822371751255, 1.2671145642637047, 6.084009589881104, -4.199675824253029, 6.989995021275965, '{156.1502474817573,157.0533033315905,151.56805361092586,160.19329221800336,142.30696525412566,162.3475523576811}', 0.862, 0.071, 0.67, NULL),
	(10, 'gstar', 6, '1997-07-01 00:00:00+00', 3.549558951351597, 4.2467070338696855, -0.08423239230643925, 6.122159078501774, -5.905284603176123, 7.249238019093325, '{157.44689260398883,158.65152409627552,150.57312575849326,162.84163672045847,139.6375550160881,165.04555128834426}', 0.818, 0.083, 0.703, NULL),
	(10, 'gstar', 7, '1997-10-01 00:00:00+00', 3.112755676329057, 4.052257546388542, -1.7328445723568797, 6.072508811749941, -7.642000340924141, 7.131510166013449, '{158.58724537469877,160.24916026643893,148.26776126771531,165.09737372668653,137.46769763989985,167.64027224798636}', 0.776, 0.106, 0.726, NULL),
	(10, 'gstar', 8, '1998-01-01 00:00:00+00', 2.7355179219196972, 3.900229512409621, -3.5633087408109647, 6.05443795977181, -8.538695532577789, 7.178994450972206, '{159.4829800454615,161.73653613012308,146.34249911689164,167.23232900063505,135.13065699678174,170.18450916739366}', 0.726, 0.118, 0.739, NULL),
	(10, 'combined', 1, '1996-04-01 00:00:00+00', 5.210330474203057, 5.210328800680752, 4.4021898968123825, 6.015677406421329, 3.677686444717006, 6.807796894420609, '{150.58965450944183,150.58508147784545,149.3730488894542,151.80271283103755,148.29474784971654,153.0099469178804}', NULL, 0.038, 0.344, NULL),
	(10, 'combined', 2, '1996-07-01 00:00:00+00', 4.747300857789512, 4.754923018879851, 2.9696337784294373, 6.542873702302271, 1.1937690379633552, 8.431733533745858, '{152.017826279975,152.00875009549043,149.3190352902831,154.75103388120283,146.69075222162593,157.70184468881473}', NULL, 0.064, 0.586, NULL),
	(10, 'combined', 3, '1996-10-01 00:00:00+00', 4.379323522968836, 4.386334971840283, 1.3147252385658863, 7.21481859259679, -1.0446623324231523, 9.847626069574186, '{153.45595962080947,153.4137937103596,148.7731566768259,157.81502842725442,145.3041063981891,162.0251771316158}', NULL, 0.095, 0.618, NULL),
	(10, 'combined', 4, '1997-01-01 00:00:00+00', 4.023257936614801, 3.9423659368211688, -0.2956047213734346, 8.391665051614696, -3.7264262190840665, 11.122638258522723, '{154.90180331623435,154.66898636288545,148.2511151682546,161.70606154923635,143.25114553798966,166.18306881416387}', NULL, 0.114, 0.641, NULL),
	(10, 'combined', 5, '1997-04-01 00:00:00+00', 3.79771538027295, 3.6833862871842316, -1.5413647038255056, 9.018035088863828, -5.612466105753154, 13.224151566727802, '{156.60464910597446,156.26242111764952,147.39565003127467,165.72414843070777,141.9367569846527,173.68410261266567}', NULL, 0.116, 0.636, NULL),
	(10, 'combined', 6, '1997-07-01 00:00:00+00', 3.6418050388523318, 3.5114045010951167, -2.174231960137871, 9.505615731273947, -6.840368874697248, 13.462872637053664, '{157.9440647036268,157.36857879997945,146.34480821112297,169.53586811003169,138.86871618207442,179.834238161507}', NULL, 0.142, 0.628, NULL),
	(10, 'combined', 7, '1997-10-01 00:00:00+00', 3.3980191282262395, 3.2598716895226207, -3.175991817714339, 9.705146760368775, -7.699272875389986, 14.663209457132806, '{159.17132013457496,158.39920753148502,144.48252550697512,173.361844579892,135.64685526087274,185.3473513044829}', NULL, 0.173, 0.649, NULL),
	(10, 'combined', 8, '1998-01-01 00:00:00+00', 3.152192421450998, 3.093554570476435, -4.132160341704933, 9.922183477030233, -8.566437163864277, 15.399129808227945, '{160.4132433697767,159.49955460574682,143.18333724058513,177.00525500891118,132.75240389973226,189.68787438190563}', NULL, 0.195, 0.661, NULL),
	(11, 'naive', 1, '1996-01-01 00:00:00+00', 4.663490356967641, 4.676589109251048, 3.8295614596309266, 5.355956431431538, 3.2102939106239403, 6.32938079576812, '{148.186247373464,148.20119646239624,146.95119276327983,149.2114547589922,146.0439836387023,150.67100771098228}', NULL, 0.071, 0.475, NULL),
	(11, 'naive', 2, '1996-04-01 00:00:00+00', 4.655891968694703, 4.696582811368698, 3.3763277465163752, 5.9537013924641515, 1.9322423017508774, 7.149581149323991, '{149.7627650440491,149.81344048251984,147.8485204708766,151.70866070513796,145.72880437511344,153.533805408455}', NULL, 0.048, 0.484, NULL),
	(11, 'naive', 3, '1996-07-01 00:00:00+00', 4.654500242779209, 4.706039814389757, 3.017662363792754, 6.308966305666713, 1.2923623262958641, 7.807780847876302, '{151.8732976877894,151.9344614988632,149.39076830836098,154.3894828085545,146.83543653850913,156.72092314272274}', NULL, 0.025, 0.478, NULL),
	(11, 'naive', 4, '1996-10-01 00:00:00+00', 4.6584397022164925, 4.667147922767952, 2.6085832119116956, 6.732480686609373, 0.8638486584132561, 8.546193888404462, '{153.85683398729236,153.84520494676354,150.71057680913447,157.05565971406176,148.10388461057312,159.93018800644}', NULL, 0.013, 0.495, NULL);
INSERT INTO monitor_data.forecasts VALUES
	(11, 'naive', 5, '1997-01-01 00:00:00+00', 4.681026564161335, 4.597932608798738, 2.3439005515304627, 7.0488998449647235, 0.2475697169321336, 9.080256685495394, '{155.33305115088336,155.25083232408304,150.75910778032122,159.8989361361901,147.1486468787524,163.29023147275652}', NULL, 0.023, 0.515, NULL),
	(11, 'naive', 6, '1997-04-01 00:00:00+00', 4.7061874199534035, 4.642926288550536, 2.0895851205915443, 7.476623396982633, -0.3837335459027775, 9.836985987751461, '{157.05010317338736,156.86555602518604,151.64480976929875,162.76292470427563,146.73009270367817,167.3533248199409}', NULL, 0.026, 0.505, NULL),
	(11, 'naive', 7, '1997-07-01 00:00:00+00', 4.720447632061963, 4.701917300956723, 1.8070566294733723, 7.614634853257196, -0.2903266434426421, 10.175336075272673, '{159.31198720574034,159.26223337323665,152.5513914733131,165.93884427813782,146.63925015187806,171.25654216023457}', NULL, 0.027, 0.49, NULL),
	(11, 'naive', 8, '1997-10-01 00:00:00+00', 4.724226562567745, 4.7162174534523995, 1.433670532502896, 7.7926406655922404, -0.8398382164796743, 10.571265372672862, '{161.42978830696393,161.2220648120561,153.74892933919912,169.26737509341956,147.71386981609518,175.73460018524727}', NULL, 0.021, 0.492, NULL),
	(11, 'ar', 1, '1996-01-01 00:00:00+00', 4.198972981426214, 4.267196587858898, 3.2759718393570254, 5.05598095768532, 2.2518751948372957, 5.952800008493464, '{147.5000906636033,147.59571210003804,146.1399338618386,148.76452766856903,144.65095710326534,150.10467666019056}', NULL, 0.262, 0.758, NULL),
	(11, 'ar', 2, '1996-04-01 00:00:00+00', 3.7849929735171255, 3.8519202863372897, 1.743744973582789, 5.6520448301631605, 0.28462481649943266, 7.025738569738805, '{148.47367564262657,148.55335173735145,145.45436780506594,151.25171113075422,143.3474224035674,153.34378440747162}', NULL, 0.235, 0.726, NULL),
	(11, 'ar', 3, '1996-07-01 00:00:00+00', 2.441689395943763, 2.500397661507417, -0.5903096126599507, 5.473602821064943, -2.620322232251301, 7.275700151164557, '{148.5767543498492,148.62001773228292,144.096866775909,153.10514133033357,141.20117311348596,155.88925587489717}', NULL, 0.303, 0.841, NULL),
	(11, 'ar', 4, '1996-10-01 00:00:00+00', 1.3757762432741782, 1.3851028052892245, -2.666937034632835, 5.30181349400127, -5.0072804692787845, 7.71117232076032, '{148.94027091988193,148.87789655804067,142.96589560477148,154.82471261370785,139.6588484280191,158.60029677952878}', NULL, 0.321, 0.854, NULL),
	(11, 'ar', 5, '1997-01-01 00:00:00+00', 0.7530539795839531, 0.7592475826881986, -3.5413832180714997, 5.462666092525045, -6.502264065667932, 7.356542672587535, '{148.73178656961463,148.69760332462482,141.34234902810482,156.40673999708085,136.74904342298305,161.12172655895085}', NULL, 0.38, 0.864, NULL),
	(11, 'ar', 6, '1997-04-01 00:00:00+00', 0.33829582736338487, 0.14727760348200958, -4.589579155653091, 5.629605638841167, -7.714137684609731, 8.22170770526612, '{149.1453245181374,148.79932855093227,139.96396113992685,159.01573659157864,134.11370140900775,164.62443379322642}', NULL, 0.384, 0.858, NULL),
	(11, 'ar', 7, '1997-07-01 00:00:00+00', 0.07218913651413857, -0.2850392131652808, -4.970640315079644, 5.594750302824203, -8.265989653418218, 8.606305230631895, '{148.91076856319884,148.33739917155702,137.985100121123,161.03304436787556,131.32554759792924,168.06506096871928}', NULL, 0.418, 0.857, NULL),
	(11, 'ar', 8, '1997-10-01 00:00:00+00', -0.5341456312064595, -0.7646185806836538, -5.930954544863975, 5.130109990644272, -9.591522478531939, 8.627316410088692, '{148.4357156208292,147.61774397458925,135.72844473430152,162.68997805694298,128.54165319767904,170.50462609970944}', NULL, 0.459, 0.881, NULL),
	(11, 'lstar', 1, '1996-01-01 00:00:00+00', 4.423845418322917, 4.45455779589884, 3.625787882305924, 5.098778765561345, 2.386983710597007, 5.834201699377205, '{147.83141812337533,147.87250874313952,146.65204995138146,148.82820924459955,144.84652478933825,149.92676057535536}', 1, 0.117, 0.617, NULL),
	(11, 'lstar', 2, '1996-04-01 00:00:00+00', 4.2946475074732025, 4.487352916141937, 3.1366832445285704, 5.419033221625492, 0.5702211620221996, 6.092316630714635, '{149.22483881958982,149.5003136812059,147.49463382396405,150.8996873708774,143.75740345523545,151.91909785253475}', 0.979, 0.068, 0.583, NULL),
	(11, 'lstar', 3, '1996-07-01 00:00:00+00', 3.9166188226829317, 4.252899716279906, 2.3356934148277695, 5.475948343373179, -3.1536551729234756, 6.353808710335153, '{150.7659211637084,151.24754308095328,148.3754357301085,153.1087324839395,140.45010543992728,154.45873024818832}', 0.961, 0.055, 0.665, NULL),
	(11, 'lstar', 4, '1996-10-01 00:00:00+00', 3.6518466493953117, 4.159516282247024, 1.9044711682533868, 5.653587047277258, -5.19321837195851, 6.509447099815777, '{152.33779577911162,153.06621689776597,149.65313267976407,155.3703039935018,139.39941704206302,156.7057630496246}', 0.936, 0.058, 0.681, NULL),
	(11, 'lstar', 5, '1997-01-01 00:00:00+00', 3.408860557483288, 4.046743537093161, 1.1342668157157842, 5.676181038537254, -6.5231291900388655, 6.646517376043677, '{153.03794730947075,154.0148571693569,148.70815834379064,157.13811996147942,135.9625596023425,158.93219984004588}', 0.91, 0.077, 0.696, NULL),
	(11, 'lstar', 6, '1997-04-01 00:00:00+00', 3.008485740329017, 3.828812519587625, -0.6609722782081674, 5.625988876331154, -7.53256999196369, 6.714565893922486, '{153.90855302298797,155.25093642789147,147.2982603402443,159.17014864390518,133.62446715655915,161.35885329876956}', 0.881, 0.095, 0.727, NULL),
	(11, 'lstar', 7, '1997-07-01 00:00:00+00', 2.704435869693143, 3.795388409346476, -2.382635835042427, 5.575157986495392, -8.488423140777687, 6.620461178901946, '{155.07914767363528,156.9068978024481,145.5323621670172,161.32668512139458,130.99354680372807,163.98262029077907}', 0.847, 0.109, 0.74, NULL),
	(11, 'lstar', 8, '1997-10-01 00:00:00+00', 2.2746168321967097, 3.591970975842358, -4.029490174273518, 5.50051172539687, -9.802592762589015, 6.686824563580451, '{156.08410008311222,158.4996666888793,143.77336763863636,163.61122323284306,128.94958537221407,166.5036444830678}', 0.809, 0.124, 0.764, NULL),
	(11, 'gstar', 1, '1996-01-01 00:00:00+00', 4.423278713869511, 4.455289978521785, 3.6297705513405267, 5.111473734582466, 2.3783355929367147, 5.81903982756856, '{147.83058944283138,147.87359114717216,146.65789073347221,148.84710413898293,144.83399883308513,149.90403059529882}', 1, 0.117, 0.617, NULL),
	(11, 'gstar', 2, '1996-04-01 00:00:00+00', 4.293930698434073, 4.484721451387867, 3.1062237929860217, 5.397141775548855, 0.5375939824091354, 6.0352790574106185, '{149.2226877709338,149.4963796733498,147.44971461093766,150.8666568990914,143.71050710809874,151.83247158428512}', 0.957, 0.073, 0.582, NULL),
	(11, 'gstar', 3, '1996-07-01 00:00:00+00', 3.9147236023782255, 4.2445393593999565, 2.2479492392922027, 5.431918321901751, -2.241348893301131, 6.29334389482709, '{150.7600722959035,151.23489875176062,148.24530420590312,153.0413336486933,141.73730315704805,154.36536528355856}', 0.918, 0.063, 0.669, NULL),
	(11, 'gstar', 4, '1996-10-01 00:00:00+00', 3.634602329557844, 4.1553877816554765, 1.5797848298259805, 5.614775848723739, -4.21122194321655, 6.4327874215933525, '{152.30639470659165,153.05989769876987,149.16801822289708,155.31001487173845,140.7750513644059,156.58567890121319}', 0.859, 0.061, 0.687, NULL),
	(11, 'gstar', 5, '1997-01-01 00:00:00+00', 3.369644351422213, 4.032282639264896, 0.4747302787821651, 5.626587934341819, -5.462811726433436, 6.541491342757749, '{152.96952856100023,153.96992401030627,147.87848426264233,157.07191402342556,137.53164216949062,158.77385023954386}', 0.808, 0.088, 0.7, NULL),
	(11, 'gstar', 6, '1997-04-01 00:00:00+00', 2.9429389113462974, 3.8023689290281153, -1.3596910732523104, 5.551824167429057, -6.877464390342589, 6.594901441702613, '{153.79625751482405,155.19090891414916,146.2672374444426,159.0042016997596,135.11823036365018,160.99484409636398}', 0.777, 0.105, 0.736, NULL),
	(11, 'gstar', 7, '1997-07-01 00:00:00+00', 2.5957739051194904, 3.7625427581893076, -3.1602233336571497, 5.496882101123697, -8.083817121953725, 6.527833311764492, '{154.89603741398832,156.8216116419792,143.8661539169694,161.117379398007,132.42487020679383,163.52374595242367}', 0.71, 0.122, 0.744, NULL),
	(11, 'gstar', 8, '1997-10-01 00:00:00+00', 2.129366992018485, 3.536397862605389, -4.22695884116661, 5.42979067597668, -9.144033986371541, 6.556686941074638, '{155.8190233830681,158.3903600569027,142.1411020571376,163.37637517382228,130.1547949739948,166.18057655026408}', 0.679, 0.135, 0.772, NULL),
	(11, 'combined', 1, '1996-01-01 00:00:00+00', 4.869238935933022, 4.908278078524332, 3.9693971529404775, 5.688045791664425, 2.852653437181248, 6.234127411175951, '{148.49188917844265,148.5449603668273,147.15682691550379,149.70779382169127,145.52260568227555,150.52755689486727}', NULL, 0.063, 0.345, NULL),
	(11, 'combined', 2, '1996-04-01 00:00:00+00', 4.992276594692714, 5.068229845457774, 3.1080596159071328, 6.691989077118126, 0.8898126595776379, 8.162947027414537, '{150.27797572270592,150.371253597357,147.45242154609974,152.8328518516938,144.21757387582102,155.09757478718825}', NULL, 0.066, 0.383, NULL),
	(11, 'combined', 3, '1996-07-01 00:00:00+00', 4.477854024761283, 4.562175228330172, 1.3374103183189385, 7.284630793468283, -1.658068930689017, 9.900160991007187, '{151.64154793989115,151.71603877892073,146.90159763493105,155.90317849766294,142.56644664541082,160.0346681149776}', NULL, 0.097, 0.522, NULL),
	(11, 'combined', 4, '1996-10-01 00:00:00+00', 4.075922395255733, 4.159991378222393, -0.3406621934904857, 8.29395573477535, -3.992125878776503, 11.57234498690909, '{153.04231509357274,153.06694412934394,146.3306573716607,159.5272912385409,141.08382223107748,164.84389000339476}', NULL, 0.112, 0.566, NULL),
	(11, 'combined', 5, '1997-01-01 00:00:00+00', 3.800023451933658, 3.749927493402085, -1.4986362884482523, 8.996855607187886, -4.814056227097955, 12.507175063307434, '{154.42157184456116,154.29358580834304,145.2977531373403,163.06277818839754,139.7252662833357,170.3670597551765}', NULL, 0.136, 0.592, NULL),
	(11, 'combined', 6, '1997-04-01 00:00:00+00', 3.609821086333909, 3.482128729037184, -2.293248363940743, 9.727647089030297, -5.993781411366635, 14.104925292196773, '{156.0725699999284,155.8373517969113,144.58418716188362,167.75674835735688,138.29216862332856,176.88318227032212}', NULL, 0.151, 0.612, NULL),
	(11, 'combined', 7, '1997-07-01 00:00:00+00', 3.492776966918613, 3.1330957899945835, -2.820563265232347, 10.11012654047251, -7.071852830941218, 15.134869345041675, '{157.41333571122775,156.99389776989005,143.49047787065012,172.16808416630735,135.88762074607126,183.43874141697827}', NULL, 0.171, 0.623, NULL),
	(11, 'combined', 8, '1997-10-01 00:00:00+00', 3.2949416632362465, 2.986299991758683, -3.363115795798385, 10.742434768239551, -7.845619269409211, 15.929243569051753, '{158.68400330953276,157.68024440440564,142.65315176734805,176.3979414491367,133.00455653708818,190.30125520772984}', NULL, 0.186, 0.641, NULL);

INSERT INTO monitor_data.migrations VALUES
	(1, 0, true, '2026-12-20 05:12:48.40077'),
	(2, 1, true, '2026-12-20 05:12:48.442386'),
	(3, 2, true, '2026-12-20 05:12:48.637985'),
	(4, 3, true, '2026-12-20 05:12:48.752086');

INSERT INTO monitor_data.observations VALUES
	(1, '1970-01-01 00:00:00+00', '2026-12-20 05:12:49.067586+00', 1, 100.8),
	(1, '1970-04-01 00:00:00+00', '2026-12-20 05:12:49.067586+00', 1, 102.06),
	(1, '1970-07-01 00:00:00+00', '2026-12-20 05:12:49.067586+00', 1, 103.25),
	(1, '1970-10-01 00:00:00+00', '2026-12-20 05:12:49.067586+00', 1, 103.95),
	(1, '1971-01-01 00:00:00+00', '2026-12-20 05:12:49.067586+00', 1, 104.94),
	(1, '1971-04-01 00:00:00+00', '2026-12-20 05:12:49.067586+00', 1, 105.94),
	(1, '1971-07-01 00:00:00+00', '2026-12-20 05:12:49.067586+00', 1, 106.51),
	(1, '1971-10-01 00:00:00+00', '2026-12-20 05:12:49.067586+00', 1, 107.64),
	(1, '1972-01-01 00:00:00+00', '2026-12-20 05:12:49.067586+00', 1, 108.83),
	(1, '1972-04-01 00:00:00+00', '2026-12-20 05:12:49.067586+00', 1, 110.12),
	(1, '1972-07-01 00:00:00+00', '2026-12-20 05:12:49.067586+00', 1, 111),
	(1, '1972-10-01 00:00:00+00', '2026-12-20 05:12:49.067586+00', 1, 112.18),
	(1, '1973-01-01 00:00:00+00', '2026-12-20 05:12:49.067586+00', 1, 113.91),
	(1, '1973-04-01 00:00:00+00', '2026-12-20 05:12:49.067586+00', 1, 115.6),
	(1, '1973-07-01 00:00:00+00', '2026-12-20 05:12:49.067586+00', 1, 116.65),
	(1, '1973-10-01 00:00:00+00', '2026-12-20 05:12:49.067586+00', 1, 117.74),
	(1, '1974-01-01 00:00:00+00', '2026-12-20 05:12:49.067586+00', 1, 118.68),
	(1, '1974-04-01 00:00:00+00', '2026-12-20 05:12:49.067586+00', 1, 120.31),
	(1, '1974-07-01 00:00:00+00', '2026-12-20 05:12:49.067586+00', 1, 121.35),
	(1, '1974-10-01 00:00:00+00', '2026-12-20 05:12:49.067586+00', 1, 122.22),
	(1, '1975-01-01 00:00:00+00', '2026-12-20 05:12:49.067586+00', 1, 123.75),
	(1, '1975-04-01 00:00:00+00', '2026-12-20 05:12:49.067586+00', 1, 125.17),
	(1, '1975-07-01 00:00:00+00', '2026-12-20 05:12:49.067586+00', 1, 126.46),
	(1, '1975-10-01 00:00:00+00', '2026-12-20 05:12:49.067586+00', 1, 127.71),
	(1, '1976-01-01 00:00:00+00', '2026-12-20 05:12:49.067586+00', 1, 128.54),
	(1, '1976-04-01 00:00:00+00', '2026-12-20 05:12:49.067586+00', 1, 129.58),
	(1, '1976-07-01 00:00:00+00', '2026-12-20 05:12:49.067586+00', 1, 130.88),
	(1, '1976-10-01 00:00:00+00', '2026-12-20 05:12:49.067586+00', 1, 131.99),
	(1, '1977-01-01 00:00:00+00', '2026-12-20 05:12:49.067586+00', 1, 132.72),
	(1, '1977-04-01 00:00:00+00', '2026-12-20 05:12:49.067586+00', 1, 133.77),
	(1, '1977-07-01 00:00:00+00', '2026-12-20 05:12:49.067586+00', 1, 131.35),
	(1, '1977-10-01 00:00:00+00', '2026-12-20 05:12:49.067586+00', 1, 128.9),
	(1, '1978-01-01 00:00:00+00', '2026-12-20 05:12:49.067586+00', 1, 126.32),
	(1, '1978-04-01 00:00:00+00', '2026-12-20 05:12:49.067586+00', 1, 123.63),
	(1, '1978-07-01 00:00:00+00', '2026-12-20 05:12:49.067586+00', 1, 120.9),
	(1, '1978-10-01 00:00:00+00', '2026-12-20 05:12:49.067586+00', 1, 118.63),
	(1, '1979-01-01 00:00:00+00', '2026-12-20 05:12:49.067586+00', 1, 116.44),
	(1, '1979-04-01 00:00:00+00', '2026-12-20 05:12:49.067586+00', 1, 114),
	(1, '1979-07-01 00:00:00+00', '2026-12-20 05:12:49.067586+00', 1, 112.06),
	(1, '1979-10-01 00:00:00+00', '2026-12-20 05:12:49.067586+00', 1, 109.72),
	(1, '1980-01-01 00:00:00+00', '2026-12-20 05:12:49.067586+00', 1, 110.95),
	(1, '1980-04-01 00:00:00+00', '2026-12-20 05:12:49.067586+00', 1, 111.99),
	(1, '1980-07-01 00:00:00+00', '2026-12-20 05:12:49.067586+00', 1, 113.21),
	(1, '1980-10-01 00:00:00+00', '2026-12-20 05:12:49.067586+00', 1, 115.01),
	(1, '1981-01-01 00:00:00+00', '2026-12-20 05:12:49.067586+00', 1, 115.76),
	(1, '1981-04-01 00:00:00+00', '2026-12-20 05:12:49.067586+00', 1, 117.08),
	(1, '1981-07-01 00:00:00+00', '2026-12-20 05:12:49.067586+00', 1, 118.07),
	(1, '1981-10-01 00:00:00+00', '2026-12-20 05:12:49.067586+00', 1, 119.45),
	(1, '1982-01-01 00:00:00+00', '2026-12-20 05:12:49.067586+00', 1, 120.56),
	(1, '1982-04-01 00:00:00+00', '2026-12-20 05:12:49.067586+00', 1, 121.06),
	(1, '1982-07-01 00:00:00+00', '2026-12-20 05:12:49.067586+00', 1, 122.53),
	(1, '1982-10-01 00:00:00+00', '2026-12-20 05:12:49.067586+00', 1, 122.77),
	(1, '1983-01-01 00:00:00+00', '2026-12-20 05:12:49.067586+00', 1, 124.14),
	(1, '1983-04-01 00:00:00+00', '2026-12-20 05:12:49.067586+00', 1, 125.6),
	(1, '1983-07-01 00:00:00+00', '2026-12-20 05:12:49.067586+00', 1, 127),
	(1, '1983-10-01 00:00:00+00', '2026-12-20 05:12:49.067586+00', 1, 128.6),
	(1, '1984-01-01 00:00:00+00', '2026-12-20 05:12:49.067586+00', 1, 129.92),
	(1, '1984-04-01 00:00:00+00', '2026-12-20 05:12:49.067586+00', 1, 131.36),
	(1, '1984-07-01 00:00:00+00', '2026-12-20 05:12:49.067586+00', 1, 132.61),
	(1, '1984-10-01 00:00:00+00', '2026-12-20 05:12:49.067586+00', 1, 133.84),
	(1, '1985-01-01 00:00:00+00', '2026-12-20 05:12:49.067586+00', 1, 135.43),
	(1, '1985-04-01 00:00:00+00', '2026-12-20 05:12:49.067586+00', 1, 137.01),
	(1, '1985-07-01 00:00:00+00', '2026-12-20 05:12:49.067586+00', 1, 137.93),
	(1, '1985-10-01 00:00:00+00', '2026-12-20 05:12:49.067586+00', 1, 139.9),
	(1, '1986-01-01 00:00:00+00', '2026-12-20 05:12:49.067586+00', 1, 140.83),
	(1, '1986-04-01 00:00:00+00', '2026-12-20 05:12:49.067586+00', 1, 141.84),
	(1, '1986-07-01 00:00:00+00', '2026-12-20 05:12:49.067586+00', 1, 143.12),
	(1, '1986-10-01 00:00:00+00', '2026-12-20 05:12:49.067586+00', 1, 143.8),
	(1, '1987-01-01 00:00:00+00', '2026-12-20 05:12:49.067586+00', 1, 145.68),
	(1, '1987-04-01 00:00:00+00', '2026-12-20 05:12:49.067586+00', 1, 146.48),
	(1, '1987-07-01 00:00:00+00', '2026-12-20 05:12:49.067586+00', 1, 143.46),
	(1, '1987-10-01 00:00:00+00', '2026-12-20 05:12:49.067586+00', 1, 140.54),
	(1, '1988-01-01 00:00:00+00', '2026-12-20 05:12:49.067586+00', 1, 137.42),
	(1, '1988-04-01 00:00:00+00', '2026-12-20 05:12:49.067586+00', 1, 134.71),
	(1, '1988-07-01 00:00:00+00', '2026-12-20 05:12:49.067586+00', 1, 132.75),
	(1, '1988-10-01 00:00:00+00', '2026-12-20 05:12:49.067586+00', 1, 130.6),
	(1, '1989-01-01 00:00:00+00', '2026-12-20 05:12:49.067586+00', 1, 127.95),
	(1, '1989-04-01 00:00:00+00', '2026-12-20 05:12:49.067586+00', 1, 125.78),
	(1, '1989-07-01 00:00:00+00', '2026-12-20 05:12:49.067586+00', 1, 124.04),
	(1, '1989-10-01 00:00:00+00', '2026-12-20 05:12:49.067586+00', 1, 121.17),
	(1, '1990-01-01 00:00:00+00', '2026-12-20 05:12:49.067586+00', 1, 118.64),
	(1, '1990-04-01 00:00:00+00', '2026-12-20 05:12:49.067586+00', 1, 116.65),
	(1, '1990-07-01 00:00:00+00', '2026-12-20 05:12:49.067586+00', 1, 117.76),
	(1, '1990-10-01 00:00:00+00', '2026-12-20 05:12:49.067586+00', 1, 118.62),
	(1, '1991-01-01 00:00:00+00', '2026-12-20 05:12:49.067586+00', 1, 120.73),
	(1, '1991-04-01 00:00:00+00', '2026-12-20 05:12:49.067586+00', 1, 121.18),
	(1, '1991-07-01 00:00:00+00', '2026-12-20 05:12:49.067586+00', 1, 121.86),
	(1, '1991-10-01 00:00:00+00', '2026-12-20 05:12:49.067586+00', 1, 123.73),
	(1, '1992-01-01 00:00:00+00', '2026-12-20 05:12:49.067586+00', 1, 125.37),
	(1, '1992-04-01 00:00:00+00', '2026-12-20 05:12:49.067586+00', 1, 127.46),
	(1, '1992-07-01 00:00:00+00', '2026-12-20 05:12:49.067586+00', 1, 128.24),
	(1, '1992-10-01 00:00:00+00', '2026-12-20 05:12:49.067586+00', 1, 129.19),
	(1, '1993-01-01 00:00:00+00', '2026-12-20 05:12:49.067586+00', 1, 129.72),
	(1, '1993-04-01 00:00:00+00', '2026-12-20 05:12:49.067586+00', 1, 131.88),
	(1, '1993-07-01 00:00:00+00', '2026-12-20 05:12:49.067586+00', 1, 133.65),
	(1, '1993-10-01 00:00:00+00', '2026-12-20 05:12:49.067586+00', 1, 135.13),
	(1, '1994-01-01 00:00:00+00', '2026-12-20 05:12:49.067586+00', 1, 135.88),
	(1, '1994-04-01 00:00:00+00', '2026-12-20 05:12:49.067586+00', 1, 137.21),
	(1, '1994-07-01 00:00:00+00', '2026-12-20 05:12:49.067586+00', 1, 138.56),
	(1, '1994-10-01 00:00:00+00', '2026-12-20 05:12:49.067586+00', 1, 140.14);
INSERT INTO monitor_data.observations VALUES
	(1, '1995-01-01 00:00:00+00', '2026-12-20 05:12:49.067586+00', 1, 141.43),
	(1, '1995-04-01 00:00:00+00', '2026-12-20 05:12:49.067586+00', 1, 142.94),
	(1, '1995-07-01 00:00:00+00', '2026-12-20 05:12:49.067586+00', 1, 144.95),
	(1, '1995-10-01 00:00:00+00', '2026-12-20 05:12:49.067586+00', 1, 146.83),
	(1, '1996-01-01 00:00:00+00', '2026-12-20 05:12:49.067586+00', 1, 148.69),
	(1, '1996-04-01 00:00:00+00', '2026-12-20 05:12:49.067586+00', 1, 150.31),
	(2, '1900-01-01 00:00:00+00', '2026-12-20 05:12:50.183743+00', 1, -0.011542667151190733),
	(2, '1900-02-01 00:00:00+00', '2026-12-20 05:12:50.183743+00', 1, 0.21524017808599596),
	(2, '1900-03-01 00:00:00+00', '2026-12-20 05:12:50.183743+00', 1, 0.4893718164968543),
	(2, '1900-04-01 00:00:00+00', '2026-12-20 05:12:50.183743+00', 1, 0.7580024734005747),
	(2, '1900-05-01 00:00:00+00', '2026-12-20 05:12:50.183743+00', 1, 0.9869478933273584),
	(2, '1900-06-01 00:00:00+00', '2026-12-20 05:12:50.183743+00', 1, -0.02199918829604375),
	(2, '1900-07-01 00:00:00+00', '2026-12-20 05:12:50.183743+00', 1, 0.27334338126940705),
	(2, '1900-08-01 00:00:00+00', '2026-12-20 05:12:50.183743+00', 1, 0.46866319194074557),
	(2, '1900-09-01 00:00:00+00', '2026-12-20 05:12:50.183743+00', 1, 0.7209693258201709),
	(2, '1900-10-01 00:00:00+00', '2026-12-20 05:12:50.183743+00', 1, 0.9576695438624115),
	(2, '1900-11-01 00:00:00+00', '2026-12-20 05:12:50.183743+00', 1, -0.026191872166167772),
	(2, '1900-12-01 00:00:00+00', '2026-12-20 05:12:50.183743+00', 1, 0.2875201704835555),
	(2, '1901-01-01 00:00:00+00', '2026-12-20 05:12:50.183743+00', 1, 0.5091202397880277),
	(2, '1901-02-01 00:00:00+00', '2026-12-20 05:12:50.183743+00', 1, 0.6891112011849863),
	(2, '1901-03-01 00:00:00+00', '2026-12-20 05:12:50.183743+00', 1, 1.0133149783599262),
	(2, '1901-04-01 00:00:00+00', '2026-12-20 05:12:50.183743+00', 1, -0.005329484103561842),
	(2, '1901-05-01 00:00:00+00', '2026-12-20 05:12:50.183743+00', 1, 0.2411144998308128),
	(2, '1901-06-01 00:00:00+00', '2026-12-20 05:12:50.183743+00', 1, 0.4848165925501313),
	(2, '1901-07-01 00:00:00+00', '2026-12-20 05:12:50.183743+00', 1, 0.751944609650729),
	(2, '1901-08-01 00:00:00+00', '2026-12-20 05:12:50.183743+00', 1, 0.9913806201708943),
	(2, '1901-09-01 00:00:00+00', '2026-12-20 05:12:50.183743+00', 1, -0.01038917358918029),
	(2, '1901-10-01 00:00:00+00', '2026-12-20 05:12:50.183743+00', 1, 0.2548457277447546),
	(2, '1901-11-01 00:00:00+00', '2026-12-20 05:12:50.183743+00', 1, 0.4879873942724071),
	(2, '1901-12-01 00:00:00+00', '2026-12-20 05:12:50.183743+00', 1, 0.7468070821187778),
	(2, '1902-01-01 00:00:00+00', '2026-12-20 05:12:50.183743+00', 1, 1.0098607709207625),
	(2, '1902-02-01 00:00:00+00', '2026-12-20 05:12:50.183743+00', 1, -0.04694895628689342),
	(2, '1902-03-01 00:00:00+00', '2026-12-20 05:12:50.183743+00', 1, 0.3185380582796563),
	(2, '1902-04-01 00:00:00+00', '2026-12-20 05:12:50.183743+00', 1, 0.49851819013653476),
	(2, '1902-05-01 00:00:00+00', '2026-12-20 05:12:50.183743+00', 1, 0.7704822482881629),
	(2, '1902-06-01 00:00:00+00', '2026-12-20 05:12:50.183743+00', 1, 1.0513294086674045),
	(2, '1902-07-01 00:00:00+00', '2026-12-20 05:12:50.183743+00', 1, -0.002058944653066601),
	(2, '1902-08-01 00:00:00+00', '2026-12-20 05:12:50.183743+00', 1, 0.2687245027930574),
	(2, '1902-09-01 00:00:00+00', '2026-12-20 05:12:50.183743+00', 1, 0.5005467116770497),
	(2, '1902-10-01 00:00:00+00', '2026-12-20 05:12:50.183743+00', 1, 0.7142116278045221),
	(2, '1902-11-01 00:00:00+00', '2026-12-20 05:12:50.183743+00', 1, 0.9910974376218619),
	(2, '1902-12-01 00:00:00+00', '2026-12-20 05:12:50.183743+00', 1, -0.023635412402538768),
	(2, '1903-01-01 00:00:00+00', '2026-12-20 05:12:50.183743+00', 1, 0.24401941473357822),
	(2, '1903-02-01 00:00:00+00', '2026-12-20 05:12:50.183743+00', 1, 0.45171487877614214),
	(2, '1903-03-01 00:00:00+00', '2026-12-20 05:12:50.183743+00', 1, 0.6956373308340942),
	(2, '1903-04-01 00:00:00+00', '2026-12-20 05:12:50.183743+00', 1, 1.009719460308666),
	(2, '1903-05-01 00:00:00+00', '2026-12-20 05:12:50.183743+00', 1, 0.02628577664589593),
	(2, '1903-06-01 00:00:00+00', '2026-12-20 05:12:50.183743+00', 1, 0.27277892786390734),
	(2, '1903-07-01 00:00:00+00', '2026-12-20 05:12:50.183743+00', 1, 0.4803787110197997),
	(2, '1903-08-01 00:00:00+00', '2026-12-20 05:12:50.183743+00', 1, 0.7433413148903605),
	(2, '1903-09-01 00:00:00+00', '2026-12-20 05:12:50.183743+00', 1, 0.952533521001674),
	(2, '1903-10-01 00:00:00+00', '2026-12-20 05:12:50.183743+00', 1, -0.012660789224299498),
	(2, '1903-11-01 00:00:00+00', '2026-12-20 05:12:50.183743+00', 1, 0.3145545830517885),
	(2, '1903-12-01 00:00:00+00', '2026-12-20 05:12:50.183743+00', 1, 0.5633843105554659),
	(2, '1904-01-01 00:00:00+00', '2026-12-20 05:12:50.183743+00', 1, 0.7466536222860601),
	(2, '1904-02-01 00:00:00+00', '2026-12-20 05:12:50.183743+00', 1, 0.9800011972231182),
	(2, '1904-03-01 00:00:00+00', '2026-12-20 05:12:50.183743+00', 1, 0.0025538053003127123),
	(2, '1904-04-01 00:00:00+00', '2026-12-20 05:12:50.183743+00', 1, 0.2560583085754229),
	(2, '1904-05-01 00:00:00+00', '2026-12-20 05:12:50.183743+00', 1, 0.4985900517950063),
	(2, '1904-06-01 00:00:00+00', '2026-12-20 05:12:50.183743+00', 1, 0.6964426733798458),
	(2, '1904-07-01 00:00:00+00', '2026-12-20 05:12:50.183743+00', 1, 1.0162381817199437),
	(2, '1904-08-01 00:00:00+00', '2026-12-20 05:12:50.183743+00', 1, -0.00237943521083344),
	(2, '1904-09-01 00:00:00+00', '2026-12-20 05:12:50.183743+00', 1, 0.289503250690546),
	(2, '1904-10-01 00:00:00+00', '2026-12-20 05:12:50.183743+00', 1, 0.5135388598324798),
	(2, '1904-11-01 00:00:00+00', '2026-12-20 05:12:50.183743+00', 1, 0.7870465321914878),
	(2, '1904-12-01 00:00:00+00', '2026-12-20 05:12:50.183743+00', 1, 1.0012155137603869),
	(2, '1905-01-01 00:00:00+00', '2026-12-20 05:12:50.183743+00', 1, -0.03388725928562536),
	(2, '1905-02-01 00:00:00+00', '2026-12-20 05:12:50.183743+00', 1, 0.2404184225864338),
	(2, '1905-03-01 00:00:00+00', '2026-12-20 05:12:50.183743+00', 1, 0.4764773586153551),
	(2, '1905-04-01 00:00:00+00', '2026-12-20 05:12:50.183743+00', 1, 0.7115688972382261),
	(2, '1905-05-01 00:00:00+00', '2026-12-20 05:12:50.183743+00', 1, 0.9766223039157063),
	(2, '1905-06-01 00:00:00+00', '2026-12-20 05:12:50.183743+00', 1, -0.0072726512619839395),
	(5, '1970-01-01 00:00:00+00', '2026-12-20 05:12:50.216041+00', 1, 100.8),
	(5, '1970-04-01 00:00:00+00', '2026-12-20 05:12:50.216041+00', 1, 102.06),
	(5, '1970-07-01 00:00:00+00', '2026-12-20 05:12:50.216041+00', 1, 103.25),
	(5, '1970-10-01 00:00:00+00', '2026-12-20 05:12:50.216041+00', 1, 103.95),
	(5, '1971-01-01 00:00:00+00', '2026-12-20 05:12:50.216041+00', 1, 104.94),
	(5, '1971-04-01 00:00:00+00', '2026-12-20 05:12:50.216041+00', 1, 105.94),
	(5, '1971-07-01 00:00:00+00', '2026-12-20 05:12:50.216041+00', 1, 106.51),
	(5, '1971-10-01 00:00:00+00', '2026-12-20 05:12:50.216041+00', 1, 107.64),
	(5, '1972-01-01 00:00:00+00', '2026-12-20 05:12:50.216041+00', 1, 108.83),
	(5, '1972-04-01 00:00:00+00', '2026-12-20 05:12:50.216041+00', 1, 110.12),
	(5, '1972-07-01 00:00:00+00', '2026-12-20 05:12:50.216041+00', 1, 111),
	(5, '1972-10-01 00:00:00+00', '2026-12-20 05:12:50.216041+00', 1, 112.18),
	(5, '1973-01-01 00:00:00+00', '2026-12-20 05:12:50.216041+00', 1, 113.91),
	(5, '1973-04-01 00:00:00+00', '2026-12-20 05:12:50.216041+00', 1, 115.6),
	(5, '1973-07-01 00:00:00+00', '2026-12-20 05:12:50.216041+00', 1, 116.65),
	(5, '1973-10-01 00:00:00+00', '2026-12-20 05:12:50.216041+00', 1, 117.74),
	(5, '1974-01-01 00:00:00+00', '2026-12-20 05:12:50.216041+00', 1, 118.68),
	(5, '1974-04-01 00:00:00+00', '2026-12-20 05:12:50.216041+00', 1, 120.31),
	(5, '1974-07-01 00:00:00+00', '2026-12-20 05:12:50.216041+00', 1, 121.35),
	(5, '1974-10-01 00:00:00+00', '2026-12-20 05:12:50.216041+00', 1, 122.22),
	(5, '1975-01-01 00:00:00+00', '2026-12-20 05:12:50.216041+00', 1, 123.75),
	(5, '1975-04-01 00:00:00+00', '2026-12-20 05:12:50.216041+00', 1, 125.17),
	(5, '1975-07-01 00:00:00+00', '2026-12-20 05:12:50.216041+00', 1, 126.46),
	(5, '1975-10-01 00:00:00+00', '2026-12-20 05:12:50.216041+00', 1, 127.71),
	(5, '1976-01-01 00:00:00+00', '2026-12-20 05:12:50.216041+00', 1, 128.54),
	(5, '1976-04-01 00:00:00+00', '2026-12-20 05:12:50.216041+00', 1, 129.58),
	(5, '1976-07-01 00:00:00+00', '2026-12-20 05:12:50.216041+00', 1, 130.88),
	(5, '1976-10-01 00:00:00+00', '2026-12-20 05:12:50.216041+00', 1, 131.99);
INSERT INTO monitor_data.observations VALUES
	(5, '1977-01-01 00:00:00+00', '2026-12-20 05:12:50.216041+00', 1, 132.72),
	(5, '1977-04-01 00:00:00+00', '2026-12-20 05:12:50.216041+00', 1, 133.77),
	(5, '1977-07-01 00:00:00+00', '2026-12-20 05:12:50.216041+00', 1, 131.35),
	(5, '1977-10-01 00:00:00+00', '2026-12-20 05:12:50.216041+00', 1, 128.9),
	(5, '1978-01-01 00:00:00+00', '2026-12-20 05:12:50.216041+00', 1, 126.32),
	(5, '1978-04-01 00:00:00+00', '2026-12-20 05:12:50.216041+00', 1, 123.63),
	(5, '1978-07-01 00:00:00+00', '2026-12-20 05:12:50.216041+00', 1, 120.9),
	(5, '1978-10-01 00:00:00+00', '2026-12-20 05:12:50.216041+00', 1, 118.63),
	(5, '1979-01-01 00:00:00+00', '2026-12-20 05:12:50.216041+00', 1, 116.44),
	(5, '1979-04-01 00:00:00+00', '2026-12-20 05:12:50.216041+00', 1, 114),
	(5, '1979-07-01 00:00:00+00', '2026-12-20 05:12:50.216041+00', 1, 112.06),
	(5, '1979-10-01 00:00:00+00', '2026-12-20 05:12:50.216041+00', 1, 109.72),
	(5, '1980-01-01 00:00:00+00', '2026-12-20 05:12:50.216041+00', 1, 110.95),
	(5, '1980-04-01 00:00:00+00', '2026-12-20 05:12:50.216041+00', 1, 111.99),
	(5, '1980-07-01 00:00:00+00', '2026-12-20 05:12:50.216041+00', 1, 113.21),
	(5, '1980-10-01 00:00:00+00', '2026-12-20 05:12:50.216041+00', 1, 115.01),
	(5, '1981-01-01 00:00:00+00', '2026-12-20 05:12:50.216041+00', 1, 115.76),
	(5, '1981-04-01 00:00:00+00', '2026-12-20 05:12:50.216041+00', 1, 117.08),
	(5, '1981-07-01 00:00:00+00', '2026-12-20 05:12:50.216041+00', 1, 118.07),
	(5, '1981-10-01 00:00:00+00', '2026-12-20 05:12:50.216041+00', 1, 119.45),
	(5, '1982-01-01 00:00:00+00', '2026-12-20 05:12:50.216041+00', 1, 120.56),
	(5, '1982-04-01 00:00:00+00', '2026-12-20 05:12:50.216041+00', 1, 121.06),
	(5, '1982-07-01 00:00:00+00', '2026-12-20 05:12:50.216041+00', 1, 122.53),
	(5, '1982-10-01 00:00:00+00', '2026-12-20 05:12:50.216041+00', 1, 122.77),
	(5, '1983-01-01 00:00:00+00', '2026-12-20 05:12:50.216041+00', 1, 124.14),
	(5, '1983-04-01 00:00:00+00', '2026-12-20 05:12:50.216041+00', 1, 125.6),
	(5, '1983-07-01 00:00:00+00', '2026-12-20 05:12:50.216041+00', 1, 127),
	(5, '1983-10-01 00:00:00+00', '2026-12-20 05:12:50.216041+00', 1, 128.6),
	(5, '1984-01-01 00:00:00+00', '2026-12-20 05:12:50.216041+00', 1, 129.92),
	(5, '1984-04-01 00:00:00+00', '2026-12-20 05:12:50.216041+00', 1, 131.36),
	(5, '1984-07-01 00:00:00+00', '2026-12-20 05:12:50.216041+00', 1, 132.61),
	(5, '1984-10-01 00:00:00+00', '2026-12-20 05:12:50.216041+00', 1, 133.84),
	(5, '1985-01-01 00:00:00+00', '2026-12-20 05:12:50.216041+00', 1, 135.43),
	(5, '1985-04-01 00:00:00+00', '2026-12-20 05:12:50.216041+00', 1, 137.01),
	(5, '1985-07-01 00:00:00+00', '2026-12-20 05:12:50.216041+00', 1, 137.93),
	(5, '1985-10-01 00:00:00+00', '2026-12-20 05:12:50.216041+00', 1, 139.9),
	(5, '1986-01-01 00:00:00+00', '2026-12-20 05:12:50.216041+00', 1, 140.83),
	(5, '1986-04-01 00:00:00+00', '2026-12-20 05:12:50.216041+00', 1, 141.84),
	(5, '1986-07-01 00:00:00+00', '2026-12-20 05:12:50.216041+00', 1, 143.12),
	(5, '1986-10-01 00:00:00+00', '2026-12-20 05:12:50.216041+00', 1, 143.8),
	(5, '1987-01-01 00:00:00+00', '2026-12-20 05:12:50.216041+00', 1, 145.68),
	(5, '1987-04-01 00:00:00+00', '2026-12-20 05:12:50.216041+00', 1, 146.48),
	(5, '1987-07-01 00:00:00+00', '2026-12-20 05:12:50.216041+00', 1, 143.46),
	(5, '1987-10-01 00:00:00+00', '2026-12-20 05:12:50.216041+00', 1, 140.54),
	(5, '1988-01-01 00:00:00+00', '2026-12-20 05:12:50.216041+00', 1, 137.42),
	(5, '1988-04-01 00:00:00+00', '2026-12-20 05:12:50.216041+00', 1, 134.71),
	(5, '1988-07-01 00:00:00+00', '2026-12-20 05:12:50.216041+00', 1, 132.75),
	(5, '1988-10-01 00:00:00+00', '2026-12-20 05:12:50.216041+00', 1, 130.6),
	(5, '1989-01-01 00:00:00+00', '2026-12-20 05:12:50.216041+00', 1, 127.95),
	(5, '1989-04-01 00:00:00+00', '2026-12-20 05:12:50.216041+00', 1, 125.78),
	(5, '1989-07-01 00:00:00+00', '2026-12-20 05:12:50.216041+00', 1, 124.04),
	(5, '1989-10-01 00:00:00+00', '2026-12-20 05:12:50.216041+00', 1, 121.17),
	(5, '1990-01-01 00:00:00+00', '2026-12-20 05:12:50.216041+00', 1, 118.64),
	(5, '1990-04-01 00:00:00+00', '2026-12-20 05:12:50.216041+00', 1, 116.65),
	(5, '1990-07-01 00:00:00+00', '2026-12-20 05:12:50.216041+00', 1, 117.76),
	(5, '1990-10-01 00:00:00+00', '2026-12-20 05:12:50.216041+00', 1, 118.62),
	(5, '1991-01-01 00:00:00+00', '2026-12-20 05:12:50.216041+00', 1, 120.73),
	(5, '1991-04-01 00:00:00+00', '2026-12-20 05:12:50.216041+00', 1, 121.18),
	(5, '1991-07-01 00:00:00+00', '2026-12-20 05:12:50.216041+00', 1, 121.86),
	(5, '1991-10-01 00:00:00+00', '2026-12-20 05:12:50.216041+00', 1, 123.73),
	(5, '1992-01-01 00:00:00+00', '2026-12-20 05:12:50.216041+00', 1, 125.37),
	(5, '1992-04-01 00:00:00+00', '2026-12-20 05:12:50.216041+00', 1, 127.46),
	(5, '1992-07-01 00:00:00+00', '2026-12-20 05:12:50.216041+00', 1, 128.24),
	(5, '1992-10-01 00:00:00+00', '2026-12-20 05:12:50.216041+00', 1, 129.19),
	(5, '1993-01-01 00:00:00+00', '2026-12-20 05:12:50.216041+00', 1, 129.72),
	(5, '1993-04-01 00:00:00+00', '2026-12-20 05:12:50.216041+00', 1, 131.88),
	(5, '1993-07-01 00:00:00+00', '2026-12-20 05:12:50.216041+00', 1, 133.65),
	(5, '1993-10-01 00:00:00+00', '2026-12-20 05:12:50.216041+00', 1, 135.13),
	(5, '1994-01-01 00:00:00+00', '2026-12-20 05:12:50.216041+00', 1, 135.88),
	(5, '1994-04-01 00:00:00+00', '2026-12-20 05:12:50.216041+00', 1, 137.21),
	(5, '1994-07-01 00:00:00+00', '2026-12-20 05:12:50.216041+00', 1, 138.56),
	(5, '1994-10-01 00:00:00+00', '2026-12-20 05:12:50.216041+00', 1, 140.14),
	(5, '1995-01-01 00:00:00+00', '2026-12-20 05:12:50.216041+00', 1, 141.43),
	(5, '1995-04-01 00:00:00+00', '2026-12-20 05:12:50.216041+00', 1, 142.94),
	(5, '1995-07-01 00:00:00+00', '2026-12-20 05:12:50.216041+00', 1, 144.95),
	(5, '1995-10-01 00:00:00+00', '2026-12-20 05:12:50.216041+00', 1, 146.83),
	(5, '1996-01-01 00:00:00+00', '2026-12-20 05:12:50.216041+00', 1, 148.69),
	(5, '1996-04-01 00:00:00+00', '2026-12-20 05:12:50.216041+00', 1, 150.31),
	(3, '1990-01-01 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 994.8),
	(3, '1990-01-02 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 994.1),
	(3, '1990-01-03 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 992.5),
	(3, '1990-01-04 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 996.1),
	(3, '1990-01-05 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1006.6),
	(3, '1990-01-08 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 996.5),
	(3, '1990-01-09 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 986.7),
	(3, '1990-01-10 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 988.3),
	(3, '1990-01-11 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 979.5),
	(3, '1990-01-12 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 981.3),
	(3, '1990-01-15 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 972.3),
	(3, '1990-01-16 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 976.2),
	(3, '1990-01-17 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 973.2),
	(3, '1990-01-18 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 980.5),
	(3, '1990-01-19 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 978.7),
	(3, '1990-01-22 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 977.3),
	(3, '1990-01-23 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 969.5),
	(3, '1990-01-24 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 970.7),
	(3, '1990-01-25 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 978),
	(3, '1990-01-26 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 980.2),
	(3, '1990-01-29 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 980),
	(3, '1990-01-30 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 987);
INSERT INTO monitor_data.observations VALUES
	(3, '1990-01-31 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 995.8),
	(3, '1990-02-01 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1000.8),
	(3, '1990-02-02 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1000.5),
	(3, '1990-02-05 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 993.1),
	(3, '1990-02-06 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 998.3),
	(3, '1990-02-07 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1003.9),
	(3, '1990-02-08 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1007.2),
	(3, '1990-02-09 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1001.9),
	(3, '1990-02-12 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1003.5),
	(3, '1990-02-13 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1007),
	(3, '1990-02-14 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1011.2),
	(3, '1990-02-15 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1016.1),
	(3, '1990-02-16 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1020.2),
	(3, '1990-02-19 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1023.2),
	(3, '1990-02-20 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1024.8),
	(3, '1990-02-21 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1021.2),
	(3, '1990-02-22 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1026.7),
	(3, '1990-02-23 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1032.7),
	(3, '1990-02-26 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1040.3),
	(3, '1990-02-27 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1051.7),
	(3, '1990-02-28 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1065.5),
	(3, '1990-03-01 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1067.5),
	(3, '1990-03-02 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1058.1),
	(3, '1990-03-05 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1063.7),
	(3, '1990-03-06 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1058.7),
	(3, '1990-03-07 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1047.4),
	(3, '1990-03-08 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1045.6),
	(3, '1990-03-09 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1048.9),
	(3, '1990-03-12 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1049.2),
	(3, '1990-03-13 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1052.8),
	(3, '1990-03-14 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1056.7),
	(3, '1990-03-15 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1058.1),
	(3, '1990-03-16 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1058.3),
	(3, '1990-03-19 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1067.4),
	(3, '1990-03-20 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1071.6),
	(3, '1990-03-21 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1074),
	(3, '1990-03-22 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1079.3),
	(3, '1990-03-23 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1079.7),
	(3, '1990-03-26 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1076.5),
	(3, '1990-03-27 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1078.7),
	(3, '1990-03-28 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1080.6),
	(3, '1990-03-29 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1080),
	(3, '1990-03-30 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1090),
	(3, '1990-04-02 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1084.3),
	(3, '1990-04-03 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1076.6),
	(3, '1990-04-04 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1074.6),
	(3, '1990-04-05 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1077.4),
	(3, '1990-04-06 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1076),
	(3, '1990-04-09 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1089.9),
	(3, '1990-04-10 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1095.1),
	(3, '1990-04-11 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1089.2),
	(3, '1990-04-12 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1093.2),
	(3, '1990-04-13 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1093.6),
	(3, '1990-04-16 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1079),
	(3, '1990-04-17 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1089.2),
	(3, '1990-04-18 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1087.2),
	(3, '1990-04-19 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1090.8),
	(3, '1990-04-20 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1098.5),
	(3, '1990-04-23 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1096.3),
	(3, '1990-04-24 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1099.8),
	(3, '1990-04-25 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1097.6),
	(3, '1990-04-26 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1090.4),
	(3, '1990-04-27 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1096.6),
	(3, '1990-04-30 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1099.6),
	(3, '1990-05-01 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1091.3),
	(3, '1990-05-02 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1076.3),
	(3, '1990-05-03 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1078.4),
	(3, '1990-05-04 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1084.6),
	(3, '1990-05-07 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1089.9),
	(3, '1990-05-08 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1090.2),
	(3, '1990-05-09 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1089),
	(3, '1990-05-10 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1089.4),
	(3, '1990-05-11 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1091.7),
	(3, '1990-05-14 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1092.1),
	(3, '1990-05-15 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1096.9),
	(3, '1990-05-16 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1094.3),
	(3, '1990-05-17 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1095.6),
	(3, '1990-05-18 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1095.5),
	(3, '1990-05-21 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1093.3),
	(3, '1990-05-22 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1091),
	(3, '1990-05-23 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1093.4),
	(3, '1990-05-24 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1101.5),
	(3, '1990-05-25 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1097.5),
	(3, '1990-05-28 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1094.7),
	(3, '1990-05-29 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1099.4),
	(3, '1990-05-30 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1103.7),
	(3, '1990-05-31 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1106.2),
	(3, '1990-06-01 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1103),
	(3, '1990-06-04 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1098.9),
	(3, '1990-06-05 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1098.9),
	(3, '1990-06-06 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1107.6),
	(3, '1990-06-07 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1110.7),
	(3, '1990-06-08 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1112.5),
	(3, '1990-06-11 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1102.4),
	(3, '1990-06-12 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1100.4),
	(3, '1990-06-13 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1095.4),
	(3, '1990-06-14 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1099.5),
	(3, '1990-06-15 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1095.4),
	(3, '1990-06-18 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1092.5),
	(3, '1990-06-19 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1100.4);
INSERT INTO monitor_data.observations VALUES
	(3, '1990-06-20 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1103.6),
	(3, '1990-06-21 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1115.8),
	(3, '1990-06-22 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1116),
	(3, '1990-06-25 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1117.6),
	(3, '1990-06-26 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1117.9),
	(3, '1990-06-27 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1125.3),
	(3, '1990-06-28 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1134.2),
	(3, '1990-06-29 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1141.8),
	(3, '1990-07-02 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1153.7),
	(3, '1990-07-03 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1151),
	(3, '1990-07-04 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1150.2),
	(3, '1990-07-05 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1133.4),
	(3, '1990-07-06 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1135.4),
	(3, '1990-07-09 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1136.2),
	(3, '1990-07-10 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1145.5),
	(3, '1990-07-11 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1150.8),
	(3, '1990-07-12 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1149.6),
	(3, '1990-07-13 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1141.2),
	(3, '1990-07-16 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1149.2),
	(3, '1990-07-17 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1138.1),
	(3, '1990-07-18 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1138.6),
	(3, '1990-07-19 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1136.3),
	(3, '1990-07-20 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1129.9),
	(3, '1990-07-23 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1136.8),
	(3, '1990-07-24 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1126.3),
	(3, '1990-07-25 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1137.1),
	(3, '1990-07-26 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1144.2),
	(3, '1990-07-27 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1144),
	(3, '1990-07-30 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1142.4),
	(3, '1990-07-31 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1134.8),
	(3, '1990-08-01 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1131.7),
	(3, '1990-08-02 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1131.4),
	(3, '1990-08-03 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1134.2),
	(3, '1990-08-06 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1137.3),
	(3, '1990-08-07 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1139.5),
	(3, '1990-08-08 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1140.8),
	(3, '1990-08-09 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1138.5),
	(3, '1990-08-10 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1127.6),
	(3, '1990-08-13 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1132.6),
	(3, '1990-08-14 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1138.5),
	(3, '1990-08-15 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1145.1),
	(3, '1990-08-16 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1146),
	(3, '1990-08-17 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1136.4),
	(3, '1990-08-20 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1142.7),
	(3, '1990-08-21 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1143.6),
	(3, '1990-08-22 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1146.5),
	(3, '1990-08-23 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1142.3),
	(3, '1990-08-24 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1141.8),
	(3, '1990-08-27 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1134.7),
	(3, '1990-08-28 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1144.2),
	(3, '1990-08-29 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1161.5),
	(3, '1990-08-30 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1169.2),
	(3, '1990-08-31 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1170.6),
	(3, '1990-09-03 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1172.8),
	(3, '1990-09-04 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1165.3),
	(3, '1990-09-05 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1174.7),
	(3, '1990-09-06 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1191.3),
	(3, '1990-09-07 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1197.7),
	(3, '1990-09-10 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1196.9),
	(3, '1990-09-11 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1205.3),
	(3, '1990-09-12 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1204),
	(3, '1990-09-13 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1207.6),
	(3, '1990-09-14 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1208.1),
	(3, '1990-09-17 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1199.3),
	(3, '1990-09-18 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1201.5),
	(3, '1990-09-19 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1201),
	(3, '1990-09-20 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1200),
	(3, '1990-09-21 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1192.2),
	(3, '1990-09-24 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1189.9),
	(3, '1990-09-25 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1190.2),
	(3, '1990-09-26 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1192.8),
	(3, '1990-09-27 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1191.3),
	(3, '1990-09-28 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1183.3),
	(3, '1990-10-01 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1191.8),
	(3, '1990-10-02 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1198.9),
	(3, '1990-10-03 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1192),
	(3, '1990-10-04 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1189.3),
	(3, '1990-10-05 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1190.3),
	(3, '1990-10-08 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1195.5),
	(3, '1990-10-09 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1208.5),
	(3, '1990-10-10 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1206.4),
	(3, '1990-10-11 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1198.5),
	(3, '1990-10-12 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1195.7),
	(3, '1990-10-15 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1175.4),
	(3, '1990-10-16 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1176.5),
	(3, '1990-10-17 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1175.7),
	(3, '1990-10-18 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1162.8),
	(3, '1990-10-19 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1152.1),
	(3, '1990-10-22 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1164.4),
	(3, '1990-10-23 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1162),
	(3, '1990-10-24 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1161.8),
	(3, '1990-10-25 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1166.8),
	(3, '1990-10-26 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1170),
	(3, '1990-10-29 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1123.2),
	(3, '1990-10-30 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1017.5),
	(3, '1990-10-31 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1035.7),
	(3, '1990-11-01 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1021.8),
	(3, '1990-11-02 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 972.9),
	(3, '1990-11-05 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 955.7),
	(3, '1990-11-06 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 963.5);
INSERT INTO monitor_data.observations VALUES
	(3, '1990-11-07 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1024.5),
	(3, '1990-11-08 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 992.9),
	(3, '1990-11-09 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 973.6),
	(3, '1990-11-12 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 969.9),
	(3, '1990-11-13 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1028.4),
	(3, '1990-11-14 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1065.6),
	(3, '1990-11-15 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1092.7),
	(3, '1990-11-16 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1014.1),
	(3, '1990-11-19 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1022.3),
	(3, '1990-11-20 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1024.8),
	(3, '1990-11-21 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1024.4),
	(3, '1990-11-22 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1026.2),
	(3, '1990-11-23 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1023.4),
	(3, '1990-11-26 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1022.7),
	(3, '1990-11-27 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1028.5),
	(3, '1990-11-28 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1020.5),
	(3, '1990-11-29 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1007.7),
	(3, '1990-11-30 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1007.5),
	(3, '1990-12-03 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1019.1),
	(3, '1990-12-04 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1030.5),
	(3, '1990-12-05 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1032.6),
	(3, '1990-12-06 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1045.5),
	(3, '1990-12-07 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1053.9),
	(3, '1990-12-10 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1064.5),
	(3, '1990-12-11 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1061.4),
	(3, '1990-12-12 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1057.5),
	(3, '1990-12-13 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1056.3),
	(3, '1990-12-14 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1061.8),
	(3, '1990-12-17 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1060.7),
	(3, '1990-12-18 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1059.6),
	(3, '1990-12-19 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1069.4),
	(3, '1990-12-20 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1072.5),
	(3, '1990-12-21 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1081.9),
	(3, '1990-12-24 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1079.7),
	(3, '1990-12-25 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1080.5),
	(3, '1990-12-26 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1080.6),
	(3, '1990-12-27 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1084.7),
	(3, '1990-12-28 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1067.8),
	(3, '1990-12-31 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1072.8),
	(3, '1991-01-01 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1065.3),
	(3, '1991-01-02 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1059.4),
	(3, '1991-01-03 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1065.2),
	(3, '1991-01-04 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1066.2),
	(3, '1991-01-07 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1064.2),
	(3, '1991-01-08 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1053.4),
	(3, '1991-01-09 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1059.3),
	(3, '1991-01-10 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1065),
	(3, '1991-01-11 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1066),
	(3, '1991-01-14 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1064.5),
	(3, '1991-01-15 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1065.3),
	(3, '1991-01-16 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1049.9),
	(3, '1991-01-17 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1040.1),
	(3, '1991-01-18 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1049.7),
	(3, '1991-01-21 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1043.7),
	(3, '1991-01-22 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1044.4),
	(3, '1991-01-23 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1043.7),
	(3, '1991-01-24 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1044.7),
	(3, '1991-01-25 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1038.4),
	(3, '1991-01-28 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1037.3),
	(3, '1991-01-29 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1040.8),
	(3, '1991-01-30 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1044.4),
	(3, '1991-01-31 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1037.4),
	(3, '1991-02-01 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1033.7),
	(3, '1991-02-04 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1025.5),
	(3, '1991-02-05 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1020.5),
	(3, '1991-02-06 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1014),
	(3, '1991-02-07 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1011),
	(3, '1991-02-08 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1016.1),
	(3, '1991-02-11 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1012.9),
	(3, '1991-02-12 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1006.2),
	(3, '1991-02-13 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1016.1),
	(3, '1991-02-14 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1025.3),
	(3, '1991-02-15 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1023.7),
	(3, '1991-02-18 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1030.9),
	(3, '1991-02-19 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1034.4),
	(3, '1991-02-20 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1032.1),
	(3, '1991-02-21 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1032.5),
	(3, '1991-02-22 00:00:00+00', '2026-12-20 05:12:50.216599+00', 1, 1028.9),
	(4, '1970-01-01 00:00:00+00', '2026-12-20 05:12:52.586185+00', 1, 100.8),
	(4, '1970-04-01 00:00:00+00', '2026-12-20 05:12:52.586185+00', 1, 102.06),
	(4, '1970-07-01 00:00:00+00', '2026-12-20 05:12:52.586185+00', 1, 103.25),
	(4, '1970-10-01 00:00:00+00', '2026-12-20 05:12:52.586185+00', 1, 103.95),
	(4, '1971-01-01 00:00:00+00', '2026-12-20 05:12:52.586185+00', 1, 104.94),
	(4, '1971-04-01 00:00:00+00', '2026-12-20 05:12:52.586185+00', 1, 105.94),
	(4, '1971-07-01 00:00:00+00', '2026-12-20 05:12:52.586185+00', 1, 106.51),
	(4, '1971-10-01 00:00:00+00', '2026-12-20 05:12:52.586185+00', 1, 107.64),
	(4, '1972-01-01 00:00:00+00', '2026-12-20 05:12:52.586185+00', 1, 108.83),
	(4, '1972-04-01 00:00:00+00', '2026-12-20 05:12:52.586185+00', 1, 110.12),
	(4, '1972-07-01 00:00:00+00', '2026-12-20 05:12:52.586185+00', 1, 111),
	(4, '1972-10-01 00:00:00+00', '2026-12-20 05:12:52.586185+00', 1, 112.18),
	(4, '1973-01-01 00:00:00+00', '2026-12-20 05:12:52.586185+00', 1, 113.91),
	(4, '1973-04-01 00:00:00+00', '2026-12-20 05:12:52.586185+00', 1, 115.6),
	(4, '1973-07-01 00:00:00+00', '2026-12-20 05:12:52.586185+00', 1, 116.65),
	(4, '1973-10-01 00:00:00+00', '2026-12-20 05:12:52.586185+00', 1, 117.74),
	(4, '1974-01-01 00:00:00+00', '2026-12-20 05:12:52.586185+00', 1, 118.68),
	(4, '1974-04-01 00:00:00+00', '2026-12-20 05:12:52.586185+00', 1, 120.31),
	(4, '1974-07-01 00:00:00+00', '2026-12-20 05:12:52.586185+00', 1, 121.35),
	(4, '1974-10-01 00:00:00+00', '2026-12-20 05:12:52.586185+00', 1, 122.22),
	(4, '1975-01-01 00:00:00+00', '2026-12-20 05:12:52.586185+00', 1, 123.75),
	(4, '1975-04-01 00:00:00+00', '2026-12-20 05:12:52.586185+00', 1, 125.17);
INSERT INTO monitor_data.observations VALUES
	(4, '1975-07-01 00:00:00+00', '2026-12-20 05:12:52.586185+00', 1, 126.46),
	(4, '1975-10-01 00:00:00+00', '2026-12-20 05:12:52.586185+00', 1, 127.71),
	(4, '1976-01-01 00:00:00+00', '2026-12-20 05:12:52.586185+00', 1, 128.54),
	(4, '1976-04-01 00:00:00+00', '2026-12-20 05:12:52.586185+00', 1, 129.58),
	(4, '1976-07-01 00:00:00+00', '2026-12-20 05:12:52.586185+00', 1, 130.88),
	(4, '1976-10-01 00:00:00+00', '2026-12-20 05:12:52.586185+00', 1, 131.99),
	(4, '1977-01-01 00:00:00+00', '2026-12-20 05:12:52.586185+00', 1, 132.72),
	(4, '1977-04-01 00:00:00+00', '2026-12-20 05:12:52.586185+00', 1, 133.77),
	(4, '1977-07-01 00:00:00+00', '2026-12-20 05:12:52.586185+00', 1, 131.35),
	(4, '1977-10-01 00:00:00+00', '2026-12-20 05:12:52.586185+00', 1, 128.9),
	(4, '1978-01-01 00:00:00+00', '2026-12-20 05:12:52.586185+00', 1, 126.32),
	(4, '1978-04-01 00:00:00+00', '2026-12-20 05:12:52.586185+00', 1, 123.63),
	(4, '1978-07-01 00:00:00+00', '2026-12-20 05:12:52.586185+00', 1, 120.9),
	(4, '1978-10-01 00:00:00+00', '2026-12-20 05:12:52.586185+00', 1, 118.63),
	(4, '1979-01-01 00:00:00+00', '2026-12-20 05:12:52.586185+00', 1, 116.44),
	(4, '1979-04-01 00:00:00+00', '2026-12-20 05:12:52.586185+00', 1, 114),
	(4, '1979-07-01 00:00:00+00', '2026-12-20 05:12:52.586185+00', 1, 112.06),
	(4, '1979-10-01 00:00:00+00', '2026-12-20 05:12:52.586185+00', 1, 109.72),
	(4, '1980-01-01 00:00:00+00', '2026-12-20 05:12:52.586185+00', 1, 110.95),
	(4, '1980-04-01 00:00:00+00', '2026-12-20 05:12:52.586185+00', 1, 111.99),
	(4, '1980-07-01 00:00:00+00', '2026-12-20 05:12:52.586185+00', 1, 113.21),
	(4, '1980-10-01 00:00:00+00', '2026-12-20 05:12:52.586185+00', 1, 115.01),
	(4, '1981-01-01 00:00:00+00', '2026-12-20 05:12:52.586185+00', 1, 115.76),
	(4, '1981-04-01 00:00:00+00', '2026-12-20 05:12:52.586185+00', 1, 117.08),
	(4, '1981-07-01 00:00:00+00', '2026-12-20 05:12:52.586185+00', 1, 118.07),
	(4, '1981-10-01 00:00:00+00', '2026-12-20 05:12:52.586185+00', 1, 119.45),
	(4, '1982-01-01 00:00:00+00', '2026-12-20 05:12:52.586185+00', 1, 120.56),
	(4, '1982-04-01 00:00:00+00', '2026-12-20 05:12:52.586185+00', 1, 121.06),
	(4, '1982-07-01 00:00:00+00', '2026-12-20 05:12:52.586185+00', 1, 122.53),
	(4, '1982-10-01 00:00:00+00', '2026-12-20 05:12:52.586185+00', 1, 122.77),
	(4, '1983-01-01 00:00:00+00', '2026-12-20 05:12:52.586185+00', 1, 124.14),
	(4, '1983-04-01 00:00:00+00', '2026-12-20 05:12:52.586185+00', 1, 125.6),
	(4, '1983-07-01 00:00:00+00', '2026-12-20 05:12:52.586185+00', 1, 127),
	(4, '1983-10-01 00:00:00+00', '2026-12-20 05:12:52.586185+00', 1, 128.6),
	(4, '1984-01-01 00:00:00+00', '2026-12-20 05:12:52.586185+00', 1, 129.92),
	(4, '1984-04-01 00:00:00+00', '2026-12-20 05:12:52.586185+00', 1, 131.36),
	(4, '1984-07-01 00:00:00+00', '2026-12-20 05:12:52.586185+00', 1, 132.61),
	(4, '1984-10-01 00:00:00+00', '2026-12-20 05:12:52.586185+00', 1, 133.84),
	(4, '1985-01-01 00:00:00+00', '2026-12-20 05:12:52.586185+00', 1, 135.43),
	(4, '1985-04-01 00:00:00+00', '2026-12-20 05:12:52.586185+00', 1, 137.01),
	(4, '1985-07-01 00:00:00+00', '2026-12-20 05:12:52.586185+00', 1, 137.93),
	(4, '1985-10-01 00:00:00+00', '2026-12-20 05:12:52.586185+00', 1, 139.9),
	(4, '1986-01-01 00:00:00+00', '2026-12-20 05:12:52.586185+00', 1, 140.83),
	(4, '1986-04-01 00:00:00+00', '2026-12-20 05:12:52.586185+00', 1, 141.84),
	(4, '1986-07-01 00:00:00+00', '2026-12-20 05:12:52.586185+00', 1, 143.12),
	(4, '1986-10-01 00:00:00+00', '2026-12-20 05:12:52.586185+00', 1, 143.8),
	(4, '1987-01-01 00:00:00+00', '2026-12-20 05:12:52.586185+00', 1, 145.68),
	(4, '1987-04-01 00:00:00+00', '2026-12-20 05:12:52.586185+00', 1, 146.48),
	(4, '1987-07-01 00:00:00+00', '2026-12-20 05:12:52.586185+00', 1, 143.46),
	(4, '1987-10-01 00:00:00+00', '2026-12-20 05:12:52.586185+00', 1, 140.54),
	(4, '1988-01-01 00:00:00+00', '2026-12-20 05:12:52.586185+00', 1, 137.42),
	(4, '1988-04-01 00:00:00+00', '2026-12-20 05:12:52.586185+00', 1, 134.71),
	(4, '1988-07-01 00:00:00+00', '2026-12-20 05:12:52.586185+00', 1, 132.75),
	(4, '1988-10-01 00:00:00+00', '2026-12-20 05:12:52.586185+00', 1, 130.6),
	(4, '1989-01-01 00:00:00+00', '2026-12-20 05:12:52.586185+00', 1, 127.95),
	(4, '1989-04-01 00:00:00+00', '2026-12-20 05:12:52.586185+00', 1, 125.78);

INSERT INTO monitor_data.points VALUES
	(2, 0, '1900-01-01 00:00:00+00', -0.011542667151190733, false),
	(2, 0, '1900-02-01 00:00:00+00', 0.21524017808599596, false),
	(2, 0, '1900-03-01 00:00:00+00', 0.4893718164968543, false),
	(2, 0, '1900-04-01 00:00:00+00', 0.7580024734005747, false),
	(2, 0, '1900-05-01 00:00:00+00', 0.9869478933273584, false),
	(2, 0, '1900-06-01 00:00:00+00', -0.02199918829604375, false),
	(2, 0, '1900-07-01 00:00:00+00', 0.27334338126940705, false),
	(2, 0, '1900-08-01 00:00:00+00', 0.46866319194074557, false),
	(2, 0, '1900-09-01 00:00:00+00', 0.7209693258201709, false),
	(2, 0, '1900-10-01 00:00:00+00', 0.9576695438624115, false),
	(2, 0, '1900-11-01 00:00:00+00', -0.026191872166167772, false),
	(2, 0, '1900-12-01 00:00:00+00', 0.2875201704835555, false),
	(2, 0, '1901-01-01 00:00:00+00', 0.5091202397880277, false),
	(2, 0, '1901-02-01 00:00:00+00', 0.6891112011849863, false),
	(2, 0, '1901-03-01 00:00:00+00', 1.0133149783599262, false),
	(2, 0, '1901-04-01 00:00:00+00', -0.005329484103561842, false),
	(2, 0, '1901-05-01 00:00:00+00', 0.2411144998308128, false),
	(2, 0, '1901-06-01 00:00:00+00', 0.4848165925501313, false),
	(2, 0, '1901-07-01 00:00:00+00', 0.751944609650729, false),
	(2, 0, '1901-08-01 00:00:00+00', 0.9913806201708943, false),
	(2, 0, '1901-09-01 00:00:00+00', -0.01038917358918029, false),
	(2, 0, '1901-10-01 00:00:00+00', 0.2548457277447546, false),
	(2, 0, '1901-11-01 00:00:00+00', 0.4879873942724071, false),
	(2, 0, '1901-12-01 00:00:00+00', 0.7468070821187778, false),
	(2, 0, '1902-01-01 00:00:00+00', 1.0098607709207625, false),
	(2, 0, '1902-02-01 00:00:00+00', -0.04694895628689342, false),
	(2, 0, '1902-03-01 00:00:00+00', 0.3185380582796563, false),
	(2, 0, '1902-04-01 00:00:00+00', 0.49851819013653476, false),
	(2, 0, '1902-05-01 00:00:00+00', 0.7704822482881629, false),
	(2, 0, '1902-06-01 00:00:00+00', 1.0513294086674045, false),
	(2, 0, '1902-07-01 00:00:00+00', -0.002058944653066601, false),
	(2, 0, '1902-08-01 00:00:00+00', 0.2687245027930574, false),
	(2, 0, '1902-09-01 00:00:00+00', 0.5005467116770497, false),
	(2, 0, '1902-10-01 00:00:00+00', 0.7142116278045221, false),
	(2, 0, '1902-11-01 00:00:00+00', 0.9910974376218619, false),
	(2, 0, '1902-12-01 00:00:00+00', -0.023635412402538768, false),
	(2, 0, '1903-01-01 00:00:00+00', 0.24401941473357822, false),
	(2, 0, '1903-02-01 00:00:00+00', 0.45171487877614214, false),
	(2, 0, '1903-03-01 00:00:00+00', 0.6956373308340942, false),
	(2, 0, '1903-04-01 00:00:00+00', 1.009719460308666, false),
	(2, 0, '1903-05-01 00:00:00+00', 0.02628577664589593, false),
	(2, 0, '1903-06-01 00:00:00+00', 0.27277892786390734, false),
	(2, 0, '1903-07-01 00:00:00+00', 0.4803787110197997, false),
	(2, 0, '1903-08-01 00:00:00+00', 0.7433413148903605, false),
	(2, 0, '1903-09-01 00:00:00+00', 0.952533521001674, false),
	(2, 0, '1903-10-01 00:00:00+00', -0.012660789224299498, false),
	(2, 0, '1903-11-01 00:00:00+00', 0.3145545830517885, false),
	(2, 0, '1903-12-01 00:00:00+00', 0.5633843105554659, false),
	(2, 0, '1904-01-01 00:00:00+00', 0.7466536222860601, false),
	(2, 0, '1904-02-01 00:00:00+00', 0.9800011972231182, false),
	(2, 0, '1904-03-01 00:00:00+00', 0.0025538053003127123, false),
	(2, 0, '1904-04-01 00:00:00+00', 0.2560583085754229, false),
	(2, 0, '1904-05-01 00:00:00+00', 0.4985900517950063, false),
	(2, 0, '1904-06-01 00:00:00+00', 0.6964426733798458, false),
	(2, 0, '1904-07-01 00:00:00+00', 1.0162381817199437, false),
	(2, 0, '1904-08-01 00:00:00+00', -0.00237943521083344, false),
	(2, 0, '1904-09-01 00:00:00+00', 0.289503250690546, false),
	(2, 0, '1904-10-01 00:00:00+00', 0.5135388598324798, false),
	(2, 0, '1904-11-01 00:00:00+00', 0.7870465321914878, false),
	(2, 0, '1904-12-01 00:00:00+00', 1.0012155137603869, false),
	(2, 0, '1905-01-01 00:00:00+00', -0.03388725928562536, false),
	(2, 0, '1905-02-01 00:00:00+00', 0.2404184225864338, false),
	(2, 0, '1905-03-01 00:00:00+00', 0.4764773586153551, false),
	(2, 0, '1905-04-01 00:00:00+00', 0.7115688972382261, false),
	(2, 0, '1905-05-01 00:00:00+00', 0.9766223039157063, false),
	(2, 0, '1905-06-01 00:00:00+00', -0.0072726512619839395, false),
	(3, 0, '1990-01-08 00:00:00+00', 0.5242978389487836, false),
	(3, 0, '1990-01-15 00:00:00+00', 0.2641809186193145, false),
	(3, 0, '1990-01-22 00:00:00+00', 0.1272149126525543, false),
	(3, 0, '1990-01-29 00:00:00+00', 0.218047518361273, false),
	(3, 0, '1990-02-05 00:00:00+00', 0.2102901628352559, false),
	(3, 0, '1990-02-12 00:00:00+00', -0.16720637539383532, false),
	(3, 0, '1990-02-19 00:00:00+00', -0.07394835301975847, false),
	(3, 0, '1990-02-26 00:00:00+00', 0.7225594303701474, false),
	(3, 0, '1990-03-05 00:00:00+00', 0.2885920959867798, false),
	(3, 0, '1990-03-12 00:00:00+00', -0.6495957639810941, false),
	(3, 0, '1990-03-19 00:00:00+00', 0.0831960829803795, false),
	(3, 0, '1990-03-26 00:00:00+00', 0.006607962649115332, false),
	(3, 0, '1990-04-02 00:00:00+00', -0.05157384998092647, false),
	(3, 0, '1990-04-09 00:00:00+00', 0.41680166461218293, false),
	(3, 0, '1990-04-16 00:00:00+00', 0.6014175103650223, false),
	(3, 0, '1990-04-23 00:00:00+00', -0.03280013804436606, false),
	(3, 0, '1990-04-30 00:00:00+00', 0.5376609218412781, false),
	(3, 0, '1990-05-07 00:00:00+00', -0.6081212591676446, false),
	(3, 0, '1990-05-14 00:00:00+00', -0.6655789372609515, false),
	(3, 0, '1990-05-21 00:00:00+00', -0.10526361655236952, false),
	(3, 0, '1990-05-28 00:00:00+00', -0.31153299430502696, false),
	(3, 0, '1990-06-04 00:00:00+00', -0.07257796165313257, false),
	(3, 0, '1990-06-11 00:00:00+00', 0.15052861393744693, false),
	(3, 0, '1990-06-18 00:00:00+00', 0.31636648252463706, false),
	(3, 0, '1990-06-25 00:00:00+00', 0.21039697295873422, false),
	(3, 0, '1990-07-02 00:00:00+00', 0.6016053434266052, false),
	(3, 0, '1990-07-09 00:00:00+00', 0.17928968502524562, false),
	(3, 0, '1990-07-16 00:00:00+00', 0.2916319987519538, false),
	(3, 0, '1990-07-23 00:00:00+00', 0.4641519020711681, false),
	(3, 0, '1990-07-30 00:00:00+00', -0.25395029621695053, false),
	(3, 0, '1990-08-06 00:00:00+00', 0.04356849154195434, false),
	(3, 0, '1990-08-13 00:00:00+00', 0.20726739182589748, false),
	(3, 0, '1990-08-20 00:00:00+00', -0.3341346013445499, false),
	(3, 0, '1990-08-27 00:00:00+00', 0.6657986818484375, false);
INSERT INTO monitor_data.points VALUES
	(3, 0, '1990-09-03 00:00:00+00', 0.6042514875078953, false),
	(3, 0, '1990-09-10 00:00:00+00', -0.2587010155954494, false),
	(3, 0, '1990-09-17 00:00:00+00', 0.0010010589396087248, false),
	(3, 0, '1990-09-24 00:00:00+00', -0.29404835035048577, false),
	(3, 0, '1990-10-01 00:00:00+00', 0.11426527688497327, false),
	(3, 0, '1990-10-08 00:00:00+00', 0.3146642953082268, false),
	(3, 0, '1990-10-15 00:00:00+00', 0.806444621224284, false),
	(3, 0, '1990-10-22 00:00:00+00', 0.1788550275904383, false),
	(3, 0, '1990-10-29 00:00:00+00', 2.4826863956228373, false),
	(3, 0, '1990-11-05 00:00:00+00', 2.0054402610095474, false),
	(3, 0, '1990-11-12 00:00:00+00', 2.346156792255394, false),
	(3, 0, '1990-11-19 00:00:00+00', -0.10213794646634144, false),
	(3, 0, '1990-11-26 00:00:00+00', 0.4636853461416556, false),
	(3, 0, '1990-12-03 00:00:00+00', 0.7813039853772579, false),
	(3, 0, '1990-12-10 00:00:00+00', 0.20429395163613462, false),
	(3, 0, '1990-12-17 00:00:00+00', 0.2695167094654925, false),
	(3, 0, '1990-12-24 00:00:00+00', 0.4884595525108343, false),
	(3, 0, '1990-12-31 00:00:00+00', 0.140997264484669, false),
	(3, 0, '1991-01-07 00:00:00+00', 0.2607259528639485, false),
	(3, 0, '1991-01-14 00:00:00+00', 0.6765552576391527, false),
	(3, 0, '1991-01-21 00:00:00+00', -0.16940091365187668, false),
	(3, 0, '1991-01-28 00:00:00+00', -0.09688948703027003, false),
	(3, 0, '1991-02-04 00:00:00+00', 0.24197376994723246, false),
	(3, 0, '1991-02-11 00:00:00+00', 0.4240878998738195, false),
	(3, 0, '1991-02-18 00:00:00+00', -0.12478199061433558, false),
	(5, 0, '1971-01-01 00:00:00+00', 4.025040262129753, false),
	(5, 0, '1971-04-01 00:00:00+00', 3.731202048055514, false),
	(5, 0, '1971-07-01 00:00:00+00', 3.1085645613932216, false),
	(5, 0, '1971-10-01 00:00:00+00', 3.4882311554683105, false),
	(5, 0, '1972-01-01 00:00:00+00', 3.639827344940462, false),
	(5, 0, '1972-04-01 00:00:00+00', 3.8697784158025925, false),
	(5, 0, '1972-07-01 00:00:00+00', 4.129132385725972, false),
	(5, 0, '1972-10-01 00:00:00+00', 4.131239822148583, false),
	(5, 0, '1973-01-01 00:00:00+00', 4.562163120385037, false),
	(5, 0, '1973-04-01 00:00:00+00', 4.856527596387048, false),
	(5, 0, '1973-07-01 00:00:00+00', 4.964779715510487, false),
	(5, 0, '1973-10-01 00:00:00+00', 4.837407951992445, false),
	(5, 0, '1974-01-01 00:00:00+00', 4.102213251080055, false),
	(5, 0, '1974-04-01 00:00:00+00', 3.993578880715603, false),
	(5, 0, '1974-07-01 00:00:00+00', 3.9500933705171293, false),
	(5, 0, '1974-10-01 00:00:00+00', 3.734389586665412, false),
	(5, 0, '1975-01-01 00:00:00+00', 4.183260602617862, false),
	(5, 0, '1975-04-01 00:00:00+00', 3.960106829449903, false),
	(5, 0, '1975-07-01 00:00:00+00', 4.124712045785678, false),
	(5, 0, '1975-10-01 00:00:00+00', 4.393936904140128, false),
	(5, 0, '1976-01-01 00:00:00+00', 3.797673849434043, false),
	(5, 0, '1976-04-01 00:00:00+00', 3.4625637681879184, false),
	(5, 0, '1976-07-01 00:00:00+00', 3.435482022396979, false),
	(5, 0, '1976-10-01 00:00:00+00', 3.2964093632692717, false),
	(5, 0, '1977-01-01 00:00:00+00', 3.2001505939048944, false),
	(5, 0, '1977-04-01 00:00:00+00', 3.1823456285683864, false),
	(5, 0, '1977-07-01 00:00:00+00', 0.35846432771118447, false),
	(5, 0, '1977-10-01 00:00:00+00', -2.3689252195721497, false),
	(5, 0, '1978-01-01 00:00:00+00', -4.942327593480243, false),
	(5, 0, '1978-04-01 00:00:00+00', -7.882867328865943, false),
	(5, 0, '1978-07-01 00:00:00+00', -8.29017585108018, false),
	(5, 0, '1978-10-01 00:00:00+00', -8.302750427212986, false),
	(5, 0, '1979-01-01 00:00:00+00', -8.14422510699642, false),
	(5, 0, '1979-04-01 00:00:00+00', -8.109478562434017, false),
	(5, 0, '1979-07-01 00:00:00+00', -7.592931548360853, false),
	(5, 0, '1979-10-01 00:00:00+00', -7.807773960360946, false),
	(5, 0, '1980-01-01 00:00:00+00', -4.829646949881945, false),
	(5, 0, '1980-04-01 00:00:00+00', -1.778886679989332, false),
	(5, 0, '1980-07-01 00:00:00+00', 1.0210058952879515, false),
	(5, 0, '1980-10-01 00:00:00+00', 4.708741503508767, false),
	(5, 0, '1981-01-01 00:00:00+00', 4.2439432944625555, false),
	(5, 0, '1981-04-01 00:00:00+00', 4.444788022908294, false),
	(5, 0, '1981-07-01 00:00:00+00', 4.2033167829000275, false),
	(5, 0, '1981-10-01 00:00:00+00', 3.7878792667328445, false),
	(5, 0, '1982-01-01 00:00:00+00', 4.062847199501151, false),
	(5, 0, '1982-04-01 00:00:00+00', 3.342882863985615, false),
	(5, 0, '1982-07-01 00:00:00+00', 3.707822904233687, false),
	(5, 0, '1982-10-01 00:00:00+00', 2.7414812420930015, false),
	(5, 0, '1983-01-01 00:00:00+00', 2.926240666726659, false),
	(5, 0, '1983-04-01 00:00:00+00', 3.6815963570557018, false),
	(5, 0, '1983-07-01 00:00:00+00', 3.58311884972362, false),
	(5, 0, '1983-10-01 00:00:00+00', 4.6394125610770445, false),
	(5, 0, '1984-01-01 00:00:00+00', 4.550891542786107, false),
	(5, 0, '1984-04-01 00:00:00+00', 4.483939167001999, false),
	(5, 0, '1984-07-01 00:00:00+00', 4.322540323091651, false),
	(5, 0, '1984-10-01 00:00:00+00', 3.993824487504965, false),
	(5, 0, '1985-01-01 00:00:00+00', 4.153602525391227, false),
	(5, 0, '1985-04-01 00:00:00+00', 4.211227016089895, false),
	(5, 0, '1985-07-01 00:00:00+00', 3.933382039792082, false),
	(5, 0, '1985-10-01 00:00:00+00', 4.4282824992866985, false),
	(5, 0, '1986-01-01 00:00:00+00', 3.9098587542679004, false),
	(5, 0, '1986-04-01 00:00:00+00', 3.46457459009353, false),
	(5, 0, '1986-07-01 00:00:00+00', 3.693712911303525, false),
	(5, 0, '1986-10-01 00:00:00+00', 2.749556361551095, false),
	(5, 0, '1987-01-01 00:00:00+00', 3.385894620939345, false),
	(5, 0, '1987-04-01 00:00:00+00', 3.2189238600302725, false),
	(5, 0, '1987-07-01 00:00:00+00', 0.2372811497824711, false),
	(5, 0, '1987-10-01 00:00:00+00', -2.2931299522894757, false),
	(5, 0, '1988-01-01 00:00:00+00', -5.8370505816422735, false),
	(5, 0, '1988-04-01 00:00:00+00', -8.376458065577859, false),
	(5, 0, '1988-07-01 00:00:00+00', -7.758859057624024, false),
	(5, 0, '1988-10-01 00:00:00+00', -7.335292892172099, false),
	(5, 0, '1989-01-01 00:00:00+00', -7.140236699713198, false),
	(5, 0, '1989-04-01 00:00:00+00', -6.85899705951193, false),
	(5, 0, '1989-07-01 00:00:00+00', -6.7863565889799915, false);
INSERT INTO monitor_data.points VALUES
	(5, 0, '1989-10-01 00:00:00+00', -7.494469859889949, false),
	(5, 0, '1990-01-01 00:00:00+00', -7.554586477612118, false),
	(5, 0, '1990-04-01 00:00:00+00', -7.535635064791828, false),
	(5, 0, '1990-07-01 00:00:00+00', -5.195543925168209, false),
	(5, 0, '1990-10-01 00:00:00+00', -2.1269411832850627, false),
	(5, 0, '1991-01-01 00:00:00+00', 1.7462949514619401, false),
	(5, 0, '1991-04-01 00:00:00+00', 3.8099045049404037, false),
	(5, 0, '1991-07-01 00:00:00+00', 3.4224189839782233, false),
	(5, 0, '1991-10-01 00:00:00+00', 4.217666581530391, false),
	(5, 0, '1992-01-01 00:00:00+00', 3.771271778363773, false),
	(5, 0, '1992-04-01 00:00:00+00', 5.052554636930506, false),
	(5, 0, '1992-07-01 00:00:00+00', 5.103066348094918, false),
	(5, 0, '1992-10-01 00:00:00+00', 4.318241674632542, false),
	(5, 0, '1993-01-01 00:00:00+00', 3.410891631118338, false),
	(5, 0, '1993-04-01 00:00:00+00', 3.408982831738219, false),
	(5, 0, '1993-07-01 00:00:00+00', 4.13209342836305, false),
	(5, 0, '1993-10-01 00:00:00+00', 4.495308907778483, false),
	(5, 0, '1994-01-01 00:00:00+00', 4.6393861853265825, false),
	(5, 0, '1994-04-01 00:00:00+00', 3.9620180729553542, false),
	(5, 0, '1994-07-01 00:00:00+00', 3.6079002229196924, false),
	(5, 0, '1994-10-01 00:00:00+00', 3.6404644892392986, false),
	(5, 0, '1995-01-01 00:00:00+00', 4.003275174002533, false),
	(5, 0, '1995-04-01 00:00:00+00', 4.091236285874893, false),
	(5, 0, '1995-07-01 00:00:00+00', 4.508541055353933, false),
	(5, 0, '1995-10-01 00:00:00+00', 4.663353203245849, false),
	(5, 0, '1996-01-01 00:00:00+00', 5.005870667672337, false),
	(5, 0, '1996-04-01 00:00:00+00', 5.027486635330204, false),
	(4, 0, '1971-01-01 00:00:00+00', 4.025040262129753, false),
	(4, 0, '1971-04-01 00:00:00+00', 3.731202048055514, false),
	(4, 0, '1971-07-01 00:00:00+00', 3.1085645613932216, false),
	(4, 0, '1971-10-01 00:00:00+00', 3.4882311554683105, false),
	(4, 0, '1972-01-01 00:00:00+00', 3.639827344940462, false),
	(4, 0, '1972-04-01 00:00:00+00', 3.8697784158025925, false),
	(4, 0, '1972-07-01 00:00:00+00', 4.129132385725972, false),
	(4, 0, '1972-10-01 00:00:00+00', 4.131239822148583, false),
	(4, 0, '1973-01-01 00:00:00+00', 4.562163120385037, false),
	(4, 0, '1973-04-01 00:00:00+00', 4.856527596387048, false),
	(4, 0, '1973-07-01 00:00:00+00', 4.964779715510487, false),
	(4, 0, '1973-10-01 00:00:00+00', 4.837407951992445, false),
	(4, 0, '1974-01-01 00:00:00+00', 4.102213251080055, false),
	(4, 0, '1974-04-01 00:00:00+00', 3.993578880715603, false),
	(4, 0, '1974-07-01 00:00:00+00', 3.9500933705171293, false),
	(4, 0, '1974-10-01 00:00:00+00', 3.734389586665412, false),
	(4, 0, '1975-01-01 00:00:00+00', 4.183260602617862, false),
	(4, 0, '1975-04-01 00:00:00+00', 3.960106829449903, false),
	(4, 0, '1975-07-01 00:00:00+00', 4.124712045785678, false),
	(4, 0, '1975-10-01 00:00:00+00', 4.393936904140128, false),
	(4, 0, '1976-01-01 00:00:00+00', 3.797673849434043, false),
	(4, 0, '1976-04-01 00:00:00+00', 3.4625637681879184, false),
	(4, 0, '1976-07-01 00:00:00+00', 3.435482022396979, false),
	(4, 0, '1976-10-01 00:00:00+00', 3.2964093632692717, false),
	(4, 0, '1977-01-01 00:00:00+00', 3.2001505939048944, false),
	(4, 0, '1977-04-01 00:00:00+00', 3.1823456285683864, false),
	(4, 0, '1977-07-01 00:00:00+00', 0.35846432771118447, false),
	(4, 0, '1977-10-01 00:00:00+00', -2.3689252195721497, false),
	(4, 0, '1978-01-01 00:00:00+00', -4.942327593480243, false),
	(4, 0, '1978-04-01 00:00:00+00', -7.882867328865943, false),
	(4, 0, '1978-07-01 00:00:00+00', -8.29017585108018, false),
	(4, 0, '1978-10-01 00:00:00+00', -8.302750427212986, false),
	(4, 0, '1979-01-01 00:00:00+00', -8.14422510699642, false),
	(4, 0, '1979-04-01 00:00:00+00', -8.109478562434017, false),
	(4, 0, '1979-07-01 00:00:00+00', -7.592931548360853, false),
	(4, 0, '1979-10-01 00:00:00+00', -7.807773960360946, false),
	(4, 0, '1980-01-01 00:00:00+00', -4.829646949881945, false),
	(4, 0, '1980-04-01 00:00:00+00', -1.778886679989332, false),
	(4, 0, '1980-07-01 00:00:00+00', 1.0210058952879515, false),
	(4, 0, '1980-10-01 00:00:00+00', 4.708741503508767, false),
	(4, 0, '1981-01-01 00:00:00+00', 4.2439432944625555, false),
	(4, 0, '1981-04-01 00:00:00+00', 4.444788022908294, false),
	(4, 0, '1981-07-01 00:00:00+00', 4.2033167829000275, false),
	(4, 0, '1981-10-01 00:00:00+00', 3.7878792667328445, false),
	(4, 0, '1982-01-01 00:00:00+00', 4.062847199501151, false),
	(4, 0, '1982-04-01 00:00:00+00', 3.342882863985615, false),
	(4, 0, '1982-07-01 00:00:00+00', 3.707822904233687, false),
	(4, 0, '1982-10-01 00:00:00+00', 2.7414812420930015, false),
	(4, 0, '1983-01-01 00:00:00+00', 2.926240666726659, false),
	(4, 0, '1983-04-01 00:00:00+00', 3.6815963570557018, false),
	(4, 0, '1983-07-01 00:00:00+00', 3.58311884972362, false),
	(4, 0, '1983-10-01 00:00:00+00', 4.6394125610770445, false),
	(4, 0, '1984-01-01 00:00:00+00', 4.550891542786107, false),
	(4, 0, '1984-04-01 00:00:00+00', 4.483939167001999, false),
	(4, 0, '1984-07-01 00:00:00+00', 4.322540323091651, false),
	(4, 0, '1984-10-01 00:00:00+00', 3.993824487504965, false),
	(4, 0, '1985-01-01 00:00:00+00', 4.153602525391227, false),
	(4, 0, '1985-04-01 00:00:00+00', 4.211227016089895, false),
	(4, 0, '1985-07-01 00:00:00+00', 3.933382039792082, false),
	(4, 0, '1985-10-01 00:00:00+00', 4.4282824992866985, false),
	(4, 0, '1986-01-01 00:00:00+00', 3.9098587542679004, false),
	(4, 0, '1986-04-01 00:00:00+00', 3.46457459009353, false),
	(4, 0, '1986-07-01 00:00:00+00', 3.693712911303525, false),
	(4, 0, '1986-10-01 00:00:00+00', 2.749556361551095, false),
	(4, 0, '1987-01-01 00:00:00+00', 3.385894620939345, false),
	(4, 0, '1987-04-01 00:00:00+00', 3.2189238600302725, false),
	(4, 0, '1987-07-01 00:00:00+00', 0.2372811497824711, false),
	(4, 0, '1987-10-01 00:00:00+00', -2.2931299522894757, false),
	(4, 0, '1988-01-01 00:00:00+00', -5.8370505816422735, false),
	(4, 0, '1988-04-01 00:00:00+00', -8.376458065577859, false),
	(4, 0, '1988-07-01 00:00:00+00', -7.758859057624024, false),
	(4, 0, '1988-10-01 00:00:00+00', -7.335292892172099, false),
	(4, 0, '1989-01-01 00:00:00+00', -7.140236699713198, false);
INSERT INTO monitor_data.points VALUES
	(4, 0, '1989-04-01 00:00:00+00', -6.85899705951193, false),
	(1, 0, '1971-01-01 00:00:00+00', 4.025040262129753, false),
	(1, 0, '1971-04-01 00:00:00+00', 3.731202048055514, false),
	(1, 0, '1971-07-01 00:00:00+00', 3.1085645613932216, false),
	(1, 0, '1971-10-01 00:00:00+00', 3.4882311554683105, false),
	(1, 0, '1972-01-01 00:00:00+00', 3.639827344940462, false),
	(1, 0, '1972-04-01 00:00:00+00', 3.8697784158025925, false),
	(1, 0, '1972-07-01 00:00:00+00', 4.129132385725972, false),
	(1, 0, '1972-10-01 00:00:00+00', 4.131239822148583, false),
	(1, 0, '1973-01-01 00:00:00+00', 4.562163120385037, false),
	(1, 0, '1973-04-01 00:00:00+00', 4.856527596387048, false),
	(1, 0, '1973-07-01 00:00:00+00', 4.964779715510487, false),
	(1, 0, '1973-10-01 00:00:00+00', 4.837407951992445, false),
	(1, 0, '1974-01-01 00:00:00+00', 4.102213251080055, false),
	(1, 0, '1974-04-01 00:00:00+00', 3.993578880715603, false),
	(1, 0, '1974-07-01 00:00:00+00', 3.9500933705171293, false),
	(1, 0, '1974-10-01 00:00:00+00', 3.734389586665412, false),
	(1, 0, '1975-01-01 00:00:00+00', 4.183260602617862, false),
	(1, 0, '1975-04-01 00:00:00+00', 3.960106829449903, false),
	(1, 0, '1975-07-01 00:00:00+00', 4.124712045785678, false),
	(1, 0, '1975-10-01 00:00:00+00', 4.393936904140128, false),
	(1, 0, '1976-01-01 00:00:00+00', 3.797673849434043, false),
	(1, 0, '1976-04-01 00:00:00+00', 3.4625637681879184, false),
	(1, 0, '1976-07-01 00:00:00+00', 3.435482022396979, false),
	(1, 0, '1976-10-01 00:00:00+00', 3.2964093632692717, false),
	(1, 0, '1977-01-01 00:00:00+00', 3.2001505939048944, false),
	(1, 0, '1977-04-01 00:00:00+00', 3.1823456285683864, false),
	(1, 0, '1977-07-01 00:00:00+00', 0.35846432771118447, false),
	(1, 0, '1977-10-01 00:00:00+00', -2.3689252195721497, false),
	(1, 0, '1978-01-01 00:00:00+00', -4.942327593480243, false),
	(1, 0, '1978-04-01 00:00:00+00', -7.882867328865943, false),
	(1, 0, '1978-07-01 00:00:00+00', -8.29017585108018, false),
	(1, 0, '1978-10-01 00:00:00+00', -8.302750427212986, false),
	(1, 0, '1979-01-01 00:00:00+00', -8.14422510699642, false),
	(1, 0, '1979-04-01 00:00:00+00', -8.109478562434017, false),
	(1, 0, '1979-07-01 00:00:00+00', -7.592931548360853, false),
	(1, 0, '1979-10-01 00:00:00+00', -7.807773960360946, false),
	(1, 0, '1980-01-01 00:00:00+00', -4.829646949881945, false),
	(1, 0, '1980-04-01 00:00:00+00', -1.778886679989332, false),
	(1, 0, '1980-07-01 00:00:00+00', 1.0210058952879515, false),
	(1, 0, '1980-10-01 00:00:00+00', 4.708741503508767, false),
	(1, 0, '1981-01-01 00:00:00+00', 4.2439432944625555, false),
	(1, 0, '1981-04-01 00:00:00+00', 4.444788022908294, false),
	(1, 0, '1981-07-01 00:00:00+00', 4.2033167829000275, false),
	(1, 0, '1981-10-01 00:00:00+00', 3.7878792667328445, false),
	(1, 0, '1982-01-01 00:00:00+00', 4.062847199501151, false),
	(1, 0, '1982-04-01 00:00:00+00', 3.342882863985615, false),
	(1, 0, '1982-07-01 00:00:00+00', 3.707822904233687, false),
	(1, 0, '1982-10-01 00:00:00+00', 2.7414812420930015, false),
	(1, 0, '1983-01-01 00:00:00+00', 2.926240666726659, false),
	(1, 0, '1983-04-01 00:00:00+00', 3.6815963570557018, false),
	(1, 0, '1983-07-01 00:00:00+00', 3.58311884972362, false),
	(1, 0, '1983-10-01 00:00:00+00', 4.6394125610770445, false),
	(1, 0, '1984-01-01 00:00:00+00', 4.550891542786107, false),
	(1, 0, '1984-04-01 00:00:00+00', 4.483939167001999, false),
	(1, 0, '1984-07-01 00:00:00+00', 4.322540323091651, false),
	(1, 0, '1984-10-01 00:00:00+00', 3.993824487504965, false),
	(1, 0, '1985-01-01 00:00:00+00', 4.153602525391227, false),
	(1, 0, '1985-04-01 00:00:00+00', 4.211227016089895, false),
	(1, 0, '1985-07-01 00:00:00+00', 3.933382039792082, false),
	(1, 0, '1985-10-01 00:00:00+00', 4.4282824992866985, false),
	(1, 0, '1986-01-01 00:00:00+00', 3.9098587542679004, false),
	(1, 0, '1986-04-01 00:00:00+00', 3.46457459009353, false),
	(1, 0, '1986-07-01 00:00:00+00', 3.693712911303525, false),
	(1, 0, '1986-10-01 00:00:00+00', 2.749556361551095, false),
	(1, 0, '1987-01-01 00:00:00+00', 3.385894620939345, false),
	(1, 0, '1987-04-01 00:00:00+00', 3.2189238600302725, false),
	(1, 0, '1987-07-01 00:00:00+00', 0.2372811497824711, false),
	(1, 0, '1987-10-01 00:00:00+00', -2.2931299522894757, false),
	(1, 0, '1988-01-01 00:00:00+00', -5.8370505816422735, false),
	(1, 0, '1988-04-01 00:00:00+00', -8.376458065577859, false),
	(1, 0, '1988-07-01 00:00:00+00', -7.758859057624024, false),
	(1, 0, '1988-10-01 00:00:00+00', -7.335292892172099, false),
	(1, 0, '1989-01-01 00:00:00+00', -7.140236699713198, false),
	(1, 0, '1989-04-01 00:00:00+00', -6.85899705951193, false),
	(1, 0, '1989-07-01 00:00:00+00', -6.7863565889799915, false),
	(1, 0, '1989-10-01 00:00:00+00', -7.494469859889949, false),
	(1, 0, '1990-01-01 00:00:00+00', -7.554586477612118, false),
	(1, 0, '1990-04-01 00:00:00+00', -7.535635064791828, false),
	(1, 0, '1990-07-01 00:00:00+00', -5.195543925168209, false),
	(1, 0, '1990-10-01 00:00:00+00', -2.1269411832850627, false),
	(1, 0, '1991-01-01 00:00:00+00', 1.7462949514619401, false),
	(1, 0, '1991-04-01 00:00:00+00', 3.8099045049404037, false),
	(1, 0, '1991-07-01 00:00:00+00', 3.4224189839782233, false),
	(1, 0, '1991-10-01 00:00:00+00', 4.217666581530391, false),
	(1, 0, '1992-01-01 00:00:00+00', 3.771271778363773, false),
	(1, 0, '1992-04-01 00:00:00+00', 5.052554636930506, false),
	(1, 0, '1992-07-01 00:00:00+00', 5.103066348094918, false),
	(1, 0, '1992-10-01 00:00:00+00', 4.318241674632542, false),
	(1, 0, '1993-01-01 00:00:00+00', 3.410891631118338, false),
	(1, 0, '1993-04-01 00:00:00+00', 3.408982831738219, false),
	(1, 0, '1993-07-01 00:00:00+00', 4.13209342836305, false),
	(1, 0, '1993-10-01 00:00:00+00', 4.495308907778483, false),
	(1, 0, '1994-01-01 00:00:00+00', 4.6393861853265825, false),
	(1, 0, '1994-04-01 00:00:00+00', 3.9620180729553542, false),
	(1, 0, '1994-07-01 00:00:00+00', 3.6079002229196924, false),
	(1, 0, '1994-10-01 00:00:00+00', 3.6404644892392986, false),
	(1, 0, '1995-01-01 00:00:00+00', 4.003275174002533, false),
	(1, 0, '1995-04-01 00:00:00+00', 4.091236285874893, false),
	(1, 0, '1995-07-01 00:00:00+00', 4.508541055353933, false);
INSERT INTO monitor_data.points VALUES
	(1, 0, '1995-10-01 00:00:00+00', 4.663353203245849, false),
	(1, 0, '1996-01-01 00:00:00+00', 5.005870667672337, false),
	(1, 0, '1996-04-01 00:00:00+00', 5.027486635330204, false);

INSERT INTO monitor_data.positions VALUES
	('YDMEFKGNVMBCKBWZA3PXR5EELC', 4, '2026-12-20 05:12:52.586185+00');

INSERT INTO monitor_data.progress VALUES
	(4, '{"basis": 0, "alerts": {"kinds": {"asymmetry": {"now": {"level": "critical", "warning": 5, "critical": 5}, "last": {"id": "6d7ad686945d50734b65b072f0161fa0", "kind": "asymmetry", "state": "firing", "period": "1988-Q3", "series": "falling", "episode": "6d7ad686945d50734b65b072f0161fa0", "p_value": 0.0004837929366231253, "summary": "falling, 1988-Q3: year-on-year growth has troughs that are deeper than its peaks are high (p = 0.00048, last 60 quarters).", "evidence": {"direction": "deeper_troughs", "replicates": 4133, "clear_threshold": 0.03, "warning_threshold": 0.01, "critical_threshold": 0.0007260018224450129}, "revision": false, "severity": "critical", "direction": "deeper_troughs"}, "before": {"level": "critical", "warning": 4, "critical": 4}, "events": 1}}}, "period": "1989-04-01T00:00:00Z", "settled": 1, "stepped": "a8c4c2c8d4b8f5cb5587fbb507d7e943", "version": 1, "settings": "2d3027b794ecf1cb", "evaluated": "f6bf1c68850d152f744bf20022231901", "transform": "yoy"}', 2, 2, 'frequency: quarterly
transform: yoy
window: 60
max_gap: 1
backfill: 1
rebase_wait: 1h0m0s
zone: UTC
session: all
grid: 5m0s
tests:
- asymmetry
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
', 'yoy', 'quarterly', 0, 7, '', 0, '', NULL, NULL),
	(3, '{"basis": 0, "alerts": {}, "period": "1991-02-18T00:00:00Z", "settled": 1, "stepped": "6b68ba0c8ba8d1d05d14402db9718862", "version": 1, "settings": "0329ba625ac8c537", "evaluated": "1450d346785a2c11261a3d2813b96fca", "transform": "weekly_volatility,log"}', 2, 2, 'frequency: daily
transform: weekly_volatility,log
window: 40
max_gap: 10
backfill: 1
rebase_wait: 1h0m0s
zone: UTC
session: all
grid: 5m0s
tests:
- asymmetry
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
', 'weekly_volatility,log', 'weekly', 0, 3, '', 0, '', NULL, NULL),
	(6, '{"basis": 0, "alerts": {"kinds": {"stale": {"last": {"id": "064033e76eba605aa7cf96a2340615e5", "kind": "stale", "state": "firing", "period": "", "series": "silent", "episode": "064033e76eba605aa7cf96a2340615e5", "p_value": null, "summary": "silent: no observation has arrived, and the first was due by 2026-12-20 05:12 UTC.", "evidence": {}, "revision": false, "severity": "warning"}, "events": 1}}}, "settled": 0, "version": 0, "settings": "c90914d8873c4538"}', 1, 1, 'frequency: monthly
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
', 'none', 'monthly', 0, NULL, 'only 0 of the 120 values that a window needs are in; load more history or shorten the window', 0, '', NULL, NULL),
	(2, '{"basis": 0, "alerts": {"kinds": {"irreversibility": {"now": {"level": "critical", "warning": 5, "critical": 4}, "last": {"id": "4f53db339ad0ddab82c5553d9e99a6fb", "kind": "irreversibility", "state": "firing", "period": "1905-04", "series": "a", "episode": "b6bb37de9d1516bb921fae60d7641bf2", "p_value": 0.00024189646831156264, "summary": "a, 1905-04: the series falls faster than it rises (p = 0.00024, last 60 months). The warning is now critical.", "evidence": {"lag": 1, "direction": "falls_faster", "replicates": 4133, "clear_threshold": 0.03, "warning_threshold": 0.01, "critical_threshold": 0.0007260018224450129}, "revision": false, "severity": "critical", "direction": "falls_faster"}, "before": {"level": "critical", "warning": 4, "critical": 3}, "events": 2}}}, "period": "1905-06-01T00:00:00Z", "settled": 1, "stepped": "419815753edd4e170ebe85daff91c4db", "version": 1, "settings": "c985d6fecf2e631a", "evaluated": "c09eb1f2dccadb2364655f6a02b53991"}', 2, 1, 'frequency: monthly
transform: none
window: 60
max_gap: 2
backfill: 1
rebase_wait: 1h0m0s
zone: UTC
session: all
grid: 5m0s
tests:
- asymmetry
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
', 'none', 'monthly', 0, 1, '', 0, '', NULL, NULL),
	(1, '{"basis": 0, "alerts": {"kinds": {"asymmetry": {"now": {"level": "critical", "warning": 3, "critical": 3}, "last": {"id": "d7e5da2a94377f162d9c13f8a683a488", "kind": "asymmetry", "state": "firing", "period": "1996-Q1", "series": "imported", "episode": "d7e5da2a94377f162d9c13f8a683a488", "p_value": 0.00020032051282051281, "summary": "imported, 1996-Q1: year-on-year growth has troughs that are deeper than its peaks are high (p = 0.0002, last 100 quarters).", "evidence": {"direction": "deeper_troughs", "replicates": 4991, "clear_threshold": 0.03, "warning_threshold": 0.01, "critical_threshold": 0.0006011575560473123}, "revision": false, "severity": "critical", "direction": "deeper_troughs"}, "before": {"level": "critical", "warning": 2, "critical": 2}, "events": 1}}}, "period": "1996-04-01T00:00:00Z", "settled": 1, "stepped": "9bfa24a8716ddaec22ce50bafacae6c0", "version": 1, "settings": "bbeed1e8dbb0e062", "evaluated": "087db12be14ccbbde4f44be11a055dea", "transform": "yoy"}', 1, 1, 'frequency: quarterly
transform: yoy
window: 100
max_gap: 1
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
horizon: 8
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
', 'yoy', 'quarterly', 0, 9, '', 0, '', NULL, '2027-09-21 05:12:49.078411+00'),
	(5, '{"basis": 0, "alerts": {"kinds": {"asymmetry": {"now": {"level": "critical", "warning": 5, "critical": 5}, "last": {"id": "61f6f5adc4d47ed5c0e7e3650f1ab53e", "kind": "asymmetry", "state": "firing", "period": "1995-Q3", "series": "recovered", "episode": "61f6f5adc4d47ed5c0e7e3650f1ab53e", "p_value": 0.00024189646831156264, "summary": "recovered, 1995-Q3: year-on-year growth has troughs that are deeper than its peaks are high (p = 0.00024, last 60 quarters).", "evidence": {"direction": "deeper_troughs", "replicates": 4133, "clear_threshold": 0.03, "warning_threshold": 0.01, "critical_threshold": 0.0007260018224450129}, "revision": false, "severity": "critical", "direction": "deeper_troughs"}, "before": {"level": "critical", "warning": 4, "critical": 4}, "events": 1}}}, "period": "1996-04-01T00:00:00Z", "settled": 1, "stepped": "773e56a549e74ca6b3f3866b82502e6c", "version": 1, "settings": "2d3027b794ecf1cb", "evaluated": "2bf628e1ec2d3955b7d72d073e3b22f9", "transform": "yoy"}', 2, 2, 'frequency: quarterly
transform: yoy
window: 60
max_gap: 1
backfill: 1
rebase_wait: 1h0m0s
zone: UTC
session: all
grid: 5m0s
tests:
- asymmetry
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
', 'yoy', 'quarterly', 0, 4, '', 0, '', NULL, NULL);

INSERT INTO monitor_data.results VALUES
	(1, 'asymmetry', 1, -0.09627107995024721, 1, '{"direction": "deeper_troughs", "replicates": 12, "clear_threshold": 0.03, "warning_threshold": 0.01, "critical_threshold": 0.0007260018224450129}', 'The series shows no sign of unequal peaks and troughs (p = 1, last 60 months).', NULL, NULL),
	(2, 'asymmetry', 1, -0.11373553211014989, 1, '{"direction": "deeper_troughs", "replicates": 12, "clear_threshold": 0.03, "warning_threshold": 0.01, "critical_threshold": 0.0007260018224450129}', 'The series shows no sign of unequal peaks and troughs (p = 1, last 60 months).', NULL, NULL),
	(3, 'asymmetry', 1, 3.0406392814093874, 0.09302325581395349, '{"direction": "higher_peaks", "replicates": 129, "clear_threshold": 0.03, "warning_threshold": 0.01, "critical_threshold": 0.0008695180302810457}', 'The log of weekly volatility shows no sign of unequal peaks and troughs (p = 0.093, last 40 weeks).', NULL, NULL),
	(4, 'asymmetry', 1, -6.764473223191641, 0.00024189646831156264, '{"direction": "deeper_troughs", "replicates": 4133, "clear_threshold": 0.03, "warning_threshold": 0.01, "critical_threshold": 0.0007260018224450129}', 'Year-on-year growth has troughs that are deeper than its peaks are high (p = 0.00024, last 60 quarters).', NULL, NULL),
	(5, 'asymmetry', 1, 2.8395211527210007, 0.16901408450704225, '{"direction": "higher_peaks", "replicates": 71, "clear_threshold": 0.03, "warning_threshold": 0.01, "critical_threshold": 0.0008695180302810457}', 'The log of weekly volatility shows no sign of unequal peaks and troughs (p = 0.17, last 40 weeks).', NULL, NULL),
	(6, 'asymmetry', 1, -6.768168372886269, 0.00024189646831156264, '{"direction": "deeper_troughs", "replicates": 4133, "clear_threshold": 0.03, "warning_threshold": 0.01, "critical_threshold": 0.0007260018224450129}', 'Year-on-year growth has troughs that are deeper than its peaks are high (p = 0.00024, last 60 quarters).', NULL, NULL),
	(7, 'asymmetry', 1, -6.330413338494032, 0.00024189646831156264, '{"direction": "deeper_troughs", "replicates": 4133, "clear_threshold": 0.03, "warning_threshold": 0.01, "critical_threshold": 0.0007260018224450129}', 'Year-on-year growth has troughs that are deeper than its peaks are high (p = 0.00024, last 60 quarters).', NULL, NULL),
	(8, 'asymmetry', 1, -6.32905227740345, 0.00024189646831156264, '{"direction": "deeper_troughs", "replicates": 4133, "clear_threshold": 0.03, "warning_threshold": 0.01, "critical_threshold": 0.0007260018224450129}', 'Year-on-year growth has troughs that are deeper than its peaks are high (p = 0.00024, last 60 quarters).', NULL, NULL),
	(9, 'describe', 1, NULL, NULL, '{"n": 100, "sd": 4.53648756066206, "adf": {"p_value": 0.46403655072403815, "statistic": -2.245966031727414}, "max": 5.103066348094918, "min": -8.376458065577859, "mean": 1.3829028396766674, "trend": false, "median": 3.6876546341796135, "arch_lm": {"p_value": 0.1314658143726008, "statistic": 7.084963965671811}, "kurtosis": 2.894376997635411, "skewness": -1.2761023843253099, "ljung_box": {"p_value": 0.000000000000000000000000000000000000000000000000000000000000012747819813542598, "statistic": 319.31352369031697}, "unit_root": true, "jarque_bera": {"p_value": 0.000001248518491767422, "statistic": 27.18710583229781}, "autocorrelation": 0.9585164925501921, "suggested_transform": "diff"}', 'Year-on-year growth averages 1.383, with standard deviation 4.536, skewness -1.28 and kurtosis 2.89 (100 quarters to 1996-Q2).', 'The window looks like a unit root (ADF p = 0.46), and the other tests assume a stationary series. Try adding the transform diff.', NULL),
	(9, 'phase_skewness', 2, -2.333313884608699, 0.012, '{"skew": "left", "p_value": 0.012, "skewness": -1.2761023843253099, "statistic": -2.333313884608699, "replicates": 999, "asymptotic_p_value": 0.0196316772450349}', 'Year-on-year growth has troughs that are deeper than its peaks are high (p = 0.012, 100 quarters to 1996-Q2).', 'This test assumes a Gaussian series, so it also rejects many symmetric ones with fat tails or clustered volatility.', NULL),
	(9, 'sieve_cubic', 3, -1.2761023843253092, 0.008, '{"skew": "left", "order": 6, "p_value": 0.008, "interval": {"lower": -3.1672365594326157, "upper": -1.746393598414757, "coverage": 0.9}, "statistic": -1.2761023843253092, "heavy_ties": false, "replicates": 999, "tied_share": 0}', 'Year-on-year growth has troughs that are deeper than its peaks are high (p = 0.008, 100 quarters to 1996-Q2).', NULL, NULL),
	(9, 'sieve_rational', 4, 0.197410887694938, 0.001, '{"skew": "left", "order": 6, "p_value": 0.001, "interval": {"lower": 0.3196190488921436, "upper": 0.4552031097198584, "coverage": 0.9}, "statistic": 0.197410887694938, "heavy_ties": false, "replicates": 999, "tied_share": 0}', 'Year-on-year growth has troughs that are deeper than its peaks are high (p = 0.001, 100 quarters to 1996-Q2).', NULL, NULL),
	(9, 'sieve_arctan', 5, 0.12531839503094366, 0.001, '{"skew": "left", "order": 6, "p_value": 0.001, "interval": {"lower": 0.1964831037774128, "upper": 0.29424297599537247, "coverage": 0.9}, "statistic": 0.12531839503094366, "heavy_ties": false, "replicates": 999, "tied_share": 0}', 'Year-on-year growth has troughs that are deeper than its peaks are high (p = 0.001, 100 quarters to 1996-Q2).', NULL, NULL),
	(9, 'sieve_sign', 6, 0.46, 0.001, '{"skew": "left", "order": 6, "p_value": 0.001, "interval": {"lower": 0.72, "upper": 1.06, "coverage": 0.9}, "statistic": 0.46, "heavy_ties": false, "replicates": 999, "tied_share": 0}', 'Year-on-year growth has troughs that are deeper than its peaks are high (p = 0.001, 100 quarters to 1996-Q2).', NULL, NULL),
	(9, 'tr_gaussian', 7, 0.7652185712529349, 0.583, '{"z": [-0.009456704561786022, -0.22301950018027536, -0.42583018398962885, -0.5090645694163733, -0.5243218125344276], "arma": {"ar": [0.646262941530454, 0.20216017961698726], "ma": [1.081520212048325, 1.0813988686915892, 0.9998786352664115], "aic": 232.66860006599208, "mean": 1.7624242044613787, "variance": 0.4516949943572604, "log_likelihood": -109.33430003299604}, "lags": [1, 2, 3, 4, 5], "type": 0, "gamma": [-0.013507922415910537, -0.6143028011699376, -1.8685324196823467, -3.4008394517837526, -5.056101935689957], "p_value": 0.583, "direction": "fast_rise", "statistic": 0.7652185712529349, "replicates": 999, "direction_lag": 5, "standard_errors": [1.4283963644687858, 2.7544802166329525, 4.387975512153584, 6.680565995159924, 9.643127207029877]}', 'There is no evidence that year-on-year growth rises and falls at different speeds (p = 0.58, 100 quarters to 1996-Q2).', 'It assumes normal shocks, so fat tails or clustered volatility alone can make it reject.', NULL),
	(11, 'sieve_sign', 6, 0.46, 0.001, '{"skew": "left", "order": 6, "p_value": 0.001, "interval": {"lower": 0.7000000000000001, "upper": 1.06, "coverage": 0.9}, "statistic": 0.46, "heavy_ties": false, "replicates": 999, "tied_share": 0}', 'Year-on-year growth has troughs that are deeper than its peaks are high (p = 0.001, 100 quarters to 1995-Q4).', NULL, NULL),
	(9, 'tr_bootstrap', 8, 0.4353837343545054, 0.665, '{"z": [-0.007664581486913617, -0.17717284621680504, -0.32264394579740574, -0.37632618077483926, -0.3977615630151761], "arma": {"ar": [0.646262941530454, 0.20216017961698726], "ma": [1.081520212048325, 1.0813988686915892, 0.9998786352664115], "aic": 232.66860006599208, "mean": 1.7624242044613787, "variance": 0.4516949943572604, "log_likelihood": -109.33430003299604}, "lags": [1, 2, 3, 4, 5], "type": 0, "gamma": [-0.013507922415910537, -0.6143028011699376, -1.8685324196823467, -3.4008394517837526, -5.056101935689957], "p_value": 0.665, "direction": "fast_rise", "statistic": 0.4353837343545054, "replicates": 999, "direction_lag": 5, "standard_errors": [1.7623822564837683, 3.4672514117553885, 5.791314060037047, 9.036946206563604, 12.711388947094033]}', 'There is no evidence that year-on-year growth rises and falls at different speeds (p = 0.67, 100 quarters to 1996-Q2).', 'It assumes shocks of constant variance, so clustered volatility alone can make it reject.', NULL),
	(9, 'tr_residual', 9, 1.812281788115428, 0.8744615390597461, '{"z": [-0.009299987822148505, 0.07488659888646758, -1.0164999791714648, 0.7769222732279679, -0.4119549360741436], "arma": {"ar": [0.646262941530454, 0.20216017961698726], "ma": [1.081520212048325, 1.0813988686915892, 0.9998786352664115], "aic": 232.66860006599208, "mean": 1.7624242044613787, "variance": 0.4516949943572604, "log_likelihood": -109.33430003299604}, "lags": [1, 2, 3, 4, 5], "type": 0, "gamma": [-0.0010752608315704227, 0.00870864016471121, -0.11890413507713571, 0.0914196793447564, -0.048765673346036306], "p_value": 0.8744615390597461, "statistic": 1.812281788115428, "standard_errors": [0.11561959565254715, 0.1162910359691193, 0.11697406543387522, 0.11766901592990066, 0.11837623263059888]}', 'There is no evidence of irreversibility in what a linear model leaves unexplained in year-on-year growth (p = 0.87, 100 quarters to 1996-Q2).', 'It takes the residuals to be independent, which clustered volatility breaks.', NULL),
	(9, 'linearity', 10, 3.0310071667292187, 0.0029021930685589406, '{"df1": 18, "df2": 69, "delay": 1, "order": 6, "delays": [{"df1": 18, "df2": 69, "delay": 1, "p_value": 0.00048369884475982347, "statistic": 3.0310071667292187, "robust_p_value": 0.08889918389501647}, {"df1": 18, "df2": 69, "delay": 2, "p_value": 0.0906547409955478, "statistic": 1.5784796098379492, "robust_p_value": 0.24723753966015422}, {"df1": 18, "df2": 69, "delay": 3, "p_value": 0.004124140130204952, "statistic": 2.449269365195493, "robust_p_value": 0.34882311956886725}, {"df1": 18, "df2": 69, "delay": 4, "p_value": 0.029491389733097808, "statistic": 1.906736707140995, "robust_p_value": 0.4030387705051264}, {"df1": 18, "df2": 69, "delay": 5, "p_value": 0.3311128859776249, "statistic": 1.1447726971790229, "robust_p_value": 0.3106052357620901}, {"df1": 18, "df2": 69, "delay": 6, "p_value": 0.2098649280790622, "statistic": 1.3092957305205395, "robust_p_value": 0.3843396152078523}], "p_value": 0.0029021930685589406, "statistic": 3.0310071667292187, "robust_p_value": 0.5333951033700988}', 'Year-on-year growth has regimes, set by its own value 1 quarter earlier (p = 0.0029, 100 quarters to 1996-Q2).', 'Outliers can make it reject, and a rejection does not show that the transition is asymmetric. Allowing for changing volatility, it does not reject (p = 0.53).', NULL),
	(9, 'gstar', 11, NULL, NULL, '{"c": 2.890537790474478, "g": 0.5428190163357791, "phi": [-0.13735367361949669, 1.7496576570567317, -0.7802437752813527, -0.0391761334529113, -0.492522039323004, 0.9691559559704637, -0.554174639795684], "ssr": 45.249907535896526, "form": "logistic", "grid": {"c": 2.9131024210986967, "ssr": 45.253535762951905, "form": "logistic", "scale": 4.631157137930967, "slope": 1, "gamma1": -10, "gamma2": 10}, "delay": 1, "order": 6, "scale": 4.631157137930967, "slope": 1, "theta": [0.5739008593903929, -1.5483732911914374, 1.6297217199821936, -0.0022788967532012864, 0.3628761966483274, -0.8301266956060638, 0.5225609771139735], "g_next": 0.5430261877250063, "gamma1": -10, "gamma2": 10, "regime": "upper", "thin_regime": false, "upper_share": 0.6808510638297872, "gamma_on_bound": true, "standard_errors": {"c": 0.3195870084996589, "phi": [0.33549554192287956, 0.1452596383584608, 0.24685531849720477, 0.25717538214377433, 0.25930008895960166, 0.2570730609407807, 0.14060918964247288], "theta": [1.587929856257765, 0.46171560689515584, 0.6246996325271045, 0.627729340606477, 0.6270128518534024, 0.6239985395967109, 0.34120202132065214]}, "outside_transition": false}', 'The fit puts year-on-year growth in its upper regime; the upper one takes over as its own value 1 quarter earlier passes 2.891 (G = 0.54, gamma1 = -10.00, gamma2 = 10.00, 100 quarters to 1996-Q2).', 'The shape of the transition is at the edge of the range searched, so the data do not pin it down.', NULL),
	(9, 'asymmetry', 12, -8.466909952770148, 0.00020032051282051281, '{"direction": "deeper_troughs", "replicates": 4991, "clear_threshold": 0.03, "warning_threshold": 0.01, "critical_threshold": 0.0006011575560473123}', 'Year-on-year growth has troughs that are deeper than its peaks are high (p = 0.0002, last 100 quarters).', NULL, NULL),
	(9, 'irreversibility', 13, 0.3779048348351176, 0.7058823529411765, '{"lag": 1, "direction": "rises_faster", "replicates": 17, "clear_threshold": 0.03, "warning_threshold": 0.01, "critical_threshold": 0.0006011575560473123}', 'Year-on-year growth shows no sign of rises and falls differing in speed (p = 0.71, last 100 quarters).', NULL, NULL),
	(9, 'nonlinearity', 14, 3.3369636094879382, 0.375, '{"delay": 1, "replicates": 32, "clear_threshold": 0.03, "warning_threshold": 0.01, "critical_threshold": 0.0006011575560473123}', 'Year-on-year growth shows no sign of regimes (p = 0.38, last 100 quarters).', NULL, NULL),
	(9, 'dynamic_asymmetry', 15, NULL, NULL, '{"clear_threshold": 0.03, "warning_threshold": 0.01, "critical_threshold": 0.0006011575560473123}', 'Year-on-year growth shows no sign of regimes, so there is no transition to compare (p = 0.38, last 100 quarters).', NULL, NULL),
	(9, 'instability', 16, 0.16436748982694452, 1, '{"direction": "uneven", "replicates": 12, "clear_threshold": 0.03, "warning_threshold": 0.01, "critical_threshold": 0.0006011575560473123, "autocorrelation_by_third": [0.92, 0.63, 0.94]}', 'Year-on-year growth shows no sign of shifting persistence (p = 1, last 100 quarters).', NULL, NULL),
	(9, 'regime_shift', 17, NULL, NULL, '{"clear_threshold": 0.03, "warning_threshold": 0.01, "critical_threshold": 0.0006011575560473123}', 'Year-on-year growth shows no sign of regimes, so there is none to shift into (p = 0.38, last 100 quarters).', NULL, NULL),
	(10, 'describe', 1, NULL, NULL, '{"n": 100, "sd": 4.527898688569988, "adf": {"p_value": 0.480463070940354, "statistic": -2.216689324457941}, "max": 5.103066348094918, "min": -8.376458065577859, "mean": 1.3699399938039203, "trend": false, "median": 3.6876546341796135, "arch_lm": {"p_value": 0.13219915017321657, "statistic": 7.070694966129496}, "kurtosis": 2.898235313648415, "skewness": -1.2786093321956287, "ljung_box": {"p_value": 0.00000000000000000000000000000000000000000000000000000000000001323038134680105, "statistic": 319.2373151841382}, "unit_root": true, "jarque_bera": {"p_value": 0.0000011856054603303215, "statistic": 27.29051395374685}, "autocorrelation": 0.9576463807954824, "suggested_transform": "diff"}', 'Year-on-year growth averages 1.37, with standard deviation 4.528, skewness -1.28 and kurtosis 2.90 (100 quarters to 1996-Q1).', 'The window looks like a unit root (ADF p = 0.48), and the other tests assume a stationary series. Try adding the transform diff.', NULL),
	(10, 'phase_skewness', 2, -2.33186270160105, 0.004, '{"skew": "left", "p_value": 0.004, "skewness": -1.2786093321956287, "statistic": -2.33186270160105, "replicates": 999, "asymptotic_p_value": 0.019707915192319354}', 'Year-on-year growth has troughs that are deeper than its peaks are high (p = 0.004, 100 quarters to 1996-Q1).', 'This test assumes a Gaussian series, so it also rejects many symmetric ones with fat tails or clustered volatility.', NULL),
	(10, 'sieve_cubic', 3, -1.2786093321956287, 0.013, '{"skew": "left", "order": 6, "p_value": 0.013, "interval": {"lower": -3.119040687252661, "upper": -1.749118882446783, "coverage": 0.9}, "statistic": -1.2786093321956287, "heavy_ties": false, "replicates": 999, "tied_share": 0}', 'Year-on-year growth has troughs that are deeper than its peaks are high (p = 0.013, 100 quarters to 1996-Q1).', NULL, NULL),
	(10, 'sieve_rational', 4, 0.1978223442377395, 0.001, '{"skew": "left", "order": 6, "p_value": 0.001, "interval": {"lower": 0.3231056299008107, "upper": 0.45243650356943943, "coverage": 0.9}, "statistic": 0.1978223442377395, "heavy_ties": false, "replicates": 999, "tied_share": 0}', 'Year-on-year growth has troughs that are deeper than its peaks are high (p = 0.001, 100 quarters to 1996-Q1).', NULL, NULL),
	(10, 'sieve_arctan', 5, 0.1255621983632148, 0.001, '{"skew": "left", "order": 6, "p_value": 0.001, "interval": {"lower": 0.19720260829215686, "upper": 0.2901940553345988, "coverage": 0.9}, "statistic": 0.1255621983632148, "heavy_ties": false, "replicates": 999, "tied_share": 0}', 'Year-on-year growth has troughs that are deeper than its peaks are high (p = 0.001, 100 quarters to 1996-Q1).', NULL, NULL),
	(10, 'sieve_sign', 6, 0.46, 0.001, '{"skew": "left", "order": 6, "p_value": 0.001, "interval": {"lower": 0.72, "upper": 1.06, "coverage": 0.9}, "statistic": 0.46, "heavy_ties": false, "replicates": 999, "tied_share": 0}', 'Year-on-year growth has troughs that are deeper than its peaks are high (p = 0.001, 100 quarters to 1996-Q1).', NULL, NULL),
	(10, 'tr_gaussian', 7, 0.9327435751594014, 0.572, '{"z": [-0.030501265451658884, -0.26174785269249895, -0.4688973567605097, -0.5539794221628253, -0.580123588745764], "arma": {"ar": [0.6074688392950623, 0.24056224102799628], "ma": [1.1279331847243128, 1.1278405207392774, 0.9999073233680884], "aic": 233.50896478323529, "mean": 1.9322685065593672, "variance": 0.455525301003035, "log_likelihood": -109.75448239161764}, "lags": [1, 2, 3, 4, 5], "type": 0, "gamma": [-0.0408786280389027, -0.6689429202101217, -1.9316925576574748, -3.4855654103840945, -5.128815260187075], "p_value": 0.572, "direction": "fast_rise", "statistic": 0.9327435751594014, "replicates": 999, "direction_lag": 5, "standard_errors": [1.3402272801989408, 2.5556768215248553, 4.119649065635682, 6.291868020613264, 8.840901076399343]}', 'There is no evidence that year-on-year growth rises and falls at different speeds (p = 0.57, 100 quarters to 1996-Q1).', 'It assumes normal shocks, so fat tails or clustered volatility alone can make it reject.', NULL),
	(10, 'tr_bootstrap', 8, 0.4077792411564629, 0.645, '{"z": [-0.019324382458267255, -0.1660092877393075, -0.30216634918313257, -0.3658355562042809, -0.39332755944810044], "arma": {"ar": [0.6074688392950623, 0.24056224102799628], "ma": [1.1279331847243128, 1.1278405207392774, 0.9999073233680884], "aic": 233.50896478323529, "mean": 1.9322685065593672, "variance": 0.455525301003035, "log_likelihood": -109.75448239161764}, "lags": [1, 2, 3, 4, 5], "type": 0, "gamma": [-0.0408786280389027, -0.6689429202101217, -1.9316925576574748, -3.4855654103840945, -5.128815260187075], "p_value": 0.645, "direction": "fast_rise", "statistic": 0.4077792411564629, "replicates": 999, "direction_lag": 5, "standard_errors": [2.11539117108574, 4.029551173429498, 6.392811651196616, 9.527683548719281, 13.039552243386144]}', 'There is no evidence that year-on-year growth rises and falls at different speeds (p = 0.65, 100 quarters to 1996-Q1).', 'It assumes shocks of constant variance, so clustered volatility alone can make it reject.', NULL),
	(10, 'tr_residual', 9, 2.4967069512203017, 0.7769909289715915, '{"z": [0.2419213355457942, 0.2057202148941008, -1.2183833305093865, 0.9136838457294555, -0.276738327309127], "arma": {"ar": [0.6074688392950623, 0.24056224102799628], "ma": [1.1279331847243128, 1.1278405207392774, 0.9999073233680884], "aic": 233.50896478323529, "mean": 1.9322685065593672, "variance": 0.455525301003035, "log_likelihood": -109.75448239161764}, "lags": [1, 2, 3, 4, 5], "type": 0, "gamma": [0.02693982176137844, 0.023042998837014793, -0.1372829108207758, 0.10356873039666681, -0.03155967645782443], "p_value": 0.7769909289715915, "statistic": 2.4967069512203017, "standard_errors": [0.11135777545457085, 0.11201134924381012, 0.11267628781771004, 0.11335291838719212, 0.11404158131869858]}', 'There is no evidence of irreversibility in what a linear model leaves unexplained in year-on-year growth (p = 0.78, 100 quarters to 1996-Q1).', 'It takes the residuals to be independent, which clustered volatility breaks.', NULL),
	(11, 'tr_gaussian', 7, 0.8598485918157537, 0.591, '{"z": [-0.07015426363942218, -0.27471330079413275, -0.4508051369988549, -0.5235106373254887, -0.5497007499888105], "arma": {"ar": [0.5969785941174289, 0.24738163834702764], "ma": [1.1385156871410675, 1.1384252258102534, 0.9999095223726184], "aic": 233.1949873934552, "mean": 1.7900912318335775, "variance": 0.4542253828893909, "log_likelihood": -109.5974936967276}, "lags": [1, 2, 3, 4, 5], "type": 0, "gamma": [-0.10053922567666006, -0.7692157620307536, -2.054853065720219, -3.6082177262466186, -5.256774397194018], "p_value": 0.591, "direction": "fast_rise", "statistic": 0.8598485918157537, "replicates": 999, "direction_lag": 5, "standard_errors": [1.433116398932074, 2.8000674150364335, 4.55818467242852, 6.892348443348319, 9.56297475908669]}', 'There is no evidence that year-on-year growth rises and falls at different speeds (p = 0.59, 100 quarters to 1995-Q4).', 'It assumes normal shocks, so fat tails or clustered volatility alone can make it reject.', NULL),
	(10, 'linearity', 10, 3.0275279985484533, 0.0029394548449335578, '{"df1": 18, "df2": 69, "delay": 1, "order": 6, "delays": [{"df1": 18, "df2": 69, "delay": 1, "p_value": 0.0004899091408222596, "statistic": 3.0275279985484533, "robust_p_value": 0.08810143902447802}, {"df1": 18, "df2": 69, "delay": 2, "p_value": 0.09105293097747774, "statistic": 1.577144444364244, "robust_p_value": 0.25595388444259437}, {"df1": 18, "df2": 69, "delay": 3, "p_value": 0.0046351936126625614, "statistic": 2.417528593467828, "robust_p_value": 0.3556564283617948}, {"df1": 18, "df2": 69, "delay": 4, "p_value": 0.03331912538809124, "statistic": 1.8720868877677557, "robust_p_value": 0.41497175301811184}, {"df1": 18, "df2": 69, "delay": 5, "p_value": 0.3658764403139988, "statistic": 1.1057730384428885, "robust_p_value": 0.3507401713394088}, {"df1": 18, "df2": 69, "delay": 6, "p_value": 0.2231565438396412, "statistic": 1.2881648353812438, "robust_p_value": 0.41127646413234203}], "p_value": 0.0029394548449335578, "statistic": 3.0275279985484533, "robust_p_value": 0.5286086341468681}', 'Year-on-year growth has regimes, set by its own value 1 quarter earlier (p = 0.0029, 100 quarters to 1996-Q1).', 'Outliers can make it reject, and a rejection does not show that the transition is asymmetric. Allowing for changing volatility, it does not reject (p = 0.53).', NULL),
	(10, 'gstar', 11, NULL, NULL, '{"c": 2.888390396619588, "g": 0.5393323842351322, "phi": [-0.13818169897437715, 1.7494702990375177, -0.7801768471444884, -0.039112545254300295, -0.49264483951837174, 0.9692847087067299, -0.5542662717047687], "ssr": 45.380613983327876, "form": "logistic", "grid": {"c": 2.8637060689833644, "ssr": 45.384746094230984, "form": "logistic", "scale": 4.624408507367514, "slope": 1, "gamma1": -10, "gamma2": 10}, "delay": 1, "order": 6, "scale": 4.624408507367514, "slope": 1, "theta": [0.6170685403733076, -1.5580134952140143, 1.6298197745018494, -0.0012641943238430823, 0.37447916031748635, -0.8556858311605083, 0.5372069345062522], "g_next": 0.5428693742218448, "gamma1": -10, "gamma2": 10, "regime": "upper", "thin_regime": false, "upper_share": 0.6808510638297872, "gamma_on_bound": true, "standard_errors": {"c": 0.3208714948078678, "phi": [0.3359646746984481, 0.14546531734892978, 0.24721062987433953, 0.25754580454379516, 0.2596701500399796, 0.25744154575555883, 0.1408119750015839], "theta": [1.6179642484313121, 0.46813313587419997, 0.6255415901816287, 0.6285836173377811, 0.6279159307811544, 0.6236301020902819, 0.34062096194061614]}, "outside_transition": false}', 'The fit puts year-on-year growth in its upper regime; the upper one takes over as its own value 1 quarter earlier passes 2.888 (G = 0.54, gamma1 = -10.00, gamma2 = 10.00, 100 quarters to 1996-Q1).', 'The shape of the transition is at the edge of the range searched, so the data do not pin it down.', NULL),
	(10, 'asymmetry', 12, -8.471337857165935, 0.00020032051282051281, '{"direction": "deeper_troughs", "replicates": 4991, "clear_threshold": 0.03, "warning_threshold": 0.01, "critical_threshold": 0.0006011575560473123}', 'Year-on-year growth has troughs that are deeper than its peaks are high (p = 0.0002, last 100 quarters).', NULL, NULL),
	(10, 'irreversibility', 13, 0.42371438509855175, 0.8, '{"lag": 1, "direction": "rises_faster", "replicates": 15, "clear_threshold": 0.03, "warning_threshold": 0.01, "critical_threshold": 0.0006011575560473123}', 'Year-on-year growth shows no sign of rises and falls differing in speed (p = 0.8, last 100 quarters).', NULL, NULL),
	(10, 'nonlinearity', 14, 3.4490398913278506, 0.25, '{"delay": 1, "replicates": 48, "clear_threshold": 0.03, "warning_threshold": 0.01, "critical_threshold": 0.0006011575560473123}', 'Year-on-year growth shows no sign of regimes (p = 0.25, last 100 quarters).', NULL, NULL),
	(10, 'dynamic_asymmetry', 15, NULL, NULL, '{"clear_threshold": 0.03, "warning_threshold": 0.01, "critical_threshold": 0.0006011575560473123}', 'Year-on-year growth shows no sign of regimes, so there is no transition to compare (p = 0.25, last 100 quarters).', NULL, NULL),
	(10, 'instability', 16, 0.2253614766373708, 1, '{"direction": "uneven", "replicates": 12, "clear_threshold": 0.03, "warning_threshold": 0.01, "critical_threshold": 0.0006011575560473123, "autocorrelation_by_third": [0.9, 0.77, 0.95]}', 'Year-on-year growth shows no sign of shifting persistence (p = 1, last 100 quarters).', NULL, NULL),
	(10, 'regime_shift', 17, NULL, NULL, '{"clear_threshold": 0.03, "warning_threshold": 0.01, "critical_threshold": 0.0006011575560473123}', 'Year-on-year growth shows no sign of regimes, so there is none to shift into (p = 0.25, last 100 quarters).', NULL, NULL),
	(11, 'describe', 1, NULL, NULL, '{"n": 100, "sd": 4.521069119889923, "adf": {"p_value": 0.4712968553224685, "statistic": -2.2330120061444014}, "max": 5.103066348094918, "min": -8.376458065577859, "mean": 1.3601316897484943, "trend": false, "median": 3.6876546341796135, "arch_lm": {"p_value": 0.13342516793121773, "statistic": 7.047001357313787}, "kurtosis": 2.9016485523203306, "skewness": -1.2810801169513542, "ljung_box": {"p_value": 0.000000000000000000000000000000000000000000000000000000000000013366032409322694, "statistic": 319.2163925950148}, "unit_root": true, "jarque_bera": {"p_value": 0.000001126339404331047, "statistic": 27.393075297721115}, "autocorrelation": 0.9577173253406832, "suggested_transform": "diff"}', 'Year-on-year growth averages 1.36, with standard deviation 4.521, skewness -1.28 and kurtosis 2.90 (100 quarters to 1995-Q4).', 'The window looks like a unit root (ADF p = 0.47), and the other tests assume a stationary series. Try adding the transform diff.', NULL),
	(11, 'phase_skewness', 2, -2.3215792001590585, 0.003, '{"skew": "left", "p_value": 0.003, "skewness": -1.2810801169513542, "statistic": -2.3215792001590585, "replicates": 999, "asymptotic_p_value": 0.02025560495020027}', 'Year-on-year growth has troughs that are deeper than its peaks are high (p = 0.003, 100 quarters to 1995-Q4).', 'This test assumes a Gaussian series, so it also rejects many symmetric ones with fat tails or clustered volatility.', NULL),
	(11, 'sieve_cubic', 3, -1.2810801169513542, 0.009, '{"skew": "left", "order": 6, "p_value": 0.009, "interval": {"lower": -3.2041471114714803, "upper": -1.6955276396704289, "coverage": 0.9}, "statistic": -1.2810801169513542, "heavy_ties": false, "replicates": 999, "tied_share": 0}', 'Year-on-year growth has troughs that are deeper than its peaks are high (p = 0.009, 100 quarters to 1995-Q4).', NULL, NULL),
	(11, 'sieve_rational', 4, 0.19823440197275274, 0.001, '{"skew": "left", "order": 6, "p_value": 0.001, "interval": {"lower": 0.3130396403836307, "upper": 0.4542322802758719, "coverage": 0.9}, "statistic": 0.19823440197275274, "heavy_ties": false, "replicates": 999, "tied_share": 0}', 'Year-on-year growth has troughs that are deeper than its peaks are high (p = 0.001, 100 quarters to 1995-Q4).', NULL, NULL),
	(11, 'sieve_arctan', 5, 0.1258089675017828, 0.001, '{"skew": "left", "order": 6, "p_value": 0.001, "interval": {"lower": 0.1904475464119368, "upper": 0.2945977303170267, "coverage": 0.9}, "statistic": 0.1258089675017828, "heavy_ties": false, "replicates": 999, "tied_share": 0}', 'Year-on-year growth has troughs that are deeper than its peaks are high (p = 0.001, 100 quarters to 1995-Q4).', NULL, NULL),
	(11, 'tr_bootstrap', 8, 0.6291993375462207, 0.633, '{"z": [-0.06886644063828204, -0.2574115322362544, -0.3958193775181136, -0.4372532738394051, -0.4586203755500988], "arma": {"ar": [0.5969785941174289, 0.24738163834702764], "ma": [1.1385156871410675, 1.1384252258102534, 0.9999095223726184], "aic": 233.1949873934552, "mean": 1.7900912318335775, "variance": 0.4542253828893909, "log_likelihood": -109.5974936967276}, "lags": [1, 2, 3, 4, 5], "type": 0, "gamma": [-0.10053922567666006, -0.7692157620307536, -2.054853065720219, -3.6082177262466186, -5.256774397194018], "p_value": 0.633, "direction": "fast_rise", "statistic": 0.6291993375462207, "replicates": 999, "direction_lag": 5, "standard_errors": [1.4599161034724872, 2.988272340979506, 5.1913907767847585, 8.252008485982998, 11.46214751337357]}', 'There is no evidence that year-on-year growth rises and falls at different speeds (p = 0.63, 100 quarters to 1995-Q4).', 'It assumes shocks of constant variance, so clustered volatility alone can make it reject.', NULL),
	(11, 'tr_residual', 9, 2.797399656001542, 0.7311859933447526, '{"z": [0.31778718912720066, 0.23603029235803627, -1.297141791269327, 0.9466305319684585, -0.24902704432504805], "arma": {"ar": [0.5969785941174289, 0.24738163834702764], "ma": [1.1385156871410675, 1.1384252258102534, 0.9999095223726184], "aic": 233.1949873934552, "mean": 1.7900912318335775, "variance": 0.4542253828893909, "log_likelihood": -109.5974936967276}, "lags": [1, 2, 3, 4, 5], "type": 0, "gamma": [0.03504667468428344, 0.026183254899164184, -0.14474977182769103, 0.10627111455104196, -0.028126516989664292], "p_value": 0.7311859933447526, "statistic": 2.797399656001542, "standard_errors": [0.11028347234682048, 0.11093175641814057, 0.11159132548342701, 0.11226250470715105, 0.11294563233442041]}', 'There is no evidence of irreversibility in what a linear model leaves unexplained in year-on-year growth (p = 0.73, 100 quarters to 1995-Q4).', 'It takes the residuals to be independent, which clustered volatility breaks.', NULL),
	(11, 'linearity', 10, 3.033456942339206, 0.0028762421775905943, '{"df1": 18, "df2": 69, "delay": 1, "order": 6, "delays": [{"df1": 18, "df2": 69, "delay": 1, "p_value": 0.000479373696265099, "statistic": 3.033456942339206, "robust_p_value": 0.088045733920001}, {"df1": 18, "df2": 69, "delay": 2, "p_value": 0.09513643604131683, "statistic": 1.563748307673442, "robust_p_value": 0.2620761657622042}, {"df1": 18, "df2": 69, "delay": 3, "p_value": 0.004822636736632642, "statistic": 2.4067510041714857, "robust_p_value": 0.3588790050450846}, {"df1": 18, "df2": 69, "delay": 4, "p_value": 0.031186662055053133, "statistic": 1.8908898674343222, "robust_p_value": 0.40469615388171437}, {"df1": 18, "df2": 69, "delay": 5, "p_value": 0.3596146227515189, "statistic": 1.1126158458473985, "robust_p_value": 0.3590145446236937}, {"df1": 18, "df2": 69, "delay": 6, "p_value": 0.21054736984822373, "statistic": 1.3081851235244217, "robust_p_value": 0.39237573095855305}], "p_value": 0.0028762421775905943, "statistic": 3.033456942339206, "robust_p_value": 0.528274403520006}', 'Year-on-year growth has regimes, set by its own value 1 quarter earlier (p = 0.0029, 100 quarters to 1995-Q4).', 'Outliers can make it reject, and a rejection does not show that the transition is asymmetric. Allowing for changing volatility, it does not reject (p = 0.53).', NULL),
	(11, 'gstar', 11, NULL, NULL, '{"c": 2.8734200664298455, "g": 0.5377518674252221, "phi": [-0.1395404841748613, 1.749077438104926, -0.7798241272197073, -0.03933538503832774, -0.49242630154544975, 0.9690162470532893, -0.5541719176478263], "ssr": 45.12922449093542, "form": "logistic", "grid": {"c": 2.845994153511305, "ssr": 45.133988898467436, "form": "logistic", "scale": 4.618825360568814, "slope": 1, "gamma1": -10, "gamma2": 10}, "delay": 1, "order": 6, "scale": 4.618825360568814, "slope": 1, "theta": [0.8065221387833548, -1.5918663259250045, 1.6092318284911862, 0.020271698520459503, 0.34379465852026003, -0.8359157517753343, 0.532087119524642], "g_next": 0.5395219182143297, "gamma1": -10, "gamma2": 10, "regime": "upper", "thin_regime": false, "upper_share": 0.6808510638297872, "gamma_on_bound": true, "standard_errors": {"c": 0.3354845055446207, "phi": [0.33538186345667864, 0.14513443630565392, 0.24655022983325833, 0.2568751582597203, 0.25907197972809015, 0.2568054051213191, 0.14043555698102383], "theta": [1.6213323652772091, 0.46859370330614775, 0.6240305114199637, 0.6267686428443493, 0.6240157513156253, 0.6209356072146437, 0.33956159001245523]}, "outside_transition": false}', 'The fit puts year-on-year growth in its upper regime; the upper one takes over as its own value 1 quarter earlier passes 2.873 (G = 0.54, gamma1 = -10.00, gamma2 = 10.00, 100 quarters to 1995-Q4).', 'The shape of the transition is at the edge of the range searched, so the data do not pin it down.', NULL),
	(11, 'asymmetry', 12, -8.475294654455698, 0.00020032051282051281, '{"direction": "deeper_troughs", "replicates": 4991, "clear_threshold": 0.03, "warning_threshold": 0.01, "critical_threshold": 0.0006011575560473123}', 'Year-on-year growth has troughs that are deeper than its peaks are high (p = 0.0002, last 100 quarters).', NULL, NULL),
	(11, 'irreversibility', 13, 0.4992315452336394, 0.6666666666666666, '{"lag": 1, "direction": "rises_faster", "replicates": 18, "clear_threshold": 0.03, "warning_threshold": 0.01, "critical_threshold": 0.0006011575560473123}', 'Year-on-year growth shows no sign of rises and falls differing in speed (p = 0.67, last 100 quarters).', NULL, NULL),
	(11, 'nonlinearity', 14, 3.9177905523444494, 0.16901408450704225, '{"delay": 1, "replicates": 71, "clear_threshold": 0.03, "warning_threshold": 0.01, "critical_threshold": 0.0006011575560473123}', 'Year-on-year growth shows no sign of regimes (p = 0.17, last 100 quarters).', NULL, NULL),
	(11, 'dynamic_asymmetry', 15, NULL, NULL, '{"clear_threshold": 0.03, "warning_threshold": 0.01, "critical_threshold": 0.0006011575560473123}', 'Year-on-year growth shows no sign of regimes, so there is no transition to compare (p = 0.17, last 100 quarters).', NULL, NULL),
	(11, 'instability', 16, 0.05586067351246854, 1, '{"direction": "more_persistent", "replicates": 12, "clear_threshold": 0.03, "warning_threshold": 0.01, "critical_threshold": 0.0006011575560473123, "autocorrelation_by_third": [0.88, 0.83, 0.95]}', 'Year-on-year growth shows no sign of shifting persistence (p = 1, last 100 quarters).', NULL, NULL),
	(11, 'regime_shift', 17, NULL, NULL, '{"clear_threshold": 0.03, "warning_threshold": 0.01, "critical_threshold": 0.0006011575560473123}', 'Year-on-year growth shows no sign of regimes, so there is none to shift into (p = 0.17, last 100 quarters).', NULL, NULL);

INSERT INTO monitor_data.series OVERRIDING SYSTEM VALUE VALUES
	(2, 'a', '', 'monthly', NULL, 1, 0, '1900-01-01 00:00:00+00', '1905-06-01 00:00:00+00', '1905-06-01 00:00:00+00', '2026-12-20 05:12:51.303605+00', '2026-12-20 05:12:51.303605+00', '@every 1s', '94ca5f5e086b6fd87235f84c', NULL, NULL),
	(6, 'silent', '', 'monthly', NULL, 0, 0, NULL, NULL, NULL, NULL, '2026-12-20 05:12:50.058311+00', '@every 1s', '0e2ac7353c3f298880f3698d', NULL, NULL),
	(3, 'calm', '', 'daily', NULL, 1, 0, '1990-01-01 00:00:00+00', '1991-02-22 00:00:00+00', '1991-02-22 00:00:00+00', '2026-12-20 05:12:51.462694+00', '2026-12-20 05:12:51.462694+00', '@every 1s', '755906480075b01d10700089', NULL, NULL),
	(5, 'recovered', '', 'quarterly', NULL, 1, 0, '1970-01-01 00:00:00+00', '1996-04-01 00:00:00+00', '1996-04-01 00:00:00+00', '2026-12-20 05:12:51.303107+00', '2026-12-20 05:12:51.303107+00', '@every 1s', 'bbd11b6cc0cb9cacddd123b6', NULL, NULL),
	(4, 'falling', '', 'quarterly', NULL, 1, 0, '1970-01-01 00:00:00+00', '1989-04-01 00:00:00+00', '1989-04-01 00:00:00+00', '2026-12-20 05:12:52.635325+00', '2026-12-20 05:12:52.635325+00', '@every 1s', 'bbd11b6cc0cb9cacddd123b6', NULL, NULL),
	(1, 'imported', '', 'quarterly', '{"name": "imported", "window": 100, "frequency": "quarterly", "transform": "yoy"}', 1, 0, '1970-01-01 00:00:00+00', '1996-04-01 00:00:00+00', '1996-04-01 00:00:00+00', '2026-12-20 05:12:49.078411+00', '2026-12-20 05:12:49.078411+00', '@every 5s', 'c61410cbe9ac867781017d70', NULL, NULL);

INSERT INTO monitor_jobs.river_job VALUES
	(1, 'completed', 1, 30000, '2026-12-20 05:12:51.009019+00', '2026-12-20 05:12:50.894581+00', '2026-12-20 05:12:51.037967+00', '2026-12-20 05:12:50.894581+00', 1, '{"series": 4}', '{vm_2026_12_20T05_12_50_233930}', NULL, 'poll', '{}', 'poll', '{}', NULL, NULL),
	(2, 'completed', 1, 30000, '2026-12-20 05:12:51.227165+00', '2026-12-20 05:12:51.046485+00', '2026-12-20 05:12:51.556285+00', '2026-12-20 05:12:51.046485+00', 1, '{"series": 6}', '{vm_2026_12_20T05_12_50_233930}', NULL, 'evaluate', '{}', 'evaluate', '{}', NULL, NULL),
	(3, 'completed', 1, 30000, '2026-12-20 05:12:51.227165+00', '2026-12-20 05:12:51.046485+00', '2026-12-20 05:12:51.430577+00', '2026-12-20 05:12:51.046485+00', 1, '{"series": 3}', '{vm_2026_12_20T05_12_50_233930}', NULL, 'evaluate', '{}', 'evaluate', '{}', NULL, NULL),
	(4, 'completed', 1, 30000, '2026-12-20 05:12:51.227165+00', '2026-12-20 05:12:51.046485+00', '2026-12-20 05:12:51.444599+00', '2026-12-20 05:12:51.046485+00', 1, '{"series": 5}', '{vm_2026_12_20T05_12_50_233930}', NULL, 'evaluate', '{}', 'evaluate', '{}', NULL, NULL),
	(5, 'completed', 1, 30000, '2026-12-20 05:12:51.430884+00', '2026-12-20 05:12:51.046485+00', '2026-12-20 05:12:51.44451+00', '2026-12-20 05:12:51.046485+00', 1, '{"series": 4}', '{vm_2026_12_20T05_12_50_233930}', NULL, 'evaluate', '{}', 'evaluate', '{}', NULL, NULL),
	(8, 'completed', 1, 30000, '2026-12-20 05:12:51.557094+00', '2026-12-20 05:12:51.488127+00', '2026-12-20 05:12:51.586811+00', '2026-12-20 05:12:51.488127+00', 1, '{"delivery": 2}', '{vm_2026_12_20T05_12_50_233930}', NULL, 'deliver', '{}', 'deliver_a92c36e66a25ee99', '{}', NULL, NULL),
	(7, 'completed', 1, 30000, '2026-12-20 05:12:51.569265+00', '2026-12-20 05:12:51.488127+00', '2026-12-20 05:12:51.625423+00', '2026-12-20 05:12:51.488127+00', 1, '{"delivery": 1}', '{vm_2026_12_20T05_12_50_233930}', NULL, 'deliver', '{}', 'deliver_8aba625add8cc9d0', '{}', NULL, NULL),
	(6, 'completed', 1, 30000, '2026-12-20 05:12:51.811963+00', '2026-12-20 05:12:51.046485+00', '2026-12-20 05:12:51.892593+00', '2026-12-20 05:12:51.715305+00', 1, '{"series": 2}', '{vm_2026_12_20T05_12_50_233930,vm_2026_12_20T05_12_50_233930}', NULL, 'evaluate', '{"snoozes": 1}', 'evaluate', '{}', NULL, NULL),
	(12, 'completed', 1, 30000, '2026-12-20 05:12:51.89734+00', '2026-12-20 05:12:51.879635+00', '2026-12-20 05:12:51.922797+00', '2026-12-20 05:12:51.879635+00', 1, '{"delivery": 5}', '{vm_2026_12_20T05_12_50_233930}', NULL, 'deliver', '{}', 'deliver_a92c36e66a25ee99', '{}', NULL, NULL),
	(10, 'completed', 1, 30000, '2026-12-20 05:12:51.904707+00', '2026-12-20 05:12:51.879635+00', '2026-12-20 05:12:51.951169+00', '2026-12-20 05:12:51.879635+00', 4, '{"series": 2}', '{vm_2026_12_20T05_12_50_233930}', NULL, 'backfill', '{}', 'evaluate', '{}', NULL, NULL),
	(11, 'completed', 1, 30000, '2026-12-20 05:12:51.907543+00', '2026-12-20 05:12:51.879635+00', '2026-12-20 05:12:51.963836+00', '2026-12-20 05:12:51.879635+00', 1, '{"delivery": 4}', '{vm_2026_12_20T05_12_50_233930}', NULL, 'deliver', '{}', 'deliver_8aba625add8cc9d0', '{}', NULL, NULL),
	(14, 'completed', 1, 30000, '2026-12-20 05:12:52.025287+00', '2026-12-20 05:12:52.006789+00', '2026-12-20 05:12:52.046654+00', '2026-12-20 05:12:52.006789+00', 1, '{"series": 2}', '{vm_2026_12_20T05_12_50_233930}', NULL, 'evaluate', '{}', 'evaluate', '{}', NULL, NULL),
	(15, 'completed', 1, 30000, '2026-12-20 05:12:52.025287+00', '2026-12-20 05:12:52.006789+00', '2026-12-20 05:12:52.114332+00', '2026-12-20 05:12:52.006789+00', 1, '{"series": 3}', '{vm_2026_12_20T05_12_50_233930}', NULL, 'evaluate', '{}', 'evaluate', '{}', NULL, NULL),
	(16, 'completed', 1, 30000, '2026-12-20 05:12:52.025287+00', '2026-12-20 05:12:52.006789+00', '2026-12-20 05:12:52.148376+00', '2026-12-20 05:12:52.006789+00', 1, '{"series": 5}', '{vm_2026_12_20T05_12_50_233930}', NULL, 'evaluate', '{}', 'evaluate', '{}', NULL, NULL),
	(17, 'completed', 1, 30000, '2026-12-20 05:12:52.124415+00', '2026-12-20 05:12:52.081483+00', '2026-12-20 05:12:52.136605+00', '2026-12-20 05:12:52.081483+00', 4, '{"series": 3}', '{vm_2026_12_20T05_12_50_233930}', NULL, 'backfill', '{}', 'evaluate', '{}', NULL, NULL),
	(19, 'completed', 1, 30000, '2026-12-20 05:12:52.151837+00', '2026-12-20 05:12:52.138027+00', '2026-12-20 05:12:52.165036+00', '2026-12-20 05:12:52.138027+00', 1, '{"delivery": 7}', '{vm_2026_12_20T05_12_50_233930}', NULL, 'deliver', '{}', 'deliver_8aba625add8cc9d0', '{}', NULL, NULL),
	(20, 'completed', 1, 30000, '2026-12-20 05:12:52.155132+00', '2026-12-20 05:12:52.138027+00', '2026-12-20 05:12:52.16152+00', '2026-12-20 05:12:52.138027+00', 1, '{"delivery": 8}', '{vm_2026_12_20T05_12_50_233930}', NULL, 'deliver', '{}', 'deliver_a92c36e66a25ee99', '{}', NULL, NULL),
	(22, 'completed', 1, 30000, '2026-12-20 05:12:52.534722+00', '2026-12-20 05:12:52.51912+00', '2026-12-20 05:12:52.615948+00', '2026-12-20 05:12:52.51912+00', 1, '{"series": 4}', '{vm_2026_12_20T05_12_50_233930}', NULL, 'poll', '{}', 'poll', '{}', NULL, NULL),
	(9, 'available', 0, 30000, '2026-12-20 05:12:53.092563+00', '2026-12-20 05:12:51.488127+00', NULL, '2026-12-20 05:12:55.095592+00', 1, '{"delivery": 3}', '{vm_2026_12_20T05_12_50_233930,vm_2026_12_20T05_12_50_233930}', NULL, 'deliver', '{"snoozes": 2}', 'deliver_089001a35679a33e', '{}', NULL, NULL),
	(13, 'available', 0, 30000, '2026-12-20 05:12:53.092563+00', '2026-12-20 05:12:51.879635+00', NULL, '2026-12-20 05:12:55.110575+00', 1, '{"delivery": 6}', '{vm_2026_12_20T05_12_50_233930,vm_2026_12_20T05_12_50_233930}', NULL, 'deliver', '{"snoozes": 2}', 'deliver_089001a35679a33e', '{}', NULL, NULL),
	(23, 'completed', 1, 30000, '2026-12-20 05:12:53.436251+00', '2026-12-20 05:12:53.003372+00', '2026-12-20 05:12:53.870358+00', '2026-12-20 05:12:53.257536+00', 1, '{"series": 4}', '{vm_2026_12_20T05_12_50_233930,vm_2026_12_20T05_12_50_233930}', NULL, 'evaluate', '{"snoozes": 1}', 'evaluate', '{}', NULL, NULL),
	(21, 'available', 0, 30000, '2026-12-20 05:12:53.71466+00', '2026-12-20 05:12:52.138027+00', NULL, '2026-12-20 05:12:55.871507+00', 1, '{"delivery": 9}', '{vm_2026_12_20T05_12_50_233930,vm_2026_12_20T05_12_50_233930}', NULL, 'deliver', '{"snoozes": 2}', 'deliver_089001a35679a33e', '{}', NULL, NULL),
	(29, 'available', 0, 30000, '2026-12-20 05:12:53.868034+00', '2026-12-20 05:12:53.784396+00', NULL, '2026-12-20 05:12:55.016042+00', 1, '{"delivery": 12}', '{vm_2026_12_20T05_12_50_233930}', NULL, 'deliver', '{"snoozes": 1}', 'deliver_089001a35679a33e', '{}', NULL, NULL),
	(27, 'completed', 1, 30000, '2026-12-20 05:12:53.87553+00', '2026-12-20 05:12:53.784396+00', '2026-12-20 05:12:54.003442+00', '2026-12-20 05:12:53.784396+00', 1, '{"delivery": 10}', '{vm_2026_12_20T05_12_50_233930}', NULL, 'deliver', '{}', 'deliver_8aba625add8cc9d0', '{}', NULL, NULL),
	(26, 'completed', 1, 30000, '2026-12-20 05:12:53.878511+00', '2026-12-20 05:12:53.784396+00', '2026-12-20 05:12:54.04285+00', '2026-12-20 05:12:53.784396+00', 4, '{"series": 4}', '{vm_2026_12_20T05_12_50_233930}', NULL, 'backfill', '{}', 'evaluate', '{}', NULL, NULL),
	(28, 'completed', 1, 30000, '2026-12-20 05:12:53.882427+00', '2026-12-20 05:12:53.784396+00', '2026-12-20 05:12:54.016172+00', '2026-12-20 05:12:53.784396+00', 1, '{"delivery": 11}', '{vm_2026_12_20T05_12_50_233930}', NULL, 'deliver', '{}', 'deliver_a92c36e66a25ee99', '{}', NULL, NULL),
	(24, 'completed', 1, 30000, '2026-12-20 05:12:53.505147+00', '2026-12-20 05:12:53.502585+00', '2026-12-20 05:12:54.471061+00', '2026-12-20 05:12:53.502585+00', 1, '{"series": 1}', '{vm_2026_12_20T05_12_50_233930}', NULL, 'evaluate', '{}', 'evaluate', '{}', NULL, NULL),
	(34, 'completed', 1, 30000, '2026-12-20 05:12:54.510961+00', '2026-12-20 05:12:54.499775+00', '2026-12-20 05:12:54.572421+00', '2026-12-20 05:12:54.499775+00', 1, '{"series": 4}', '{vm_2026_12_20T05_12_50_233930}', NULL, 'poll', '{}', 'poll', '{}', NULL, NULL),
	(18, 'completed', 1, 30000, '2026-12-20 05:12:52.158547+00', '2026-12-20 05:12:52.138027+00', '2026-12-20 05:12:52.225634+00', '2026-12-20 05:12:52.138027+00', 4, '{"series": 5}', '{vm_2026_12_20T05_12_50_233930}', NULL, 'backfill', '{}', 'evaluate', '{}', NULL, NULL),
	(25, 'completed', 1, 30000, '2026-12-20 05:12:53.538062+00', '2026-12-20 05:12:53.504359+00', '2026-12-20 05:12:53.868135+00', '2026-12-20 05:12:53.504359+00', 1, '{"series": 4}', '{vm_2026_12_20T05_12_50_233930}', NULL, 'poll', '{}', 'poll', '{}', NULL, NULL),
	(33, 'available', 0, 30000, '2026-12-20 05:12:54.472099+00', '2026-12-20 05:12:54.464525+00', NULL, '2026-12-20 05:12:55.483784+00', 1, '{"delivery": 15}', '{vm_2026_12_20T05_12_50_233930}', NULL, 'deliver', '{"snoozes": 1}', 'deliver_089001a35679a33e', '{}', NULL, NULL),
	(32, 'completed', 1, 30000, '2026-12-20 05:12:54.473846+00', '2026-12-20 05:12:54.464525+00', '2026-12-20 05:12:54.481389+00', '2026-12-20 05:12:54.464525+00', 1, '{"delivery": 14}', '{vm_2026_12_20T05_12_50_233930}', NULL, 'deliver', '{}', 'deliver_a92c36e66a25ee99', '{}', NULL, NULL),
	(31, 'completed', 1, 30000, '2026-12-20 05:12:54.517107+00', '2026-12-20 05:12:54.464525+00', '2026-12-20 05:12:54.532878+00', '2026-12-20 05:12:54.464525+00', 1, '{"delivery": 13}', '{vm_2026_12_20T05_12_50_233930}', NULL, 'deliver', '{}', 'deliver_8aba625add8cc9d0', '{}', NULL, NULL),
	(30, 'completed', 1, 30000, '2026-12-20 05:12:54.517107+00', '2026-12-20 05:12:54.464525+00', '2026-12-20 05:12:54.925208+00', '2026-12-20 05:12:54.464525+00', 4, '{"series": 1}', '{vm_2026_12_20T05_12_50_233930}', NULL, 'backfill', '{}', 'evaluate', '{}', NULL, NULL);

INSERT INTO monitor_jobs.river_migration VALUES
	('main', 1, '2026-12-20 05:12:48.755715+00'),
	('main', 2, '2026-12-20 05:12:48.762846+00'),
	('main', 3, '2026-12-20 05:12:48.793057+00'),
	('main', 4, '2026-12-20 05:12:48.800269+00'),
	('main', 5, '2026-12-20 05:12:48.818697+00'),
	('main', 6, '2026-12-20 05:12:48.902067+00'),
	('main', 7, '2026-12-20 05:12:48.919546+00'),
	('main', 8, '2026-12-20 05:12:48.950005+00');

INSERT INTO monitor_jobs.river_queue VALUES
	('deliver_089001a35679a33e', '2026-12-20 05:12:50.446227+00', '{}', NULL, '2026-12-20 05:12:50.446227+00'),
	('poll', '2026-12-20 05:12:50.467622+00', '{}', NULL, '2026-12-20 05:12:50.467622+00'),
	('evaluate', '2026-12-20 05:12:50.471652+00', '{}', NULL, '2026-12-20 05:12:50.471652+00'),
	('deliver_8aba625add8cc9d0', '2026-12-20 05:12:50.488744+00', '{}', NULL, '2026-12-20 05:12:50.488744+00'),
	('deliver_a92c36e66a25ee99', '2026-12-20 05:12:50.494528+00', '{}', NULL, '2026-12-20 05:12:50.494528+00');

SELECT pg_catalog.setval('monitor_data.alert_events_sequence_seq', 5, true);

SELECT pg_catalog.setval('monitor_data.deliveries_id_seq', 15, true);

SELECT pg_catalog.setval('monitor_data.evaluations_id_seq', 11, true);

SELECT pg_catalog.setval('monitor_data.migrations_id_seq', 4, true);

SELECT pg_catalog.setval('monitor_data.rejects_id_seq', 1, false);

SELECT pg_catalog.setval('monitor_data.series_id_seq', 6, true);

SELECT pg_catalog.setval('monitor_data.silences_id_seq', 1, false);

SELECT pg_catalog.setval('monitor_jobs.river_job_id_seq', 34, true);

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

