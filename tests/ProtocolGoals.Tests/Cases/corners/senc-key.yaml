# The hypothesis gives a symmetric cipher a public key.
protocol: senc-key
operators: { aes: senc }
roles:
  R:
    vars: { x: mesg, s: nonce }
    fresh: [s]
    trace:
      - recv: aes("hello", x)
      - send: aes(s, x)
      - recv: x
goals:
  weak:
    if: R2(n, x = pk(a), s = s) and Lsn(m, s) and Non(inv(pk(a)))
    then: false
  longer:
    if: R3(n, x = pk(a), s = s) and Lsn(m, s) and Non(inv(pk(a)))
    then: false
