# The client encrypts the verifier to a name that it only receives.
protocol: password-to-received-name
parties: { Client: c, Server: s }
vars: { pw: skey, p: name }
knows: { c: [pw], s: [pw, inv(pk(p))] }
pen-non-orig: [pw]
fresh: { c: { r: nonce }, s: { n: nonce } }
messages:
  - s -> c: p, n
  - c -> s: enc(r, hash(pw, c, s, p, n, r), pk(p))
standard: true
