{{- if eq .Values.profile "ha" }}
{{- range list "gateway" "show-object-service" "board-service" "sync-service" "trigger-service" }}
---
{{- if eq . "trigger-service" }}
# A drain must not stop cues in the middle of a show. Delete the pod yourself when the moment is right.
{{- end }}
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: {{ . }}
spec:
  minAvailable: 1
  unhealthyPodEvictionPolicy: AlwaysAllow
  selector:
    matchLabels: { app.kubernetes.io/name: {{ . }} }
{{- end }}
{{- end }}
