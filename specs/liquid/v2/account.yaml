get_executions:
  get:
    operationId: get_executions
    tags: [account]
    summary: List your fills
    description: Lists your fills on one product, newest first (inferred).
    externalDocs: {url: "https://github.com/ccxt/ccxt/blob/b994bda/python/ccxt/liquid.py"}
    security: [{QuoineAuth: []}]
    x-effect: read
    x-evidence: inferred
    x-rate-limit: [{scope: all, limit: 600, seconds: 300}]
    x-pagination:
      # A trade with yourself is listed for both of its sides.
      {iterator: iter_executions, style: page, position: page, size: limit, rows: models, key: [id, my_side]}
    parameters:
      - $ref: parameters.yaml#/ApiVersion
      - name: product_id
        in: query
        required: true
        description: The product whose fills to list.
        schema: {$ref: ../schemas/values.yaml#/Id}
      - name: with_details
        in: query
        description: Adds `order_id` to each fill.
        schema: {type: boolean, default: false}
      - $ref: parameters.yaml#/Limit
      - $ref: parameters.yaml#/PageNumber
    responses:
      "200":
        description: A page of fills.
        content:
          application/json:
            schema: {$ref: ../schemas/orders.yaml#/ExecutionPage}
            example:
              models:
                - id: 485442157
                  order_id: 2279447648
                  quantity: "0.01"
                  price: "100.0"
                  taker_side: sell
                  my_side: buy
                  created_at: 1612233855
              current_page: 1
              total_pages: 10000
      "400": {$ref: responses.yaml#/BadRequest}
      "401": {$ref: responses.yaml#/Unauthorized}
      "404": {$ref: responses.yaml#/NotFound}
      "413": {$ref: responses.yaml#/TooLarge}
      "422": {$ref: responses.yaml#/Refused}
      "429": {$ref: responses.yaml#/TooManyRequests}
      "503": {$ref: responses.yaml#/Unavailable}

get_accounts:
  get:
    operationId: get_accounts
    tags: [account]
    summary: Read total and reserved funds
    description: Reads every currency account, with what is reserved. The vendor's pages do not describe this call.
    externalDocs: {url: "https://github.com/ccxt/ccxt/pull/7493"}
    security: [{QuoineAuth: []}]
    x-effect: read
    x-evidence: recorded
    x-rate-limit: [{scope: all, limit: 600, seconds: 300}]
    parameters:
      - $ref: parameters.yaml#/ApiVersion
    responses:
      "200":
        description: The accounts.
        content:
          application/json:
            schema: {$ref: ../schemas/account.yaml#/Accounts}
            example:
              crypto_accounts:
                - {id: 2, currency: ETH, currency_type: crypto, balance: "1.5", reserved_balance: "0.0"}
              fiat_accounts:
                - {id: 3, currency: USD, currency_type: fiat, balance: "250.0", reserved_balance: "1.0"}
      "400": {$ref: responses.yaml#/BadRequest}
      "401": {$ref: responses.yaml#/Unauthorized}
      "413": {$ref: responses.yaml#/TooLarge}
      "422": {$ref: responses.yaml#/Refused}
      "429": {$ref: responses.yaml#/TooManyRequests}
      "503": {$ref: responses.yaml#/Unavailable}

get_balances:
  get:
    operationId: get_balances
    tags: [account]
    summary: Read total funds
    description: Reads the total in each currency. For what is reserved, use `get_accounts`.
    externalDocs: {url: "https://document.liquid.com/rest-api-private/account-info"}
    security: [{QuoineAuth: []}]
    x-effect: read
    x-evidence: documented
    x-rate-limit: [{scope: all, limit: 600, seconds: 300}]
    parameters:
      - $ref: parameters.yaml#/ApiVersion
    responses:
      "200":
        description: The totals.
        content:
          application/json:
            schema: {type: array, items: {$ref: ../schemas/account.yaml#/Balance}}
            example:
              - {currency: ETH, balance: "1.5"}
              - {currency: USD, balance: "250.0"}
      "400": {$ref: responses.yaml#/BadRequest}
      "401": {$ref: responses.yaml#/Unauthorized}
      "413": {$ref: responses.yaml#/TooLarge}
      "422": {$ref: responses.yaml#/Refused}
      "429": {$ref: responses.yaml#/TooManyRequests}
      "503": {$ref: responses.yaml#/Unavailable}
