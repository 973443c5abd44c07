# A long-term secret of a declared sort leaks like any other.
protocol: fs-sort
parties: { C: c, S: s }
sorts: { secret: atom }
vars: { psk: secret }
knows: { c: [psk], s: [psk] }
fresh: { c: { m: text } }
messages:
  - c -> s: sign(enc(m, hash(psk)), s, sk(c))
expect: { C.forward-secrecy.m: violated }
