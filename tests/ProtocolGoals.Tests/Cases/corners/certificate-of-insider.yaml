# The certificate lacks the name, so a device can claim any name.
protocol: certificate-of-insider
parties: { Dev: d, Srv: s }
vars: { kd: akey, ca: name }
let: { cert: "sign(kd, s, sk(ca))" }
knows: { d: [inv(kd), cert] }
fresh: { s: [ns] }
messages:
  - s -> d: s, ns
  - d -> s: enc(d, cert, sign(d, s, ns, inv(kd)), pk(s))
