{{- if eq (include "showboard.feedback" .) "loadBalancer" -}}
# One address for the consoles to send to, wherever trigger-service runs.
apiVersion: v1
kind: Service
metadata:
  name: console-feedback
  {{- with .Values.feedback.annotations }}
  annotations:
    {{- toYaml . | nindent 4 }}
  {{- end }}
spec:
  type: LoadBalancer
  # Keeps the console's address, by which trigger-service knows who is speaking.
  externalTrafficPolicy: Local
  selector: { app.kubernetes.io/name: trigger-service }
  ports:
    {{- range $index, $port := .Values.feedback.ports }}
    - { name: feedback-{{ add1 $index }}, protocol: UDP, port: {{ $port }} }
    {{- end }}
{{- end }}
