rule_files: [alerts.yaml]
tests:
  - name: a service that reports itself down and one that has vanished are both noticed
    interval: 1m
    input_series:
      - { series: 'showboard_up{part="trigger-service"}', values: 1x10 }
      - { series: 'showboard_taps_open{part="trigger-service"}', values: 1x10 }
      - { series: 'showboard_up{part="sync-service"}', values: 1x10 }
      - { series: 'showboard_up{part="board-service"}', values: 0x10 }
    promql_expr_test:
      - expr: ALERTS{alertstate="firing"}
        eval_time: 5m
        exp_samples:
          - labels: ALERTS{alertname="ShowboardServiceDown", alertstate="firing", part="board-service", severity="warning"}
            value: 1
          - labels: ALERTS{alertname="ShowboardServiceDown", alertstate="firing", part="show-object-service", severity="warning"}
            value: 1
  - name: one late tap is an alert, and a forbidden one is not
    interval: 1m
    input_series:
      - { series: 'showboard_taps_refused_total{code="expired"}', values: 0 0 1 1 }
      - { series: 'showboard_taps_refused_total{code="forbidden"}', values: 0 0 1 1 }
    promql_expr_test:
      - expr: count by (code) (ALERTS{alertname="ShowboardTapsRefused", alertstate="firing"})
        eval_time: 3m
        exp_samples:
          - { labels: '{code="expired"}', value: 1 }
  - name: a show that does not fit is an alert at once
    interval: 1m
    input_series:
      - { series: 'showboard_shows_too_large{part="trigger-service"}', values: 0 1 }
    promql_expr_test:
      - expr: count(ALERTS{alertname="ShowboardShowTooLarge", alertstate="firing"})
        eval_time: 1m
        exp_samples:
          - { labels: "{}", value: 1 }
  - name: a backup fault is an alert at once, and its age and any fault that lasts are too
    interval: 1m
    input_series:
      - { series: 'showboard_backup_ok{part="launcher"}', values: 1 0x20 }
      - { series: 'showboard_faults{part="launcher"}', values: 0 1x20 }
      - { series: 'showboard_backup_age_seconds{part="launcher"}', values: 93600+60x21 }
      - { series: 'showboard_hangs_total{part="launcher"}', values: 0x10 1x10 }
    promql_expr_test:
      - expr: count by (alertname) (ALERTS{part="launcher", alertstate="firing"})
        eval_time: 3m
        exp_samples:
          - { labels: '{alertname="ShowboardBackupsFailing"}', value: 1 }
      - expr: count by (alertname) (ALERTS{part="launcher", alertstate="firing"})
        eval_time: 20m
        exp_samples:
          - { labels: '{alertname="ShowboardBackupsFailing"}', value: 1 }
          - { labels: '{alertname="ShowboardBackupOverdue"}', value: 1 }
          - { labels: '{alertname="ShowboardFault"}', value: 1 }
          - { labels: '{alertname="ShowboardPartHung"}', value: 1 }
