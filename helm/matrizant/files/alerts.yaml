# Every series is written with braces, into which the chart puts its namespace. Every alert keeps that label, by which
# Alertmanager routes it.
groups:
  - name: matrizant
    rules:
      - alert: MatrizantNoProgress
        expr: max by (namespace) (matrizant_since_progress_seconds{}) > 600
        for: 5m
        labels: {severity: critical}
        annotations:
          summary: There is work to do, and no orbit has been stored for a quarter of an hour.
      - alert: MatrizantDivergenceRateHigh
        expr: >-
          sum by (namespace) (rate(matrizant_corrections_total{outcome!="converged"}[15m]))
          / sum by (namespace) (rate(matrizant_corrections_total{}[15m])) > 0.25
        for: 30m
        labels: {severity: warning}
        annotations:
          summary: More than a quarter of the corrections diverge.
      - alert: MatrizantNoWorkers
        expr: max by (namespace) (matrizant_workers_alive{}) == 0 and max by (namespace) (matrizant_queue_depth{}) > 0
        for: 5m
        labels: {severity: critical}
        annotations:
          summary: Work waits, and no worker asks for it.
      - alert: MatrizantNoActiveCoordinator
        expr: max by (namespace) (matrizant_coordinator_active{}) == 0 or absent(matrizant_coordinator_active{})
        for: 3m
        labels: {severity: critical}
        annotations:
          summary: No coordinator gives out work.
      - alert: MatrizantCommitsFailing
        expr: sum by (namespace) (increase(matrizant_commit_failures_total{}[2m])) > 0
        for: 5m
        labels: {severity: critical}
        annotations:
          summary: The catalog does not take results.
      - alert: MatrizantFamiliesFailed
        expr: >-
          max by (namespace) (matrizant_families{state="failed"})
          > min by (namespace) (min_over_time(matrizant_families{state="failed"}[6h]))
        labels: {severity: warning}
        annotations:
          summary: Families have failed within the last six hours.
