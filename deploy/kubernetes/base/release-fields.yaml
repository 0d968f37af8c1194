# The services and upgrade-backup know a release by its images' names, so an overlay's `images` must change those too.
images:
  - { kind: Deployment, path: "spec/template/spec/containers[]/env[]/value" }
  - { kind: StatefulSet, path: "spec/template/spec/containers[]/env[]/value" }
