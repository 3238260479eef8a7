# Finished orders and their deals.

HistoryOrder:
  description: A finished order, as V1 lists it.
  type: object
  allOf:
    - $ref: ../schemas/orders.yaml#/FinishedOrder
  properties:
    market:
      type: string
      description: Its market.
      examples: [BTC_USDT]
    marketName:
      type: string
      description: Its market again.
      examples: [BTC_USDT]

get_order_history:
  post:
    operationId: get_order_history
    tags: [History]
    summary: List finished orders
    description: Lists finished orders, by market.
    externalDocs:
      $ref: ../v1.yaml#/externalDocs
    security:
      - {ApiKey: [], Payload: [], Signature: []}
    x-effect: read
    x-rate-limit:
      $ref: ../rate-limits.yaml#/v1
    x-evidence: documented
    x-pagination: {iterator: iter_order_history, style: offset, position: offset, size: limit, key: [id]}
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
              limit:
                $ref: ../schemas/fields.yaml#/properties/limit
              offset:
                $ref: ../schemas/fields.yaml#/properties/v1_offset
          example: {request: /api/v1/account/order_history, nonce: 1700000000000}
    responses:
      $ref: ../errors.yaml#/private_errors
      "200":
        description: Orders by market.
        content:
          application/json:
            schema:
              description: The result in its envelope.
              type: object
              allOf:
                - $ref: ../schemas/values.yaml#/Success
              required: [result]
              properties:
                result:
                  anyOf:
                    - type: object
                      additionalProperties:
                        type: array
                        items:
                          $ref: "#/HistoryOrder"
                    - $ref: ../schemas/values.yaml#/EmptyList
                  description: What was asked for.
              x-unwrap: result
            example:
              {success: true, message: "", result: {BTC_USDT: [{clientOrderId: order-1, side: buy,
               type: limit, amount: "0.01", dealStock: "0.01", dealMoney: "400", dealFee: "0.4",
               id: 4180284841, ctime: 1700000000.123456, ftime: 1700000060.5, price: "40000",
               market: BTC_USDT, marketName: BTC_USDT}]}}

get_market_deals:
  post:
    operationId: get_market_deals
    tags: [History]
    summary: List the account's fills in one market
    description: Lists the account's fills in one market.
    externalDocs:
      $ref: ../v1.yaml#/externalDocs
    security:
      - {ApiKey: [], Payload: [], Signature: []}
    x-effect: read
    x-rate-limit:
      $ref: ../rate-limits.yaml#/v1
    x-evidence: documented
    x-pagination: {iterator: iter_market_deals, style: offset, position: offset, size: limit, key: [id, role]}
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
          example: {market: BTC_USDT, request: /api/v1/account/executed_history, nonce: 1700000000000}
    responses:
      $ref: ../errors.yaml#/private_errors
      "200":
        description: A page of fills.
        content:
          application/json:
            schema:
              description: The result in its envelope.
              type: object
              allOf:
                - $ref: ../schemas/values.yaml#/Success
              required: [result]
              properties:
                result:
                  type: array
                  items:
                    $ref: ../schemas/orders.yaml#/Deal
                  description: What was asked for.
              x-unwrap: result
            example:
              {success: true, message: "", result: [{id: 160305483, clientOrderId: order-1,
               time: 1700000000.123456, role: 2, amount: "0.01", price: "40000", deal: "400", fee: "0.4",
               side: buy}]}

get_deals:
  post:
    operationId: get_deals
    tags: [History]
    summary: List the account's fills
    description: Lists the account's fills, by market.
    externalDocs:
      $ref: ../v1.yaml#/externalDocs
    security:
      - {ApiKey: [], Payload: [], Signature: []}
    x-effect: read
    x-rate-limit:
      $ref: ../rate-limits.yaml#/v1
    x-evidence: documented
    x-pagination: {iterator: iter_deals, style: offset, position: offset, size: limit, key: [market, id, role]}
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
                type: string
                pattern: ^[A-Za-z0-9][A-Za-z0-9._-]*$
                description: >-
                  A market. The documentation requires it, yet shows a reply that covers others too.
                examples: [BTC_USDT]
              limit:
                $ref: ../schemas/fields.yaml#/properties/limit
              offset:
                $ref: ../schemas/fields.yaml#/properties/v1_offset
          example: {market: BTC_USDT, request: /api/v1/account/executed_history/all, nonce: 1700000000000}
    responses:
      $ref: ../errors.yaml#/private_errors
      "200":
        description: Fills by market.
        content:
          application/json:
            schema:
              description: The result in its envelope.
              type: object
              allOf:
                - $ref: ../schemas/values.yaml#/Success
              required: [result]
              properties:
                result:
                  anyOf:
                    - type: object
                      additionalProperties:
                        type: array
                        items:
                          $ref: ../schemas/orders.yaml#/Deal
                    - $ref: ../schemas/values.yaml#/EmptyList
                  description: What was asked for.
              x-unwrap: result
            example:
              {success: true, message: "", result: {BTC_USDT: [{id: 160305483, clientOrderId: order-1,
               time: 1700000000.123456, role: 2, amount: "0.01", price: "40000", deal: "400", fee: "0.4",
               side: buy}]}}

get_order_deals:
  post:
    operationId: get_order_deals
    tags: [History]
    summary: List one order's fills
    description: Lists the fills of one order. Another account's order gives an empty result.
    externalDocs:
      $ref: ../v1.yaml#/externalDocs
    security:
      - {ApiKey: [], Payload: [], Signature: []}
    x-effect: read
    x-rate-limit:
      $ref: ../rate-limits.yaml#/v1
    x-evidence: documented
    x-pagination:
      {iterator: iter_order_deals, style: offset, position: offset, size: limit, rows: records, key: [id]}
    requestBody:
      required: true
      content:
        application/json:
          schema:
            type: object
            allOf:
              - $ref: ../signing.yaml#/Signed
            required: [orderId]
            properties:
              orderId:
                $ref: ../schemas/fields.yaml#/properties/orderId
              limit:
                $ref: ../schemas/fields.yaml#/properties/limit
              offset:
                $ref: ../schemas/fields.yaml#/properties/v1_offset
          example: {orderId: 4180284841, request: /api/v1/account/order, nonce: 1700000000000}
    responses:
      $ref: ../errors.yaml#/private_errors
      "200":
        description: A page of fills.
        content:
          application/json:
            schema:
              description: The result in its envelope.
              type: object
              allOf:
                - $ref: ../schemas/values.yaml#/Success
              required: [result]
              properties:
                result:
                  anyOf:
                    - $ref: ../schemas/orders.yaml#/OrderDealPage
                    - $ref: ../schemas/values.yaml#/EmptyList
                  description: What was asked for.
              x-unwrap: result
            example:
              {success: true, message: "", result: {limit: 50, offset: 0, records: [{id: 160305483,
               clientOrderId: order-1, time: 1700000000.123456, role: 2, amount: "0.01", price: "40000",
               deal: "400", fee: "0.4", dealOrderId: 3134995325}]}}
