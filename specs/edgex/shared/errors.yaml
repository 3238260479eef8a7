# Refusals that come with an HTTP error status. Others come with 200: see each operation's reply.

BadRequest:
  description: A header or value is missing or malformed.
  content:
    application/json:
      schema: {$ref: ../schemas/envelope.yaml#/Failure}
      example: {code: GATEWAY_HEADER_REQUIRED, data: null, msg: "header required : 'X-edgeX-Api-Key'", errorParam: {}}

Unauthorized:
  description: The key, passphrase, timestamp or signature is wrong. The reply may repeat it.
  content:
    application/json:
      schema: {$ref: ../schemas/envelope.yaml#/Failure}
      example: {code: INVALID_API_KEY, data: null, msg: "invalid apiKey : x", errorParam: {apiKey: x}}

Forbidden:
  description: The account may not use the API, or belongs to another key.
  content:
    application/json:
      schema: {$ref: ../schemas/envelope.yaml#/Failure}
      example: {code: USER_API_WHITELIST_ERROR, data: null, msg: null, errorParam: {}}

TooLarge:
  description: The request is too large.
  content:
    application/json:
      schema: {$ref: ../schemas/envelope.yaml#/Failure}
      example: {code: GATEWAY_PARAM_INVALID, data: null, msg: null, errorParam: {}}
  x-evidence: inferred

TooManyRequests:
  description: Too many requests.
  content:
    application/json:
      schema: {$ref: ../schemas/envelope.yaml#/Failure}
      example: {code: RATE_LIMIT_EXCEEDED, data: null, msg: null, errorParam: {}}

ServerFault:
  description: The venue or its gateway failed. A write may still have taken effect.
  content:
    application/json:
      schema: {$ref: ../schemas/envelope.yaml#/Failure}
      example: {code: GATEWAY_INTERNAL_ERROR, data: null, msg: null, errorParam: {}}
    text/html: {schema: {type: string}}
