{{- if eq (include "showboard.kafka" .) "ha" }}
{{- range list "show-objects" "boards" "triggers" "devices" "dead-letters" }}
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaTopic
metadata:
  name: showboard.{{ . }}
  annotations: { helm.sh/resource-policy: keep }
  labels: { strimzi.io/cluster: events, app.kubernetes.io/part-of: showboard }
spec: { partitions: 1, replicas: 3 }
{{- end }}
{{- end }}
