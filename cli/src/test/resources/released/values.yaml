# Every value of the chart of release 0.1.0, away from its default. With existingSecret, nothing in a render is random.
effective:
  - existingSecret: mine
    image: {repository: example.test/matrizant, tag: "7", pullPolicy: Always, pullSecrets: [pull]}
    catalog: {sqlite: {size: 1Ti, storageClass: fast}}
    coordinator: {cpu: "2", memory: 3Gi, nodeSelector: {pool: steady}, tolerations: [{key: steady}]}
    worker: {replicas: 5, threads: 4, memory: 2Gi, nodeSelector: {pool: spot}, tolerations: [{key: spot}]}
    campaigns: {one: {system: earth-moon, families: [dro]}, two: "{system: sun-earth, families: [dro]}"}
    networkPolicy: {httpFrom: [{ipBlock: {cidr: 10.0.0.0/8}}]}
    clusterDomain: example.test
  - existingSecret: mine
    catalog: {postgres: {secret: database}}
    coordinator: {replicas: 5}
    worker: {autoscaling: {enabled: true, minReplicas: 2, maxReplicas: 9, targetCPU: 50}}
    networkPolicy: {enabled: false}
    ingress: {enabled: true, host: orbits.example.test, className: nginx, tlsSecret: site, annotations: {a: b}}
    monitoring: {serviceMonitor: true, prometheusRule: true, dashboard: true, labels: {release: prometheus}}
