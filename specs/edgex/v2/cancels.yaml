# Cancelling orders. A cancel needs no EIP-712 signature.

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

cancel_order_by_id:
  post:
    <<: *common
    operationId: cancel_order_by_id
    summary: Cancel orders by id
    description: "Cancels each order. Check each result: an unknown or filled order does not fail the call."
    x-effect: write
    x-evidence: documented
    requestBody:
      required: true
      content:
        application/json:
          schema:
            type: object
            required: [accountId, orderIdList]
            properties:
              accountId: {$ref: ../schemas/values.yaml#/Id, description: The account., x-filled: always}
              orderIdList:
                type: array
                minItems: 1
                items: {$ref: ../schemas/values.yaml#/Id}
                description: The orders.
          example: {accountId: "100000000000000001", orderIdList: ["564827797948727434"]}
    responses:
      "200":
        description: The result, or a refusal.
        content:
          application/json:
            schema:
              anyOf:
                - title: CancelOrderByIdReply
                  type: object
                  x-unwrap: data
                  allOf: [{$ref: ../schemas/envelope.yaml#/Success}]
                  required: [data]
                  properties:
                    data: {$ref: ../schemas/orders.yaml#/CancelResults, description: The result.}
                - {$ref: ../schemas/envelope.yaml#/Failure, x-error: true}
            example: {code: SUCCESS, data: {cancelResultMap: {"564827797948727434": SUCCESS}}}
      <<: *refusals

cancel_order_by_client_order_id:
  post:
    <<: *common
    operationId: cancel_order_by_client_order_id
    summary: Cancel orders by client id
    description: "Cancels each order. Check each result: an unknown or filled order does not fail the call."
    x-effect: write
    x-evidence: documented
    requestBody:
      required: true
      content:
        application/json:
          schema:
            type: object
            required: [accountId, clientOrderIdList]
            properties:
              accountId: {$ref: ../schemas/values.yaml#/Id, description: The account., x-filled: always}
              clientOrderIdList:
                type: array
                minItems: 1
                items: {$ref: ../schemas/new-orders.yaml#/ClientOrderId}
                description: The caller's ids for the orders.
          example: {accountId: "100000000000000001", clientOrderIdList: ["564827797948727434"]}
    responses:
      "200":
        description: The result, or a refusal.
        content:
          application/json:
            schema:
              anyOf:
                - title: CancelOrderByClientOrderIdReply
                  type: object
                  x-unwrap: data
                  allOf: [{$ref: ../schemas/envelope.yaml#/Success}]
                  required: [data]
                  properties:
                    data: {$ref: ../schemas/orders.yaml#/CancelResults, description: The result.}
                - {$ref: ../schemas/envelope.yaml#/Failure, x-error: true}
            example: {code: SUCCESS, data: {cancelResultMap: {"564827797948727434": SUCCESS}}}
      <<: *refusals

cancel_all_order:
  post:
    <<: *common
    operationId: cancel_all_order
    summary: Cancel all orders
    description: Cancels every active order that passes all the filters. The venue reads an empty list as no filter.
    x-effect: write
    x-evidence: documented
    requestBody:
      required: true
      content:
        application/json:
          schema:
            type: object
            required: [accountId]
            properties:
              accountId: {$ref: ../schemas/values.yaml#/Id, description: The account., x-filled: always}
              filterCoinIdList:
                type: array
                items: {$ref: ../schemas/values.yaml#/Id}
                description: Only these collateral coins.
              filterContractIdList:
                type: array
                items: {$ref: ../schemas/values.yaml#/Id}
                description: Only these contracts.
              filterOrderTypeList:
                type: array
                items:
                  $ref: ../schemas/order-enums.yaml#/OrderType
                  enum: [LIMIT, MARKET, STOP_LIMIT, STOP_MARKET, TAKE_PROFIT_LIMIT, TAKE_PROFIT_MARKET]
                description: Only orders of these types.
              filterOrderStatusList:
                type: array
                items:
                  $ref: ../schemas/order-enums.yaml#/OrderStatus
                  enum: [PENDING, OPEN, FILLED, CANCELING, CANCELED, UNTRIGGERED]
                description: Only orders in these states.
              filterIsPositionTpsl:
                type: array
                items: {type: boolean}
                description: Only a position's take-profits and stop-losses (true), or only the rest (false).
            x-rules:
              - forbid:
                  filterCoinIdList: [[]]
                  filterContractIdList: [[]]
                  filterOrderTypeList: [[]]
                  filterOrderStatusList: [[]]
                  filterIsPositionTpsl: [[]]
                because: edgeX reads an empty filter as every order; leave it out for that
          example: {accountId: "100000000000000001", filterContractIdList: ["30000001"]}
    responses:
      "200":
        description: The result, or a refusal.
        content:
          application/json:
            schema:
              anyOf:
                - title: CancelAllOrderReply
                  type: object
                  x-unwrap: data
                  allOf: [{$ref: ../schemas/envelope.yaml#/Success}]
                  required: [data]
                  properties:
                    data: {$ref: ../schemas/orders.yaml#/CancelResults, description: The result.}
                - {$ref: ../schemas/envelope.yaml#/Failure, x-error: true}
            example: {code: SUCCESS, data: {cancelResultMap: {"564827797948727434": SUCCESS}}}
      <<: *refusals
