# Swapping one asset for another at a quoted rate.

ConvertQuote:
  description: An offer that stands for 10 seconds.
  type: object
  required: [id, from, to, give, receive, rate, expireAt]
  properties:
    id:
      type: string
      description: The id with which to confirm it.
      examples: ["123"]
    from:
      type: string
      description: The asset given up.
      examples: [BTC]
    to:
      type: string
      description: The asset received.
      examples: [USDT]
    give:
      $ref: ../schemas/values.yaml#/DecimalText
      description: The amount given up.
      examples: ["0.01"]
    receive:
      $ref: ../schemas/values.yaml#/DecimalText
      description: The amount received.
      examples: ["400"]
    rate:
      $ref: ../schemas/values.yaml#/DecimalText
      description: Units received for each unit given.
      examples: ["40000"]
    expireAt:
      $ref: ../schemas/values.yaml#/Seconds
      description: When it lapses.
      examples: [1700000010]

ConvertResult:
  description: What a confirmed quote moved.
  type: object
  required: [finalGive, finalReceive]
  properties:
    finalGive:
      $ref: ../schemas/values.yaml#/DecimalText
      description: The amount given up.
      examples: ["0.01"]
    finalReceive:
      $ref: ../schemas/values.yaml#/DecimalText
      description: The amount received.
      examples: ["400"]

ConvertStep:
  description: One swap on the way between two assets.
  type: object
  required: [from, to, rate]
  properties:
    from:
      type: string
      description: The asset given up.
      examples: [BTC]
    to:
      type: string
      description: The asset received.
      examples: [USDT]
    rate:
      $ref: ../schemas/values.yaml#/DecimalText
      description: Units received for each unit given.
      examples: ["40000"]

Conversion:
  description: A finished conversion.
  type: object
  required: [id, date, give, receive, rate, path]
  properties:
    id:
      type: string
      description: The id of its quote.
      examples: ["123"]
    date:
      $ref: ../schemas/values.yaml#/Seconds
      description: When it was confirmed.
    give:
      $ref: ../schemas/values.yaml#/DecimalText
      description: The amount given up.
      examples: ["0.01"]
    receive:
      $ref: ../schemas/values.yaml#/DecimalText
      description: The amount received.
      examples: ["400"]
    rate:
      $ref: ../schemas/values.yaml#/DecimalText
      description: Units received for each unit given.
      examples: ["40000"]
    path:
      type: array
      items:
        $ref: "#/ConvertStep"
      description: The swaps that made it up.

ConversionPage:
  description: A page of conversions.
  type: object
  allOf:
    - $ref: ../schemas/values.yaml#/Page
  required: [records]
  properties:
    total:
      type: integer
      description: How many there are in all.
      examples: [1]
    records:
      type: array
      items:
        $ref: "#/Conversion"
      description: The conversions, newest first.

create_convert_quote:
  post:
    operationId: create_convert_quote
    tags: [Convert]
    summary: Ask for a conversion quote
    description: Prices a conversion. No funds move until the quote is confirmed, so asking again is safe.
    externalDocs:
      url: https://docs.whitebit.com/api-reference/convert/convert-estimate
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
            required: [from, to, direction, amount]
            properties:
              from:
                type: string
                minLength: 1
                description: The asset to give up.
                examples: [BTC]
              to:
                type: string
                minLength: 1
                description: The asset to receive.
                examples: [USDT]
              direction:
                type: string
                enum: [from, to]
                description: Which of the two assets `amount` is in.
              amount:
                type: string
                format: decimal
                pattern: ^[0-9]+(\.[0-9]{1,8}0*)?$
                exclusiveMinimum: 0
                description: >-
                  How much to give or receive. The venue silently drops decimals after the eighth, so this
                  schema refuses them.
                examples: ["0.01"]
          example:
            {from: BTC, to: USDT, direction: from, amount: "0.01", request: /api/v4/convert/estimate,
             nonce: 1700000000000}
    responses:
      $ref: ../errors.yaml#/private_errors
      "200":
        description: The quote.
        content:
          application/json:
            schema:
              $ref: "#/ConvertQuote"
            example:
              {id: "123", from: BTC, to: USDT, give: "0.01", receive: "400", rate: "40000",
               expireAt: 1700000010}

confirm_convert_quote:
  post:
    operationId: confirm_convert_quote
    tags: [Convert]
    summary: Accept a conversion quote
    description: >-
      Converts at the quoted rate. A quote works once, and a used one is refused just as an unknown one is.
    externalDocs:
      url: https://docs.whitebit.com/api-reference/convert/convert-confirm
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
            required: [quoteId]
            properties:
              quoteId:
                type: string
                format: int64
                pattern: ^[0-9]+$
                description: The quote's `id`.
                examples: ["123"]
          example: {quoteId: "123", request: /api/v4/convert/confirm, nonce: 1700000000000}
    responses:
      $ref: ../errors.yaml#/private_errors
      "200":
        description: The amounts moved.
        content:
          application/json:
            schema:
              $ref: "#/ConvertResult"
            example: {finalGive: "0.01", finalReceive: "400"}

get_convert_history:
  post:
    operationId: get_convert_history
    tags: [Convert]
    summary: List conversions
    description: Lists conversions, newest first. The dates may span 30 days and reach six months back.
    externalDocs:
      url: https://docs.whitebit.com/api-reference/convert/convert-history
    security:
      - {ApiKey: [], Payload: [], Signature: []}
    x-effect: read
    x-rate-limit:
      $ref: ../rate-limits.yaml#/trading
    x-evidence: documented
    x-pagination:
      {iterator: iter_convert_history, style: offset, position: offset, size: limit, rows: records,
       key: [id]}
    requestBody:
      required: true
      content:
        application/json:
          schema:
            type: object
            allOf:
              - $ref: ../signing.yaml#/Signed
            properties:
              fromTicker:
                type: string
                minLength: 1
                description: Only conversions out of this asset.
                examples: [BTC]
              toTicker:
                type: string
                minLength: 1
                description: Only conversions into this asset.
                examples: [USDT]
              from:
                type: string
                pattern: ^[0-9]+$
                x-time: seconds
                description: Nothing earlier than this, in Unix seconds.
                examples: ["1700000000"]
              to:
                type: string
                pattern: ^[0-9]+$
                x-time: seconds
                description: Nothing later than this, in Unix seconds.
                examples: ["1700086400"]
              quoteId:
                type: string
                format: int64
                pattern: ^[0-9]+$
                description: Only the conversion of this quote.
                examples: ["123"]
              limit:
                $ref: ../schemas/fields.yaml#/properties/limit_100
              offset:
                $ref: ../schemas/fields.yaml#/properties/offset
          example: {request: /api/v4/convert/history, nonce: 1700000000000}
    responses:
      $ref: ../errors.yaml#/private_errors
      "200":
        description: A page of conversions.
        content:
          application/json:
            schema:
              $ref: "#/ConversionPage"
            example:
              {limit: 50, offset: 0, records: [{id: "123", date: 1700000000, give: "0.01", receive: "400",
               rate: "40000", path: [{from: BTC, to: USDT, rate: "40000"}]}]}
