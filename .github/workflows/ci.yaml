name: CI

on:
  push:
    branches: [main]
  pull_request:
  workflow_call:

permissions:
  contents: read

defaults:
  run:
    shell: bash

env:
  SHOWBOARD_CHROMIUM: /usr/bin/google-chrome

jobs:
  test:
    runs-on: ubuntu-24.04
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v4
      - uses: ./.github/actions/setup
      # With it, the tests fetch Traefik rather than skip its test.
      - uses: mamba-org/setup-micromamba@v2
      - run: .ci/run
      - uses: actions/upload-artifact@v4
        if: failure()
        with: { name: test-results, path: system-tests/test-results }

  files:
    runs-on: ubuntu-24.04
    timeout-minutes: 15
    defaults:
      run:
        shell: bash -leo pipefail {0}
    steps:
      - uses: actions/checkout@v4
      - uses: mamba-org/setup-micromamba@v2
        with:
          environment-name: checks
          create-args: actionlint shellcheck kubernetes-helm=4.2 kubernetes-client=1.34
      - run: deploy/scripts/lint
      - run: helm lint --strict deploy/helm/showboard --set publicUrl=http://showboard.example
      # Without its record of the last run, it renders the chart and compares the overlays again.
      - name: Check that the Kustomize files are the chart's
        run: rm deploy/helm/generated.sha256 && deploy/helm/generate && git diff --exit-code

  native:
    needs: test
    runs-on: ubuntu-24.04
    timeout-minutes: 150
    steps:
      - uses: actions/checkout@v4
      - uses: ./.github/actions/setup
      # The executables are named by their inputs, so any earlier run's are safe to start from.
      - uses: actions/cache@v4
        with: { path: .build/native, key: "native-${{ github.sha }}", restore-keys: native- }
      - run: ./showboard test --native
      - run: deploy/containers/build-images native
      - run: docker save --output native.tar showboard/{show-object,board,trigger,sync}-service:0.1.0
      - uses: actions/upload-artifact@v4
        with: { name: images-native, path: native.tar, retention-days: 1 }
      - uses: actions/upload-artifact@v4
        if: failure()
        with: { name: test-results-native, path: system-tests/test-results }

  acceptance:
    needs: native
    runs-on: ubuntu-24.04
    timeout-minutes: 150
    strategy:
      fail-fast: false
      matrix:
        platform: [kubernetes, compose]
        kind: [native, jvm]
    steps:
      - uses: actions/checkout@v4
        with: { fetch-depth: 0 }
      - uses: ./.github/actions/setup
      - run: deploy/scripts/install-test-tools
      - if: matrix.kind == 'native'
        uses: actions/download-artifact@v4
        with: { name: images-native }
      - if: matrix.kind == 'native'
        run: docker load --input native.tar && rm native.tar
      - if: matrix.kind == 'jvm'
        run: deploy/containers/build-images jvm
      - name: Build the earlier release's images
        run: deploy/release/build-earlier-images earlier | sed 's/^/EARLIER=/' >>"$GITHUB_ENV"
      - if: matrix.platform == 'kubernetes'
        uses: azure/setup-helm@v4
      - if: matrix.platform == 'kubernetes'
        uses: helm/kind-action@v1
        with: { cluster_name: showboard }
      - if: matrix.platform == 'kubernetes'
        run: deploy/kubernetes/kind/prepare 0.1.0 earlier >>"$GITHUB_ENV"
      - if: matrix.platform == 'kubernetes'
        run: >
          deploy/acceptance/run kubernetes --kind ${{ matrix.kind }} --release-ref "$EARLIER" --release-tag earlier
          --url "http://$NODE_ADDRESS" --console-address "$HOST_ADDRESS"
      - if: matrix.platform == 'compose'
        run: deploy/acceptance/run compose --kind ${{ matrix.kind }} --release-ref "$EARLIER" --release-tag earlier
      - if: failure() && matrix.platform == 'kubernetes'
        run: kind export logs --name showboard system-tests/test-results/cluster
      - uses: actions/upload-artifact@v4
        if: failure()
        with: { name: "test-results-${{ matrix.platform }}-${{ matrix.kind }}", path: system-tests/test-results }

  # The Kustomize files and showboardctl, without the chart.
  kind:
    needs: test
    runs-on: ubuntu-24.04
    timeout-minutes: 90
    steps:
      - uses: actions/checkout@v4
      - uses: ./.github/actions/setup
      - run: deploy/containers/build-images jvm
      - uses: azure/setup-helm@v4
      - uses: helm/kind-action@v1
        with: { cluster_name: showboard }
      - run: deploy/kubernetes/kind/test
      - if: failure()
        run: kind export logs --name showboard system-tests/test-results/cluster
      - uses: actions/upload-artifact@v4
        if: failure()
        with: { name: test-results-kind, path: system-tests/test-results }
