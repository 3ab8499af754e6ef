{{/* As the StatefulSet names it. */}}
{{- define "matrizant.claim" -}}
catalog-{{ include "matrizant.name" . }}-coordinator-0
{{- end }}

{{- define "matrizant.liveSet" -}}
{{- lookup "apps/v1" "StatefulSet" .Release.Namespace (printf "%s-coordinator" (include "matrizant.name" .)) | toJson -}}
{{- end }}

{{/* Refuses, before anything is changed, an upgrade that would fail half-way or keep the coordinator from starting. */}}
{{- define "matrizant.requireApplicable" -}}
{{- $set := include "matrizant.liveSet" . | fromJson -}}
{{- $sqlite := not .Values.catalog.postgres.secret -}}
{{- $template := dig "spec" "volumeClaimTemplates" list $set | first | default dict -}}
{{- $class := ternary (.Values.catalog.sqlite.storageClass | default "") "" $sqlite -}}
{{- if and $set (or (eq $sqlite (empty $template)) (ne $class (dig "spec" "storageClassName" "" $template))) -}}
{{- fail "the catalog cannot move to another database or storage class while the pods run: back it up, upgrade with stopped=true, and restore it (docs/kubernetes.md)" -}}
{{- end -}}
{{- if and $sqlite (.Values.backup).restore (not (dig "spec" "template" "spec" "initContainers" list $set)) -}}
{{- if lookup "v1" "PersistentVolumeClaim" .Release.Namespace (include "matrizant.claim" .) -}}
{{- fail (printf "backup.restore fills only a new volume, and the claim %s is there. Set backup.restore to \"\" to keep its catalog, or see docs/kubernetes.md" (include "matrizant.claim" .)) -}}
{{- end -}}
{{- end -}}
{{- end }}

{{/*
A StatefulSet's claim template cannot be changed, and its claim is not Helm's. So the template keeps the size that it
was made with, and another one is taken only once the claim has it.
*/}}
{{- define "matrizant.size" -}}
{{- $wanted := toString .Values.catalog.sqlite.size -}}
{{- if not .Release.IsUpgrade -}}
{{- $wanted -}}
{{- else -}}
{{- $set := include "matrizant.liveSet" . | fromJson -}}
{{- $template := dig "spec" "volumeClaimTemplates" list $set | first | default dict -}}
{{- $made := dig "spec" "resources" "requests" "storage" $wanted $template -}}
{{- $claim := lookup "v1" "PersistentVolumeClaim" .Release.Namespace (include "matrizant.claim" .) -}}
{{- $has := dig "spec" "resources" "requests" "storage" $wanted $claim -}}
{{- if gt (include "matrizant.bytes" $wanted | float64) (include "matrizant.bytes" $has | float64) -}}
{{- fail (printf "catalog.sqlite.size is %s, and the volume has %s. Helm cannot enlarge it, so first run: kubectl -n %s patch pvc %s -p '{\"spec\":{\"resources\":{\"requests\":{\"storage\":\"%s\"}}}}'" $wanted $has .Release.Namespace (include "matrizant.claim" .) $wanted) -}}
{{- end -}}
{{- $made -}}
{{- end -}}
{{- end }}

{{/* Kubernetes respells a quantity, 1024Gi as 1Ti, so they are compared as numbers. */}}
{{- define "matrizant.bytes" -}}
{{- $unit := regexFind "[A-Za-z]*$" . -}}
{{- $units := dict "m" 1e-3 "k" 1e3 "M" 1e6 "G" 1e9 "T" 1e12 "P" 1e15 "Ki" 1024 "Mi" 1048576 "Gi" 1073741824 "Ti" 1099511627776 "Pi" 1125899906842624 -}}
{{- mulf (trimSuffix $unit .) (get $units $unit | default 1) -}}
{{- end }}
