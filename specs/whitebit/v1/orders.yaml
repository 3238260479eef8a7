# Spot limit orders. These replies have no envelope.

create_limit_order:
  post:
    operationId: create_limit_order
    tags: [Orders]
    summary: Place a limit order
    description: >-
      Trades at the given price or better. What does not trade at once rests in the book and freezes its
      funds.
    externalDocs:
      $ref: ../v1.yaml#/externalDocs
    security:
      - {ApiKey: [], Payload: [], Signature: []}
    x-effect: write
    x-rate-limit:
      $ref: ../rate-limits.yaml#/v1
    x-evidence: documented
    requestBody:
      required: true
      content:
        application/json:
          schema:
            type: object
            allOf:
              - $ref: ../signing.yaml#/Signed
            required: [market, side, amount, price]
            properties:
              market:
                $ref: ../schemas/fields.yaml#/properties/market
              side:
                $ref: ../schemas/fields.yaml#/properties/side
              amount:
                $ref: ../schemas/fields.yaml#/properties/amount
              price:
                $ref: ../schemas/fields.yaml#/properties/price
              clientOrderId:
                type: string
                pattern: ^[A-Za-z0-9-]+$
                minLength: 1
                maxLength: 64
                x-client-order-id: true
                description: >-
                  Your name for the order. V1's documentation reserves it for 24 hours; V4 no longer does, so
                  do not count on that to stop a repeat.
                examples: [order-1]
          example:
            {market: BTC_USDT, side: buy, amount: "0.01", price: "40000", request: /api/v1/order/new,
             nonce: 1700000000000}
    responses:
      $ref: ../errors.yaml#/private_errors
      "200":
        description: The order as placed.
        content:
          application/json:
            schema:
              $ref: ../schemas/orders.yaml#/Order
            example:
              {clientOrderId: order-1, side: buy, type: limit, amount: "0.01", dealStock: "0",
               dealMoney: "0", dealFee: "0", orderId: 4180284841, market: BTC_USDT,
               timestamp: 1700000000.123456, left: "0.01", price: "40000", takerFee: "0.001",
               makerFee: "0.001"}

cancel_order:
  post:
    operationId: cancel_order
    tags: [Orders]
    summary: Cancel an order
    description: Cancels one open order and frees its funds.
    externalDocs:
      $ref: ../v1.yaml#/externalDocs
    security:
      - {ApiKey: [], Payload: [], Signature: []}
    x-effect: write
    x-rate-limit:
      $ref: ../rate-limits.yaml#/v1
    x-evidence: documented
    requestBody:
      required: true
      content:
        application/json:
          schema:
            type: object
            allOf:
              - $ref: ../signing.yaml#/Signed
            required: [market, orderId]
            properties:
              market:
                $ref: ../schemas/fields.yaml#/properties/market
              orderId:
                $ref: ../schemas/fields.yaml#/properties/orderId
          example:
            {market: BTC_USDT, orderId: 4180284841, request: /api/v1/order/cancel, nonce: 1700000000000}
    responses:
      $ref: ../errors.yaml#/private_errors
      "200":
        description: The order as it ended.
        content:
          application/json:
            schema:
              $ref: ../schemas/orders.yaml#/Order
            example:
              {clientOrderId: order-1, side: buy, type: limit, amount: "0.01", dealStock: "0",
               dealMoney: "0", dealFee: "0", orderId: 4180284841, market: BTC_USDT,
               timestamp: 1700000000.123456, left: "0.01", price: "40000", takerFee: "0.001",
               makerFee: "0.001"}

get_open_orders:
  post:
    operationId: get_open_orders
    tags: [Orders]
    summary: List open orders
    description: Lists the orders that are open in one market.
    externalDocs:
      $ref: ../v1.yaml#/externalDocs
    security:
      - {ApiKey: [], Payload: [], Signature: []}
    x-effect: read
    x-rate-limit:
      $ref: ../rate-limits.yaml#/v1
    x-evidence: documented
    x-pagination: {iterator: iter_open_orders, style: offset, position: offset, size: limit, key: [orderId]}
    requestBody:
      required: true
      content:
        application/json:
          schema:
            type: object
            allOf:
              - $ref: ../signing.yaml#/Signed
            required: [market]
            properties:
              market:
                $ref: ../schemas/fields.yaml#/properties/market
              limit:
                $ref: ../schemas/fields.yaml#/properties/limit
              offset:
                $ref: ../schemas/fields.yaml#/properties/v1_offset
          example: {market: BTC_USDT, request: /api/v1/orders, nonce: 1700000000000}
    responses:
      $ref: ../errors.yaml#/private_errors
      "200":
        description: A page of orders.
        content:
          application/json:
            schema:
              type: array
              items:
                $ref: ../schemas/orders.yaml#/Order
            example:
              [{clientOrderId: order-1, side: buy, type: limit, amount: "0.01", dealStock: "0",
               dealMoney: "0", dealFee: "0", orderId: 4180284841, market: BTC_USDT,
               timestamp: 1700000000.123456, left: "0.01", price: "40000", takerFee: "0.001",
               makerFee: "0.001"}]
