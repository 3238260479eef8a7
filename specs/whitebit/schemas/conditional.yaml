# Orders that are tied to one another. The two listings spell a leg's fields differently.

OcoOrder:
  description: A stop-limit and a limit order, of which the first to trade cancels the other.
  type: object
  required: [id, stop_loss, take_profit]
  properties:
    id:
      type: integer
      format: int64
      description: The id of the pair.
      examples: [117703764513]
    reduceOnly:
      type: boolean
      description: Whether both legs can only shrink a position.
    stop_loss:
      $ref: "#/OcoLeg"
      description: The stop-limit leg.
    take_profit:
      $ref: "#/OcoLeg"
      description: The limit leg.

OcoLeg:
  description: One order of an OCO pair.
  type: object
  allOf:
    - $ref: orders.yaml#/OrderBase
  properties:
    mtime:
      $ref: values.yaml#/PreciseSeconds
      description: When it last changed.
    post_only:
      type: boolean
      description: Whether it may only make.
    activation_price:
      $ref: values.yaml#/DecimalText
      description: The stop leg's trigger.
      examples: ["41000"]
    activation_condition:
      $ref: enums.yaml#/ActivationCondition
      description: The side of the trigger on which the stop leg starts.

ConditionalLeg:
  description: One order of an OCO pair, in the list of conditional orders.
  type: object
  allOf:
    - $ref: orders.yaml#/OrderBase
  properties:
    mtime:
      $ref: values.yaml#/PreciseSeconds
      description: When it last changed.
    postOnly:
      type: boolean
      description: Whether it may only make.
    activationPrice:
      $ref: values.yaml#/DecimalText
      description: The stop leg's trigger.
      examples: ["41000"]
    activationCondition:
      $ref: enums.yaml#/ActivationCondition
      description: The side of the trigger on which the stop leg starts.

ConditionalType:
  description: One cancels the other, or one triggers the other.
  type: string
  enum: [oco, oto]

ConditionalOrder:
  description: An OCO pair or an OTO group. `type` says which fields are present.
  type: object
  required: [id, type]
  properties:
    id:
      type: integer
      format: int64
      description: The id of the pair or group.
      examples: [117703764513]
    type:
      $ref: "#/ConditionalType"
      description: Which of the two it is.
    conditionalOrderType:
      type: string
      description: A finer kind, when the venue has set one.
    stopLoss:
      $ref: "#/ConditionalLeg"
      description: For OCO, the stop-limit leg.
    takeProfit:
      $ref: "#/ConditionalLeg"
      description: For OCO, the limit leg.
    stopLossPrice:
      type: [string, "null"]
      format: decimal
      description: For OTO, the stop-loss to place.
      examples: ["38000"]
    takeProfitPrice:
      type: [string, "null"]
      format: decimal
      description: For OTO, the take-profit to place.
      examples: ["45000"]
    conditionalOrder:
      $ref: orders.yaml#/Order
      description: For OTO, the order whose fill places the exits.

ConditionalOrderPage:
  description: A page of conditional orders.
  type: object
  allOf:
    - $ref: values.yaml#/Page
  required: [records]
  properties:
    total:
      type: integer
      description: How many there are in all.
      examples: [1]
    records:
      type: array
      items:
        $ref: "#/ConditionalOrder"
      description: The orders.
