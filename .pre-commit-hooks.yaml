- id: spellsense
  name: spellsense
  description: Check the spelling of text and source files.
  entry: spellsense check
  language: node
  types: [text]
  # The next hook is for commit messages. Naming stages here would tie this file to some versions of pre-commit.
  exclude: (^|/)\.git/
  # Spellsense shares the files out among its own threads.
  require_serial: true

- id: spellsense-commit-msg
  name: spellsense (commit message)
  description: Check the spelling of the commit message.
  entry: spellsense check
  language: node
  stages: [commit-msg]
