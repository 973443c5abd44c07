# The client trusts whichever issuer it is told, whose certificate has the hash of a key.
protocol: any-issuer-signs-fingerprint
roles:
  C: {self: c, vars: {c: name, s: name, ca: name, k: akey, n: nonce}, fresh: [n], knows: [s], trace: [{recv: '(ca,k,sign(s,hash(k),sk(ca)))'}, {send: "enc(n,k)"}]}
  CA: {self: ca, vars: {s: name, ca: name}, trace: [{send: '(ca,pk(s),sign(s,hash(pk(s)),sk(ca)))'}]}
goals:
  g: {if: "C2(z,s=s,ca=ca,n=n) and Non(sk(ca)) and Non(inv(pk(s))) and Lsn(m,n)", then: false}
standard: true
