# The address that devices open, such as http://192.0.2.10 or https://showboard.example. Required.
publicUrl: ""

# rack: one node. ha: three nodes or more, with the CloudNativePG and Strimzi operators.
profile: rack

# Of the gateway and of each service but trigger-service, which runs once. Unset: 1 for rack, 2 for ha.
replicas: null

image:
  # The images are PREFIX/SERVICE:TAG.
  prefix: showboard
  # native or jvm. It also chooses among the resources below.
  kind: native
  # Unset: the chart's version, followed by -jvm for that kind.
  tag: ""
  pullPolicy: ""
  # The names of Secrets.
  pullSecrets: []

ingress:
  className: ""
  annotations: {}
  # The name of a TLS Secret. The Ingress then answers only to the host in publicUrl.
  tlsSecret: ""
  # The namespaces from which the network policies let an Ingress controller in.
  namespaces: [kube-system, traefik]

feedback:
  # The UDP ports to which consoles may send.
  ports: [7002, 7003, 7004, 7005]
  # hostPort, loadBalancer or none. Unset: hostPort for rack, loadBalancer for ha.
  # The Pod Security levels baseline and restricted refuse hostPort.
  via: ""
  # For the load balancer's Service, such as to choose its address.
  annotations: {}

postgres:
  # Set this to use the venue's own server.
  host: ""
  port: 5432
  # require, verify-ca or verify-full, for TLS to that server. The last two need a Secret with the key ca.crt.
  sslMode: ""
  caSecret: ""
  # Also makes the backups, so give it the major version of the venue's own server.
  image: postgres:18
  haImage: ghcr.io/cloudnative-pg/postgresql:18-standard-trixie

kafka:
  # Set this to use the venue's own brokers.
  bootstrapServers: ""
  image: apache/kafka:4.1.1

gateway:
  image: nginxinc/nginx-unprivileged:1.28-alpine

# More environment variables for the four services, and the name of a Secret that holds yet more.
settings: {}
settingsSecret: ""

backup:
  schedule: "0 5 * * *"
  keepDays: 14

storage:
  # Unset: the cluster's default.
  className: ""
  postgres: 10Gi
  kafka: 10Gi
  journal: 1Gi
  backups: 10Gi

monitoring:
  # Adds a ServiceMonitor and the alert rules, for the Prometheus Operator.
  enabled: false
  # The labels by which your Prometheus selects those two.
  labels: {}
  # The namespace from which the network policies let Prometheus in.
  namespace: monitoring

secrets:
  # Makes those that are missing. Turn it off where Helm renders without seeing the cluster, as in `helm template` and
  # Argo CD, for which all would seem to be missing; make them with `showboardctl setup` there.
  create: true

# Nothing has a CPU limit, since throttling would delay taps. A service's heap is half of its memory limit.
resources:
  native:
    # Each of show-object-service, board-service and sync-service.
    service:
      requests: { cpu: 100m, memory: 128Mi }
      limits: { memory: 1Gi }
    trigger:
      requests: { cpu: 500m, memory: 256Mi }
      limits: { memory: 512Mi }
  jvm:
    service:
      requests: { cpu: 100m, memory: 384Mi }
      limits: { memory: 1Gi }
    trigger:
      requests: { cpu: 500m, memory: 512Mi }
      limits: { memory: 512Mi }
  gateway:
    requests: { cpu: 100m, memory: 48Mi }
    limits: { memory: 512Mi }
  backup:
    requests: { cpu: 50m, memory: 64Mi }
    limits: { memory: 512Mi }
  rack:
    postgres:
      requests: { cpu: 250m, memory: 512Mi }
      limits: { memory: 1Gi }
    kafka:
      requests: { cpu: 250m, memory: 768Mi }
      limits: { memory: 1280Mi }
  ha:
    postgres:
      requests: { cpu: 250m, memory: 1Gi }
      limits: { memory: 1Gi }
    kafka:
      requests: { cpu: 250m, memory: 1280Mi }
      limits: { memory: 1280Mi }
