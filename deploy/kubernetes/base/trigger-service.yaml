apiVersion: v1
kind: Service
metadata:
  name: trigger-service
spec:
  selector: { app.kubernetes.io/name: trigger-service }
  ports:
    - { name: http, port: 8083, targetPort: http }
---
apiVersion: apps/v1
kind: StatefulSet
metadata:
  name: trigger-service
  labels: { app.kubernetes.io/component: service }
spec:
  # Never more: a console cannot shut out a second sender. A StatefulSet ends the old pod before it starts the new.
  replicas: 1
  serviceName: trigger-service
  selector:
    matchLabels: { app.kubernetes.io/name: trigger-service }
  template:
    metadata:
      labels: { app.kubernetes.io/name: trigger-service, app.kubernetes.io/component: service }
      annotations: { prometheus.io/scrape: "true", prometheus.io/port: "8083", prometheus.io/path: /q/metrics }
    spec:
      automountServiceAccountToken: false
      enableServiceLinks: false
      securityContext:
        runAsNonRoot: true
        runAsUser: 10001
        runAsGroup: 10001
        fsGroup: 10001
        fsGroupChangePolicy: OnRootMismatch
        seccompProfile: { type: RuntimeDefault }
      containers:
        - name: trigger-service
          image: showboard/trigger-service
          ports:
            - { name: http, containerPort: 8083 }
          envFrom:
            - configMapRef: { name: settings }
            - secretRef: { name: showboard }
          env:
            - name: SHOWBOARD_DB_USER
              valueFrom: { secretKeyRef: { name: db-triggers, key: username } }
            - name: SHOWBOARD_DB_PASSWORD
              valueFrom: { secretKeyRef: { name: db-triggers, key: password } }
            - name: SHOWBOARD_PUBLIC_URL
              valueFrom: { configMapKeyRef: { name: address, key: SHOWBOARD_PUBLIC_URL, optional: true } }
            - { name: SHOWBOARD_JOURNAL_DIR, value: /journal }
            - name: KAFKA_GROUP_INSTANCE_ID
              valueFrom: { fieldRef: { fieldPath: metadata.name } }
          startupProbe:
            httpGet: { path: /q/health/live, port: http }
            periodSeconds: 1
            failureThreshold: 180
          readinessProbe:
            httpGet: { path: /q/health/ready, port: http }
            periodSeconds: 2
            timeoutSeconds: 3
            failureThreshold: 5
          livenessProbe:
            httpGet: { path: /q/health/live, port: http }
            timeoutSeconds: 5
          resources:
            requests: { cpu: 500m, memory: 512Mi }
            limits: { memory: 512Mi }
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities: { drop: [ALL] }
          volumeMounts:
            - { name: tmp, mountPath: /tmp }
            - { name: journal, mountPath: /journal }
      volumes:
        - { name: tmp, emptyDir: {} }
  volumeClaimTemplates:
    - metadata: { name: journal }
      spec:
        accessModes: [ReadWriteOnce]
        resources: { requests: { storage: 1Gi } }
