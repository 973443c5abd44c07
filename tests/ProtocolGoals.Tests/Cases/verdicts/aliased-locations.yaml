# Merge runs with l1 = l2, loads one coin twice, and counts it as two.
protocol: aliased-locations
accept: [AtomicStep]
operators: { coin: tuple 1 }
roles:
  Mint:
    vars: { c: nonce, l: locn, old: mesg }
    fresh: [c]
    trace:
      - load: old at l
      - store: coin(c) at l
  Merge:
    vars: { c1: nonce, c2: nonce, l1: locn, l2: locn, k: skey }
    gen-st: [coin(c1), coin(c2)]
    trace:
      - load: coin(c1) at l1
      - load: coin(c2) at l2
      - store: ("spent") at l1
      - send: enc("two", c1, c2, k)
  Shop:
    vars: { c1: nonce, c2: nonce, k: skey }
    trace:
      - recv: enc("two", c1, c2, k)
goals:
  no-double:
    if: Shop1(n, c1 = c, c2 = c, k = k) and Non(k)
    then: false
    expect: violated
