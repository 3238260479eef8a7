# A made-up API to hold traffic against.
openapi: 3.1.0
info: {title: Shop, version: 1.0.0}
servers: [{url: "https://api.shop.example/v1"}]
paths:
  /orders:
    post:
      operationId: create_order
      x-aliases: [/new-order]
      requestBody:
        content:
          application/json:
            schema:
              required: [amount, nonce]
              properties:
                amount: {type: [string, number], format: decimal, maximum: 0.3, multipleOf: 0.1}
                nonce: {type: integer, x-filled: always}
      responses:
        200:
          description: Done, or refused.
          content:
            application/json:
              schema:
                anyOf:
                  - {x-error: true, properties: {code: {type: string, not: {const: OK}}, data: {type: "null"}}}
                  - {required: [code], properties: {code: {const: OK}, data: &order {$ref: "#/components/schemas/Order"}}}
        4XX: &refused
          description: Refused.
          content:
            application/json: {schema: {additionalProperties: {type: string}}}
            text/plain: {schema: {type: string}}
    get:
      operationId: get_orders
      parameters:
        - {name: market, in: query, required: true, schema: {type: string}}
        - {name: limit, in: query, schema: {type: integer, maximum: 100}}
        - {name: open, in: query, schema: {type: boolean}}
        - {name: sides, in: query, schema: {type: array, items: {enum: [buy, sell]}}}
      responses:
        200:
          description: Done.
          content:
            application/json:
              schema:
                anyOf:
                  - additionalProperties: {type: array, items: *order}
                  - *order
                  - {type: array, maxItems: 0}
  /orders/{id}:
    parameters: [{name: id, in: path, required: true, schema: {type: integer}}]
    get:
      operationId: get_order
      responses:
        200: {description: Done., content: {application/json: {schema: *order}}}
        404: *refused
  /orders/all:
    get:
      operationId: touch_orders
      responses:
        204: {description: Done.}
components:
  schemas:
    Order:
      type: object
      required: [id]
      properties:
        id: {type: [integer, string]}
        side: {type: string, enum: [buy, sell]}
        lots: {enum: [1, 0.1]}
        price: {type: string, format: decimal}
        best: {type: array, prefixItems: [{type: string}, {type: string}]}
        notes: {type: object}
        parent: {anyOf: [*order, {properties: {parent: *order}}, {type: "null"}]}
