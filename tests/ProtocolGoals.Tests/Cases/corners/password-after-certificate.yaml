# A false server replays the certificate, and is then sent a verifier.
protocol: password-after-certificate
parties: { Client: c, Server: s }
vars: { pw: text, ca: name }
knows: { c: [pw], s: [pw, cert] }
let: { cert: sign(s, pk(s), sk(ca)) }
pen-non-orig: [pw]
fresh: { c: { x: rndx, m: text }, s: { y: rndx } }
messages:
  - s -> c: cert, g^y
  - c -> s: g^x, enc(m, c, s, hash(pw, g^x, g^y, g^(x*y)))
