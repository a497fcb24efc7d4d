name: Spellsense
description: Check the spelling of a pull request's changed lines, and annotate them.
branding:
  icon: check-circle
  color: blue

inputs:
  fail-on:
    description: The least severity that fails the step, or "never".
    default: hint
  since:
    description: Only lines changed since this commit are reported. By default it is the pull request's base. If it is empty, all are.
    default: ${{ github.event.pull_request.base.sha }}
  working-directory:
    description: The folder to check.
    default: .

runs:
  using: composite
  steps:
    - name: Build Spellsense
      shell: bash
      run: node "$GITHUB_ACTION_PATH/esbuild.js"
    - name: Check the spelling
      shell: bash
      working-directory: ${{ inputs.working-directory }}
      env:
        FAIL_ON: ${{ inputs.fail-on }}
        SINCE: ${{ inputs.since }}
      run: |
        # What changed is measured from where the branches parted, which a shallow clone lacks.
        if [[ -n "$SINCE" && "$(git rev-parse --is-shallow-repository)" == true ]]; then
          git fetch --quiet --no-tags --unshallow origin -- "$SINCE" "$(git rev-parse HEAD)"
        fi
        node "$GITHUB_ACTION_PATH/dist/spellsense.js" check --format github --fail-on "$FAIL_ON" ${SINCE:+"--since=$SINCE"} .
