# docs/releasing.md explains this workflow.
name: Release
on:
  push:
    tags: ["v[0-9]+.[0-9]+.[0-9]+"]
permissions:
  contents: read
concurrency: release
defaults:
  run:
    shell: bash
jobs:
  build:
    if: ${{ !github.event.repository.fork }}
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: actions/setup-node@v7
        with:
          node-version: 20
      - name: Check that the tag names the version
        run: |
          version=$(node -p 'require("./package.json").version')
          if [[ "$GITHUB_REF_NAME" != "v$version" ]]; then
            echo "::error::the tag is $GITHUB_REF_NAME, but package.json has the version $version"
            exit 1
          fi
      - uses: mamba-org/setup-micromamba@v3
      - run: bash .ci/run
      - run: npm run package -- "$RUNNER_TEMP/release"
      - uses: actions/upload-artifact@v7
        with:
          name: release
          path: ${{ runner.temp }}/release/*.tgz
          if-no-files-found: error

  # The two jobs that may publish install nothing, so no dependency's code runs with their rights.
  npm:
    needs: build
    runs-on: ubuntu-latest
    permissions:
      id-token: write
    steps:
      - uses: actions/setup-node@v7
        with:
          node-version: 24
          package-manager-cache: false
      - uses: actions/download-artifact@v8
        with:
          name: release
      # npm trusts this workflow, so it needs no token, and adds the provenance by itself.
      - name: Publish the package, unless npm has this version
        run: |
          if [[ -z "$(npm view "panvimdoc-ts@${GITHUB_REF_NAME#v}" version)" ]]; then
            npm publish ./*.tgz --access public
          fi

  action:
    needs: build
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/checkout@v7
      - uses: actions/download-artifact@v8
        with:
          name: release
          path: ${{ runner.temp }}/release
      - name: Move the major version's tag to the bundled Action
        run: |
          git checkout --quiet --orphan release
          git rm -rfq .
          tar -xzf "$RUNNER_TEMP"/release/*.tgz --strip-components=1
          git add --all --force
          git config user.name "github-actions[bot]"
          git config user.email "41898282+github-actions[bot]@users.noreply.github.com"
          git commit --quiet -m "chore: release $GITHUB_REF_NAME" -m "Built from $GITHUB_SHA."
          git push --force origin "HEAD:refs/tags/${GITHUB_REF_NAME%%.*}"
