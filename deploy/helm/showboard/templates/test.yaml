apiVersion: v1
kind: Pod
metadata:
  name: helm-test
  labels: { app.kubernetes.io/name: helm-test }
  annotations:
    helm.sh/hook: test
spec:
  restartPolicy: Never
  {{- include "showboard.confined-pod" (list . 101) | nindent 2 }}
  containers:
    - name: test
      image: {{ .Values.gateway.image }}
      command:
        - sh
        - -c
        - |
          # Not wget's own time limit, after which some versions try again.
          get() { timeout 10 wget -S -O - "http://gateway:8080$1" 2>&1; }
          # check PATH TEXT MEANING
          check() {
            until get "$1" | grep -qi "$2"; do
              [ "$(date +%s)" -lt "$end" ] || { echo "FAILED: $3"; get "$1"; exit 1; }
              sleep 2
            done
            echo "ok: $3"
          }
          end=$(($(date +%s) + 240))
          check /health '"status":"ready"' "the four services are ready, with their databases and Kafka"
          check / '<html' "the client is served"
          for path in shows boards consoles devices; do
            check "/api/v1/$path" 'HTTP/1.1 401' "/api/v1/$path reaches its service, which asks for a token"
          done
          check /q/metrics 'HTTP/1.1 404' "metrics are private"
      {{- include "showboard.confined-container" .Values.resources.gateway | nindent 6 }}
