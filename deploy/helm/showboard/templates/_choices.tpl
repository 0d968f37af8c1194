{{/* What follows from the values. */}}

{{- define "showboard.url" -}}
{{ required "Set publicUrl to the address that devices open, such as --set publicUrl=http://192.0.2.10" .Values.publicUrl | trimSuffix "/" }}
{{- end }}

{{/* Takes the root and a service's name. */}}
{{- define "showboard.image" -}}
{{- $root := first . }}
{{- $image := $root.Values.image }}
{{- $tag := $image.tag | default (print $root.Chart.AppVersion (ternary "-jvm" "" (eq $image.kind "jvm"))) }}
{{- $image.prefix }}/{{ last . }}:{{ kindIs "string" $tag | ternary $tag (int64 $tag) }}
{{- end }}

{{- define "showboard.replicas" -}}
{{ .Values.replicas | default (ternary 2 1 (eq .Values.profile "ha")) }}
{{- end }}

{{- define "showboard.feedback" -}}
{{ .Values.feedback.via | default (ternary "loadBalancer" "hostPort" (eq .Values.profile "ha")) }}
{{- end }}

{{/* Each of these two is rack, ha or external. */}}
{{- define "showboard.postgres" -}}
{{ empty .Values.postgres.host | ternary .Values.profile "external" }}
{{- end }}

{{- define "showboard.kafka" -}}
{{ empty .Values.kafka.bootstrapServers | ternary .Values.profile "external" }}
{{- end }}

{{- define "showboard.settings" -}}
{{- $ha := eq .Values.profile "ha" }}
{{- $settings := dict
  "QUARKUS_HTTP_HOST" "0.0.0.0"
  "SHOWBOARD_DB_HOST" (.Values.postgres.host | default (ternary "postgres-rw" "postgres" $ha))
  "SHOWBOARD_DB_PORT" (empty .Values.postgres.host | ternary 5432 .Values.postgres.port | toString)
  "KAFKA_BOOTSTRAP_SERVERS" (.Values.kafka.bootstrapServers | default (ternary "events-kafka-bootstrap:9092" "kafka:9092" $ha))
  "SHOWBOARD_LOG_JSON" "true"
  "NEWEST_MIGRATION" (.Files.Get "files/newest-migration.env" | trim | splitList "=" | last)
}}
{{- with .Values.postgres.sslMode }}
{{- $_ := set $settings "SHOWBOARD_DB_SSL_MODE" . }}
{{- end }}
{{- if .Values.postgres.caSecret }}
{{- $_ := set $settings "SHOWBOARD_DB_SSL_ROOT_CERT" "/postgres-ca/ca.crt" }}
{{- else if hasPrefix "verify" .Values.postgres.sslMode }}
{{- fail "That postgres.sslMode needs postgres.caSecret" }}
{{- end }}
{{- range $name, $value := .Values.settings }}
{{- $_ := set $settings $name (kindIs "float64" $value | ternary (int64 $value) $value | toString) }}
{{- end }}
{{- toYaml $settings }}
{{- end }}

{{- define "showboard.gateway-files" -}}
{{ (.Files.Glob "files/{nginx,routes,upstreams}.conf").AsConfig }}
{{ dict "site.conf" (.Files.Get "files/behind-ingress.conf") | toYaml }}
{{- end }}
