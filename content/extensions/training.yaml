# An extension of the club's own: a JSON Schema. Badges and awards use it under "extensions:" as "training".
title: Training
type: object
required: [hours]
additionalProperties: false
properties:
  hours: { title: Hours of instruction, type: number, minimum: 1 }
  supervised: { type: boolean }
  tools: { type: array, items: { type: string } }
