name: Release

on:
  push:
    tags: ["v*"]

permissions:
  contents: read

concurrency: release-${{ github.ref }}

env:
  PREFIX: ghcr.io/${{ github.repository }}

jobs:
  # A wrong tag is refused now, not after hours of tests.
  version:
    runs-on: ubuntu-24.04
    timeout-minutes: 5
    steps:
      - uses: actions/checkout@v4
      - run: deploy/release/set-version "$GITHUB_REF_NAME"

  ci:
    needs: version
    uses: ./.github/workflows/ci.yaml

  images:
    needs: ci
    # GraalVM compiles only for the machine that it runs on.
    runs-on: ${{ matrix.runner }}
    timeout-minutes: 120
    permissions:
      contents: read
      packages: write
    strategy:
      matrix:
        runner: [ubuntu-24.04, ubuntu-24.04-arm]
        kind: [native, jvm]
    steps:
      - uses: actions/checkout@v4
      - uses: ./.github/actions/setup
      - uses: anchore/sbom-action/download-syft@v0
      - uses: docker/login-action@v3
        with: { registry: ghcr.io, username: "${{ github.actor }}", password: "${{ github.token }}" }
      - run: deploy/release/set-version "$GITHUB_REF_NAME"
      - run: >
          deploy/release/push-images ${{ matrix.kind }} "$PREFIX"
          --label "org.opencontainers.image.source=$GITHUB_SERVER_URL/$GITHUB_REPOSITORY"
      - uses: actions/upload-artifact@v4
        with:
          name: release-${{ matrix.kind }}-${{ matrix.runner }}
          path: .build/release
          include-hidden-files: true
          if-no-files-found: error

  publish:
    needs: images
    runs-on: ubuntu-24.04
    timeout-minutes: 45
    permissions:
      contents: write
      packages: write
    steps:
      - uses: actions/checkout@v4
      - uses: ./.github/actions/setup
      - uses: anchore/sbom-action/download-syft@v0
      - uses: azure/setup-helm@v4
      - uses: actions/download-artifact@v4
        with: { pattern: release-*, merge-multiple: true, path: .build/release }
      - run: deploy/release/set-version "$GITHUB_REF_NAME"
      - run: deploy/release/package-archive
      - run: deploy/release/package-chart "$PREFIX"
      # Helm uses Docker's credentials too.
      - uses: docker/login-action@v3
        with: { registry: ghcr.io, username: "${{ github.actor }}", password: "${{ github.token }}" }
      - run: deploy/release/join-images "$PREFIX"
      - run: deploy/release/write-checksums
      - run: deploy/release/push-chart "$PREFIX"
      - run: >
          gh release create "$GITHUB_REF_NAME" .build/release/* --verify-tag --generate-notes
          --prerelease=${{ contains(github.ref_name, '-') }}
        env:
          GH_TOKEN: ${{ github.token }}
