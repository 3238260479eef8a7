# The venue's clock and metadata.

x-common: &common
  tags: [Metadata]
  security: []
  x-rate-limit: {$ref: ../shared/limits.yaml#/public}
  externalDocs:
    url: https://github.com/edgex-org/edgex-gitbook/blob/5a7cfa428ac0a65fd6a33a2aa3295f63eff1bab8/api-v2/public-api/metadata-api.md

x-refusals: &refusals
  "400": {$ref: ../shared/errors.yaml#/BadRequest}
  "413": {$ref: ../shared/errors.yaml#/TooLarge}
  "429": {$ref: ../shared/errors.yaml#/TooManyRequests}
  "500": {$ref: ../shared/errors.yaml#/ServerFault}
  "502": {$ref: ../shared/errors.yaml#/ServerFault}
  "503": {$ref: ../shared/errors.yaml#/ServerFault}

get_server_time:
  get:
    <<: *common
    operationId: get_server_time
    summary: Get the venue's time
    description: Returns the clock that request timestamps are checked against.
    x-effect: read
    x-evidence: recorded
    responses:
      "200":
        description: The result, or a refusal.
        content:
          application/json:
            schema:
              anyOf:
                - title: GetServerTimeReply
                  type: object
                  x-unwrap: data
                  allOf: [{$ref: ../schemas/envelope.yaml#/Success}]
                  required: [data]
                  properties:
                    data: {$ref: ../schemas/metadata.yaml#/ServerTime, description: The result.}
                - {$ref: ../schemas/envelope.yaml#/Failure, x-error: true}
            example: {code: SUCCESS, data: {timeMillis: "1794780510062"}}
      <<: *refusals

get_meta_data:
  get:
    <<: *common
    operationId: get_meta_data
    summary: Get coins and contracts
    description: Returns every contract with its steps, limits and fees, and the values that orders are signed with.
    x-effect: read
    x-evidence: recorded
    responses:
      "200":
        description: The result, or a refusal.
        content:
          application/json:
            schema:
              anyOf:
                - title: GetMetaDataReply
                  type: object
                  x-unwrap: data
                  allOf: [{$ref: ../schemas/envelope.yaml#/Success}]
                  required: [data]
                  properties:
                    data: {$ref: ../schemas/metadata.yaml#/MetaData, description: The result.}
                - {$ref: ../schemas/envelope.yaml#/Failure, x-error: true}
            example:
              code: SUCCESS
              data:
                global:
                  appName: edgeX
                  nativeChainId: "3343"
                  contractAddress: "0xeeb3fb05cca17745cbdf193a9b16537efb68fac8"
                coinList: [{coinId: "1000", coinName: USDC, stepSize: "0.000001", resolution: "0xf4240"}]
                contractList:
                  - contractId: "30000001"
                    contractName: BTCUSDC
                    baseCoinId: "1001"
                    quoteCoinId: "1000"
                    tickSize: "0.1"
                    stepSize: "0.001"
                    minOrderSize: "0.001"
                    defaultTakerFeeRate: "0.00045"
                    defaultMakerFeeRate: "0.0004"
                    resolution: "10000000000"
      <<: *refusals
