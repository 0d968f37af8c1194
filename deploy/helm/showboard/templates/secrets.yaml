{{- /*
These are hooks, and rendered only while missing, so that they are no part of any release. No upgrade, rollback or
uninstall can then change or remove one: the databases and every token depend on them, and a restore changes the epoch.
*/}}
{{- define "showboard.secret" }}
{{- if not (lookup "v1" "Secret" .namespace .name) }}
---
apiVersion: v1
kind: Secret
metadata:
  name: {{ .name }}
  annotations:
    helm.sh/hook: pre-install,pre-upgrade
    helm.sh/hook-delete-policy: hook-failed
type: {{ .type }}
stringData:
  {{- toYaml .data | nindent 2 }}
{{- end }}
{{- end }}

{{- if .Values.secrets.create }}
{{- $namespace := .Release.Namespace }}
{{- $data := dict "SHOWBOARD_TOKEN_KEY" (randAlphaNum 64) "SHOWBOARD_EPOCH" "1" }}
{{- include "showboard.secret" (dict "namespace" $namespace "name" "showboard" "type" "Opaque" "data" $data) }}
{{- range list "postgres" "show_objects" "boards" "triggers" "sync" }}
{{- $data := dict "username" . "password" (randAlphaNum 64) }}
{{- $name := print "db-" . | replace "_" "-" }}
{{- include "showboard.secret" (dict "namespace" $namespace "name" $name "type" "kubernetes.io/basic-auth" "data" $data) }}
{{- end }}
{{- end }}
