x-shared: &shared
  frequency: monthly
  horizon: -1                    #! horizon: -1 is out of range
series:
  - name: hpi.us
    frequency: quarterly
    windw: 100                   #! series[hpi.us]: unknown key "windw"; did you mean "window"?
    alpha: 0.01                  #! it belongs under alerts
    colour: red                  #! the keys here are alerts, backfill
    max_gap: 1.5                 #! "1.5" is not a whole number
    seed: -1                     #! not a whole number of 0 or more
    horizon:                     #! has no value
    transform: [log, diff]       #! expected a single value, not a list
    schedule: "TZ=0"             #! TZ= needs a time zone
    stale_after: 3 months        #! neither off nor a length of time
    transition: rates.us         #! no entry under series covers "rates.us"
    lags: 3
    lags: 4                      #! "lags" is already set on line 17
    alerts:
      for: 0                     #! series[hpi.us].alerts.for: 0 is out of range
      alpha: 5%                  #! not a number
  - name: hpi.us                 #! the entry on line 5 has the same name
    frequency: fortnightly       #! unknown frequency "fortnightly"
  - name: hpi.*                  #! write match instead of name
    frequncy: monthly            #! did you mean "frequency"?
  - match: hpi.>                 #! not a pattern
    <<: *shared
    schedule: "0 0 30 2 *"       #! never comes
  - <<: *shared
    name: a
    transition: hpi.uk           #! is annual and this series is monthly
  - name: hpi.uk
    frequency: annual
    title: "two\nlines"          #! must be one line
  - name: b                      #! series[b].frequency: it is missing
  - frequency: daily             #! series[#8].name: it is missing
  - just a name                  #! expected keys with values
  - match: "c.*.*"               #! it needs one * and no other wildcard
    frequency: daily
    source:
      directory: /drop
      schedule: "@every 10ms"    #! source.schedule
  - name: d
    frequency: daily
    source:
      url: ${UNSET_VARIABLE}     #! UNSET_VARIABLE is not set
channels:
  - name: ops
    webhook: https://example.org #! channels[ops].webhook: expected keys with values
  - name: ops                    #! the channel on line 48 has the same name
    nats: {}
  - name: nowhere                #! has no destination
http:
  listen: 0.0.0.0:8080           #! there is no token
  allow_unauthenticated: maybe   #! expected true or false
  public_url: !secret address    #! tags are not read
nats:
  listen: 0.0.0.0:4222           #! from anyone on the network
  max_bytes: lots                #! not a size
  sync: sometimes                #! neither always nor an interval
  tls: {cert: a.pem}             #! cert and key go together
postgres:
  url: ${file:testdata/absent}   #! cannot read the secret
retention:
  details: 6m                    #! m means minutes
limits: {max_series: 0}          #! at least 1
Workers: 2                       #! did you mean "workers"?
