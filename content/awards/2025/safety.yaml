# yaml-language-server: $schema=../../../dist/schemas/awards.json
# Awards of an archived badge. They have expired, but their pages still show that they were earned.
badge: workshop-safety-2025
issued: 2025-02-13
listed: true
awards:
  - { email: noa@example.org, name: נועה דוגמה }
  - { email: juergen@example.org, name: Jürgen Beispiel }
