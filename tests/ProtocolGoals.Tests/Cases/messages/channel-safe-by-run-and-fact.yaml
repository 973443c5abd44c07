# One rule calls every channel that the server forwards on protected, and another takes its word for it.
protocol: channel-by-run-and-fact
roles:
  Client:
    vars: {s: name, n: nonce}
    trace: [{send: "enc(n, pk(s))"}]
    fresh: [n]
  Server:
    vars: {s: name, ch: chan, n: nonce}
    trace: [{recv: "enc(n, pk(s))"}, {send: n, over: ch}]
rules:
  labelled: { if: "Server2(z, ch = c)", then: "Fact(tls, c)" }
  protected: { if: "Server2(z, ch = c) and Fact(tls, c)", then: "Conf(c)" }
goals:
  secret: { if: "Client1(z, s = s, n = n) and Non(inv(pk(s))) and Lsn(l, n)", then: "false" }
