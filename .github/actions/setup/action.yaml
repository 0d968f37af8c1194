name: Set up
description: Gives a job the JDK and Node.js, and what the tests need of the runner itself.

runs:
  using: composite
  steps:
    - uses: actions/setup-java@v4
      with: { distribution: temurin, java-version: "17", cache: maven }
    - uses: actions/setup-node@v4
      with: { node-version: "22", cache: npm }
    # The full-disk test mounts a small disk in a user namespace, which Ubuntu forbids by default.
    - run: sudo sysctl --write kernel.apparmor_restrict_unprivileged_userns=0
      shell: bash
