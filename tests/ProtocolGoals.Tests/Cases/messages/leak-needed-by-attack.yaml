# The attack needs both the relay, which assumes the key uncompromised, and the leak.
protocol: leakboth2
roles:
  Client:
    vars: { a: name, b: name, r: name, s: text }
    fresh: [s]
    trace:
      - send: enc(enc(s, ltk(a, b)), a, b, pk(r))
  Relay:
    vars: { a: name, b: name, r: name, x: mesg }
    always-uncompromised: ["ltk(a, b)"]
    trace:
      - recv: enc(x, a, b, pk(r))
      - send: (x, hash(x, ltk(a, b)))
goals:
  fs:
    if: Client1(n, a = a, b = b, r = r, s = s) and Lsn(m, s) and Non(inv(pk(r))) and RevealedAfter(ltk(a, b), n)
    then: false
