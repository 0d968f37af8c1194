{{/* One of the four services. Takes a dict of root, name, port and database. */}}
{{- define "showboard.service" -}}
{{- $values := .root.Values }}
{{- $trigger := eq .name "trigger-service" }}
{{- $image := include "showboard.image" (list .root .name) -}}
apiVersion: v1
kind: Service
metadata:
  name: {{ .name }}
  labels: { app.kubernetes.io/component: service }
spec:
  selector: { app.kubernetes.io/name: {{ .name }} }
  ports:
    - { name: http, port: {{ .port }}, targetPort: http }
---
apiVersion: apps/v1
kind: {{ ternary "StatefulSet" "Deployment" $trigger }}
metadata:
  name: {{ .name }}
  labels: { app.kubernetes.io/component: service }
spec:
  {{- if $trigger }}
  # Never more: a console cannot shut out a second sender. A StatefulSet ends the old pod before it starts the new.
  replicas: 1
  serviceName: {{ .name }}
  {{- else }}
  replicas: {{ include "showboard.replicas" .root }}
  {{- end }}
  selector:
    matchLabels: { app.kubernetes.io/name: {{ .name }} }
  template:
    metadata:
      labels: { app.kubernetes.io/name: {{ .name }}, app.kubernetes.io/component: service }
      annotations:
        prometheus.io/scrape: "true"
        prometheus.io/port: "{{ .port }}"
        prometheus.io/path: /q/metrics
        checksum/address: {{ include "showboard.url" .root | sha256sum }}
        checksum/settings: {{ include "showboard.settings" .root | sha256sum }}
    spec:
      {{- include "showboard.confined-pod" (list .root 10001) | nindent 6 }}
      {{- if and (eq $values.profile "ha") (not $trigger) }}
      {{- include "showboard.spread" .name | nindent 6 }}
      {{- end }}
      containers:
        - name: {{ .name }}
          image: {{ $image }}
          {{- with $values.image.pullPolicy }}
          imagePullPolicy: {{ . }}
          {{- end }}
          ports:
            {{- if and $trigger (eq (include "showboard.feedback" .root) "hostPort") }}
            {{- range $index, $port := $values.feedback.ports }}
            - { name: feedback-{{ add1 $index }}, protocol: UDP, containerPort: {{ $port }}, hostPort: {{ $port }} }
            {{- end }}
            {{- end }}
            - { name: http, containerPort: {{ .port }} }
          envFrom:
            - configMapRef: { name: settings }
            - secretRef: { name: showboard }
            {{- with $values.settingsSecret }}
            - secretRef: { name: {{ . }} }
            {{- end }}
          env:
            {{- include "showboard.service-env" . | nindent 12 }}
          {{- include "showboard.service-probes" . | nindent 10 }}
          {{- if not $trigger }}
          # Keeps answering until its Service has stopped sending it requests.
          lifecycle: { preStop: { sleep: { seconds: 5 } } }
          {{- end }}
          {{- $resources := index $values.resources $values.image.kind (ternary "trigger" "service" $trigger) }}
          {{- include "showboard.confined-container" $resources | nindent 10 }}
          volumeMounts:
            - { name: tmp, mountPath: /tmp }
            - { name: migration-gate, mountPath: /config }
            {{- if $values.postgres.caSecret }}
            - { name: postgres-ca, mountPath: /postgres-ca }
            {{- end }}
            {{- if $trigger }}
            - { name: journal, mountPath: /journal }
            {{- end }}
      volumes:
        - { name: tmp, emptyDir: {} }
        - { name: migration-gate, configMap: { name: migration-gate } }
        {{- with $values.postgres.caSecret }}
        - { name: postgres-ca, secret: { secretName: {{ . }} } }
        {{- end }}
  {{- if $trigger }}
  volumeClaimTemplates:
    - metadata: { name: journal }
      spec:
        {{- include "showboard.claim" (list .root "journal") | nindent 8 }}
  {{- end }}
{{- end }}

{{- define "showboard.service-env" -}}
- name: SHOWBOARD_DB_USER
  valueFrom: { secretKeyRef: { name: db-{{ .database }}, key: username } }
- name: SHOWBOARD_DB_PASSWORD
  valueFrom: { secretKeyRef: { name: db-{{ .database }}, key: password } }
- name: SHOWBOARD_PUBLIC_URL
  valueFrom: { configMapKeyRef: { name: address, key: SHOWBOARD_PUBLIC_URL, optional: {{ ne .name "sync-service" }} } }
- { name: QUARKUS_CONFIG_LOCATIONS, value: /config/migration-gate.properties }
- { name: SERVICE_IMAGE, value: "{{ include "showboard.image" (list .root .name) }}" }
{{- if eq .name "trigger-service" }}
- { name: SHOWBOARD_JOURNAL_DIR, value: /journal }
- name: KAFKA_GROUP_INSTANCE_ID
  valueFrom: { fieldRef: { fieldPath: metadata.name } }
{{- else if eq .name "sync-service" }}
- { name: SHOWBOARD_INTERNAL_URL_OBJECTS, value: "http://show-object-service:8081" }
- { name: SHOWBOARD_INTERNAL_URL_BOARDS, value: "http://board-service:8082" }
- { name: SHOWBOARD_INTERNAL_URL_TRIGGERS, value: "http://trigger-service:8083" }
{{- end }}
{{- end }}

{{- define "showboard.service-probes" -}}
{{- if eq .name "trigger-service" -}}
startupProbe:
  httpGet: { path: /q/health/live, port: http }
  periodSeconds: 1
  failureThreshold: 180
{{- else -}}
# A new pod gets requests once it can take edits, or has found PostgreSQL or Kafka down. It may wait without end.
# An earlier release, to which a venue may go back, answers 404, and listens only once it can take edits.
startupProbe:
  exec:
    command:
      - bash
      - -c
      - >-
        exec 3<>/dev/tcp/127.0.0.1/{{ .port }} && printf 'GET /q/health/serving HTTP/1.0\r\nHost: probe\r\n\r\n' >&3 &&
        read -r _ status _ <&3 && [[ $status == 200 || $status == 404 ]]
  periodSeconds: 1
  timeoutSeconds: 3
  failureThreshold: 1000000000
{{- end }}
# Not /ready: without PostgreSQL or Kafka it must stay in its Service, to serve what it can and say what is down.
readinessProbe:
  httpGet: { path: /q/health/live, port: http }
  periodSeconds: 2
  timeoutSeconds: 3
  failureThreshold: 5
livenessProbe:
  httpGet: { path: /q/health/live, port: http }
  timeoutSeconds: 5
{{- end }}
