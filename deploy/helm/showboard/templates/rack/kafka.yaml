{{- if eq (include "showboard.kafka" .) "rack" -}}
apiVersion: v1
kind: Service
metadata:
  name: kafka
spec:
  selector: { app.kubernetes.io/name: kafka }
  ports:
    - { name: kafka, port: 9092, targetPort: kafka }
---
apiVersion: apps/v1
kind: StatefulSet
metadata:
  name: kafka
spec:
  replicas: 1
  serviceName: kafka
  selector:
    matchLabels: { app.kubernetes.io/name: kafka }
  template:
    metadata:
      labels: { app.kubernetes.io/name: kafka }
      annotations:
        checksum/script: {{ .Files.Get "files/kafka.sh" | sha256sum }}
    spec:
      {{- include "showboard.confined-pod" (list . 1000) | nindent 6 }}
      containers:
        - name: kafka
          image: {{ .Values.kafka.image }}
          command: [bash, /scripts/kafka.sh, "0.0.0.0:9092", "kafka:9092"]
          ports:
            - { name: kafka, containerPort: 9092 }
          # Without a value here, Kafka's scripts open a JMX port on every interface.
          env: [{ name: KAFKA_JMX_OPTS, value: " " }]
          readinessProbe:
            exec: { command: [test, -f, /tmp/topics-exist] }
            periodSeconds: 2
          {{- include "showboard.confined-container" .Values.resources.rack.kafka | nindent 10 }}
          volumeMounts:
            - { name: data, mountPath: /var/lib/kafka/data }
            - { name: scripts, mountPath: /scripts }
            - { name: tmp, mountPath: /tmp }
      volumes:
        - { name: scripts, configMap: { name: kafka-script } }
        - { name: tmp, emptyDir: {} }
  volumeClaimTemplates:
    - metadata: { name: data }
      spec:
        {{- include "showboard.claim" (list . "kafka") | nindent 8 }}
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: kafka
spec:
  podSelector:
    matchLabels: { app.kubernetes.io/name: kafka }
  ingress:
    - from:
        - podSelector: { matchLabels: { app.kubernetes.io/component: service } }
      ports: [{ port: 9092 }]
{{- end }}
