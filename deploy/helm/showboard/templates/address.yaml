{{- /* A hook, since `showboardctl setup` writes it too, and Helm refuses to share a resource of the release. */ -}}
apiVersion: v1
kind: ConfigMap
metadata:
  name: address
  annotations:
    helm.sh/hook: pre-install,pre-upgrade,pre-rollback
data:
  SHOWBOARD_PUBLIC_URL: {{ include "showboard.url" . | quote }}
