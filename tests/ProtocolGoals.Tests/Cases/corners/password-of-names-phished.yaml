# The password is a key of names, and the goal's second run gives a verifier away.
protocol: password-of-names-phished
roles:
  Client:
    self: c
    vars: { c: name, s: name, p: name, n: nonce, r: nonce }
    fresh: [r]
    pen-non-orig: ['ltk(c, s)']
    trace:
      - recv: n
      - send: enc(r, hash(ltk(c, s), n, r), pk(p))
  Server:
    self: p
    vars: { c: name, s: name, p: name, n: nonce, r: nonce }
    fresh: [n]
    pen-non-orig: ['ltk(c, s)']
    trace:
      - send: n
      - recv: enc(r, hash(ltk(c, s), n, r), pk(p))
goals:
  two:
    if: Client2(z, c=c, s=s, p=p) and Non(inv(pk(p))) and Client2(y, c=c, s=s, p=evil) and Lsn(l, ltk(c, s))
    then: false
  swapped:
    if: Client2(y, c=c, s=s, p=evil) and Client2(z, c=c, s=s, p=p) and Non(inv(pk(p))) and Lsn(l, ltk(c, s))
    then: false
