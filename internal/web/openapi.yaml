openapi: 3.0.3
info:
  title: Cyclewatch
  version: "1"
  description: >
    Reads what the monitor has stored, and takes observations. A period in a reply is the
    timestamp of its start in UTC, except in an alert, which spells it. Follow a list's
    `next` until it is null. A parameter that an endpoint does not list is refused.
servers:
  - url: /api/v1
security:
  - token: []
  - {}
paths:
  /series:
    get:
      operationId: listSeries
      summary: Every series, worst first
      parameters:
        - $ref: "#/components/parameters/q"
        - $ref: "#/components/parameters/seriesState"
        - $ref: "#/components/parameters/limit"
        - $ref: "#/components/parameters/offset"
      responses:
        "200":
          description: One page
          content:
            application/json:
              schema:
                type: object
                required: [items, next]
                properties:
                  items: {type: array, items: {$ref: "#/components/schemas/Series"}}
                  next: {$ref: "#/components/schemas/Next"}
        default: {$ref: "#/components/responses/Error"}
  /series/{name}:
    get:
      operationId: getSeries
      summary: How one series stands
      parameters:
        - $ref: "#/components/parameters/name"
      responses:
        "200":
          description: The series
          content:
            application/json:
              schema: {$ref: "#/components/schemas/Series"}
        default: {$ref: "#/components/responses/Error"}
  /series/{name}/observations:
    get:
      operationId: listObservations
      summary: The values as published, by period
      parameters:
        - $ref: "#/components/parameters/name"
        - $ref: "#/components/parameters/from"
        - $ref: "#/components/parameters/to"
        - $ref: "#/components/parameters/asOf"
        - $ref: "#/components/parameters/limit"
        - $ref: "#/components/parameters/offset"
      responses:
        "200":
          description: One page
          content:
            application/json:
              schema:
                type: object
                required: [items, next]
                properties:
                  items: {type: array, items: {$ref: "#/components/schemas/Observation"}}
                  next: {$ref: "#/components/schemas/Next"}
        default: {$ref: "#/components/responses/Error"}
  /series/{name}/revisions:
    get:
      operationId: listRevisions
      summary: Changes to published values, newest first
      parameters:
        - $ref: "#/components/parameters/name"
        - $ref: "#/components/parameters/from"
        - $ref: "#/components/parameters/to"
        - $ref: "#/components/parameters/limit"
        - $ref: "#/components/parameters/offset"
      responses:
        "200":
          description: One page
          content:
            application/json:
              schema:
                type: object
                required: [items, next]
                properties:
                  items: {type: array, items: {$ref: "#/components/schemas/Revision"}}
                  next: {$ref: "#/components/schemas/Next"}
        default: {$ref: "#/components/responses/Error"}
  /series/{name}/transformed:
    get:
      operationId: listTransformed
      summary: The values as tested, by period
      parameters:
        - $ref: "#/components/parameters/name"
        - $ref: "#/components/parameters/from"
        - $ref: "#/components/parameters/to"
        - $ref: "#/components/parameters/limit"
        - $ref: "#/components/parameters/offset"
      responses:
        "200":
          description: One page
          content:
            application/json:
              schema:
                type: object
                required: [items, next]
                properties:
                  items: {type: array, items: {$ref: "#/components/schemas/Point"}}
                  next: {$ref: "#/components/schemas/Next"}
        default: {$ref: "#/components/responses/Error"}
  /series/{name}/phases:
    get:
      operationId: listPhases
      summary: The phase of each period of a price or volatility, judged without hindsight
      parameters:
        - $ref: "#/components/parameters/name"
        - $ref: "#/components/parameters/from"
        - $ref: "#/components/parameters/to"
        - $ref: "#/components/parameters/limit"
        - $ref: "#/components/parameters/offset"
      responses:
        "200":
          description: One page
          content:
            application/json:
              schema:
                type: object
                required: [items, next]
                properties:
                  items: {type: array, items: {$ref: "#/components/schemas/Phase"}}
                  next: {$ref: "#/components/schemas/Next"}
        default: {$ref: "#/components/responses/Error"}
  /series/{name}/results:
    get:
      operationId: listResults
      summary: Test results, by the end of their window
      parameters:
        - $ref: "#/components/parameters/name"
        - $ref: "#/components/parameters/from"
        - $ref: "#/components/parameters/to"
        - $ref: "#/components/parameters/test"
        - $ref: "#/components/parameters/limit"
        - $ref: "#/components/parameters/offset"
      responses:
        "200":
          description: One page
          content:
            application/json:
              schema:
                type: object
                required: [items, next]
                properties:
                  items: {type: array, items: {$ref: "#/components/schemas/WindowResult"}}
                  next: {$ref: "#/components/schemas/Next"}
        default: {$ref: "#/components/responses/Error"}
  /series/{name}/forecasts:
    get:
      operationId: listForecasts
      summary: Forecasts, by origin
      parameters:
        - $ref: "#/components/parameters/name"
        - $ref: "#/components/parameters/from"
        - $ref: "#/components/parameters/to"
        - $ref: "#/components/parameters/model"
        - $ref: "#/components/parameters/limit"
        - $ref: "#/components/parameters/offset"
      responses:
        "200":
          description: One page
          content:
            application/json:
              schema:
                type: object
                required: [items, next]
                properties:
                  items: {type: array, items: {$ref: "#/components/schemas/Forecast"}}
                  next: {$ref: "#/components/schemas/Next"}
        default: {$ref: "#/components/responses/Error"}
  /series/{name}/accuracy:
    get:
      operationId: listAccuracy
      summary: Scores of past forecasts, by horizon and model
      parameters:
        - $ref: "#/components/parameters/name"
        - $ref: "#/components/parameters/limit"
        - $ref: "#/components/parameters/offset"
      responses:
        "200":
          description: One page
          content:
            application/json:
              schema:
                type: object
                required: [items, next]
                properties:
                  items: {type: array, items: {$ref: "#/components/schemas/Accuracy"}}
                  next: {$ref: "#/components/schemas/Next"}
        default: {$ref: "#/components/responses/Error"}
  /alerts:
    get:
      operationId: listAlerts
      summary: The present state of each alert, firing ones first
      parameters:
        - $ref: "#/components/parameters/series"
        - $ref: "#/components/parameters/kind"
        - $ref: "#/components/parameters/alertState"
        - $ref: "#/components/parameters/limit"
        - $ref: "#/components/parameters/offset"
      responses:
        "200":
          description: One page
          content:
            application/json:
              schema:
                type: object
                required: [items, next]
                properties:
                  items: {type: array, items: {$ref: "#/components/schemas/Alert"}}
                  next: {$ref: "#/components/schemas/Next"}
        default: {$ref: "#/components/responses/Error"}
  /alert-events:
    get:
      operationId: listAlertEvents
      summary: Each time an alert fired, escalated or resolved, newest first
      parameters:
        - $ref: "#/components/parameters/series"
        - $ref: "#/components/parameters/kind"
        - $ref: "#/components/parameters/alertState"
        - $ref: "#/components/parameters/limit"
        - $ref: "#/components/parameters/offset"
      responses:
        "200":
          description: One page
          content:
            application/json:
              schema:
                type: object
                required: [items, next]
                properties:
                  items: {type: array, items: {$ref: "#/components/schemas/Alert"}}
                  next: {$ref: "#/components/schemas/Next"}
        default: {$ref: "#/components/responses/Error"}
  /deliveries:
    get:
      operationId: listDeliveries
      summary: Each alert event on each channel, pending ones first
      parameters:
        - $ref: "#/components/parameters/series"
        - $ref: "#/components/parameters/kind"
        - $ref: "#/components/parameters/deliveryState"
        - $ref: "#/components/parameters/limit"
        - $ref: "#/components/parameters/offset"
      responses:
        "200":
          description: One page
          content:
            application/json:
              schema:
                type: object
                required: [items, next]
                properties:
                  items: {type: array, items: {$ref: "#/components/schemas/Delivery"}}
                  next: {$ref: "#/components/schemas/Next"}
        default: {$ref: "#/components/responses/Error"}
  /silences:
    get:
      operationId: listSilences
      summary: Silences past and present
      parameters:
        - $ref: "#/components/parameters/limit"
        - $ref: "#/components/parameters/offset"
      responses:
        "200":
          description: One page
          content:
            application/json:
              schema:
                type: object
                required: [items, next]
                properties:
                  items: {type: array, items: {$ref: "#/components/schemas/Silence"}}
                  next: {$ref: "#/components/schemas/Next"}
        default: {$ref: "#/components/responses/Error"}
  /rejects:
    get:
      operationId: listRejects
      summary: Messages that could not be stored, newest first
      parameters:
        - $ref: "#/components/parameters/limit"
        - $ref: "#/components/parameters/offset"
      responses:
        "200":
          description: One page
          content:
            application/json:
              schema:
                type: object
                required: [items, next]
                properties:
                  items: {type: array, items: {$ref: "#/components/schemas/Reject"}}
                  next: {$ref: "#/components/schemas/Next"}
        default: {$ref: "#/components/responses/Error"}
  /observations:
    post:
      operationId: publishObservations
      summary: Send observations
      description: >
        Needs the bearer token, and is refused with 403 while none is configured. The
        observations of one series are stored together or not at all.
      security:
        - token: []
      requestBody:
        required: true
        content:
          application/json:
            schema:
              oneOf:
                - $ref: "#/components/schemas/Submission"
                - {type: array, items: {$ref: "#/components/schemas/Submission"}}
            example: {series: hpi.us, observations: [{period: 2024-Q1, value: 312.4}]}
      responses:
        "202":
          description: The observations are on the stream and will be stored
          content:
            application/json:
              schema:
                type: object
                required: [accepted]
                properties:
                  accepted: {type: integer}
                  notes:
                    description: Values that will be stored but not used, and why
                    type: array
                    items: {type: string}
        default: {$ref: "#/components/responses/Error"}
  /openapi.yaml:
    get:
      operationId: getOpenAPI
      summary: This file
      responses:
        "200":
          description: The description of the API
          content:
            text/plain:
              schema: {type: string}
        default: {$ref: "#/components/responses/Error"}
