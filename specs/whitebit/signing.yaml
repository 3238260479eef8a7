# How private calls are signed. V1 and V4 do it alike.

ApiKey:
  type: apiKey
  in: header
  name: X-TXC-APIKEY
  description: The public half of the API key.

Payload:
  type: apiKey
  in: header
  name: X-TXC-PAYLOAD
  description: >-
    The bytes of the JSON body in standard, padded base64. Serialise once and send the same bytes. The body
    includes `request` and `nonce`.

Signature:
  type: apiKey
  in: header
  name: X-TXC-SIGNATURE
  description: >-
    HMAC-SHA512 in lower-case hex. The key is the text of the API secret; the message is the value of
    `X-TXC-PAYLOAD`.

Signed:
  description: The fields that every private body carries for its signature.
  type: object
  required: [request, nonce]
  properties:
    request:
      type: string
      x-filled: always
      description: The path being called, with no host.
      examples: [/api/v4/order/new]
    nonce:
      type: [integer, string]
      format: int64
      pattern: ^[0-9]+$
      minimum: 0
      x-filled: always
      description: >-
        New for every attempt. Without `nonceWindow` it must exceed the last one that the key used; with it,
        it is Unix time in milliseconds, within 5 seconds of the venue's clock and not used before.
      examples: [1700000000000]
    nonceWindow:
      type: boolean
      default: false
      x-filled: always
      description: Judge the nonce by the clock, so that calls may arrive in any order.
