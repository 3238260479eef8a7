# Groups of fields that several records share.

Owned:
  type: object
  description: Whose record it is.
  properties:
    userId: {$ref: values.yaml#/Id, description: The user who owns the account.}
    accountId: {$ref: values.yaml#/Id, description: The account.}
    coinId: {$ref: values.yaml#/Id, description: The collateral coin.}

Annotated:
  type: object
  description: Room for a caller's own data.
  properties:
    extraType: {type: string, description: A free label. Usually empty.}
    extraDataJson: {type: string, description: Free data as JSON text. Usually empty.}

TransactionStatus:
  type: string
  description: "How far a record has come: the venue first checks (censors) it, then layer 2 approves or rejects it."
  enum:
    - UNKNOWN_TRANSACTION_STATUS
    - INIT
    - CENSOR_SUCCESS
    - CENSOR_FAILURE
    - L2_APPROVED
    - L2_REJECT
    - L2_REJECT_APPROVED
    - UNRECOGNIZED

Settled:
  description: A record on its way through the venue's checks and on to layer 2.
  allOf:
    - $ref: "#/Owned"
    - $ref: "#/Annotated"
    - type: object
      required: [id, createdTime]
      properties:
        id: {$ref: values.yaml#/Id, description: The record's id.}
        censorStatus: {$ref: "#/TransactionStatus", description: How far it has come.}
        censorTxId: {$ref: values.yaml#/Id, description: Its place in the sequence of checks.}
        censorTime: {$ref: values.yaml#/OptionalTime, description: When it was checked.}
        censorFailCode: {type: string, description: The code of a failed check.}
        censorFailReason: {type: string, description: Why the check failed.}
        l2TxId: {$ref: values.yaml#/Id, description: The layer 2 transaction that carries it.}
        l2RejectTime: {$ref: values.yaml#/OptionalTime, description: When layer 2 rejected it.}
        l2RejectCode: {type: string, description: The code of that rejection.}
        l2RejectReason: {type: string, description: Why layer 2 rejected it.}
        l2ApprovedTime: {$ref: values.yaml#/OptionalTime, description: When its batch was verified on layer 2.}
        createdTime: {$ref: values.yaml#/Time, description: When it was recorded.}
        updatedTime: {$ref: values.yaml#/OptionalTime, description: When it last changed.}

LedgerEntry:
  description: The fill or funding payment behind a change to a position or to collateral.
  allOf:
    - $ref: "#/Settled"
    - type: object
      properties:
        fillCloseSize:
          $ref: values.yaml#/OptionalAmount
          description: The part of the fill that closed a position; negative for a sale.
          examples: ["-0.001"]
        fillCloseValue:
          $ref: values.yaml#/OptionalAmount
          description: The value of the closing part, with the same sign.
          examples: ["-96.857100"]
        fillCloseFee:
          $ref: values.yaml#/OptionalAmount
          description: The fee on the closing part; negative when paid.
          examples: ["-0.048428"]
        fillOpenSize:
          $ref: values.yaml#/OptionalAmount
          description: The part of the fill that opened a position; negative for a sale.
          examples: ["0.000"]
        fillOpenValue:
          $ref: values.yaml#/OptionalAmount
          description: The value of the opening part, with the same sign.
          examples: ["0.000000"]
        fillOpenFee:
          $ref: values.yaml#/OptionalAmount
          description: The fee on the opening part; negative when paid.
          examples: ["0.000000"]
        fillPrice:
          $ref: values.yaml#/OptionalAmount
          description: The fill's price, rounded for display.
          examples: ["96857.1"]
        liquidateFee:
          $ref: values.yaml#/OptionalAmount
          description: The fee for a liquidation; negative when paid.
          examples: ["0"]
        realizePnl:
          $ref: values.yaml#/OptionalAmount
          description: The profit that the close realised, rounded for display.
          examples: ["-0.004528"]
        isLiquidate: {type: boolean, description: Whether a liquidation caused it.}
        isDeleverage: {type: boolean, description: Whether automatic deleveraging caused it.}
        fundingTime: {$ref: values.yaml#/OptionalTime, description: When the funding was settled.}
        fundingRate:
          $ref: values.yaml#/OptionalAmount
          description: The rate of that funding.
          examples: ["0.00005000"]
        fundingIndexPrice:
          $ref: values.yaml#/OptionalAmount
          description: The index price at that funding.
          examples: ["101121.681521500"]
        fundingOraclePrice:
          $ref: values.yaml#/OptionalAmount
          description: The oracle price at that funding.
          examples: ["101120.888977311551570892333984375"]
        fundingPositionSize:
          $ref: values.yaml#/OptionalAmount
          description: The position at that funding; negative when short.
          examples: ["0.001"]
        orderId: {$ref: values.yaml#/Id, description: The order that was filled.}
        orderFillTransactionId: {$ref: values.yaml#/Id, description: The fill.}
        forceTradeId: {$ref: values.yaml#/Id, description: The forced trade behind it.}
