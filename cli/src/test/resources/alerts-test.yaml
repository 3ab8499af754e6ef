rule_files: [../../../../helm/matrizant/files/alerts.yaml]
tests:
  - name: an idle cluster with a standby, old failures and one failed commit
    interval: 1m
    input_series:
      - {series: 'matrizant_since_progress_seconds{namespace="space"}', values: "2x70"}
      - {series: 'matrizant_corrections_total{namespace="space",outcome="converged"}', values: "0+1000x70"}
      - {series: 'matrizant_corrections_total{namespace="space",outcome="jump"}', values: "0+50x70"}
      - {series: 'matrizant_workers_alive{namespace="space"}', values: "0x70"}
      - {series: 'matrizant_queue_depth{namespace="space"}', values: "0x70"}
      - {series: 'matrizant_coordinator_active{namespace="space",pod="0"}', values: "0x70"}
      - {series: 'matrizant_coordinator_active{namespace="space",pod="1"}', values: "1x70"}
      - {series: 'matrizant_commit_failures_total{namespace="space"}', values: "0x55 1x15"}
      - {series: 'matrizant_families{namespace="space",state="failed"}', values: "3x70"}
    alert_rule_test:
      - {eval_time: 57m, alertname: MatrizantNoProgress, exp_alerts: []}
      - {eval_time: 57m, alertname: MatrizantDivergenceRateHigh, exp_alerts: []}
      - {eval_time: 57m, alertname: MatrizantNoWorkers, exp_alerts: []}
      - {eval_time: 57m, alertname: MatrizantNoActiveCoordinator, exp_alerts: []}
      - {eval_time: 57m, alertname: MatrizantCommitsFailing, exp_alerts: []}
      - {eval_time: 57m, alertname: MatrizantFamiliesFailed, exp_alerts: []}
  - name: everything is wrong
    interval: 1m
    input_series:
      - {series: 'matrizant_since_progress_seconds{namespace="space"}', values: "0+60x70"}
      - {series: 'matrizant_corrections_total{namespace="space",outcome="converged"}', values: "0+1000x70"}
      - {series: 'matrizant_corrections_total{namespace="space",outcome="jump"}', values: "0+500x70"}
      - {series: 'matrizant_workers_alive{namespace="space"}', values: "0x70"}
      - {series: 'matrizant_queue_depth{namespace="space"}', values: "5x70"}
      - {series: 'matrizant_coordinator_active{namespace="space",pod="0"}', values: "0x70"}
      - {series: 'matrizant_commit_failures_total{namespace="space"}', values: "0+60x70"}
      - {series: 'matrizant_families{namespace="space",state="failed"}', values: "3x40 4x30"}
    alert_rule_test:
      - eval_time: 1h
        alertname: MatrizantNoProgress
        exp_alerts:
          - exp_labels: {namespace: space, severity: critical}
            exp_annotations:
              summary: There is work to do, and no orbit has been stored for a quarter of an hour.
      - eval_time: 1h
        alertname: MatrizantDivergenceRateHigh
        exp_alerts:
          - exp_labels: {namespace: space, severity: warning}
            exp_annotations:
              summary: More than a quarter of the corrections diverge.
      - eval_time: 1h
        alertname: MatrizantNoWorkers
        exp_alerts:
          - exp_labels: {namespace: space, severity: critical}
            exp_annotations:
              summary: Work waits, and no worker asks for it.
      - eval_time: 1h
        alertname: MatrizantNoActiveCoordinator
        exp_alerts:
          - exp_labels: {namespace: space, severity: critical}
            exp_annotations:
              summary: No coordinator gives out work.
      - eval_time: 1h
        alertname: MatrizantCommitsFailing
        exp_alerts:
          - exp_labels: {namespace: space, severity: critical}
            exp_annotations:
              summary: The catalog does not take results.
      - eval_time: 1h
        alertname: MatrizantFamiliesFailed
        exp_alerts:
          - exp_labels: {namespace: space, severity: warning}
            exp_annotations:
              summary: Families have failed within the last six hours.
  - name: no coordinator is scraped at all
    interval: 1m
    alert_rule_test:
      - eval_time: 5m
        alertname: MatrizantNoActiveCoordinator
        exp_alerts:
          - exp_labels: {severity: critical}
            exp_annotations:
              summary: No coordinator gives out work.
