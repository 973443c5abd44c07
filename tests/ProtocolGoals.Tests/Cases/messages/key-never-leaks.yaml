# The message is sealed to b's static key, so it has no forward secrecy.
protocol: fs-always
parties: { A: a, B: b }
fresh: { a: { m: text } }
always-uncompromised: [inv(pk(b))]
standard: true
messages:
  - a -> b: enc(sign(m, b, sk(a)), pk(b))
