{{/*
Helm reads values as YAML 1.1 and sorts their keys. This refuses a campaign in the map form whose meaning that may have
changed. Takes (list campaign path key value).
*/}}
{{- define "matrizant.requireSafe" -}}
{{- $campaign := index . 0 }}{{ $path := index . 1 }}{{ $key := index . 2 }}{{ $value := index . 3 -}}
{{- $cause := "" -}}
{{- if and (eq $key "equations") (kindIs "map" $value) -}}
{{- $cause = "Helm loses the order of the equations, which is that of a state's numbers" -}}
{{- else if has $key (list "true" "false") -}}
{{- $cause = "Helm has read a key such as y, n, on or off as true or false" -}}
{{- else if and (kindIs "bool" $value) (not (has $key (list "allow-mismatch" "continue" "log" "planar" "retrograde" "surface"))) -}}
{{- $cause = "Helm has read a word such as y, n, on or off as true or false" -}}
{{- end -}}
{{- if $cause -}}
{{- fail (printf "%s: %s. Give this campaign as text: with --set-file campaigns.%s=FILE, or after '%s: |' in the values" $path $cause $campaign $campaign) -}}
{{- else if kindIs "map" $value -}}
{{- range $name, $part := $value }}{{ include "matrizant.requireSafe" (list $campaign (printf "%s.%s" $path $name) $name $part) }}{{ end -}}
{{- else if kindIs "slice" $value -}}
{{- range $place, $part := $value }}{{ include "matrizant.requireSafe" (list $campaign (printf "%s[%d]" $path $place) $key $part) }}{{ end -}}
{{- end -}}
{{- end }}

{{/* The data of the ConfigMap. */}}
{{- define "matrizant.campaignFiles" -}}
{{- $bytes := 0 -}}
{{- range $name, $campaign := .Values.campaigns }}
{{- $text := $campaign }}
{{- if not (kindIs "string" $campaign) }}
{{- include "matrizant.requireSafe" (list $name (printf "campaigns.%s" $name) "" $campaign) }}
{{- $text = toYaml $campaign }}
{{- else if not (contains ":" $text) }}
{{- fail (printf "campaigns.%s is not the text of a campaign; a file is given with --set-file" $name) }}
{{- end }}
{{- $bytes = add $bytes (len $text) }}
{{ $name }}.yaml: {{ quote $text }}
{{- end }}
{{- if gt $bytes 1000000 }}
{{- fail (printf "campaigns: they have %d bytes, and a ConfigMap holds a million. Hand large ones in with 'matrizant submit'" $bytes) }}
{{- end }}
{{- end }}

{{- define "matrizant.submitPod" -}}
{{- $self := list . "submit" -}}
metadata:
  labels:
    {{- include "matrizant.selector" $self | nindent 4 }}
spec:
  {{- include "matrizant.pod" $self | nindent 2 }}
  restartPolicy: Never
  containers:
    - {{- include "matrizant.container" $self | nindent 6 }}
      args:
        - submit
        - --url={{ include "matrizant.url" . }}
        - --patience=900
        {{- range $name, $campaign := .Values.campaigns }}
        - /campaigns/{{ $name }}.yaml
        {{- end }}
      env:
        {{- include "matrizant.token" . | nindent 8 }}
      {{- include "matrizant.clientResources" . | nindent 6 }}
      volumeMounts:
        - {name: campaigns, mountPath: /campaigns, readOnly: true}
  volumes:
    - name: campaigns
      configMap: {name: {{ include "matrizant.name" . }}-campaigns}
{{- end }}
