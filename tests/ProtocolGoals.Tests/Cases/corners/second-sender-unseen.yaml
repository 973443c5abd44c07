# A run of the hypothesis passes on what another made.
protocol: second-sender-unseen
roles:
  Init:
    vars: { n: nonce }
    fresh: [n]
    trace:
      - send: n
  Relay:
    vars: { x: mesg, y: nonce }
    trace:
      - recv: ("in", x)
      - send: y
  Late:
    vars: { x: nonce, y: nonce }
    trace:
      - send: ("ready")
      - recv: x
      - send: y
  Sink:
    vars: { z: nonce }
    trace:
      - recv: z
goals:
  mesg-weak:
    if: Init1(i, n = n) and Relay2(r, x = x, y = n)
    then: x = n
  mesg-strong:
    if: Init1(i, n = n) and Relay2(r, x = x, y = n) and x = (n, n)
    then: x = n
  unnamed-weak:
    if: Init1(i) and Late3(r) and Sink1(s) and CommPair(i, s) and CommPair(r, s)
    then: false
  unnamed-strong:
    if: Init1(i) and Late3(r) and Sink1(s) and CommPair(i, s) and CommPair(r, s) and CommPair(i, r@2)
    then: false
  longer-weak:
    if: Init1(i, n = n) and Late1(r) and Sink1(s, z = n) and CommPair(r@3, s)
    then: false
  longer-strong:
    if: Init1(i, n = n) and Late1(r) and Sink1(s, z = n) and CommPair(r@3, s) and CommPair(i, r@2)
    then: false
