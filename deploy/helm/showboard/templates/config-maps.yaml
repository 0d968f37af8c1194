{{- define "showboard.config-map" }}
---
apiVersion: v1
kind: ConfigMap
metadata:
  name: {{ first . }}
data:
  {{- last . | nindent 2 }}
{{- end }}

{{- include "showboard.config-map" (list "settings" (include "showboard.settings" .)) }}
{{- include "showboard.config-map" (list "gateway" (include "showboard.gateway-files" .)) }}
{{- include "showboard.config-map" (list "backup-script" (.Files.Glob "files/backups.sh").AsConfig) }}
{{- include "showboard.config-map" (list "migration-gate" (.Files.Glob "files/migration-gate.properties").AsConfig) }}
{{- if eq (include "showboard.postgres" .) "rack" }}
{{- include "showboard.config-map" (list "postgres-script" (.Files.Glob "files/databases.sh").AsConfig) }}
{{- end }}
{{- if eq (include "showboard.kafka" .) "rack" }}
{{- include "showboard.config-map" (list "kafka-script" (.Files.Glob "files/kafka.sh").AsConfig) }}
{{- end }}
