{{- /* One that somebody else made is used as it is. */}}
{{- $present := lookup "v1" "PersistentVolumeClaim" .Release.Namespace "backups" }}
{{- if or (not $present) (eq (dig "metadata" "annotations" "meta.helm.sh/release-name" "" $present) .Release.Name) -}}
apiVersion: v1
kind: PersistentVolumeClaim
metadata:
  name: backups
  annotations:
    helm.sh/resource-policy: keep
spec:
  {{- include "showboard.claim" (list . "backups") | nindent 2 }}
{{- end }}
