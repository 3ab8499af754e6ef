# A cluster with its monitoring on one machine. In this folder:
#   ./make-secrets secrets && docker compose up --build --scale worker=4
name: matrizant

x-node: &node
  image: matrizant
  pull_policy: never
  restart: unless-stopped
  # The secrets belong to whoever has made them.
  user: "${MATRIZANT_UID:-1000}"
  read_only: true
  tmpfs: ["/tmp:exec"]
  cap_drop: [ALL]
  stop_grace_period: 60s
  mem_limit: 2g
  volumes: ["./secrets:/secrets:ro"]

x-options: &options
  MATRIZANT_SEED: coordinator:7355
  MATRIZANT_PORT: "7355"
  MATRIZANT_HTTP_PORT: "8080"
  MATRIZANT_BIND_HOST: 0.0.0.0
  MATRIZANT_TLS_DIR: /secrets
  MATRIZANT_LOG_FORMAT: json

services:
  postgres:
    image: docker.io/library/postgres:15
    restart: unless-stopped
    environment: {POSTGRES_USER: matrizant, POSTGRES_PASSWORD_FILE: /run/secrets/password}
    secrets: [password]
    volumes: ["catalog:/var/lib/postgresql/data"]

  coordinator:
    <<: *node
    build: {context: .., dockerfile: deploy/Containerfile}
    command: [coordinator, --host=coordinator, --token-file=/secrets/token, --catalog-password-file=/secrets/password]
    environment:
      <<: *options
      MATRIZANT_CATALOG: jdbc:postgresql://postgres/matrizant?user=matrizant
    ports: ["127.0.0.1:8080:8080"]
    depends_on: [postgres]

  worker:
    <<: *node
    entrypoint: [sh, -c, 'exec matrizant worker --host="$$(hostname -i)" --threads=2']
    environment: *options
    deploy: {replicas: 2}
    depends_on: [coordinator]

  prometheus:
    image: docker.io/prom/prometheus:v2.53.0
    restart: unless-stopped
    configs:
      - {source: prometheus, target: /etc/prometheus/prometheus.yml}
      - {source: alerts, target: /etc/prometheus/alerts.yaml}
    ports: ["127.0.0.1:9090:9090"]

  grafana:
    image: docker.io/grafana/grafana:11.1.0
    restart: unless-stopped
    environment: {GF_AUTH_ANONYMOUS_ENABLED: "true", GF_SECURITY_DISABLE_INITIAL_ADMIN_CREATION: "true"}
    configs:
      - {source: datasource, target: /etc/grafana/provisioning/datasources/prometheus.yaml}
      - {source: dashboards, target: /etc/grafana/provisioning/dashboards/matrizant.yaml}
      - {source: dashboard, target: /etc/dashboards/matrizant.json}
    ports: ["127.0.0.1:3000:3000"]

configs:
  alerts: {file: ../helm/matrizant/files/alerts.yaml}
  dashboard: {file: ../helm/matrizant/files/dashboard.json}
  prometheus: {file: monitoring/prometheus.yml}
  datasource: {file: monitoring/datasource.yaml}
  dashboards: {file: monitoring/dashboards.yaml}

secrets:
  password: {file: secrets/password}

volumes:
  catalog: {}
