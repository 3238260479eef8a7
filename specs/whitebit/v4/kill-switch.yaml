# Timers that cancel a market's orders when the client goes quiet.

KillSwitch:
  description: A running timer.
  type: object
  required: [market, startTime, cancellationTime]
  properties:
    market:
      type: string
      description: The market whose orders it will cancel.
      examples: [BTC_USDT]
    startTime:
      $ref: ../schemas/values.yaml#/Seconds
      description: When it was last set.
    cancellationTime:
      $ref: ../schemas/values.yaml#/Seconds
      description: When it will fire.
      examples: [1700000060]
    types:
      anyOf:
        - type: array
          items:
            $ref: ../schemas/enums.yaml#/OrderKind
        - {type: "null"}
      description: The kinds of order that it will cancel; null for all.
      examples: [[spot]]

set_kill_switch:
  post:
    operationId: set_kill_switch
    tags: [Order changes]
    summary: Set, renew or remove a kill switch
    description: Starts a timer that cancels the market's orders unless it is set again in time.
    externalDocs:
      url: https://docs.whitebit.com/api-reference/spot-trading/sync-kill-switch-timer
    security:
      - {ApiKey: [], Payload: [], Signature: []}
    x-effect: write
    x-rate-limit:
      $ref: ../rate-limits.yaml#/trading
    x-evidence: documented
    requestBody:
      required: true
      content:
        application/json:
          schema:
            type: object
            allOf:
              - $ref: ../signing.yaml#/Signed
            required: [market, timeout]
            properties:
              market:
                $ref: ../schemas/fields.yaml#/properties/market
              timeout:
                type: [string, "null"]
                format: int64
                pattern: ^([5-9]|[1-9][0-9]|[1-5][0-9]{2}|600)$
                minimum: 5
                maximum: 600
                description: Seconds until it fires, from 5 to 600. Null removes the timer.
                examples: ["60"]
              types:
                $ref: ../schemas/fields.yaml#/properties/order_kinds
          example: {market: BTC_USDT, timeout: "60", request: /api/v4/order/kill-switch, nonce: 1700000000000}
    responses:
      $ref: ../errors.yaml#/private_errors
      "200":
        description: The timer, or an empty list once it is removed.
        content:
          application/json:
            schema:
              anyOf:
                - $ref: "#/KillSwitch"
                - $ref: ../schemas/values.yaml#/EmptyList
            example: {market: BTC_USDT, startTime: 1700000000, cancellationTime: 1700000060, types: [spot]}

get_kill_switches:
  post:
    operationId: get_kill_switches
    tags: [Order changes]
    summary: List kill switches
    description: Lists the timers that are running.
    externalDocs:
      url: https://docs.whitebit.com/api-reference/spot-trading/status-kill-switch-timer
    security:
      - {ApiKey: [], Payload: [], Signature: []}
    x-effect: read
    x-rate-limit:
      $ref: ../rate-limits.yaml#/trading
    x-evidence: documented
    requestBody:
      required: true
      content:
        application/json:
          schema:
            type: object
            allOf:
              - $ref: ../signing.yaml#/Signed
            properties:
              market:
                $ref: ../schemas/fields.yaml#/properties/market_filter
          example: {request: /api/v4/order/kill-switch/status, nonce: 1700000000000}
    responses:
      $ref: ../errors.yaml#/private_errors
      "200":
        description: The timers.
        content:
          application/json:
            schema:
              type: array
              items:
                $ref: "#/KillSwitch"
            example: [{market: BTC_USDT, startTime: 1700000000, cancellationTime: 1700000060, types: [spot]}]
