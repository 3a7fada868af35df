# yaml-language-server: $schema=../dist/schemas/mentors.json
# An example: who may review applications, and for which classifications. Never published.
workshop-lead@example.org: [mentoring, safety]
"*@committee.example.org": [mentoring] # everyone at exactly this domain
