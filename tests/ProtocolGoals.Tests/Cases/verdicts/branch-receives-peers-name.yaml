# Redirect takes any name from the network, whatever the peer of Call is.
protocol: peers-name
roles:
  Call:
    self: a
    peers: { Resp: b }
    vars: { a: name, b: name, s: text }
    fresh: [s]
    trace:
      - send: a, enc(s, pk(a))
      - send: enc(s, pk(b))
  Redirect:
    self: a
    vars: { a: name, b: name, s: text }
    fresh: [s]
    trace:
      - send: a, enc(s, pk(a))
      - recv: b
      - send: enc(s, pk(b))
  Resp:
    self: r
    vars: { r: name, s: text }
    trace:
      - recv: enc(s, pk(r))
goals:
  secret:
    if: Call1(n, a = a, b = b, s = s) and Non(inv(pk(a))) and Non(inv(pk(b))) and Lsn(m, s)
    then: false
    expect: violated
