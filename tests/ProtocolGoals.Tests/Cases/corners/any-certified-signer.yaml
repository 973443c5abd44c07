# A site takes the signature of anyone who has a certificate.
protocol: any-certified-signer
roles:
  Ca:
    self: ca
    vars: {ca: name, v: name}
    trace: [{send: 'sign(v, vk(v), sk(ca))'}]
  Token:
    self: u
    vars: { u: name, s: name, n: nonce, ca: name }
    trace: [ {recv: 'sign(u, vk(u), sk(ca))'}, {recv: n}, {send: 'sign(u, vk(u), sk(ca)), sign(u, s, n, sk(u))'} ]
  Site:
    self: s
    vars: { u: name, v: name, s: name, n: nonce, ca: name }
    fresh: [n]
    trace: [ {send: n}, {recv: 'sign(v, vk(v), sk(ca)), sign(u, s, n, sk(v))'} ]
standard: true
