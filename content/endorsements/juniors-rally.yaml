# yaml-language-server: $schema=../../dist/schemas/endorsement.json
subject: https://juniors.example.org/badges/robot-rally/badge.json
comment: Our mentors judge the juniors' rally by the same rules as our own.
issued: 2026-07-12
