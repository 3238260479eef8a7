# The venue's health, clock and assets.

ServerTime:
  description: The venue's clock.
  type: object
  required: [time]
  properties:
    time:
      $ref: ../schemas/values.yaml#/Seconds
      description: The time now.

PlatformStatus:
  description: Whether the venue is open.
  type: object
  required: [status]
  properties:
    status:
      type: string
      enum: [system operational, system maintenance, "1", "0"]
      description: Older documentation has `1` for operational and `0` for maintenance.

ping:
  get:
    operationId: ping
    tags: [Platform]
    summary: Check that the venue answers
    description: Answers with a fixed word.
    externalDocs:
      url: https://docs.whitebit.com/api-reference/market-data/server-status
    security: []
    x-effect: read
    x-rate-limit:
      - $ref: ../rate-limits.yaml#/public
      - {scope: ping, limit: 2000, seconds: 10}
    x-evidence: documented
    responses:
      $ref: ../errors.yaml#/public_errors
      "200":
        description: The word `pong`, in a list.
        content:
          application/json:
            schema:
              type: array
              items: {type: string}
            example: [pong]

get_server_time:
  get:
    operationId: get_server_time
    tags: [Platform]
    summary: Read the venue's clock
    description: Gives the time against which window nonces are judged, in whole seconds.
    externalDocs:
      url: https://docs.whitebit.com/api-reference/market-data/server-time
    security: []
    x-effect: read
    x-rate-limit:
      - $ref: ../rate-limits.yaml#/public
      - {scope: get_server_time, limit: 2000, seconds: 10}
    x-evidence: documented
    responses:
      $ref: ../errors.yaml#/public_errors
      "200":
        description: The time.
        content:
          application/json:
            schema:
              $ref: "#/ServerTime"
            example: {time: 1700000000}

get_platform_status:
  get:
    operationId: get_platform_status
    tags: [Platform]
    summary: Check for maintenance
    description: Says whether the venue is working or under planned maintenance.
    externalDocs:
      url: https://docs.whitebit.com/api-reference/market-data/maintenance-status
    security: []
    x-effect: read
    x-rate-limit:
      - $ref: ../rate-limits.yaml#/public
      - {scope: get_platform_status, limit: 2000, seconds: 10}
    x-evidence: documented
    responses:
      $ref: ../errors.yaml#/public_errors
      "200":
        description: The state.
        content:
          application/json:
            schema:
              $ref: "#/PlatformStatus"
            example: {status: system operational}

get_assets:
  get:
    operationId: get_assets
    tags: [Platform]
    summary: List assets
    description: >-
      Lists every asset with its networks and its bounds on transfers. Refreshed about once a minute.
    externalDocs:
      url: https://docs.whitebit.com/api-reference/market-data/asset-status-list
    security: []
    x-effect: read
    x-rate-limit:
      - $ref: ../rate-limits.yaml#/public
      - {scope: get_assets, limit: 2000, seconds: 10}
    x-evidence: documented
    responses:
      $ref: ../errors.yaml#/public_errors
      "200":
        description: Assets by ticker.
        content:
          application/json:
            schema:
              anyOf:
                - type: object
                  additionalProperties:
                    $ref: ../schemas/assets.yaml#/Asset
                - $ref: ../schemas/values.yaml#/EmptyList
            example:
              {BTC: {name: Bitcoin, unified_cryptoasset_id: 1, can_withdraw: true, can_deposit: true,
               min_withdraw: "0.001", max_withdraw: "2", min_deposit: "0.0001", max_deposit: "0",
               maker_fee: "0.1", taker_fee: "0.1", currency_precision: 18, is_memo: false,
               memo: {deposit: false, withdraw: false}, networks: {deposits: [BTC], withdraws: [BTC],
               default: BTC}, limits: {deposit: {BTC: {min: "0.001", max: "2"}},
               withdraw: {BTC: {min: "0.001", max: "2"}}}, confirmations: {BTC: 2},
               providers: {deposits: [BTC], withdraws: [BTC]}}}

get_transfer_fees:
  get:
    operationId: get_transfer_fees
    tags: [Platform]
    summary: List deposit and withdrawal fees
    description: Lists what it costs to move each asset in and out. For trading fees, see `get_trading_fees`.
    externalDocs:
      url: https://docs.whitebit.com/api-reference/market-data/fee
    security: []
    x-effect: read
    x-rate-limit:
      - $ref: ../rate-limits.yaml#/public
      - {scope: get_transfer_fees, limit: 2000, seconds: 10}
    x-evidence: documented
    responses:
      $ref: ../errors.yaml#/public_errors
      "200":
        description: Fees by ticker.
        content:
          application/json:
            schema:
              anyOf:
                - type: object
                  additionalProperties:
                    $ref: ../schemas/assets.yaml#/TransferFees
                - $ref: ../schemas/values.yaml#/EmptyList
            example:
              {BTC: {ticker: BTC, name: Bitcoin, providers: [], deposit: {min_amount: "0.0001",
               max_amount: "0", fixed: null, flex: null}, withdraw: {min_amount: "0.0004", max_amount: "0",
               fixed: "0.0002", flex: null}}}
