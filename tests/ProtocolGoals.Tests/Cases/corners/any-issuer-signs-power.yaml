# The client trusts whichever issuer it is told, whose certificate has a static power.
protocol: any-issuer-signs-power
roles:
  C: {self: c, vars: {c: name, s: name, ca: name, e: expt, x: rndx, n: nonce}, fresh: [n,x], knows: [s], trace: [{recv: '(ca,sign(s,g^e,sk(ca)))'}, {send: "(g^x,enc(n,hash(g^(e*x))))"}]}
  CA: {self: ca, vars: {s: name, ca: name, y: rndx}, knows: [g^y], always-uncompromised: [y], trace: [{send: '(ca,sign(s,g^y,sk(ca)))'}]}
goals:
  secret: {if: "C2(z,s=s,ca=ca,n=n) and Non(sk(ca)) and Lsn(m,n)", then: false, accept: [NoDishonestPeer]}
  issuer-not-trusted: {if: "C2(z,s=s,n=n) and Lsn(m,n)", then: false, expect: violated}
