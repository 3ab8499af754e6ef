{{- if not .Values.existingSecret }}
apiVersion: v1
kind: Secret
metadata:
  {{- include "matrizant.metadata" (list . "secrets") | nindent 2 }}
type: Opaque
data:
  {{- /* An upgrade keeps what the install has made, or old and new pods could not talk to each other. */}}
  {{- $kept := dict }}
  {{- if .Release.IsUpgrade }}
  {{- $kept = (lookup "v1" "Secret" .Release.Namespace (include "matrizant.secret" .)).data }}
  {{- end }}
  {{- with $kept }}
  {{- toYaml . | nindent 2 }}
  {{- else }}
  {{- $authority := genCA "matrizant-ca" 3650 }}
  {{- $node := genSignedCert "matrizant" nil (list "matrizant") 3650 $authority }}
  token: {{ randAlphaNum 48 | b64enc }}
  ca.crt: {{ $authority.Cert | b64enc }}
  tls.crt: {{ $node.Cert | b64enc }}
  tls.key: {{ $node.Key | b64enc }}
  {{- end }}
{{- end }}
