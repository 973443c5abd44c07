# A coin is redeemed once only because no other run can load it between Redeem's load and its store.
protocol: racing-redemptions
operators: { coin: tuple 1 }
roles:
  Mint:
    vars: { v: nonce, l: locn }
    fresh: [v]
    trace:
      - store: coin(v) at l
  Redeem:
    vars: { v: nonce, l: locn }
    gen-st: [coin(v)]
    trace:
      - load: coin(v) at l
      - store: ("spent") at l
      - send: v
goals:
  redeemed-once:
    if: Redeem3(m, v = v) and Redeem3(n, v = v)
    then: Col(m, n)
