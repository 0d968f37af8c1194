{{/* What the pods have in common. */}}

{{/* Takes the root and a user id. */}}
{{- define "showboard.confined-pod" -}}
automountServiceAccountToken: false
enableServiceLinks: false
{{- with (first .).Values.image.pullSecrets }}
imagePullSecrets:
  {{- range . }}
  - name: {{ . }}
  {{- end }}
{{- end }}
securityContext:
  runAsNonRoot: true
  runAsUser: {{ last . }}
  runAsGroup: {{ last . }}
  fsGroup: {{ last . }}
  fsGroupChangePolicy: OnRootMismatch
  seccompProfile: { type: RuntimeDefault }
{{- end }}

{{/* Takes the resources. */}}
{{- define "showboard.confined-container" -}}
resources:
  {{- toYaml . | nindent 2 }}
securityContext:
  allowPrivilegeEscalation: false
  readOnlyRootFilesystem: true
  capabilities: { drop: [ALL] }
{{- end }}

{{/* Takes the name of the pods to keep on different nodes. */}}
{{- define "showboard.spread" -}}
topologySpreadConstraints:
  - maxSkew: 1
    topologyKey: kubernetes.io/hostname
    whenUnsatisfiable: ScheduleAnyway
    labelSelector: { matchLabels: { app.kubernetes.io/name: {{ . }} } }
{{- end }}

{{/* Takes the root and a key of the storage values. */}}
{{- define "showboard.claim" -}}
{{- $storage := (first .).Values.storage -}}
accessModes: [ReadWriteOnce]
{{- with $storage.className }}
storageClassName: {{ . }}
{{- end }}
resources: { requests: { storage: {{ get $storage (last .) }} } }
{{- end }}

{{- define "showboard.passwords" -}}
{{- range list "show-objects" "boards" "triggers" "sync" }}
- name: PASSWORD_{{ . | upper | replace "-" "_" }}
  valueFrom: { secretKeyRef: { name: db-{{ . }}, key: password } }
{{- end }}
{{- end }}
