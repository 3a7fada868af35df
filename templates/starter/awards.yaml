# yaml-language-server: $schema=../../node_modules/badgewright/dist/schemas/awards.json

# "npx badgewright award <badge> <email>" adds an award and keeps the address out of git.
# To write awards by hand, take the "# " off the lines below and put in your own earners.
# Then run "npx badgewright seal" before you commit, which hides their addresses.

# badge: first-badge
# issued: 2026-05-04
# awards:
#   - ada@example.org
#   - email: grace@example.org
#     name: Grace Example
#     listed: true # Also show this award in the badge's list of earners.
#     evidence: https://example.org/project
