# The seller checks the bid by encrypting it again, and needs no private key.
protocol: received-key-with-opening
roles:
  Bidder:
    self: a
    vars: { a: name, b: name, k: akey, bid: text, s: text }
    knows: [inv(k)]
    fresh: [bid]
    trace:
      - send: enc(a, k, pk(b)), enc(bid, k)
      - recv: b, "open"
      - send: bid
      - recv: enc(s, k)
  Seller:
    self: b
    vars: { a: name, b: name, k: akey, bid: text, s: text }
    fresh: [s]
    trace:
      - recv: enc(a, k, pk(b)), enc(bid, k)
      - send: b, "open"
      - recv: bid
      - send: enc(s, k)
