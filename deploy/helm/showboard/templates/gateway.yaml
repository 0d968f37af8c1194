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
  replicas: {{ include "showboard.replicas" . }}
  selector:
    matchLabels: { app.kubernetes.io/name: gateway }
  template:
    metadata:
      labels: { app.kubernetes.io/name: gateway }
      annotations:
        checksum/files: {{ include "showboard.gateway-files" . | sha256sum }}
    spec:
      {{- include "showboard.confined-pod" (list . 101) | nindent 6 }}
      {{- if eq .Values.profile "ha" }}
      {{- include "showboard.spread" "gateway" | nindent 6 }}
      {{- end }}
      containers:
        - name: gateway
          image: {{ .Values.gateway.image }}
          # nginx exits if it cannot look the services up, and after a power cut the cluster's DNS may start later.
          command: [sh, -c, 'until nginx -t -q "$@"; do sleep 1; done; exec nginx "$@"', sh]
          args: [-e, stderr, -p, /tmp, -c, /gateway/nginx.conf]
          ports:
            - { name: http, containerPort: 8080 }
          # Not /health: taps must still get through while another service is down.
          startupProbe: { tcpSocket: { port: http }, periodSeconds: 1, failureThreshold: 1000000000 }
          readinessProbe: { tcpSocket: { port: http }, periodSeconds: 2 }
          livenessProbe: { tcpSocket: { port: http } }
          # Keeps answering until the Ingress controller has let go of it. Traefik reloads only every 2 s, or later when busy.
          lifecycle: { preStop: { sleep: { seconds: 10 } } }
          {{- include "showboard.confined-container" .Values.resources.gateway | nindent 10 }}
          volumeMounts:
            - { name: gateway, mountPath: /gateway }
            - { name: tmp, mountPath: /tmp }
      volumes:
        - { name: gateway, configMap: { name: gateway } }
        - { name: tmp, emptyDir: {} }
---
{{- $ingress := .Values.ingress }}
{{- $url := include "showboard.url" . | urlParse }}
{{- if and $ingress.tlsSecret (ne $url.scheme "https") }}
{{- fail "With ingress.tlsSecret, publicUrl must begin with https://" }}
{{- end }}
{{- /* An Ingress cannot name an IP address. */}}
{{- $host := and $ingress.tlsSecret (not (regexMatch "^[0-9.]+$|:" $url.hostname)) (lower $url.hostname) }}
apiVersion: networking.k8s.io/v1
kind: Ingress
metadata:
  name: showboard
  {{- with $ingress.annotations }}
  annotations:
    {{- toYaml . | nindent 4 }}
  {{- end }}
spec:
  {{- with $ingress.className }}
  ingressClassName: {{ . }}
  {{- end }}
  {{- with $ingress.tlsSecret }}
  tls:
    - secretName: {{ . }}
      {{- with $host }}
      hosts: [{{ quote . }}]
      {{- end }}
  {{- end }}
  rules:
    - http:
        paths:
          - path: /
            pathType: Prefix
            backend:
              service: { name: gateway, port: { name: http } }
      {{- with $host }}
      host: {{ quote . }}
      {{- end }}
