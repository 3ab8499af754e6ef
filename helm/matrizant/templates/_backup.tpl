{{- define "matrizant.backupVolume" -}}
- name: backups
  persistentVolumeClaim:
    claimName: {{ required "backup.claim is needed: the name of a PersistentVolumeClaim for the backups" .Values.backup.claim | quote }}
{{- end }}

{{/* By its name, or by its path as a backup's log gives it. */}}
{{- define "matrizant.restored" -}}
/backups/{{ trimPrefix "/backups/" .Values.backup.restore }}
{{- end }}

{{/* Restores a SQLite catalog before its coordinator starts. A note of its origin lets the pod start again later. */}}
{{- define "matrizant.restoreOnce" -}}
{{ include "matrizant.bareContainer" (list . "restore-once") }}
command:
  - /bin/sh
  - -c
  - |
    [ -e "$2" ] && grep -qsxF "$1" "$2.from" && exit
    "$0" backup --catalog "$1" "$2" && echo "$1" >"$2.from"
args: [/opt/matrizant/matrizant, {{ include "matrizant.restored" . | quote }}, /data/catalog.db]
{{ include "matrizant.clientResources" . }}
volumeMounts:
  - {name: tmp, mountPath: /tmp}
  - {name: backups, mountPath: /backups, readOnly: true}
  - {name: catalog, mountPath: /data}
{{- end }}

{{/* The pod of a job that runs `backup`. Takes (list $ component arguments). */}}
{{- define "matrizant.backupPod" -}}
{{- $ := first . -}}
{{- $self := list $ (index . 1) -}}
{{- $sqlite := not $.Values.catalog.postgres.secret -}}
metadata:
  labels:
    {{- include "matrizant.selector" $self | nindent 4 }}
spec:
  {{- include "matrizant.pod" (list $ "coordinator") | nindent 2 }}
  restartPolicy: Never
  {{- if $sqlite }}
  # Only pods of one node can share the volume, and SQLite's locks.
  affinity:
    podAffinity:
      requiredDuringSchedulingIgnoredDuringExecution:
        - topologyKey: kubernetes.io/hostname
          labelSelector:
            matchLabels:
              {{- include "matrizant.selector" (list $ "coordinator") | nindent 14 }}
  {{- end }}
  containers:
    - {{- include "matrizant.container" $self | nindent 6 }}
      args: {{ toJson (last .) }}
      env:
        {{- include "matrizant.catalog" $ | nindent 8 }}
      {{- include "matrizant.clientResources" $ | nindent 6 }}
      volumeMounts:
        - {name: tmp, mountPath: /tmp}
        - {name: backups, mountPath: /backups}
        {{- if $sqlite }}
        - {name: catalog, mountPath: /data}
        {{- end }}
  volumes:
    - name: tmp
      emptyDir: {}
    {{- include "matrizant.backupVolume" $ | nindent 4 }}
    {{- if $sqlite }}
    - name: catalog
      persistentVolumeClaim: {claimName: {{ include "matrizant.claim" $ }}}
    {{- end }}
{{- end }}
