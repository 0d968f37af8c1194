groups:
  - name: showboard
    rules:
      - alert: ShowboardTapsDown
        expr: absent(showboard_taps_open{part="trigger-service"} == 1)
        for: 15s
        labels: { severity: critical }
        annotations:
          summary: "Taps do not reach the consoles, or Showboard cannot be scraped."
          description: "Try a tile. If it fails, run the show from the console and read trigger-service's log."
      - alert: ShowboardServiceDown
        expr: >-
          absent(showboard_up{part="show-object-service"})
          or absent(showboard_up{part="board-service"})
          or absent(showboard_up{part="sync-service"})
          or max by (part) (showboard_up) == 0
        for: 1m
        labels: { severity: warning }
        annotations:
          summary: "{{ $labels.part }} is not answering."
          description: "Read its log."
      - alert: ShowboardServiceRestarting
        expr: changes(showboard_start_time_seconds[15m]) > 2
        labels: { severity: warning }
        annotations:
          summary: "{{ $labels.part }} keeps restarting."
          description: "Read its log, and check the server's memory."
      - alert: ShowboardConsoleDisconnected
        expr: showboard_console_state{state="disconnected"} == 1
        for: 30s
        labels: { severity: critical }
        annotations:
          summary: "The console {{ $labels.console }} of {{ $labels.show }} is not connected."
          description: "Check its power, cable and address, or switch it off in Showboard."
      - alert: ShowboardConsoleFellSilent
        expr: >-
          showboard_console_state{state="silent"} == 1
          and ignoring (state) max_over_time(showboard_console_state{state="heard"}[15m]) == 1
        for: 1m
        labels: { severity: warning }
        annotations:
          summary: "The console {{ $labels.console }} of {{ $labels.show }} has stopped reporting."
          description: "Check that it is on. Taps are still sent to it."
      - alert: ShowboardTapsRefused
        expr: increase(showboard_taps_refused_total{code=~"expired|unavailable|internal"}[5m]) > 0
        labels: { severity: warning }
        annotations:
          summary: "Taps were refused as {{ $labels.code }}."
          description: "See the show's History, and check the Wi-Fi and the console's network."
      - alert: ShowboardTapsSlow
        expr: histogram_quantile(0.95, sum by (le) (rate(showboard_tap_latency_seconds_bucket{kind="direct"}[5m]))) > 0.025
        for: 5m
        labels: { severity: warning }
        annotations:
          summary: "One tap in twenty takes over 25 ms inside the server."
          description: "Look for other work on the server."
      - alert: ShowboardDatabaseDown
        expr: min(showboard_database_up) == 0
        for: 1m
        labels: { severity: critical }
        annotations:
          summary: "PostgreSQL is not answering, so nothing can be changed."
          description: "Check that it runs and that its disk has room. Taps do not need it."
      - alert: ShowboardKafkaDown
        expr: min(showboard_kafka_up) == 0
        for: 1m
        labels: { severity: critical }
        annotations:
          summary: "Kafka is not answering, so changes do not spread."
          description: "Check that it runs and that its disk has room. Taps do not need it."
      - alert: ShowboardOutboxStuck
        expr: max by (part) (showboard_outbox_age_seconds) > 60
        for: 1m
        labels: { severity: warning }
        annotations:
          summary: "Changes in {{ $labels.part }} have waited {{ $value | humanizeDuration }} for Kafka."
          description: "Check Kafka. The changes are safe."
      - alert: ShowboardOutboxNearlyFull
        expr: max by (part) (showboard_outbox_fill_ratio) > 0.8
        for: 5m
        labels: { severity: critical }
        annotations:
          summary: "{{ $labels.part }} will soon refuse edits."
          description: "Get Kafka running again."
      - alert: ShowboardConsumerBehind
        expr: max by (part) (showboard_consumer_lag_events) > 100
        for: 5m
        labels: { severity: warning }
        annotations:
          summary: "{{ $labels.part }} is {{ $value }} events behind."
          description: "Read its log, and check PostgreSQL."
      - alert: ShowboardDeadLetters
        expr: increase(showboard_dead_letters_total[1h]) > 0
        labels: { severity: warning }
        annotations:
          summary: "{{ $labels.part }} set aside records that it could not read or apply."
          description: "Look at the topic showboard.dead-letters, and at who writes to Showboard's topics."
      - alert: ShowboardShowTooLarge
        expr: showboard_shows_too_large > 0
        labels: { severity: critical }
        annotations:
          summary: "A show is too large to hold, and its tiles do not fire."
          description: "The System page names it. Trim it or delete it."
      - alert: ShowboardJournalBacklog
        expr: showboard_journal_backlog_taps > 1000
        for: 5m
        labels: { severity: warning }
        annotations:
          summary: "Taps are not reaching the history."
          description: "Check PostgreSQL. Taps do not need it."
      - alert: ShowboardHistoryDropped
        expr: increase(showboard_journal_dropped_taps_total[15m]) > 0
        labels: { severity: warning }
        annotations:
          summary: "The journal or its disk is full, so the history may lack taps."
          description: "Free some disk space, and check PostgreSQL."
      - alert: ShowboardDiskLow
        expr: showboard_journal_disk_free_bytes < 500e6
        for: 5m
        labels: { severity: warning }
        annotations:
          summary: "The journal's disk has {{ $value | humanize }}B left."
          description: "Free some space."
      - alert: ShowboardBackupsFailing
        expr: showboard_backup_ok == 0
        for: 1m
        labels: { severity: critical }
        annotations:
          summary: "Backups fail, are overdue, or their drive is not mounted."
          description: "The System page and 'showboard status' give the cause."
      - alert: ShowboardBackupOverdue
        expr: showboard_backup_age_seconds > 26 * 3600
        for: 15m
        labels: { severity: warning }
        annotations:
          summary: "The newest daily backup is {{ $value | humanizeDuration }} old."
          description: "The System page and 'showboard status' give the cause."
      - alert: ShowboardPartHung
        expr: increase(showboard_hangs_total[1h]) > 0
        labels: { severity: warning }
        annotations:
          summary: "A part stopped answering and was restarted."
          description: "The System page names it. Read its log, and check the server's memory and disk."
      - alert: ShowboardFault
        expr: max by (part) (showboard_faults) > 0
        for: 15m
        labels: { severity: warning }
        annotations:
          summary: "{{ $labels.part }} has reported a fault for 15 minutes."
          description: "The System page and 'showboard status' name it, and say what to do."
