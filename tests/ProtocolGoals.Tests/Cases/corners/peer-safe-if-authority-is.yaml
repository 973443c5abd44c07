# Two rules make every peer's key safe if the authority's is.
protocol: peer-safe-if-authority-is
parties: { Init: a, Resp: b, CA: ca }
fresh: { a: { na: nonce }, b: { nb: nonce } }
messages:
  - ca -> a: sign(b, pk(b), sk(ca))
  - a -> b: enc(na, a, ca, pk(b))
  - b -> a: enc(na, nb, ca, pk(a))
  - a -> b: enc(nb, pk(b))
rules:
  certified: { if: "Init2(z, b=b, ca=ca) and Non(sk(ca))", then: "Fact(honest, b)" }
  safe: { if: "Init2(z, b=b) and Fact(honest, b)", then: "Non(inv(pk(b)))" }
goals:
  secret:
    if: Resp3(z, a=a, b=b, ca=ca, nb=nb) and Non(inv(pk(a))) and Non(inv(pk(b))) and Non(sk(ca)) and Fact(trusted, ca) and Lsn(l, nb)
    then: false
