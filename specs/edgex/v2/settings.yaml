# Changing an account's settings.

x-common: &common
  tags: [Accounts]
  security: [{ApiKey: [], Passphrase: [], Timestamp: [], Signature: []}]
  x-rate-limit: {$ref: ../shared/limits.yaml#/private}
  externalDocs:
    url: https://github.com/edgex-org/edgex-gitbook/blob/c83f36031804d93eb379477461f74261ad1cbf66/api-v2/private-api/account-api.md

x-refusals: &refusals
  "400": {$ref: ../shared/errors.yaml#/BadRequest}
  "401": {$ref: ../shared/errors.yaml#/Unauthorized}
  "403": {$ref: ../shared/errors.yaml#/Forbidden}
  "413": {$ref: ../shared/errors.yaml#/TooLarge}
  "429": {$ref: ../shared/errors.yaml#/TooManyRequests}
  "500": {$ref: ../shared/errors.yaml#/ServerFault}
  "502": {$ref: ../shared/errors.yaml#/ServerFault}
  "503": {$ref: ../shared/errors.yaml#/ServerFault}

update_leverage_setting:
  post:
    <<: *common
    operationId: update_leverage_setting
    summary: Set the leverage
    description: Sets the leverage of one contract. The venue refuses while the contract has open orders.
    x-effect: write
    x-evidence: documented
    requestBody:
      required: true
      content:
        application/json:
          schema:
            type: object
            required: [accountId, contractId, leverage]
            properties:
              accountId: {$ref: ../schemas/values.yaml#/Id, description: The account., x-filled: always}
              contractId:
                $ref: ../schemas/values.yaml#/Id
                description: The contract, or 0 for the account's default.
                examples: ["30000001"]
              leverage:
                type: string
                format: decimal
                pattern: '^[0-9]+(\.[0-9]+)?$'
                exclusiveMinimum: 0
                description: The leverage.
                examples: ["10"]
          example: {accountId: "100000000000000001", contractId: "30000001", leverage: "10"}
    responses:
      "200":
        description: The result, or a refusal.
        content:
          application/json:
            schema:
              anyOf:
                - title: UpdateLeverageSettingReply
                  type: object
                  x-unwrap: data
                  allOf: [{$ref: ../schemas/envelope.yaml#/Success}]
                  properties:
                    data: {type: "null", description: Nothing.}
                - {$ref: ../schemas/envelope.yaml#/Failure, x-error: true}
            example: {code: SUCCESS, data: null}
      <<: *refusals

set_margin_mode:
  post:
    <<: *common
    operationId: set_margin_mode
    summary: Set the margin mode
    description: >-
      Chooses cross or isolated margin for one contract. The trading key signs `SetMarginPreferenceParams(uint64
      accountId,uint64 assetId,uint8 marginMode,uint256 nonce,address signer)` in the same EIP-712 domain as an
      order; `assetId` is the contract. The request is the vendor's SDK's; no source shows the reply.
    x-effect: write
    x-evidence: inferred
    requestBody:
      required: true
      content:
        application/json:
          schema:
            type: object
            required: [accountId, contractId, marginMode, l2Nonce, l2ExpireTime, signer, l2Signature]
            properties:
              accountId: {$ref: ../schemas/values.yaml#/Id, description: The account., x-filled: always}
              contractId: {$ref: ../schemas/values.yaml#/Id, description: The contract., examples: ["30000001"]}
              marginMode:
                type: string
                format: int32
                enum: ["0", "1"]
                description: 0 for cross margin, 1 for isolated.
              l2Nonce:
                type: string
                pattern: "^[0-9]{1,10}$"
                description: Any 32-bit number, in decimal.
                x-filled: always
              l2ExpireTime:
                $ref: ../schemas/values.yaml#/Time
                description: When the request lapses. It is not signed.
                x-filled: always
              signer:
                type: string
                pattern: "^0x[0-9a-fA-F]{40}$"
                description: The trading key's address.
                x-filled: always
              l2Signature:
                type: string
                pattern: "^(0x)?[0-9a-fA-F]{130}$"
                description: The signature's r, s and v (27 or 28), in hex.
                x-filled: always
          example:
            accountId: "100000000000000001"
            contractId: "30000001"
            marginMode: "1"
            l2Nonce: "1062960130"
            l2ExpireTime: "1795996800000"
            signer: "0xFCAd0B19bB29D4674531d6f115237E16AfCE377c"
            l2Signature: "802e7eb6af213f9bf295b6c2666bf86aaba00649ceea980c3737bd1fcb23d44c039bc01b0cb222420fc8e709f0f45d247ff472c298bb9e24160016623bef5acf1b"
    responses:
      "200":
        description: The result, or a refusal.
        content:
          application/json:
            schema:
              anyOf:
                - title: SetMarginModeReply
                  type: object
                  x-unwrap: data
                  allOf: [{$ref: ../schemas/envelope.yaml#/Success}]
                  properties:
                    data: {type: "null", description: Nothing.}
                - {$ref: ../schemas/envelope.yaml#/Failure, x-error: true}
            example: {code: SUCCESS, data: null}
      <<: *refusals
