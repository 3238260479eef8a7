get_trades:
  get:
    operationId: get_trades
    tags: [trades]
    summary: List your positions
    description: Lists open and closed leveraged positions.
    externalDocs: {url: "https://developers.liquid.com/private-rest-api/trading"}
    security: [{QuoineAuth: []}]
    x-effect: read
    x-evidence: documented
    x-rate-limit: [{scope: all, limit: 600, seconds: 300}]
    x-pagination: {iterator: iter_trades, style: page, position: page, size: limit, rows: models, key: [id]}
    parameters:
      - $ref: parameters.yaml#/ApiVersion
      - $ref: parameters.yaml#/ProductFilter
      - name: status
        in: query
        description: Only positions in this state.
        schema: {$ref: ../schemas/trades.yaml#/TradeStatus}
      - name: side
        in: query
        description: Only positions on this side.
        schema: {$ref: ../schemas/trades.yaml#/TradeSide}
      - $ref: parameters.yaml#/TradingTypeFilter
      - $ref: parameters.yaml#/FundingCurrencyFilter
      - $ref: parameters.yaml#/Limit
      - $ref: parameters.yaml#/PageNumber
    responses:
      "200":
        description: A page of positions.
        content:
          application/json:
            schema: {$ref: ../schemas/trades.yaml#/TradePage}
            example:
              models:
                - id: 97441404
                  product_id: 27
                  status: open
                  side: long
                  trading_type: margin
                  leverage_level: 25
                  quantity: "0.444"
                  open_quantity: "0.444"
                  close_quantity: "0.0"
                  open_price: "131.2"
                  pnl: "-0.0444"
                  created_at: 1612172933
                  updated_at: 1612172933
              current_page: 1
              total_pages: 10000
      "400": {$ref: responses.yaml#/BadRequest}
      "401": {$ref: responses.yaml#/Unauthorized}
      "404": {$ref: responses.yaml#/NotFound}
      "413": {$ref: responses.yaml#/TooLarge}
      "422": {$ref: responses.yaml#/Refused}
      "429": {$ref: responses.yaml#/TooManyRequests}
      "503": {$ref: responses.yaml#/Unavailable}

close_trade:
  put:
    operationId: close_trade
    tags: [trades]
    summary: Close a position
    description: >-
      Closes all or part of a position at market. The Japanese page puts `closed_quantity` in the query, the English
      one in the body.
    externalDocs: {url: "https://developers.liquid.com/private-rest-api/trading"}
    security: [{QuoineAuth: []}]
    x-effect: write
    x-evidence: documented
    x-rate-limit: [{scope: all, limit: 600, seconds: 300}]
    parameters:
      - $ref: parameters.yaml#/ApiVersion
      - name: id
        in: path
        required: true
        description: The position's id.
        schema: {$ref: ../schemas/values.yaml#/Id}
    requestBody:
      required: false
      content:
        application/json:
          schema: {$ref: ../schemas/trades.yaml#/TradeClose}
          example: {closed_quantity: "0.01"}
    responses:
      "200":
        description: The position, still `open` if a part is left.
        content:
          application/json:
            schema: {$ref: ../schemas/trades.yaml#/Trade}
            example:
              id: 97441404
              product_id: 27
              status: closed
              side: long
              trading_type: margin
              leverage_level: 25
              quantity: "0.444"
              open_quantity: "0.0"
              close_quantity: "0.444"
              open_price: "131.2"
              close_price: "131.1"
              pnl: "-0.0444"
              created_at: 1612172933
              updated_at: 1612172933
      "400": {$ref: responses.yaml#/BadRequest}
      "401": {$ref: responses.yaml#/Unauthorized}
      "404": {$ref: responses.yaml#/NotFound}
      "413": {$ref: responses.yaml#/TooLarge}
      "422": {$ref: responses.yaml#/Refused}
      "429": {$ref: responses.yaml#/TooManyRequests}
      "503": {$ref: responses.yaml#/Unavailable}
