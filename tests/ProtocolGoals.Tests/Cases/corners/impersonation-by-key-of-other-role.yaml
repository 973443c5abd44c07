# The owner has the signing key in its other role.
protocol: impersonation-by-key-of-other-role
roles:
  Issue:
    self: s
    vars: { a: name, s: name, k: akey }
    knows: [inv(k)]
    trace:
      - send: sign(a, s, vk(a), inv(k))
  Cli:
    self: a
    vars: { a: name, s: name, tok: mesg, ns: nonce }
    trace:
      - recv: tok
      - recv: s, ns
      - send: tok, sign(a, s, ns, sk(a))
  Redeem:
    self: s
    vars: { a: name, s: name, k: akey, ka: akey, ns: nonce }
    knows: [k]
    fresh: [ns]
    trace:
      - send: s, ns
      - recv: sign(a, s, ka, inv(k)), sign(a, s, ns, inv(ka))
