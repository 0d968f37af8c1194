apiVersion: v1
kind: Service
metadata:
  name: show-object-service
spec:
  selector: { app.kubernetes.io/name: show-object-service }
  ports:
    - { name: http, port: 8081, targetPort: http }
---
apiVersion: apps/v1
kind: Deployment
metadata:
  name: show-object-service
  labels: { app.kubernetes.io/component: service }
spec:
  replicas: 1
  selector:
    matchLabels: { app.kubernetes.io/name: show-object-service }
  template:
    metadata:
      labels: { app.kubernetes.io/name: show-object-service, app.kubernetes.io/component: service }
      annotations: { prometheus.io/scrape: "true", prometheus.io/port: "8081", prometheus.io/path: /q/metrics }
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
        - name: show-object-service
          image: showboard/show-object-service
          ports:
            - { name: http, containerPort: 8081 }
          envFrom:
            - configMapRef: { name: settings }
            - secretRef: { name: showboard }
          env:
            - name: SHOWBOARD_DB_USER
              valueFrom: { secretKeyRef: { name: db-show-objects, key: username } }
            - name: SHOWBOARD_DB_PASSWORD
              valueFrom: { secretKeyRef: { name: db-show-objects, key: password } }
            - name: SHOWBOARD_PUBLIC_URL
              valueFrom: { configMapKeyRef: { name: address, key: SHOWBOARD_PUBLIC_URL, optional: true } }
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
            requests: { cpu: 100m, memory: 384Mi }
            limits: { memory: 1Gi }
          # Keeps answering until its Service has stopped sending it requests.
          lifecycle: { preStop: { sleep: { seconds: 3 } } }
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities: { drop: [ALL] }
          volumeMounts:
            - { name: tmp, mountPath: /tmp }
      volumes:
        - { name: tmp, emptyDir: {} }
