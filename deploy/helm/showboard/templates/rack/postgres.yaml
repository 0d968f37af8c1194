{{- if eq (include "showboard.postgres" .) "rack" -}}
apiVersion: v1
kind: Service
metadata:
  name: postgres
spec:
  selector: { app.kubernetes.io/name: postgres }
  ports:
    - { name: postgres, port: 5432, targetPort: postgres }
---
apiVersion: apps/v1
kind: StatefulSet
metadata:
  name: postgres
spec:
  replicas: 1
  serviceName: postgres
  selector:
    matchLabels: { app.kubernetes.io/name: postgres }
  template:
    metadata:
      labels: { app.kubernetes.io/name: postgres }
    spec:
      {{- include "showboard.confined-pod" (list . 999) | nindent 6 }}
      containers:
        - name: postgres
          image: {{ .Values.postgres.image }}
          ports:
            - { name: postgres, containerPort: 5432 }
          env:
            - { name: POSTGRES_INITDB_ARGS, value: --auth-host=scram-sha-256 }
            - name: POSTGRES_PASSWORD
              valueFrom: { secretKeyRef: { name: db-postgres, key: password } }
            {{- include "showboard.passwords" . | trim | nindent 12 }}
          readinessProbe:
            exec: { command: [pg_isready, -h, 127.0.0.1] }
            periodSeconds: 2
            timeoutSeconds: 3
          {{- include "showboard.confined-container" .Values.resources.rack.postgres | nindent 10 }}
          volumeMounts:
            - { name: data, mountPath: /var/lib/postgresql }
            - { name: first-start, mountPath: /docker-entrypoint-initdb.d }
            - { name: sockets, mountPath: /var/run/postgresql }
            - { name: tmp, mountPath: /tmp }
      volumes:
        - { name: first-start, configMap: { name: postgres-script } }
        - { name: sockets, emptyDir: {} }
        - { name: tmp, emptyDir: {} }
  volumeClaimTemplates:
    - metadata: { name: data }
      spec:
        {{- include "showboard.claim" (list . "postgres") | nindent 8 }}
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: postgres
spec:
  podSelector:
    matchLabels: { app.kubernetes.io/name: postgres }
  ingress:
    - from:
        - podSelector: { matchLabels: { app.kubernetes.io/component: service } }
        - podSelector: { matchLabels: { app.kubernetes.io/name: backup } }
      ports: [{ port: 5432 }]
{{- end }}
