{{- range $component, $most := dict "coordinator" 1 "worker" "25%" }}
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  {{- include "matrizant.metadata" (list $ $component) | nindent 2 }}
spec:
  maxUnavailable: {{ $most }}
  selector:
    matchLabels:
      {{- include "matrizant.selector" (list $ $component) | nindent 6 }}
{{- end }}
