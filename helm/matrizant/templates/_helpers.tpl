{{/* Short enough for the longest suffix, and for the revision hash of a StatefulSet. */}}
{{- define "matrizant.name" -}}
{{- ternary .Release.Name (printf "%s-matrizant" .Release.Name) (contains "matrizant" .Release.Name) | replace "." "-" | trunc 39 | trimSuffix "-" -}}
{{- end }}

{{- define "matrizant.instance" -}}
app.kubernetes.io/name: matrizant
app.kubernetes.io/instance: {{ .Release.Name | quote }}
{{- end }}

{{/* These four take (list $ component). */}}
{{- define "matrizant.selector" -}}
{{ include "matrizant.instance" (first .) }}
app.kubernetes.io/component: {{ last . }}
{{- end }}

{{- define "matrizant.metadata" -}}
{{- $ := first . -}}
name: {{ include "matrizant.name" $ }}-{{ last . }}
namespace: {{ $.Release.Namespace | quote }}
labels:
  {{- include "matrizant.selector" . | nindent 2 }}
  app.kubernetes.io/version: {{ $.Chart.AppVersion | quote }}
  app.kubernetes.io/managed-by: {{ $.Release.Service }}
{{- end }}

{{/* What every pod has, by the restricted profile. */}}
{{- define "matrizant.pod" -}}
{{- $ := first . -}}
automountServiceAccountToken: false
# A service named matrizant would otherwise set MATRIZANT_PORT, which is an option of a node.
enableServiceLinks: false
securityContext:
  runAsNonRoot: true
  runAsUser: 10001
  runAsGroup: 10001
  fsGroup: 10001
  seccompProfile: {type: RuntimeDefault}
  {{- /* Without one level for both, the backup's pod would take the volume away from the coordinator. */}}
  {{- $backup := $.Values.backup | default dict }}
  {{- $level := dig "seLinuxLevel" "s0:c355,c735" $backup }}
  {{- if and $level $backup.schedule (eq (last .) "coordinator") (not $.Values.catalog.postgres.secret) }}
  seLinuxOptions: {level: {{ quote $level }}}
  {{- end }}
{{- with $.Values.image.pullSecrets }}
imagePullSecrets:
  {{- range . }}
  - name: {{ . | quote }}
  {{- end }}
{{- end }}
{{- with (get $.Values (last .) | default dict) }}
nodeSelector: {{ toJson .nodeSelector }}
tolerations: {{ toJson .tolerations }}
{{- end }}
{{- end }}

{{/* Helm reads an unquoted number as a float, and would print 20270131 as 2.0270131e+07. */}}
{{- define "matrizant.tag" -}}
{{- $tag := .Values.image.tag -}}
{{- if not (or (kindIs "float64" $tag) (kindIs "int64" $tag)) -}}
{{- $tag | default .Chart.AppVersion -}}
{{- else if and (kindIs "float64" $tag) (or (gt $tag 9e15) (and (ne $tag 0.0) (lt $tag 1e-4))) -}}
{{- fail (printf "image.tag was read as the number %v, which has lost its digits: put it in quotes" $tag) -}}
{{- else if or (kindIs "int64" $tag) (eq (float64 $tag) (floor $tag)) -}}
{{- int64 $tag -}}
{{- else -}}
{{- toJson $tag -}}
{{- end -}}
{{- end }}

{{- define "matrizant.container" -}}
{{ include "matrizant.bareContainer" . }}
command: [/opt/matrizant/matrizant]
{{- end }}

{{/* With no command. */}}
{{- define "matrizant.bareContainer" -}}
{{- $ := first . -}}
name: {{ last . }}
image: {{ printf "%s:%s" $.Values.image.repository (include "matrizant.tag" $) | quote }}
imagePullPolicy: {{ $.Values.image.pullPolicy }}
securityContext:
  allowPrivilegeEscalation: false
  readOnlyRootFilesystem: true
  capabilities: {drop: [ALL]}
{{- end }}

{{- define "matrizant.secret" -}}
{{- .Values.existingSecret | default (printf "%s-secrets" (include "matrizant.name" .)) -}}
{{- end }}

{{- define "matrizant.coordinators" -}}
{{- $replicas := int .Values.coordinator.replicas -}}
{{- if and (gt $replicas 1) (not .Values.catalog.postgres.secret) -}}
{{- fail "several coordinators cannot share a SQLite catalog: set catalog.postgres.secret, or coordinator.replicas to 1" -}}
{{- end -}}
{{- $replicas | default (ternary 1 3 (empty .Values.catalog.postgres.secret)) -}}
{{- end }}

{{/* What follows a coordinator's pod name in its address. */}}
{{- define "matrizant.domain" -}}
{{ include "matrizant.name" . }}-coordinator.{{ .Release.Namespace }}.svc.{{ .Values.clusterDomain }}
{{- end }}

{{- define "matrizant.url" -}}
http://{{ include "matrizant.name" . }}-api.{{ .Release.Namespace }}.svc.{{ .Values.clusterDomain }}:8080
{{- end }}

{{/* The arguments that both kinds of node have. */}}
{{- define "matrizant.nodeArguments" -}}
- --port=7355
- --bind-host=0.0.0.0
- --http-port=8080
- --tls-dir=/etc/matrizant/tls
- --log-format=json
{{- range until (int (include "matrizant.coordinators" .)) }}
- --seed={{ include "matrizant.name" $ }}-coordinator-{{ . }}.{{ include "matrizant.domain" $ }}:7355
{{- end }}
{{- end }}

{{- define "matrizant.probes" -}}
ports:
  - {name: remoting, containerPort: 7355}
  - {name: http, containerPort: 8080}
startupProbe:
  httpGet: {path: /healthz, port: http}
  periodSeconds: 2
  failureThreshold: 90
livenessProbe:
  httpGet: {path: /healthz, port: http}
  timeoutSeconds: 5
  failureThreshold: 6
readinessProbe:
  httpGet: {path: /readyz, port: http}
  periodSeconds: 5
  timeoutSeconds: 5
{{- end }}

{{- define "matrizant.nodeVolumes" -}}
- name: tmp
  emptyDir: {}
- name: tls
  secret:
    secretName: {{ include "matrizant.secret" . | quote }}
    defaultMode: 288 # 0440
    items:
      - {key: ca.crt, path: ca.crt}
      - {key: tls.crt, path: tls.crt}
      - {key: tls.key, path: tls.key}
{{- end }}

{{- define "matrizant.token" -}}
- name: MATRIZANT_TOKEN
  valueFrom:
    secretKeyRef: {name: {{ include "matrizant.secret" . | quote }}, key: token}
{{- end }}

{{- define "matrizant.catalog" -}}
- name: MATRIZANT_CATALOG
{{- with .Values.catalog.postgres.secret }}
  valueFrom:
    secretKeyRef: {name: {{ quote . }}, key: url}
- name: MATRIZANT_CATALOG_PASSWORD
  valueFrom:
    secretKeyRef: {name: {{ quote . }}, key: password, optional: true}
{{- else }}
  value: /data/catalog.db
{{- end }}
{{- end }}

{{/* The name of a job, which cannot be changed: another for each change of its text. Takes (list $ component text). */}}
{{- define "matrizant.jobMetadata" -}}
{{ include "matrizant.metadata" (list (first .) (printf "%s-%s" (index . 1) (last . | sha256sum | trunc 10))) }}
{{- end }}

{{- define "matrizant.clientResources" -}}
resources:
  requests: {cpu: 100m, memory: 512Mi}
  limits: {memory: 512Mi}
{{- end }}