components:
  securitySchemes:
    token: {type: http, scheme: bearer, description: "The value of http.token if one is set, or of http.read_token for a GET"}
  parameters:
    name: {name: name, in: path, required: true, schema: {type: string}}
    limit: {name: limit, in: query, schema: {type: integer, minimum: 1, maximum: 1000, default: 100}}
    offset: {name: offset, in: query, schema: {type: integer, minimum: 0, maximum: 1000000000, default: 0}}
    q: {name: q, in: query, description: Words that must each occur in the name or title, schema: {type: string, maxLength: 200}}
    from: {name: from, in: query, description: "The first period, such as 2007, 2007-Q3 or 2007-07-01", schema: {type: string}}
    to: {name: to, in: query, description: "The last period, taken in whole", schema: {type: string}}
    asOf: {name: as_of, in: query, description: Gives the values as they were known at the end of this date or period, schema: {type: string}}
    test: {name: test, in: query, description: "One test, such as asymmetry or tr_bootstrap", schema: {type: string}}
    model: {name: model, in: query, description: "One model, such as combined", schema: {type: string}}
    series: {name: series, in: query, description: The name of one series, schema: {type: string}}
    kind: {name: kind, in: query, schema: {$ref: "#/components/schemas/Kind"}}
    seriesState: {name: state, in: query, schema: {$ref: "#/components/schemas/SeriesState"}}
    alertState: {name: state, in: query, schema: {$ref: "#/components/schemas/AlertState"}}
    deliveryState: {name: state, in: query, description: The delivery's status, schema: {$ref: "#/components/schemas/DeliveryStatus"}}
  responses:
    Error:
      description: >
        400 for a bad request, 401 for a missing or wrong token, 403 for an unknown host name,
        404 for an unknown series, 413 for too large a body, 503 while the database or the stream is down
      content:
        application/json:
          schema:
            type: object
            required: [error]
            properties:
              error: {type: string}
  schemas:
    Next: {type: string, nullable: true, description: The path and query of the next page}
    Time: {type: string, format: date-time}
    TimeOrNull: {type: string, format: date-time, nullable: true}
    Frequency: {type: string, enum: [annual, semiannual, quarterly, monthly, weekly, daily, intraday]}
    Kind:
      type: string
      enum: [downturn, volatility_surge, exuberance, asymmetry, irreversibility, nonlinearity, dynamic_asymmetry, instability, regime_shift, forecast_breach, breadth, suspect_value, unwatched, stale, failing]
    SeriesState: {type: string, enum: [critical, unwatched, warning, held, waiting, quiet, paused, retired]}
    AlertState: {type: string, enum: [firing, pending, resolved]}
    DeliveryStatus: {type: string, enum: [pending, delivered, silenced, muted, dropped, dead]}
    Series:
      type: object
      required: [name, title, state, frequency, transform, tested_frequency, last_period, received_at, window_end, watched, backfilling, held, evaluation_error, feed_error, unwatched, note, phase, phase_since, depth, alerts, verdicts, recent, last_value, groups, members]
      properties:
        name: {type: string}
        title: {type: string}
        state: {$ref: "#/components/schemas/SeriesState"}
        frequency: {$ref: "#/components/schemas/Frequency"}
        transform: {type: string}
        tested_frequency: {$ref: "#/components/schemas/Frequency"}
        last_period: {$ref: "#/components/schemas/TimeOrNull"}
        received_at: {$ref: "#/components/schemas/TimeOrNull"}
        window_end: {$ref: "#/components/schemas/TimeOrNull"}
        watched: {type: boolean, description: False once the config no longer describes the series}
        backfilling: {type: boolean, description: True while older windows are being evaluated}
        held: {type: string, description: "Why the newest window cannot be evaluated, or empty"}
        evaluation_error: {type: string}
        feed_error: {type: string}
        unwatched: {type: string, description: "Why the series is not being judged, and the cure, or empty"}
        note: {type: string, description: "What of its data is set aside or has no value, or empty"}
        phase: {type: string, description: "calm, boom, downturn or surge for a price or volatility, or else empty"}
        phase_since: {$ref: "#/components/schemas/TimeOrNull"}
        depth: {type: number, nullable: true, description: "How far the phase has gone, as a share"}
        alerts: {type: array, items: {$ref: "#/components/schemas/Alert"}, description: Those firing or pending}
        verdicts: {type: array, items: {$ref: "#/components/schemas/Result"}, description: The alerting tests of the newest window}
        recent: {type: array, items: {type: number}, description: The last 60 transformed values}
        last_value: {type: number, nullable: true, description: "In the series' own units, or those of its volatility measure"}
        groups: {type: array, items: {type: string}, description: The groups that it is in}
        members: {type: integer, description: "How many members it has, if it is a group"}
    Observation:
      type: object
      required: [period, value, known_at]
      properties:
        period: {$ref: "#/components/schemas/Time"}
        value: {type: number}
        known_at: {$ref: "#/components/schemas/Time"}
    Revision:
      type: object
      description: A null value stands for a withdrawn one
      required: [period, previous, value, known_at]
      properties:
        period: {$ref: "#/components/schemas/Time"}
        previous: {type: number, nullable: true}
        value: {type: number, nullable: true}
        known_at: {$ref: "#/components/schemas/Time"}
    Point:
      type: object
      required: [period, value]
      properties:
        period: {$ref: "#/components/schemas/Time"}
        value: {type: number}
        interpolated: {type: boolean}
    Phase:
      type: object
      required: [period, phase, since, depth, confirmed, level]
      properties:
        period: {$ref: "#/components/schemas/Time"}
        phase: {type: string, description: "calm, boom, downturn or surge"}
        since: {$ref: "#/components/schemas/Time"}
        depth: {type: number, description: "A share: below the peak in a downturn, above the usual in a surge, gained during a boom"}
        confirmed: {type: boolean, description: True once a downturn or a surge is critical}
        level: {type: number, description: "In the series' own units, or those of its volatility measure"}
    Result:
      type: object
      required: [test, statistic, p_value]
      properties:
        test: {type: string}
        statistic: {type: number, nullable: true}
        p_value: {type: number, nullable: true}
        details: {type: object, description: Its keys depend on the test}
        verdict: {type: string}
        caveat: {type: string}
        skipped: {type: string, description: Why the test could not run}
    WindowResult:
      allOf:
        - $ref: "#/components/schemas/Result"
        - type: object
          required: [window_start, window_end, "n", evaluated_at]
          properties:
            window_start: {$ref: "#/components/schemas/Time"}
            window_end: {$ref: "#/components/schemas/Time"}
            "n": {type: integer}
            evaluated_at: {$ref: "#/components/schemas/Time"}
    Band:
      type: object
      required: [mean, median, lower_80, upper_80, lower_95, upper_95]
      properties:
        mean: {type: number}
        median: {type: number}
        lower_80: {type: number}
        upper_80: {type: number}
        lower_95: {type: number}
        upper_95: {type: number}
    Forecast:
      description: The band is on the transformed scale, and level in the series' own units
      allOf:
        - $ref: "#/components/schemas/Band"
        - type: object
          required: [origin, model, horizon, period, actual, fall_probability]
          properties:
            origin: {$ref: "#/components/schemas/Time"}
            model: {type: string}
            horizon: {type: integer}
            period: {$ref: "#/components/schemas/Time"}
            actual: {type: number, nullable: true}
            level: {$ref: "#/components/schemas/Band"}
            upper_regime_probability: {type: number}
            fall_probability: {type: number, description: The chance that the series then stands below its last value in its own units}
            transformed_fall_probability: {type: number, description: The same on the transformed scale}
            fallback: {type: string, description: Why a simpler model stood in}
    Accuracy:
      type: object
      required: [model, horizon, "n", mfe, rmsfe, smape, mrae, coverage_80, coverage_95]
      properties:
        model: {type: string}
        horizon: {type: integer}
        "n": {type: integer}
        mfe: {type: number, description: Mean of the actual less the forecast}
        rmsfe: {type: number}
        smape: {type: number, description: In percent}
        mrae: {type: number, nullable: true, description: Absolute error relative to that of ar}
        coverage_80: {type: number}
        coverage_95: {type: number}
    Alert:
      type: object
      required: [id, episode, series, kind, severity, state, period, p_value, summary, evidence, revision]
      properties:
        id: {type: string}
        episode: {type: string, description: The id of the event that first raised the alert}
        series: {type: string}
        title: {type: string}
        kind: {$ref: "#/components/schemas/Kind"}
        severity: {type: string, enum: [warning, critical]}
        state: {$ref: "#/components/schemas/AlertState"}
        period: {type: string, description: Spelled like 2024-Q1}
        p_value: {type: number, nullable: true}
        direction: {type: string}
        summary: {type: string}
        evidence: {type: object, nullable: true}
        revision: {type: boolean, description: True if revised data changed the verdict}
        link: {type: string}
        at: {$ref: "#/components/schemas/Time"}
        since: {$ref: "#/components/schemas/Time"}
    Delivery:
      type: object
      required: [alert, channel, status, attempts, last_error, next_attempt_at, delivered_at]
      properties:
        alert: {$ref: "#/components/schemas/Alert"}
        channel: {type: string}
        status: {$ref: "#/components/schemas/DeliveryStatus"}
        attempts: {type: integer}
        last_error: {type: string}
        next_attempt_at: {$ref: "#/components/schemas/TimeOrNull"}
        delivered_at: {$ref: "#/components/schemas/TimeOrNull"}
    Silence:
      type: object
      required: [id, series, kind, until, reason, created_at, active]
      properties:
        id: {type: integer}
        series: {type: string, description: A name or a pattern}
        kind: {type: string, nullable: true, description: Null for every kind}
        until: {$ref: "#/components/schemas/Time"}
        reason: {type: string}
        created_at: {$ref: "#/components/schemas/Time"}
        active: {type: boolean}
    Reject:
      type: object
      required: [id, subject, payload, size, reason, received_at]
      properties:
        id: {type: integer}
        subject: {type: string}
        payload: {type: string, description: The first 2000 characters}
        size: {type: integer, description: The whole length in bytes}
        reason: {type: string}
        received_at: {$ref: "#/components/schemas/Time"}
    Submission:
      type: object
      required: [series, observations]
      properties:
        series: {type: string}
        observations:
          type: array
          items:
            type: object
            required: [period, value]
            properties:
              period: {type: string, description: Spelled like 2024-Q1}
              value: {type: number, nullable: true, description: Null withdraws the period}
              known_at: {type: string, description: When the value was published}
