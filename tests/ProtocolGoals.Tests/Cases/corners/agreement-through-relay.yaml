# The phone never hears the door's name, and a hub passes their messages on.
protocol: agreement-through-relay
parties: { Door: d, Hub: h, Phone: p }
fresh: { d: [n] }
messages:
  - d -> h: d, p, n
  - h -> p: n
  - p -> h: sign(n, sk(p))
  - h -> d: sign(n, sk(p))
standard: true
goals:
  phone-meant-this-door:
    if: Door2(z, d = d, p = p, n = x) and Non(sk(p)) and Non(sk(d))
    then: exists m. Phone2(m, d = d, p = p, n = x)
