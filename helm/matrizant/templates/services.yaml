apiVersion: v1
kind: Service
metadata:
  {{- include "matrizant.metadata" (list . "api") | nindent 2 }}
spec:
  selector:
    {{- include "matrizant.selector" (list . "coordinator") | nindent 4 }}
  ports:
    - {name: http, port: 8080, targetPort: http}
{{- range $component := list "coordinator" "worker" }}
---
apiVersion: v1
kind: Service
metadata:
  {{- include "matrizant.metadata" (list $ $component) | nindent 2 }}
spec:
  clusterIP: None
  # A node is ready only once it has joined, and to join it must be found.
  publishNotReadyAddresses: true
  selector:
    {{- include "matrizant.selector" (list $ $component) | nindent 4 }}
  ports:
    - {name: remoting, port: 7355, targetPort: remoting}
    - {name: metrics, port: 8080, targetPort: http}
{{- end }}
