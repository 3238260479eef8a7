# Numbers, times and envelopes, as they travel.

DecimalText:
  description: An exact decimal number, written as text.
  type: string
  format: decimal
  pattern: ^-?[0-9]+(\.[0-9]+)?([eE][-+]?[0-9]+)?$
  examples: ["0.001"]

PositiveDecimal:
  description: >-
    A number above zero. Send it as text: the venue also takes a JSON number, which may lose digits.
  type: [string, number]
  format: decimal
  pattern: ^[0-9]+(\.[0-9]+)?$
  exclusiveMinimum: 0
  examples: ["0.001"]

PreciseSeconds:
  description: Unix time in seconds, with microseconds as the fraction.
  type: number
  format: double
  exclusiveMinimum: 0
  x-time: seconds
  examples: [1700000000.123456]

Seconds:
  description: Unix time in whole seconds.
  type: integer
  format: int64
  exclusiveMinimum: 0
  x-time: seconds
  examples: [1700000000]

SecondsText:
  description: Unix time in whole seconds, written as text.
  type: string
  pattern: ^[1-9][0-9]*$
  x-time: seconds
  examples: ["1700000000"]

EmptyList:
  description: Nothing to report. The venue also writes an empty map this way.
  type: array
  items: {}
  maxItems: 0

Success:
  description: What every envelope has beside its result.
  type: object
  required: [success]
  properties:
    success:
      type: boolean
      const: true
      description: True, as a refusal has another shape.
    message:
      type: [string, "null"]
      description: Empty or null.

Page:
  description: The paging arguments, echoed.
  type: object
  properties:
    limit:
      type: integer
      description: The page size that was applied.
      examples: [50]
    offset:
      type: integer
      description: How many rows were skipped.
      examples: [0]
