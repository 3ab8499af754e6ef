{{- $self := list . "coordinator" }}
{{- $postgres := .Values.catalog.postgres.secret -}}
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
            - name: MATRIZANT_CATALOG
            {{- if $postgres }}
              valueFrom:
                secretKeyRef: {name: {{ quote $postgres }}, key: url}
            - name: MATRIZANT_CATALOG_PASSWORD
              valueFrom:
                secretKeyRef: {name: {{ quote $postgres }}, key: password, optional: true}
            {{- else }}
              value: /data/catalog.db
            {{- end }}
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
          requests: {storage: {{ quote .Values.catalog.sqlite.size }}}
  {{- end }}
