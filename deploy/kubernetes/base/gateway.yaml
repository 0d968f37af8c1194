apiVersion: v1
kind: Service
metadata:
  name: gateway
spec:
  selector: { app.kubernetes.io/name: gateway }
  ports:
    - { name: http, port: 8080, targetPort: http }
---
apiVersion: apps/v1
kind: Deployment
metadata:
  name: gateway
spec:
  replicas: 1
  selector:
    matchLabels: { app.kubernetes.io/name: gateway }
  template:
    metadata:
      labels: { app.kubernetes.io/name: gateway }
    spec:
      automountServiceAccountToken: false
      enableServiceLinks: false
      securityContext:
        runAsNonRoot: true
        runAsUser: 101
        runAsGroup: 101
        fsGroup: 101
        fsGroupChangePolicy: OnRootMismatch
        seccompProfile: { type: RuntimeDefault }
      containers:
        - name: gateway
          image: nginxinc/nginx-unprivileged:1.28-alpine
          command: [nginx, -e, stderr, -p, /tmp, -c, /gateway/nginx.conf]
          ports:
            - { name: http, containerPort: 8080 }
          # Not /health: taps must still get through while another service is down.
          readinessProbe: { tcpSocket: { port: http }, periodSeconds: 2 }
          livenessProbe: { tcpSocket: { port: http } }
          resources:
            requests: { cpu: 100m, memory: 48Mi }
            limits: { memory: 512Mi }
          lifecycle: { preStop: { sleep: { seconds: 3 } } }
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities: { drop: [ALL] }
          volumeMounts:
            - { name: gateway, mountPath: /gateway }
            - { name: tmp, mountPath: /tmp }
      volumes:
        - { name: gateway, configMap: { name: gateway } }
        - { name: tmp, emptyDir: {} }
---
apiVersion: networking.k8s.io/v1
kind: Ingress
metadata:
  name: showboard
spec:
  rules:
    - http:
        paths:
          - path: /
            pathType: Prefix
            backend:
              service: { name: gateway, port: { name: http } }
