# The client trusts whichever issuer it is told, whose certificate is a signed hash.
protocol: any-issuer-signs-hash
roles:
  C: {self: c, vars: {c: name, s: name, ca: name, k: akey, n: nonce}, fresh: [n], knows: [s], trace: [{send: "(c,s)"}, {recv: '(ca,k,sign(hash(s,k),sk(ca)))'}, {send: "enc(n,k)"}]}
  S: {self: s, vars: {c: name, s: name, ca: name, n: nonce}, trace: [{recv: '(ca,sign(hash(s,pk(s)),sk(ca)))'}, {recv: "(c,s)"}, {send: '(ca,pk(s),sign(hash(s,pk(s)),sk(ca)))'}, {recv: "enc(n,pk(s))"}]}
  CA: {self: ca, vars: {s: name, ca: name}, trace: [{send: '(ca,sign(hash(s,pk(s)),sk(ca)))'}]}
goals:
  issuer-not-trusted: {if: "C3(z,s=s,n=n) and Non(inv(pk(s))) and Lsn(m,n)", then: false, expect: violated}
standard: true
