# The operators delete the data along with these resources, so `kubectl delete --kustomize ha` must not reach them.
apiVersion: admissionregistration.k8s.io/v1
kind: ValidatingAdmissionPolicy
metadata:
  name: showboard-keep-stores
spec:
  matchConstraints:
    objectSelector: { matchLabels: { app.kubernetes.io/part-of: showboard } }
    resourceRules:
      - operations: [DELETE]
        apiGroups: [postgresql.cnpg.io, kafka.strimzi.io]
        apiVersions: ["*"]
        resources: [clusters, kafkas, kafkanodepools, kafkatopics]
  validations:
    - expression: has(namespaceObject.metadata.deletionTimestamp)
      message: It holds Showboard's data, and is kept. To delete it, first remove its label app.kubernetes.io/part-of.
---
apiVersion: admissionregistration.k8s.io/v1
kind: ValidatingAdmissionPolicyBinding
metadata:
  name: showboard-keep-stores
spec:
  policyName: showboard-keep-stores
  validationActions: [Deny]
