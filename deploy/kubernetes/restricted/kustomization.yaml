# rack without host ports, which the Pod Security levels baseline and restricted refuse.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
namespace: showboard
resources:
  - ../rack
  - feedback.yaml
patches:
  - target: { kind: StatefulSet, name: trigger-service }
    patch: |
      - { op: replace, path: /spec/template/spec/containers/0/ports, value: [{ name: http, containerPort: 8083 }] }
