{{- if eq (include "showboard.postgres" .) "ha" -}}
apiVersion: postgresql.cnpg.io/v1
kind: Cluster
metadata:
  name: postgres
  annotations: { helm.sh/resource-policy: keep }
  labels: { app.kubernetes.io/part-of: showboard }
spec:
  instances: 3
  imageName: {{ .Values.postgres.haImage }}
  postgresql:
    # An acknowledged edit is on two nodes, so a failover does not lose it.
    synchronous: { method: any, number: 1 }
  storage:
    size: {{ .Values.storage.postgres }}
    {{- with .Values.storage.className }}
    storageClass: {{ . }}
    {{- end }}
  resources:
    {{- toYaml .Values.resources.ha.postgres | nindent 4 }}
  bootstrap:
    initdb:
      database: show_objects
      owner: show_objects
      secret: { name: db-show-objects }
      postInitSQL:
        - create role boards login
        - create role triggers login
        - create role sync login
        - create database boards owner boards
        - create database triggers owner triggers
        - create database sync owner sync
        - revoke all on database boards, triggers, sync from public
      postInitApplicationSQL:
        - revoke all on database show_objects from public
  managed:
    roles:
      - { name: boards, login: true, passwordSecret: { name: db-boards } }
      - { name: triggers, login: true, passwordSecret: { name: db-triggers } }
      - { name: sync, login: true, passwordSecret: { name: db-sync } }
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: postgres
spec:
  podSelector:
    matchLabels: { cnpg.io/cluster: postgres }
  ingress:
    - from:
        - podSelector: { matchLabels: { app.kubernetes.io/component: service } }
        - podSelector: { matchLabels: { app.kubernetes.io/name: backup } }
      ports: [{ port: 5432 }]
    - from:
        - podSelector: { matchLabels: { cnpg.io/cluster: postgres } }
        - namespaceSelector: { matchLabels: { kubernetes.io/metadata.name: cnpg-system } }
      ports: [{ port: 5432 }, { port: 8000 }]
    - from:
        - namespaceSelector: { matchLabels: { kubernetes.io/metadata.name: {{ .Values.monitoring.namespace }} } }
      ports: [{ port: 9187 }]
{{- end }}
