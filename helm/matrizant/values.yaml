image:
  # Built from deploy/Containerfile, and pushed where the cluster can pull it.
  repository: matrizant
  # The chart's appVersion when empty. Put a number in quotes: Helm reads 1.10 as 1.1.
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
    # An orbit takes about 350 bytes. To enlarge the volume later, patch its claim: see docs/kubernetes.md.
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

# Campaigns by name, each the text of a campaign file: --set-file campaigns.NAME=FILE, or `NAME: |` here. A job submits
# them. A map is taken too, unless it has equations, or a word that Helm reads as true or false.
campaigns: {}

backup:
  # A PersistentVolumeClaim of yours, which holds the backups as SQLite files and outlives the release.
  claim: ""
  # As for a CronJob, such as "0 2 * * *". Each run writes RELEASE-TIME.db.
  schedule: ""
  # Older ones are removed.
  keep: 7
  # The name of a backup in that claim, to fill a new catalog from: see docs/kubernetes.md.
  restore: ""
  # On nodes with SELinux, the level that a SQLite coordinator and its backups share. Empty it where the cluster gives
  # all pods of a namespace one level, as OpenShift does.
  seLinuxLevel: "s0:c355,c735"

# Removes coordinators, workers and jobs, and keeps the catalog and the secrets: for an upgrade, or a restore.
stopped: false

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
  # A campaign has up to 8 MiB. The chart tells nginx so; any other controller with a limit must be told here.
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
