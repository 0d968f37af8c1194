# Showboard on one Linux host. Run `./showboardctl setup URL` first.
# Everything uses the host's network, so OSC and feedback pass no address translation. Only the gateway and the
# feedback ports listen beyond loopback.

x-container: &container
  network_mode: host
  restart: unless-stopped
  read_only: true
  tmpfs: ["/tmp:exec,mode=1777"]
  cap_drop: [ALL]
  security_opt: ["no-new-privileges:true"]
  logging:
    driver: local

x-settings: &settings
  QUARKUS_HTTP_HOST: 127.0.0.1
  SHOWBOARD_DB_PORT: "15432"
  KAFKA_BOOTSTRAP_SERVERS: 127.0.0.1:19092
  KAFKA_GROUP_INSTANCE_ID: compose
  SHOWBOARD_TOKEN_KEY: ${SHOWBOARD_TOKEN_KEY:?Run ./showboardctl setup first}
  SHOWBOARD_EPOCH: ${SHOWBOARD_EPOCH:?}
  SHOWBOARD_PUBLIC_URL: ${SHOWBOARD_PUBLIC_URL:?}
  SHOWBOARD_LOG_JSON: "true"
  QUARKUS_CONFIG_LOCATIONS: /config/migration-gate.properties

x-passwords: &passwords
  PASSWORD_SHOW_OBJECTS: ${PASSWORD_SHOW_OBJECTS:?}
  PASSWORD_BOARDS: ${PASSWORD_BOARDS:?}
  PASSWORD_TRIGGERS: ${PASSWORD_TRIGGERS:?}
  PASSWORD_SYNC: ${PASSWORD_SYNC:?}

x-release: &release [../kubernetes/base/newest-migration.env]
x-migration-gate: &migration-gate ../kubernetes/base/migration-gate.properties:/config/migration-gate.properties:ro

# Only for the order. A service waits for them itself, and meanwhile serves what it can.
x-stores: &stores [postgres, kafka]

services:
  gateway:
    <<: *container
    image: nginxinc/nginx-unprivileged:1.28-alpine
    user: "101:101"
    entrypoint: [nginx, -e, stderr, -p, /tmp, -c, /gateway/nginx.conf]
    mem_limit: 512m
    volumes:
      - ../kubernetes/base/gateway/nginx.conf:/gateway/nginx.conf:ro
      - ../kubernetes/base/gateway/routes.conf:/gateway/routes.conf:ro
      - ../kubernetes/base/gateway/direct.conf:/gateway/site.conf:ro
      - ./upstreams.conf:/gateway/upstreams.conf:ro
    healthcheck:
      test: [CMD, wget, -q, -O, /dev/null, "http://127.0.0.1:8080/health"]
      interval: 5s
      start_period: 5m

  show-object-service:
    <<: *container
    image: &show-object-image ${IMAGE_PREFIX:-showboard}/show-object-service:${IMAGE_TAG:-0.1.0}
    mem_limit: 1g
    depends_on: *stores
    volumes: [*migration-gate]
    env_file: *release
    environment:
      <<: *settings
      SERVICE_IMAGE: *show-object-image
      SHOWBOARD_DB_USER: show_objects
      SHOWBOARD_DB_PASSWORD: ${PASSWORD_SHOW_OBJECTS:?}

  board-service:
    <<: *container
    image: &board-image ${IMAGE_PREFIX:-showboard}/board-service:${IMAGE_TAG:-0.1.0}
    mem_limit: 1g
    depends_on: *stores
    volumes: [*migration-gate]
    env_file: *release
    environment:
      <<: *settings
      SERVICE_IMAGE: *board-image
      SHOWBOARD_DB_USER: boards
      SHOWBOARD_DB_PASSWORD: ${PASSWORD_BOARDS:?}

  # It waits for nothing: taps need neither the database nor Kafka.
  trigger-service:
    <<: *container
    image: &trigger-image ${IMAGE_PREFIX:-showboard}/trigger-service:${IMAGE_TAG:-0.1.0}
    mem_limit: 512m
    stop_grace_period: 30s
    volumes: ["journal:/journal", *migration-gate]
    env_file: *release
    environment:
      <<: *settings
      SERVICE_IMAGE: *trigger-image
      SHOWBOARD_DB_USER: triggers
      SHOWBOARD_DB_PASSWORD: ${PASSWORD_TRIGGERS:?}
      SHOWBOARD_JOURNAL_DIR: /journal

  sync-service:
    <<: *container
    image: &sync-image ${IMAGE_PREFIX:-showboard}/sync-service:${IMAGE_TAG:-0.1.0}
    mem_limit: 1g
    depends_on: *stores
    volumes: [*migration-gate]
    env_file: *release
    environment:
      <<: *settings
      SERVICE_IMAGE: *sync-image
      SHOWBOARD_DB_USER: sync
      SHOWBOARD_DB_PASSWORD: ${PASSWORD_SYNC:?}
      SHOWBOARD_INTERNAL_URL_OBJECTS: http://127.0.0.1:8081
      SHOWBOARD_INTERNAL_URL_BOARDS: http://127.0.0.1:8082
      SHOWBOARD_INTERNAL_URL_TRIGGERS: http://127.0.0.1:8083

  postgres:
    <<: *container
    image: postgres:18
    user: "999:999"
    command: [postgres, -c, listen_addresses=127.0.0.1]
    mem_limit: 1g
    tmpfs: ["/tmp:mode=1777", "/var/run/postgresql:uid=999,gid=999"]
    volumes:
      - postgres:/var/lib/postgresql
      - ../kubernetes/rack/databases.sh:/docker-entrypoint-initdb.d/databases.sh:ro
    environment:
      <<: *passwords
      PGPORT: "15432"
      POSTGRES_PASSWORD: ${PASSWORD_POSTGRES:?}
      # The image would otherwise trust loopback, which here is the host's.
      POSTGRES_INITDB_ARGS: --auth-host=scram-sha-256
    healthcheck:
      test: [CMD, pg_isready, -h, 127.0.0.1]
      interval: 5s
      start_period: 2m

  kafka:
    <<: *container
    image: apache/kafka:4.1.1
    user: "1000:1000"
    entrypoint: [bash, /scripts/kafka.sh, "127.0.0.1:19092", "127.0.0.1:19092"]
    mem_limit: 1280m
    volumes:
      - kafka:/var/lib/kafka/data
      - ../kubernetes/rack/kafka.sh:/scripts/kafka.sh:ro
    environment:
      # Without a value here, Kafka's scripts open a JMX port on every interface.
      KAFKA_JMX_OPTS: " "
    healthcheck:
      test: [CMD, test, -f, /tmp/topics-exist]
      interval: 5s
      start_period: 5m

  # Backs up daily, and before it lets a new release migrate; see migration-gate.properties.
  backup:
    <<: *container
    image: postgres:18
    user: ${BACKUP_USER:?}
    entrypoint: [bash, /scripts/backups.sh]
    command: [daily]
    mem_limit: 512m
    depends_on: [postgres]
    volumes:
      - ./backups:/backups
      - ../kubernetes/base/backups.sh:/scripts/backups.sh:ro
    env_file: *release
    environment:
      <<: *passwords
      PGHOST: 127.0.0.1
      PGPORT: "15432"
      KEEP_DAYS: ${KEEP_DAYS:-14}
      IMAGE_SHOW_OBJECTS: *show-object-image
      IMAGE_BOARDS: *board-image
      IMAGE_TRIGGERS: *trigger-image
      IMAGE_SYNC: *sync-image

volumes:
  journal:
  postgres:
  kafka:
