# Placing orders.

x-common: &common
  tags: [Orders]
  security: [{ApiKey: [], Passphrase: [], Timestamp: [], Signature: []}]
  x-rate-limit: {$ref: ../shared/limits.yaml#/private}
  externalDocs:
    url: https://github.com/edgex-org/edgex-gitbook/blob/056a9005a6e03d705481295cea1d5779901dd080/api-v2/private-api/order-api.md

x-refusals: &refusals
  "400": {$ref: ../shared/errors.yaml#/BadRequest}
  "401": {$ref: ../shared/errors.yaml#/Unauthorized}
  "403": {$ref: ../shared/errors.yaml#/Forbidden}
  "413": {$ref: ../shared/errors.yaml#/TooLarge}
  "429": {$ref: ../shared/errors.yaml#/TooManyRequests}
  "500": {$ref: ../shared/errors.yaml#/ServerFault}
  "502": {$ref: ../shared/errors.yaml#/ServerFault}
  "503": {$ref: ../shared/errors.yaml#/ServerFault}

create_order:
  post:
    <<: *common
    operationId: create_order
    summary: Place an order
    description: >-
      Places a limit, market or conditional order, with a take-profit and a stop-loss if wanted. Success means
      that the venue took the order; read it back to see whether it traded or was cancelled.
    x-effect: write
    x-evidence: documented
    requestBody:
      required: true
      content:
        application/json:
          schema: {$ref: ../schemas/new-orders.yaml#/NewOrder}
          example:
            accountId: "100000000000000001"
            contractId: "30000001"
            side: BUY
            size: "0.001"
            price: "97444.5"
            type: LIMIT
            timeInForce: GOOD_TIL_CANCEL
            clientOrderId: vector-buy
            expireTime: "1796686800000"
            reduceOnly: false
            l2Nonce: "1062960130"
            l2Value: "97.4445"
            l2Size: "0.001"
            l2LimitFee: "1"
            l2ExpireTime: "1797378000000"
            l2Signature: e764b6e2956b916fd3afa3096d74a03e9c689db62ad20721ba1575398de847f710983488a07a2406b2dd22ac5b0d77854a2dffd31ba23d9865f1ff69dfda224a1c
    responses:
      "200":
        description: The result, or a refusal.
        content:
          application/json:
            schema:
              anyOf:
                - title: CreateOrderReply
                  type: object
                  x-unwrap: data
                  allOf: [{$ref: ../schemas/envelope.yaml#/Success}]
                  required: [data]
                  properties:
                    data: {$ref: ../schemas/orders.yaml#/CreatedOrder, description: The result.}
                - {$ref: ../schemas/envelope.yaml#/Failure, x-error: true}
            example: {code: SUCCESS, data: {orderId: "564814927928230158"}}
      <<: *refusals

get_max_create_order_size:
  post:
    <<: *common
    operationId: get_max_create_order_size
    summary: Get the largest order size
    description: Works out how much the account's margin lets it buy or sell at a price.
    x-effect: read
    x-evidence: documented
    requestBody:
      required: true
      content:
        application/json:
          schema:
            type: object
            required: [accountId, contractId]
            properties:
              accountId: {$ref: ../schemas/values.yaml#/Id, description: The account., x-filled: always}
              contractId: {$ref: ../schemas/values.yaml#/Id, description: The contract., examples: ["30000001"]}
              price:
                type: string
                format: decimal
                pattern: '^[0-9]+(\.[0-9]+)?$'
                description: The order's price.
                examples: ["97463.4"]
          example: {accountId: "100000000000000001", contractId: "30000001", price: "97463.4"}
    responses:
      "200":
        description: The result, or a refusal.
        content:
          application/json:
            schema:
              anyOf:
                - title: GetMaxCreateOrderSizeReply
                  type: object
                  x-unwrap: data
                  allOf: [{$ref: ../schemas/envelope.yaml#/Success}]
                  required: [data]
                  properties:
                    data: {$ref: ../schemas/orders.yaml#/MaxOrderSize, description: The result.}
                - {$ref: ../schemas/envelope.yaml#/Failure, x-error: true}
            example:
              code: SUCCESS
              data: {maxBuySize: "0.004", maxSellSize: "0.009", ask1Price: "97532.1", bid1Price: "97496.1"}
      <<: *refusals
