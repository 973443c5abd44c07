# A site takes anybody's signature for its user's.
protocol: any-signer
roles:
  User:
    self: u
    vars: { u: name, s: name, n: nonce }
    trace: [ {recv: n}, {send: 'u, sign(u, s, n, sk(u))'} ]
  Site:
    self: s
    vars: { u: name, v: name, s: name, n: nonce }
    fresh: [n]
    trace: [ {send: n}, {recv: 'u, sign(u, s, n, sk(v))'} ]
standard: true
goals:
  meant: { if: "Site2(x, u = u, s = s) and Non(sk(u)) and Non(sk(s))", then: "(exists m. User2(m, u = u)) or (exists m. Site1(m, s = u))" }
