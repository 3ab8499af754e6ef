{{- if .Values.networkPolicy.enabled }}
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  {{- include "matrizant.metadata" (list . "nodes") | nindent 2 }}
spec:
  podSelector:
    matchLabels:
      {{- include "matrizant.instance" . | nindent 6 }}
  policyTypes: [Ingress]
  ingress:
    - ports: [{port: 7355}]
      from:
        - podSelector:
            matchLabels:
              {{- include "matrizant.instance" . | nindent 14 }}
            matchExpressions:
              - {key: app.kubernetes.io/component, operator: In, values: [coordinator, worker]}
    - ports: [{port: 8080}]
      from:
        - podSelector: {}
        {{- if .Values.networkPolicy.httpFrom }}
        {{- toYaml .Values.networkPolicy.httpFrom | nindent 8 }}
        {{- else if or .Values.ingress.enabled .Values.monitoring.serviceMonitor }}
        - namespaceSelector: {}
        {{- end }}
{{- end }}
{{- with .Values.ingress }}
{{- if .enabled }}
---
apiVersion: networking.k8s.io/v1
kind: Ingress
metadata:
  {{- include "matrizant.metadata" (list $ "api") | nindent 2 }}
  {{- /* Both controllers that are built on nginx take 1 MiB and wait a minute, where the API has 8 MiB and 90 s. */}}
  {{- $nginx := dict "nginx.ingress.kubernetes.io/proxy-body-size" "8m" "nginx.ingress.kubernetes.io/proxy-read-timeout" "120" "nginx.org/client-max-body-size" "8m" "nginx.org/proxy-read-timeout" "120s" }}
  annotations: {{ merge (dict) (.annotations | default dict) $nginx | toJson }}
spec:
  {{- with .className }}
  ingressClassName: {{ quote . }}
  {{- end }}
  {{- if .tlsSecret }}
  tls:
    - {hosts: [{{ quote .host }}], secretName: {{ quote .tlsSecret }}}
  {{- end }}
  rules:
    - host: {{ required "ingress.host is needed for an Ingress" .host | quote }}
      http:
        paths:
          - path: /
            pathType: Prefix
            backend:
              service: {name: {{ include "matrizant.name" $ }}-api, port: {name: http}}
{{- end }}
{{- end }}
