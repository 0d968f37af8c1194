# The four services and their gateway. An overlay adds PostgreSQL, Kafka and a way in for console feedback.
# `showboardctl setup` makes the namespace, the secrets and the backups' volume, so `kubectl delete` leaves them.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
namespace: showboard
resources:
  - show-object-service.yaml
  - board-service.yaml
  - trigger-service.yaml
  - sync-service.yaml
  - gateway.yaml
  - backup.yaml
  - network-policies.yaml
configurations: [release-fields.yaml]
configMapGenerator:
  - name: settings
    envs: [newest-migration.env]
    literals:
      - QUARKUS_HTTP_HOST=0.0.0.0
      - SHOWBOARD_DB_HOST=postgres
      - SHOWBOARD_DB_PORT=5432
      - KAFKA_BOOTSTRAP_SERVERS=kafka:9092
      - SHOWBOARD_LOG_JSON=true
  - name: gateway
    files:
      - gateway/nginx.conf
      - gateway/routes.conf
      - gateway/upstreams.conf
      - site.conf=gateway/behind-ingress.conf
  - name: backup-script
    files: [backups.sh]
  - name: migration-gate
    files: [migration-gate.properties]
