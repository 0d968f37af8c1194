{{- if eq (include "showboard.kafka" .) "ha" -}}
apiVersion: kafka.strimzi.io/v1
kind: Kafka
metadata:
  name: events
  annotations: { helm.sh/resource-policy: keep }
  labels: { app.kubernetes.io/part-of: showboard }
spec:
  kafka:
    listeners:
      - name: plain
        port: 9092
        type: internal
        tls: false
        networkPolicyPeers:
          - podSelector: { matchLabels: { app.kubernetes.io/component: service } }
    config:
      auto.create.topics.enable: false
      default.replication.factor: 3
      min.insync.replicas: 2
      offsets.topic.replication.factor: 3
      group.initial.rebalance.delay.ms: 0
      log.retention.hours: 672
      log.retention.bytes: 1073741824
      log.roll.hours: 24
      # The nodes of one venue can lose power together.
      log.flush.interval.messages: 1
  entityOperator:
    topicOperator: {}
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaNodePool
metadata:
  name: nodes
  annotations: { helm.sh/resource-policy: keep }
  labels: { strimzi.io/cluster: events, app.kubernetes.io/part-of: showboard }
spec:
  replicas: 3
  roles: [controller, broker]
  storage:
    type: persistent-claim
    size: {{ .Values.storage.kafka }}
    {{- with .Values.storage.className }}
    class: {{ . }}
    {{- end }}
    deleteClaim: false
  jvmOptions: { -Xms: 512m, -Xmx: 512m }
  resources:
    {{- toYaml .Values.resources.ha.kafka | nindent 4 }}
  template:
    pod:
      topologySpreadConstraints:
        - maxSkew: 1
          topologyKey: kubernetes.io/hostname
          whenUnsatisfiable: DoNotSchedule
          labelSelector: { matchLabels: { strimzi.io/pool-name: nodes } }
{{- end }}
