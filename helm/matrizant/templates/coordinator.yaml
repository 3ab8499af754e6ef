{{- if not .Values.stopped }}
{{- if .Release.IsUpgrade }}{{ include "matrizant.requireApplicable" . }}{{ end }}
{{- $self := list . "coordinator" }}
{{- $postgres := .Values.catalog.postgres.secret }}
{{- $restore := and (not $postgres) (.Values.backup).restore }}
apiVersion: apps/v1
kind: StatefulSet
metadata:
  {{- include "matrizant.metadata" $self | nindent 2 }}
spec:
  serviceName: {{ include "matrizant.name" . }}-coordinator
  replicas: {{ include "matrizant.coordinators" . }}
  podManagementPolicy: Parallel
  selector:
    matchLabels:
      {{- include "matrizant.selector" $self | nindent 6 }}
  template:
    metadata:
      labels:
        {{- include "matrizant.selector" $self | nindent 8 }}
    spec:
      {{- include "matrizant.pod" $self | nindent 6 }}
      # A node drains and leaves within 50 s.
      terminationGracePeriodSeconds: 60
      topologySpreadConstraints:
        - maxSkew: 1
          topologyKey: kubernetes.io/hostname
          whenUnsatisfiable: ScheduleAnyway
          labelSelector:
            matchLabels:
              {{- include "matrizant.selector" $self | nindent 14 }}
      {{- if $restore }}
      initContainers:
        - {{- include "matrizant.restoreOnce" . | nindent 10 }}
      {{- end }}
      containers:
        - {{- include "matrizant.container" $self | nindent 10 }}
          args:
            - coordinator
            - --host=$(POD_NAME).{{ include "matrizant.domain" . }}
            {{- include "matrizant.nodeArguments" . | nindent 12 }}
          env:
            - name: POD_NAME
              valueFrom:
                fieldRef: {fieldPath: metadata.name}
            {{- include "matrizant.token" . | nindent 12 }}
            {{- include "matrizant.catalog" . | nindent 12 }}
          {{- include "matrizant.probes" . | nindent 10 }}
          # No limit on CPU: a node that is throttled misses its heartbeats.
          resources:
            requests: {cpu: {{ quote .Values.coordinator.cpu }}, memory: {{ quote .Values.coordinator.memory }}}
            limits: {memory: {{ quote .Values.coordinator.memory }}}
          volumeMounts:
            - {name: tmp, mountPath: /tmp}
            - {name: tls, mountPath: /etc/matrizant/tls, readOnly: true}
            {{- if not $postgres }}
            - {name: catalog, mountPath: /data}
            {{- end }}
      volumes:
        {{- include "matrizant.nodeVolumes" . | nindent 8 }}
        {{- if $restore }}
        {{- include "matrizant.backupVolume" . | nindent 8 }}
        {{- end }}
  {{- if not $postgres }}
  volumeClaimTemplates:
    - apiVersion: v1
      kind: PersistentVolumeClaim
      metadata:
        name: catalog
      spec:
        accessModes: [ReadWriteOnce]
        {{- with .Values.catalog.sqlite.storageClass }}
        storageClassName: {{ quote . }}
        {{- end }}
        resources:
          requests: {storage: {{ include "matrizant.size" . | quote }}}
  {{- end }}
{{- end }}
