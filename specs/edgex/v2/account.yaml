# The account reads in ../shared, with V2's security and the parameters in which the versions differ.

x-common: &common
  security: [{ApiKey: [], Passphrase: [], Timestamp: [], Signature: []}]
  externalDocs:
    url: https://github.com/edgex-org/edgex-gitbook/blob/c83f36031804d93eb379477461f74261ad1cbf66/api-v2/private-api/account-api.md

get_account_page:
  get:
    <<: *common
    $ref: ../shared/accounts.yaml#/get_account_page

get_account_by_id:
  get:
    <<: *common
    $ref: ../shared/accounts.yaml#/get_account_by_id

get_account_asset:
  get:
    <<: *common
    $ref: ../shared/accounts.yaml#/get_account_asset

get_account_asset_snapshot_page:
  get:
    <<: *common
    $ref: ../shared/accounts.yaml#/get_account_asset_snapshot_page
    parameters:
      - $ref: ../shared/parameters.yaml#/AccountId
      - $ref: ../shared/parameters.yaml#/SnapshotPageSize
      - $ref: ../shared/parameters.yaml#/OffsetData
      - name: coinId
        in: query
        description: The collateral coin.
        schema: {$ref: ../schemas/values.yaml#/Id}
        example: "1000"
      - $ref: ../shared/parameters.yaml#/FilterTimeTag
      - $ref: ../shared/parameters.yaml#/FilterStartTime
      - $ref: ../shared/parameters.yaml#/FilterEndTime

get_account_deleverage_light:
  get:
    <<: *common
    $ref: ../shared/accounts.yaml#/get_account_deleverage_light

get_position_by_contract_id:
  get:
    <<: *common
    $ref: ../shared/positions.yaml#/get_position_by_contract_id
    parameters:
      - $ref: ../shared/parameters.yaml#/AccountId
      - name: contractIdList
        in: query
        required: true
        style: form
        explode: false
        description: The contracts.
        example: ["30000001"]
        schema: {type: array, minItems: 1, items: {$ref: ../schemas/values.yaml#/Id}}

get_position_transaction_page:
  get:
    <<: *common
    $ref: ../shared/positions.yaml#/get_position_transaction_page

get_position_transaction_by_id:
  get:
    <<: *common
    $ref: ../shared/positions.yaml#/get_position_transaction_by_id
    parameters:
      - $ref: ../shared/parameters.yaml#/AccountId
      - name: positionTransactionIdList
        in: query
        required: true
        style: form
        explode: false
        description: The transactions.
        schema: {type: array, minItems: 1, items: {$ref: ../schemas/values.yaml#/Id}}

get_position_term_page:
  get:
    <<: *common
    $ref: ../shared/positions.yaml#/get_position_term_page

get_collateral_by_coin_id:
  get:
    <<: *common
    $ref: ../shared/collateral.yaml#/get_collateral_by_coin_id

get_collateral_transaction_page:
  get:
    <<: *common
    $ref: ../shared/collateral.yaml#/get_collateral_transaction_page

get_collateral_transaction_by_id:
  get:
    <<: *common
    $ref: ../shared/collateral.yaml#/get_collateral_transaction_by_id
    parameters:
      - $ref: ../shared/parameters.yaml#/AccountId
      - name: collateralTransactionIdList
        in: query
        required: true
        style: form
        explode: false
        description: The transactions.
        schema: {type: array, minItems: 1, items: {$ref: ../schemas/values.yaml#/Id}}
