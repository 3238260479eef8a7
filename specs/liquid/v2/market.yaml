get_products:
  get:
    operationId: get_products
    tags: [market]
    summary: List the products
    description: Lists the currency pairs, or with `perpetual` the perpetual contracts. No one call gives both.
    externalDocs: {url: "https://developers.liquid.com/public-rest-api/product-data"}
    security: []
    x-effect: read
    x-evidence: recorded
    x-rate-limit: [{scope: all, limit: 600, seconds: 300}]
    parameters:
      - $ref: parameters.yaml#/ApiVersion
      - name: perpetual
        in: query
        description: 1 lists the perpetuals in place of the currency pairs.
        schema: {type: integer, enum: [0, 1], default: 0}
    responses:
      "200":
        description: The products.
        content:
          application/json:
            schema: {type: array, items: {$ref: ../schemas/market.yaml#/Product}}
            example:
              - &product
                id: "27"
                product_type: CurrencyPair
                currency_pair_code: ETHUSD
                base_currency: ETH
                quoted_currency: USD
                tick_size: "0.01"
                taker_fee: "0.003"
                maker_fee: "0.0"
                market_ask: "131.2"
                market_bid: "131.1"
                disabled: false
                timestamp: "1612233855.250000000"
      "400": {$ref: responses.yaml#/BadRequest}
      "413": {$ref: responses.yaml#/TooLarge}
      "422": {$ref: responses.yaml#/Refused}
      "429": {$ref: responses.yaml#/TooManyRequests}
      "503": {$ref: responses.yaml#/Unavailable}

get_product:
  get:
    operationId: get_product
    tags: [market]
    summary: Read one product
    description: Reads a product's tick, fees and latest prices.
    externalDocs: {url: "https://developers.liquid.com/public-rest-api/product-data"}
    security: []
    x-effect: read
    x-evidence: recorded
    x-rate-limit: [{scope: all, limit: 600, seconds: 300}]
    parameters:
      - $ref: parameters.yaml#/ApiVersion
      - $ref: parameters.yaml#/ProductId
    responses:
      "200":
        description: The product.
        content:
          application/json:
            schema: {$ref: ../schemas/market.yaml#/Product}
            example: *product
      "400": {$ref: responses.yaml#/BadRequest}
      "404": {$ref: responses.yaml#/NotFound}
      "413": {$ref: responses.yaml#/TooLarge}
      "422": {$ref: responses.yaml#/Refused}
      "429": {$ref: responses.yaml#/TooManyRequests}
      "503": {$ref: responses.yaml#/Unavailable}

get_price_levels:
  get:
    operationId: get_price_levels
    tags: [market]
    summary: Read the order book
    description: Reads the quantity at each price, best first, for about 20 prices a side.
    externalDocs: {url: "https://developers.liquid.com/public-rest-api/product-data"}
    security: []
    x-effect: read
    x-evidence: recorded
    x-rate-limit: [{scope: all, limit: 600, seconds: 300}, {scope: order-book, limit: 300, seconds: 300}]
    parameters:
      - $ref: parameters.yaml#/ApiVersion
      - $ref: parameters.yaml#/ProductId
      - name: full
        in: query
        description: 1 reads the whole book.
        schema: {type: integer, enum: [0, 1], default: 0}
    responses:
      "200":
        description: The book.
        content:
          application/json:
            schema: {$ref: ../schemas/market.yaml#/PriceLevels}
            example:
              buy_price_levels: [["131.10", "1.40000000"], ["131.00", "0.15900000"]]
              sell_price_levels: [["131.20", "0.10000000"]]
      "400": {$ref: responses.yaml#/BadRequest}
      "404": {$ref: responses.yaml#/NotFound}
      "413": {$ref: responses.yaml#/TooLarge}
      "422": {$ref: responses.yaml#/Refused}
      "429": {$ref: responses.yaml#/TooManyRequests}
      "503": {$ref: responses.yaml#/Unavailable}

get_currencies:
  get:
    operationId: get_currencies
    tags: [market]
    summary: List the currencies
    description: Lists each currency's precision and smallest order. The vendor's pages do not describe this call.
    externalDocs: {url: "https://github.com/ccxt/ccxt/blob/b994bda/python/ccxt/liquid.py"}
    security: []
    x-effect: read
    x-evidence: recorded
    x-rate-limit: [{scope: all, limit: 600, seconds: 300}]
    parameters:
      - $ref: parameters.yaml#/ApiVersion
    responses:
      "200":
        description: The currencies.
        content:
          application/json:
            schema: {type: array, items: {$ref: ../schemas/market.yaml#/Currency}}
            example:
              - {currency: ETH, currency_type: crypto, assets_precision: 8, minimum_order_quantity: "0.01"}
      "400": {$ref: responses.yaml#/BadRequest}
      "413": {$ref: responses.yaml#/TooLarge}
      "422": {$ref: responses.yaml#/Refused}
      "429": {$ref: responses.yaml#/TooManyRequests}
      "503": {$ref: responses.yaml#/Unavailable}
