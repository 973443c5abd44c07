# No edit of the first message keeps SDebug from sending k.
protocol: split
roles:
  S:
    self: s
    vars: { s: name, c: name, k: skey }
    fresh: [k]
    trace: [ { send: "enc(k, pk(c))" }, { recv: "enc(\"ack\", k)" } ]
  SDebug:
    self: s
    vars: { s: name, c: name, k: skey }
    fresh: [k]
    trace: [ { send: "enc(k, pk(c))" }, { recv: '("debug")' }, { send: k } ]
  C:
    self: c
    vars: { c: name, k: skey }
    trace: [ { recv: "enc(k, pk(c))" }, { send: "enc(\"ack\", k)" } ]
goals:
  key:
    if: S1(n, c = c, k = k) and Non(inv(pk(c))) and Lsn(m, k)
    then: false
