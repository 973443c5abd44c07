# A role raises its own g by an exponent whose name starts with log.
protocol: exponent-called-log
roles:
  Sender:
    vars: { log-key: rndx, r: rndx, s: text }
    knows: [g^log-key]
    fresh: [r, s]
    trace:
      - send: g^r, enc(s, g^(log-key*r))
  Token:
    vars: { log-key: rndx, g: base }
    knows: [log-key]
    trace:
      - recv: g
      - send: g^log-key
goals:
  secrecy:
    if: Sender1(n, log-key = k, s = s) and Lsn(m, s) and Non(k)
    then: false
