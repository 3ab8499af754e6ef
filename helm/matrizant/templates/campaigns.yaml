{{- if .Values.campaigns }}
{{- /* A job cannot be changed, so each revision has its own. Submitting again is harmless. */}}
{{- $self := list . (printf "submit-%d" .Release.Revision) -}}
apiVersion: v1
kind: ConfigMap
metadata:
  {{- include "matrizant.metadata" (list . "campaigns") | nindent 2 }}
data:
  {{- range $name, $campaign := .Values.campaigns }}
  {{ $name }}.yaml: {{ ternary $campaign (toYaml $campaign) (kindIs "string" $campaign) | toJson }}
  {{- end }}
---
apiVersion: batch/v1
kind: Job
metadata:
  {{- include "matrizant.metadata" $self | nindent 2 }}
spec:
  backoffLimit: 2
  template:
    metadata:
      labels:
        {{- include "matrizant.selector" $self | nindent 8 }}
    spec:
      {{- include "matrizant.pod" $self | nindent 6 }}
      restartPolicy: Never
      containers:
        - {{- include "matrizant.container" $self | nindent 10 }}
          args:
            - submit
            - --url={{ include "matrizant.url" . }}
            - --patience=900
            {{- range $name, $campaign := .Values.campaigns }}
            - /campaigns/{{ $name }}.yaml
            {{- end }}
          env:
            {{- include "matrizant.token" . | nindent 12 }}
          {{- include "matrizant.clientResources" . | nindent 10 }}
          volumeMounts:
            - {name: campaigns, mountPath: /campaigns, readOnly: true}
      volumes:
        - name: campaigns
          configMap: {name: {{ include "matrizant.name" . }}-campaigns}
{{- end }}
