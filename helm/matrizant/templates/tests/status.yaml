{{- $self := list . "test" -}}
# Passes when the token is taken, the catalog answers, and a coordinator is active. It waits for that, within
# the five minutes that `helm test` allows.
apiVersion: v1
kind: Pod
metadata:
  {{- include "matrizant.metadata" $self | nindent 2 }}
  annotations:
    helm.sh/hook: test
    helm.sh/hook-delete-policy: before-hook-creation
spec:
  {{- include "matrizant.pod" $self | nindent 2 }}
  restartPolicy: Never
  containers:
    - {{- include "matrizant.container" $self | nindent 6 }}
      args: [status, "--url={{ include "matrizant.url" . }}", --patience=240]
      env:
        {{- include "matrizant.token" . | nindent 8 }}
      {{- include "matrizant.clientResources" . | nindent 6 }}
