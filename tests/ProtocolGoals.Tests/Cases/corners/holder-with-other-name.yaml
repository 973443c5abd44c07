# The server omits b from its reply, and the clients have their own names for their keys.
protocol: kdc-own-names
standard: true
roles:
  Init:
    self: a
    vars: { a: name, b: name, s: name, my-key: skey, na: nonce, k: skey, t: mesg }
    knows: [my-key]
    fresh: [na]
    trace:
      - send: a, b, na
      - recv: enc("for-a", s, a, na, k, t, my-key)
      - send: t
  Serv:
    self: s
    vars: { a: name, b: name, s: name, ka: skey, kb: skey, na: nonce, k: skey }
    knows: [ka, kb]
    fresh: [k]
    trace:
      - recv: a, b, na
      - send: enc("for-a", s, a, na, k, enc("for-b", s, b, k, a, kb), ka)
  Resp:
    self: b
    vars: { a: name, b: name, s: name, server-key: skey, k: skey }
    knows: [server-key]
    trace:
      - recv: enc("for-b", s, b, k, a, server-key)
goals:
  without-fact:
    if: Init3(n, my-key = key, k = k) and Non(key) and Lsn(m, k)
    then: false
