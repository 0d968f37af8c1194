{{- /* Takes the root and the command of backups.sh. */}}
{{- define "showboard.backup-pod" -}}
{{- $root := first . }}
{{- include "showboard.confined-pod" (list $root 999) }}
# The volume attaches to one node at a time.
affinity:
  podAffinity:
    requiredDuringSchedulingIgnoredDuringExecution:
      - topologyKey: kubernetes.io/hostname
        labelSelector: { matchLabels: { app.kubernetes.io/name: backup } }
containers:
  - name: backup
    image: {{ $root.Values.postgres.image }}
    command: [bash, /scripts/backups.sh]
    args: [{{ last . }}]
    env:
      - name: PGHOST
        valueFrom: { configMapKeyRef: { name: settings, key: SHOWBOARD_DB_HOST } }
      - name: PGPORT
        valueFrom: { configMapKeyRef: { name: settings, key: SHOWBOARD_DB_PORT } }
      {{- with $root.Values.postgres.sslMode }}
      - { name: PGSSLMODE, value: {{ . }} }
      {{- end }}
      {{- if $root.Values.postgres.caSecret }}
      - { name: PGSSLROOTCERT, value: /postgres-ca/ca.crt }
      {{- end }}
      - { name: KEEP_DAYS, value: "{{ $root.Values.backup.keepDays }}" }
      {{- include "showboard.passwords" . | trim | nindent 6 }}
    {{- if eq (last .) "before-upgrades" }}
      - name: NEWEST_MIGRATION
        valueFrom: { configMapKeyRef: { name: settings, key: NEWEST_MIGRATION } }
      - { name: IMAGE_SHOW_OBJECTS, value: "{{ include "showboard.image" (list $root "show-object-service") }}" }
      - { name: IMAGE_BOARDS, value: "{{ include "showboard.image" (list $root "board-service") }}" }
      - { name: IMAGE_TRIGGERS, value: "{{ include "showboard.image" (list $root "trigger-service") }}" }
      - { name: IMAGE_SYNC, value: "{{ include "showboard.image" (list $root "sync-service") }}" }
    readinessProbe:
      exec: { command: [test, -f, /tmp/may-migrate] }
      periodSeconds: 5
    {{- end }}
    {{- include "showboard.confined-container" $root.Values.resources.backup | nindent 4 }}
    volumeMounts:
      - { name: backups, mountPath: /backups }
      - { name: scripts, mountPath: /scripts }
      - { name: tmp, mountPath: /tmp }
      {{- if $root.Values.postgres.caSecret }}
      - { name: postgres-ca, mountPath: /postgres-ca }
      {{- end }}
volumes:
  - { name: backups, persistentVolumeClaim: { claimName: backups } }
  - { name: scripts, configMap: { name: backup-script } }
  - { name: tmp, emptyDir: {} }
  {{- with $root.Values.postgres.caSecret }}
  - { name: postgres-ca, secret: { secretName: {{ . }} } }
  {{- end }}
{{- end -}}

apiVersion: batch/v1
kind: CronJob
metadata:
  name: backup
spec:
  schedule: {{ .Values.backup.schedule | quote }}
  concurrencyPolicy: Forbid
  jobTemplate:
    spec:
      backoffLimit: 0
      # One that hung would hold up all later ones.
      activeDeadlineSeconds: 3600
      template:
        metadata:
          labels: { app.kubernetes.io/name: backup }
        spec:
          restartPolicy: Never
          {{- include "showboard.backup-pod" (list . "backup") | nindent 10 }}
---
# Backs up when the release changes, and only then lets the services migrate; see migration-gate.properties.
# Not a Job, which `kubectl apply` could neither change nor run again.
apiVersion: apps/v1
kind: Deployment
metadata:
  name: upgrade-backup
spec:
  replicas: 1
  strategy: { type: Recreate }
  selector:
    matchLabels: { app.kubernetes.io/name: backup, app.kubernetes.io/component: upgrade-backup }
  template:
    metadata:
      labels: { app.kubernetes.io/name: backup, app.kubernetes.io/component: upgrade-backup }
      annotations:
        checksum/settings: {{ include "showboard.settings" . | sha256sum }}
        checksum/script: {{ .Files.Get "files/backups.sh" | sha256sum }}
    spec:
      terminationGracePeriodSeconds: 2
      {{- include "showboard.backup-pod" (list . "before-upgrades") | nindent 6 }}
