apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: closed-by-default
spec:
  # Strimzi writes the policies for its own pods.
  podSelector:
    matchExpressions:
      - { key: strimzi.io/cluster, operator: DoesNotExist }
  policyTypes: [Ingress]
---
# The gateway believes X-Forwarded-For, so only the Ingress controller and `helm test` may reach it.
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: gateway
spec:
  podSelector:
    matchLabels: { app.kubernetes.io/name: gateway }
  ingress:
    - from:
        - namespaceSelector:
            matchExpressions:
              - { key: kubernetes.io/metadata.name, operator: In, values: {{ toJson .Values.ingress.namespaces }} }
        - podSelector: { matchLabels: { app.kubernetes.io/name: helm-test } }
      ports: [{ port: 8080 }]
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: services
spec:
  podSelector:
    matchLabels: { app.kubernetes.io/component: service }
  ingress:
    - from:
        - podSelector: { matchLabels: { app.kubernetes.io/name: gateway } }
        - podSelector: { matchLabels: { app.kubernetes.io/component: service } }
        - namespaceSelector: { matchLabels: { kubernetes.io/metadata.name: {{ .Values.monitoring.namespace }} } }
      ports: [{ port: 8081, endPort: 8084 }]
---
# Open to any sender: trigger-service itself believes only the addresses of a show's consoles.
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: console-feedback
spec:
  podSelector:
    matchLabels: { app.kubernetes.io/name: trigger-service }
  ingress:
    - ports:
        {{- range .Values.feedback.ports }}
        - { protocol: UDP, port: {{ . }} }
        {{- end }}
