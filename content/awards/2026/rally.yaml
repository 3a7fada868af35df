# yaml-language-server: $schema=../../../dist/schemas/awards.json
badge: robot-rally
issued: 2026-07-11
evidence: https://example.org/robotics/rally-2026/results
listed: true
awards:
  - { email: ada@example.org, name: Ada Example, narrative: Ada drove the rescue stage. }
  - { email: olena@example.org, name: Олена Приклад }
