global:
  scrape_interval: 15s
rule_files: [/etc/prometheus/alerts.yaml]
scrape_configs:
  - job_name: matrizant
    dns_sd_configs:
      - {names: [coordinator, worker], type: A, port: 8080}
