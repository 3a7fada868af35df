# An example: its code, EXAMPLE-RALLY, is public. Delete this file from a real site.
- id: avshgae4
  badge: robot-rally
  hash: scrypt$c9004653ebea7c04d861ce1de386ac76$b2c61135d8f7019f7b8ce26dc65214e4795fe1c9029f5d6a7893131dbc0a6176
  multiuse: true
