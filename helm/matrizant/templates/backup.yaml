{{- /* With --reuse-values from an earlier chart, these values and their defaults are missing. */}}
{{- $backup := .Values.backup | default dict }}
{{- if and $backup.schedule (not .Values.stopped) }}
{{- $arguments := list "backup" (printf "--keep=%d" (int ($backup.keep | default 7))) (printf "/backups/%s.db" .Release.Name) }}
apiVersion: batch/v1
kind: CronJob
metadata:
  {{- include "matrizant.metadata" (list . "backup") | nindent 2 }}
spec:
  schedule: {{ quote $backup.schedule }}
  concurrencyPolicy: Forbid
  jobTemplate:
    spec:
      backoffLimit: 2
      # One that finds no node would otherwise keep all later ones from starting.
      activeDeadlineSeconds: 43200
      template:
        {{- include "matrizant.backupPod" (list . "backup" $arguments) | nindent 8 }}
{{- end }}
{{- if and $backup.restore .Values.catalog.postgres.secret }}
{{- if not .Values.stopped }}
{{- fail "backup.restore into PostgreSQL needs stopped=true; when its job is done, set backup.restore to \"\" and stopped to false" }}
{{- end }}
{{- $arguments := list "backup" (printf "--catalog=%s" (include "matrizant.restored" .)) "$(MATRIZANT_CATALOG)" }}
{{- $pod := include "matrizant.backupPod" (list . "restore" $arguments) }}
---
apiVersion: batch/v1
kind: Job
metadata:
  {{- include "matrizant.jobMetadata" (list . "restore" (print .Release.Revision $pod)) | nindent 2 }}
spec:
  backoffLimit: 2
  template:
    {{- $pod | nindent 4 }}
{{- end }}
