image:
  # Built from deploy/Containerfile, and pushed where the cluster can pull it.
  repository: matrizant
  # The chart's appVersion when empty.
  tag: ""
  pullPolicy: IfNotPresent
  # Names of secrets.
  pullSecrets: []

catalog:
  postgres:
    # A secret with the key `url` (jdbc:postgresql://HOST/DATABASE?user=USER) and perhaps `password`.
    # Without one, the catalog is a SQLite file on a volume.
    secret: ""
  sqlite:
    # An orbit takes about 350 bytes.
    size: 20Gi
    storageClass: ""

# A secret with the keys token, ca.crt, tls.crt and tls.key. Without one, the chart makes its own and keeps it.
existingSecret: ""

coordinator:
  # 0 stands for one on SQLite, and three on PostgreSQL.
  replicas: 0
  cpu: "1"
  memory: 2Gi
  nodeSelector: {}
  tolerations: []

worker:
  replicas: 2
  # Each requests as many cores.
  threads: 2
  memory: 1Gi
  nodeSelector: {}
  tolerations: []
  autoscaling:
    enabled: false
    minReplicas: 1
    maxReplicas: 20
    # In percent of the request.
    targetCPU: 70

# Campaigns by name, each as in a campaign file. A job submits them.
campaigns: {}

networkPolicy:
  enabled: true
  # Who may reach HTTP, beside the pods of this namespace. When this is empty and an Ingress or a
  # ServiceMonitor is enabled, every namespace may.
  httpFrom: []

ingress:
  enabled: false
  host: ""
  className: ""
  # The secret with the host's certificate. Without TLS the token travels in the clear.
  tlsSecret: ""
  annotations: {}

monitoring:
  # These two need the Prometheus Operator.
  serviceMonitor: false
  prometheusRule: false
  # A ConfigMap that Grafana's sidecar picks up.
  dashboard: false
  # By which your Prometheus selects monitors and rules.
  labels: {}

clusterDomain: cluster.local
