{{- if not .Values.stopped }}
{{- $self := list . "worker" }}
apiVersion: apps/v1
kind: Deployment
metadata:
  {{- include "matrizant.metadata" $self | nindent 2 }}
spec:
  {{- if not .Values.worker.autoscaling.enabled }}
  replicas: {{ int .Values.worker.replicas }}
  {{- end }}
  selector:
    matchLabels:
      {{- include "matrizant.selector" $self | nindent 6 }}
  template:
    metadata:
      labels:
        {{- include "matrizant.selector" $self | nindent 8 }}
    spec:
      {{- include "matrizant.pod" $self | nindent 6 }}
      terminationGracePeriodSeconds: 60
      containers:
        - {{- include "matrizant.container" $self | nindent 10 }}
          args:
            - worker
            - --host=$(POD_IP)
            - --threads={{ int .Values.worker.threads }}
            {{- include "matrizant.nodeArguments" . | nindent 12 }}
          env:
            - name: POD_IP
              valueFrom:
                fieldRef: {fieldPath: status.podIP}
          {{- include "matrizant.probes" . | nindent 10 }}
          resources:
            requests: {cpu: {{ int .Values.worker.threads | quote }}, memory: {{ quote .Values.worker.memory }}}
            limits: {memory: {{ quote .Values.worker.memory }}}
          volumeMounts:
            - {name: tmp, mountPath: /tmp}
            - {name: tls, mountPath: /etc/matrizant/tls, readOnly: true}
      volumes:
        {{- include "matrizant.nodeVolumes" . | nindent 8 }}
{{- with .Values.worker.autoscaling }}
{{- if .enabled }}
{{- if gt (int .minReplicas) (int .maxReplicas) }}
{{- fail "worker.autoscaling.minReplicas is above maxReplicas" }}
{{- end }}
---
apiVersion: autoscaling/v2
kind: HorizontalPodAutoscaler
metadata:
  {{- include "matrizant.metadata" $self | nindent 2 }}
spec:
  scaleTargetRef: {apiVersion: apps/v1, kind: Deployment, name: {{ include "matrizant.name" $ }}-worker}
  minReplicas: {{ int .minReplicas }}
  maxReplicas: {{ int .maxReplicas }}
  metrics:
    - type: Resource
      resource:
        name: cpu
        target: {type: Utilization, averageUtilization: {{ int .targetCPU }}}
{{- end }}
{{- end }}
{{- end }}
