# Reading orders and fills.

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

get_order_by_id:
  get:
    <<: *common
    operationId: get_order_by_id
    summary: Get orders by id
    description: Returns the orders that have the given ids.
    x-effect: read
    x-evidence: documented
    parameters:
      - $ref: ../shared/parameters.yaml#/AccountId
      - name: orderIdList
        in: query
        required: true
        style: form
        explode: false
        description: The orders.
        schema: {type: array, minItems: 1, items: {$ref: ../schemas/values.yaml#/Id}}
    responses:
      "200":
        description: The result, or a refusal.
        content:
          application/json:
            schema:
              anyOf:
                - title: GetOrderByIdReply
                  type: object
                  x-unwrap: data
                  allOf: [{$ref: ../schemas/envelope.yaml#/Success}]
                  required: [data]
                  properties:
                    data: {type: array, items: {$ref: ../schemas/orders.yaml#/Order}, description: The result.}
                - {$ref: ../schemas/envelope.yaml#/Failure, x-error: true}
            example:
              code: SUCCESS
              data:
                - accountId: "543429922991899150"
                  coinId: "1000"
                  id: "564815695875932430"
                  contractId: "30000001"
                  side: BUY
                  price: "97444.5"
                  size: "0.001"
                  clientOrderId: "553364074986685"
                  type: LIMIT
                  timeInForce: GOOD_TIL_CANCEL
                  status: OPEN
                  cumFillSize: "0"
                  createdTime: "1734662617992"
      <<: *refusals

get_order_by_client_order_id:
  get:
    <<: *common
    operationId: get_order_by_client_order_id
    summary: Get orders by client id
    description: >-
      Returns the orders that have the given client ids. The vendor does not say for how long a finished order
      stays here.
    x-effect: read
    x-evidence: documented
    parameters:
      - $ref: ../shared/parameters.yaml#/AccountId
      - name: clientOrderIdList
        in: query
        required: true
        style: form
        explode: false
        description: The caller's ids for the orders.
        schema: {type: array, minItems: 1, items: {$ref: ../schemas/new-orders.yaml#/ClientOrderId}}
    responses:
      "200":
        description: The result, or a refusal.
        content:
          application/json:
            schema:
              anyOf:
                - title: GetOrderByClientOrderIdReply
                  type: object
                  x-unwrap: data
                  allOf: [{$ref: ../schemas/envelope.yaml#/Success}]
                  required: [data]
                  properties:
                    data: {type: array, items: {$ref: ../schemas/orders.yaml#/Order}, description: The result.}
                - {$ref: ../schemas/envelope.yaml#/Failure, x-error: true}
            example:
              code: SUCCESS
              data:
                - accountId: "543429922991899150"
                  coinId: "1000"
                  id: "564815695875932430"
                  contractId: "30000001"
                  side: BUY
                  price: "97444.5"
                  size: "0.001"
                  clientOrderId: "553364074986685"
                  type: LIMIT
                  timeInForce: GOOD_TIL_CANCEL
                  status: OPEN
                  cumFillSize: "0"
                  createdTime: "1734662617992"
      <<: *refusals

get_active_order_page:
  get:
    <<: *common
    operationId: get_active_order_page
    summary: List active orders
    description: Lists the orders that are open or waiting for a trigger.
    x-effect: read
    x-evidence: documented
    x-pagination:
      iterator: iter_active_orders
      style: cursor
      position: offsetData
      size: size
      rows: dataList
      next: nextPageOffsetData
      key: [id]
    parameters:
      - $ref: ../shared/parameters.yaml#/AccountId
      - name: size
        in: query
        description: The most rows to return.
        schema: {type: integer, minimum: 1, maximum: 200, default: 100}
      - $ref: ../shared/parameters.yaml#/OffsetData
      - $ref: ../shared/parameters.yaml#/FilterCoinIdList
      - $ref: ../shared/parameters.yaml#/FilterContractIdList
      - $ref: ../shared/parameters.yaml#/FilterOrderTypeList
      - $ref: ../shared/parameters.yaml#/FilterOrderStatusList
      - $ref: ../shared/parameters.yaml#/FilterIsLiquidateList
      - $ref: ../shared/parameters.yaml#/FilterIsDeleverageList
      - $ref: ../shared/parameters.yaml#/FilterIsPositionTpslList
      - $ref: ../shared/parameters.yaml#/FilterStartCreatedTime
      - $ref: ../shared/parameters.yaml#/FilterEndCreatedTime
    responses:
      "200":
        description: The result, or a refusal.
        content:
          application/json:
            schema:
              anyOf:
                - title: GetActiveOrderPageReply
                  type: object
                  x-unwrap: data
                  allOf: [{$ref: ../schemas/envelope.yaml#/Success}]
                  required: [data]
                  properties:
                    data: {$ref: ../schemas/orders.yaml#/OrderPage, description: The result.}
                - {$ref: ../schemas/envelope.yaml#/Failure, x-error: true}
            example:
              code: SUCCESS
              data:
                dataList:
                  - accountId: "543429922991899150"
                    coinId: "1000"
                    id: "564815695875932430"
                    contractId: "30000001"
                    side: BUY
                    price: "97444.5"
                    size: "0.001"
                    clientOrderId: "553364074986685"
                    type: LIMIT
                    timeInForce: GOOD_TIL_CANCEL
                    status: OPEN
                    cumFillSize: "0"
                    createdTime: "1734662617992"
                nextPageOffsetData: ""
      <<: *refusals

get_history_order_page:
  get:
    <<: *common
    operationId: get_history_order_page
    summary: List past orders
    description: Lists the account's order history.
    x-effect: read
    x-evidence: documented
    x-pagination:
      iterator: iter_history_orders
      style: cursor
      position: offsetData
      size: size
      rows: dataList
      next: nextPageOffsetData
      key: [id]
    parameters:
      - $ref: ../shared/parameters.yaml#/AccountId
      - $ref: ../shared/parameters.yaml#/PageSize
      - $ref: ../shared/parameters.yaml#/OffsetData
      - $ref: ../shared/parameters.yaml#/FilterCoinIdList
      - $ref: ../shared/parameters.yaml#/FilterContractIdList
      - $ref: ../shared/parameters.yaml#/FilterOrderTypeList
      - $ref: ../shared/parameters.yaml#/FilterOrderStatusList
      - $ref: ../shared/parameters.yaml#/FilterOrderIdList
      - $ref: ../shared/parameters.yaml#/FilterIsLiquidateList
      - $ref: ../shared/parameters.yaml#/FilterIsDeleverageList
      - $ref: ../shared/parameters.yaml#/FilterIsPositionTpslList
      - $ref: ../shared/parameters.yaml#/FilterStartCreatedTime
      - $ref: ../shared/parameters.yaml#/FilterEndCreatedTime
    responses:
      "200":
        description: The result, or a refusal.
        content:
          application/json:
            schema:
              anyOf:
                - title: GetHistoryOrderPageReply
                  type: object
                  x-unwrap: data
                  allOf: [{$ref: ../schemas/envelope.yaml#/Success}]
                  required: [data]
                  properties:
                    data: {$ref: ../schemas/orders.yaml#/OrderPage, description: The result.}
                - {$ref: ../schemas/envelope.yaml#/Failure, x-error: true}
            example:
              code: SUCCESS
              data:
                dataList:
                  - accountId: "543429922991899150"
                    coinId: "1000"
                    id: "564815695875932430"
                    contractId: "30000001"
                    side: BUY
                    price: "97444.5"
                    size: "0.001"
                    clientOrderId: "553364074986685"
                    type: LIMIT
                    timeInForce: GOOD_TIL_CANCEL
                    status: OPEN
                    cumFillSize: "0"
                    createdTime: "1734662617992"
                nextPageOffsetData: ""
      <<: *refusals

get_history_order_fill_transaction_page:
  get:
    <<: *common
    operationId: get_history_order_fill_transaction_page
    summary: List fills
    description: Lists the fills of the account's orders, with their fees.
    x-effect: read
    x-evidence: documented
    x-pagination:
      iterator: iter_history_order_fill_transactions
      style: cursor
      position: offsetData
      size: size
      rows: dataList
      next: nextPageOffsetData
      key: [id]
    parameters:
      - $ref: ../shared/parameters.yaml#/AccountId
      - $ref: ../shared/parameters.yaml#/PageSize
      - $ref: ../shared/parameters.yaml#/OffsetData
      - $ref: ../shared/parameters.yaml#/FilterCoinIdList
      - $ref: ../shared/parameters.yaml#/FilterContractIdList
      - $ref: ../shared/parameters.yaml#/FilterOrderIdList
      - $ref: ../shared/parameters.yaml#/FilterIsLiquidateList
      - $ref: ../shared/parameters.yaml#/FilterIsDeleverageList
      - $ref: ../shared/parameters.yaml#/FilterIsPositionTpslList
      - $ref: ../shared/parameters.yaml#/FilterStartCreatedTime
      - $ref: ../shared/parameters.yaml#/FilterEndCreatedTime
    responses:
      "200":
        description: The result, or a refusal.
        content:
          application/json:
            schema:
              anyOf:
                - title: GetHistoryOrderFillTransactionPageReply
                  type: object
                  x-unwrap: data
                  allOf: [{$ref: ../schemas/envelope.yaml#/Success}]
                  required: [data]
                  properties:
                    data: {$ref: ../schemas/fills.yaml#/OrderFillTransactionPage, description: The result.}
                - {$ref: ../schemas/envelope.yaml#/Failure, x-error: true}
            example:
              code: SUCCESS
              data:
                dataList:
                  - accountId: "543429922991899150"
                    coinId: "1000"
                    id: "564809510904923406"
                    censorStatus: CENSOR_SUCCESS
                    createdTime: "1734662617992"
                    contractId: "30000001"
                    orderId: "564815695875932430"
                    orderSide: BUY
                    fillSize: "0.001"
                    fillValue: "97.4445"
                    fillFee: "0.017540"
                    fillPrice: "97444.5"
                    direction: MAKER
                nextPageOffsetData: ""
      <<: *refusals

get_position_orders:
  get:
    <<: *common
    operationId: get_position_orders
    tags: [Positions]
    summary: List a position term's orders
    description: Lists the orders that opened, changed or closed one term of a position.
    x-effect: read
    x-evidence: documented
    x-pagination:
      iterator: iter_position_orders
      style: page
      position: page
      size: pageSize
      rows: orderList
      key: [id]
    parameters:
      - $ref: ../shared/parameters.yaml#/AccountId
      - $ref: ../shared/parameters.yaml#/ContractId
      - name: termCount
        in: query
        required: true
        description: The term's number.
        schema: {type: integer, minimum: 1, maximum: 2147483647}
        example: 1
      - name: page
        in: query
        description: The page, counted from 1.
        schema: {type: integer, minimum: 1, default: 1}
      - name: pageSize
        in: query
        description: The most rows to return.
        schema: {type: integer, minimum: 1, maximum: 100, default: 20}
    responses:
      "200":
        description: The result, or a refusal.
        content:
          application/json:
            schema:
              anyOf:
                - title: GetPositionOrdersReply
                  type: object
                  x-unwrap: data
                  allOf: [{$ref: ../schemas/envelope.yaml#/Success}]
                  required: [data]
                  properties:
                    data: {$ref: ../schemas/orders.yaml#/PositionOrderPage, description: The result.}
                - {$ref: ../schemas/envelope.yaml#/Failure, x-error: true}
            example:
              code: SUCCESS
              data:
                page: 1
                pageSize: 20
                total: 1
                orderList:
                  - accountId: "543429922991899150"
                    coinId: "1000"
                    id: "564815695875932430"
                    contractId: "30000001"
                    side: BUY
                    price: "97444.5"
                    size: "0.001"
                    clientOrderId: "553364074986685"
                    type: LIMIT
                    timeInForce: GOOD_TIL_CANCEL
                    status: OPEN
                    cumFillSize: "0"
                    createdTime: "1734662617992"
      <<: *refusals
    externalDocs:
      url: https://github.com/edgex-org/edgex-gitbook/blob/c83f36031804d93eb379477461f74261ad1cbf66/api-v2/private-api/account-api.md
