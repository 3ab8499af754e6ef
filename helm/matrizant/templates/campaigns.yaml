{{- if .Values.campaigns }}
{{- $files := include "matrizant.campaignFiles" . | trim }}
{{- $pod := include "matrizant.submitPod" . }}
apiVersion: v1
kind: ConfigMap
metadata:
  {{- include "matrizant.metadata" (list . "campaigns") | nindent 2 }}
data:
  {{- $files | nindent 2 }}
{{- if not .Values.stopped }}
---
apiVersion: batch/v1
kind: Job
metadata:
  {{- /* Each upgrade submits again, which is harmless. A tool that only renders the chart has always revision 1. */}}
  {{- include "matrizant.jobMetadata" (list . "submit" (print .Release.Revision $files $pod)) | nindent 2 }}
spec:
  backoffLimit: 2
  template:
    {{- $pod | nindent 4 }}
{{- end }}
{{- end }}
