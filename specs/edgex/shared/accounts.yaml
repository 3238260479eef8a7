# Account reads of both versions. Each version's account.yaml adds its own security.

x-common: &common
  tags: [Accounts]
  x-rate-limit: {$ref: limits.yaml#/private}

x-refusals: &refusals
  "400": {$ref: errors.yaml#/BadRequest}
  "401": {$ref: errors.yaml#/Unauthorized}
  "403": {$ref: errors.yaml#/Forbidden}
  "413": {$ref: errors.yaml#/TooLarge}
  "429": {$ref: errors.yaml#/TooManyRequests}
  "500": {$ref: errors.yaml#/ServerFault}
  "502": {$ref: errors.yaml#/ServerFault}
  "503": {$ref: errors.yaml#/ServerFault}

get_account_page:
  <<: *common
  operationId: get_account_page
  summary: List accounts
  description: Lists the accounts of the user who signed the request.
  x-effect: read
  x-evidence: documented
  x-pagination:
    iterator: iter_accounts
    style: cursor
    position: offsetData
    size: size
    rows: dataList
    next: nextPageOffsetData
    key: [id]
  parameters:
    - name: accountId
      in: query
      description: The account whose key signed the request. The vendor's V2 SDK sends it; the V1 document omits it.
      schema: {$ref: ../schemas/values.yaml#/Id}
      x-filled: always
    - $ref: parameters.yaml#/PageSize
    - $ref: parameters.yaml#/OffsetData
  responses:
    "200":
      description: The result, or a refusal.
      content:
        application/json:
          schema:
            anyOf:
              - title: GetAccountPageReply
                type: object
                x-unwrap: data
                allOf: [{$ref: ../schemas/envelope.yaml#/Success}]
                required: [data]
                properties:
                  data: {$ref: ../schemas/accounts.yaml#/AccountPage, description: The result.}
              - {$ref: ../schemas/envelope.yaml#/Failure, x-error: true}
          example:
            code: SUCCESS
            data:
              dataList:
                - id: "543429922991899150"
                  userId: "543429922866069763"
                  clientAccountId: main
                  defaultTradeSetting: {isSetFeeRate: true, takerFeeRate: "0.000500", makerFeeRate: "0.000180"}
                  status: NORMAL
              nextPageOffsetData: ""
    <<: *refusals

get_account_by_id:
  <<: *common
  operationId: get_account_by_id
  summary: Get the account
  description: Returns the account's keys, fee rates, leverage and limits.
  x-effect: read
  x-evidence: documented
  parameters:
    - $ref: parameters.yaml#/AccountId
  responses:
    "200":
      description: The result, or a refusal.
      content:
        application/json:
          schema:
            anyOf:
              - title: GetAccountByIdReply
                type: object
                x-unwrap: data
                allOf: [{$ref: ../schemas/envelope.yaml#/Success}]
                required: [data]
                properties:
                  data: {$ref: ../schemas/accounts.yaml#/Account, description: The result.}
              - {$ref: ../schemas/envelope.yaml#/Failure, x-error: true}
          example:
            code: SUCCESS
            data:
              id: "543429922991899150"
              userId: "543429922866069763"
              clientAccountId: main
              defaultTradeSetting: {isSetFeeRate: true, takerFeeRate: "0.000500", makerFeeRate: "0.000180"}
              status: NORMAL
    <<: *refusals

get_account_asset:
  <<: *common
  operationId: get_account_asset
  summary: Get equity, balances and positions
  description: Returns the whole account at one moment, valued at the oracle prices.
  x-effect: read
  x-evidence: documented
  parameters:
    - $ref: parameters.yaml#/AccountId
  responses:
    "200":
      description: The result, or a refusal.
      content:
        application/json:
          schema:
            anyOf:
              - title: GetAccountAssetReply
                type: object
                x-unwrap: data
                allOf: [{$ref: ../schemas/envelope.yaml#/Success}]
                required: [data]
                properties:
                  data: {$ref: ../schemas/assets.yaml#/AccountAsset, description: The result.}
              - {$ref: ../schemas/envelope.yaml#/Failure, x-error: true}
          example:
            code: SUCCESS
            data:
              account:
                id: "543429922991899150"
                userId: "543429922866069763"
                clientAccountId: main
                defaultTradeSetting: {isSetFeeRate: true, takerFeeRate: "0.000500", makerFeeRate: "0.000180"}
                status: NORMAL
              collateralList:
                - {accountId: "543429922991899150", coinId: "1000", amount: "-81.943188", legacyAmount: "15.501312"}
              positionList:
                - accountId: "543429922991899150"
                  coinId: "1000"
                  contractId: "30000001"
                  openSize: "0.001"
                  openValue: "97.444500"
                  openFee: "-0.017540"
              version: "1021"
              positionAssetList:
                - accountId: "543429922991899150"
                  coinId: "1000"
                  contractId: "30000001"
                  positionValue: "97.734426609240472316741943359375"
                  liquidatePrice: "82354.9"
              collateralAssetModelList:
                - accountId: "543429922991899150"
                  coinId: "1000"
                  totalEquity: "15.791238609240472316741943359375"
                  availableAmount: "13.836550"
    <<: *refusals

get_account_asset_snapshot_page:
  <<: *common
  operationId: get_account_asset_snapshot_page
  summary: List equity snapshots
  description: Lists the account's equity by the hour or by the day, newest first.
  x-effect: read
  x-evidence: documented
  x-pagination:
    iterator: iter_account_asset_snapshots
    style: cursor
    position: offsetData
    size: size
    rows: dataList
    next: nextPageOffsetData
    key: [coinId, snapshotTime]
  responses:
    "200":
      description: The result, or a refusal.
      content:
        application/json:
          schema:
            anyOf:
              - title: GetAccountAssetSnapshotPageReply
                type: object
                x-unwrap: data
                allOf: [{$ref: ../schemas/envelope.yaml#/Success}]
                required: [data]
                properties:
                  data: {$ref: ../schemas/assets.yaml#/AccountAssetSnapshotPage, description: The result.}
              - {$ref: ../schemas/envelope.yaml#/Failure, x-error: true}
          example:
            code: SUCCESS
            data:
              dataList:
                - accountId: "543429922991899150"
                  coinId: "1000"
                  timeTag: 1
                  snapshotTime: "1734652800000"
                  totalEquity: "16.000000"
              nextPageOffsetData: ""
    <<: *refusals

get_account_deleverage_light:
  <<: *common
  operationId: get_account_deleverage_light
  summary: Get the deleveraging indicator
  description: Says how near each position is to being deleveraged automatically.
  x-effect: read
  x-evidence: documented
  parameters:
    - $ref: parameters.yaml#/AccountId
  responses:
    "200":
      description: The result, or a refusal.
      content:
        application/json:
          schema:
            anyOf:
              - title: GetAccountDeleverageLightReply
                type: object
                x-unwrap: data
                allOf: [{$ref: ../schemas/envelope.yaml#/Success}]
                required: [data]
                properties:
                  data: {$ref: ../schemas/accounts.yaml#/DeleverageLights, description: The result.}
              - {$ref: ../schemas/envelope.yaml#/Failure, x-error: true}
          example: {code: SUCCESS, data: {positionContractIdToLightNumberMap: {"30000001": 3}}}
    <<: *refusals
