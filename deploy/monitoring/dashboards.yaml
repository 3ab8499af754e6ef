apiVersion: 1
providers:
  - {name: matrizant, type: file, options: {path: /etc/dashboards}}
