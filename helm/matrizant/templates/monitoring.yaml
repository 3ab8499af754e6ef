{{- if .Values.monitoring.serviceMonitor }}
apiVersion: monitoring.coreos.com/v1
kind: ServiceMonitor
metadata:
  {{- include "matrizant.metadata" (list . "nodes") | nindent 2 }}
    {{- with .Values.monitoring.labels }}{{ toYaml . | nindent 4 }}{{ end }}
spec:
  selector:
    matchLabels:
      {{- include "matrizant.instance" . | nindent 6 }}
  endpoints:
    - {port: metrics, interval: 30s}
{{- end }}
{{- if .Values.monitoring.prometheusRule }}
---
apiVersion: monitoring.coreos.com/v1
kind: PrometheusRule
metadata:
  {{- include "matrizant.metadata" (list . "alerts") | nindent 2 }}
    {{- with .Values.monitoring.labels }}{{ toYaml . | nindent 4 }}{{ end }}
spec:
  {{- /* Each series is narrowed to this namespace, so that installs do not hide each other's silence. */}}
  {{- regexReplaceAll "(matrizant_[a-z_]+)\\{" (.Files.Get "files/alerts.yaml") (printf "${1}{namespace=%q," .Release.Namespace) | nindent 2 }}
{{- end }}
{{- if .Values.monitoring.dashboard }}
---
apiVersion: v1
kind: ConfigMap
metadata:
  {{- include "matrizant.metadata" (list . "dashboard") | nindent 2 }}
    grafana_dashboard: "1"
data:
  matrizant.json: {{ .Files.Get "files/dashboard.json" | toJson }}
{{- end }}
